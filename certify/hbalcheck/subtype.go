package hbalcheck

import "github.com/certc/certc/ir/hbal"

// fits reports whether the words of have that start at an offset are a subtype of want, which
// must lie within have. If not, it returns the first word that is wrong.
//
//	A <= A      A <= unset words, unless A has the return address
//	[A] <= [B], L(A) <= L(B) and so on for each built-in type, if A <= B
//
// Subtyping under a pointer is sound because nothing else points to the cell.
func (c *checker) fits(have *words, at int, want *words) (wrong *words, ok bool) {
	c.fuel--
	c.require(c.fuel >= 0, "subtype", "comparing the types in this certificate takes too long; give equal types one name")
	switch have, at = have.narrow(at, want.size); {
	case have == want:
		return nil, true
	case want.kind == unset:
		return have, !have.hasCode(at, at+want.size)
	case want.kind == product:
		if wrong, ok = c.fits(have, at, want.left); !ok {
			return wrong, false
		}
		return c.fits(have, at+want.left.size, want.right)
	case have.kind != want.kind || have.size != want.size:
		return have, false
	case want.kind == pointer:
		return c.subtype(have.left, want.left)
	case want.kind == folded:
		return have, c.foldedSubtype(have.typ, want.typ)
	}
	return nil, true
}

// subtype is fits for the whole of have.
func (c *checker) subtype(have, want *words) (wrong *words, ok bool) {
	if have.size != want.size {
		return have, false
	}
	return c.fits(have, 0, want)
}

func (c *checker) foldedSubtype(have, want *hbal.Type) bool {
	operand := func(have, want *hbal.Type) bool {
		_, ok := c.subtype(c.types[have], c.types[want])
		return ok
	}
	switch {
	case have == want:
		return true
	case have.Kind != want.Kind || want.Kind == hbal.InlineData || want.Kind == hbal.BoxedData:
		return false
	}
	return operand(have.Left, want.Left) && (want.Kind != hbal.Sum || operand(have.Right, want.Right))
}

// requireRegister is the premise that a register holds a subtype of want.
func (c *checker) requireRegister(rule, needer string, r hbal.Reg, want *words) {
	have := c.register(r)
	if wrong, ok := c.subtype(have, want); !ok {
		c.reject(wrong, rule, "%s needs %s: %s, found %s", needer, r, want, have.inRegister())
	}
}

// requireWords is the premise that the words at an address are a subtype of want.
func (c *checker) requireWords(rule, needer string, a hbal.Address, want *words) {
	if want == nil {
		return
	}
	have := c.memory(rule, a, want.size)
	if wrong, ok := c.fits(have, a.Offset, want); !ok {
		c.reject(wrong, rule, "%s needs %s at %s, found %s", needer, want, a, have.around(a.Offset, want.size))
	}
}

// requireRegisters is the premise that each register of a context holds a subtype of its type there.
func (c *checker) requireRegisters(rule, needer string, want *context) {
	for r, w := range want.regs {
		if w != nil {
			c.requireRegister(rule, needer, hbal.Reg(r), w)
		}
	}
}

// requireContext is the premise that the context is a subtype of want, with a frame of the same size.
func (c *checker) requireContext(rule, needer string, want *context) {
	c.requireRegisters(rule, needer, want)
	if wrong, ok := c.subtype(c.frame, want.frame); !ok {
		c.reject(wrong, rule, "%s needs sp: [%s], found [%s]", needer, want.frame, c.frame)
	}
}
