package hbalcheck

import "github.com/certc/certc/ir/hbal"

// A subroutine has at most one hole: only a call makes one, it moves as a pointer does, and it can be no
// argument. So when ret or a tail call gives it up, nothing else of the result is still owed.

func holeFor(rest *words) *words {
	return &words{kind: hole, size: 1, linear: true, mode: owed, left: rest}
}

func (c *checker) holeFor(rule string, t *hbal.Type) *words {
	c.require(t.Size <= hbal.MaxHole, rule, "a hole is for at most %d words, but %s has %d", hbal.MaxHole, t, t.Size)
	return holeFor(c.kept(t))
}

// owed returns what the hole in a register is for.
func (c *checker) owed(rule string, r hbal.Reg) *words {
	w := c.register(r)
	if w.kind != hole || w.left == nil {
		c.reject(w, rule, "needed a hole with room in %s, found %s", r, w.inRegister())
	}
	return w.left
}

// fill checks  fill rh <- x  where rh: hole(A * B), and x is an A of one word. Then rh: hole(B).
func (c *checker) fill(in hbal.Fill) {
	value, rest := c.take("fill", in.From), c.owed("fill", in.Hole)
	first, _ := rest.narrow(0, 1)
	_, ok := c.subtype(value, first)
	c.require(ok && first.movable(), "fill", "the hole needs %s next, found %s", first, value)
	c.set(in.Hole, holeFor(rest.slice(1, rest.size)))
}

// extend checks  extend rh <- r[c], T.C  where rh: hole(T), and r points to all C's fields but the one at
// word c. The cell goes into the hole, and that field becomes the hole.
func (c *checker) extend(in hbal.Extend) {
	v, field := in.Gap()
	c.require(field != nil, "extend", "no field of a cell of this type starts at word %d", in.Field.Offset)
	wanted := c.owed("extend", in.Hole)
	_, ok := c.subtype(c.types[in.Type], wanted)
	c.require(ok && wanted.movable(), "extend", "the hole needs %s, not %s", wanted, in.Type)
	cell, end := in.Field.Base, in.Field.Offset+field.Size
	c.ownCell("extend", cell)
	c.write("extend", in.Field, unsetWords(field.Size))
	if v != nil {
		fields := c.fields[v]
		c.requireWords("extend", v.Name, hbal.Address{Base: cell, Offset: v.Offset}, fields.slice(0, in.Field.Offset-v.Offset))
		c.requireWords("extend", v.Name, hbal.Address{Base: cell, Offset: end}, fields.slice(end-v.Offset, fields.size))
	}
	c.take("extend", hbal.Operand{Reg: cell})
	c.set(in.Hole, c.holeFor("extend", field))
}
