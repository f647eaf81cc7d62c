// Package lfplgen writes random LFPL programs that are well typed and that end.
//
// It leans towards what is hard for the code generator: cells that are matched and rebuilt with
// little changed, values that live across calls and joins, and more of them than there are registers.
// It also lends, uses generic definitions, nests patterns under guards, and recurs under constructors.
package lfplgen

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

type generator struct {
	*rand.Rand
	out       strings.Builder
	pool      []*typ
	functions []function
	current   int
	looping   bool       // calls may go to any function, since they burn fuel
	available []variable // a linear one leaves when it is used
	patterns  []pattern  // the arms that enclose this place
	names     int
	budget    int
}

type function struct {
	params    []*typ // after the fuel
	borrows   []bool
	result    *typ
	recursive bool
	rebuilds  bool // it mostly takes a value of its result's type apart, and recurs under a constructor
}

type variable struct {
	name string
	*typ
	borrowed bool
}

// generics are the definitions that every program may use.
const generics = `datatype option('a) = None | Some('a)
datatype rope('a, 'b) = End | Knot('a, rope('a, 'b), 'b)
def 'a either(int first, 'a a, 'a b) = if first then a else b
def int length(&list('a) l) = match l with nil -> 0 | cons(_, _, rest) -> 1 + length(rest)
def list('a) append(list('a) a, list('a) b) = match a with nil -> b | cons(d, x, rest) -> cons(d, x, append(rest, b))
def list('b) map((int, 'a -> 'b) f, int fuel, list('a) l) =
  match l with nil -> nil | cons(d, x, rest) -> cons(d, f(fuel, x), map(f, fuel, rest))
def 'b peek((int, &'a -> 'b) f, int fuel, &'a x) = f(fuel, x)
`

type pattern struct {
	of *typ
	constructor
	names []string
}

// Program returns the source for a seed.
func Program(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	g.out.WriteString(generics)
	g.declareTypes()
	for range 1 + g.IntN(5) {
		f := function{params: repeat(1+g.IntN(4)+12*g.IntN(2)*g.IntN(2)*g.IntN(2), g.anyType), result: g.anyType(), recursive: g.chance(2)}
		if g.chance(3) {
			f.result, f.recursive, f.rebuilds = pick(g, slices.DeleteFunc(slices.Clone(g.pool), func(t *typ) bool { return !t.isRecursive() })...), true, true
		}
		if f.rebuilds || g.chance(2) {
			f.params = append(f.params, f.result)
		}
		if g.chance(3) {
			f.params = append(f.params, diamond)
		}
		f.borrows = each(f.params, func(t *typ) bool { return t.linear && !(f.rebuilds && t == f.result) && g.chance(3) })
		g.functions = append(g.functions, f)
	}
	for g.current = range g.functions {
		g.function(g.functions[g.current])
	}
	args := each(g.functions[0].params, func(t *typ) string { return g.literal(t, 3) })
	fmt.Fprintf(&g.out, "main = f0(3, %s)\n", strings.Join(args, ", "))
	return g.out.String()
}

func (g *generator) function(f function) {
	g.available, g.looping, g.budget = nil, false, 10+g.IntN(120)
	params := make([]string, len(f.params))
	for i, t := range f.params {
		if params[i] = t.text + " " + g.bindAs(t, f.borrows[i]); f.borrows[i] {
			params[i] = "&" + params[i]
		}
	}
	fmt.Fprintf(&g.out, "def %s f%d(int fuel, %s) =\n  ", f.result.text, g.current, strings.Join(params, ", "))
	if f.recursive {
		all := slices.Clone(g.available)
		fmt.Fprintf(&g.out, "if fuel <= 0 then %s else\n  ", g.expr(f.result, 1))
		g.available, g.looping = all, true
	}
	g.out.WriteString(g.expr(f.result, 7) + "\n")
}

func (g *generator) chance(oneIn int) bool { return g.IntN(oneIn) == 0 }

func pick[T any](g *generator, items ...T) T { return items[g.IntN(len(items))] }

func (g *generator) anyType() *typ { return pick(g, g.pool...) }

func repeat[T any](n int, item func() T) (items []T) {
	for range n {
		items = append(items, item())
	}
	return items
}

func each[A, B any](items []A, f func(A) B) (results []B) {
	for _, item := range items {
		results = append(results, f(item))
	}
	return results
}

func applied(name string, args []string) string {
	if len(args) == 0 {
		return name
	}
	return name + "(" + strings.Join(args, ", ") + ")"
}

func (g *generator) number() string {
	if g.chance(8) {
		return pick(g, "9223372036854775807", "-9223372036854775808", "-1", "4294967296", "1000000007", "-2147483649")
	}
	return fmt.Sprint(g.IntN(12) - 2)
}

func (g *generator) bind(t *typ) string { return g.bindAs(t, false) }

func (g *generator) bindAs(t *typ, borrowed bool) string {
	g.names++
	g.available = append(g.available, variable{fmt.Sprintf("v%d", g.names), t, borrowed && t.linear})
	return g.available[len(g.available)-1].name
}

// take uses a variable that suits, more likely a recent one.
func (g *generator) take(suits func(variable) bool) (v variable, ok bool) {
	found := -1
	for i, v := range g.available {
		if suits(v) && (found < 0 || g.chance(2)) {
			found = i
		}
	}
	if found < 0 {
		return v, false
	}
	if v = g.available[found]; v.linear && !v.borrowed {
		g.available = slices.Delete(slices.Clone(g.available), found, found+1)
	}
	return v, true
}

func (g *generator) takeOf(t *typ) (variable, bool) {
	return g.take(func(v variable) bool { return v.text == t.text && !v.borrowed })
}

// lend returns a variable of a type, owned or not, which stays available.
func (g *generator) lend(t *typ) (variable, bool) {
	defer func(all []variable) { g.available = all }(g.available)
	return g.take(func(v variable) bool { return v.text == t.text })
}

// scoped runs each alternative on the same variables, and leaves those that none of them used.
func (g *generator) scoped(alternatives ...func() string) []string {
	before := slices.Clip(g.available)
	left := slices.Clone(before)
	texts := each(alternatives, func(alternative func() string) string {
		g.available = before
		text := alternative()
		left = slices.DeleteFunc(left, func(v variable) bool { return !slices.Contains(g.available, v) })
		return text
	})
	g.available = left
	return texts
}
