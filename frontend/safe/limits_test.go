package safe

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/limit"
)

func TestFlatChains(t *testing.T) {
	const n = 25_000
	for name, text := range map[string]string{
		"list":      "main = [0" + strings.Repeat(", 1", n) + "]",
		"cons":      "main = " + strings.Repeat("1 : ", n) + "[]",
		"sum":       "main = 0" + strings.Repeat(" + 1", n),
		"and":       "main = True" + strings.Repeat(" && 1 < 2", n),
		"lets":      "main = let x0 = 0 in\n" + fronttest.Lines(n, " let x%d = x%d in") + " 0",
		"where":     "main = 0 where\n x0 = 0\n" + fronttest.Lines(n, " x%d = x%d"),
		"equations": fronttest.Lines(n, "f %d = %d"),
		"crossed":   fronttest.Lines(n/10, "f %d _ = %d\nf _ %[1]d = 0"),
		"composed":  "main = (id" + strings.Repeat(" . negate", 300) + ") 1",
		"locals":    "main = f0 0 where\n" + fronttest.Lines(n/10, " f%[2]d x = f%[1]d x") + fmt.Sprintf(" f%d x = x", n/10),
		"text":      `main = putStr "` + strings.Repeat("a", n) + `"`,
		"guarded":   fronttest.Lines(n, "f x | x == %d = %d"),
		"functions": fronttest.Lines(n, "f%[2]d = f%[1]d") + fmt.Sprintf("f%d = 0", n),
	} {
		t.Run(name, func(t *testing.T) { accept(t, text) })
	}
}

func TestNesting(t *testing.T) {
	for name, nest := range map[string]func(n int) string{
		"parentheses": func(n int) string { return "main = " + fronttest.Nest(n, "(", "1", ")") },
		"if":          func(n int) string { return "main = " + strings.Repeat("if True then 1 else ", n) + "2" },
		"case":        func(n int) string { return "f x = " + strings.Repeat("case x of 0 -> ", n) + "2" },
		"applied":     func(n int) string { return "main = " + strings.Repeat("abs $ ", n) + "2" },
		"pattern":     func(n int) string { return "f (" + strings.Repeat("_:", n) + "_) = 1" },
	} {
		t.Run(name, func(t *testing.T) {
			_, err := normalize(source(nest(limit.Nesting)))
			assert.NoError(t, err)
			language.RejectOnce(t, nest(limit.Nesting+1), "nested more than 10000 deep")
		})
	}
	language.RejectOnce(t, "f x\n"+fronttest.Lines(deepestBlock, " | x == %d = %d"), "nested more than 20000 deep")
	language.RejectOnce(t, "f p = 0 where\n"+fronttest.Lines(deepestBlock, " (a%d, b%d) = p"), "nested more than 20000 deep")
}

func TestExponentialTypes(t *testing.T) {
	language.RejectOnce(t, "f0 x = (x, x)\n"+fronttest.Lines(40, "f%d x = f%[2]d (f%[2]d x)"), "more than 333 parts")
	language.RejectOnce(t, "f x0 = 0 where\n"+fronttest.Lines(99, " x%d = (x%[2]d, x%[2]d)"), "more than 333 parts")
	language.RejectOnce(t, "f "+strings.ReplaceAll(fronttest.Lines(99, "x%d y%d"), "\n", " ")+"x0 = 0 where\n"+
		fronttest.Lines(99, " z%[1]d = [x%[2]d, (x%[1]d, x%[1]d)]"), "more than 333 parts")
}

// pairs is a match whose decision tree doubles with each equation.
func pairs(n int, regions string) (text string) {
	for i := range n {
		text += "f" + strings.Repeat(" _ _", i) + " True True" + strings.Repeat(" _ _", n-1-i) + regions + " = [1]\n"
	}
	return text
}

func TestMatchesStaySmall(t *testing.T) {
	nested := "0"
	for range 40 {
		nested = "case (x, y) of { (0, 0) -> 1; (1, 1) -> 2; _ -> " + nested + " }"
	}
	for _, text := range []string{pairs(40, ""), "f x y = " + nested} {
		program := accept(t, text)
		assert.Greater(t, len(program.Functions), 1)
		assert.Less(t, len(program.String()), 200*len(text))
		accept(t, program.Source())
	}
	language.RejectOnce(t, pairs(40, " @ r"), "auxiliary function")
}

func TestCopiesAreBounded(t *testing.T) {
	doubling := "f0 g x = g x\n" + fronttest.Lines(40, "f%d g x = f%[2]d (abs . g) x + f%[2]d (g . negate) x") + "main = f40 id 1"
	_, err := Elaborate(source(doubling))
	assert.Regexp(t, "too many different functions|grows too large", err)
	language.RejectOnce(t, "main = f60 1 where\n f0 = abs\n"+fronttest.Lines(60, " f%d = f%[2]d . f%[2]d"), "more than 2000 parts")
}
