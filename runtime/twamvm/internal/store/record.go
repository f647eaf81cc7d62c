package store

import (
	"slices"

	"github.com/certc/certc/ir/lf"
)

// A record is terms outside the heap, laid out as in a heap whose base is 0. Its first words are its roots.

// copier copies no subterm more than twice: it remembers where it has put one that it meets again.
type copier struct {
	words     []int64
	seen      set
	copies    map[int64]int64
	variables []int64 // each holds the address of its copy, with TagBlock, until the copying ends
}

// copyOut takes the words from an index on, which are terms of the heap, for the roots of a copy whose first word
// will be at base. If base is not 0 that is in the heap, so ground terms are shared. It reports whether all is ground.
func (s *Store) copyOut(words []int64, from int, base int64) (_ []int64, ground bool, err error) {
	c, room := &s.copier, int64(len(words))+s.free()/WordBytes
	c.seen.empty()
	c.variables = c.variables[:0]
	for i := from; i < len(words) && err == nil; i++ {
		switch w := s.Deref(words[i]); {
		case isAtomic(w) || base != 0 && knownGround(w):
			words[i] = w
		case IsBlock(w):
			words[i] = Address(w)
		case IsRef(w):
			words[i], c.variables = base+int64(i)*WordBytes, append(c.variables, w)
			s.Put(w, words[i]|TagBlock)
		default:
			again := !c.seen.add(s.heap.index(w))
			if again && c.copies[Address(w)] != 0 {
				words[i] = c.copies[Address(w)]
				continue
			}
			if words[i] = base + int64(len(words))*WordBytes | w&TagMask; again {
				if c.copies == nil {
					c.copies = map[int64]int64{}
				}
				c.copies[Address(w)] = words[i]
			}
			_, end := s.Arguments(w)
			words = append(words, s.heap.slice(Address(w), end)...)
			if s.visited++; int64(len(words)) > room {
				err = s.full()
			} else {
				err = s.poll()
			}
		}
	}
	for _, v := range c.variables {
		s.Put(v, v)
	}
	if ground, c.copies, c.variables = len(c.variables) == 0, nil, spare(c.variables); ground {
		for i := from; i < len(words); i++ {
			words[i] |= GroundBit
		}
	}
	return words, ground, err
}

func (s *Store) record(roots ...int64) ([]int64, error) {
	words, _, err := s.copyOut(append(s.copier.words[:0], roots...), 0, 0)
	if s.copier.words = spare(words); s.copier.words == nil {
		return words, err
	}
	return slices.Clone(words), err
}

// spare returns words to use again, unless they are too many to go uncharged.
func spare(words []int64) []int64 {
	if cap(words) > 1<<10 {
		return nil
	}
	return words
}

// load puts a record in the heap, and returns the address of its first root.
func (s *Store) load(record []int64) (int64, error) {
	if err := s.reserve(int64(len(record))); err != nil {
		return 0, err
	}
	base := s.Allocate(int64(len(record)))
	cells := s.heap.slice(base, s.H)
	for i, w := range record {
		if cells[i] = w; !isAtomic(w) {
			cells[i] += base
		}
	}
	return base, nil
}

func copyTerm(s *Store, args []int64) (bool, error) {
	words, _, err := s.copyOut(append(s.copier.words[:0], args[0]), 0, s.H)
	if s.copier.words = spare(words); err == nil {
		err = s.reserve(int64(len(words)))
	}
	if err != nil {
		return false, err
	}
	root := s.Allocate(int64(len(words)))
	copy(s.heap.slice(root, s.H), words)
	return s.Unify(args[1], root)
}

// bag is the solutions of a findall so far. It is a record of two lists: of the solutions, and of their proofs.
type bag struct {
	words []int64
	ends  [2]int // the indexes of the words that end the lists
	of    lf.Type
	open  bool // it has a variable
}

func collect(s *Store, _ []int64) (bool, error) {
	b := bag{words: append(s.spareBag[:0], Nil, Nil), ends: [2]int{0, 1}}
	s.bags, s.spareBag, s.bagBytes = append(s.bags, b), nil, s.bagBytes+b.bytes()
	return true, s.reserve(0)
}

func (b *bag) bytes() int64 {
	const overhead = 96
	return overhead + int64(cap(b.words))*WordBytes
}

func (s *Store) closeBag() bag {
	b := s.bags[len(s.bags)-1]
	s.bags[len(s.bags)-1] = bag{}
	s.bags, s.spareBag, s.bagBytes = s.bags[:len(s.bags)-1], nil, s.bagBytes-b.bytes()
	if len(s.bags) == 0 && b.bytes() < 1<<20 { // the next one is then charged for it
		s.spareBag = b.words
	}
	return b
}

// newestBag keeps the types apart, which the verifier cannot.
func (s *Store) newestBag(at lf.Type) (*bag, error) {
	if n := len(s.bags); n > 0 && (s.bags[n-1].ends[0] == 0 || s.bags[n-1].of == at) {
		return &s.bags[n-1], nil
	}
	return nil, isoError("system", "", 0, "no solutions of this type are being collected")
}

// keep adds a solution, with Proof unless that is 0.
func keep(at lf.Type) Builtin {
	return func(s *Store, args []int64) (bool, error) {
		b, err := s.newestBag(at)
		if err != nil {
			return false, err
		}
		from, before := len(b.words), b.bytes()
		if b.words = append(b.words, s.Deref(args[0]), Nil); s.Proof != 0 {
			b.words = append(b.words, s.Proof, Nil)
		}
		lists, ground := (len(b.words)-from)/2, true
		if lists > 1 || !isAtomic(b.words[from]) {
			b.words, ground, err = s.copyOut(b.words, from, 0)
		}
		for i := range lists {
			b.words[b.ends[i]], b.ends[i] = int64(from+2*i)*WordBytes|TagList, from+2*i+1
		}
		b.of, b.open, s.bagBytes = at, b.open || !ground, s.bagBytes+b.bytes()-before
		if err != nil {
			return false, err
		}
		return true, s.reserve(0)
	}
}

// solutions closes the newest bag, and leaves the list of its proofs in Proof.
func solutions(at lf.Type) Builtin {
	return func(s *Store, args []int64) (bool, error) {
		if _, err := s.newestBag(at); err != nil {
			return false, err
		}
		b := s.closeBag()
		for i := 0; !b.open && i < len(b.words); i++ {
			b.words[i] |= GroundBit
		}
		root, err := s.load(b.words)
		if err != nil {
			return false, err
		}
		if s.Proof != 0 {
			s.Proof = root + WordBytes
		}
		return s.Unify(args[0], root)
	}
}
