// Package hbalgen translates LFPL's typed IR to HBAL.
//
// Stack is the paper's scheme (stack.go). Optimised takes each function through these passes:
//
//	expand.go    the tree becomes a flow graph, with inlining, and with tuples and known constructors gone
//	live.go      liveness, and removal of what nothing uses
//	cells.go     matches and constructors become the loads and stores that are really needed
//	allocate.go  registers, the frame, and the moves at joins, calls and returns
//
// loans.go and holes.go have what those passes do for borrowing, and for a call under a constructor.
//
// Nothing here is trusted: the verifier checks the output. The input must be well typed.
package hbalgen

import (
	"cmp"

	"github.com/certc/certc/backend/internal/boundfind"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// Stack returns code that keeps every value on the stack, with lists and trees as the paper has them.
func Stack(src *diag.Source, p *linear.Program) (*hbal.Program, error) {
	code, _, err := generate(src, p, false, false)
	return code, err
}

// Optimised returns code that keeps values in registers.
func Optimised(src *diag.Source, p *linear.Program) (*hbal.Program, error) {
	code, _, err := generate(src, p, true, false)
	return code, err
}

// Explain returns a line for each function, with the bound on its stack or with what stands in the way, and one for its steps.
func Explain(src *diag.Source, p *linear.Program, optimise bool) (memory, time []string, err error) {
	_, results, err := generate(src, p, optimise, true)
	for i, r := range results {
		f := p.Functions[i]
		line := func(kind bound.Kind, lack string) string {
			return cmp.Or(r.Bounds.Line(f.Name, kind, bound.ShownNames(f.ParamNames()), 1), f.Name+": "+lack+": "+r.Obstacles[kind])
		}
		memory, time = append(memory, line(bound.Stack, "no stack bound")), append(time, line(bound.Steps, "no bound on steps"))
	}
	return memory, time, err
}

func generate(src *diag.Source, p *linear.Program, optimise, explain bool) (*hbal.Program, []boundfind.Result, error) {
	l := newLayout(p, optimise)
	s := newSurvey(l, p)
	translate := func(f *function) *hbal.Subroutine { return stackSubroutine(l, s, f) }
	if optimise {
		translate = optimiser(s, p)
	}
	code := &hbal.Program{Types: l.types, Main: p.Main}
	for _, source := range p.Functions {
		f := s.functions[source.Name]
		l.deepestFrame, f.cost.Calls = 0, bound.Sites{}
		sub := translate(f)
		if l.deepestFrame > hbal.MaxWords {
			return nil, nil, diag.Reject(src.Errorf(f.Pos, "%s needs more than %d words of stack at once; keep its large values in lists", f.Name, hbal.MaxWords))
		}
		f.cost.Frame = max(l.deepestFrame, hbal.StackWords(sub.Params...)+1+hbal.StackWords(sub.Result))
		f.cost.Steps, code.Subroutines = sub.LongestPath(), append(code.Subroutines, sub)
	}
	code.Diamond, code.Declarations = l.diamondWords, l.declarations
	return code, s.inferBounds(p, code, explain), nil
}

func optimiser(s *survey, p *linear.Program) func(*function) *hbal.Subroutine {
	s.findHoles(p)
	conventions := map[*linear.Function]*convention{}
	for _, f := range p.Functions {
		conventions[f] = newConvention(s.layout, s.functions[f.Name])
	}
	return func(f *function) *hbal.Subroutine {
		g := expand(s.layout, s, f.Function)
		g.findLiveness(conventions)
		placeLoadsAndStores(s.layout, g)
		g.findLiveness(conventions)
		return allocate(s.layout, conventions, g)
	}
}
