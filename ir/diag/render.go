package diag

import (
	"fmt"
	"strings"
	"unicode"
)

const (
	quoteWidth   = 120  // characters shown of a long line
	messageWidth = 2000 // a message may hold a name from the input, which can be of any length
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
		text.WriteRune(visible(r))
		if n < col && r == '\t' {
			indent.WriteByte('\t')
		} else if n < col {
			indent.WriteByte(' ')
		}
	}
	return quote{text.String(), indent.String()}
}

// visible keeps a hostile file from sending control sequences to the terminal.
func visible(r rune) rune {
	if r == '\t' || r == '\n' || unicode.IsGraphic(r) {
		return r
	}
	return unicode.ReplacementChar
}

func printable(message string) string {
	if len(message) > messageWidth {
		message = strings.ToValidUTF8(message[:messageWidth], "") + "..."
	}
	return strings.Map(visible, message)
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
	fmt.Fprintf(&b, "%s%s %s\n", paint("1", place), paint(colours[d.Severity], string(d.Severity)+":"), d.Message)
	if d.quote.text != "" {
		fmt.Fprintf(&b, "    %s\n    %s%s\n", d.quote.text, d.quote.indent, paint("1;32", "^"))
	}
	for _, note := range d.Notes {
		b.WriteString(note.Render(colour))
	}
	return b.String()
}
