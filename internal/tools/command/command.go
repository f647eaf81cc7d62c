// Package command is the certc command line, apart from the process, so that tests can call it.
package command

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
)

// Streams are a command's standard input, output and error.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// invocation is one run of the command line.
type invocation struct {
	Streams
	literals []string // the arguments after --
	status   int
}

// Main runs a command line, without the program's name, and returns the exit status.
func Main(ctx context.Context, args []string, streams Streams) int {
	in := &invocation{Streams: streams}
	in.report(in.dispatch(ctx, args))
	return in.status
}

// report shows an error, if there is one. The exit status is that of the worst.
func (in *invocation) report(err error) {
	if exit, ok := errors.AsType[engine.Exit](err); ok { // the program's own, which needs no message
		in.status = exit.Status
	} else {
		in.status = max(in.status, console.Report(in.Err, err))
	}
}

func (in *invocation) app() *cli.App {
	app := &cli.App{
		Name:      "certc",
		HelpName:  "certc",
		Usage:     "compile to typed machine code, verify it, and run it",
		UsageText: "certc COMMAND [FLAG...] FILE...",
		Description: "`certc help COMMAND` lists a command's flags.\n" +
			"Exit status: 0 done; 1 rejected, or a test failed; 2 usage or I/O; 3 run-time error or limit; 4 stuck machine or fault in certc.",
		HideVersion: true,
		Commands: []*cli.Command{
			in.buildCommand(), in.checkCommand(), in.verifyCommand(), in.runCommand(), in.traceCommand(), in.testCommand(),
			in.replCommand(), in.serveCommand(), in.examplesCommand(), in.completionCommand(), in.versionCommand(),
		},
		Reader:         in.In,
		Writer:         in.Out,
		ErrWriter:      in.Err,
		ExitErrHandler: func(*cli.Context, error) {},
	}
	for _, c := range app.Commands {
		// urfave's own help flag is one variable that every run writes to.
		c.HideHelp, c.Flags = true, append(c.Flags, switchFlag("help", "show this help", "h"))
		c.OnUsageError = func(_ *cli.Context, err error, _ bool) error { return usage(c, "%v", err) }
	}
	app.HideHelp = true
	return app
}

func (in *invocation) dispatch(ctx context.Context, args []string) (err error) {
	defer guard.Recover(&err)
	app := in.app()
	app.Setup()
	if len(args) == 0 {
		in.status = int(diag.Usage)
		return showHelp(in.Err, cli.AppHelpTemplate, app)
	}
	switch name := args[0]; {
	case name == "--version" || name == "-v":
		args = []string{"version"}
	case name == "help" && len(args) > 1 && !asksForHelp(args[1]):
		args = []string{args[1], "--help"}
	case asksForHelp(name):
		return showHelp(in.Out, cli.AppHelpTemplate, app)
	case strings.HasPrefix(name, "-"):
		return withNote(diag.Errorf(diag.Usage, "the command comes first, and flags such as %s after it", name), "usage: "+app.UsageText)
	}
	c := app.Command(args[0])
	if c == nil {
		var names []string
		for _, c := range app.Commands {
			names = append(names, c.Name)
		}
		return withNote(diag.Errorf(diag.Usage, "there is no command %s%s", args[0], diag.Suggest(args[0], slices.Values(names))), "the commands are "+strings.Join(names, ", "))
	}
	return in.perform(ctx, app, c, args[1:])
}

// perform reads the arguments of one of the app's commands, and does it.
func (in *invocation) perform(ctx context.Context, app *cli.App, c *cli.Command, args []string) (err error) {
	if args, err = in.reorder(c, args); err != nil {
		return err
	}
	// Left to urfave/cli, --help would take a file for a topic.
	if slices.ContainsFunc(args[:slices.Index(args, "--")], asksForHelp) {
		return showHelp(in.Out, cli.CommandHelpTemplate, c)
	}
	err = app.RunContext(ctx, append([]string{app.Name, c.Name}, args...))
	if _, ours := errors.AsType[*diag.Error](err); err != nil && !ours {
		return usage(c, "%v", err)
	}
	return err
}

func asksForHelp(arg string) bool { return arg == "help" || arg == "--help" || arg == "-h" }

func showHelp[T *cli.App | *cli.Command](w io.Writer, template string, topic T) error {
	var text strings.Builder
	cli.HelpPrinter(&text, template, topic)
	// urfave/cli gives two dashes to any name of more than one letter.
	return console.Print(w, strings.Replace(text.String(), "--O0 ", "-O0  ", 1))
}

// reorder puts the flags before the files, since urfave/cli stops reading flags at the first file.
// What follows -- is the program's arguments for run and trace, and more files for any other command.
func (in *invocation) reorder(c *cli.Command, args []string) ([]string, error) {
	runsProgram := c.Name == "run" || c.Name == "trace"
	takesValue := map[string]bool{}
	var spellings, flags, files []string
	for _, f := range c.Flags {
		for _, name := range f.Names() {
			takesValue[name], spellings = f.(cli.DocGenerationFlag).TakesValue(), append(spellings, spell(name))
		}
	}
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		needsValue, known := takesValue[name]
		switch {
		case arg == "--" && runsProgram:
			in.literals, args = args, nil
		case arg == "--":
			files, args = append(files, args...), nil
		case arg == "-" || !strings.HasPrefix(arg, "-"):
			files = append(files, arg)
		case !known && runsProgram && strings.ContainsAny(arg[1:2], "0123456789"):
			return nil, usage(c, "%s has no flag %s; a program's arguments go after --", c.Name, arg)
		case !known:
			return nil, usage(c, "%s has no flag %s%s", c.Name, arg, diag.Suggest(spell(name), slices.Values(spellings)))
		case name == "proof" && !hasValue: // its value is optional, and so never the next argument
			flags = append(flags, "--proof=tree")
		case !needsValue && hasValue:
			return nil, usage(c, "%s takes no value", spell(name))
		case needsValue && value == "" && (hasValue || len(args) == 0 || args[0] == "" || args[0] == "--"):
			return nil, usage(c, "%s needs a value", spell(name))
		case needsValue && !hasValue:
			flags, args = append(flags, "--"+name+"="+args[0]), args[1:]
		case needsValue:
			flags = append(flags, "--"+name+"="+value)
		default:
			flags = append(flags, spell(name))
		}
	}
	return slices.Concat(flags, []string{"--"}, files), nil
}

// spell returns a flag as the manual writes it.
func spell(name string) string {
	if len(name) <= 2 {
		return "-" + name
	}
	return "--" + name
}

func switchFlag(name, usage string, aliases ...string) cli.Flag {
	return &cli.BoolFlag{Name: name, Aliases: aliases, Usage: usage, DisableDefaultText: true}
}

func usage(c *cli.Command, format string, args ...any) error {
	return withNote(diag.Errorf(diag.Usage, format, args...), "usage: "+c.UsageText)
}

// withNote adds a note for each line of a text.
func withNote(e *diag.Error, text string) error {
	for line := range strings.SplitSeq(text, "\n") {
		e.Diagnostics[0] = e.Diagnostics[0].With(diag.Diagnostic{Severity: diag.SeverityNote, Message: line})
	}
	return e
}

// oneFile returns the only argument.
func oneFile(ctx *cli.Context) (string, error) {
	if ctx.NArg() != 1 {
		return "", usage(ctx.Command, "%s takes one file, but has %d", ctx.Command.Name, ctx.NArg())
	}
	return ctx.Args().First(), nil
}
