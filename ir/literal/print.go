package literal

import (
	"fmt"
	"strconv"
	"strings"
)

// String returns the call as a main line shows it. Equal texts are equal calls.
func (c *Call) String() string {
	var b strings.Builder
	writeItems(&b, c.Function+"(", c.Args, ")")
	return b.String()
}

func write(b *strings.Builder, v Value) {
	switch v.Kind {
	case Int:
		b.WriteString(strconv.FormatInt(v.Int, 10))
	case Diamond:
		b.WriteString("<>")
	case Unset:
		b.WriteString("_")
	case Tuple:
		writeItems(b, "(", v.Items, ")")
	case List:
		writeItems(b, "[", v.Items, "]")
	case Range:
		fmt.Fprintf(b, "[%d..%d]", v.Int, v.Last)
	case Repeat:
		writeItems(b, "[", v.Items, fmt.Sprintf("; %d]", v.Int))
	case Constructor:
		if v.Name == "nil" {
			b.WriteString("[]")
		} else if b.WriteString(v.Name); len(v.Items) > 0 {
			writeItems(b, "(", v.Items, ")")
		}
	}
}

func writeItems(b *strings.Builder, open string, items []Value, end string) {
	b.WriteString(open)
	for i, item := range items {
		if i > 0 {
			b.WriteString(", ")
		}
		write(b, item)
	}
	b.WriteString(end)
}
