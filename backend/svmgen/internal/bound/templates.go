package bound

import (
	"math"
	"slices"

	"github.com/certc/certc/ir/core"
)

// A bound costs what it comes to if every size is typical. So a lower degree always wins.
const typical = 1000

// mostSymbols says, for each degree, among how many sizes it is tried.
var mostSymbols = []int{1: math.MaxInt, 2: 12, 3: 3}

// growing returns the symbols of the parameters that are layers of a type variable, or for "" of none.
func (f *function) growing(variable string) (symbols []symbol) {
	for s := symbol(1); s < f.firstResult; s++ {
		if f.layers[s].grows && f.layers[s].variable == variable {
			symbols = append(symbols, s)
		}
	}
	return symbols
}

// products returns each product of a monomial and at most so many symbols.
func products(m monomial, symbols []symbol, degree int) []monomial {
	all := []monomial{m}
	for i := 0; i < len(symbols) && degree > 0; i++ {
		all = append(all, products(m.times(symbols[i]), symbols[i:], degree-1)...)
	}
	return all
}

// guess makes *p a polynomial with unknown coefficients. If it bounds the layers of a type variable, each
// term has one of those.
func (s *system) guess(p *polynomial, f *function, degree int, variable string) {
	symbols := f.growing("")
	for len(symbols) > mostSymbols[degree] {
		degree--
	}
	var monomials []monomial
	if variable == "" {
		monomials = products(monomial{}, symbols, degree)
	} else {
		for _, weight := range f.growing(variable) {
			monomials = append(monomials, products(monomial{weight}, symbols, degree-1)...)
		}
	}
	s.spend(len(monomials))
	*p, s.unknowns = polynomial{}, append(s.unknowns, p)
	for _, m := range monomials {
		(*p)[m] = s.Variable(math.Pow(typical, float64(len(m.symbols()))) + slightly)
	}
}

// slightly makes a bound on cells prefer the sizes of the result to those of the arguments. The caller can
// then set what it frees of that result against it.
const slightly = 0.01

// guessCells adds terms for the result, and lets those for what is destroyed or reused in the region be negative.
func (s *system) guessCells(b *regionBound, f *function, degree int) {
	s.guess(&b.limit, f, degree, "")
	const mostLeaves = 8 // that may be freed beyond what the sizes account for
	for _, x := range append(f.growing(""), 0) {
		if l := f.layers[x]; x == 0 && len(f.Destroys) > 0 {
			b.limit[monomial{}] = b.limit[monomial{}].Plus(minusOne, number(mostLeaves))
		} else if (b.region == "" || l.region == b.region) && f.givesUp(l.Layer) {
			inner := slices.IndexFunc(f.layers[x+1:], func(other layer) bool { return other.Param == l.Param && other.variable == "" })
			b.limit[monomial{x}] = b.limit[monomial{x}].Plus(minusOne, number(l.cells+min(inner+1, 1)))
		}
	}
	for _, size := range f.sizes {
		if f.layers[size.symbols[0]].variable == "" && len(size.limit) > 0 {
			shared := s.Variable(size.limit.cost())
			for _, x := range size.symbols {
				b.limit[monomial{x}] = shared
			}
		}
	}
}

// givesUp reports whether the cells of a layer may be freed, or end up in the result.
func (f *function) givesUp(l core.Layer) bool {
	return slices.Contains(f.Destroys, l) || slices.ContainsFunc(f.Reaches, func(flow core.Flow) bool { return flow.From == l })
}

func (p polynomial) cost() (total float64) {
	for _, m := range p.monomials() {
		top, bottom := p[m].Constant.Parts()
		total += float64(top) / float64(bottom) * math.Pow(typical, float64(len(m.symbols())))
	}
	return total
}
