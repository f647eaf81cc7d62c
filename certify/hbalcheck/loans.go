package hbalcheck

import "github.com/certc/certc/ir/hbal"

type viewed struct {
	*words
	mode mode
}

// view returns owned words in a mode. Only what is lent stays linear, and keeps its mark.
func (c *checker) view(w *words, m mode) *words {
	if m == owned || !w.linear {
		return w
	}
	key := viewed{w, m}
	if c.views[key] == nil {
		c.spend(8, 160, "lend", "this borrows too many types")
		v := *w
		if w.kind == product {
			v = *pair(c.view(w.left, m), c.view(w.right, m))
		} else if v.mode = m; m != lent {
			v.linear, v.identity = false, 0
		}
		c.views[key] = &v
	}
	return c.views[key]
}

// shortened returns words in which what was borrowed is a loan.
func (c *checker) shortened(w *words) *words {
	if w == nil || w.mode&borrowed == 0 {
		return w
	}
	key := viewed{w, borrowed | loan}
	if c.views[key] == nil {
		c.spend(8, 160, "lend", "this borrows too many types")
		v := *w
		if v.mode = loan; w.kind == product {
			v = *pair(c.shortened(w.left), c.shortened(w.right))
		}
		c.views[key] = &v
	}
	return c.views[key]
}

// lend checks  lend to <- from  where from is a register or a part of the frame, and owns what it holds.
// It is lent until reclaim, and to has a loan of it. If they are one place, the owner is lost.
func (c *checker) lend(in hbal.Lend) {
	c.require(in.From.InRegister || in.From.Base == hbal.SP, "lend", "what a cell holds cannot be lent by itself; load it, or lend the cell")
	var value *words
	switch {
	case in.From.InRegister:
		value = c.register(in.From.Base)
	case in.To.InRegister:
		value, _ = c.memory("lend", in.From.Address, 1).narrow(in.From.Offset, 1)
	default:
		value = c.kept(in.Type)
		c.require(in.To == in.From || apart(in.To.Address, in.From.Address, value.size), "lend", "the source and the destination overlap")
		c.requireWords("lend", "it", in.From.Address, value)
	}
	if !value.linear || value.mode != owned || in.To.InRegister && !value.movable() {
		c.reject(value, "lend", "needed the owner of some cells in %s, found %s", in.From, value.inRegister())
	}
	c.put("lend", in.From, c.view(value, lent))
	c.put("lend", in.To, c.view(value, loan))
}

func (c *checker) put(rule string, at hbal.Place, w *words) {
	if at.InRegister {
		c.set(at.Base, w)
	} else {
		c.write(rule, at.Address, w)
	}
}

// reclaim checks  reclaim. Loans lie only in the registers and the frame, so none is left afterwards,
// and what was lent has one owner again.
func (c *checker) reclaim() {
	for r, w := range c.regs {
		if w != nil {
			c.regs[r] = c.reclaimed(w)
		}
	}
	c.frame = c.reclaimed(c.frame)
}

func (c *checker) reclaimed(w *words) *words {
	if w.mode&(loan|lent) == 0 {
		return w
	}
	switch c.spend(4, 96, "reclaim", "this has too many loans to end"); {
	case w.kind == product:
		return pair(c.reclaimed(w.left), c.reclaimed(w.right))
	case w.mode == loan:
		return &words{kind: unset, size: w.size, lost: c.line.Pos}
	}
	owner := *w
	owner.mode = owned
	return &owner
}
