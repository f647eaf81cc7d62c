package hbalgen

import (
	"math"
	"slices"

	"github.com/certc/certc/backend/internal/intmap"
	"github.com/certc/certc/ir/hbal"
)

// frame is what a subroutine knows of its stack. A position counts words from the frame's bottom,
// so it stays put as sp moves. Words that are in no slot are unset. A copy of a frame is a snapshot.
type frame struct {
	depth int
	slots intmap.Map[slot] // by position
}

type slot struct {
	typ  *hbal.Type
	size int
	temp *temp // in optimised code, what the slot holds
}

// address returns the first word of something at a position: the one nearest to sp.
func (f *frame) address(position, size int) hbal.Address {
	return hbal.Address{Base: hbal.SP, Offset: f.depth - position - size}
}

// clear forgets each slot that has a word from one position up to another, and returns them.
func (f *frame) clear(from, to int) (cleared []slot) {
	for {
		position, s, ok := f.slots.Below(to)
		if !ok || position+s.size <= from {
			return cleared
		}
		f.slots, cleared = f.slots.Delete(position), append(cleared, s)
	}
}

// keepCommon forgets each slot that another frame does not share.
func (f *frame) keepCommon(other frame) {
	for position := range f.slots.Diff(other.slots) {
		f.slots = f.slots.Delete(position)
	}
}

// frameTypes writes frames as types. A long stretch that successive frames share gets a name, so
// that a label costs about the logarithm of its frame.
type frameTypes struct {
	layout    *layout
	stretches map[intmap.Map[slot]]stretch
}

// stretch is the types of the words from one position up to another, the highest first.
type stretch struct {
	from, to int
	parts    []*hbal.Type
}

// of leaves out the words below a position.
func (t *frameTypes) of(f frame, bottom int) *hbal.Type {
	whole := t.join(t.join(stretch{from: f.depth, to: f.depth}, t.stretch(f.slots)), stretch{from: bottom, to: bottom})
	return t.layout.product(whole.parts)
}

func (t *frameTypes) join(high, low stretch) stretch {
	var gap []*hbal.Type
	if high.from > low.to {
		gap = append(gap, t.layout.types.Unset(high.from-low.to))
	}
	return stretch{low.from, high.to, slices.Concat(high.parts, gap, low.parts)}
}

func (t *frameTypes) stretch(slots intmap.Map[slot]) stretch {
	low, high, ok := slots.Halves()
	if !ok {
		position, s, _ := slots.Below(math.MaxInt)
		return stretch{position, position + s.size, []*hbal.Type{s.typ}}
	}
	s, ok := t.stretches[slots]
	if !ok {
		if s = t.join(t.stretch(high), t.stretch(low)); len(s.parts) > mostWrittenParts {
			s.parts = []*hbal.Type{t.layout.abbreviate("frame", t.layout.product(s.parts))}
		}
		t.stretches[slots] = s
	}
	return s
}
