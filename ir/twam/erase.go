package twam

import (
	"slices"

	"github.com/certc/certc/ir/lf"
)

// Erase returns the SWAM code of a program: no clause, LF variable, proof or singleton is left in it.
func Erase(p *Program) *Program {
	return &Program{Signature: lf.Signature{Data: p.Data}, Procedures: each(p.Procedures, eraseProcedure), Erased: true, HandsOver: p.HandsOver}
}

func each[T any](items []T, erase func(T) T) []T {
	erased := slices.Clone(items)
	for i, item := range items {
		erased[i] = erase(item)
	}
	return erased
}

func eraseProcedure(p *Procedure) *Procedure {
	erased := &Procedure{Name: p.Name, Query: p.Query, Blocks: each(p.Blocks, eraseBlock)}
	if p.Type != nil {
		erased.Type = eraseType(p.Type).(*Code)
	}
	return erased
}

func eraseType(t Type) Type {
	switch t := t.(type) {
	case Singleton:
		return Singleton{Of: t.Of}
	case Tuple:
		return Tuple(each(t, eraseType))
	case *Code:
		return &Code{Regs: each(t.Regs, func(r RegType) RegType { return RegType{r.Reg, eraseType(r.Type), r.Fresh} })}
	}
	return t
}

func eraseBlock(b *Block) *Block {
	body := each(b.Body, func(l Line) Line { return Line{Instr: eraseInstr(l.Instr), Pos: l.Pos, Origin: l.Origin} })
	body = slices.DeleteFunc(body, func(l Line) bool {
		mov, ok := l.Instr.(Mov)
		return ok && mov.To == mov.From.Reg
	})
	return &Block{Pos: b.Pos, Label: b.Label, Spine: eraseSpine(b.Spine), Body: body}
}

func eraseSpine(spine []Element) []Element {
	return each(spine, func(e Element) Element { e.Name = ""; return e })
}

func eraseOperand(o Operand) Operand { return Operand{Label: o.Label, Reg: o.Reg} }

func eraseInstr(instr Instr) Instr {
	switch in := instr.(type) {
	case PutVar:
		return PutVar{To: in.To, Type: in.Type}
	case PutConst:
		return PutConst{To: in.To, Term: in.Term, Type: in.Type}
	case PutStr:
		return PutStr{To: in.To, Functor: in.Functor, Type: in.Type, Spine: eraseSpine(in.Spine)}
	case GetStr:
		return GetStr{in.From, in.Functor, eraseSpine(in.Spine), in.Fresh}
	case Mov:
		return Mov{in.To, eraseOperand(in.From), in.Fresh}
	case Close:
		return Close{in.To, in.Saved, eraseOperand(in.Target)}
	case PushBT:
		return PushBT{in.Saved, eraseOperand(in.Target)}
	case Is:
		return Is{To: in.To, From: in.From, Type: in.Type}
	case Compare:
		return Compare{Op: in.Op, Type: in.Type, A: in.A, B: in.B}
	case Builtin:
		return Builtin{Name: in.Name, At: in.At, Args: in.Args}
	case Jump:
		return Jump{eraseOperand(in.Target)}
	case Succeed:
		return Succeed{Answers: in.Answers}
	}
	return instr
}
