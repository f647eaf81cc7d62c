// Package prolog turns Prolog and T-Prolog source into Horn clauses. The languages are in docs/prolog.md.
//
// The grammar only matches brackets. Each clause is then read as a term, with the operators that are in
// force at its place. Once all declarations and heads are known, a clause takes four steps:
//
//	rules.go    a grammar rule, or a call of phrase, becomes ordinary goals
//	control.go  its body becomes flat lists of goals, with a part for each choice and negation; expand.go
//	            writes out findall, catch and the like on the way
//	check*.go   each call finds its predicate, and in T-Prolog each variable its type
//	emit.go     each part gets the variables that it shares, and becomes a predicate
//
// Then link.go adds what the program needs of the library, which is Prolog in library/, and dispatch.go the clauses
// by which call/N reaches each predicate.
//
// A chain of operators is not nesting, so a term can be limit.TermParts deep. Only functions with
// small frames recurse on terms. Those that do more keep a list of what is left to do.
package prolog

import (
	"path/filepath"
	"strings"
	"sync"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
)

// Opener reads a file that a program loads. The path is joined to the folder of the program's own name.
type Opener func(path string) (*diag.Source, error)

// Loaded is a program that has been checked. One that has only its Program can be asked a query too.
type Loaded struct {
	*horn.Program
	Warnings []diag.Diagnostic
	source   func() *horn.Predicate // its clauses as data
}

// Elaborate is Load for a program that is all in one file.
func Elaborate(src *diag.Source) (_ *horn.Program, warnings []diag.Diagnostic, err error) {
	p, err := Load(src, nil)
	if err != nil {
		return nil, nil, err
	}
	return p.Program, p.Warnings, nil
}

// Load parses and checks a program, which is T-Prolog if its name ends in .tpl. It appends to src each file that it
// loads. Its error is a *diag.Error of class diag.Rejected.
func Load(src *diag.Source, open Opener) (_ *Loaded, err error) {
	defer diag.Catch(&err)
	open = remembering(open)
	typed := isTypedFile(src)
	f, c := parse(src, typed, open), newChecker(src, typed)
	c.source = sync.OnceValue(func() *horn.Predicate { return quotedClauses(src, open) })
	p := &Loaded{Program: c.file(f), source: c.source}
	for _, t := range p.EmptyTypes() {
		c.warn(t.Pos, "the type %s is empty: no constructor can make a value of it, so an answer may rest on a value that does not exist", t.Name)
	}
	c.singletons(f)
	p.Warnings = c.warnings
	return p, nil
}

// remembering reads each file once.
func remembering(open Opener) Opener {
	if open == nil {
		return nil
	}
	read := map[string]func() (*diag.Source, error){}
	return func(path string) (*diag.Source, error) {
		if read[path] == nil {
			read[path] = sync.OnceValues(func() (*diag.Source, error) { return open(path) })
		}
		return read[path]()
	}
}

// quotedClauses reads a program again, for a query that looks at its clauses although it does not itself.
func quotedClauses(original *diag.Source, open Opener) *horn.Predicate {
	src := &diag.Source{Name: original.Name, Text: original.Text}
	f, c := parse(src, false, open), newChecker(src, false)
	f.readsSource = true
	c.table(sourceTable)
	c.file(f)
	return c.tables[sourceTable]
}

// Syntax returns a program's syntax tree as indented text. It checks no names and no types, and loads no file.
func Syntax(src *diag.Source) (_ string, err error) {
	defer diag.Catch(&err)
	f := parse(src, isTypedFile(src), func(path string) (*diag.Source, error) { return &diag.Source{Name: path}, nil })
	c := newChecker(src, isTypedFile(src))
	c.flags = f.flags
	c.settleQuotes(f)
	return f.String(), nil
}

func isTypedFile(src *diag.Source) bool { return strings.EqualFold(filepath.Ext(src.Name), ".tpl") }
