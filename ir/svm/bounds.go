package svm

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// These are those of package bound.
type (
	BoundKind = bound.Kind
	Bound     = bound.Bound
	Term      = bound.Term
)

// These are those of package bound.
const (
	SizeBound, CellsBound, HeapBound, StackBound = bound.Size, bound.Cells, bound.Heap, bound.Stack
	Result, MaxDegree                            = bound.Result, bound.MaxDegree
)

// Bound returns the function's first of a kind, or nil.
func (f *Function) Bound(kind BoundKind) *Bound {
	b, _ := bound.List(f.Bounds).Find(kind)
	return b
}

// ParamNames returns those of the parameters.
func (f *Function) ParamNames() []string {
	names := make([]string, len(f.Params))
	for i, p := range f.Params {
		names[i] = p.Name
	}
	return names
}

// Summary gives a function's bounds on heap and stack for a person to read. For one that it lacks, why gives
// the end of a sentence that starts "no heap bound".
func (f *Function) Summary(why func(BoundKind) string) string {
	head, names := f.shownHead()
	if f.Bound(HeapBound) == nil && f.Bound(StackBound) == nil && why(HeapBound) == why(StackBound) {
		return head + "no heap or stack bound" + why(HeapBound)
	}
	part := func(kind BoundKind) string {
		if text := bound.List(f.Bounds).Show(kind, names, 1, 0); text != "" {
			return text
		}
		return "no " + string(kind) + " bound" + why(kind)
	}
	return head + part(HeapBound) + "; " + part(StackBound)
}

// Time is Summary for the steps.
func (f *Function) Time(why string) string {
	head, names := f.shownHead()
	return head + cmp.Or(bound.List(f.Bounds).Show(bound.Steps, names, 1, 0), "no bound on steps"+why)
}

// InBytes is Summary for the bounds that a function has, with so many bytes for each cell, for each word, and once
// for the stack. It is "" if there are none.
func (f *Function) InBytes(cell, word, start int64) string {
	head, names := f.shownHead()
	bounds := bound.List(f.Bounds)
	parts := slices.DeleteFunc([]string{bounds.Show(HeapBound, names, cell, 0), bounds.Show(StackBound, names, word, start)}, func(text string) bool { return text == "" })
	if len(parts) == 0 {
		return ""
	}
	return head + strings.Join(parts, "; ")
}

// shownHead starts a function's line in a report. A function whose name is neither a word nor an operator is in
// quotes, so that the name cannot pass for a bound.
func (f *Function) shownHead() (head string, params []string) {
	name, params := f.Name, bound.ShownNames(f.ParamNames())
	if name == "" || strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsSymbol(r) && !unicode.IsPunct(r) || r == '\'' }) {
		name = core.FunctionName(name)
	}
	return strings.Join(append([]string{diag.Name(name)}, params...), " ") + ": ", params
}
