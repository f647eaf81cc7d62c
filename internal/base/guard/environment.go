package guard

import "errors"

// Causes of a failed run, for errors.Is.
var (
	// ErrEnvironment is behind a failure that says nothing of the program, which may well run elsewhere.
	ErrEnvironment = errors.New("the system cannot run this")
	// ErrNoRoom is behind a native run that the system gave no memory. It has done nothing yet.
	ErrNoRoom = errors.New("the system refuses the memory")
	// ErrNoCode is behind a native run whose code the system would not make executable. It has done nothing yet.
	ErrNoCode = errors.New("the system refuses to run new machine code")
	// ErrFull is behind a run that reached its limit on memory.
	ErrFull = errors.New("the machine's memory is full")
)
