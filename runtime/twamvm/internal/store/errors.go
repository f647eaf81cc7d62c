package store

import (
	"fmt"
	"strings"

	"github.com/certc/certc/ir/lf"
)

// Error is an exception: one of ISO's errors, or a ball that the program has thrown. The engine knows its
// place. It must go to Raise before anything else is done to the store.
type Error struct {
	// One of ISO's is error(Kind_error(Detail, Culprit), _), less what is empty. Any other is its culprit.
	kind, detail string
	culprit      int64
	of           lf.Type // of the ball
	message      string
	ball         []int64 // a record, once it has been raised
}

func (e *Error) Error() string { return e.message }

func isoError(kind, detail string, culprit int64, format string, args ...any) error {
	return &Error{kind: kind, detail: detail, culprit: culprit, message: kind + " error: " + fmt.Sprintf(format, args...)}
}

// unbound is the error of a built-in that finds a variable. The need is a phrase such as "an integer".
func unbound(who, need string) error {
	return isoError("instantiation", "", 0, "%s needs %s, but found an unbound variable", who, need)
}

// mistyped is the error of a built-in that finds the wrong kind of term, or a variable.
func (s *Store) mistyped(who, typ, need string, found int64) error {
	if IsRef(s.Deref(found)) {
		return unbound(who, need)
	}
	return isoError("type", typ, found, "%s needs %s, but found %s", who, need, s.Describe(found))
}

func unevaluable(detail, message string) error {
	return isoError("evaluation", detail, 0, "%s", message)
}

// spareWords is what a built-in may allocate without a test, for an error or a cursor.
const spareWords = 32

// term makes a small term, and tests no limit.
func (s *Store) term(name string, args ...int64) int64 {
	w, cell := s.NewTerm(s.table.Functor(lf.Functor{Name: name, Arity: len(args)}))
	for i, arg := range args {
		s.Put(cell+int64(i)*WordBytes, arg)
	}
	return w
}

func (s *Store) ballOf(e *Error) int64 {
	if e.kind == "" {
		return e.culprit
	}
	var args []int64
	if e.detail != "" {
		args = append(args, s.term(e.detail))
	}
	if e.culprit != 0 {
		args = append(args, e.culprit)
	}
	return s.term("error", s.term(e.kind+"_error", args...), s.NewVariable())
}

// uncaught words an error that ends the run. One that the library has thrown is named as a built-in's is.
func (s *Store) uncaught(e *Error, ball int64) string {
	const shownBytes = 400
	message := e.message
	if message == "" && s.Principal(ball) == s.table.Functor(lf.Functor{Name: "error", Arity: 2}) {
		if formal := s.Deref(Address(ball) + WordBytes); IsAtom(formal) || s.hasArguments(formal) {
			if kind, ok := strings.CutSuffix(s.table.name(s.Principal(formal)), "_error"); ok {
				message = shorten(kind, false, describedBytes) + " error"
			}
		}
	}
	if message != "" {
		message += "; "
	}
	return message + "nothing catches " + s.describe(ball, shownBytes)
}
