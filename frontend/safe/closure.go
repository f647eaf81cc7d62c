package safe

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// value is what an expression is while its code is being made: an atom, or if its type is a function's, a closure.
type value struct {
	atom    core.Atom
	typ     *typ
	closure *closure
}

// closure is a function that is known, with the arguments that it has so far. Only its atoms are left for the run.
type closure struct {
	function    *function
	constructor *constructor
	types       []*typ  // for the function's scope
	captured    []value // for its free variables
	args        []value

	// These are of the place that names it.
	pos     diag.Pos
	regions []string
	reason  string // that error gives
}

func (c *closure) with(args ...value) *closure {
	if len(args) == 0 {
		return c
	}
	more := *c
	more.args = slices.Concat(c.args, args)
	return &more
}

// typeScope returns the type variables that a function's code may mention: those around it, and then its own.
func (f *function) typeScope() []*typ {
	if f.parent == nil {
		return f.variables
	} else if f.scope == nil {
		if f.scope = f.parent.typeScope(); f.variables != nil {
			f.scope = slices.Concat(f.scope, f.variables)
		}
	}
	return f.scope
}

// needed returns the variables for some uses. In place of a local function it has those that that needs, unless it is among some.
func (o *output) needed(uses []*variable, among map[*function]bool) []*variable {
	free := map[*variable]bool{}
	for _, v := range uses {
		if v.function == nil {
			free[v] = true
		} else if !among[v.function] {
			o.spend(v.pos, len(o.free(v.function)))
			for _, inner := range o.free(v.function) {
				free[inner] = true
			}
		}
	}
	return slices.SortedFunc(maps.Keys(free), func(a, b *variable) int { return a.index - b.index })
}

// free returns what a function captures. Those that call each other capture the same.
func (o *output) free(f *function) []*variable {
	if f.free == nil && f.uses != nil {
		uses, among := slices.Clone(f.uses), map[*function]bool{f: true}
		for _, other := range f.cycle {
			uses, among[other] = append(uses, other.uses...), true
		}
		free := append([]*variable{}, o.needed(uses, among)...)
		for other := range among {
			other.free = free
		}
	}
	return f.free
}

// closureOf takes types for the function's own variables, or nil within its group.
func (l *lowerer) closureOf(f *function, own []*typ, pos diag.Pos) *closure {
	scope := f.typeScope()
	if own != nil {
		scope = slices.Concat(scope[:len(scope)-len(own)], own)
	}
	l.spend(cmp.Or(l.at(pos).Pos, l.origin), len(scope)+len(l.free(f)))
	return &closure{function: f, types: mapped(scope, l.typeOf), captured: mapped(l.free(f), l.valueOf), pos: l.at(pos).Pos}
}

func (l *lowerer) valueOf(v *variable) value { return l.values[v] }

// mostClosureParts bounds the functions and values in the arguments of one call.
const mostClosureParts = 2000

// replacing gives values new atoms.
type replacing struct {
	replace func(value) core.Atom
	parts   int
	tooMany func()
}

func (r *replacing) values(all []value) []value {
	return mapped(all, func(v value) value {
		if v.closure == nil {
			v.atom = r.replace(v)
			return v
		}
		if r.parts += 1 + len(v.closure.captured) + len(v.closure.args); r.parts > mostClosureParts {
			r.tooMany()
		}
		c := *v.closure
		c.pos, c.captured, c.args = diag.Pos{}, r.values(c.captured), r.values(c.args)
		v.closure = &c
		return v
	})
}

func (l *lowerer) replacing(pos diag.Pos, replace func(value) core.Atom) *replacing {
	return &replacing{replace: replace, tooMany: func() {
		l.Fail(l.Source.Errorf(cmp.Or(pos, l.origin), "the functions that are passed here are made of more than %d parts; "+
			"Safe copies code for each function that is passed, so a recursion cannot build ever larger ones", mostClosureParts))
	}}
}

// key spells all that the code of an instance depends on. Type variables are numbered as they come.
type key struct {
	*output
	text      []byte
	variables map[*typ]int
	walk
}

func (k *key) number(n int) { k.text = append(strconv.AppendInt(k.text, int64(n), 36), ' ') }

func (k *key) typ(t *typ) {
	if k.parts++; k.parts > mostParts {
		return
	} else if !t.isVariable {
		k.text = append(append(k.text, t.name...), ' ')
		for _, arg := range t.args {
			k.typ(arg.resolved())
		}
		return
	}
	if k.variables[t] == 0 {
		k.variables[t] = len(k.variables) + 1
	}
	k.number(k.variables[t])
}

func (k *key) whole(t *typ, pos diag.Pos) {
	k.parts = 0
	if k.typ(t); k.parts > mostParts {
		k.Fail(typeTooLarge(k.Source, pos))
	}
}

func (k *key) closure(c *closure, pos diag.Pos) {
	if c.constructor != nil {
		k.text = append(k.text, c.constructor.text...)
	} else if k.numbers[c.function] == 0 {
		k.numbers[c.function] = len(k.numbers) + 1
	}
	k.text = strconv.AppendQuote(k.text, c.reason)
	k.number(k.numbers[c.function])
	for _, t := range c.types {
		k.whole(t, pos)
	}
	for _, v := range slices.Concat(c.captured, c.args) {
		if k.text = append(k.text, '{'); v.closure != nil {
			k.closure(v.closure, pos)
		} else {
			k.whole(v.typ, pos)
		}
		k.text = append(k.text, '}')
	}
}
