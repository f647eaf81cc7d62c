package store

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/lf"
)

// exact is arithmetic without bounds. It returns nil for a division by zero.
func exact(f lf.Functor, a, b int64) *big.Int {
	x, y, z := big.NewInt(a), big.NewInt(b), new(big.Int)
	if f.Arity == 1 {
		return map[string]func(*big.Int) *big.Int{"-": z.Neg, "+": z.Set, "abs": z.Abs}[f.Name](x)
	}
	switch f.Name {
	case "//", "mod", "rem":
		if b == 0 {
			return nil
		}
	case "min":
		return big.NewInt(min(a, b))
	case "max":
		return big.NewInt(max(a, b))
	case "<<", ">>":
		count := uint(min(abs(b), 200))
		if (f.Name == "<<") == (b > 0) {
			return z.Lsh(x, count)
		}
		return z.Rsh(x, count)
	}
	if f.Name == "mod" && b < 0 {
		return z.Neg(z.Mod(x.Neg(x), y))
	}
	return map[string]func(x, y *big.Int) *big.Int{
		"+": z.Add, "-": z.Sub, "*": z.Mul, "//": z.Quo, "rem": z.Rem, "mod": z.Mod, `/\`: z.And, `\/`: z.Or,
	}[f.Name](x, y)
}

func TestArithIsExactOrAnError(t *testing.T) {
	numbers := []int64{lf.MinInt}
	for _, n := range []int64{0, 1, 2, 3, 7, 8, 16, 59, 60, 61, 63, 64, 65, 1 << 30, 1<<30 + 1, 1 << 32, 1 << 59, lf.MaxInt} {
		numbers = append(numbers, n, -n)
	}
	s := newFixture(t)
	for _, function := range functions[:Abs+1] {
		f := function.Functor
		op, ok := OpOf(f)
		require.True(t, ok)
		for _, x := range numbers {
			for _, y := range numbers {
				switch got, err := s.Arith(op, Int(x), Int(y)); {
				case exact(f, x, y) == nil:
					require.EqualError(t, err, "evaluation error: division by zero")
				case exact(f, x, y).Cmp(big.NewInt(lf.MaxInt)) > 0 || exact(f, x, y).Cmp(big.NewInt(lf.MinInt)) < 0:
					require.ErrorContains(t, err, "evaluation error: integer overflow", "%s %d %d", f, x, y)
				default:
					require.NoError(t, err, "%s %d %d", f, x, y)
					require.Equal(t, exact(f, x, y).Int64(), IntValue(got), "%s %d %d", f, x, y)
				}
			}
		}
	}
	_, ok := OpOf(lf.Functor{Name: "abs", Arity: 2})
	assert.False(t, ok)
}

func TestEval(t *testing.T) {
	f := newFixture(t)
	require.True(t, f.unify(f.term("Bound"), f.term("'-' 10 3")))
	for text, want := range map[string]int64{
		"-5": -5, "'-' ('-' 1 2) ('-' 3 ('-' 4))": -8, "'-' ('*' Bound Bound) (abs Bound)": 42, "mod -7 2": 1, "'//' -7 2": -3,
	} {
		got, err := f.Eval(f.term(text))
		assert.NoError(t, err, text)
		assert.Equal(t, Int(want), got, text)
	}
	got, err := f.Eval(f.shared("+", 59, Int(1)))
	assert.NoError(t, err)
	assert.EqualValues(t, Int(1<<59), got)

	const notArithmetic = "type error: arithmetic needs a number or an arithmetic functor, but found "
	for text, want := range map[string]string{
		"'+' 1 X":                     "instantiation error: arithmetic needs a number, but found an unbound variable",
		"'+' foo X":                   notArithmetic + "foo/0",
		"'+'":                         notArithmetic + "(+)/0",
		"[]":                          notArithmetic + "[]/0",
		"[1, 2]":                      "type error: arithmetic needs a number, or text of one character, but found [1,2]",
		"'<'":                         notArithmetic + "(<)/0",
		"'/' 4 2 1":                   notArithmetic + "(/)/3",
		"'+' ('//' 1 0) X":            "evaluation error: division by zero",
		"'*' 0 ('<<' 1 60)":           "evaluation error: integer overflow: the result of << does not fit in 61 bits",
		"'+' 1 (rem 1 ('-' Bound 7))": "evaluation error: division by zero",
	} {
		_, err := f.Eval(f.term(text))
		assert.EqualError(t, err, want, text)
		assert.IsType(t, &Error{}, err, text)
	}
}
