package store

import "github.com/certc/certc/ir/lf"

const (
	// leastHeapRoom is small enough for the cache, and leastChoiceRoom for any ordinary search.
	leastHeapRoom   = 4 << 20
	leastChoiceRoom = 256 << 10
	// roomPerLive is how many bytes may be allocated for each one that the last collection had to read.
	roomPerLive = 3
	// functorOverhead is about what the table spends on a functor, besides its name.
	functorOverhead = 96
)

// HeapBytes returns how much of the heap is in use, constants and garbage included.
func (s *Store) HeapBytes() int64 { return s.H - s.heap.Base }

// ChoiceBytes returns the size of all the choice points.
func (s *Store) ChoiceBytes() int64 { return s.choices.end() - s.B }

// collectedBytes is what a collection has to deal with.
func (s *Store) collectedBytes() int64 {
	return s.H - s.floor + s.TR - s.trail.Base + s.ChoiceBytes()
}

// free is what MaxMemory leaves. It is negative if code has run past that since the last test.
func (s *Store) free() int64 {
	return s.settings.MaxMemory - (s.floor - s.heap.Base) - s.collectedBytes() - s.outsideBytes()
}

// outsideBytes is what the run keeps outside the three areas.
func (s *Store) outsideBytes() int64 {
	return s.world.nameBytes + s.world.database.bytes + s.bagBytes + s.out.capturedBytes
}

func (s *Store) wantedChoiceRoom() int64 { return max(leastChoiceRoom, s.ChoiceBytes()) }

// setLimits gives the heap at most half of what is free, and the choice points at most a quarter. The
// rest is for the trail and the built-ins, which cannot wait for a collection.
func (s *Store) setLimits() {
	s.HeapLimit = s.H + Address(min(max(leastHeapRoom, roomPerLive*s.collectedBytes()), s.free()/2))
	s.ChoiceLimit = s.B - Address(min(s.wantedChoiceRoom(), s.free()/4))
}

// GrowChoices is for code that has put B below ChoiceLimit. It sets both limits anew, or returns the
// error of a run that is out of memory.
func (s *Store) GrowChoices() error {
	free, room := s.free(), s.wantedChoiceRoom()
	if free < 0 {
		return s.full()
	}
	if room > free/2 {
		// Garbage may be in the way, so the next procedure collects.
		room, s.HeapLimit = free/2, s.floor
	}
	s.ChoiceLimit = s.B - Address(room)
	s.HeapLimit = min(s.HeapLimit, s.H+Address((free-room)/2))
	return nil
}

const heapIsFull = "the heap is full"

// full blames the largest part.
func (s *Store) full() error {
	cause := heapIsFull
	switch max(s.HeapBytes(), s.ChoiceBytes(), s.world.nameBytes, s.world.database.bytes, s.bagBytes, s.out.capturedBytes) {
	case s.HeapBytes():
	case s.ChoiceBytes():
		cause = "the stack of choice points is full"
	case s.world.nameBytes:
		cause = "the table of atoms is full"
	case s.world.database.bytes:
		cause = "the database is full"
	case s.bagBytes:
		cause = "the list of solutions is full"
	default:
		cause = "the captured output is full"
	}
	return s.settings.OutOfMemory(cause)
}

// reserve checks that a built-in can allocate so many words. Garbage counts, so the next collection comes sooner if
// what is kept outside the heap has taken its room.
func (s *Store) reserve(words int64) error {
	free := s.free()
	if words > free>>TagBits {
		if words > s.outsideBytes()/WordBytes {
			return s.settings.OutOfMemory(heapIsFull)
		}
		return s.full()
	}
	s.HeapLimit = min(s.HeapLimit, s.H+Address(free/2))
	s.visited += words
	return s.poll()
}

// intern returns the word of a functor that is met at run time.
func (s *Store) intern(f lf.Functor) (int64, error) {
	known := len(s.table.entries)
	w := s.table.Functor(f)
	if len(s.table.entries) == known {
		return w, nil
	}
	s.world.nameBytes += functorOverhead + int64(len(f.Name))
	return w, s.reserve(0)
}
