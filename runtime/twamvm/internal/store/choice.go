package store

// The offsets in bytes of a choice point's words from its address.
const (
	FrameCode = iota * WordBytes
	FrameH
	FrameTR
	FrameSize // in bytes, with the saved registers
	// FrameBytes is where the saved registers start, and so the size of a frame that has none.
	FrameBytes
)

// MarkEntry is added to a cell's address in an entry of the trail whose undoing clears the cell's
// ground bit. Undoing any other entry makes its cell unbound.
const MarkEntry = 1

// Frame is a choice point. Its segment is the part of the trail from its TR to that of the next newer one.
type Frame struct {
	Code, H, TR int64
	// Saved, in a frame that the store returns, is valid until the next Push.
	Saved []int64
}

// field returns a word of the frame at b.
func (s *Store) field(b, offset int64) *int64 { return &s.choices.Words[s.choices.index(b+offset)] }

// older returns the address of the frame under the one at b. Under the bottom one is the area's end.
func (s *Store) older(b int64) int64 { return b + *s.field(b, FrameSize) }

func (s *Store) saved(b int64) []int64 { return s.choices.slice(b+FrameBytes, s.older(b)) }

// Push makes a choice point. Its H and TR may be earlier than the store's, if every cell below that H
// that has changed since is trailed. It tests no limit.
func (s *Store) Push(f Frame) {
	size := FrameBytes + int64(len(f.Saved))*WordBytes
	if s.B -= size; s.B < s.choices.Base {
		top := s.choices.end()
		words := s.grown(&s.choices, (top-s.B)/WordBytes)
		copy(words[len(words)-len(s.choices.Words):], s.choices.Words)
		s.choices = Area{top - int64(len(words))*WordBytes, words}
	}
	*s.field(s.B, FrameCode), *s.field(s.B, FrameH), *s.field(s.B, FrameTR), *s.field(s.B, FrameSize) = f.Code, f.H, f.TR, size
	copy(s.saved(s.B), f.Saved)
	s.HB = f.H
}

// Pop returns the newest choice point, and removes it unless it is the bottom one. It undoes nothing.
// An occurs check may have raised the frame's TR since it was pushed.
func (s *Store) Pop() Frame {
	f := Frame{*s.field(s.B, FrameCode), *s.field(s.B, FrameH), *s.field(s.B, FrameTR), s.saved(s.B)}
	if next := s.older(s.B); next < s.choices.end() {
		s.B, s.HB = next, *s.field(next, FrameH)
	}
	return f
}

// Backtrack is Pop, and puts the heap back as it was at that choice point.
func (s *Store) Backtrack() Frame {
	f := s.Pop()
	for ; s.TR > f.TR; s.TR -= WordBytes {
		entry := s.trail.Words[s.trail.index(s.TR)-1]
		if cell := Address(entry); entry == cell {
			s.Put(cell, cell)
		} else {
			s.Put(cell, s.Load(cell)&^GroundBit)
		}
	}
	s.H = f.H
	return f
}

// Level returns the word for the present height of the choice points.
func (s *Store) Level() int64 { return s.B | TagBlock }

// Cut removes the choice points that are above a level.
func (s *Store) Cut(level int64) {
	for s.B < Address(level) {
		s.B = s.older(s.B)
	}
	s.HB = *s.field(s.B, FrameH)
}

// change writes a cell, and trails the entry if a choice point is younger than the cell.
func (s *Store) change(cell, w, entry int64) {
	if s.Put(cell, w); cell < s.HB {
		s.extend(&s.trail, s.TR+WordBytes)
		s.trail.Words[s.trail.index(s.TR)] = entry
		s.TR += WordBytes
	}
}

func (s *Store) bind(v, w int64) { s.change(v, w, v) }

// mark sets the ground bit of the list or structure that a cell holds.
func (s *Store) mark(cell int64) { s.change(cell, s.Load(cell)|GroundBit, cell+MarkEntry) }
