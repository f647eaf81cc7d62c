package miniml

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

const freeParts, partsPerByte = 2_000_000, 4

type checker struct {
	reporter
	pos      diag.Pos // of what is being checked
	budget   int
	warnings []diag.Diagnostic

	basics       map[string]*typeName    // the built-in types, even if shadowed
	predeclared  map[string]*constructor // the built-in constructors, likewise
	types        map[string]*typeName
	constructors map[string]*constructor
	values       map[string]*variable
	shadowed     []shadow
	typeDepth    int
	defining     map[string]int // the names whose definitions, without `rec`, are being checked

	level      int32
	named      map[string]*typ // the type variables in the annotations of this phrase
	namedLevel int32

	weak       map[*variable]bool // those that the value restriction keeps from being polymorphic
	restricted *variable          // the one of them whose use is being checked, for a message
}

// shadow holds what a name meant before it was bound.
type shadow struct {
	name   string
	before *variable
}

func newChecker(src *diag.Source) *checker {
	c := &checker{
		reporter: reporter{src}, budget: freeParts + partsPerByte*len(src.Text), basics: map[string]*typeName{},
		constructors: map[string]*constructor{}, values: map[string]*variable{}, weak: map[*variable]bool{},
		defining: map[string]int{},
	}
	c.predeclare()
	return c
}

func (c *checker) bind(variables []*variable) {
	for _, v := range variables {
		c.shadowed = append(c.shadowed, shadow{v.name, c.values[v.name]})
		c.values[v.name] = v
	}
}

// leave ends the scopes that began since c.shadowed had this length.
func (c *checker) leave(mark int) {
	for _, s := range slices.Backward(c.shadowed[mark:]) {
		if c.values[s.name] = s.before; s.before == nil {
			delete(c.values, s.name)
		}
	}
	c.shadowed = c.shadowed[:mark]
}

func (c *checker) item(it item) {
	switch {
	case it.effect != nil:
		c.expr(it.effect, c.fresh())
	case it.exception != nil:
		c.declareException(it.exception)
	case it.types != nil:
		c.declareTypes(it.types)
	case it.let.recursive:
		c.recursive(it.let.bindings)
	default:
		names := &binder{}
		for _, b := range it.let.bindings {
			c.binding(b, names)
		}
		c.bind(names.order)
	}
}

func (c *checker) recursive(bindings []*binding) {
	c.level++
	names := &binder{}
	for _, b := range bindings {
		if !b.pattern.bare().isName() {
			c.fail(b.pattern.pos, "`let rec` defines names, not patterns")
		}
		if b.value.bare().kind != funExpr {
			c.fail(b.value.pos, "mini-ML has no recursive values: `let rec` defines only functions")
		}
		c.pattern(b.pattern, c.fresh(), names)
	}
	c.bind(names.order)
	for _, b := range bindings {
		c.expr(b.value, b.pattern.typ)
	}
	c.level--
	var params []*typ
	for _, v := range names.order {
		c.pos = v.pos
		params = c.generalise(v.typ, params)
	}
	for _, v := range names.order {
		v.params = params
	}
}

func (c *checker) binding(b *binding, names *binder) {
	polymorphic, first := b.canBePolymorphic(), len(names.order)
	if polymorphic {
		c.level++
	}
	t := c.fresh()
	c.pattern(b.pattern, t, names)
	c.defining[b.pattern.name]++
	c.expr(b.value, t)
	c.defining[b.pattern.name]--
	c.cover(b.pattern.pos, []*arm{{pattern: b.pattern}}, true)
	c.pos = b.pattern.pos
	if !polymorphic {
		for _, v := range names.order[first:] {
			c.eachVariable(v.typ, func(*typ) { c.weak[v] = !b.value.isValue() })
		}
		return
	}
	c.level--
	params := c.generalise(t, nil)
	switch p := b.pattern.bare(); {
	case params == nil:
	case p.isName():
		p.variable.params, b.whole = params, p.variable
	default:
		b.whole = &variable{pos: p.pos, typ: t, params: params}
		c.project(b, p, nil)
	}
}

// project gives each variable of a polymorphic tuple pattern parameters of its own.
func (c *checker) project(b *binding, p *pattern, path []int) {
	for i, arg := range p.args {
		if p.kind == tuplePattern {
			c.project(b, arg, append(path, i))
		} else {
			c.project(b, arg, path)
		}
	}
	if v := p.variable; v != nil {
		c.level++
		args := c.freshFor(b.whole.params)
		c.level--
		c.spend(len(path))
		v.typ = c.substitute(v.typ, b.whole.params, args)
		v.params = c.generalise(v.typ, nil)
		b.parts = append(b.parts, projection{v, args, slices.Clone(path)})
	}
}

func (b *binding) canBePolymorphic() bool { return b.value.isValue() && !b.pattern.contains(isTest) }

// isTest reports whether this part of a pattern needs more than the fields of tuples.
func isTest(p *pattern) bool {
	return p.kind == constructPattern || p.kind == orPattern || p.kind == constantPattern && p.name != lambda.Unit
}

// isValue reports whether the IR of an expression is a value, and so may be polymorphic.
func (e *expr) isValue() bool {
	if e.valueness == 0 {
		e.valueness = -1
		switch e.kind {
		case constantExpr, nameExpr, funExpr, constructExpr, tupleExpr, listExpr, consExpr, annotatedExpr, blockExpr:
			if all(e.args, (*expr).isValue) && all(e.steps, item.bindsValues) {
				e.valueness = 1
			}
		}
	}
	return e.valueness == 1
}

func (it item) bindsValues() bool {
	return it.let != nil && all(it.let.bindings, (*binding).canBePolymorphic)
}

func all[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}
