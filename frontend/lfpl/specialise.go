package lfpl

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
)

// instance is a function with a final type for each type variable, and a function for each parameter that takes one.
type instance struct {
	*signature
	name      string
	types     *substitution
	functions map[*variable]*instance
}

type specialiser struct {
	*checker
	program *linear.Program
	waiting []*instance
	numbers map[*linear.Type]int
}

// specialise lowers each function that takes no function, with int for its type variables, and then each copy that those lead to.
func (c *checker) specialise(signatures []*signature, main *reference, mains []*literal.Call) *linear.Program {
	s := &specialiser{checker: c, program: &linear.Program{Types: c.types}}
	for _, f := range signatures {
		if !f.takesFunctions() {
			s.instanceOf(f, f.name.Pos, slices.Repeat([]*term{c.integer}, len(f.variables.terms)), nil)
		}
	}
	if main != nil {
		call := *mains[0]
		call.Function, call.Args = (&lowerer{specialiser: s, instance: &instance{types: &substitution{}}}).callee(main).name, nil
		for i, p := range main.callee.params {
			if p.function == nil {
				call.Args = append(call.Args, mains[0].Args[i])
			}
		}
		s.program.Main = &call
	}
	for i := 0; i < len(s.waiting); i++ {
		s.lower(s.waiting[i])
	}
	s.program.Datatypes = c.lowerDatatypes()
	return s.program
}

func (s *specialiser) instanceOf(f *signature, pos diag.Pos, types []*term, functions []*instance) *instance {
	var key []byte
	for _, t := range types {
		key = append(strconv.AppendInt(key, int64(s.numberOf(t.final)), 10), ' ')
	}
	for _, g := range functions {
		key = append(append(key, g.name...), ' ')
	}
	if f.instances == nil {
		f.instances = map[string]*instance{}
	}
	if f.instances[string(key)] == nil {
		made := &instance{signature: f, types: &substitution{values: types}}
		made.name = s.nameOfCopy(pos, f.name.Text, types, functions == nil, &f.count)
		for i, p := range f.params {
			if p.function != nil {
				if made.functions == nil {
					made.functions = map[*variable]*instance{}
				}
				made.functions[f.bound[i]], functions = functions[0], functions[1:]
			}
		}
		f.instances[string(key)], s.waiting = made, append(s.waiting, made)
	}
	return f.instances[string(key)]
}

func (s *specialiser) numberOf(t *linear.Type) int {
	if s.numbers == nil {
		s.numbers = map[*linear.Type]int{}
	}
	if s.numbers[t] == 0 {
		s.numbers[t] = len(s.numbers) + 1
	}
	return s.numbers[t]
}

// final returns a type of the generic function as it is in this copy.
func (l *lowerer) final(t *term, pos diag.Pos) *term {
	if t = l.finish(t, pos, 0); t.generic {
		l.spend(1, pos)
		l.tooLargeAdvice = " where " + l.instance.signature.name.Text + " is specialised; " + everLarger
		t, l.tooLargeAdvice = l.finish(l.instance.types.apply(t), pos, 0), ""
	}
	l.StopIfFailed()
	return t
}

// callee returns the copy that a call, or the name of a function, stands for.
func (l *lowerer) callee(e *reference) *instance {
	if e.variable != nil {
		return l.instance.functions[e.variable]
	}
	var types []*term
	var functions []*instance
	for _, t := range e.typeArgs.values {
		types = append(types, l.final(t, e.Place()))
	}
	for i, p := range e.callee.params {
		if p.function != nil {
			functions = append(functions, l.callee(e.args[i].(*reference)))
		}
	}
	return l.instanceOf(e.function, e.Place(), types, functions)
}
