// Package diag describes what went wrong and where.
//
// Every error that leaves a certc package is an *Error. Its class decides the exit status, and its
// diagnostics carry the lines they quote, so they can be shown without the file.
package diag

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Class says whose fault an error is. Its value is the exit status of the commands.
type Class int

const (
	Rejected Class = 1 // the program or certificate is wrong
	Usage    Class = 2 // the request is wrong, or a file cannot be read or written
	Runtime  Class = 3 // the program failed, or reached a limit, while running
	Fault    Class = 4 // the machine is stuck, or certc itself is wrong
)

// Severity is "error", "warning" or "note".
type Severity string

const (
	SeverityError   Severity = "error"
	SeverityWarning Severity = "warning"
	SeverityNote    Severity = "note"
)

// Diagnostic is one message. File and Pos are zero where they do not apply.
type Diagnostic struct {
	File string `json:"file,omitempty"`
	Pos
	Severity Severity     `json:"severity"`
	Message  string       `json:"message"`
	Notes    []Diagnostic `json:"notes,omitempty"`
	quote    quote
}

// With returns d with one more note.
func (d Diagnostic) With(note Diagnostic) Diagnostic {
	d.Notes = append(slices.Clip(d.Notes), note)
	return d
}

// Error is a failure with one diagnostic for each independent cause.
type Error struct {
	Class       Class
	Diagnostics []Diagnostic
	// Cause is the error of the system or of a context behind the failure, if there is one.
	Cause error
}

func (e *Error) Error() string {
	var b strings.Builder
	for _, d := range e.Diagnostics {
		b.WriteString(d.Render(false))
	}
	return strings.TrimSuffix(b.String(), "\n")
}

func (e *Error) Unwrap() error { return e.Cause }

// Errorf returns an error that has no place. A %w verb sets its cause.
func Errorf(class Class, format string, args ...any) *Error {
	err := fmt.Errorf(format, args...)
	return &Error{
		Class:       class,
		Diagnostics: []Diagnostic{{Severity: SeverityError, Message: printable(err.Error())}},
		Cause:       errors.Unwrap(err),
	}
}

// Reject returns the rejection made of the given diagnostics, in the order of their places.
func Reject(diagnostics ...Diagnostic) *Error {
	slices.SortStableFunc(diagnostics, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Col, b.Col))
	})
	return &Error{Class: Rejected, Diagnostics: diagnostics}
}

// From returns err as an *Error. An error of any other type is a fault in certc.
func From(err error) *Error {
	if e, ok := errors.AsType[*Error](err); ok {
		return e
	}
	return Errorf(Fault, "%w", err)
}

// Catch, when deferred, stores in *err an *Error that was raised with panic. Parsers and checkers
// stop at their first error that way, which keeps each of their rules to one line per premise.
func Catch(err *error) {
	switch raised := recover().(type) {
	case nil:
	case *Error:
		*err = raised
	default:
		panic(raised)
	}
}
