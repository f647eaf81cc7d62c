package miniml

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/frontend/internal/minimlparser"
	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

var (
	characterLiteral = regexp.MustCompile(`^'([^'\\]|\\[\\"'ntbr ])'`)
	quotedString     = regexp.MustCompile(`^\{[a-z_]*\|`)
)

// withoutComments has a space for each character of a comment. As in OCaml, comments nest, and a string
// or a character inside one is read as such.
func (r reporter) withoutComments() string {
	text := r.src.Text
	var out strings.Builder
	depth, opened := 0, 0
	for i := 0; i < len(text); {
		rest, inComment := text[i:], depth > 0
		_, width := utf8.DecodeRuneInString(rest)
		switch {
		case strings.HasPrefix(rest, "(*"):
			if depth == 0 {
				opened = i
			}
			depth, width, inComment = depth+1, 2, true
		case inComment && strings.HasPrefix(rest, "*)"):
			depth, width = depth-1, 2
		case rest[0] == '"':
			for ; width < len(rest) && rest[width] != '"'; width++ {
				if rest[width] == '\\' {
					width++
				}
			}
			if width++; width > len(rest) && inComment {
				r.fail(position(text, i), "this string is never closed; quotes must pair up even inside a comment")
			} else if width > len(rest) {
				r.fail(position(text, i), "this string is never closed")
			}
		case rest[0] == '\'':
			width = max(1, len(characterLiteral.FindString(rest)))
		case rest[0] == '{' && quotedString.MatchString(rest):
			r.fail(position(text, i), "mini-ML has no quoted strings, even inside a comment")
		case startsWord(rest[0]):
			for width < len(rest) && (startsWord(rest[width]) || strings.IndexByte("0123456789'", rest[width]) >= 0) {
				width++
			}
		}
		if i += width; inComment {
			out.WriteString(strings.Map(blank, rest[:width]))
		} else {
			out.WriteString(rest[:width])
		}
	}
	if depth > 0 {
		r.fail(position(text, opened), "this comment is never closed; for multiplication as a function, write `( * )`")
	}
	return out.String()
}

func startsWord(c byte) bool { return c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z' }

func blank(r rune) rune {
	if r == '\n' {
		return r
	}
	return ' '
}

func position(text string, offset int) diag.Pos {
	before := text[:offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return diag.Pos{Line: int32(1 + strings.Count(before, "\n")), Col: int32(1 + utf8.RuneCountInString(line))}
}

var closers = []int32{
	tokenClose, tokenCloseBracket, tokenEnd, tokenDone, tokenTerminator, tokenIn, tokenBar, tokenWith,
	tokenAnd, tokenDo, tokenThen, tokenType, tokenException, parsing.End,
}

// tokens drops each `;` that stands between the end of an expression and a token that closes it.
func tokens(text string) func() parsing.Token {
	next := parsing.Lex(text, minimlparser.NewMiniMLLexer)
	enders := []int32{
		tokenName, tokenConstructor, tokenInteger, tokenString, tokenTrue, tokenFalse, tokenUnderscore,
		tokenClose, tokenCloseBracket, tokenEnd, tokenDone,
	}
	var last parsing.Token
	ahead := next()
	return func() parsing.Token {
		t := ahead
		ahead = next()
		if t.Type == tokenSemicolon && slices.Contains(enders, last.Type) && slices.Contains(closers, ahead.Type) {
			t, ahead = ahead, next()
		}
		last = t
		return t
	}
}

// integer follows OCaml, where a literal may be 2^62, or in another base up to 2^63-1, and then wraps.
func (r reporter) integer(t parsing.Token) int64 {
	digits, base, most := strings.ReplaceAll(t.Text, "_", ""), 10, uint64(1<<62)
	if strings.ContainsAny(digits, "xXoObB") {
		base, most = 0, 1<<63-1
	}
	n, err := strconv.ParseUint(digits, base, 64)
	if err != nil || n > most {
		r.fail(t.Pos, "this number does not fit in 63 bits: integers run from %d to %d", minInt, maxInt)
	}
	return wrap(int64(n))
}

const minInt, maxInt int64 = -1 << 62, 1<<62 - 1

func wrap(n int64) int64 { return n << 1 >> 1 }

var escape = regexp.MustCompile(`(?s)\\(\r*\n[ \t]*|[0-9]{3}|x[0-9a-fA-F]{2}|o[0-7]{3}|u\{[0-9a-fA-F]+\}|.)`)

// unquote returns the bytes of a string literal.
func (r reporter) unquote(t parsing.Token) string {
	return escape.ReplaceAllStringFunc(t.Text[1:len(t.Text)-1], func(s string) string {
		refuse := func() {
			r.fail(t.Pos, "this string has the bad escape %s; a backslash itself is written `\\\\`", parsing.Quote(s))
		}
		code := func(digits string, base, bits int) uint64 {
			n, err := strconv.ParseUint(digits, base, bits)
			if err != nil || !utf8.ValidRune(rune(n)) {
				refuse()
			}
			return n
		}
		switch i := strings.IndexByte(`\"' ntbr`, s[1]); {
		case i >= 0:
			return "\\\"' \n\t\b\r"[i : i+1]
		case strings.Contains(s, "\n"):
			return ""
		case s[1] == 'u':
			return string(rune(code(strings.Trim(s[2:], "{}"), 16, 24)))
		case s[1] == 'x':
			return string([]byte{byte(code(s[2:], 16, 8))})
		case s[1] == 'o':
			return string([]byte{byte(code(s[2:], 8, 8))})
		case len(s) == 2:
			refuse()
		}
		return string([]byte{byte(code(s[1:], 10, 8))})
	})
}
