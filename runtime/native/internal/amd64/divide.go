package amd64

import (
	"math/bits"

	"github.com/certc/certc/runtime/internal/lir"
)

// divide translates Div and Rem. The code never faults.
func (t *translator) divide(op lir.Op, to, a, b operand, fail lir.Label) {
	size := uint64(max(b.n, -b.n)) // right for the most negative word too
	switch {
	case !b.isConstant():
		t.divideByVariable(op, to, a, b, fail)
	case size == 0:
		t.jump(always, fail)
	case a.isConstant() && op == lir.Div:
		t.move(to, constant(a.n/b.n))
	case a.isConstant():
		t.move(to, constant(a.n%b.n))
	case size == 1 && op == lir.Rem:
		t.move(to, constant(0))
	case op == lir.Rem:
		t.remainder(to, a, size)
	case b.n > 0:
		t.move(to, t.quotient(workplace(to), a, size))
	default:
		t.negate(to, t.quotient(workplace(to), a, size))
	}
}

// divideByVariable uses the 32-bit division where it can, which on many processors is several times
// faster. It keeps -1 from idiv, which would fault on the most negative word.
func (t *translator) divideByVariable(op lir.Op, to, a, b operand, fail lir.Label) {
	narrow, minusOne, done := t.newLabel(), t.newLabel(), t.newLabel()
	t.jump(t.compare(lir.Equal, b, constant(0)), fail)
	t.move(direct(rax), a)
	t.mov(direct(rdx), direct(rax))
	t.alu(or, direct(rdx), b)
	t.shift(shr, direct(rdx), 32)
	t.jump(equal, narrow)
	t.alu(cmp, b, constant(-1))
	t.jump(equal, minusOne)
	t.cqo()
	t.unary(idiv, b)
	t.jump(always, done)

	t.mark(minusOne)
	t.unary(neg, direct(rax))
	t.zero(rdx)
	t.jump(always, done)

	t.mark(narrow)
	t.div32(b) // rdx is 0 here

	t.mark(done)
	if op == lir.Div {
		t.move(to, direct(rax))
	} else {
		t.move(to, direct(rdx))
	}
}

// quotient computes a / d, for d from 1 to 1<<63, and returns where that is. It may change spare.
func (t *translator) quotient(spare, a operand, d uint64) operand {
	if d == 1 {
		return a
	}
	if bits.OnesCount64(d) == 1 {
		k := bits.TrailingZeros64(d)
		t.addBias(spare, a, k)
		t.shift(sar, spare, k)
		return spare
	}
	multiplier, shift := reciprocal(d)
	t.mov(direct(rax), constant(int64(multiplier)))
	t.unary(imulWide, a)
	if int64(multiplier) < 0 { // imul took it for multiplier - 1<<64
		t.alu(add, direct(rdx), a)
	}
	if shift != 0 {
		t.shift(sar, direct(rdx), shift)
	}
	t.mov(direct(rax), a)
	t.shift(sar, direct(rax), 63)
	t.alu(sub, direct(rdx), direct(rax))
	return direct(rdx)
}

// remainder sets to to a % d, for d from 2 to 1<<63.
func (t *translator) remainder(to, a operand, d uint64) {
	result := workplace(to)
	if bits.OnesCount64(d) == 1 {
		k := bits.TrailingZeros64(d)
		t.addBias(result, a, k)
		if mask := constant(int64(d - 1)); mask.isImmediate() {
			t.alu(and, result, mask)
		} else {
			t.shift(shl, result, 64-k)
			t.shift(shr, result, 64-k)
		}
	} else {
		q, factor := t.quotient(result, a, d), constant(int64(d))
		if !factor.isImmediate() {
			factor = direct(t.held(factor, rax))
		}
		t.wrapping(lir.Mul, direct(rdx), q, factor)
		t.move(result, a)
	}
	t.alu(sub, result, direct(rdx))
	t.move(to, result)
}

// addBias sets rdx to 1<<k - 1 if a is negative and to 0 otherwise, and result to a + rdx. Shifting
// that sum right by k rounds a toward zero.
func (t *translator) addBias(result, a operand, k int) {
	t.mov(direct(rdx), a)
	if k > 1 {
		t.shift(sar, direct(rdx), 63)
	}
	t.shift(shr, direct(rdx), 64-k)
	t.move(result, a)
	t.alu(add, result, direct(rdx))
}

// reciprocal returns m and the least s for which floor(x*m / 2^(64+s)), plus 1 if x is negative, is
// x / d for every word x. d is below 1<<63 and not a power of two.
//
// m is 2^(64+s) / d rounded up, so m*d is too large by some e. With |x| at most 2^63, an e of at most
// 2^(s+1) keeps the error within 1/d, which cannot carry the quotient past an integer. As e < d, that
// holds by the time 2^(s+1) passes d, and until then m fits in 64 bits.
func reciprocal(d uint64) (m uint64, s int) {
	for s = 0; ; s++ {
		q, r := bits.Div64(1<<s, 0, d)
		if d-r <= 2<<s {
			return q + 1, s
		}
	}
}
