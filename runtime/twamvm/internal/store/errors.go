package store

import "fmt"

// Error is one of ISO Prolog's errors. The engine knows its place.
type Error struct{ message string }

func (e *Error) Error() string { return e.message }

func errorf(kind, format string, args ...any) error {
	return &Error{kind + " error: " + fmt.Sprintf(format, args...)}
}

// unbound is the error of a built-in that finds a variable. The need is a phrase such as "an integer".
func unbound(who, need string) error {
	return errorf("instantiation", "%s needs %s, but found an unbound variable", who, need)
}

// mistyped is the error of a built-in that finds the wrong kind of term, or a variable.
func (s *Store) mistyped(who, need string, found int64) error {
	if IsRef(s.Deref(found)) {
		return unbound(who, need)
	}
	return errorf("type", "%s needs %s, but found %s", who, need, s.Describe(found))
}
