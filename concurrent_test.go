package certc_test

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
)

type sample struct {
	certc.File
	certc.BuildOptions
	output string
}

// samples has a program for each pipeline.
func samples(t *testing.T) (all []sample) {
	for name, target := range map[string]string{"queue.lfpl": "", "family.pl": "", "regions.safe": "", "change.ml": "stal", "closures.ml": "tal", "core_bank.ml": "seck"} {
		stem, _, _ := strings.Cut(name, ".")
		source, err := fs.ReadFile(certc.Examples(), name)
		require.NoError(t, err)
		output, err := fs.ReadFile(certc.Examples(), stem+".out")
		require.NoError(t, err)
		all = append(all, sample{certc.File{Name: name, Data: source}, certc.BuildOptions{Target: target}, string(output)})
	}
	return all
}

func (s sample) assertRuns(t *testing.T, c *certc.Certificate, engine certc.Engine) {
	var output strings.Builder
	_, err := certc.Run(t.Context(), c, certc.RunOptions{Output: &output, Engine: engine, MaxMemory: 1 << 20})
	assert.NoError(t, err)
	assert.Equal(t, s.output, output.String())
}

// This is for the race detector: all share the parsers, and some share a certificate.
func TestEveryPipelineAtOnce(t *testing.T) {
	var all sync.WaitGroup
	for _, s := range samples(t) {
		shared := sync.OnceValues(func() (*certc.Certificate, error) { return certc.Build(t.Context(), s.File, s.BuildOptions) })
		for range 4 {
			all.Go(func() {
				_, err := certc.Check(t.Context(), s.File, s.BuildOptions)
				assert.NoError(t, err)
				c, err := shared()
				if !assert.NoError(t, err) {
					return
				}
				s.assertRuns(t, c, "")
				s.assertRuns(t, c, certc.Reference)
				_, err = certc.Verify(t.Context(), certc.File{Name: "out.cert", Data: []byte(c.Text())}, certc.VerifyOptions{Source: &s.File})
				assert.NoError(t, err)
				if s.Name == "family.pl" {
					_, err = certc.Ask(t.Context(), c, certc.File{Name: "query", Data: []byte("parent(tom, X)")}, certc.AskOptions{})
					assert.NoError(t, err)
				}
			})
		}
	}
	all.Wait()
}

func TestTenThousandRunsLeaveNothingBehind(t *testing.T) {
	mappings := func() int {
		text, err := os.ReadFile("/proc/self/maps")
		if err != nil {
			t.Skip("the mappings of a process are not to be seen here")
		}
		return strings.Count(string(text), "\n")
	}
	before, goroutines := mappings(), runtime.NumGoroutine()
	var all sync.WaitGroup
	programs := samples(t)
	for _, s := range programs {
		c, err := certc.Build(t.Context(), s.File, s.BuildOptions)
		require.NoError(t, err)
		all.Go(func() {
			for i := 0; i <= 10_000/len(programs) && !t.Failed(); i++ {
				if s.assertRuns(t, c, ""); i%10 == 0 { // and one that fails
					_, err := certc.Run(t.Context(), c, certc.RunOptions{MaxMemory: 8})
					assert.Error(t, err, s.Name)
				}
			}
		})
	}
	all.Wait()
	// Go's own threads and heap take a few.
	require.Less(t, mappings(), before+200)
	require.Less(t, runtime.NumGoroutine(), goroutines+20)
}

func TestARunEndsWithItsContext(t *testing.T) {
	for i, endless := range []struct{ name, target, text string }{
		{"p.lfpl", "", "def int f(int n) = f(n)\nmain = f(0)"},
		{"p.pl", "", "f :- f.\n?- f."},
		{"p.safe", "", "f n = if n == 0 then f n else 0\nmain = f 0"},
		{"p.ml", "stal", "let () = while true do () done"},
		{"p.ml", "tal", "let () = while true do () done"},
		{"p.ml", "seck", "let () = while true do () done"},
	} {
		c, err := certc.Build(t.Context(), certc.File{Name: endless.name, Data: []byte(endless.text)}, certc.BuildOptions{Target: endless.target})
		require.NoError(t, err)
		for _, engine := range []certc.Engine{"", certc.Reference} {
			ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
			_, err = certc.Run(ctx, c, certc.RunOptions{Engine: engine})
			cancel()
			require.ErrorIs(t, err, context.DeadlineExceeded, fmt.Sprint(i, engine))
		}
	}
}

func TestVerifyEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	calls, code := 0, "program int ! {} {\n"+strings.Repeat("quote 1; drop\n", 100_000)+"quote 1 }"
	_, err := certc.Verify(ctx, certc.File{Name: "long.seck", Data: []byte(code)}, certc.VerifyOptions{Explain: func(diag.Pos, string, string) {
		calls++
		cancel()
		time.Sleep(time.Millisecond)
	}})
	require.ErrorIs(t, err, context.Canceled)
	require.Less(t, calls, 100_000)
}
