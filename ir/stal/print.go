package stal

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
)

// String returns the text form, which Parse reads.
func (p *Program) String() string {
	var b strings.Builder
	b.WriteString("result " + p.Result.String() + "\n")
	for _, a := range p.Abbreviations {
		b.WriteString("type " + a.Name + bracketed(a.Params) + " = " + a.Type.String() + "\n")
	}
	for _, d := range p.Datatypes {
		b.WriteString("data " + d.Name + bracketed(d.Params) + " = " + join(d.Constructors, " | ") + "\n")
	}
	for _, g := range p.Globals {
		b.WriteString("global " + g.Name + ": " + g.Type.String() + "\n")
	}
	for _, s := range p.Statics {
		b.WriteString("tuple " + s.Name + ": " + s.Type.String() + " = <" + join(s.Items, ", ") + ">\n")
	}
	for _, procedure := range p.Procedures {
		b.WriteString("\ncode " + procedure.Name + ": " + procedure.Type.String() + "\n")
		var origin diag.Pos
		for _, block := range procedure.Blocks {
			if block.Label != "" {
				b.WriteString(block.Label + ":\n")
			}
			for _, line := range block.Body {
				if line.Origin != origin && line.Origin.Line > 0 {
					origin = line.Origin
					fmt.Fprintf(&b, "    at %d:%d\n", origin.Line, origin.Col)
				}
				b.WriteString("    " + line.String() + "\n")
			}
		}
	}
	return b.String()
}

func join[T fmt.Stringer](items []T, separator string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = item.String()
	}
	return strings.Join(texts, separator)
}

func bracketed[T fmt.Stringer](items []T) string {
	if len(items) == 0 {
		return ""
	}
	return "[" + join(items, ", ") + "]"
}

func parenthesised[T fmt.Stringer](items []T) string {
	if len(items) == 0 {
		return ""
	}
	return "(" + join(items, ", ") + ")"
}

func (c Constructor) String() string { return c.Name + parenthesised(c.Fields) }
func (a Address) String() string     { return a.Base.String() + "(" + strconv.Itoa(a.Index) + ")" }
func (a Arm) String() string         { return a.Constructor + " -> " + a.Label }

func (p Param) String() string {
	if p.IsStack {
		return p.Name + ": stack"
	}
	return p.Name
}

func (r Reg) String() string {
	if r == SP {
		return "sp"
	}
	if r > MaxRegister {
		return namedRegisters[r-MaxRegister-1]
	}
	return "r" + strconv.Itoa(int(r))
}
