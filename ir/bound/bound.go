// Package bound is the bounds on memory and time that SVM and HBAL code may claim, and the points in a
// function at which they must hold.
//
// A function of either language becomes a small code on sizes (code.go, from_*.go), and Walk follows each
// path through that (paths.go, integers.go). The verifier proves the claims at those points, and the compiler
// solves for them at the same ones. docs/bounds.md has the rules and the argument.
package bound

import (
	"errors"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/ratio"
)

// ErrUnproved is the cause of each rejection of a bound. The code may pass without its bounds.
var ErrUnproved = errors.New("a bound is not proved")

// Kind says what a Bound is of.
type Kind string

const (
	Size  Kind = "size"  // the sum of the sizes of some Layers of the result
	Cells Kind = "cells" // what a Region, or else the whole heap, has gained when the function returns
	Heap  Kind = "heap"  // what the heap has gained at any time
	Stack Kind = "stack" // the words of the call, its arguments included
	Steps Kind = "steps" // the instructions that the call runs
	Value Kind = "value" // the result, which is an integer, is the sum of the terms, but for wrapping

	// These bound nothing, and say how the bounds after them are meant.

	Tests Kind = "follow" // their paths learn from tests on integers
	Given Kind = "given"  // so do theirs, and they hold only if the sum is not negative
	Fits  Kind = "fits"   // the same, if the sum fits in 64 bits
)

const (
	// Result stands for the function's result where a parameter is wanted, and Maximum for the Maxima of a bound.
	Result, Maximum = -1, -2
	// Itself stands for the value of an integer where a layer is wanted.
	Itself = -1
	// MaxDegree bounds the factors of a term, in a bound and in all that is derived from one.
	MaxDegree = 6
)

// Bound claims that something is at most a sum of terms.
type Bound struct {
	Pos    diag.Pos
	Kind   Kind
	Layers []int
	Region string
	Terms  []Term

	// Maxima are sums of integers and sizes. As a factor, each counts as 0 where it is negative.
	Maxima [][]Term
	// Other marks a second bound on some sizes, and UsingOther a bound whose proof takes those of its callees.
	Other, UsingOther bool
	// With makes a bound on sizes one on the results of these functions together, when they get the same arguments.
	With []string
}

// Term is a product of a number and of the sizes of some layers.
type Term struct {
	Coefficient ratio.Number
	Factors     []core.Layer
}

// List is the bounds of one function, in order.
type List []Bound

// Find returns the first of a kind, or nil, and the conditions under which it holds.
func (l List) Find(kind Kind) (found *Bound, conditions []Bound) {
	at := slices.IndexFunc(l, func(b Bound) bool { return b.Kind == kind })
	if at < 0 {
		return nil, nil
	}
	for _, b := range l[:at] {
		if b.Kind == Given || b.Kind == Fits {
			conditions = append(conditions, b)
		}
	}
	return &l[at], conditions
}
