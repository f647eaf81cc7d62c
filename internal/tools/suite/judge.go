package suite

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/diag"
)

// outcome is what the runs of a case did.
type outcome struct {
	output string
	// failures are rejections and run-time errors.
	failures []*diag.Error
}

func (o outcome) errors() string {
	var text strings.Builder
	for _, failure := range o.failures {
		text.WriteString(failure.Error() + "\n")
	}
	return text.String()
}

// problem is why a case fails. The zero value is none.
type problem struct{ message, detail string }

func (c *Case) judge(s Spec, o outcome) problem {
	if s.Output == nil && s.Failure == nil {
		message := fmt.Sprintf("there is no %s%s or %[1]s%[3]s", stem(s.Program.Name), outputExtension, errorsExtension)
		if c.fixedBy == "" {
			message += "; --update writes one"
		}
		return problem{message, o.errors()}
	}
	if p := c.judgeFailure(s.Failure, o); p.message != "" {
		return p
	}
	return c.judgeOutput(s.Output, o)
}

func (c *Case) judgeOutput(want []byte, o outcome) problem {
	if want == nil && o.output != "" {
		return problem{"it prints something, but there is no " + stem(c.program) + outputExtension, o.output}
	}
	if bytes.Equal(want, []byte(o.output)) {
		return problem{}
	}
	text := string(want)
	if decoded, err := textfile.Decode("", want); err == nil {
		text = decoded.Text
	}
	return c.compare("the output differs", c.output, text, o.output)
}

var endings = map[diag.Class]string{diag.Rejected: "is rejected", diag.Runtime: "fails while running"}

func (c *Case) judgeFailure(want *Failure, o outcome) problem {
	switch {
	case want == nil && o.failures == nil:
		return problem{}
	case want == nil:
		return problem{"it " + endings[o.failures[0].Class], o.errors()}
	case o.failures == nil && want.inComment:
		return problem{"it runs to its end, but a comment in it expects an error", ""}
	case o.failures == nil:
		return problem{"it runs to its end, but " + c.errors + " expects an error", want.Text + strings.Join(want.Phrases, "\n")}
	case want.Text != "":
		return c.compare("the errors differ", c.errors, want.Text, strings.ReplaceAll(o.errors(), "\u00a0", " "))
	}
	// Only messages count: a phrase could as well be in the file's name, or in the line that is quoted.
	var said []diag.Diagnostic
	for _, failure := range o.failures {
		if want.Class != 0 && failure.Class != want.Class {
			return problem{fmt.Sprintf("it %s, but the case expects that it %s", endings[failure.Class], endings[want.Class]), o.errors()}
		}
		for _, d := range failure.Diagnostics {
			said = append(append(said, d), d.Notes...)
		}
	}
	if want.Line != 0 && !slices.ContainsFunc(said, func(d diag.Diagnostic) bool { return int(d.Line) == want.Line }) {
		return problem{fmt.Sprintf("no error is at line %d", want.Line), o.errors()}
	}
	for _, phrase := range want.Phrases {
		if !slices.ContainsFunc(said, func(d diag.Diagnostic) bool { return strings.Contains(d.Message, phrase) }) {
			return problem{fmt.Sprintf("no error says %q", phrase), o.errors()}
		}
	}
	return problem{}
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// lines removes the differences that an editor or an archive makes: the kind of line end, and the want of a last one.
func lines(text string) string {
	if text = lineEnds.Replace(text); text != "" && !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	return text
}

func (c *Case) compare(message, file, want, got string) problem {
	if _, inArchive := c.folder.(*archive); inArchive { // where blank lines part the members
		want, got = strings.TrimRight(want, " \t\n"), strings.TrimRight(got, " \t\r\n")
	}
	if want, got = lines(want), lines(got); want == got {
		return problem{}
	}
	if slices.Equal(strings.Fields(want), strings.Fields(got)) {
		message += " only in blanks or empty lines"
	}
	return problem{message, udiff.Unified(c.folder.path(file), "actual", want, got)}
}

const (
	shownLines = 200
	shownWidth = 1000
)

// shorten makes what a program printed fit for a terminal or a log.
func shorten(detail string) string {
	var shown strings.Builder
	count := 0
	for line := range strings.Lines(detail) {
		if count++; count > shownLines {
			continue
		}
		if line = strings.TrimSuffix(line, "\n"); len(line) > shownWidth {
			line = line[:shownWidth] + "..."
		}
		for i, part := range strings.Split(line, "\t") {
			shown.WriteString("\t"[:min(i, 1)] + diag.Visible(part))
		}
		shown.WriteString("\n")
	}
	if count > shownLines {
		fmt.Fprintf(&shown, "... and %s more\n", diag.Count(count-shownLines, "line"))
	}
	return shown.String()
}
