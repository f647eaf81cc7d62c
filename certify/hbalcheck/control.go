package hbalcheck

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
)

// label checks  l:  where control may fall in from above. The code goes on in the label's context.
func (c *checker) label(in hbal.Label) {
	if c.reachable {
		c.enter("label", in.Name)
	}
	l := c.labels[in.Name]
	c.require(l.context != nil, "label", "no earlier instruction leads here, so the label must declare its context")
	c.context, c.reachable = *l.context, true
}

// enter is the premise that control may pass from here to a label of this subroutine.
func (c *checker) enter(rule, name string) {
	l := c.labels[name]
	c.require(l != nil, rule, "%s is a subroutine, which only call and jmp can enter", name)
	if l.owner != c.procedure {
		c.reject(nil, rule, "%s is inside %s, and control cannot pass into the middle of another subroutine", name, l.owner.Name)
	}
	if l.declared {
		c.requireContext(rule, name, l.context)
		return
	}
	c.require(l.context == nil, rule, "%s has more than one way in, so it must declare its context", name)
	inherited := c.context
	l.context = &inherited
}

// branch checks  bcc ra, b, l  where both operands are integers.
func (c *checker) branch(in hbal.Branch) {
	c.requireInteger("branch", hbal.Operand{Reg: in.A})
	c.requireInteger("branch", in.B)
	c.enter("branch", in.Target)
}

// jump checks  jmp l  to a label or, as a tail call, to a subroutine.
func (c *checker) jump(in hbal.Jump) {
	if callee := c.procedures[in.Target]; callee != nil {
		c.tailCall(callee)
	} else {
		c.enter("jmp", in.Target)
	}
	c.reachable = false
}

// tailCall checks  jmp f  where the context is the one that f starts in. f will return to our
// caller, so its result must be one that we owe, and in the same place. With a hole, the hole's type says what we owe.
func (c *checker) tailCall(callee *procedure) {
	owed, given := c.procedure.Result, callee.Result
	ok := callee.hidden == c.procedure.hidden
	if ok && callee.hidden == 0 {
		_, ok = c.subtype(c.types[given.Type], c.types[owed.Type])
	}
	c.require(ok && slices.Equal(given.Regs, owed.Regs), "tail call",
		"%s must return %s, but %s returns %s", c.procedure.Name, owed, callee.Name, given)
	c.requireContext("tail call", callee.Name, callee.needs)
	c.procedure.calls = append(c.procedure.calls, callSite{callee.Name, 0})
}

// call checks  call f  where the top of the frame is f's arguments, then room for the return address
// and the result. Afterwards the arguments are gone, and no register is known but the result's.
// If f takes a hole, the call makes one of the result's room.
func (c *checker) call(in hbal.Call) {
	callee := c.procedures[in.Target]
	c.require(callee != nil, "call", "%s is a label, and only a subroutine can be called", in.Target)
	wanted, result := *callee.needs, *callee.exit
	wanted.regs[callee.Result.Via], result.regs[callee.Result.Via] = nil, nil
	c.requireRegisters("call", callee.Name, &wanted)
	top := concat(callee.arguments, unsetWords(1+callee.result.length()))
	c.requireWords("call", callee.Name, hbal.Address{Base: hbal.SP}, top)
	c.procedure.calls = append(c.procedure.calls, callSite{callee.Name, c.frame.size + c.procedure.hidden - top.size})
	c.frame = concat(concat(unsetWord, callee.result), c.frame.slice(top.size, c.frame.size))
	c.regs = result.regs
}

// ret checks  ret f  inside f, where the frame is the return address and then the result, or the hole is full.
func (c *checker) ret(in hbal.Ret) {
	c.require(in.From == c.procedure.Name, "ret", "this is inside %s, so it cannot return from %s", c.procedure.Name, in.From)
	c.requireContext("ret", "returning", c.procedure.exit)
	c.reachable = false
}
