//go:build linux && amd64

package native

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/certc/certc/runtime/internal/lir"
)

var edges = []int64{
	0, 1, -1, 2, -2, 3, 5, 7, -7, 8, 9, 63, 64, 127, 128, -128, -129,
	1<<31 - 1, 1 << 31, -1 << 31, -1<<31 - 1, 1<<32 - 1, 1 << 32, 1<<40 + 1, math.MaxInt64, math.MinInt64,
}

// eachShape runs an instruction with every kind of result and operand, aliased in every way, on every
// pair of edge values. It may go to label 1. want gives the result, which is nil if To should not
// change, and whether the jump is taken; To is then not looked at.
func eachShape(t *testing.T, build func(to lir.Reg, a, b lir.Operand) lir.Instr, want func(a, b int64) (*int64, bool)) {
	// Register 11 is the one that shifts borrow, and 12 and up are in memory.
	places := []lir.Reg{0, 3, 11, 12, 13}
	var operands []lir.Operand
	for _, r := range places {
		operands = append(operands, lir.R(r))
	}
	for _, n := range edges {
		operands = append(operands, lir.Const(n))
	}
	type shape struct {
		to   lir.Reg
		a, b lir.Operand
		at   lir.Label
	}
	var shapes []shape
	p := &lir.Program{}
	p.Emit(lir.Mark{Label: p.NewLabel()}, lir.Exit{Code: 1})
	for _, to := range places {
		for _, a := range operands {
			for _, b := range operands {
				shapes = append(shapes, shape{to, a, b, p.NewLabel()})
				p.Emit(lir.Mark{Label: lir.Label(p.Labels)}, build(to, a, b), lir.Exit{})
			}
		}
	}
	m := load(t, p, 0)
	values := func(o lir.Operand) []int64 {
		if o.IsConst {
			return []int64{o.Const}
		}
		return edges
	}
	set := func(o lir.Operand, n int64) {
		if !o.IsConst {
			m.Set(o.Reg, n)
		}
	}
	watched := m.registers[:16]
	expected := make([]int64, len(watched))
	for _, s := range shapes {
		for _, x := range values(s.a) {
			for _, y := range values(s.b) {
				if s.a == s.b && x != y {
					continue
				}
				m.Set(s.to, -0x5555_5555_5555)
				set(s.a, x)
				set(s.b, y)
				copy(expected, watched)
				code, err := m.Run(t.Context(), s.at)
				result, jumps := want(x, y)
				if result != nil && jumps {
					expected[1+s.to] = m.Get(s.to)
				} else if result != nil {
					expected[1+s.to] = *result
				}
				if err != nil || (code == 1) != jumps || !slices.Equal(expected, watched) {
					t.Fatalf("%+v on %d and %d: exit %d (%v), registers %v, not %v",
						build(s.to, s.a, s.b), x, y, code, err, watched, expected)
				}
			}
		}
	}
}

func TestBinaryInEveryShape(t *testing.T) {
	for op := lir.Add; op <= lir.ShiftRightUnsigned; op++ {
		for fail := range lir.Label(2) {
			if fail == 0 && (op == lir.Div || op == lir.Rem) {
				continue
			}
			eachShape(t,
				func(to lir.Reg, a, b lir.Operand) lir.Instr {
					return lir.Binary{Op: op, To: to, A: a, B: b, Fail: fail}
				},
				func(a, b int64) (*int64, bool) {
					result, ok := calculate(op, a, b)
					return &result, !ok && fail != 0
				})
		}
	}
}

func TestComparisonInEveryShape(t *testing.T) {
	for cond := lir.Equal; cond <= lir.AnyBits; cond++ {
		eachShape(t,
			func(to lir.Reg, a, b lir.Operand) lir.Instr { return lir.Compare{Cond: cond, To: to, A: a, B: b} },
			func(a, b int64) (*int64, bool) {
				if holds(cond, a, b) {
					return new(int64(1)), false
				}
				return new(int64(0)), false
			})
		eachShape(t,
			func(_ lir.Reg, a, b lir.Operand) lir.Instr { return lir.Branch{Cond: cond, A: a, B: b, Target: 1} },
			func(a, b int64) (*int64, bool) { return nil, holds(cond, a, b) })
	}
}

func TestDivisionByConstants(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var divisors []int64
	for d := int64(1); d <= 1000; d++ {
		divisors = append(divisors, d, -d, random.Int64()>>random.IntN(62)|1)
	}
	for k := 2; k < 64; k++ {
		for near := int64(-2); near <= 2; near++ {
			divisors = append(divisors, 1<<k+near, -(1<<k + near))
		}
	}
	p := &lir.Program{}
	for _, d := range divisors {
		p.Emit(lir.Mark{Label: p.NewLabel()},
			lir.Binary{Op: lir.Div, To: 1, A: lir.R(0), B: lir.Const(d), Fail: 1},
			lir.Binary{Op: lir.Rem, To: 2, A: lir.R(0), B: lir.Const(d), Fail: 1},
			lir.Exit{})
	}
	m := load(t, p, 0)
	for i, d := range divisors {
		// A reciprocal errs first beside the largest multiples of the divisor.
		for _, around := range append([]int64{d, -d, math.MaxInt64 / d * d, math.MinInt64 / d * d, int64(random.Uint64())}, edges...) {
			for _, x := range []int64{around - 1, around, around + 1} {
				m.Set(0, x)
				if _, err := m.Run(t.Context(), lir.Label(i+1)); err != nil || m.Get(1) != x/d || m.Get(2) != x%d {
					t.Fatalf("%d divided by %d gave %d and left %d (%v)", x, d, m.Get(1), m.Get(2), err)
				}
			}
		}
	}
}
