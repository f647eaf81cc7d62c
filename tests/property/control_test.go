package property

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
)

// randomBody uses the control constructs, exceptions, all-solutions goals, floats and the database, on X, Y and Z.
func randomBody(r *rand.Rand, depth int) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	text := pick("p(V)", "p(V)", "p(V)", "q(V, V)", "V = T", "V = T", "!", "true", "fail", "write(T), nl", "throw(T)", "V is N * N", "N < N",
		"V is N / N", "V == T", "assertz(d(T))", "asserta(d(T))", "d(V)", "retract(d(V))", "functor(T, V, V)", "T =.. V", "arg(V, T, V)",
		"compare(V, N, N)", "copy_term(T, V)", "atomic(V)", "compound(V)")
	if depth > 0 {
		text = pick("(G, G)", "(G, G)", "(G, G, G)", "(G ; G)", "(G -> G ; G)", "(G -> G)", "(G *-> G ; G)", `\+ (G)`, "call((G))", "once((G))",
			"catch((G), T, (G))", "catch((G), _, (G))", "findall(T, (G), V)", "forall((G), (G))", text)
	}
	var b strings.Builder
	for _, c := range text {
		switch c {
		case 'G':
			b.WriteString(randomBody(r, depth-1))
		case 'V':
			b.WriteString(pick("X", "Y", "Z"))
		case 'N':
			b.WriteString(pick("X", "Y", "0", "2", "3", "1.5"))
		case 'T':
			b.WriteString(pick("1", "2", "a", "2.5", "f(X, 1)", "[Y|Z]", "X", "Z"))
		default:
			b.WriteRune(c)
		}
	}
	return b.String()
}

const controlFacts = `:- dynamic d/1.
p(1). p(2). p(0.5).
q(1, a). q(2, f(_, 1)). q(X, X).
?- catch(t(X, Y), Ball, true).
?- findall(_D, d(_D), Left).
`

// TestCompiledControlAgreesWithTheInterpreter runs the same clauses as static and as dynamic ones, which the library interprets.
func TestCompiledControlAgreesWithTheInterpreter(t *testing.T) {
	forSomeSeeds(t, 6, func(t *testing.T, seed uint64) {
		r := rand.New(rand.NewPCG(seed, 5))
		clauses := fmt.Sprintf("t(X, Y) :- %s.\nt(X, Y) :- %s.\n%s", randomBody(r, 3), randomBody(r, 2), controlFacts)
		var want *result
		for _, text := range []string{clauses, ":- dynamic t/2.\n" + clauses} {
			for _, unoptimised := range []bool{true, false} {
				c, err := certc.Build(t.Context(), certc.File{Name: "t.pl", Data: []byte(text)}, certc.BuildOptions{Unoptimised: unoptimised})
				require.NoError(t, err, text)
				require.NoError(t, c.RequireEquivalence())
				for _, engine := range engines() {
					got := run(t, c, certc.RunOptions{Engine: engine, Answers: mostAnswers, MaxMemory: 4 << 20})
					if want == nil {
						want = &got
					}
					require.Equal(t, *want, got, "-O0 %v, %s\n%s", unoptimised, engine, text)
				}
				proved := run(t, c, certc.RunOptions{Proof: certc.ProofLF, Answers: mostAnswers})
				require.Zero(t, proved.class, "%s\n%s", proved.message, text)
			}
		}
	})
}
