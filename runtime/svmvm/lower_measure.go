package svmvm

import "github.com/certc/certc/runtime/internal/lir"

// These emit nothing unless the run is measured.

func (l *lowering) noteStack() {
	if l.measured {
		l.KeepLowest(regLowestSP, lir.R(lir.SP))
	}
}

func (l *lowering) noteCells(gained int64) {
	if l.measured {
		l.Emit(lir.Binary{Op: lir.Add, To: regLive, A: lir.R(regLive), B: lir.Const(gained)})
		l.KeepHighest(regMostLive, lir.R(regLive))
	}
}

// noteClosing counts the cells in one of self's lists as lost. It uses t0 and t1.
func (l *lowering) noteClosing(head int32) {
	if !l.measured {
		return
	}
	loop, done := l.NewLabel(), l.NewLabel()
	l.Emit(lir.Move{To: t1, From: lir.R(lir.SP)}, lir.Binary{Op: lir.Add, To: t1, A: lir.R(t1), B: lir.Const(int64(head))}, lir.Move{To: t0, From: lir.R(t1)},
		lir.Mark{Label: loop}, lir.Poll{}, lir.Load{To: t0, Base: t0, Offset: nextLink}, lir.Branch{Cond: lir.Equal, A: lir.R(t0), B: lir.R(t1), Target: done})
	l.noteCells(-1)
	l.Emit(lir.Jump{Target: loop}, lir.Mark{Label: done})
}
