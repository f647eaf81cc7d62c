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
	for {
		text := ""
		switch g.IntN(12) {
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
			text = g.call(t, depth)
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
		divisor := pick(g, "3", "-1", "8", "-7", "1000000007")
		if g.chance(3) {
			divisor = "(" + g.expr(t, depth/2) + pick(g, " * 2 + 1)", " * 2 + 1)", " * 2 + 1)", ")")
		}
		return "(" + g.expr(t, depth-1) + pick(g, " / ", " % ") + divisor + ")"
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
		v, ok := g.take(func(v variable) bool { return i < len(old) && v.name == old[i] && v.text == want.text && !g.chance(4) })
		if !ok && want == diamond {
			if v, ok = g.takeOf(diamond); !ok {
				return g.construct(t, -2)
			}
		}
		args[i] = v.name
	}
	for i, want := range c.args {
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
			bound, value := g.anyType(), ""
			if v, ok := g.take(func(v variable) bool { return v.parts != nil && g.chance(2) }); ok {
				bound, value = v.typ, v.name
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
			names := strings.Join(each(parts, g.bind), ", ")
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
	var arms []func() string
	for n, i := range g.Perm(len(subject.constructors)) {
		if n > 0 && g.chance(6) {
			arms = append(arms, func() string { return "_ -> " + g.expr(t, depth-2) })
			break
		}
		c := subject.constructors[i]
		arms = append(arms, func() string {
			names := each(c.args, g.bind)
			g.patterns = append(g.patterns, pattern{subject.typ, c, names})
			defer func() { g.patterns = g.patterns[:len(g.patterns)-1] }()
			return applied(c.name, names) + " -> " + g.expr(t, depth-1)
		})
	}
	return "(match " + subject.name + " with\n  | " + strings.Join(g.scoped(arms...), "\n  | ") + ")"
}

func (g *generator) call(t *typ, depth int) string {
	i := g.IntN(len(g.functions))
	f := g.functions[i]
	if i <= g.current && !g.looping {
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
		if args[k] == "" {
			args[k] = g.expr(param, g.IntN(2)*depth/2)
		}
	}
	text := applied(fmt.Sprintf("f%d", i), slices.Insert(args, 0, "fuel - 1"))
	if f.result.text == t.text {
		return text
	}
	return g.scoped(func() string {
		name := g.bind(f.result)
		return "(let " + name + " = " + text + " in\n  " + g.expr(t, depth-1) + ")"
	})[0]
}
