package twamvm

import (
	"slices"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

func (l *lowering) target(label string) lir.Label {
	if local := l.locals[label]; local != nil {
		return local.Label
	}
	return l.procedures[label]
}

// closureCode is the offset of a closure's code from the word that points to it.
const closureCode = word - store.TagBlock

// jumpTo enters a closure with the closure in t0.
func (l *lowering) jumpTo(target twam.Operand) {
	if l.owners.entersLibrary(l.procedure, target) {
		l.move(regCall, lir.Const(int64(len(l.calls))))
		l.calls = append(l.calls, l.site)
	}
	if target.Label != "" {
		l.jump(l.target(target.Label))
		return
	}
	l.move(t0, lir.R(reg(target.Reg)))
	l.Emit(lir.Load{To: t1, Base: t0, Offset: closureCode}, lir.JumpTo{Target: t1})
}

func (l *lowering) close(in twam.Close) {
	code := l.later(func() {
		l.restore(in.Saved, t0, closureCode+word)
		if l.locals[in.Target.Label] != nil {
			l.safePoint(each(in.Saved, func(s twam.Saved) twam.Reg { return s.To }))
		}
		l.jump(l.target(in.Target.Label))
	})
	l.Emit(lir.Address{To: t0, Target: code})
	l.newBlock(in.To, slices.Insert(each(in.Saved, func(s twam.Saved) lir.Reg { return reg(s.From) }), 0, t0))
}

func (l *lowering) restore(saved []twam.Saved, base lir.Reg, offset int32) {
	for i, s := range saved {
		l.Emit(lir.Load{To: reg(s.To), Base: base, Offset: offset + int32(i*word)})
	}
}

// pushChoice makes a choice point whose H and TR are in the given registers.
func (l *lowering) pushChoice(saved []twam.Saved, target lir.Label, h, tr lir.Reg) {
	size := int32(store.FrameBytes + word*len(saved))
	code := l.later(func() {
		l.restore(saved, lir.SP, store.FrameBytes)
		l.Emit(lir.AdjustStack{Bytes: size}, lir.Load{To: regHB, Base: lir.SP, Offset: store.FrameH})
		l.jump(target)
	})
	l.Emit(lir.AdjustStack{Bytes: -size}, lir.Address{To: t0, Target: code},
		lir.Store{Base: lir.SP, Offset: store.FrameCode, From: lir.R(t0)},
		lir.Store{Base: lir.SP, Offset: store.FrameH, From: lir.R(h)},
		lir.Store{Base: lir.SP, Offset: store.FrameTR, From: lir.R(tr)},
		lir.Store{Base: lir.SP, Offset: store.FrameSize, From: lir.Const(int64(size))})
	for i, s := range saved {
		l.Emit(lir.Store{Base: lir.SP, Offset: int32(store.FrameBytes + i*word), From: lir.R(reg(s.From))})
	}
	if l.move(regHB, lir.R(h)); tr == regTryTR {
		l.move(regTryTR, lir.Const(0))
	}
	l.rarely(lir.Below, lir.R(lir.SP), lir.R(regChoiceLimit), func(lir.Label) {
		l.callGo(func(m *nativeMachine) error { return m.store.GrowChoices() })
	})
}

// arm comes before an instruction that may bind. Until the first of those, a try has nothing to undo, and
// failing is a jump. From there on every binding is trailed, as it would be under a choice point.
func (l *lowering) arm() {
	if l.try == nil || l.armed {
		return
	}
	l.move(regHB, lir.R(regH))
	l.move(regTryTR, lir.R(regTR))
	alternative := l.failure
	l.armed, l.failure = true, l.later(func() {
		l.Emit(lir.Call{Target: l.undoTry})
		l.jump(alternative)
	})
}

func (l *lowering) endTry(keep bool) {
	saved := each(l.try.Saved, func(r twam.Reg) twam.Saved { return twam.Saved{From: r, To: r} })
	switch {
	case keep && l.armed:
		l.pushChoice(saved, l.target(l.try.Label), regHB, regTryTR)
	case keep:
		l.pushChoice(saved, l.target(l.try.Label), regH, regTR)
	case l.armed:
		l.Emit(lir.Load{To: regHB, Base: lir.SP, Offset: store.FrameH})
		l.move(regTryTR, lir.Const(0))
	}
	l.try, l.failure, l.armed = nil, l.backtrack, false
}

// cut removes whole frames. No level is above the bottom one.
func (l *lowering) cut(in twam.Cut) {
	l.add(t0, reg(in.Level), -store.TagBlock)
	l.move(t2, lir.R(lir.SP))
	loop, done := l.here(), l.NewLabel()
	l.branch(lir.AboveEqual, lir.R(t2), lir.R(t0), done)
	l.Emit(lir.Load{To: t1, Base: t2, Offset: store.FrameSize})
	l.binary(lir.Add, t2, lir.R(t2), lir.R(t1))
	l.jump(loop)
	l.mark(done)
	l.move(lir.SP, lir.R(t2))
	l.Emit(lir.Load{To: regHB, Base: lir.SP, Offset: store.FrameH})
}

func (l *lowering) noteArms(in twam.Switch) {
	for _, arm := range in.Arms {
		_, l.locals[arm.Label].fields = layout(arm.Functor)
	}
}

// switchOn leaves the register dereferenced, and t2 near the structure for an arm to read.
func (l *lowering) switchOn(in twam.Switch) {
	r, other, bound := reg(in.On), l.NewLabel(), l.NewLabel()
	variable, list := other, lir.Label(0)
	var atomic, structures []lir.Key
	for _, arm := range in.Arms {
		tag, _ := layout(arm.Functor)
		switch target := l.target(arm.Label); {
		case arm.Kind == lf.Variable:
			variable = target
		case arm.Kind == lf.Number:
			atomic = append(atomic, lir.Key{Word: store.Int(arm.Int), Target: target})
		case arm.Functor.Arity == 0:
			atomic = append(atomic, lir.Key{Word: l.table.Functor(arm.Functor), Target: target})
		case tag == store.TagList:
			list = target
		default:
			structures = append(structures, lir.Key{Word: l.table.Functor(arm.Functor), Target: target})
		}
	}
	l.test(lir.NoBits, r, store.TagMask, l.later(func() {
		found := l.NewLabel()
		l.move(t0, lir.R(r))
		l.follow(variable, found)
		l.mark(found)
		l.move(r, lir.R(t0))
		l.jump(bound)
	}))
	if l.mark(bound); list != 0 {
		l.add(t2, r, -store.TagList)
		l.test(lir.NoBits, t2, compoundBits, list)
	}
	if structures != nil {
		notStructure := l.NewLabel()
		l.functorWord(r, notStructure)
		l.Search(t1, structures, other)
		l.mark(notStructure)
	}
	l.Search(r, atomic, other)
	l.mark(other)
}
