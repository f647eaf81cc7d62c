package parsing

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/ir/diag"
)

// End is the type of the token after the last.
const End = antlr.TokenEOF

// Token has its text as the file spells it, and a type from the generated lexer.
type Token struct {
	Text string
	Pos  diag.Pos
	Type int32
}

// After returns the place just past a token that lies on one line.
func (t Token) After() diag.Pos {
	return diag.Pos{Line: t.Pos.Line, Col: t.Pos.Col + int32(utf8.RuneCountInString(t.Text))}
}

// Lexer is the part of a generated lexer that Lex needs.
type Lexer interface {
	GetInterpreter() antlr.ILexerATNSimulator
	GetType() int
	SetType(int)
}

// Lex returns a function that yields the tokens of a text, and then End for ever. The grammar's
// last rule must take any character, so that the lexer never fails, and its only command is skip.
func Lex[L Lexer](text string, newLexer func(antlr.CharStream) L) func() Token {
	in := &characters{text: text}
	lexer := newLexer(in)
	// The automaton is run directly, since NextToken would allocate each token only to be copied.
	automaton := lexer.GetInterpreter()
	return func() Token {
		for {
			for in.index < len(text) && text[in.index] == ' ' {
				automaton.Consume(in)
			}
			start := in.index
			pos := diag.Pos{Line: int32(automaton.GetLine()), Col: int32(automaton.GetCharPositionInLine() + 1)}
			lexer.SetType(antlr.TokenInvalidType)
			if matched := automaton.Match(in, antlr.LexerDefaultMode); lexer.GetType() != antlr.LexerSkip {
				return Token{text[start:in.index], pos, int32(matched)}
			}
		}
	}
}

// What the lexer sees in place of the characters of a class. ANTLR caches its steps for ASCII only,
// and this way names follow the same Unicode tables as the names in a certificate.
const (
	otherLetter   = 1 // a letter beyond ASCII that is not upper case
	upperLetter   = 2 // an upper-case letter beyond ASCII
	markOrDigit   = 3 // a combining mark, or a digit beyond ASCII
	actualControl = 4 // one of the three characters above, when the file holds it
)

func fold(r rune) rune {
	switch {
	case ' ' <= r && r < utf8.RuneSelf || r == '\n':
		return r
	case unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff':
		return ' '
	case unicode.IsUpper(r):
		return upperLetter
	case unicode.IsLetter(r):
		return otherLetter
	case unicode.IsMark(r) || unicode.IsDigit(r):
		return markOrDigit
	case otherLetter <= r && r <= markOrDigit:
		return actualControl
	}
	return r
}

// characters is a text as the lexer reads it. Its indexes count bytes, so nothing is copied.
type characters struct {
	antlr.CharStream // nil: a lexer without actions calls only the methods below
	text             string
	index            int
}

func (c *characters) Index() int     { return c.index }
func (c *characters) Seek(index int) { c.index = index }
func (c *characters) Size() int      { return len(c.text) }
func (c *characters) Mark() int      { return 0 }
func (c *characters) Release(int)    {}

func (c *characters) Consume() {
	_, width := utf8.DecodeRuneInString(c.text[c.index:])
	c.index += width
}

// LA returns the next character, the only one that a lexer asks for.
func (c *characters) LA(int) int {
	if c.index == len(c.text) {
		return End
	}
	r, _ := utf8.DecodeRuneInString(c.text[c.index:])
	return int(fold(r))
}
