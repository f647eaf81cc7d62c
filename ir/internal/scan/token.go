// Package scan is the tokenizer of every stage of a certificate, with the steps that their
// hand-written parsers share.
//
// A parser stops at its first error: Fail raises a *diag.Error, which the parser's entry point
// collects with diag.Catch.
package scan

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
)

// Kind is the class of a token.
type Kind uint8

const (
	End Kind = iota
	Name
	Digits
	Symbol
	Quoted // between single quotes, which Text keeps
)

// Token is a name, a run of digits, a symbol or a quoted text.
type Token struct {
	Kind       Kind
	StartsLine bool
	Pos        diag.Pos
	Text       string
}

// Scanner holds one token of lookahead. Copying a Scanner saves its place.
type Scanner struct {
	Token
	source *diag.Source
	rest   string
	next   diag.Pos // where rest starts
	last   diag.Pos // where the previous token ended
	depth  int
	paper  *Paper
}

// New returns a scanner at the first token of a section.
func New(section cert.Section) *Scanner { return at(section, nil).start() }

func at(section cert.Section, paper *Paper) *Scanner {
	return &Scanner{paper: paper, source: section.Source, rest: section.Text, next: diag.Pos{Line: section.Line, Col: 1}}
}

func (s *Scanner) start() *Scanner {
	s.Advance()
	s.StartsLine = true
	return s
}

// pasted gives the ASCII for symbols that arrive from a paper or a word processor.
var pasted = map[rune]string{
	'←': "<-", '⟵': "<-", '→': "->", '⇒': "->", '◇': "<>", '⋄': "<>", '×': "*", '⊗': "*",
	'≤': "<=", '≥': ">=", '≠': "!=", '⁰': "^0", '¹': "^1", '−': "-",
}

// Advance moves to the next token.
func (s *Scanner) Advance() {
	s.last = s.next
	s.skipBlanks()
	s.Pos, s.StartsLine = s.next, s.next.Line != s.last.Line
	if s.rest == "" {
		s.Kind, s.Text, s.StartsLine = End, "", true
		return
	}
	r, width := utf8.DecodeRuneInString(s.rest)
	switch {
	case s.paper != nil && s.paperToken(r, width):
	case isDigit(r):
		s.take(Digits, digitBytes)
	case nameBytes[s.rest[0]] && r != '\'' && r != '$' || r >= utf8.RuneSelf && startsName(r):
		s.take(Name, nameBytes)
	case r == '\'':
		s.quoted()
	case r >= utf8.RuneSelf && pasted[r] != "":
		s.Kind, s.Text, s.rest = Symbol, pasted[r], s.rest[width:]
		s.next.Col++
	case '!' <= r && r <= '~':
		switch s.rest[:min(2, len(s.rest))] {
		case "<-", "->", "<>", "<=", ">=", "==", "!=", "&&", "||", "..", ":-", "^0", "^1":
			width = 2
		}
		s.Kind, s.Text, s.rest = Symbol, s.rest[:width], s.rest[width:]
		s.next.Col += int32(width)
	default:
		s.Fail(s.Pos, "the character %U cannot stand here", r)
	}
}

// take reads ASCII by a table, which is most of the verifier's reading.
func (s *Scanner) take(kind Kind, ascii *[256]bool) {
	end, rest := 0, s.rest
	for end < len(rest) && ascii[rest[end]] {
		end++
	}
	s.next.Col += int32(end)
	if kind == Name && end < len(rest) && rest[end] >= utf8.RuneSelf {
		for _, r := range rest[end:] {
			if !inName(r) {
				break
			}
			end, s.next.Col = end+utf8.RuneLen(r), s.next.Col+1
		}
	}
	s.Kind, s.Text, s.rest = kind, rest[:end], rest[end:]
}

var digitBytes, nameBytes = table(isDigit), table(inName)

func table(belongs func(rune) bool) *[256]bool {
	var ascii [256]bool
	for r := range rune(utf8.RuneSelf) {
		ascii[r] = belongs(r)
	}
	return &ascii
}

func (s *Scanner) quoted() {
	for i := 1; i < len(s.rest) && s.rest[i] != '\n'; i++ {
		if s.rest[i] == '\\' && !strings.HasPrefix(s.rest[i+1:], "\n") {
			i++
		} else if s.rest[i] == '\'' {
			s.Kind, s.Text, s.rest = Quoted, s.rest[:i+1], s.rest[i+1:]
			s.next.Col += int32(utf8.RuneCountInString(s.Text))
			return
		}
	}
	s.Fail(s.Pos, "this quote is not closed on its line")
}

func (s *Scanner) skipBlanks() {
	for s.rest != "" {
		spaces := 0
		for spaces < len(s.rest)-1 && s.rest[spaces] == ' ' {
			spaces++
		}
		s.rest, s.next.Col = s.rest[spaces:], s.next.Col+int32(spaces)
		if b := s.rest[0]; '!' <= b && b <= '~' && b != '/' && s.paper == nil {
			return
		}
		r, width := utf8.DecodeRuneInString(s.rest)
		switch {
		case r == '\n':
			s.next = diag.Pos{Line: s.next.Line + 1, Col: 1}
		case r == ' ' || unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff':
			s.next.Col++
		case strings.HasPrefix(s.rest, "//") || s.atPaperComment():
			if width = strings.IndexByte(s.rest, '\n'); width < 0 {
				width = len(s.rest)
			}
		default:
			return
		}
		s.rest = s.rest[width:]
	}
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func startsName(r rune) bool { return r == '_' || unicode.IsLetter(r) }

// inName admits $, which no source language has, so that a compiler's names are its own.
func inName(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || isDigit(r) || r == '_' || r == '\'' || r == '$'
	}
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

// Before returns the place at which the previous token ended.
func (s *Scanner) Before() diag.Pos { return s.last }
