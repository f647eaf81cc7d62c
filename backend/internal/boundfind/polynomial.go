package boundfind

import (
	"cmp"
	"maps"
	"slices"

	"github.com/certc/certc/backend/internal/simplex"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/ratio"
)

// polynomial has coefficients that may be unknown, and none that is 0. Once it has been made it is never changed.
type polynomial map[bound.Monomial]simplex.Form

var minusOne = ratio.Of(-1)

func number(n int64) simplex.Form { return simplex.Form{Constant: ratio.Of(n)} }

func known(p bound.Polynomial) polynomial {
	made := make(polynomial, len(p))
	for _, t := range p {
		made[t.Monomial] = simplex.Form{Constant: t.Coefficient}
	}
	return made
}

// monomials returns them with the highest degree first. A fixed order gives the same bounds on every build.
func (p polynomial) monomials() []bound.Monomial {
	all := slices.AppendSeq(make([]bound.Monomial, 0, len(p)), maps.Keys(p))
	slices.SortFunc(all, func(x, y bound.Monomial) int {
		degree := len(x.Symbols())
		order := cmp.Compare(len(y.Symbols()), degree)
		for i := degree - 1; order == 0 && i >= 0; i-- {
			order = cmp.Compare(x[i], y[i])
		}
		return order
	})
	return all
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
const largest, largestDivisor = 1 << 50, 1 << 10

// add adds c*d*m to a polynomial that is being made. Either c or d is known.
func (a *analysis) add(p polynomial, c, d simplex.Form, m bound.Monomial) {
	sum := p[m]
	if c.Len() == 0 {
		sum = sum.Plus(c.Constant, d)
	} else {
		sum = sum.Plus(d.Constant, c)
	}
	a.spend(1 + (c.Len()+d.Len())/4)
	if top, bottom := sum.Constant.Parts(); !sum.IsValid() || max(top, -top) > largest || bottom > largestDivisor*largestDivisor || bottom > largestDivisor && max(top, -top) > 1<<30 {
		panic(tooMuch{})
	}
	if p[m] = sum; sum.IsZero() {
		delete(p, m)
	}
}

// accumulate adds c*m*q.
func (a *analysis) accumulate(p polynomial, c simplex.Form, m bound.Monomial, q polynomial) {
	for n, d := range q {
		a.add(p, c, d, a.Times(n, m.Symbols()...))
	}
}

// addKnown adds c*q.
func (a *analysis) addKnown(p polynomial, c simplex.Form, q bound.Polynomial) polynomial {
	for _, t := range q {
		a.add(p, c, simplex.Form{Constant: t.Coefficient}, t.Monomial)
	}
	return p
}

func (a *analysis) product(p, q polynomial) polynomial {
	result := polynomial{}
	for m, c := range p {
		a.accumulate(result, c, m, q)
	}
	return result
}

var unit = bound.Constant(1)

// addSubstituted adds sign*q to p, with known polynomials for q's symbols.
func (a *analysis) addSubstituted(p polynomial, sign int, q polynomial, value func(bound.Symbol) bound.Polynomial) polynomial {
	for m, c := range q {
		term := unit
		for i, s := range m.Symbols() {
			if i == 0 {
				term = value(s)
			} else {
				term = a.Product(term, value(s))
			}
		}
		if sign < 0 {
			c = simplex.Form{}.Plus(minusOne, c)
		}
		a.addKnown(p, c, term)
	}
	return p
}

// at returns a polynomial with a solution's values for its unknowns.
func (p polynomial) at(values []ratio.Number) polynomial {
	solved := polynomial{}
	for m, c := range p {
		if value := (simplex.Form{Constant: c.At(values)}); !value.IsZero() {
			solved[m] = value
		}
	}
	return solved
}
