package lfcheck

import (
	"math"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

type typedTerm struct {
	*lf.Term
	lf.Type
}

// Term checks M : a, for a type of data, and returns M.
func (c *Context) Term(m *lf.Term, a lf.Type) *Node {
	c.Spend(1 + len(a.Name)/64)
	switch m.Kind {
	case lf.Variable:
		v := c.lookUp(m.Name)
		if v.proof != nil {
			c.Reject("%s is a proof, but a term of type %s is needed", m.Name, a)
		}
		if v.typ != a {
			c.Reject("%s has type %s, but %s is needed", m.Name, v.typ, a)
		}
		return v.node
	case lf.Number:
		if !HasNumbers(a) {
			c.Reject("%d is not a constructor of %s", m.Int, a)
		}
		return Number(m.Int)
	}
	n := c.shared[typedTerm{m, a}]
	if n == nil {
		n = Structure(m.Name, c.terms(m.Args, c.Constructor(m.Functor(), a))...)
	}
	if c.shared != nil {
		c.shared[typedTerm{m, a}] = n
	}
	return n
}

func (c *Context) terms(args []*lf.Term, types []lf.Type) []*Node {
	nodes := make([]*Node, len(args))
	for i, arg := range args {
		nodes[i] = c.Term(arg, types[i])
	}
	return nodes
}

// Goal checks the arguments of any predicate.
func (c *Context) Goal(p lf.Proposition) Fact {
	return Fact{p.Predicate(), c.terms(p.Args, c.Parameters(p.Predicate()))}
}

// Proposition checks A : prop, and returns A.
func (c *Context) Proposition(p lf.Proposition) Fact {
	if f := p.Predicate().Functor; !RoleOf(f).IsProposition() {
		c.Reject("%s can be run, but is no proposition", f)
	}
	return c.Goal(p)
}

// Proof checks M : A, for a proposition.
func (c *Context) Proof(m *lf.Term, goal Fact) {
	var proved Fact
	switch {
	case m.Kind == lf.Variable:
		v := c.lookUp(m.Name)
		if v.proof == nil {
			c.Reject("%s is a term of type %s, but a proof of %s is needed", m.Name, v.typ, goal)
		}
		proved = *v.proof
	case m.Functor() == lf.Functor{Name: lf.Reflexivity, Arity: 1} && RoleOf(goal.Functor) == Equality:
		n := c.Term(m.Args[0], goal.At)
		proved = Fact{goal.Predicate, []*Node{n, n}}
	default:
		proved = c.application(m, goal)
	}
	if !c.Same(proved, goal) {
		c.Reject("%s proves %s, but a proof of %s is needed", brief(m), proved, goal)
	}
}

// application returns what c M... D... proves, where c : {X...} A... -> B. That is B with M for X,
// if each M has the type of its X, and each D proves its A with M for X.
func (c *Context) application(m *lf.Term, goal Fact) Fact {
	a := c.axioms[m.Name]
	if a == nil || m.Kind != lf.Structure {
		c.Reject("%s is no clause of the signature, but a proof of %s is needed", brief(m), goal)
	}
	if len(m.Args) != len(a.Vars)+len(a.Premises) {
		c.Reject("%s takes %s and %s, but has %s", lf.Constant(m.Name),
			diag.Count(len(a.Vars), "term"), diag.Count(len(a.Premises), "proof"), diag.Count(len(m.Args), "argument"))
	}
	env := c.Extend(nil, a.Vars, c.Arguments(m.Args, a.Vars))
	for i, premise := range a.Premises {
		c.Proof(m.Args[len(a.Vars)+i], c.Instance(premise, env))
	}
	return c.Instance(a.Conclusion, env)
}

// Arguments checks a term for each binder, of which there are no more than terms.
func (c *Context) Arguments(args []*lf.Term, vars []lf.Binder) []*Node {
	nodes := make([]*Node, len(vars))
	for i, v := range vars {
		nodes[i] = c.Term(args[i], v.Type)
	}
	return nodes
}

// Judgement is the claim that Proof : Goal, for all values of Vars and given the assumptions.
type Judgement struct {
	Vars    []lf.Binder
	Assumed []lf.Assumption
	Proof   *lf.Term
	Goal    lf.Proposition
}

// CheckProof checks a signature and a judgement in it. Terms of data may share their parts.
func CheckProof(s *lf.Signature, j Judgement) (err error) {
	defer diag.Catch(&err)
	c := New(&diag.Source{}, s, math.MaxInt)
	c.Pos, c.Rule, c.shared = diag.Pos{}, "proof", map[typedTerm]*Node{}
	c.BindAll(j.Vars)
	for _, a := range j.Assumed {
		c.Assume(a.Name, c.Proposition(a.Proposition))
	}
	c.Proof(j.Proof, c.Proposition(j.Goal))
	return nil
}
