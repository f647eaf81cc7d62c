package certify

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// These certificates are too large for the archives in tests/forged.

func linearStage(text string) string {
	return "certc certificate 1\n=== linear ===\n" + text + "\n=== hbal ===\ndiamond 1\n"
}

// numbered repeats a format whose %[1]d counts from 1 and whose %[2]d is one less.
func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i+1, i)
	}
	return b.String()
}

func TestHBALLimits(t *testing.T) {
	deep := func(open string) string { return strings.Repeat(open, 3*limit.Nesting) }
	const nested = "nested more than"
	for name, c := range map[string]struct{ text, want string }{
		"type.hbal":         {"diamond 1\ntype t = " + deep("["), nested},
		"value.hbal":        {"diamond 1\nmain f(" + deep("["), nested},
		"abbreviation.hbal": {"diamond 1\ntype t0 = int\n" + numbered(2*limit.TypeParts, "type t%[1]d = [t%[2]d]\n"), nested},
		"datatypes.hbal":    {"diamond 1\n" + numbered(3*limit.TypeParts, "data t%[2]d = A(t%[1]d)\n") + fmt.Sprintf("data t%d = A", 3*limit.TypeParts), nested},
		"constructors.hbal": {"diamond 1\ndata t = A" + numbered(limit.Constructors, " | A%[2]d"), "at most 65536 constructors"},
		"comparison.hbal": {
			"diamond 2\ntype a0 = int\ntype b0 = ?\n" +
				numbered(60, "type a%[1]d = [a%[2]d * a%[2]d]\ntype b%[1]d = [b%[2]d * b%[2]d]\n") +
				"sub f(a60 @ r1) -> b60 @ r1\nret",
			"takes too long",
		},
		"type.cert":       {linearStage("type t = " + deep("(")), nested},
		"expression.cert": {linearStage("def f(): int = " + deep("(")), nested},
		"negation.cert":   {linearStage("def f(): int = " + deep("- ")), nested},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := Verify(&diag.Source{Name: name, Text: c.text}, nil)
			require.ErrorContains(t, err, c.want)
			require.Equal(t, diag.Rejected, diag.From(err).Class)
		})
	}
}

func TestLongTypeNameIsNotMultiplied(t *testing.T) {
	name := strings.Repeat("x", 2000)
	declarations := "datatype " + name + " = A\ntype t0 = " + name + "\n"

	text := linearStage(declarations + numbered(10, "type t%[1]d = t%[2]d * t%[2]d\n") + "def f(x: t10): int = x")
	_, err := Verify(&diag.Source{Name: "message.cert", Text: text}, nil)
	require.ErrorContains(t, err, "needed int")
	require.Less(t, len(err.Error()), len(text))

	text = linearStage(declarations+"def f(): int = "+strings.Repeat("let _ = A[t0] in ", 1000)+"0") +
		"data " + name + " = A\nsub f() -> int\njmp f\n"
	verdict, err := Verify(&diag.Source{Name: "stage.cert", Text: text}, nil)
	require.NoError(t, err)
	require.Less(t, len(verdict.FirstStage()), 2*len(text))
}

func TestALongChainOfDatatypes(t *testing.T) {
	const length = 1<<20 + 1
	text := linearStage(numbered(length, "datatype t%[2]d = C%[2]d(t%[1]d)\n") + fmt.Sprintf("datatype t%d = C", length))
	_, err := Verify(&diag.Source{Name: "chain.cert", Text: text}, nil)
	require.ErrorContains(t, err, "types refer to one another more than")
}
