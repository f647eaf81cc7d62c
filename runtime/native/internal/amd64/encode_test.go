package amd64

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/arch/x86/x86asm"
)

var immediates = []int64{0, 1, -1, 127, 128, -128, -129, math.MaxInt32, math.MinInt32}

func registers() (all []operand) {
	for r := rax; r <= r15; r++ {
		all = append(all, direct(r))
	}
	return all
}

func memories() (all []operand) {
	for base := rax; base <= r15; base++ {
		for _, offset := range immediates {
			all = append(all, based(base, offset))
		}
		for index := rax; index <= r15; index++ {
			if index != rsp {
				all = append(all, indexed(base, index, uint8(base+index)%4))
			}
		}
	}
	return append(all, dataWord(0), saved(511))
}

// argument is how x86asm should see an operand of an instruction that has the given length and is at
// offset 0. first is its name for register 0 at the operand's width.
func argument(o operand, first x86asm.Reg, length int) x86asm.Arg {
	switch o.kind {
	case inRegister:
		if first == x86asm.AL && o.reg >= rsp {
			return x86asm.SPB + x86asm.Reg(o.reg-rsp)
		}
		return first + x86asm.Reg(o.reg)
	case isConstant:
		return x86asm.Imm(o.n)
	case atBase:
		return x86asm.Mem{Base: x86asm.RAX + x86asm.Reg(o.reg), Disp: o.n}
	case atIndex:
		return x86asm.Mem{Base: x86asm.RAX + x86asm.Reg(o.reg), Index: x86asm.RAX + x86asm.Reg(o.index), Scale: 1 << o.scale}
	}
	return x86asm.Mem{Base: x86asm.RIP, Disp: o.n - DataBytes - int64(length)}
}

// sized is an operand with the name of register 0 at its width.
type sized struct {
	operand
	first x86asm.Reg
}

func q(o operand) sized { return sized{o, x86asm.RAX} }
func d(o operand) sized { return sized{o, x86asm.EAX} }
func b(o operand) sized { return sized{o, x86asm.AL} }

// expect checks that emit makes exactly one instruction, and which. memBytes is the width of any access.
func expect(t *testing.T, emit func(*assembler), op x86asm.Op, memBytes int, operands ...sized) {
	a := newAssembler(0, 4)
	emit(&a)
	code := a.link()[:a.textEnd]
	inst, err := decode(code)
	var want x86asm.Args
	for i, o := range operands {
		want[i] = argument(o.operand, o.first, len(code))
		if mem, ok := inst.Args[i].(x86asm.Mem); ok && mem.Index == 0 {
			mem.Scale = 0
			inst.Args[i] = mem
		}
		if o.isMemory() && inst.MemBytes != memBytes {
			t.Fatalf("% x is %v, which does not access %d bytes", code, inst, memBytes)
		}
	}
	if err != nil || inst.Op != op || inst.Args != want || inst.Len != len(code) {
		t.Fatalf("% x is %v (%v), not %v %v", code, inst, err, op, want)
	}
}

var aluOps = map[aluOp]x86asm.Op{add: x86asm.ADD, or: x86asm.OR, and: x86asm.AND, sub: x86asm.SUB, xor: x86asm.XOR, cmp: x86asm.CMP}

func TestEncodeOneOperand(t *testing.T) {
	for _, o := range append(registers(), memories()...) {
		expect(t, func(a *assembler) { a.unary(neg, o) }, x86asm.NEG, 8, q(o))
		expect(t, func(a *assembler) { a.unary(imulWide, o) }, x86asm.IMUL, 8, q(o))
		expect(t, func(a *assembler) { a.unary(idiv, o) }, x86asm.IDIV, 8, q(o))
		expect(t, func(a *assembler) { a.div32(o) }, x86asm.DIV, 4, d(o))
		expect(t, func(a *assembler) { a.dec(o) }, x86asm.DEC, 8, q(o))
		expect(t, func(a *assembler) { a.jumpTo(o) }, x86asm.JMP, 8, q(o))
		expect(t, func(a *assembler) { a.callTo(o) }, x86asm.CALL, 8, q(o))
		for op, name := range map[shiftOp]x86asm.Op{shl: x86asm.SHL, shr: x86asm.SHR, sar: x86asm.SAR} {
			expect(t, func(a *assembler) { a.shiftByCL(op, o) }, name, 8, q(o), b(direct(rcx)))
			for _, n := range []int{1, 32, 63} {
				expect(t, func(a *assembler) { a.shift(op, o, n) }, name, 8, q(o), q(constant(int64(n))))
			}
		}
	}
	xmm0 := sized{direct(0), x86asm.X0}
	for _, o := range memories() {
		expect(t, func(a *assembler) { a.loadPair(o) }, x86asm.MOVUPS, 16, xmm0, q(o))
		expect(t, func(a *assembler) { a.storePair(o) }, x86asm.MOVUPS, 16, q(o), xmm0)
		expect(t, func(a *assembler) { a.loadSingle(o) }, x86asm.MOVQ, 8, xmm0, q(o))
		expect(t, func(a *assembler) { a.storeSingle(o) }, x86asm.MOVQ, 8, q(o), xmm0)
	}
	for _, r := range registers() {
		expect(t, func(a *assembler) { a.zero(r.reg) }, x86asm.XOR, 0, d(r), d(r))
		for c, names := range conditionNames {
			expect(t, func(a *assembler) { a.set(c, r.reg) }, names.set, 0, b(r))
		}
	}
	expect(t, func(a *assembler) { a.cmov(less, rax, direct(r9)) }, x86asm.CMOVL, 0, q(direct(rax)), q(direct(r9)))
	expect(t, (*assembler).cqo, x86asm.CQO, 0)
	expect(t, (*assembler).ret, x86asm.RET, 0)
}

func TestEncodeTwoOperands(t *testing.T) {
	for _, r := range registers() {
		for _, o := range append(registers(), memories()...) {
			expect(t, func(a *assembler) { a.mov(r, o) }, x86asm.MOV, 8, q(r), q(o))
			expect(t, func(a *assembler) { a.mov(o, r) }, x86asm.MOV, 8, q(o), q(r))
			expect(t, func(a *assembler) { a.test(o, r) }, x86asm.TEST, 8, q(o), q(r))
			expect(t, func(a *assembler) { a.imul(r.reg, o) }, x86asm.IMUL, 8, q(r), q(o))
			expect(t, func(a *assembler) { a.movsxd(r.reg, o) }, x86asm.MOVSXD, 4, q(r), d(o))
			for op, name := range aluOps {
				expect(t, func(a *assembler) { a.alu(op, r, o) }, name, 8, q(r), q(o))
				expect(t, func(a *assembler) { a.alu(op, o, r) }, name, 8, q(o), q(r))
			}
			for _, n := range immediates {
				expect(t, func(a *assembler) { a.imulBy(r.reg, o, n) }, x86asm.IMUL, 8, q(r), q(o), q(constant(n)))
			}
			if o.isMemory() {
				expect(t, func(a *assembler) { a.lea(r.reg, o) }, x86asm.LEA, 0, q(r), q(o))
				expect(t, func(a *assembler) { a.test(r, o) }, x86asm.TEST, 8, q(o), q(r))
			} else {
				expect(t, func(a *assembler) { a.movzxByte(r.reg, o.reg) }, x86asm.MOVZX, 0, d(r), b(o))
			}
		}
	}
}

func TestEncodeConstants(t *testing.T) {
	for _, o := range append(registers(), memories()...) {
		for _, n := range immediates {
			c, moved, tested := constant(n), q(o), q(o)
			if o.isRegister() && n >= 0 {
				moved = d(o)
				if n < 128 {
					tested = b(o)
				}
			}
			expect(t, func(a *assembler) { a.mov(o, c) }, x86asm.MOV, 8, moved, q(c))
			expect(t, func(a *assembler) { a.test(o, c) }, x86asm.TEST, 8, tested, q(c))
			for op, name := range aluOps {
				expect(t, func(a *assembler) { a.alu(op, o, c) }, name, 8, q(o), q(c))
			}
		}
	}
	for _, r := range registers() {
		// Writing the low half clears the high one, though x86asm shows the constant with a sign.
		expect(t, func(a *assembler) { a.mov(r, constant(math.MaxUint32)) }, x86asm.MOV, 0, d(r), d(constant(-1)))
		for _, n := range []int64{1 << 32, math.MinInt32 - 1, math.MaxInt64, math.MinInt64} {
			expect(t, func(a *assembler) { a.mov(r, constant(n)) }, x86asm.MOV, 0, q(r), q(constant(n)))
		}
	}
}

var conditionNames = map[condition]struct{ jump, set x86asm.Op }{
	overflow: {x86asm.JO, x86asm.SETO},
	below:    {x86asm.JB, x86asm.SETB}, aboveEqual: {x86asm.JAE, x86asm.SETAE},
	equal: {x86asm.JE, x86asm.SETE}, notEqual: {x86asm.JNE, x86asm.SETNE},
	belowEqual: {x86asm.JBE, x86asm.SETBE}, above: {x86asm.JA, x86asm.SETA},
	less: {x86asm.JL, x86asm.SETL}, greaterEqual: {x86asm.JGE, x86asm.SETGE},
	lessEqual: {x86asm.JLE, x86asm.SETLE}, greater: {x86asm.JG, x86asm.SETG},
}

func TestJumpsReachTheirLabels(t *testing.T) {
	const source, target = 1, 2
	check := func(op x86asm.Op, emit func(*assembler)) {
		for gap := range 140 {
			for _, variant := range []struct{ backward, aligned bool }{{}, {true, false}, {false, true}, {true, true}} {
				a := newAssembler(2, 64)
				first, last := func() { a.mark(source); emit(&a) }, func() { a.mark(target) }
				if variant.backward {
					first, last = last, first
				}
				first()
				a.bytes = appendNops(a.bytes, gap)
				if variant.aligned {
					a.align()
				}
				last()
				inst, err := decode(a.link()[a.offsets[source]:])
				require.NoError(t, err)
				require.Equal(t, op, inst.Op)
				require.Equal(t, x86asm.Rel(a.offsets[target]-a.offsets[source]-int32(inst.Len)), inst.Args[0])
				if gap <= 90 && op != x86asm.CALL {
					require.Equal(t, shortJump, inst.Len)
				}
				if variant.aligned {
					require.Zero(t, max(a.offsets[source], a.offsets[target])%alignment)
				}
			}
		}
	}
	check(x86asm.CALL, func(a *assembler) { a.call(target) })
	check(x86asm.JMP, func(a *assembler) { a.jump(always, target) })
	for c, names := range conditionNames {
		check(names.jump, func(a *assembler) { a.jump(c, target) })
	}
}

func TestNops(t *testing.T) {
	for length := 1; length < len(nops); length++ {
		inst, err := decode([]byte(nops[length]))
		require.NoError(t, err)
		require.Equal(t, x86asm.NOP, inst.Op)
		require.Equal(t, length, inst.Len)
		require.Len(t, nops[length], length)
	}
}
