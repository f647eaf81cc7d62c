package bound

import (
	"cmp"
	"math/bits"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/ratio"
)

// Symbol stands for a size, which is never negative, or within a sum of integers for one of those. The first is 1.
type Symbol int32

// Monomial is a product of symbols, the highest first, and then zeros.
type Monomial [MaxDegree]Symbol

// Part is a term of a polynomial.
type Part struct {
	Monomial
	Coefficient ratio.Number
}

const partBytes, mostParts = 40, 1 << 18

// Polynomial is in the order of its monomials, so a constant comes first. It has none twice, and no
// coefficient that is 0 or invalid. It is never changed.
type Polynomial []Part

var one, minusOne, unit = ratio.Of(1), ratio.Of(-1), Constant(1)

// Constant returns a number as a polynomial.
func Constant(n int64) Polynomial {
	if n == 0 {
		return nil
	}
	return Polynomial{{Coefficient: ratio.Of(n)}}
}

// Of returns a symbol as a polynomial.
func Of(s Symbol) Polynomial { return Polynomial{{Monomial{s}, one}} }

func byMonomial(a, b Part) int { return slices.Compare(a.Monomial[:], b.Monomial[:]) }

// At returns the coefficient of a monomial.
func (p Polynomial) At(m Monomial) (coefficient ratio.Number) {
	if i, has := slices.BinarySearchFunc(p, Part{Monomial: m}, byMonomial); has {
		return p[i].Coefficient
	}
	return coefficient
}

// Symbols returns the factors.
func (m *Monomial) Symbols() []Symbol {
	if end := slices.Index(m[:], 0); end >= 0 {
		return m[:end]
	}
	return m[:]
}

// Mentions reports whether some symbol passes a test.
func (p Polynomial) Mentions(test func(Symbol) bool) bool {
	return slices.ContainsFunc(p, func(t Part) bool { return slices.ContainsFunc(t.Symbols(), test) })
}

// HasNegative reports whether some coefficient is.
func (p Polynomial) HasNegative() bool {
	return slices.ContainsFunc(p, func(t Part) bool { return t.Coefficient.Negative() })
}

// IsConstant reports whether it has no symbol.
func (p Polynomial) IsConstant() bool { return len(p) == 0 || p[len(p)-1].Monomial[0] == 0 }

// Budget counts work. Its methods do not return once the work has to end.
type Budget interface {
	// Spend is told of steps, and of bytes that stay until the function at hand is done.
	Spend(steps, bytes int)
	// Beyond is told what the work would need, as a phrase.
	Beyond(need string)
}

// Algebra is exact arithmetic on polynomials, within a budget.
type Algebra struct{ Budget }

// Times multiplies a monomial by some symbols.
func (a Algebra) Times(m Monomial, factors ...Symbol) Monomial {
	if len(factors) == 0 {
		return m
	}
	degree := len(m.Symbols())
	if degree+len(factors) > MaxDegree {
		a.Beyond("a product of more than " + strconv.Itoa(MaxDegree) + " sizes")
	}
	copy(m[degree:], factors)
	slices.SortFunc(m[:degree+len(factors)], func(x, y Symbol) int { return cmp.Compare(y, x) })
	return m
}

// Exact returns a number that has not overflowed.
func (a Algebra) Exact(n ratio.Number) ratio.Number {
	if n == ratio.Invalid {
		a.Beyond("fractions of more than 64 bits")
	}
	return n
}

// Multiple appends the parts of t*q.
func (a Algebra) Multiple(parts []Part, t Part, q Polynomial) []Part {
	if a.Spend(8+8*len(q), 0); len(parts)+len(q) > mostParts {
		a.Beyond("a sum of more than " + strconv.Itoa(mostParts) + " terms")
	}
	for _, u := range q {
		parts = append(parts, Part{a.Times(u.Monomial, t.Symbols()...), t.Coefficient.Mul(u.Coefficient)})
	}
	return parts
}

// Total adds up some parts, and uses their slice.
func (a Algebra) Total(parts []Part) Polynomial {
	a.Spend(len(parts)*(2+2*bits.Len(uint(len(parts)))), 0)
	slices.SortStableFunc(parts, byMonomial)
	sum := parts[:0]
	for _, t := range parts {
		if last := len(sum) - 1; last >= 0 && sum[last].Monomial == t.Monomial {
			t.Coefficient, sum = t.Coefficient.Add(sum[last].Coefficient), sum[:last]
		}
		if a.Exact(t.Coefficient) != (ratio.Number{}) {
			sum = append(sum, t)
		}
	}
	return sum
}

// Plus returns p + c*q.
func (a Algebra) Plus(p Polynomial, c ratio.Number, q Polynomial) Polynomial {
	if len(q) == 0 {
		return p
	} else if len(p) == 0 && c == one {
		return q
	}
	return a.Total(a.Multiple(append(make([]Part, 0, len(p)+len(q)), p...), Part{Coefficient: c}, q))
}

// Product returns p*q.
func (a Algebra) Product(p, q Polynomial) Polynomial {
	var parts []Part
	for _, t := range p {
		parts = a.Multiple(parts, t, q)
	}
	return a.Total(parts)
}

// Substitute puts a polynomial in the place of each symbol.
func (a Algebra) Substitute(p Polynomial, value func(Symbol) Polynomial) Polynomial {
	if p.IsConstant() {
		return p
	}
	parts := make([]Part, 0, len(p)+1)
	for _, t := range p {
		factors := unit
		for i, s := range t.Symbols() {
			if i == 0 {
				factors = value(s)
			} else {
				factors = a.Product(factors, value(s))
			}
		}
		parts = a.Multiple(parts, Part{Coefficient: t.Coefficient}, factors)
	}
	return a.Total(parts)
}
