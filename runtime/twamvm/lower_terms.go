package twamvm

import (
	"slices"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// compoundBits tell a list from a structure, and both from all else, whatever the ground bit is.
const compoundBits = store.TagMask &^ store.GroundBit

// layout returns the tag of a compound term, and the offset of its first argument.
func layout(f lf.Functor) (tag int64, fields int32) {
	if f == (lf.Functor{Name: lf.Cons, Arity: 2}) {
		return store.TagList, 0
	}
	return store.TagStructure, word
}

// unifyWith unifies a register with an operand that is not t0.
func (l *lowering) unifyWith(a lir.Reg, b lir.Operand, ground bool) {
	done, routine := l.NewLabel(), l.unify
	if ground {
		routine = l.unifyGround
	}
	l.branch(lir.Equal, lir.R(a), b, done)
	l.move(t0, lir.R(a))
	l.move(t1, b)
	l.Emit(lir.Call{Target: routine})
	l.branch(lir.Equal, lir.R(t0), lir.Const(0), l.failure)
	l.mark(done)
}

// bindFresh binds a fresh variable. It follows references first, so that no chain of them grows.
func (l *lowering) bindFresh(v twam.Reg, to lir.Operand, isConstant bool) {
	if !isConstant {
		l.move(t0, to)
		l.rarely(lir.NoBits, lir.R(t0), lir.Const(store.TagMask), func(back lir.Label) { l.follow(back, back) })
		to = lir.R(t0)
	}
	l.move(t1, to)
	l.move(t0, lir.R(reg(v)))
	l.bind()
}

func (l *lowering) putStr(in twam.PutStr) {
	if in.Functor.Arity == 0 {
		l.move(reg(in.To), lir.Const(l.table.Functor(in.Functor)))
		return
	}
	l.write(in.Functor, in.Spine, reg(in.To), false)
}

// getStr reads a structure that is there, and writes one for a variable.
func (l *lowering) getStr(in twam.GetStr) {
	functor := lir.Const(l.table.Functor(in.Functor))
	switch {
	case in.Functor.Arity == 0:
		l.unifyWith(reg(in.From), functor, true)
		return
	case in.Fresh:
		l.move(t0, lir.R(reg(in.From)))
		l.write(in.Functor, in.Spine, t1, false)
		l.bind()
		return
	}
	tag, fields := layout(in.Functor)
	bound, unbound, done := l.NewLabel(), l.NewLabel(), l.NewLabel()
	// Where the first argument is indexed, the others are most often outputs, so writing comes first.
	l.move(t0, lir.R(reg(in.From)))
	l.test(lir.AnyBits, t0, store.TagMask, bound)
	l.Emit(lir.Load{To: t1, Base: t0})
	l.branch(lir.NotEqual, lir.R(t1), lir.R(t0), l.later(func() { l.follow(unbound, bound) }))
	l.mark(unbound)
	l.write(in.Functor, in.Spine, t1, true)
	l.bind()
	l.mark(done)
	l.later(func() {
		l.mark(bound)
		l.add(t2, t0, -tag)
		l.test(lir.AnyBits, t2, compoundBits, l.failure)
		if l.binary(lir.And, t2, lir.R(t2), lir.Const(^store.TagMask)); fields > 0 {
			l.Emit(lir.Load{To: t1, Base: t2})
			l.branch(lir.NotEqual, lir.R(t1), functor, l.failure)
		}
		l.read(in.Spine, fields)
		l.jump(done)
	})
}

// read runs a spine on the arguments at an offset from t2.
func (l *lowering) read(spine []twam.Element, offset int32) {
	unifies := func(e twam.Element) bool { return e.Kind != twam.UnifyVar && e.Kind != twam.UnifyVoid }
	if slices.ContainsFunc(spine, unifies) {
		l.move(regSpine, lir.R(t2))
	}
	for i, e := range spine {
		argument := lir.Load{To: t0, Base: t2, Offset: offset + int32(i*word)}
		switch e.Kind {
		case twam.UnifyVar:
			argument.To = reg(e.Reg)
			l.Emit(argument)
		case twam.UnifyConst:
			l.Emit(argument)
			l.unifyWith(t0, l.constant(e.Term, t1), true)
		case twam.UnifyVal, twam.UnifyGround:
			l.Emit(argument)
			l.unifyWith(t0, lir.R(reg(e.Reg)), e.Kind == twam.UnifyGround)
		}
		if unifies(e) && i+1 < len(spine) {
			l.move(t2, lir.R(regSpine))
		}
	}
}

// write runs a spine to build a term. If it is for the variable in t0, that must not occur in it.
func (l *lowering) write(f lf.Functor, spine []twam.Element, to lir.Reg, forVariable bool) {
	tag, offset := layout(f)
	if offset > 0 {
		l.Emit(lir.Store{Base: regH, From: lir.Const(l.table.Functor(f))})
	}
	for _, e := range spine {
		value := lir.R(reg(e.Reg))
		switch {
		case e.Kind == twam.UnifyVoid:
			value = lir.R(t1)
			fallthrough
		case e.Kind == twam.UnifyVar:
			l.add(value.Reg, regH, int64(offset))
		case e.Kind == twam.UnifyConst:
			value = l.constant(e.Term, t1)
		case e.Kind == twam.UnifyVal && forVariable:
			l.move(t1, value)
			value = lir.R(t1)
			l.rarely(lir.NoBits, value, lir.Const(store.GroundBit), func(lir.Label) {
				l.Emit(lir.Call{Target: l.occursInSpine})
				l.branch(lir.NotEqual, lir.R(t2), lir.Const(0), l.failure)
			})
		}
		l.Emit(lir.Store{Base: regH, Offset: offset, From: value})
		offset += word
	}
	l.add(to, regH, tag)
	l.allocate(int(offset / word))
}

// bind binds the variable in t0 to t1.
func (l *lowering) bind() {
	done := l.NewLabel()
	l.Emit(lir.Store{Base: t0, From: lir.R(t1)})
	trail := func() {
		l.move(t1, lir.R(regTR))
		l.Emit(lir.Store{Base: t1, From: lir.R(t0)})
		l.add(regTR, t1, word)
	}
	if l.armed {
		l.branch(lir.AboveEqual, lir.R(t0), lir.R(regHB), done)
		trail()
	} else {
		l.rarely(lir.Below, lir.R(t0), lir.R(regHB), func(lir.Label) { trail() })
	}
	l.mark(done)
}

// newBlock makes a tuple or a closure.
func (l *lowering) newBlock(to twam.Reg, items []lir.Reg) {
	l.Emit(lir.Store{Base: regH, From: lir.Const(store.Int(int64(len(items))))})
	for i, item := range items {
		l.Emit(lir.Store{Base: regH, Offset: int32(word * (i + 1)), From: lir.R(item)})
	}
	l.add(reg(to), regH, store.TagBlock)
	l.allocate(1 + len(items))
}
