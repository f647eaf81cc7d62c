package hbalgen

import (
	"slices"

	"github.com/certc/certc/backend/internal/boundfind"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/graph"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/ratio"
)

// madeCall is one that the code makes.
type madeCall struct {
	callee *function
	*bound.Site
}

// makes notes a call in the code of a function, and returns the place for what will be under it.
func (f *function) makes(sites bound.Sites, e *linear.Call, callee *function) *bound.Site {
	sites[e] = &bound.Site{}
	f.made = append(f.made, madeCall{callee, sites[e]})
	return sites[e]
}

// inferBounds gives the code its claims. The results also have the constant bounds, which need none.
func (s *survey) inferBounds(p *linear.Program, code *hbal.Program, explain bool) []boundfind.Result {
	functions, costs, edges := make([]boundfind.Function, len(p.Functions)), map[string]*bound.Subroutine{}, make([][]int, len(p.Functions))
	for i, source := range p.Functions {
		f := s.functions[source.Name]
		for _, call := range f.made {
			edges[i] = append(edges[i], call.callee.index)
		}
		functions[i], costs[f.Name] = boundfind.Function{Callees: edges[i], Size: f.size, Traits: traits}, &f.cost
	}
	graph.Components(edges, func(component []int, _ bool) {
		words := s.constantStack(p, component, functions)
		for _, i := range component {
			functions[i].Stack = words
		}
	})
	results := boundfind.Infer(func(b bound.Budget) *bound.Program { return bound.OfLinear(p, costs, b) }, functions, boundfind.Options{Explain: explain})
	for i, sub := range code.Subroutines {
		if sub.Bounds = results[i].Bounds; functions[i].Stack > 0 {
			results[i].Bounds = slices.Concat(bound.List{{Kind: bound.Stack, Terms: []bound.Term{{Coefficient: ratio.Of(functions[i].Stack)}}}}, sub.Bounds)
		}
	}
	return results
}

// constantStack returns what the verifier will find for functions that reach each other only by jumps, or else 0.
func (s *survey) constantStack(p *linear.Program, component []int, known []boundfind.Function) (words int64) {
	inside := map[int]bool{}
	for _, i := range component {
		inside[i] = true
	}
	for _, i := range component {
		f := s.functions[p.Functions[i].Name]
		words = max(words, int64(f.cost.Frame))
		for _, call := range f.made {
			needs := known[call.callee.index].Stack
			if needs == 0 && (call.Under > 0 || !inside[call.callee.index]) {
				return 0
			}
			words = max(words, int64(call.Under)+needs)
		}
	}
	return words
}

func traits(f *bound.Function) []boundfind.Trait {
	all := make([]boundfind.Trait, len(f.Symbols))
	for s, m := range f.Symbols {
		all[s] = boundfind.Trait{Kind: m.Family, Grows: m.Family != ""}
	}
	return all
}
