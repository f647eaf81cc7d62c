package property

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/tests/internal/hand"
)

// handAgrees wants hand-style code accepted, and run to its end with one result on both engines.
func handAgrees(t *testing.T, extension string) {
	forSomeSeeds(t, 3, func(t *testing.T, seed uint64) {
		text := hand.Machines[extension](seed)
		c, err := certc.Verify(t.Context(), certc.File{Name: "hand" + extension, Data: []byte(text)}, certc.VerifyOptions{})
		require.NoError(t, err, text)
		requirePlain(t, c.Report().String())
		want := run(t, c, certc.RunOptions{MaxSteps: 3_000_000})
		if strings.Contains(want.message, "--max-steps") {
			t.Skip("the run is too long")
		}
		require.Zero(t, want.class, "%s\n%s", want.message, text)
		for _, engine := range engines() {
			require.Equal(t, want, run(t, c, certc.RunOptions{Engine: engine, Measure: seed%2 == 0}), text)
		}
		requireBytesSuffice(t, c, certc.RunOptions{})
	})
}

// requirePlain wants no more lines at the margin than a report has of its own, and nothing that steers a terminal.
func requirePlain(t *testing.T, report string) {
	const headings = 5
	require.LessOrEqual(t, strings.Count(report, "\n")-strings.Count(report, "\n  - "), headings+1, report)
	for line := range strings.SplitSeq(report, "\n") {
		require.Equal(t, diag.Visible(line), line)
	}
}

func TestHBALByHandAgrees(t *testing.T) { handAgrees(t, ".hbal") }
func TestTWAMByHandAgrees(t *testing.T) { handAgrees(t, ".twam") }
func TestSVMByHandAgrees(t *testing.T)  { handAgrees(t, ".svm") }
func TestSTALByHandAgrees(t *testing.T) { handAgrees(t, ".stal") }
func TestSECKByHandAgrees(t *testing.T) { handAgrees(t, ".seck") }
