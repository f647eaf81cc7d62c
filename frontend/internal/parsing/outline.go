package parsing

import (
	"fmt"
	"strings"
)

// Outline is the text of a syntax tree, with one node on a line.
type Outline struct{ strings.Builder }

// deepestIndent keeps the text from growing with the square of the nesting. A deeper line shows
// its depth as a number.
const deepestIndent = 30

// Line writes a node that has so many above it.
func (o *Outline) Line(depth int, format string, args ...any) {
	o.WriteString(strings.Repeat("  ", min(depth, deepestIndent)))
	if depth > deepestIndent {
		fmt.Fprintf(o, "[%d] ", depth)
	}
	fmt.Fprintf(o, format, args...)
	o.WriteByte('\n')
}
