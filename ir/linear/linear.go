// Package linear is the typed IR of LFPL and its text form.
//
// It is the source language with nothing left to infer: aliases are expanded, each constructor
// carries its type, and each match has one arm for each constructor that it names. Variables keep
// their source names and may shadow one another. Chains of let and of operators are slices, so a
// pass may recurse over an expression: its depth is bounded by limit.Nesting.
package linear

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/literal"
)

// Program is a whole source file. Main is nil in a library.
type Program struct {
	Types     *Types // made every type in the program
	Datatypes []*Datatype
	Functions []*Function
	Main      *literal.Call
}

// Datatype is a declared type. In a recursive one, a constructor with fields takes a diamond before them.
// A type can reach itself through its fields only by way of a recursive one.
type Datatype struct {
	Pos          diag.Pos
	Name         string
	Recursive    bool
	Constructors []Constructor
}

// Constructor lists its fields without the diamond.
type Constructor struct {
	Name   string
	Fields []*Type
}

// Function is a definition.
type Function struct {
	Pos    diag.Pos
	Name   string
	Params []Param
	Result *Type
	Body   Expr
}

// Param is a function's parameter.
type Param struct {
	Name
	Type *Type
	// Borrowed says that the function only reads the argument's cells. A variable that is passed to it is only lent.
	Borrowed bool
}

// Name is a place where a variable is bound. The text "_" binds nothing.
type Name struct {
	Pos  diag.Pos
	Text string
}

// Expr is one of the expression types below. Operands and arguments are evaluated left to right.
type Expr interface{ Place() diag.Pos }

// At is the place of an expression.
type At diag.Pos

// Place returns where the expression starts.
func (a At) Place() diag.Pos { return diag.Pos(a) }

type (
	// Number is an integer constant.
	Number struct {
		At
		Value int64
	}
	// Var is a use of a variable.
	Var struct {
		At
		Name string
	}
	// Call applies a function.
	Call struct {
		At
		Function string
		Args     []Expr
	}
	// Construct applies the named constructor of Type. Args has the diamonds first.
	Construct struct {
		At
		Type        *Type
		Constructor string
		Args        []Expr
	}
	// Tuple has two or more items and groups to the right.
	Tuple struct {
		At
		Items []Expr
	}
	// Negate is unary minus. A negative constant is a Number instead.
	Negate struct {
		At
		Operand Expr
	}
	// Chain applies one or more operators of one precedence from left to right.
	Chain struct {
		At
		First Expr
		Steps []Step
	}
	// If takes Then unless Cond is 0.
	If struct {
		At
		Cond, Then, Else Expr
	}
	// Let makes one or more bindings in turn. Its body is not itself a Let.
	Let struct {
		At
		Bindings []Binding
		Body     Expr
	}
	// Match takes apart a list, tree, sum or datatype. Its arms name different constructors.
	// Default is nil if they name all, and stands for the rest otherwise.
	Match struct {
		At
		Subject Expr
		Arms    []Arm
		Default Expr
	}
)

// Step is one operator of a Chain with its right operand.
type Step struct {
	Pos     diag.Pos
	Op      Op
	Operand Expr
}

// Binding names a value, or with two or more names the parts of a tuple.
type Binding struct {
	Names []Name
	Value Expr
}

// Arm binds the diamonds and fields of one constructor.
type Arm struct {
	Pos         diag.Pos
	Constructor string
	Names       []Name
	Body        Expr
}

// Op is a binary operator on integers, spelled as the text form spells it.
type Op string

const (
	Or           Op = "||"
	And          Op = "&&"
	Equal        Op = "=="
	NotEqual     Op = "!="
	Less         Op = "<"
	LessEqual    Op = "<="
	Greater      Op = ">"
	GreaterEqual Op = ">="
	Add          Op = "+"
	Subtract     Op = "-"
	Multiply     Op = "*"
	Divide       Op = "/"
	Remainder    Op = "%"
)

// Precedence is 1 for the loosest operator, 5 for the tightest, and 0 for any other text.
func (op Op) Precedence() int {
	switch op {
	case Or:
		return 1
	case And:
		return 2
	case Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual:
		return 3
	case Add, Subtract:
		return 4
	case Multiply, Divide, Remainder:
		return 5
	}
	return 0
}

// ParamNames returns those of the parameters.
func (f *Function) ParamNames() []string {
	names := make([]string, len(f.Params))
	for i, p := range f.Params {
		names[i] = p.Text
	}
	return names
}
