package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
)

// transfer is one of several moves that must all seem to happen at once.
type transfer struct {
	from atom
	to   location
}

func transfers(atoms []atom, locations []location, base int) []transfer {
	moves := make([]transfer, len(atoms))
	for i, l := range locations {
		l.position += base
		moves[i] = transfer{atoms[i], l}
	}
	return moves
}

// operandSet counts the times that each temp is among the atoms.
func operandSet(atoms []atom) map[*temp]int {
	counts := make(map[*temp]int, len(atoms))
	for _, a := range atoms {
		counts[a.temp]++
	}
	return counts
}

// arrange makes the moves and leaves the frame at a depth. No destination may be a slot that is to
// be kept. Afterwards the storage is right only about those slots.
func (a *allocator) arrange(moves []transfer, depth int) {
	var toFrame, toRegisters []transfer
	readers := make(map[*temp]int, len(moves))
	for _, m := range moves {
		if m.to.reg != 0 {
			toRegisters = append(toRegisters, m)
		} else if !a.isAt(m.from, m.to.position) {
			toFrame = append(toFrame, m)
		} else {
			continue
		}
		readers[m.from.temp]++
	}
	if len(toFrame) > 0 {
		a.resize(max(depth, a.frame.depth))
	}
	for _, m := range toFrame {
		size := 1
		if m.from.temp != nil {
			size = m.from.temp.size
		}
		a.evacuate(m.to.position, m.to.position+size, readers)
		a.write(a.frame.address(m.to.position, size), m.from)
		readers[m.from.temp]--
	}
	a.fillRegisters(toRegisters)
	a.resize(depth)
}

func (a *allocator) isAt(o atom, position int) bool {
	s, ok := a.frame.slots.Get(position)
	return ok && o.temp != nil && s.temp == o.temp
}

// evacuate clears some words of the frame. What is still to be read from them moves to the top.
func (a *allocator) evacuate(from, to int, readers map[*temp]int) {
	for {
		position, s, _ := a.frame.slots.Below(to)
		if position+s.size <= from {
			return
		}
		if readers[s.temp] == 0 || a.registerOf(s.temp) != 0 {
			a.unsettle(s.temp)
			continue
		}
		refuge := a.frame.depth
		a.resize(refuge + s.size)
		a.write(a.frame.address(refuge, s.size), atom{temp: s.temp})
		a.unsettle(s.temp)
		a.settle(s.temp, refuge)
		a.frame.slots = a.frame.slots.Set(refuge, s)
	}
}

// fillRegisters first moves between registers, in an order that overwrites nothing still to be
// read, and then brings in what is elsewhere.
func (a *allocator) fillRegisters(moves []transfer) {
	var source [spareRegister + 1]hbal.Reg // of each register that is still to be filled from another
	var filled [spareRegister + 1]bool
	var others []transfer
	for _, m := range moves {
		filled[m.to.reg] = true
		if m.from.temp == nil || a.registerOf(m.from.temp) == 0 {
			others = append(others, m)
		} else if r := a.registerOf(m.from.temp); r != m.to.reg {
			source[m.to.reg] = r
		}
	}
	isRead := func(r hbal.Reg) bool { return slices.Contains(source[:], r) }
	for {
		blocked, moved := hbal.Reg(0), false
		for r := hbal.Reg(1); r <= lastRegister; r++ {
			if source[r] != 0 && isRead(r) {
				blocked = r
			} else if source[r] != 0 {
				a.emit(hbal.Move{To: r, From: register(source[r])})
				source[r], moved = 0, true
			}
		}
		if blocked == 0 {
			break
		}
		if !moved { // only cycles are left
			spare := hbal.Reg(1)
			for filled[spare] {
				spare++
			}
			a.emit(hbal.Move{To: spare, From: register(source[blocked])})
			source[blocked] = spare
		}
	}
	for _, m := range others {
		switch o := m.from; {
		case o.temp != nil:
			a.emit(hbal.Load{To: m.to.reg, From: a.home(o.temp)})
		case o.immediate != nil:
			a.emit(hbal.Fold{Type: o.immediate.of.typ, Constructor: o.immediate.name, At: inRegister(m.to.reg)})
		default:
			a.emit(hbal.Move{To: m.to.reg, From: constant(o.number)})
		}
	}
}

// call saves what is live, since the callee keeps no register, and puts the callee's frame
// right above the last live slot.
func (a *allocator) call(s step) {
	callee, operands := a.conventions[s.callee], operandSet(s.args)
	var saved []*temp
	for _, t := range a.regs {
		if t != nil && a.isLive(t) {
			saved = append(saved, t)
		}
	}
	a.spill(func(t *temp) bool { return a.isLive(t) || operands[t] > 0 }, saved...)
	base := a.top(a.isLive)
	s.site.Under = base
	a.arrange(transfers(s.args, callee.args, base), base+callee.entryDepth)
	a.emit(hbal.Call{Target: s.callee.Name})
	for _, arg := range s.args {
		if arg.temp != nil && arg.temp.linear {
			a.unsettle(arg.temp)
		}
	}
	a.vacate(base, a.frame.depth)
	a.regs, a.frame.depth = storage{}.regs, base+callee.resultWords+1
	a.resize(base + callee.resultWords)
	a.receive(s.results, callee.results, base)
}

func (a *allocator) exit(b *block) {
	a.from(b.exitPos)
	a.live, a.operands = liveSet{}, b.exit.args
	for _, s := range b.successors {
		a.live = a.live.Union(s.liveIn, func(a, b int) int { return min(a, b) })
	}
	switch e := b.exit; e.kind {
	case exitReturn:
		a.arrange(transfers(e.args, a.own.exit, 0), a.own.resultWords+1)
		a.emit(hbal.Ret{From: a.name})
	case exitTailCall:
		callee := a.conventions[e.callee]
		a.arrange(transfers(e.args, callee.entry, 0), callee.entryDepth)
		a.emit(hbal.Jump{Target: e.callee.Name})
	case exitBranch:
		first, second := a.fetchPair(e.args)
		a.code[b].test = hbal.Branch{A: first, Op: e.operator, B: second}
	case exitCase:
		if subject := e.args[0].temp; subject.word {
			a.code[b].test = hbal.Case{Type: subject.owned().typ, At: inRegister(a.fetch(e.args[0]))}
		} else {
			a.code[b].test = hbal.Case{Type: subject.owned().typ, At: hbal.Place{Address: a.home(subject)}}
		}
	}
}
