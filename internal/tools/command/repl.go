package command

import (
	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/internal/tools/repl"
	"github.com/certc/certc/ir/diag"
)

func (in *invocation) replCommand() *cli.Command {
	return &cli.Command{
		Name:      "repl",
		Usage:     "ask a Prolog program, or its certificate, one query after another",
		UsageText: "certc repl FILE [FLAG...]",
		Description: "A query ends with a full stop. After an answer, ; asks for the next and Enter stops.\n" +
			"`make.` reloads the program, `[file].` adds a file, and Tab completes the name of a predicate.\n" +
			"Ctrl-C stops a query, and Ctrl-D or `halt.` leaves.",
		Flags: append(buildFlags(),
			engineFlag(), seedFlag(),
			&cli.StringFlag{Name: "max-memory", Usage: "bound each query's heap and stack to `SIZE`, such as 64MiB (default: 1GiB)"},
			&cli.StringFlag{Name: "timeout", Usage: "stop each query after `DURATION`, such as 500ms or 10s"}),
		Action: in.repl,
	}
}

func (in *invocation) repl(ctx *cli.Context) error {
	path, err := oneFile(ctx)
	if err != nil {
		return err
	}
	limits, err := readLimits(ctx)
	if err != nil {
		return err
	}
	seed, err := readSeed(ctx)
	if err != nil {
		return err
	}
	options := certc.RunOptions{
		Engine: certc.Engine(ctx.String("engine")), MaxMemory: limits.memory, Seed: seed,
		Warn: func(d diag.Diagnostic) { console.Show(in.Err, []diag.Diagnostic{d}) },
	}
	session := &repl.Session{Build: buildOptions(ctx), Options: options, Timeout: limits.time, In: in.In, Out: in.Out, Err: in.Err}
	if err := session.Load(ctx.Context, path); err != nil {
		return err
	}
	return session.Run(ctx.Context)
}
