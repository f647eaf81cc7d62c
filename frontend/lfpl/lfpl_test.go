package lfpl

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/linearcheck"
	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

func source(text string) *diag.Source { return &diag.Source{Name: "test.lfpl", Text: text} }

// accept elaborates a program, and requires that the text of its IR reads back and verifies.
func accept(t require.TestingT, text string) *linear.Program {
	program, err := Elaborate(source(text))
	require.NoError(t, err)
	printed := program.String()
	read, err := linearcheck.Check(cert.Whole(&diag.Source{Name: "test.linear", Text: printed}, linear.Stage))
	require.NoError(t, err)
	require.True(t, printed == read.String(), "the IR changes when it is read back")
	return program
}

func reject(t require.TestingT, text string) []diag.Diagnostic {
	program, err := Elaborate(source(text))
	require.True(t, program == nil, "the program was accepted")
	return fronttest.Rejection(t, err)
}

var language = fronttest.Language{
	Comment: "//",
	Accept:  func(t require.TestingT, text string) []diag.Diagnostic { accept(t, text); return nil },
	Reject:  reject,
}

func TestData(t *testing.T) { language.RunData(t, "testdata/*.lfpl") }

func TestCases(t *testing.T) {
	language.RunCases(t, "../../tests/cases/lfpl/*.lfpl", "../../tests/bench/programs/lfpl/*.lfpl")
}

func TestElaboration(t *testing.T) {
	const header = "def int f(int a, int b, list l, int * int * int p) = "
	for text, want := range map[string]string{
		"a + b * 2 - 1":                                       "a + b * 2 - 1",
		"(a + b) + (a * b)":                                   "(a + b) + a * b",
		"a * b + 1 = 2 && a || b":                             "a * b + 1 == 2 && a || b",
		"a ≤ b ≠ a ≥ b × 2 ⊗ 3 − 1":                           "a <= b != a >= b * 2 * 3 - 1",
		"- 5 - -9223372036854775808":                          "-5 - -9223372036854775808",
		"- -5 * -a":                                           "-(-5) * -a",
		"007":                                                 "7",
		"1 + if a then 2 else 3 + 4":                          "1 + (if a then 2 else 3 + 4)",
		"2 * -let x = a in x + 1":                             "2 * -(let x = a in x + 1)",
		"let x = nil in 0":                                    "let x = nil[list(int)] in 0",
		"let x = inl(leaf(inr(l))) in 0":                      "let x = inl[tree(int + list(int)) + int](leaf[tree(int + list(int))](inr[int + list(int)](l))) in 0",
		"let (x) = a in (let y = x in y)":                     "let x = a in let y = x in y",
		"match p with (x, y) -> x":                            "let x, y = p in x",
		"match l with _ -> let x = a in x":                    "let _ = l in let x = a in x",
		"let x = a in match p with (y, _) -> y | _ -> 0":      "let x = a in let y, _ = p in y",
		"match l with nil => 0 | _ ⇒ 1":                       "match l { | nil -> 0 | _ -> 1 }",
		"match l with cons(_, h, _) → h | nil -> 0 | _ -> 2 ": "match l { | cons(_, h, _) -> h | nil -> 0 }",
	} {
		_, body, _ := strings.Cut(accept(t, header+text).String(), "): int =")
		assert.Equal(t, want, strings.Join(strings.Fields(body), " "), text)
	}
}

func TestPrecedenceGroupsChains(t *testing.T) {
	or := accept(t, "def int f(int a) = a * 2 - 1 + a / 3 || a").Functions[0].Body.(*linear.Chain)
	sum := or.First.(*linear.Chain)
	assert.Equal(t, []linear.Op{linear.Or, linear.Subtract, linear.Add}, []linear.Op{or.Steps[0].Op, sum.Steps[0].Op, sum.Steps[1].Op})
	assert.Equal(t, linear.Multiply, sum.First.(*linear.Chain).Steps[0].Op)
	assert.Equal(t, linear.Divide, sum.Steps[1].Operand.(*linear.Chain).Steps[0].Op)
}

func TestPlaces(t *testing.T) {
	program := accept(t, "\ufeffdatatype é = A\ndef\tint f(é\u00a0x) =\n  match x with A -> -f(A) × 2\nmain = f(A)")
	at := func(line, col int32) diag.Pos { return diag.Pos{Line: line, Col: col} }
	f := program.Functions[0]
	m := f.Body.(*linear.Match)
	product := m.Arms[0].Body.(*linear.Chain)
	call := product.First.(*linear.Negate).Operand.(*linear.Call)
	assert.Equal(t,
		[]diag.Pos{at(1, 11), at(2, 9), at(2, 13), at(3, 3), at(3, 9), at(3, 16), at(3, 21), at(3, 22), at(3, 24), at(3, 27), at(3, 29), at(4, 8), at(4, 10)},
		[]diag.Pos{
			program.Datatypes[0].Pos, f.Pos, f.Params[0].Pos, m.Place(), m.Subject.Place(), m.Arms[0].Pos, product.Place(), call.Place(),
			call.Args[0].Place(), product.Steps[0].Pos, product.Steps[0].Operand.Place(), program.Main.Pos, program.Main.Args[0].Pos,
		})
}

func TestInvisibleCharacters(t *testing.T) {
	accept(t, "def\u200bint\u2003f(int e\u0301, int x٣)\ufeff=\u00a0e\u0301\f+\u3000x٣ // \x01é")
	assert.Contains(t, reject(t, "def int f(int x) = x\x01")[0].Message, "the character U+0001")
	assert.Contains(t, reject(t, "def int f(int x) = \u0301x")[0].Message, "the character U+0301")
}

func TestRecursiveDatatypes(t *testing.T) {
	program := accept(t, `
		datatype flat = Flat(int, list)
		datatype holder = Holder(self)
		datatype self = Self(self) | End
		datatype rose = Rose(list(rose))
		datatype even = Zero | Even(odd)
		datatype odd = Odd(link)
		type link = int + tree(even)`)
	recursive := map[string]bool{}
	for _, d := range program.Datatypes {
		recursive[d.Name] = d.Recursive
	}
	assert.Equal(t, map[string]bool{"flat": false, "holder": false, "self": true, "rose": true, "even": true, "odd": true}, recursive)
}

func TestMainLine(t *testing.T) {
	program := accept(t, `
		main = f(nil, [(1)..-9223372036854775808], [(◇); 9223372036854775807], ((- 1), (2, 3)), [B(A), A])
		datatype t = A | B(t)
		def int f(list a, list b, list(<>) c, int * int * int d, list(t) e) = 0`)
	assert.Equal(t, "f([], [1..-9223372036854775808], [<>; 9223372036854775807], (-1, (2, 3)), [B(A), A])", program.Main.String())
	assert.Nil(t, accept(t, "").Main)
}

func TestSyntax(t *testing.T) {
	text, err := Syntax(source(`
		type pair = int * list(<>) + int
		datatype t = A | B(t, int)
		def int f(t x) = match x with A -> -y + 2 * 3 | _ -> let (a, _) = (g(), 1) in if a then 1 else 2
		main = f(B(A, 1))`))
	require.NoError(t, err)
	assert.Equal(t, `type pair = (int * list(<>)) + int
datatype t
  A
  B(t, int)
def f
  param x: t
  result int
  body
    match
      name x
      A ->
        operators
          negate
            name y
          +
            operators
              number 2
              *
                number 3
      _ ->
        let
          (a, _) =
            tuple
              apply g
              number 1
          in
            if
              name a
              then
                number 1
              else
                number 2
main f(B(A, 1))
`, text)
	_, err = Syntax(source("def"))
	assert.ErrorContains(t, err, "test.lfpl:1:4: error: expected a type, but the file ends here")
}

func FuzzElaborate(f *testing.F) {
	for _, program := range fronttest.Programs(f, "testdata/*.lfpl", "../../tests/cases/lfpl/*.lfpl") {
		f.Add(program)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ToValidUTF8(text, "")
		_, syntaxErr := Syntax(source(text))
		if _, err := Elaborate(source(text)); err == nil {
			require.NoError(t, syntaxErr)
			accept(t, text)
			return
		}
		fronttest.RequireWellFormed(t, reject(t, text))
	})
}
