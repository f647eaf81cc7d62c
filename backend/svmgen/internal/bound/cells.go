package bound

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/core"
)

// losses returns what each region has gained at a point, negated.
func (s *system) losses(at *point) map[string]polynomial {
	losses := map[string]polynomial{}
	for region, cells := range at.cells {
		losses[region] = s.plus(nil, -1, cells)
	}
	for _, c := range at.calls {
		for _, b := range c.callee.cells {
			region := c.regions[b.region]
			if losses[region] == nil {
				losses[region] = polynomial{}
			}
			s.addSubstituted(losses[region], -1, b.limit, c.sizesAt("", 0))
		}
	}
	return losses
}

func (a *analysis) inferCells(group []*function) bool {
	for _, f := range group {
		regions := slices.Clone(f.Regions)
		for _, l := range f.layers[1:f.firstResult] {
			if l.region != "" && slices.Contains(f.Destroys, l.Layer) && !slices.Contains(regions, l.region) {
				regions = append(regions, l.region)
			}
		}
		for _, region := range regions {
			f.cells = append(f.cells, regionBound{region: region})
		}
	}
	found := a.lowest(group, func(s *system, degree int) {
		for _, f := range group {
			for i := range f.cells {
				s.guessCells(&f.cells[i], f, degree)
			}
		}
	}, func(s *system, f *function, at *point) {
		if at.result == nil {
			return
		}
		rooms := s.losses(at)
		delete(rooms, core.Self)
		for _, b := range f.cells {
			rooms[b.region] = s.addSubstituted(s.plus(nil, 1, rooms[b.region]), 1, b.limit, at.own)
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
	a.lowest(group, func(s *system, degree int) {
		for _, f := range group {
			if len(f.cells) > 1 {
				s.guessCells(&f.total, f, degree)
			}
		}
	}, func(s *system, f *function, at *point) {
		if at.result != nil && f.total.limit != nil {
			s.prove(s.addSubstituted(s.loss(at, false), 1, f.total.limit, at.own), at)
		}
	})
}

// loss returns what the heap has gained at a point, with or without self, negated.
func (s *system) loss(at *point, withSelf bool) polynomial {
	loss := polynomial{}
	for region, cells := range at.cells {
		if withSelf || region != core.Self {
			s.accumulate(loss, number(-1), monomial{}, cells)
		}
	}
	for _, c := range at.calls {
		if c.callee.total.limit != nil && (withSelf || !slices.Contains(slices.Collect(maps.Values(c.regions)), core.Self)) {
			s.addSubstituted(loss, -1, c.callee.total.limit, c.sizesAt("", 0))
			continue
		}
		for _, b := range c.callee.cells {
			if withSelf || c.regions[b.region] != core.Self {
				s.addSubstituted(loss, -1, b.limit, c.sizesAt("", 0))
			}
		}
	}
	return loss
}
