package stalvm

import (
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/internal/collect"
	"github.com/certc/certc/runtime/internal/lir"
)

// mostUnchecked is how many words may be pushed, and used, before the stack's limit is tested.
const mostUnchecked = lir.StackSlack/wordSize - 4

// resize pushes words, or pops them. It leaves them as they are: see nativeMachine.collect.
func (l *lowering) resize(words int) {
	l.Emit(lir.AdjustStack{Bytes: int32(-wordSize * words)})
	if l.progress = (progress{max(l.grown+words, 0), l.pushed + words}); l.grown > mostUnchecked {
		l.checkStack()
	}
}

// leaveFor comes before control may go to a target. A local label further down is told how things stand.
// Any other code starts within a word of the stack's limit.
func (l *lowering) leaveFor(target *stal.Operand) {
	if target = target.Erased(); target.Kind == stal.Label && l.locals[target.Name] != 0 && !l.placed[target.Name] {
		before := l.arrivals[target.Name]
		l.arrivals[target.Name] = progress{max(before.grown, l.grown), max(before.pushed, l.pushed)}
	} else {
		l.checkStack()
	}
}

func (l *lowering) checkStack() {
	if l.grown > 0 {
		back := l.NewLabel()
		more := l.later(l.service((*nativeMachine).growStack), lir.Jump{Target: back})
		l.Emit(lir.Branch{Cond: lir.Below, A: lir.R(lir.SP), B: lir.R(regStackLimit), Target: more}, lir.Mark{Label: back})
		l.grown = 0
	}
}

// isPolled reports whether a jump needs no poll of its own: it goes down, or to a procedure, which has one.
func (l *lowering) isPolled(target *stal.Operand) bool {
	return l.codeLabel(target) != 0 && !l.placed[target.Erased().Name]
}

func (l *lowering) jump(target *stal.Operand) {
	if !l.isPolled(target) {
		l.Emit(lir.Poll{})
	}
	if label := l.codeLabel(target); label != 0 {
		l.Emit(lir.Jump{Target: label})
	} else {
		l.Emit(lir.JumpTo{Target: l.reg(target.Erased().Reg)})
	}
}

// call pushes the address of a jump to the label, which is as good as the label's own.
func (l *lowering) call(target, back *stal.Operand) {
	l.progress = progress{l.grown + 1, l.pushed + 1}
	l.checkStack()
	if l.leaveFor(target); !l.isPolled(target) {
		l.Emit(lir.Poll{})
	}
	if label := l.codeLabel(target); label != 0 {
		l.Emit(lir.Call{Target: label})
	} else {
		l.Emit(lir.CallTo{Target: l.reg(target.Erased().Reg)})
	}
	l.jump(back)
}

// towards returns a label that leads to a target, through a poll if that needs one.
func (l *lowering) towards(target *stal.Operand) lir.Label {
	switch label := l.codeLabel(target); {
	case l.isPolled(target):
		return label
	case label != 0:
		return l.later(lir.Poll{}, lir.Jump{Target: label})
	}
	return l.later(lir.Poll{}, lir.JumpTo{Target: l.reg(target.Erased().Reg)})
}

func (l *lowering) branch(in stal.Branch) {
	l.leaveFor(in.Target)
	l.Emit(lir.Branch{Cond: conditions[in.Op[1:]], A: lir.R(l.reg(in.A)), B: l.operand(in.B, temporary), Target: l.towards(in.Target)})
}

// caseOf tells an object from a constructor without fields by its lowest bit.
func (l *lowering) caseOf(in stal.Case) {
	r, other, cells := l.reg(in.On), l.NewLabel(), 0
	var immediates, objects []lir.Key
	for _, arm := range in.Arms {
		label := &stal.Operand{Kind: stal.Label, Name: arm.Label}
		l.leaveFor(label)
		target := l.towards(label)
		if k := l.constructors[arm.Constructor]; k.Fields == nil {
			immediates = append(immediates, lir.Key{Word: tagged(k.tag), Target: target})
		} else {
			objects, cells = append(objects, lir.Key{Word: collect.Header(k.tag, len(k.Fields)), Target: target}), k.cells
		}
	}
	isObject := lir.Branch{Cond: lir.NoBits, A: lir.R(r), B: lir.Const(1), Target: l.NewLabel()}
	if cells == 1 {
		isObject.Target = objects[0].Target
	}
	if cells > 0 {
		l.Emit(isObject)
	}
	if l.Search(r, immediates, other); cells > 1 {
		l.Emit(lir.Mark{Label: isObject.Target}, lir.Load{To: temporary, Base: r, Offset: -wordSize})
		l.Search(temporary, objects, other)
	}
	l.Emit(lir.Mark{Label: other})
}
