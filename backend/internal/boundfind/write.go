package boundfind

import (
	"slices"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/core"
)

// bounds writes the claims tier by tier. It leaves out those on cells that are 0, since that is what a missing one means.
func (f *function) bounds() (bounds bound.List) {
	for t := plain; t <= conditional; t++ {
		own := f.boundsIn(t)
		switch {
		case t == tested && f.needsValue && f.Value != nil:
			own = append(own, bound.Bound{Kind: bound.Value, Terms: f.sum(*f.Value)})
		case t == conditional && own != nil:
			for _, c := range slices.Backward(f.Conditions) {
				kind := bound.Given
				if c.Fits {
					kind = bound.Fits
				}
				own = slices.Insert(own, 0, bound.Bound{Kind: kind, Terms: f.sum(c.Sum)})
			}
		}
		if t == tested && (own != nil || f.lemmas != nil && f.boundsIn(conditional) != nil) {
			bounds = append(bounds, bound.Bound{Kind: bound.Tests})
			for _, lemma := range f.lemmas {
				bounds = append(bounds, lemma.boundsIn(tested)...)
			}
		}
		bounds = append(bounds, own...)
	}
	return bounds
}

func (f *function) boundsIn(t tier) (bounds bound.List) {
	add := func(kind bound.Kind, c *claim) {
		if c.limit == nil || c.tier != t || c.other && !f.needsOther {
			return
		}
		b := bound.Bound{Kind: kind, Region: c.region, Other: c.other, UsingOther: c.usingOther}
		for _, s := range c.symbols {
			if index := f.Symbols[s].Index; !slices.Contains(b.Layers, index) {
				b.Layers = append(b.Layers, index)
			}
		}
		for _, member := range f.Members {
			b.With = append(b.With, member.Name)
		}
		b.Terms = f.terms(c.limit, &b)
		bounds = append(bounds, b)
	}
	for _, c := range f.sizes {
		add(bound.Size, c)
	}
	if f.peaks[bound.Heap].limit != nil {
		for _, c := range f.cells {
			if len(c.limit) > 0 || c.usingOther != f.peaks[bound.Heap].usingOther {
				add(bound.Cells, c)
			}
		}
		add(bound.Cells, &f.total)
		add(bound.Heap, f.peaks[bound.Heap])
	}
	if f.given.Stack == 0 {
		add(bound.Stack, f.peaks[bound.Stack])
	}
	add(bound.Steps, f.peaks[bound.Steps])
	return bounds
}

func (f *function) sum(p bound.Polynomial) []bound.Term { return f.terms(known(p), nil) }

// terms puts those that add before those that take away, and the constant last. Maxima are added to a bound.
func (f *function) terms(p polynomial, in *bound.Bound) []bound.Term {
	var added, taken, constant []bound.Term
	for _, m := range p.monomials() {
		t := bound.Term{Coefficient: p[m].Constant}
		for _, s := range slices.Backward(m.Symbols()) {
			if int(s) < len(f.Symbols) {
				t.Factors = append(t.Factors, f.Symbols[s].Layer)
			} else {
				t.Factors = append(t.Factors, core.Layer{Param: bound.Maximum, Index: len(in.Maxima)})
				in.Maxima = append(in.Maxima, f.sum(f.Maxima[int(s)-len(f.Symbols)]))
			}
		}
		switch {
		case t.Factors == nil:
			constant = append(constant, t)
		case t.Coefficient.Negative():
			taken = append(taken, t)
		default:
			added = append(added, t)
		}
	}
	if len(p) == 0 {
		return []bound.Term{{}}
	}
	return slices.Concat(added, taken, constant)
}
