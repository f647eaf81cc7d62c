package scan

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Quote returns any text as a Quoted token. Escapes are Go's. Blanks other than the space are
// escaped too, since mailers and editors change them.
func Quote(text string) string {
	var b strings.Builder
	b.WriteByte('\'')
	for i, r := range text {
		quoted := strconv.QuoteRune(r)
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], string(r)) {
			quoted = strconv.Quote(text[i : i+1])
		}
		b.WriteString(quoted[1 : len(quoted)-1])
	}
	b.WriteByte('\'')
	return b.String()
}

// Unquote reads a Quoted token; the phrase says what it is for.
func (s *Scanner) Unquote(phrase string) string {
	if s.Kind != Quoted {
		s.Expected(phrase)
	}
	var b strings.Builder
	for rest := s.Text[1 : len(s.Text)-1]; rest != ""; {
		r, isRune, after, err := strconv.UnquoteChar(rest, '\'')
		if err != nil {
			s.Fail(s.Pos, `this has an unknown escape; write \\, \', \n or \u00a0, for example`)
		}
		if r == '\u00a0' && rest[0] != '\\' {
			r = ' '
		}
		if isRune {
			b.WriteRune(r)
		} else {
			b.WriteByte(byte(r))
		}
		rest = after
	}
	s.Advance()
	return b.String()
}

// UnquoteDouble reads a text in double quotes, with Go's escapes. The token is its first quote.
func (s *Scanner) UnquoteDouble() (text []rune) {
	for !strings.HasPrefix(s.rest, `"`) {
		r, _, after, err := strconv.UnquoteChar(s.rest, '"')
		if err != nil || s.rest[0] == '\n' {
			s.Fail(s.Pos, "this string is not closed on its line, or has an unknown escape")
		}
		s.next.Col += int32(utf8.RuneCountInString(s.rest[:len(s.rest)-len(after)]))
		text, s.rest = append(text, r), after
	}
	s.rest, s.next.Col = s.rest[1:], s.next.Col+1
	s.Advance()
	return text
}

// IsName reports whether a text is one Name token.
func IsName(text string) bool {
	return text != "" && startsName([]rune(text[:min(len(text), 4)])[0]) && !strings.ContainsFunc(text, func(r rune) bool { return !inName(r) })
}
