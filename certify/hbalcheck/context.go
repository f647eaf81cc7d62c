package hbalcheck

import "github.com/certc/certc/ir/hbal"

// context gives types to the registers and to the frame. A register that is nil or unset cannot be read.
type context struct {
	regs  [hbal.SP]*words
	frame *words
}

// register returns what a register holds, which may be nothing. r0 is an integer in every context.
func (c *checker) register(r hbal.Reg) *words {
	c.require(r != hbal.SP, "register", "sp is not a value: it can only be the base of an address")
	if r == hbal.R0 {
		return intWord
	}
	if c.regs[r] == nil {
		return unsetWord
	}
	return c.regs[r]
}

// set gives a register its new type.
func (c *checker) set(r hbal.Reg, w *words) {
	c.require(r != hbal.R0, "register", "r0 always holds 0, so it cannot be written")
	c.require(r != hbal.SP, "register", "only salloc, sfree and call may change sp")
	c.regs[r] = w
}

// take reads an operand. A pointer leaves its register, so that it is never in two places.
func (c *checker) take(rule string, o hbal.Operand) *words {
	if o.IsConst {
		return intWord
	}
	w := c.register(o.Reg)
	if w.kind == unset {
		c.reject(w, rule, "needed a value in %s, found nothing", o.Reg)
	}
	if w.linear {
		c.regs[o.Reg] = &words{kind: unset, size: 1, lost: c.line.Pos}
	}
	return w
}

// requireInteger is the premise that an operand is an integer.
func (c *checker) requireInteger(rule string, o hbal.Operand) {
	if !o.IsConst {
		c.requireRegister(rule, "it", o.Reg, intWord)
	}
}

// cell returns the pointer in a register, which may be read through.
func (c *checker) cell(rule string, r hbal.Reg) *words {
	w := c.register(r)
	c.require(w.mode != lent, rule, "%s is lent, so it cannot be used before reclaim", r)
	if w.kind == folded {
		c.reject(w, rule, "needed a pointer to a cell in %s, found a folded %s; open it with case first", r, w)
	}
	if w.kind != pointer {
		c.reject(w, rule, "needed a pointer in %s, found %s", r, w.inRegister())
	}
	return w
}

// ownCell returns the pointer in a register, which may also be written through.
func (c *checker) ownCell(rule string, r hbal.Reg) *words {
	w := c.cell(rule, r)
	c.require(w.mode == owned, rule, "%s is borrowed, so its cell can only be read", r)
	return w
}

// memory returns the frame or cell that an address is in, which must have n words from there on.
// What lies in a borrowed cell is borrowed for as long.
func (c *checker) memory(rule string, a hbal.Address, n int) *words {
	w := c.frame
	if a.Base != hbal.SP {
		cell := c.cell(rule, a.Base)
		w = c.view(cell.left, cell.mode)
	}
	if a.Offset+n > w.size {
		c.reject(nil, rule, "word %d is outside %s: [%s], whose last word is %d", a.Offset+n-1, a.Base, w, w.size-1)
	}
	return w
}

// write gives the words at an address their new type. Nothing overwrites the return address, and
// a diamond is written only after use has given it a type. Loans and the hole stay out of cells, which outlive them.
func (c *checker) write(rule string, a hbal.Address, part *words) {
	old := c.memory(rule, a, part.size)
	c.require(!old.hasCode(a.Offset, a.Offset+part.size), rule, "this would overwrite the return address")
	c.require(old.kind != diamond, rule, "a diamond has no words to write until use gives it a type")
	if updated := old.replace(a.Offset, part); a.Base == hbal.SP {
		c.frame = updated
	} else {
		c.require(part.mode == owned, rule, "%s cannot be kept in a cell", part)
		c.regs[a.Base] = pointerTo(updated, c.ownCell(rule, a.Base).identity)
	}
}
