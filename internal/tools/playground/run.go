package playground

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/base/trace"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
)

// The limits of a run. Only its first steps are recorded, and the rest serve the plot of memory.
const (
	runTime       = 5 * time.Second
	runBytes      = 128 << 20
	outputBytes   = 256 << 10
	mostAnswers   = 20
	recordedSteps = 2000
	plottedSteps  = 2_000_000
	mostSamples   = 512
)

func (r request) run(ctx context.Context, a *answer) error {
	start, err := r.prepare(ctx, a)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, runTime)
	defer cancel()
	out := &boundedOutput{}
	options := certc.RunOptions{
		Output: out, Errors: out, Entry: r.Entry, MaxMemory: runBytes,
		Warn: func(d diag.Diagnostic) { a.Diagnostics = append(a.Diagnostics, d) },
	}
	for i, arg := range r.Args {
		options.Args = append(options.Args, certc.File{Name: fmt.Sprint("argument ", i+1), Data: []byte(arg)})
	}
	if r.Query != "" {
		options.Answers = mostAnswers
	}
	switch r.Action {
	case "prove":
		options.Proof = certc.ProofTree
	case "trace":
		options.MaxSteps, ctx = plottedSteps, trace.With(ctx, (&watcher{answer: a, out: out, stride: 1}).observe)
	}
	stats, err := start(ctx, options)
	if a.Output = out.text.String(); stats.Engine != "" {
		a.Stats = &stats
	}
	return err
}

type starter func(context.Context, certc.RunOptions) (engine.Stats, error)

// prepare also gives a trace the code that it is of, since a query is compiled anew.
func (r request) prepare(ctx context.Context, a *answer) (starter, error) {
	file := r.file()
	start := starter(func(ctx context.Context, options certc.RunOptions) (engine.Stats, error) {
		return certc.RunUnverified(ctx, file, options)
	})
	if !r.Unchecked {
		c, err := certc.Load(ctx, file, r.options())
		if err == nil && r.Query != "" {
			c, err = certc.Ask(ctx, c, certc.File{Name: "query", Data: []byte(r.Query)}, certc.AskOptions{})
		}
		if err != nil {
			return nil, err
		}
		if file.IsSource() || r.Query != "" {
			file = certificateFile(c)
		}
		start = func(ctx context.Context, options certc.RunOptions) (engine.Stats, error) {
			return certc.Run(ctx, c, options)
		}
	}
	if r.Action == "trace" {
		explain(ctx, file, a) // what it rejects is being run unchecked
	}
	return start, nil
}

type boundedOutput struct{ text strings.Builder }

func (o *boundedOutput) Write(p []byte) (int, error) {
	n, _ := o.text.Write(p[:min(len(p), outputBytes-o.text.Len())])
	if n < len(p) {
		return n, fmt.Errorf("the playground shows at most %d KiB", outputBytes>>10)
	}
	return n, nil
}

// sample has the most memory in use over a stretch of steps that starts at Step.
type sample struct {
	Step  int64 `json:"step"`
	Heap  int64 `json:"heap"`
	Stack int64 `json:"stack"`
}

func (s sample) with(other sample) sample {
	return sample{s.Step, max(s.Heap, other.Heap), max(s.Stack, other.Stack)}
}

// step has the types that held before it, if the verifier got that far.
type step struct {
	trace.Step
	Context *string `json:"context,omitempty"`
}

type watcher struct {
	*answer
	recorder      trace.Recorder
	out           *boundedOutput
	seen          int   // of the output
	steps, stride int64 // the stride is the steps in a sample
}

func (w *watcher) observe(e trace.Event) {
	if w.More = len(w.Steps) > recordedSteps; !w.More {
		step := step{Step: w.recorder.Record(e)}
		if context, known := w.contexts[e.Pos]; known {
			step.Context = &context
		}
		step.Output, w.seen = w.out.text.String()[w.seen:], w.out.text.Len()
		w.Steps = append(w.Steps, step)
	}
	if len(w.Samples) == mostSamples && w.steps%w.stride == 0 {
		for i := range mostSamples / 2 {
			w.Samples[i] = w.Samples[2*i].with(w.Samples[2*i+1])
		}
		w.Samples, w.stride = w.Samples[:mostSamples/2], 2*w.stride
	}
	if now := (sample{w.steps, e.Heap, e.Stack}); w.steps%w.stride == 0 {
		w.Samples = append(w.Samples, now)
	} else {
		w.Samples[len(w.Samples)-1] = w.Samples[len(w.Samples)-1].with(now)
	}
	w.steps++
}
