package prolog

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/certc/certc/ir/lf"
)

// place is an argument of a goal or of a term.
type place struct {
	parent *term
	index  int
}

func (p place) term() *term { return p.parent.args[p.index] }

func (p place) String() string {
	f := p.parent.functor()
	switch {
	case p.parent.is(lf.Cons, 2):
		return [...]string{"an item of this list", "the tail of this list"}[p.index]
	case f.Arity == 2 && (roles[f] != notBuiltIn || arithmetic[f] && p.parent.operator != p.parent.pos):
		return [...]string{"the left", "the right"}[p.index] + " side of `" + f.Name + "`"
	}
	return fmt.Sprintf("argument %d of %s", p.index+1, indicator(f))
}

// demand is a type that the term at a place must have.
type demand struct {
	place
	typ
}

func declared(types []lf.Type) []typ {
	converted := make([]typ, len(types))
	for i, t := range types {
		converted[i].Type = t
	}
	return converted
}

func (c *checker) arguments(t *term, types []typ) {
	for i, want := range types {
		c.term(place{t, i}, want)
	}
}

// term checks the term at a place against a type, from the top down and from left to right.
func (c *checker) term(at place, want typ) {
	for todo := []demand{{at, want}}; len(todo) > 0; {
		d := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		t := d.term()
		have, args, known := c.typeOfTop(t, d.resolve())
		switch {
		case !known:
		case d.open == nil && d.Sort == lf.Open:
			c.Errorf(t.pos, "%s has the type term of a certificate, which T-Prolog cannot use", d.place)
		case !unify(have, d.typ):
			c.mismatch(d, have)
		}
		for i, want := range slices.Backward(args) {
			todo = append(todo, demand{place{t, i}, want})
		}
	}
}

// typeOfTop returns the type of a term and those that its arguments need, if they are known.
func (c *checker) typeOfTop(t *term, want typ) (have typ, args []typ, known bool) {
	switch f := t.functor(); {
	case t.kind == lf.Variable:
		if v := t.variable; v.firstUse.Line == 0 {
			v.typ, v.firstUse = want, t.pos
		}
		return t.variable.typ, nil, !t.variable.blamed
	case t.kind == lf.Number:
		return intType, nil, true
	case lf.IsLiteral(t.name):
		c.Errorf(t.pos, "T-Prolog has no floats; they are for Prolog (.pl) only")
		return have, nil, false
	case t.isList():
		if have = want; want.Lists == 0 {
			have = fresh().inside(1)
		}
		return have, []typ{have.inside(-1), have}[:f.Arity], true
	case c.spoilt[f.Name]:
		return have, nil, false
	case isOrderConstant(t) && (want == orderType || c.constructors[f] == nil):
		return orderType, nil, true
	}
	k := c.constructors[t.functor()]
	if k == nil {
		c.unknownConstructor(t)
		return have, nil, false
	}
	if k.Result != want.Type {
		k = cmp.Or(c.overloads[overload{t.functor(), want.Type}], k)
	}
	return typ{Type: k.Result}, declared(k.Args), true
}

func (c *checker) mismatch(d demand, have typ) {
	t := d.term()
	found, needed := c.describeType(have), c.describeType(d.typ)
	message := fmt.Sprintf("%s has type %s, but %s must have type %s", t.describe(), found, d.place, needed)
	if open := have.resolve().open; open != nil && open == d.resolve().open {
		message = t.describe() + " would need an infinite type, of lists that hold themselves"
	} else if t.isList() {
		message = fmt.Sprintf("this is a list, but %s must have type %s", d.place, needed)
	}
	report := c.Source.Errorf(t.pos, "%s", message)
	if v := t.variable; v != nil {
		if v.blamed = true; v.spelt != "" {
			report = report.With(c.Source.Notef(v.firstUse, "%s is first used here", v.spelt))
		}
	}
	c.Report(report)
}

func (c *checker) unknownConstructor(t *term) {
	f := t.functor()
	_, isType := c.types[f.Name]
	advice := ""
	switch {
	case arithmetic[f]:
		c.Errorf(t.operator, "%s is arithmetic, which can stand only on the right of `is` or in a comparison such as `<`; "+
			"to use it as data, declare it as a constructor", indicator(f))
		return
	case c.unknown[f]:
		return
	case c.isOwn(f):
		advice = "; it is a predicate, which cannot be an argument"
	case isType && f.Arity == 0:
		advice = "; it is a type"
	default:
		advice = suggest(f, maps.Keys(c.constructors))
	}
	c.unknown[f] = true
	c.Errorf(t.operator, "the constructor %s is not declared%s", indicator(f), advice)
}
