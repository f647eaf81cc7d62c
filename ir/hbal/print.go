package hbal

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
)

// String returns the text form.
func (p *Program) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "diamond %d\n", p.Diamond)
	for _, t := range p.Declarations {
		b.WriteString(t.declaration() + "\n")
	}
	for _, s := range p.Subroutines {
		fmt.Fprintf(&b, "\nsub %s\n", s.Signature())
		for _, claim := range s.Bounds {
			b.WriteString("  " + claim.Text(nil) + "\n")
		}
		if s.Unfolds != nil {
			fmt.Fprintf(&b, "  unfolds %s\n", join(s.Unfolds, ", ", strconv.Itoa))
		}
		var origin diag.Pos
		for _, line := range s.Body {
			if line.Origin != origin && line.Origin.Line > 0 {
				origin = line.Origin
				fmt.Fprintf(&b, "  at %d:%d\n", origin.Line, origin.Col)
			}
			if _, ok := line.Instr.(Label); !ok {
				b.WriteString("    ")
			}
			b.WriteString(line.String())
			b.WriteByte('\n')
		}
	}
	if p.Main != nil {
		fmt.Fprintf(&b, "\nmain %s\n", p.Main)
	}
	return b.String()
}

// Signature returns the subroutine's name and procedure type.
func (s *Subroutine) Signature() string {
	return s.Name + "(" + join(s.Params, ", ", Param.String) + ") -> " + s.Result.String()
}

func join[T any](items []T, separator string, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, separator)
}

func (p Param) String() string {
	if p.Via != R0 {
		return p.Type.String() + " via " + p.Via.String()
	} else if len(p.Regs) == 0 {
		return p.Type.String()
	}
	return p.Type.String() + " @ " + join(p.Regs, " ", Reg.String)
}

func (r Reg) String() string {
	if r == SP {
		return "sp"
	}
	return "r" + strconv.Itoa(int(r))
}

func (o Operand) String() string {
	if o.IsConst {
		return strconv.FormatInt(o.Const, 10)
	}
	return o.Reg.String()
}

func (a Address) String() string { return a.Base.String() + "[" + strconv.Itoa(a.Offset) + "]" }

func (p Place) String() string {
	if p.InRegister {
		return p.Base.String()
	}
	return p.Address.String()
}

func (in Load) String() string    { return "load " + in.To.String() + " <- " + in.From.String() }
func (in Store) String() string   { return "store " + in.To.String() + " <- " + in.From.String() }
func (in Restore) String() string { return "restore " + in.To.String() + " <- " + in.From.String() }
func (in Move) String() string    { return "move " + in.To.String() + " <- " + in.From.String() }
func (in Jump) String() string    { return "jmp " + in.Target }
func (in Call) String() string    { return "call " + in.Target }
func (in Ret) String() string     { return "ret " + in.From }
func (in Salloc) String() string  { return "salloc " + stackSpace(in.Type) }
func (in Sfree) String() string   { return "sfree " + stackSpace(in.Type) }
func (in Use) String() string     { return "use " + in.Cell.String() + ", " + in.Type.String() }
func (in Discard) String() string { return "discard " + in.Cell.String() }
func (in Copy) String() string    { return fmt.Sprintf("copy %s <- %s, %s", in.To, in.From, in.Type) }

func (Reclaim) String() string { return "reclaim" }
func (in Fill) String() string { return "fill " + in.Hole.String() + " <- " + in.From.String() }

func (in Lend) String() string {
	text := "lend " + in.To.String() + " <- " + in.From.String()
	if in.Type != nil {
		text += ", " + in.Type.String()
	}
	return text
}

func (in Extend) String() string {
	return strings.TrimSuffix(fmt.Sprintf("extend %s <- %s, %s.%s", in.Hole, in.Field, in.Type.operand(Erased), in.Constructor), ".")
}

func stackSpace(t *Type) string {
	if t.Kind == Unset {
		return strconv.Itoa(t.Words)
	}
	return t.String()
}

func (in Label) String() string {
	point := ""
	if in.Before > 0 {
		point = " before " + strconv.Itoa(in.Before)
	} else if in.After > 0 {
		point = " after " + strconv.Itoa(in.After)
	}
	if in.Context == nil {
		return in.Name + ":" + point
	}
	return in.Name + ": {" + join(in.Context, ", ", func(a Assumption) string {
		if a.Reg == SP {
			return "sp: [" + a.Type.String() + "]"
		}
		return a.Reg.String() + ": " + a.Type.String()
	}) + "}" + point
}

func (in Arith) String() string {
	mnemonic := "arith"
	if in.B.IsConst {
		mnemonic = "arithi"
	}
	return fmt.Sprintf("%s %s <- %s %s %s", mnemonic, in.To, in.A, in.Op, in.B)
}

func (in Branch) String() string {
	switch zero := in.B.IsConst && in.B.Const == 0; {
	case zero && in.Op == Equal:
		return "bez " + in.A.String() + ", " + in.Target
	case zero && in.Op == NotEqual:
		return "bnz " + in.A.String() + ", " + in.Target
	}
	mnemonic := ""
	for name, op := range branches {
		if op == in.Op {
			mnemonic = name
		}
	}
	return fmt.Sprintf("%s %s, %s, %s", mnemonic, in.A, in.B, in.Target)
}

func (in Fold) String() string {
	mnemonic := "fold"
	if in.Again {
		mnemonic = "refold"
	}
	if kind, ok := paperFolds[in.Constructor]; ok && kind == in.Type.Kind {
		return fmt.Sprintf("%s-%s(%s) %s", mnemonic, in.Constructor, in.Type.Left, in.At)
	}
	return fmt.Sprintf("%s %s.%s %s", mnemonic, in.Type.operand(Erased), in.Constructor, in.At)
}

func (in Case) String() string {
	switch first := in.Arms[0]; {
	case len(in.Arms) == 1 && in.Type.Kind == InlineList && first.Constructor == "cons":
		return fmt.Sprintf("caselist(%s) %s, %s", in.Type.Left, in.At, first.Target)
	case len(in.Arms) == 1 && in.Type.Kind == InlineTree && first.Constructor == "node":
		return fmt.Sprintf("casetree(%s) %s, %s", in.Type.Left, in.At, first.Target)
	}
	arms := join(in.Arms, ", ", func(a Arm) string { return a.Constructor + " -> " + a.Target })
	return fmt.Sprintf("case %s %s, %s", in.Type.operand(Erased), in.At, arms)
}
