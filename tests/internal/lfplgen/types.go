package lfplgen

import (
	"fmt"
	"slices"
	"strings"
)

type typ struct {
	text         string
	linear       bool
	parts        []*typ // of a tuple, the last of which is no tuple
	constructors []constructor
	isList       bool
}

// constructor lists its diamonds among its arguments. The first of a type needs none.
type constructor struct {
	name string
	args []*typ
}

var (
	integer = &typ{text: "int"}
	diamond = &typ{text: "<>", linear: true}
)

func isLinear(t *typ) bool { return t.linear }

func (t *typ) isRecursive() bool {
	return slices.ContainsFunc(t.constructors, func(c constructor) bool { return slices.Contains(c.args, t) })
}

func list(item *typ) *typ {
	t := &typ{text: "list(" + item.text + ")", linear: true, isList: true}
	t.constructors = []constructor{{"nil", nil}, {"cons", []*typ{diamond, item, t}}}
	return t
}

func tree(label *typ) *typ {
	t := &typ{text: "tree(" + label.text + ")", linear: true}
	t.constructors = []constructor{{"leaf", []*typ{label}}, {"node", []*typ{diamond, diamond, label, t, t}}}
	return t
}

func sum(left, right *typ) *typ {
	return &typ{
		text: "(" + left.text + " + " + right.text + ")", linear: left.linear || right.linear,
		constructors: []constructor{{"inl", []*typ{left}}, {"inr", []*typ{right}}},
	}
}

func tuple(parts ...*typ) *typ {
	if last := parts[len(parts)-1]; last.parts != nil {
		parts = slices.Concat(parts[:len(parts)-1], last.parts)
	}
	return &typ{text: "(" + texts(parts, " * ") + ")", linear: slices.ContainsFunc(parts, isLinear), parts: parts}
}

func texts(types []*typ, separator string) string {
	return strings.Join(each(types, func(t *typ) string { return t.text }), separator)
}

// declareTypes fills the pool with types that can be made without a diamond.
func (g *generator) declareTypes() {
	g.pool = []*typ{integer, integer, list(integer)}
	orDiamond := func() *typ {
		if g.chance(6) {
			return diamond
		}
		return g.anyType()
	}
	for i := range 2 + g.IntN(6) {
		var t *typ
		switch g.IntN(11) {
		case 0:
			t = list(orDiamond())
		case 1:
			t = tree(g.anyType())
		case 2:
			t = sum(g.anyType(), orDiamond())
		case 3:
			t = tuple(repeat(2+g.IntN(2), g.anyType)...)
		case 4:
			t = tuple(append(repeat(4+g.IntN(16), func() *typ { return integer }), g.anyType())...)
		case 5:
			item := g.anyType()
			t = &typ{text: "option(" + item.text + ")", linear: item.linear, constructors: []constructor{{"None", nil}, {"Some", []*typ{item}}}}
		case 6:
			a, b := g.anyType(), g.anyType()
			t = &typ{text: "rope(" + a.text + ", " + b.text + ")", linear: true}
			t.constructors = []constructor{{"End", nil}, {"Knot", []*typ{diamond, a, t, b}}}
		default:
			t = g.datatype(i)
		}
		if len(t.text) < 300 {
			g.pool = append(g.pool, t)
		}
	}
}

func (g *generator) datatype(n int) *typ {
	t := &typ{text: fmt.Sprintf("data%d", n)}
	recursive, enumeration := g.chance(2), g.chance(4)
	count := 1 + g.IntN(4) + 6*g.IntN(2)*g.IntN(2)
	if recursive {
		count++
	}
	var declared []string
	for i := range count {
		c := constructor{name: fmt.Sprintf("C%d_%d", n, i)}
		if !(recursive && i == 0 || !recursive && enumeration || g.chance(4)) {
			c.args = repeat(1+g.IntN(3), g.anyType)
		}
		if recursive && (i == 1 || c.args != nil && g.chance(2)) {
			for range 1 + g.IntN(2) {
				c.args = slices.Insert(c.args, g.IntN(len(c.args)+1), t)
			}
		}
		declared = append(declared, applied(c.name, each(c.args, func(t *typ) string { return t.text })))
		if recursive && c.args != nil {
			c.args = slices.Insert(c.args, 0, diamond)
		}
		t.constructors = append(t.constructors, c)
		t.linear = t.linear || slices.ContainsFunc(c.args, isLinear)
	}
	fmt.Fprintf(&g.out, "datatype %s = %s\n", t.text, strings.Join(declared, " | "))
	return t
}

// literal returns an input of a type.
func (g *generator) literal(t *typ, depth int) string {
	inner := func(t *typ) string { return g.literal(t, depth-1) }
	switch {
	case t == integer:
		return g.number()
	case t == diamond:
		return "<>"
	case t.parts != nil:
		return applied("", each(t.parts, inner))
	case t.isList:
		item := t.constructors[1].args[1]
		if n := g.IntN(6); item == integer && g.chance(3) {
			return fmt.Sprintf("[%d..%d]", n-2, g.IntN(9))
		} else if depth > 0 && g.chance(4) {
			return fmt.Sprintf("[%s; %d]", inner(item), n)
		}
		return "[" + strings.Join(repeat(g.IntN(1+2*max(depth, 0)), func() string { return inner(item) }), ", ") + "]"
	}
	c := t.constructors[0]
	if depth > 0 && !g.chance(5) {
		c = t.constructors[len(t.constructors)-1-g.IntN(max(len(t.constructors)-1, 1))]
	}
	fields := c.args
	for c.name != "inr" && len(fields) > 0 && fields[0] == diamond {
		fields = fields[1:]
	}
	return applied(c.name, each(fields, inner))
}
