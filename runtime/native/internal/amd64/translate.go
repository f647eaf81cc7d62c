package amd64

import "github.com/certc/certc/runtime/internal/lir"

// translator chooses the instructions for a well-formed program.
//
// A result is built in its own register or else in rax. An operand that an instruction cannot take as
// it is passes through rdx.
type translator struct {
	assembler
	rest                []lir.Instr // what follows the instruction in hand
	polls               []poll
	enter, yield, leave lir.Label
}

// poll is a Poll whose rarely taken half is still to be emitted, out of the way of the rest.
type poll struct{ stub, resume lir.Label }

func (t *translator) instruction(in lir.Instr) {
	switch in := in.(type) {
	case lir.Mark:
		if in.Align {
			t.align()
		}
		t.mark(in.Label)
	case lir.Move:
		t.move(home(in.To), value(in.From))
	case lir.Load:
		t.move(home(in.To), based(t.held(home(in.Base), rax), int64(in.Offset)))
	case lir.Store:
		t.move(based(t.held(home(in.Base), rax), int64(in.Offset)), value(in.From))
	case lir.Copy:
		t.copy(in)
	case lir.Binary:
		t.binary(in.Op, home(in.To), value(in.A), value(in.B), in.Fail)
	case lir.Compare:
		t.setIf(in.Cond, home(in.To), value(in.A), value(in.B))
	case lir.Branch:
		t.branches(in)
	case lir.Jump:
		if !startsAt(t.rest, in.Target) {
			t.jump(always, in.Target)
		}
	case lir.Table:
		t.lea(rax, at(t.addTable(in.Targets)))
		t.movsxd(rdx, indexed(rax, t.held(home(in.Index), rdx), 2))
		t.alu(add, direct(rax), direct(rdx))
		t.jumpTo(direct(rax))
	case lir.Address:
		result := workplace(home(in.To))
		t.lea(result.reg, at(in.Target))
		t.move(home(in.To), result)
	case lir.JumpTo:
		t.jumpTo(home(in.Target))
	case lir.Call:
		t.call(in.Target)
	case lir.CallTo:
		t.callTo(home(in.Target))
	case lir.Return:
		t.ret()
	case lir.AdjustStack:
		t.adjustStack(in.Bytes)
	case lir.CheckStack:
		t.alu(cmp, direct(rsp), dataWord(LimitWord))
		t.jump(below, in.Fail)
	case lir.Poll:
		p := poll{t.newLabel(), t.newLabel()}
		t.polls = append(t.polls, p)
		t.dec(direct(fuel))
		t.jump(less, p.stub) // more processors fuse dec with jl than with js
		t.mark(p.resume)
	case lir.Exit:
		t.exit(in.Code)
	}
}

// adjustStack makes a push of one word and the store to it.
func (t *translator) adjustStack(bytes int32) {
	if store, ok := t.rest[0].(lir.Store); ok && bytes == -8 && store.Base == lir.SP && store.Offset == 0 && value(store.From).isRegister() && store.From.Reg != lir.SP {
		t.push(value(store.From).reg)
		t.rest = t.rest[1:]
	} else if bytes != 0 {
		t.alu(add, direct(rsp), constant(int64(bytes)))
	}
}

// startsAt reports whether a label is at the very start of some code.
func startsAt(code []lir.Instr, l lir.Label) bool {
	for _, in := range code {
		if mark, ok := in.(lir.Mark); !ok || mark.Label == l {
			return ok
		}
	}
	return false
}

// branches compares once for all the tests of two operands that follow one another.
func (t *translator) branches(in lir.Branch) {
	a, b := value(in.A), value(in.B)
	holds := t.compare(in.Cond, a, b)
	for {
		if t.loadEither(holds, in.Target) {
			return
		}
		t.branch(holds, in.Target)
		next, ok := t.rest[0].(lir.Branch)
		if !ok || next.A != in.A || next.B != in.B || a.isConstant() || max(in.Cond, next.Cond) >= lir.NoBits {
			return
		}
		in, holds, t.rest = next, conditions[next.Cond].straight, t.rest[1:]
	}
}

// loadEither is for a branch whose two ways each load one register from one cell and go to one place, as a search
// through a tree does. Which way that goes is hard to predict, so it chooses the address without a jump.
func (t *translator) loadEither(holds condition, target lir.Label) bool {
	if len(t.rest) < 5 || !startsAt(t.rest[2:3], target) {
		return false
	}
	no, isLoad := t.rest[0].(lir.Load)
	yes, alsoLoad := t.rest[3].(lir.Load)
	next, isJump := t.rest[1].(lir.Jump)
	again, alsoJump := t.rest[4].(lir.Jump)
	base := home(no.Base)
	if !isLoad || !alsoLoad || !isJump || !alsoJump || next != again || no.To != yes.To || no.Base != yes.Base || !base.isRegister() {
		return false
	}
	t.lea(rax, based(base.reg, int64(no.Offset)))
	t.lea(rdx, based(base.reg, int64(yes.Offset)))
	t.cmov(holds, rax, direct(rdx))
	t.move(home(no.To), based(rax, 0))
	t.rest = t.rest[1:]
	return true
}

// branch makes one jump out of a branch over a jump.
func (t *translator) branch(c condition, target lir.Label) {
	if other, ok := t.rest[0].(lir.Jump); ok && startsAt(t.rest[1:], target) {
		c, target, t.rest = c^1, other.Target, t.rest[1:]
	}
	if !startsAt(t.rest, target) {
		t.jump(c, target)
	}
}

func (t *translator) exit(code int32) {
	resume := t.newLabel()
	if len(t.rest) == 0 {
		t.zero(rax)
	} else {
		t.lea(rax, at(resume))
	}
	t.move(direct(rdx), constant(int64(code)))
	t.jump(always, t.leave)
	t.mark(resume)
}

func (t *translator) pollStubs() {
	for _, p := range t.polls {
		t.mark(p.stub)
		t.lea(rax, at(p.resume))
		t.jump(always, t.yield)
	}
}

// move copies any operand to any place. It changes the flags only when it sets a register to 0.
func (t *translator) move(to, from operand) {
	switch {
	case to == from:
	case to.isRegister() && from == constant(0):
		t.zero(to.reg)
	case to.isRegister():
		t.mov(to, from)
	default:
		t.mov(to, t.beside(to, from))
	}
}

// beside returns second in a form that can share an instruction with first, using rdx if it must.
func (t *translator) beside(first, second operand) operand {
	if second.isRegister() || second.isImmediate() || second.isMemory() && first.isRegister() {
		return second
	}
	t.mov(direct(rdx), second)
	return direct(rdx)
}

// held returns a register with the value of o: its own, or else scratch.
func (t *translator) held(o operand, scratch register) register {
	if o.isRegister() {
		return o.reg
	}
	t.move(direct(scratch), o)
	return scratch
}

// workplace returns the register in which to build a value for to.
func workplace(to operand) operand {
	if to.isRegister() {
		return to
	}
	return direct(rax)
}

// conditions holds the flags that mean A Cond B, after comparing A with B and after comparing B with A.
var conditions = [...]struct{ straight, swapped condition }{
	lir.Equal:        {equal, equal},
	lir.NotEqual:     {notEqual, notEqual},
	lir.Less:         {less, greater},
	lir.LessEqual:    {lessEqual, greaterEqual},
	lir.Greater:      {greater, less},
	lir.GreaterEqual: {greaterEqual, lessEqual},
	lir.Below:        {below, above},
	lir.AboveEqual:   {aboveEqual, belowEqual},
	lir.NoBits:       {equal, equal},
	lir.AnyBits:      {notEqual, notEqual},
}

// compare sets the flags, and returns the state that they are in if a cond b.
func (t *translator) compare(cond lir.Cond, a, b operand) condition {
	holds := conditions[cond].straight
	if a.isConstant() {
		a, b, holds = b, a, conditions[cond].swapped
	}
	if a.isConstant() {
		a = direct(t.held(a, rax))
	}
	switch {
	case cond == lir.NoBits || cond == lir.AnyBits:
		t.test(a, t.beside(a, b))
	case a.isRegister() && b == constant(0):
		t.test(a, a)
	default:
		t.alu(cmp, a, t.beside(a, b))
	}
	return holds
}

func (t *translator) setIf(cond lir.Cond, to, a, b operand) {
	if to.isRegister() && to != a && to != b {
		t.zero(to.reg)
		t.set(t.compare(cond, a, b), to.reg)
		return
	}
	result := workplace(to)
	t.set(t.compare(cond, a, b), result.reg)
	t.movzxByte(result.reg, result.reg)
	t.move(to, result)
}
