package boundfind

import (
	"slices"

	"github.com/certc/certc/backend/internal/simplex"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/ratio"
)

const mostMaxima, mostConditions = 4, 6

var one = ratio.Of(1)

func sameNumber(a, b simplex.Form) bool { return a.Constant == b.Constant }

// isOwn reports whether a sum is in a function's parameters alone, so that a claim can state it.
func (f *function) isOwn(sum bound.Polynomial) bool {
	return sum.IsSmallSum() && !sum.Mentions(func(s bound.Symbol) bool { return s >= f.FirstResult || f.Symbols[s].Variable != "" })
}

func (f *function) isOwnInteger(sum bound.Polynomial) bool {
	return f.isOwn(sum) && sum.Mentions(func(s bound.Symbol) bool { return f.Symbols[s].Index == bound.Itself && f.Symbols[s].Family != "Bool" })
}

func has(sums []bound.Polynomial, sum bound.Polynomial) bool {
	return slices.ContainsFunc(sums, func(other bound.Polynomial) bool { return slices.Equal(other, sum) })
}

// findValues gives a group's callees their values, where they have one. Each is tried once, before anything rests on it.
func (a *analysis) findValues(g *group) {
	for _, callee := range a.callees(g) {
		a.findValue(callee)
	}
}

// findValue tries what some path returns, alone and with each size added.
func (a *analysis) findValue(f *function) {
	if f.triedValue || !f.Declare().HasIntegerResult() || len(f.group.functions) > 1 {
		return
	}
	// Its own proofs would learn more than they were found with.
	if f.triedValue = true; f.group.recursive && slices.ContainsFunc(f.claims(), func(c *claim) bool { return c.tier > plain }) {
		return
	}
	a.findValues(f.group)
	options := bound.Options{Tests: true, Lemmas: f.Lemmas}
	var guesses []bound.Polynomial
	a.Walk(f.Function, nil, options, func(at *bound.Point) {
		if at.Result && guesses == nil && at.Value() != nil && f.isOwn(*at.Value()) {
			guesses = []bound.Polynomial{*at.Value()}
		}
	})
	for s := bound.Symbol(1); s < f.FirstResult && guesses != nil && f.group.recursive && len(guesses) <= mostMaxima; s++ {
		if f.Symbols[s].Index == 0 && f.Symbols[s].Variable == "" {
			guesses = append(guesses, a.Plus(guesses[0], one, bound.Of(s)))
		}
	}
	holds := false
	defer func() {
		if !holds {
			f.Value = nil
		}
	}()
	for i := 0; i < len(guesses) && !holds; i++ {
		wrong := !guesses[i].IsSmallSum()
		f.Value = &guesses[i]
		a.Walk(f.Function, nil, options, func(at *bound.Point) {
			wrong = wrong || at.Result && (at.Value() == nil || len(at.Expand(a.Plus(guesses[i], minusOne, *at.Value()))) > 0)
		})
		holds = !wrong
	}
}

// proposeMaxima gives a group what its tests count down and what it passes to its callees. The result takes back those that no claim has.
func (a *analysis) proposeMaxima(g *group) (restore func()) {
	before := map[*function]int{}
	for _, f := range g.functions {
		before[f] = len(f.Maxima)
	}
	for range min(len(g.functions), 2) {
		for _, f := range g.functions {
			var found []bound.Polynomial
			propose := func(sum bound.Polynomial) {
				if f.isOwnInteger(sum) && !has(f.Maxima, sum) && !has(found, sum) && len(f.Maxima)+len(found) < before[f]+mostMaxima {
					found = append(found, sum)
				}
			}
			a.Walk(f.Function, nil, a.options(f), func(at *bound.Point) {
				if at.Starts == nil {
					return
				}
				callee := a.functions[at.Starts.Callee]
				for i := 0; callee != f && i < len(callee.Maxima); i++ {
					propose(*at.Maximum(at.Starts.Sizes[len(callee.Symbols)+i][0][0].Monomial[0]))
				}
				var tests []bound.Polynomial
				for n := at.Notes(); n != nil && callee.group == g; n = n.Earlier {
					isGiven := a.tier == conditional && slices.ContainsFunc(f.Conditions, func(c bound.Condition) bool { return !c.Fits && slices.Equal(c.Sum, n.Sum) })
					if a.spend(1); n.Kind == bound.NotNegative && !isGiven {
						tests = append(tests, a.Plus(n.Sum, one, unit))
					}
				}
				for _, sum := range slices.Backward(tests) {
					propose(sum)
				}
			})
			f.Maxima = append(f.Maxima, found...)
		}
	}
	return func() {
		for _, f := range g.functions {
			used := before[f]
			for _, c := range slices.Concat(f.sizes, f.claims()) {
				for m := range c.limit {
					used = max(used, int(m[0])+1-len(f.Symbols))
				}
			}
			f.Maxima = f.Maxima[:used]
		}
	}
}

// proposeDifferences adds what is left of each list once a count is taken from it.
func (a *analysis) proposeDifferences(g *group) {
	for _, f := range g.functions {
		for _, count := range slices.Clone(f.Maxima[:min(len(f.Maxima), 1)]) {
			for s := bound.Symbol(1); s < f.FirstResult && len(f.Maxima) < 2*mostMaxima; s++ {
				if rest := a.Plus(bound.Of(s), minusOne, count); f.Symbols[s].Index == 0 && f.isOwnInteger(rest) && !has(f.Maxima, rest) {
					f.Maxima = append(f.Maxima, rest)
				}
			}
		}
	}
}

// proposeConditions returns what to start from: for each function, that an integer is on one side of a value at which a recursion stops.
func (a *analysis) proposeConditions(g *group) []map[*function]bound.Polynomial {
	starts := []map[*function]bound.Polynomial{{}}
	for _, f := range g.functions {
		var sums []bound.Polynomial
		a.Walk(f.Function, nil, bound.Options{Tests: true}, func(at *bound.Point) {
			earlier := len(sums)
			for n := at.Notes(); n != nil && at.Starts != nil && a.functions[at.Starts.Callee].group == g; n = n.Earlier {
				if a.spend(1); n.Kind == bound.NotZero && f.isOwnInteger(n.Sum) && !has(sums, n.Sum) {
					sums = slices.Insert(sums, earlier, n.Sum, a.Plus(nil, minusOne, n.Sum))
				}
			}
		})
		for i, sum := range sums[:min(len(sums), mostConditions)] {
			if len(starts) == i+1 {
				starts = append(starts, map[*function]bound.Polynomial{})
			}
			starts[i+1][f] = sum
		}
	}
	return starts
}

// completeConditions adds what the callees want, and that nothing wraps which a bound may rest on. It reports whether there is any.
func (a *analysis) completeConditions(g *group, start map[*function]bound.Polynomial) (found bool) {
	for _, f := range g.functions {
		if f.Conditions = nil; start[f] != nil {
			f.Conditions = []bound.Condition{{Sum: start[f]}}
		}
	}
	for again, rounds := true, 0; again && rounds < mostConditions; rounds++ {
		again = false
		for _, f := range g.functions {
			var wanted *bound.Condition
			want := func(c bound.Condition) {
				isKnown := slices.ContainsFunc(f.Conditions, func(old bound.Condition) bool { return old.Fits == c.Fits && slices.Equal(old.Sum, c.Sum) })
				if wanted == nil && !isKnown && f.isOwn(c.Sum) && !c.Sum.IsConstant() && len(f.Conditions) < mostConditions {
					wanted = &c
				}
			}
			a.Walk(f.Function, nil, a.options(f), func(at *bound.Point) {
				if at.Starts != nil {
					a.wantedAt(f, at, want)
				}
			})
			if wanted != nil {
				f.Conditions, again = append(f.Conditions, *wanted), true
			}
			found = found || f.Conditions != nil
		}
	}
	return found
}

func (a *analysis) wantedAt(f *function, at *bound.Point, want func(bound.Condition)) {
	c, callee := at.Starts, a.functions[at.Starts.Callee]
	for s, m := range callee.Symbols {
		matters := callee.group == f.group || slices.ContainsFunc(callee.Maxima, func(sum bound.Polynomial) bool { return sum.At(bound.Monomial{bound.Symbol(s)}) != ratio.Number{} }) ||
			slices.ContainsFunc(callee.Conditions, func(c bound.Condition) bool { return c.Sum.At(bound.Monomial{bound.Symbol(s)}) != ratio.Number{} })
		sum := c.Wrapping(m.Param)
		if m.Index != bound.Itself || !matters || sum == nil {
			continue
		}
		if callee.group != f.group {
			want(bound.Condition{Sum: *sum, Fits: true})
			continue
		}
		// A counter that has just been tested against its end is within one step of that.
		for n := at.Notes(); n != nil; n = n.Earlier {
			for _, sign := range []ratio.Number{one, minusOne} {
				if end := a.Plus(*sum, sign, n.Sum); n.Kind == bound.NotNegative && f.isOwn(end) &&
					!end.Mentions(func(x bound.Symbol) bool { return sum.At(bound.Monomial{x}) != ratio.Number{} }) {
					want(bound.Condition{Sum: end, Fits: true})
				}
			}
		}
	}
	if !c.Meets && (callee.group != f.group || f.Conditions == nil) {
		for _, condition := range callee.Conditions {
			want(bound.Condition{Sum: a.Substitute(condition.Sum, c.At("", 0)), Fits: condition.Fits})
		}
	}
}
