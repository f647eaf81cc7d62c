package core

import (
	"strings"

	"github.com/certc/certc/ir/diag"
)

// Type is a type variable, Int, Bool, or a datatype with its arguments and regions.
// The last region is that of its spine: the cell at the top, and those of its recursive fields.
type Type struct {
	Name       string
	IsVariable bool
	Args       []*Type
	Regions    []string
	// Shown says how a run reads and prints an Int. No rule depends on it.
	Shown Shown
}

// Shown is written after a #, as in Int#char. If it is empty the integer is shown as a number.
type Shown string

const (
	AsChar Shown = "char" // as Haskell shows the character that has this code, and a list of them as a string
	AsText Shown = "text" // a list of them is printed as the text itself
)

// Int and Bool have no cells. Compare a type with them by its name.
var (
	Int  = &Type{Name: "Int"}
	Bool = &Type{Name: "Bool"}
)

const (
	// List names the type of lists, and Nil and Cons its constructors.
	List, Nil, Cons = "[]", "[]", ":"
	// Self is the region that a call opens, and in main the region of the output.
	Self = "self"
	// Main is the function that a run starts with. It has no parameters, and cannot be called.
	Main = "main"
	// MaxTypeParts bounds the variables, type names and regions in one type.
	MaxTypeParts = 1000
)

// Tuple names the type and the constructor of tuples of n items, where n is not 1.
func Tuple(n int) string { return "(" + strings.Repeat(",", max(n-1, 0)) + ")" }

// IsBasic reports whether the type is Int or Bool.
func (t *Type) IsBasic() bool { return !t.IsVariable && (t.Name == Int.Name || t.Name == Bool.Name) }

// Datatype declares a type. The fields of its constructors mention only its parameters and regions.
type Datatype struct {
	Pos          diag.Pos
	Name         string
	Params       []string
	Regions      []string
	Constructors []Constructor
}

// Constructor is one form of a datatype's cells. A field is recursive if its type has the datatype's name.
type Constructor struct {
	Name   string
	Fields []*Type
}

// Type returns the datatype applied to its own parameters and regions.
func (d *Datatype) Type() *Type {
	t := &Type{Name: d.Name, Regions: d.Regions}
	for _, param := range d.Params {
		t.Args = append(t.Args, &Type{Name: param, IsVariable: true})
	}
	return t
}

// Builtin returns the declaration of the list or tuple type that has this name, or nil.
func Builtin(name string) *Datatype {
	if name != List && !strings.HasPrefix(name, "(") {
		return nil
	}
	d := &Datatype{Name: name, Regions: []string{"r"}}
	if name == List {
		d.Params = []string{"a"}
		d.Constructors = []Constructor{{Name: Nil}, {Cons, []*Type{d.Type().Args[0], d.Type()}}}
		return d
	}
	for i := 0; name != Tuple(0) && i < len(name)-1; i++ {
		d.Params = append(d.Params, "a"+itoa(i+1))
	}
	d.Constructors = []Constructor{{name, d.Type().Args}}
	return d
}

// Signature is all that a caller knows of a function. Its type variables, and its regions other than
// Self, are universally quantified.
//
// It speaks of the layers of values. A type variable is one layer, and Int and Bool have none. The
// layers of a datatype are its spine, its other regions in order, and then the layers of its arguments.
type Signature struct {
	Pos     diag.Pos
	Name    string
	Params  []Param
	Regions []string // those that it is given to build in
	Result  *Type

	// Destroys lists the layers whose cells it may free.
	Destroys []Layer
	// Reaches lists the layers of the result that may have cells of the parameters.
	Reaches []Flow
	// Shares lists the pairs of layers of the result, the lower first, in which two paths may lead to one
	// cell even if that is so nowhere in the arguments. A layer may be paired with itself.
	Shares [][2]int
}

// Param is a parameter.
type Param struct {
	Name string
	Type *Type
}

// Layer is one layer of one parameter. Both count from 0.
type Layer struct{ Param, Index int }

// Flow says that a layer of the result may have cells of a layer of a parameter.
type Flow struct {
	To   int
	From Layer
}
