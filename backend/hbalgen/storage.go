package hbalgen

import (
	"math"

	"github.com/certc/certc/backend/internal/intmap"
	"github.com/certc/certc/ir/hbal"
)

// storage says where each temp is at a point of the code. A linear temp is in one place; any other
// may be in a register and in the frame at once. A dead temp stays until its place is wanted.
// A copy is a snapshot.
type storage struct {
	regs  [spareRegister + 1]*temp
	homes intmap.Map[int] // a temp's position in the frame, by its id
	frame frame

	hasLent bool // since the last reclaim
	loans   *loanList
}

func (s *storage) registerOf(t *temp) hbal.Reg {
	for r, held := range s.regs {
		if held == t {
			return hbal.Reg(r)
		}
	}
	return 0
}

// settle records that a temp is at a position, in place of whatever was there.
func (s *storage) settle(t *temp, position int) {
	s.vacate(position, position+t.size)
	s.frame.slots = s.frame.slots.Set(position, slot{t.typ, t.size, t})
	if s.homes = s.homes.Set(t.id, position); t.endsAtReclaim() {
		s.loans = &loanList{t, s.loans}
	}
}

func (s *storage) vacate(from, to int) {
	for _, cleared := range s.frame.clear(from, to) {
		s.homes = s.homes.Delete(cleared.temp.id)
	}
}

// unsettle forgets a temp's place in the frame, if it has one.
func (s *storage) unsettle(t *temp) {
	if position, ok := s.homes.Get(t.id); ok {
		s.vacate(position, position+t.size)
	}
}

// retype gives the open cells in the frame their types. Until a join needs them, they pass as unset.
func (s *storage) retype(cells map[*temp]*hbal.Type) {
	for t, typ := range cells {
		if position, ok := s.homes.Get(t.id); ok {
			s.frame.slots = s.frame.slots.Set(position, slot{typ, 1, t})
		}
	}
}

// top returns the position above the highest slot that is still wanted.
func (s *storage) top(wanted func(*temp) bool) int {
	for bound := math.MaxInt; ; {
		position, slot, _ := s.frame.slots.Below(bound)
		if slot.temp == nil || wanted(slot.temp) { // the return address ends the search
			return position + slot.size
		}
		bound = position
	}
}

// room returns a position for so many words where no wanted temp is: the lowest gap among the top
// slots, or else above them all. That may be beyond the frame's depth.
func (s *storage) room(size int, wanted func(*temp) bool) int {
	const slotsSearched = 32
	best, ceiling, bound := -1, math.MaxInt, math.MaxInt
	for range slotsSearched {
		position, slot, _ := s.frame.slots.Below(bound)
		bound = position
		if slot.temp != nil && !wanted(slot.temp) {
			continue
		}
		if ceiling-(position+slot.size) >= size {
			best = position + slot.size
		}
		if ceiling = position; slot.temp == nil {
			break
		}
	}
	if best < 0 {
		return s.top(wanted)
	}
	return best
}
