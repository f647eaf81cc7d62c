package stalvm

import (
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/internal/collect"
	"github.com/certc/certc/runtime/internal/lir"
)

func tagged[T int | int64](n T) int64 { return 2*int64(n) + 1 }

// codeLabel returns the label of the block that an operand names, or 0.
func (l *lowering) codeLabel(v *stal.Operand) lir.Label {
	if v = v.Erased(); v.Kind != stal.Label {
		return 0
	}
	if local := l.locals[v.Name]; local != 0 {
		return local
	}
	return l.labels[v.Name]
}

// operand returns a register or a constant, and puts an address in scratch.
func (l *lowering) operand(v *stal.Operand, scratch lir.Reg) lir.Operand {
	switch v = v.Erased(); {
	case v.Kind == stal.Register:
		return lir.R(l.reg(v.Reg))
	case v.Kind == stal.Text:
		l.texts = append(l.texts, v.Name)
		return lir.Const(tagged(len(l.texts) - 1))
	case v.Kind != stal.Label:
		return lir.Const(tagged(v.Int))
	case l.codeLabel(v) != 0:
		l.Emit(lir.Address{To: scratch, Target: l.codeLabel(v)})
	default:
		l.binary(lir.Add, scratch, lir.R(regStatics), lir.Const(int64(l.statics[v.Name])))
	}
	return lir.R(scratch)
}

func (l *lowering) binary(op lir.Op, to lir.Reg, a, b lir.Operand) {
	l.Emit(lir.Binary{Op: op, To: to, A: a, B: b})
}

func (l *lowering) move(to stal.Reg, from *stal.Operand) {
	l.Emit(lir.Move{To: l.reg(to), From: l.operand(from, l.reg(to))})
}

func (l *lowering) storeAll(base lir.Reg, offset int32, items []*stal.Operand) {
	for i, item := range items {
		l.Emit(lir.Store{Base: base, Offset: offset + int32(wordSize*i), From: l.operand(item, temporary)})
	}
}

// allocate makes an object, or for one without fields takes its tag.
func (l *lowering) allocate(to stal.Reg, tag int, items []*stal.Operand) {
	if len(items) == 0 {
		l.Emit(lir.Move{To: l.reg(to), From: lir.Const(tagged(tag))})
		return
	}
	size, again := int64(wordSize*(1+len(items))), l.NewLabel()
	full := l.later(l.service(func(m *nativeMachine) error { return m.collect(size) }), lir.Jump{Target: again})
	l.Emit(lir.Mark{Label: again})
	l.binary(lir.Add, regHeap, lir.R(regHeap), lir.Const(size))
	l.Emit(lir.Branch{Cond: lir.Below, A: lir.R(regHeapLimit), B: lir.R(regHeap), Target: full},
		lir.Store{Base: regHeap, Offset: int32(-size), From: lir.Const(collect.Header(tag, len(items)))})
	l.storeAll(regHeap, int32(wordSize-size), items)
	l.binary(lir.Add, l.reg(to), lir.R(regHeap), lir.Const(wordSize-size))
}

// remember tells the collector of a store that may put a pointer in an old object.
func (l *lowering) remember(in stal.Store) {
	if in.From.Erased().Kind != stal.Register {
		return
	}
	again, done := l.NewLabel(), l.NewLabel()
	full := l.later(l.service(func(m *nativeMachine) error { return m.collect(wordSize) }), lir.Jump{Target: again})
	l.Emit(lir.Branch{Cond: lir.AnyBits, A: l.operand(in.From, temporary), B: lir.Const(1), Target: done},
		lir.Mark{Label: again}, lir.Branch{Cond: lir.AboveEqual, A: lir.R(regHeap), B: lir.R(regHeapLimit), Target: full})
	l.binary(lir.Sub, regHeapLimit, lir.R(regHeapLimit), lir.Const(wordSize))
	l.binary(lir.Add, temporary, lir.R(l.reg(in.To.Base)), lir.Const(int64(wordSize*in.To.Index)))
	l.Emit(lir.Store{Base: regHeapLimit, From: lir.R(temporary)}, lir.Mark{Label: done})
}

// conditions is by the end of a comparison's or a branch's name. Words are in the order of their integers.
var conditions = map[string]lir.Cond{
	"eq": lir.Equal, "neq": lir.NotEqual, "lt": lir.Less, "lte": lir.LessEqual, "gt": lir.Greater, "gte": lir.GreaterEqual,
}

// arith reads its second operand before it writes its result, which may be in the same register.
func (l *lowering) arith(in stal.Arith) {
	to, a, b := l.reg(in.To), lir.R(l.reg(in.A)), l.operand(in.B, temporary)
	one, result := lir.Const(1), lir.R(to)
	shifted := func(op lir.Op, constant int64) lir.Operand {
		if b.IsConst {
			return lir.Const(constant)
		}
		l.binary(op, temporary, b, one)
		return lir.R(temporary)
	}
	switch in.Op {
	case "add":
		l.binary(lir.Add, to, a, shifted(lir.Sub, b.Const-1))
		return
	case "sub":
		l.binary(lir.Sub, to, a, shifted(lir.Sub, b.Const-1))
		return
	case "mul":
		factor := shifted(lir.ShiftRight, b.Const>>1)
		l.binary(lir.Sub, to, a, one)
		l.binary(lir.Mul, to, result, factor)
	case "div", "rem":
		line, op, divisor := l.line, lir.Div, shifted(lir.ShiftRight, b.Const>>1)
		if in.Op == "rem" {
			op = lir.Rem
		}
		l.binary(lir.ShiftRight, to, a, one)
		l.Emit(lir.Binary{Op: op, To: to, A: result, B: divisor, Fail: l.failure(func(m *nativeMachine) error { return m.divisionByZero(line) })})
		l.binary(lir.Add, to, result, result)
	default:
		l.Emit(lir.Compare{Cond: conditions[in.Op[1:]], To: to, A: a, B: b})
		l.binary(lir.Add, to, result, result)
	}
	l.binary(lir.Add, to, result, one)
}
