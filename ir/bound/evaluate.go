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
		if sum := c.evaluate(c.Terms, args); sum == nil || c.Kind == Given && sum.Sign() < 0 || c.Kind == Fits && !sum.Num().IsInt64() {
			broken = append(broken, c)
		}
	}
	if total := b.evaluate(b.Terms, args); total != nil && broken == nil {
		if whole := new(big.Int).Div(total.Num(), total.Denom()); whole.IsInt64() {
			return new(whole.Int64()), nil
		}
	}
	return nil, broken
}

func (b *Bound) evaluate(terms []Term, args Arguments) *big.Rat {
	total := new(big.Rat)
	for _, t := range terms {
		term := t.Coefficient.Big()
		for _, l := range t.Factors {
			var factor *big.Rat
			if l.Param == Maximum {
				if factor = b.evaluate(b.Maxima[l.Index], args); factor != nil && factor.Sign() < 0 {
					factor.SetInt64(0)
				}
			} else if size := args(l); size != nil {
				factor = new(big.Rat).SetInt(size)
			}
			if factor == nil {
				return nil
			}
			term.Mul(term, factor)
		}
		total.Add(total, term)
	}
	return total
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
