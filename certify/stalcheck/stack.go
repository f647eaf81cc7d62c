package stalcheck

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// salloc checks  salloc n.
func (c *checker) salloc(in stal.Salloc) {
	c.rule = "salloc"
	for range in.Words {
		c.stack = c.cons(c.atom(top), c.stack)
	}
}

// below returns a stack without its first words. A stack variable may be empty, so it has none.
func (c *checker) below(stack *typ, words int) *typ {
	if words > int(stack.words) {
		c.reject("this needs %s on the stack, which has the type %s", diag.Count(words, "word"), c.show(stack))
	}
	return stack.drop(words)
}

// slot returns the part of a stack that starts with word i.
func (c *checker) slot(stack *typ, i int) *typ {
	c.below(stack, i+1)
	return stack.drop(i)
}

// sfree checks  sfree n.
func (c *checker) sfree(in stal.Sfree) {
	c.rule = "sfree"
	c.stack = c.below(c.stack, in.Words)
}

// push checks  push v.
func (c *checker) push(in stal.Push) {
	c.rule = "push"
	c.stack = c.cons(c.operand(in.From), c.stack)
}

// pop checks  pop rd.
func (c *checker) pop(in stal.Pop) {
	c.rule = "pop"
	c.set(in.To, c.slot(c.stack, 0).a)
	c.stack = c.stack.b
}

// pointedTo validates a pointer into the stack: what it points to must still be a tail of the stack.
func (c *checker) pointedTo(r stal.Reg) *typ {
	if r == stal.SP {
		return c.stack
	}
	t := c.get(r)
	if t.kind != pointer {
		c.reject("%s must point into the stack, but has the type %s", r, c.show(t))
	}
	if !c.stack.endsWith(t.a) {
		c.reject("%s is stale: it points to %s, but the stack is now %s", r, c.show(t.a), c.show(c.stack))
	}
	return t.a
}

// getSP checks  mov rd, sp.
func (c *checker) getSP(in stal.GetSP) {
	c.rule = "get-sp"
	c.set(in.To, c.make(pointer, 0, c.stack, nil))
}

// setSP checks  mov sp, r.
func (c *checker) setSP(in stal.SetSP) {
	c.rule = "set-sp"
	c.stack = c.pointedTo(in.From)
}

// stackLoad checks  sld rd, r(i).
func (c *checker) stackLoad(in stal.Load) {
	c.rule = "sld"
	c.set(in.To, c.slot(c.pointedTo(in.From.Base), in.From.Index).a)
}

// stackStore checks  sst r(i), v.  Other pointers keep their types, and are stale if this changes them.
func (c *checker) stackStore(in stal.Store) {
	c.rule = "sst"
	old := c.pointedTo(in.To.Base)
	slot := c.slot(old, in.To.Index)
	changed := c.append(c.above(old, slot), c.cons(c.operand(in.From), slot.b))
	if c.stack = c.append(c.above(c.stack, old), changed); in.To.Base != stal.SP {
		c.set(in.To.Base, c.make(pointer, 0, changed, nil))
	}
}

// nameType checks  name t, r  and  name s @ S, sp.
func (c *checker) nameType(in stal.NameType) {
	c.rule = "name"
	t := c.stack
	if in.Of != stal.SP {
		t = c.get(in.Of)
	} else if in.Tail != nil {
		tail := c.stackType(in.Tail)
		if !t.endsWith(tail) {
			c.reject("the stack has the type %s, which does not end with %s", c.show(t), c.show(tail))
		}
		t = c.above(t, tail)
	}
	c.define(in.Name, definition{typ: t})
}
