package twamgen

import (
	"slices"

	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// Reachable returns a program without the predicates that its queries cannot call.
func Reachable(p *horn.Program) *horn.Program {
	unreached := map[lf.Predicate]*horn.Predicate{}
	for _, predicate := range p.Predicates {
		unreached[predicate.Predicate()] = predicate
	}
	for goals := each(p.Queries, func(q lf.Query) lf.Predicate { return q.Goal.Predicate() }); len(goals) > 0; goals = goals[1:] {
		if predicate := unreached[goals[0]]; predicate != nil {
			delete(unreached, goals[0])
			for _, c := range predicate.Clauses {
				goals = append(goals, each(c.Body, horn.Goal.Predicate)...)
			}
		}
	}
	kept := slices.DeleteFunc(slices.Clone(p.Predicates), func(p *horn.Predicate) bool { return unreached[p.Predicate()] != nil })
	return &horn.Program{Data: p.Data, Predicates: kept, Queries: p.Queries}
}
