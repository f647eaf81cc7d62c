package lambdacheck

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

const datatypes = "data exn = Division_by_zero\ndata list[?e] = Nil | Cons(?e, list[?e])\n"

func check(text string) (*lambda.Program, error) {
	return Check(cert.Whole(&diag.Source{Name: "test", Text: text}, lambda.Stage))
}

func requireRejected(t *testing.T, text, message string) {
	t.Helper()
	_, err := check(text)
	require.Error(t, err, "%.300s", text)
	e := diag.From(err)
	assert.Equal(t, diag.Rejected, e.Class)
	assert.Contains(t, e.Diagnostics[0].Message, message, "%.300s", text)
	assert.Less(t, len(e.Diagnostics[0].Message), 1000)
}

func TestEveryFormPrintsAsItParses(t *testing.T) {
	const text = `type @1 = (list[?a] -> int) -> list[?a] * (int * bool) -> int

data exn = Division_by_zero | \of(string)
data list[?e] = Nil | Cons(?e, list[?e])

main =
  let
    rec[?a] \end: list[?a] -> int =
      fun[list[?a] -> int] \_ ->
        case[int] \_ of
        | Nil -> -1
        | Cons(_, rest) -> (1 + \end(rest))
        end
      end
    and other: @1 =
      fun[@1] _ -> raise[list[?a] * (int * bool) -> int](make[exn] \of('it\'s')) end
    val r: ref[int] = ref(#0((7, true)))
    val _: unit = (r := (!(r) mod 2))
  in
    try[unit]
      if[unit] (false < true)
      then print_int(apply(#1(((), \end[bool])))(make[list[bool]] Nil))
      else
        case[unit] 3 of
        | -3 -> ()
        | _ -> print_string('other')
        end
      end
    with e -> ()
    end
  end
`
	program, err := check(text)
	require.NoError(t, err)
	require.Equal(t, text, program.String())
}

func TestRejectedExpressions(t *testing.T) {
	const id = "let val[?a] id: ?a -> ?a = fun[?a -> ?a] x -> x end "
	const none = "make[list[int]] Nil"
	for _, c := range [][2]string{
		{"1", "of type int, but unit is needed [main]"},
		{"4611686018427387904", "63 bits [constant]"},
		{"let val x: int = x in () end", "not in scope [var]"},
		{"(let val x: int = 1 in x end, x)", "not in scope [var]"},
		{"(fun[int -> int] x -> x end, x)", "not in scope [var]"},
		{"try[exn] e with e -> e end", "not in scope [var]"},
		{"case[int] " + none + " of | Cons(h, _) -> h | Nil -> h end", "not in scope [var]"},
		{id + "in id(()) end", "takes 1 type here, but has 0 [var]"},
		{id + "in id[int](()) end", "but int is needed [apply]"},
		{id + "in id[?a] end", "not in scope [var]"},
		{id + "val x: int = 1 in () end", "x is bound twice [let]"},
		{id + "val[?a] y: int = 1 in () end", "?a is bound twice [let]"},
		{"let rec[?a] f: ?a -> ?a = fun[?a -> ?a] x -> f[?a](x) end in () end", "takes 0 types here"},
		{"let val[?a] r: ref[list[?a]] = ref(make[list[?a]] Nil) in () end", "[value]"},
		{"let val[?a] p: int * int = (1, let val _: unit = print_int(1) in 2 end) in () end", "[value]"},
		{"let rec x: int = 1 in () end", "only functions [let]"},
		{"let val x: int = 1 and y: int = 2 in () end", "several names at once [let]"},
		{"fun[int] x -> x end", "[fun]"},
		{"fun[int -> bool] x -> x end", "[fun]"},
		{"apply(1)(2)", "cannot take an argument [apply]"},
		{id + "in id[int]() end", "needs an argument [apply]"},
		{"#2((1, 2))", "[field]"},
		{"#0(ref(1))", "[field]"},
		{"(true + 1)", "[primitive]"},
		{"(() = ())", "cannot be compared [primitive]"},
		{"(1 = true)", "[primitive]"},
		{"!(1)", "needs a reference"},
		{"(ref(1) := true)", "[primitive]"},
		{"print_string(1)", "[primitive]"},
		{"if[unit] 1 then () else () end", "[if]"},
		{"if[unit] true then () else 1 end", "[if]"},
		{"make[exn] Nil", "not a constructor of exn [make]"},
		{"make[list[int]] Cons(1)", "has 2 fields, not 1 [make]"},
		{"make[list[int]] Cons(true, " + none + ")", "[make]"},
		{"make[list] Nil", "takes 1 argument"},
		{"raise[tree](1)", "[raise]"},
		{"raise[tree](make[exn] Division_by_zero)", "no type tree"},
		{"try[unit] () with e -> e end", "[try]"},
		{"case[unit] " + none + " of | Nil -> () end", "do not cover"},
		{"case[unit] " + none + " of | Nil -> () | Nil -> () end", "an earlier arm"},
		{"case[unit] " + none + " of | Nil -> () | 1 -> () end", "this arm is for an int"},
		{"case[unit] 1 of | 1 -> () end", "do not cover"},
		{"case[unit] 1 of | _ -> 1 end", "[case]"},
		{"case[unit] () of | _ -> () end", "[case]"},
	} {
		requireRejected(t, datatypes+"main = "+c[0], c[1])
	}
}

func TestRejectedDeclarations(t *testing.T) {
	for _, c := range [][2]string{
		{"", "no datatype exn"},
		{"data exn = Other", "first constructor"},
		{"data exn[?a] = Division_by_zero", "cannot have parameters"},
		{datatypes + "data int = A", "already a type int"},
		{datatypes + "data list = A", "already a type list"},
		{datatypes + "data t = Nil", "already a constructor Nil"},
		{datatypes + "data t = A(?e)", "not in scope [data]"},
		{"type @1 = @1", "not defined above"},
		{"type @1 = int type @1 = int", "defined twice"},
	} {
		requireRejected(t, c[0]+" main = ()", c[1])
	}
}

func TestLimits(t *testing.T) {
	doubling := "type @0 = int\n"
	for i := range 10 {
		doubling += fmt.Sprintf("type @%d = @%d * @%[2]d\n", i+1, i)
	}
	requireRejected(t, doubling+"main = ()", "more than 2000 parts")

	nested := func(depth int) string {
		return datatypes + "main = " + strings.Repeat("let in ", depth-1) + "()" + strings.Repeat(" end", depth-1)
	}
	program, err := check(nested(20_016))
	require.NoError(t, err)
	require.Less(t, len(program.String()), 200*20_016)
	requireRejected(t, nested(20_017), "nested more than")

	var uses strings.Builder
	for i := range 1500 {
		fmt.Fprintf(&uses, "val[?b%d] _: int = #0((1, f[?b%[1]d]))\n", i)
	}
	wide := "type @1 = ?a" + strings.Repeat(" * ?a", 1900) + " -> int\n" + datatypes + "main = let val[?a] f: @1 = fun[@1] _ -> 0 end\n"
	requireRejected(t, wide+uses.String()+"in () end", "too many steps")
	requireRejected(t, wide+"in f[int] end", "but unit is needed")
}
