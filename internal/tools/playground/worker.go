package playground

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/certc/certc"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
)

// The limits of a worker. Past the first two it ends with tooLargeStatus.
const (
	workerBytes    = 512 << 20
	answerBytes    = 32 << 20
	tooLargeStatus = 10
)

// request is for a file that exists only here. Its name gives its language, and serves messages.
type request struct {
	Action      string `json:"action"` // compile, run, prove or trace
	Name        string `json:"name"`
	Text        string `json:"text"`
	Target      string `json:"target"`
	Unoptimised bool   `json:"unoptimised"`

	Entry     string   `json:"entry"`
	Args      []string `json:"args"`
	Query     string   `json:"query"`
	Unchecked bool     `json:"unchecked"`
}

type answer struct {
	// Status is that with which the command line would exit.
	Status      int               `json:"status"`
	Diagnostics []diag.Diagnostic `json:"diagnostics"`

	Certificate string          `json:"certificate,omitempty"`
	Report      *certify.Report `json:"report,omitempty"`
	Signatures  []string        `json:"signatures,omitempty"`
	Stages      []stage         `json:"stages,omitempty"`
	Code        *stage          `json:"code,omitempty"`

	Output  string        `json:"output"`
	Stats   *engine.Stats `json:"stats,omitempty"`
	Steps   []step        `json:"steps,omitempty"`
	Samples []sample      `json:"samples,omitempty"`
	// More says that the run went on after the last of Steps.
	More bool `json:"more,omitempty"`

	contexts map[diag.Pos]string // of each instruction, since a line may have several
}

// Work answers one request. It is for a process of its own, which it ends if that takes too much memory.
func Work(ctx context.Context, in io.Reader, out io.Writer) error {
	debug.SetMemoryLimit(workerBytes * 3 / 4)
	go watchMemory()
	var r request
	if err := json.NewDecoder(in).Decode(&r); err != nil {
		return diag.Errorf(diag.Usage, "cannot read the request: %w", err)
	}
	text, err := json.Marshal(r.answer(ctx))
	if len(text) > answerBytes {
		os.Exit(tooLargeStatus)
	}
	if err == nil {
		_, err = out.Write(text)
	}
	return err
}

func watchMemory() {
	used := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	for range time.Tick(10 * time.Millisecond) {
		if metrics.Read(used); used[0].Value.Uint64()-used[1].Value.Uint64() > workerBytes {
			os.Exit(tooLargeStatus)
		}
	}
}

func (r request) answer(ctx context.Context) *answer {
	a := &answer{Diagnostics: []diag.Diagnostic{}}
	var err error
	switch r.Action {
	case "compile":
		err = r.compile(ctx, a)
	case "run", "prove", "trace":
		err = r.run(ctx, a)
	default:
		err = diag.Errorf(diag.Usage, "there is no action %q", r.Action)
	}
	if err != nil {
		a.Status, a.Diagnostics = int(diag.From(err).Class), append(a.Diagnostics, diag.From(err).Diagnostics...)
	}
	return a
}

func (r request) file() certc.File { return certc.File{Name: r.Name, Data: []byte(r.Text)} }

func (r request) options() certc.BuildOptions {
	if !r.file().IsSource() {
		return certc.BuildOptions{}
	}
	return certc.BuildOptions{Unoptimised: r.Unoptimised, Target: r.Target}
}
