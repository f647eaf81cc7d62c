package safegen

import "fmt"

// body writes a parameter and an expression that may run any number of times, so it destroys nothing around it.
func (g *generator) body(param *typ, result *typ) (name, text string) {
	defer func(n int) { g.scope = g.scope[:n] }(len(g.scope))
	for _, v := range g.scope {
		v.state = max(v.state, shared)
	}
	return g.bind(demand{typ: param}, false), g.expr(demand{typ: result})
}

// withFunction writes an expression with a lambda, a local function, a comprehension or a derived comparison. It may return "".
func (g *generator) withFunction(d demand) string {
	item := pick(g, g.pool)
	switch choice := g.IntN(4); {
	case d.own:
		return ""
	case d.typ == boolType && choice < 2 && len(g.current.variables) == 0:
		return fmt.Sprintf("(%s %s %s)", g.expr(demand{typ: item}), pick(g, []string{"==", "/=", "<", ">="}), g.expr(demand{typ: item}))
	case d.data == list && choice < 3:
		source := g.expr(demand{typ: list.of(item)})
		x, text := g.body(item, d.args[0])
		if choice == 0 {
			return fmt.Sprintf("[%s | %s <- %s]", text, x, source)
		}
		return fmt.Sprintf("(map (\\%s -> %s) %s)", x, text, source)
	case choice == 0:
		source, end := g.expr(demand{typ: list.of(item)}), g.expr(d)
		x, text := g.body(item, d.typ)
		return fmt.Sprintf("(foldr (const . (\\%s -> %s)) %s %s)", x, text, end, source)
	}
	name, argument := g.name("local"), g.expr(demand{typ: item})
	x, text := g.body(item, d.typ)
	return fmt.Sprintf("(let { %s %s = %s } in %[1]s %[4]s)", name, x, text, argument)
}
