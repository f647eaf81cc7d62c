package property

import (
	"cmp"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/frontend/lfpl"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
	"github.com/certc/certc/tests/internal/lfplgen"
	"github.com/certc/certc/tests/internal/lineareval"
)

func lfplFile(seed uint64) certc.File {
	return certc.File{Name: "random.lfpl", Data: []byte(lfplgen.Program(seed))}
}

func TestLFPLAgreesWithItsEvaluator(t *testing.T) {
	forSeeds(t, func(t *testing.T, seed uint64) {
		file := lfplFile(seed)
		program, err := lfpl.Elaborate(&diag.Source{Name: file.Name, Text: string(file.Data)})
		require.NoError(t, err, "%s", file.Data)
		var want result
		if want.output, err = lineareval.Run(program); err != nil {
			want = result{class: diag.Runtime, message: err.Error()}
		}
		for _, unoptimised := range []bool{false, true} {
			c, err := certc.Build(t.Context(), file, certc.BuildOptions{Unoptimised: unoptimised})
			require.NoError(t, err, "-O0 %v\n%s", unoptimised, file.Data)
			require.NoError(t, c.RequireEquivalence())
			require.Empty(t, c.Warnings(), "%s", file.Data)
			for _, engine := range engines() {
				got := run(t, c, certc.RunOptions{Engine: engine})
				want.place = cmp.Or(want.place, got.place) // the evaluator gives none
				require.Equal(t, want, got, "-O0 %v, %s\n%s", unoptimised, engine, file.Data)
			}
		}
	})
}

func TestLFPLStagesPrintAsTheyParse(t *testing.T) {
	forSeeds(t, func(t *testing.T, seed uint64) {
		options := certc.BuildOptions{Unoptimised: seed%2 == 0}
		c, err := certc.Build(t.Context(), lfplFile(seed), options)
		require.NoError(t, err)
		sections, err := cert.Split(&diag.Source{Text: c.Text()})
		require.NoError(t, err)
		typed, err := linear.Parse(sections[0])
		require.NoError(t, err)
		code, err := hbal.Parse(sections[1])
		require.NoError(t, err)
		printed := cert.JoinEquivalent(cert.Section{Stage: linear.Stage, Text: typed.String()}, cert.Section{Stage: hbal.Stage, Text: code.String()})
		require.Equal(t, c.Text(), printed)

		again, err := certc.Build(t.Context(), lfplFile(seed), options)
		require.NoError(t, err)
		require.Equal(t, c.Text(), again.Text(), "a build must give the same bytes each time")
	})
}

// Each accepted edit is kept, so the code drifts away from anything that the compiler would write.
func TestEditedHBALIsRejectedOrSafe(t *testing.T) {
	forSeeds(t, func(t *testing.T, seed uint64) {
		code, err := certc.Emit(t.Context(), lfplFile(seed), hbal.Stage, certc.BuildOptions{Unoptimised: seed%3 == 0})
		require.NoError(t, err)
		r := rand.New(rand.NewPCG(seed, 1))
		for range min(60, 200_000/len(code)) {
			if edited := edit(r, code); requireSafe(t, certc.File{Name: "edited.hbal", Data: []byte(edited)}) {
				code = edited
			}
		}
	})
}

func addLFPLStage(f *testing.F, stage string) {
	for seed := range uint64(40) {
		text, err := certc.Emit(f.Context(), lfplFile(seed), stage, certc.BuildOptions{Unoptimised: seed%2 == 0})
		require.NoError(f, err)
		if len(text) < 4000 {
			f.Add(text)
		}
	}
}

// requireStable checks that what a parser accepts prints as a text that parses to the same.
func requireStable[P interface{ String() string }](t *testing.T, text string, parse func(cert.Section) (P, error)) {
	first, err := parse(cert.Whole(&diag.Source{Text: text}, ""))
	if err != nil {
		require.Equal(t, diag.Rejected, diag.From(err).Class)
		return
	}
	second, err := parse(cert.Whole(&diag.Source{Text: first.String()}, ""))
	require.NoError(t, err, first.String())
	require.Equal(t, first.String(), second.String())
}

func FuzzLinear(f *testing.F) {
	addLFPLStage(f, linear.Stage)
	f.Fuzz(func(t *testing.T, text string) { requireStable(t, text, linear.Parse) })
}

func FuzzHBAL(f *testing.F) {
	addLFPLStage(f, hbal.Stage)
	f.Fuzz(func(t *testing.T, text string) {
		requireStable(t, text, hbal.Parse)
		requireSafe(t, certc.File{Name: "fuzz.hbal", Data: []byte(text)})
	})
}

func FuzzLiteral(f *testing.F) {
	f.Add("([1..5], [(<>, -1); 3], node(1, leaf(2), leaf(3)), [inl(_), Empty], nil)")
	f.Fuzz(func(t *testing.T, text string) {
		requireStable(t, "f("+text+")", func(s cert.Section) (*literal.Call, error) {
			v, err := literal.Parse(&diag.Source{Text: s.Text[len("f(") : len(s.Text)-len(")")]})
			return &literal.Call{Function: "f", Args: []literal.Value{v}}, err
		})
	})
}

func FuzzCertificate(f *testing.F) {
	for seed := range uint64(10) {
		c, err := certc.Build(f.Context(), lfplFile(seed), certc.BuildOptions{})
		require.NoError(f, err)
		f.Add([]byte(c.Text()))
	}
	f.Fuzz(func(t *testing.T, data []byte) { requireSafe(t, certc.File{Name: "fuzz.cert", Data: data}) })
}
