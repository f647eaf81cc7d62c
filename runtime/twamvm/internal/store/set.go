package store

// set is a set of cells, by their index in the heap. Emptying it costs no more than filling it did.
type set struct {
	bits []uint64
	used []int64 // the indexes of the bits that are not 0
}

func (s *set) has(i int64) bool { return i>>6 < int64(len(s.bits)) && s.bits[i>>6]>>(i&63)&1 != 0 }

// add reports whether the cell is new to the set.
func (s *set) add(i int64) bool {
	if missing := i>>6 + 1 - int64(len(s.bits)); missing > 0 {
		s.bits = append(s.bits, make([]uint64, missing)...)
	}
	before := s.bits[i>>6]
	if before == 0 {
		s.used = append(s.used, i>>6)
	}
	s.bits[i>>6] |= 1 << (i & 63)
	return s.bits[i>>6] != before
}

func (s *set) empty() {
	for _, i := range s.used {
		s.bits[i] = 0
	}
	s.used = s.used[:0]
}
