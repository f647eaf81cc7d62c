package store

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/certc/certc/ir/lf"
)

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

// isAlphanumeric reports whether a character can continue a name.
func isAlphanumeric(c rune) bool {
	return c == '_' || unicode.IsLetter(c) || unicode.IsDigit(c) || unicode.IsMark(c)
}

func isSymbol(c rune) bool {
	if c < utf8.RuneSelf {
		return strings.ContainsRune(`+-*/\^<>=~:.?@#&$`, c)
	}
	return c != utf8.RuneError && (unicode.IsSymbol(c) || unicode.IsPunct(c))
}

// wouldJoin reports whether two tokens need a space between them, from the characters that would meet.
func wouldJoin(last, first rune) bool {
	return isAlphanumeric(last) && isAlphanumeric(first) || isSymbol(last) && isSymbol(first) ||
		first == '\'' && (last == '\'' || isDigit(last))
}

func every(name string, is func(rune) bool) bool {
	return !strings.ContainsFunc(name, func(c rune) bool { return !is(c) })
}

func needsQuotes(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	switch {
	case name == lf.Nil || name == "{}" || name == "!" || name == ";":
		return false
	case unicode.IsLetter(first):
		return unicode.IsUpper(first) || unicode.IsTitle(first) || !every(name, isAlphanumeric)
	}
	return name == "" || name == "." || strings.HasPrefix(name, "/*") || !every(name, isSymbol)
}

// spell returns an atom or a string as writeq prints it.
func spell(name string) string {
	quote := "'"
	if text, isString := lf.StringOf(name); isString {
		name, quote = text, `"`
	} else if !needsQuotes(name) {
		return name
	}
	escaped, escapes := "\a\b\t\n\v\f\r\\"+quote, `abtnvfr\`+quote
	text := []byte(quote)
	for _, c := range name {
		switch i := strings.IndexRune(escaped, c); {
		case i >= 0:
			text = append(text, '\\', escapes[i])
		case unicode.IsPrint(c):
			text = utf8.AppendRune(text, c)
		default:
			text = fmt.Appendf(text, `\x%X\`, c)
		}
	}
	return string(text) + quote
}
