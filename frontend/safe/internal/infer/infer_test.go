package infer_test

import (
	"strings"
	"testing"

	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/frontend/safe/internal/infer"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// inferTyped infers a program in the text of the typed stage, whose regions count for nothing.
func inferTyped(t *testing.T, text string) (*core.Program, error) {
	t.Helper()
	src := &diag.Source{Name: "test", Text: text}
	p, err := core.Parse(cert.Whole(src, core.Stage))
	if err != nil {
		t.Fatal(err)
	}
	return p, infer.Infer(src, p, nil)
}

func mustInferTyped(t *testing.T, text string) *core.Program {
	t.Helper()
	p, err := inferTyped(t, text)
	if err == nil {
		err = verify(p)
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

const emptyMain = "\nfun main() : Int 0\n"

func TestRegionsOfDatatypes(t *testing.T) {
	for text, want := range map[string]string{
		"data T(a) = L | N(T(a), a, T(a))":  "data T(a)@r1 = L | N(T(a)@r1, a, T(a)@r1)",
		"data S = C(Int) | G([S])":          "data S@r1@r2 = C(Int) | G([S@r1@r2]@r1)",
		"data M = M([[Int]], (Int, Bool))":  "data M@r1@r2@r3@r4 = M([[Int]@r1]@r2, (Int, Bool)@r3)",
		"data A = A(B)\ndata B = E | B(A)":  "data A@r1@r2 = A(B@r2@r1)",
		"data A = A(B)\ndata B = B([Bool])": "data A@r1@r2@r3 = A(B@r1@r2)",
	} {
		if got := mustInferTyped(t, text+emptyMain).Datatypes[0].String(); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestDatatypesHaveFewRegions(t *testing.T) {
	doubling := "data T0 = C0\n" + fronttest.Lines(100, "data T%[1]d = C%[1]d(T%[2]d, T%[2]d)")
	cycle := "data T0 = C0(T100)\n" + fronttest.Lines(100, "data T%[1]d = E%[1]d | C%[1]d([T%[2]d], T%[1]d)")
	for _, text := range []string{doubling, cycle} {
		for _, d := range mustInferTyped(t, text+emptyMain).Datatypes {
			if len(d.Regions) > 12 {
				t.Fatalf("%s has %d regions", d.Name, len(d.Regions))
			}
		}
	}
}

// Each of these would run out of steps if the work grew with the square of its length.
func TestLongPrograms(t *testing.T) {
	for name, text := range map[string]string{
		"list": "fun main() : [[Int]] {\n" + fronttest.Lines(50000, "let e%[1]d: [Int] = []() @ r") + "let x0: [[Int]] = []() @ r\n" +
			fronttest.Lines(50000, "let x%[1]d: [[Int]] = (:)(e%[1]d, x%[2]d) @ r") + "x50000 }",
		"aliases": "fun f(x0: [[a]]) : [[a]] {\n" + fronttest.Lines(20000, "let x%[1]d: [[a]] = x%[2]d") + "x20000 }" + emptyMain,
		"destruction": "fun f(x0: [a]) : [a] {\n" +
			fronttest.Lines(20000, "let x%[1]d: [a] = case! x%[2]d { [] -> []() @ r\n (:) h%[1]d t%[1]d -> t%[1]d }") + "x20000 }" + emptyMain,
		"cycle of calls": "fun f0(x: [a]) : [a] case! x { [] -> []() @ r\n (:) h t -> f5000(t) }\n" +
			fronttest.Lines(5000, "fun f%[1]d(x: [a]) : [a] f%[2]d(x)") + emptyMain,
	} {
		t.Run(name, func(t *testing.T) { mustInferTyped(t, text) })
	}
}

func TestLimits(t *testing.T) {
	wide := "([Int]" + strings.Repeat(", [Int]", 400) + ")"
	for want, text := range map[string]string{
		"too much work": "fun f(x0: [a]) : Int {\n" + fronttest.Lines(3000, "let x%[1]d: [a] = x0") +
			fronttest.Lines(3000, "let y%[1]d: [a] = x%[1]d") + "0 }",
		"more than 1000 parts":           "fun f(x: " + wide + ") : Int 0",
		"a field of `C` has more than":   "data T = C(" + wide + ")",
		"must have the type `N a`, not ": "data N(a) = E | C(N([a]))",
	} {
		_, err := inferTyped(t, text+emptyMain)
		if err == nil || !strings.Contains(err.Error(), want) || len(diag.From(err).Diagnostics) != 1 {
			t.Errorf("got %v, want one error with %q", err, want)
		}
	}
}
