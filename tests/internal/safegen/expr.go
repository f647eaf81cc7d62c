package safegen

import (
	"fmt"
	"strings"
)

// expr writes an expression that needs no more parentheses, with its parts in the order of evaluation.
func (g *generator) expr(d demand) string {
	if d.isBasic() {
		// Whatever it only looks at is not shared afterwards.
		defer func(before []state) {
			for i, was := range before {
				if g.scope[i].state == shared {
					g.scope[i].state = was
				}
			}
		}(g.states())
	}
	for g.budget--; g.budget > 0; {
		if text := g.attempt(d); text != "" {
			return text
		}
	}
	return g.leaf(d)
}

// attempt returns "" if the form that it picks is not possible here.
func (g *generator) attempt(d demand) string {
	switch g.IntN(17) {
	case 0:
		condition := g.expr(demand{typ: boolType})
		arms := g.branches(2, func(int) string { return g.expr(d) })
		return fmt.Sprintf("(if %s then %s else %s)", condition, arms[0], arms[1])
	case 1, 2:
		defer func(n int) { g.scope = g.scope[:n] }(len(g.scope))
		return "(let" + indent(g.bindings()) + " in " + g.expr(d) + ")"
	case 3, 4:
		return g.match(d)
	case 5, 6, 7:
		f, s := pick(g, g.callable), substitution{}
		if s.match(f.result.typ, d.typ) && (f.result.own || !d.own || g.slip()) {
			return g.call(f, g.instance(f, s))
		}
		return ""
	case 8, 9, 10, 11:
		return g.recur(d)
	case 16:
		return g.withFunction(d)
	case 12:
		return g.leaf(d)
	}
	return g.construct(d)
}

func (g *generator) leaf(d demand) string {
	suits := func(v *variable) bool { return v.equals(d.typ) }
	if d.data != nil && (d.own && g.chance(2) || g.chance(8)) {
		if v := g.variable(false, suits); v != nil {
			return "(" + v.name + "@)"
		}
	}
	if !d.isBasic() || !g.chance(4) {
		if v := g.variable(d.own, suits); v != nil {
			return v.name
		}
	}
	switch {
	case d.typ == boolType:
		return pick(g, []string{"True", "False"})
	case d.typ == intType && g.chance(12):
		return pick(g, []string{"9223372036854775807", "(-9223372036854775807 - 1)", "4294967296", "2147483648", "(-1)"})
	case d.typ == intType:
		return fmt.Sprint(g.IntN(10))
	case g.budget > -4:
		return g.build(d, d.data.constructors[len(d.data.constructors)-1])
	}
	return g.build(d, d.data.constructors[0])
}

func (g *generator) build(d demand, c constructor) string {
	return applied(c.name, mapped(d.fields(c), func(t *typ) string { return g.expr(demand{t, d.own}) }))
}

// construct writes an operator or a constructor.
func (g *generator) construct(d demand) string {
	number := func() string { return g.expr(demand{typ: intType}) }
	infix := func(operand func() string, ops ...string) string {
		return "(" + operand() + " " + pick(g, ops) + " " + operand() + ")"
	}
	switch {
	case d.isVariable():
		return g.leaf(d)
	case d.typ == boolType && g.chance(4):
		return "(" + strings.Join(repeat(2+g.IntN(3), func() string { return g.expr(d) }), pick(g, []string{" && ", " || "})) + ")"
	case d.typ == boolType && g.chance(6):
		return "(not " + g.expr(d) + ")"
	case d.typ == boolType:
		return infix(number, "==", "/=", "<", "<=", ">", ">=")
	case d.typ == intType && g.chance(30):
		return infix(number, "`div`", "`mod`")
	case d.typ == intType && g.chance(6):
		return applied(pick(g, []string{"div", "mod"}), []string{number(), pick(g, []string{"2", "3", "8", "(-1)", "(-4)", "1000003"})})
	case d.typ == intType && g.chance(4):
		return g.checksum()
	case d.typ == intType:
		return infix(number, "+", "-", "*")
	case d.data == list && g.chance(2):
		return "[" + strings.Join(repeat(1+g.IntN(5), func() string { return g.expr(demand{d.args[0], d.own}) }), ", ") + "]"
	}
	n := len(d.data.constructors)
	return g.build(d, d.data.constructors[max(g.IntN(n), g.IntN(n))])
}

// checksum keeps every integer in scope alive up to here.
func (g *generator) checksum() string {
	text := "(1"
	for i, v := range g.scope {
		if v.typ == intType {
			text += fmt.Sprintf(" + %d * %s", i+2, v.name)
		}
	}
	return text + ")"
}

// instance gives a type to each of a function's variables that has none.
func (g *generator) instance(f *function, s substitution) substitution {
	for _, v := range f.variables {
		if s[v] == nil {
			s[v] = pick(g, g.pool)
		}
	}
	return s
}

func (g *generator) call(f *function, s substitution) string {
	if f.recursion == fuelled {
		return g.finishCall(f, s, fmt.Sprint(g.IntN(5)))
	}
	return g.finishCall(f, s)
}

func (g *generator) finishCall(f *function, s substitution, args ...string) string {
	for _, p := range f.params[len(args):] {
		d := demand{s.apply(p.typ), p.own}
		if g.chance(2) {
			if v := g.variable(d.own, func(v *variable) bool { return v.equals(d.typ) }); v != nil {
				args = append(args, v.name)
				continue
			}
		}
		args = append(args, g.expr(d))
	}
	return applied(f.name, args)
}

// recur writes a recursive call, under a let if its type is not the one wanted. It may return "".
func (g *generator) recur(d demand) string {
	f, first := g.current, g.current.next
	switch {
	case len(g.looping) > 0 && g.chance(2):
		f = pick(g, g.looping)
	case f.recursion == structural:
		v := g.variable(f.params[0].own, func(v *variable) bool { return v.smaller && v.equals(f.params[0].typ) })
		if v == nil {
			return ""
		}
		first = v.name
	default:
		return ""
	}
	call := g.finishCall(f, nil, first)
	if f.result.equals(d.typ) && (f.result.own || !d.own) && g.chance(2) {
		return call
	}
	defer func(n int) { g.scope = g.scope[:n] }(len(g.scope))
	return "(let" + indent(g.binding(f.result, call)) + " in " + g.construct(d) + ")"
}

func (g *generator) binding(d demand, value string) string {
	return "\n" + g.bind(d, false) + " = " + indent(value)
}

func (g *generator) bindings() (text string) {
	for range 1 + g.IntN(2) + g.rarely(10) {
		if g.chance(3) {
			f := pick(g, g.callable)
			s := g.instance(f, substitution{})
			text += g.binding(demand{s.apply(f.result.typ), f.result.own}, g.call(f, s))
		} else {
			d := g.anyDemand()
			text += g.binding(d, g.expr(d))
		}
	}
	return text
}

func (g *generator) match(d demand) string {
	subject, text := g.anyDemand(), ""
	if v := g.variable(subject.own, func(v *variable) bool { return v.data != nil }); v != nil && !g.chance(5) {
		subject.typ, text = v.typ, v.name
	} else {
		text = g.expr(subject)
	}
	whole := subject.own && g.chance(2)
	patterns := g.cover(subject, false, whole)
	arms := g.branches(len(patterns), func(i int) string { return "\n" + patterns[i]() + indent(g.guarded(d, "->")) })
	return "(case" + bang(whole) + " " + text + " of" + indent(strings.Join(arms, "")) + ")"
}

// guarded writes what follows a pattern. Its guards nearly always end with otherwise.
func (g *generator) guarded(d demand, arrow string) string {
	if !g.chance(5) {
		return " " + arrow + " " + g.expr(d)
	}
	before := g.states()
	for _, v := range g.scope {
		v.state = max(v.state, shared)
	}
	guards := repeat(1+g.IntN(2), func() string { return g.construct(demand{typ: boolType}) })
	for i, was := range before {
		g.scope[i].state = was
	}
	if !g.chance(20) {
		guards = append(guards, "otherwise")
	}
	return strings.Join(g.branches(len(guards), func(i int) string {
		return "\n| " + indent(guards[i]+" "+arrow+" "+g.expr(d))
	}), "")
}
