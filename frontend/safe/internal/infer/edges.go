package infer

import (
	"slices"

	"github.com/certc/certc/ir/core"
)

// edgeSteps is the price of an edge, which takes memory as well as time.
const edgeSteps = 16

// variable is a variable in the sharing graph.
type variable struct {
	name    string
	typ     *core.Type
	nodes   []node // its top and then its layers, or none if it has no layers
	param   int    // its position, or -1 if it is no parameter
	lastUse int    // by the analysis's clock; after that it is no part of the graph
	bound   bool   // its edges are in the graph
	lost    *loss  // why it can no longer be used on this path

	// A temporary is described by the expression that it names, or the value that it is a field of.
	value core.Expr
	whole *variable
}

func (v *variable) top() *node        { return &v.nodes[0] }
func (v *variable) layer(i int) *node { return &v.nodes[i+1] }

// withTop returns the nodes that a signature means by a layer.
func (v *variable) withTop(layer int) []*node {
	if layer == 0 {
		return []*node{v.top(), v.layer(0)}
	}
	return []*node{v.layer(layer)}
}

type node struct {
	owner *variable
	layer int // 0 for a top as well
	// edges are only collected until the owner is bound. So one branch of a let's value does not see another's.
	edges []edge
	stamp int // says that the node was met in the current search

	// For one expression: where a new node comes from, and the new nodes that come from an operand's node.
	sources, heirs []source
}

func (n *node) isTop() bool { return n == n.owner.top() }

type edge struct {
	to  *node
	why *reason
}

// source says that a new node may have the cells of a node of an operand.
type source struct {
	heir, from *node
	operand    int
	why        *reason
}

// neighbours returns n's edges, after forgetting those to variables that are past their last use.
func (a *analysis) neighbours(n *node) []edge {
	a.spend(a.f, 1+len(n.edges))
	n.edges = slices.DeleteFunc(n.edges, func(e edge) bool { return e.to.owner.lastUse < a.clock })
	return n.edges
}

// derive gives new nodes the edges that follow from their sources.
func (a *analysis) derive(sources []source) {
	var heirs []*node
	for _, s := range sources {
		if s.heir.owner.lastUse <= a.clock {
			continue
		}
		if s.heir.sources == nil {
			heirs = append(heirs, s.heir)
		}
		s.heir.sources, s.from.heirs = append(s.heir.sources, s), append(s.from.heirs, s)
	}
	for _, n := range heirs {
		a.stamp++
		for _, s := range n.sources {
			a.connect(n, s.from, s.why, nil, nil)
			for _, other := range s.from.heirs {
				if other.operand != s.operand {
					a.connect(n, other.heir, s.why, nil, other.why)
				}
			}
			a.spend(a.f, len(s.from.heirs))
			for _, e := range a.neighbours(s.from) {
				a.connect(n, e.to, s.why, e.why, nil)
				for _, other := range e.to.heirs {
					a.connect(n, other.heir, s.why, e.why, other.why)
				}
				a.spend(a.f, len(e.to.heirs))
			}
		}
	}
	for _, s := range sources {
		s.heir.sources, s.from.heirs = nil, nil
	}
}

// connect gives a new node an edge, unless it is needless or the current search has found it already.
func (a *analysis) connect(n, to *node, first, middle, last *reason) {
	if to.stamp == a.stamp || to.owner.lastUse <= a.clock || n.owner == to.owner && (n.isTop() || to.isTop()) {
		return
	}
	a.spend(a.f, edgeSteps)
	to.stamp = a.stamp
	n.edges = append(n.edges, edge{to, chain(first, chain(middle, last))})
}

// bind puts new variables in the graph. An edge between two new nodes has been collected at both ends.
func (a *analysis) bind(variables ...*variable) {
	for _, v := range variables {
		for i := range v.nodes {
			n := &v.nodes[i]
			a.stamp++
			n.edges = slices.DeleteFunc(a.neighbours(n), func(e edge) bool {
				seen := e.to.stamp == a.stamp
				e.to.stamp = a.stamp
				return seen
			})
			for _, e := range n.edges {
				if e.to.owner.bound {
					e.to.edges = append(e.to.edges, edge{n, e.why})
				}
			}
		}
	}
	for _, v := range variables {
		v.bound = true
	}
}
