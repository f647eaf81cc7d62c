package suite

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
)

// Run is one run of a case's program.
type Run struct {
	Program certc.File
	// Words are flags and arguments, as they would follow `certc run FILE`.
	Words []string
	// ReadInput reads the file of an @path argument.
	ReadInput func(path string) ([]byte, error)
	Input     []byte
	Output    io.Writer
}

// Runner says how cases are run.
type Runner struct {
	// Start builds or verifies, and runs. It is called from several goroutines.
	Start func(context.Context, Run) error
	// Jobs is how many cases run at once, and Timeout bounds all the builds and runs of one.
	Jobs    int
	Timeout time.Duration
	// Update has the expected files written, where they would make a case fail.
	Update bool
}

// Result is the verdict on a case.
type Result struct {
	File    string  `json:"file"`
	OK      bool    `json:"ok"`
	Seconds float64 `json:"seconds"`
	// Message says in a line why it failed, and Detail has the diff or the errors.
	Message string   `json:"message,omitempty"`
	Detail  string   `json:"detail,omitempty"`
	Updated []string `json:"updated,omitempty"`
}

// attempt is a case that has been run.
type attempt struct {
	spec    Spec
	outcome outcome
	// broken is a problem that no expectation can excuse.
	broken problem
	took   time.Duration
}

// Results runs the cases, and yields their results in order. It stops early if the context ends.
func (r Runner) Results(ctx context.Context, cases []*Case) iter.Seq[Result] {
	return func(yield func(Result) bool) {
		ctx, cancel := context.WithCancel(ctx)
		var workers sync.WaitGroup
		defer workers.Wait()
		defer cancel()
		attempts := make([]chan attempt, len(cases))
		for i := range attempts {
			attempts[i] = make(chan attempt, 1)
		}
		var taken atomic.Int64
		var loaded sync.Map // the paths of the files that programs have loaded
		for range min(r.Jobs, len(cases)) {
			workers.Go(func() {
				for i := int(taken.Add(1)) - 1; i < len(cases); i = int(taken.Add(1)) - 1 {
					attempts[i] <- r.attempt(ctx, cases[i], &loaded)
				}
			})
		}
		u := updater{settled: map[string]precedent{}}
		for i, c := range cases {
			a := <-attempts[i]
			if ctx.Err() != nil {
				return
			}
			if a.spec.Output == nil && a.spec.Failure == nil && c.runs == "" && (a.broken.message != "" || !r.Update || a.outcome.failures != nil) {
				// Nothing is expected of it. If it is only a piece of another program, it is no case.
				workers.Wait()
				if _, piece := loaded.Load(filepath.Clean(c.Name)); piece {
					continue
				}
			}
			result, p := Result{File: diag.Visible(c.Name), Seconds: float64(a.took.Milliseconds()) / 1000}, a.broken
			if p.message == "" && r.Update && c.fixedBy == "" {
				result.Updated, p = u.update(c, a.spec, a.outcome)
			} else if p.message == "" {
				if p = c.judge(a.spec, a.outcome); p.message != "" && r.Update {
					p.message += "; nothing is updated, since " + c.fixedBy + " fixes what is expected"
				}
			}
			if result.OK, result.Message, result.Detail = p.message == "", diag.Visible(p.message), shorten(p.detail); !yield(result) {
				return
			}
		}
	}
}

func (r Runner) attempt(ctx context.Context, c *Case, loaded *sync.Map) (a attempt) {
	if ctx.Err() != nil {
		return a
	}
	defer func(start time.Time) { a.took = time.Since(start) }(time.Now())
	ctx, cancel := context.WithTimeout(ctx, r.Timeout)
	defer cancel()
	var err error
	if a.spec, err = c.Load(); err != nil {
		return attempt{broken: problem{message: strings.TrimPrefix(err.Error(), "error: ")}}
	}
	a.spec.Program.Open = func(name string) ([]byte, error) {
		if path := filepath.Join(filepath.Dir(c.Name), name); path != filepath.Clean(c.Name) {
			loaded.Store(path, true)
		}
		return c.readLoaded(name)
	}
	var output capture
	for _, line := range a.spec.Runs {
		words, err := Words(line)
		if err != nil {
			return attempt{broken: problem{message: err.Error()}}
		}
		if len(a.spec.Runs) > 1 {
			output.heading(line)
		}
		if err = r.Start(ctx, Run{Program: a.spec.Program, Words: words, ReadInput: c.readInput, Input: a.spec.Input, Output: &output}); err == nil {
			continue
		}
		failure, earlier := diag.From(err), a.outcome.failures
		switch {
		case output.overflowed:
			return attempt{broken: problem{message: fmt.Sprintf("it prints more than %d MiB", mostOutput>>20)}}
		case ctx.Err() != nil:
			return attempt{broken: problem{message: fmt.Sprintf("it takes longer than %v; --timeout allows more", r.Timeout)}}
		case errors.Is(err, guard.ErrEnvironment):
			return attempt{broken: problem{"this system cannot run it", failure.Error()}}
		case endings[failure.Class] == "":
			return attempt{broken: problem{"it cannot be run", failure.Error()}}
		case earlier == nil || earlier[len(earlier)-1].Error() != failure.Error(): // a rejection is the same for each run
			a.outcome.failures = append(earlier, failure)
		}
	}
	a.outcome.output = output.text.String()
	return a
}

const mostOutput = 16 << 20

// capture keeps what a case prints. Its error ends a run that prints without end.
type capture struct {
	text       strings.Builder
	overflowed bool
}

func (c *capture) Write(data []byte) (int, error) {
	if c.overflowed = c.overflowed || c.text.Len()+len(data) > mostOutput; c.overflowed {
		return 0, io.ErrShortWrite
	}
	return c.text.Write(data)
}

// heading starts the output of one run among several.
func (c *capture) heading(line string) {
	if c.text.Len() > 0 && !strings.HasSuffix(c.text.String(), "\n") {
		c.text.WriteString("\n")
	}
	c.text.WriteString("$ " + line + "\n")
}
