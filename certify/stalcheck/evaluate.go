package stalcheck

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// A definition is a type under a forall for each of its parameters.
type definition struct {
	*typ
	params int
}

// newVariable brings a type variable into scope, and returns it as a word, not as a stack. Its number
// is used again once it is out of scope, when nothing in the context mentions it, so procedures share their types.
func (c *checker) newVariable(p stal.Param) *typ {
	c.variables = append(c.variables, p.Name)
	c.onUndo(func() { c.variables = c.variables[:len(c.variables)-1] })
	v := c.make(free, int32(len(c.variables)), nil, nil)
	if p.IsStack {
		c.define(p.Name, definition{typ: c.make(splice, 0, v, c.atom(empty))})
	} else {
		c.define(p.Name, definition{typ: v})
	}
	return v
}

func (c *checker) define(name string, d definition) {
	c.require(c.names[name].typ == nil, "%s is in scope already; a type needs a fresh name", name)
	c.names[name] = d
	c.onUndo(func() { delete(c.names, name) })
}

// quantify binds some variables around a type.
func (c *checker) quantify(k kind, params []stal.Param, body func() *typ) *typ {
	defer c.undo(len(c.trail))
	variables := make([]*typ, len(params))
	for i, p := range params {
		variables[i] = c.newVariable(p)
	}
	t := body()
	for i, v := range slices.Backward(variables) {
		var isStack int32
		if params[i].IsStack {
			isStack = 1
		}
		t = c.make(k, isStack, c.apply(t, rewrite{how: abstracting, x: v}), nil)
	}
	return t
}

// instantiate gives each of the first variables of a type an argument of its kind.
func (c *checker) instantiate(t *typ, args []*stal.Type, what string) *typ {
	for _, arg := range args {
		if t.kind != forall {
			c.reject("%s takes no more types: it is %s", what, c.show(t))
		}
		t = c.open(t, c.ofKind(arg, t.n == 1))
	}
	return t
}

func (c *checker) ofKind(t *stal.Type, isStack bool) *typ {
	evaluated := c.evaluate(t)
	if evaluated.isList() && !isStack {
		c.reject("%s is a type of stacks, but one of words is needed", c.show(evaluated))
	}
	if !evaluated.isList() && isStack {
		c.reject("%s is a type of words, but one of stacks is needed", c.show(evaluated))
	}
	return evaluated
}

func (c *checker) wordType(t *stal.Type) *typ  { return c.ofKind(t, false) }
func (c *checker) stackType(t *stal.Type) *typ { return c.ofKind(t, true) }

func (c *checker) wordTypes(types []*stal.Type) *typ {
	items := make([]*typ, len(types))
	for i, t := range types {
		items[i] = c.wordType(t)
	}
	return c.list(items, c.atom(empty))
}

// evaluate checks that a type is well formed.
func (c *checker) evaluate(t *stal.Type) *typ {
	switch t.Kind {
	case stal.Tuple:
		return c.make(tuple, 0, c.wordTypes(t.Args), nil)
	case stal.Exists:
		return c.quantify(exists, t.Params, func() *typ { return c.wordType(t.Args[0]) })
	case stal.Code:
		return c.quantify(forall, t.Params, func() *typ { return c.registerFile(t.Regs) })
	case stal.Stacked:
		stack := c.stackType(t.Args[len(t.Spliced)])
		for i, spliced := range slices.Backward(t.Spliced) {
			if spliced {
				stack = c.append(c.stackType(t.Args[i]), stack)
			} else {
				stack = c.cons(c.wordType(t.Args[i]), stack)
			}
		}
		return stack
	}
	d := c.names[t.Name]
	c.require(d.typ != nil, "there is no type %s in scope; bind it with forall, or declare it with its variables, as in `type t[s: stack] = {sp: s}`, and write t[s]", t.Name)
	if len(t.Args) != d.params {
		c.reject("%s takes %s, but has %d", t.Name, diag.Count(d.params, "type"), len(t.Args))
	}
	return c.instantiate(d.typ, t.Args, t.Name)
}

func (c *checker) registerFile(regs []stal.RegType) *typ {
	sorted := slices.SortedFunc(slices.Values(regs), func(a, b stal.RegType) int { return int(b.Reg - a.Reg) })
	list, stack := c.atom(empty), c.atom(empty)
	for i, r := range sorted {
		c.require(i == 0 || sorted[i-1].Reg != r.Reg, "%s has two types", r.Reg)
		if r.Reg == stal.SP {
			stack = c.stackType(r.Type)
		} else {
			list = c.make(word, int32(r.Reg), c.wordType(r.Type), list)
		}
	}
	return c.make(code, 0, list, stack)
}
