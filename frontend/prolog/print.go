package prolog

import (
	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/lf"
)

var sentenceNames = [...]string{
	clauseSentence: "clause", ruleSentence: "grammar rule", querySentence: "query",
	directiveSentence: "directive", loadingSentence: "directive", declarationSentence: "declaration",
}

// String returns the tree with one node on a line. Lists and conjunctions are shown flat.
func (f *file) String() string {
	var p printer
	for _, s := range f.sentences {
		p.Line(0, "%s", sentenceNames[s.kind])
		for _, t := range []*term{s.head, s.body} {
			if t != nil {
				p.term(1, t)
			}
		}
	}
	return p.String()
}

type printer struct{ parsing.Outline }

func (p *printer) term(depth int, t *term) {
	children, tail := p.node(depth, t)
	for _, child := range children {
		p.term(depth+1, child)
	}
	if tail != nil {
		p.Line(depth+1, "tail")
		p.term(depth+2, tail)
	}
}

// node writes the line of a term, and returns what goes under it.
func (p *printer) node(depth int, t *term) (children []*term, tail *term) {
	switch {
	case t.kind == lf.Variable:
		p.Line(depth, "variable %s", t.variable.spelt)
	case t.kind == lf.Number:
		p.Line(depth, "number %d", t.value)
	case lf.IsLiteral(t.name):
		p.Line(depth, "%s %s", t.kindName(), spell(t.name))
	case t.isAtom():
		p.Line(depth, "atom %s", spell(t.name))
	case t.is(",", 2):
		p.Line(depth, "conjunction")
		goals, last := t.chain(",")
		return append(goals, last), nil
	case t.is(lf.Cons, 2):
		p.Line(depth, "list")
		if children, tail = t.chain(lf.Cons); tail.is(lf.Nil, 0) {
			tail = nil
		}
		return children, tail
	default:
		p.Line(depth, "compound %s", indicator(t.functor()))
	}
	return t.args, nil
}
