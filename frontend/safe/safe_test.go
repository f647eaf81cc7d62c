package safe

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

func source(text string) *diag.Source { return &diag.Source{Name: "test.safe", Text: text} }

// accept elaborates a program, and requires that the text of its IR reads back and verifies.
func accept(t require.TestingT, text string) *Program {
	program, err := Elaborate(source(text))
	require.NoError(t, err)
	_, err = safecheck.CheckCore(cert.Whole(&diag.Source{Name: "test.typed", Text: program.String()}, core.Stage))
	require.NoError(t, err)
	return program
}

// acceptTwice also requires that the program's Core-Safe source compiles.
func acceptTwice(t require.TestingT, text string) []diag.Diagnostic {
	program := accept(t, text)
	accept(t, program.Source())
	return program.Warnings
}

func reject(t require.TestingT, text string) []diag.Diagnostic {
	program, err := Elaborate(source(text))
	require.True(t, program == nil, "the program was accepted")
	return fronttest.Rejection(t, err)
}

var language = fronttest.Language{Comment: "--", Accept: acceptTwice, Reject: reject}

func TestData(t *testing.T) { language.RunData(t, "testdata/*.safe") }

func TestCases(t *testing.T) {
	language.RunCases(t, "../../examples/*.safe", "../../tests/cases/safe-more/[^r]*.safe", "../../tests/bench/programs/safe/*.safe")
}

// shape returns the body of the first function on one line, without types, and with only written regions.
func shape(t *testing.T, text string) string {
	o, err := normalize(source(text))
	require.NoError(t, err)
	var block func(b *core.Block) string
	block = func(b *core.Block) (s string) {
		for _, let := range b.Lets {
			s += let.Name + " = {" + block(let.Value) + "} "
		}
		s += strings.TrimSuffix(core.Describe(b.Result), " @ ")
		if c, ok := b.Result.(*core.Case); ok {
			for _, arm := range c.Arms {
				s += " {" + arm.Pattern() + " -> " + block(arm.Body) + "}"
			}
			if c.Default != nil {
				s += " {_ -> " + block(c.Default) + "}"
			}
		}
		return s
	}
	return block(o.program.Functions[0].Body)
}

func TestNormalForm(t *testing.T) {
	for text, want := range map[string]string{
		"f a b = a - b - 2 × a":      "_$1 = {a - b} _$2 = {2 * a} _$1 - _$2",
		"f a = -7 `div` a":           "_$1 = {7 div a} 0 - _$1",
		"f a = a * (-0x10) ≠ -1":     "_$1 = {a * -16} _$1 != -1",
		"f = -9223372036854775808":   "-9223372036854775808",
		"f a = [a + 1, a + 2]":       "_$1 = {a + 1} _$2 = {a + 2} _$3 = {[]()} _$4 = {(:)(_$2, _$3)} (:)(_$1, _$4)",
		"f a b = a + 1 : b ++ b":     "_$1 = {a + 1} _$2 = {'++'(b, b)} (:)(_$1, _$2)",
		"f a b = a || b && f b a":    "case a {True -> True} {False -> case b {True -> f(b, a)} {False -> False}}",
		"f self = let x = self in x": "x = {self$2} x",
		"f x = let x = x + 1 in x":   "x$2 = {x + 1} x$2",

		"f a = let x = (let y = a in y) in x": "x = {y = {a} y} x",
		"f a = 1 + let y = a in y":            "y = {a} 1 + y",
		"f a = let (x, _) = a in x":           "case a {(,) x _$1 -> x}",
		"f x xs @ r = (x : xs) @ r":           "(:)(x, xs) @ r",
		"f xs @ r = case xs of [] -> xs @ r":  "case xs {[] -> xs @ r} {_ -> error 'f'}",
		"f b = case b of True -> 1":           "case b {True -> 1} {_ -> error 'f'}",

		"f 0 = 1\nf n = n":                              "case n {0 -> 1} {_ -> n}",
		"f (x:_)! = x\nf []! = 0":                       "case! _$1 {[] -> 0} {(:) x _$2 -> x}",
		"f (x:_)! | x > 0 = x\nf _! = 0":                "case! _$1 {(:) x _$2 -> _$3 = {x > 0} case _$3 {True -> x} {False -> 0}} {_ -> 0}",
		"f (x:_)! | x > 0 = x\nf l = length l":          "case l {(:) x _$1 -> _$2 = {x > 0} case _$2 {True -> case! l {(:) _$3 _$4 -> x} {_ -> error 'f'}} {False -> length(l)}} {_ -> length(l)}",
		"f l = case! l of (x:_) | g l -> x\ng l = True": "case l {(:) x _$1 -> _$2 = {g(l)} case _$2 {True -> case! l {(:) _$3 _$4 -> x} {_ -> error 'f'}} {False -> error 'f'}} {_ -> error 'f'}",
		"f (a, _) | otherwise = b where b = a + 1":      "case _$1 {(,) a _$2 -> b = {a + 1} b}",
		"f xs [] = xs\nf ys _ = ys":                     "case _$1 {[] -> xs} {_ -> ys = {xs} ys}",
	} {
		assert.Equal(t, want, shape(t, text), text)
	}
}

func TestPreludeHasNoPlaces(t *testing.T) {
	program := accept(t, "main = length [1]")
	assert.Len(t, program.Types(), 1)
	assert.Equal(t, []string{"main", "length", "length$loop"}, mapped(program.Functions, func(f *core.Function) string { return f.Name }))
	for _, f := range program.Functions[1:] {
		assert.Zero(t, f.Pos)
		assert.Zero(t, f.Body.Result.Place())
	}
}

func TestSyntax(t *testing.T) {
	tree, err := Syntax(source("data T a = C [a]\nf :: T a! -> Int\nf (C x)! | p = y@ + 1 where y = unknown x @ r"))
	require.NoError(t, err)
	assert.Equal(t, `data T a
  constructor C
    type []
      type a
signature f
  type T !
    type a
  type Int
function f
  equation
    pattern C !
      pattern x
    where
      pattern y
      unknown @ r
        x
    guard
      p
      operators
        copy
          y
        +
        1
`, tree)
}

func FuzzElaborate(f *testing.F) {
	for _, program := range fronttest.Programs(f, "testdata/*.safe") {
		f.Add(program)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ToValidUTF8(text, "?")
		_, _ = Syntax(source(text))
		if _, err := Elaborate(source(text)); err != nil {
			fronttest.RequireWellFormed(t, fronttest.Rejection(t, err))
			return
		}
		acceptTwice(t, text)
	})
}

func TestThePreludeIsWellTyped(t *testing.T) {
	d := declare(source(""), &file{})
	for name := range paragraphs() {
		if f := d.library(name); f != nil && !f.primitive {
			func() {
				var err error
				defer func() { require.NoError(t, err, name) }()
				defer diag.Catch(&err)
				d.prepare(f)
			}()
		}
	}
	assert.Greater(t, len(d.prelude.functions), 200)
}
