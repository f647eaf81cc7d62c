package cert

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
)

func TestJoinThenSplit(t *testing.T) {
	src := &diag.Source{Text: Join(Section{Stage: "first", Text: "a\nb\n"}, Section{Stage: "last", Text: "c\n"})}
	assert.Equal(t, "certc certificate 1\n\n=== first ===\na\nb\n\n=== last ===\nc\n", src.Text)
	sections, err := Split(src)
	require.NoError(t, err)
	assert.Equal(t, []Section{{"first", "a\nb\n\n", src, 4, nil, 0}, {"last", "c\n", src, 8, nil, 0}}, sections)
}

func TestSplitForgivesBlanksAndComments(t *testing.T) {
	src := &diag.Source{Text: "\n certc\u00a0certificate\t1 \n// a comment\n  ===\u00a0empty ===\n====last====\nc"}
	assert.True(t, Framed(src.Text))
	sections, err := Split(src)
	require.NoError(t, err)
	assert.Equal(t, []Section{{"empty", "", src, 5, nil, 0}, {"last", "c", src, 6, nil, 0}}, sections)
}

func TestSplitRejects(t *testing.T) {
	const start = "certc certificate 1\n"
	for text, want := range map[string]string{
		"":                                       "f:1:1: error: this file is empty",
		"\ndiamond 2":                            "f:2:1: error: this is not a certificate",
		"certc certificate 3":                    "use a newer certc",
		"certc certificate 99999999999999999999": "use a newer certc",
		"certc certificate 0":                    "expected a format version",
		"certc certificate one":                  "expected a format version",
		start:                                    "ends before its first section",
		start + "claims equivalence":             "f:2:1: error: a certificate that claims equivalence starts with `certc certificate 2`",
		start + "diamond 2":                      "f:2:1: error: expected a section's heading",
		start + strings.Repeat("=== s ===\n", 17): "f:18:1: error: a certificate has at most 16 sections",
	} {
		_, err := Split(&diag.Source{Name: "f", Text: text})
		require.ErrorContains(t, err, want)
		assert.Equal(t, diag.Rejected, diag.From(err).Class)
	}
}

// Each section is the part of the file that starts at its line, or messages would point elsewhere.
func FuzzSplit(f *testing.F) {
	f.Add("certc certificate 1\n=== a ===\nx\n\n=== b ===\ny")
	f.Add("certc certificate 1\n===")
	f.Fuzz(func(t *testing.T, text string) {
		sections, err := Split(&diag.Source{Text: text})
		if err != nil {
			require.Equal(t, diag.Rejected, diag.From(err).Class)
			return
		}
		require.NotEmpty(t, sections)
		lines := strings.SplitAfter(text, "\n")
		for _, s := range sections {
			require.True(t, strings.HasPrefix(strings.Join(lines[s.Line-1:], ""), s.Text))
		}
	})
}

func TestOnlyTheFrameClaims(t *testing.T) {
	for text, want := range map[string]bool{
		JoinEquivalent(Section{Stage: "s"}):                        true,
		"certc certificate 2\n claims\u00a0equivalence\n=== s ===": true,
		"certc certificate 2\n=== s ===\nclaims equivalence":       false,
		Join(Section{Stage: "s"}):                                  false,
	} {
		sections, err := Split(&diag.Source{Text: text})
		require.NoError(t, err)
		_, claimed := sections[0].Claim()
		assert.Equal(t, want, claimed, text)
	}
}
