package amd64

import (
	"encoding/binary"
	"slices"

	"github.com/certc/certc/runtime/internal/lir"
)

// dataLabel is the start of the data. The IR leaves this label free.
const dataLabel lir.Label = 0

const (
	alignment = 32
	shortJump = 2 // bytes
)

// assembler collects code. What depends on where things end up is left as a hole for link to fill.
type assembler struct {
	bytes   []byte
	holes   []hole
	tables  []table
	offsets []int32 // by label; set by link
	pending int64   // the most that the holes and tables can add to bytes
	textEnd int32   // where the instructions end; set by link
}

type holeKind uint8

const (
	markHole holeKind = iota
	paddingHole
	jumpHole
	distanceHole // 32 bits: from the end of the hole to label+addend
)

type hole struct {
	before int32 // the index in bytes of what follows
	label  lir.Label
	addend int32
	kind   holeKind
	cond   condition
	size   uint8
}

// table is a jump table. Each entry is the distance from the table to a target, in 32 bits.
type table struct {
	label   lir.Label
	targets []lir.Label
}

// newAssembler starts with labels 1 to labels taken, and with room for about so many instructions.
func newAssembler(labels int32, instructions int) assembler {
	a := assembler{
		bytes:   make([]byte, 0, 5*instructions),
		holes:   make([]hole, 0, instructions/2),
		offsets: slices.Repeat([]int32{Undefined}, int(labels)+1),
	}
	a.offsets[dataLabel] = -DataBytes
	return a
}

func (a *assembler) newLabel() lir.Label {
	a.offsets = append(a.offsets, Undefined)
	return lir.Label(len(a.offsets) - 1)
}

func (a *assembler) addHole(h hole) {
	h.before = int32(len(a.bytes))
	a.holes = append(a.holes, h)
	a.pending += int64(h.size)
}

func (a *assembler) mark(l lir.Label) { a.addHole(hole{kind: markHole, label: l}) }
func (a *assembler) align()           { a.addHole(hole{kind: paddingHole, size: alignment - 1}) }

func (a *assembler) distance(l lir.Label, addend int32) {
	a.addHole(hole{kind: distanceHole, label: l, addend: addend, size: 4})
}

func (a *assembler) jump(c condition, l lir.Label) {
	size := uint8(6)
	if c == always {
		size = 5
	}
	a.addHole(hole{kind: jumpHole, label: l, cond: c, size: size})
}

func (a *assembler) addTable(targets []lir.Label) lir.Label {
	l := a.newLabel()
	a.tables = append(a.tables, table{l, targets})
	a.pending += 4 * int64(len(targets))
	return l
}

// longest bounds the size of the linked code.
func (a *assembler) longest() int64 { return int64(len(a.bytes)) + a.pending + 3 }

// link fills the holes and appends the tables.
//
// Holes start at their largest and only shrink, so a jump that reaches with a byte in the first layout
// reaches in the final one too. Trying again would shorten a few more, but is not worth a pass.
func (a *assembler) link() []byte {
	a.layOut(false)
	a.shortenJumps()
	a.layOut(true)
	end := (a.textEnd + 3) &^ 3
	for _, t := range a.tables {
		a.offsets[t.label] = end
		end += 4 * int32(len(t.targets))
	}

	code, copied := make([]byte, 0, end), int32(0)
	for _, h := range a.holes {
		code = a.fill(append(code, a.bytes[copied:h.before]...), h)
		copied = h.before
	}
	code = append(code, a.bytes[copied:]...)
	code = appendNops(code, -len(code)&3)
	for _, t := range a.tables {
		for _, target := range t.targets {
			code = binary.LittleEndian.AppendUint32(code, uint32(a.offsets[target]-a.offsets[t.label]))
		}
	}
	return code
}

// layOut gives each label its offset. Only the final layout cuts the padding to size.
func (a *assembler) layOut(final bool) {
	inserted := int32(0)
	for i := range a.holes {
		h := &a.holes[i]
		here := h.before + inserted
		if h.kind == markHole {
			a.offsets[h.label] = here
		} else if h.kind == paddingHole && final {
			h.size = uint8(-here & (alignment - 1))
		}
		inserted += int32(h.size)
	}
	a.textEnd = int32(len(a.bytes)) + inserted
}

func (a *assembler) shortenJumps() {
	inserted := int32(0)
	for i := range a.holes {
		h := &a.holes[i]
		here := h.before + inserted
		inserted += int32(h.size)
		if h.kind == jumpHole && fits8(int64(a.offsets[h.label]-here-shortJump)) {
			h.size = shortJump
		}
	}
}

func (a *assembler) fill(code []byte, h hole) []byte {
	distance := a.offsets[h.label] + h.addend - int32(len(code)) - int32(h.size)
	switch {
	case h.kind == markHole:
		return code
	case h.kind == paddingHole:
		return appendNops(code, int(h.size))
	case h.kind == distanceHole:
	case h.size == shortJump && h.cond == always:
		return append(code, 0xEB, byte(distance))
	case h.size == shortJump:
		return append(code, 0x70|byte(h.cond), byte(distance))
	case h.cond == always:
		code = append(code, 0xE9)
	default:
		code = append(code, 0x0F, 0x80|byte(h.cond))
	}
	return binary.LittleEndian.AppendUint32(code, uint32(distance))
}

// nops holds an instruction that does nothing, of each length.
var nops = [...]string{
	1: "\x90",
	2: "\x66\x90",
	3: "\x0F\x1F\x00",
	4: "\x0F\x1F\x40\x00",
	5: "\x0F\x1F\x44\x00\x00",
	6: "\x66\x0F\x1F\x44\x00\x00",
	7: "\x0F\x1F\x80\x00\x00\x00\x00",
	8: "\x0F\x1F\x84\x00\x00\x00\x00\x00",
	9: "\x66\x0F\x1F\x84\x00\x00\x00\x00\x00",
}

func appendNops(code []byte, bytes int) []byte {
	for bytes > 0 {
		nop := nops[min(bytes, len(nops)-1)]
		code = append(code, nop...)
		bytes -= len(nop)
	}
	return code
}
