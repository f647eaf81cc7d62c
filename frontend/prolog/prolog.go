// Package prolog turns Prolog and T-Prolog source into Horn clauses. The languages are in docs/prolog.md.
//
// The grammar only matches brackets. Each clause is then read as a term, with the operators that are in
// force at its place. Once all declarations and heads are known, a clause takes four steps:
//
//	rules.go    a grammar rule, or a call of phrase, becomes ordinary goals
//	control.go  its body becomes flat lists of goals, with a part for each choice and negation
//	check*.go   each call finds its predicate, and in T-Prolog each variable its type
//	emit.go     each part gets the variables that it shares, and becomes a predicate
//
// A chain of operators is not nesting, so a term can be limit.TermParts deep. Only functions with
// small frames recurse on terms. Those that do more keep a list of what is left to do.
package prolog

import (
	"path/filepath"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
)

// Elaborate parses and checks a program, which is T-Prolog if its name ends in .tpl. Its error is a
// *diag.Error of class diag.Rejected.
func Elaborate(src *diag.Source) (_ *horn.Program, warnings []diag.Diagnostic, err error) {
	defer diag.Catch(&err)
	typed := isTypedFile(src)
	f := parse(src, typed)
	program := newChecker(src, typed, loadLibrary).file(f)
	for _, t := range program.EmptyTypes() {
		warnings = append(warnings, src.Warningf(t.Pos, "the type %s is empty: no constructor can make a value of it, so an answer may rest on a value that does not exist", t.Name))
	}
	return program, append(warnings, singletons(src, f)...), nil
}

// Syntax returns a program's syntax tree as indented text. It checks no names and no types.
func Syntax(src *diag.Source) (_ string, err error) {
	defer diag.Catch(&err)
	return parse(src, isTypedFile(src)).String(), nil
}

func isTypedFile(src *diag.Source) bool { return strings.EqualFold(filepath.Ext(src.Name), ".tpl") }
