// Package engine is what the machines' runtimes share: the settings of a run, its statistics, and
// the words in which it fails at a limit.
package engine

import (
	"fmt"
	"io"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
)

// Settings are those of one run.
type Settings struct {
	Native    bool
	MaxMemory int64 // bytes of heap and stack together
	MaxSteps  int64 // on the reference engine; 0 for any number
	Output    io.Writer
	// Measure asks the native engine to keep track of its peaks, which slows it a little.
	Measure bool
	// Caution, if set, is told before the run that it may not fit.
	Caution func(message string)
	// These refuse arguments that break a condition of the bounds on memory, or of that on steps.
	RequireBounds, RequireTermination bool
}

// Stats describes a run. The counts are those that the engine and the machine can give.
type Stats struct {
	Engine    string `json:"engine"`
	Steps     *int64 `json:"steps,omitempty"`
	HeapDelta *int64 `json:"heap_delta,omitempty"` // cells gained between start and end
	HeapPeak  *int64 `json:"heap_peak,omitempty"`  // cells
	StackPeak *int64 `json:"stack_peak,omitempty"` // words
	BytesPeak *int64 `json:"bytes_peak,omitempty"` // of what MaxMemory bounds, on a machine that has bounds
	Bounds
	// Effects are those that really happened, on etySECK.
	Effects *[]string `json:"effects,omitempty"`
}

// Failure is a run that failed at an instruction.
type Failure struct {
	Class   diag.Class
	Pos     diag.Pos // in the certificate
	Origin  diag.Pos // in the source, if the certificate says
	Message string
}

func (f *Failure) Error() string { return f.Message }

// OutOfMemory is the error of a run that needs more than MaxMemory. The cause is a phrase such as
// "the stack is full".
func (s Settings) OutOfMemory(cause string) error {
	err := diag.Errorf(diag.Runtime, "out of memory: %s at the limit of %s; raise it with --max-memory", cause, s.limit())
	err.Cause = guard.ErrFull
	return err
}

func (s Settings) limit() string {
	limit := diag.Count(int(s.MaxMemory), "byte")
	for i, unit := range []string{"KiB", "MiB", "GiB"} {
		if size := int64(1024) << (10 * i); s.MaxMemory%size == 0 {
			limit = fmt.Sprint(s.MaxMemory/size, " ", unit)
		}
	}
	return limit
}

// OutOfSteps is the error of a run that has taken MaxSteps.
func (s Settings) OutOfSteps() error {
	return diag.Errorf(diag.Runtime, "the run was stopped after %s; allow more with --max-steps", diag.Count(int(s.MaxSteps), "step"))
}

// Exit is the error of a program that has ended itself, with a status other than 0.
type Exit struct{ Status int }

func (e Exit) Error() string { return fmt.Sprint("the program has exited with status ", e.Status) }
