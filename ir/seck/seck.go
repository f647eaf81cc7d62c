// Package seck is the code of the etySECK machine: a stack machine whose functions have types and latent
// effects. docs/seck.md gives each command's rule and meaning.
package seck

import "github.com/certc/certc/ir/diag"

const (
	// Stage is the name of this IR in a certificate, and the extension of its files.
	Stage = "seck"
	// MaxTypeParts bounds the names and effects in one type, and MaxItems the items of a tuple.
	MaxTypeParts, MaxItems = 100_000, 4000
	// MaxInt and MinInt bound the integers.
	MaxInt, MinInt = 1<<62 - 1, -1 << 62
)

// Program is commands that leave one value, with the regions that exist from the start.
type Program struct {
	Pos     diag.Pos
	Regions []string
	Result  *Type
	Effect  Effect
	Code    []Line
}

// EffectKind is what is done.
type EffectKind string

const (
	Init  EffectKind = "init"
	Read  EffectKind = "read"
	Write EffectKind = "write"
	Print EffectKind = "print" // has no region
)

// Action is one thing that code may do.
type Action struct {
	Kind   EffectKind
	Region string
}

// Effect is a set of actions, in the order that NewEffect gives.
type Effect []Action

// TypeKind is the form of a Type.
type TypeKind uint8

const (
	Basic     TypeKind = iota // Name is int, bool, unit or string
	Variable                  // Name
	Reference                 // to an Args[0] in the region Name
	Product                   // of two or more Args
	Arrow                     // from Args[0] to Args[1], with a latent Effect
)

// Type has no quantifier: only a value on the stack or in the environment can be polymorphic.
type Type struct {
	Kind   TypeKind
	Name   string
	Args   []*Type
	Effect Effect
}

// Line is a command with its places: in the certificate, and in the source if that is known.
type Line struct {
	Command
	Pos, Origin diag.Pos
}

// Command is an Op, or one of the struct types below.
type Command interface{ String() string }

// Op is a command without operands.
type Op string

// An operator's second operand is on top. So is app's argument, and the value that set stores.
const (
	Deframe, Drop, Swap       Op = "deframe", "drop", "swap"
	App, TailApp              Op = "app", "tailapp"
	Get, Set                  Op = "get", "set"
	PrintInt, PrintString     Op = "print", "prints"
	Add, Sub, Mul, Div, Mod   Op = "add", "sub", "mul", "div", "mod"
	Eq, Neq, Lt, Lte, Gt, Gte Op = "eq", "neq", "lt", "lte", "gt", "gte"
)

type (
	// Frame moves the top of the stack to the environment. A name ties it to a binding of the source.
	Frame struct{ Name string }
	// Fetch counts from 0, the newest.
	Fetch struct{ Index int }
	// Quote pushes a constant of a Basic type. A bool is 0 or 1.
	Quote struct {
		Type  string
		Value int64
		Text  string
	}
	Cond struct{ Then, Else []Line }
	// Fn pushes its functions, the first on top. Unless it is Recursive it has one. The environment of a body
	// has the argument, then if it is Recursive the functions, the last first, and then all that was there.
	Fn struct {
		Recursive      bool
		Types, Regions []string // what the functions are polymorphic in
		Functions      []Function
	}
	// TApp instantiates the value on top.
	TApp struct {
		Types   []*Type
		Regions []string
	}
	// Widen gives the value on top a type with larger latent effects.
	Widen struct{ Type *Type }
	Ref   struct{ Region string }
	// Tuple takes its first item from the top.
	Tuple struct{ Items int }
	// Field counts from 0.
	Field struct{ Index int }
)

// Function has an Arrow as its type.
type Function struct {
	Pos  diag.Pos
	Type *Type
	Body []Line
}
