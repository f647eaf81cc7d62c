package command

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/internal/base/trace"
	"github.com/certc/certc/internal/tools/console"
)

const tracedSteps = 1000

func (in *invocation) traceCommand() *cli.Command {
	return &cli.Command{
		Name:      "trace",
		Usage:     "run on the reference engine, and show what each step changes",
		UsageText: "certc trace FILE [FLAG...] [--entry F] [-- ARG...]",
		Description: "A row has the step's number, its line in the source, its instruction and its changes.\n" +
			"FILE and the ARGs are as for run.",
		Flags: slices.Concat(buildFlags(), startFlags(), limitFlags(), []cli.Flag{
			&cli.StringFlag{Name: "max-steps", Usage: "stop after `N` steps (default: 1000)"},
			switchFlag("no-verify", "trace unchecked, to see what a rejected program does"),
			switchFlag("json", "print a line of JSON for each step"),
		}),
		Action: in.trace,
	}
}

func (in *invocation) trace(ctx *cli.Context) error {
	l, err := in.readLaunch(ctx)
	if err != nil {
		return err
	}
	watched, cancel := context.WithCancel(ctx.Context)
	defer cancel()
	p := &tracePrinter{out: in.Out, cancel: cancel}
	if !ctx.Bool("json") {
		p.table = newTable(l.file)
	}
	l.options.Output, l.options.Engine, l.options.MaxSteps = p, certc.Reference, cmp.Or(l.options.MaxSteps, tracedSteps)
	stats, err := l.run(trace.With(watched, p.observe), ctx)
	if stats.Engine != "" {
		p.printOutput(p.recorder.Printed())
	}
	// A failure to write comes first, since it may be why the engine stopped.
	return cmp.Or(p.err, err)
}

func newTable(file certc.File) *trace.Table {
	if !file.IsSource() {
		return &trace.Table{IsMachineCode: !strings.EqualFold(filepath.Ext(file.Name), ".cert")}
	}
	table := &trace.Table{}
	// The build reports a file that cannot be decoded.
	if source, err := textfile.Decode(file.Name, file.Data); err == nil {
		table.Source = strings.Split(source.Text, "\n")
	}
	return table
}

// tracePrinter observes a run and takes its output. Its first failure to write ends the run.
type tracePrinter struct {
	out      io.Writer
	table    *trace.Table // nil for JSON
	recorder trace.Recorder
	held     int  // the bytes of output in the recorder
	midLine  bool // whether output has left a line of the table open
	cancel   context.CancelFunc
	err      error
}

// mostHeld bounds the output that waits for its row, since one step can print without end.
const mostHeld = 1 << 20

func (p *tracePrinter) Write(text []byte) (int, error) {
	cut := 0
	if p.held += len(text); p.held > mostHeld {
		// Each piece must be whole characters, for JSON.
		if cut = slices.IndexFunc(text, utf8.RuneStart); cut < 0 {
			cut = 0
		} else {
			p.printOutput(p.recorder.Printed() + string(text[:cut]))
			p.held = len(text) - cut
		}
	}
	p.recorder.Write(text[cut:])
	return len(text), p.err
}

func (p *tracePrinter) observe(e trace.Event) {
	step := p.recorder.Record(e)
	if p.held = 0; p.table == nil {
		p.note(printJSON(p.out, step))
		return
	}
	row := p.table.Row(step)
	if p.midLine {
		row, p.midLine = "\n"+row, false
	}
	p.note(console.Print(p.out, row))
}

// printOutput prints what belongs to no row, such as the result.
func (p *tracePrinter) printOutput(text string) {
	if p.table == nil {
		p.note(printJSON(p.out, map[string]string{"output": text}))
	} else if text != "" {
		p.midLine = !strings.HasSuffix(text, "\n")
		p.note(console.Print(p.out, text))
	}
}

func (p *tracePrinter) note(err error) {
	if p.err = cmp.Or(p.err, err); err != nil {
		p.cancel()
	}
}
