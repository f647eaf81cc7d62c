package command

import (
	"cmp"
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
)

func (in *invocation) verifyCommand() *cli.Command {
	return &cli.Command{
		Name:      "verify",
		Usage:     "check certificates or machine code, and say what is guaranteed",
		UsageText: "certc verify FILE... [--source SRC] [--explain] [--allow-effects KINDS] [--require-WHAT] [--json]",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "source", TakesFile: true, Usage: "also check that the first stage is what `SRC` elaborates to"},
			switchFlag("explain", "print the typing context at each instruction"),
			allowEffectsFlag(),
			requireEquivalenceFlag(),
			requireBoundsFlag(),
			requireTerminationFlag(),
			jsonFlag(),
		},
		Action: func(ctx *cli.Context) error {
			return in.eachFile(ctx, func(file certc.File, o *outcome) error { return verify(ctx, file, o) })
		},
	}
}

func verify(ctx *cli.Context, file certc.File, o *outcome) error {
	var options certc.VerifyOptions
	if ctx.IsSet("source") {
		source, err := certc.ReadFile(ctx.String("source"))
		if err != nil {
			return err
		}
		options.Source = &source
	}
	if ctx.Bool("explain") {
		options.Explain = func(pos diag.Pos, instruction, context string) {
			o.Contexts = append(o.Contexts, typingContext{pos, instruction, context})
			fmt.Fprintf(&o.plain, "%5d  %-40s  %s\n", pos.Line, instruction, context)
		}
	}
	certificate, err := certc.Verify(ctx.Context, file, options)
	if err != nil {
		return err
	}
	if err := cmp.Or(meetDemands(ctx, certificate), meetBounds(ctx, certificate)); err != nil {
		return err
	}
	report := certificate.Report()
	o.Report, o.Bounds, o.Time = &report, report.Bounds, report.Time
	o.plain.WriteString(diag.Visible(file.Name) + ": " + report.String())
	return nil
}
