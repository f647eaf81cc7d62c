package store

// Unify unifies two terms, with the occurs check. If it fails it may leave bindings, which backtracking
// undoes. As for Occurs, it is better given a reference than what the reference leads to.
func (s *Store) Unify(a, b int64) (bool, error) {
	s.pairs.start()
	for more := true; more; a, b, more = s.pairs.next() {
		if s.visited++; !s.unifyPair(a, b) {
			return false, s.poll()
		}
		if err := s.poll(); err != nil {
			return false, err
		}
	}
	return true, nil
}

func (s *Store) unifyPair(a, b int64) bool {
	switch x, y := s.Deref(a), s.Deref(b); {
	case x == y:
	case IsRef(x) && IsRef(y):
		s.bind(max(x, y), min(x, y))
	case IsRef(x):
		return s.bindChecked(x, b)
	case IsRef(y):
		return s.bindChecked(y, a)
	case s.Principal(x) != s.Principal(y):
		return false
	default:
		s.pairs.enter(s, x, y)
	}
	return true
}

func (s *Store) bindChecked(v, term int64) bool {
	occurs, w := s.Occurs(v, term)
	if !occurs {
		s.bind(v, w)
	}
	return !occurs
}
