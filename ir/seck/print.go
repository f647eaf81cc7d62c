package seck

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

// NewEffect returns the set of some actions: by region, and print last.
func NewEffect(actions ...Action) Effect {
	return slices.Compact(slices.SortedFunc(slices.Values(actions), func(a, b Action) int {
		return cmp.Or(cmp.Compare(min(len(b.Region), 1), min(len(a.Region), 1)), cmp.Compare(len(a.Region), len(b.Region)), cmp.Compare(a.Region, b.Region), cmp.Compare(a.Kind, b.Kind))
	}))
}

func join[T fmt.Stringer](items []T, separator string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = item.String()
	}
	return strings.Join(texts, separator)
}

func (a Action) String() string {
	if a.Kind == Print {
		return string(Print)
	}
	return string(a.Kind) + "(" + a.Region + ")"
}

func (e Effect) String() string { return "{" + join(e, ", ") + "}" }

func (t *Type) String() string {
	var b strings.Builder
	t.write(&b, false)
	return b.String()
}

func (t *Type) write(b *strings.Builder, beforeArrow bool) {
	switch t.Kind {
	case Reference:
		b.WriteString("ref(" + t.Name + ", ")
		t.Args[0].write(b, false)
		b.WriteByte(')')
	case Product:
		separator := "("
		for _, item := range t.Args {
			b.WriteString(separator)
			item.write(b, false)
			separator = ", "
		}
		b.WriteByte(')')
	case Arrow:
		if beforeArrow {
			b.WriteByte('(')
			defer b.WriteByte(')')
		}
		if t.Args[0].write(b, true); len(t.Effect) > 0 {
			b.WriteString(" -" + t.Effect.String() + "-> ")
		} else {
			b.WriteString(" -> ")
		}
		t.Args[1].write(b, false)
	default:
		b.WriteString(t.Name)
	}
}

// instance writes types and regions in brackets.
func instance(types string, regions []string) string {
	if len(regions) > 0 {
		types += "; " + strings.Join(regions, ", ")
	}
	return "[" + types + "]"
}

func (op Op) String() string   { return string(op) }
func (c Frame) String() string { return strings.TrimSpace("frame " + c.Name) }
func (c Fetch) String() string { return "fetch " + strconv.Itoa(c.Index) }
func (Cond) String() string    { return "cond" }
func (c TApp) String() string  { return "tapp " + instance(join(c.Types, ", "), c.Regions) }
func (c Widen) String() string { return "widen " + c.Type.String() }
func (c Ref) String() string   { return "ref " + c.Region }
func (c Tuple) String() string { return "tuple " + strconv.Itoa(c.Items) }
func (c Field) String() string { return "field " + strconv.Itoa(c.Index) }

func (c Quote) String() string {
	switch c.Type {
	case "bool":
		return "quote " + strconv.FormatBool(c.Value != 0)
	case "unit":
		return "quote ()"
	case "string":
		return "quote " + scan.Quote(c.Text)
	}
	return "quote " + strconv.FormatInt(c.Value, 10)
}

// String returns the command up to its first body.
func (c Fn) String() string {
	text := "fn "
	if c.Recursive {
		text = "rfn "
	}
	if len(c.Types)+len(c.Regions) > 0 {
		text += instance(strings.Join(c.Types, ", "), c.Regions) + " "
	}
	return text + c.Functions[0].Type.String()
}

// String returns the text form, which Parse reads.
func (p *Program) String() string {
	var b printer
	if len(p.Regions) > 0 {
		b.WriteString("regions " + strings.Join(p.Regions, ", ") + "\n")
	}
	b.WriteString("program " + p.Result.String() + " ! " + p.Effect.String())
	b.body(p.Code)
	return b.String() + "\n"
}

type printer struct {
	strings.Builder
	depth  int
	origin diag.Pos
}

// line stops indenting at some depth, so that the text grows in step with the program.
func (b *printer) line(text string) {
	b.WriteString("\n" + strings.Repeat("  ", min(b.depth, 20)) + text)
}

func (b *printer) body(code []Line) {
	b.WriteString(" {")
	b.depth++
	for _, line := range code {
		if line.Origin != b.origin && line.Origin.Line > 0 {
			b.origin = line.Origin
			b.line(fmt.Sprintf("at %d:%d", b.origin.Line, b.origin.Col))
		}
		switch b.line(line.String()); c := line.Command.(type) {
		case Cond:
			b.body(c.Then)
			b.WriteString(" else")
			b.body(c.Else)
		case Fn:
			for i, f := range c.Functions {
				if i > 0 {
					b.WriteString(" and " + f.Type.String())
				}
				b.body(f.Body)
			}
		}
	}
	b.depth--
	b.line("}")
}
