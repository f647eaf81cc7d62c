package twam

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// String returns the text form. Parse reads it, unless it is SWAM.
func (p *Program) String() string {
	var b strings.Builder
	b.WriteString(p.Signature.String())
	for _, procedure := range p.Procedures {
		b.WriteString("\n" + procedure.Heading() + "\n")
		var origin diag.Pos
		for _, block := range procedure.Blocks {
			if block.Label != "" {
				b.WriteString(strings.TrimSpace(block.Label+": "+join(block.Proofs, " ")) + "\n")
			}
			writeSpine(&b, block.Spine)
			for _, line := range block.Body {
				if line.Origin != origin && line.Origin.Line > 0 {
					origin = line.Origin
					fmt.Fprintf(&b, "    at %d:%d\n", origin.Line, origin.Col)
				}
				if line.Clause > 0 {
					b.WriteString("    clause " + strconv.Itoa(int(line.Clause)) + "\n")
				}
				b.WriteString("    " + line.String() + "\n")
				writeSpine(&b, line.Spine())
			}
		}
	}
	return b.String()
}

// Heading returns the procedure's first line.
func (p *Procedure) Heading() string {
	if p.Query != nil {
		return p.Query.String()
	}
	proofs := ""
	if p.Type.Proofs != nil {
		proofs = join(p.Type.Proofs, " ") + " "
	}
	return "code " + p.Name + " " + lf.Quantify(p.Type.Vars) + proofs + "(" + join(p.Type.Regs, ", ") + ")"
}

// Spine returns the elements that follow the instruction, if it has any.
func (l Line) Spine() []Element {
	switch in := l.Instr.(type) {
	case PutStr:
		return in.Spine
	case GetStr:
		return in.Spine
	case PutTuple:
		return in.Spine
	}
	return nil
}

func writeSpine(b *strings.Builder, spine []Element) {
	for _, e := range spine {
		b.WriteString("      " + e.String() + "\n")
	}
}

func join[T fmt.Stringer](items []T, separator string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = item.String()
	}
	return strings.Join(texts, separator)
}

func (r Reg) String() string {
	switch r {
	case Env:
		return "env"
	case Ret:
		return "ret"
	}
	return "r" + strconv.Itoa(int(r-Ret))
}

func (t Singleton) String() string {
	switch {
	case t.Term == nil:
		return t.Of.String()
	case t.Term.Kind == lf.Variable:
		return "S(" + t.Term.Name + ")"
	}
	return "S(" + t.Term.String() + annotation(t.Of) + ")"
}

func (t Tuple) String() string   { return "[" + join(t, ", ") + "]" }
func (Level) String() string     { return "Level" }
func (r RegType) String() string { return r.Reg.String() + ": " + fresh(r.Fresh) + r.Type.String() }

func fresh(is bool) string {
	if is {
		return "fresh "
	}
	return ""
}

func (t *Code) String() string {
	var b strings.Builder
	b.WriteString(lf.Quantify(t.Vars))
	for _, proof := range t.Proofs {
		b.WriteString(proof.Proposition.String() + " -> ")
	}
	return b.String() + "~(" + join(t.Regs, ", ") + ")"
}

func annotation(t lf.Type) string {
	if t == (lf.Type{}) {
		return ""
	}
	return ": " + t.String()
}
