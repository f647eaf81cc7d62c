package boundfind

import (
	"math"
	"slices"

	"github.com/certc/certc/ir/bound"
)

// A bound costs what it comes to if every size is typical. So a lower degree always wins.
const typical = 1000

// These say, for each degree, among how many sizes it is tried: for memory on plain paths, and after that.
var firstDegrees, laterDegrees = []int{1: math.MaxInt, 2: 12, 3: 3}, []int{1: math.MaxInt, 2: 12, 3: 4, 4: 2}

// growing returns the symbols of the parameters that are layers of a type variable. For "" they are the other layers, and the maxima.
func (a *analysis) growing(f *function, variable string) (symbols []bound.Symbol) {
	for s := bound.Symbol(1); s < f.FirstResult; s++ {
		if f.traits[s].Grows && f.Symbols[s].Variable == variable {
			symbols = append(symbols, s)
		}
	}
	for i := 0; i < len(f.Maxima) && variable == "" && a.tier > plain; i++ {
		symbols = append(symbols, bound.Symbol(len(f.Symbols)+i))
	}
	return symbols
}

// products returns each product of a monomial and at most so many symbols.
func (a *analysis) products(m bound.Monomial, symbols []bound.Symbol, degree int) []bound.Monomial {
	all := []bound.Monomial{m}
	for i := 0; i < len(symbols) && degree > 0; i++ {
		all = append(all, a.products(a.Times(m, symbols[i]), symbols[i:], degree-1)...)
	}
	return all
}

// guess gives a claim unknown coefficients. If it bounds the layers of a type variable, each term has one of those.
// A weight, if there is one, says how much more a term costs.
func (s *system) guess(c *claim, f *function, degree int, variable string, weight func(bound.Monomial) float64) {
	symbols := s.growing(f, "")
	for len(symbols) > s.mostSymbols[degree] {
		degree--
	}
	var monomials []bound.Monomial
	if variable == "" {
		monomials = s.products(bound.Monomial{}, symbols, degree)
	} else {
		for _, weight := range s.growing(f, variable) {
			monomials = append(monomials, s.products(bound.Monomial{weight}, symbols, degree-1)...)
		}
	}
	s.spend(len(monomials))
	c.limit, c.tier, c.usingOther, s.unknowns = polynomial{}, s.tier, s.usingOther, append(s.unknowns, c)
	if f.Conditions == nil {
		c.tier = min(c.tier, tested)
	}
	for _, m := range monomials {
		cost := math.Pow(typical, float64(len(m.Symbols())))
		if weight != nil {
			cost *= weight(m)
		}
		c.limit[m] = s.Variable(cost + slightly)
	}
}

// slightly makes a bound on cells prefer the sizes of the result to those of the arguments. The caller can
// then set what it frees of that result against it.
const slightly = 0.01

// guessCells adds terms for the result, and lets those for what is destroyed or reused in the region be negative.
func (s *system) guessCells(c *claim, f *function, degree int) {
	s.guess(c, f, degree, "", nil)
	const mostLeaves = 8 // that may be freed beyond what the sizes account for
	if slices.ContainsFunc(f.traits, func(t Trait) bool { return t.Destroyed }) {
		c.limit[bound.Monomial{}] = c.limit[bound.Monomial{}].Plus(minusOne, number(mostLeaves))
	}
	for x := bound.Symbol(1); x < f.FirstResult; x++ {
		if l, t := f.Symbols[x], f.traits[x]; t.Grows && t.GivenUp && l.Variable == "" && (c.region == "" || l.Region == c.region) {
			inner := slices.IndexFunc(f.Symbols[x+1:], func(other bound.Meaning) bool { return other.Param == l.Param && other.Variable == "" })
			c.limit[bound.Monomial{x}] = c.limit[bound.Monomial{x}].Plus(minusOne, number(int64(t.Cells+min(inner+1, 1))))
		}
	}
	for _, size := range f.view(false) {
		if f.Symbols[size.symbols[0]].Variable == "" && len(size.limit) > 0 && size.tier <= s.tier {
			shared := s.Variable(size.limit.cost())
			for _, x := range size.symbols {
				c.limit[bound.Monomial{x}] = shared
			}
		}
	}
}

func (p polynomial) cost() (total float64) {
	for _, m := range p.monomials() {
		top, bottom := p[m].Constant.Parts()
		total += float64(top) / float64(bottom) * math.Pow(typical, float64(len(m.Symbols())))
	}
	return total
}
