// Package boundfind infers bounds on the heap, the stack and the steps of functions.
//
// For each group of functions that call each other, callees first, the bounds are polynomials with unknown
// coefficients, and the points of ir/bound are a linear program (solve.go). The sizes of results come first, then
// what each region gains, and then the peaks (infer.go). What is still missing is tried again with more: the other
// sizes of callees, tests on integers, lemmas, and conditions (integers.go, lemmas.go).
//
// Nothing here is trusted. docs/bounds.md has the rules that the verifier holds the result to.
package boundfind

import (
	"fmt"
	"slices"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/graph"
)

// Function is what a code generator tells of one.
type Function struct {
	Callees []int
	Size    int // in expressions
	// Stack, unless it is 0, is a bound that the verifier finds by itself.
	Stack int64
	// Traits gives those of each symbol that is a layer. Regions lists those that may gain or lose cells.
	Traits  func(*bound.Function) []Trait
	Regions func(*bound.Function) []string
}

// Trait is what helps to guess a bound on a layer.
type Trait struct {
	Kind      string // is the same for layers whose sizes it may make sense to add
	Grows     bool   // its size is not always 0
	Cells     int    // the most that it has for each unit of its size
	Destroyed bool
	GivenUp   bool // its cells may be freed, or end up in the result
}

// Result is what was found of one function.
type Result struct {
	Bounds bound.List
	// Obstacles says, as a phrase, why it has no bound of a kind.
	Obstacles map[bound.Kind]string
}

// Options say what is wanted.
type Options struct {
	Heap    bool // beside the stack and the steps
	Explain bool // the obstacles
}

// The work allowed: for one group, and for a program, which gets more for each expression. Memory on plain paths has so
// much, and all the rest as much again. A step here must cost the verifier at most about 30 of its own, so that it can
// check all that is found.
const groupWork, programWork, workPerExpression = 400_000, 2_000_000, 200

type analysis struct {
	*bound.Program
	Options
	functions map[*bound.Function]*function
	work      int // in the verifier's steps, that is left for the group at hand
	left      [2]int
	chained   bool // an unknown bound has been applied to what another gives

	// How the group at hand is being tried.
	tier
	usingOther  bool
	mostSymbols []int
}

// tier says which walk a claim is found on.
type tier uint8

const (
	plain tier = iota
	tested
	conditional
)

type function struct {
	*bound.Function
	given  Function
	traits []Trait
	group  *group
	points []point
	timed  []point // those for its steps

	sizes     []*claim
	cells     []*claim
	total     claim // has no limit unless there are several
	peaks     map[bound.Kind]*claim
	lemmas    []*function
	obstacles map[bound.Kind]string

	// A value and other sizes are written only if a caller's bounds rest on them.
	triedValue, needsValue, needsOther bool
}

type group struct {
	functions  []*function
	recursive  bool
	triedOther bool
}

type claim struct {
	limit polynomial // nil if there is none
	tier
	other, usingOther bool
	symbols           []bound.Symbol
	region            string
}

// Infer returns a result for each function of a program, in order.
func Infer(program func(bound.Budget) *bound.Program, given []Function, options Options) []Result {
	a := &analysis{Options: options, functions: make(map[*bound.Function]*function, len(given)), left: [2]int{programWork, programWork}}
	a.Program = program(budget{a})
	all, callees := make([]*function, len(given)), make([][]int, len(given))
	for i, f := range a.Functions {
		all[i], callees[i] = a.newFunction(f, given[i]), given[i].Callees
		a.left[0] += workPerExpression * given[i].Size
	}
	a.left[1] = a.left[0]
	graph.Components(callees, func(component []int, cyclic bool) {
		g := &group{recursive: cyclic}
		for _, i := range component {
			g.functions, all[i].group = append(g.functions, all[i]), g
		}
		a.inferGroup(g)
	})
	for _, f := range all {
		a.markNeeds(f, all)
	}
	results := make([]Result, len(all))
	for i, f := range all {
		results[i] = Result{f.bounds(), f.obstacles}
	}
	return results
}

func (a *analysis) newFunction(source *bound.Function, given Function) *function {
	f := &function{Function: source, given: given, peaks: map[bound.Kind]*claim{bound.Heap: {}, bound.Stack: {}, bound.Steps: {}}}
	if a.functions[source] = f; given.Stack > 0 {
		f.peaks[bound.Stack].limit = polynomial{{}: number(given.Stack)}
	}
	return f
}

func (a *analysis) declared(source *bound.Function) *function {
	f := a.functions[source]
	if f.traits == nil {
		f.traits = f.given.Traits(f.Declare())
	}
	return f
}

// tooMuch is the panic that ends the work on a group.
type tooMuch struct{}

// A step here is about as long as so many of the verifier's.
const stepsPerStep = 64

type budget struct{ *analysis }

func (b budget) Beyond(string) { panic(tooMuch{}) }

func (b budget) Spend(steps, bytes int) {
	if b.work -= steps + bytes/4; b.work < 0 {
		panic(tooMuch{})
	}
}

func (a *analysis) spend(steps int) { budget{a}.Spend(stepsPerStep*steps, 0) }

// within runs a step on one of the two allowances, and reports whether that was enough.
func (a *analysis) within(allowance int, step func()) (ended bool) {
	granted := min(a.left[allowance], groupWork)
	a.work = stepsPerStep * granted
	defer func() {
		if raised := recover(); raised != nil && raised != (tooMuch{}) {
			panic(raised)
		}
		a.left[allowance] -= granted - max(a.work, 0)/stepsPerStep
	}()
	step()
	return true
}

// claims lists those that the function has itself, apart from its value.
func (f *function) claims() []*claim {
	all := slices.Concat(f.sizes, []*claim{f.peaks[bound.Stack], f.peaks[bound.Steps]})
	if f.peaks[bound.Heap].limit != nil {
		all = append(append(all, f.cells...), &f.total, f.peaks[bound.Heap])
	}
	return slices.DeleteFunc(all, func(c *claim) bool { return c.limit == nil || c.other && !f.needsOther })
}

// markNeeds finds the values and the other sizes that a function's claims rest on, and what those rest on.
func (a *analysis) markNeeds(f *function, all []*function) {
	var tests, other bool
	for _, c := range f.claims() {
		tests, other = tests || c.tier > plain, other || c.usingOther
	}
	tests = tests || f.needsValue && f.Value != nil
	reached := f.given.Callees
	if tests {
		for _, lemma := range f.lemmas {
			for _, member := range lemma.Members {
				reached = slices.Concat(reached, a.functions[member].given.Callees)
			}
		}
	}
	for _, i := range reached {
		if g := all[i]; tests && !g.needsValue || other && !g.needsOther {
			g.needsValue, g.needsOther = g.needsValue || tests, g.needsOther || other
			a.markNeeds(g, all)
		}
	}
}

func callPhrase(c *call) string {
	if c.Pos.Line == 0 {
		return "a call of " + c.Callee.Name
	}
	return fmt.Sprintf("the call of %s at %d:%d", c.Callee.Name, c.Pos.Line, c.Pos.Col)
}
