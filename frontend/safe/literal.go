package safe

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
)

func (b *builder) integer(at node, sign, digits string) expr {
	base := 10
	if strings.ContainsAny(digits, "xXoO") {
		base = 0
	}
	value, err := strconv.ParseInt(sign+digits, base, 64)
	if err != nil {
		b.Errorf(at.pos, "this number does not fit in 64 bits: integers run from -9223372036854775808 to 9223372036854775807")
	}
	return &literal{node: at, value: core.Literal{Value: value}}
}

// characters returns those between the quotes of a token.
func (b *builder) characters(t parsing.Token) (items []expr) {
	for text := t.Text[1 : len(t.Text)-1]; text != ""; {
		r, width := utf8.DecodeRuneInString(text)
		if strings.HasPrefix(text, `\&`) {
			text = text[2:]
			continue
		} else if r == '\\' {
			if r, width = escape(text[1:]); width == 0 {
				b.Errorf(t.Pos, `this has an unknown escape; write \\, \", \n or \233, for example`)
				break
			}
			width++
		}
		items, text = append(items, &literal{node{pos: t.Pos}, core.Literal{Value: int64(r)}, true}), text[width:]
	}
	return items
}

func (b *builder) character(t parsing.Token) expr {
	before := b.Count()
	if items := b.characters(t); len(items) == 1 {
		return items[0]
	} else if b.Count() == before {
		b.Errorf(t.Pos, "this must be one character; a string has double quotes")
	}
	return &literal{node: node{pos: t.Pos}}
}

var controlNames = strings.Fields("NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP")

// escape reads what follows a backslash. The width is 0 if that is no escape.
func escape(text string) (r rune, width int) {
	if i := strings.IndexByte(`abfnrtv\"'`, text[0]); i >= 0 {
		return rune("\a\b\f\n\r\t\v\\\"'"[i]), 1
	}
	switch i := slices.IndexFunc(controlNames, func(name string) bool { return strings.HasPrefix(text, name) }); {
	case i >= 0:
		return rune(i), len(controlNames[i])
	case strings.HasPrefix(text, "DEL"):
		return 127, 3
	case len(text) > 1 && text[0] == '^' && '@' <= text[1] && text[1] <= '_':
		return rune(text[1] - '@'), 2
	}
	base, digits, start := 10, "0123456789", 0
	switch text[0] {
	case 'x':
		base, digits, start = 16, "0123456789abcdefABCDEF", 1
	case 'o':
		base, digits, start = 8, "01234567", 1
	}
	width = len(text) - len(strings.TrimLeft(text[start:], digits))
	code, err := strconv.ParseInt(text[start:width], base, 32)
	if err != nil || code > utf8.MaxRune {
		return 0, 0
	}
	return rune(code), width
}
