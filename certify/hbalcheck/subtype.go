package hbalcheck

import "github.com/certc/certc/ir/hbal"

// fits reports whether the words of have that start at an offset are a subtype of want, which
// must lie within have. If not, it returns the first word that is wrong.
//
//	A <= A      A <= unset words, unless A has the return address
//	[A] <= [B], L(A) <= L(B) and so on for each built-in type, if A <= B
//	&A <= ~A      hole(B) <= hole(A) if A <= B
//
// Subtyping under a pointer is sound because nothing else can write to the cell. The goals wait in a
// list, since types can nest more deeply than Go's stack can.
func (c *checker) fits(have *words, at int, want *words) (wrong *words, ok bool) {
	c.goals = append(c.goals[:0], goal{have, at, want})
	for len(c.goals) > 0 {
		c.spend(2+int(c.goals[len(c.goals)-1].have.height)/4, 0, "subtype", "comparing the types in this certificate takes too long; give equal types one name")
		g := c.goals[len(c.goals)-1]
		c.goals = c.goals[:len(c.goals)-1]
		if g.have, g.at = g.have.narrow(g.at, g.want.size); !c.reduce(g.have, g.at, g.want) {
			return g.have, false
		}
	}
	return nil, true
}

// goal is a call of fits that is still to be decided.
type goal struct {
	have *words
	at   int
	want *words
}

// reduce reports whether a rule of subtyping applies, and makes goals of its premises.
func (c *checker) reduce(have *words, at int, want *words) bool {
	switch {
	case have == want:
		return true
	case want.kind == unset:
		return !have.hasCode(at, at+want.size)
	case want.kind == product:
		c.goals = append(c.goals, goal{have, at + want.left.size, want.right}, goal{have, at, want.left})
		return true
	case have.kind != want.kind || have.size != want.size:
		return false
	case have.mode != want.mode && (have.mode != borrowed || want.mode != loan):
		return false
	case want.kind == hole && (have.left == nil || want.left == nil):
		return have.left == want.left
	case want.kind == hole:
		return c.premise(want.left, have.left)
	case want.kind == pointer:
		return c.premise(have.left, want.left)
	case want.kind == folded:
		return c.reduceFolded(have.typ, want.typ)
	}
	return true
}

func (c *checker) reduceFolded(have, want *hbal.Type) bool {
	switch {
	case have == want:
		return true
	case have.Kind != want.Kind || want.Kind == hbal.InlineData || want.Kind == hbal.BoxedData:
		return false
	}
	return c.premise(c.types[have.Left], c.types[want.Left]) &&
		(want.Kind != hbal.Sum || c.premise(c.types[have.Right], c.types[want.Right]))
}

// premise makes a goal of  have <= want, which can hold only if they have one size.
func (c *checker) premise(have, want *words) bool {
	c.goals = append(c.goals, goal{have, 0, want})
	return have.size == want.size
}

// subtype is fits for the whole of have.
func (c *checker) subtype(have, want *words) (wrong *words, ok bool) {
	if have.size != want.size {
		return have, false
	}
	return c.fits(have, 0, want)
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
