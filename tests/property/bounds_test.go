package property

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/ratio"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/tests/internal/lfplgen"
)

// requireWithinBounds holds of a run that fails too.
func requireWithinBounds(t *testing.T, stats engine.Stats, context string) {
	if stats.HeapBound != nil {
		require.LessOrEqual(t, *stats.HeapPeak, *stats.HeapBound, "heap: %s", context)
	}
	if stats.StackBound != nil {
		require.LessOrEqual(t, *stats.StackPeak, *stats.StackBound, "stack: %s", context)
	}
	if stats.StepsBound != nil && stats.Steps != nil {
		require.LessOrEqual(t, *stats.Steps, *stats.StepsBound, "steps: %s", context)
	}
}

// requireBytesSuffice is for a run that ends well. With just its certified bytes, it must do so on each engine.
func requireBytesSuffice(t *testing.T, c *certc.Certificate, options certc.RunOptions) (isBounded bool) {
	first := options
	first.MaxSteps = 1
	stats, _ := certc.Run(t.Context(), c, first)
	if stats.BytesBound == nil {
		return false
	}
	options.MaxMemory, options.Measure = *stats.BytesBound, true
	options.Warn = func(d diag.Diagnostic) { t.Errorf("a warning: %s", d.Message) }
	for _, options.Engine = range engines() {
		stats, err := certc.Run(t.Context(), c, options)
		require.NoError(t, err, "%s: %s", options.Engine, c.Text())
		require.Positive(t, *stats.BytesPeak)
		require.LessOrEqual(t, *stats.BytesPeak, *stats.BytesBound, "%s: %s", options.Engine, c.Text())
	}
	return true
}

// Each loop has a constant bound, and something that an engine could hold on to at each round.
func TestLongLoopsStayWithinTheirBytes(t *testing.T) {
	for name, source := range map[string]string{
		"arguments in self": "loop 0 (a, b)! = a\nloop n (a, b)! = loop (n - 1) (b, a)\nmain = loop 100000 (1, 2)",
		"cells of changing sizes": "data T = A Int | B Int Int | C Int Int Int | D Int Int Int Int Int | E Int Int Int Int Int Int Int\n" +
			"next (A a)! = B a a\nnext (B a b)! = C a b b\nnext (C a b c)! = D a b c c c\nnext (D a b c d e)! = E a b c d e e e\nnext (E a b c d e f g)! = A (a + 1)\n" +
			"size (A a) = a\nsize t = 0\nloop 0 t = size t\nloop n t = loop (n - 1) (next t)\nmain = loop 100000 (A 0)",
		"two functions, one chain": "ping 0 (a, b)! = a\nping n (a, b)! = pong (n - 1) (b, a, 1)\npong n (a, b, c)! = ping n (a + c, b)\nmain = ping 100000 (1, 2)",
		"a chain within a chain": "inner 0 (a, b)! = a\ninner n (a, b)! = inner (n - 1) (b, a)\n" +
			"outer 0 (a, b)! = a\nouter n (a, b)! = let c = inner 3 (a, b) in outer (n - 1) (c + 1, a)\nmain = outer 30000 (1, 2)",
	} {
		for _, unoptimised := range []bool{false, true} {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				c, err := certc.Build(t.Context(), certc.File{Name: "loop.safe", Data: []byte(source)}, certc.BuildOptions{Unoptimised: unoptimised})
				require.NoError(t, err)
				require.True(t, requireBytesSuffice(t, c, certc.RunOptions{}), c.Report().String())
			})
		}
	}
}

// COPY takes no stack, however deep the value.
func TestACopyStaysWithinItsStack(t *testing.T) {
	t.Parallel()
	const code = "fun f(xs: [Int]@r) @ q : [Int]@q\nheap <= |xs| + 1\ncells q <= |xs| + 1\nstack <= 4\nBUILDENV [0, 1]\nCOPY\nSLIDE 1 2\nDECREGION\nPOPCONT\n"
	c, err := certc.Verify(t.Context(), certc.File{Name: "copy.svm", Data: []byte(code)}, certc.VerifyOptions{})
	require.NoError(t, err)
	options := certc.RunOptions{Entry: "f", Args: []certc.File{{Name: "xs", Data: []byte("[1..50000]")}}, Measure: true}
	require.True(t, requireBytesSuffice(t, c, options))
	for _, options.Engine = range engines() {
		stats, err := certc.Run(t.Context(), c, options)
		require.NoError(t, err)
		requireWithinBounds(t, stats, string(options.Engine))
		require.GreaterOrEqual(t, *stats.HeapPeak, int64(50000))
	}
}

// safeLiteral writes a random value of a type. A type variable gets lists, whose sizes must not matter.
func safeLiteral(r *rand.Rand, code *svm.Program, t *core.Type, depth int) string {
	switch {
	case t.IsVariable:
		return fmt.Sprintf("[1..%d]", r.IntN(3))
	case t.Name == core.Int.Name:
		return []string{fmt.Sprint(r.IntN(9)), fmt.Sprint(r.IntN(9)), "(-2)", "9223372036854775807", "(-9223372036854775808)"}[r.IntN(2)*r.IntN(5)]
	case t.Name == core.Bool.Name:
		return []string{"False", "True"}[r.IntN(2)]
	}
	d := core.Builtin(t.Name)
	if d == nil {
		d = code.Datatypes[slices.IndexFunc(code.Datatypes, func(d *core.Datatype) bool { return d.Name == t.Name })]
	}
	k := d.Constructors[r.IntN(len(d.Constructors))]
	if depth <= 0 {
		k = slices.MinFunc(d.Constructors, func(a, b core.Constructor) int { return len(a.Fields) - len(b.Fields) })
	}
	var instance func(field *core.Type) *core.Type
	instance = func(field *core.Type) *core.Type {
		if field.IsVariable {
			return t.Args[slices.Index(d.Params, field.Name)]
		}
		made := &core.Type{Name: field.Name}
		for _, arg := range field.Args {
			made.Args = append(made.Args, instance(arg))
		}
		return made
	}
	var items []string
	if t.Name == core.List {
		for range r.IntN(max(2*depth, 1)) {
			items = append(items, safeLiteral(r, code, t.Args[0], depth-2))
		}
		return "[" + strings.Join(items, ",") + "]"
	}
	for _, field := range k.Fields {
		items = append(items, safeLiteral(r, code, instance(field), depth-1))
	}
	if strings.HasPrefix(t.Name, "(") {
		return "(" + strings.Join(items, ",") + ")"
	}
	return "(" + k.Name + " " + strings.Join(items, " ") + ")"
}

// requireBoundsHold runs each function on random arguments.
func requireBoundsHold(t *testing.T, r *rand.Rand, c *certc.Certificate, code *svm.Program) {
	for _, f := range code.Functions {
		for range min(1+5*len(f.Params), 6) * min(len(f.Bounds), 1) {
			options, context := certc.RunOptions{Entry: f.Name, MaxSteps: safeSteps}, f.Name
			for _, p := range f.Params {
				literal := safeLiteral(r, code, p.Type, 1+r.IntN(5))
				options.Args, context = append(options.Args, certc.File{Name: "argument", Data: []byte(literal)}), context+" "+literal
			}
			stats, err := certc.Run(t.Context(), c, options)
			if err != nil {
				require.Equal(t, diag.Runtime, diag.From(err).Class, "%s: %v", context, err)
			}
			requireWithinBounds(t, stats, context+"\n"+c.Text())
			if err == nil {
				options.MaxSteps = 0
				requireBytesSuffice(t, c, options)
			}
		}
	}
}

func TestSafeStaysWithinItsBounds(t *testing.T) {
	forSomeSeeds(t, 3, func(t *testing.T, seed uint64) {
		c := buildSafe(t, safeFile(seed), seed%2 == 0)
		if c == nil {
			t.Skip("the program is rejected")
		}
		_, code := safeStages(t, c)
		requireBoundsHold(t, rand.New(rand.NewPCG(seed, 2)), c, code)
	})
}

// The property above would pass for nothing if few functions had bounds.
func TestMostRandomFunctionsHaveBounds(t *testing.T) {
	t.Parallel()
	all, bounded := 0, 0
	for seed := range uint64(40) {
		if c := buildSafe(t, safeFile(seed), false); c != nil {
			_, code := safeStages(t, c)
			for _, f := range code.Functions {
				if all++; f.Bound(svm.HeapBound) != nil && f.Bound(svm.StackBound) != nil {
					bounded++
				}
			}
		}
	}
	t.Log(bounded, "of", all)
	require.Greater(t, bounded, all*2/3)
}

// An edit lowers a coefficient, moves one to another size, or drops a bound. Those that verify are kept.
func TestEditedBoundsAreRejectedOrHold(t *testing.T) {
	forSomeSeeds(t, 10, func(t *testing.T, seed uint64) {
		c := buildSafe(t, safeFile(seed), seed%4 == 1)
		if c == nil {
			t.Skip("the program is rejected")
		}
		_, code := safeStages(t, c)
		r := rand.New(rand.NewPCG(seed, 3))
		for range 40 {
			f := code.Functions[r.IntN(len(code.Functions))]
			if len(f.Bounds) == 0 {
				continue
			}
			before, i := f.Bounds, r.IntN(len(f.Bounds))
			if before[i].Terms == nil {
				continue
			}
			f.Bounds = slices.Clone(before)
			terms, other := slices.Clone(before[i].Terms), before[i].Terms[r.IntN(len(before[i].Terms))]
			if donor := before[r.IntN(len(before))]; donor.Terms != nil && donor.Maxima == nil {
				other = donor.Terms[0]
			}
			switch term := &terms[r.IntN(len(terms))]; r.IntN(4) {
			case 0:
				f.Bounds = slices.Delete(f.Bounds, i, i+1)
			case 1:
				term.Factors, f.Bounds[i].Terms = other.Factors, terms
			default:
				term.Coefficient, f.Bounds[i].Terms = term.Coefficient.Sub(ratio.New(1, 1+r.Int64N(2))), terms
			}
			edited, err := certc.Verify(t.Context(), certc.File{Name: "edited.svm", Data: []byte(code.String())}, certc.VerifyOptions{})
			if err == nil {
				c = edited
			} else {
				require.Equal(t, diag.Rejected, diag.From(err).Class, err)
				f.Bounds = before
			}
		}
		requireBoundsHold(t, r, c, code)
	})
}

func TestHBALStaysWithinItsBounds(t *testing.T) {
	forSomeSeeds(t, 2, func(t *testing.T, seed uint64) {
		source := lfplgen.Program(seed)
		c, err := certc.Build(t.Context(), certc.File{Name: "random.lfpl", Data: []byte(source)}, certc.BuildOptions{Unoptimised: seed%4 == 0})
		require.NoError(t, err)
		stats, err := certc.Run(t.Context(), c, certc.RunOptions{MaxSteps: 200_000})
		if err == nil {
			requireBytesSuffice(t, c, certc.RunOptions{})
		}
		require.NotNil(t, stats.HeapBound)
		require.Equal(t, c.RequireBounds("") == nil, stats.StackBound != nil)
		requireWithinBounds(t, stats, source)
	})
}

func TestSafeExamplesStayWithinTheirBounds(t *testing.T) {
	t.Parallel()
	for _, path := range []string{"../cases/safe/treesort.safe", "../cases/safe/merge_sort.safe", "../cases/safe/rose_trees.safe", "../../examples/quicksort.safe", "../../examples/simplify.safe", "../../examples/regions.safe"} {
		file, err := certc.ReadFile(path)
		require.NoError(t, err)
		c := buildSafe(t, file, false)
		_, code := safeStages(t, c)
		for _, f := range code.Functions {
			require.NoError(t, c.RequireBounds(f.Name))
		}
		for seed := range uint64(5) {
			requireBoundsHold(t, rand.New(rand.NewPCG(seed, 4)), c, code)
		}
	}
}

func TestTextbookProgramsHaveAllTheirBounds(t *testing.T) {
	paths, err := filepath.Glob("../cases/safe-bounds/*.safe")
	require.NoError(t, err)
	require.Greater(t, len(paths), 12)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			file, err := certc.ReadFile(path)
			require.NoError(t, err)
			c := buildSafe(t, file, false)
			require.NoError(t, c.RequireBounds(""))
			require.NoError(t, c.RequireTermination(""))
			_, code := safeStages(t, c)
			requireBoundsHold(t, rand.New(rand.NewPCG(0, 5)), c, code)
		})
	}
}
