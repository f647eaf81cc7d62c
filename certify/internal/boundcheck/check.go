// Package boundcheck verifies the bounds that SVM and HBAL code claim.
//
// At each point of a function that ir/bound gives, what is in use must be within the function's own bounds. The
// bounds of each callee are taken on trust there, since those are checked in their turn. docs/bounds.md has the argument.
package boundcheck

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/certc/certc/certify/internal/parallel"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/ratio"
)

// Function is what the code says of one function of the program.
type Function struct {
	Bounds  bound.List
	Params  []string
	Regions []string // that it is given to build in
	// Stack, unless it is 0, is a bound that other rules have shown.
	Stack int64
}

type checker struct {
	*bound.Program
	source  *diag.Source
	meter   *cert.Meter
	scratch int // the bytes that are kept only for the walk at hand
	pos     diag.Pos
	claims  map[*bound.Function]*claims

	// Of the walk at hand.
	heap, stack, steps *claim
	sums               map[*bound.Call]*sums
}

var one, minusOne = ratio.Of(1), ratio.Of(-1)

// Check proves the bounds of the functions of a program, whose code is in a section.
func Check(section cert.Section, program func(bound.Budget) *bound.Program, functions []Function) error {
	if !slices.ContainsFunc(functions, func(f Function) bool { return f.Bounds != nil }) {
		return nil
	}
	meter := section.Meter()
	return cmp.Or(parallel.Halves(len(functions), false, func(from, to int) error {
		c := &checker{source: section.Source, meter: meter.Fork(), claims: make(map[*bound.Function]*claims, len(functions))}
		c.Program = program(budget{c})
		err := c.check(functions, from, to)
		if err != nil {
			diag.From(err).Cause = errors.Join(diag.From(err).Cause, bound.ErrUnproved)
		}
		return err
	})...)
}

// check reads the bounds of all functions, and proves those in a range.
func (c *checker) check(functions []Function, from, to int) (err error) {
	defer diag.Catch(&err)
	for i, f := range c.Functions {
		c.claims[f] = c.read(f, functions[i])
	}
	c.scratch = 0
	for i, f := range c.Functions[from:to] {
		own := c.claims[f]
		for t := plain; t <= conditional; t++ {
			if own.tiers[t] {
				c.walk(own, t, functions[from+i].Params, f.Lemmas)
			}
		}
		for _, lemma := range f.Lemmas {
			c.walk(c.claims[lemma], tested, nil, []*bound.Function{lemma})
			for _, member := range lemma.Members {
				member.Forget()
			}
		}
		f.Forget()
		c.meter.Keep(-c.scratch)
		c.scratch = 0
	}
	return nil
}

type budget struct{ *checker }

func (b budget) Spend(steps, bytes int) {
	if b.scratch += bytes; !b.meter.Step(steps) || !b.meter.Keep(bytes) {
		panic(cert.TooCostly(b.source.Errorf(b.pos,
			"checking this takes too much work for a file of its size: it has very many paths or calls; leave out its bounds [bound]")))
	}
}

func (b budget) Beyond(need string) { b.require(false, "checking this needs %s", need) }

func (c *checker) require(holds bool, format string, args ...any) {
	if !holds {
		panic(diag.Reject(c.source.Errorf(c.pos, "%s [bound]", fmt.Sprintf(format, args...))))
	}
}

// walk proves the claims of one tier.
func (c *checker) walk(own *claims, t tier, params []string, lemmas []*bound.Function) {
	options := bound.Options{Tests: t >= tested, Given: t == conditional, Lemmas: lemmas}
	c.pos, c.sums = own.Pos, map[*bound.Call]*sums{}
	c.heap, c.stack, c.steps = own.heap.in(t), own.stack.in(t), own.steps.in(t)
	steps := c.steps
	if steps != nil && own.TimedApart() {
		c.steps = nil
	}
	c.Walk(own.Function, params, options, func(at *bound.Point) {
		if c.checkUse(at); at.Result {
			c.checkReturn(own, t, at)
		}
	})
	if steps != c.steps {
		c.heap, c.stack, c.steps, options.Timed = nil, nil, steps, true
		c.Walk(own.Function, params, options, c.checkUse)
	}
}

// sums are at least what the calls so far have added: to each region, to all, to all but self, and to the steps.
type sums struct {
	cells             map[string]bound.Polynomial
	heap, kept, steps bound.Polynomial
}

// after is for a call that has passed checkUse, so its callee has the bounds that are needed.
func (c *checker) after(call *bound.Call) *sums {
	if call == nil {
		return &sums{}
	} else if c.sums[call] != nil {
		return c.sums[call]
	}
	c.Spend(16, 200)
	s := *c.after(call.Earlier)
	if c.sums[call] = &s; !call.IsMade() {
		return &s
	}
	callee, at := c.claims[call.Callee], call.At("", 0)
	if c.steps != nil {
		s.steps = c.Plus(s.steps, one, c.Substitute(callee.steps.limit, at))
	}
	if c.heap != nil && callee.cells != nil || c.heap != nil && callee.total != nil {
		c.addCells(&s, call, callee)
	}
	c.Spend(0, 40*(len(s.heap)+len(s.kept)+len(s.steps)))
	return &s
}

func (c *checker) addCells(s *sums, call *bound.Call, callee *claims) {
	heap, kept, at := s.heap, s.kept, call.At("", 0)
	c.Spend(8*len(s.cells)+4*len(call.Regions), 64*len(s.cells))
	s.cells = maps.Collect(maps.All(s.cells))
	for _, claim := range callee.cells {
		region, cells := call.Regions[claim.Region], c.Substitute(claim.limit, at)
		if s.cells[region], s.heap = c.Plus(s.cells[region], one, cells), c.Plus(s.heap, one, cells); region != core.Self {
			s.kept = c.Plus(s.kept, one, cells)
		}
		c.Spend(16+(len(region)+len(claim.Region))/16, 40*len(s.cells[region]))
	}
	if callee.total != nil { // which does not say how much of it is in our self
		total := c.Substitute(callee.total.limit, at)
		if s.heap = c.Plus(heap, one, total); !slices.Contains(slices.Collect(maps.Values(call.Regions)), core.Self) {
			s.kept = c.Plus(kept, one, total)
		}
	}
}

// checkUse wants room for what is in use, and at a call also for what the callee claims.
func (c *checker) checkUse(at *bound.Point) {
	c.pos = at.Pos
	before, call := c.after(at.Last), at.Starts
	check := func(own *claim, used, under bound.Polynomial, of func(*claims) *claim) {
		if c.prove(at, own, used); call == nil {
			return
		}
		name, needs := diag.Name(call.Callee.Name), of(c.claims[call.Callee])
		c.require(needs != nil, "%s has no bound on its %s, so its caller can have none", name, own.Kind)
		c.require(needs.holdsOf(call), "the bound on the %s of %s has a condition, which is not known to hold here", own.Kind, name)
		c.prove(at, own, c.Plus(under, one, c.Substitute(needs.limit, call.At("", 0))))
	}
	if c.stack != nil {
		var under bound.Polynomial
		if call != nil {
			under = bound.Constant(int64(call.Under))
		}
		check(c.stack, bound.Constant(int64(at.Peak)), under, func(callee *claims) *claim { return callee.stack })
	}
	if c.heap != nil {
		used := c.Plus(before.heap, one, at.Total)
		check(c.heap, used, used, func(callee *claims) *claim { return callee.heap })
	}
	if c.steps != nil && (call != nil || at.Ends) {
		used := c.Plus(before.steps, one, bound.Constant(at.Steps))
		check(c.steps, used, used, func(callee *claims) *claim { return callee.steps })
	}
}

// checkReturn leaves out self, which is closed. Any other region that has no bound must gain nothing.
func (c *checker) checkReturn(own *claims, t tier, at *bound.Point) {
	for _, size := range own.sizes {
		var sum bound.Polynomial
		c.Spend(2*len(size.symbols), 0)
		for _, s := range size.symbols {
			sum = c.Plus(sum, one, at.Own(s))
		}
		if size.tier == t {
			c.prove(at, size, sum)
		}
	}
	if value := own.value.in(t); value != nil {
		if sum := at.Value(); sum == nil || len(at.Expand(c.Plus(value.limit, minusOne, *sum))) > 0 {
			panic(diag.Reject(c.source.Errorf(c.pos, "the result here is not known to have the value that is claimed [value]").
				With(c.source.Notef(value.Pos, "the claim is here"))))
		}
	}
	if c.heap == nil {
		return
	}
	calls := c.after(at.Last)
	if own.total != nil {
		c.prove(at, own.total, c.Plus(c.Plus(calls.kept, one, at.Total), minusOne, at.Gained[core.Self]))
	}
	bounded := map[string]*claim{}
	for _, gains := range []map[string]bound.Polynomial{at.Gained, calls.cells} {
		for region := range gains {
			c.Spend(16+len(region)/16, 0)
			bounded[region] = &claim{Bound: &bound.Bound{Pos: c.heap.Pos, Kind: bound.Cells, Region: region, UsingOther: c.heap.UsingOther}}
		}
	}
	for _, cells := range own.cells {
		c.Spend(16+len(cells.Region)/16, 0)
		bounded[cells.Region] = cells
	}
	delete(bounded, core.Self)
	for _, region := range slices.Sorted(maps.Keys(bounded)) {
		c.prove(at, bounded[region], c.Plus(at.Gained[region], one, calls.cells[region]))
	}
}
