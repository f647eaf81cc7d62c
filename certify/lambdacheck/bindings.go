package lambdacheck

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

type variable struct {
	typ     *typ
	params  *binder // nil unless a group binds the variable
	inScope bool
}

// bind brings a name into scope. The empty name binds nothing.
func (c *checker) bind(name string, t *typ, params *binder) *variable {
	v := &variable{t, params, true}
	if name != "" {
		c.require(c.variables[name] == nil, "the variable %s is bound twice", name)
		c.variables[name] = v
	}
	return v
}

func unbind(variables ...*variable) {
	for _, v := range variables {
		v.inScope = false
	}
}

func (c *checker) variable(e *lambda.Var) *typ {
	c.at(e.Pos, "var")
	v, count := c.variables[e.Name], 0
	c.require(v != nil && v.inScope, "the variable %s is not in scope", e.Name)
	if v.params != nil && !v.params.isOpen {
		count = v.params.count
	}
	c.require(len(e.TypeArgs) == count, "%s takes %s here, but has %d", e.Name, diag.Count(count, "type"), len(e.TypeArgs))
	if count == 0 {
		return v.typ
	}
	return c.substitute(v.typ, v.params, c.make(lambda.Product, each(e.TypeArgs, c.written)...))
}

func (c *checker) let(e *lambda.Let) *typ {
	var bound []*variable
	for _, g := range e.Groups {
		bound = append(bound, c.group(g)...)
	}
	defer unbind(bound...)
	return c.expr(e.Body)
}

func (c *checker) group(g lambda.Group) []*variable {
	c.at(g.Bindings[0].Pos, "let")
	c.require(g.Recursive || len(g.Bindings) == 1, "only `rec` can bind several names at once")
	params := c.open(g.TypeParams)
	defer c.close(params)
	bound := each(g.Bindings, func(b lambda.Binding) *variable {
		c.at(b.Pos, "let")
		v := c.bind(b.Name, c.written(b.Type), params)
		v.inScope = g.Recursive
		return v
	})
	for i, b := range g.Bindings {
		c.at(b.Pos, "let")
		_, isFun := b.Value.(*lambda.Fun)
		c.require(isFun || !g.Recursive, "`rec` binds only functions")
		before := c.effects
		c.expect(b.Value, bound[i].typ)
		c.at(b.Pos, "value")
		c.require(params.count == 0 || c.effects == before, "this has type parameters, so it must bind a value")
		bound[i].inScope = true
	}
	return bound
}

// fields returns the types of a constructor's fields, in a value of the given type.
func (c *checker) fields(name string, of *typ, count int) []*typ {
	k := c.constructors[name]
	c.require(k != nil && of.head != nil && of.head.datatype == k.of, "%s is not a constructor of %s", name, of)
	c.require(len(k.fields) == count, "%s has %s, not %d", name, diag.Count(len(k.fields), "field"), count)
	return each(k.fields, func(t *typ) *typ { return c.substitute(t, k.of.params, of) })
}

func (c *checker) cases(e *lambda.Case) *typ {
	subject := c.expr(e.Subject)
	c.at(e.Pos, "case")
	result, isInt := c.written(e.Type), subject.is(lambda.Int)
	c.require(isInt || subject.head != nil && subject.head.datatype != nil, "the subject must be an int or of a datatype, but it is of type %s", subject)
	type choice struct {
		constructor string
		value       int64
	}
	seen := map[choice]bool{}
	for _, arm := range e.Arms {
		c.at(arm.Pos, "case")
		c.require(!seen[choice{arm.Constructor, arm.Value}], "an earlier arm is for the same values")
		seen[choice{arm.Constructor, arm.Value}] = true
		var bound []*variable
		if arm.Constructor == "" {
			c.require(isInt, "this arm is for an int, but the subject is of type %s", subject)
			c.fits(arm.Value)
		} else {
			for i, t := range c.fields(arm.Constructor, subject, len(arm.Fields)) {
				bound = append(bound, c.bind(arm.Fields[i], t, nil))
			}
		}
		c.expect(arm.Body, result)
		unbind(bound...)
	}
	c.at(e.Pos, "case")
	if e.Default != nil {
		c.expect(e.Default, result)
	} else {
		c.require(!isInt && len(e.Arms) == len(subject.head.datatype.Constructors), "the arms do not cover every value of type %s", subject)
	}
	return result
}
