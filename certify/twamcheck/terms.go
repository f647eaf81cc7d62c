package twamcheck

import (
	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// putVar checks  put_var r, X: a.  The syntax has no way to put a proposition for a.
func (c *checker) putVar(in twam.PutVar) {
	c.Rule = "put_var"
	c.set(in.To, fresh{singleton{term: c.Bind(in.Name, in.Type), of: in.Type}})
}

// putConst checks  put_const M, r, X: a.
func (c *checker) putConst(in twam.PutConst) {
	c.Rule = "put_const"
	c.Type(in.Type)
	term := c.constant(in.Term, in.Type)
	c.Define(in.Name, term, in.Type)
	c.set(in.To, singleton{term, in.Type, true, in.Term.Kind == lf.Number})
}

// constant checks a term that the machine builds before it starts, and so cannot have a variable.
func (c *checker) constant(m *lf.Term, a lf.Type) *lfrules.Node {
	for terms := []*lf.Term{m}; len(terms) > 0; {
		next := terms[len(terms)-1]
		if next.Kind == lf.Variable {
			c.Reject("a constant cannot have a variable, but this has %s", next.Name)
		}
		terms = append(terms[:len(terms)-1], next.Args...)
	}
	return c.Term(m, a)
}

// putStr checks  put_str c/n, r, X: a  and its spine. r is set last, so the term cannot contain itself.
func (c *checker) putStr(in twam.PutStr) {
	c.Rule = "put_str"
	c.Type(in.Type)
	term := c.structure(in.Functor, in.Type, in.Spine, false)
	c.Define(in.Name, term, in.Type)
	c.set(in.To, singleton{term: term, of: in.Type})
}

// getVal checks  get_val r1, r2  and  get_ground r1, r2.
func (c *checker) getVal(in twam.GetVal) bool {
	c.Rule = "get_val"
	a := c.subject(in.A, in.Fresh)
	b := c.operandOf(in.B, a.of, in.Ground)
	if in.Fresh {
		c.assign(in.A, a)
	}
	return c.Unify(a.term, b)
}

// getConst checks  get_const M, r.
func (c *checker) getConst(in twam.GetConst) bool {
	c.Rule = "get_const"
	t := c.subject(in.From, in.Fresh)
	if in.Fresh {
		c.assign(in.From, t)
	}
	return c.Unify(t.term, c.constant(in.Term, t.of))
}

// getStr checks  get_str c/n, r  and its spine. The term is the one that r has before the spine.
// If r is fresh it cannot be read again, so the new variables in the structure are fresh in its place.
func (c *checker) getStr(in twam.GetStr) bool {
	c.Rule = "get_str"
	t := c.subject(in.From, in.Fresh)
	return c.Unify(t.term, c.structure(in.Functor, t.of, in.Spine, in.Fresh))
}

// structure checks a spine against a constructor of a, and returns the term that it stands for.
func (c *checker) structure(f lf.Functor, a lf.Type, spine []twam.Element, unseen bool) *lfrules.Node {
	if len(spine) != f.Arity {
		c.Reject("%s needs a spine of %s, but has %d", f, diag.Count(f.Arity, "instruction"), len(spine))
	}
	start, args := c.Pos, make([]*lfrules.Node, len(spine))
	for i, of := range c.Constructor(f, a) {
		e := spine[i]
		switch c.Pos = e.Pos; e.Kind {
		case twam.UnifyVar:
			args[i] = c.Bind(e.Name, of)
			if t := (singleton{term: args[i], of: of}); unseen {
				c.set(e.Reg, fresh{t})
			} else {
				c.set(e.Reg, t)
			}
		case twam.UnifyVoid:
			args[i] = c.Bind(e.Name, of)
		case twam.UnifyConst:
			args[i] = c.constant(e.Term, of)
		default:
			args[i] = c.operandOf(e.Reg, of, e.Kind == twam.UnifyGround)
		}
	}
	c.Pos = start
	return lfrules.Structure(f.Name, args...)
}

// operandOf returns the term in a register, which must be of type a. Without an occurs check it must be ground.
func (c *checker) operandOf(r twam.Reg, a lf.Type, unchecked bool) *lfrules.Node {
	t := c.term(r)
	if c.SpendOn(a); t.of != a {
		c.Reject("%s must hold a term of type %s, but has %s", r, a, show(t))
	}
	if unchecked && !t.ground {
		c.Reject("%s is not known to be ground, so the occurs check cannot be left out", r)
	}
	return t.term
}

// putTuple checks  put_tuple r, n  and its spine.
func (c *checker) putTuple(in twam.PutTuple) {
	c.Rule = "put_tuple"
	start, items := c.Pos, make(tuple, len(in.Spine))
	for i, e := range in.Spine {
		c.Pos = e.Pos
		items[i] = c.get(e.Reg)
	}
	c.Pos = start
	c.set(in.To, items)
}

// proj checks  proj rd, r, i.
func (c *checker) proj(in twam.Proj) {
	c.Rule = "proj"
	items, _ := c.get(in.From).(tuple)
	if in.Index > len(items) {
		c.Reject("%s must hold a tuple of at least %s, but has %s", in.From, diag.Count(in.Index, "item"), show(c.get(in.From)))
	}
	c.set(in.To, items[in.Index-1])
}
