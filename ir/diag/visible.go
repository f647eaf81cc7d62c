package diag

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A name of more than longestName characters is shown as its head, three dots and its tail.
const longestName, nameHead, nameTail = 120, 60, 20

// Visible returns text from a file in a form that cannot pass for anything else where it is shown. It is one
// line. Control characters, direction marks, characters without a shape and bytes that are not UTF-8 become
// escapes such as \n and \u202e, and a long word loses its middle. Visible leaves its own result as it is.
func Visible(text string) string {
	if len(text) <= longestName && !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text
	}
	var b strings.Builder
	for i := 0; i < len(text); {
		r, width := utf8.DecodeRuneInString(text[i:])
		if hidden(r, width) {
			quoted := strconv.QuoteToASCII(text[i : i+width])
			b.WriteString(quoted[1 : len(quoted)-1])
		} else {
			b.WriteString(text[i : i+width])
		}
		i += width
	}
	text = b.String()
	b.Reset()
	for text != "" {
		end := strings.IndexFunc(text, func(r rune) bool { return !inWord(r) })
		if end < 0 {
			end = len(text)
		} else if end == 0 {
			_, end = utf8.DecodeRuneInString(text)
		}
		b.WriteString(shorten(text[:end]))
		text = text[end:]
	}
	return b.String()
}

// Name is Visible for one name, which it cuts whatever it is made of. Its time does not depend on the
// name's length, so a name that a file spells once may be shown any number of times.
func Name(name string) string { return Visible(shorten(name)) }

func hidden(r rune, width int) bool {
	if r < utf8.RuneSelf {
		return r < ' ' || r == 0x7f
	}
	return r == utf8.RuneError && width == 1 || !unicode.IsGraphic(r) ||
		unicode.In(r, unicode.Other_Default_Ignorable_Code_Point, unicode.Variation_Selector)
}

func inWord(r rune) bool {
	return r == '_' || r == '$' || r == '\'' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

func shorten(name string) string {
	if len(name) <= longestName || len(name) <= utf8.UTFMax*longestName && utf8.RuneCountInString(name) <= longestName {
		return name
	}
	head, tail := 0, len(name)
	for range nameHead {
		_, width := utf8.DecodeRuneInString(name[head:])
		head += width
	}
	for range nameTail {
		_, width := utf8.DecodeLastRuneInString(name[:tail])
		tail -= width
	}
	return name[:head] + "..." + name[tail:]
}
