package svmvm

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/runtime/internal/lir"
)

// spareCell is one that has been freed, but is still linked into its region and holds what it held.
type spareCell struct {
	name   string // of the variable that points to it
	form   *form
	region string
	fields []string
}

// mostSpare bounds the cells that are kept in hand.
const mostSpare = 6

func (l *lowering) isSpare(name string) bool {
	return slices.ContainsFunc(l.spare, func(c spareCell) bool { return c.name == name })
}

// dropSpareCells gives to the pool those for which the rest of the block builds nothing.
func (l *lowering) dropSpareCells() {
	for i := len(l.spare) - 1; i >= 0; i-- {
		if c := l.spare[i]; len(l.spare) > mostSpare || next(l.builds[l.class(c.form)], l.clock, l.end) == 0 {
			l.free(l.held(core.Atom{Name: c.name}, t2), c.form)
			l.spare = slices.Delete(l.spare, i, i+1)
		}
	}
}

func (l *lowering) unlink(cell, before, after lir.Reg) {
	l.Emit(lir.Load{To: before, Base: cell, Offset: prevLink}, lir.Load{To: after, Base: cell, Offset: nextLink},
		lir.Store{Base: before, Offset: nextLink, From: lir.R(after)}, lir.Store{Base: after, Offset: prevLink, From: lir.R(before)})
}

func (l *lowering) pool(f *form) lir.Reg { return firstPool + lir.Reg(l.class(f)) }

// free uses t0 and t1.
func (l *lowering) free(cell lir.Reg, f *form) {
	l.unlink(cell, t0, t1)
	l.Emit(lir.Store{Base: cell, Offset: nextLink, From: lir.R(l.pool(f))}, lir.Move{To: l.pool(f), From: lir.R(cell)})
	l.noteCells(-1)
}

// allocate leaves in t2 a cell from the pool, or else a fresh one.
func (l *lowering) allocate(f *form) {
	done, size := l.NewLabel(), lir.Const(int64(l.sizes[l.class(f)]))
	fresh := l.later(func() {
		l.Emit(lir.Move{To: t2, From: lir.R(regFresh)}, lir.Binary{Op: lir.Add, To: t0, A: lir.R(t2), B: size}, lir.Move{To: regFresh, From: lir.R(t0)},
			lir.Branch{Cond: lir.Below, A: lir.R(t0), B: lir.R(regHeapLimit), Target: done}, lir.Exit{Code: exitMemory}, lir.Jump{Target: done})
	})
	l.Emit(lir.Move{To: t2, From: lir.R(l.pool(f))}, lir.Branch{Cond: lir.Equal, A: lir.R(t2), B: lir.Const(0), Target: fresh},
		lir.Load{To: l.pool(f), Base: t2, Offset: nextLink}, lir.Mark{Label: done})
	l.noteCells(1)
}

// link puts a cell last in its region's list. It uses t0 and t1.
func (l *lowering) link(cell lir.Reg, f *form, region string) {
	l.Emit(lir.Binary{Op: lir.Add, To: t1, A: l.operand(regionOf(region), t1), B: lir.Const(int64(linkBytes * l.class(f)))},
		lir.Load{To: t0, Base: t1, Offset: prevLink},
		lir.Store{Base: cell, Offset: prevLink, From: lir.R(t0)}, lir.Store{Base: cell, Offset: nextLink, From: lir.R(t1)},
		lir.Store{Base: t0, Offset: nextLink, From: lir.R(cell)}, lir.Store{Base: t1, Offset: prevLink, From: lir.R(cell)})
}

// construct returns the new value. In a spare cell it stores only what differs. Two cells whose types
// name one region are in one region.
func (l *lowering) construct(e *core.Construct) lir.Operand {
	f := l.forms[e.Constructor]
	if f.fields == 0 {
		return lir.Const(int64(f.number))
	}
	cell, old := t2, l.takeSpare(f, e)
	if old.form == nil {
		l.allocate(f)
		l.link(cell, f, e.Region)
	} else if cell = l.held(core.Atom{Name: old.name}, t2); old.region != e.Region {
		l.unlink(cell, t0, t1)
		l.link(cell, f, e.Region)
	}
	if f.isTagged() && old.form != f {
		l.Emit(lir.Store{Base: cell, Offset: linkBytes, From: lir.Const(int64(f.number))})
	}
	for i, a := range e.Args {
		if !old.holds(f, i, a) {
			l.Emit(lir.Store{Base: cell, Offset: f.offset(i), From: l.operand(a, t0)})
		}
	}
	return lir.R(cell)
}

func (c spareCell) holds(f *form, field int, a core.Atom) bool {
	return c.form == f && field < len(c.fields) && c.fields[field] == a.Name
}

// takeSpare returns the spare cell that needs least work, or the zero one.
func (l *lowering) takeSpare(f *form, e *core.Construct) (taken spareCell) {
	best, bestScore := -1, -1
	for i, c := range l.spare {
		score := 0
		if c.region == e.Region {
			score = 6 // the stores that moving it would take
		}
		for n, a := range e.Args {
			if c.holds(f, n, a) {
				score++
			}
		}
		if l.class(c.form) == l.class(f) && score > bestScore {
			best, bestScore = i, score
		}
	}
	if best >= 0 {
		taken = l.spare[best]
		l.spare = slices.Delete(l.spare, best, best+1)
	}
	return taken
}

// openSelfFor opens the function's region, if that is named up to a time. A block within a let finds it open.
func (l *lowering) openSelfFor(upTo int) {
	if !l.ownsSelf || l.selfOpen || !l.usedWithin(self.Name, l.clock, upTo) {
		return
	}
	l.needFrame()
	l.selfOpen = true
	l.Emit(lir.Move{To: t0, From: lir.R(lir.SP)})
	for range l.sizes {
		l.Emit(lir.Store{Base: t0, Offset: nextLink, From: lir.R(t0)}, lir.Store{Base: t0, Offset: prevLink, From: lir.R(t0)},
			lir.Binary{Op: lir.Add, To: t0, A: lir.R(t0), B: lir.Const(linkBytes)})
	}
}

// closeSelf puts each of the region's lists in front of its pool. For an empty list the last cell is the
// head itself, so the pool stays as it is.
func (l *lowering) closeSelf() {
	for class := range l.sizes {
		head, pool := int32(linkBytes*class), firstPool+lir.Reg(class)
		l.noteClosing(head)
		l.Emit(lir.Load{To: t0, Base: lir.SP, Offset: head + prevLink}, lir.Store{Base: t0, Offset: nextLink, From: lir.R(pool)},
			lir.Load{To: pool, Base: lir.SP, Offset: head + nextLink})
	}
}
