// Package console is how both commands speak to a person.
package console

import (
	"io"
	"os"

	"golang.org/x/term"

	"github.com/certc/certc/ir/diag"
)

// Report writes an error's diagnostics, and returns the exit status that goes with it.
func Report(w io.Writer, err error) int {
	if err == nil {
		return 0
	}
	e := diag.From(err)
	Show(w, e.Diagnostics)
	return int(e.Class)
}

// Show writes diagnostics, in colour if w is a terminal that wants it.
func Show(w io.Writer, diagnostics []diag.Diagnostic) {
	f, ok := w.(*os.File)
	colour := ok && term.IsTerminal(int(f.Fd())) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	for _, d := range diagnostics {
		io.WriteString(w, d.Render(colour))
	}
}

// Print writes a result.
func Print(w io.Writer, text string) error {
	if _, err := io.WriteString(w, text); err != nil {
		return diag.Errorf(diag.Usage, "cannot write the result: %w", err)
	}
	return nil
}
