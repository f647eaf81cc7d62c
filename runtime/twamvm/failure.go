package twamvm

import (
	"cmp"
	"errors"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/twamvm/internal/proof"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// site is an instruction in its procedure.
type site struct {
	procedure *twam.Procedure
	line      twam.Line
}

// raised is an exception, with where it began and the last call of the library before that.
type raised struct {
	*store.Error
	at, call site
}

// raise returns nil if the engine is to backtrack to a catch. Otherwise it puts one of Prolog's errors at its place,
// and returns any other as it is.
func (j *job) raise(s *store.Store, err error, at, call site) error {
	e, ok := errors.AsType[*store.Error](err)
	if !ok {
		return err
	}
	if e != j.raised.Error {
		j.raised = raised{e, at, call}
	}
	if err := s.Raise(e); err != e {
		return err
	}
	at, call = j.raised.at, j.raised.call
	owner := j.owners.of[at.procedure]
	if j.owners.library[at.procedure.Name] != nil && call.procedure != nil && (call.line.Origin.Line > 0 || owner == proof.Library) {
		at, owner = call, j.owners.of[call.procedure]
		if callee := j.owners.of[j.owners.library[call.line.Instr.(twam.Jump).Target.Label]]; callee != proof.Library {
			owner = callee + ", called from " + owner
		}
	}
	return &engine.Failure{Class: diag.Runtime, Pos: at.line.Pos, Origin: at.line.Origin, Message: e.Error() + " (in " + diag.Name(owner) + ")"}
}

const theQuery = "the query"

// owners says what the source calls the predicate that each procedure belongs to.
type owners struct {
	of map[*twam.Procedure]string
	// library has, by label, the procedures that have no place in the source and are no part of a query.
	library map[string]*twam.Procedure
}

// ownersOf is for a program, and the same before erasure.
func ownersOf(program, typed *twam.Program) owners {
	names := make(map[lf.Predicate]string, len(typed.Families))
	for _, f := range typed.Families {
		names[f.Predicate()] = cmp.Or(f.PartOf, f.Predicate().Functor.String())
	}
	o := owners{make(map[*twam.Procedure]string, len(program.Procedures)), map[string]*twam.Procedure{}}
	placed := func(b *twam.Block) bool {
		return slices.ContainsFunc(b.Body, func(l twam.Line) bool { return l.Origin.Line > 0 })
	}
	for i, p := range program.Procedures {
		switch {
		case isQuery(p) && p.Query.Directive:
			o.of[p] = "the directive"
		case isQuery(p):
			o.of[p] = theQuery
		default:
			if o.of[p] = cmp.Or(names[goalOf(typed.Procedures[i].Type)], p.Name); o.of[p] != theQuery && !slices.ContainsFunc(p.Blocks, placed) {
				o.library[p.Name] = p
			}
		}
	}
	return o
}

// entersLibrary reports whether a jump is a call that the library's errors should be put at.
func (o owners) entersLibrary(from *twam.Procedure, to twam.Operand) bool {
	return o.library[to.Label] != nil && o.library[from.Name] == nil
}

// goalOf returns the predicate whose proof a procedure owes to its continuation, which is in a register
// or in a tuple there. The label would not do, since that of a hoisted block is made up.
func goalOf(t *twam.Code) (goal lf.Predicate) {
	for _, r := range t.Regs {
		items, isTuple := r.Type.(twam.Tuple)
		if !isTuple {
			items = twam.Tuple{r.Type}
		}
		for _, item := range items {
			if closure, isCode := item.(*twam.Code); isCode && len(closure.Proofs) > 0 {
				goal = closure.Proofs[len(closure.Proofs)-1].Predicate()
			}
		}
	}
	return goal
}
