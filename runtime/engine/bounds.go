package engine

import "fmt"

// Bounds are what a certificate guarantees of one run, in the units of Stats. Either may be missing.
type Bounds struct {
	HeapBound  *int64 `json:"heap_bound,omitempty"`
	StackBound *int64 `json:"stack_bound,omitempty"`
	// BytesBound is there if both are. With that much as MaxMemory, neither engine runs out.
	BytesBound *int64 `json:"bytes_bound,omitempty"`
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
