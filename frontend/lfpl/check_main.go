package lfpl

import (
	"maps"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
)

// mainLine reports the first error in each argument. It returns the call, with those arguments that are functions.
func (c *checker) mainLine(call *literal.Call) *reference {
	b, e := c.newBody(), &reference{At: linear.At(call.Pos), name: call.Function, applied: true, args: make([]expr, len(call.Args))}
	switch {
	case c.doubtful[call.Function]:
	case !b.findFunction(e):
		c.Errorf(call.Pos, "there is no function %s%s", call.Function, diag.Suggest(call.Function, maps.Keys(c.functions)))
	case len(call.Args) != len(e.callee.params):
		c.miscall(call.Pos, e.defined(), e.callee, len(call.Args))
	default:
		reported := c.Count()
		for i, p := range e.callee.params {
			v, as := &call.Args[i], role{"argument", i + 1, call.Function}
			if p.function == nil {
				c.literal(v, need{p.typ, as})
				continue
			}
			e.args[i] = &reference{At: linear.At(v.Pos), name: v.Name, applied: v.Kind != literal.Constructor || v.Items != nil}
			b.functionArgument(e.args[i], p.function, as)
		}
		if c.Count() == reported && b.faults == 0 && b.finishTypes() {
			for i, p := range e.callee.params {
				if p.function != nil {
					(&owners{checker: c}).functionArgument(e.args[i].(*reference), p.function)
				}
			}
		}
	}
	return e
}

// literal reports whether a value meets the need.
func (c *checker) literal(v *literal.Value, n need) bool {
	t := c.find(n.typ)
	if t == broken {
		return true
	}
	var found string
	switch v.Kind {
	case literal.Int:
		if found = "a number"; t == c.integer || c.unify(t, c.integer) == nil {
			return true
		}
	case literal.Diamond:
		if found = "a diamond"; c.unify(t, c.diamond) == nil {
			return true
		}
	case literal.Range:
		if found = "a list of integers"; c.unify(t, &term{kind: linear.List, left: c.integer}) == nil {
			return true
		}
	case literal.List, literal.Repeat:
		found = "a list"
		if list, fits := c.split(t, linear.List); fits {
			return c.literals(v.Items, "item", "this list", func(int) *term { return list.left })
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
		fields := c.fieldsIn(k, t)
		return c.literals(v.Items, "argument", k.name, func(i int) *term { return fields[i] })
	case k.diamonds > 0:
		c.Errorf(v.Pos, "on the main line the diamonds are left out, so %s takes %s, but %s", k.name, diag.Count(k.arity, "argument"), given(len(v.Items)))
	default:
		c.Errorf(v.Pos, "%s", c.miscount(k, len(v.Items), "argument"))
	}
	return false
}
