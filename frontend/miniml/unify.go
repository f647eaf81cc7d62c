package miniml

import (
	"fmt"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

func (c *checker) fresh() *typ { return &typ{level: c.level} }

// basic makes a built-in type, which the place at hand is the reason for.
func (c *checker) basic(name string, args ...*typ) *typ {
	return &typ{head: c.basics[name], args: args, origin: c.pos}
}

func (c *checker) tooLarge(pos diag.Pos) {
	c.budget = -1 // larger types would follow
	c.fail(pos, "a type here has more than %d parts; wrap some of it in a variant type", mostTypeParts)
}

// spend bounds the parts of types that are made by copying, which the text does not bound by itself.
func (c *checker) spend(parts int) {
	if c.budget -= parts; c.budget < 0 {
		c.fail(c.pos, "the types up to here are too large for a program of this size; wrap the largest in variant types")
	}
}

// eachVariable visits each occurrence of a variable in a type.
func (c *checker) eachVariable(t *typ, visit func(*typ)) {
	parts := 0
	var walk func(*typ)
	walk = func(t *typ) {
		if parts++; parts > mostTypeParts {
			c.tooLarge(c.pos)
		}
		if t = t.resolved(); t.head == nil {
			visit(t)
		}
		for _, arg := range t.args {
			walk(arg)
		}
	}
	walk(t)
}

// generalise makes parameters of the variables that nothing outside the binding mentions.
func (c *checker) generalise(t *typ, params []*typ) []*typ {
	c.eachVariable(t, func(v *typ) {
		switch {
		case v.level <= c.level || v.level == generic:
		case v.compared:
			v.link = &typ{head: c.basics[lambda.Int], origin: v.origin, compared: true}
		default:
			v.level, params = generic, append(params, v)
		}
	})
	return params
}

func (c *checker) freshFor(params []*typ) []*typ {
	c.spend(len(params))
	return each(params, func(*typ) *typ { return c.fresh() })
}

// substitute shares with t each part that has no parameter.
func (c *checker) substitute(t *typ, params, args []*typ) *typ {
	if len(params) == 0 {
		return t
	}
	c.spend(len(params) - 1)
	copies, parts := make(map[*typ]*typ, len(params)), 0
	for i, param := range params {
		copies[param] = args[i]
	}
	var walk func(*typ) *typ
	walk = func(t *typ) *typ {
		if t = t.resolved(); copies[t] != nil {
			return copies[t]
		}
		if parts++; parts > mostTypeParts {
			c.tooLarge(c.pos)
		}
		result, args := t, each(t.args, walk)
		for i, arg := range args {
			if arg != t.args[i].resolved() {
				c.spend(len(args))
				result = &typ{head: t.head, args: args, origin: t.origin}
				break
			}
		}
		copies[t] = result
		return result
	}
	return walk(t)
}

// clash holds the parts of two types that do not agree.
type clash struct {
	have, want *typ
	cyclic     bool
}

func (c *checker) unify(have, want *typ, parts *int) *clash {
	have, want = have.resolved(), want.resolved()
	if *parts++; *parts > mostTypeParts {
		c.tooLarge(c.pos)
	}
	switch {
	case have == want:
		return nil
	case want.head == nil:
		return c.assign(want, have)
	case have.head == nil:
		return c.assign(have, want)
	case have.head != want.head || len(have.args) != len(want.args):
		return &clash{have: have, want: want}
	}
	for i := range have.args {
		if bad := c.unify(have.args[i], want.args[i], parts); bad != nil {
			return bad
		}
	}
	return nil
}

func (c *checker) assign(v, t *typ) (bad *clash) {
	switch {
	case !v.compared || t.is(lambda.Int) || t.is(lambda.Bool):
	case t.head == nil:
		t.compared, t.origin = true, v.origin
	default:
		shown := (&typePrinter{names: map[*typ]string{}}).text(t, mostShown)
		d := c.src.Errorf(c.pos, "mini-ML has no comparison of values of type %s, only of int and bool; use `match`", shown)
		panic(diag.Reject(d.With(c.src.Notef(v.origin, "the comparison is here"))))
	}
	c.eachVariable(t, func(inner *typ) {
		if inner.level = min(inner.level, v.level); inner == v {
			bad = &clash{v, t, true}
		}
	})
	if bad == nil {
		v.link = t
	}
	return bad
}

// mostShown is how many parts of a type a message has.
const mostShown = 60

// agree requires that the expression or pattern at a place has the type that its context wants.
func (c *checker) agree(pos diag.Pos, what string, have, want *typ) {
	c.pos = pos
	bad := c.unify(have, want, new(int))
	if bad == nil {
		return
	}
	p := &typePrinter{names: map[*typ]string{}}
	show := func(t *typ) string { return p.text(t, mostShown) }
	message := fmt.Sprintf("this %s has type %s, but %s is expected", what, show(have), show(want))
	switch {
	case bad.cyclic:
		message += fmt.Sprintf("; %s would have to contain itself, as %s", show(bad.have), show(bad.want))
	case bad.have.head != bad.want.head && bad.have.head.name == bad.want.head.name:
		message += "; two different types are named " + bad.have.head.name
	case have.resolved().is(lambda.Arrow) && bad.have == have.resolved():
		message += "; an argument may be missing"
	}
	d := c.src.Errorf(pos, "%s", message)
	switch origin := bad.want.origin; {
	case bad.cyclic || origin == diag.Pos{} || origin == pos:
	case bad.want.compared:
		d = d.With(c.src.Notef(origin, "the operands of this comparison became int, since nothing in its definition gave their type"))
	default:
		d = d.With(c.src.Notef(origin, "%s is expected because of this", show(bad.want)))
	}
	if v := c.restricted; v != nil {
		d = d.With(c.src.Notef(v.pos, "%s has only one type, since its definition is not a value (the value restriction)", v.name))
	}
	panic(diag.Reject(d))
}
