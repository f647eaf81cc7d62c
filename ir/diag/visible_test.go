package diag

import (
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
)

func TestVisible(t *testing.T) {
	long := strings.Repeat("é", 500)
	for text, want := range map[string]string{
		"plain 'text', é and 語":     "plain 'text', é and 語",
		"a\nGuaranteed:\r\t\x1b[2J": `a\nGuaranteed:\r\t\x1b[2J`,
		"a\u202eb\u2028\u0085\x7f":  `a\u202eb\u2028\u0085\x7f`,
		"x\u3164\ufe0f\xff\ufffd":   `x\u3164\ufe0f\xff` + "\ufffd",
		"f(" + long + "z) = 1":      "f(" + long[:2*nameHead] + "..." + long[:2*nameTail-2] + "z) = 1",
	} {
		assert.Equal(t, want, Visible(text))
	}
}

func TestNameCutsAnything(t *testing.T) {
	assert.Equal(t, strings.Repeat(`a\n`, nameHead/2)+"..."+strings.Repeat(`a\n`, nameTail/2), Name(strings.Repeat("a\n", 1000)))
	assert.Equal(t, strings.Repeat("a", longestName), Name(strings.Repeat("a", longestName)))
}

func FuzzVisible(f *testing.F) {
	f.Add("a\n\u202e" + strings.Repeat("b", longestName) + "\xff")
	f.Fuzz(func(t *testing.T, text string) {
		shown := Visible(text)
		assert.Equal(t, shown, Visible(shown))
		assert.False(t, strings.ContainsFunc(shown, func(r rune) bool { return !unicode.IsGraphic(r) }), shown)
	})
}
