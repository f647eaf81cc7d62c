package hbalvm

import (
	"strconv"

	"github.com/certc/certc/internal/base/trace"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/runtime/internal/stop"
)

// tracer describes the machine to an observer. The machine is untyped, so the tracer follows the loader and
// the instructions to learn which integers are tags, and what each cell is.
type tracer struct {
	*machine
	observer trace.Observer
	names    trace.Cells[int64] // by address

	cellLabels []string
	// tags has, by address, the constructor that a word stands for, or stale.
	tags         map[int64]string
	registerTags [hbal.SP]string
	before       [hbal.SP]word // the registers before the step
}

// The label of a free cell, and the tag of a word that has not been written since its cell was free.
const diamond, stale = "diamond", "?"

// newTracer returns nil if the run has no observer.
func (m *machine) newTracer() *tracer {
	observer := trace.From(m.ctx)
	if observer == nil {
		return nil
	}
	t := &tracer{machine: m, observer: observer, cellLabels: make([]string, m.cells), tags: map[int64]string{}}
	t.names.Number = func(cell int64) int64 { return (cell-heapBase)/m.cellBytes() + 1 }
	return t
}

// label names the cell that starts at an address, if one does.
func (t *tracer) label(address int64, label string) {
	if offset := address - heapBase; offset < t.cells*t.cellBytes() && offset%t.cellBytes() == 0 {
		t.cellLabels[offset/t.cellBytes()] = label
	}
}

// loaded is told of each constructor of the input, with the address of its tag or else of its fields.
func (t *tracer) loaded(address int64, of *hbal.Type, v *hbal.Variant) {
	if v.Offset > 0 || len(v.Fields) == 0 {
		t.tags[address] = v.Name
	}
	if of.Inline() || len(v.Fields) > 0 {
		t.label(address, v.Name)
	}
}

// passed moves the tag of an argument's word, since the next argument is built at the same address.
func (t *tracer) passed(r hbal.Reg, address int64) {
	t.tagRegister(r, t.tags[address])
	delete(t.tags, address)
}

func (t *tracer) tagRegister(r hbal.Reg, tag string) {
	if tag == stale || r == hbal.R0 {
		tag = ""
	}
	t.registerTags[r] = tag
}

func (t *tracer) tagOf(o hbal.Operand) string {
	if o.IsConst {
		return ""
	}
	return t.registerTags[o.Reg]
}

// addressOf is for an address that the last step has used, and so found good.
func (t *tracer) addressOf(a hbal.Address) int64 {
	if a.Base == hbal.SP {
		return t.sp + bytes(a.Offset)
	}
	return t.before[a.Base].value + bytes(a.Offset)
}

// written also ends a cell's time as a diamond.
func (t *tracer) written(address int64, tag string) {
	if delete(t.tags, address); tag != "" {
		t.tags[address] = tag
	}
	if !inStack(address) {
		if label := &t.cellLabels[(address-heapBase)/t.cellBytes()]; *label == diamond {
			*label = ""
		}
	}
}

// cellIn is for the instructions that do nothing, whose operands the machine has therefore not looked at.
func (t *tracer) cellIn(r hbal.Reg) (address int64, ok bool) {
	if r == hbal.SP {
		return 0, false
	}
	return t.regs[r].value, t.regs[r].kind == pointer
}

func (t *tracer) freed(r hbal.Reg) {
	if cell, ok := t.cellIn(r); ok {
		t.label(cell, diamond)
		for i := range min(t.program.Diamond, trace.MostWords) {
			t.tags[cell+bytes(i)] = stale
		}
	}
}

func (t *tracer) folded(in hbal.Fold) {
	of := in.Type.Plain()
	v := of.Variant(in.Constructor)
	switch {
	case !writesTag(in, v):
	case in.At.InRegister && v.Offset == 0:
		t.tagRegister(in.At.Base, v.Name)
	default:
		t.written(t.addressOf(in.At.Address), v.Name)
	}
	if cell, ok := t.cellIn(in.At.Base); ok && (in.At.InRegister || of.Inline() && in.At.Offset == 0) {
		t.label(cell, v.Name)
	}
}

func (t *tracer) copied(to, from hbal.Address, words int) {
	for i := range words {
		t.written(t.addressOf(to)+bytes(i), t.tags[t.addressOf(from)+bytes(i)])
	}
}

func (t *tracer) extended(in hbal.Extend) {
	cell := t.before[in.Field.Base].value
	t.written(t.before[in.Hole].value, "")
	t.written(t.addressOf(in.Field), stale)
	if v, _ := in.Gap(); v != nil {
		if t.label(cell, v.Name); v.Offset > 0 {
			t.written(cell, v.Name)
		}
	}
}

// report follows a step, or with an empty line the loading.
func (t *tracer) report(at hbal.Line) {
	switch in := at.Instr.(type) {
	case hbal.Load:
		t.tagRegister(in.To, t.tags[t.addressOf(in.From)])
	case hbal.Store:
		t.written(t.addressOf(in.To), t.tagOf(in.From))
	case hbal.Move:
		t.tagRegister(in.To, t.tagOf(in.From))
	case hbal.Arith:
		t.tagRegister(in.To, "")
	case hbal.Copy:
		t.copied(in.To, in.From, in.Type.Size)
	case hbal.Lend:
		if in.From.InRegister {
			t.tagRegister(in.To.Base, t.registerTags[in.From.Base])
		} else if in.To.InRegister {
			t.tagRegister(in.To.Base, t.tags[t.addressOf(in.From.Address)])
		} else {
			t.copied(in.To.Address, in.From.Address, in.Type.Size)
		}
	case hbal.Fill:
		t.written(t.before[in.Hole].value, t.tagOf(in.From))
	case hbal.Extend:
		t.extended(in)
	case hbal.Call:
		if callee := t.subroutines[in.Target]; callee != nil {
			t.tagRegister(callee.Result.Via, "")
		}
	case hbal.Fold:
		t.folded(in)
	case hbal.Use:
		t.freed(in.Cell)
	case hbal.Discard:
		t.freed(in.Cell)
	}
	t.before = t.regs
	t.observer(trace.Event{Instruction: at.Instr, Pos: at.Pos, Origin: at.Origin, Heap: t.cells, Stack: t.height(), Describe: t.describe})
	if t.ctx.Err() != nil {
		stop.With(stop.Cancelled(t.ctx))
	}
}

func (t *tracer) height() int64 { return (stackTop - t.sp) / wordBytes }

func (t *tracer) describe(p *trace.Picture) {
	for r := hbal.R0 + 1; r < hbal.SP; r++ {
		if t.regs[r].kind != unset {
			p.AddWord(trace.Registers, r.String(), t.show(t.regs[r], t.registerTags[r]))
		}
	}
	p.AddWords(trace.Stack, t.height(), func(place int64) trace.Word { return t.showAt(stackTop - (place+1)*wordBytes) })
	t.names.AddTo(p, t.cell, t.allCells)
}

func (t *tracer) allCells(yield func(int64) bool) {
	for i := int64(0); i < t.cells && yield(heapBase+i*t.cellBytes()); i++ {
	}
}

func (t *tracer) cell(address int64) trace.Item {
	return trace.Item{
		Label: t.cellLabels[(address-heapBase)/t.cellBytes()],
		Words: trace.Words(t.program.Diamond, func(i int) trace.Word { return t.showAt(address + bytes(i)) }),
	}
}

func (t *tracer) showAt(address int64) trace.Word { return t.show(t.word(address), t.tags[address]) }

func (t *tracer) show(w word, tag string) trace.Word {
	switch {
	case w.kind == returnAddress && w.value == halt:
		return trace.Text("halt")
	case w.kind == returnAddress: // which follows a call, and so has no label of its own
		caller := t.code[w.value-1].in.Name
		return trace.Text(caller + "+" + strconv.Itoa(int(w.value)-t.labels[caller]))
	case w.kind == unset || w.kind == expired || tag == stale:
		return trace.Text("unset")
	case w.kind == hole:
		return trace.Text("full hole")
	case w.kind > hole && inStack(w.value):
		return trace.Text("hole in the stack")
	case w.kind > hole:
		return t.names.Pointer(w.value - (w.value-heapBase)%t.cellBytes())
	case w.kind.readable() || w.kind == lent:
		return t.names.Pointer(w.value)
	case tag != "":
		return trace.Text(tag)
	}
	return trace.Integer(w.value)
}
