package diag

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRender(t *testing.T) {
	src := &Source{Name: "f", Text: "one two\n\té x\n\na\x1b[2Jb"}
	for want, d := range map[string]Diagnostic{
		"f:1:5: error: m\n    one two\n        ^\n":       src.Errorf(Pos{1, 5}, "m"),
		"f:1:8: error: m\n    one two\n           ^\n":    src.Errorf(Pos{1, 8}, "m"),
		"f:2:4: error: m\n    \té x\n    \t  ^\n":         src.Errorf(Pos{2, 4}, "m"),
		"f:4:3: error: \\n\n    a\\x1b[2Jb\n         ^\n": src.Errorf(Pos{4, 3}, "\n"),
		"f:3:1: error: m\nf:9:1: note: n\n":               src.Errorf(Pos{3, 1}, "m").With(src.Notef(Pos{9, 1}, "n")),
		"f: error: m\n":                                   src.Errorf(Pos{}, "m"),
		"error: m\n":                                      Errorf(Usage, "m").Diagnostics[0],
	} {
		assert.Equal(t, want, d.Render(false))
	}
	assert.Equal(t, "\x1b[1mf:3:1: \x1b[0m\x1b[1;31merror:\x1b[0m m\n", src.Errorf(Pos{3, 1}, "m").Render(true))
}

func TestRenderCutsLongInput(t *testing.T) {
	padding := strings.Repeat("é", 10_000)
	src := &Source{Name: "f", Text: padding + "X" + padding}
	lines := strings.Split(src.Errorf(Pos{1, 10_001}, "%s", padding).Render(false), "\n")
	require.Len(t, lines, 4)
	assert.Less(t, len(lines[0]), 2*messageWidth)
	quoted := []rune(lines[1])
	assert.Less(t, len(quoted), 2*quoteWidth)
	assert.Equal(t, 'X', quoted[strings.Index(lines[2], "^")])
}

func TestWithSharesNoNotes(t *testing.T) {
	base := Diagnostic{Notes: make([]Diagnostic, 0, 4)}
	first := base.With(Diagnostic{Message: "first"})
	base.With(Diagnostic{Message: "second"})
	assert.Equal(t, "first", first.Notes[0].Message)
}

func TestRejectSortsByPlace(t *testing.T) {
	src := &Source{Name: "f"}
	err := Reject(src.Errorf(Pos{2, 1}, "c"), src.Errorf(Pos{1, 9}, "b"), src.Errorf(Pos{1, 2}, "a"))
	assert.EqualError(t, err, "f:1:2: error: a\nf:1:9: error: b\nf:2:1: error: c")
	assert.Equal(t, Rejected, err.Class)
}

func TestClassAndCause(t *testing.T) {
	err := Errorf(Usage, "reading: %w", io.EOF)
	assert.ErrorIs(t, err, io.EOF)
	assert.Same(t, err, From(fmt.Errorf("wrapped: %w", err)))
	assert.Equal(t, Fault, From(errors.New("foreign")).Class)
}

func TestCatch(t *testing.T) {
	raise := func(value error) (err error) {
		defer Catch(&err)
		panic(value)
	}
	rejection := Reject()
	assert.Same(t, rejection, raise(rejection))
	assert.PanicsWithValue(t, io.EOF, func() { raise(io.EOF) })
}

func TestSuggest(t *testing.T) {
	known := []string{"reverse", "sum", "sun", "Branch", "x"}
	for range 2 {
		for name, want := range map[string]string{"revrese": "reverse", "rverse": "reverse", "branch": "Branch", "sup": "sum"} {
			assert.Equal(t, "; did you mean "+want+"?", Suggest(name, slices.Values(known)))
		}
		for _, name := range []string{"y", "reverse", "insert", ""} {
			assert.Empty(t, Suggest(name, slices.Values(known)), name)
		}
		slices.Reverse(known)
	}
}

func TestCount(t *testing.T) {
	assert.Equal(t, []string{"0 words", "1 word", "2 words"}, []string{Count(0, "word"), Count(1, "word"), Count(2, "word")})
}
