package miniml

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/limit"
)

func TestLongChainsStayFlat(t *testing.T) {
	const n = mostDepth + 1000
	for name, text := range map[string]string{
		"items":        "let x0 = 0\n" + fronttest.Lines(n, "let x%d = x%d"),
		"lets":         "let x = let x0 = 0 in\n" + fronttest.Lines(n, "let Some x%d = Some x%d in ();") + "0",
		"list":         "let l = [" + strings.Repeat("[];", n) + "]",
		"cons":         "let l = " + strings.Repeat("1 :: ", n) + "[]",
		"sum":          "let x = " + strings.Repeat("abs 1 + ", n) + "1",
		"and":          "let f b = " + strings.Repeat("b && ", n) + "b",
		"else if":      "let f x = " + fronttest.Lines(n, "if x = %d then %d else") + "0",
		"arms":         "let f = function\n" + fronttest.Lines(n, "| %d -> %d"),
		"guards":       "let f = function\n" + fronttest.Lines(n, "| x when x = %d -> %d"),
		"alternatives": "let f = function 0\n" + fronttest.Lines(n, "| %[1]d") + "-> 0",
	} {
		t.Run(name, func(t *testing.T) { accept(t, text) })
	}
}

func TestLongChainsKeepTheirOrder(t *testing.T) {
	const n, header = 3*longestRun + 1, "let p n = print_int n; n let _ = "
	var up, down string
	for i := 1; i <= n; i++ {
		up, down = up+fmt.Sprint(i), fmt.Sprint(i)+down
	}
	for text, want := range map[string]string{
		"print_int (0" + fronttest.Lines(n, "- p %[1]d") + ")":         down + fmt.Sprint(-n*(n+1)/2),
		"1 / 0" + fronttest.Lines(n, "/ p %[1]d"):                      down + "uncaught Division_by_zero",
		"[" + fronttest.Lines(n, "p %[1]d;") + "]":                     down,
		fronttest.Lines(n, "p %[1]d > 0 &&") + "true":                  up,
		"true ||" + fronttest.Lines(n, " p %[1]d > 0 ||") + "true":     "",
		fronttest.Lines(n, "if p %[1]d = 0 then 1 else") + "p 0":       up + "0",
		"match 0 with" + fronttest.Lines(n, "| x when p %d = x -> %d"): up + "uncaught Match_failure",
	} {
		assert.Equal(t, want, output(accept(t, header+text)), "%.40s", text)
	}
}

func TestNesting(t *testing.T) {
	for _, form := range [][3]string{
		{"(", "1", ")"}, {"- ", "1", ""}, {"if true then ", "()", ""}, {"match 1 with _ -> ", "1", ""},
		{"let x = ", "1", " in x"}, {"succ (", "1", ")"}, {"1 + let x = 1 in ", "x", ""},
	} {
		accept(t, "let x = "+fronttest.Nest(limit.Nesting-1, form[0], form[1], form[2]))
		language.RejectOnce(t, "let x = "+fronttest.Nest(limit.Nesting+1, form[0], form[1], form[2]), "nested more than")
	}
	const n = limit.Nesting + 2
	for _, text := range []string{
		"let x = " + strings.Repeat("! ", n) + "r",
		"let f " + strings.Repeat("_ ", n) + "= 1",
		"let [" + strings.Repeat("_;", n) + "] = []",
		"type t = int" + strings.Repeat(" list", n),
		"type t = int" + strings.Repeat(" -> int", n),
		"let x = " + fronttest.Nest(limit.Nesting-1, "1 + 1 + 1 * (", "1", ") * 1 + 1"),
	} {
		language.RejectOnce(t, text, "nested more than")
	}
}

func TestLargeTypes(t *testing.T) {
	for _, text := range []string{
		"let f0 x = (x, x)\n" + fronttest.Lines(40, "let f%d x = f%d (f%[2]d x)"),
		"let x0 = 1\n" + fronttest.Lines(60, "let x%d = (x%d, x%[2]d)"),
		"type t0 = int\n" + fronttest.Lines(60, "type t%d = t%d * t%[2]d") + "let f (x : t60) = x",
		"let x = " + strings.Repeat("1, ", mostTypeParts) + "1",
	} {
		language.RejectOnce(t, text, "more than 2000 parts")
	}
	wide := "let f x = " + strings.Repeat("x, ", 1900) + "x\n"
	language.RejectOnce(t, wide+strings.Repeat("let _ = f\n", 2000), "too large for a program of this size")
}

func TestMatchesDoNotMultiply(t *testing.T) {
	const n = 40
	text := "let f = function " + strings.Repeat("(0 | 1), ", n) + "0 -> 0\n"
	for i := range n {
		text += "| " + strings.Repeat("_, ", i) + "1, " + strings.Repeat("_, ", n-1-i) + "1 -> 1\n"
	}
	program := accept(t, text)
	assert.Less(t, len(program.String()), 20*len(text))
	assert.Contains(t, program.Warnings[0].Message, "too intricate")
}
