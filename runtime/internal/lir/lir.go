// Package lir is the low-level register IR to which every machine lowers its verified, erased code.
//
// It knows no processor and no types. Words have 64 bits, addresses and offsets count bytes, and
// arithmetic wraps. Nothing in it is checked at run time except where an instruction says so, which
// is why the package is internal: only the lowering of verified code can make a Program.
//
// The stack grows down from SP. Nothing writes below SP but the code itself, with Call and Store.
package lir

// Reg is SP or a general register, numbered from 0 to Registers-1.
type Reg int16

const (
	// SP may be the base of a Load, Store or Copy, either side of a Move, and an operand of a Branch.
	SP Reg = -1
	// FastRegisters is how many of the lowest registers are the processor's own. The rest are memory.
	FastRegisters = 12
	// Registers is the number of general registers.
	Registers = 1 << 14
)

// Operand is a register or a constant.
type Operand struct {
	IsConst bool
	Reg     Reg
	Const   int64
}

// R returns a register as an operand.
func R(r Reg) Operand { return Operand{Reg: r} }

// Const returns a constant as an operand.
func Const(n int64) Operand { return Operand{IsConst: true, Const: n} }

// Label names a place in the code. The zero Label is none.
type Label int32

// Op is an operation on two words.
type Op uint8

const (
	Add Op = iota
	Sub
	Mul
	Div // truncates; the most negative word divided by -1 is itself
	Rem // has the sign of the dividend
	And
	Or
	Xor
	ShiftLeft // shifts take their count modulo 64
	ShiftRight
	ShiftRightUnsigned
)

// Cond is a relation between two words.
type Cond uint8

const (
	Equal Cond = iota
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	Below      // unsigned <
	AboveEqual // unsigned >=
	NoBits     // A & B is 0
	AnyBits    // A & B is not 0
)

// Instr is one of the instruction types below.
type Instr interface{ instr() }

type (
	// Mark defines a label. Name, if any, is shown in listings; Align asks for a place that suits a loop.
	Mark struct {
		Label Label
		Name  string
		Align bool
	}
	// Move sets To.
	Move struct {
		To   Reg
		From Operand
	}
	// Load reads the word at Base+Offset.
	Load struct {
		To, Base Reg
		Offset   int32
	}
	// Store writes the word at Base+Offset.
	Store struct {
		Base   Reg
		Offset int32
		From   Operand
	}
	// Copy moves Words words between areas that do not overlap, and changes no register.
	Copy struct {
		To, From             Reg
		ToOffset, FromOffset int32
		Words                int32
	}
	// Binary sets To to A Op B. If Fail is a label, control goes there instead, with To undefined, when
	// Add, Sub or Mul overflows or the divisor is 0. Div and Rem must have one.
	Binary struct {
		Op   Op
		To   Reg
		A, B Operand
		Fail Label
	}
	// Compare sets To to 1 if A Cond B, and to 0 otherwise.
	Compare struct {
		Cond Cond
		To   Reg
		A, B Operand
	}
	// Branch jumps if A Cond B.
	Branch struct {
		Cond   Cond
		A, B   Operand
		Target Label
	}
	// Jump goes to a label.
	Jump struct{ Target Label }
	// Table jumps to Targets[Index]. The index must be in range.
	Table struct {
		Index   Reg
		Targets []Label
	}
	// Address sets To to the address of a label.
	Address struct {
		To     Reg
		Target Label
	}
	// JumpTo goes to the address in a register.
	JumpTo struct{ Target Reg }
	// Call pushes the address of the next instruction and jumps.
	Call struct{ Target Label }
	// CallTo is Call with the address in a register.
	CallTo struct{ Target Reg }
	// Return pops an address and jumps to it.
	Return struct{}
	// AdjustStack adds Bytes to SP.
	AdjustStack struct{ Bytes int32 }
	// CheckStack jumps to Fail if SP is below the stack's limit. StackSlack bytes below the limit exist.
	CheckStack struct{ Fail Label }
	// Poll lets Go run now and then, unseen by the program. Every loop and recursion must pass one.
	Poll struct{}
	// Exit returns to Go with a code that is not negative. Go may read and change every register and
	// all memory, as a collector does, and then resume at the next instruction or at any label.
	Exit struct{ Code int32 }
)

// StackSlack is how far code may go below the stack's limit without a CheckStack.
const StackSlack = 256

// Program is a list of instructions. Control never runs off its end.
type Program struct {
	Code   []Instr
	Labels int32 // labels are numbered from 1 to Labels
}

// NewLabel returns a label that has no Mark yet.
func (p *Program) NewLabel() Label {
	p.Labels++
	return Label(p.Labels)
}

// Emit appends instructions.
func (p *Program) Emit(code ...Instr) { p.Code = append(p.Code, code...) }

func (Mark) instr()        {}
func (Move) instr()        {}
func (Load) instr()        {}
func (Store) instr()       {}
func (Copy) instr()        {}
func (Binary) instr()      {}
func (Compare) instr()     {}
func (Branch) instr()      {}
func (Jump) instr()        {}
func (Table) instr()       {}
func (Address) instr()     {}
func (JumpTo) instr()      {}
func (Call) instr()        {}
func (CallTo) instr()      {}
func (Return) instr()      {}
func (AdjustStack) instr() {}
func (CheckStack) instr()  {}
func (Poll) instr()        {}
func (Exit) instr()        {}
