// Package lf is the part of the logical framework LF in which Prolog programs have their meaning:
// canonical forms in which every bound variable has an atomic type.
//
// A predicate is a family of types indexed by terms, a clause is a constant whose type is the
// clause, and a derivation is a term. No family is indexed by a proof, so every type has the form
// {variables} premises -> conclusion.
package lf

import "github.com/certc/certc/ir/diag"

// Sort is the kind of a type of data that is not a list.
type Sort uint8

const (
	Open    Sort = iota // term: every integer and every functor is one of its constructors
	Integer             // int: the integers, and the arithmetic functors
	Order               // order: the atoms <, = and >
	Named               // declared, with its constructors
)

// Type is a type of data. The zero Type is term.
type Type struct {
	Name  string // of a Named type
	Lists int32  // how many times list(...) is put around it
	Sort  Sort
}

// List returns list(t).
func (t Type) List() Type { t.Lists++; return t }

// Element returns the T of list(T).
func (t Type) Element() Type { t.Lists--; return t }

// Kind is the form of a term.
type Kind uint8

const (
	Structure Kind = iota // a constant applied to all its arguments, of which an atom has none
	Variable
	Number
)

// Term is data or a proof. The type that is expected of it tells which.
type Term struct {
	Kind Kind
	Name string
	Int  int64
	Args []*Term
}

// The constructors of lists, the proof of X = X, and the range of integers.
const (
	Nil         = "[]"
	Cons        = "[|]"
	Reflexivity = "refl"
	MaxInt      = 1<<60 - 1
	MinInt      = -1 << 60
)

// Var returns a variable. Its name starts with a capital or with _.
func Var(name string) *Term { return &Term{Kind: Variable, Name: name} }

// Int returns an integer.
func Int(n int64) *Term { return &Term{Kind: Number, Int: n} }

// Apply returns a structure.
func Apply(name string, args ...*Term) *Term { return &Term{Name: name, Args: args} }

// Functor is a name with an arity.
type Functor struct {
	Name  string
	Arity int
}

// Functor returns that of a structure.
func (t *Term) Functor() Functor { return Functor{t.Name, len(t.Args)} }

// Predicate names a family. At tells the instances of a built-in or library predicate apart, and is
// otherwise the zero Type.
type Predicate struct {
	Functor
	At Type
}

// Proposition is a predicate applied to all its arguments.
type Proposition struct {
	Name string
	At   Type
	Args []*Term
}

// Predicate returns the family of a proposition.
func (p Proposition) Predicate() Predicate { return Predicate{Functor{p.Name, len(p.Args)}, p.At} }

// Binder declares a variable that stands for data.
type Binder struct {
	Name string
	Type Type
}

// Assumption declares a variable that stands for a proof. A premise that nothing refers to has no name.
type Assumption struct {
	Name string
	Proposition
}

// Operator is one of Prolog's op/3 declarations. It affects only how terms are written.
type Operator struct {
	Priority  int    // 0 removes the operator
	Specifier string // xfx, xfy, yfx, fy, fx, xf or yf
	Name      string
}

// TypeDeclaration declares a Named type.
type TypeDeclaration struct {
	Pos  diag.Pos
	Name string
}

// Constructor declares a constant of a Named type.
type Constructor struct {
	Pos    diag.Pos
	Name   string
	Args   []Type
	Result Type
}

// Data is what a program declares about its terms. Operators change the standard table, in order.
type Data struct {
	Operators    []Operator
	Types        []TypeDeclaration
	Constructors []Constructor
}

// Family declares a predicate.
type Family struct {
	Pos  diag.Pos
	Name string
	At   Type
	Args []Type
	// PartOf, unless empty, says that the predicate stands for a query or for a piece of a clause.
	// It is then what messages call the whole, such as "parent/2" or "the query".
	PartOf string
}

// Predicate returns the name of the family.
func (f *Family) Predicate() Predicate { return Predicate{Functor{f.Name, len(f.Args)}, f.At} }

// Axiom is a constant of the type {Vars} Premises -> Conclusion. It is applied to a term for each
// variable and then to a proof of each premise.
type Axiom struct {
	Pos        diag.Pos
	Name       string
	Vars       []Binder
	Premises   []Proposition
	Conclusion Proposition
}

// Signature is the meaning of a program. Order does not matter in it.
type Signature struct {
	Data
	Families []Family
	Axioms   []Axiom
}

// Query is a goal to prove, for some values of its variables.
type Query struct {
	Pos  diag.Pos
	Vars []Binder
	Goal Proposition
	// Directive says that the goal is run once for its output, and its answer is not printed.
	Directive bool
}
