package stalcheck

import (
	"fmt"

	"github.com/certc/certc/ir/stal"
)

// context is what holds at an instruction. All but the stack is changed through the trail, so it can be undone.
type context struct {
	stack    *typ
	regs     [stal.Registers]register
	era      int // a register is set only if it was assigned in this one
	eras     int
	names    map[string]definition
	declared map[string]*typ // the local labels that are in scope
	trail    []func()
}

type register struct {
	*typ
	opened *constructor // if a case has shown which
	era    int
}

func (c *context) onUndo(undo func()) { c.trail = append(c.trail, undo) }

func (c *context) undo(length int) {
	for ; len(c.trail) > length; c.trail = c.trail[:len(c.trail)-1] {
		c.trail[len(c.trail)-1]()
	}
}

func (c *context) assign(r stal.Reg, t *typ, opened *constructor) {
	old := c.regs[r]
	c.regs[r] = register{t, opened, c.era}
	c.onUndo(func() { c.regs[r] = old })
}

func (c *context) set(r stal.Reg, t *typ) { c.assign(r, t, nil) }

func (c *context) forgetRegisters() {
	old := c.era
	c.eras++
	c.era = c.eras
	c.onUndo(func() { c.era = old })
}

// typeOf returns nil for a register that is not set.
func (c *context) typeOf(r stal.Reg) *typ {
	if c.regs[r].era != c.era {
		return nil
	}
	return c.regs[r].typ
}

func (c *checker) get(r stal.Reg) *typ {
	c.require(c.typeOf(r) != nil, "%s is not set here", r)
	return c.typeOf(r)
}

// enter starts a block with what its type declares. Its variables have names if the type is written out.
func (c *checker) enter(t *typ, written *stal.Type) {
	for i := 0; t.kind == forall; i++ {
		p := stal.Param{Name: fmt.Sprint("'", len(c.variables)), IsStack: t.n == 1}
		if written.Kind == stal.Code {
			p = written.Params[i]
		}
		c.borrow(4 * assignmentBytes)
		c.newVariable(p)
		t = c.open(t, c.names[p.Name].typ)
	}
	c.forgetRegisters()
	for regs := t.a; regs.kind != empty; regs = regs.b {
		c.borrow(assignmentBytes)
		c.set(stal.Reg(regs.n), regs.a)
	}
	c.stack = t.b
}

// assignmentBytes is what the trail takes to undo one.
const assignmentBytes = 96

// borrow is keep until the context is undone.
func (c *checker) borrow(bytes int) {
	c.keep(bytes)
	c.onUndo(func() { c.meter.Keep(-bytes) })
}
