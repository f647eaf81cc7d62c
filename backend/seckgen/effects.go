package seckgen

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/seck"
)

// A level is how many polymorphic functions enclose the outermost place that mentions a region or an effect.

// region is a class of regions that must be the same.
type region struct {
	parent  *region
	id      int
	level   int
	generic bool
	name    string
}

func (r *region) root() *region {
	for r.parent != nil {
		if r.parent.parent != nil {
			r.parent = r.parent.parent
		}
		r = r.parent
	}
	return r
}

func unifyRegions(a, b *region) {
	if a, b = a.root(), b.root(); a != b {
		b.parent, a.level = a, min(a.level, b.level)
	}
}

// action has no region if it prints.
type action struct {
	kind   seck.EffectKind
	region *region
}

// effect is a class of latent effects that must be the same: the least set with these actions and those
// of these other effects.
type effect struct {
	parent   *effect
	level    int
	actions  []action
	includes []*effect
	solution []action
	solved   bool
}

func (e *effect) root() *effect {
	for e.parent != nil {
		e = e.parent
	}
	return e
}

// lower keeps all that an effect mentions from being generalised at a deeper level.
func (e *effect) lower(level int) {
	if e = e.root(); e.level <= level {
		return
	}
	e.level = level
	lowerActions(e.actions, level)
	for _, other := range e.includes {
		other.lower(level)
	}
}

func lowerActions(actions []action, level int) {
	for _, a := range actions {
		if a.region != nil {
			a.region.root().level = min(a.region.root().level, level)
		}
	}
}

func (e *effect) add(actions ...action) {
	e = e.root()
	e.actions = append(e.actions, actions...)
	lowerActions(actions, e.level)
}

func (e *effect) include(other *effect) {
	e = e.root()
	e.includes = append(e.includes, other)
	other.lower(e.level)
}

func unifyEffects(a, b *effect) {
	if a, b = a.root(), b.root(); a == b {
		return
	}
	if len(a.actions)+len(a.includes) < len(b.actions)+len(b.includes) {
		a, b = b, a
	}
	a.lower(b.level)
	b.lower(a.level)
	a.actions, a.includes = append(a.actions, b.actions...), append(a.includes, b.includes...)
	*b = effect{parent: a}
}

// gather returns the actions that an effect reaches through those above a level, and the others that it meets.
func (e *effect) gather(level int) (actions []action, outer []*effect) {
	seen, done := map[*effect]bool{e.root(): true}, map[action]bool{}
	for waiting := []*effect{e.root()}; len(waiting) > 0; waiting = waiting[1:] {
		next := waiting[0]
		if next.level <= level {
			outer = append(outer, next)
			continue
		}
		own, includes := next.actions, next.includes
		if next.solved {
			own, includes = next.solution, nil
		}
		for _, a := range own {
			if a.region != nil {
				a.region = a.region.root()
			}
			if !done[a] {
				done[a], actions = true, append(actions, a)
			}
		}
		for _, other := range includes {
			if other = other.root(); !seen[other] {
				seen[other], waiting = true, append(waiting, other)
			}
		}
	}
	return actions, outer
}

// mostRegions bounds an effect, so that the code grows in step with the program.
const mostRegions = 24

// merge makes one of the regions in some actions that no function is polymorphic in, if they are too many.
func merge(actions []action) {
	regions := map[int]*region{}
	for _, a := range actions {
		if a.region != nil && !a.region.root().generic {
			regions[a.region.root().id] = a.region
		}
	}
	if ids := slices.Sorted(maps.Keys(regions)); len(ids) > mostRegions {
		for _, id := range ids {
			unifyRegions(regions[ids[0]], regions[id])
		}
	}
}

// solve is for the end, when no effect will grow.
func (e *effect) solve() []action {
	if e = e.root(); !e.solved {
		e.solution, _ = e.gather(-1)
		e.solved = true
		merge(e.solution)
		e.solution, _ = e.gather(-1)
	}
	return e.solution
}
