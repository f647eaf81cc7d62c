package store

import (
	"cmp"
	"strings"
)

// Compare returns -1, 0 or 1 by the standard order: variables by age, numbers by value, strings and then atoms by
// their characters, and then compound terms by arity, name and arguments.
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
	kind := s.rank(x)
	switch order := cmp.Compare(kind, s.rank(y)); {
	case order != 0 || x == y:
		return order
	case IsRef(x):
		return cmp.Compare(x, y)
	case kind == numberRank:
		return s.orderNumbers(x, y)
	}
	if p, q := s.Principal(x), s.Principal(y); p != q {
		f, g := s.table.functor(p), s.table.functor(q)
		return cmp.Or(cmp.Compare(f.Arity, g.Arity), strings.Compare(f.Name, g.Name))
	}
	s.pairs.enter(s, x, y)
	return 0
}

const (
	variableRank = iota
	numberRank
	stringRank
	atomRank
	compoundRank
)

func (s *Store) rank(w int64) int {
	switch {
	case IsRef(w):
		return variableRank
	case IsString(w):
		return stringRank
	case IsAtom(w):
		return atomRank
	case s.IsNumber(w):
		return numberRank
	}
	return compoundRank
}
