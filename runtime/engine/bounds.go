package engine

import (
	"fmt"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/diag"
)

// Bounds are what a certificate guarantees of one run, in the units of Stats. Either may be missing.
type Bounds struct {
	HeapBound  *int64 `json:"heap_bound,omitempty"`
	StackBound *int64 `json:"stack_bound,omitempty"`
	// BytesBound is there if both are. With that much as MaxMemory, neither engine runs out.
	BytesBound *int64 `json:"bytes_bound,omitempty"`
	// StepsBound is of the reference engine.
	StepsBound *int64 `json:"steps_bound,omitempty"`
}

// Evaluate returns what the bounds of a run's entry come to. It fails if the arguments break a condition of one that is required.
func (s Settings) Evaluate(entry string, params []string, bounds bound.List, args bound.Arguments) (b Bounds, err error) {
	value := func(kind bound.Kind, isRequired bool, flag string) *int64 {
		n, broken := bounds.Evaluate(kind, args)
		if broken != nil && isRequired && err == nil {
			err = diag.Errorf(diag.Rejected, "%s has a bound on its %s only%s, which these arguments do not meet, so %s cannot be met",
				diag.Name(entry), kind, diag.Visible(bound.Conditions(broken, params)), flag)
		}
		return n
	}
	b.HeapBound, b.StackBound = value(bound.Heap, s.RequireBounds, "--require-bounds"), value(bound.Stack, s.RequireBounds, "--require-bounds")
	b.StepsBound = value(bound.Steps, s.RequireTermination, "--require-termination")
	return b, err
}

// Expect comes before a run, and warns if its bounds allow more than MaxMemory. The sizes serve where
// there is no BytesBound.
func (s Settings) Expect(b Bounds, cellBytes, wordBytes int64) {
	var bytes float64
	if b.HeapBound != nil {
		bytes += float64(*b.HeapBound) * float64(cellBytes)
	}
	if b.StackBound != nil {
		bytes += float64(*b.StackBound) * float64(wordBytes)
	}
	if b.BytesBound != nil {
		bytes = float64(*b.BytesBound)
	}
	if bytes > float64(s.MaxMemory) && s.Caution != nil {
		s.Caution(fmt.Sprintf("the certified bounds come to %.0f bytes for these arguments, above the limit of %s; the run may need a higher --max-memory", bytes, s.limit()))
	}
}
