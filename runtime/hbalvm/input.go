package hbalvm

import (
	"math"

	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/literal"
	"github.com/certc/certc/runtime/internal/stop"
)

// tooMany is more cells, and more bytes, than any memory has. Counts stop there.
const tooMany = math.MaxInt64 / 4

func saturate(n int64) int64 { return min(n, tooMany) }

func times(a, b int64) int64 {
	if b != 0 && a > tooMany/b {
		return tooMany
	}
	return a * b
}

func length(list literal.Value) int64 {
	switch {
	case list.Kind == literal.List:
		return int64(len(list.Items))
	case list.Kind == literal.Repeat:
		return saturate(list.Int)
	case list.Last < list.Int:
		return 0
	}
	return int64(min(uint64(list.Last-list.Int), tooMany)) + 1
}

func item(list literal.Value, i int64) literal.Value {
	switch list.Kind {
	case literal.List:
		return list.Items[i]
	case literal.Repeat:
		return list.Items[0]
	}
	return literal.Value{Int: list.Int + i}
}

// cellsIn counts the cells that a literal stands for, without expanding its lists.
func cellsIn(v literal.Value, t *hbal.Type) (cells int64) {
	for t = t.Plain(); t.Kind == hbal.Pointer; t = t.Left.Plain() {
		cells++
	}
	var parts []*hbal.Type
	switch v.Kind {
	case literal.Range, literal.Repeat:
		return saturate(cells + times(length(v), 1+cellsIn(item(v, 0), t.Left)))
	case literal.List:
		for _, item := range v.Items {
			cells = saturate(cells + 1 + cellsIn(item, t.Left))
		}
	case literal.Tuple:
		parts = t.Components(len(v.Items))
	case literal.Constructor:
		if parts, _ = t.InputFields(v.Name); t.Boxed() && len(parts) > 0 {
			cells++
		} else if t.Kind == hbal.Tree && v.Name == "node" {
			cells += 2
		}
	}
	for i, part := range parts {
		cells = saturate(cells + cellsIn(v.Items[i], part))
	}
	return cells
}

// loader builds values from literals that hbal.CheckInput has passed.
type loader struct {
	*job
	memory
	next int64 // the address of the next free cell
	made int
	// lending is where the borrowed value that is being built starts and ends.
	lending [2]int64
}

// load builds the entry's arguments in a heap. It returns the stack pointer, with the entry's frame
// pushed below the top of the stack, and passes the words of other arguments to setRegister.
func (j *job) load(m memory, heap, stackTop int64, setRegister func(r hbal.Reg, address int64)) (sp int64, err error) {
	defer stop.Catch(&err)
	l := &loader{job: j, memory: m, next: heap}
	sp = stackTop - j.entryFrameBytes()
	next, scratch := sp, j.scratch(heap)
	for i, p := range j.entry.Params {
		if len(p.Regs) == 0 {
			l.build(next, j.args[i], p.Type)
			next += bytes(p.Type.Size)
			continue
		}
		if len(p.Regs) != p.Type.Size || len(p.Regs) > scratchWords {
			return 0, stop.Stuck(j.entry.Pos, "an argument of type %s does not fit its registers", p.Type)
		}
		l.build(scratch, j.args[i], p.Type)
		for k, r := range p.Regs {
			setRegister(r, scratch+bytes(k))
		}
	}
	return sp, nil
}

func (j *job) scratch(heap int64) int64 { return heap + j.cells*j.cellBytes() }

// link makes the word at an address point to a new cell, and returns that cell.
func (l *loader) link(address int64) int64 {
	if l.made++; l.made%(1<<12) == 0 && l.ctx.Err() != nil {
		stop.With(stop.Cancelled(l.ctx))
	}
	cell := l.next
	l.next += l.cellBytes()
	if l.lending[0] <= address && address < l.lending[1] {
		l.put(address, word{cell, borrowed})
	} else {
		l.put(address, word{cell, pointer})
	}
	return cell
}

func (l *loader) build(address int64, v literal.Value, t *hbal.Type) {
	if t.Resolve().Kind == hbal.Borrowed {
		defer func(outer [2]int64) { l.lending = outer }(l.lending)
		l.lending = [2]int64{address, address + bytes(t.Size)}
	}
	for t = t.Plain(); t.Kind == hbal.Pointer; t = t.Left.Plain() {
		address = l.link(address)
	}
	if t.Kind == hbal.Diamond && l.tracer != nil {
		l.tracer.label(address, diamond)
	}
	switch v.Kind {
	case literal.Int:
		l.put(address, word{v.Int, integer})
	case literal.Tuple:
		l.buildAll(address, v.Items, t.Components(len(v.Items)))
	case literal.List, literal.Range, literal.Repeat:
		empty, cons := &t.Variants[0], &t.Variants[1]
		for i := range length(v) {
			address = l.start(address, t, cons)
			l.build(address, item(v, i), t.Left)
			if address += bytes(t.Left.Size); t.Inline() {
				address = l.link(address)
			}
		}
		l.start(address, t, empty)
	case literal.Constructor:
		if t.Kind == hbal.Tree {
			l.buildTree(address, v, t)
			return
		}
		variant := t.Variant(v.Name)
		l.buildAll(l.start(address, t, variant), v.Items, variant.Fields)
	}
}

func (l *loader) buildAll(address int64, values []literal.Value, types []*hbal.Type) {
	for i, t := range types {
		l.build(address, values[i], t)
		address += bytes(t.Size)
	}
}

// start writes a constructor's tag, and returns the address of its fields.
func (l *loader) start(address int64, t *hbal.Type, v *hbal.Variant) int64 {
	if t.Boxed() && len(v.Fields) > 0 {
		address = l.link(address)
	}
	if l.tracer != nil {
		l.tracer.loaded(address, t, v)
	}
	if t.Boxed() && len(v.Fields) > 0 && v.Offset == 0 {
		return address
	}
	l.put(address, number(v.Tag))
	return address + wordBytes
}

func (l *loader) buildTree(address int64, v literal.Value, t *hbal.Type) {
	l.build(address, v.Items[0], t.Left)
	kids := t.Right.Right
	if first := l.start(address+bytes(t.Left.Size), kids, kids.Variant(v.Name)); v.Name == "node" {
		l.build(first, v.Items[1], t)
		l.build(l.link(first+bytes(t.Size)), v.Items[2], t)
	}
}
