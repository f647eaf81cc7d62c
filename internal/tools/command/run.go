package command

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/runtime/engine"
)

func (in *invocation) runCommand() *cli.Command {
	return &cli.Command{
		Name:      "run",
		Usage:     "verify a program, a certificate or machine code, and run it",
		UsageText: "certc run FILE [FLAG...] [--entry F] [-- ARG...]",
		Description: "An ARG is a literal of the source language, or @path for a file that holds one.\n" +
			"Without --entry, the ARGs go to the function of the main line.",
		Flags: slices.Concat(buildFlags(), startFlags(), []cli.Flag{
			&cli.StringFlag{Name: "proof", Usage: "print each answer's proof as a tree; --proof=`FORMAT` chooses tree, lf or coq"},
			engineFlag(),
			switchFlag("stats", "add a line of JSON with steps and memory to standard error"),
		}, limitFlags(), []cli.Flag{
			&cli.StringFlag{Name: "max-steps", Usage: "stop after `N` steps of the reference engine"},
			allowEffectsFlag(),
			requireEquivalenceFlag(),
			requireBoundsFlag(),
			requireTerminationFlag(),
			switchFlag("no-verify", "run unchecked on the reference engine, to see what a rejected program does"),
		}),
		Action: in.run,
	}
}

func engineFlag() cli.Flag {
	return &cli.StringFlag{Name: "engine", Usage: "`ENGINE` is native, the default on x86-64 Linux, or reference"}
}

// startFlags say what a program is to do.
func startFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "entry", Usage: "start with the function `F` and not with the main line"},
		&cli.StringFlag{Name: "query", Usage: "ask a Prolog program the goals `Q`, in place of its own queries"},
		switchFlag("all", "print every answer to each query"),
		&cli.StringFlag{Name: "limit", Usage: "print at most `N` answers to each query"},
		seedFlag(),
	}
}

func seedFlag() cli.Flag {
	return &cli.StringFlag{Name: "seed", Usage: "draw the random numbers that `N` decides, and not new ones on each run"}
}

func readSeed(ctx *cli.Context) (*uint64, error) {
	if !ctx.IsSet("seed") {
		return nil, nil
	}
	seed, err := strconv.ParseUint(ctx.String("seed"), 10, 64)
	if err != nil {
		return nil, usage(ctx.Command, "--seed needs a whole number, but has %s", ctx.String("seed"))
	}
	return &seed, nil
}

func limitFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "max-memory", Usage: "bound heap and stack together to `SIZE`, such as 64MiB (default: 1GiB)"},
		&cli.StringFlag{Name: "timeout", Usage: "stop after `DURATION`, such as 500ms or 10s"},
	}
}

func (in *invocation) run(ctx *cli.Context) error {
	l, err := in.readLaunch(ctx)
	if err != nil {
		return err
	}
	if l.options.Engine == "" && (ctx.Bool("stats") || ctx.Bool("no-verify")) {
		l.options.Engine = certc.Reference
	}
	l.options.Measure = ctx.Bool("stats")
	stats, err := l.run(ctx.Context, ctx)
	if in.report(err); ctx.Bool("stats") && stats.Engine != "" {
		return printJSON(in.Err, stats)
	}
	return nil
}

// launch is a run as the command line asks for it.
type launch struct {
	file    certc.File
	options certc.RunOptions
	time    time.Duration
	// alone says that the run has the process to itself, so that Ctrl-C is meant for it.
	alone bool
}

func (in *invocation) readLaunch(ctx *cli.Context) (l launch, err error) {
	path, err := oneFile(ctx)
	if ctx.NArg() > 1 {
		return l, usage(ctx.Command, "%s takes one file; a program's arguments go after --", ctx.Command.Name)
	} else if err != nil {
		return l, err
	}
	l, err = in.readOptions(ctx, func(path string) ([]byte, error) { return textfile.Read(path, limit.SourceBytes, "a file of input") })
	if l.alone = true; err == nil {
		l.file, err = certc.ReadFile(path)
	}
	return l, err
}

// readOptions reads all of a launch but its file.
func (in *invocation) readOptions(ctx *cli.Context, readInput func(path string) ([]byte, error)) (l launch, err error) {
	limits, err := readLimits(ctx)
	if err != nil {
		return l, err
	}
	l.time, l.options = limits.time, certc.RunOptions{
		Output: in.Out, Input: in.In, Errors: in.Err, Engine: certc.Engine(ctx.String("engine")), Entry: ctx.String("entry"),
		MaxMemory: limits.memory, MaxSteps: limits.steps, Answers: limits.answers, Proof: certc.ProofFormat(ctx.String("proof")),
		Warn: func(d diag.Diagnostic) { console.Show(in.Err, []diag.Diagnostic{d}) },
	}
	if l.options.Seed, err = readSeed(ctx); err != nil {
		return l, err
	}
	l.options.Args, err = readArguments(in.literals, readInput)
	return l, err
}

// run builds or verifies the file, and runs it until Ctrl-C or its time limit.
func (l launch) run(running context.Context, ctx *cli.Context) (engine.Stats, error) {
	start, err := prepare(ctx, l.file, l.options)
	if err != nil {
		return engine.Stats{}, err
	}
	if l.alone {
		var stop context.CancelFunc
		running, stop = signal.NotifyContext(running, os.Interrupt)
		defer stop()
		// A second Ctrl-C kills, should the run be blocked on its output.
		defer context.AfterFunc(running, stop)()
	}
	if l.time > 0 {
		var cancel context.CancelFunc
		running, cancel = context.WithTimeout(running, l.time)
		defer cancel()
	}
	return start(running)
}

// prepare does all that comes before the run, and so does not count against its time.
func prepare(ctx *cli.Context, file certc.File, options certc.RunOptions) (start func(context.Context) (engine.Stats, error), err error) {
	options.RequireBounds, options.RequireTermination = ctx.Bool("require-bounds"), ctx.Bool("require-termination")
	if ctx.Bool("no-verify") && (ctx.IsSet("allow-effects") || options.RequireBounds || options.RequireTermination || ctx.Bool("require-equivalence")) {
		return nil, diag.Errorf(diag.Usage, "only verified code has certified effects, bounds or equivalence; leave out --no-verify, or the flag that demands them")
	}
	unverified := func(running context.Context) (engine.Stats, error) {
		return certc.RunUnverified(running, file, options)
	}
	// Build flags are an error for compiled code, which Load reports.
	if ctx.Bool("no-verify") && !file.IsSource() && buildOptions(ctx) == (certc.BuildOptions{}) && !ctx.IsSet("query") {
		return unverified, nil
	}
	certificate, err := certc.Load(ctx.Context, file, buildOptions(ctx))
	if err != nil {
		return nil, err
	}
	if err := meetDemands(ctx, certificate); err != nil {
		return nil, err
	}
	for _, warning := range certificate.Warnings() {
		options.Warn(warning)
	}
	if ctx.IsSet("query") {
		query := certc.File{Name: "--query", Data: []byte(ctx.String("query"))}
		if certificate, err = certc.Ask(ctx.Context, certificate, query, certc.AskOptions{}); err != nil {
			return nil, err
		}
		if err := meetDemands(ctx, certificate); err != nil {
			return nil, err
		}
		for _, warning := range certificate.Warnings() {
			options.Warn(warning)
		}
	}
	if ctx.Bool("no-verify") {
		file = certc.File{Name: "certificate", Data: []byte(certificate.Text())}
		return unverified, nil
	}
	return func(running context.Context) (engine.Stats, error) { return certc.Run(running, certificate, options) }, nil
}

func readArguments(literals []string, readInput func(path string) ([]byte, error)) (args []certc.File, err error) {
	for i, text := range literals {
		arg := certc.File{Name: fmt.Sprintf("argument %d", i+1), Data: []byte(text)}
		if path, ok := strings.CutPrefix(text, "@"); ok {
			arg.Name = path
			if arg.Data, err = readInput(path); err != nil {
				return nil, err
			}
		}
		args = append(args, arg)
	}
	return args, nil
}
