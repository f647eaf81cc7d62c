package erase

import (
	"slices"

	"github.com/certc/certc/ir/stal"
)

// The registers of the erased code. A function is given its argument and its closure's tuple, with the
// return address on the stack, and gives its result in the accumulator.
const (
	accumulator stal.Reg = iota + 1
	tupleReg
	firstScratch
	secondScratch
	firstItem // and up, while a tuple is made
)

// value is a word of the machine. If its code is known, place has only the tuple of the closure, which is
// made when it must be.
type value struct {
	*place
	code string
}

// place is a constant, a slot in a function's frame, the accumulator, or the tuple of a recursive group as
// its own functions see it. A slot is written once on each path.
type place struct {
	constant *stal.Operand
	owner    *function
	slot     int
	tupleOf  *group
}

// group is the functions of one fn or rfn, with the places of other functions that they use.
type group struct {
	captured []*place
	indexes  map[*place]int
}

// function is one whose code is being written.
type function struct {
	*stal.Procedure
	group *group
	block *stal.Block
	held  *place // what the accumulator has that is not yet in a slot
	slots int    // that are taken on this path
	size  int
}

// tupleSlot has the closure's tuple.
const tupleSlot = 0

func register(r stal.Reg) *stal.Operand { return &stal.Operand{Reg: r} }
func label(name string) *stal.Operand   { return &stal.Operand{Kind: stal.Label, Name: name} }
func number(n int64) *stal.Operand      { return &stal.Operand{Kind: stal.Integer, Int: n} }
func inFrame(slot int) stal.Address     { return stal.Address{Base: stal.SP, Index: slot} }

func (l *lowering) newSlot() int {
	l.slots++
	l.size = max(l.size, l.slots)
	return l.slots - 1
}

// release comes before the accumulator is overwritten.
func (l *lowering) release() {
	if l.held != nil {
		l.held.slot = l.newSlot()
		l.emit(stal.Store{OnStack: true, To: inFrame(l.held.slot), From: register(accumulator)})
		l.held = nil
	}
}

// consume is for a value that has been taken off the stack for good. One in the accumulator is nowhere else.
func (l *lowering) consume(values ...value) {
	if slices.ContainsFunc(values, func(v value) bool { return v.place == l.held }) {
		l.held = nil
	}
	l.release()
}

// result returns the value that has just been put in the accumulator.
func (l *lowering) result() value {
	l.held = &place{owner: l.function}
	return value{place: l.held}
}

// read returns a place as an operand, using a register if it must.
func (l *lowering) read(p *place, r stal.Reg) *stal.Operand {
	switch {
	case p.constant != nil:
		return p.constant
	case p == l.held:
		return register(accumulator)
	case p.owner == l.function:
		l.emit(stal.Load{OnStack: true, To: r, From: inFrame(p.slot)})
		return register(r)
	}
	if l.emit(stal.Load{OnStack: true, To: r, From: inFrame(tupleSlot)}); p.tupleOf != l.group {
		if _, has := l.group.indexes[p]; !has {
			l.group.indexes[p], l.group.captured = len(l.group.captured), append(l.group.captured, p)
		}
		l.emit(stal.Load{To: r, From: stal.Address{Base: r, Index: l.group.indexes[p]}})
	}
	return register(r)
}

func (l *lowering) operand(v value, r stal.Reg) *stal.Operand {
	if v.code == "" {
		return l.read(v.place, r)
	}
	l.emit(stal.Malloc{To: r, Items: []*stal.Operand{label(v.code), l.read(v.place, r)}})
	return register(r)
}

// inRegister returns the register that has an operand, which is r if it was a constant.
func (l *lowering) inRegister(o *stal.Operand, r stal.Reg) stal.Reg {
	if o.Kind == stal.Register {
		return o.Reg
	}
	l.emit(stal.Mov{To: r, From: o})
	return r
}

func (l *lowering) put(r stal.Reg, o *stal.Operand) {
	if o.Kind != stal.Register || o.Reg != r {
		l.emit(stal.Mov{To: r, From: o})
	}
}

// tuple makes one in the accumulator. A large one is filled word by word, for want of registers.
func (l *lowering) tuple(items []value) value {
	const mostAtOnce = 64
	operands := slices.Repeat([]*stal.Operand{number(0)}, len(items))
	for i, v := range items[:min(len(items), mostAtOnce)] {
		operands[i] = l.operand(v, firstItem+stal.Reg(i))
	}
	l.emit(stal.Malloc{To: firstScratch, Items: operands})
	for i := mostAtOnce; i < len(items); i++ {
		l.emit(stal.Store{To: stal.Address{Base: firstScratch, Index: i}, From: l.operand(items[i], secondScratch)})
	}
	l.consume(items...)
	l.put(accumulator, register(firstScratch))
	return l.result()
}

// pile is the stack or the environment, with a log by which an arm of a cond can be undone.
type pile struct {
	items []value
	log   []value // what was popped, or the zero value for a push
}

func (p *pile) push(values ...value) {
	for _, v := range values {
		p.items, p.log = append(p.items, v), append(p.log, value{})
	}
}

func (p *pile) pop() value {
	v := p.items[len(p.items)-1]
	p.items, p.log = p.items[:len(p.items)-1], append(p.log, v)
	return v
}

// change is what some code did to a pile: it kept so many items, and put others on them.
type change struct {
	kept  int
	added []value
}

func (p *pile) undo(mark int) change {
	kept, length := len(p.items), len(p.items)
	for _, v := range slices.Backward(p.log[mark:]) {
		if length++; v.place == nil {
			length -= 2
		}
		kept = min(kept, length)
	}
	c := change{kept, slices.Clone(p.items[kept:])}
	for _, v := range slices.Backward(p.log[mark:]) {
		if v.place == nil {
			p.items = p.items[:len(p.items)-1]
		} else {
			p.items = append(p.items, v)
		}
	}
	p.log = p.log[:mark]
	return c
}

// above returns what a pile has above a height once a change is made.
func (p *pile) above(height int, c change) []value {
	return slices.Concat(p.items[height:c.kept], c.added)
}

func (p *pile) replace(height int, values []value) {
	for len(p.items) > height {
		p.pop()
	}
	p.push(values...)
}
