package boundfind

import (
	"iter"
	"slices"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/ratio"
)

// starts yields each point of a group at which a call starts.
func starts(group []*function, timed bool) iter.Seq2[*function, *point] {
	return func(yield func(*function, *point) bool) {
		for _, f := range group {
			points := f.points
			if timed {
				points = f.timed
			}
			for i := range points {
				if points[i].starts != nil && !yield(f, &points[i]) {
					return
				}
			}
		}
	}
}

// explain says why each bound that a group lacks was not found. It leaves the work that is allowed for finding others as it is.
func (a *analysis) explain(g *group, ended bool) {
	defer func(left [2]int) { a.left = left }(a.left)
	for _, kind := range a.kinds() {
		if g.functions[0].peaks[kind].limit != nil {
			continue
		}
		obstacle, culprit := "it has too many paths, calls or sizes to follow within the work limit", (*function)(nil)
		a.left[1] = groupWork
		a.within(1, func() {
			if c, in := a.unboundedCallee(g.functions, kind, false); c != nil {
				obstacle, culprit = callPhrase(c)+" has none", in
			} else if ended {
				obstacle, culprit = a.blame(g, kind)
			}
		})
		for _, f := range g.functions {
			if f.obstacles == nil {
				f.obstacles = map[bound.Kind]string{}
			}
			if f.peaks[kind].limit, f.obstacles[kind] = nil, obstacle; culprit != nil && f != culprit {
				f.obstacles[kind] = "in " + culprit.Name + ", " + obstacle
			}
		}
	}
}

// blame looks for a call that is given a size without a bound, and then for one without which there would be a solution.
func (a *analysis) blame(g *group, kind bound.Kind) (obstacle string, in *function) {
	group := g.functions
	a.tier, a.usingOther = tested, false
	defer a.proposeMaxima(g)()
	a.findPoints(group)
	a.findTimedPoints(group)
	if c, in := a.unboundedCallee(group, kind, true); c != nil {
		return callPhrase(c) + " is not known to meet the condition of that bound", in
	}
	for f, at := range starts(group, kind == bound.Steps) {
		if obstacle := a.unboundedArgument(f, at, kind); obstacle != "" {
			return obstacle, f
		}
	}
	var recursive []*point
	var owners []*function
	for f, at := range starts(group, kind == bound.Steps) {
		if at.starts.callee.group == g && (kind != bound.Stack || at.starts.Under > 0) {
			recursive, owners = append(recursive, at), append(owners, f)
		}
	}
	for i, at := range recursive {
		if !a.shrinks(owners[i], at) && (len(recursive) == 1 || kind == bound.Heap || a.solvePeak(group, kind, at.starts)) {
			return a.endless(owners[i], at), owners[i]
		}
		for _, f := range group {
			f.peaks[kind].limit = nil
		}
	}
	if !slices.ContainsFunc(recursive, func(at *point) bool { return a.shrinks(owners[slices.Index(recursive, at)], at) }) && recursive != nil {
		return a.endless(owners[0], recursive[0]), owners[0]
	}
	for i, at := range recursive {
		if earlier := slices.IndexFunc(at.calls, func(c *call) bool { return c.callee.group == g }); earlier >= 0 && kind != bound.Stack {
			return callPhrase(at.calls[earlier]) + " and " + callPhrase(at.starts) + " are not known to share out their work, so it may grow exponentially", owners[i]
		}
	}
	if recursive != nil {
		return "the recursion through " + callPhrase(recursive[0].starts) + " fits no polynomial of low degree", owners[0]
	}
	return "it is beyond polynomials of low degree, or copies a value whose size has no bound", nil
}

// unboundedArgument looks at the sizes that a callee's bound depends on. Those of a recursive call may all matter.
func (a *analysis) unboundedArgument(f *function, at *point, kind bound.Kind) string {
	c, s, passed := at.starts, &system{analysis: a}, polynomial{}
	for _, x := range a.growing(c.callee, "") {
		matters := c.callee.group == f.group && int(x) < len(c.callee.Symbols)
		for m := range c.callee.peaks[kind].limit {
			matters = matters || slices.Contains(m.Symbols(), x)
		}
		if matters {
			a.addKnown(passed, number(-1), c.Sizes[x][0])
		}
	}
	s.reduce(passed, at)
	own := func(x bound.Symbol) bool {
		return slices.ContainsFunc(at.own, func(size bound.Polynomial) bool { return size.Mentions(func(y bound.Symbol) bool { return x == y }) })
	}
	for _, m := range passed.monomials() {
		if m[0] == 0 || own(m[0]) {
			continue
		}
		for _, earlier := range at.calls {
			for _, sizes := range earlier.Sizes[earlier.Callee.FirstResult:len(earlier.Callee.Symbols)] {
				if slices.ContainsFunc(sizes, func(size bound.Polynomial) bool { return size.At(m) == one }) {
					return "nothing bounds the size of what " + callPhrase(earlier) + " gives"
				}
			}
		}
		return "nothing bounds the integer on which " + callPhrase(c) + " depends"
	}
	return ""
}

// shrinks reports whether a path has taken an argument apart, or has a count that it knows to be above 0.
func (a *analysis) shrinks(f *function, at *point) bool {
	return slices.ContainsFunc(a.growing(f, ""), func(x bound.Symbol) bool {
		if at.starts.callee != f {
			return at.own[x].At(bound.Monomial{}) != ratio.Number{}
		}
		room := a.addKnown(a.addKnown(polynomial{}, number(1), at.own[x]), number(-1), at.starts.Sizes[x][0])
		(&system{analysis: a}).reduce(room, at)
		for _, c := range room {
			if c.Constant.Negative() {
				return false
			}
		}
		return !room[bound.Monomial{}].IsZero()
	})
}

func (a *analysis) endless(f *function, at *point) string {
	c := at.starts
	for s, m := range c.Callee.Symbols {
		if m.Index == bound.Itself && m.Family != "Bool" && (c.callee != f || !slices.Equal(c.Sizes[s][0], at.own[s])) {
			return callPhrase(c) + " is not known to get a smaller argument, or an integer that a test brings to an end"
		}
	}
	return callPhrase(c) + " is not known to get a smaller argument"
}
