package prolog

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// after returns the place just past a token. Quoted text may go on over several lines.
func after(t parsing.Token) diag.Pos {
	if end := strings.LastIndexByte(t.Text, '\n'); end >= 0 {
		t.Pos, t.Text = diag.Pos{Line: t.Pos.Line + int32(strings.Count(t.Text, "\n")), Col: 1}, t.Text[end+1:]
	}
	return t.After()
}

// name returns the atom that a token spells.
func (r *reader) name(t parsing.Token) string {
	switch {
	case t.Type == tokenQuoted:
		return r.unquote(t)
	case t.Text == "→":
		return "->"
	}
	return t.Text
}

var bases = map[string]int{"0b": 2, "0o": 8, "0x": 16}

// integer returns the value of a token, which starts at pos with its sign.
func (r *reader) integer(pos diag.Pos, t parsing.Token, negative bool) int64 {
	var value int64
	var err error
	if t.Type == tokenCharacter {
		value = int64(r.character(t))
	} else if base := bases[t.Text[:min(2, len(t.Text))]]; base > 0 {
		value, err = strconv.ParseInt(t.Text[2:], base, 64)
	} else {
		value, err = strconv.ParseInt(t.Text, 10, 64)
	}
	if negative {
		value = -value
	}
	if err != nil || value < lf.MinInt || value > lf.MaxInt {
		r.refuse(pos, "this number does not fit in 61 bits: integers run from %d to %d", int64(lf.MinInt), int64(lf.MaxInt))
	}
	return value
}

func (r *reader) character(t parsing.Token) rune {
	text := r.decode(t, 2, len(t.Text), '\'')
	if text == "" {
		r.refuse(t.Pos, "expected a character after 0'; a backslash is written 0'\\\\")
	}
	code, _ := utf8.DecodeRuneInString(text)
	return code
}

func (r *reader) unquote(t parsing.Token) string { return r.decode(t, 1, len(t.Text)-1, t.Text[0]) }

// decode returns what the bytes of a token from one index to another stand for.
func (r *reader) decode(t parsing.Token, from, to int, quote byte) string {
	if text := t.Text[from:to]; strings.IndexByte(text, '\\') < 0 && strings.IndexByte(text, quote) < 0 {
		return text
	}
	var b strings.Builder
	for i := from; i < to; {
		switch t.Text[i] {
		case quote:
			b.WriteByte(quote)
			i += 2
		case '\\':
			text, width, problem := escape(t.Text[i+1 : to])
			if problem != "" {
				r.refuse(after(parsing.Token{Text: t.Text[:i], Pos: t.Pos}), "%s", problem)
			}
			b.WriteString(text)
			i += 1 + width
		default:
			b.WriteByte(t.Text[i])
			i++
		}
	}
	return b.String()
}

// escapes has ISO's, and the \e and \s of most other Prologs.
var escapes = map[byte]string{
	'a': "\a", 'b': "\b", 'f': "\f", 'n': "\n", 'r': "\r", 't': "\t", 'v': "\v", 'e': "\x1b", 's': " ",
	'\\': `\`, '\'': "'", '"': `"`, '`': "`", '\n': "",
}

// escape reads what follows a backslash. The lexer has seen to it that a number there is closed by another.
func escape(rest string) (text string, width int, problem string) {
	if text, ok := escapes[rest[0]]; ok {
		return text, 1, ""
	}
	digits, _, _ := strings.Cut(rest, `\`)
	width, base := len(digits)+1, 8
	if rest[0] == 'x' {
		digits, base = digits[1:], 16
	} else if rest[0] < '0' || rest[0] > '7' {
		return "", 0, `this escape is unknown; write \\ for a backslash, and \xE9\ for a character by its code`
	}
	code, err := strconv.ParseInt(digits, base, 32)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return "", 0, "no character has this code"
	}
	return string(rune(code)), width, ""
}
