package store

// Unify unifies two terms, with the occurs check. If it fails it may leave bindings, which backtracking
// undoes. As for Occurs, it is better given a reference than what the reference leads to.
func (s *Store) Unify(a, b int64) (bool, error) {
	if v := s.Deref(a); IsRef(v) && knownGround(b) {
		s.bind(v, b)
		return true, nil
	}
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

// Bind binds an unbound variable to a term that it does not occur in.
func (s *Store) Bind(v, term int64) { s.bind(v, s.Deref(term)) }

// unifyAll unifies the last arguments of a built-in with its results.
func (s *Store) unifyAll(args []int64, results ...int64) (bool, error) {
	for i, arg := range args[len(args)-len(results):] {
		if ok, err := s.Unify(arg, results[i]); !ok {
			return false, err
		}
	}
	return true, nil
}

// unifyList unifies a term with a new list of n items, which it asks for in order. Each may allocate so many words.
func (s *Store) unifyList(term int64, n, itemWords int, item func(i int) int64) (bool, error) {
	if err := s.reserve(int64(n * (2 + itemWords))); err != nil {
		return false, err
	} else if n == 0 {
		return s.Unify(term, Nil)
	}
	first, tag := s.Allocate(2*int64(n)), int64(TagList|GroundBit)
	for i := range n {
		w := item(i)
		s.Put(first+2*int64(i)*WordBytes, w)
		tag &= w | TagList
	}
	for cell := first + WordBytes; n > 0; cell, n = cell+2*WordBytes, n-1 {
		if s.Put(cell, (cell+WordBytes)|tag); n == 1 {
			s.Put(cell, Nil)
		}
	}
	return s.Unify(term, first|tag)
}
