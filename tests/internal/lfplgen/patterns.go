package lfplgen

import (
	"fmt"
	"slices"
	"strings"
)

// generic uses one of the generic definitions, if one suits.
func (g *generator) generic(t *typ, depth int) string {
	for i, f := range g.functions {
		if !g.mayCall(i) || len(f.params) != 1 || g.chance(2) {
			continue
		}
		if v, ok := g.lend(f.params[0]); ok && f.result.text == t.text && (f.borrows[0] || !v.linear) {
			return fmt.Sprintf("peek(f%d, fuel - 1, %s)", i, v.name)
		} else if t.text == list(f.result).text {
			return fmt.Sprintf("map(f%d, fuel - 1, %s)", i, g.expr(list(f.params[0]), depth/2))
		}
	}
	if t.isList && g.chance(2) {
		return "append(" + g.expr(t, depth/2) + ", " + g.expr(t, depth-1) + ")"
	} else if v, ok := g.lend(pick(g, slices.DeleteFunc(slices.Clone(g.pool), func(t *typ) bool { return !t.isList })...)); ok && t == integer {
		return "length(" + v.name + ")"
	}
	return "either(" + g.condition(depth/2) + ", " + g.expr(t, depth/2) + ", " + g.expr(t, depth/2) + ")"
}

func (g *generator) pattern(t *typ, borrowed bool, depth int) string {
	inner := func(t *typ) string { return g.pattern(t, borrowed, depth-1) }
	switch {
	case g.chance(6):
		return "_"
	case depth <= 0 || t == diamond || len(t.parts) > 4 || g.chance(3):
		return g.bindAs(t, borrowed)
	case t == integer:
		return fmt.Sprint(g.IntN(4) - 1)
	case t.parts != nil:
		return applied("", each(t.parts, inner))
	}
	c := t.constructors[len(t.constructors)-1-g.IntN(2)*g.IntN(len(t.constructors))]
	return applied(c.name, each(c.args, inner))
}

// guard may read all that is in sight, and uses nothing up.
func (g *generator) guard(depth int) string {
	defer func(all []variable) { g.available = all }(g.available)
	g.available = each(g.available, func(v variable) variable { return variable{v.name, v.typ, v.linear} })
	return g.condition(depth)
}

// nestedMatch has guarded arms, which no earlier one can hide, and then one that names each subject.
func (g *generator) nestedMatch(t *typ, depth int) string {
	var subjects []variable
	for range 1 + g.IntN(2) {
		if v, ok := g.take(func(v variable) bool { return v.typ != diamond && v.parts == nil && (v.linear || g.chance(3)) }); ok {
			subjects = append(subjects, v)
		}
	}
	if subjects == nil {
		return ""
	}
	all := func(text func(variable) string) string { return "(" + strings.Join(each(subjects, text), ", ") + ")" }
	arms := repeat(1+g.IntN(3), func() func() string {
		return func() string {
			return all(func(v variable) string { return g.pattern(v.typ, v.borrowed, 3) }) + " if " + g.guard(depth/2) + " -> " + g.expr(t, depth-2)
		}
	})
	arms = append(arms, func() string {
		return all(func(v variable) string { return g.bindAs(v.typ, v.borrowed) }) + " -> " + g.expr(t, depth-1)
	})
	return "(match " + all(func(v variable) string { return v.name }) + " with\n  | " + strings.Join(g.scoped(arms...), "\n  | ") + ")"
}
