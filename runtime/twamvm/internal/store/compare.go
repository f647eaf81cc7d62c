package store

import (
	"cmp"
	"strings"
)

// Compare returns -1, 0 or 1 by the standard order: variables by age, integers by value, atoms by their
// characters, and then compound terms by arity, name and arguments.
//
// The walk skips pairs that follow from those entered, some of which are not finished. Yet only
// finished ones, which are equal, can link a to b. The unfinished ones enclose both, so a chain
// through them would make a equal to a term that encloses b, and b to one that encloses a.
func (s *Store) Compare(a, b int64) (int, error) {
	s.pairs.start()
	for more := true; more; a, b, more = s.pairs.next() {
		s.visited++
		if order, err := s.comparePair(s.Deref(a), s.Deref(b)), s.poll(); order != 0 || err != nil {
			return order, err
		}
	}
	return 0, nil
}

func (s *Store) comparePair(x, y int64) int {
	if order := cmp.Compare(rank(x), rank(y)); order != 0 {
		return order
	}
	if IsRef(x) || IsInt(x) {
		return cmp.Compare(x, y)
	}
	if p, q := s.Principal(x), s.Principal(y); p != q {
		f, g := s.table.functor(p), s.table.functor(q)
		return cmp.Or(cmp.Compare(f.Arity, g.Arity), strings.Compare(f.Name, g.Name))
	}
	if IsCompound(x) {
		s.pairs.enter(s, x, y)
	}
	return 0
}

// rank does not part atoms from compound terms, since their arity does.
func rank(w int64) int {
	switch {
	case IsRef(w):
		return 0
	case IsInt(w):
		return 1
	}
	return 2
}
