package store

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/lf"
)

func TestUnify(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"X", "X", "_A"},
		{"f X Y", "f Y X", "f(_A,_A)"},
		{"f X b", "f a Y", "f(a,b)"},
		{"[1, 2 | T]", "[A, B, 3]", "[1,2,3]"},
		{"f X Y Z", "f (g Y Y) (g Z Z) 0", "f(g(g(0,0),g(0,0)),g(0,0),0)"},
		{"a", "b", ""},
		{"1", "'1'", ""},
		{"f a", "f a a", ""},
		{"f", "f a", ""},
		{"[a | b]", "f a b", ""},
		{"X", "f X", ""},
		{"[a | X]", "X", ""},
		{"f X Y Z", "f (g Y) (g Z) (g X)", ""},
		{"f X X", "f Y (g Y)", ""},
	} {
		f := newFixture(t)
		a, b := f.term(c.a), f.term(c.b)
		if assert.Equal(t, c.want != "", f.unify(a, b), "%s = %s", c.a, c.b) && c.want != "" {
			assert.Equal(t, []string{c.want, c.want}, []string{f.show(a), f.show(b)})
		}
	}
}

func TestYoungerVariableIsBoundAndOnlyOlderCellsAreTrailed(t *testing.T) {
	f := newFixture(t)
	old := f.NewVariable()
	f.push()
	young, younger := f.NewVariable(), f.NewVariable()
	require.True(t, f.unify(old, young) && f.unify(younger, old))
	assert.Equal(t, []int64{old, old, old}, []int64{f.Load(old), f.Load(young), f.Load(younger)})
	assert.Zero(t, f.trailLength())
	require.True(t, f.unify(young, Int(1)))
	assert.Equal(t, []int64{old}, f.trail.slice(f.trail.Base, f.TR))
	f.Backtrack()
	assert.Equal(t, []int64{old, young}, []int64{f.Load(old), f.H})
}

func TestStandardOrder(t *testing.T) {
	f := newFixture(t)
	ascending := []string{
		"Old", "New", "-1152921504606846976", "-1", "0", "10", "''", "'A'", "[]", "a", "ab", "b", "'é'",
		"z Old", "z 1", "z (a b)", "'+' 1 2", "[1]", "[1, 2]", "[2]", "f (f 1) 2", "f (f 2) 1", "a 1 1 1",
	}
	for i, a := range ascending {
		for j, b := range ascending {
			assert.Equal(t, cmp.Compare(i, j), f.order(f.term(a), f.term(b)), "%s and %s", a, b)
		}
	}
}

// substitution is the textbook's unification and order, on trees.
type substitution map[string]*lf.Term

func (s substitution) apply(t *lf.Term) *lf.Term {
	if t.Kind == lf.Variable && s[t.Name] != nil {
		return s.apply(s[t.Name])
	}
	applied := *t
	applied.Args = nil
	for _, arg := range t.Args {
		applied.Args = append(applied.Args, s.apply(arg))
	}
	return &applied
}

func (s substitution) unify(a, b *lf.Term) bool {
	switch a, b = s.apply(a), s.apply(b); {
	case treeOrder(a, b) == 0:
		return true
	case b.Kind == lf.Variable && (a.Kind != lf.Variable || a.Name < b.Name):
		return s.unify(b, a)
	case a.Kind == lf.Variable:
		s[a.Name] = b
		return !strings.Contains(b.String(), a.Name)
	}
	return a.Functor() == b.Functor() && slices.EqualFunc(a.Args, b.Args, s.unify)
}

func treeOrder(a, b *lf.Term) int {
	return cmp.Or(cmp.Compare(b.Kind, a.Kind), cmp.Compare(len(a.Args), len(b.Args)), cmp.Compare(a.Name, b.Name), slices.CompareFunc(a.Args, b.Args, treeOrder))
}

// The terms share heavily, within themselves and with each other, which is where a skipped pair could lie.
func TestUnifyAndCompareAgreeWithTrees(t *testing.T) {
	f, unified := newFixture(t), 0
	for seed := range uint64(4000) {
		random := rand.New(rand.NewPCG(seed, 1))
		f.Reset(bottomCode)
		clear(f.variables)
		trees := []*lf.Term{lf.Var("X"), lf.Var("Y"), lf.Var("Z"), lf.Apply("a")}
		words := []int64{f.build(trees[0]), f.build(trees[1]), f.build(trees[2]), f.build(trees[3])}
		for range 8 {
			i, j, name := random.IntN(len(trees)), random.IntN(len(trees)), []string{"f", "f", "f", lf.Cons}[random.IntN(4)]
			trees, words = append(trees, lf.Apply(name, trees[i], trees[j])), append(words, f.apply(name, words[i], words[j]))
		}
		i, j, s := random.IntN(len(trees)), 8+random.IntN(4), substitution{}
		where := fmt.Sprint(trees[i], " and ", trees[j])
		require.Equal(t, treeOrder(trees[i], trees[j]), f.order(words[i], words[j]), where)
		want := s.unify(trees[i], trees[j])
		require.Equal(t, want, f.unify(words[i], words[j]), where)
		if want {
			unified++
			require.Zero(t, f.order(words[i], words[j]), where)
			result := f.show(words[i])
			clear(f.variables)
			require.Equal(t, f.show(f.build(s.apply(trees[i]))), result, where)
		}
	}
	assert.Greater(t, unified, 500)
}

func TestSharedTermsCostTheirCells(t *testing.T) {
	const depth = 100
	f := newFixture(t)
	x, y := f.term("X"), f.term("Y")
	a, b := f.shared("f", depth, x), f.shared("f", depth, y)
	for name, holds := range map[string]func() bool{
		"occurs":      func() bool { return !f.unify(x, f.apply("g", b, a)) },
		"not occurs":  func() bool { return f.unify(f.NewVariable(), a) },
		"ground":      func() bool { return f.unify(f.NewVariable(), f.shared("f", depth, Nil)) },
		"unify":       func() bool { return f.unify(a, f.shared("f", depth, f.NewVariable())) },
		"late clash":  func() bool { return !f.unify(f.apply("g", a, Int(1)), f.apply("g", f.shared("f", depth, x), Int(2))) },
		"equal":       func() bool { return f.order(a, f.shared("f", depth, x)) == 0 },
		"late differ": func() bool { return f.order(f.apply("g", a, x), f.apply("g", f.shared("f", depth, x), y)) < 0 },
		"eval":        func() bool { n, err := f.Eval(f.shared("max", depth, Int(3))); return n == Int(3) && err == nil },
	} {
		assert.Less(t, f.cost(func() { assert.True(t, holds(), name) }), 8*depth, name)
	}
}

func TestMillionDeep(t *testing.T) {
	const depth = 1_000_000
	f := newFixture(t)
	x := f.term("X")
	roots := []int64{f.nest("+", depth, x), f.nest("+", depth, Int(5))}
	assert.False(t, f.unify(x, roots[0]))
	assert.Equal(t, -1, f.order(roots[0], roots[1]))
	assert.True(t, f.unify(roots[0], roots[1]))
	require.NoError(t, f.Collect(roots))
	n, err := f.Eval(roots[0])
	require.NoError(t, err)
	assert.EqualValues(t, Int(depth+5), n)
	assert.True(t, f.show(roots[0]) == "5"+strings.Repeat("+1", depth))
}

func TestLongUnificationIsInterrupted(t *testing.T) {
	f := newFixture(t)
	open := f.list(10_000, f.term("X"))
	variables, copies := int64(Nil), int64(Nil)
	for range 10_000 {
		variables, copies = f.apply(lf.Cons, f.NewVariable(), variables), f.apply(lf.Cons, open, copies)
	}
	f.cancel()
	assert.Less(t, f.cost(func() {
		_, err := f.Unify(variables, copies)
		assert.ErrorContains(t, err, "interrupted")
	}), 100_000)
}
