package command

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/diag"
)

func (in *invocation) examplesCommand() *cli.Command {
	return &cli.Command{
		Name:      "examples",
		Usage:     "write the example programs to a folder",
		UsageText: "certc examples DIR",
		Action: func(ctx *cli.Context) error {
			if ctx.NArg() != 1 {
				return usage(ctx.Command, "examples needs the name of one folder")
			}
			return in.writeExamples(ctx.Args().First())
		},
	}
}

// writeExamples leaves alone a file that is there, since someone may have worked on it.
func (in *invocation) writeExamples(dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return textfile.Failure("make the folder", dir, err)
	}
	names, _ := fs.Glob(certc.Examples(), "*") // the files are in the binary, so reading them cannot fail
	written := 0
	for _, name := range names {
		text, _ := fs.ReadFile(certc.Examples(), name)
		path := filepath.Join(dir, name)
		if _, err := os.Lstat(path); err != nil {
			if err := textfile.Write(path, string(text)); err != nil {
				return err
			}
			written++
		} else if old, _ := textfile.Read(path, len(text), ""); string(old) != string(text) {
			console.Show(in.Err, []diag.Diagnostic{{Severity: diag.SeverityWarning, Message: path + " is there already and differs, so it is left as it is"}})
		}
	}
	return console.Print(in.Out, fmt.Sprintf("wrote %s; %s says what each shows\n", diag.Count(written, "file"), filepath.Join(dir, "README.md")))
}
