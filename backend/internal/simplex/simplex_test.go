package simplex

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/ratio"
)

// A solution must meet every constraint, and be no dearer than any point of a grid that does.
func TestAgainstAGrid(t *testing.T) {
	r, solved := rand.New(rand.NewPCG(1, 1)), 0
	for range 500 {
		var p Problem
		costs := []float64{float64(r.IntN(4)), float64(r.IntN(4)), float64(r.IntN(4))}
		variables := []Form{p.Variable(costs[0]), p.Variable(costs[1]), p.Variable(costs[2])}
		rows := make([]Form, 1+r.IntN(5))
		for i := range rows {
			rows[i].Constant = ratio.Of(r.Int64N(9) - 5)
			for _, v := range variables {
				rows[i] = rows[i].Plus(ratio.Of(r.Int64N(6)-2), v)
			}
			p.Require(rows[i])
		}
		cost := func(at []ratio.Number) (total float64) {
			for _, row := range append(rows, variables...) {
				if row.At(at).Negative() {
					return math.Inf(1)
				}
			}
			for i, x := range at {
				total += costs[i] * approximate(x)
			}
			return total
		}
		best := math.Inf(1)
		if values, ok := p.Solve(func(int) {}); ok {
			best, solved = cost(values), solved+1
			require.False(t, math.IsInf(best, 1))
		}
		for n := range int64(512) {
			require.LessOrEqual(t, best, cost([]ratio.Number{ratio.New(n%8, 2), ratio.New(n/8%8, 2), ratio.New(n/64, 2)})+1e-9)
		}
	}
	require.InDelta(t, 300, solved, 150)
}
