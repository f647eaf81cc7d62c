// Package bound infers bounds on the heap and the stack of Safe's functions.
//
// Each path through a function is followed on sizes in place of values, which gives the points at which a
// bound must hold (paths.go). Then, for each group of functions that call each other, callees first, the
// bounds are polynomials with unknown coefficients, and the points are a linear program (solve.go). The
// sizes of results come first, then what each region gains, and then the peaks (infer.go).
//
// Nothing here is trusted. docs/bounds.md has the rules that the verifier holds the result to.
package bound

import (
	"fmt"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/graph"
	"github.com/certc/certc/ir/svm"
)

// Heights are those of the stack in the generated code, within one function's part.
type Heights struct {
	// Peak is the highest so far in a block and those around it, by the expression that ends it.
	Peak map[core.Expr]int
	// Base is the height under the arguments of a call.
	Base map[core.Expr]int
}

// Result is what was found of one function.
type Result struct {
	Bounds []svm.Bound
	// Obstacles says, as a phrase, why it has no bound on its heap or its stack.
	Obstacles map[svm.BoundKind]string
}

// The work allowed: for one group, and for a program, which gets more for each expression. A step here
// must cost the verifier at most about 30 of its own, so that it can check all that is found.
const groupWork, programWork, workPerExpression = 400_000, 2_000_000, 200

type analysis struct {
	Heights
	datatypes    map[string]*core.Datatype
	constructors map[string]int // the place of each among those of its type
	functions    map[string]*function
	work         int  // that is left for the group at hand
	chained      bool // an unknown bound has been applied to what another gives
}

// function has symbols from 1 for the layers of its parameters, and then for those of its result.
type function struct {
	*core.Function
	layers      []layer
	firstResult symbol
	points      []point

	sizes       []sizeBound
	cells       []regionBound
	total       regionBound // its limit is nil unless there are several
	heap, stack polynomial  // nil if there is none
	obstacles   map[svm.BoundKind]string
}

type sizeBound struct {
	symbols []symbol
	limit   polynomial
}

type regionBound struct {
	region string
	limit  polynomial
}

// Infer returns a result for each function of a well-typed program, in order.
func Infer(p *core.Program, heights Heights) []Result {
	a := &analysis{Heights: heights, datatypes: map[string]*core.Datatype{}, constructors: map[string]int{core.Cons: 1}, functions: map[string]*function{}}
	for _, d := range p.Datatypes {
		a.datatypes[d.Name] = d
		for i, k := range d.Constructors {
			a.constructors[k.Name] = i
		}
	}
	all, numbers, left := make([]*function, len(p.Functions)), map[string]int{}, programWork
	for i, f := range p.Functions {
		all[i] = a.declare(f)
		a.functions[f.Name], numbers[f.Name] = all[i], i
	}
	callees := make([][]int, len(all))
	for i, f := range all {
		for e := range f.Body.Exprs() {
			left += workPerExpression
			if call, ok := e.(*core.Call); ok {
				callees[i] = append(callees[i], numbers[call.Function])
			}
		}
	}
	graph.Components(callees, func(component []int, _ bool) {
		var group []*function
		for _, i := range component {
			group = append(group, all[i])
		}
		granted := min(left, groupWork)
		a.work = granted
		a.inferGroup(group)
		left -= granted - a.work
	})
	results := make([]Result, len(all))
	for i, f := range all {
		results[i] = Result{f.bounds(), f.obstacles}
	}
	return results
}

// tooMuch is the panic that ends the work on a group.
type tooMuch struct{}

func (a *analysis) spend(steps int) {
	if a.work -= steps; a.work < 0 {
		panic(tooMuch{})
	}
}

// within reports whether a step ended within the work limit.
func within(step func()) (ended bool) {
	defer func() {
		if raised := recover(); raised != nil && raised != (tooMuch{}) {
			panic(raised)
		}
	}()
	step()
	return true
}

// bounds leaves out those on cells that are 0, since that is what a missing one means.
func (f *function) bounds() (bounds []svm.Bound) {
	for _, s := range f.sizes {
		b := svm.Bound{Kind: svm.SizeBound, Terms: f.terms(s.limit)}
		for _, symbol := range s.symbols {
			b.Layers = append(b.Layers, f.layers[symbol].Index)
		}
		bounds = append(bounds, b)
	}
	if f.heap != nil {
		for _, c := range f.cells {
			if len(c.limit) > 0 {
				bounds = append(bounds, svm.Bound{Kind: svm.CellsBound, Region: c.region, Terms: f.terms(c.limit)})
			}
		}
		if f.total.limit != nil {
			bounds = append(bounds, svm.Bound{Kind: svm.CellsBound, Terms: f.terms(f.total.limit)})
		}
		bounds = append(bounds, svm.Bound{Kind: svm.HeapBound, Terms: f.terms(f.heap)})
	}
	if f.stack != nil {
		bounds = append(bounds, svm.Bound{Kind: svm.StackBound, Terms: f.terms(f.stack)})
	}
	return bounds
}

// terms puts those that add before those that take away, and the constant last.
func (f *function) terms(p polynomial) []svm.Term {
	var added, taken, constant []svm.Term
	for _, m := range p.monomials() {
		t := svm.Term{Coefficient: p[m].Constant}
		for _, s := range m.symbols() {
			t.Factors = append(t.Factors, f.layers[s].Layer)
		}
		switch {
		case t.Factors == nil:
			constant = append(constant, t)
		case t.Coefficient.Negative():
			taken = append(taken, t)
		default:
			added = append(added, t)
		}
	}
	if len(p) == 0 {
		return []svm.Term{{}}
	}
	return append(append(added, taken...), constant...)
}

func callPhrase(c *call) string {
	if c.Pos.Line == 0 {
		return "a call of " + c.Function
	}
	return fmt.Sprintf("the call of %s at %d:%d", c.Function, c.Pos.Line, c.Pos.Col)
}
