package prolog

import (
	"errors"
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

// numeral reads a token, which starts at pos with its sign.
func (r *reader) numeral(pos diag.Pos, t parsing.Token, negative bool) *term {
	if t.Type != tokenFloat {
		return r.number(pos, r.integer(pos, t, negative))
	}
	x, err := strconv.ParseFloat(t.Text, 64)
	if err != nil {
		r.refuse(pos, "this number is too large for a float")
	} else if negative {
		x = -x
	}
	return r.structure(pos, lf.Float(x).Name)
}

func (r *reader) integer(pos diag.Pos, t parsing.Token, negative bool) int64 {
	var value int64
	var err error
	if t.Type == tokenCharacter {
		value = int64(r.character(t))
	} else if base := bases[t.Text[:min(2, len(t.Text))]]; base > 0 {
		value, err = strconv.ParseInt(t.Text[2:], base, 64)
	} else if radix, digits, ok := strings.Cut(t.Text, "'"); ok {
		base, _ := strconv.Atoi(radix)
		if value, err = strconv.ParseInt(digits, base, 64); err != nil && !errors.Is(err, strconv.ErrRange) {
			r.refuse(pos, "a radix runs from 2 to 36, and each digit must be below it")
		}
	} else {
		value, err = strconv.ParseInt(strings.ReplaceAll(t.Text, "_", ""), 10, 64)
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

// escape reads what follows a backslash.
func escape(rest string) (text string, width int, problem string) {
	if text, ok := escapes[rest[0]]; ok {
		return text, 1, ""
	}
	digits, base, valid := rest[1:], 16, "0123456789abcdefABCDEF"
	switch c := rest[0]; {
	case c == 'c':
		return "", len(rest) - len(strings.TrimLeft(digits, " \n\t")), ""
	case c == 'u' && len(digits) >= 4:
		digits, width = digits[:4], 5
	case c == 'U' && len(digits) >= 8:
		digits, width = digits[:8], 9
	case '0' <= c && c <= '7':
		digits, base, valid = rest, 8, "01234567"
		fallthrough
	case c == 'x':
		after := strings.TrimLeft(digits, valid)
		digits, width = digits[:len(digits)-len(after)], len(rest)-len(strings.TrimPrefix(after, `\`))
	default:
		return "", 0, `this escape is unknown; write \\ for a backslash, and \xE9\ or \u00E9 for a character by its code`
	}
	code, err := strconv.ParseUint(digits, base, 31)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return "", 0, "no character has this code"
	}
	return string(rune(code)), width, ""
}
