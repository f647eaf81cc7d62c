package prolog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/certc/certc/ir/horn"
)

// bindings has a digit for each of the variables V0 to V3, or 0 for one that is unbound.
type bindings [4]int

// model is a goal with its meaning: it calls next for each solution. A cut ends the search by
// returning its barrier, which is what it was given.
type model struct {
	text  string
	solve func(b bindings, barrier *int, next func(bindings) *int) *int
}

func isolated(m model, b bindings) (first bindings, solved bool) {
	barrier := new(int)
	m.solve(b, barrier, func(b bindings) *int { first, solved = b, true; return barrier })
	return first, solved
}

func conjoin(first, second model) model {
	return model{first.text + ", " + second.text, func(b bindings, barrier *int, next func(bindings) *int) *int {
		return first.solve(b, barrier, func(b bindings) *int { return second.solve(b, barrier, next) })
	}}
}

func disjoin(first, second model) model {
	return model{"(" + first.text + ", true ; " + second.text + ")", func(b bindings, barrier *int, next func(bindings) *int) *int {
		if ended := first.solve(b, barrier, next); ended != nil {
			return ended
		}
		return second.solve(b, barrier, next)
	}}
}

func binding(variable, digit int) model {
	return model{fmt.Sprintf("V%d = %d", variable, digit), func(b bindings, _ *int, next func(bindings) *int) *int {
		if b[variable] != 0 && b[variable] != digit {
			return nil
		}
		b[variable] = digit
		return next(b)
	}}
}

func drawBody(t *rapid.T, depth int) model {
	body := drawGoal(t, depth)
	for range rapid.IntRange(0, 2).Draw(t, "goals") {
		// Goals that do nothing move the others across the place where a long body is split.
		padding := rapid.SampledFrom([]int{0, 0, 0, 7, 13, 14, 15, 22}).Draw(t, "padding")
		body.text += strings.Repeat(", a = a", padding)
		body = conjoin(body, drawGoal(t, depth))
	}
	return body
}

func drawGoal(t *rapid.T, depth int) model {
	variable := rapid.IntRange(0, len(bindings{})-1).Draw(t, "variable")
	switch rapid.IntRange(0, min(6, 2+4*depth)).Draw(t, "form") {
	case 0:
		return binding(variable, rapid.IntRange(1, 2).Draw(t, "digit"))
	case 1:
		return model{fmt.Sprintf("digit(V%d)", variable), disjoin(binding(variable, 1), binding(variable, 2)).solve}
	case 2:
		return model{"!", func(b bindings, barrier *int, next func(bindings) *int) *int { return cmp.Or(next(b), barrier) }}
	case 3:
		return disjoin(drawBody(t, depth-1), drawBody(t, depth-1))
	case 4:
		negated := drawBody(t, depth-1)
		return model{`\+ (` + negated.text + ")", func(b bindings, _ *int, next func(bindings) *int) *int {
			if _, solved := isolated(negated, b); solved {
				return nil
			}
			return next(b)
		}}
	}
	condition, then, otherwise := drawBody(t, depth-1), drawBody(t, depth-1), drawBody(t, depth-1)
	text := fmt.Sprintf("(%s -> %s ; %s)", condition.text, then.text, otherwise.text)
	return model{text, func(b bindings, barrier *int, next func(bindings) *int) *int {
		if first, solved := isolated(condition, b); solved {
			return then.solve(first, barrier, next)
		}
		return otherwise.solve(b, barrier, next)
	}}
}

func TestPartsMeanWhatTheirControlDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		body := drawBody(t, 3)
		var want []string
		barrier, enough := new(int), new(int)
		ended := body.solve(bindings{}, barrier, func(b bindings) *int {
			if want = append(want, fmt.Sprintf("A = %d, B = %d", b[0], b[1])); len(want) == mostAnswers {
				return enough
			}
			return nil
		})
		if ended == nil {
			want = append(want, "A = 9, B = 9")
		}
		program := untyped.accept(t, "digit(1). digit(2). zero(X) :- X = 0, !. zero(_).\n"+
			"p(V0, V1) :- "+body.text+". p(9, 9).\n?- p(A, B), zero(A), zero(B).")
		require.Equal(t, cmp.Or(strings.Join(want, " ; "), "false"), answers(program, program.Queries[0]))
		requireShape(t, program)
	})
}

// requireShape checks that bodies are short, and that a part is transparent only if it cuts.
func requireShape(t require.TestingT, program *horn.Program) {
	predicates := newInterpreter(program).predicates
	cuts := func(g horn.Goal) bool {
		return g.Kind == horn.Cut || predicates[g.Predicate()] != nil && predicates[g.Predicate()].Transparent
	}
	for _, p := range program.Predicates {
		cutting := false
		for _, c := range p.Clauses {
			require.LessOrEqual(t, len(c.Body), longestBody)
			cutting = cutting || slices.ContainsFunc(c.Body, cuts)
		}
		require.True(t, cutting || !p.Transparent, p.Name)
	}
}
