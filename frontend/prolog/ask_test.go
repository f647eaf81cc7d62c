package prolog

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/horncheck"
	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
)

func querySource(text string) *diag.Source { return &diag.Source{Name: "--query", Text: text} }

// ask requires that the result verifies, and is the same from the program's text, which does not change.
func ask(t *testing.T, p *horn.Program, query string) *horn.Program {
	before := p.String()
	asked, _, err := Ask(p, querySource(query))
	require.NoError(t, err)
	again, _, err := Ask(verified(t, p), querySource(query))
	require.NoError(t, err)
	assert.Equal(t, verified(t, asked).String(), again.String())
	assert.Equal(t, before, p.String())
	return asked
}

func refuseQuery(t *testing.T, p *horn.Program, query string) diag.Diagnostic {
	_, _, err := Ask(p, querySource(query))
	errors := fronttest.Rejection(t, err)
	require.Len(t, errors, 1)
	assert.Equal(t, "--query", errors[0].File)
	return errors[0]
}

func TestAskReplacesQueriesAndKeepsDirectives(t *testing.T) {
	p := untyped.accept(t, `
		:- op(700, xfx, likes).
		ann likes bo.
		?- last([a], X), ( X = a ; X = b ).
		:- initialization(( append(_, _, []) ; true )).`)
	const want = `op 700 xfx likes.

likes : term -> term -> prop.
  likes(ann, bo).

append : term -> term -> term -> prop library.
  {Back} append([], Back, Back).
  {X Front Back Whole} append([X | Front], Back, [X | Whole]) :- append(Front, Back, Whole).

'$directive1' : prop in 'the query'.
  '$directive1' :- '$directive1$or1'.

'$directive1$or1' : prop in 'the query'.
  {_$1 _$2} '$directive1$or1' :- append(_$1, _$2, []).
  '$directive1$or1'.

'$query1' : term -> term -> prop in 'the query'.
  {X L _Y} '$query1'(X, L) :- likes(X, _Y), append([X], [], L).

:- '$directive1'.
?- {X L} '$query1'(X, L).
`
	const goals = "X likes _Y, append([X], [], L)"
	for _, query := range []string{goals, goals + ".", "?- " + goals, "?-" + goals + ". % done\n", goals + " % done"} {
		assert.Equal(t, want, ask(t, p, query).String(), query)
	}
	assert.Equal(t, want, ask(t, ask(t, p, "msort([b, a], _)"), goals).String())
}

func TestAskAddsInstancesOfTheLibrary(t *testing.T) {
	p := typed.accept(t, "t : type. a : t. b : t. p : int -> prop. p(N) :- length([1, 2], N).")
	asked := ask(t, p, "p(N), length([N], K), length(L, N), sort([b, a], L)")
	assert.Equal(t, "N = 2, K = 1, L = [a, b]", answers(asked, asked.Queries[0]))
	assert.Equal(t, 1, strings.Count(asked.String(), "length@int :"))
	assert.Equal(t, 1, strings.Count(asked.String(), "length@t :"))
	assert.Contains(t, refuseQuery(t, p, "p(a)").Message, "a has type t, but argument 1 of p/1 must have type int")
}

func TestAskUsesTheProgramsOwnDefinitions(t *testing.T) {
	asked := ask(t, untyped.accept(t, "member(mine, _)."), "member(X, [a])")
	assert.Equal(t, "X = mine", answers(asked, asked.Queries[0]))
}

func TestAskRefuses(t *testing.T) {
	p := untyped.accept(t, "parent(X) :- ( X = a ; member(X, [b]) ).")
	for query, want := range map[string]string{
		"":                      "1:1: error: the query is empty",
		"% nothing":             "1:1: error: the query is empty",
		"parent(a). parent(b)":  "1:12: error: only one query",
		"parent(a":              "1:9: error: expected `)`, found the end of the query",
		"X =":                   "1:4: error: expected a term, found the end of the query",
		"parnet(X)":             "1:1: error: the predicate parnet/1 is not defined; did you mean parent/1?",
		"'parent$or1'(X)":       "is not defined",
		"'member$among'(_,_,_)": "is not defined",
		"p :- parent(a)":        "1:3: error: `:-` makes a clause",
		"consult(other)":        "in a directive",
	} {
		assert.Contains(t, refuseQuery(t, p, query).Render(false), want)
	}
}

func TestAskOfAnEditedCertificate(t *testing.T) {
	p, err := horncheck.Check(cert.Whole(&diag.Source{Text: `
		s : type. t : type. c : s. c : t.
		both : s -> t -> prop. both(c, c) :- shared.
		shared : prop in 'the query'. shared.
		loose : term -> prop.`}, horn.Stage))
	require.NoError(t, err)
	asked := ask(t, p, "both(c, c)")
	assert.Equal(t, "true", answers(asked, asked.Queries[0]))
	assert.Contains(t, refuseQuery(t, p, "loose(X)").Message, "T-Prolog cannot use")
}

func TestTyped(t *testing.T) {
	for _, text := range []string{"t : type.", "p : int -> prop.", "p : prop. p :- write(1).", "?- between(1, 2, _)."} {
		assert.True(t, hasTypes(typed.accept(t, text)), text)
	}
	assert.False(t, hasTypes(untyped.accept(t, "p(X) :- X is 1, msort([X], _).")))
}
