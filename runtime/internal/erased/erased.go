// Package erased lets another machine's runtime use STAL's native engine. It is internal, so only the
// translation of verified code can make a Program.
package erased

import "github.com/certc/certc/ir/stal"

// Program is STAL without types, which is safe because what it was translated from is.
type Program struct {
	code         *stal.Program
	printsResult bool
}

// New takes code, and whether it halts with an integer to print.
func New(code *stal.Program, printsResult bool) Program { return Program{code, printsResult} }

// Parts returns what New was given.
func (p Program) Parts() (code *stal.Program, printsResult bool) { return p.code, p.printsResult }
