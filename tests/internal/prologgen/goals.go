package prologgen

import (
	"fmt"
	"slices"
	"strconv"
)

// goal returns one goal or a few. Go evaluates calls from left to right, so a variable that is marked
// ground for one goal is not seen by the operands before it.
func (g *generator) goal(depth int) string {
	g.budget--
	t, form := g.anyType(), g.IntN(20)
	switch {
	case form < 4 && len(g.predicates) > 0:
		return g.call(pick(g, g.predicates...))
	case form < 8 && depth > 0:
		return g.control(depth - 1)
	case form < 10 || g.pure:
		return g.unification(t)
	case form < 12:
		value := g.expression(3)
		if g.chance(8) {
			return g.subject(integer) + " is " + value
		}
		return g.fresh(integer, true) + " is " + value
	case form < 13:
		return pick(g, "!", "!", "!", "!", "true", g.test(), g.test(), "fail")
	case form < 15:
		return g.observe(g.test())
	case form < 17:
		return g.library()
	case form < 18:
		return g.large()
	case form < 19 && !g.typed:
		return g.inspection()
	case !g.silent && g.chance(3):
		return apply(pick(g, "write", "writeq"), g.ground(t, 2)) + pick(g, "", ", nl")
	case g.chance(8):
		return apply("pile", strconv.Itoa(100+g.IntN(500)), g.subject(list))
	case g.chance(8):
		return g.spelt()
	}
	return apply("churn", strconv.Itoa(20+g.IntN(200)), g.subject(list))
}

// call takes any first arguments as they are given.
func (g *generator) call(p predicate, args ...string) string {
	var outputs []int
	for _, param := range p.params[len(args):] {
		switch {
		case param.mode == input:
			args = append(args, g.ground(param.typ, 3))
		case g.chance(2):
			args = append(args, g.pattern(param.typ, 2, false))
		default:
			if args = append(args, g.fresh(param.typ, false)); param.mode == output {
				outputs = append(outputs, len(g.scope)-1)
			}
		}
	}
	for _, i := range outputs {
		g.scope[i].ground = true
	}
	return apply(p.name, args...)
}

func (g *generator) unification(t typ) string {
	switch g.IntN(4) {
	case 0:
		return g.subject(t) + " = " + g.pattern(t, 3, false)
	case 1:
		return g.ground(t, 2) + " = " + g.pattern(t, 1, true)
	}
	return g.pattern(t, 3, false) + " = " + g.fresh(t, false)
}

// branch forgets what its goals make ground.
func (g *generator) branch(goals func() string) string {
	known := slices.Clone(g.scope)
	text := goals()
	for i := range g.scope {
		g.scope[i].ground = i < len(known) && known[i].ground
	}
	return text
}

func (g *generator) control(depth int) string {
	body := func() string { return conjoin(repeat(1+g.IntN(3), func() string { return g.goal(depth) })...) }
	conditional := func() string { return pick(g, body, g.test)() + " -> " + body() }
	switch form := g.IntN(8); {
	case form < 3 || g.pure:
		return "( " + g.branch(body) + " ; " + g.branch(body) + " )"
	case form < 5:
		return "( " + g.branch(conditional) + " ; " + g.branch(pick(g, body, body, conditional)) + " )"
	case form < 6:
		return `\+ \+ ( ` + g.branch(body) + " )"
	case form < 7:
		return `\+ ( ` + g.branch(body) + ", " + g.test() + " )"
	}
	return g.observe(g.branch(body))
}

// observe keeps the outcome of goals in a variable, where they would otherwise prune the search.
func (g *generator) observe(goals string) string {
	return fmt.Sprintf("( %s -> %s = 1 ; %[2]s = 0 )", goals, g.fresh(integer, true))
}

func (g *generator) test() string {
	switch t := g.anyType(); g.IntN(5) {
	case 0:
		return g.subject(t) + pick(g, " = ", ` \= `, " == ", ` \== `) + g.subject(t)
	case 1:
		return g.ground(t, 2) + pick(g, " @< ", " @> ", " @=< ", " @>= ") + g.ground(t, 2)
	case 2:
		if g.chance(6) {
			return apply("atom", g.subject(tree)) // Prologs differ on atom([])
		}
		return apply(pick(g, "var", "nonvar", "integer", "number", "atomic", "compound"), g.subject(t))
	}
	return g.expression(g.IntN(3)) + pick(g, comparisons...) + g.expression(g.IntN(2))
}

func (g *generator) library() string {
	items := "[" + conjoin(repeat(1+g.IntN(3), func() string { return g.ground(integer, 0) })...) + "|" + g.ground(list, 2) + "]"
	switch t := g.anyType(); g.IntN(11) {
	case 0:
		return apply("append", items, g.subject(list), g.fresh(list, false))
	case 1:
		return apply("append", g.pattern(list, 1, true), g.fresh(list, true), items)
	case 2:
		choices := conjoin(g.subject(t), g.subject(t), g.subject(t))
		return apply("member", g.pattern(t, 1, false), "["+choices+"]")
	case 3:
		return apply("select", g.fresh(integer, true), items, g.fresh(list, true))
	case 4:
		return apply(pick(g, "length", "last"), items, g.fresh(integer, true))
	case 5:
		return apply("length", g.subject(list), strconv.Itoa(g.IntN(4)))
	case 6:
		return apply("between", "0", strconv.Itoa(g.IntN(4)), g.pattern(integer, 0, true))
	case 7:
		return apply(pick(g, "nth0", "nth1"), pick(g, "1", g.hidden()), items, g.fresh(integer, true))
	case 8:
		order := g.hidden()
		return conjoin(apply("compare", order, g.ground(t, 2), g.ground(t, 2)), g.observe(order+" == "+pick(g, "(<)", "(=)", "(>)")))
	}
	return apply(pick(g, "reverse", "sort", "msort"), items, g.fresh(list, true))
}

// large unifies terms that are too large for the native routines. It may first make a variable at
// their bottom ground, and then backtrack to where that variable must not be bound to them.
func (g *generator) large() string {
	maker, size := "tower", strconv.Itoa(pick(g, 3, 15, 17, 70, 110))
	if g.chance(3) {
		maker, size = "shared", strconv.Itoa(3+g.IntN(6))
	}
	leaf, first, second := g.subject(tree), g.hidden(), g.hidden()
	goals := []string{apply(maker, size, leaf, first), apply(maker, size, g.subject(tree), second)}
	if g.chance(2) {
		goals = append(goals, fmt.Sprintf("( %s = %s, tower(0, s(%s), _) ; true )", leaf, g.ground(tree, 1), first))
	}
	if g.chance(3) {
		goals = append(goals, "churn(150, [])")
	}
	return conjoin(append(goals, g.observe(first+pick(g, " = ", ` \= `, " == ")+second), g.observe(leaf+" = "+second+", fail ; "+leaf+" = "+first))...)
}

// spelt writes out a large term, and has it either built or matched.
func (g *generator) spelt() string {
	const height = 25
	term, made := g.subject(tree), g.hidden()
	for level := 1; level <= height; level++ {
		number := strconv.Itoa(level)
		if g.chance(3) {
			number = g.fresh(integer, false)
		}
		term = apply("f", term, apply("n", number))
	}
	goals := []string{apply("tower", strconv.Itoa(height), g.subject(tree), made), made + " = " + term}
	if g.chance(2) {
		slices.Reverse(goals)
	}
	return conjoin(goals...)
}

func (g *generator) inspection() string {
	term, first, second := g.construct(tree, 2, func(t typ, _ int) string { return g.subject(t) }), g.hidden(), g.hidden()
	switch g.IntN(6) {
	case 0:
		return conjoin(apply("functor", term, first, second), apply("functor", g.hidden(), first, second), g.fresh(integer, true)+" = "+second)
	case 1:
		return apply("arg", strconv.Itoa(1+g.IntN(2)), apply("f", term, g.subject(tree)), g.pattern(tree, 1, false))
	case 2:
		return conjoin(term+" =.. "+first, g.fresh(tree, false)+" =.. "+first)
	case 3:
		return conjoin(apply("atom_codes", pick(g, "a", "bc"), first), apply("atom_codes", g.fresh(tree, true), "[120|"+first+"]"))
	case 4:
		arity := strconv.Itoa(pick(g, 2, 47, 49, 201, 256, 300))
		return conjoin(apply("functor", first, "wide", arity), apply("functor", second, "wide", arity),
			apply("arg", arity, first, term), first+" = "+second, apply("arg", arity, second, g.subject(tree)))
	}
	pairs := repeat(3, func() string { return apply("-", g.ground(integer, 0), g.subject(tree)) })
	return apply("keysort", "["+conjoin(pairs...)+"]", "[_, "+apply("-", "_", g.fresh(tree, false))+"|_]")
}
