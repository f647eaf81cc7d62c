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
}

func (e *effect) root() *effect {
	for e.parent != nil {
		if e.parent.parent != nil {
			e.parent = e.parent.parent
		}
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

// mostRegions bounds those of an effect and of a scheme, so that the code grows in step with the program.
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
