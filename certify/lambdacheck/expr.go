package lambdacheck

import (
	"github.com/certc/certc/ir/lambda"
)

// infer returns the type of a part of the current expression, whose place and rule it keeps.
func (c *checker) infer(e lambda.Expr) *typ {
	defer c.at(c.pos, c.rule)
	return c.expr(e)
}

func (c *checker) expect(e lambda.Expr, want *typ) {
	if have := c.infer(e); have != want {
		c.pos = e.Place()
		c.require(false, "this is of type %s, but %s is needed", have, want)
	}
}

func (c *checker) fits(n int64) { c.require(n<<1>>1 == n, "%d does not fit in 63 bits", n) }

// expr has the forms that are values if their parts are.
func (c *checker) expr(expr lambda.Expr) *typ {
	switch e := expr.(type) {
	case *lambda.Var:
		return c.variable(e)
	case *lambda.Constant:
		c.at(e.Pos, "constant")
		c.fits(e.Value)
		return c.make(e.Type)
	case *lambda.Fun:
		c.at(e.Pos, "fun")
		t, before := c.written(e.Type), c.effects
		c.require(t.is(lambda.Arrow), "a function cannot be of type %s", t)
		defer unbind(c.bind(e.Param, t.args[0], nil))
		c.expect(e.Body, t.args[1])
		c.effects = before
		return t
	case *lambda.Let:
		return c.let(e)
	case *lambda.Tuple:
		return c.make(lambda.Product, each(e.Items, c.expr)...)
	case *lambda.Field:
		c.at(e.Pos, "field")
		t := c.infer(e.Of)
		c.require(t.is(lambda.Product) && e.Index < len(t.args), "a value of type %s has no field %d", t, e.Index)
		return t.args[e.Index]
	case *lambda.Construct:
		c.at(e.Pos, "make")
		t := c.written(e.Type)
		for i, field := range c.fields(e.Constructor, t, len(e.Args)) {
			c.expect(e.Args[i], field)
		}
		return t
	}
	c.effects++
	return c.computation(expr)
}

func (c *checker) computation(expr lambda.Expr) *typ {
	switch e := expr.(type) {
	case *lambda.Apply:
		c.at(e.Pos, "apply")
		c.require(len(e.Args) > 0, "a call needs an argument")
		t := c.infer(e.Fun)
		for _, arg := range e.Args {
			c.require(t.is(lambda.Arrow), "a value of type %s cannot take an argument", t)
			c.expect(arg, t.args[0])
			t = t.args[1]
		}
		return t
	case *lambda.Primitive:
		return c.primitive(e)
	case *lambda.If:
		c.at(e.Pos, "if")
		t := c.written(e.Type)
		c.expect(e.Cond, c.make(lambda.Bool))
		c.expect(e.Then, t)
		c.expect(e.Else, t)
		return t
	case *lambda.Raise:
		c.at(e.Pos, "raise")
		c.expect(e.Exception, c.make(lambda.Exn))
		return c.written(e.Type)
	case *lambda.Try:
		c.at(e.Pos, "try")
		t := c.written(e.Type)
		c.expect(e.Body, t)
		defer unbind(c.bind(e.Name, c.make(lambda.Exn), nil))
		c.expect(e.Handler, t)
		return t
	}
	return c.cases(expr.(*lambda.Case))
}

// primitive relies on the syntax for the number of operands.
func (c *checker) primitive(e *lambda.Primitive) *typ {
	c.at(e.Pos, "primitive")
	integer, unit := c.make(lambda.Int), c.make(lambda.Unit)
	switch e.Op {
	case lambda.Add, lambda.Subtract, lambda.Multiply, lambda.Divide, lambda.Modulo:
		c.expect(e.Args[0], integer)
		c.expect(e.Args[1], integer)
		return integer
	case lambda.PrintInt:
		c.expect(e.Args[0], integer)
		return unit
	case lambda.PrintString:
		c.expect(e.Args[0], c.make(lambda.String))
		return unit
	case lambda.NewRef:
		return c.make(lambda.Ref, c.infer(e.Args[0]))
	case lambda.Get, lambda.Set:
		t := c.infer(e.Args[0])
		c.require(t.is(lambda.Ref), "`%s` needs a reference, but has a value of type %s", e.Op, t)
		if e.Op == lambda.Get {
			return t.args[0]
		}
		c.expect(e.Args[1], t.args[0])
		return unit
	}
	t := c.infer(e.Args[0])
	c.require(t == integer || t.is(lambda.Bool), "values of type %s cannot be compared", t)
	c.expect(e.Args[1], t)
	return c.make(lambda.Bool)
}
