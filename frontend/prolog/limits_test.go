package prolog

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/limit"
)

var (
	lines      = fronttest.Lines
	nest       = fronttest.Nest
	rejectOnce = untyped.language().RejectOnce
)

// variables returns X1 to Xn with commas between them.
func variables(n int) string { return strings.TrimSuffix(lines(n, "X%[1]d,"), ",\n") }

func TestNesting(t *testing.T) {
	for name, c := range map[string]struct{ start, before, middle, after string }{
		"arguments":   {"p :- _ = ", "f(", "x", ")"},
		"lists":       {"p :- _ = ", "[", "x", "]"},
		"braces":      {"p :- _ = ", "{", "x", "}"},
		"parentheses": {"p :- ", "(", "p", ", p)"},
		"choices":     {"p(X) :- ", "(", "X = 1, !", " ; X = 2)"},
		"conditions":  {"p :- ", "(", "p", ", ! -> p)"},
		"grammar":     {"p --> ", `\+ (p, `, "p", ")"},
	} {
		t.Run(name, func(t *testing.T) {
			program := func(n int) string { return c.start + nest(n, c.before, c.middle, c.after) + "." }
			untyped.accept(t, program(limit.Nesting))
			rejectOnce(t, program(limit.Nesting+1), "nested more than 10000 deep")
		})
	}
}

func TestNestingIsRefusedAtItsPlace(t *testing.T) {
	assert.EqualValues(t, limit.Nesting+1, rejectOnce(t, strings.Repeat("[", limit.SourceBytes), "nested more than").Col)
}

func TestDeepTypes(t *testing.T) {
	for _, program := range []func(n int) string{
		func(n int) string { return "p : " + nest(n, "list(", "int", ")") + " -> prop." },
		func(n int) string { return ":- op(200, fy, list). p : " + strings.Repeat("list ", n) + "int -> prop." },
		func(n int) string { return "?- X = " + nest(n-1, "[", "1", "]") + ", _ = [X]." },
		func(n int) string { return "?- X = " + nest(n-2, "[", "1", "]") + ", msort([X], _)." },
	} {
		typed.accept(t, program(limit.Nesting))
		typed.language().RejectOnce(t, program(limit.Nesting+1), "nested more than 10000 deep")
	}
}

func TestFlatChainsAreNotNesting(t *testing.T) {
	const n = 2 * limit.Nesting
	for _, link := range []string{"p, ", "p ; ", "p -> ", `\+ `, "p -> p ; "} {
		requireShape(t, untyped.accept(t, "p :- "+strings.Repeat(link, n)+"p."))
	}
	untyped.accept(t, "p --> "+strings.Repeat("p, [a], ", n/2)+"p.")
	typed.accept(t, "?- _ is 1"+strings.Repeat(" + 1", n)+", 0 < "+strings.Repeat("- ", n)+"1, _ = [0"+strings.Repeat(", 1", n)+"].")
}

func TestLongBodyPassesOnlyWhatIsStillNeeded(t *testing.T) {
	const n = 20_000
	program := untyped.accept(t, fmt.Sprintf("p(X0, X%d) :- %s !.", n, lines(n, "p(X%[2]d, X%[1]d),")))
	require.Len(t, program.Predicates, n/keptGoals)
	for _, part := range program.Predicates[1:] {
		require.Len(t, part.Args, 2)
		require.True(t, part.Transparent)
	}
}

func TestSyntaxTextStaysLinear(t *testing.T) {
	text, err := Syntax(untyped.source(nest(limit.Nesting, "f(", "x", ")") + "."))
	require.NoError(t, err)
	assert.Less(t, len(text), 100*limit.Nesting)
}

func TestClauseSize(t *testing.T) {
	// A string of n codes has 2n + 1 parts.
	text := `"` + strings.Repeat("a", limit.TermParts/2-1) + `"`
	_, _, err := Elaborate(untyped.source("p(" + text + ")."))
	require.NoError(t, err)
	rejectOnce(t, "p("+text+", a).", "more than 1048576 variables, numbers and functors")
	// The tokens are counted too, so the missing bracket is never reached.
	rejectOnce(t, "p("+strings.Repeat(",", 3*limit.TermParts+1), "this clause is too large")
}

func TestArgumentCount(t *testing.T) {
	for name, c := range map[string]struct {
		dialect
		program func(n int) string
		message string
	}{
		"head":        {untyped, func(n int) string { return "p(" + variables(n) + ")." }, "p/9001 has more than 9000 arguments"},
		"declaration": {typed, func(n int) string { return "p : " + strings.Repeat("int -> ", n) + "prop." }, "more than 9000 arguments"},
		"rule":        {untyped, func(n int) string { return "p(" + variables(n-2) + ") --> []." }, "more than 9000 arguments"},
		"query":       {untyped, func(n int) string { return "?- var([" + variables(n) + "])." }, "shows more than 9000 variables"},
		"part": {
			untyped, func(n int) string { return fmt.Sprintf(`p([%s]) :- \+ atom([%[1]s]).`, variables(n)) },
			"share more than 9000 variables",
		},
	} {
		t.Run(name, func(t *testing.T) {
			c.accept(t, c.program(mostArguments))
			c.language().RejectOnce(t, c.program(mostArguments+1), c.message)
		})
	}
}

func TestTranslationCannotOutgrowItsSource(t *testing.T) {
	const message = "the program is too large here"
	long := strings.Repeat("x", 100_000)
	choices := func(n int) string {
		return fmt.Sprintf("p(X%s) :- %s var(X%[1]s).", long, strings.Repeat("true ; ", n))
	}
	untyped.accept(t, choices(10))
	rejectOnce(t, choices(1000), message)
	rejectOnce(t, long+" :- "+strings.Repeat("(fail ; true), ", 1000)+"true.", message)
	typed.language().RejectOnce(t, "?- _X0 = 1,\n"+lines(5000, "_X%d = [_X%d],")+"true.", message)
}

func TestErrorCount(t *testing.T) {
	for _, line := range []string{"p%[1]d(].", "p%[1]d p.", "?- q%[1]d.", ":- op(%[1]d, x, a)."} {
		assert.Len(t, untyped.reject(t, lines(parsing.MostErrors-1, line)), parsing.MostErrors-1)
		assert.Len(t, untyped.reject(t, lines(parsing.MostErrors+9, line)), parsing.MostErrors)
	}
	_, warnings := untyped.elaborate(t, "p("+variables(100)+").")
	assert.Len(t, warnings, parsing.MostErrors)
}

func TestErrorsFarIntoAFile(t *testing.T) {
	errors := untyped.reject(t, lines(1000, "p(%[1]d).")+"q([\n"+lines(1000, "%[1]d,")+"0).\nr r.")
	require.Len(t, errors, 2)
	assert.EqualValues(t, []int32{2002, 1001, 2003}, []int32{errors[0].Line, errors[0].Notes[0].Line, errors[1].Line})
}

func BenchmarkElaborate(b *testing.B) {
	for _, c := range []struct{ name, text string }{
		{"facts", lines(20_000, "edge(n%[2]d, n%[1]d, %[1]d).")},
		{"goals", "p(X0, _) :- " + lines(20_000, "p(X%[2]d, X%[1]d),") + "true."},
		{"operator chain", "?- _ is 1" + strings.Repeat(" + 1", 500_000) + "."},
		{"list", "p([0" + strings.Repeat(", 1", 500_000) + "])."},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.SetBytes(int64(len(c.text)))
			for b.Loop() {
				_, _, err := Elaborate(untyped.source(c.text))
				require.NoError(b, err)
			}
		})
	}
}
