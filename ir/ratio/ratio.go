// Package ratio is exact arithmetic on fractions of 64-bit integers. Nothing is ever rounded: a result that
// does not fit is Invalid, and so is all that is computed from it.
package ratio

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Number is in lowest terms, so == compares values. The zero value is 0.
type Number struct {
	top   int64
	below int64 // the denominator less one
}

// Invalid is the result of an overflow, or of dividing by zero.
var Invalid = Number{below: -1}

// Of returns a whole number.
func Of(n int64) Number { return New(n, 1) }

// New returns top/bottom.
func New(top, bottom int64) Number {
	if bottom == 0 || top == overflow || bottom == overflow {
		return Invalid
	}
	common := gcd(top, bottom)
	if bottom < 0 {
		common = -common
	}
	return Number{top / common, bottom/common - 1}
}

// overflow stands for an integer that does not fit.
const overflow = math.MinInt64

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

func product(a, b int64) int64 {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	if high != 0 || low > math.MaxInt64 {
		return overflow
	}
	return a * b
}

func sum(a, b int64) int64 {
	if a == overflow || b == overflow || (a+b < a) != (b < 0) {
		return overflow
	}
	return a + b
}

// Parts returns the numerator, and the denominator, which is positive unless x is Invalid.
func (x Number) Parts() (top, bottom int64) { return x.top, x.below + 1 }

// Negative reports whether x is below 0. That is not so of Invalid, which must be tested for.
func (x Number) Negative() bool { return x.top < 0 }

func (x Number) Neg() Number         { return Number{-x.top, x.below} }
func (x Number) Sub(y Number) Number { return x.Add(y.Neg()) }
func (x Number) Div(y Number) Number { return x.Mul(New(y.below+1, y.top)) }

func (x Number) Add(y Number) Number {
	if top := sum(x.top, y.top); x.below|y.below == 0 && top != overflow {
		return Number{top: top}
	}
	return New(sum(product(x.top, y.below+1), product(y.top, x.below+1)), product(x.below+1, y.below+1))
}

func (x Number) Mul(y Number) Number {
	top := product(x.top, y.top)
	if x.below|y.below == 0 && top != overflow {
		return Number{top: top}
	}
	return New(top, product(x.below+1, y.below+1))
}

// Big returns a valid number in a form that cannot overflow.
func (x Number) Big() *big.Rat { return big.NewRat(x.Parts()) }

func (x Number) String() string {
	if x.below == 0 {
		return strconv.FormatInt(x.top, 10)
	}
	return strconv.FormatInt(x.top, 10) + "/" + strconv.FormatInt(x.below+1, 10)
}
