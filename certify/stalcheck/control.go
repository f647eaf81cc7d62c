package stalcheck

import (
	"slices"

	"github.com/certc/certc/ir/stal"
)

// reach claims the one way into a local block, or its one declaration. The block will be checked in the
// present context, as enter changes it.
func (c *checker) reach(label string, enter func()) {
	b := c.locals[label]
	c.require(b != nil, "%s is not a local label", label)
	c.require(!c.reached[b], "%s has a way in or a declaration already; for several ways in, declare it with `label` before they part", label)
	c.reached[b] = true
	c.pending = append(c.pending, entry{b, len(c.trail), c.stack, enter})
}

// declareLabel checks  label l: T.
func (c *checker) declareLabel(in stal.Declare) {
	c.rule = "label"
	t, old := c.codeType(in.Type), c.declared[in.Label]
	c.declared[in.Label] = t
	c.onUndo(func() { c.declared[in.Label] = old })
	c.reach(in.Label, func() { c.enter(t, in.Type) })
}

// goTo checks that control may pass to v.
func (c *checker) goTo(v *stal.Operand) {
	if v.Kind == stal.Label && c.locals[v.Name] != nil && c.declared[v.Name] == nil {
		c.reach(v.Name, func() {})
		return
	}
	t := c.operand(v)
	if t.kind != code {
		c.reject("%s must be code with all its type arguments, but has the type %s", brief(v), c.show(t))
	}
	for regs := t.a; regs.kind != empty; regs = regs.b {
		c.spend(1)
		if r := stal.Reg(regs.n); c.get(r) != regs.a {
			c.reject("%s needs %s: %s, but gets %s", brief(v), r, c.show(regs.a), c.show(c.get(r)))
		}
	}
	if c.stack != t.b {
		c.reject("%s needs sp: %s, but gets %s", brief(v), c.show(t.b), c.show(c.stack))
	}
}

// branch checks  bop r, v, target.
func (c *checker) branch(in stal.Branch) {
	c.rule = "bop"
	c.integers(in.A, in.B)
	c.goTo(in.Target)
}

func (c *checker) datatypeIn(r stal.Reg) *stal.Datatype {
	t := c.get(r)
	if t.kind != data {
		c.reject("%s must be a value of a datatype, but has the type %s", r, c.show(t))
	}
	return c.program.Datatypes[t.n]
}

// caseOf checks  case r, C -> l, ...
func (c *checker) caseOf(in stal.Case) {
	c.rule = "case"
	d, t, seen := c.datatypeIn(in.On), c.get(in.On), map[*constructor]bool{}
	for _, arm := range in.Arms {
		k := c.constructor(arm.Constructor)
		c.require(k.datatype == t.n, "%s is not a constructor of %s", k.name, d.Name)
		c.require(!seen[k], "there are two arms for %s", k.name)
		seen[k] = true
		c.reach(arm.Label, func() { c.assign(in.On, t, k) })
	}
	if forms := c.forms[t.n]; len(seen) == len(forms)-1 {
		left := slices.IndexFunc(forms, func(k *constructor) bool { return !seen[k] })
		c.assign(in.On, t, forms[left])
	}
}

// halt checks  halt[T].
func (c *checker) halt(in stal.Halt) {
	c.rule = "halt"
	c.requireType("this halt", c.wordType(in.Type), c.result)
	c.requireType("r1", c.get(1), c.result)
}

// abort checks  abort d.
func (c *checker) abort(in stal.Abort) {
	c.rule = "abort"
	d := c.datatypeIn(1)
	c.require(d.Name == in.Datatype, "r1 is a value of %s, and not of %s", d.Name, in.Datatype)
}
