package store

import (
	"math/bits"
	"slices"
)

// collector marks the live words of the heap and slides them down, which keeps their order. A word can
// be live without its neighbours, since a reference may point to one argument of a dead structure.
type collector struct {
	table *Table
	floor int64
	heap  []int64 // from floor to H
	// live has a bit for each word of heap, and before[i] counts the bits that precede live[i].
	live   []uint64
	before []int64
	stack  []int64
}

// Collect frees the heap that neither the roots nor the choice points lead to, updates those, and sets
// both limits anew. The roots are registers, each a term, a block, a level or a small raw number.
//
// It returns the error of a run that is out of memory if less than a ninth would be free, since the run
// would then spend nearly all its time here.
func (s *Store) Collect(roots []int64) error {
	c := &s.collector
	c.table, c.floor, c.heap = s.table, s.floor, s.heap.slice(s.floor, s.H)
	s.visited += s.collectedBytes() / WordBytes
	c.live = slices.Grow(c.live[:0], len(c.heap)/64+1)[:len(c.heap)/64+1]
	clear(c.live)
	c.markFrom(roots)
	for b := s.B; b < s.choices.end(); b = s.older(b) {
		c.markFrom(s.saved(b))
	}
	c.count()

	s.tidyTrail()
	c.update(roots)
	for b := s.B; b < s.choices.end(); b = s.older(b) {
		c.update(s.saved(b))
		*s.field(b, FrameH) = c.moved(*s.field(b, FrameH))
	}
	s.out.moveVariables(func(v int64) (int64, bool) { return c.moved(min(v, s.H)), v < s.H && c.isLive(v) })
	c.slide()
	s.H, s.HB, c.heap = c.moved(s.H), *s.field(s.B, FrameH), nil

	if s.free() < s.collectedBytes()/8 {
		return s.full()
	}
	s.setLimits()
	return s.poll()
}

// isPointer reports whether a word points into the collected part of the heap.
func (c *collector) isPointer(w int64) bool {
	return !isAtomic(w) && uint64(w-c.floor) < uint64(len(c.heap))*WordBytes
}

func (c *collector) isLive(cell int64) bool {
	i := (cell - c.floor) >> TagBits
	return c.live[i>>6]>>(i&63)&1 != 0
}

func (c *collector) markFrom(roots []int64) {
	heap, live, stack := c.heap, c.live, c.stack[:0]
	for _, root := range roots {
		if c.isPointer(root) {
			stack = append(stack, root)
		}
	}
	for len(stack) > 0 {
		w := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		first := (w - c.floor) >> TagBits
		last := first
		switch {
		case IsRef(w):
		case isList(w):
			last++
		case live[first>>6]>>(first&63)&1 != 0: // no reference leads to a header, so the rest is done too
			continue
		case IsBlock(w):
			last += IntValue(heap[first])
		default:
			last += c.table.arity(heap[first])
		}
		// The last word is pushed first, so that a list's heads do not pile up under its tail.
		for i := last; i >= first; i-- {
			if bit := uint64(1) << (i & 63); live[i>>6]&bit == 0 {
				if live[i>>6] |= bit; c.isPointer(heap[i]) {
					stack = append(stack, heap[i])
				}
			}
		}
	}
	c.stack = stack
}

func (c *collector) count() {
	c.before = slices.Grow(c.before[:0], len(c.live))
	total := int64(0)
	for _, group := range c.live {
		c.before = append(c.before, total)
		total += int64(bits.OnesCount64(group))
	}
}

// moved returns what a pointer becomes, with its tag. It also serves for a boundary, up to H.
func (c *collector) moved(w int64) int64 {
	i := (w - c.floor) >> TagBits
	below := c.before[i>>6] + int64(bits.OnesCount64(c.live[i>>6]&(1<<(i&63)-1)))
	return w - (i-below)*WordBytes
}

func (c *collector) update(words []int64) {
	for i, w := range words {
		if c.isPointer(w) {
			words[i] = c.moved(w)
		}
	}
}

func (c *collector) slide() {
	heap, to := c.heap, 0
	for i, group := range c.live {
		for ; group != 0; group &= group - 1 {
			w := heap[i<<6+bits.TrailingZeros64(group)]
			if c.isPointer(w) {
				w = c.moved(w)
			}
			heap[to] = w
			to++
		}
	}
}

// tidyTrail updates the entries, and drops those for cells that are dead or that backtracking would
// discard. The frames lead from the newest down, so the trail is packed at its top and then moved.
func (s *Store) tidyTrail() {
	c, trail := &s.collector, s.trail.slice(s.trail.Base, s.TR)
	from, to := int64(len(trail)), int64(len(trail))
	for b := s.B; b < s.choices.end(); b = s.older(b) {
		h, tr := *s.field(b, FrameH), s.field(b, FrameTR)
		for start := s.trail.index(*tr); from > start; from-- {
			if entry := trail[from-1]; entry < h && c.isLive(entry) {
				to--
				trail[to] = c.moved(entry)
			}
		}
		*tr = s.trail.Base + to*WordBytes
	}
	if to == 0 {
		return
	}
	copy(trail, trail[to:])
	s.TR -= to * WordBytes
	for b := s.B; b < s.choices.end(); b = s.older(b) {
		*s.field(b, FrameTR) -= to * WordBytes
	}
}
