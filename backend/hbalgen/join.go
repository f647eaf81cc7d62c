package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
)

// join chooses where everything is at a block that several paths reach, ends each path with the
// moves that put it there, and writes the choice as the block's context.
func (a *allocator) join(b *block) {
	a.live, a.operands = b.liveIn, nil
	for _, p := range b.predecessors {
		a.code[p].end.retype(b.cellTypes)
	}
	model := slices.MaxFunc(b.predecessors, func(p, q *block) int { return a.liveRegisters(p) - a.liveRegisters(q) })
	target, moved := a.agree(b, a.code[model].end)
	moved = a.placeParams(b, model, &target, moved)

	for _, p := range b.predecessors {
		moves, code := slices.Clone(moved), a.code[p]
		for i, arg := range p.exit.args {
			moves[len(moves)-len(b.params)+i].from = arg
		}
		a.storage, a.lines = code.end, code.lines
		a.from(p.exitPos)
		a.arrange(moves, target.frame.depth)
		code.lines = a.lines
	}
	a.storage = target
	a.code[b].context = a.context(b)
}

func (a *allocator) liveRegisters(b *block) (count int) {
	for _, t := range a.code[b].end.regs {
		if t != nil && a.isLive(t) {
			count++
		}
	}
	return count
}

// agree returns the model's storage less what is neither live nor common to all paths, and the
// moves that the other paths may need to match it.
func (a *allocator) agree(b *block, model storage) (target storage, moves []transfer) {
	target = model
	disputed := map[*temp]bool{}
	var order []*temp
	for _, p := range b.predecessors {
		for _, s := range model.frame.slots.Diff(a.code[p].end.frame.slots) {
			if !disputed[s.temp] {
				disputed[s.temp], order = true, append(order, s.temp)
			}
		}
	}
	for r, t := range model.regs {
		absent := func(p *block) bool { return a.code[p].end.registerOf(t) == 0 }
		if t == nil || !a.isLive(t) || model.homes.Has(t.id) && !disputed[t] && slices.ContainsFunc(b.predecessors, absent) {
			target.regs[r] = nil
		} else {
			moves = append(moves, transfer{atom{temp: t}, location{reg: hbal.Reg(r)}})
		}
	}
	for _, t := range order {
		if position, _ := model.homes.Get(t.id); a.isLive(t) && target.registerOf(t) == 0 {
			moves = append(moves, transfer{atom{temp: t}, location{position: position}})
		} else {
			target.unsettle(t)
		}
	}
	// A linear argument leaves its slot, even one that all paths share.
	for _, p := range b.predecessors {
		for _, arg := range p.exit.args {
			if arg.temp != nil && arg.temp.linear {
				target.unsettle(arg.temp)
			}
		}
	}
	return target, moves
}

// placeParams adds a move for each parameter, if it can to where the model has the argument.
func (a *allocator) placeParams(b, model *block, target *storage, moves []transfer) []transfer {
	source := a.code[model].end
	for i, param := range b.params {
		candidates := []hbal.Reg{0, param.hint}
		if arg := model.exit.args[i].temp; arg != nil {
			candidates[0] = source.registerOf(arg)
		}
		for r := hbal.Reg(1); r <= lastRegister; r++ {
			candidates = append(candidates, r)
		}
		var to location
		if free := slices.IndexFunc(candidates, func(r hbal.Reg) bool { return r != 0 && target.regs[r] == nil }); param.word && free >= 0 {
			to.reg = candidates[free]
			target.regs[to.reg] = param
		} else {
			to.position = target.room(param.size, a.isLive)
			target.settle(param, to.position)
			target.frame.depth = max(target.frame.depth, to.position+param.size)
		}
		moves = append(moves, transfer{to: to})
	}
	return moves
}

// context returns the types of the registers and of the frame at the start of a block.
func (a *allocator) context(b *block) (context []hbal.Assumption) {
	for r, t := range a.regs {
		if t == nil {
			continue
		}
		typ := t.typ
		if open := b.cellTypes[t]; open != nil {
			typ = open
		}
		context = append(context, hbal.Assumption{Reg: hbal.Reg(r), Type: typ})
	}
	return append(context, hbal.Assumption{Reg: hbal.SP, Type: a.frameTypes.of(a.frame, a.own.hidden)})
}
