package store

// sinkBudget is how many steps each pass of sinkMarks may take for a cell that the check visited.
const sinkBudget = 2

// sinkMarks moves the entries from firstMark up, which one occurs check has just made, down the trail.
// Without that, a failure-driven loop would undo the marks of a large term and make them again each round.
//
// A mark relies on its cell, on the cells from each argument of its term to that argument's value, and
// on the marks in those. If no entry above a choice point names any of them, the term was ground at that
// choice point, and backtracking to it need not undo the mark. So a mark belongs at the top of the newest
// segment that names such a cell or gets such a mark. Segments are numbered from the newest.
func (s *Store) sinkMarks(firstMark, work int64) {
	frames, newest := s.scanTrail(firstMark, sinkBudget*work)
	last := len(frames) - 1
	arriving, count, budget := make([][]int64, len(frames)), int64(0), sinkBudget*work
	// The check marked each term's parts before the term.
	for _, entry := range s.trail.slice(firstMark, s.TR) {
		cell, home := Address(entry), 0
		first, end := s.Arguments(s.Load(cell))
		if budget -= (end - first) / WordBytes; budget >= 0 {
			home = s.newestRelied(cell, last, newest)
			for arg := first; arg < end; arg += WordBytes {
				home = s.newestRelied(arg, home, newest)
			}
		}
		if home < last {
			newest[cell] = home
		}
		// Backtracking to a choice point discards the cells that are younger. At the bottom, that is all.
		if cell < *s.field(frames[home], FrameH) {
			arriving[home] = append(arriving[home], entry)
			count++
		}
	}
	s.insert(frames, arriving, firstMark, count)
}

// scanTrail returns the newest choice points, of which it has read the segments of all but the last,
// and for each cell that those segments name, the newest one that does.
func (s *Store) scanTrail(top, budget int64) (frames []int64, newest map[int64]int) {
	newest = map[int64]int{}
	for b := s.B; ; b = s.older(b) {
		frames = append(frames, b)
		segment := s.trail.slice(*s.field(b, FrameTR), top)
		if budget -= 1 + int64(len(segment)); budget < 0 || s.older(b) == s.choices.end() {
			return frames, newest
		}
		for _, entry := range segment {
			if _, ok := newest[Address(entry)]; !ok {
				newest[Address(entry)] = len(frames) - 1
			}
		}
		top = *s.field(b, FrameTR)
	}
}

// newestRelied lowers home to the newest segment that names a cell on the way from one to its value,
// which is not a variable.
func (s *Store) newestRelied(cell int64, home int, newest map[int64]int) int {
	for ; IsRef(cell); cell = s.Load(cell) {
		if segment, ok := newest[cell]; ok {
			home = min(home, segment)
		}
	}
	return home
}

// insert cuts the trail at top, and adds count entries at the tops of the frames' segments.
func (s *Store) insert(frames []int64, arriving [][]int64, top, count int64) {
	shift := count * WordBytes
	s.TR = top + shift
	for i, b := range frames {
		shift -= int64(len(arriving[i])) * WordBytes
		if copy(s.trail.slice(top+shift, s.TR), arriving[i]); shift == 0 {
			return
		}
		start := s.field(b, FrameTR)
		copy(s.trail.slice(*start+shift, s.TR), s.trail.slice(*start, top))
		top, *start = *start, *start+shift
	}
}
