package twamvm

import (
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

func (l *lowering) move(to lir.Reg, from lir.Operand) { l.Emit(lir.Move{To: to, From: from}) }
func (l *lowering) mark(label lir.Label)              { l.Emit(lir.Mark{Label: label}) }
func (l *lowering) jump(to lir.Label)                 { l.Emit(lir.Jump{Target: to}) }
func (l *lowering) add(to, a lir.Reg, n int64)        { l.binary(lir.Add, to, lir.R(a), lir.Const(n)) }

func (l *lowering) binary(op lir.Op, to lir.Reg, a, b lir.Operand) {
	l.Emit(lir.Binary{Op: op, To: to, A: a, B: b})
}

func (l *lowering) branch(cond lir.Cond, a, b lir.Operand, to lir.Label) {
	l.Emit(lir.Branch{Cond: cond, A: a, B: b, Target: to})
}

// test branches on some bits of a register.
func (l *lowering) test(cond lir.Cond, r lir.Reg, bits int64, to lir.Label) {
	l.branch(cond, lir.R(r), lir.Const(bits), to)
}

// here returns a label for the next instruction.
func (l *lowering) here() lir.Label {
	label := l.NewLabel()
	l.mark(label)
	return label
}

// later returns the label of code that is emitted after the procedure, as if it stood here.
func (l *lowering) later(emit func()) lir.Label {
	label, place := l.NewLabel(), l.place
	l.cold = append(l.cold, func() {
		l.place = place
		l.mark(label)
		emit()
	})
	return label
}

func (l *lowering) emitCold() {
	for i := 0; i < len(l.cold); i++ {
		l.cold[i]()
	}
	l.cold = nil
}

// rarely runs some code out of line if a condition holds, and then goes on.
func (l *lowering) rarely(cond lir.Cond, a, b lir.Operand, emit func(back lir.Label)) {
	back := l.NewLabel()
	l.branch(cond, a, b, l.later(func() {
		emit(back)
		l.jump(back)
	}))
	l.mark(back)
}

// service is Go's part of an instruction.
type service struct {
	place
	run       func(*nativeMachine) error
	inRoutine bool // SP is below B
	pushes    bool // a choice point
}

func (l *lowering) callGo(run func(*nativeMachine) error) {
	l.Emit(lir.Exit{Code: int32(len(l.services))})
	l.services = append(l.services, service{place: l.place, run: run})
}

// follow is for a reference in t0. It goes to unbound with the variable in t0, or else to bound with
// the term there. It uses t1.
func (l *lowering) follow(unbound, bound lir.Label) {
	l.Emit(lir.Load{To: t1, Base: t0})
	l.branch(lir.Equal, lir.R(t1), lir.R(t0), unbound)
	l.move(t0, lir.R(t1))
	l.test(lir.AnyBits, t0, store.TagMask, bound)
	l.Emit(lir.Call{Target: l.deref})
	l.test(lir.AnyBits, t0, store.TagMask, bound)
	l.jump(unbound)
}

// load puts a register's term in t0, dereferenced. It goes to unbound if that is a variable.
func (l *lowering) load(r lir.Reg, unbound lir.Label) {
	bound := l.NewLabel()
	l.move(t0, lir.R(r))
	l.test(lir.NoBits, t0, store.TagMask, l.later(func() { l.follow(unbound, bound) }))
	l.mark(bound)
}

// unlessInt branches unless a register is an integer itself. It uses t1.
func (l *lowering) unlessInt(r lir.Reg, to lir.Label) {
	l.add(t1, r, -store.TagInt)
	l.test(lir.AnyBits, t1, store.TagMask, to)
}

func each[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
