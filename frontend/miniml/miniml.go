// Package miniml turns mini-ML source into the typed lambda IR. The language is in docs/miniml.md.
//
// The text is parsed into a syntax tree. One walk infers types by unification with levels, notes them in
// the tree, and finds the first error of each phrase. When all types are final, a second walk builds the IR, in which
// patterns become backtracking tests: no row of a match is ever copied, so code grows with the source.
//
// Flat chains are slices and are walked by loops. Recursion follows only nesting, which the parser bounds
// by limit.Nesting, and types, of which no walk visits more than mostTypeParts parts.
package miniml

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

// Program is a checked program.
type Program struct {
	*lambda.Program
	Warnings []diag.Diagnostic
	// Types has a line such as `val f : 'a -> 'a` for each top-level name.
	Types []string
}

// Elaborate parses and checks a program. Its error is a *diag.Error of class diag.Rejected.
func Elaborate(src *diag.Source) (_ *Program, err error) {
	items, err := parse(src)
	if err != nil {
		return nil, err
	}
	defer diag.Catch(&err)
	c := newChecker(src)
	if err := c.program(items); err != nil {
		return nil, err
	}
	return &Program{lower(c, items), c.sortedWarnings(), c.signature(items)}, nil
}

// Syntax returns a program's syntax tree as indented text. It checks no names and no types.
func Syntax(src *diag.Source) (string, error) {
	items, err := parse(src)
	if err != nil {
		return "", err
	}
	return outline(items), nil
}

// reporter raises the first error with panic, for diag.Catch.
type reporter struct{ src *diag.Source }

func (r reporter) fail(pos diag.Pos, format string, args ...any) {
	panic(diag.Reject(r.src.Errorf(pos, format, args...)))
}

func each[A, B any](items []A, f func(A) B) []B {
	if len(items) == 0 {
		return nil
	}
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
