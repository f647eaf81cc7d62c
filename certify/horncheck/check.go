// Package horncheck is the verifier of the clause stage, and its translation to an LF signature.
package horncheck

import (
	"slices"

	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

type checker struct {
	*lfrules.Context
	declared map[lf.Predicate]*horn.Predicate
}

// Check parses and verifies a section.
func Check(section cert.Section) (program *horn.Program, err error) {
	defer diag.Catch(&err)
	if program, err = horn.Parse(section); err != nil {
		return nil, err
	}
	c := checker{lfrules.New(section.Source, declarations(program), section.Meter()), map[lf.Predicate]*horn.Predicate{}}
	for _, p := range program.Predicates {
		c.declared[p.Predicate()] = p
	}
	for _, p := range program.Predicates {
		for _, clause := range p.Clauses {
			c.clause(p, clause)
		}
	}
	for _, q := range program.Queries {
		c.query(q)
	}
	return program, nil
}

func (c checker) clause(p *horn.Predicate, clause horn.Clause) {
	defer c.Undo(c.Mark())
	c.Pos, c.Rule = clause.Pos, "clause"
	c.BindAll(clause.Vars)
	c.Goal(head(p, clause))
	for _, g := range clause.Body {
		if c.Pos = g.Pos; g.Kind == horn.Call || g.Kind == horn.Not {
			c.Goal(g.Proposition)
		}
		if g.Kind == horn.Not {
			c.callable(g.Proposition)
		}
	}
}

func (c checker) query(q lf.Query) {
	defer c.Undo(c.Mark())
	c.Pos, c.Rule = q.Pos, "query"
	c.BindAll(q.Vars)
	c.Goal(q.Goal)
	c.callable(q.Goal)
	c.Require(slices.EqualFunc(q.Goal.Args, q.Vars, func(t *lf.Term, v lf.Binder) bool { return t.Kind == lf.Variable && t.Name == v.Name }),
		"the arguments of a query must be its variables, in order")
}

// callable checks a goal that has no clause around it to cut.
func (c checker) callable(goal lf.Proposition) {
	p := c.declared[goal.Predicate()]
	c.Require(p != nil && !p.Transparent, "%s cannot stand here: it must be declared, and not transparent", goal.Predicate())
}

func head(p *horn.Predicate, c horn.Clause) lf.Proposition {
	return lf.Proposition{Name: p.Name, At: p.At, Args: c.Head}
}

func declarations(p *horn.Program) *lf.Signature {
	s := &lf.Signature{Data: p.Data}
	for _, predicate := range p.Predicates {
		s.Families = append(s.Families, predicate.Family)
	}
	return s
}
