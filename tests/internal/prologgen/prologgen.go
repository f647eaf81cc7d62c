// Package prologgen writes random Prolog and T-Prolog programs that end, though a few search for very long.
//
// A predicate calls earlier ones, and itself only on the tail of a ground list. The generator tracks
// which variables are ground, and evaluates, orders and writes only those. So errors are rare, and
// nothing depends on the age or the name of a variable. Values are few, so that unifications often succeed.
package prologgen

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
)

type generator struct {
	*rand.Rand
	out         strings.Builder
	typed, pure bool
	silent      bool        // nothing is written, so an unbound variable may pass for a ground one
	predicates  []predicate // those that may be called
	scope       []variable
	names       int
	budget      int // of goals in this clause
}

// mode is what a predicate may assume of an argument, or must make of it.
type mode uint8

const (
	free   mode = iota
	input       // ground at the call
	output      // ground on success
)

type parameter struct {
	typ
	mode
}

type predicate struct {
	name   string
	params []parameter
}

// Program returns the source for a seed, and a file name that tells its language.
func Program(seed uint64) (name, text string) {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), typed: seed%4 == 0}
	if name = "random.pl"; g.typed {
		name = "random.tpl"
		g.out.WriteString(declarations)
	}
	g.silent = g.chance(3)
	g.out.WriteString(helpers)
	for range 2 + g.IntN(4) {
		g.predicate()
	}
	for _, p := range g.predicates {
		for range 1 + g.IntN(2) {
			fmt.Fprintf(&g.out, "%s %s.\n", pick(g, "?-", "?-", "?-", "?-", "?-", ":-"), g.query(p))
		}
	}
	if g.chance(3) {
		g.edgeQueries()
	} else {
		g.oddQueries()
	}
	return name, g.out.String()
}

// Small is Program for one predicate and its queries.
func Small(seed uint64) (name, text string) {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	g.predicate()
	for range 4 {
		fmt.Fprintf(&g.out, "?- %s.\n", g.call(g.predicates[0]))
		g.scope = nil
	}
	if text = g.out.String(); regexp.MustCompile(`churn|pile|tower|shared`).MatchString(text) {
		text = helpers + text
	}
	return "random.pl", text
}

// Pure returns Prolog clauses of calls, unifications and disjunctions alone, and the goals of a query.
func Pure(seed uint64) (clauses, query string) {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), pure: true}
	for range 2 {
		g.predicate()
	}
	return g.out.String(), g.query(g.predicates[1])
}

const declarations = `t : type. a : t. b : t. c : t. s : t -> t. n : int -> t. f : t -> t -> t. g : list(int) -> t -> int -> t.
churn : int -> list(int) -> prop. pile : int -> list(int) -> prop. drop : list(int) -> prop.
tower : int -> t -> t -> prop. shared : int -> t -> t -> prop.
`

// helpers make garbage, choice points, a deep term, and a term that is far larger as a tree than in memory.
const helpers = `churn(0, _) :- !.
churn(N, L) :- drop([N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N,N|L]), M is N - 1, churn(M, L).
drop([_|_]).
pile(N, L) :- N > 0, M is N - 1, pile(M, L).
pile(N, L) :- drop([N|L]), N = 0.
tower(0, T, T).
tower(N, T, f(U, n(N))) :- N > 0, M is N - 1, tower(M, T, U).
shared(0, T, T) :- !.
shared(N, T, U) :- M is N - 1, shared(M, f(T, T), U).
`

func (g *generator) chance(oneIn int) bool { return g.IntN(oneIn) == 0 }

func pick[T any](g *generator, from ...T) T { return from[g.IntN(len(from))] }

func repeat[T any](n int, next func() T) []T {
	all := make([]T, n)
	for i := range all {
		all[i] = next()
	}
	return all
}

func apply(name string, args ...string) string { return name + "(" + conjoin(args...) + ")" }
func conjoin(goals ...string) string           { return strings.Join(goals, ", ") }

func (g *generator) predicate() {
	p := predicate{name: fmt.Sprint("p", len(g.predicates))}
	p.params = repeat(pick(g, 1, 2, 2, 3, 3, 4, 5, 9+g.IntN(12)), func() parameter {
		return parameter{g.anyType(), pick(g, free, free, input, input, output)}
	})
	recursive, clauses := g.chance(4), pick(g, 1, 2, 2, 3, 3, 4, 6, 9+g.IntN(25))
	if recursive {
		p.params[0] = parameter{list, input}
	}
	if g.typed {
		g.out.WriteString(p.name + " : ")
		for _, param := range p.params {
			g.out.WriteString(string(param.typ) + " -> ")
		}
		g.out.WriteString("prop.\n")
	}
	shape := shape{key: g.IntN(len(p.params)), keyedInTen: pick(g, 0, 5, 8, 10), guarded: !g.pure && g.chance(2), bound: g.number()}
	for i := range clauses {
		g.budget = pick(g, 0, 1, 2, 4, 8, 12)
		if clauses > 8 {
			g.budget /= 4
		} else if g.chance(25) {
			g.budget = 40
		}
		shape.recurses, shape.matchesAll = recursive && i == clauses/2, false
		g.clause(p, shape)
	}
	if !g.chance(4) {
		g.budget = 0
		g.clause(p, catchAll)
	}
	g.predicates = append(g.predicates, p)
}

// shape is what the clauses of a predicate have in common, so that they invite indexing.
type shape struct {
	key, keyedInTen      int // the argument that has keys, and how often
	guarded              bool
	bound                string // what guards compare with
	recurses, matchesAll bool
}

var catchAll = shape{matchesAll: true}

func (g *generator) clause(p predicate, s shape) {
	g.scope, g.names = nil, 0
	var head, body, numbers []string
	var tail string
	for i, param := range p.params {
		var arg string
		switch ground := param.mode == input; {
		case i == 0 && s.recurses:
			tail = g.fresh(list, true)
			arg = "[" + g.fresh(integer, true) + "|" + tail + "]"
		case i == s.key && g.IntN(10) < s.keyedInTen:
			arg = g.construct(param.typ, 2, func(t typ, depth int) string { return g.pattern(t, depth, ground) })
		case !s.matchesAll && g.IntN(len(p.params)+3) < 2:
			arg = g.pattern(param.typ, 2, ground)
		default:
			if arg = g.fresh(param.typ, ground); param == (parameter{integer, input}) {
				numbers = append(numbers, arg)
			}
		}
		head = append(head, arg)
	}
	if s.guarded && len(numbers) > 0 && !g.chance(6) {
		sides := append(numbers, s.bound)
		first := g.IntN(2)
		body = append(body, sides[first]+pick(g, comparisons...)+sides[1-first])
	}
	if !g.pure && !s.matchesAll && g.chance(5) {
		body = append(body, "!")
	}
	for g.budget > 0 {
		body = append(body, g.goal(2))
	}
	if s.recurses {
		body = append(body, g.call(p, tail))
	}
	for i, param := range p.params {
		if param.mode == output {
			body = append(body, g.makeGround(head[i])...)
		}
	}
	if g.out.WriteString(apply(p.name, head...)); len(body) > 0 {
		g.out.WriteString(" :- " + conjoin(body...))
	}
	g.out.WriteString(".\n")
}

func (g *generator) query(p predicate) string {
	g.scope, g.names, g.budget = nil, 0, g.IntN(3)
	goals := []string{g.call(p)}
	for g.budget > 0 {
		goals = append(goals, g.goal(1))
	}
	return conjoin(goals...)
}
