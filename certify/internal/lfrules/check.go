package lfrules

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

type typedTerm struct {
	*lf.Term
	lf.Type
}

// hole is a place for a term that is still to be checked.
type hole struct {
	typedTerm
	node **Node
}

// Term checks M : a, for a type of data, and returns M. It does not recurse, since a run can make a
// term of any depth.
func (c *Context) Term(m *lf.Term, a lf.Type) (n *Node) {
	for holes := []hole{{typedTerm{m, a}, &n}}; len(holes) > 0; {
		h := holes[len(holes)-1]
		holes = holes[:len(holes)-1]
		c.Spend(1)
		switch {
		case h.Kind == lf.Variable:
			*h.node = c.data(h.Term.Name, h.Type)
		case h.Kind == lf.Number:
			if !HasNumbers(h.Type) {
				c.Reject("%d is not a constructor of %s", h.Int, h.Type)
			}
			*h.node = Number(h.Int)
		case c.shared[h.typedTerm] != nil:
			*h.node = c.shared[h.typedTerm]
		default:
			args := make([]*Node, len(h.Args))
			for i, of := range slices.Backward(c.Constructor(h.Functor(), h.Type)) {
				holes = append(holes, hole{typedTerm{h.Args[i], of}, &args[i]})
			}
			if *h.node = Structure(h.Term.Name, args...); c.shared != nil {
				c.shared[h.typedTerm] = *h.node
			}
		}
	}
	return n
}

// data checks X : a.
func (c *Context) data(name string, a lf.Type) *Node {
	v := c.lookUp(name)
	if v.proof != nil {
		c.Reject("%s is a proof, but a term of type %s is needed", name, a)
	}
	if c.SpendOn(a); v.typ != a {
		c.Reject("%s has type %s, but %s is needed", name, v.typ, a)
	}
	return v.node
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

// claim is M : A, for a proposition.
type claim struct {
	proof *lf.Term
	goal  Fact
}

// Proof checks M : A, for a proposition. Like Term, it does not recurse.
func (c *Context) Proof(m *lf.Term, goal Fact) {
	for claims := []claim{{m, goal}}; len(claims) > 0; {
		next := claims[len(claims)-1]
		premises := c.infer(next.proof, next.goal)
		slices.Reverse(premises)
		claims = append(claims[:len(claims)-1], premises...)
	}
}

// infer checks the last step of a proof, and returns what that rests on.
func (c *Context) infer(m *lf.Term, goal Fact) (premises []claim) {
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
		proved, premises = c.application(m, goal)
	}
	if !c.Same(proved, goal) {
		c.Reject("%s proves %s, but a proof of %s is needed", brief(m), proved, goal)
	}
	return premises
}

// application returns what c M... D... proves, where c : {X...} A... -> B. That is B with M for X,
// if each M has the type of its X. It leaves the claims that each D proves its A with M for X.
func (c *Context) application(m *lf.Term, goal Fact) (Fact, []claim) {
	a := c.axioms[m.Name]
	if a == nil || m.Kind != lf.Structure {
		c.Reject("%s is no clause of the signature, but a proof of %s is needed", brief(m), goal)
	}
	if len(m.Args) != len(a.Vars)+len(a.Premises) {
		c.Reject("%s takes %s and %s, but has %s", lf.Constant(m.Name),
			diag.Count(len(a.Vars), "term"), diag.Count(len(a.Premises), "proof"), diag.Count(len(m.Args), "argument"))
	}
	env := c.Extend(nil, a.Vars, c.Arguments(m.Args, a.Vars))
	premises := make([]claim, len(a.Premises))
	for i, premise := range a.Premises {
		premises[i] = claim{m.Args[len(a.Vars)+i], c.Instance(premise, env)}
	}
	return c.Instance(a.Conclusion, env), premises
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
	Lemmas  []Lemma
}

// Lemma is a further claim, with the same variables and assumptions: the proof of one of the solutions that the
// assumption named Of collects.
type Lemma struct {
	Of    string
	Proof *lf.Term
	Goal  lf.Proposition
}

// CheckProof checks a signature and a judgement in it. Terms of data may share their parts.
func CheckProof(s *lf.Signature, j Judgement) (err error) {
	defer diag.Catch(&err)
	c := New(&diag.Source{}, s, nil)
	c.Pos, c.Rule, c.shared = diag.Pos{}, "proof", map[typedTerm]*Node{}
	c.BindAll(j.Vars)
	for _, a := range j.Assumed {
		c.Assume(a.Name, c.Proposition(a.Proposition))
	}
	c.Proof(j.Proof, c.Proposition(j.Goal))
	for _, l := range j.Lemmas {
		c.Proof(l.Proof, c.Proposition(l.Goal))
	}
	return nil
}
