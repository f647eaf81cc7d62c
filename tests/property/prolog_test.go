package property

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/frontend/prolog"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/tests/internal/horneval"
	"github.com/certc/certc/tests/internal/prologgen"
)

const (
	mostAnswers = 25
	// littleMemory makes the collector run, and is enough for nearly every program.
	littleMemory = 96 << 10
)

func prologFile(seed uint64) certc.File {
	name, text := prologgen.Program(seed)
	return certc.File{Name: name, Data: []byte(text)}
}

// evaluate skips the test if the program takes too long. The message of an error has only its kind.
func evaluate(t *testing.T, file certc.File, answers int) result {
	program, _, err := prolog.Elaborate(&diag.Source{Name: file.Name, Text: string(file.Data)})
	require.NoError(t, err, "%s", file.Data)
	output, err := horneval.Run(program, answers)
	if errors.Is(err, horneval.ErrTooLong) {
		t.Skip(err)
	} else if err != nil {
		return result{output: output, class: diag.Runtime, message: err.Error()}
	}
	return result{output: output}
}

func TestPrologAgreesWithItsEvaluator(t *testing.T) {
	forSomeSeeds(t, 6, func(t *testing.T, seed uint64) {
		file := prologFile(seed)
		var levels []*certc.Certificate // built first, since even a program that is too slow to run must verify
		for _, unoptimised := range []bool{true, false} {
			c, err := certc.Build(t.Context(), file, certc.BuildOptions{Unoptimised: unoptimised})
			require.NoError(t, err, "-O0 %v\n%s", unoptimised, file.Data)
			require.NoError(t, c.RequireEquivalence())
			levels = append(levels, c)
		}
		want := evaluate(t, file, mostAnswers)
		for level, c := range levels {
			for _, engine := range engines() {
				options := certc.RunOptions{Engine: engine, Answers: mostAnswers, MaxMemory: littleMemory}
				got := run(t, c, options)
				for ; strings.Contains(got.message, "--max-memory") && options.MaxMemory < 64<<20; got = run(t, c, options) {
					options.MaxMemory *= 2
				}
				if want.class != 0 && want.place.Line == 0 && strings.HasPrefix(got.message, want.message) {
					want.message, want.place = got.message, got.place
				}
				require.Equal(t, want, got, "-O%d, %s\n%s", level, engine, file.Data)
			}
		}
	})
}

func TestPrologStagesPrintAsTheyParse(t *testing.T) {
	forSomeSeeds(t, 30, func(t *testing.T, seed uint64) {
		options := certc.BuildOptions{Unoptimised: seed%3 == 0}
		c, err := certc.Build(t.Context(), prologFile(seed), options)
		require.NoError(t, err)
		sections, err := cert.Split(&diag.Source{Text: c.Text()})
		require.NoError(t, err)
		clauses, err := horn.Parse(sections[0])
		require.NoError(t, err)
		code, err := twam.Parse(sections[1])
		require.NoError(t, err)
		printed := cert.JoinEquivalent(cert.Section{Stage: horn.Stage, Text: clauses.String()}, cert.Section{Stage: twam.Stage, Text: code.String()})
		require.Equal(t, c.Text(), printed)

		again, err := certc.Build(t.Context(), prologFile(seed), options)
		require.NoError(t, err)
		require.Equal(t, c.Text(), again.Text(), "a build must give the same bytes each time")
	})
}

var firstProcedure = regexp.MustCompile(`(?m)^(code|query) `)

// drift edits the procedures of a certificate or of TWAM code, and keeps each edit that is accepted.
func drift(seed uint64, text string, accepted func(text string) bool) {
	r, start := rand.New(rand.NewPCG(seed, 1)), firstProcedure.FindStringIndex(text)[0]
	for range min(60, 400_000/len(text)) {
		if edited := text[:start] + edit(r, text[start:]); accepted(edited) {
			text = edited
		}
	}
}

func TestEditedTWAMIsRejectedOrSafe(t *testing.T) {
	forSomeSeeds(t, 15, func(t *testing.T, seed uint64) {
		code, err := certc.Emit(t.Context(), prologFile(seed), twam.Stage, certc.BuildOptions{Unoptimised: seed%5 == 0})
		require.NoError(t, err)
		drift(seed, code, func(text string) bool { return requireSafe(t, certc.File{Name: "edited.twam", Data: []byte(text)}) })
	})
}

var unboundVariable = regexp.MustCompile(`\b_[A-Z]\d*`)

// An answer is true if the query holds with a new atom in place of each variable that the answer leaves unbound.
func TestEditedTWAMPrintsOnlyTrueAnswers(t *testing.T) {
	forSomeSeeds(t, 15, func(t *testing.T, seed uint64) {
		clauses, query := prologgen.Pure(seed)
		asking := func(goals string) certc.File {
			return certc.File{Name: "pure.pl", Data: []byte(clauses + "?- " + goals + ".\n")}
		}
		built, err := certc.Build(t.Context(), asking(query), certc.BuildOptions{Unoptimised: seed%5 == 0})
		require.NoError(t, err)
		settled := map[string]bool{"false.\n": true}
		drift(seed, strings.Replace(built.Text(), "claims equivalence\n", "", 1), func(text string) bool {
			c, err := certc.Verify(t.Context(), certc.File{Name: "edited.cert", Data: []byte(text)}, certc.VerifyOptions{})
			if err != nil {
				require.Equal(t, diag.Rejected, diag.From(err).Class, "%v\n%s", err, text)
				return false
			}
			got := run(t, c, certc.RunOptions{Answers: mostAnswers, MaxSteps: 200_000})
			require.NotEqual(t, diag.Fault, got.class, "%s\n%s", got.message, text)
			for answer := range strings.Lines(got.output) {
				if bindings, whole := strings.CutSuffix(answer, ".\n"); whole && !settled[answer] {
					proof := evaluate(t, asking(unboundVariable.ReplaceAllString(bindings, "frozen$0")+", "+query), 1)
					require.NotEqual(t, "false.\n", cmp.Or(proof.output, "false.\n"), "%s\n%s", answer, text)
					settled[answer] = true
				}
			}
			return true
		})
	})
}

func addPrologStage(f *testing.F, stage string) {
	for seed := range uint64(8) {
		text, err := certc.Emit(f.Context(), prologFile(seed), stage, certc.BuildOptions{Unoptimised: seed%3 == 0})
		require.NoError(f, err)
		f.Add(text)
	}
}

func FuzzHorn(f *testing.F) {
	addPrologStage(f, horn.Stage)
	f.Fuzz(func(t *testing.T, text string) { requireStable(t, text, horn.Parse) })
}

func FuzzTWAM(f *testing.F) {
	addPrologStage(f, twam.Stage)
	f.Fuzz(func(t *testing.T, text string) {
		requireStable(t, text, twam.Parse)
		requireSafe(t, certc.File{Name: "fuzz.twam", Data: []byte(text)})
	})
}
