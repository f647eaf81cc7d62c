package parsing

import (
	"iter"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/ir/limit"
)

// tree lists the rules in the order they were entered, so the descendants of one follow it.
type tree struct {
	in    *stream
	nodes []node
}

type node struct {
	rule, level int16
	from, to    int32 // its tokens
	end         int32 // the first node that is not its descendant
}

// Node is one use of a rule. Tokens are not nodes: they are reached by their index in the file.
type Node struct {
	tree  *tree
	index int32
}

func (n Node) node() *node { return &n.tree.nodes[n.index] }

// Rule returns the rule's number in the generated parser.
func (n Node) Rule() int { return int(n.node().rule) }

// Depth returns how deep the node is nested. The outermost rule that nests is at depth 0.
func (n Node) Depth() int { return int(n.node().level) - 1 }

// Span returns the index of the node's first token, and of the one after its last.
func (n Node) Span() (from, to int) { return int(n.node().from), int(n.node().to) }

// First returns the node's first token.
func (n Node) First() Token { return n.Token(int(n.node().from)) }

// Token returns the token of the file that has this index.
func (n Node) Token(index int) Token { return *n.tree.in.at(index) }

// Children yields the rules that the node used directly, in order.
func (n Node) Children() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		nodes := n.tree.nodes
		for i := n.index + 1; i < nodes[n.index].end; i = nodes[i].end {
			if !yield(Node{n.tree, i}) {
				return
			}
		}
	}
}

// Child returns child i, which must exist, in time proportional to i.
func (n Node) Child(i int) Node {
	at := n.index + 1
	for range i {
		at = n.tree.nodes[at].end
	}
	return Node{n.tree, at}
}

// Count returns how many of the node's children use the rule.
func (n Node) Count(rule int) int {
	count := 0
	for child := range n.Children() {
		if child.Rule() == rule {
			count++
		}
	}
	return count
}

// Map converts each of the node's children that uses the rule. It returns nil if there is none.
func Map[T any](n Node, rule int, convert func(Node) T) []T {
	count := n.Count(rule)
	if count == 0 {
		return nil
	}
	converted := make([]T, 0, count)
	for child := range n.Children() {
		if child.Rule() == rule {
			converted = append(converted, convert(child))
		}
	}
	return converted
}

// recorder listens to the parser, builds the tree and bounds its depth.
type recorder struct {
	antlr.BaseParseTreeListener
	*tree
	each  func(Node) // if set, it takes the children of the root, which are not kept
	nests []bool     // by rule
	open  []int32
	level int16
}

func (r *recorder) EnterEveryRule(ctx antlr.ParserRuleContext) {
	rule := ctx.GetRuleIndex()
	if r.nests[rule] {
		if r.level++; r.level-1 > limit.Nesting {
			panic(&overflow{r.in.at(r.in.index).Pos})
		}
	}
	if len(r.nodes) == cap(r.nodes) {
		// append would grow a long slice by only a quarter, and copy it four times as often.
		r.nodes = slices.Grow(r.nodes, len(r.nodes)+chunkSize)
	}
	r.open = append(r.open, int32(len(r.nodes)))
	r.nodes = append(r.nodes, node{rule: int16(rule), level: r.level, from: int32(r.in.index)})
}

func (r *recorder) ExitEveryRule(antlr.ParserRuleContext) {
	n := &r.nodes[r.open[len(r.open)-1]]
	r.open = r.open[:len(r.open)-1]
	n.to, n.end = int32(r.in.index), int32(len(r.nodes))
	if r.nests[n.rule] {
		r.level--
	}
	if r.each != nil && len(r.open) == 1 {
		r.each(Node{r.tree, 1})
		r.nodes = r.nodes[:1]
		r.in.forget()
	}
}
