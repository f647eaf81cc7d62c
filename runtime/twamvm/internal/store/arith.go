package store

import (
	"math"
	"math/bits"
	"slices"

	"github.com/certc/certc/ir/lf"
)

// Op is an arithmetic functor. Those that have a name here are the ones of the instruction arith.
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
	floorDivide
	quotient
	power
	integerPower
)

// function is what a functor does. If it has both ways, it takes the first when all operands are integers.
// With only the second, its result is a float unless it rounds. A function of one operand ignores y.
type function struct {
	lf.Functor
	onInts   func(x, y int64) int64
	onFloats func(x, y float64) float64
	rounds   bool
}

func define(name string, arity int, onInts func(x, y int64) int64, onFloats func(x, y float64) float64) function {
	return function{Functor: lf.Functor{Name: name, Arity: arity}, onInts: onInts, onFloats: onFloats}
}

func unary(name string, f func(float64) float64) function {
	return define(name, 1, nil, func(x, _ float64) float64 { return f(x) })
}

func rounding(name string, round func(float64) float64) function {
	f := unary(name, round)
	f.onInts, f.rounds = first, true
	return f
}

func floatConstant(name string, x float64) function {
	return define(name, 0, nil, func(_, _ float64) float64 { return x })
}

func intConstant(name string, n int64) function {
	return define(name, 0, func(_, _ int64) int64 { return n }, nil)
}

type number interface{ int64 | float64 }

func add[N number](x, y N) N      { return x + y }
func subtract[N number](x, y N) N { return x - y }
func negate[N number](x, _ N) N   { return -x }
func first[N number](x, _ N) N    { return x }
func sign[N number](x, _ N) N {
	if x > 0 {
		return 1
	} else if x < 0 {
		return -1
	}
	return x
}

var functions = [...]function{
	Add:          define("+", 2, add, add),
	Subtract:     define("-", 2, subtract, subtract),
	Multiply:     define("*", 2, multiply, func(x, y float64) float64 { return x * y }),
	Divide:       define("//", 2, func(x, y int64) int64 { return x / y }, nil),
	Mod:          define("mod", 2, modulo, nil),
	Rem:          define("rem", 2, func(x, y int64) int64 { return x % y }, nil),
	Min:          define("min", 2, func(x, y int64) int64 { return min(x, y) }, nil),
	Max:          define("max", 2, func(x, y int64) int64 { return max(x, y) }, nil),
	ShiftLeft:    define("<<", 2, shift, nil),
	ShiftRight:   define(">>", 2, func(x, y int64) int64 { return shift(x, -y) }, nil),
	And:          define(`/\`, 2, func(x, y int64) int64 { return x & y }, nil),
	Or:           define(`\/`, 2, func(x, y int64) int64 { return x | y }, nil),
	Negate:       define("-", 1, negate, negate),
	Plus:         define("+", 1, first, first),
	Abs:          define("abs", 1, func(x, _ int64) int64 { return abs(x) }, func(x, _ float64) float64 { return math.Abs(x) }),
	floorDivide:  define("div", 2, func(x, y int64) int64 { return (x - modulo(x, y)) / y }, nil),
	quotient:     define("/", 2, func(x, y int64) int64 { return x / y }, func(x, y float64) float64 { return x / y }),
	power:        define("**", 2, raise, math.Pow),
	integerPower: define("^", 2, raise, math.Pow),

	define("gcd", 2, gcd, nil),
	define("lcm", 2, func(x, y int64) int64 { return abs(multiply(x/max(1, gcd(x, y)), y)) }, nil),
	define("xor", 2, func(x, y int64) int64 { return x ^ y }, nil),
	define(`\`, 1, func(x, _ int64) int64 { return ^x }, nil),
	define("msb", 1, func(x, _ int64) int64 { return int64(bits.Len64(uint64(x))) - 1 }, nil),
	define("succ", 1, func(x, _ int64) int64 { return x + 1 }, nil),
	define("plus", 2, add, add),
	define("sign", 1, sign, sign),
	define("float_integer_part", 1, first, func(x, _ float64) float64 { return math.Trunc(x) }),
	define("float_fractional_part", 1, func(_, _ int64) int64 { return 0 }, func(x, _ float64) float64 { return x - math.Trunc(x) }),
	define("float", 1, nil, first),
	define("atan2", 2, nil, math.Atan2),
	define("atan", 2, nil, math.Atan2),
	define("copysign", 2, nil, math.Copysign),
	define("log", 2, nil, func(base, x float64) float64 { return math.Log(x) / math.Log(base) }),
	rounding("integer", math.Round), rounding("round", math.Round), rounding("truncate", math.Trunc), rounding("trunc", math.Trunc),
	rounding("ceiling", math.Ceil), rounding("floor", math.Floor),
	unary("sqrt", math.Sqrt), unary("exp", math.Exp), unary("log", math.Log), unary("log2", math.Log2), unary("log10", math.Log10),
	unary("sin", math.Sin), unary("cos", math.Cos), unary("tan", math.Tan), unary("asin", math.Asin), unary("acos", math.Acos), unary("atan", math.Atan),
	unary("sinh", math.Sinh), unary("cosh", math.Cosh), unary("tanh", math.Tanh), unary("asinh", math.Asinh), unary("acosh", math.Acosh), unary("atanh", math.Atanh),
	floatConstant("pi", math.Pi), floatConstant("e", math.E), floatConstant("epsilon", 0x1p-52),
	floatConstant("inf", math.Inf(1)), floatConstant("infinite", math.Inf(1)), floatConstant("nan", math.NaN()),
	intConstant("max_integer", lf.MaxInt), intConstant("min_integer", lf.MinInt),
	intConstant("max_tagged_integer", lf.MaxInt), intConstant("min_tagged_integer", lf.MinInt),
}

// OpOf returns the operation of the instruction arith that a functor names, if it names one.
func OpOf(f lf.Functor) (Op, bool) {
	i := slices.IndexFunc(functions[:Abs+1], func(g function) bool { return g.Functor == f })
	return Op(i), i >= 0
}

// Arith applies an operation to numbers. One that takes one operand is given it twice.
func (s *Store) Arith(op Op, a, b int64) (int64, error) {
	f := &functions[op]
	if !IsInt(a) || !IsInt(b) || f.onInts == nil {
		return s.onFloats(op, a, b)
	}
	switch x, y := IntValue(a), IntValue(b); {
	case y == 0 && (op == Divide || op == Mod || op == Rem || op == floorDivide || op == quotient):
		return 0, zeroDivisor()
	case op == quotient && x%y != 0, (op == power || op == integerPower) && y < 0 && abs(x) != 1:
		return s.onFloats(op, a, b)
	case x <= 0 && op > Abs && f.Name == "msb":
		return 0, s.mistyped("msb/1", "not_less_than_one", "a positive integer", a)
	default:
		return fitted(f, f.onInts(x, y))
	}
}

func zeroDivisor() error { return unevaluable("zero_divisor", "division by zero") }

func fitted(f *function, n int64) (int64, error) {
	if n < lf.MinInt || n > lf.MaxInt {
		return 0, unevaluable("int_overflow", "integer overflow: the result of "+f.Name+" does not fit in 61 bits")
	}
	return Int(n), nil
}

// onFloats raises an error in place of an infinity or a NaN, unless an operand is one.
func (s *Store) onFloats(op Op, a, b int64) (int64, error) {
	f, x, y := &functions[op], s.float(a), s.float(b)
	switch {
	case op == Min || op == Max:
		if order := s.orderNumbers(a, b); x == y && order < 0 || x != y && (order < 0) == (op == Min) {
			return a, nil
		}
		return b, nil
	case f.onFloats == nil && IsInt(a):
		return 0, s.mistyped(s.indicator(s.table.Functor(f.Functor)), "integer", "an integer", b)
	case f.onFloats == nil:
		return 0, s.mistyped(s.indicator(s.table.Functor(f.Functor)), "integer", "an integer", a)
	}
	switch z := f.onFloats(x, y); {
	case f.rounds && !math.IsNaN(z) && !math.IsInf(z, 0):
		return fitted(f, int64(max(min(z, tooBig), -2*tooBig)))
	case f.rounds:
	case !math.IsNaN(z) && !math.IsInf(z, 0), f.Arity == 0, math.IsNaN(x), math.IsNaN(y), math.IsInf(z, 0) && (math.IsInf(x, 0) || math.IsInf(y, 0)):
		return s.newFloat(z)
	case math.IsInf(z, 0) && (op == quotient && y == 0 || (op == power || op == integerPower) && x == 0):
		return 0, zeroDivisor()
	case math.IsInf(z, 0):
		return 0, unevaluable("float_overflow", "float overflow in "+f.Name)
	}
	return 0, unevaluable("undefined", f.Name+" is undefined for these operands")
}

// tooBig stands for a result that may not fit in 64 bits.
const tooBig = lf.MaxInt + 2

func abs(x int64) int64 { return max(x, -x) }

func multiply(x, y int64) int64 {
	if high, low := bits.Mul64(uint64(abs(x)), uint64(abs(y))); high != 0 || low > tooBig {
		return tooBig
	}
	return x * y
}

func modulo(x, y int64) int64 {
	if r := x % y; r != 0 && (r < 0) != (y < 0) {
		return r + y
	}
	return x % y
}

func shift(x, left int64) int64 {
	switch {
	case left < 0:
		return x >> -left
	case x<<left>>left != x:
		return tooBig
	}
	return x << left
}

// raise takes a negative exponent only of 1 and -1.
func raise(x, y int64) int64 {
	result := int64(1)
	for y = abs(y); y > 0; y, x = y>>1, multiply(x, x) {
		if y&1 != 0 {
			result = multiply(result, x)
		}
	}
	return result
}

func gcd(x, y int64) int64 {
	for y != 0 {
		x, y = y, x%y
	}
	return abs(x)
}
