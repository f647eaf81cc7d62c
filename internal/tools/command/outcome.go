package command

import (
	"encoding/json"
	"io"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/diag"
)

// outcome is what a command found of one file. With --json it is printed as one line.
type outcome struct {
	File        string            `json:"file"`
	OK          bool              `json:"ok"`
	Diagnostics []diag.Diagnostic `json:"diagnostics"`

	Output     string   `json:"output,omitempty"`
	Stage      string   `json:"stage,omitempty"`
	Text       string   `json:"text,omitempty"`
	Signatures []string `json:"signatures,omitempty"`
	Bounds     []string `json:"bounds,omitempty"` // in place of the report's
	Time       []string `json:"time,omitempty"`   // likewise
	*certify.Report
	Contexts []typingContext `json:"contexts,omitempty"`

	plain strings.Builder // the same for a person
}

type typingContext struct {
	diag.Pos
	Instruction string `json:"instruction"`
	Context     string `json:"context"`
}

func jsonFlag() cli.Flag { return switchFlag("json", "print one JSON object for each file") }

// eachFile does a job on each argument in turn, whatever came of the ones before.
func (in *invocation) eachFile(ctx *cli.Context, job func(certc.File, *outcome) error) error {
	if ctx.NArg() == 0 {
		return usage(ctx.Command, "%s needs a file", ctx.Command.Name)
	}
	for _, path := range ctx.Args().Slice() {
		o := &outcome{File: path, Diagnostics: []diag.Diagnostic{}}
		file, err := certc.ReadFile(path)
		if err == nil {
			err = job(file, o)
		}
		if err := in.show(o, err, ctx.Bool("json")); err != nil {
			return err
		}
	}
	return nil
}

func (in *invocation) show(o *outcome, failure error, asJSON bool) error {
	if !asJSON {
		defer in.report(failure)
		console.Show(in.Err, o.Diagnostics)
		if o.plain.Len() == 0 {
			return nil
		}
		return console.Print(in.Out, o.plain.String())
	}
	if o.OK = failure == nil; !o.OK {
		e := diag.From(failure)
		o.Diagnostics, in.status = append(o.Diagnostics, e.Diagnostics...), max(in.status, int(e.Class))
	}
	return printJSON(in.Out, o)
}

func printJSON[T any](w io.Writer, value T) error {
	var line strings.Builder
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	return console.Print(w, line.String())
}
