package lfplgen

import (
	"fmt"
	"slices"
	"strings"
)

func (g *generator) expr(t *typ, depth int) string {
	if g.budget--; depth <= 0 || g.budget < 0 {
		if v, ok := g.takeOf(t); ok {
			return v.name
		}
		return g.make(t, 0)
	}
	if f := g.functions[g.current]; f.rebuilds && g.looping && t == f.result && !g.chance(3) {
		if !slices.ContainsFunc(g.available, func(v variable) bool { return v.typ == diamond && !v.borrowed }) {
			if v, ok := g.takeOf(t); ok {
				return g.matchOn(v, t, depth)
			}
		}
		return g.construct(t, depth)
	}
	for {
		text := ""
		switch g.IntN(14) {
		case 0:
			v, _ := g.takeOf(t)
			text = v.name
		case 1:
			arm := func() string { return g.expr(t, depth-1) }
			cond, arms := g.condition(depth/2), g.scoped(arm, arm)
			text = fmt.Sprintf("(if %s then %s\n  else %s)", cond, arms[0], arms[1])
		case 2, 3:
			text = g.let(t, depth)
		case 4, 5, 6:
			text = g.match(t, depth)
		case 7, 8:
			text = g.call(g.IntN(len(g.functions)), t, depth)
		case 9:
			text = g.generic(t, depth)
		case 10:
			text = g.nestedMatch(t, depth)
		default:
			text = g.make(t, depth)
		}
		if text != "" {
			return text
		}
	}
}

func (g *generator) condition(depth int) string {
	if depth > 0 && g.chance(3) {
		return "(" + strings.Join(repeat(2+g.IntN(2), func() string { return g.condition(depth - 1) }), pick(g, " && ", " || ")) + ")"
	}
	return g.expr(integer, depth) + pick(g, " < ", " <= ", " > ", " >= ", " = ", " != ") + g.expr(integer, depth-1)
}

// make builds a value with an operator or a constructor.
func (g *generator) make(t *typ, depth int) string {
	switch {
	case t.parts != nil:
		return applied("", each(t.parts, func(part *typ) string { return g.expr(part, depth/2) }))
	case t != integer:
		return g.construct(t, depth)
	case depth <= 0:
		return g.number()
	case g.chance(5):
		return "(" + g.condition(depth-1) + ")"
	case g.chance(10):
		return "(-(" + g.expr(t, depth-1) + "))"
	case g.chance(5):
		dividend, divisor := g.expr(t, depth-1), pick(g, "3", "-1", "8", "-7", "1000000007")
		if g.chance(3) {
			divisor = "(" + g.expr(t, depth/2) + pick(g, " * 2 + 1)", " * 2 + 1)", " * 2 + 1)", ")")
		}
		return "(" + dividend + pick(g, " / ", " % ") + divisor + ")"
	}
	return "(" + g.expr(t, depth-1) + pick(g, " + ", " - ", " * ") + g.expr(t, depth/2) + ")"
}

// construct often rebuilds an enclosing pattern, with some of its names in their old places.
func (g *generator) construct(t *typ, depth int) string {
	c, old := pick(g, t.constructors...), []string(nil)
	for _, p := range g.patterns {
		if p.of.text == t.text && !g.chance(3) {
			if old = p.names; !g.chance(4) {
				c = p.constructor
			}
		}
	}
	if depth < -1 {
		c = t.constructors[0]
	}
	args := make([]string, len(c.args))
	for i, want := range c.args {
		if want == t && g.functions[g.current].rebuilds && g.chance(2) {
			continue
		}
		v, ok := g.take(func(v variable) bool {
			return i < len(old) && v.name == old[i] && !v.borrowed && v.text == want.text && !g.chance(4)
		})
		if !ok && want == diamond {
			if v, ok = g.takeOf(diamond); !ok {
				return g.construct(t, -2)
			}
		}
		args[i] = v.name
	}
	for i, want := range c.args {
		if args[i] == "" && depth > 0 && want.text == g.functions[g.current].result.text && !g.chance(4) {
			args[i] = g.call(g.current, want, depth-1)
		}
		if args[i] == "" {
			args[i] = g.expr(want, depth-1)
		}
	}
	return applied(c.name, args)
}

func (g *generator) let(t *typ, depth int) string {
	return g.scoped(func() string {
		var b strings.Builder
		for range 1 + g.IntN(2) + 14*g.IntN(2)*g.IntN(2)*g.IntN(2)*g.IntN(2) {
			bound, value, borrowed := g.anyType(), "", false
			if v, ok := g.take(func(v variable) bool { return (v.parts != nil || v.borrowed) && g.chance(2) }); ok {
				bound, value, borrowed = v.typ, v.name, v.borrowed
				if other, ok := g.take(func(v variable) bool { return borrowed && v.borrowed && v.text == bound.text }); ok && g.chance(2) {
					value = fmt.Sprintf("(if %s then %s else %s)", g.condition(depth/2), value, other.name)
				}
			} else {
				value = g.expr(bound, depth/2)
			}
			parts := []*typ{bound}
			if n := len(bound.parts); n > 0 && !g.chance(4) {
				if parts = bound.parts; n > 2 && g.chance(2) {
					cut := 1 + g.IntN(n-2)
					parts = append(slices.Clip(parts[:cut]), tuple(parts[cut:]...))
				}
			}
			names := strings.Join(each(parts, func(t *typ) string { return g.bindAs(t, borrowed) }), ", ")
			if len(parts) > 1 {
				names = "(" + names + ")"
			}
			fmt.Fprintf(&b, "let %s = %s in\n  ", names, value)
		}
		return "(" + b.String() + g.expr(t, depth-1) + ")"
	})[0]
}

func (g *generator) match(t *typ, depth int) string {
	subject, ok := g.take(func(v variable) bool { return v.constructors != nil && !g.chance(8) })
	if !ok {
		if subject.typ = g.anyType(); subject.constructors == nil {
			return ""
		}
		subject.name = g.expr(subject.typ, depth/2+1)
	}
	return g.matchOn(subject, t, depth)
}

func (g *generator) matchOn(subject variable, t *typ, depth int) string {
	var arms []func() string
	for n, i := range g.Perm(len(subject.constructors)) {
		if n > 0 && g.chance(6) {
			arms = append(arms, func() string { return "_ -> " + g.expr(t, depth-2) })
			break
		}
		c := subject.constructors[i]
		arms = append(arms, func() string {
			names := each(c.args, func(t *typ) string { return g.bindAs(t, subject.borrowed) })
			g.patterns = append(g.patterns, pattern{subject.typ, c, names})
			defer func() { g.patterns = g.patterns[:len(g.patterns)-1] }()
			return applied(c.name, names) + " -> " + g.expr(t, depth-1)
		})
	}
	return "(match " + subject.name + " with\n  | " + strings.Join(g.scoped(arms...), "\n  | ") + ")"
}

func (g *generator) mayCall(i int) bool { return i > g.current || g.looping }

func (g *generator) call(i int, t *typ, depth int) string {
	f := g.functions[i]
	if !g.mayCall(i) {
		return ""
	}
	args := make([]string, len(f.params))
	if last := len(args) - 1; f.params[last] == diamond {
		v, ok := g.takeOf(diamond)
		if !ok {
			return ""
		}
		args[last] = v.name
	}
	for k, param := range f.params {
		if v, ok := g.lend(param); ok && f.borrows[k] && args[k] == "" && !g.chance(6) {
			args[k] = v.name
		}
	}
	// What is lent must last until the call, so the other arguments do not see it.
	isLent := func(v variable) bool { return slices.Contains(args, v.name) }
	hidden := slices.DeleteFunc(slices.Clone(g.available), func(v variable) bool { return !isLent(v) })
	g.available = slices.DeleteFunc(slices.Clone(g.available), isLent)
	for k, param := range f.params {
		if args[k] == "" {
			args[k] = g.expr(param, g.IntN(2)*depth/2)
		}
	}
	g.available = append(slices.Clip(g.available), hidden...)
	text := applied(fmt.Sprintf("f%d", i), slices.Insert(args, 0, "fuel - 1"))
	if f.result.text == t.text {
		return text
	}
	return g.scoped(func() string {
		name := g.bind(f.result)
		return "(let " + name + " = " + text + " in\n  " + g.expr(t, depth-1) + ")"
	})[0]
}
