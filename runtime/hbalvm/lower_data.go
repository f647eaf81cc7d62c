package hbalvm

import (
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/runtime/internal/lir"
)

func (l *lowering) fold(in hbal.Fold) {
	switch v := in.Type.Plain().Variant(in.Constructor); {
	case !writesTag(in, v):
	case in.At.InRegister && v.Offset == 0:
		l.Emit(lir.Move{To: reg(in.At.Base), From: lir.Const(int64(v.Tag))})
	default:
		l.store(in.At.Address, lir.Const(int64(v.Tag)))
	}
}

func (l *lowering) copy(to, from hbal.Address, words int) {
	l.reach(to, from)
	l.Emit(lir.Copy{To: reg(to.Base), ToOffset: l.offset(to), From: reg(from.Base), FromOffset: l.offset(from), Words: int32(words)})
}

func (l *lowering) lend(in hbal.Lend) {
	switch {
	case in.To == in.From:
	case in.From.InRegister:
		l.Emit(lir.Move{To: reg(in.To.Base), From: lir.R(reg(in.From.Base))})
	case in.To.InRegister:
		l.load(in.To.Base, in.From.Address)
	default:
		l.copy(in.To.Address, in.From.Address, in.Type.Size)
	}
}

// point sets a register to the address so many bytes after that in another.
func (l *lowering) point(to, base lir.Reg, offset int64) {
	if base == lir.SP {
		l.Emit(lir.Move{To: to, From: lir.R(base)})
		base = to
	}
	l.Emit(lir.Binary{Op: lir.Add, To: to, A: lir.R(base), B: lir.Const(offset)})
}

func (l *lowering) extend(in hbal.Extend) {
	if v, _ := in.Gap(); v != nil && v.Offset > 0 {
		l.store(hbal.Address{Base: in.Field.Base}, lir.Const(int64(v.Tag)))
	}
	l.store(hbal.Address{Base: in.Hole}, lir.R(reg(in.Field.Base)))
	l.point(reg(in.Hole), reg(in.Field.Base), bytes(in.Field.Offset))
}

// choice is where one tag leads.
type choice struct {
	tag    int
	target lir.Label
}

// caseOf tells a boxed type's small numbers from its pointers by size: no cell lies so low.
func (l *lowering) caseOf(in hbal.Case) {
	t, next := in.Type.Plain(), l.NewLabel()
	var immediates, tagged []choice
	for _, arm := range in.Arms {
		if v := t.Variant(arm.Constructor); t.Boxed() && len(v.Fields) == 0 {
			immediates = append(immediates, choice{v.Tag, l.label(arm.Target)})
		} else {
			tagged = append(tagged, choice{v.Tag, l.label(arm.Target)})
		}
	}
	l.syncStack()
	value := reg(in.At.Base)
	switchOnTag := func(tags int) {
		if tags > 1 {
			l.Emit(lir.Load{To: temporary, Base: value, Offset: l.offset(in.At.Address)})
		}
		l.choose(temporary, tags, tagged, next)
	}
	ifPointer := func(target lir.Label) {
		test := lir.Branch{Cond: lir.AboveEqual, A: lir.R(value), B: lir.Const(int64(len(t.Immediates))), Target: target}
		if len(t.Immediates) == 1 {
			test.Cond, test.B = lir.NotEqual, lir.Const(0)
		}
		l.Emit(test)
	}
	switch {
	case t.Inline():
		switchOnTag(len(t.Variants))
	case len(t.Immediates) == 0:
		switchOnTag(len(t.Cells))
	case len(t.Cells) == 0:
		l.choose(value, len(t.Immediates), immediates, next)
	case len(tagged) == 0 && len(immediates) <= mostCompares:
		l.compare(value, immediates)
	case len(t.Cells) == 1 && len(tagged) == 1:
		ifPointer(tagged[0].target)
		l.choose(value, len(t.Immediates), immediates, next)
	default:
		cell := l.NewLabel()
		ifPointer(cell)
		l.choose(value, len(t.Immediates), immediates, next)
		l.Emit(lir.Jump{Target: next}, lir.Mark{Label: cell})
		switchOnTag(len(t.Cells))
	}
	l.Emit(lir.Mark{Label: next})
}

// mostCompares is where a jump table takes over.
const mostCompares = 4

// choose jumps by a register that holds one of so many tags. The others go on to next, or fall through.
func (l *lowering) choose(r lir.Reg, tags int, choices []choice, next lir.Label) {
	switch n := len(choices); {
	case n > mostCompares && tags <= 8*n:
		table := lir.Table{Index: r, Targets: make([]lir.Label, tags)}
		for i := range table.Targets {
			table.Targets[i] = next
		}
		for _, c := range choices {
			table.Targets[c.tag] = c.target
		}
		l.Emit(table)
	case n == tags:
		l.compare(r, choices[:n-1])
		l.Emit(lir.Jump{Target: choices[n-1].target})
	default:
		l.compare(r, choices)
	}
}

func (l *lowering) compare(r lir.Reg, choices []choice) {
	for _, c := range choices {
		l.Emit(lir.Branch{Cond: lir.Equal, A: lir.R(r), B: lir.Const(int64(c.tag)), Target: c.target})
	}
	l.unpolled += len(choices)
}
