package lfpl

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

var (
	lines      = fronttest.Lines
	nest       = fronttest.Nest
	rejectOnce = language.RejectOnce
)

func TestNesting(t *testing.T) {
	const header = "datatype n = Z | S(n)\ndef int g(n x) = 0\ndef int f(int x, int + int s) = "
	for name, c := range map[string]struct {
		start, before, middle, after, end string
		levels                            int // in one repetition
	}{
		"parentheses":   {header, "(", "-5", ")", "", 1},
		"calls":         {header, "f(", "x", ", s)", "", 1},
		"else-if":       {header, "if x then 1 else ", "0", "", "", 1},
		"arms":          {header, "match s with inl(_) -> 0 | _ -> ", "0", "", "", 1},
		"tuple matches": {header, "let y = 1 in match x with _ -> ", "0", "", "", 1},
		"let and if":    {header, "let y = 1 in if x then 1 else ", "0", "", "", 1},
		"minus":         {header, "-", "x", "", "", 1},
		"minus and (":   {header, "-(", "x", ")", "", 2},
		"operand if":    {header, "let y = 1 in 1 + if x then 1 else ", "0", "", "", 2},
		"operand let":   {header, "1 + let y = 1 in (", "0", ")", "", 2},
		"types":         {"def int f(", "list(", "int", ")", " x) = 0", 1},
		"literals":      {header + "0\nmain = g(", "S(", "Z", ")", ")", 1},
	} {
		t.Run(name, func(t *testing.T) {
			program := func(n int) string { return c.start + nest(n, c.before, c.middle, c.after) + c.end }
			accept(t, program(limit.Nesting/c.levels))
			rejectOnce(t, program(limit.Nesting/c.levels+1), "nested more than 10000 deep")
		})
	}
}

func TestNestingIsRefusedAtItsPlace(t *testing.T) {
	const header = "def int f(int x) = "
	for opener, col := range map[string]int{"(": limit.Nesting + 2, "-": limit.Nesting + 1} {
		errors := reject(t, header+strings.Repeat(opener, limit.SourceBytes-len(header)))
		require.Len(t, errors, 1)
		assert.Contains(t, errors[0].Message, "nested more than")
		assert.EqualValues(t, len(header)+col, errors[0].Col)
	}
}

func TestSyntaxTextStaysLinear(t *testing.T) {
	text, err := Syntax(source("def int f(int x) = " + nest(limit.Nesting, "f(", "x", ")")))
	require.NoError(t, err)
	assert.Less(t, len(text), 100*limit.Nesting)
}

func TestFlatChainsAreNotNesting(t *testing.T) {
	const n = 3 * limit.Nesting
	program := accept(t, "def int f(int x) = x"+strings.Repeat(" + x", n)+
		"\ndef int g(list l) = "+strings.Repeat("let l = l in ", n)+"0"+
		"\nmain = g([0"+strings.Repeat(", 1", n)+"])")
	assert.Len(t, program.Functions[0].Body.(*linear.Chain).Steps, n)
	assert.Len(t, program.Functions[1].Body.(*linear.Let).Bindings, n)
	assert.Len(t, program.Main.Args[0].Items, n+1)
	accept(t, lines(n, "type t%[2]d = t%[1]d")+fmt.Sprintf("type t%d = int\ndef t0 f() = 1", n))
	accept(t, lines(n, "datatype t%[2]d = C%[1]d(t%[1]d)")+fmt.Sprintf("type t%d = t0", n))
}

func TestTypeSize(t *testing.T) {
	aliases := func(n int) string { return "type a0 = int\n" + lines(n, "type a%d = a%[2]d * a%[2]d") }
	// d(i) is 2^(i+1) - 1 words and one part.
	datatypes := "datatype d0 = D0\n" + lines(15, "datatype d%d = D%[1]d(d%[2]d, d%[2]d)")
	pairs := func(n int) string {
		return "def int f(int x0) =\n" + lines(n, "let x%d = (x%[2]d, x%[2]d) in") + "0"
	}
	for name, c := range map[string]struct{ under, over, message string }{
		"alias tower":    {aliases(15), aliases(200), "this type is too large"},
		"parts":          {aliases(15) + "type b = list(a15)", aliases(15) + "type b = list(list(a15))", "this type is too large"},
		"let tower":      {pairs(15), pairs(200), "the type of this expression is too large"},
		"datatype tower": {datatypes + "datatype e = E(d15)", datatypes + "datatype e = E(d15, int)\ntype f = e * e", "the datatype e is too large"},
		"product":        {datatypes + "type e = d15 * int", datatypes + "type e = d15 * int * int", "this type is too large"},
		"sum":            {datatypes + "type e = d15 + d15", datatypes + "type e = d15 + d15 + int + d15", "this type is too large"},
		"list":           {datatypes + "type e = list(d14 * d14)", datatypes + "type e = list(d15)", "this type is too large"},
		"tree":           {datatypes + "type e = tree(d14 * d13 * d13)", datatypes + "type e = tree(d14 * d14)", "this type is too large"},
		"cell":           {datatypes + "datatype e = E(d15, e)", datatypes + "datatype e = E(d15, e, e)", "the constructor E is too large"},
		"inferred size": {
			datatypes + "def int f(d15 x) = let y = (x, 1) in 0",
			datatypes + "def int f(d15 x) = let y = (x, x) in 0", "the type of this expression is too large",
		},
		"wide tuple": {
			"def int f() = let x = (1" + strings.Repeat(", 1", limit.TypeParts/2-1) + ") in 0",
			"def int f() = let x = (1" + strings.Repeat(", 1", limit.TypeParts+9) + ") in 0", "the type of this expression is too large",
		},
	} {
		t.Run(name, func(t *testing.T) {
			accept(t, c.under)
			rejectOnce(t, c.over, c.message)
		})
	}
}

func TestHugeTypesAreComparedAndShownWithoutExpanding(t *testing.T) {
	towers := "def int f(int x0, <> d) = let y0 = inl(d) in let z0 = inr(1) in\n" +
		lines(200, "let x%d = (x%[2]d, x%[2]d) in let y%[1]d = (y%[2]d, y%[2]d) in let z%[1]d = (z%[2]d, z%[2]d) in")
	rejectOnce(t, towers+"let _ = if x0 then y200 else z200 in 0", "too large")
	errors := reject(t, towers+"let _ = if x0 then x200 else z200 in 0")
	require.Len(t, errors, 1)
	assert.Contains(t, errors[0].Message, "with _ + int in place of int")
	assert.Less(t, len(errors[0].Message), 600)
}

func TestLongInfiniteType(t *testing.T) {
	rejectOnce(t, "def int f() = let x0 = nil in\n"+lines(200, "let x%d = inl(x%d) in")+"let _ = if 1 then x0 else x200 in 0", "must have type list(_)")
	rejectOnce(t, "def int f() = let x0 = leaf(inl(1)) in match x0 with leaf(y0) ->\n"+
		lines(200, "let y%d = inr(y%d) in")+"let _ = if 1 then y0 else y200 in 0 | _ -> 0", "infinite type")
}

func TestConstructorCount(t *testing.T) {
	datatype := func(n int) string { return "datatype t = C0\n" + lines(n-1, "| C%[1]d") }
	accept(t, datatype(limit.Constructors))
	rejectOnce(t, datatype(limit.Constructors+1), "more than 65536 constructors")
	rejectOnce(t, datatype(100)+"def int f(t x) = match x with C1 -> 0", "cover C0, C2, C3, C4, C5, C6, C7, C8 and more;")
}

func TestErrorCount(t *testing.T) {
	for _, line := range []string{"def int f%[1]d() = )", "def int f%[1]d() = x", "def int f%[1]d() = 99999999999999999999"} {
		assert.Len(t, reject(t, lines(parsing.MostErrors-1, line)), parsing.MostErrors-1)
		assert.Len(t, reject(t, lines(parsing.MostErrors+9, line)), parsing.MostErrors)
	}
}

func BenchmarkElaborate(b *testing.B) {
	const million = 1_000_000
	for _, c := range []struct {
		name string
		text func() string
	}{
		{"small", func() string {
			return fronttest.ReadAll(b, "../../tests/cases/lfpl/queue.lfpl")["../../tests/cases/lfpl/queue.lfpl"]
		}},
		{"many functions", func() string {
			return "def list f0(list l) = l\n" + lines(5000,
				"def list f%d(list l) =\n match l with\n | nil -> nil\n | cons(d, h, t) -> if h < 3 then cons(d, h * 2 + 1, f%d(t)) else t")
		}},
		{"one function", func() string {
			return "def list f(int x0, list l) =\n" + lines(6666,
				"let x%d = x%d + 1 in\n if x%[1]d < 0 then l else\n let l = match l with nil -> nil | cons(d, h, t) -> cons(d, h, t) in") + "l"
		}},
		{"operator chain", func() string { return "def int f(int x) = x" + strings.Repeat(" + x", million) }},
		{"let chain", func() string { return "def int f(int x) = " + strings.Repeat("let x = x in ", million) + "x" }},
		{"list literal", func() string { return "def int f(list l) = 0 main = f([0" + strings.Repeat(", 1", million) + "])" }},
	} {
		b.Run(c.name, func(b *testing.B) {
			text := c.text()
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				_, err := Elaborate(source(text))
				require.NoError(b, err)
			}
		})
	}
}
