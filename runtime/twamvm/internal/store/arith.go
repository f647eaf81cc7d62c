package store

import (
	"math/bits"
	"slices"

	"github.com/certc/certc/ir/lf"
)

// Op is an arithmetic functor.
type Op uint8

const (
	Add Op = iota
	Subtract
	Multiply
	Divide // rounds toward zero
	Mod    // has the sign of the divisor
	Rem    // has the sign of the dividend
	Min
	Max
	ShiftLeft
	ShiftRight
	And
	Or
	Negate
	Plus
	Abs
)

// arithmetic is in every table, from firstOp on.
var arithmetic = [...]lf.Functor{
	Add: {Name: "+", Arity: 2}, Subtract: {Name: "-", Arity: 2}, Multiply: {Name: "*", Arity: 2},
	Divide: {Name: "//", Arity: 2}, Mod: {Name: "mod", Arity: 2}, Rem: {Name: "rem", Arity: 2},
	Min: {Name: "min", Arity: 2}, Max: {Name: "max", Arity: 2},
	ShiftLeft: {Name: "<<", Arity: 2}, ShiftRight: {Name: ">>", Arity: 2},
	And: {Name: `/\`, Arity: 2}, Or: {Name: `\/`, Arity: 2},
	Negate: {Name: "-", Arity: 1}, Plus: {Name: "+", Arity: 1}, Abs: {Name: "abs", Arity: 1},
}

const firstOp = Cons>>idShift + 1

// OpOf returns the operation that a functor names, if it names one.
func OpOf(f lf.Functor) (Op, bool) {
	i := slices.Index(arithmetic[:], f)
	return Op(i), i >= 0
}

// Arith applies an operation to plain numbers of 61 bits, not words. One that takes one operand ignores y.
func Arith(op Op, x, y int64) (int64, error) {
	if y == 0 && (op == Divide || op == Mod || op == Rem) {
		return 0, errorf("evaluation", "division by zero")
	}
	if n := apply(op, x, y); lf.MinInt <= n && n <= lf.MaxInt {
		return n, nil
	}
	return 0, errorf("evaluation", "integer overflow: the result of %s does not fit in 61 bits", arithmetic[op].Name)
}

// tooBig stands for a result that may not fit in 64 bits.
const tooBig = lf.MaxInt + 1

func apply(op Op, x, y int64) int64 {
	switch op {
	case Add:
		return x + y
	case Subtract:
		return x - y
	case Multiply:
		if high, low := bits.Mul64(uint64(abs(x)), uint64(abs(y))); high != 0 || low > tooBig {
			return tooBig
		}
		return x * y
	case Divide:
		return x / y
	case Mod:
		if r := x % y; r != 0 && (r < 0) != (y < 0) {
			return r + y
		}
		return x % y
	case Rem:
		return x % y
	case Min:
		return min(x, y)
	case Max:
		return max(x, y)
	case ShiftLeft:
		return shift(x, y)
	case ShiftRight:
		return shift(x, -y)
	case And:
		return x & y
	case Or:
		return x | y
	case Negate:
		return -x
	case Abs:
		return abs(x)
	}
	return x
}

func abs(x int64) int64 { return max(x, -x) }

func shift(x, left int64) int64 {
	switch {
	case left < 0:
		return x >> -left
	case x<<left>>left != x:
		return tooBig
	}
	return x << left
}
