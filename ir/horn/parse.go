package horn

import (
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/lfread"
	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/lf"
)

type parser struct {
	lfread.Reader
	program *Program
}

// Parse reads the text form.
func Parse(section cert.Section) (program *Program, err error) {
	defer diag.Catch(&err)
	p := parser{lfread.Reader{Scanner: scan.New(section), Notation: lf.Bracketed}, &Program{}}
	for p.Kind != scan.End {
		switch {
		case p.Operator(&p.program.Data):
			continue
		case p.Text == "?" || p.Text == ":-":
			p.query()
		case p.AtDeclaration():
			p.declaration()
		default:
			p.clause()
		}
		p.Expect(".")
	}
	return p.program, nil
}

func (p *parser) declaration() {
	if f := p.Declaration(&p.program.Data); f != nil {
		predicate := &Predicate{Family: *f}
		predicate.Library = p.Accept("library")
		predicate.Transparent = p.Accept("transparent")
		p.program.Predicates = append(p.program.Predicates, predicate)
	}
}

func (p *parser) query() {
	q := lf.Query{Pos: p.Pos}
	if q.Directive = p.Accept(":-"); !q.Directive {
		p.Expect("?")
		p.Expect("-")
	}
	q.Vars = p.Binders()
	q.Goal = p.Proposition()
	p.program.Queries = append(p.program.Queries, q)
}

func (p *parser) clause() {
	c := Clause{Pos: p.Pos}
	c.Vars = p.Binders()
	head := p.Proposition()
	declared := p.program.Predicates
	if len(declared) == 0 || declared[len(declared)-1].Predicate() != head.Predicate() {
		p.Fail(c.Pos, "a clause of %s must follow that predicate's declaration, or another of its clauses", head.Predicate())
	}
	if c.Head = head.Args; p.Accept(":-") {
		c.Body = scan.List(p.Scanner, ",", p.goal)
	}
	last := declared[len(declared)-1]
	last.Clauses = append(last.Clauses, c)
}

func (p *parser) goal() Goal {
	g := Goal{Pos: p.Pos}
	switch {
	case p.Accept("!"):
		g.Kind = Cut
	case p.Accept("->"):
		g.Kind = Commit
	case p.Accept(`\`):
		p.Expect("+")
		g.Kind = Not
		fallthrough
	default:
		g.Proposition = p.Proposition()
	}
	return g
}
