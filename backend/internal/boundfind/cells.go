package boundfind

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/core"
)

// losses returns what each region has gained at a point, negated.
func (s *system) losses(at *point) map[string]polynomial {
	losses := map[string]polynomial{}
	for region, cells := range at.gained {
		losses[region] = s.addKnown(polynomial{}, number(-1), cells)
	}
	for _, c := range at.calls {
		for _, b := range c.callee.cells {
			region := c.Regions[b.region]
			if losses[region] == nil {
				losses[region] = polynomial{}
			}
			s.addSubstituted(losses[region], -1, b.limit, c.At("", 0))
		}
	}
	return losses
}

func (a *analysis) inferCells(group []*function) bool {
	for _, f := range group {
		f.cells, f.total = nil, claim{}
		for _, region := range f.given.Regions(f.Function) {
			f.cells = append(f.cells, &claim{region: region})
		}
	}
	found := a.lowest(group, false, func(s *system, degree int) {
		for _, f := range group {
			for i := range f.cells {
				s.guessCells(f.cells[i], f, degree)
			}
		}
	}, func(s *system, f *function, at *point) {
		if !at.returns {
			return
		}
		rooms := s.losses(at)
		delete(rooms, core.Self)
		for _, b := range f.cells {
			rooms[b.region] = s.addSubstituted(maps.Collect(maps.All(rooms[b.region])), 1, b.limit, at.size)
		}
		for _, region := range slices.Sorted(maps.Keys(rooms)) {
			s.prove(rooms[region], at)
		}
	})
	if found && slices.ContainsFunc(group, func(f *function) bool { return len(f.cells) > 1 }) {
		a.inferTotals(group)
	}
	return found
}

// inferTotals is for functions that put a cell in one region or another, as a partition does.
func (a *analysis) inferTotals(group []*function) {
	a.lowest(group, false, func(s *system, degree int) {
		for _, f := range group {
			if len(f.cells) > 1 {
				s.guessCells(&f.total, f, degree)
			}
		}
	}, func(s *system, f *function, at *point) {
		if at.returns && f.total.limit != nil {
			s.prove(s.addSubstituted(s.loss(at, false), 1, f.total.limit, at.size), at)
		}
	})
}

// loss returns what the heap has gained at a point, with or without self, negated.
func (s *system) loss(at *point, withSelf bool) polynomial {
	loss := polynomial{}
	for region, cells := range at.gained {
		if withSelf || region != core.Self {
			s.addKnown(loss, number(-1), cells)
		}
	}
	for _, c := range at.calls {
		if c.callee.total.limit != nil && (withSelf || !slices.Contains(slices.Collect(maps.Values(c.Regions)), core.Self)) {
			s.addSubstituted(loss, -1, c.callee.total.limit, c.At("", 0))
			continue
		}
		for _, b := range c.callee.cells {
			if withSelf || c.Regions[b.region] != core.Self {
				s.addSubstituted(loss, -1, b.limit, c.At("", 0))
			}
		}
	}
	return loss
}
