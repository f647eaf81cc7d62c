package property

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/certify/lambdacheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/tests/internal/lambdaeval"
	"github.com/certc/certc/tests/internal/mlgen"
)

const (
	mlSteps = 2_000_000
	// mlMemory is less than a random program allocates, so it ends only if the collector runs.
	mlMemory = 256 << 10
)

var mlBuilds = []certc.BuildOptions{
	{Target: "stal"}, {Target: "tal"}, {Target: "stal", Unoptimised: true}, {Target: "tal", Unoptimised: true},
}

func randomML(seed uint64) string { return mlgen.Program(seed, mlgen.Options{Core: seed%5 == 0}) }

// buildML returns a certificate with its two sections.
func buildML(t testing.TB, source string, options certc.BuildOptions) (c *certc.Certificate, typed, code cert.Section) {
	c, err := certc.Build(t.Context(), certc.File{Name: "random.ml", Data: []byte(source)}, options)
	require.NoError(t, err, "%+v\n%s", options, source)
	sections, err := cert.Split(&diag.Source{Text: c.Text()})
	require.NoError(t, err)
	return c, sections[0], sections[1]
}

func evaluateML(t *testing.T, typed cert.Section) (lambdaeval.Result, error) {
	program, err := lambda.Parse(typed)
	require.NoError(t, err)
	return lambdaeval.Run(program, mlSteps)
}

// The other properties would pass for nothing if the programs were skipped, or stopped early.
func TestRandomMLProgramsPrintMuch(t *testing.T) {
	t.Parallel()
	const total = 10
	talkative := 0
	for seed := range uint64(total) {
		_, typed, _ := buildML(t, randomML(seed), mlBuilds[0])
		if r, err := evaluateML(t, typed); err == nil && len(r.Output) > 100 {
			talkative++
		}
	}
	require.Greater(t, talkative, total*2/3)
}

// requireAgreement runs one build of a program on each engine. The native one gets too little memory to do
// without its collector.
func requireAgreement(t *testing.T, source string, options certc.BuildOptions) {
	c, typed, _ := buildML(t, source, options)
	want, err := evaluateML(t, typed)
	if err != nil {
		t.Skip(err)
	}
	for _, engine := range engines() {
		limits := certc.RunOptions{Engine: engine, MaxMemory: mlMemory}
		if engine == certc.Reference && options.Target == seck.Stage {
			limits.MaxMemory = 0 // its closures keep their whole environments
		}
		got := run(t, c, limits)
		where := fmt.Sprintf("%+v, %s: %s\n%s", options, engine, got.message, source)
		require.Equal(t, want.Output, got.output, where)
		if want.Uncaught == "" {
			require.Zero(t, got.class, where)
		} else {
			require.Equal(t, diag.Runtime, got.class, where)
			require.Contains(t, got.message, want.Uncaught, where)
		}
	}
}

// The builds take turns, and the optimised ones take two.
func TestMLAgreesWithItsEvaluator(t *testing.T) {
	forSomeSeeds(t, 8, func(t *testing.T, seed uint64) { requireAgreement(t, randomML(seed), mlBuilds[seed%6%4]) })
}

func TestMLStagesPrintAsTheyParse(t *testing.T) {
	forSomeSeeds(t, 75, func(t *testing.T, seed uint64) {
		options := mlBuilds[seed%4]
		c, typed, code := buildML(t, randomML(seed), options)
		program, err := lambda.Parse(typed)
		require.NoError(t, err)
		machine, err := stal.Parse(code)
		require.NoError(t, err)
		typed.Text, code.Text = program.String(), machine.String()
		require.Equal(t, c.Text(), cert.Join(typed, code))
		again, _, _ := buildML(t, randomML(seed), options)
		require.Equal(t, c.Text(), again.Text(), "a build must give the same bytes each time")
	})
}

// smallML has closures, handlers, variants and references in little code, so that an edit is likely to be run.
const smallML = `exception Found of int * int list
let rec map f = function [] -> [] | x :: rest -> let y = f x in y :: map f rest
let total = ref 0
let add k x = if x > 3 then raise (Found (x, [k])); total := !total + x / k; (x, fun y -> x + y + k)
let attempt k items = try map (add k) items with Found (n, m :: _) -> [(n, fun y -> y * m)]
let show (n, f) = print_int (f n); print_string " "
let _ = map show (attempt 1 [1; 2]), map show (attempt 2 [3; 4]), (try attempt 0 [1] with Division_by_zero -> [])
let () = print_int !total
`

// Each accepted edit is kept, so the code drifts away from anything that the compiler would write.
func TestEditedSTALIsRejectedOrSafe(t *testing.T) {
	forSomeSeeds(t, 37, func(t *testing.T, seed uint64) {
		_, _, section := buildML(t, smallML, mlBuilds[seed%4])
		code, r := section.Text, rand.New(rand.NewPCG(seed, 1))
		for range 60 {
			edited := edit(r, code)
			if file := (certc.File{Name: "edited.stal", Data: []byte(edited)}); requireSafe(t, file) {
				code = edited
			} else {
				requireNoCrash(t, file)
			}
		}
	})
}

// manyCalls has a function that keeps some variables alive across some calls.
func manyCalls(live, calls int) string {
	var b strings.Builder
	b.WriteString("let rec step n = if n > 100 then step (n - 100) else n + 1\nlet long x =\n")
	for i := range live {
		fmt.Fprintf(&b, "  let v%d = x * %d in\n", i, i+2)
	}
	b.WriteString(strings.Repeat("  let x = step x in\n", calls) + "  x")
	for i := range live {
		fmt.Fprintf(&b, " + v%d", i)
	}
	return b.String() + "\nlet () = print_int (long (step 1) + long (step 2))\n"
}

func TestMLCertificatesGrowInStep(t *testing.T) {
	t.Parallel()
	for _, options := range mlBuilds {
		size := func(live, calls int) float64 {
			_, _, code := buildML(t, manyCalls(live, calls), options)
			return float64(len(code.Text))
		}
		// A quarter of the program gives a sixteenth of anything quadratic.
		calls, crowded := size(0, 1000), size(200, 1000)
		require.Less(t, calls, 5*size(0, 250), "%+v", options)
		require.Less(t, crowded, 5*size(50, 250), "%+v", options)
		require.Less(t, crowded, 2*calls, "%+v", options)
	}
}

func FuzzLambda(f *testing.F) {
	_, typed, _ := buildML(f, smallML, mlBuilds[0])
	f.Add(typed.Text)
	f.Fuzz(func(t *testing.T, text string) {
		requireStable(t, text, lambda.Parse)
		// The evaluator panics on most programs that go wrong.
		if program, err := lambdacheck.Check(cert.Whole(&diag.Source{Text: text}, lambda.Stage)); err != nil {
			require.Equal(t, diag.Rejected, diag.From(err).Class)
		} else if _, err := lambdaeval.Run(program, 10_000); err != nil {
			require.ErrorIs(t, err, lambdaeval.ErrTooLong)
		}
	})
}

func FuzzSTAL(f *testing.F) {
	for _, options := range mlBuilds {
		_, _, code := buildML(f, smallML, options)
		f.Add(code.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		requireStable(t, text, stal.Parse)
		if file := (certc.File{Name: "fuzz.stal", Data: []byte(text)}); !requireSafe(t, file) {
			requireNoCrash(t, file)
		}
	})
}

// The handler's closure needs a register when each one holds a variable.
func TestMLHandlerWithNoFreeRegister(t *testing.T) {
	t.Parallel()
	for live := range 12 {
		lets, sum := "", "x"
		for i := range live {
			lets, sum = lets+fmt.Sprintf("let v%d = x * %[1]d in ", i), sum+fmt.Sprint(" + v", i)
		}
		source := fmt.Sprintf("let rec f x = %s try (%s) / x with _ -> 0\nlet () = print_int (f 1); print_int (f 0)\n", lets, sum)
		for _, options := range mlBuilds {
			c, _, _ := buildML(t, source, options)
			require.Equal(t, result{output: fmt.Sprint(1+live*(live-1)/2, "0")}, run(t, c, certc.RunOptions{}), "%+v\n%s", options, source)
		}
	}
}

// These programs need a new frame in TAL while the items of a large tuple wait in registers.
func TestMLTupleWithNoFreeRegister(t *testing.T) {
	t.Parallel()
	for live := 10; live < 30; live++ {
		lets, sum, items, prints, want := "", "x", "x", "print_int x", "1"
		for i := range live {
			v := fmt.Sprint("v", i)
			lets, sum, items = lets+fmt.Sprintf("let %s = x * %d in ", v, i), sum+" + "+v, items+", "+v
			prints, want = prints+"; print_int "+v, want+fmt.Sprint(i)
		}
		source := fmt.Sprintf("let rec f x = %s let t = (%s) in (%s, t)\nlet () = let (_, (%[2]s)) = f 1 in %[4]s\n", lets, items, sum, prints)
		c, _, _ := buildML(t, source, certc.BuildOptions{Target: "tal"})
		require.Equal(t, result{output: want}, run(t, c, certc.RunOptions{}), source)
	}
}
