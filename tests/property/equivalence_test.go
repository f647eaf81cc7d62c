package property

import (
	"errors"
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/tests/internal/prologgen"
)

var edits = flag.Int("edits", 4000, "how many edits of each language's certificates the equivalence properties try")

// original is a certificate of a program that ends soon, parted where its code starts, with what it does.
type original struct {
	head, code string
	want       result
}

// behaviour leaves out the place of an error, which the code's `at` lines decide, and in Prolog what it is said to be in.
func behaviour(t testing.TB, c *certc.Certificate, steps int64) result {
	options := certc.RunOptions{MaxSteps: steps, MaxMemory: 32 << 20}
	if c.Report().Machine == "TWAM" {
		options.Answers = mostAnswers
	}
	got := run(t, c, options)
	got.message, _, _ = strings.Cut(got.message, " (in ")
	got.message, _, _ = strings.Cut(got.message, ", at line ")
	got.place = diag.Pos{}
	return got
}

func newOriginal(t testing.TB, file certc.File, unoptimised bool) (o original, ok bool) {
	c, err := certc.Build(t.Context(), file, certc.BuildOptions{Unoptimised: unoptimised})
	require.NoError(t, err)
	start := max(strings.Index(c.Text(), "\nsub "), strings.Index(c.Text(), "\ncode "))
	o = original{c.Text()[:start], c.Text()[start:], behaviour(t, c, 100_000)}
	return o, len(c.Text()) < 24_000 && o.want.class != diag.Usage && !strings.Contains(o.want.message, "--max-")
}

// requireSame is the promise of the link: whatever code it accepts does what the source does. It returns why it was rejected.
func (o original) requireSame(t testing.TB, code string) error {
	c, err := certc.Verify(t.Context(), certc.File{Name: "edited.cert", Data: []byte(o.head + code)}, certc.VerifyOptions{})
	if err != nil {
		require.Equal(t, diag.Rejected, diag.From(err).Class, "%v\n%s", err, o.head+code)
		require.False(t, errors.Is(err, cert.ErrCostly), "%v\n%s", err, o.head+code)
		return err
	}
	require.NoError(t, c.RequireEquivalence())
	require.Equal(t, o.want, behaviour(t, c, 2_000_000), "%s", o.head+code)
	return nil
}

// tryEdits keeps each edit that is accepted, and now and then one that only the link rejects, which a later edit may repair.
func tryEdits(t *testing.T, program func(seed uint64) certc.File) {
	t.Parallel()
	tried, accepted, caught := 0, 0, 0
	for seed := *firstSeed; tried < *edits; seed++ {
		o, ok := newOriginal(t, program(seed), seed%3 == 0)
		r, good, code := rand.New(rand.NewPCG(seed, 2)), o.code, o.code
		for i := 0; ok && i < 100; i++ {
			edited := edit(r, code)
			if edited == code {
				continue
			}
			tried++
			switch err := o.requireSame(t, edited); {
			case err == nil:
				accepted, good, code = accepted+1, edited, edited
			case strings.Contains(err.Error(), "[equivalence]"):
				if caught, code = caught+1, good; r.IntN(4) == 0 {
					code = edited
				}
			}
		}
	}
	t.Logf("%d edits: %d were accepted, and %d well typed but not equivalent", tried, accepted, caught)
	require.Positive(t, min(accepted, caught))
}

func TestEditedHBALIsRejectedOrEquivalent(t *testing.T) { tryEdits(t, lfplFile) }

func TestEditedTWAMIsRejectedOrEquivalent(t *testing.T) {
	written := writtenProlog(t)
	tryEdits(t, func(seed uint64) certc.File {
		if seed%2 == 0 {
			return written[int(seed/2)%len(written)]
		}
		name, text := prologgen.Small(seed)
		return certc.File{Name: name, Data: []byte(text)}
	})
}

func writtenProlog(t testing.TB) (files []certc.File) {
	paths, err := filepath.Glob("../../examples/*pl")
	require.NoError(t, err)
	for _, path := range paths {
		if data, err := os.ReadFile(path); filepath.Ext(path) != ".lfpl" {
			require.NoError(t, err)
			files = append(files, certc.File{Name: filepath.Base(path), Data: data})
		}
	}
	require.NotEmpty(t, files)
	return files
}

// fuzzCode fuzzes the code and the evidence of a few certificates, under their own first stages.
func fuzzCode(f *testing.F, program func(seed uint64) certc.File) {
	var originals []original
	for seed := uint64(0); len(originals) < 12; seed++ {
		if o, ok := newOriginal(f, program(seed), seed%3 == 0); ok && len(o.code) < 6000 {
			f.Add(uint8(len(originals)), o.code)
			originals = append(originals, o)
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, code string) {
		if !strings.Contains(code, "===") {
			originals[int(which)%len(originals)].requireSame(t, "\n"+code)
		}
	})
}

func FuzzLFPLEquivalence(f *testing.F) { fuzzCode(f, lfplFile) }

func FuzzPrologEquivalence(f *testing.F) {
	fuzzCode(f, func(seed uint64) certc.File {
		name, text := prologgen.Small(seed)
		return certc.File{Name: name, Data: []byte(text)}
	})
}
