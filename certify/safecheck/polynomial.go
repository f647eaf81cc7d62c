package safecheck

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"github.com/certc/certc/ir/ratio"
	"github.com/certc/certc/ir/svm"
)

// symbol stands for a size, which is never negative. The first is 1.
type symbol int32

// monomial is a product of symbols, the highest first, and then zeros.
type monomial [svm.MaxDegree]symbol

type term struct {
	monomial
	coefficient ratio.Number
}

const termBytes, mostTerms = 40, 1 << 18

// polynomial is in the order of its monomials, so a constant comes first. It has none twice, and no
// coefficient that is 0 or invalid. It is never changed.
type polynomial []term

var one, minusOne, unit = ratio.Of(1), ratio.Of(-1), constant(1)

func constant(n int) polynomial {
	if n == 0 {
		return nil
	}
	return polynomial{{coefficient: ratio.Of(int64(n))}}
}

func sized(s symbol) polynomial { return polynomial{{monomial{s}, one}} }

func byMonomial(a, b term) int { return slices.Compare(a.monomial[:], b.monomial[:]) }

func (p polynomial) at(m monomial) (coefficient ratio.Number) {
	if i, has := slices.BinarySearchFunc(p, term{monomial: m}, byMonomial); has {
		return p[i].coefficient
	}
	return coefficient
}

func (m *monomial) symbols() []symbol {
	if end := slices.Index(m[:], 0); end >= 0 {
		return m[:end]
	}
	return m[:]
}

func (b *bounder) times(m monomial, factors ...symbol) monomial {
	if len(factors) == 0 {
		return m
	}
	degree := len(m.symbols())
	b.require(degree+len(factors) <= svm.MaxDegree, "checking this needs a product of more than %d sizes", svm.MaxDegree)
	copy(m[degree:], factors)
	slices.SortFunc(m[:degree+len(factors)], func(x, y symbol) int { return cmp.Compare(y, x) })
	return m
}

func (b *bounder) exact(n ratio.Number) ratio.Number {
	b.require(n != ratio.Invalid, "checking this needs fractions of more than 64 bits")
	return n
}

// multiple appends the terms of t*q.
func (b *bounder) multiple(terms []term, t term, q polynomial) []term {
	b.spend(8 + 8*len(q))
	b.require(len(terms)+len(q) <= mostTerms, "checking this needs a sum of more than %d terms", mostTerms)
	for _, u := range q {
		terms = append(terms, term{b.times(u.monomial, t.symbols()...), t.coefficient.Mul(u.coefficient)})
	}
	return terms
}

// total adds up some terms, and uses their slice.
func (b *bounder) total(terms []term) polynomial {
	b.spend(len(terms) * (2 + 2*bits.Len(uint(len(terms)))))
	slices.SortStableFunc(terms, byMonomial)
	sum := terms[:0]
	for _, t := range terms {
		if last := len(sum) - 1; last >= 0 && sum[last].monomial == t.monomial {
			t.coefficient, sum = t.coefficient.Add(sum[last].coefficient), sum[:last]
		}
		if b.exact(t.coefficient) != (ratio.Number{}) {
			sum = append(sum, t)
		}
	}
	return sum
}

// plus returns p + c*q.
func (b *bounder) plus(p polynomial, c ratio.Number, q polynomial) polynomial {
	if len(q) == 0 {
		return p
	}
	return b.total(b.multiple(append(make([]term, 0, len(p)+len(q)), p...), term{coefficient: c}, q))
}

func (b *bounder) product(p, q polynomial) polynomial {
	var terms []term
	for _, t := range p {
		terms = b.multiple(terms, t, q)
	}
	return b.total(terms)
}

func (b *bounder) substitute(p polynomial, value func(symbol) polynomial) polynomial {
	terms := make([]term, 0, len(p)+1)
	for _, t := range p {
		factors := unit
		for i, s := range t.symbols() {
			if i == 0 {
				factors = value(s)
			} else {
				factors = b.product(factors, value(s))
			}
		}
		terms = b.multiple(terms, term{coefficient: t.coefficient}, factors)
	}
	return b.total(terms)
}

func (p polynomial) mentions(test func(symbol) bool) bool {
	return slices.ContainsFunc(p, func(t term) bool { return slices.ContainsFunc(t.symbols(), test) })
}

func (p polynomial) hasNegative() bool {
	return slices.ContainsFunc(p, func(t term) bool { return t.coefficient.Negative() })
}

// eliminate returns a polynomial that is at most p, and has none of a group of symbols, given that their sum
// is at most limit. Terms that add are dropped. Those that take away are no more than some c times a power
// of the sum, times their other symbols.
func (b *bounder) eliminate(p polynomial, inGroup func(symbol) bool, limit polynomial) polynomial {
	type class struct {
		power  int
		others monomial
	}
	var classes []class
	terms, needed := make([]term, 0, len(p)+len(limit)), map[class]ratio.Number{}
	for _, t := range p {
		var k class
		ways, repeats := int64(1), int64(0) // how often the term occurs in that power
		for i, s := range t.symbols() {
			if !inGroup(s) {
				k.others = b.times(k.others, s)
				continue
			}
			if k.power, repeats = k.power+1, repeats+1; i == 0 || t.monomial[i-1] != s {
				repeats = 1
			}
			ways = ways * int64(k.power) / repeats
		}
		if k.power == 0 {
			terms = append(terms, t)
		} else if share := t.coefficient.Div(ratio.Of(ways)); b.exact(share.Sub(needed[k])).Negative() {
			if _, has := needed[k]; !has {
				classes = append(classes, k)
			}
			needed[k] = share
		}
	}
	for _, k := range classes {
		power := limit
		for range k.power - 1 {
			power = b.product(power, limit)
		}
		terms = b.multiple(terms, term{k.others, needed[k]}, power)
	}
	return b.total(terms)
}

// deficit writes the terms of p that are negative, without their signs.
func (b *bounder) deficit(p polynomial) string {
	const most = 6
	var texts []string
	for _, t := range slices.Backward(p) {
		if !t.coefficient.Negative() {
			continue
		}
		if len(texts) == most {
			return strings.Join(texts, " + ") + " + ..."
		}
		text := t.coefficient.Neg().String()
		for _, s := range t.symbols() {
			text += "*" + b.origins[s].String()
		}
		texts = append(texts, strings.TrimPrefix(text, "1*"))
	}
	return strings.Join(texts, " + ")
}
