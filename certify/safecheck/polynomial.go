package safecheck

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/ir/ratio"
	"github.com/certc/certc/ir/svm"
)

// symbol stands for a size, which is never negative. The first is 1.
type symbol int32

// monomial is a product of symbols, the highest first, and then zeros.
type monomial [svm.MaxDegree]symbol

// polynomial has no coefficient that is 0 or invalid. Once it has been made it is never changed.
type polynomial map[monomial]ratio.Number

var one, minusOne = ratio.Of(1), ratio.Of(-1)

func constant(n int) polynomial {
	if n == 0 {
		return nil
	}
	return polynomial{{}: ratio.Of(int64(n))}
}

func (m *monomial) symbols() []symbol {
	if end := slices.Index(m[:], 0); end >= 0 {
		return m[:end]
	}
	return m[:]
}

func (b *bounder) times(m monomial, factors ...symbol) monomial {
	degree := len(m.symbols())
	b.require(degree+len(factors) <= svm.MaxDegree, "checking this needs a product of more than %d sizes", svm.MaxDegree)
	copy(m[degree:], factors)
	slices.SortFunc(m[:degree+len(factors)], func(x, y symbol) int { return cmp.Compare(y, x) })
	return m
}

// accumulate adds c*m*q to a polynomial that is being made.
func (b *bounder) accumulate(p polynomial, c ratio.Number, m monomial, q polynomial) {
	b.spend(8 + 8*len(q))
	for n, d := range q {
		n = b.times(n, m.symbols()...)
		sum := p[n].Add(c.Mul(d))
		b.require(sum != ratio.Invalid, "checking this needs fractions of more than 64 bits")
		if p[n] = sum; sum == (ratio.Number{}) {
			delete(p, n)
		}
	}
}

// plus returns p + c*q.
func (b *bounder) plus(p polynomial, c ratio.Number, q polynomial) polynomial {
	b.spend(8 * len(p))
	sum := make(polynomial, len(p)+len(q))
	maps.Copy(sum, p)
	b.accumulate(sum, c, monomial{}, q)
	return sum
}

func (b *bounder) product(p, q polynomial) polynomial {
	result := polynomial{}
	for m, c := range p {
		b.accumulate(result, c, m, q)
	}
	return result
}

func (b *bounder) substitute(p polynomial, value func(symbol) polynomial) polynomial {
	result := polynomial{}
	for m, c := range p {
		term := unit
		for i, s := range m.symbols() {
			if i == 0 {
				term = value(s)
			} else {
				term = b.product(term, value(s))
			}
		}
		b.accumulate(result, c, monomial{}, term)
	}
	return result
}

var unit = constant(1)

// eliminate returns a polynomial that is at most p, and has none of a group of symbols, given that their sum
// is at most limit. Terms that add are dropped. Those that take away are no more than some c times a power
// of the sum, times their other symbols.
func (b *bounder) eliminate(p polynomial, inGroup func(symbol) bool, limit polynomial) polynomial {
	type class struct {
		power  int
		others monomial
	}
	result, needed := polynomial{}, map[class]ratio.Number{}
	for m, c := range p {
		b.spend(8)
		var k class
		ways, repeats := int64(1), int64(0) // how often the term occurs in that power
		for i, s := range m.symbols() {
			if !inGroup(s) {
				k.others = b.times(k.others, s)
				continue
			}
			if k.power, repeats = k.power+1, repeats+1; i == 0 || m[i-1] != s {
				repeats = 1
			}
			ways = ways * int64(k.power) / repeats
		}
		share := c.Div(ratio.Of(ways))
		less := share.Sub(needed[k])
		b.require(less != ratio.Invalid, "checking this needs fractions of more than 64 bits")
		if k.power == 0 {
			result[m] = c
		} else if less.Negative() {
			needed[k] = share
		}
	}
	for k, c := range needed {
		power := limit
		for range k.power - 1 {
			power = b.product(power, limit)
		}
		b.accumulate(result, c, k.others, power)
	}
	return result
}

// deficit returns the terms of p that are negative, without their signs, or "" if it has none.
func (b *bounder) deficit(p polynomial) string {
	var short []monomial
	for m, c := range p {
		if c.Negative() {
			short = append(short, m)
		}
	}
	slices.SortFunc(short, func(x, y monomial) int { return slices.Compare(y[:], x[:]) })
	const most = 6
	var terms []string
	for _, m := range short[:min(len(short), most)] {
		term := p[m].Neg().String()
		for _, s := range m.symbols() {
			term += "*" + b.origins[s].String()
		}
		terms = append(terms, strings.TrimPrefix(term, "1*"))
	}
	if len(short) > most {
		terms = append(terms, "...")
	}
	return strings.Join(terms, " + ")
}
