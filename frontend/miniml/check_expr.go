package miniml

import (
	"maps"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

// expr pushes the wanted type down, so that an error is found at the smallest part that is wrong.
func (c *checker) expr(e *expr, want *typ) {
	c.pos, e.typ = e.pos, want
	has := func(t *typ) { c.agree(e.pos, "expression", t, want) }
	switch e.kind {
	case constantExpr:
		has(c.basic(e.name))
	case nameExpr:
		has(c.name(e))
	case constructExpr:
		c.construct(e)
	case applyExpr:
		c.apply(e)
	case negateExpr:
		t := c.basic(lambda.Int)
		c.expr(e.args[0], t)
		has(t)
	case tupleExpr:
		t := c.basic(lambda.Product, each(e.args, func(*expr) *typ { return c.fresh() })...)
		c.shaped(e, t, func() {
			for i, arg := range e.args {
				c.expr(arg, t.args[i])
			}
		})
	case listExpr, consExpr:
		c.list(e)
	case leftChain, rightChain:
		has(c.chain(e))
	case ifExpr:
		c.conditional(e)
	case blockExpr:
		defer c.leave(len(c.shadowed))
		for _, step := range e.steps {
			c.item(step)
		}
		c.expr(e.args[0], want)
	case funExpr:
		t := c.basic(lambda.Arrow, c.fresh(), c.fresh())
		c.shaped(e, t, func() { c.arms(e, t.args[0], t.args[1]) })
	case matchExpr:
		subject := c.fresh()
		c.expr(e.args[0], subject)
		c.arms(e, subject, want)
	case tryExpr:
		exn := c.basic(lambda.Exn)
		c.expr(e.args[0], want)
		c.arms(e, exn, want)
	case whileExpr:
		has(c.basic(lambda.Unit))
		c.expr(e.args[0], c.basic(lambda.Bool))
		c.expr(e.args[1], c.fresh())
	case forExpr:
		has(c.basic(lambda.Unit))
		counter := c.basic(lambda.Int)
		c.expr(e.args[0], counter)
		c.expr(e.args[1], counter)
		c.arms(e, counter, c.fresh())
	case annotatedExpr:
		t := c.annotation(e.annotation)
		c.expr(e.args[0], t)
		has(t)
	}
}

// shaped checks an expression whose form gives the head of its type. If that is wrong, the parts are
// checked first, so that the message has the whole type.
func (c *checker) shaped(e *expr, t *typ, parts func()) {
	want := e.typ.resolved()
	if want.compared || want.head != nil && (want.head != t.head || len(want.args) != len(t.args)) {
		parts()
	}
	c.agree(e.pos, "expression", t, want)
	parts()
}

func (c *checker) name(e *expr) *typ {
	v := c.values[e.name]
	switch {
	case v == nil && omittedValues[e.name] != "":
		c.fail(e.pos, "`%s` is not defined: mini-ML has no %s", e.name, omittedValues[e.name])
	case v == nil && isOperator(e.name):
		c.fail(e.pos, "the operator `%s` is not defined; two operators in a row need a space between them", e.name)
	case v == nil && c.defining[e.name] > 0:
		c.fail(e.pos, "%s is not defined yet; a function that calls itself needs `let rec`", e.name)
	case v == nil:
		c.fail(e.pos, "%s is not defined%s", e.name, diag.Suggest(e.name, maps.Keys(c.values)))
	}
	if c.pos, e.variable, v.isUsed = e.pos, v, true; v.builtin != nil {
		return v.builtin.typ(c)
	}
	e.typeArgs = c.freshFor(v.params)
	return c.substitute(v.typ, v.params, e.typeArgs)
}

func (c *checker) construct(e *expr) {
	k, t, fields := c.instance(e.pos, e.name)
	if k == c.predeclared[matchFailure] {
		c.fail(e.pos, "only a match that fails can raise Match_failure in mini-ML")
	}
	if e.constructor = k; len(fields) > 1 && e.args != nil && e.args[0].kind == tupleExpr {
		e.args = e.args[0].args
	}
	c.requireFields(e.pos, k, len(e.args))
	c.shaped(e, t, func() {
		for i, arg := range e.args {
			c.expr(arg, fields[i])
		}
	})
}

func (c *checker) list(e *expr) {
	t := c.basic(listType, c.fresh())
	c.shaped(e, t, func() {
		for i, arg := range e.args {
			if e.kind == consExpr && i == len(e.args)-1 {
				c.expr(arg, t)
			} else {
				c.expr(arg, t.args[0])
			}
		}
	})
}

func (c *checker) apply(e *expr) {
	f, t := e.args[0], c.fresh()
	c.expr(f, t)
	defer func(before *variable) { c.restricted = before }(c.restricted)
	c.restricted = nil
	for inner := f; inner != nil; inner = inner.dereferenced() {
		if c.weak[inner.variable] {
			c.restricted = inner.variable
		}
	}
	for i, arg := range e.args[1:] {
		var param *typ
		param, t = c.parameter(f, t, i)
		c.expr(arg, param)
	}
	c.agree(e.pos, "expression", t, e.typ)
}

// dereferenced returns the r of `!r`, or nil.
func (e *expr) dereferenced() *expr {
	if e.kind == applyExpr && e.args[0].name == "!" {
		return e.args[1]
	}
	return nil
}

// parameter splits t, the type of a function that has taken so many arguments and is to take another.
func (c *checker) parameter(f *expr, t *typ, taken int) (param, result *typ) {
	if t = t.resolved(); t.head == nil {
		c.pos = f.pos
		c.agree(f.pos, "expression", t, c.basic(lambda.Arrow, c.fresh(), c.fresh()))
		t = t.resolved()
	}
	if !t.is(lambda.Arrow) {
		shown := (&typePrinter{names: map[*typ]string{}}).text(f.typ, mostShown)
		if taken == 0 {
			c.fail(f.pos, "this expression has type %s, so it is not a function and cannot take an argument", shown)
		}
		c.fail(f.pos, "this function has type %s, so it takes only %s; a `;` or parentheses may be missing", shown, diag.Count(taken, "argument"))
	}
	return t.args[0], t.args[1]
}

func (c *checker) chain(e *expr) (whole *typ) {
	var pending *typ // to the right, the operator's second parameter; to the left, its result
	for i := 1; i < len(e.args); i += 2 {
		operator := e.args[i]
		operator.typ = c.name(operator)
		left, rest := c.parameter(operator, operator.typ, 0)
		right, result := c.parameter(operator, rest, 1)
		switch {
		case e.kind == rightChain:
			c.expr(e.args[i-1], left)
			if i == 1 {
				whole = result
			} else {
				c.agree(e.args[i-1].pos, "expression", result, pending)
			}
			pending = right
			continue
		case i == 1:
			c.expr(e.args[0], left)
		default:
			c.agree(e.pos, "expression", pending, left)
		}
		c.expr(e.args[i+1], right)
		whole, pending = result, result
	}
	if e.kind == rightChain {
		c.expr(e.args[len(e.args)-1], pending)
	}
	return whole
}

func (c *checker) conditional(e *expr) {
	t, last := e.typ, len(e.args)-1
	if last%2 == 1 {
		t = c.basic(lambda.Unit)
	}
	for i, arg := range e.args {
		if c.pos = arg.pos; i%2 == 0 && i < last {
			c.expr(arg, c.basic(lambda.Bool))
		} else if last%2 == 0 {
			c.expr(arg, t)
		} else {
			branch := c.fresh()
			c.expr(arg, branch)
			c.agree(arg.pos, "branch of an `if` without `else`", branch, t)
		}
	}
	c.agree(e.pos, "`if` without `else`", t, e.typ)
}

func (c *checker) arms(e *expr, subject, result *typ) {
	bound := each(e.arms, func(a *arm) []*variable {
		names := &binder{}
		c.pattern(a.pattern, subject, names)
		return names.order
	})
	for i, a := range e.arms {
		mark := len(c.shadowed)
		c.bind(bound[i])
		if a.guard != nil {
			c.pos = a.guard.pos
			c.expr(a.guard, c.basic(lambda.Bool))
		}
		c.expr(a.body, result)
		c.leave(mark)
	}
	c.cover(e.pos, e.arms, e.kind != tryExpr)
}
