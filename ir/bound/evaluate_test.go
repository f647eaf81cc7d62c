package bound

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/ratio"
)

func TestEvaluate(t *testing.T) {
	n, maximum := []core.Layer{{Index: Itself}}, []core.Layer{{Param: Maximum}}
	halves := []Term{{ratio.New(1, 2), n}, {ratio.New(1, 2), n}, {ratio.Of(1), nil}}
	bounds := List{
		{Kind: Fits, Terms: halves},
		{Kind: Steps, Terms: []Term{{ratio.New(1, 3), maximum}, {ratio.New(5, 2), nil}}, Maxima: [][]Term{halves}},
	}
	at := func(n int64) Arguments { return func(core.Layer) *big.Int { return big.NewInt(n) } }
	for n, want := range map[int64]int64{-9: 2, 0: 2, 1: 3, 4: 4} {
		value, broken := bounds.Evaluate(Steps, at(n))
		assert.Equal(t, &want, value, n)
		assert.Empty(t, broken, n)
	}
	for _, args := range []Arguments{at(math.MaxInt64), func(core.Layer) *big.Int { return nil }} {
		value, broken := bounds.Evaluate(Steps, args)
		assert.Nil(t, value)
		assert.Len(t, broken, 1)
	}
}

// Reducing after each term would take minutes.
func TestEvaluateManyDenominators(t *testing.T) {
	terms := []Term{{ratio.Of(7), nil}}
	for i := range int64(20_000) {
		terms = append(terms, Term{ratio.New(1, math.MaxInt64-2*i), nil})
	}
	value, _ := List{{Kind: Steps, Terms: terms}}.Evaluate(Steps, nil)
	require.Equal(t, new(int64(7)), value)
}
