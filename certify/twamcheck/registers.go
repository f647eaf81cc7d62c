package twamcheck

import (
	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/twam"
)

// registers is the type of the register file, as a log of assignments that can be undone.
type registers struct {
	log    []assignment
	latest [twam.Registers]int32 // how long the log was after a register's newest assignment
	// floor is how much of the log has been forgotten.
	floor int32
}

// assignment has no type if it only raised the floor.
type assignment struct {
	holding
	previous, floor int32
}

func (rs *registers) assign(r twam.Reg, t regType) {
	rs.log = append(rs.log, assignment{holding{r, t}, rs.latest[r], rs.floor})
	rs.latest[r] = int32(len(rs.log))
}

func (rs *registers) forgetRegisters() {
	rs.assign(twam.Env, nil)
	rs.floor = int32(len(rs.log))
}

func (rs *registers) undoRegisters(length int) {
	for ; len(rs.log) > length; rs.log = rs.log[:len(rs.log)-1] {
		last := rs.log[len(rs.log)-1]
		rs.latest[last.reg], rs.floor = last.previous, last.floor
	}
}

// typeOf returns nil for a register that is not set.
func (rs *registers) typeOf(r twam.Reg) regType {
	if rs.latest[r] <= rs.floor {
		return nil
	}
	return rs.log[rs.latest[r]-1].typ
}

// set is for an instruction that writes a register. One that only learns about it uses assign.
func (c *checker) set(r twam.Reg, t regType) {
	if c.protected[r] {
		c.Reject("%s is saved by the try, so it cannot be written before commit or keep", r)
	}
	c.assign(r, t)
}

func (c *checker) get(r twam.Reg) regType {
	t := c.typeOf(r)
	if t == nil {
		c.Reject("%s is not set here", r)
	}
	if f, ok := t.(fresh); ok {
		t = f.singleton
		c.assign(r, t)
	}
	return t
}

// term returns the type of a register that must hold a term.
func (c *checker) term(r twam.Reg) singleton {
	t, ok := c.get(r).(singleton)
	if !ok {
		c.Reject("%s must hold a term, but has %s", r, show(c.get(r)))
	}
	return c.forget(t)
}

func (c *checker) forget(t singleton) singleton {
	if c.erased {
		t.term = lfrules.Unknown("") // so that SWAM learns nothing
	}
	return t
}
