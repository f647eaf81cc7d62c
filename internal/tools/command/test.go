package command

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/internal/tools/suite"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

const caseTime = 10 * time.Second

func (in *invocation) testCommand() *cli.Command {
	return &cli.Command{
		Name:      "test",
		Usage:     "run programs, and compare what they do with their expected files",
		UsageText: "certc test PATH... [--update] [--json] [--junit FILE]",
		Description: "A PATH is a program, machine code, a certificate, a .txtar archive or a folder.\n" +
			"NAME.out holds what NAME must print, and NAME.err the errors that it must get.\n" +
			"Each line of NAME.args has the flags and arguments of one run, and NAME.in is its standard input.",
		Flags: append(buildFlags(),
			switchFlag("update", "write the expected files from what the programs do"),
			engineFlag(),
			&cli.StringFlag{Name: "jobs", Aliases: []string{"j"}, Usage: "run `N` cases at once (default: one for each processor)"},
			&cli.StringFlag{Name: "timeout", Usage: "fail a case that takes longer than `DURATION` (default: 10s)"},
			&cli.StringFlag{Name: "max-memory", Usage: "give no case more heap and stack than `SIZE` (default: 1GiB)"},
			switchFlag("verbose", "name the cases that pass, too", "v"),
			switchFlag("json", "print the results as one JSON object"),
			&cli.StringFlag{Name: "junit", TakesFile: true, Usage: "also write the results to `FILE` as JUnit XML; - is standard output"}),
		Action: in.test,
	}
}

func (in *invocation) test(ctx *cli.Context) error {
	runner, err := readRunner(ctx)
	if err != nil {
		return err
	}
	cases, err := suite.Find(ctx.Args().Slice()...)
	if err != nil {
		return err
	}
	text := in.Out
	if ctx.Bool("json") || ctx.String("junit") == "-" {
		text = io.Discard
	}
	running, stop := signal.NotifyContext(ctx.Context, os.Interrupt)
	defer stop()
	var report suite.Report
	for result := range runner.Results(running, cases) {
		report.Add(result)
		if err := console.Print(text, result.Text(ctx.Bool("verbose"))); err != nil {
			return err
		}
	}
	if running.Err() != nil && len(report.Cases) < len(cases) {
		return diag.Errorf(diag.Runtime, "stopped after %d of %s", len(report.Cases), diag.Count(len(cases), "case"))
	}
	if report.Failed > 0 {
		in.status = int(diag.Rejected)
	}
	if err := console.Print(text, report.Summary()); err != nil {
		return err
	}
	return in.writeReport(ctx, &report)
}

func readRunner(ctx *cli.Context) (r suite.Runner, err error) {
	switch junit, engine := ctx.String("junit"), certc.Engine(ctx.String("engine")); {
	case ctx.NArg() == 0:
		return r, usage(ctx.Command, "test needs a file or a folder")
	case junit == "-" && ctx.Bool("json"):
		return r, usage(ctx.Command, "--json and --junit - cannot both have standard output")
	case suite.Reads(junit):
		return r, usage(ctx.Command, "%s is named as a file of a test is, so --junit will not write it", junit)
	case engine != "" && engine != certc.Native && engine != certc.Reference:
		return r, usage(ctx.Command, "--engine needs %s or %s, but has %s", certc.Native, certc.Reference, engine)
	}
	limits, err := readLimits(ctx)
	if err != nil {
		return r, err
	}
	jobs, err := positive(ctx, "jobs", "a whole number", parseCount)
	settings := caseSettings{buildOptions(ctx), ctx.String("engine"), cmp.Or(limits.memory, limit.Memory)}
	return suite.Runner{
		Start: settings.start, Jobs: cmp.Or(int(jobs), runtime.GOMAXPROCS(0)), Timeout: cmp.Or(limits.time, caseTime), Update: ctx.Bool("update"),
	}, err
}

func (in *invocation) writeReport(ctx *cli.Context, report *suite.Report) error {
	if ctx.Bool("json") {
		if err := printJSON(in.Out, report); err != nil {
			return err
		}
	}
	if !ctx.IsSet("junit") {
		return nil
	}
	xml, err := report.JUnit()
	if err != nil {
		return err
	} else if ctx.String("junit") == "-" {
		return console.Print(in.Out, xml)
	}
	return textfile.Write(ctx.String("junit"), xml)
}

// caseSettings are the flags of test that reach each run. A case's own come after them, but cannot raise the memory.
type caseSettings struct {
	build  certc.BuildOptions
	engine string
	memory int64
}

func (s caseSettings) flags(program certc.File) (flags []string) {
	if s.build.Unoptimised && program.IsSource() {
		flags = append(flags, "-O0")
	}
	if s.build.Target != "" && strings.EqualFold(filepath.Ext(program.Name), ".ml") {
		flags = append(flags, "--target="+s.build.Target)
	}
	if s.engine != "" {
		flags = append(flags, "--engine="+s.engine)
	}
	return flags
}

// start reads a case's words with the flags of run, less those that would let it go unchecked.
func (s caseSettings) start(ctx context.Context, r suite.Run) (err error) {
	defer guard.Recover(&err)
	in := &invocation{Streams: Streams{In: bytes.NewReader(r.Input), Out: r.Output, Err: io.Discard}}
	app := in.app()
	app.Setup()
	c := app.Command("run")
	c.UsageText = "[FLAG...] [-- ARG...], as for certc run"
	c.Flags = slices.DeleteFunc(c.Flags, func(f cli.Flag) bool { return slices.Contains([]string{"no-verify", "stats", "help"}, f.Names()[0]) })
	c.Action = func(ctx *cli.Context) error {
		if ctx.NArg() > 0 {
			return usage(c, "%s is no flag; a program's arguments go after --", ctx.Args().First())
		}
		l, err := in.readOptions(ctx, r.ReadInput)
		if err != nil {
			return err
		}
		l.file, l.options.MaxMemory = r.Program, min(s.memory, cmp.Or(l.options.MaxMemory, s.memory))
		l.options.Seed = cmp.Or(l.options.Seed, new(uint64))
		_, err = l.run(ctx.Context, ctx)
		return err
	}
	return in.perform(ctx, app, c, append(s.flags(r.Program), r.Words...))
}
