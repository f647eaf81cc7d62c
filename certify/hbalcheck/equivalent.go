package hbalcheck

import (
	"github.com/certc/certc/certify/internal/boundcheck"
	"github.com/certc/certc/certify/internal/hbalequiv"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
	"github.com/certc/certc/ir/ratio"
)

// Computes checks that the code, from a section, does what a program does that it Implements. Then it makes the calls that the
// program makes, so the bounds that it claims are checked on the program, at the code's costs.
func (v *Verified) Computes(section cert.Section, p *linear.Program) error {
	sites, err := hbalequiv.Check(section, p, v.program)
	if err != nil {
		return err
	}
	costs, subroutines := map[string]*bound.Subroutine{}, map[string]*hbal.Subroutine{}
	for i, s := range v.program.Subroutines {
		if subroutines[s.Name] = s; s.Bounds != nil {
			costs[s.Name] = &bound.Subroutine{Frame: v.frames[s.Name], Steps: s.LongestPath(), Calls: sites[i]}
		}
	}
	claims, functions := make([]boundcheck.Function, len(p.Functions)), make(map[string]*linear.Function, len(p.Functions))
	for i, f := range p.Functions {
		claims[i], functions[f.Name] = boundcheck.Function{Bounds: subroutines[f.Name].Bounds, Params: f.ParamNames()}, f
		if stack := v.bounds[f.Name]; stack.Obstacle == "" {
			claims[i].Stack = stack.Words
		}
	}
	program := func(b bound.Budget) *bound.Program { return bound.OfLinear(p, costs, b) }
	if err = boundcheck.Check(section, program, claims); err == nil {
		v.equivalent, v.functions = p, functions
	}
	return err
}

// Bounds returns those of a subroutine that are certified, and names for its parameters. A constant StackBound comes first.
func (v *Verified) Bounds(s *hbal.Subroutine) (bounds bound.List, params []string) {
	if stack := v.bounds[s.Name]; stack.Obstacle == "" {
		bounds = bound.List{{Kind: bound.Stack, Terms: []bound.Term{{Coefficient: ratio.Of(stack.Words)}}}}
	}
	if f := v.functions[s.Name]; f != nil {
		return append(bounds, s.Bounds...), bound.ShownNames(f.ParamNames())
	}
	return bounds, nil
}

// Arguments measures literals that suit a subroutine's parameters, for its Bounds.
func (v *Verified) Arguments(s *hbal.Subroutine, args []literal.Value) bound.Arguments {
	if f := v.functions[s.Name]; f != nil {
		return bound.LinearArguments(v.equivalent, f, args)
	}
	return nil
}
