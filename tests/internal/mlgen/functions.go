package mlgen

import (
	"fmt"
	"strings"
)

// functions returns a let without its body, and binds what that defines.
func (g *generator) functions(size int) string {
	switch g.IntN(6) {
	case 0, 1:
		return g.recursive(size)
	case 2, 3:
		return g.polymorphic(size)
	}
	params, result := g.parameters(), g.typ(2)
	definition := g.function(params, func() string { return g.expr(result, size) })
	return "let " + g.bind(curried(params, result)) + " " + definition
}

func (g *generator) parameters() []*typ {
	if g.oneIn(6) {
		return g.types(7+g.IntN(8), g.IntN(2))
	}
	return g.types(1+g.IntN(3), 2)
}

// function returns what follows the name in a definition.
func (g *generator) function(params []*typ, body func() string) string {
	defer g.nested()()
	return strings.Join(each(params, g.binder), " ") + " =\n  " + body()
}

// polymorphic defines a function whose first parameter may have any type, alone or as part of a value.
func (g *generator) polymorphic(size int) string {
	param := of("'" + g.fresh())
	g.params = append(g.params, param)
	params, result := append([]*typ{param}, g.types(g.IntN(3), 2)...), pick(g, param, of("*", g.typ(1), param), g.typ(2))
	definition := g.function(params, func() string { return g.expr(result, size) })
	g.params = g.params[:len(g.params)-1]
	name := g.fresh()
	g.scope = append(g.scope, variable{name, curried(params, result), param})
	if g.oneIn(3) {
		return fmt.Sprintf("let (%s, _) = ((fun %s), 0)", name, strings.Replace(definition, " =\n", " ->\n", 1))
	}
	return "let " + name + " " + definition
}

// recursive defines functions that call each other, with a first argument that counts down.
func (g *generator) recursive(size int) string {
	type member struct {
		name   string
		params []*typ
	}
	result := g.typ(1)
	members := each(make([]int, 1+g.IntN(3)), func(int) member { return member{g.fresh(), g.parameters()} })
	size /= 2 * len(members)
	definitions := each(members, func(m member) string {
		count := g.fresh()
		return m.name + " " + count + " " + g.function(m.params, func() string {
			g.scope = append(g.scope, variable{name: count, typ: integer})
			base, next := g.expr(result, size/2), pick(g, members...)
			callee := variable{name: "(" + next.name + " (" + count + " - 1))", typ: curried(next.params, result)}
			step := g.apply(next.name+" ("+count+" - 1)", next.params, size)
			switch g.IntN(3) {
			case 0:
				step = fmt.Sprintf("let %s = %s in %s", g.bind(result), step, g.expr(result, size))
			case 1:
				g.scope = append(g.scope, callee)
				step = g.using(callee, result, size)
			}
			return fmt.Sprintf("if %s <= 0 then %s else %s", count, base, step)
		})
	})
	for _, m := range members {
		g.scope = append(g.scope, variable{name: fmt.Sprintf("(%s %d)", m.name, 1+g.IntN(3)), typ: curried(m.params, result)})
	}
	return "let rec " + strings.Join(definitions, "\nand ")
}

func (g *generator) apply(function string, params []*typ, size int) string {
	if len(params) == 0 {
		return function
	}
	// A function that came with an argument usually gets the others in the same call.
	if inner, ok := strings.CutPrefix(function, "(v"); ok && strings.Count(inner, " ") == 1 && !g.oneIn(4) {
		function = "v" + strings.TrimSuffix(inner, ")")
	}
	return "(" + function + " " + strings.Join(each(params, func(t *typ) string { return g.expr(t, size/(len(params)+1)) }), " ") + ")"
}

func (g *generator) instance(v variable, with *typ) *typ {
	if v.param == nil {
		return v.typ
	}
	return v.typ.replace(v.param, with)
}

// use applies a variable to some of the arguments that it can take, and returns the type of that.
func (g *generator) use(v variable, size int) (string, *typ) {
	var params []*typ
	t := g.instance(v, g.typ(1))
	for ; t.name == "->" && !g.oneIn(8); t = t.args[1] {
		params = append(params, t.args[0])
	}
	return g.apply(v.name, params, size), t
}

// using returns an expression of a type that first uses a variable, and mostly prints what comes of it.
func (g *generator) using(v variable, t *typ, size int) string {
	defer g.nested()()
	value, u := g.use(v, size/2)
	name := g.bind(u)
	if g.oneIn(3) {
		return fmt.Sprintf("(let %s = %s in %s)", name, value, g.expr(t, size/2))
	}
	return fmt.Sprintf("(let %s = %s in print_int %s;\n  %s)", name, value, g.digest(name, u), g.expr(t, size/2))
}

// call returns a call that gives the type, or "" if no function in scope does.
func (g *generator) call(result *typ, size int) string {
	for _, i := range g.Perm(len(g.scope)) {
		v := g.scope[i]
		var params []*typ
		for t := g.instance(v, result); t.name == "->"; t = t.args[1] {
			if params = append(params, t.args[0]); t.args[1].equals(result) {
				return g.apply(v.name, params, size)
			}
		}
	}
	return ""
}
