package twamvm

import (
	"cmp"
	"errors"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// failure puts one of Prolog's errors at the instruction that raised it. It returns any other as it is.
func (j *job) failure(err error, in *twam.Procedure, line twam.Line) error {
	if _, ok := errors.AsType[*store.Error](err); !ok {
		return err
	}
	return &engine.Failure{Class: diag.Runtime, Pos: line.Pos, Origin: line.Origin, Message: err.Error() + " (in " + diag.Name(j.owner(in)) + ")"}
}

// owner returns what the source calls the predicate that a procedure belongs to.
func (j *job) owner(p *twam.Procedure) string {
	switch {
	case isQuery(p) && p.Query.Directive:
		return "the directive"
	case isQuery(p):
		return "the query"
	}
	goal, hasGoal := goalOf(j.typed.Procedures[slices.Index(j.program.Procedures, p)].Type)
	for _, f := range j.typed.Families {
		if hasGoal && f.Predicate() == goal {
			return cmp.Or(f.PartOf, goal.Functor.String())
		}
	}
	return p.Name
}

// goalOf returns the predicate whose proof a procedure owes to its continuation, which is in a register
// or in a tuple there. The label would not do, since that of a hoisted block is made up.
func goalOf(t *twam.Code) (goal lf.Predicate, ok bool) {
	for _, r := range t.Regs {
		items, isTuple := r.Type.(twam.Tuple)
		if !isTuple {
			items = twam.Tuple{r.Type}
		}
		for _, item := range items {
			if closure, isCode := item.(*twam.Code); isCode && len(closure.Proofs) > 0 {
				goal, ok = closure.Proofs[len(closure.Proofs)-1].Predicate(), true
			}
		}
	}
	return goal, ok
}
