package bound

import (
	"math/big"

	"github.com/certc/certc/ir/core"
)

// Arguments gives the size of a layer of an actual argument, or an integer's value. It is nil where that is not known.
type Arguments func(core.Layer) *big.Int

// Evaluate returns the first bound of a kind for some arguments. It is nil if there is none, if it is beyond 64 bits, or if
// the arguments are not known to meet its conditions. Those that they break are returned.
func (l List) Evaluate(kind Kind, args Arguments) (value *int64, broken []Bound) {
	b, conditions := l.Find(kind)
	if b == nil {
		return nil, nil
	}
	for _, c := range conditions {
		if sum := c.evaluate(c.Terms, args); sum == nil || c.Kind == Given && sum.Sign() < 0 || c.Kind == Fits && !sum.IsInt64() {
			broken = append(broken, c)
		}
	}
	if total := b.evaluate(b.Terms, args); total != nil && broken == nil && total.IsInt64() {
		return new(total.Int64()), nil
	}
	return nil, broken
}

// evaluate rounds down, which does not change a condition or a maximum: their coefficients add up to whole ones.
func (b *Bound) evaluate(terms []Term, args Arguments) *big.Int {
	top, bottom := b.fraction(terms, args)
	if top == nil {
		return nil
	}
	return top.Div(top, bottom)
}

// fraction adds by halves and never reduces, since with many denominators each reduction would cost the square of their number.
func (b *Bound) fraction(terms []Term, args Arguments) (top, bottom *big.Int) {
	switch len(terms) {
	case 0:
		return new(big.Int), big.NewInt(1)
	case 1:
		return b.product(terms[0], args)
	}
	top, bottom = b.fraction(terms[:len(terms)/2], args)
	otherTop, otherBottom := b.fraction(terms[len(terms)/2:], args)
	if top == nil || otherTop == nil {
		return nil, nil
	}
	return top.Add(top.Mul(top, otherBottom), otherTop.Mul(otherTop, bottom)), bottom.Mul(bottom, otherBottom)
}

func (b *Bound) product(t Term, args Arguments) (top, bottom *big.Int) {
	coefficient := t.Coefficient.Big()
	top, bottom = coefficient.Num(), coefficient.Denom()
	for _, l := range t.Factors {
		var factor *big.Int
		if l.Param != Maximum {
			factor = args(l)
		} else if factor = b.evaluate(b.Maxima[l.Index], args); factor != nil && factor.Sign() < 0 {
			factor.SetInt64(0)
		}
		if factor == nil {
			return nil, nil
		}
		top.Mul(top, factor)
	}
	return top, bottom
}

// tally is the size of each layer of a value.
type tally []big.Int

func (t tally) add(layer int, n *big.Int) { t[layer].Add(&t[layer], n) }

// count returns how many integers there are from one to another.
func count(first, last int64) *big.Int {
	n := new(big.Int)
	if last >= first {
		n.Sub(big.NewInt(last), big.NewInt(first)).Add(n, big.NewInt(1))
	}
	return n
}
