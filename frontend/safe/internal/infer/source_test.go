package infer_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/backend/svmgen"
	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/frontend/safe"
	"github.com/certc/certc/frontend/safe/internal/infer"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/svmvm"
)

func accept(t require.TestingT, text string) *safe.Program {
	p, err := safe.Elaborate(&diag.Source{Name: "test.safe", Text: text})
	require.NoError(t, err, text)
	require.NoError(t, verify(p.Program))
	return p
}

var language = fronttest.Language{
	Comment: "--",
	Accept: func(t require.TestingT, text string) []diag.Diagnostic {
		accept(t, accept(t, text).Source())
		return nil
	},
	Reject: func(t require.TestingT, text string) []diag.Diagnostic {
		_, err := safe.Elaborate(&diag.Source{Name: "test.safe", Text: text})
		errors := fronttest.Rejection(t, err)
		fronttest.RequireWellFormed(t, errors)
		for _, d := range errors {
			require.NotContains(t, d.Render(false), "$")
		}
		return errors
	},
}

func TestMessages(t *testing.T) { language.RunData(t, "testdata/*.safe") }

func TestCases(t *testing.T) { language.RunCases(t, "testdata/cases/*.safe") }

func output(t *testing.T, p *safe.Program) string {
	text := svmgen.Generate(p.Program, true).String()
	code, err := safecheck.Check(cert.Whole(&diag.Source{Name: "test.svm", Text: text}, svm.Stage), nil)
	require.NoError(t, err)
	var out strings.Builder
	_, err = svmvm.Run(t.Context(), code, svmvm.Entry{}, engine.Settings{MaxMemory: 1 << 26, Output: &out})
	require.NoError(t, err)
	return out.String()
}

func TestSourceHasTheSameOutput(t *testing.T) {
	programs := fronttest.ReadAll(t, "testdata/cases/*.safe")
	for path, want := range fronttest.ReadAll(t, "testdata/cases/*.out") {
		p := accept(t, programs[strings.TrimSuffix(path, ".out")+".safe"])
		assert.Equal(t, want, output(t, p), path)
		assert.Equal(t, want, output(t, accept(t, p.Source())), path)
	}
}

func TestSourceOfRandomProgramsCompiles(t *testing.T) {
	for seed := range uint64(300) {
		if p := randomProgram(seed); infer.Infer(&diag.Source{}, p, nil) == nil {
			accept(t, infer.Source(p))
		}
	}
}

func TestTypes(t *testing.T) {
	const library = `data Tree a = Empty | Node (Tree a) a (Tree a)
data Rose a = Rose a [Rose a]
sumD []! = 0
sumD (x:xs)! = x + sumD xs
main = 0
`
	for text, want := range map[string]string{
		"f [] ys = ys\nf (x:xs) ys = x : f xs ys":   "[a]@r1 -> [a]@r2 -> r2 -> [a]@r2",
		"f [] ys = ys@\nf (x:xs) ys = x : f xs ys":  "[a]@r1 -> [a]@r2 -> r3 -> [a]@r3",
		"f []! = []\nf (x:xs)! = x : f xs":          "[a]!@r1 -> r2 -> [a]@r2",
		"f t = Node t 0 (t@)":                       "Tree Int@r1 -> r1 -> Tree Int@r1",
		"f x = length [x, x]":                       "a -> Int",
		"f r1 = [r1]":                               "a -> r2 -> [a]@r2",
		"f x @ out = [] @ out":                      "a -> out -> [b]@out",
		"f (xs, n) = sumD xs + n":                   "([Int]!@r1, Int)@r2 -> Int",
		"f x = Node Empty [x] Empty":                "a -> r1 -> r2 -> Tree ([a]@r1)@r2",
		"f t = case t of Rose _ _ -> t@":            "Rose a@r1@r2 -> r2 -> Rose a@r1@r2",
		"f xs ys = if null xs then 0 else f ys [1]": "[Int]@r1 -> [Int]@r2 -> Int",
		// The recursive call builds in self, which only polymorphic recursion allows.
		"f n = if n == 0 then [] else [length (f (n - 1))]": "Int -> r1 -> [Int]@r1",
	} {
		assert.Contains(t, accept(t, library+text).Types(), "f :: "+want)
	}
}
