package prolog

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

func functorsOf(p *horn.Program) map[lf.Functor]*horn.Predicate {
	all := map[lf.Functor]*horn.Predicate{}
	for _, predicate := range p.Predicates {
		all[predicate.Predicate().Functor] = predicate
	}
	return all
}

func TestWholeLibraryLinks(t *testing.T) {
	linked := functorsOf(untyped.accept(t, "?- read(G), call(G), ( G *-> true ; _ is random(2) ), arg(_, G, _), phrase(G, [])."))
	for f := range theCatalogue().public {
		assert.Contains(t, linked, f)
	}
	for f, p := range linked {
		isStub := len(p.Clauses) == 1 && len(p.Clauses[0].Body) == 1 && p.Clauses[0].Body[0].Name == "$unknown"
		assert.False(t, isStub, "the library calls %s, and does not define it", f)
	}
}

func TestLibraryIsTidy(t *testing.T) {
	for name, e := range theCatalogue().entries {
		src := &diag.Source{Name: name, Text: e.text.String()}
		f, c := parse(src, false, nil), newChecker(src, false)
		c.singletons(f)
		assert.Empty(t, c.warnings, name)
		c.inLibrary = true
		for _, p := range c.file(f).Predicates {
			require.True(t, p.Name == name || strings.HasPrefix(p.Name, name+"$"), "%s is filed under %s", p.Name, name)
			// The library calls what it defines by a name with $, so that must not be a primitive's.
			for _, clause := range p.Clauses {
				for _, g := range clause.Body {
					hidden := lf.Functor{Name: "$" + g.Name, Arity: len(g.Args)}
					assert.False(t, primitives[hidden] || hidden.Name == "$dynamic", "%s calls %s", name, g.Name)
				}
			}
		}
	}
}

func TestOnlyWhatIsUsedIsLinked(t *testing.T) {
	for text, absent := range map[string][]string{
		"?- findall(X, member(X, [a]), _), catch(true, _, true), forall(true, true).": {"call", "$goal", "$in_store"},
		"p(_). q(_). ?- maplist(p, [a]).":                                             {"$solve", "$in_store", "format"},
		":- dynamic p/1. ?- assertz(p(1)), p(_).":                                     {"$solve", "$goal"},
		"?- format('~w', [a]), term_to_atom(_, a).":                                   {"$goal", "$sentence"},
	} {
		for f := range functorsOf(untyped.accept(t, text)) {
			assert.NotContains(t, absent, f.Name, text)
		}
	}
}

func TestCallReachesWhatCanBeNamed(t *testing.T) {
	const predicates = "p(_). q(_). "
	for query, clauses := range map[string]int{
		"?- maplist(p, [a]).":                      2,
		"?- G = p, call(G, atom_length).":          4,
		"?- atom_concat(q, '', G), call(G, none).": 3,
	} {
		assert.Len(t, functorsOf(untyped.accept(t, predicates+query))[lf.Functor{Name: "$goal", Arity: 2}].Clauses, clauses, query)
	}
}

func TestReplacingAPredicateLeavesTheLibraryAlone(t *testing.T) {
	program, _, err := Elaborate(untyped.source("append(_, _, mine). ?- append(_, _, _), atom_concat(a, b, _)."))
	require.NoError(t, err)
	eachCall(program.Predicates, func(caller *horn.Predicate, g horn.Goal) {
		assert.False(t, caller.Library && g.Name == "append", caller.Name)
	})
}
