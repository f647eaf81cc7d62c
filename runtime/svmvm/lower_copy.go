package svmvm

import "github.com/certc/certc/runtime/internal/lir"

// copierOf returns the label of the routine that copies a type's spine. It is called as a function is, with the
// original and a region.
func (l *lowering) copierOf(t *layout) lir.Label {
	if t.copier == 0 {
		t.copier, l.copied = l.NewLabel(), append(l.copied, t)
	}
	return t.copier
}

// copier does not recur, since COPY takes no stack. A new cell starts with the fields of its original, and
// waits in a list through its next link until its recursive fields have been copied in their turn.
func (l *lowering) copier(t *layout) {
	const result, region, value, waiting, cell lir.Reg = 0, 1, 2, 3, 4
	l.state = state{regs: [variableRegs]string{region: regionOf("r").Name}}
	clone, loop, done := l.NewLabel(), l.NewLabel(), l.NewLabel()
	l.Emit(lir.Mark{Label: t.copier, Name: "copy of " + t.Name})
	if len(t.cells) == 0 {
		l.Emit(lir.Return{})
		return
	}
	l.Emit(lir.Move{To: waiting, From: lir.Const(0)}, lir.Move{To: value, From: lir.R(result)}, lir.Call{Target: clone}, lir.Move{To: result, From: lir.R(value)},
		lir.Mark{Label: loop, Align: true}, lir.Poll{}, lir.Branch{Cond: lir.Equal, A: lir.R(waiting), B: lir.Const(0), Target: done},
		lir.Move{To: cell, From: lir.R(waiting)}, lir.Load{To: waiting, Base: cell, Offset: nextLink})
	l.forEachForm(t, cell, func(f *form) {
		l.link(cell, f, "r")
		for i, field := range t.Constructors[f.index].Fields {
			if !field.IsVariable && field.Name == t.Name {
				l.Emit(lir.Load{To: value, Base: cell, Offset: f.offset(i)}, lir.Call{Target: clone}, lir.Store{Base: cell, Offset: f.offset(i), From: lir.R(value)})
			}
		}
		l.Emit(lir.Jump{Target: loop})
	})
	l.Emit(lir.Mark{Label: clone})
	l.noteStack()
	l.Emit(lir.Branch{Cond: lir.Below, A: lir.R(value), B: lir.Const(int64(len(t.immediates))), Target: done})
	l.forEachForm(t, value, func(f *form) {
		l.allocate(f)
		l.Emit(lir.Copy{To: t2, ToOffset: linkBytes, From: value, FromOffset: linkBytes, Words: (f.offset(f.fields) - linkBytes) / wordSize},
			lir.Store{Base: t2, Offset: nextLink, From: lir.R(waiting)}, lir.Move{To: waiting, From: lir.R(t2)}, lir.Move{To: value, From: lir.R(t2)}, lir.Return{})
	})
	l.Emit(lir.Mark{Label: done}, lir.Return{})
	l.emitCold()
}

// forEachForm emits an arm for each constructor that a cell may have.
func (l *lowering) forEachForm(t *layout, cell lir.Reg, arm func(*form)) {
	labels := make([]lir.Label, len(t.cells))
	l.byTag(cell, t, func(tag lir.Reg, forms []*form) {
		keys := make([]lir.Key, len(forms))
		for i, f := range forms {
			labels[i] = l.NewLabel()
			keys[i] = lir.Key{Word: int64(f.number), Target: labels[i]}
		}
		l.choose(tag, keys, 0)
	})
	for i, f := range t.cells {
		l.Emit(lir.Mark{Label: labels[i]})
		arm(f)
	}
}
