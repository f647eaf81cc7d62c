package store

// Choice returns the choice point at an address, such as B, and the address of the one under it.
func (s *Store) Choice(b int64) (f Frame, older int64) {
	return Frame{*s.field(b, FrameCode), *s.field(b, FrameH), *s.field(b, FrameTR), s.saved(b)}, s.older(b)
}

// Trail returns the entries, oldest first. They are valid until the store next changes.
func (s *Store) Trail() []int64 { return s.trail.slice(s.trail.Base, s.TR) }
