// Package core is Core-Safe, the typed IR of Safe: first-order functions in A-normal form, with their
// regions and what they destroy written out. docs/svm.md gives its rules.
package core

import "github.com/certc/certc/ir/diag"

// Stage is the name of this IR in a certificate.
const Stage = "typed"

// Program is datatypes and functions, in any order.
type Program struct {
	Datatypes []*Datatype
	Functions []*Function
}

// Function binds no name twice.
type Function struct {
	Signature
	Body *Block
}

// Block is a chain of lets, perhaps empty, and the expression that gives its value.
type Block struct {
	Lets   []Let
	Result Expr
}

// Let binds a variable.
type Let struct {
	Pos   diag.Pos
	Name  string
	Type  *Type
	Value *Block
}

// Expr is one of *Atom, *Copy, *Operation, *Construct, *Call, *Case and *Fail.
type Expr interface{ Place() diag.Pos }

// At is the place of an expression.
type At struct{ Pos diag.Pos }

func (a At) Place() diag.Pos { return a.Pos }

// Literal is an integer, or a Boolean with the value 0 or 1.
type Literal struct {
	IsBool bool
	Value  int64
}

// Atom is a variable, or if it has no name a literal.
type Atom struct {
	At
	Name string
	Literal
}

// Copy makes a new spine for a value in a region. All else is shared with the original.
type Copy struct {
	At
	From   Atom
	Region string
}

// Op is an operator: one of + - * div mod on integers, or of == != < <= > >= on two integers or two Booleans.
type Op string

// Operation applies an operator. Arithmetic wraps, and div rounds down.
type Operation struct {
	At
	Op   Op
	A, B Atom
}

// Construct makes a cell, even for a constructor without fields.
type Construct struct {
	At
	Constructor string
	Args        []Atom
	Region      string
}

// Call applies a function to values and regions.
type Call struct {
	At
	Function string
	Args     []Atom
	Regions  []string
}

// Case chooses by a constructor, an integer or a Boolean. Arms for constructors come in the order of
// their declaration. Default is nil if the arms cover everything.
type Case struct {
	At
	Subject  Atom
	Destroys bool // it frees the cell, whichever way it goes
	Arms     []Arm
	Default  *Block
}

// Arm is for a constructor, with a name for each field, or if that is empty for a literal.
type Arm struct {
	Pos         diag.Pos
	Constructor string
	Fields      []string
	Literal
	Body *Block
}

// Fail ends the run, since no equation or alternative of the named function matches, or for the reason that it gives.
type Fail struct {
	At
	Function, Reason string
}
