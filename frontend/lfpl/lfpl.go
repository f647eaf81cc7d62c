// Package lfpl turns LFPL source into the typed linear IR. The language is in docs/lfpl.md.
//
// The text is parsed into a syntax tree. Then the type declarations are resolved in the order of
// their dependencies, and each function is checked in one walk, which pushes the needed type down,
// unifies, notes each variable that is used twice on a path, and builds the IR. When the walk ends
// the function's types are final, and those that hold heap space turn such uses into errors.
//
// Flat chains are slices and are walked by loops. Recursion follows only nesting, which the parser
// bounds by limit.Nesting, and the depth of a type, which is bounded by limit.TypeParts. What an
// error leaves unknown gets a type that agrees with every other, so the error has no echoes.
package lfpl

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// Elaborate parses and checks a program. Its error is a *diag.Error of class diag.Rejected.
func Elaborate(src *diag.Source) (*linear.Program, error) {
	f, err := parse(src)
	if err != nil {
		return nil, err
	}
	return check(src, f)
}

// Syntax returns a program's syntax tree as indented text. It checks no names and no types.
func Syntax(src *diag.Source) (string, error) {
	f, err := parse(src)
	if err != nil {
		return "", err
	}
	return f.String(), nil
}
