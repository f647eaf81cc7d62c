package safegen

import "slices"

// state is what may still be done with a variable. It only goes up along a path.
type state uint8

const (
	owned state = iota
	shared
	gone
)

type variable struct {
	name string
	*typ
	state
	smaller bool // it is a part of the first argument
}

func (g *generator) bind(d demand, smaller bool) string {
	v := &variable{g.name("v"), d.typ, shared, smaller}
	if d.own && d.data != nil {
		v.state = owned
	}
	g.scope = append(g.scope, v)
	return v.name
}

// variable picks one that suits, and may be used as asked unless the generator slips. It may return nil.
func (g *generator) variable(own bool, suits func(*variable) bool) *variable {
	slips := g.slip()
	found := slices.DeleteFunc(slices.Clone(g.scope), func(v *variable) bool {
		return !suits(v) || !slips && (v.state == gone || own && v.data != nil && v.state != owned)
	})
	if len(found) == 0 {
		return nil
	}
	v := found[max(g.IntN(len(found)), g.IntN(len(found)))]
	switch {
	case v.data == nil || slips:
	case own:
		v.state = gone
	default:
		v.state = shared
	}
	return v
}

func (g *generator) states() []state {
	return mapped(g.scope, func(v *variable) state { return v.state })
}

// branches writes alternatives that each start from the present states, and leaves the worst of their ends.
func (g *generator) branches(n int, branch func(i int) string) (texts []string) {
	before, after := g.states(), g.states()
	for i := range n {
		texts = append(texts, branch(i))
		g.scope = g.scope[:len(before)]
		for j, v := range g.scope {
			after[j], v.state = max(after[j], v.state), before[j]
		}
	}
	for j, v := range g.scope {
		v.state = after[j]
	}
	return texts
}

// cover returns writers of patterns that nearly always match every value between them. If bare is
// set, none has a ! at its top.
func (g *generator) cover(d demand, smaller, bare bool) (patterns []func() string) {
	for range g.IntN(3) * g.IntN(2) {
		patterns = append(patterns, func() string { return g.refutable(d, smaller, bare, 2) })
	}
	if d.data == nil {
		return append(patterns, func() string { return g.bind(d, false) })
	}
	for _, i := range g.Perm(len(d.data.constructors)) {
		if len(patterns) > 0 && !smaller && g.chance(5) {
			return append(patterns, func() string { return "_" })
		}
		if len(patterns) == 0 || !g.chance(100) {
			patterns = append(patterns, func() string {
				return g.constructorPattern(d, d.data.constructors[i], bare, func(field demand) string { return g.irrefutable(field, smaller) })
			})
		}
	}
	return patterns
}

func (g *generator) constructorPattern(d demand, c constructor, bare bool, field func(demand) string) string {
	return applied(c.name, mapped(d.fields(c), func(t *typ) string { return field(demand{t, d.own}) })) + bang(d.own && !bare)
}

func (g *generator) irrefutable(d demand, smaller bool) string {
	switch {
	case d.name == tupleName && g.chance(3):
		return g.constructorPattern(d, d.data.constructors[0], g.chance(4), func(field demand) string { return g.irrefutable(field, smaller) })
	case !d.isVariable() && g.chance(12):
		return "_"
	}
	return g.bind(d, smaller)
}

func (g *generator) refutable(d demand, smaller, bare bool, depth int) string {
	switch {
	case d.typ == intType:
		return pick(g, []string{"0", "1", "2", "(-1)"})
	case d.typ == boolType:
		return pick(g, []string{"True", "False"})
	case d.data == nil:
		return g.bind(d, false)
	}
	return g.constructorPattern(d, pick(g, d.data.constructors), bare, func(field demand) string {
		if depth > 0 && g.chance(2) {
			return g.refutable(field, smaller, g.chance(4), depth-1)
		}
		return g.irrefutable(field, smaller)
	})
}
