package prologgen

import (
	"fmt"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/tests/internal/horneval"
)

var (
	comparisons = []string{" < ", " =< ", " > ", " >= ", " =:= ", ` =\= `}
	unary       = []string{"-", "+", "abs"}
	binary      = []string{"+", "-", "*", "//", "mod", "rem", "min", "max", "<<", ">>", `/\`, `\/`}
)

// expression keeps its divisors from zero and its shifts short.
func (g *generator) expression(depth int) string {
	if depth == 0 || g.chance(3) {
		return g.ground(integer, 0)
	}
	if g.chance(6) {
		return apply(pick(g, unary...), g.expression(depth-1))
	}
	op, right := pick(g, binary...), g.expression(depth-1)
	switch op {
	case "//", "mod", "rem":
		right = pick(g, apply(`\/`, right, "1"), "2", "3", "-4")
	case "<<", ">>":
		right = apply(`/\`, right, "3")
	}
	return apply(op, g.expression(depth-1), right)
}

func (g *generator) edge() int64 {
	n := pick[int64](g, 0, 0, 8, 60, 1<<28, 1<<30, 1<<31, 1<<32, 1<<59, 1<<60, 1<<60, g.Int64N(1<<60))
	return min(max(pick(g, n, -n)+g.Int64N(5)-2, lf.MinInt), lf.MaxInt)
}

// edgeQueries do arithmetic near the limits, on constants, on registers and on terms. An error ends
// the run, so only the last may raise one.
func (g *generator) edgeQueries() {
	if g.typed {
		g.out.WriteString("opaque : int -> int -> prop.\n")
	}
	g.out.WriteString("opaque(X, X).\n")
	failing := ""
	for range 30 {
		op, operands := pick(g, binary...), []int64{g.edge(), g.edge()}
		if g.chance(6) {
			op, operands = pick(g, unary...), operands[:1]
		} else if op == "<<" || op == ">>" {
			operands[1] = pick(g, 0, 1, 59, 60, 61, 63, g.Int64N(127)-63)
		}
		var goals, args []string
		for _, n := range operands {
			arg := fmt.Sprint(n)
			if !g.chance(3) {
				arg = g.hidden()
				goals = append(goals, apply("opaque", fmt.Sprint(n), arg))
			}
			args = append(args, arg)
		}
		expression := apply(op, args...)
		if !g.typed && g.chance(5) {
			goals, expression = append(goals, apply("opaque", expression, "_E")), "_E"
		}
		goals = append(goals, "X is "+expression, fmt.Sprintf("( X%s%d -> Y = a ; Y = b )", pick(g, comparisons...), g.edge()))
		query := "?- " + conjoin(goals...) + ".\n"
		if _, err := horneval.Apply(op, operands...); err != nil {
			failing = query
		} else {
			g.out.WriteString(query)
		}
	}
	g.out.WriteString(failing)
}

// oddQueries give each predicate other things than numbers for its integer inputs, so that guards take
// their slow paths and raise errors. There is only one unbound variable, so its age does not matter.
func (g *generator) oddQueries() {
	var oddities []string
	if !g.typed {
		oddities = append(oddities, "max(0, 1)", pick(g, "abs(2)", "a"))
	}
	if g.silent {
		oddities = append(oddities, "Unbound")
	}
	for _, odd := range oddities {
		for _, p := range g.predicates {
			g.scope, g.names = []variable{{odd, integer, true}}, 0
			var args []string
			for _, param := range p.params {
				if param.mode == input {
					args = append(args, g.ground(param.typ, 2))
				} else {
					args = append(args, g.fresh(param.typ, false))
				}
			}
			g.out.WriteString("?- " + apply(p.name, args...) + ".\n")
		}
	}
}
