package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// allocator makes HBAL of a flow graph in one pass, choosing registers as it goes. When none is
// free, the temp whose next use is furthest off goes to the frame.
type allocator struct {
	emitter
	storage
	conventions map[*linear.Function]*convention
	own         *convention
	live        liveSet // after the operation at hand
	operands    []atom  // of the operation at hand, which keep their places until it is emitted
	code        map[*block]*blockCode
}

// blockCode is a block's instructions, short of the jumps at its end.
type blockCode struct {
	label   string
	context []hbal.Assumption
	lines   []hbal.Line
	test    hbal.Instr // a Branch or Case without its targets
	end     storage
}

func allocate(l *layout, conventions map[*linear.Function]*convention, g *flow) *hbal.Subroutine {
	a := &allocator{
		emitter: newEmitter(l, g.function.Name), conventions: conventions,
		own: conventions[g.function], code: map[*block]*blockCode{},
	}
	for _, b := range g.blocks {
		a.code[b] = &blockCode{}
		switch len(b.predecessors) {
		case 0:
			a.frame = frame{a.own.entryDepth, a.frame.slots.Set(a.own.resultWords, a.returnSlot())}
			a.receive(b.params, a.own.entry, 0)
		case 1:
			a.storage = a.code[b.predecessors[0]].end
			a.leaveCase(b)
		default:
			a.join(b)
		}
		a.lines = nil
		for _, s := range b.steps {
			a.from(s.pos)
			a.live, a.operands = s.liveAfter, s.args
			a.step(s)
		}
		a.exit(b)
		a.code[b].lines, a.code[b].end = a.lines, a.storage
	}
	return &hbal.Subroutine{Name: a.name, Params: a.own.params, Result: a.own.result, Body: a.link(g.blocks), Unfolds: g.unfolds}
}

func (a *allocator) isLive(t *temp) bool { return a.live.Has(t.id) }

func (a *allocator) isOperand(t *temp) bool {
	return slices.ContainsFunc(a.operands, func(o atom) bool { return o.temp == t })
}

func (a *allocator) wanted(t *temp) bool { return a.isLive(t) || a.isOperand(t) }

// receive records where arguments or results arrive. Their positions count from base.
func (a *allocator) receive(temps []*temp, locations []location, base int) {
	for i, t := range temps {
		if l := locations[i]; l.reg != 0 {
			a.regs[l.reg] = t
		} else {
			a.settle(t, base+l.position)
		}
	}
}

// leaveCase forgets a value that a case opened in the frame, unless this arm goes on to unpack it.
func (a *allocator) leaveCase(b *block) {
	if test := b.predecessors[0].exit; test.kind == exitCase && !test.args[0].temp.word && !b.liveIn.Has(test.args[0].temp.id) {
		a.unsettle(test.args[0].temp)
	}
}

func (a *allocator) resize(depth int) {
	if words := depth - a.frame.depth; words > 0 {
		a.emit(hbal.Salloc{Type: a.types.Unset(words)})
	} else if words < 0 {
		a.emit(hbal.Sfree{Type: a.types.Unset(-words)})
		a.vacate(depth, a.frame.depth)
	}
	a.frame.depth, a.deepestFrame = depth, max(a.deepestFrame, depth, a.frame.depth)
}

// home returns the address of a temp that is in the frame.
func (a *allocator) home(t *temp) hbal.Address {
	position, ok := a.homes.Get(t.id)
	if !ok {
		panic("a temp is in no register and not in the frame")
	}
	return a.frame.address(position, t.size)
}

// makeHomes finds the temps room in the frame, which grows at most once.
func (a *allocator) makeHomes(wanted func(*temp) bool, temps ...*temp) {
	depth := a.frame.depth
	for _, t := range temps {
		position := a.room(t.size, wanted)
		a.settle(t, position)
		depth = max(depth, position+t.size)
	}
	a.resize(depth)
}

// spill gives each of these temps, which are in registers, a copy in the frame.
func (a *allocator) spill(wanted func(*temp) bool, temps ...*temp) {
	temps = slices.DeleteFunc(temps, func(t *temp) bool { return a.homes.Has(t.id) })
	a.makeHomes(wanted, temps...)
	for _, t := range temps {
		r := a.registerOf(t)
		if a.emit(hbal.Store{To: a.home(t), From: register(r)}); t.linear {
			a.regs[r] = nil
		}
	}
}

// freeRegister returns a register that holds nothing worth keeping, the hinted one if it can.
func (a *allocator) freeRegister(hint hbal.Reg, keep func(*temp) bool) hbal.Reg {
	isFree := func(r hbal.Reg) bool { return a.regs[r] == nil || !keep(a.regs[r]) }
	if hint != 0 && isFree(hint) {
		return hint
	}
	victim, furthest := hbal.Reg(0), 0
	for r := hbal.Reg(1); r <= lastRegister; r++ {
		if isFree(r) {
			return r
		}
		if next, _ := a.live.Get(a.regs[r].id); !a.isOperand(a.regs[r]) && (victim == 0 || next > furthest) {
			victim, furthest = r, next
		}
	}
	a.spill(a.wanted, a.regs[victim])
	return victim
}

// fetch puts an integer or a one-word temp in a register.
func (a *allocator) fetch(o atom) hbal.Reg {
	if o.temp == nil && o.number == 0 {
		return hbal.R0
	}
	if o.temp == nil {
		r := a.freeRegister(0, a.wanted)
		a.regs[r] = nil
		a.emit(hbal.Move{To: r, From: constant(o.number)})
		return r
	}
	r := a.registerOf(o.temp)
	if r == 0 {
		r = a.freeRegister(o.temp.hint, a.wanted)
		a.emit(hbal.Load{To: r, From: a.home(o.temp)})
		if a.regs[r] = o.temp; o.temp.linear {
			a.unsettle(o.temp)
		}
	}
	return r
}

// fetchPair gives the operands of a comparison or of arithmetic. The second goes first, since
// nothing holds the register of a constant.
func (a *allocator) fetchPair(args []atom) (hbal.Reg, hbal.Operand) {
	second := constant(args[1].number)
	if args[1].temp != nil {
		second = register(a.fetch(args[1]))
	}
	return a.fetch(args[0]), second
}

// define picks the register for a result, which may be that of an operand that dies here.
func (a *allocator) define(t *temp, natural hbal.Reg) hbal.Reg {
	if t.hint != 0 && (a.regs[t.hint] == nil || !a.isLive(a.regs[t.hint])) {
		natural = t.hint
	}
	r := a.freeRegister(natural, a.isLive)
	a.regs[r] = t
	return r
}

// write puts an atom at an address. A linear one is then nowhere else.
func (a *allocator) write(to hbal.Address, o atom) {
	switch t := o.temp; {
	case o.immediate != nil:
		a.emit(hbal.Fold{Type: o.immediate.of.typ, Constructor: o.immediate.name, At: hbal.Place{Address: to}})
	case t == nil:
		a.emit(hbal.Store{To: to, From: constant(o.number)})
	case a.registerOf(t) != 0:
		r := a.registerOf(t)
		if a.emit(hbal.Store{To: to, From: register(r)}); t.linear {
			a.regs[r] = nil
		}
	default:
		position, _ := a.homes.Get(t.id)
		s, _ := a.frame.slots.Get(position)
		if a.emit(hbal.Copy{To: to, From: a.home(t), Type: s.typ}); t.linear {
			a.unsettle(t)
		}
	}
}

func (a *allocator) step(s step) {
	switch s.kind {
	case opArith:
		first, second := a.fetchPair(s.args)
		if s.args[0].temp == nil && first != hbal.R0 {
			a.arith(s.pos, hbal.Arith{To: first, A: first, Op: s.operator, B: second})
			a.regs[first] = s.results[0]
		} else {
			a.arith(s.pos, hbal.Arith{To: a.define(s.results[0], first), A: first, Op: s.operator, B: second})
		}
	case opMove:
		a.move(s.results[0], s.args[0].temp)
	case opCall:
		a.call(s)
	case opLend:
		a.lend(s.args[0].temp, s.results[0], s.results[1])
	case opReclaim:
		a.reclaim(s.args[0].temp, s.results[0])
	case opFill:
		a.fill(s)
	case opExtend:
		a.extend(s)
	case opPack:
		a.pack(s)
	case opUnpack:
		a.unpack(s)
	default:
		a.cellStep(s, a.fetch(s.args[0]))
	}
}

// move renames a temp that dies here, and copies one that does not.
func (a *allocator) move(to, from *temp) {
	position, _ := a.homes.Get(from.id)
	switch {
	case from.word && a.isLive(from):
		r := a.fetch(atom{temp: from})
		a.emit(hbal.Move{To: a.define(to, 0), From: register(r)})
	case from.word:
		a.regs[a.fetch(atom{temp: from})] = to
	case !a.isLive(from):
		a.settle(to, position)
	default:
		a.makeHomes(a.wanted, to)
		a.write(a.home(to), atom{temp: from})
	}
}

func (a *allocator) pack(s step) {
	result, operands := s.results[0], operandSet(s.args)
	a.makeHomes(func(t *temp) bool { return a.isLive(t) || operands[t] > 0 }, result)
	next := a.home(result)
	if s.variant != nil {
		next.Offset += s.variant.offset
	}
	for _, part := range s.args {
		a.write(next, part)
		if next.Offset++; part.temp != nil {
			next.Offset += part.temp.size - 1
		}
	}
	if s.variant != nil {
		a.emit(hbal.Fold{Type: result.typ, Constructor: s.variant.name, At: hbal.Place{Address: a.home(result)}})
	}
}

// unpack needs no code: the fields take over the words where they lie.
func (a *allocator) unpack(s step) {
	whole := s.args[0].temp
	position, _ := a.homes.Get(whole.id)
	a.unsettle(whole)
	position += whole.size - s.offset
	for _, t := range s.results {
		if position -= t.size; a.isLive(t) {
			a.settle(t, position)
		}
	}
}

func (a *allocator) cellStep(s step, cell hbal.Reg) {
	at := hbal.Address{Base: cell, Offset: s.offset}
	switch s.kind {
	case opLoad:
		if result := s.results[0]; result.word {
			a.emit(hbal.Load{To: a.define(result, 0), From: at})
		} else {
			a.makeHomes(a.wanted, result)
			a.emit(hbal.Copy{To: a.home(result), From: at, Type: result.typ})
		}
		return
	case opStore:
		if t := s.args[1].temp; t != nil && t.word {
			a.fetch(s.args[1]) // a copy from the frame would hide where a pointer came from
		}
		a.write(at, s.args[1])
		return
	case opRestore:
		from := a.fetch(s.args[1])
		a.emit(hbal.Restore{To: at, From: from})
		a.regs[from] = nil
		return
	case opUse:
		a.emit(hbal.Use{Cell: cell, Type: a.cellType(s.variant)})
	case opDiscard:
		a.emit(hbal.Discard{Cell: cell})
	case opFold, opRefold:
		if v := s.variant; v.name != "" {
			a.emit(hbal.Fold{Type: v.of.typ, Constructor: v.name, At: inRegister(cell), Again: s.kind == opRefold})
		}
	}
	a.regs[cell] = s.results[0]
}
