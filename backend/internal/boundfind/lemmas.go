package boundfind

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/bound"
)

// aside runs a step for another group, and then goes back to how the one at hand is being tried.
func (a *analysis) aside(step func()) {
	defer func(t tier, other bool) { a.tier, a.usingOther = t, other }(a.tier, a.usingOther)
	step()
}

// callees returns the functions of other groups that a group calls.
func (a *analysis) callees(g *group) (callees []*function) {
	for _, f := range g.functions {
		for _, i := range f.given.Callees {
			if a.spend(1 + len(callees)/8); a.functions[a.Functions[i]].group != g && !slices.Contains(callees, a.functions[a.Functions[i]]) {
				callees = append(callees, a.functions[a.Functions[i]])
			}
		}
	}
	return callees
}

// findOtherSizes gives a group's callees second bounds on their sizes, and reports whether any has one. A sum of layers gets
// one for each, and a single layer one that is in other terms or lower. Each group is tried once, before anything rests on it.
func (a *analysis) findOtherSizes(g *group) (found bool) {
	for _, callee := range a.callees(g) {
		if own := callee.group; !own.triedOther {
			own.triedOther = true
			a.aside(func() { a.inferOther(own) })
		}
		found = found || slices.ContainsFunc(callee.sizes, func(c *claim) bool { return c.other })
	}
	return found
}

func (a *analysis) inferOther(g *group) {
	var kinds []string
	hasIntegers := false
	for _, f := range g.functions {
		// Its own proofs would take the new bounds in place of those that they were found with.
		if g.recursive && slices.ContainsFunc(f.claims(), func(c *claim) bool { return c.usingOther }) {
			return
		}
		for _, c := range f.sizes {
			if kind := f.traits[c.symbols[0]].Kind; f.Symbols[c.symbols[0]].Variable == "" && c.tier != conditional && !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
		hasIntegers = hasIntegers || slices.ContainsFunc(f.Symbols, func(m bound.Meaning) bool { return m.Index == bound.Itself })
	}
	if kinds == nil {
		return
	}
	a.findOtherSizes(g)
	a.tier, a.usingOther = plain, true
	if !hasIntegers && !slices.ContainsFunc(a.callees(g), func(f *function) bool { return len(f.Maxima) > 0 }) {
		a.solveOther(g, kinds)
		return
	}
	a.findValues(g)
	withMaxima := func() bool {
		defer a.proposeMaxima(g)()
		a.proposeDifferences(g)
		return a.solveOther(g, kinds)
	}
	// A count that stops only at 0 needs a condition.
	if a.tier = tested; withMaxima() || len(g.functions) > 1 || g.functions[0].Conditions != nil {
		return
	}
	f, found := g.functions[0], false
	defer func() {
		if !found {
			f.Conditions = nil
		}
	}()
	if starts := a.proposeConditions(g); len(starts) > 1 {
		a.tier = conditional
		found = a.completeConditions(g, starts[1]) && withMaxima()
	}
}

// solveOther reports whether it finds a bound that is new.
func (a *analysis) solveOther(g *group, kinds []string) (found bool) {
	a.findPoints(g.functions)
	for _, kind := range kinds {
		unknown, isNew := map[*function][]*claim{}, false
		for _, f := range g.functions {
			for _, c := range f.unknownSizes([]string{kind}, false) {
				c.other, unknown[f] = true, append(unknown[f], c)
			}
		}
		if !a.solveSizes(g.functions, unknown) {
			continue
		}
		for _, f := range g.functions {
			for _, c := range unknown[f] {
				isNew = isNew || !slices.ContainsFunc(f.sizes, func(old *claim) bool {
					return slices.Equal(old.symbols, c.symbols) && maps.EqualFunc(old.limit, c.limit, sameNumber)
				})
			}
		}
		for i := 0; i < len(g.functions) && isNew; i++ {
			g.functions[i].sizes = append(g.functions[i].sizes, unknown[g.functions[i]]...)
			found = true
		}
	}
	for _, f := range g.functions {
		f.points = nil
	}
	return found
}

// guessOther prefers maxima, shuns the terms of the first bound, and lets the constant be negative.
func (s *system) guessOther(c *claim, f *function, degree int) {
	var first polynomial
	for _, old := range f.sizes {
		if !old.other && slices.Equal(old.symbols, c.symbols) {
			first = old.limit
		}
	}
	s.guess(c, f, degree, "", func(m bound.Monomial) float64 {
		if int(m[0]) >= len(f.Symbols) {
			return 0.5
		} else if m[0] != 0 && !first[m].IsZero() {
			return 4
		}
		return 1
	})
	c.limit[bound.Monomial{}] = c.limit[bound.Monomial{}].Plus(minusOne, number(1))
}

const mostMembers, mostLemmas = 3, 4

// findLemmas looks for calls with the same arguments whose results are smaller together than their own bounds say.
func (a *analysis) findLemmas(g *group) {
	if !g.recursive {
		return
	}
	for _, f := range g.functions {
		var sets [][]*bound.Function
		a.Walk(f.Function, nil, a.options(f), func(at *bound.Point) {
			if at.Starts == nil || a.functions[at.Starts.Callee].group == g || at.Starts.Callee.HasIntegerResult() {
				return
			}
			members := []*bound.Function{at.Starts.Callee}
			for c := at.Last; c != nil && len(members) < mostMembers; c = c.Earlier {
				if a.spend(1); c.IsMade() && c.HasArgumentsOf(at.Starts) && !slices.Contains(members, c.Callee) && a.functions[c.Callee].group != g {
					members = slices.Insert(members, 0, c.Callee)
				}
			}
			if len(members) > 1 && len(sets) < mostLemmas && !slices.ContainsFunc(sets, func(set []*bound.Function) bool { return slices.Equal(set, members) }) {
				sets = append(sets, members)
			}
		})
		for _, members := range sets {
			if lemma := a.inferLemma(members); lemma != nil {
				f.lemmas, f.Lemmas = append(f.lemmas, lemma), append(f.Lemmas, lemma.Function)
			}
		}
	}
}

func (a *analysis) partsByCount(g *group) bool {
	return len(g.functions) == 1 && slices.ContainsFunc(g.functions[0].lemmas, func(lemma *function) bool {
		a.findOtherSizes(g)
		return len(lemma.Members[0].Maxima) > 0
	})
}

// withoutLemmas takes those of a group of one away. The result puts them back, and forgets what was found since.
func (g *group) withoutLemmas() (restore func()) {
	f := g.functions[0]
	before, lemmas, maxima := *f, f.Lemmas, f.Maxima
	before.sizes, before.peaks = slices.Clone(f.sizes), map[bound.Kind]*claim{}
	for kind, c := range f.peaks {
		before.peaks[kind] = new(*c)
	}
	f.lemmas, f.Lemmas = nil, nil
	return func() { *f, f.Lemmas, f.Maxima = before, lemmas, maxima }
}

func (a *analysis) inferLemma(members []*bound.Function) *function {
	together := a.Together(members)
	if together == nil {
		return nil
	}
	first, f := a.declared(members[0]), a.newFunction(together, Function{})
	f.traits, f.group, f.Lemmas = slices.Clone(first.traits), &group{functions: []*function{f}}, []*bound.Function{together}
	for _, member := range members {
		a.findValues(a.functions[member].group)
		a.findValue(a.functions[member])
	}
	for range members[1:] {
		f.traits = append(f.traits, first.traits[first.FirstResult:]...)
	}
	a.findPoints(f.group.functions)
	each := bound.Symbol(len(first.Symbols)) - first.FirstResult
	for s := first.FirstResult; s < first.FirstResult+each; s++ {
		c := &claim{}
		for i := range members {
			c.symbols = append(c.symbols, s+bound.Symbol(i)*each)
		}
		if !f.traits[s].Grows {
			continue
		} else if !a.solveSizes(f.group.functions, map[*function][]*claim{f: {c}}) {
			return nil
		}
		f.sizes = append(f.sizes, c)
	}
	apart := 0.0
	for _, member := range members {
		for _, c := range a.functions[member].view(false) {
			apart += c.limit.cost()
		}
	}
	for _, c := range f.sizes {
		apart -= c.limit.cost()
	}
	if f.points = nil; apart <= 0 {
		return nil
	}
	return f
}
