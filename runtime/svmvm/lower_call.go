package svmvm

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/runtime/internal/lir"
)

// call is a jump if nothing is left to do here but to close self.
func (l *lowering) call(target lir.Label, args []core.Atom, regions []string, join lir.Label) {
	l.clock++
	l.dropSpareCells()
	reachesSelf := l.selfOpen && (slices.Contains(regions, core.Self) ||
		slices.ContainsFunc(args, func(a core.Atom) bool { return a.Name != "" && mentionsSelf(l.typeOf(a.Name)) }))
	args = slices.Clip(args)
	for _, region := range regions {
		args = append(args, regionOf(region))
	}
	switch {
	case join != 0:
		l.pass(args)
		l.Emit(lir.Call{Target: target}, lir.Jump{Target: join})
	case reachesSelf:
		l.callInChain(target, args)
	default:
		l.pass(args)
		l.leave()
		l.Emit(lir.Jump{Target: target})
	}
}

func mentionsSelf(t *core.Type) bool {
	return slices.Contains(t.Regions, core.Self) || slices.ContainsFunc(t.Args, mentionsSelf)
}

// callInChain is a tail call whose callee can reach self. The machine closes all the regions of a chain of
// tail calls at once, so here they are one: that of the first such caller, which keeps its frame until the
// chain ends. A later caller finds that region just above its return address. It moves its cells there, and jumps.
func (l *lowering) callInChain(target lir.Label, args []core.Atom) {
	first := l.NewLabel()
	l.resize(1)
	l.Emit(lir.Move{To: t0, From: lir.R(lir.SP)})
	l.resize(-1)
	l.Emit(lir.Binary{Op: lir.Add, To: t0, A: lir.R(t0), B: lir.Const(wordSize)}, lir.Branch{Cond: lir.NotEqual, A: lir.R(t0), B: lir.R(regChain), Target: first})
	l.moveSelfToChain()
	l.inChain = true
	l.pass(args)
	l.inChain = false
	l.resize(1)
	l.Emit(lir.Jump{Target: target}, lir.Mark{Label: first})

	const outer = "the outer chain" // no variable has this name
	l.save(outer, regChain)
	l.pass(args)
	l.Emit(lir.Move{To: regChain, From: lir.R(lir.SP)}, lir.Call{Target: target}, lir.Load{To: regChain, Base: lir.SP, Offset: l.slots[outer]})
	l.deliver(0)
}

// moveSelfToChain puts each of self's lists at the end of the chain's. An empty one leaves that as it was.
func (l *lowering) moveSelfToChain() {
	for class := range l.sizes {
		head := int32(linkBytes * class)
		l.Emit(lir.Binary{Op: lir.Add, To: t2, A: lir.R(regChain), B: lir.Const(int64(head))},
			lir.Load{To: t0, Base: lir.SP, Offset: head + prevLink}, lir.Load{To: t1, Base: t2, Offset: prevLink},
			lir.Store{Base: t0, Offset: nextLink, From: lir.R(t2)}, lir.Store{Base: t2, Offset: prevLink, From: lir.R(t0)},
			lir.Load{To: t2, Base: lir.SP, Offset: head + nextLink},
			lir.Store{Base: t1, Offset: nextLink, From: lir.R(t2)}, lir.Store{Base: t2, Offset: prevLink, From: lir.R(t1)})
	}
}
