package twamcheck

import "github.com/certc/certc/ir/twam"

// fresh is the type of a register that holds an unbound variable itself, when no other register that can be
// read leads to that variable through terms. Binding it needs no test and no occurs check.
//
// Only put_var and a spine on a fresh variable make one. Any use that does not say `fresh` makes it an ordinary
// term first (see get), since that use may give it an alias.
type fresh struct{ singleton }

// take is the premise that a register is fresh. It can no longer be read.
func (c *checker) take(r twam.Reg) fresh {
	t, ok := c.typeOf(r).(fresh)
	if !ok {
		c.Reject("%s must hold a fresh variable, but has %s", r, show(c.get(r)))
	}
	c.assign(r, nil)
	return t
}

// subject returns the term that an instruction unifies. If it is fresh, the other side cannot name it.
func (c *checker) subject(r twam.Reg, isFresh bool) singleton {
	if !isFresh {
		return c.term(r)
	}
	return c.forget(c.take(r).singleton)
}

// shared returns a register's type in a closure that has it too. It stays fresh here: the alias in the
// closure can be read only after entering that, which forgets this register.
func (c *checker) shared(r twam.Reg) regType {
	if t, ok := c.typeOf(r).(fresh); ok {
		return t.singleton
	}
	return c.get(r)
}

// requireNoRegisters is the premise of a closure that needs registers. It could be given a newer closure that has
// taken over a fresh variable, and bind that variable through an alias before entering it.
func (c *checker) requireNoRegisters(count int) {
	c.Require(count == 0 || !c.handsOver, "where any closure keeps a fresh variable, no closure may need registers")
}

func (t fresh) describe(budget *int) string { return "fresh " + t.singleton.describe(budget) }
