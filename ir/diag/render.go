package diag

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

const (
	quoteWidth   = 120  // characters shown of a long line
	messageWidth = 2000 // a message may hold a type or a term from the input, which can be of any length
)

// quote is the part of a line that a diagnostic shows, with the blanks that lead to its caret.
type quote struct{ text, indent string }

func quoteLine(line string, col int) quote {
	if strings.TrimSpace(line) == "" {
		return quote{}
	}
	first := 1
	if col > quoteWidth*3/4 {
		first = col - quoteWidth/2
	}
	var text, indent strings.Builder
	if first > 1 {
		text.WriteString("...")
		indent.WriteString("   ")
	}
	n := 0
	for _, r := range line {
		if n++; n < first {
			continue
		}
		if n >= first+quoteWidth {
			text.WriteString("...")
			break
		}
		shown, blank := "\t", "\t"
		if r != '\t' {
			shown = Visible(string(r))
			blank = strings.Repeat(" ", utf8.RuneCountInString(shown))
		}
		if text.WriteString(shown); n < col {
			indent.WriteString(blank)
		}
	}
	return quote{text.String(), indent.String()}
}

func printable(message string) string {
	const longest = 1 << 20
	if message = Visible(message[:min(len(message), longest)]); len(message) > messageWidth {
		message = strings.ToValidUTF8(message[:messageWidth], "") + "..."
	}
	return message
}

var colours = map[Severity]string{SeverityError: "1;31", SeverityWarning: "1;35", SeverityNote: "1;36"}

// Render returns the diagnostic and its notes as lines for a person, with ANSI colours if asked.
func (d Diagnostic) Render(colour bool) string {
	paint := func(code, text string) string {
		if !colour || text == "" {
			return text
		}
		return "\x1b[" + code + "m" + text + "\x1b[0m"
	}
	place := ""
	if d.Line > 0 {
		place = fmt.Sprintf("%s:%d:%d: ", d.File, d.Line, d.Col)
	} else if d.File != "" {
		place = d.File + ": "
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s%s %s\n", paint("1", Visible(place)), paint(colours[d.Severity], string(d.Severity)+":"), Visible(d.Message))
	if d.quote.text != "" {
		fmt.Fprintf(&b, "    %s\n    %s%s\n", d.quote.text, d.quote.indent, paint("1;32", "^"))
	}
	for _, note := range d.Notes {
		b.WriteString(note.Render(colour))
	}
	return b.String()
}
