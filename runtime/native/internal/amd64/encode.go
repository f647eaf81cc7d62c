package amd64

import (
	"encoding/binary"
	"math"

	"github.com/certc/certc/runtime/internal/lir"
)

// register is a general register, by the processor's number for it.
type register uint8

const (
	rax register = iota
	rcx
	rdx
	rbx
	rsp
	rbp
	rsi
	rdi
	r8
	r9
	r10
	r11
	r12
	r13
	r14
	r15
)

type operandKind uint8

const (
	inRegister operandKind = iota // reg
	isConstant                    // n
	atBase                        // [reg + n]
	atIndex                       // [reg + index<<scale + n]
	atLabel                       // [label + n]
)

// operand is a register, a constant or a place in memory. Equal operands are the same place.
type operand struct {
	kind       operandKind
	reg, index register
	scale      uint8
	label      lir.Label
	n          int64
}

func direct(r register) operand { return operand{kind: inRegister, reg: r} }
func constant(n int64) operand  { return operand{kind: isConstant, n: n} }
func at(l lir.Label) operand    { return operand{kind: atLabel, label: l} }

func based(base register, offset int64) operand { return operand{kind: atBase, reg: base, n: offset} }

// indexed is [base + index<<scale]. The index cannot be rsp.
func indexed(base, index register, scale uint8) operand {
	return operand{kind: atIndex, reg: base, index: index, scale: scale}
}

func (o operand) isRegister() bool { return o.kind == inRegister }
func (o operand) isConstant() bool { return o.kind == isConstant }
func (o operand) isMemory() bool   { return o.kind >= atBase }

// isImmediate reports whether o is a constant that any instruction can hold.
func (o operand) isImmediate() bool { return o.isConstant() && fits32(o.n) }

func fits8(n int64) bool  { return n == int64(int8(n)) }
func fits32(n int64) bool { return n == int64(int32(n)) }

// condition is the processor's code for a state of the flags. Its lowest bit negates it.
type condition uint8

const (
	overflow     condition = 0x0
	below        condition = 0x2
	aboveEqual   condition = 0x3
	equal        condition = 0x4
	notEqual     condition = 0x5
	belowEqual   condition = 0x6
	above        condition = 0x7
	less         condition = 0xC
	greaterEqual condition = 0xD
	lessEqual    condition = 0xE
	greater      condition = 0xF
	always       condition = 0x10 // only for jump, and not to be negated
)

// Instructions of one family differ in three bits.
type (
	aluOp   uint8
	shiftOp uint8
	unaryOp uint8
)

const (
	add aluOp = 0
	or  aluOp = 1
	and aluOp = 4
	sub aluOp = 5
	xor aluOp = 6
	cmp aluOp = 7

	shl shiftOp = 4
	shr shiftOp = 5
	sar shiftOp = 7

	neg      unaryOp = 3
	imulWide unaryOp = 5 // rdx:rax = rax * operand
	idiv     unaryOp = 7 // rax, rdx = rdx:rax / operand, rdx:rax % operand
)

// width is what an instruction needs of its REX prefix, whatever its registers.
type width uint8

const (
	plain    width = 0x00 // 32 bits, or whatever the opcode implies
	lowByte  width = 0x40 // without a prefix, the low bytes of rsp to rdi would mean ah to bh
	quadword width = 0x48
)

// encode emits an instruction with a ModRM byte. An opcode above 0xFF is two bytes. reg is a
// register or more bits of the opcode. The last immBytes, which may be 0, 1 or 4, hold imm.
func (a *assembler) encode(w width, opcode uint16, reg register, rm operand, immBytes int, imm int64) {
	if rex := byte(w) | byte(reg>>3<<2|rm.index>>3<<1|rm.reg>>3); rex != 0 {
		a.emit(0x40 | rex)
	}
	if opcode > 0xFF {
		a.emit(byte(opcode >> 8))
	}
	a.emit(byte(opcode))
	field, base := byte(reg&7<<3), byte(rm.reg&7)
	switch rm.kind {
	case inRegister:
		a.emit(0xC0 | field | base)
	case atLabel:
		a.emit(0x05 | field)
		a.distance(rm.label, int32(rm.n)-int32(immBytes))
	default:
		mode, offsetBytes := byte(0x80), 4
		if rm.n == 0 && base != byte(rbp) { // without an offset, rbp and r13 would mean rip
			mode, offsetBytes = 0x00, 0
		} else if fits8(rm.n) {
			mode, offsetBytes = 0x40, 1
		}
		switch {
		case rm.kind == atIndex:
			a.emit(mode|field|0x04, rm.scale<<6|byte(rm.index&7<<3)|base)
		case base == byte(rsp): // rsp and r12 announce an index, so say that there is none
			a.emit(mode|field|0x04, 0x24)
		default:
			a.emit(mode | field | base)
		}
		a.number(offsetBytes, rm.n)
	}
	a.number(immBytes, imm)
}

func (a *assembler) emit(bytes ...byte) { a.bytes = append(a.bytes, bytes...) }

// number emits the lowest bytes of n.
func (a *assembler) number(bytes int, n int64) {
	a.bytes = binary.LittleEndian.AppendUint64(a.bytes, uint64(n))[:len(a.bytes)+bytes]
}

// Each method from here on emits one instruction. At most one operand is in memory, and a constant
// is an immediate, except that mov can put any constant in a register.

func (a *assembler) mov(to, from operand) {
	switch {
	case from.isConstant() && to.isRegister() && from.n >= 0 && from.n <= math.MaxUint32:
		if to.reg >= r8 {
			a.emit(0x41)
		}
		a.emit(0xB8 | byte(to.reg&7))
		a.number(4, from.n)
	case from.isImmediate():
		a.encode(quadword, 0xC7, 0, to, 4, from.n)
	case from.isConstant():
		a.emit(0x48|byte(to.reg>>3), 0xB8|byte(to.reg&7))
		a.number(8, from.n)
	case from.isRegister():
		a.encode(quadword, 0x89, from.reg, to, 0, 0)
	default:
		a.encode(quadword, 0x8B, to.reg, from, 0, 0)
	}
}

func (a *assembler) alu(op aluOp, to, from operand) {
	switch {
	case from.isConstant() && fits8(from.n):
		a.encode(quadword, 0x83, register(op), to, 1, from.n)
	case from.isConstant():
		a.encode(quadword, 0x81, register(op), to, 4, from.n)
	case from.isRegister():
		a.encode(quadword, uint16(op)<<3|0x01, from.reg, to, 0, 0)
	default:
		a.encode(quadword, uint16(op)<<3|0x03, to.reg, from, 0, 0)
	}
}

func (a *assembler) test(x, y operand) {
	switch {
	case y.isConstant() && x.isRegister() && y.n >= 0 && y.n <= math.MaxInt8:
		a.encode(lowByte, 0xF6, 0, x, 1, y.n)
	case y.isConstant():
		a.encode(quadword, 0xF7, 0, x, 4, y.n)
	case y.isRegister():
		a.encode(quadword, 0x85, y.reg, x, 0, 0)
	default:
		a.encode(quadword, 0x85, x.reg, y, 0, 0)
	}
}

func (a *assembler) imulBy(to register, from operand, n int64) {
	if fits8(n) {
		a.encode(quadword, 0x6B, to, from, 1, n)
	} else {
		a.encode(quadword, 0x69, to, from, 4, n)
	}
}

func (a *assembler) shift(op shiftOp, o operand, count int) {
	a.encode(quadword, 0xC1, register(op), o, 1, int64(count))
}

func (a *assembler) shiftByCL(op shiftOp, o operand) { a.encode(quadword, 0xD3, register(op), o, 0, 0) }
func (a *assembler) unary(op unaryOp, o operand)     { a.encode(quadword, 0xF7, register(op), o, 0, 0) }
func (a *assembler) imul(to register, from operand)  { a.encode(quadword, 0x0FAF, to, from, 0, 0) }
func (a *assembler) lea(to register, from operand)   { a.encode(quadword, 0x8D, to, from, 0, 0) }
func (a *assembler) dec(o operand)                   { a.encode(quadword, 0xFF, 1, o, 0, 0) }
func (a *assembler) div32(o operand)                 { a.encode(plain, 0xF7, 6, o, 0, 0) }
func (a *assembler) zero(r register)                 { a.encode(plain, 0x31, r, direct(r), 0, 0) }
func (a *assembler) movsxd(to register, o operand)   { a.encode(quadword, 0x63, to, o, 0, 0) }
func (a *assembler) movzxByte(to, from register)     { a.encode(lowByte, 0x0FB6, to, direct(from), 0, 0) }
func (a *assembler) jumpTo(o operand)                { a.encode(plain, 0xFF, 4, o, 0, 0) }
func (a *assembler) callTo(o operand)                { a.encode(plain, 0xFF, 2, o, 0, 0) }
func (a *assembler) cqo()                            { a.emit(0x48, 0x99) }
func (a *assembler) ret()                            { a.emit(0xC3) }

func (a *assembler) push(r register) {
	if r >= 8 {
		a.emit(0x41)
	}
	a.emit(0x50 | byte(r&7))
}

func (a *assembler) set(c condition, r register) {
	a.encode(lowByte, 0x0F90|uint16(c), 0, direct(r), 0, 0)
}

func (a *assembler) cmov(c condition, to register, from operand) {
	a.encode(quadword, 0x0F40|uint16(c), to, from, 0, 0)
}

func (a *assembler) call(l lir.Label) {
	a.emit(0xE8)
	a.distance(l, 0)
}

// These four move one or two words between memory and xmm0.

func (a *assembler) loadPair(o operand)  { a.encode(plain, 0x0F10, 0, o, 0, 0) }
func (a *assembler) storePair(o operand) { a.encode(plain, 0x0F11, 0, o, 0, 0) }

func (a *assembler) loadSingle(o operand) {
	a.emit(0xF3)
	a.encode(plain, 0x0F7E, 0, o, 0, 0)
}

func (a *assembler) storeSingle(o operand) {
	a.emit(0x66)
	a.encode(plain, 0x0FD6, 0, o, 0, 0)
}
