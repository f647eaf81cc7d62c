package stalgen

import (
	"slices"

	"github.com/certc/certc/backend/internal/intmap"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// Variables are in r1 to lastRegister, which the native engine keeps in the processor, as it does scratch.
const (
	lastRegister stal.Reg = 9
	scratch      stal.Reg = 10
	// anchor points to the newest handler in STAL, and to the newest frame in TAL.
	anchor stal.Reg = 11
	// firstOverflow and up hold the items of a large tuple while it is made.
	firstOverflow stal.Reg = 12
)

// liveness numbers a function's ops in the order in which they are emitted.
type liveness struct {
	clock    int // the op at hand, or the last
	end      int // the last of the block at hand; what is needed after that has been saved
	times    map[*variable][]int
	ends     map[*op]int
	calls    map[*op]bool // those that are, or have in them, a call or a try
	lastCall int
}

func (l *liveness) number(b *block) {
	for i := range b.lets {
		l.numberOp(&b.lets[i].op)
	}
	l.numberOp(&b.result)
}

func (l *liveness) numberOp(o *op) {
	l.clock++
	start := l.clock
	if o.kind == opCall || o.kind == opApply || o.kind == opTry {
		l.lastCall = start
	}
	for _, a := range o.args {
		l.times[a.variable] = append(l.times[a.variable], l.clock)
	}
	for _, a := range o.arms {
		l.number(a.body)
	}
	if l.ends[o] = l.clock; l.lastCall >= start {
		l.calls[o] = true
	}
}

// nextUse returns the first time from one on at which the block needs a variable, or 0.
func (e *emitter) nextUse(v *variable, from int) int {
	if v == nil {
		return 0
	}
	if i, _ := slices.BinarySearch(e.times[v], from); i < len(e.times[v]) && e.times[v][i] <= e.end {
		return e.times[v][i]
	}
	if slices.Contains(e.convention.implicit(), v) || slices.Contains(e.kept[:], v) {
		return e.end + 1
	}
	return 0
}

// frames is what has been saved. It is never changed, so a copy is a snapshot.
type frames struct {
	places intmap.Map[int] // by a variable's id: in STAL its height on the stack
	height int
	newest *frame // in TAL
}

type registers [lastRegister + 1]*variable

func (r registers) variables() []*variable {
	return slices.DeleteFunc(r[:], func(v *variable) bool { return v == nil })
}

// state is what holds at a point on one path. A variable is in a register, saved, or both.
type state struct {
	regs  registers
	saved frames
}

func (e *emitter) registerOf(v *variable) stal.Reg {
	return stal.Reg(slices.Index(e.regs[1:], v) + 1)
}

// neededFrom returns the variables in registers that are needed from a time on.
func (e *emitter) neededFrom(time int) (needed registers) {
	for r, v := range e.regs {
		if e.nextUse(v, time) != 0 {
			needed[r] = v
		}
	}
	return needed
}

func (e *emitter) saveFrom(time int) { e.convention.save(e.neededFrom(time).variables()...) }

// take gives a variable a register that nothing needs from a time on, or else the one whose next use is furthest off.
func (e *emitter) take(v *variable, time int) stal.Reg {
	victim, furthest := stal.Reg(0), 0
	for r := stal.Reg(1); r <= lastRegister; r++ {
		switch next := e.nextUse(e.regs[r], time); {
		case r == e.pinned:
		case next == 0:
			e.regs[r] = v
			return r
		case next > furthest:
			victim, furthest = r, next
		}
	}
	e.convention.save(e.regs[victim])
	e.regs[victim] = v
	return victim
}

// define returns the register for the result of the op at hand, whose operands have been read.
func (e *emitter) define(v *variable) stal.Reg { return e.take(v, e.clock+1) }

func register(r stal.Reg) *stal.Operand { return &stal.Operand{Reg: r} }
func integer(n int64) *stal.Operand     { return &stal.Operand{Kind: stal.Integer, Int: n} }
func label(name string) *stal.Operand   { return &stal.Operand{Kind: stal.Label, Name: name} }

// operand returns an atom of the op at hand as a constant, or in a register of its own.
func (e *emitter) operand(a atom) *stal.Operand {
	switch {
	case a.text != nil:
		return &stal.Operand{Kind: stal.Text, Name: *a.text}
	case a.variable == nil:
		return integer(a.number)
	case e.registerOf(a.variable) == 0:
		e.convention.load(e.take(a.variable, e.clock), a.variable)
	}
	return register(e.registerOf(a.variable))
}

// pair returns two operands, the first in a register.
func (e *emitter) pair(a, b atom) (stal.Reg, *stal.Operand) {
	first, second := e.operand(a), e.operand(b)
	if first.Kind != stal.Register {
		e.emit(stal.Mov{To: scratch, From: first})
		return scratch, second
	}
	return first.Reg, second
}

// items returns the operands for a tuple.
func (e *emitter) items(atoms []atom) []*stal.Operand {
	const few = 4
	next := firstOverflow
	return each(atoms, func(a atom) *stal.Operand {
		if len(atoms) <= few || a.variable == nil || e.registerOf(a.variable) != 0 {
			return e.operand(a)
		}
		r := e.overflow(&next)
		e.held++
		e.convention.load(r, a.variable)
		return register(r)
	})
}

func (e *emitter) overflow(next *stal.Reg) stal.Reg {
	if *next++; *next > stal.MaxRegister {
		panic(diag.Reject(e.source.Errorf(e.pos, "this needs more than %d values at once; split it", stal.MaxRegister-firstOverflow)))
	}
	return *next - 1
}

// put sets a register, and changes no other.
func (e *emitter) put(r stal.Reg, a atom) {
	switch from := e.registerOf(a.variable); {
	case a.variable != nil && from == 0:
		e.convention.load(r, a.variable)
	case a.variable == nil || from != r:
		e.emit(stal.Mov{To: r, From: e.operand(a)})
	}
}

// pass puts atoms in r1 and up, all at once.
func (e *emitter) pass(args []atom) {
	var from [lastRegister + 1]stal.Reg // of each register that is still to be filled from another
	for i, a := range args {
		if r := e.registerOf(a.variable); a.variable != nil && r != stal.Reg(i+1) {
			from[i+1] = r
		}
	}
	for {
		to := stal.Reg(0)
		for r, source := range from {
			if source != 0 && (to == 0 || !slices.Contains(from[:], stal.Reg(r))) {
				to = stal.Reg(r)
			}
		}
		if to == 0 {
			break
		}
		if reader := slices.Index(from[:], to); reader >= 0 { // only cycles are left
			e.emit(stal.Mov{To: scratch, From: register(to)})
			from[reader] = scratch
		}
		e.emit(stal.Mov{To: to, From: register(from[to])})
		from[to] = 0
	}
	for i, a := range args {
		if !a.absent && (a.variable == nil || e.registerOf(a.variable) == 0) {
			e.put(stal.Reg(i+1), a)
		}
	}
}
