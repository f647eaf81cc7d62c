package lfpl

import (
	"maps"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
)

// mainLine reports the first error in each argument.
func (c *checker) mainLine(call *literal.Call) {
	switch s := c.functions[call.Function]; {
	case c.doubtful[call.Function]:
	case s == nil:
		c.Errorf(call.Pos, "there is no function %s%s", call.Function, diag.Suggest(call.Function, maps.Keys(c.functions)))
	case len(call.Args) != len(s.params):
		c.miscall(call.Pos, s, len(call.Args))
	default:
		for i := range call.Args {
			c.literal(&call.Args[i], need{s.paramTypes[i], role{"argument", i + 1, call.Function}})
		}
	}
}

// literal reports whether a value meets the need. Its type is final or broken.
func (c *checker) literal(v *literal.Value, n need) bool {
	t := n.typ
	if t == broken {
		return true
	}
	var found string
	switch v.Kind {
	case literal.Int:
		if found = "a number"; t.is(linear.Int) {
			return true
		}
	case literal.Diamond:
		if found = "a diamond"; t.is(linear.Diamond) {
			return true
		}
	case literal.Range:
		if found = "a list of integers"; t.is(linear.List) && t.left.is(linear.Int) {
			return true
		}
	case literal.List, literal.Repeat:
		if found = "a list"; t.is(linear.List) {
			return c.literals(v.Items, "item", "this list", func(int) *term { return t.left })
		}
	case literal.Tuple:
		if types := c.components(t, len(v.Items)); types != nil {
			return c.literals(v.Items, "item", "this tuple", func(i int) *term { return types[i] })
		}
		found = "a tuple of " + diag.Count(len(v.Items), "item")
	case literal.Constructor:
		return c.constructed(v, n)
	}
	c.Errorf(v.Pos, "%s, but this is %s", c.must(n), found)
	return false
}

func (c *checker) literals(items []literal.Value, what, of string, typeOf func(int) *term) bool {
	for i := range items {
		if !c.literal(&items[i], need{typeOf(i), role{what, i + 1, of}}) {
			return false
		}
	}
	return true
}

func (c *checker) constructed(v *literal.Value, n need) bool {
	k := c.constructors[v.Name]
	switch {
	case c.doubtful[v.Name]:
	case k == nil && c.functions[v.Name] != nil:
		c.Errorf(v.Pos, "the main line takes constant data, so it cannot call %s here; define a function that makes both calls", v.Name)
	case k == nil:
		c.Errorf(v.Pos, "there is no constructor %s%s", v.Name, c.advise(v.Name, nil))
	case k.name == "cons":
		c.Errorf(v.Pos, "on the main line a list is written in brackets, as in [1, 2, 3], and not with cons")
	default:
		return c.fields(v, k, n)
	}
	return false
}

func (c *checker) fields(v *literal.Value, k *constructor, n need) bool {
	t, fits := c.madeBy(k, n.typ)
	switch {
	case !fits:
		c.Errorf(v.Pos, "%s, but %s is a constructor of %s", c.must(n), k.name, c.show(t))
	case len(v.Items) == k.arity:
		fields := k.fieldsIn(t)
		return c.literals(v.Items, "argument", k.name, func(i int) *term { return fields[i] })
	case k.diamonds > 0:
		c.Errorf(v.Pos, "on the main line the diamonds are left out, so %s takes %s, but %s", k.name, diag.Count(k.arity, "argument"), given(len(v.Items)))
	default:
		c.Errorf(v.Pos, "%s", c.miscount(k, len(v.Items), "argument"))
	}
	return false
}
