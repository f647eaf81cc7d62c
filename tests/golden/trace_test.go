package golden

import (
	"encoding/json"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/internal/base/trace"
	"github.com/certc/certc/internal/tools/command"
	"github.com/certc/certc/internal/tools/suite"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
)

func TestTracesAgreeWithRuns(t *testing.T) {
	cases, err := suite.Find("../../examples")
	require.NoError(t, err)
	for _, c := range cases {
		path := c.Name
		spec, err := c.Load()
		require.NoError(t, err)
		variants := [][]string{nil, {"--no-verify"}}
		if spec.Program.IsSource() {
			variants[1] = append(variants[1], "-O0")
		}
		if match, _ := filepath.Match("core_*.ml", filepath.Base(path)); match {
			variants = append(variants, []string{"--target", "seck"})
		}
		for _, flags := range variants {
			t.Run(filepath.Base(path)+strings.Join(flags, ""), func(t *testing.T) {
				assertTraceAgrees(t, slices.Concat([]string{path, "--max-steps", "1000"}, flags, strings.Fields(spec.Runs[0]))...)
			})
		}
	}
}

func TestTraceOfALargeHeapIsPartial(t *testing.T) {
	for _, start := range [][]string{{"insertion_sort.lfpl", "sort"}, {"regions.safe", "squares"}} {
		steps := assertTraceAgrees(t, "../../examples/"+start[0], "--max-steps", "50", "--entry", start[1], "--", "[1..100000]")
		assert.Equal(t, []trace.Area{trace.Heap}, steps[0].Partial)
	}
}

func TestTraceOfLongOutput(t *testing.T) {
	path := filepath.Join(t.TempDir(), "long.pl")
	write(t, path, "twice(0, 'é€').\ntwice(N, f(T, T)) :- N > 0, M is N - 1, twice(M, T).\n?- twice(18, _T), write(_T), nl.\n")
	assertTraceAgrees(t, path)
}

func TestTraceEndsAtAClosedPipe(t *testing.T) {
	reader, writer := io.Pipe()
	require.NoError(t, reader.Close())
	path := filepath.Join(t.TempDir(), "loop.pl")
	write(t, path, "loop :- loop.\n?- loop.\n")
	var messages strings.Builder
	status := command.Main(t.Context(), []string{"trace", path, "--max-steps", "1000000000000"}, command.Streams{Out: writer, Err: &messages})
	assert.Equal(t, int(diag.Usage), status)
	assert.Equal(t, "error: cannot write the result: io: read/write on closed pipe\n", messages.String())
}

// assertTraceAgrees is for a run in which no step fails. It returns the steps.
func assertTraceAgrees(t *testing.T, args ...string) (steps []trace.Step) {
	ran, traced := call(t, append([]string{"run", "--stats"}, args...)...), call(t, append([]string{"trace", "--json"}, args...)...)
	require.Equal(t, ran.status, traced.status, traced.stderr)
	statistics, found := strings.CutPrefix(ran.stderr, traced.stderr)
	require.True(t, found, "the messages differ:\n%s%s", ran.stderr, traced.stderr)
	var stats engine.Stats
	require.NoError(t, json.Unmarshal([]byte(statistics), &stats), statistics)

	var output strings.Builder
	state := picture{}
	for line := range strings.Lines(traced.stdout) {
		var step trace.Step
		require.NoError(t, json.Unmarshal([]byte(line), &step))
		if output.WriteString(step.Output); step.Changes != nil {
			require.EqualValues(t, len(steps), step.Number)
			require.Equal(t, step.Number == 0, step.Instruction == "")
			state.replay(t, step)
			steps = append(steps, step)
		}
	}
	assert.EqualValues(t, *stats.Steps, len(steps)-1)
	assert.True(t, ran.stdout == output.String(), "the output differs")
	return steps
}

type pictureKey struct {
	area trace.Area
	name string
}

type picture map[pictureKey]trace.Item

// replay applies a step's changes, and wants each cell and region that is then named to be there.
func (p picture) replay(t *testing.T, step trace.Step) {
	for _, c := range step.Changes {
		if key := (pictureKey{c.Area, c.Name}); !c.Gone {
			p[key] = c.Item
		} else if _, had := p[key]; had {
			delete(p, key)
		} else {
			t.Fatalf("step %d removes %v, which is not there", step.Number, key)
		}
	}
	need := func(item trace.Item, area trace.Area, name string) {
		if name != "" && p[pictureKey{area, name}].Name == "" && !slices.Contains(step.Partial, area) {
			t.Fatalf("after step %d, %v names %s, which is not in the %s", step.Number, item, name, area)
		}
	}
	for _, item := range p {
		need(item, trace.Regions, item.Region)
		for _, w := range item.Words {
			need(item, trace.Heap, w.To)
		}
	}
}
