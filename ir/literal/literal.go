// Package literal is the notation for the input of an LFPL or HBAL program: values with their
// diamonds left out.
package literal

import "github.com/certc/certc/ir/diag"

// Kind is the form of a literal.
type Kind uint8

const (
	Int         Kind = iota // Int
	Diamond                 // <>
	Unset                   // _, for a word that HBAL leaves unset
	Tuple                   // (Items...), two or more; (a, b, c) is (a, (b, c))
	List                    // [Items...]
	Range                   // [Int..Last], empty if Last is less than Int
	Repeat                  // [Items[0]; Int], where Int is not negative
	Constructor             // Name or Name(Items...)
)

// Value is a literal. Its Kind says which fields count.
type Value struct {
	Pos       diag.Pos
	Kind      Kind
	Int, Last int64
	Name      string
	Items     []Value
}

// Call is a main line: the function to start with, and its arguments.
type Call struct {
	Pos      diag.Pos
	Function string
	Args     []Value
}
