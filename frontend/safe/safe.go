// Package safe turns Safe source into Core-Safe. The language is in docs/safe.md.
//
// The text is parsed into a syntax tree, under the layout rule. Names are resolved, and each match is
// planned as decision trees. Types are inferred for one group of mutually recursive functions at a
// time. The tree is then put in A-normal form, and package infer adds regions and what is destroyed.
// Each pass runs only if those before it found no error.
//
// Functions as values are gone after that lowering, which always knows which function a value is (closure.go). It copies
// a function for each function that it is given, and for each type that it compares or shows. What those have captured
// becomes arguments. The prelude is read a definition at a time, as it is needed.
//
// Flat chains are slices and are walked by loops. Recursion follows only nesting, which the parser
// bounds by limit.Nesting, the depth of blocks, which is bounded by deepestBlock, and that of types,
// which is bounded by mostParts.
package safe

import (
	"slices"

	"github.com/certc/certc/frontend/safe/internal/infer"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// Program is a checked program, with the part of the prelude that it uses.
type Program struct {
	*core.Program
	Warnings []diag.Diagnostic
	own      []ownFunction
}

// ownFunction is one that the source defines. Unless it takes functions it has code, with Int for each type that has a class.
type ownFunction struct {
	name string
	scheme
	hasSignature bool
	code         *core.Function
}

// Types returns a line for each function that the source defines, in order.
func (p *Program) Types() []string {
	return mapped(p.own, func(f ownFunction) string {
		switch {
		case f.code == nil && isOperator(f.name):
			return "(" + f.name + ") :: " + f.String()
		case f.code == nil:
			return f.name + " :: " + f.String()
		case f.hasSignature && slices.ContainsFunc(f.variables, func(v *typ) bool { return v.classes != 0 }):
			return infer.TypeOf(f.code) + "  -- an instance of " + f.String()
		}
		return infer.TypeOf(f.code)
	})
}

// Source returns the program as Core-Safe source that compiles again.
func (p *Program) Source() string { return infer.Source(p.Program) }

// Elaborate parses and checks a program. Its error is a *diag.Error of class diag.Rejected.
func Elaborate(src *diag.Source) (*Program, error) {
	o, err := normalize(src)
	if err != nil {
		return nil, err
	}
	if err := infer.Infer(src, o.program.Program, o.written); err != nil {
		return nil, err
	}
	return o.program, nil
}

// normalize returns the program with its types, but only the regions that the source writes.
func normalize(src *diag.Source) (_ *output, err error) {
	f, err := parse(src)
	if err != nil {
		return nil, err
	}
	defer diag.Catch(&err)
	d := declare(src, f)
	for _, each := range f.functions {
		d.resolve(each)
	}
	d.StopIfFailed()
	d.check(f.functions)
	d.StopIfFailed()
	return d.lower(f), nil
}

// Syntax returns a program's syntax tree as indented text. It checks no names and no types.
func Syntax(src *diag.Source) (string, error) {
	f, err := parse(src)
	if err != nil {
		return "", err
	}
	return f.String(), nil
}
