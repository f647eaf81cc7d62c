package mlgen

import (
	"fmt"
	"slices"
	"strings"
)

// Every expression here is a name, a number or in parentheses, so it can stand anywhere.

func (g *generator) number() string {
	if g.oneIn(12) {
		return pick(g, "(-1)", "(-7)", "4611686018427387903", "(-4611686018427387904)", "2147483648", "(-2147483649)", "1073741824")
	}
	return fmt.Sprint(g.IntN(pick(g, 3, 10, 100)))
}

// leaf returns a small expression that prints and raises nothing.
func (g *generator) leaf(t *typ) string {
	var fitting []string
	for _, v := range g.scope {
		if v.param == nil && v.typ.equals(t) {
			fitting = append(fitting, v.name)
		}
	}
	if len(fitting) > 0 && (t.name[0] == '\'' || !g.oneIn(4)) {
		return pick(g, fitting...)
	}
	return g.construct(t, 0)
}

// construct returns an expression that makes a new value of the type, if it is not a variable.
func (g *generator) construct(t *typ, size int) string {
	part := func(u *typ) string { return g.expr(u, size/max(2, len(t.args))) }
	switch t.name {
	case "int":
		return g.number()
	case "bool":
		return pick(g, "true", "false")
	case "unit":
		return "()"
	case "*":
		return tupled(each(t.args, part))
	case "ref":
		return "(ref " + part(t.args[0]) + ")"
	case "->":
		defer g.nested()()
		if !g.Core && size > 2 && g.oneIn(4) {
			return "(function " + g.arms(t.args[0], t.args[1], size) + ")"
		}
		return "(fun " + g.binder(t.args[0]) + " -> " + g.expr(t.args[1], size-1) + ")"
	}
	constructors := t.constructors()
	switch {
	case constructors == nil:
		return g.leaf(t)
	case t.name == "list" && g.oneIn(3):
		return "[" + part(t.args[0]) + "; " + part(t.args[0]) + "]"
	case size <= 0 && g.oneIn(2):
		return constructors[0].apply(part)
	}
	return pick(g, constructors...).apply(part)
}

func (g *generator) expr(t *typ, size int) string {
	if size <= 0 {
		return g.leaf(t)
	}
	defer g.nested()()
	kinds, half := 19, size/2
	if g.Core {
		kinds = 14
	}
	switch g.IntN(kinds) {
	case 0:
		return fmt.Sprintf("(if %s then %s else %s)", g.operation(boolean, size/3), g.expr(t, half), g.expr(t, half))
	case 1:
		return fmt.Sprintf("(%s;\n  %s)", g.operation(unit, half), g.expr(t, half))
	case 2:
		u := g.typ(2)
		value := g.expr(u, half)
		return fmt.Sprintf("(let %s = %s in\n  %s)", g.binder(u), value, g.expr(t, half))
	case 3:
		if size > 3 {
			definition := g.functions(half)
			return "(" + definition + " in\n  " + g.using(g.scope[len(g.scope)-1], t, half) + ")"
		}
	case 4, 5:
		if len(g.scope) > 0 {
			return g.using(pick(g, g.scope...), t, size)
		}
	case 6, 7, 8:
		if call := g.call(t, size); call != "" {
			return call
		}
	case 9:
		if size > 10 {
			return g.crowd(t, size)
		}
	case 10:
		params := g.types(1+g.IntN(3), 1)
		return g.apply(g.expr(curried(params, t), half), params, half)
	case 14, 15, 16:
		u := pick(g, g.typ(2), of("list", g.typ(1)), of("*", of("option", g.typ(1)), shape), of("tree", integer))
		return fmt.Sprintf("(match %s with %s)", g.expr(u, size/3+1), g.arms(u, t, size))
	case 17:
		return fmt.Sprintf("(try %s with %s)", g.raising(t, size-1), g.arms(exn, t, half))
	case 18:
		if g.oneIn(3) {
			return g.raising(t, size-1)
		}
	}
	return g.operation(t, size)
}

func (g *generator) raising(t *typ, size int) string {
	raise := "raise " + g.expr(exn, size/4)
	if g.oneIn(8) {
		raise = `failwith "no"`
	}
	return fmt.Sprintf("(if %s then %s else %s)", g.operation(boolean, size/4), raise, g.expr(t, size))
}

// operation returns an expression in a form that is special to its type.
func (g *generator) operation(t *typ, size int) string {
	number := func() string {
		if g.oneIn(4) {
			return "(say " + g.expr(integer, size/2) + ")"
		}
		return g.expr(integer, size/2)
	}
	switch t.name {
	case "int":
		switch g.IntN(9) {
		case 0:
			divisor := number()
			if g.Core || !g.oneIn(4) {
				divisor = pick(g, "(2 * "+divisor+" + 1)", "2", "8", "7", "(-1)")
			}
			return "(" + number() + pick(g, " / ", " mod ") + divisor + ")"
		case 1:
			return "(- " + number() + ")"
		case 2:
			u := g.typ(2)
			return g.digest(g.expr(u, size-1), u)
		case 3:
			return "(!" + g.expr(of("ref", t), size/2) + ")"
		}
		return "(" + number() + pick(g, " + ", " - ", " * ") + number() + ")"
	case "bool":
		comparison := pick(g, " = ", " <> ", " < ", " <= ", " > ", " >= ")
		switch g.IntN(8) {
		case 0, 1:
			return "(" + g.expr(t, size/2) + pick(g, " && ", " || ") + g.expr(t, size/2) + ")"
		case 2:
			return "(not " + g.expr(t, size-1) + ")"
		case 3:
			return "((" + g.expr(t, size/2) + " : bool)" + comparison + g.expr(t, size/2) + ")"
		}
		return "(" + number() + comparison + number() + ")"
	case "unit":
		defer g.nested()()
		switch g.IntN(7) {
		case 0:
			bounds := fmt.Sprintf("%s mod 3 %s %s mod 3", number(), pick(g, "to", "downto"), number())
			return fmt.Sprintf("(for %s = %s do %s done)", g.bind(integer), bounds, g.operation(t, size/2))
		case 1:
			return fmt.Sprintf("(let %s = ref 0 in while !%[1]s < 3 && %s do %s; %[1]s := !%[1]s + 1 done)", g.fresh(), g.expr(boolean, size/3), g.expr(t, size/2))
		case 2, 3:
			u := pick(g, integer, integer, boolean, of("*", integer, of("ref", integer)))
			return "(" + g.expr(of("ref", u), size/4) + " := " + g.expr(u, size/2) + ")"
		case 4:
			return "(if " + g.expr(boolean, size/2) + " then " + pick(g, `print_endline "it's \"so\""`, `print_string "\t\\"`) + ")"
		}
		return "(print_int " + number() + ")"
	}
	return g.construct(t, size)
}

// crowd keeps many variables alive across calls, or in a closure.
func (g *generator) crowd(t *typ, size int) string {
	var lets, terms []string
	for _, u := range g.types(5+g.IntN(20), 1) {
		value := g.expr(u, g.IntN(3))
		name := g.bind(u)
		lets, terms = append(lets, "let "+name+" = "+value+" in"), append(terms, g.digest(name, u))
	}
	g.Shuffle(len(terms), func(i, j int) { terms[i], terms[j] = terms[j], terms[i] })
	sum := strings.Join(terms, " - ")
	if g.oneIn(2) {
		sum = "let (later, _) = ((fun n -> n + " + sum + "), litter 3) in later (later 1)"
	}
	return fmt.Sprintf("(%s\n  print_int (%s); %s)", strings.Join(lets, "\n  "), sum, g.expr(t, size/3))
}

// binder returns a pattern that cannot fail, and binds its variables.
func (g *generator) binder(t *typ) string {
	switch {
	case t.name == "*" && g.oneIn(2):
		return tupled(each(t.args, g.binder))
	case t.name == "unit" && g.oneIn(2):
		return "()"
	case t.name[0] != '\'' && g.oneIn(10):
		return "_"
	}
	return g.bind(t)
}

// pattern binds variables only if it may, since both sides of an or-pattern must bind the same.
func (g *generator) pattern(t *typ, depth int, binds bool) string {
	part := func(u *typ) string { return g.pattern(u, depth-1, binds) }
	switch constructors := t.constructors(); {
	case depth == 0 || depth < 3 && g.oneIn(3):
	case g.oneIn(8):
		return "(" + g.pattern(t, depth, false) + " | " + g.pattern(t, depth, false) + ")"
	case binds && g.oneIn(8):
		return "(" + g.pattern(t, depth, true) + " as " + g.bind(t) + ")"
	case binds && t.name == "either" && t.args[0].equals(t.args[1]) && g.oneIn(2):
		return fmt.Sprintf("(Left %s | Right %[1]s)", g.bind(t.args[0]))
	case slices.Contains([]string{"int", "bool", "unit"}, t.name):
		return g.construct(t, 0)
	case t.name == "*":
		return tupled(each(t.args, part))
	case constructors != nil:
		return pick(g, constructors...).apply(part)
	}
	if binds {
		return g.bind(t)
	}
	return "_"
}

// arms now and then leaves some values out.
func (g *generator) arms(subject, result *typ, size int) string {
	var b strings.Builder
	count := 1 + g.IntN(4)
	for range count {
		forget := g.nested()
		if b.WriteString("\n  | " + g.pattern(subject, 3, true)); g.oneIn(4) {
			b.WriteString(" when " + g.operation(boolean, 1))
		}
		b.WriteString(" -> " + g.expr(result, size/(count+1)))
		forget()
	}
	if subject == exn && g.oneIn(2) || g.oneIn(15) {
		return b.String()
	}
	defer g.nested()()
	return b.String() + "\n  | " + g.binder(subject) + " -> " + g.expr(result, size/(count+1))
}
