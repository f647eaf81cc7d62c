package amd64

import (
	"math/bits"

	"github.com/certc/certc/runtime/internal/lir"
)

func (t *translator) binary(op lir.Op, to, a, b operand, fail lir.Label) {
	switch op {
	case lir.Add, lir.Mul, lir.And, lir.Or, lir.Xor:
		if a.isConstant() || b == to {
			a, b = b, a
		}
	}
	switch op {
	case lir.Add, lir.Sub, lir.Mul:
		if fail == 0 {
			t.wrapping(op, to, a, b)
		} else {
			t.flagging(op, to, a, b)
			t.jump(overflow, fail)
		}
	case lir.Div, lir.Rem:
		t.divide(op, to, a, b, fail)
	case lir.And:
		t.combine(and, to, a, b)
	case lir.Or:
		t.combine(or, to, a, b)
	case lir.Xor:
		t.combine(xor, to, a, b)
	case lir.ShiftLeft:
		t.shiftBy(shl, to, a, b)
	case lir.ShiftRight:
		t.shiftBy(sar, to, a, b)
	case lir.ShiftRightUnsigned:
		t.shiftBy(shr, to, a, b)
	}
}

// wrapping adds, subtracts or multiplies where overflow need not be seen, which allows lea and shifts.
func (t *translator) wrapping(op lir.Op, to, a, b operand) {
	if op == lir.Sub && b.isConstant() {
		op, b = lir.Add, constant(-b.n)
	}
	threeAddress := op == lir.Add && a.isRegister() && a != to
	scaling := op == lir.Mul && b.isConstant()
	result := workplace(to)
	switch {
	case op == lir.Add && b == constant(0):
		result = a
	case threeAddress && b.isImmediate():
		t.lea(result.reg, based(a.reg, b.n))
	case threeAddress && b.isRegister():
		t.lea(result.reg, indexed(a.reg, b.reg, 0))
	case scaling && b.n == 0:
		result = b
	case scaling && (b.n == 2 || b.n == 3 || b.n == 5 || b.n == 9):
		r := t.held(a, rax)
		t.lea(result.reg, indexed(r, r, uint8(bits.TrailingZeros64(uint64(b.n-1)))))
	case scaling && bits.OnesCount64(uint64(b.n)) == 1:
		t.shiftBy(shl, to, a, constant(int64(bits.TrailingZeros64(uint64(b.n)))))
		return
	default:
		t.flagging(op, to, a, b)
		return
	}
	t.move(to, result)
}

// flagging adds, subtracts or multiplies, and leaves the overflow flag telling the truth.
func (t *translator) flagging(op lir.Op, to, a, b operand) {
	switch {
	case op == lir.Add:
		t.combine(add, to, a, b)
	case op == lir.Sub && a == constant(0):
		t.negate(to, b)
	case op == lir.Sub:
		t.combine(sub, to, a, b)
	default:
		t.multiply(to, a, b)
	}
}

// combine sets to to a op b, and leaves the flags of op.
func (t *translator) combine(op aluOp, to, a, b operand) {
	result := workplace(to)
	if to == a {
		result = to
	} else if to == b {
		result = direct(rax)
	}
	t.move(result, a)
	t.alu(op, result, t.beside(result, b))
	t.move(to, result)
}

func (t *translator) negate(to, a operand) {
	result := workplace(to)
	t.move(result, a)
	t.unary(neg, result)
	t.move(to, result)
}

// multiply needs b to differ from to, unless a is the same too.
func (t *translator) multiply(to, a, b operand) {
	result := workplace(to)
	if b.isImmediate() && !a.isConstant() {
		t.imulBy(result.reg, a, b.n)
	} else {
		if b.isConstant() {
			b = direct(t.held(b, rdx))
		}
		t.move(result, a)
		t.imul(result.reg, b)
	}
	t.move(to, result)
}

func (t *translator) shiftBy(op shiftOp, to, a, count operand) {
	result := workplace(to)
	if count.isConstant() {
		t.move(result, a)
		if n := int(count.n & 63); n != 0 {
			t.shift(op, result, n)
		}
		t.move(to, result)
		return
	}
	// The count must be in rcx, whose own value waits in rdx.
	cl := direct(rcx)
	if to == count || to == cl {
		result = direct(rax)
	}
	t.move(result, a)
	if count == cl {
		t.shiftByCL(op, result)
	} else {
		t.mov(direct(rdx), cl)
		t.mov(cl, count)
		t.shiftByCL(op, result)
		t.mov(cl, direct(rdx))
	}
	t.move(to, result)
}
