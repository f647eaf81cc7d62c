package lir

import (
	"errors"
	"fmt"
)

// maxLabels keeps the tables that are indexed by label within reason.
const maxLabels = 1 << 28

// Check reports the first way in which a program is malformed. A translator may assume there is none.
// It says nothing about what the program does to memory: that is the verifiers' work.
func (p *Program) Check() error {
	if p == nil || len(p.Code) == 0 {
		return errors.New("low-level program has no instructions")
	}
	if p.Labels < 0 || p.Labels > maxLabels {
		return fmt.Errorf("low-level program has %d labels; it may have from 0 to %d", p.Labels, maxLabels)
	}
	c := checker{marked: make([]bool, p.Labels+1)}
	for _, pass := range []func(Instr){c.define, c.use} {
		for i, in := range p.Code {
			if pass(in); c.err != nil {
				return fmt.Errorf("low-level instruction %d (%T): %w", i, in, c.err)
			}
		}
	}
	switch last := p.Code[len(p.Code)-1].(type) {
	case Jump, JumpTo, Table, Return, Exit:
		return nil
	default:
		return fmt.Errorf("low-level instruction %d (%T): control runs off the end", len(p.Code)-1, last)
	}
}

type checker struct {
	marked []bool
	err    error
}

func (c *checker) define(in Instr) {
	mark, ok := in.(Mark)
	switch {
	case !ok:
	case mark.Label < 1 || int(mark.Label) >= len(c.marked):
		c.fail("label %d is out of range", mark.Label)
	case c.marked[mark.Label]:
		c.fail("label %d is defined twice", mark.Label)
	default:
		c.marked[mark.Label] = true
	}
}

func (c *checker) use(in Instr) {
	switch in := in.(type) {
	case Mark, Return, AdjustStack, Poll:
	case Move:
		c.generalOrSP(R(in.To), in.From)
	case Load:
		c.general(R(in.To))
		c.generalOrSP(R(in.Base))
	case Store:
		c.generalOrSP(R(in.Base))
		c.general(in.From)
	case Copy:
		c.generalOrSP(R(in.To), R(in.From))
		if in.Words < 0 {
			c.fail("the length %d is negative", in.Words)
		}
	case Binary:
		c.general(R(in.To), in.A, in.B)
		switch {
		case in.Op > ShiftRightUnsigned:
			c.fail("operation %d is unknown", in.Op)
		case in.Fail != 0:
			c.label(in.Fail)
		case in.Op == Div || in.Op == Rem:
			c.fail("a division needs a Fail label")
		}
	case Compare:
		c.cond(in.Cond)
		c.general(R(in.To), in.A, in.B)
	case Branch:
		c.cond(in.Cond)
		c.generalOrSP(in.A, in.B)
		c.label(in.Target)
	case Jump:
		c.label(in.Target)
	case Table:
		c.general(R(in.Index))
		for _, target := range in.Targets {
			c.label(target)
		}
	case Address:
		c.general(R(in.To))
		c.label(in.Target)
	case JumpTo:
		c.general(R(in.Target))
	case Call:
		c.label(in.Target)
	case CallTo:
		c.general(R(in.Target))
	case CheckStack:
		c.label(in.Fail)
	case Exit:
		if in.Code < 0 {
			c.fail("the code %d is negative", in.Code)
		}
	default:
		c.fail("this is not an instruction")
	}
}

func (c *checker) general(operands ...Operand) {
	c.generalOrSP(operands...)
	for _, o := range operands {
		if !o.IsConst && o.Reg == SP {
			c.fail("SP is not allowed here")
		}
	}
}

func (c *checker) generalOrSP(operands ...Operand) {
	for _, o := range operands {
		if !o.IsConst && (o.Reg < SP || o.Reg >= Registers) {
			c.fail("register %d is out of range", o.Reg)
		}
	}
}

func (c *checker) cond(cond Cond) {
	if cond > AnyBits {
		c.fail("condition %d is unknown", cond)
	}
}

func (c *checker) label(l Label) {
	if l < 1 || int(l) >= len(c.marked) || !c.marked[l] {
		c.fail("label %d is not defined", l)
	}
}

func (c *checker) fail(format string, args ...any) {
	if c.err == nil {
		c.err = fmt.Errorf(format, args...)
	}
}
