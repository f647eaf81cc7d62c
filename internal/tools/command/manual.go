package command

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"
)

// Completion returns the script for one of the shells.
func Completion(shell string) string { return shells[shell](new(invocation).app().Commands) }

// Manual returns the man page. Like the completions it comes from the table of commands.
func Manual() string {
	var b strings.Builder
	escape := strings.NewReplacer(`\`, `\e`, "-", `\-`, "`", "", "'", `\(aq`).Replace
	app := new(invocation).app()
	fmt.Fprintf(&b, ".TH CERTC 1\n.SH NAME\ncertc \\- %s\n.SH SYNOPSIS\n%s\n.SH DESCRIPTION\n%s\n.SH COMMANDS\n", app.Usage, escape(app.UsageText), description)
	for _, c := range app.Commands {
		fmt.Fprintf(&b, ".SS %s\n%s%s.\n", escape(c.UsageText), strings.ToUpper(c.Usage[:1]), escape(c.Usage[1:]))
		if c.Description != "" {
			b.WriteString(escape(c.Description) + "\n")
		}
		for _, f := range c.Flags {
			var names []string
			for _, name := range f.Names() {
				names = append(names, `\fB`+escape(spell(name))+`\fR`)
			}
			heading, text := strings.Join(names, ", "), f.(cli.DocGenerationFlag).GetUsage()
			if parts := strings.Split(text, "`"); len(parts) > 2 {
				heading += ` \fI` + parts[1] + `\fR`
			}
			if f.Names()[0] != "help" {
				fmt.Fprintf(&b, ".TP\n%s\n%s\n", heading, escape(text))
			}
		}
	}
	return b.String() + closingSections
}

const description = `certc is a certifying compiler for LFPL (.lfpl), Prolog (.pl, .tpl), Safe (.safe) and mini\-ML (.ml).
It writes typed machine code in a certificate, which an independent verifier checks before anything runs.
It also verifies and runs code written by hand for HBAL (.hbal), TWAM (.twam), the SVM (.svm), STAL (.stal) and etySECK (.seck).`

const closingSections = `.SH EXIT STATUS
.IP 0
Done.
.IP 1
The program or certificate is rejected, or a test failed.
.IP 2
Wrong usage, or a file cannot be read or written.
.IP 3
The run failed or reached a limit.
.IP 4
The machine is stuck, or certc itself is at fault.
.SH ENVIRONMENT
.IP NO_COLOR
If set, messages have no colour.
.SH SEE ALSO
.B certcheck
.I FILE...
is the verifier alone. The manual is in the folder docs of the release.
`
