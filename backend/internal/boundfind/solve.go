package boundfind

import (
	"maps"
	"slices"

	"github.com/certc/certc/backend/internal/simplex"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/ratio"
)

// system is the constraints on some unknown bounds. With none unknown it does what the verifier will do.
type system struct {
	*analysis
	simplex.Problem
	// cautious keeps a solution from gaining by a larger multiplier than the least, which is the verifier's.
	cautious bool
	unknowns []*claim
	refuted  bool
}

// solve calls guess, which makes unknown polynomials, and then constrain. If it succeeds, they are known.
// Otherwise they are nil.
func (a *analysis) solve(guess, constrain func(*system)) (solved bool) {
	for _, cautious := range []bool{false, true} {
		s := &system{analysis: a, cautious: cautious}
		defer func() {
			for _, c := range s.unknowns {
				if !solved {
					c.limit = nil
				}
			}
		}()
		guess(s)
		if constrain(s); s.refuted {
			return false
		}
		values, ok := s.Solve(a.spend)
		if !ok {
			return false
		}
		for _, c := range s.unknowns {
			c.limit = c.limit.at(values)
		}
		check := &system{analysis: a}
		if constrain(check); !check.refuted {
			return true
		}
	}
	return false
}

func (s *system) require(f simplex.Form) {
	if f.Len() > 0 {
		s.Require(f)
	} else if f.Constant.Negative() {
		s.refuted = true
	}
}

// prove requires that a polynomial, which it may change, is not negative at a point.
func (s *system) prove(room polynomial, at *point) {
	s.reduce(room, at)
	for _, m := range room.monomials() {
		s.require(room[m])
	}
}

// reduce replaces the sizes of the results of calls by their bounds, the newest first.
func (s *system) reduce(room polynomial, at *point) {
	for _, c := range at.facts {
		if c.callee == nil {
			s.eliminate(room, c.sum, func() polynomial { return known(c.limit) })
			continue
		}
		for _, b := range slices.Backward(c.callee.view(s.usingOther)) {
			for layer := len(c.Sizes[b.symbols[0]]) - 1; layer >= 0 && b.holdsOf(c); layer-- {
				sizes, sum := c.At(c.callee.Symbols[b.symbols[0]].Variable, layer), bound.Polynomial(nil)
				for _, symbol := range b.symbols {
					sum = s.Plus(sum, one, sizes(symbol))
				}
				s.eliminate(room, sum, func() polynomial { return s.addSubstituted(polynomial{}, 1, b.limit, sizes) })
			}
		}
	}
}

// class is the terms with one power of a group of symbols, and the same other symbols.
type class struct {
	power  int
	others bound.Monomial
}

// eliminate takes the symbols of a sum out of a polynomial. For each class, the least multiple of that power
// of the sum that covers its negative terms is charged at the limit instead.
func (s *system) eliminate(p polynomial, sum bound.Polynomial, limitOf func() polynomial) {
	s.spend(1 + len(p)/2)
	inSum := func(x bound.Symbol) bool { return sum.At(bound.Monomial{x}) == one }
	affected := polynomial{}
	for m, c := range p {
		if slices.ContainsFunc(m.Symbols(), inSum) {
			if delete(p, m); !c.NeverNegative() {
				affected[m] = c
			}
		}
	}
	if len(affected) == 0 {
		return
	}
	var classes []class
	needs := map[class][]simplex.Form{}
	for _, m := range affected.monomials() {
		var k class
		orders, seen := int64(1), map[bound.Symbol]int64{}
		for _, x := range m.Symbols() {
			if inSum(x) {
				k.power, seen[x] = k.power+1, seen[x]+1
				orders = orders * int64(k.power) / seen[x]
			} else {
				k.others = s.Times(k.others, x)
			}
		}
		if needs[k] == nil {
			classes = append(classes, k)
		}
		needs[k] = append(needs[k], simplex.Form{}.Plus(ratio.New(-1, orders), affected[m]))
	}
	limit := limitOf()
	s.add(limit, number(-1), simplex.Form{Constant: sum.At(bound.Monomial{})}, bound.Monomial{})
	for _, k := range classes {
		s.charge(p, s.most(needs[k]), k, limit)
	}
}

// most returns a form that is at least 0, and at least each of some others.
func (s *system) most(forms []simplex.Form) simplex.Form {
	if len(forms) == 1 && forms[0].NeverNegative() {
		return forms[0]
	}
	var most simplex.Form
	if slices.ContainsFunc(forms, func(f simplex.Form) bool { return f.Len() > 0 }) {
		most = s.Variable(0)
	}
	for _, f := range forms {
		if room := most.Plus(minusOne, f); most.Len() > 0 {
			s.require(room)
		} else if room.Constant.Negative() {
			most = f
		}
	}
	return most
}

// charge takes a multiple of a power of the limit away. If both are unknown, as where one recursive call is
// given the result of another, that would not be linear, so the multiple is taken to be 1.
func (s *system) charge(p polynomial, multiple simplex.Form, k class, limit polynomial) {
	if !limit.isKnown() {
		if k.power > 1 {
			s.refuted = true
			return
		}
		if multiple.Len() > 0 {
			s.require(number(1).Plus(minusOne, multiple))
			multiple, s.chained = number(1), true
		}
	}
	power := limit
	for range k.power - 1 {
		power = s.product(power, limit)
	}
	if s.cautious && multiple.Len() > 0 {
		power = maps.Clone(power)
		maps.DeleteFunc(power, func(_ bound.Monomial, c simplex.Form) bool { return c.Constant.Negative() })
	}
	s.accumulate(p, simplex.Form{}.Plus(minusOne, multiple), k.others, power)
}
