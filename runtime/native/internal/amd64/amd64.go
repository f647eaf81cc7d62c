// Package amd64 translates the low-level IR to baseline x86-64. It is pure Go and runs nothing.
//
// Each instruction is translated by itself or with those right after it, so neither the flags nor a scratch
// register carries anything past a label. The processor's registers are used like this:
//
//	rbx rsi rdi rbp r8-r14 rcx   the IR's registers 0 to 11
//	rsp                          SP, so that calls and returns are the processor's and are predicted
//	rax rdx xmm0                 scratch
//	r15                          fuel
//
// The other registers, and what the code shares with Go, are words in the DataBytes just below the
// code. Every reference is relative to the instruction, so an image runs at any address.
//
// Go calls Image.Entry, which saves Go's rsp and rbp, loads the registers and the fuel from the data,
// and jumps to the address in ResumeWord. An Exit, or a Poll that finds no fuel, does the reverse.
package amd64

import (
	"fmt"

	"github.com/certc/certc/runtime/internal/lir"
)

// The words of the data.
const (
	ResumeWord = iota // the address at which to continue, or 0 if there is none
	ExitWord          // why the code returned: the low half is an Exit's code, or OutOfFuel
	FuelWord          // how many Polls to pass before returning
	LimitWord         // the stack's limit
	goSPWord
	goBPWord
	RegisterWords // SP and then each general register; those of the processor only between runs
)

const (
	// DataBytes is the size of the data, in whole pages.
	DataBytes = (8*(RegisterWords+1+lir.Registers) + 4095) &^ 4095
	// OutOfFuel is the exit code of a Poll.
	OutOfFuel = -1
	// Undefined is the offset of a label that has no Mark.
	Undefined = -1
	// maxCodeBytes keeps every distance well within 32 bits.
	maxCodeBytes = 1 << 30
)

// Image is a translated program. Offsets count from the start of Code, which must be that of a page.
type Image struct {
	Code   []byte
	Entry  int32   // the offset that Go calls
	Labels []int32 // the offset of each of the program's labels
}

// Translate turns a program into machine code, in linear time.
func Translate(p *lir.Program) (*Image, error) {
	t, err := translate(p, maxCodeBytes)
	if err != nil {
		return nil, err
	}
	code := t.link()
	return &Image{Code: code, Entry: t.offsets[t.enter], Labels: t.offsets[:p.Labels+1]}, nil
}

// translate leaves a program ready to link.
func translate(p *lir.Program, limit int64) (*translator, error) {
	if err := p.Check(); err != nil {
		return nil, err
	}
	t := &translator{assembler: newAssembler(p.Labels, len(p.Code))}
	t.enter, t.yield, t.leave = t.newLabel(), t.newLabel(), t.newLabel()
	for t.rest = p.Code; len(t.rest) > 0 && t.longest() <= limit; {
		in := t.rest[0]
		t.rest = t.rest[1:]
		t.instruction(in)
	}
	t.pollStubs()
	t.gates()
	if t.longest() > limit {
		return nil, fmt.Errorf("the machine code would take more than %d bytes", limit)
	}
	return t, nil
}

// fast holds the IR's lowest registers. The last is rcx, since a shift by a variable must borrow it.
var fast = [lir.FastRegisters]register{rbx, rsi, rdi, rbp, r8, r9, r10, r11, r12, r13, r14, rcx}

const fuel = r15

// home returns where a register of the IR is while the code runs.
func home(r lir.Reg) operand {
	switch {
	case r == lir.SP:
		return direct(rsp)
	case r < lir.FastRegisters:
		return direct(fast[r])
	}
	return saved(r)
}

// saved returns where a register of the IR is while Go runs.
func saved(r lir.Reg) operand { return dataWord(RegisterWords + int32(r-lir.SP)) }

func dataWord(index int32) operand {
	return operand{kind: atLabel, label: dataLabel, n: 8 * int64(index)}
}

func value(o lir.Operand) operand {
	if o.IsConst {
		return constant(o.Const)
	}
	return home(o.Reg)
}

// gates emits the ways in and out. leave takes the address at which to resume in rax, and the exit
// code in edx.
func (t *translator) gates() {
	t.mark(t.enter)
	t.mov(dataWord(goSPWord), direct(rsp))
	t.mov(dataWord(goBPWord), direct(rbp))
	for r := lir.SP; r < lir.FastRegisters; r++ {
		t.mov(home(r), saved(r))
	}
	t.mov(direct(fuel), dataWord(FuelWord))
	t.jumpTo(dataWord(ResumeWord))

	t.mark(t.yield)
	t.mov(direct(rdx), constant(OutOfFuel))
	t.mark(t.leave)
	t.mov(dataWord(ResumeWord), direct(rax))
	t.mov(dataWord(ExitWord), direct(rdx))
	for r := lir.SP; r < lir.FastRegisters; r++ {
		t.mov(saved(r), home(r))
	}
	t.mov(direct(rsp), dataWord(goSPWord))
	t.mov(direct(rbp), dataWord(goBPWord))
	t.ret()
}
