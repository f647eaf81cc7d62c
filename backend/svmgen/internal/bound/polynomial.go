package bound

import (
	"cmp"
	"maps"
	"slices"

	"github.com/certc/certc/backend/internal/simplex"
	"github.com/certc/certc/ir/ratio"
	"github.com/certc/certc/ir/svm"
)

// symbol stands for a size. The first is 1.
type symbol int32

// monomial is symbols in rising order, and then zeros.
type monomial [svm.MaxDegree]symbol

// polynomial has coefficients that may be unknown, and none that is 0. Once it has been made it is never changed.
type polynomial map[monomial]simplex.Form

var minusOne, unit = ratio.Of(-1), constant(1)

func number(n int) simplex.Form { return simplex.Form{Constant: ratio.Of(int64(n))} }

func constant(n int) polynomial {
	if n == 0 {
		return polynomial{}
	}
	return polynomial{{}: number(n)}
}

func sized(s symbol) polynomial { return polynomial{{s}: number(1)} }

func (m *monomial) symbols() []symbol {
	if end := slices.Index(m[:], 0); end >= 0 {
		return m[:end]
	}
	return m[:]
}

func (m monomial) times(factors ...symbol) monomial {
	degree := len(m.symbols())
	if degree+len(factors) > len(m) {
		panic(tooMuch{})
	}
	copy(m[degree:], factors)
	slices.Sort(m[:degree+len(factors)])
	return m
}

// monomials returns them with the highest degree first. A fixed order gives the same bounds on every build.
func (p polynomial) monomials() []monomial {
	return slices.SortedFunc(maps.Keys(p), func(x, y monomial) int {
		return cmp.Or(cmp.Compare(len(y.symbols()), len(x.symbols())), slices.Compare(x[:], y[:]))
	})
}

func (p polynomial) isKnown() bool {
	for _, c := range p {
		if c.Len() > 0 {
			return false
		}
	}
	return true
}

// largest bounds the numbers well below where the verifier's would overflow.
const largest = 1 << 30

// accumulate adds c*m*q to a polynomial that is being made. Either c or q is known.
func (a *analysis) accumulate(p polynomial, c simplex.Form, m monomial, q polynomial) {
	for n, d := range q {
		n = n.times(m.symbols()...)
		sum := p[n]
		if c.Len() == 0 {
			sum = sum.Plus(c.Constant, d)
		} else {
			sum = sum.Plus(d.Constant, c)
		}
		a.spend(1 + (c.Len()+d.Len())/4)
		if top, bottom := sum.Constant.Parts(); !sum.IsValid() || max(top, -top, bottom) > largest {
			panic(tooMuch{})
		}
		if p[n] = sum; sum.IsZero() {
			delete(p, n)
		}
	}
}

// plus returns p + c*q.
func (a *analysis) plus(p polynomial, c int, q polynomial) polynomial {
	a.spend(1 + len(p)/2)
	sum := make(polynomial, len(p)+len(q))
	maps.Copy(sum, p)
	a.accumulate(sum, number(c), monomial{}, q)
	return sum
}

func (a *analysis) product(p, q polynomial) polynomial {
	result := polynomial{}
	for m, c := range p {
		a.accumulate(result, c, m, q)
	}
	return result
}

// addSubstituted adds sign*q to p, with known polynomials for q's symbols.
func (a *analysis) addSubstituted(p polynomial, sign int, q polynomial, value func(symbol) polynomial) polynomial {
	for m, c := range q {
		term := unit
		for i, s := range m.symbols() {
			if i == 0 {
				term = value(s)
			} else {
				term = a.product(term, value(s))
			}
		}
		if sign < 0 {
			c = simplex.Form{}.Plus(minusOne, c)
		}
		a.accumulate(p, c, monomial{}, term)
	}
	return p
}

// at returns a polynomial with a solution's values for its unknowns.
func (p polynomial) at(values []ratio.Number) polynomial {
	known := polynomial{}
	for m, c := range p {
		if value := (simplex.Form{Constant: c.At(values)}); !value.IsZero() {
			known[m] = value
		}
	}
	return known
}
