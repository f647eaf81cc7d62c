package store

// occursCheck knows a compound term by the index of the cell after its last, which no two share.
type occursCheck struct {
	stack        []cells
	seen, ground set
}

// cells are the arguments of a compound term that remain to be visited.
type cells struct{ next, end int64 }

// longCheck is how many cells a check must visit before it is worth keeping its marks from backtracking.
const longCheck = 256

// Occurs reports whether the unbound variable v is in a term. It also returns the term, dereferenced,
// and with the ground bit if it is ground: that is the word to bind v to.
//
// It marks each cell that it finds to hold a ground term, so that no later check enters that term. If
// it is given a reference, that includes the cell which holds the whole term. It may move entries of
// the trail, and raise the TR of any choice point.
func (s *Store) Occurs(v, term int64) (occurs bool, w int64) {
	holder, w := s.follow(term)
	if knownGround(w) || IsRef(w) {
		return w == v, w
	}
	firstMark, before := s.TR, s.visited
	occurs, ground := s.search(v, w)
	if ground {
		if w |= GroundBit; holder != 0 {
			s.mark(holder)
		}
	}
	if work := s.visited - before; work >= longCheck && s.TR > firstMark {
		s.sinkMarks(firstMark, work)
	}
	return occurs, w
}

// Ground reports whether a term has no unbound variable, and returns it as Occurs does.
func (s *Store) Ground(term int64) (ground bool, w int64) {
	_, w = s.Occurs(0, term)
	return knownGround(w), w
}

// search goes depth first. It stays at an argument while it visits that one's own arguments, and then
// treats it as any other term that it has seen.
func (s *Store) search(v, compound int64) (occurs, ground bool) {
	o := &s.occurs
	o.seen.empty()
	o.ground.empty()
	first, end := s.Arguments(compound)
	o.stack = append(o.stack[:0], cells{first, end})
	for open := 0; ; { // so many terms at the bottom of the stack are known to have a variable
		depth := len(o.stack)
		top := &o.stack[depth-1]
		if top.next == top.end {
			if depth == 1 {
				return false, open == 0
			}
			if depth > open {
				o.ground.add(s.heap.index(top.end))
			}
			o.stack, open = o.stack[:depth-1], min(open, depth-1)
			continue
		}
		s.visited++
		switch holder, w := s.follow(top.next); {
		case knownGround(w):
		case w == v:
			return true, false
		case IsRef(w):
			open = depth
		default:
			first, end := s.Arguments(w)
			if o.seen.add(s.heap.index(end)) {
				o.stack = append(o.stack, cells{first, end})
				continue
			}
			if o.ground.has(s.heap.index(end)) {
				s.mark(holder)
			} else {
				open = depth
			}
		}
		top.next += WordBytes
	}
}
