package seckgen

import "slices"

// solver flattens the effects above a level, which will not grow any more. Effects that include each other
// have one solution, so it finds them by Tarjan's method and visits each once.
type solver struct {
	level     int
	solutions map[*effect]*effect
	open      []*effect       // begun, and not yet solved
	places    map[*effect]int // in open
}

func newSolver(level int) *solver {
	return &solver{level: level, solutions: map[*effect]*effect{}, places: map[*effect]int{}}
}

// solve returns an effect with all the actions that another reaches above the level. It includes at most
// one effect, which stands for all that it meets at the level or below.
func (s *solver) solve(e *effect) *effect {
	s.visit(e.root())
	return s.solutions[e.root()]
}

// visit returns the first place in open that an effect reaches.
func (s *solver) visit(e *effect) int {
	place := len(s.open)
	if e.level <= s.level && s.solutions[e] == nil {
		s.solutions[e] = &effect{includes: []*effect{e}}
	}
	if s.solutions[e] != nil {
		return place
	}
	if earlier, begun := s.places[e]; begun {
		return earlier
	}
	s.places[e], s.open = place, append(s.open, e)
	first := place
	for _, other := range e.includes {
		first = min(first, s.visit(other.root()))
	}
	if first == place {
		s.solveCycle(s.open[place:])
		s.open = s.open[:place]
	}
	return first
}

func (s *solver) solveCycle(cycle []*effect) {
	all := &effect{}
	for _, e := range cycle {
		all.actions = append(all.actions, e.actions...)
		for _, other := range e.includes {
			if known := s.solutions[other.root()]; known != nil {
				all.actions, all.includes = append(all.actions, known.actions...), append(all.includes, known.includes...)
			}
		}
	}
	merge(all.actions)
	all.actions = distinct(all.actions)
	if len(all.includes) > 1 {
		all.includes = []*effect{{level: s.level, includes: all.includes}}
	}
	for _, e := range cycle {
		s.solutions[e] = all
	}
}

func distinct(actions []action) []action {
	seen := map[action]bool{}
	return slices.Clone(slices.DeleteFunc(actions, func(a action) bool {
		if a.region != nil {
			a.region = a.region.root()
		}
		repeated := seen[a]
		seen[a] = true
		return repeated
	}))
}
