// Package hbalgen translates LFPL's typed IR to HBAL.
//
// Stack is the paper's scheme (stack.go). Optimised takes each function through these passes:
//
//	expand.go    the tree becomes a flow graph, with inlining, and with tuples and known constructors gone
//	live.go      liveness, and removal of what nothing uses
//	cells.go     matches and constructors become the loads and stores that are really needed
//	allocate.go  registers, the frame, and the moves at joins, calls and returns
//
// Nothing here is trusted: the verifier checks the output. The input must be well typed.
package hbalgen

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// Stack returns code that keeps every value on the stack, with lists and trees as the paper has them.
func Stack(src *diag.Source, p *linear.Program) (*hbal.Program, error) {
	l, s := newLayout(p, false), newSurvey(p)
	return assemble(src, p, l, func(f *linear.Function) *hbal.Subroutine { return stackSubroutine(l, s, f) })
}

// Optimised returns code that keeps values in registers.
func Optimised(src *diag.Source, p *linear.Program) (*hbal.Program, error) {
	l, s := newLayout(p, true), newSurvey(p)
	conventions := map[*linear.Function]*convention{}
	for _, f := range p.Functions {
		conventions[f] = newConvention(l, f)
	}
	return assemble(src, p, l, func(f *linear.Function) *hbal.Subroutine {
		g := expand(l, s, f)
		g.findLiveness(conventions)
		placeLoadsAndStores(l, g)
		g.findLiveness(conventions)
		return allocate(l, conventions, g)
	})
}

func assemble(src *diag.Source, p *linear.Program, l *layout, translate func(*linear.Function) *hbal.Subroutine) (*hbal.Program, error) {
	code := &hbal.Program{Types: l.types, Main: p.Main}
	for _, f := range p.Functions {
		if code.Subroutines = append(code.Subroutines, translate(f)); l.deepestFrame > hbal.MaxWords {
			return nil, diag.Reject(src.Errorf(f.Pos, "%s needs more than %d words of stack at once; keep its large values in lists", f.Name, hbal.MaxWords))
		}
	}
	code.Diamond, code.Declarations = l.diamondWords, l.declarations
	return code, nil
}
