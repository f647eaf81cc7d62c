// Package lambda is the typed IR of mini-ML: a lambda calculus with every type written out, in which
// patterns have become cases on one constructor.
//
// No variable or type parameter is bound twice in a program. The operands of an expression are evaluated
// from right to left, and a function after its arguments.
package lambda

import "github.com/certc/certc/ir/diag"

// Stage is the name of this IR in a certificate.
const Stage = "lambda"

// Type is a type parameter, or a type constructor with its arguments. Types may share their parts.
type Type struct {
	Name       string
	IsVariable bool
	Args       []*Type
}

// The built-in type constructors. Arrow has two arguments, Product two or more, and Ref one.
const (
	Int, Bool, Unit, String = "int", "bool", "unit", "string"
	Arrow, Product, Ref     = "->", "*", "ref"
)

// Exn names the datatype whose constructors are the program's exceptions. Every program has it, and its
// first constructor is DivisionByZero, which has no fields.
const Exn, DivisionByZero = "exn", "Division_by_zero"

// Program is datatypes, lists and options among them, and what to do.
type Program struct {
	Datatypes []*Datatype
	Main      Expr // of type unit
}

// Datatype has a name of its own, as has each of its constructors in the whole program.
type Datatype struct {
	Pos          diag.Pos
	Name         string
	Params       []string
	Constructors []Constructor
}

// Constructor is one form of a datatype's values.
type Constructor struct {
	Name   string
	Fields []*Type
}

// Expr is a pointer to one of the types below.
type Expr interface{ Place() diag.Pos }

// At is the place of an expression.
type At struct{ Pos diag.Pos }

func (a At) Place() diag.Pos { return a.Pos }

type (
	// Var has a type for each parameter of its binding. Within its own recursive group it has none.
	Var struct {
		At
		Name     string
		TypeArgs []*Type
	}
	// Constant is an Int of 63 bits, a Bool (0 or 1), the Unit (0), or a String.
	Constant struct {
		At
		Type  string
		Value int64
		Text  string
	}
	// Fun has an Arrow as its Type.
	Fun struct {
		At
		Param string
		Type  *Type
		Body  Expr
	}
	// Apply evaluates all its arguments, of which there is at least one, and then applies one at a time.
	Apply struct {
		At
		Fun  Expr
		Args []Expr
	}
	// Let is a flat chain of bindings.
	Let struct {
		At
		Groups []Group
		Body   Expr
	}
	Tuple struct {
		At
		Items []Expr
	}
	// Field counts from 0.
	Field struct {
		At
		Index int
		Of    Expr
	}
	Primitive struct {
		At
		Op   Op
		Args []Expr
	}
	If struct {
		At
		Type             *Type
		Cond, Then, Else Expr
	}
	// Construct has the datatype, with its arguments, as its Type.
	Construct struct {
		At
		Type        *Type
		Constructor string
		Args        []Expr
	}
	// Case chooses by a constructor or an integer. Default is nil if the arms cover everything.
	Case struct {
		At
		Type    *Type
		Subject Expr
		Arms    []Arm
		Default Expr
	}
	// Raise may have any Type.
	Raise struct {
		At
		Type      *Type
		Exception Expr
	}
	// Try gives the exception a name in its handler.
	Try struct {
		At
		Type    *Type
		Body    Expr
		Name    string
		Handler Expr
	}
)

// Group is one binding, or if it is recursive any number of Funs. With type parameters it binds only
// values: variables, constants, Funs, and tuples, fields, constructors and Lets made of values.
type Group struct {
	Recursive  bool
	TypeParams []string
	Bindings   []Binding
}

// Binding has no name if its value is not used.
type Binding struct {
	Pos   diag.Pos
	Name  string
	Type  *Type
	Value Expr
}

// Arm is for a constructor, with a name for each field, or if that is empty for an integer. A field that
// is not used may have no name.
type Arm struct {
	Pos         diag.Pos
	Constructor string
	Fields      []string
	Value       int64
	Body        Expr
}

// Op is a primitive operation.
type Op string

// Arithmetic wraps at 63 bits. Divide and Modulo round towards zero, and raise DivisionByZero. The
// comparisons are of two integers or two Booleans.
const (
	Add, Subtract, Multiply, Divide, Modulo                 Op = "+", "-", "*", "/", "mod"
	Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual Op = "=", "<>", "<", "<=", ">", ">="
	NewRef, Get, Set                                        Op = "ref", "!", ":="
	PrintInt, PrintString                                   Op = "print_int", "print_string"
)
