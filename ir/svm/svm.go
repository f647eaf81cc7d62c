// Package svm is the code of the Safe Virtual Machine. docs/svm.md gives each instruction's meaning.
package svm

import (
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// Stage is the name of this IR in a certificate, and the extension of its files.
const Stage = "svm"

// In native code a word has WordBytes. A cell has LinkWords, a tag if its datatype has several constructors
// with fields, and its fields.
const WordBytes, LinkWords = 8, 2

// CellSizes is how many sizes native code rounds its cells up to.
const CellSizes = 4

// The reference engine takes TaggedWordBytes for a word of the stack or a field, StoredCellBytes for the rest of
// a cell, and RegionBytes for a region that has a cell.
const TaggedWordBytes, StoredCellBytes, RegionBytes = 16, 40, 40

// Program is datatypes and functions.
type Program struct {
	Datatypes []*core.Datatype
	Functions []*Function
}

// Function starts at its first sequence, with its arguments and then its regions on the stack, the first on top.
type Function struct {
	core.Signature
	Bounds    []Bound
	Sequences []*Sequence
}

// Sequence ends with PopCont, Call, Match, Switch or Error. Its label is local to its function, and is
// empty for the first.
type Sequence struct {
	Pos   diag.Pos
	Label string
	Body  []Line
}

// Line is an instruction with its places: in the certificate, and in the source if that is known.
type Line struct {
	Instr
	Pos, Origin diag.Pos
}

// KeyKind is the form of a Key.
type KeyKind uint8

const (
	Position KeyKind = iota // a word of the stack, counting from 0 at the top; a continuation has two
	Literal
	Self
)

// Key says where an instruction finds a value or a region.
type Key struct {
	Kind     KeyKind
	Position int
	Literal  core.Literal
}

// Instr is one of the types below.
type Instr interface{ String() string }

type (
	// BuildEnv pushes its keys, all read beforehand, the first on top.
	BuildEnv struct{ Keys []Key }
	// BuildCls pushes a new cell.
	BuildCls struct {
		Constructor string
		Fields      []Key
		Region      Key
		Type        *core.Type
	}
	// PrimOp replaces the two words on top, of which the first operand is the upper, with its result.
	PrimOp struct{ Op core.Op }
	// Copy replaces a value and the region under it with a copy of the value's spine in that region.
	Copy struct{}
	// Slide keeps so many words on top, and drops so many under them.
	Slide     struct{ Keep, Drop int }
	DecRegion struct{}
	// PushCont pushes a continuation, which is given a value of the type.
	PushCont struct {
		Label string
		Type  *core.Type
	}
	PopCont struct{}
	Call    struct{ Function string }
	// Match has a label for each constructor, in order, and pushes the fields, the first on top. Where
	// the label is empty it goes to Else, and pushes nothing.
	Match struct {
		Position int
		Destroys bool
		Labels   []string
		Else     string
	}
	// Switch chooses by an integer or a Boolean. Else may be empty if both Booleans have an arm.
	Switch struct {
		Subject Key
		Arms    []Arm
		Else    string
	}
	// Error ends the run, since no equation or alternative of the named function matches, or for the reason that it gives.
	Error struct{ Function, Reason string }
)

// Arm is where a Switch goes for one literal.
type Arm struct {
	Literal core.Literal
	Label   string
}
