package boundfind

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/bound"
)

// point is a copy of one of a walk, with its polynomials expanded.
type point struct {
	own    []bound.Polynomial // by symbol; those of the result only if it returns
	calls  []*call            // that have returned, from the newest
	facts  []*call
	gained map[string]bound.Polynomial
	peak   int
	steps  int64

	starts        *call
	ends, returns bool
}

type call struct {
	*bound.Call
	callee *function
	// Of a limit, in place of a callee.
	sum, limit bound.Polynomial
}

func (at *point) size(s bound.Symbol) bound.Polynomial { return at.own[s] }

func (a *analysis) options(f *function) bound.Options {
	return bound.Options{Tests: a.tier >= tested, Given: a.tier == conditional, Lemmas: f.Lemmas}
}

// findPoints walks each function of a group in the tier at hand.
func (a *analysis) findPoints(group []*function) {
	for _, f := range group {
		f.points, f.timed = a.pointsOf(a.declared(f.Function), a.options(f)), nil
	}
}

func (a *analysis) findTimedPoints(group []*function) {
	for _, f := range group {
		if options := a.options(f); f.timed == nil && f.TimedApart() {
			options.Timed = true
			f.timed = a.pointsOf(f, options)
		} else if f.timed == nil {
			f.timed = f.points
		}
	}
}

func (a *analysis) pointsOf(f *function, options bound.Options) (points []point) {
	type version struct {
		*bound.Call
		learnt int
	}
	copies := map[version]*call{}
	a.Walk(f.Function, nil, options, func(at *bound.Point) {
		copyOf := func(c *bound.Call) *call {
			key := version{c, at.Learnt()}
			if a.spend(1); copies[key] == nil {
				copies[key] = a.copyCall(at, c)
			}
			return copies[key]
		}
		p := point{own: make([]bound.Polynomial, len(f.Symbols)+len(f.Maxima)), peak: at.Peak, steps: at.Steps, ends: at.Ends, returns: at.Result}
		for s := bound.Symbol(1); int(s) < len(p.own); s++ {
			if at.Result || s < f.FirstResult || int(s) >= len(f.Symbols) {
				p.own[s] = at.Expand(at.Own(s))
			}
		}
		p.gained = maps.Clone(at.Gained)
		for region, cells := range p.gained {
			p.gained[region] = at.Expand(cells)
		}
		for c := at.Last; c != nil; c = c.Earlier {
			if c.IsMade() {
				p.calls = append(p.calls, copyOf(c))
			}
		}
		if p.facts = p.calls; options.Tests {
			p.facts = nil
			for c := range at.Facts() {
				p.facts = append(p.facts, copyOf(c))
			}
		}
		if at.Starts != nil {
			p.starts = copyOf(at.Starts)
		}
		points = append(points, p)
	})
	return points
}

func (a *analysis) copyCall(at *bound.Point, c *bound.Call) *call {
	if c.Callee == nil {
		return &call{Call: c, sum: at.Expand(bound.Of(c.Symbol)), limit: at.Expand(c.Limit)}
	}
	made := *c
	made.Sizes = slices.Clone(c.Sizes)
	for s, sizes := range c.Sizes {
		made.Sizes[s] = slices.Clone(sizes)
		for i, size := range sizes {
			made.Sizes[s][i] = at.Expand(size)
		}
	}
	return &call{Call: &made, callee: a.declared(c.Callee)}
}

// holdsOf reports whether there is a claim, and it may be used at a call.
func (c *claim) holdsOf(at *call) bool { return c.limit != nil && (c.tier != conditional || at.Meets) }

// view returns the bounds on sizes that a proof takes, as the verifier chooses them.
func (f *function) view(other bool) []*claim {
	if !slices.ContainsFunc(f.sizes, func(c *claim) bool { return c.other }) {
		return f.sizes
	}
	return slices.DeleteFunc(slices.Clone(f.sizes), func(c *claim) bool {
		return c.other && !other || !c.other && other && slices.ContainsFunc(f.sizes, func(rival *claim) bool {
			return rival.other && slices.ContainsFunc(rival.symbols, func(s bound.Symbol) bool { return slices.Contains(c.symbols, s) })
		})
	})
}
