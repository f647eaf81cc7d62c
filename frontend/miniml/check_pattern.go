package miniml

import (
	"slices"

	"github.com/certc/certc/ir/lambda"
)

// binder collects the variables of a pattern, or of the patterns of one `let`.
type binder struct {
	order  []*variable
	byName map[string]*variable
	// first is set in a later alternative of an or-pattern. It has the variables of the first, which are shared.
	first map[string]*variable
}

func (c *checker) pattern(p *pattern, want *typ, names *binder) {
	c.pos, p.typ = p.pos, want
	parts := func(t *typ, types ...*typ) {
		c.agree(p.pos, "pattern", t, want)
		for i, arg := range p.args {
			c.pattern(arg, types[i], names)
		}
	}
	switch p.kind {
	case constantPattern:
		parts(c.basic(p.name))
	case namePattern:
		for _, arg := range p.args {
			c.pattern(arg, want, names)
		}
		c.patternVariable(p, names)
	case tuplePattern:
		items := each(p.args, func(*pattern) *typ { return c.fresh() })
		parts(c.basic(lambda.Product, items...), items...)
	case annotatedPattern:
		t := c.annotation(p.annotation)
		parts(t, t)
	case constructPattern:
		k, t, fields := c.instance(p.pos, p.name)
		c.spreadFields(p, k)
		parts(t, fields...)
	case orPattern:
		c.alternatives(p, names)
	}
}

// spreadFields gives a constructor's pattern an argument for each field.
func (c *checker) spreadFields(p *pattern, k *constructor) {
	p.constructor = k
	switch {
	case p.args != nil && p.args[0].kind == anyPattern:
		p.args = each(k.fields, func(*typ) *pattern { return &pattern{pos: p.pos} })
	case k == c.predeclared[matchFailure]:
		c.fail(p.pos, "Match_failure carries no place in mini-ML; write `Match_failure _`")
	case p.args != nil && p.args[0].kind == tuplePattern && len(k.fields) > 1:
		p.args = p.args[0].args
	}
	c.requireFields(p.pos, k, len(p.args))
}

func (c *checker) patternVariable(p *pattern, names *binder) {
	if first := names.byName[p.name]; first != nil {
		c.twice(p.pos, first.pos, "%s is bound twice here", p.name)
	}
	switch p.variable = names.first[p.name]; {
	case names.first == nil:
		p.variable = &variable{pos: p.pos, name: p.name, typ: p.typ}
	case p.variable == nil:
		c.fail(p.pos, bothSides, p.name)
	default:
		c.agree(p.pos, "variable", p.typ, p.variable.typ)
	}
	if names.byName == nil {
		names.byName = map[string]*variable{}
	}
	names.order, names.byName[p.name] = append(names.order, p.variable), p.variable
}

const bothSides = "%s must be bound on both sides of `|`"

func (c *checker) alternatives(p *pattern, names *binder) {
	before := len(names.order)
	c.pattern(p.args[0], p.typ, names)
	bound, first := names.order[before:], map[string]*variable{}
	c.spend(len(bound))
	for _, v := range bound {
		first[v.name] = v
	}
	for _, alternative := range p.args[1:] {
		others := &binder{first: first}
		c.pattern(alternative, p.typ, others)
		if i := slices.IndexFunc(bound, func(v *variable) bool { return others.byName[v.name] == nil }); i >= 0 {
			c.fail(alternative.pos, bothSides, bound[i].name)
		}
	}
}
