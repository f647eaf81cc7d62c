package property

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/tests/internal/coreeval"
	"github.com/certc/certc/tests/internal/safegen"
)

const safeSteps = 100_000

func safeFile(seed uint64) certc.File {
	return certc.File{Name: "random.safe", Data: []byte(safegen.Program(seed))}
}

// buildSafe returns nil if the front end rejects the program. If the verifier rejects what the
// compiler wrote, that is a fault.
func buildSafe(t testing.TB, file certc.File, unoptimised bool) *certc.Certificate {
	c, err := certc.Build(t.Context(), file, certc.BuildOptions{Unoptimised: unoptimised})
	if err != nil {
		require.Equal(t, diag.Rejected, diag.From(err).Class, "%v\n%s", err, file.Data)
		return nil
	}
	require.Empty(t, c.Warnings(), "%s", file.Data)
	return c
}

func safeStages(t testing.TB, c *certc.Certificate) (*core.Program, *svm.Program) {
	sections, err := cert.Split(&diag.Source{Text: c.Text()})
	require.NoError(t, err)
	typed, err := core.Parse(sections[0])
	require.NoError(t, err)
	code, err := svm.Parse(sections[1])
	require.NoError(t, err)
	return typed, code
}

// evaluateSafe returns a program's unoptimised certificate and what the evaluator makes of it. It skips
// a program that is rejected or takes too long.
func evaluateSafe(t *testing.T, file certc.File) (*certc.Certificate, coreeval.Result, result) {
	c := buildSafe(t, file, true)
	if c == nil {
		t.Skip("the program is rejected")
	}
	typed, _ := safeStages(t, c)
	r, err := coreeval.Run(typed, safeSteps)
	require.NotErrorIs(t, err, coreeval.ErrDangling, "%s", file.Data)
	if err == coreeval.ErrTooLong {
		t.Skip(err)
	} else if err != nil {
		return c, r, result{class: diag.Runtime, message: err.Error()}
	}
	return c, r, result{output: r.Output}
}

// The other properties would pass for nothing if the programs were all of one kind.
func TestRandomSafeProgramsAreVaried(t *testing.T) {
	t.Parallel()
	const total = 60
	rejected, destructive := 0, 0
	for seed := range uint64(total) {
		c := buildSafe(t, safeFile(seed), true)
		if c == nil {
			rejected++
			continue
		}
		typed, _ := safeStages(t, c)
		_, err := coreeval.Run(typed, safeSteps)
		if err == nil && slices.ContainsFunc(typed.Functions, func(f *core.Function) bool { return f.Name[0] == 'f' && len(f.Destroys) > 0 }) {
			destructive++
		}
	}
	require.Greater(t, rejected, total/6, "programs that are rejected")
	require.Greater(t, destructive, total/5, "programs that are accepted, have a function that destroys, and give a value")
}

func TestSafeAgreesWithItsEvaluator(t *testing.T) {
	forSomeSeeds(t, 2, func(t *testing.T, seed uint64) {
		file := safeFile(seed)
		unoptimised, resources, want := evaluateSafe(t, file)
		optimised := buildSafe(t, file, false)
		require.NotNil(t, optimised, "%s", file.Data)
		for level, c := range []*certc.Certificate{unoptimised, optimised} {
			for _, engine := range engines() {
				got := run(t, c, certc.RunOptions{Engine: engine})
				want.place = cmp.Or(want.place, got.place) // the evaluator gives none
				require.Equal(t, want, got, "-O%d, %s\n%s", level, engine, file.Data)
			}
		}
		if want.class == 0 {
			require.Equal(t, resources, measure(t, unoptimised, certc.RunOptions{}), "Theorem 26\n%s", file.Data)
		}
	})
}

func measure(t *testing.T, c *certc.Certificate, options certc.RunOptions) coreeval.Result {
	var output strings.Builder
	options.Output, options.Engine = &output, certc.Reference
	stats, err := certc.Run(t.Context(), c, options)
	require.NoError(t, err)
	return coreeval.Result{Output: output.String(), HeapDelta: *stats.HeapDelta, HeapPeak: *stats.HeapPeak, StackPeak: *stats.StackPeak}
}

func TestSafeUsesTheResourcesOfFigure19(t *testing.T) {
	file, err := certc.ReadFile("../cases/safe-resources/figure19.safe")
	require.NoError(t, err)
	c, err := certc.Build(t.Context(), file, certc.BuildOptions{Unoptimised: true})
	require.NoError(t, err)
	table, err := os.ReadFile("../cases/safe-resources/figure19.tsv")
	require.NoError(t, err)
	rows := strings.Split(strings.TrimSpace(string(table)), "\n")[1:]
	require.NotEmpty(t, rows)
	for _, row := range rows {
		columns := strings.Split(row, "\t")
		options := certc.RunOptions{Entry: columns[0]}
		for arg := range strings.FieldsSeq(columns[1]) {
			options.Args = append(options.Args, certc.File{Name: "argument", Data: []byte(arg)})
		}
		got := measure(t, c, options)
		require.Equal(t, strings.Join(columns[2:5], " "), fmt.Sprint(got.HeapDelta, got.HeapPeak, got.StackPeak), row)
		stats, err := certc.Run(t.Context(), c, options)
		require.NoError(t, err)
		require.Equal(t, got.HeapPeak, *stats.HeapBound, row)
		require.GreaterOrEqual(t, *stats.StackBound, got.StackPeak, row)
		require.LessOrEqual(t, 2**stats.StackBound, 3*got.StackPeak, row)
	}
}

func TestEmittedCoreSafeCompilesAgain(t *testing.T) {
	forSomeSeeds(t, 5, func(t *testing.T, seed uint64) {
		_, _, want := evaluateSafe(t, safeFile(seed))
		text, err := certc.Emit(t.Context(), safeFile(seed), "core", certc.BuildOptions{})
		require.NoError(t, err)
		c, err := certc.Build(t.Context(), certc.File{Name: "core.safe", Data: []byte(text)}, certc.BuildOptions{})
		require.NoError(t, err, text)
		got := run(t, c, certc.RunOptions{})
		require.Equal(t, want.class, got.class, text)
		require.Equal(t, want.output, got.output, text)
	})
}

func TestSafeStagesPrintAsTheyParse(t *testing.T) {
	forSomeSeeds(t, 5, func(t *testing.T, seed uint64) {
		c := buildSafe(t, safeFile(seed), seed%2 == 0)
		if c == nil {
			t.Skip("the program is rejected")
		}
		typed, code := safeStages(t, c)
		require.Equal(t, c.Text(), cert.Join(cert.Section{Stage: core.Stage, Text: typed.String()}, cert.Section{Stage: svm.Stage, Text: code.String()}))
		require.Equal(t, c.Text(), buildSafe(t, safeFile(seed), seed%2 == 0).Text(), "a build must give the same bytes each time")
	})
}

func addSafeStage(f *testing.F, stage int) {
	for seed := range uint64(20) {
		if c := buildSafe(f, safeFile(seed), seed%2 == 0); c != nil {
			sections, err := cert.Split(&diag.Source{Text: c.Text()})
			require.NoError(f, err)
			f.Add(sections[stage].Text)
		}
	}
}

func FuzzCore(f *testing.F) {
	addSafeStage(f, 0)
	f.Fuzz(func(t *testing.T, text string) { requireStable(t, text, core.Parse) })
}

func FuzzSVM(f *testing.F) {
	addSafeStage(f, 1)
	f.Fuzz(func(t *testing.T, text string) {
		requireStable(t, text, svm.Parse)
		if file := (certc.File{Name: "fuzz.svm", Data: []byte(text)}); !requireSafe(t, file) {
			requireNoCrash(t, file)
		}
	})
}

// An argument is a usage error, or else prints as a text that is read as the same value.
func FuzzSafeInput(f *testing.F) {
	source := "data Tree a = Empty | Node (Tree a) a (Tree a)\nsame x = x\n"
	c, err := certc.Build(f.Context(), certc.File{Name: "same.safe", Data: []byte(source)}, certc.BuildOptions{})
	require.NoError(f, err)
	f.Add("([1..5], [(True, -1)], Node Empty (-1) (Node Empty 2 Empty), [[], [()]])")
	f.Add("[Empty, Node Empty [1] 2]")
	f.Add("\x00")
	f.Fuzz(func(t *testing.T, text string) {
		echo := func(text string, engine certc.Engine) result {
			return run(t, c, certc.RunOptions{Engine: engine, Entry: "same", Args: []certc.File{{Name: "argument", Data: []byte(text)}}, MaxMemory: 1 << 20})
		}
		first := echo(text, certc.Reference)
		if first.class == diag.Usage || strings.Contains(first.message, "--max-memory") {
			return
		}
		require.Zero(t, first.class, first.message)
		for _, engine := range engines() {
			require.Equal(t, first, echo(first.output, engine))
		}
	})
}
