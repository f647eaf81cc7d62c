package boundfind

import (
	"maps"
	"math"
	"slices"

	"github.com/certc/certc/ir/bound"
)

func (a *analysis) kinds() []bound.Kind {
	if a.Heap {
		return []bound.Kind{bound.Stack, bound.Heap, bound.Steps}
	}
	return []bound.Kind{bound.Stack, bound.Steps}
}

// inferGroup keeps what it has found when the work runs out.
func (a *analysis) inferGroup(g *group) {
	group, kinds := g.functions, a.kinds()
	a.tier, a.usingOther, a.mostSymbols = plain, false, firstDegrees
	ended := a.within(0, func() {
		a.findPoints(group)
		a.inferSizes(group)
		a.inferPeaks(group, kinds[:len(kinds)-1])
	})
	ended = ended && a.within(1, func() {
		a.mostSymbols = laterDegrees
		a.inferSizes(group)
		a.inferPeaks(group, kinds)
		a.inferMore(g)
	})
	for _, f := range group {
		f.sizes = slices.DeleteFunc(f.sizes, func(c *claim) bool { return c.limit == nil })
		if !f.isConditional() {
			f.Conditions = nil
		}
		f.Steps = f.constantSteps()
	}
	if a.Explain {
		a.explain(g, ended)
	}
	for _, f := range group {
		f.points, f.timed = nil, nil
		f.Forget()
	}
}

func (f *function) isConditional() bool {
	return slices.ContainsFunc(f.claims(), func(c *claim) bool { return c.tier == conditional })
}

// lacks reports whether some bound is missing that the callees do not rule out.
func (a *analysis) lacks(group []*function) bool {
	for _, kind := range a.kinds() {
		if c, _ := a.unboundedCallee(group, kind, false); c == nil && group[0].peaks[kind].limit == nil {
			return true
		}
	}
	return a.unsized(group) != nil
}

// inferMore goes on to the later tiers, as far as it needs to.
func (a *analysis) inferMore(g *group) {
	group := g.functions
	attempt := func() {
		a.inferSizes(group)
		a.inferPeaks(group, a.kinds())
	}
	attemptWithOther := func() {
		if a.lacks(group) && a.findOtherSizes(g) {
			a.findPoints(group)
			a.usingOther = true
			attempt()
			a.usingOther = false
			attempt()
		}
	}
	attemptWithOther()
	if !a.lacks(group) {
		return
	}
	a.findValues(g)
	a.tier = tested
	attemptTested := func() {
		defer a.proposeMaxima(g)()
		a.findPoints(group)
		attempt()
		attemptWithOther()
	}
	// A lemma hides the other sizes of its calls, and those say more where a count parts a list.
	if a.findLemmas(g); a.partsByCount(g) {
		restore := g.withoutLemmas()
		if attemptTested(); !a.lacks(group) {
			return
		}
		restore()
	}
	attemptTested()
	a.tier = conditional
	for _, start := range a.proposeConditions(g) {
		if !a.lacks(group) || !a.completeConditions(g, start) {
			continue
		}
		restore := a.proposeMaxima(g)
		a.findPoints(group)
		attempt()
		attemptWithOther()
		if restore(); slices.ContainsFunc(group, (*function).isConditional) {
			return
		}
	}
}

// lowest solves at the lowest degree that it can. A function without sizes has only constants.
func (a *analysis) lowest(group []*function, timed bool, guess func(s *system, degree int), constrain func(*system, *function, *point)) bool {
	for degree := 1; degree < len(a.mostSymbols); degree++ {
		if degree > 1 && !slices.ContainsFunc(group, func(f *function) bool { n := len(a.growing(f, "")); return 0 < n && n <= a.mostSymbols[degree] }) {
			break
		}
		if a.solve(func(s *system) { guess(s, degree) }, func(s *system) {
			for _, f := range group {
				points := f.points
				if timed {
					points = f.timed
				}
				for i := 0; i < len(points) && !s.refuted; i++ {
					constrain(s, f, &points[i])
				}
			}
		}) {
			return true
		}
	}
	return false
}

// unsized returns the kinds of the layers of the results that have no bound.
func (a *analysis) unsized(group []*function) (kinds []string) {
	for _, f := range group {
		bounded := map[bound.Symbol]bool{}
		for _, c := range f.sizes {
			for _, s := range c.symbols {
				bounded[s] = true
			}
		}
		for s := f.FirstResult; int(s) < len(f.Symbols); s++ {
			if a.spend(1 + len(kinds)/8); f.traits[s].Grows && !bounded[s] && !slices.Contains(kinds, f.traits[s].Kind) {
				kinds = append(kinds, f.traits[s].Kind)
			}
		}
	}
	return kinds
}

// inferSizes takes the layers of the results kind by kind, so that one without a bound spoils no other.
// A second round is for those that needed a later kind, and a third for those that need each other.
func (a *analysis) inferSizes(group []*function) {
	kinds := a.unsized(group)
	for range 2 {
		before := len(kinds)
		if kinds = slices.DeleteFunc(kinds, func(kind string) bool { return a.inferKinds(group, kind) }); len(kinds) == before {
			break
		}
	}
	if len(kinds) > 1 {
		a.inferKinds(group, kinds...)
	}
}

// inferKinds bounds each layer by itself, and then the sum of those of a kind. It keeps the sums if they
// say more, as they do of the halves of a list.
func (a *analysis) inferKinds(group []*function, kinds ...string) bool {
	var best map[*function][]*claim
	least := 0.0
	for _, summed := range []bool{false, true} {
		unknown, differs := map[*function][]*claim{}, false
		for _, f := range group {
			unknown[f] = f.unknownSizes(kinds, summed)
			differs = differs || slices.ContainsFunc(unknown[f], func(c *claim) bool { return len(c.symbols) > 1 })
		}
		if summed && !differs || !a.solveSizes(group, unknown) {
			continue
		}
		cost := 0.0
		for _, f := range group {
			for _, c := range unknown[f] {
				cost += c.limit.cost()
			}
		}
		if best == nil || cost < least {
			best, least = unknown, cost
		}
	}
	for _, f := range group {
		f.sizes = append(f.sizes, best[f]...)
	}
	return best != nil
}

func (f *function) unknownSizes(kinds []string, summed bool) (claims []*claim) {
	for s := f.FirstResult; int(s) < len(f.Symbols); s++ {
		if !f.traits[s].Grows || !slices.Contains(kinds, f.traits[s].Kind) {
			continue
		}
		like := slices.IndexFunc(claims, func(c *claim) bool {
			return f.traits[c.symbols[0]].Kind == f.traits[s].Kind && f.Symbols[c.symbols[0]].Variable == f.Symbols[s].Variable
		})
		if summed && like >= 0 {
			claims[like].symbols = append(claims[like].symbols, s)
		} else {
			claims = append(claims, &claim{symbols: []bound.Symbol{s}})
		}
	}
	return claims
}

// solveSizes finds some claims of each function, and leaves it to the caller to keep them. Where a recursive call is
// given the result of another, every term of its bound is charged for (see charge), so the second try has fewer.
func (a *analysis) solveSizes(group []*function, unknown map[*function][]*claim) bool {
	for _, f := range group {
		defer func(before []*claim) { f.sizes = before }(f.sizes)
		f.sizes = slices.Concat(f.sizes, unknown[f])
	}
	a.chained = false
	return a.solveSizesBy(group, unknown, false) || a.chained && a.solveSizesBy(group, unknown, true)
}

func (a *analysis) solveSizesBy(group []*function, unknown map[*function][]*claim, ownFamily bool) bool {
	return a.lowest(group, false, func(s *system, degree int) {
		for _, f := range group {
			for _, c := range unknown[f] {
				l := f.Symbols[c.symbols[0]]
				if c.other {
					s.guessOther(c, f, degree)
				} else {
					s.guess(c, f, degree, l.Variable, nil)
				}
				for m := range c.limit {
					if ownFamily && slices.ContainsFunc(m.Symbols(), func(x bound.Symbol) bool { return int(x) < len(f.Symbols) && f.Symbols[x].Family != l.Family }) {
						delete(c.limit, m)
					}
				}
			}
		}
	}, func(s *system, f *function, at *point) {
		for i := 0; i < len(unknown[f]) && at.returns; i++ {
			room := s.addSubstituted(polynomial{}, 1, unknown[f][i].limit, at.size)
			for _, x := range unknown[f][i].symbols {
				s.addKnown(room, number(-1), at.own[x])
			}
			s.prove(room, at)
		}
	})
}

// used returns the needs of a point, negated: before a call that starts there, and with it.
func (s *system) used(kind bound.Kind, at *point) []polynomial {
	var before polynomial
	switch kind {
	case bound.Heap:
		before = s.loss(at, true)
	case bound.Stack:
		before = known(bound.Constant(int64(-at.peak)))
	default:
		if at.starts == nil && !at.ends {
			return nil
		}
		before = known(bound.Constant(-at.steps))
		for _, c := range at.calls {
			s.addSubstituted(before, -1, c.callee.peaks[kind].limit, c.At("", 0))
		}
	}
	if at.starts == nil {
		return []polynomial{before}
	}
	base := maps.Clone(before)
	if kind == bound.Stack {
		base = known(bound.Constant(int64(-at.starts.Under)))
	}
	return []polynomial{before, s.addSubstituted(base, -1, at.starts.callee.peaks[kind].limit, at.starts.At("", 0))}
}

// unboundedCallee returns a call that leaves a group no bound of a kind, if there is one. It may also look at conditions.
func (a *analysis) unboundedCallee(group []*function, kind bound.Kind, conditions bool) (*call, *function) {
	for f, at := range starts(group, kind == bound.Steps && conditions) {
		c, inGroup := at.starts.callee.peaks[kind], at.starts.callee.group == f.group
		if !inGroup && c.limit == nil || conditions && !at.starts.Meets && (c.limit != nil && c.tier == conditional || c.limit == nil && a.tier == conditional) {
			return at.starts, f
		}
	}
	return nil, nil
}

func (a *analysis) inferPeaks(group []*function, kinds []bound.Kind) {
	for _, kind := range kinds {
		if c, _ := a.unboundedCallee(group, kind, false); c != nil || group[0].peaks[kind].limit != nil {
			continue
		}
		if kind == bound.Steps {
			a.inferSteps(group)
		} else if c, _ := a.unboundedCallee(group, kind, true); c == nil {
			a.solvePeak(group, kind, nil)
		}
	}
}

func (f *function) constantSteps() int64 {
	steps := f.peaks[bound.Steps]
	if top, bottom := steps.limit[bound.Monomial{}].Constant.Parts(); steps.tier != conditional && len(steps.limit) == 1 && top < math.MaxInt32 {
		return top / bottom
	}
	return 0
}

// inferSteps may go round, since a constant bound changes which paths of the group's own calls go on as one.
func (a *analysis) inferSteps(group []*function) {
	settled := false
	defer func() {
		for _, f := range group {
			if f.Steps = 0; !settled {
				f.peaks[bound.Steps].limit, f.timed = nil, nil
			}
		}
	}()
	for round := 0; round < 3 && !settled; round++ {
		a.findTimedPoints(group)
		if c, _ := a.unboundedCallee(group, bound.Steps, true); c != nil || !a.solvePeak(group, bound.Steps, nil) {
			return
		}
		settled = !group[0].group.recursive || !slices.ContainsFunc(group, func(f *function) bool { return f.TimedApart() }) ||
			!slices.ContainsFunc(group, func(f *function) bool { return f.constantSteps() > f.Steps || f.constantSteps() == 0 && f.Steps > 0 })
		for _, f := range group {
			f.Steps, f.timed = f.constantSteps(), nil
		}
	}
}

// solvePeak may leave out what one call needs.
func (a *analysis) solvePeak(group []*function, kind bound.Kind, spared *call) bool {
	return (kind != bound.Heap || a.inferCells(group)) && a.lowest(group, kind == bound.Steps, func(s *system, degree int) {
		for _, f := range group {
			s.guess(f.peaks[kind], f, degree, "", nil)
		}
	}, func(s *system, f *function, at *point) {
		isSpared := func(c *call) bool {
			return spared != nil && c != nil && c.Pos == spared.Pos && c.Callee == spared.Callee
		}
		if isSpared(at.starts) || slices.ContainsFunc(at.calls, isSpared) {
			return
		}
		for _, need := range s.used(kind, at) {
			s.prove(s.addSubstituted(need, 1, f.peaks[kind].limit, at.size), at)
		}
	})
}
