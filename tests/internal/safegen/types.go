package safegen

import (
	"fmt"
	"strings"
)

// typ is Int, Bool, a variable, or a datatype with its arguments. Two are equal if their texts are.
type typ struct {
	name string
	data *datatype
	args []*typ
}

// datatype has a first constructor whose fields are basic or parameters, so a value can always be finished.
type datatype struct {
	name         string
	params       []*typ
	constructors []constructor
}

type constructor struct {
	name   string
	fields []*typ
}

const tupleName = ","

var (
	intType, boolType = &typ{name: "Int"}, &typ{name: "Bool"}
	varA, varB, varC  = &typ{name: "a"}, &typ{name: "b"}, &typ{name: "c"}

	list = func() *datatype {
		d := &datatype{name: "[]", params: []*typ{varA}}
		d.constructors = []constructor{{name: "[]"}, {":", []*typ{varA, d.of(varA)}}}
		return d
	}()
	pair, triple = tuple(varA, varB), tuple(varA, varB, varC)
)

func tuple(params ...*typ) *datatype {
	return &datatype{tupleName, params, []constructor{{tupleName, params}}}
}

func (d *datatype) of(args ...*typ) *typ { return &typ{d.name, d, args} }

func (t *typ) isBasic() bool      { return t == intType || t == boolType }
func (t *typ) isVariable() bool   { return t.data == nil && !t.isBasic() }
func (t *typ) equals(u *typ) bool { return t.String() == u.String() }

func (t *typ) String() string {
	args := mapped(t.args, (*typ).String)
	if t.data == list {
		return "[" + args[0] + "]"
	}
	return applied(t.name, args)
}

// applied writes a name with its arguments, as a type, a pattern or an expression that needs no more parentheses.
func applied(name string, args []string) string {
	switch {
	case len(args) == 0:
		return name
	case name == tupleName:
		return "(" + strings.Join(args, ", ") + ")"
	case name == ":" || name == "++":
		return "(" + args[0] + " " + name + " " + args[1] + ")"
	}
	return "(" + name + " " + strings.Join(args, " ") + ")"
}

type substitution map[*typ]*typ

func (s substitution) apply(t *typ) *typ {
	switch {
	case s[t] != nil:
		return s[t]
	case t.data == nil:
		return t
	}
	return t.data.of(mapped(t.args, s.apply)...)
}

// match extends the substitution so that it turns the general type into the other, if it can.
func (s substitution) match(general, t *typ) bool {
	if general.isVariable() {
		if s[general] == nil {
			s[general] = t
		}
		return s[general].equals(t)
	}
	if general.name != t.name || general.data != t.data {
		return false
	}
	for i, arg := range general.args {
		if !s.match(arg, t.args[i]) {
			return false
		}
	}
	return true
}

func (t *typ) fields(c constructor) []*typ {
	s := substitution{}
	s.match(t.data.of(t.data.params...), t)
	return mapped(c.fields, s.apply)
}

// declareTypes writes a tree, and random datatypes that may mention one another.
func (g *generator) declareTypes() {
	tree := &datatype{name: "Tree", params: []*typ{varA}}
	tree.constructors = []constructor{{name: "Empty"}, {"Node", []*typ{tree.of(varA), varA, tree.of(varA)}}}
	params := []*typ{varA}[:g.IntN(2)]
	group := repeat(g.IntN(3), func() *datatype { return &datatype{name: g.name("T"), params: params} })
	for _, d := range group {
		simple := append([]*typ{intType, boolType}, params...)
		self, other := d.of(params...), pick(g, group).of(params...)
		fields := append([]*typ{self, self, self, other, other, list.of(pick(g, simple)), list.of(other), pair.of(intType, self)}, simple...)
		d.constructors = []constructor{{g.name("C"), repeat(g.IntN(2), func() *typ { return pick(g, simple) })}}
		for range g.IntN(4) {
			d.constructors = append(d.constructors, constructor{g.name("C"), repeat(g.IntN(4)+g.rarely(6), func() *typ {
				return pick(g, pick(g, [][]*typ{simple, fields, fields}))
			})})
		}
	}
	g.datatypes = append(group, tree)
	for _, d := range g.datatypes {
		forms := mapped(d.constructors, func(c constructor) string { return bare(applied(c.name, mapped(c.fields, (*typ).String))) })
		fmt.Fprintf(&g.out, "data %s = %s\n", bare(d.of(d.params...).String()), strings.Join(forms, " | "))
	}
	g.datatypes = append(g.datatypes, list, list, list, pair, pair, triple)
	g.pool = []*typ{intType, intType, boolType, list.of(intType)}
	for range 1 + g.IntN(3) {
		g.pool = append(g.pool, g.compound(g.pool))
	}
}

func bare(text string) string {
	if text[0] == '(' {
		return text[1 : len(text)-1]
	}
	return text
}

func (g *generator) compound(parts []*typ) *typ {
	d := pick(g, g.datatypes)
	return d.of(repeat(len(d.params), func() *typ { return pick(g, parts) })...)
}
