// Package lfpl turns LFPL source into the typed linear IR. The language is in docs/lfpl.md.
//
// The text is parsed into a syntax tree, and the type declarations are resolved in the order of their
// dependencies. Each function, generic or not, is then checked once, in two walks. The first pushes the
// needed type down, unifies, and notes in the tree what each name means (check_*.go). The second knows
// the final types, and follows who owns each value (ownership.go). Last, each function is lowered once
// for each choice of types and functions that it is used with (specialise.go, lower*.go), and a match
// that is not flat becomes a tree of flat ones (decide.go).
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
	program, _, err := ElaborateWithTypes(src)
	return program, err
}

// ElaborateWithTypes also gives the type of each function as the source declares it, in a line.
func ElaborateWithTypes(src *diag.Source) (program *linear.Program, types func() []string, err error) {
	f, err := parse(src, false)
	if err != nil {
		return nil, nil, err
	}
	if program, types, err = check(src, f); err == nil || !f.hasTensor {
		return program, types, err
	}
	// ⊗ also spells multiplication. A program that has a type in both readings never looks at such a value, so they agree.
	if f, other := parse(src, true); other == nil {
		if program, types, other := check(src, f); other == nil {
			return program, types, nil
		}
	}
	return nil, nil, err
}

// Syntax returns a program's syntax tree as indented text. It checks no names and no types.
func Syntax(src *diag.Source) (string, error) {
	f, err := parse(src, false)
	if err != nil {
		return "", err
	}
	return f.String(), nil
}
