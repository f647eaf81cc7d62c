package ratio

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestExactOrInvalid(t *testing.T) {
	var numbers []Number
	edges := []int64{1, 2, 3, 6, 1 << 31, 1<<32 + 1, 1 << 62, math.MaxInt64}
	for _, top := range append(edges, 0) {
		for _, bottom := range edges {
			numbers = append(numbers, New(top, bottom), New(top, -bottom))
		}
	}
	small := func(x Number) bool { return max(x.top, -x.top, x.below) < 1<<30 }
	for _, op := range []struct {
		ours func(x, y Number) Number
		big  func(z, x, y *big.Rat) *big.Rat
	}{{Number.Add, (*big.Rat).Add}, {Number.Sub, (*big.Rat).Sub}, {Number.Mul, (*big.Rat).Mul}, {Number.Div, (*big.Rat).Quo}} {
		for _, x := range numbers {
			require.Equal(t, Invalid, op.ours(x, Invalid))
			require.Equal(t, Invalid, op.ours(Invalid, x))
			for _, y := range numbers {
				if got := op.ours(x, y); got != Invalid {
					require.Equal(t, op.big(new(big.Rat), x.Big(), y.Big()).RatString(), got.String())
				} else {
					require.False(t, small(x) && small(y) && y != Number{}, "%s and %s", x, y)
				}
			}
		}
	}
}
