package mlgen

import (
	"fmt"
	"slices"
	"strings"
)

// typ is a type constructor with its arguments. A type variable has a name that starts with a quote.
type typ struct {
	name string
	args []*typ
}

var integer, boolean, unit, shape, exn = of("int"), of("bool"), of("unit"), of("shape"), of("exn")

func of(name string, args ...*typ) *typ { return &typ{name, args} }

func curried(params []*typ, result *typ) *typ {
	for _, param := range slices.Backward(params) {
		result = of("->", param, result)
	}
	return result
}

func (t *typ) equals(u *typ) bool {
	return t.name == u.name && slices.EqualFunc(t.args, u.args, (*typ).equals)
}

func (t *typ) replace(param, with *typ) *typ {
	if t.equals(param) {
		return with
	}
	return of(t.name, each(t.args, func(arg *typ) *typ { return arg.replace(param, with) })...)
}

func (g *generator) types(count, depth int) []*typ {
	return each(make([]int, count), func(int) *typ { return g.typ(depth) })
}

func (g *generator) typ(depth int) *typ {
	if len(g.params) > 0 && g.oneIn(4) {
		return pick(g, g.params...)
	}
	kinds := 12
	if g.Core {
		kinds = 7
	}
	if depth == 0 || g.oneIn(3) {
		return pick(g, integer, integer, integer, integer, integer, boolean, unit)
	}
	switch g.IntN(kinds) {
	case 0, 1:
		return of("*", g.types(2+g.IntN(2), depth-1)...)
	case 2:
		return of("*", g.types(2+g.IntN(14), 0)...)
	case 3, 4:
		return curried(g.types(1+g.IntN(3), depth-1), g.typ(depth-1))
	case 5, 6:
		return of("ref", pick(g, integer, integer, boolean, of("*", integer, of("ref", integer))))
	case 7, 8:
		return of("list", g.typ(depth-1))
	case 9:
		return of(pick(g, "option", "tree"), g.typ(depth-1))
	case 10:
		return of("either", g.types(2, depth-1)...)
	}
	return pick(g, shape, shape, exn)
}

// constructor has its fields' types for the arguments of one type.
type constructor struct {
	name   string
	fields []*typ
}

// constructors returns those of a variant type. The first is not recursive.
func (t *typ) constructors() []constructor {
	switch t.name {
	case "list":
		return []constructor{{"[]", nil}, {"::", []*typ{t.args[0], t}}}
	case "option":
		return []constructor{{"None", nil}, {"Some", t.args}}
	case "tree":
		return []constructor{{"Leaf", nil}, {"Node", []*typ{t, t.args[0], t}}}
	case "either":
		return []constructor{{"Left", t.args[:1]}, {"Right", t.args[1:]}}
	case "shape":
		return []constructor{{"Dot", nil}, {"Blank", nil}, {"Line", []*typ{integer}}, {"Box", []*typ{integer, boolean, t}}, {"Act", []*typ{of("->", integer, integer)}}}
	case "exn":
		return []constructor{{"Stop", nil}, {"Division_by_zero", nil}, {"Code", []*typ{integer}}, {"Pair", []*typ{integer, shape}}}
	}
	return nil
}

// apply writes the constructor as an expression or a pattern.
func (c constructor) apply(field func(*typ) string) string {
	switch fields := each(c.fields, field); {
	case len(fields) == 0:
		return c.name
	case c.name == "::":
		return "(" + fields[0] + " :: " + fields[1] + ")"
	default:
		return "(" + c.name + " " + tupled(fields) + ")"
	}
}

// digest returns an integer that depends on every part of a value.
func (g *generator) digest(value string, t *typ) string {
	function := func(t *typ) string {
		name := g.fresh()
		return "(fun " + name + " -> " + g.digest(name, t) + ")"
	}
	switch t.name {
	case "int":
		return value
	case "bool":
		return "(if " + value + " then 1 else 0)"
	case "ref":
		return g.digest("(!"+value+")", t.args[0])
	case "->":
		return g.digest("("+value+" "+g.leaf(t.args[0])+")", t.args[1])
	case "*":
		var names, terms []string
		for i, item := range t.args {
			names = append(names, g.fresh())
			terms = append(terms, fmt.Sprint(2*i+1, " * ", g.digest(names[i], item)))
		}
		return "(let " + tupled(names) + " = " + value + " in " + strings.Join(terms, " + ") + ")"
	case "list", "tree":
		return "(sum_" + t.name + " " + function(t.args[0]) + " " + value + ")"
	case "shape", "exn":
		return "(sum_" + t.name + " " + value + ")"
	case "option":
		return "(match " + value + " with None -> 9 | Some x -> " + function(t.args[0]) + " x)"
	case "either":
		return "(match " + value + " with Left x -> " + function(t.args[0]) + " x | Right x -> 1 + " + function(t.args[1]) + " x)"
	}
	return "(let _ = " + value + " in 0)"
}
