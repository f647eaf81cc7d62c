package svmvm

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/runtime/internal/stop"
)

var controls = strings.Fields("NUL SOH STX ETX EOT ENQ ACK a b t n v f r SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US")

// escaped returns a character as Haskell shows it between quotes.
func escaped(code int64, quote byte) string {
	switch {
	case 0 <= code && code < int64(len(controls)):
		return `\` + controls[code]
	case code == '\\' || code == int64(quote):
		return `\` + string(rune(code))
	case code == 127:
		return `\DEL`
	case code < 0 || code > 127:
		return `\` + strconv.FormatInt(code, 10)
	}
	return string(rune(code))
}

func (p *printer[W]) codeOf(value W) int64 {
	l, err := p.heap.toLiteral(value, false)
	stop.If(err)
	return l.Value
}

// text writes a list of characters, given the fields of its first cell, and returns what closes it.
func (p *printer[W]) text(list *shape, fields []W) (quote string) {
	if list.args[0].resolve().name == charShape {
		quote = `"`
	}
	p.write(quote)
	for previous := int64(0); len(fields) > 0; p.spend(1) {
		code := p.codeOf(fields[0])
		switch {
		case quote == "" && 0 <= code && code <= utf8.MaxRune:
			p.write(string(rune(code)))
		case previous > 127 && '0' <= code && code <= '9' || previous == '\x0e' && code == 'H': // it would prolong the escape
			p.write(`\&`)
			fallthrough
		default:
			p.write(escaped(code, '"'))
		}
		var err error
		_, fields, err = p.heap.open(list.data, fields[1])
		stop.If(err)
		previous = code
	}
	return quote
}
