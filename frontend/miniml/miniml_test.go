package miniml

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/lambdacheck"
	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

func source(text string) *diag.Source { return &diag.Source{Name: "test.ml", Text: text} }

// verify requires that the text of a program's IR reads back and verifies.
func verify(t require.TestingT, program *Program) {
	_, err := lambdacheck.Check(cert.Whole(&diag.Source{Name: "test.lambda", Text: program.String()}, lambda.Stage))
	require.NoError(t, err)
}

func accept(t require.TestingT, text string) *Program {
	program, err := Elaborate(source(text))
	require.NoError(t, err)
	verify(t, program)
	return program
}

func reject(t require.TestingT, text string) []diag.Diagnostic {
	program, err := Elaborate(source(text))
	require.True(t, program == nil, "the program was accepted")
	return fronttest.Rejection(t, err)
}

var language = fronttest.Language{
	Comment:    "(*",
	CommentEnd: "*)",
	Accept:     func(t require.TestingT, text string) []diag.Diagnostic { return accept(t, text).Warnings },
	Reject:     func(t require.TestingT, text string) []diag.Diagnostic { return reject(t, text) },
}

func TestCases(t *testing.T) { language.RunCases(t, "../../tests/cases/ml/*.ml") }

func TestMessages(t *testing.T) { language.RunData(t, "testdata/messages/*.ml") }

// Each .out file is what `ocaml` prints for the program.
func TestOutput(t *testing.T) {
	outputs := fronttest.ReadAll(t, "testdata/*.out")
	for path, text := range fronttest.ReadAll(t, "testdata/*.ml") {
		assert.Equal(t, outputs[strings.TrimSuffix(path, "ml")+"out"], output(accept(t, text)), path)
	}
}

func TestTypes(t *testing.T) {
	assert.Equal(t, []string{
		"val compose : ('a -> 'b) -> ('c -> 'a) -> 'c -> 'b",
		"val r : '_weak1 list ref",
		"val a : 'a -> 'a",
		"val b : 'a list",
		"val ( +! ) : int -> int -> bool",
		"val e : ((int * bool) list, unit -> unit) t * (string * exn)",
	}, accept(t, `let compose f g x = f (g x) let r = ref [] let a, b = (fun x -> x), [] let (+!) a b = a < b
		type ('a, 'b) t = T of 'a * 'b let e = T ([1, true], print_newline), ("", Exit)`).Types)
}

func TestSyntax(t *testing.T) {
	text, err := Syntax(source("type 'a t = A of 'a list * int\nlet rec f (x :: _) = if x then g 1 + 2; ()"))
	require.NoError(t, err)
	assert.Equal(t, `type 'a t
  constructor A
    : ('a) list
    : int
let rec f
  function
    arm x :: _
      block
        if
          name x
          operators, to the left
            apply
              name g
              1
            name +
            2
        ()
`, text)
}

func TestShapeOfCode(t *testing.T) {
	code := func(text string) string { return accept(t, text).String() }
	assert.NotContains(t, code("let f a b = match a, b with 0, _ -> 0 | _, n -> n"), "(a, b)")
	assert.NotContains(t, code("let f = function [] -> 0 | _ :: _ -> 1"), "| _ ->")
	assert.Contains(t, code("let f = function x :: y -> x"), "Cons(x, _)")

	f := accept(t, "let f (a, b) () = function [] -> a | _ -> b").Main.(*lambda.Let).Groups[0].Bindings[0].Value
	for range 3 {
		require.IsType(t, &lambda.Fun{}, f)
		f = f.(*lambda.Fun).Body
	}
}

func FuzzElaborate(f *testing.F) {
	for _, text := range fronttest.Programs(f, "testdata/*.ml", "testdata/messages/*.ml") {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := Syntax(source(text)); err != nil {
			fronttest.RequireWellFormed(t, fronttest.Rejection(t, err))
		} else if program, err := Elaborate(source(text)); err != nil {
			fronttest.RequireWellFormed(t, fronttest.Rejection(t, err))
		} else {
			verify(t, program)
		}
	})
}
