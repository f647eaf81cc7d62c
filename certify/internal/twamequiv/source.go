package twamequiv

import (
	"strconv"

	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// step is one thing that a clause's body does.
type step struct {
	kind   stepKind
	name   string
	args   []*lf.Term
	result *lf.Term   // a variable for the value of an expression
	goal   *horn.Goal // nil at the end
}

type stepKind uint8

const (
	unifies   stepKind = iota // args[0] = args[1]
	evaluates                 // result is the value of args[0]
	computes                  // result is name(args), of values
	compares                  // args[0] name args[1], of values
	runs                      // the built-in name(args)
	calls                     // the goal
	negates                   // the goal
	cuts                      // as the goal says
	fails
	succeeds // with the answers in args, if it is a query
)

func (r *runner) add(s step) *lf.Term {
	r.spend(16, 96)
	r.steps = append(r.steps, s)
	return s.result
}

// flatten lists the steps of a body. Arithmetic goes from left to right, and from the inside out.
func (r *runner) flatten(body []horn.Goal) {
	for i := range body {
		g := &body[i]
		s := step{name: g.Name, args: g.Args, goal: g}
		switch role := lfrules.RoleOf(g.Predicate().Functor); {
		case g.Kind == horn.Cut || g.Kind == horn.Commit:
			s.kind = cuts
		case g.Kind == horn.Not:
			s.kind = negates
		case role == lfrules.Declared:
			s.kind = calls
		case role == lfrules.Falsehood:
			s.kind = fails
		case role == lfrules.Evaluation:
			s.args = []*lf.Term{g.Args[0], r.expression(g.Args[1], g)}
		case role == lfrules.Comparison:
			s.kind, s.args = compares, []*lf.Term{r.expression(g.Args[0], g), r.expression(g.Args[1], g)}
		case role != lfrules.Equality:
			s.kind = runs
		}
		r.add(s)
	}
}

func (r *runner) expression(t *lf.Term, g *horn.Goal) *lf.Term {
	s := step{kind: evaluates, args: []*lf.Term{t}, goal: g}
	if t.Kind == lf.Structure && lfrules.IsArithmetic(t.Functor()) {
		s.kind, s.name, s.args = computes, t.Name, make([]*lf.Term, len(t.Args))
		for i, arg := range t.Args {
			s.args[i] = r.expression(arg, g)
		}
	}
	s.result = lf.Var("#" + strconv.Itoa(len(r.steps))) // no clause can spell that
	return r.add(s)
}

// cutLevel returns the stack that the predicate's ! leaves.
func (r *runner) cutLevel() *choice {
	if r.predicate.Transparent {
		return outer
	}
	return nil
}

func (r *runner) levelOf(cut *horn.Goal) *choice {
	if cut.Kind == horn.Commit {
		return nil
	}
	return r.cutLevel()
}

// advance takes the source's steps that need no instruction of their own, and returns the first that does.
//
// Those are a unification, the evaluation of a term whose value is known, and a cut to where the code's stack
// already is. If that cut removes clauses that the code has dropped, both sides must have passed the same tests.
func (r *runner) advance() step {
	for ; !r.source.doomed; r.steps = r.steps[1:] {
		switch s := r.steps[0]; s.kind {
		case unifies:
			r.unify(&r.source, r.term(&r.source, s.args[0]), r.term(&r.source, s.args[1]))
		case evaluates:
			if r.subject = r.term(&r.source, s.args[0]); r.subject.root().value == nil {
				return s
			}
			r.source.variables[s.result.Name] = r.subject.root().value
		case cuts:
			if r.stack != r.levelOf(s.goal) {
				return s
			}
			if len(r.possible(r.dropped, r.held)) > 0 {
				r.agree()
			}
			r.dropped = nil
		default:
			return s
		}
	}
	return step{kind: fails}
}
