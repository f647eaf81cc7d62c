package corecheck

import (
	"slices"

	"github.com/certc/certc/ir/core"
)

// variable has a node for its top cell and then one for each layer, or none if it has no layer.
type variable struct {
	name    string
	typ     *core.Type
	nodes   []*node
	param   int // or -1
	lastUse int
	lost    *loss
}

// node is some of a variable's cells. It has an edge to each node that may have one of them too, and to
// itself if two paths from the variable may lead to one.
type node struct {
	*variable
	index int
	edges []*node
}

const top = 0

func nodeOf(layer int) int  { return layer + 1 }
func layerOf(index int) int { return max(index-1, 0) }

// nodesOf returns the nodes that make up a layer.
func nodesOf(layer int) []int {
	if layer == 0 {
		return []int{top, nodeOf(0)}
	}
	return []int{nodeOf(layer)}
}

// graph is the state of sharing in a function. Expressions are numbered in the order of checking, which
// on each path is that of running, so a variable that no later one uses can be forgotten.
type graph struct {
	clock    int
	lastUses map[string]int
	losses   []*variable

	// What the signature declares.
	destroys map[core.Layer]bool
	reaches  map[core.Flow]bool
	shares   map[[2]int]bool
}

func set[T comparable](items []T) map[T]bool {
	members := make(map[T]bool, len(items))
	for _, item := range items {
		members[item] = true
	}
	return members
}

func (c *Checker) startGraph(f *core.Function) {
	c.graph = graph{lastUses: map[string]int{}, destroys: set(f.Destroys), reaches: set(f.Reaches), shares: set(f.Shares)}
	for e := range f.Body.Exprs() {
		c.clock++
		for _, a := range core.Operands(e) {
			c.lastUses[a.Name] = c.clock
		}
	}
	c.clock = 0
}

func (c *Checker) newVariable(name string, t *core.Type) *variable {
	v := &variable{name: name, typ: t, param: -1, lastUse: c.lastUses[name]}
	c.Spend(24 + len(name)/8)
	c.Borrow(128)
	if layers := c.layers(t); layers > 0 {
		c.Borrow(48 * (layers + 1))
		nodes := make([]node, layers+1)
		v.nodes = make([]*node, len(nodes))
		for i := range nodes {
			nodes[i], v.nodes[i] = node{variable: v, index: i}, &nodes[i]
		}
	}
	return v
}

// neighbours drops the edges that no longer matter. docs/svm.md has the lemma that allows it.
func (c *Checker) neighbours(n *node) []*node {
	c.Spend(1 + len(n.edges))
	n.edges = slices.DeleteFunc(n.edges, func(o *node) bool { return o.variable != n.variable && !c.matters(o.variable) })
	return n.edges
}

func (c *Checker) matters(v *variable) bool { return v.param >= 0 || v.lastUse >= c.clock }

// source says that a new node, known by its number, may have cells of a node of an operand.
type source struct {
	*node
	operand, target int
}

// derived is the edges of new nodes: to old ones, and among themselves.
type derived struct {
	outer []link
	inner [][2]int
}

type link struct {
	target int
	*node
}

func (d *derived) add(more derived) {
	d.outer, d.inner = append(d.outer, more.outer...), append(d.inner, more.inner...)
}

// derive gives a new node an edge to its sources and their neighbours. Two get one between them if their
// sources may lead to one cell by different paths.
func (c *Checker) derive(sources []source) (d derived) {
	uses := map[*node][]source{}
	for _, s := range sources {
		uses[s.node] = append(uses[s.node], s)
	}
	linked, paired, before := map[link]bool{}, map[[2]int]bool{}, c.scratch
	c.Spend(8 * len(sources))
	for _, s := range sources {
		relate := func(o *node, differentPath func(source) bool) {
			if l := (link{s.target, o}); !linked[l] {
				linked[l], d.outer = true, append(d.outer, l)
				c.Borrow(64)
			}
			c.Spend(12 + 4*len(uses[o]))
			for _, t := range uses[o] {
				if pair := [2]int{s.target, t.target}; s.target <= t.target && differentPath(t) && !paired[pair] {
					paired[pair], d.inner = true, append(d.inner, pair)
					c.Borrow(64)
				}
			}
		}
		relate(s.node, func(t source) bool { return t.operand != s.operand })
		for _, o := range c.neighbours(s.node) {
			relate(o, func(source) bool { return true })
		}
	}
	c.Borrow((before - c.scratch) * 3 / 4) // the maps go
	return d
}

func (c *Checker) alias(v *variable) derived {
	sources := make([]source, len(v.nodes))
	for i, n := range v.nodes {
		sources[i] = source{n, 0, i}
	}
	return c.derive(sources)
}

// result derives the value of a call from its arguments, as the callee declares.
func (c *Checker) result(s *core.Signature, operands []*variable, params [][]span, result []span) derived {
	var sources []source
	for _, f := range s.Reaches {
		c.Spend(1)
		c.pairs(result[f.To], params[f.From.Param][f.From.Index], func(to, from int) {
			for _, target := range nodesOf(to) {
				for _, n := range nodesOf(from) {
					sources = append(sources, source{operands[f.From.Param].nodes[n], f.From.Param, target})
				}
			}
		})
	}
	d := c.derive(sources)
	for _, pair := range s.Shares {
		c.Spend(1)
		c.pairs(result[pair[0]], result[pair[1]], func(i, j int) { d.inner = append(d.inner, [2]int{nodeOf(i), nodeOf(j)}) })
	}
	return d
}

// install adds the edges of new nodes. Data has no cycles, so a top shares nothing with its own variable.
func (c *Checker) install(nodes []*node, d derived) {
	added := map[[2]*node]bool{}
	connect := func(a, b *node) {
		if c.Spend(12); added[[2]*node{a, b}] {
			return
		}
		c.Borrow(16)
		added[[2]*node{a, b}], a.edges = true, append(a.edges, b)
		if a != b {
			b.edges = append(b.edges, a)
		}
	}
	for _, l := range d.outer {
		if c.matters(l.variable) {
			connect(nodes[l.target], l.node)
		}
	}
	for _, pair := range d.inner {
		if a, b := nodes[pair[0]], nodes[pair[1]]; a.variable != b.variable || a.index != top && b.index != top {
			connect(a, b)
		}
	}
}

// requireDeclared checks the edges of a function's result against its signature.
func (c *Checker) requireDeclared(d derived) {
	c.Rule = "sharing"
	for _, l := range d.outer {
		if f := (core.Flow{To: layerOf(l.target), From: core.Layer{Param: l.param, Index: layerOf(l.index)}}); l.param >= 0 && !c.reaches[f] {
			c.Reject("the result may have cells of %s, but the signature lacks `reaches %d <- %[1]s.%[3]d`", l.name, f.To, f.From.Index)
		}
	}
	for _, pair := range d.inner {
		a, b := layerOf(min(pair[0], pair[1])), layerOf(max(pair[0], pair[1]))
		if pair[0] != top && !c.shares[[2]int{a, b}] {
			c.Reject("two paths in the result may lead to one cell, but the signature lacks `shares %d ~ %d`", a, b)
		}
	}
}
