package hbalgen

import (
	"strconv"

	"github.com/certc/certc/backend/internal/intmap"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
)

// emitter collects the instructions of one subroutine.
type emitter struct {
	*layout
	name       string
	lines      []hbal.Line
	origin     diag.Pos
	labels     int
	frameTypes frameTypes
}

func newEmitter(l *layout, name string) emitter {
	return emitter{layout: l, name: name, frameTypes: frameTypes{l, map[intmap.Map[slot]]stretch{}}}
}

func (e *emitter) emit(code ...hbal.Instr) {
	for _, in := range code {
		e.lines = append(e.lines, hbal.Line{Instr: in, Origin: e.origin})
	}
}

// from says which source line the next instructions come from.
func (e *emitter) from(pos diag.Pos) {
	if pos.Line != e.origin.Line && pos.Line > 0 {
		e.origin = pos
	}
}

// arith emits an operation. One that can fail gets its column too, for the message.
func (e *emitter) arith(pos diag.Pos, in hbal.Arith) {
	if in.Op == hbal.Divide || in.Op == hbal.Remainder {
		e.origin = pos
	}
	e.emit(in)
}

func (e *emitter) newLabel() string {
	e.labels++
	return e.name + "$" + strconv.Itoa(e.labels)
}

func (e *emitter) returnSlot() slot {
	return slot{typ: e.types.Make(hbal.ReturnAddress, nil, nil), size: 1}
}

func inRegister(r hbal.Reg) hbal.Place {
	return hbal.Place{Address: hbal.Address{Base: r}, InRegister: true}
}

func register(r hbal.Reg) hbal.Operand { return hbal.Operand{Reg: r} }

func constant(n int64) hbal.Operand { return hbal.Operand{IsConst: true, Const: n} }
