// Package safegen writes random Safe programs that are well typed and that end.
//
// It keeps a rough account of which variables own their cells, and destroys only those. Some
// programs break that rule now and then, so they lie on both sides of what is safe.
package safegen

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

type generator struct {
	*rand.Rand
	out       strings.Builder
	datatypes []*datatype
	pool      []*typ      // the types that the current function works with
	callable  []*function // at any instance
	looping   []*function // those that can be called here with less fuel
	current   *function
	scope     []*variable
	slips     int // one choice in so many ignores ownership; 0 for none
	names     int
	budget    int
}

// recursion is why a function ends.
type recursion uint8

const (
	none       recursion = iota
	structural           // it calls itself on a part of its first argument
	fuelled              // its first argument is an integer that goes towards an end
)

type function struct {
	name   string
	params []demand
	result demand
	recursion
	counter
	variables []*typ
}

// counter says how fuel goes on, and when it is spent. Without a test it is spent at 0.
type counter struct{ next, spent string }

var counters = []counter{
	{"(fuel - 1)", ""}, {"(fuel - 1)", "fuel <= 0"}, {"(fuel - 2)", "fuel < 1"}, {"(fuel `div` 2)", "fuel < 1"}, {"(fuel - 1)", "not (fuel > 1)"},
	{"(fuel + 1)", "fuel == 4"}, {"(fuel + 2)", "fuel > 4"}, {"(fuel + 1)", "fuel + 1 > 4"}, {"(fuel - 1)", "fuel < 0 || fuel > 6"},
}

// demand is a type, and whether nothing else may lead to the value's cells.
type demand struct {
	*typ
	own bool
}

const library = `
glue []! ys = ys
glue (x:xs)! ys = x : glue xs ys
turn []! ys = ys
turn (x:xs)! ys = turn xs (x : ys)
halve []! = ([], [])
halve (x:xs)! = case! halve xs of
  (ys, zs) -> (x : zs, ys)
twice x = (x, x)
same x = x
`

func libraryFunctions() []*function {
	as := list.of(varA)
	own, shared := demand{as, true}, demand{as, false}
	declare := func(name string, result demand, params ...demand) *function {
		return &function{name: name, params: params, result: result, variables: []*typ{varA, varB}}
	}
	return []*function{
		declare("glue", own, own, own), declare("glue", shared, own, shared), declare("turn", own, own, own),
		declare("halve", demand{pair.of(as, as), true}, own),
		declare("twice", demand{typ: pair.of(varA, varA)}, demand{typ: varA}),
		declare("same", demand{varA, true}, demand{varA, true}),
		declare("++", shared, shared, shared), declare("reverse", own, shared), declare("length", demand{typ: intType}, shared),
		declare("fst", demand{typ: varA}, demand{typ: pair.of(varA, varB)}),
	}
}

// Program returns the source for a seed.
func Program(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), callable: libraryFunctions()}
	g.slips = pick(g, []int{0, 0, 4, 12, 30})
	g.declareTypes()
	g.out.WriteString(library)
	ground, defined := g.pool, []*function(nil)
	for range 1 + g.IntN(3) {
		var variables []*typ
		if g.pool = slices.Clone(ground); g.chance(3) {
			variables = []*typ{varA, varB}[:1+g.IntN(2)]
			g.pool = append(g.pool[:3], varA, g.compound(variables), g.compound(append([]*typ{list.of(varA)}, variables...)))
		}
		kind := pick(g, []recursion{none, structural, structural, fuelled})
		group := []*function{g.declare(kind, variables)}
		if kind == fuelled && g.chance(2) {
			group = append(group, g.declare(kind, variables))
		}
		counts := pick(g, counters)
		for _, f := range group {
			f.counter = counts
		}
		for _, f := range group {
			g.define(f, group)
		}
		defined = append(defined, group...)
		g.callable = slices.Concat(g.callable, group, group, group)
	}
	g.pool = ground
	g.main(defined)
	return g.out.String()
}

// declare gives a function a parameter of each type variable, so that it can make a value of any type.
func (g *generator) declare(kind recursion, variables []*typ) *function {
	f := &function{name: g.name("f"), result: g.anyDemand(), recursion: kind, variables: variables}
	switch kind {
	case fuelled:
		f.params = []demand{{typ: intType}}
	case structural:
		f.params = []demand{g.anyDemand()}
		for f.params[0].data == nil || f.params[0].name == tupleName {
			f.params[0].typ = g.compound(g.pool)
		}
		if g.chance(2) {
			f.result.typ = f.params[0].typ
		}
	}
	f.params = append(f.params, repeat(g.IntN(4)+g.rarely(12), g.anyDemand)...)
	for _, v := range variables {
		f.params = append(f.params, demand{typ: v})
	}
	return f
}

func (g *generator) anyDemand() demand {
	t := pick(g, g.pool)
	return demand{t, t.data != nil && !g.chance(3)}
}

func (g *generator) define(f *function, group []*function) {
	g.current, g.looping, g.scope = f, nil, nil
	if g.out.WriteByte('\n'); g.chance(2) {
		types := mapped(f.params, func(p demand) string { return p.String() + bang(p.own) })
		fmt.Fprintf(&g.out, "%s :: %s\n", f.name, strings.Join(append(types, f.result.String()), " -> "))
	}
	switch {
	case len(f.params) == 0:
		g.equation(f, nil)
	case f.recursion == fuelled:
		fuel := func() string {
			g.scope = append(g.scope, &variable{name: "fuel", typ: intType})
			return "fuel"
		}
		if f.spent == "" {
			g.equation(f, func() string { return "0" })
		} else {
			g.scope, g.budget = nil, 4
			head := append([]string{f.name, fuel()}, mapped(f.params[1:], func(p demand) string { return g.irrefutable(p, false) })...)
			fmt.Fprintf(&g.out, "%s | %s = %s\n", strings.Join(head, " "), f.spent, indent(g.expr(f.result)))
		}
		g.looping = group
		g.equation(f, fuel)
	default:
		for _, first := range g.cover(f.params[0], f.recursion == structural, g.chance(4)) {
			g.equation(f, first)
		}
	}
}

// equation takes the writer of the first parameter's pattern. The other patterns match anything.
func (g *generator) equation(f *function, first func() string) {
	g.scope, g.budget = nil, 3+g.IntN(12)
	g.out.WriteString(f.name)
	for i, p := range f.params {
		if i == 0 {
			g.out.WriteString(" " + first())
		} else {
			g.out.WriteString(" " + g.irrefutable(p, false))
		}
	}
	where := ""
	if g.chance(4) {
		where = "\n  where" + indent(indent(g.bindings()))
	}
	g.out.WriteString(indent(g.guarded(f.result, "=")) + where + "\n")
}

// main calls each function, and prints much of what is still there.
func (g *generator) main(functions []*function) {
	g.current, g.looping, g.scope = &function{}, nil, nil
	var bindings string
	for _, f := range append(functions, pick(g, functions)) {
		s := g.instance(f, substitution{})
		for _, p := range f.params {
			if g.budget = 4; p.data != nil && g.chance(2) {
				d := demand{s.apply(p.typ), true}
				bindings += g.binding(d, g.construct(d))
			}
		}
		if g.budget = 8; g.chance(2) {
			bindings += g.bindings()
		}
		g.budget = 4
		bindings += g.binding(demand{s.apply(f.result.typ), f.result.own}, g.call(f, s))
	}
	shown := []string{"0", "()"}
	for _, v := range g.scope {
		if v.state != gone && !g.chance(4) || g.chance(3) && g.slip() {
			shown = append(shown, v.name)
		}
	}
	fmt.Fprintf(&g.out, "\nmain = %s\n  where%s\n", applied(tupleName, shown), indent(indent(bindings)))
}

func (g *generator) chance(n int) bool { return g.IntN(n) == 0 }
func (g *generator) slip() bool        { return g.slips > 0 && g.chance(g.slips) }

func (g *generator) rarely(n int) int {
	if g.chance(8) {
		return n
	}
	return 0
}

func (g *generator) name(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

func bang(destroys bool) string {
	if destroys {
		return "!"
	}
	return ""
}

func indent(text string) string { return strings.ReplaceAll(text, "\n", "\n  ") }

func pick[T any](g *generator, items []T) T { return items[g.IntN(len(items))] }

func repeat[T any](n int, item func() T) (items []T) {
	for range n {
		items = append(items, item())
	}
	return items
}

func mapped[T, U any](items []T, f func(T) U) (results []U) {
	for _, item := range items {
		results = append(results, f(item))
	}
	return results
}
