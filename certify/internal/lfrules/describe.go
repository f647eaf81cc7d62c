package lfrules

import (
	"cmp"
	"strings"

	"github.com/certc/certc/ir/lf"
)

// shownParts bounds what a message shows of a term, which may be huge or cyclic.
const shownParts = 40

var elided = lf.Var("...")

func (n *Node) term(budget *int) *lf.Term {
	root := n.root()
	switch *budget--; {
	case *budget < 0:
		return elided
	case root.shape == nil:
		return lf.Var(clip(cmp.Or(root.Name, n.Name, "_")))
	case root.shape.Arity < 0:
		return lf.Int(root.shape.number)
	}
	return lf.Apply(clip(root.shape.Name), shown(root.shape.args, budget)...)
}

func shown(nodes []*Node, budget *int) (terms []*lf.Term) {
	for _, n := range nodes {
		if terms = append(terms, n.term(budget)); *budget < -1 {
			break
		}
	}
	return terms
}

func clip(text string) string {
	const most = 100
	if len(text) > most {
		return strings.ToValidUTF8(text[:most], "") + "..."
	}
	return text
}

// String shows the term with what is known of its variables.
func (n *Node) String() string {
	budget := shownParts
	return n.term(&budget).String()
}

func (f Fact) String() string {
	budget := shownParts
	return lf.Proposition{Name: clip(f.Name), At: f.At, Args: shown(f.Args, &budget)}.String()
}

// brief names a proof by its head.
func brief(m *lf.Term) string {
	head := *m
	head.Args = nil
	return head.String()
}

// Proofs describes the newest proofs in scope.
func (c *Context) Proofs() (lines []string) {
	for _, name := range c.names[max(len(c.names)-shownParts, 0):] {
		if proof := c.scope[name].proof; proof != nil {
			lines = append(lines, clip(name)+": "+proof.String())
		}
	}
	return lines
}
