package prolog

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/horn"
)

// TestAnswers runs the programs in testdata/run. The line of each query ends with `% => ANSWERS`.
func TestAnswers(t *testing.T) {
	for _, d := range []dialect{untyped, typed} {
		for _, text := range fronttest.Programs(t, "testdata/run/*"+string(d)) {
			program, lines := d.accept(t, text), strings.Split(text, "\n")
			require.Len(t, program.Queries, strings.Count(text, " % => "))
			for _, q := range program.Queries {
				query, want, _ := strings.Cut(lines[q.Pos.Line-1], " % => ")
				assert.Equal(t, want, answers(program, q), query)
			}
		}
	}
}

func TestLibraryIsMarkedAndSelfContained(t *testing.T) {
	for _, f := range shared {
		program := untyped.accept(t, fmt.Sprintf("?- %s.", strings.TrimSuffix(f.Name+"("+strings.TrimPrefix(strings.Repeat(", _", f.Arity), ", ")+")", "()")))
		borrowed := program.Predicates[:len(program.Predicates)-1]
		assert.Equal(t, f, borrowed[0].Predicate().Functor)
		for i, p := range borrowed {
			assert.True(t, p.Library)
			assert.Zero(t, p.Pos)
			assert.Equal(t, i > 0, strings.HasPrefix(p.Name, f.Name+"$") && p.PartOf == f.String(), p.Name)
			for _, c := range p.Clauses {
				assert.Zero(t, c.Pos)
				assert.False(t, slices.ContainsFunc(c.Body, func(g horn.Goal) bool { return g.Pos.Line > 0 }))
			}
		}
	}
}

func TestSortingTakesNLogNSteps(t *testing.T) {
	const log, n = 10, 1 << 10
	var pairs []string
	for i := range n {
		pairs = append(pairs, fmt.Sprintf("%d-x", i*389%n))
	}
	for _, name := range []string{"sort", "msort", "keysort"} {
		program := untyped.accept(t, fmt.Sprintf("?- %s([%s], _L), nth0(700, _L, K-_).", name, strings.Join(pairs, ", ")))
		in := newInterpreter(program)
		assert.Equal(t, "K = 700", in.answers(program.Queries[0]))
		assert.Less(t, in.steps, 6*n*log)
	}
}
