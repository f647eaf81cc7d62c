package twamgen

import (
	"cmp"
	"slices"

	"github.com/certc/certc/ir/lf"
)

func (f *flat) isNew(t *lf.Term) bool {
	_, bound := f.bound[t.Name]
	return t.Kind == lf.Variable && !bound
}

func (f *flat) introduce(name string, o operand) {
	f.bound[name], f.introduced = o, append(f.introduced, introduction{name, len(f.steps)})
}

// alias gives a new variable a meaning. The paper's scheme moves it to a register of its own.
func (f *flat) alias(name string, o operand) {
	if !f.optimise {
		o = operand{variable: f.add(step{kind: stepMove, result: &variable{name: o.name, typ: o.typ}, subject: o.variable})}
	}
	f.introduce(name, o)
}

// use returns an operand with what is known of it now. The paper's scheme always checks occurrences.
func (f *flat) use(o operand) operand {
	o.ground = f.optimise && f.facts[o.variable] >= isGround
	return o
}

// isConstant reports whether a term is to be built before the program starts.
func (f *flat) isConstant(t *lf.Term) bool {
	return t.Kind == lf.Number || lf.IsLiteral(t.Name) || f.optimise && f.isGround(t)
}

func (f *flat) unify(a, b *lf.Term, of lf.Type) {
	if f.isNew(b) || a.Kind != lf.Variable && b.Kind == lf.Variable {
		a, b = b, a
	}
	if !f.isNew(a) {
		f.match(f.inRegister(a, of), b)
		return
	}
	if o := f.build(b, of); f.isNew(a) {
		f.alias(a.Name, o)
	} else { // a occurs in b
		f.match(f.load(o, of), a)
	}
}

// largeTerm is the size from which a structure's arguments are not matched from left to right, but the
// small ones first, so that few wait in registers.
const largeTerm = 64

// match unifies a variable with a term, from the top down.
func (f *flat) match(v *variable, t *lf.Term) {
	for waiting := []equation{{variable: v, pattern: t}}; len(waiting) > 0; {
		e := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		switch v, t := e.variable, e.pattern; {
		case f.isNew(t):
			f.alias(t.Name, operand{variable: v})
		case t.Kind == lf.Variable:
			other, subject := f.use(f.bound[t.Name]), f.use(operand{variable: v})
			if subject.ground && other.variable != nil {
				subject, other = other, subject
			}
			f.add(step{kind: stepUnify, subject: subject.variable, args: []operand{other}})
		case f.isConstant(t):
			f.add(step{kind: stepUnify, subject: v, args: []operand{{constant: t}}})
		default:
			var inner []equation
			args := f.spine(t, v.typ, func(i int, of lf.Type) operand {
				inner = append(inner, equation{variable: f.temp(of), pattern: t.Args[i]})
				return operand{variable: inner[len(inner)-1].variable, defines: true}
			})
			f.add(step{kind: stepMatch, subject: v, name: t.Name, args: args})
			if f.sizes[t] > largeTerm {
				slices.SortStableFunc(inner, func(a, b equation) int { return cmp.Compare(f.sizes[a.pattern], f.sizes[b.pattern]) })
			}
			slices.Reverse(inner)
			waiting = append(waiting, inner...)
		}
	}
}

// spine returns the operands for a structure's arguments. inner gives those that are structures too.
func (f *flat) spine(t *lf.Term, of lf.Type, inner func(i int, of lf.Type) operand) []operand {
	args := make([]operand, len(t.Args))
	for i, of := range f.fieldTypes(t.Functor(), of) {
		switch arg := t.Args[i]; {
		case f.isNew(arg):
			args[i] = operand{variable: &variable{name: arg.Name, typ: of}, defines: true}
			f.introduce(arg.Name, operand{variable: args[i].variable})
		case arg.Kind == lf.Variable:
			args[i] = f.use(f.bound[arg.Name])
		case f.isConstant(arg):
			args[i] = operand{constant: arg}
		default:
			args[i] = inner(i, of)
		}
	}
	return args
}

// build returns an operand for a term. Only optimised code leaves it a constant, and only an atomic one.
func (f *flat) build(t *lf.Term, of lf.Type) operand {
	switch {
	case f.isNew(t):
		v := &variable{name: t.Name, typ: of}
		f.introduce(t.Name, operand{variable: v})
		return operand{variable: f.add(step{kind: stepFresh, result: v})}
	case t.Kind == lf.Variable:
		return f.bound[t.Name]
	case f.optimise && len(t.Args) == 0:
		return operand{constant: t}
	case f.isConstant(t):
		return operand{variable: f.load(operand{constant: t}, of)}
	case f.placesWithNewVariables(t) > 1:
		// Built from the top down, its variables are older the further left they stand.
		v := f.add(step{kind: stepFresh, result: f.temp(of)})
		f.match(v, t)
		return operand{variable: v}
	}
	return operand{variable: f.bottomUp(t, of)}
}

func (f *flat) placesWithNewVariables(t *lf.Term) (count int) {
	if slices.ContainsFunc(t.Args, f.isNew) {
		count++
	}
	for _, arg := range t.Args {
		if f.open[arg] {
			count += f.placesWithNewVariables(arg)
		}
	}
	return count
}

// bottomUp builds the largest argument first, so that few wait in registers.
func (f *flat) bottomUp(t *lf.Term, of lf.Type) *variable {
	var inner []int
	for i, arg := range t.Args {
		if arg.Kind != lf.Variable && !f.isConstant(arg) {
			inner = append(inner, i)
		}
	}
	slices.SortStableFunc(inner, func(i, j int) int { return cmp.Compare(f.sizes[t.Args[j]], f.sizes[t.Args[i]]) })
	built, types := make([]*variable, len(t.Args)), f.fieldTypes(t.Functor(), of)
	for _, i := range inner {
		built[i] = f.bottomUp(t.Args[i], types[i])
	}
	return f.structure(t, of, built)
}

func (f *flat) structure(t *lf.Term, of lf.Type, built []*variable) *variable {
	args := f.spine(t, of, func(i int, _ lf.Type) operand { return operand{variable: built[i]} })
	return f.add(step{kind: stepBuild, result: f.temp(of), name: t.Name, args: args})
}

func (f *flat) inRegister(t *lf.Term, of lf.Type) *variable { return f.load(f.build(t, of), of) }

func (f *flat) load(o operand, of lf.Type) *variable {
	if o.variable != nil {
		return o.variable
	}
	v := f.add(step{kind: stepConstant, result: f.temp(of), args: []operand{o}})
	f.learn(v, isGround)
	return v
}
