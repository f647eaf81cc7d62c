package store

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/lf"
)

// call runs a goal, and returns it as it then stands, or "no", or the error.
func (f *fixture) call(goal string) string {
	term := parse(f.t, goal)
	var args []int64
	for _, arg := range term.Args {
		args = append(args, f.build(arg))
	}
	ok, err := BuiltinOf(lf.Predicate{Functor: term.Functor()})(f.Store, args)
	switch {
	case err != nil:
		return err.Error()
	case !ok:
		return "no"
	}
	return f.show(f.apply(term.Name, args...))
}

func TestBuiltins(t *testing.T) {
	const unbound = ", but found an unbound variable"
	for goal, want := range map[string]string{
		`'\\=' (f X b) (f a c)`: `f(_A,b)\=f(a,c)`,
		`'\\=' X (f X)`:         `_A\=f(_A)`,
		`'\\=' (f X) (f a)`:     "no",

		"compare O 1 a":         "compare(<,1,a)",
		"compare O (f X) (f X)": "compare(=,f(_A),f(_A))",
		"compare '>' b a":       "compare(>,b,a)",
		"compare '<' b a":       "no",
		"compare 1 a b":         "type error: compare/3 needs an atom, but found 1",
		"compare less a b":      "domain error: compare/3 needs <, = or >, but found less",
		"compare [] a b":        "domain error: compare/3 needs <, = or >, but found []",

		"functor (f a X) N A":             "functor(f(a,_A),f,2)",
		"functor [a] N A":                 "functor([a],'[|]',2)",
		"functor 3 N A":                   "functor(3,3,0)",
		"functor (f a) N N":               "no",
		"functor (f a) g A":               "no",
		"functor T f 2":                   "functor(f(_A,_B),f,2)",
		"functor T '[|]' 2":               "functor([_A|_B],'[|]',2)",
		"functor T 7 0":                   "functor(7,7,0)",
		"functor T N 1":                   "instantiation error: functor/3 needs a term or a name" + unbound,
		"functor T f A":                   "instantiation error: functor/3 needs an integer as the arity" + unbound,
		"functor T f a":                   "type error: functor/3 needs an integer as the arity, but found a",
		"functor T 7 1":                   "type error: functor/3 needs an atom as the name, but found 7",
		"functor T (f a) 0":               "type error: functor/3 needs an atom or a number as the name, but found f(a)",
		"functor T f -1":                  "domain error: functor/3 needs an arity that is not negative, but found -1",
		"functor T f 1152921504606846975": "error: out of memory: the heap is full at the limit of 1 GiB; raise it with --max-memory",

		"arg 2 (f a X) b":                 "arg(2,f(a,b),b)",
		"arg 2 [a, b] X":                  "arg(2,[a,b],[b])",
		"arg 1 (f (g X)) X":               "no",
		"arg 0 (f a) X":                   "no",
		"arg 2 (f a) X":                   "no",
		"arg -1 (f a) X":                  "domain error: arg/3 needs a place that is not negative, but found -1",
		"arg 1152921504606846975 (f a) X": "no",
		"arg N (f a) X":                   "instantiation error: arg/3 needs an integer" + unbound,
		"arg 1 T X":                       "instantiation error: arg/3 needs a compound term" + unbound,
		"arg a (f a) X":                   "type error: arg/3 needs an integer, but found a",
		"arg 1 a X":                       "type error: arg/3 needs a compound term, but found a",

		"'=..' (f a X) L":           "f(a,_A)=..[f,a,_A]",
		"'=..' [a] [F | Args]":      "[a]=..['[|]',a,[]]",
		"'=..' 1 L":                 "1=..[1]",
		"'=..' (f L) L":             "no",
		"'=..' T [f, X, X]":         "f(_A,_A)=..[f,_A,_A]",
		"'=..' T ['[|]', a, []]":    "[a]=..['[|]',a,[]]",
		"'=..' T [1]":               "1=..[1]",
		"'=..' T [f, T]":            "no",
		"'=..' T [f | Rest]":        "instantiation error: =../2 needs a term or a whole list" + unbound,
		"'=..' T [F, a]":            "instantiation error: =../2 needs an atom or a number as the name" + unbound,
		"'=..' T [1, a]":            "type error: =../2 needs an atom as the name, but found 1",
		"'=..' (f a) [f | a]":       "type error: =../2 needs a list, but found [f|a]",
		"'=..' T []":                "domain error: =../2 needs a list that is not empty, but found []",
		"atom_codes 'hé' L":         "atom_codes(hé,[104,233])",
		"atom_codes [] [X | Y]":     "atom_codes([],[91,93])",
		"atom_codes '' L":           "atom_codes('',[])",
		"atom_codes a [98]":         "no",
		"atom_codes A [49, 50]":     "atom_codes('12',[49,50])",
		"atom_codes A [65533]":      "atom_codes('\uFFFD',[65533])",
		"atom_codes A [97 | T]":     "instantiation error: atom_codes/2 needs an atom or a whole list" + unbound,
		"atom_codes A [X]":          "instantiation error: atom_codes/2 needs an integer as a character code" + unbound,
		"atom_codes 12 L":           "atom_codes(12,[49,50])",
		"atom_codes A [a]":          "atom_codes(a,[a])",
		"atom_codes A foo":          "type error: atom_codes/2 needs a list, but found foo",
		"atom_codes A [-1]":         "representation error: atom_codes/2 needs a character code, but found -1",
		"atom_codes A [55296]":      "representation error: atom_codes/2 needs a character code, but found 55296",
		"atom_codes A [4294967393]": "representation error: atom_codes/2 needs a character code, but found 4294967393",
	} {
		assert.Equal(t, want, newFixture(t).call(goal), goal)
	}
	assert.Nil(t, BuiltinOf(lf.Predicate{Functor: lf.Functor{Name: "write", Arity: 2}}))
}

func TestTypeAndOrderTests(t *testing.T) {
	f := newFixture(t)
	require.True(t, f.unify(f.term("Bound"), Int(1)))
	holdsOf := func(name string, cases ...string) (holds string) {
		for _, args := range cases {
			holds += map[bool]string{true: "y", false: "-"}[f.call(lf.Constant(name)+" "+args) != "no"]
		}
		return holds
	}
	for name, want := range map[string]string{
		"var": "y-----", "nonvar": "-yyyyy", "atom": "--yy--", "integer": "-y----", "number": "-y----", "atomic": "-yyy--", "compound": "----yy",
	} {
		assert.Equal(t, want, holdsOf(name, "X", "Bound", "a", "[]", "[a]", "(f a)"), name)
	}
	for name, want := range map[string]string{"==": "-y-", `\==`: "y-y", "@<": "y--", "@>": "--y", "@=<": "yy-", "@>=": "-yy"} {
		assert.Equal(t, want, holdsOf(name, "X 1", "Bound 1", "a 1"), name)
	}
}

func TestAtomWithoutCharactersHasNoCodes(t *testing.T) {
	f := newFixture(t)
	_, err := spelling("atom_codes/2", readAtom)(f.Store, []int64{f.apply("\xff"), f.NewVariable()})
	assert.ErrorContains(t, err, "representation error")
}

func TestWideStructures(t *testing.T) {
	for _, arity := range []int64{254, 255, 256, 70_000} {
		f := newFixture(t)
		f.list(10, Nil)
		roots := []int64{f.NewVariable(), f.NewVariable(), f.NewVariable()}
		holds := func(b Builtin, args ...int64) bool {
			ok, err := b(f.Store, args)
			require.NoError(t, err)
			return ok
		}
		require.True(t, holds(functor, roots[0], f.term("f"), Int(arity)) && holds(arg, Int(arity), roots[0], f.term("g last")))
		require.NoError(t, f.Collect(roots))
		require.True(t, holds(univ, roots[0], roots[1]) && holds(univ, roots[2], roots[1]))
		assert.Zero(t, f.order(roots[0], roots[2]))
		assert.True(t, strings.HasSuffix(f.show(roots[2]), ",g(last))"))
		assert.False(t, holds(functor, roots[2], f.term("f"), Int(arity+1)))
	}
}

func TestErrorShowsOnlyTheStartOfATerm(t *testing.T) {
	f := newFixture(t)
	_, err := arg(f.Store, []int64{f.shared("f", 100, Nil), Nil, Nil})
	assert.EqualError(t, err, "type error: arg/3 needs an integer, but found "+strings.Repeat("f(", 30)+"...")
}
