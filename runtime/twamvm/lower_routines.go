package twamvm

import (
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// routines are the code that every program shares. They may change t0, t1 and t2.
type routines struct {
	backtrack, exhausted lir.Label
	unmark               lir.Label // the code of the choice point of a catch
	undoTry              lir.Label // fails a try that has begun to trail
	deref                lir.Label // of t0, keeping t2
	// unify is of t0 and t1, and leaves 0 in t0 if it fails. unifyGround knows t1 to be ground.
	unify, unifyGround lir.Label
	// occurs leaves 0 in t2 unless the variable in t0, which it keeps, is in t1. It leaves in t1 the
	// word to bind to. Code outside unify calls occursInSpine.
	occurs, occursInSpine lir.Label
}

// The routines' own registers.
const (
	// regReturn is SP on entering the outermost routine, so B is the next word up.
	regReturn = firstRoutineReg + iota
	regFirst
	regSecond
	regBudget
	regCount
	regOccursSP
	regOccursTerm
	regOccursBudget
	regOccursOpen // a variable has been seen
)

// The routines keep what is left to do on the stack, and give up after so many cells. Go then starts
// again, with the marks and tables that large or shared terms need. A structure whose functor word does
// not hold its arity is over either budget.
const (
	unifyBudget  = 200
	occursBudget = 48
	// routineBytes bounds the stack that they use.
	routineBytes = word * (2*unifyBudget + occursBudget + 16)
)

func (l *lowering) defineRoutines() {
	for _, label := range []*lir.Label{&l.backtrack, &l.exhausted, &l.unmark, &l.undoTry, &l.deref, &l.unify, &l.unifyGround, &l.occurs, &l.occursInSpine} {
		*label = l.NewLabel()
	}
	l.Emit(lir.Mark{Label: l.backtrack, Name: "backtrack", Align: true}, lir.Poll{}, lir.Load{To: t1, Base: lir.SP, Offset: store.FrameTR})
	l.untrail()
	l.Emit(lir.Load{To: regH, Base: lir.SP, Offset: store.FrameH}, lir.Load{To: t0, Base: lir.SP, Offset: store.FrameCode}, lir.JumpTo{Target: t0})

	l.Emit(lir.Mark{Label: l.exhausted, Name: "exhausted"})
	l.callGo((*nativeMachine).exhaust)
	l.jump(l.exhausted)

	l.Emit(lir.Mark{Label: l.unmark, Name: "unmark"}, lir.AdjustStack{Bytes: store.MarkBytes})
	l.jump(l.backtrack)

	l.Emit(lir.Mark{Label: l.undoTry, Name: "undo_try"}, lir.Move{To: t1, From: lir.R(regTryTR)})
	l.untrail()
	l.move(regH, lir.R(regHB))
	l.move(regTryTR, lir.Const(0))
	l.Emit(lir.Load{To: regHB, Base: lir.SP, Offset: word + store.FrameH}, lir.Return{})

	done := l.NewLabel()
	l.Emit(lir.Mark{Label: l.deref, Name: "deref"})
	l.derefLoop(t0, t1, done, done)
	l.Emit(lir.Mark{Label: done}, lir.Return{})

	l.defineUnify()
	l.defineOccurs()
	l.emitCold()
}

// untrail undoes the trail down to t1. It uses H, which its callers set afterwards.
func (l *lowering) untrail() {
	done := l.NewLabel()
	l.move(t2, lir.R(regTR))
	l.branch(lir.Equal, lir.R(t2), lir.R(t1), done)
	loop, next := l.here(), l.NewLabel()
	l.add(t2, t2, -word)
	l.Emit(lir.Load{To: t0, Base: t2})
	l.test(lir.AnyBits, t0, store.MarkEntry, l.later(func() {
		l.Emit(lir.Load{To: regH, Base: t0, Offset: -store.MarkEntry})
		l.binary(lir.And, regH, lir.R(regH), lir.Const(^store.GroundBit))
		l.Emit(lir.Store{Base: t0, Offset: -store.MarkEntry, From: lir.R(regH)})
		l.jump(next)
	}))
	l.Emit(lir.Store{Base: t0, From: lir.R(t0)}, lir.Mark{Label: next})
	l.branch(lir.NotEqual, lir.R(t2), lir.R(t1), loop)
	l.move(regTR, lir.R(t1))
	l.mark(done)
}

// derefLoop dereferences a register in place. A chain may be long, so it polls.
func (l *lowering) derefLoop(r, scratch lir.Reg, unbound, bound lir.Label) {
	loop := l.here()
	l.test(lir.AnyBits, r, store.TagMask, bound)
	l.Emit(lir.Load{To: scratch, Base: r})
	l.branch(lir.Equal, lir.R(scratch), lir.R(r), unbound)
	l.Emit(lir.Move{To: r, From: lir.R(scratch)}, lir.Poll{})
	l.jump(loop)
}

func (l *lowering) pushFrom(base lir.Reg, offset int32) {
	l.Emit(lir.AdjustStack{Bytes: -word}, lir.Load{To: t2, Base: base, Offset: offset}, lir.Store{Base: lir.SP, From: lir.R(t2)})
}

func (l *lowering) pop(r lir.Reg) {
	l.Emit(lir.Load{To: r, Base: lir.SP}, lir.AdjustStack{Bytes: word})
}

// eachArgument is for a functor word in t2. It spends the arity, and then repeats some code that often.
func (l *lowering) eachArgument(budget lir.Reg, spent lir.Label, body func()) {
	l.binary(lir.ShiftRight, t2, lir.R(t2), lir.Const(store.TagBits))
	l.binary(lir.And, t2, lir.R(t2), lir.Const(0xff))
	l.spend(budget, lir.R(t2), spent)
	l.move(regCount, lir.R(t2))
	loop := l.here()
	body()
	l.add(regCount, regCount, -1)
	l.branch(lir.NotEqual, lir.R(regCount), lir.Const(0), loop)
}

func (l *lowering) spend(budget lir.Reg, cells lir.Operand, spent lir.Label) {
	l.binary(lir.Sub, budget, lir.R(budget), cells)
	l.branch(lir.Less, lir.R(budget), lir.Const(0), spent)
}

// structureBit tells a structure from a list.
const structureBit = store.TagStructure ^ store.TagList

func (l *lowering) defineUnify() {
	var groundVariable, groundTerm, firstBound, bothBound, firstUnbound, secondUnbound, bothUnbound, check, bind, structure, next, fail, spent lir.Label
	for _, label := range []*lir.Label{&groundVariable, &groundTerm, &firstBound, &bothBound, &firstUnbound, &secondUnbound, &bothUnbound, &check, &bind, &structure, &next, &fail, &spent} {
		*label = l.NewLabel()
	}
	swap := func() {
		l.Emit(lir.Move{To: t2, From: lir.R(t0)}, lir.Move{To: t0, From: lir.R(t1)}, lir.Move{To: t1, From: lir.R(t2)})
	}

	// t0 is left as it is on success, and no term is the word 0.
	l.Emit(lir.Mark{Label: l.unifyGround, Name: "unify_ground", Align: true})
	l.derefLoop(t0, t2, groundVariable, groundTerm)
	l.mark(groundVariable)
	l.bind()
	l.Emit(lir.Return{}, lir.Mark{Label: groundTerm})

	l.Emit(lir.Mark{Label: l.unify, Name: "unify"}, lir.Move{To: regReturn, From: lir.R(lir.SP)},
		lir.Move{To: regFirst, From: lir.R(t0)}, lir.Move{To: regSecond, From: lir.R(t1)}, lir.Move{To: regBudget, From: lir.Const(unifyBudget)})
	pair := l.here()
	l.derefLoop(t0, t2, firstUnbound, firstBound)
	l.mark(firstUnbound)
	l.derefLoop(t1, t2, bothUnbound, check)
	l.mark(bothUnbound)
	l.branch(lir.Equal, lir.R(t0), lir.R(t1), next)
	l.branch(lir.AboveEqual, lir.R(t0), lir.R(t1), bind)
	swap()
	l.jump(bind)

	l.mark(firstBound)
	l.derefLoop(t1, t2, secondUnbound, bothBound)
	l.mark(secondUnbound)
	swap()
	l.mark(check)
	l.test(lir.AnyBits, t1, store.GroundBit, bind)
	l.Emit(lir.Call{Target: l.occurs})
	l.branch(lir.NotEqual, lir.R(t2), lir.Const(0), fail)
	l.mark(bind)
	l.bind()
	l.mark(next)
	more := l.NewLabel()
	l.branch(lir.NotEqual, lir.R(lir.SP), lir.R(regReturn), more)
	l.Emit(lir.Move{To: t0, From: lir.Const(1)}, lir.Return{}, lir.Mark{Label: more})
	l.pop(t1)
	l.pop(t0)
	l.jump(pair)

	l.mark(bothBound)
	l.binary(lir.Xor, t2, lir.R(t0), lir.R(t1))
	l.test(lir.NoBits, t2, ^store.GroundBit, next)
	l.test(lir.AnyBits, t2, compoundBits, fail)
	l.test(lir.NoBits, t0, store.TagList, fail)
	l.binary(lir.And, t1, lir.R(t1), lir.Const(^store.TagMask))
	l.test(lir.AnyBits, t0, structureBit, structure)
	l.binary(lir.And, t0, lir.R(t0), lir.Const(^store.TagMask))
	l.spend(regBudget, lir.Const(2), spent)
	l.pushFrom(t0, word)
	l.pushFrom(t1, word)
	l.Emit(lir.Load{To: t0, Base: t0}, lir.Load{To: t1, Base: t1})
	l.jump(pair)

	l.mark(structure)
	l.binary(lir.And, t0, lir.R(t0), lir.Const(^store.TagMask))
	l.Emit(lir.Load{To: regCount, Base: t1}, lir.Load{To: t2, Base: t0})
	l.branch(lir.NotEqual, lir.R(t2), lir.R(regCount), fail)
	l.eachArgument(regBudget, spent, func() {
		for _, r := range []lir.Reg{t0, t1} {
			l.add(r, r, word)
			l.pushFrom(r, 0)
		}
	})
	l.jump(next)

	l.Emit(lir.Mark{Label: fail}, lir.Move{To: lir.SP, From: lir.R(regReturn)}, lir.Move{To: t0, From: lir.Const(0)}, lir.Return{})
	l.Emit(lir.Mark{Label: spent}, lir.Move{To: lir.SP, From: lir.R(regReturn)})
	l.callGoInRoutine(func(m *nativeMachine) error { return m.verdict(m.store.Unify(m.Get(regFirst), m.Get(regSecond))) })
	l.Emit(lir.Return{})
}

func (l *lowering) defineOccurs() {
	var variable, compound, start, structure, next, found, spent, absent, bound, unbound lir.Label
	for _, label := range []*lir.Label{&variable, &compound, &start, &structure, &next, &found, &spent, &absent, &bound, &unbound} {
		*label = l.NewLabel()
	}
	l.Emit(lir.Mark{Label: l.occursInSpine, Name: "occurs_in_spine", Align: true})
	l.derefLoop(t1, t2, unbound, bound)
	l.mark(unbound)
	l.Emit(lir.Compare{Cond: lir.Equal, To: t2, A: lir.R(t0), B: lir.R(t1)}, lir.Return{}, lir.Mark{Label: bound})
	l.test(lir.AnyBits, t1, store.GroundBit, absent)
	l.move(regReturn, lir.R(lir.SP))

	l.Emit(lir.Mark{Label: l.occurs, Name: "occurs"}, lir.Move{To: regOccursSP, From: lir.R(lir.SP)}, lir.Move{To: regOccursTerm, From: lir.R(t1)},
		lir.Move{To: regOccursBudget, From: lir.Const(occursBudget)}, lir.Move{To: regOccursOpen, From: lir.Const(0)})
	l.mark(start)
	l.derefLoop(t1, t2, variable, compound)
	l.mark(compound)
	l.test(lir.AnyBits, t1, store.GroundBit, next)
	l.test(lir.AnyBits, t1, structureBit, structure)
	l.spend(regOccursBudget, lir.Const(2), spent)
	l.pushFrom(t1, word-store.TagList)
	l.Emit(lir.Load{To: t1, Base: t1, Offset: -store.TagList})
	l.jump(start)

	l.Emit(lir.Mark{Label: structure}, lir.Load{To: t2, Base: t1, Offset: -store.TagStructure})
	l.eachArgument(regOccursBudget, spent, func() {
		l.add(t1, t1, word)
		l.pushFrom(t1, -store.TagStructure)
	})
	l.jump(next)

	l.mark(variable)
	l.branch(lir.Equal, lir.R(t1), lir.R(t0), found)
	l.move(regOccursOpen, lir.Const(1))
	l.mark(next)
	end := l.NewLabel()
	l.branch(lir.Equal, lir.R(lir.SP), lir.R(regOccursSP), end)
	l.pop(t1)
	l.jump(start)

	l.Emit(lir.Mark{Label: end}, lir.Move{To: t1, From: lir.R(regOccursTerm)})
	l.branch(lir.NotEqual, lir.R(regOccursOpen), lir.Const(0), absent)
	l.add(t1, t1, store.GroundBit)
	l.Emit(lir.Mark{Label: absent}, lir.Move{To: t2, From: lir.Const(0)}, lir.Return{})
	l.Emit(lir.Mark{Label: found}, lir.Move{To: lir.SP, From: lir.R(regOccursSP)}, lir.Move{To: t2, From: lir.Const(1)}, lir.Return{})
	l.Emit(lir.Mark{Label: spent}, lir.Move{To: lir.SP, From: lir.R(regOccursSP)})
	l.callGoInRoutine((*nativeMachine).occurs)
	l.Emit(lir.Return{})
}

func (l *lowering) callGoInRoutine(run func(*nativeMachine) error) {
	l.callGo(run)
	l.services[len(l.services)-1].inRoutine = true
}
