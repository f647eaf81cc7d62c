package command

import (
	"os"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/diag"
)

func targetFlag() cli.Flag {
	return &cli.StringFlag{Name: "target", Usage: "compile for this `MACHINE`, where a language has several"}
}

func buildFlags() []cli.Flag {
	return []cli.Flag{switchFlag("O0", "translate as the machine's paper does, without optimising"), targetFlag()}
}

func buildOptions(ctx *cli.Context) certc.BuildOptions {
	return certc.BuildOptions{Unoptimised: ctx.Bool("O0"), Target: ctx.String("target")}
}

func (in *invocation) buildCommand() *cli.Command {
	return &cli.Command{
		Name:      "build",
		Usage:     "compile a program, verify the certificate, and write it",
		UsageText: "certc build FILE [-o OUT] [-O0] [--emit STAGE] [--json]",
		Flags: append(buildFlags(),
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, TakesFile: true, Usage: "write to `OUT` and not to out.cert; - is standard output"},
			&cli.StringFlag{Name: "emit", Usage: "print one `STAGE` instead: " + strings.Join(certc.Stages(), ", ")},
			jsonFlag()),
		Action: func(ctx *cli.Context) error {
			if _, err := oneFile(ctx); err != nil {
				return err
			}
			return in.eachFile(ctx, func(source certc.File, o *outcome) error { return build(ctx, source, o) })
		},
	}
}

func build(ctx *cli.Context, source certc.File, o *outcome) error {
	output := "out.cert"
	if ctx.IsSet("output") {
		output = ctx.String("output")
	} else if ctx.IsSet("emit") {
		output = "-"
	}
	text, err := compile(ctx, source, o)
	switch o.Stage = ctx.String("emit"); {
	case err != nil:
		return err
	case output == "-":
		o.Text = text
		o.plain.WriteString(text)
		return nil
	}
	if err := protectSources(source.Name, output); err != nil {
		return err
	}
	if err := textfile.Write(output, text); err != nil {
		return err
	}
	o.Output = output
	return nil
}

func compile(ctx *cli.Context, source certc.File, o *outcome) (string, error) {
	if ctx.IsSet("emit") {
		return certc.Emit(ctx.Context, source, ctx.String("emit"), buildOptions(ctx))
	}
	certificate, err := certc.Build(ctx.Context, source, buildOptions(ctx))
	if err != nil {
		return "", err
	}
	o.Diagnostics = append(o.Diagnostics, certificate.Warnings()...)
	return certificate.Text(), nil
}

// protectSources refuses an output that is the input under any name, or is named as a program is.
func protectSources(source, output string) error {
	if sameFile(source, output) || (certc.File{Name: output}).IsSource() {
		return diag.Errorf(diag.Usage, "%s is the input or the name of a source file, so build will not write it; name another with -o", output)
	}
	return nil
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}

func (in *invocation) checkCommand() *cli.Command {
	return &cli.Command{
		Name:      "check",
		Usage:     "type-check programs, and print their signatures and bounds on memory",
		UsageText: "certc check FILE... [--json]",
		Flags:     append(buildFlags(), jsonFlag()),
		Action: func(ctx *cli.Context) error {
			return in.eachFile(ctx, func(file certc.File, o *outcome) (err error) {
				summary, err := certc.Check(ctx.Context, file, buildOptions(ctx))
				if err != nil {
					return err
				}
				o.Signatures, o.Diagnostics = summary.Signatures, append(o.Diagnostics, summary.Warnings...)
				indent := ""
				if ctx.NArg() > 1 {
					o.plain.WriteString(diag.Visible(file.Name) + ":\n")
					indent = "  "
				}
				lines := o.Signatures
				if o.Bounds = summary.Bounds; o.Bounds != nil {
					lines = slices.Concat(lines, []string{""}, o.Bounds)
				}
				if o.Time = summary.Time; o.Time != nil {
					lines = slices.Concat(lines, []string{""}, o.Time)
				}
				for _, line := range lines {
					o.plain.WriteString(strings.TrimRight(indent+line, " ") + "\n")
				}
				return nil
			})
		},
	}
}
