// Package hbal is the code of the heap-bounded assembly language, its text form, and the layout of
// its types in memory.
//
// Parse settles what the machine needs to run a program at all: that registers exist, that each
// name is defined once, and that each type has a size. Whether the program is safe is for
// certify/hbalcheck to say.
package hbal

import (
	"slices"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/literal"
)

// Stage is the heading of HBAL's section in a certificate.
const Stage = "hbal"

// Program is a whole section. Main is nil in a library.
type Program struct {
	Types        *Types
	Diamond      int     // the words in every cell of the heap
	Declarations []*Type // the abbreviations and datatypes
	Subroutines  []*Subroutine
	Main         *literal.Call
}

// Subroutine is a procedure type and the code that follows it.
type Subroutine struct {
	Pos    diag.Pos
	Name   string
	Params []Param
	Result Param
	Body   []Line
	// Unfolds is evidence of equivalence: the source's calls, by their numbers as expressions, whose bodies the code has in their place.
	Unfolds []int
	// Bounds are in the sizes of the function's arguments, and mean nothing without its equivalence with that.
	Bounds bound.List
}

// LongestPath returns the most instructions that the subroutine runs itself, if it never jumps back.
func (s *Subroutine) LongestPath() (longest int) {
	steps, arriving := 0, map[string]int{}
	reach := func(label string) { arriving[label] = max(arriving[label], steps) }
	for _, line := range s.Body {
		if l, ok := line.Instr.(Label); ok {
			steps = max(steps, arriving[l.Name])
			continue
		}
		steps++
		switch longest = max(longest, steps); in := line.Instr.(type) {
		case Branch:
			reach(in.Target)
		case Case:
			for _, arm := range in.Arms {
				reach(arm.Target)
			}
		case Jump:
			reach(in.Target)
			steps = 0
		case Ret:
			steps = 0
		}
	}
	return longest
}

// Param is a parameter or result. It is on the stack if Regs is empty, and otherwise word i is in Regs[i].
type Param struct {
	Type *Type
	Regs []Reg
	// Via, unless it is r0, is where a subroutine gets a hole for its result, which it reaches in no other way.
	Via Reg
}

// StackWords returns how many words of the stack the parameters take.
func StackWords(params ...Param) int {
	words := 0
	for _, p := range params {
		if len(p.Regs) == 0 {
			words = min(words+p.Type.Size, MaxWords+1)
		}
	}
	return words
}

// Line is an instruction with its place.
type Line struct {
	Instr
	Pos diag.Pos
	// Origin is the place in the source program, if the code names one. It only serves messages.
	Origin diag.Pos
}

// Reg is r0 to r31, or SP.
type Reg uint8

const (
	R0 Reg = 0 // always holds 0
	SP Reg = 32
)

// Operand is a register or a constant.
type Operand struct {
	IsConst bool
	Reg     Reg
	Const   int64
}

// Address is the word at an offset from a register.
type Address struct {
	Base   Reg
	Offset int
}

// Place is an address, or with InRegister the register Base itself.
type Place struct {
	Address
	InRegister bool
}

// Op is an arithmetic operator or a comparison, which gives 0 or 1.
type Op string

const (
	Add          Op = "+"
	Subtract     Op = "-"
	Multiply     Op = "*"
	Divide       Op = "/"
	Remainder    Op = "%"
	Equal        Op = "=="
	NotEqual     Op = "!="
	Less         Op = "<"
	LessEqual    Op = "<="
	Greater      Op = ">"
	GreaterEqual Op = ">="
)

// Instr is one of the instruction types below.
type Instr interface{ String() string }

type (
	// Label is a branch target. One without a Context takes that of its only way in.
	Label struct {
		Name    string
		Context []Assumption
		// Before or After, if not 0, is evidence of equivalence: the number of the source's expression at whose start or end paths join here.
		Before, After int
	}
	// Load is  load To <- From.
	Load struct {
		To   Reg
		From Address
	}
	// Store is  store To <- From.
	Store struct {
		To   Address
		From Operand
	}
	// Restore is a store of the pointer that the word still holds, so the machine does nothing.
	Restore struct {
		To   Address
		From Reg
	}
	// Move is  move To <- From.
	Move struct {
		To   Reg
		From Operand
	}
	// Arith is  arith To <- A Op B, or arithi if B is a constant.
	Arith struct {
		To, A Reg
		Op    Op
		B     Operand
	}
	// Branch jumps if the comparison holds. bez and bnz compare with 0.
	Branch struct {
		A      Reg
		Op     Op
		B      Operand
		Target string
	}
	// Jump goes to a label, or to a subroutine as a tail call.
	Jump struct{ Target string }
	// Call runs a subroutine.
	Call struct{ Target string }
	// Ret returns from the subroutine it names.
	Ret struct{ From string }
	// Salloc pushes unset words enough for Type.
	Salloc struct{ Type *Type }
	// Sfree pops as many words as Type has.
	Sfree struct{ Type *Type }
	// Use turns a diamond into an unset cell of Type.
	Use struct {
		Cell Reg
		Type *Type
	}
	// Discard turns a cell into a diamond.
	Discard struct{ Cell Reg }
	// Fold makes a value of Type from a constructor's fields, and writes its tag. With Again it is
	// refold: the tag is there already, so the machine does nothing.
	Fold struct {
		Type        *Type
		Constructor string
		At          Place
		Again       bool
	}
	// Case jumps by the constructor of a value of Type. Those without an arm fall through.
	Case struct {
		Type *Type
		At   Place
		Arms []Arm
	}
	// Copy moves a value of Type.
	Copy struct {
		To, From Address
		Type     *Type
	}
	// Lend is a move, load or copy that gives To a loan of what From owns. Only a copy has a Type.
	Lend struct {
		To, From Place
		Type     *Type
	}
	// Reclaim ends every loan that the subroutine has made, so the machine does nothing.
	Reclaim struct{}
	// Fill stores the first word of a hole, and leaves a hole for the others.
	Fill struct {
		Hole Reg
		From Operand
	}
	// Extend fills a hole with a cell that lacks one field, which becomes the hole. Without a Constructor,
	// Type is a pointer, and the field is all that it points to.
	Extend struct {
		Hole        Reg
		Field       Address
		Type        *Type
		Constructor string
	}
)

// Gap returns the constructor, if there is one, and the type of the missing field. That is nil if no field starts there.
func (in Extend) Gap() (v *Variant, field *Type) {
	t := in.Type.Resolve()
	if in.Constructor == "" && t.Kind == Pointer && in.Field.Offset == 0 {
		return nil, t.Left
	} else if v = t.Variant(in.Constructor); v == nil || !t.Boxed() {
		return nil, nil
	}
	if i, found := slices.BinarySearch(v.starts, in.Field.Offset); found {
		field = v.Fields[i]
	}
	return v, field
}

// Assumption is a register's type in a label's context. For SP it is the frame that SP points to.
type Assumption struct {
	Reg  Reg
	Type *Type
}

// Arm is where a Case goes for one constructor.
type Arm struct{ Constructor, Target string }
