package linearcheck

import (
	"fmt"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// value is what an expression gives.
type value struct {
	typ      *linear.Type
	borrowed bool
}

func (v value) String() string {
	if v.borrowed {
		return "a borrowed " + v.typ.Brief()
	}
	return v.typ.Brief()
}

func (c *checker) expect(e linear.Expr, want value, rule string) {
	have := c.typeOf(e)
	c.require(have == want, e.Place(), rule, "needed %s, found %s", want, have)
}

func (c *checker) typeOf(e linear.Expr) value {
	switch e := e.(type) {
	case *linear.Number:
		return c.integer
	case *linear.Var:
		return c.use(e)
	case *linear.Negate:
		c.expect(e.Operand, c.integer, "operator")
		return c.integer
	case *linear.Chain:
		c.expect(e.First, c.integer, "operator")
		for _, step := range e.Steps {
			c.expect(step.Operand, c.integer, "operator")
		}
		return c.integer
	case *linear.Call:
		return c.call(e)
	case *linear.Construct:
		return c.construct(e)
	case *linear.Tuple:
		return c.tuple(e)
	case *linear.If:
		return c.conditional(e)
	case *linear.Let:
		return c.let(e)
	case *linear.Match:
		return c.match(e)
	}
	panic(fmt.Sprintf("no rule for %T", e))
}

func (c *checker) call(e *linear.Call) value {
	f := c.functions[e.Function]
	c.require(f != nil, e.Place(), "call", "there is no function %s", e.Function)
	c.require(len(e.Args) == len(f.Params), e.Place(), "call", "%s takes %s, but has %d", f.Name, diag.Count(len(f.Params), "argument"), len(e.Args))
	for i, arg := range e.Args {
		if p := f.Params[i]; !p.Borrowed {
			c.expect(arg, value{typ: p.Type}, "call")
		} else if _, isLent := arg.(*linear.Var); !isLent {
			have := c.typeOf(arg).typ
			c.require(have == p.Type, arg.Place(), "call", "needed %s, found %s", p.Type, have)
		}
	}
	// A variable is lent once all the arguments are there, so none of them may have used it up.
	for i, arg := range e.Args {
		if v, isLent := arg.(*linear.Var); isLent && f.Params[i].Borrowed {
			have := c.available(v).typ
			c.require(have == f.Params[i].Type, arg.Place(), "call", "needed %s, found %s", f.Params[i].Type, have)
		}
	}
	return value{typ: f.Result}
}

// arguments returns the types that a constructor takes, of which the program must give n.
func (c *checker) arguments(pos diag.Pos, rule string, t *linear.Type, constructor string, n int) []*linear.Type {
	arguments, ok := c.constructors(t)[constructor]
	c.require(ok, pos, rule, "%s has no constructor %s", t, constructor)
	c.require(n == len(arguments), pos, rule, "%s takes %s, diamonds included, but has %d", constructor, diag.Count(len(arguments), "argument"), n)
	return arguments
}

func (c *checker) construct(e *linear.Construct) value {
	c.ownsCells(e.Place(), e.Type)
	for i, want := range c.arguments(e.Place(), "constructor", e.Type, e.Constructor, len(e.Args)) {
		c.expect(e.Args[i], value{typ: want}, "constructor")
	}
	return value{typ: e.Type}
}

func (c *checker) tuple(e *linear.Tuple) value {
	items := make([]value, len(e.Items))
	for i, item := range e.Items {
		items[i] = c.typeOf(item)
	}
	borrowed := slices.ContainsFunc(items, func(v value) bool { return v.borrowed })
	var t *linear.Type
	for _, item := range slices.Backward(items) {
		c.require(item.borrowed || !borrowed || !c.ownsCells(e.Place(), item.typ), e.Place(), "tuple", "a tuple cannot both own cells and borrow others")
		if t == nil {
			t = item.typ
		} else {
			t = c.product(e.Place(), item.typ, t)
		}
	}
	return value{t, borrowed}
}

func (c *checker) conditional(e *linear.If) value {
	c.expect(e.Cond, c.integer, "if")
	c.openBranch()
	t := c.typeOf(e.Then)
	c.nextArm()
	c.expect(e.Else, t, "if")
	c.closeBranch()
	return t
}

func (c *checker) let(e *linear.Let) value {
	defer c.unbind(len(c.bound))
	for _, b := range e.Bindings {
		whole, last := c.typeOf(b.Value), len(b.Names)-1
		t := whole.typ
		for _, name := range b.Names[:last] {
			c.require(t.Kind == linear.Product, name.Pos, "let", "needed a tuple to take apart, found %s", t)
			c.bind(name, t.Left, whole.borrowed)
			t = t.Right
		}
		c.bind(b.Names[last], t, whole.borrowed)
	}
	return c.typeOf(e.Body)
}

func (c *checker) match(e *linear.Match) value {
	subject, covered := c.typeOf(e.Subject), map[string]bool{}
	c.require(len(e.Arms) > 0, e.Place(), "match", "a match must name a constructor")
	var result value
	body := func(e linear.Expr) {
		if c.nextArm(); result.typ == nil {
			result = c.typeOf(e)
		} else {
			c.expect(e, result, "match")
		}
	}
	c.openBranch()
	for _, arm := range e.Arms {
		c.require(!covered[arm.Constructor], arm.Pos, "match", "%s has two arms", arm.Constructor)
		covered[arm.Constructor] = true
		outer := len(c.bound)
		for i, t := range c.arguments(arm.Pos, "match", subject.typ, arm.Constructor, len(arm.Names)) {
			c.bind(arm.Names[i], t, subject.borrowed)
		}
		body(arm.Body)
		c.unbind(outer)
	}
	complete := len(covered) == len(c.constructors(subject.typ))
	c.require(complete == (e.Default == nil), e.Place(), "match", "a match has the arm _ exactly if it leaves out a constructor of %s", subject)
	if e.Default != nil {
		body(e.Default)
	}
	c.closeBranch()
	return result
}
