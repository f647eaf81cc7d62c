package svm

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/ratio"
)

// BoundKind says what a Bound is of. docs/bounds.md gives the rules.
type BoundKind string

const (
	SizeBound  BoundKind = "size"  // the sum of the sizes of some Layers of the result
	CellsBound BoundKind = "cells" // what a Region, or else the whole heap, has gained when the function returns
	HeapBound  BoundKind = "heap"  // what the heap has gained at any time
	StackBound BoundKind = "stack" // the words of the call, its arguments included
)

const (
	// Result stands for the function's result where a parameter is wanted.
	Result = -1
	// MaxDegree bounds the factors of a term, in a bound and in all that is derived from one.
	MaxDegree = 6
)

// Bound claims that something is at most a sum of terms.
type Bound struct {
	Pos    diag.Pos
	Kind   BoundKind
	Layers []int
	Region string
	Terms  []Term
}

// Term is a product of a number and of the sizes of some layers.
type Term struct {
	Coefficient ratio.Number
	Factors     []core.Layer
}

// Bound returns the function's first of a kind, or nil.
func (f *Function) Bound(kind BoundKind) *Bound {
	if i := slices.IndexFunc(f.Bounds, func(b Bound) bool { return b.Kind == kind }); i >= 0 {
		return &f.Bounds[i]
	}
	return nil
}

func (p *parser) bounds(s *core.Signature) (bounds []Bound) {
	var params map[string]int
	for slices.Contains([]BoundKind{SizeBound, CellsBound, HeapBound, StackBound}, BoundKind(p.Text)) {
		if params == nil {
			params = map[string]int{}
			for i, param := range s.Params {
				params[param.Name] = i
			}
		}
		b := Bound{Pos: p.Pos, Kind: BoundKind(p.Text)}
		if p.Advance(); b.Kind == SizeBound {
			b.Layers = scan.List(p.Scanner, "+", func() int { p.Expect("result"); return p.layer() })
		} else if b.Kind == CellsBound && p.Text != "<=" {
			b.Region = p.Name("a region")
		}
		p.Expect("<=")
		for more := true; more; more = p.Accept("+") || p.Text == "-" {
			b.Terms = append(b.Terms, p.term(params))
		}
		bounds = append(bounds, b)
	}
	return bounds
}

func (p *parser) layer() int {
	if !p.Accept(".") {
		return 0
	}
	return p.Bounded("the number of a layer", 0, core.MaxTypeParts)
}

func (p *parser) term(params map[string]int) Term {
	t, pos := Term{Coefficient: ratio.Of(1)}, p.Pos
	if p.Accept("-") {
		t.Coefficient = ratio.Of(-1)
	}
	for more := true; more; more = p.Accept("*") {
		switch {
		case p.Kind == scan.Digits:
			t.Coefficient = t.Coefficient.Mul(ratio.Of(p.Int()))
		case p.Accept("result"):
			t.Factors = append(t.Factors, core.Layer{Param: Result, Index: p.layer()})
		case p.Accept("|"):
			param, ok := params[p.Text]
			if !ok {
				p.Expected("a parameter")
			}
			p.Advance()
			t.Factors = append(t.Factors, core.Layer{Param: param, Index: p.layer()})
			p.Expect("|")
		default:
			p.Expected("a number, or a size such as |xs|, |xs.1| or result")
		}
		if p.Accept("/") {
			t.Coefficient = t.Coefficient.Div(ratio.Of(int64(p.Bounded("a divisor", 1, math.MaxInt32))))
		}
		if len(t.Factors) > MaxDegree || t.Coefficient == ratio.Invalid {
			p.Fail(pos, "a term has at most %d sizes, and a fraction of 64-bit numbers", MaxDegree)
		}
	}
	return t
}

// Text writes a bound with these names for the parameters.
func (b *Bound) Text(params []string) string {
	size := func(l core.Layer) string {
		suffix := ""
		if l.Index > 0 {
			suffix = "." + strconv.Itoa(l.Index)
		}
		if l.Param == Result {
			return "result" + suffix
		}
		return "|" + params[l.Param] + suffix + "|"
	}
	var left []string
	for _, index := range b.Layers {
		left = append(left, size(core.Layer{Param: Result, Index: index}))
	}
	var text strings.Builder
	text.WriteString(strings.TrimSpace(string(b.Kind)+" "+b.Region+strings.Join(left, " + ")) + " <= ")
	for i, t := range b.Terms {
		coefficient := t.Coefficient
		if i > 0 && coefficient.Negative() {
			text.WriteString(" - ")
			coefficient = coefficient.Neg()
		} else if i > 0 {
			text.WriteString(" + ")
		} else if coefficient.Negative() {
			text.WriteString("-")
			coefficient = coefficient.Neg()
		}
		factors := []string{coefficient.String()}
		for _, l := range t.Factors {
			factors = append(factors, size(l))
		}
		if coefficient == ratio.Of(1) && len(factors) > 1 {
			factors = factors[1:]
		}
		text.WriteString(strings.Join(factors, "*"))
	}
	return text.String()
}

// Summary gives a function's bounds on heap and stack for a person to read. For one that it lacks, why gives
// the end of a sentence that starts "no heap bound".
func (f *Function) Summary(why func(BoundKind) string) string {
	head, names := f.shownHead()
	if f.Bound(HeapBound) == nil && f.Bound(StackBound) == nil && why(HeapBound) == why(StackBound) {
		return head + "no heap or stack bound" + why(HeapBound)
	}
	part := func(kind BoundKind) string {
		if b := f.Bound(kind); b != nil {
			return b.Text(names)
		}
		return "no " + string(kind) + " bound" + why(kind)
	}
	return head + part(HeapBound) + "; " + part(StackBound)
}

// InBytes is Summary for the bounds that a function has, with so many bytes for each cell, for each word, and once
// for the stack. It is "" if there are none.
func (f *Function) InBytes(cell, word, start int64) string {
	head, names := f.shownHead()
	var parts []string
	for _, price := range [...]struct {
		kind       BoundKind
		each, once int64
	}{{HeapBound, cell, 0}, {StackBound, word, start}} {
		b := f.Bound(price.kind)
		if b == nil {
			continue
		}
		scaled, constant := &Bound{Kind: b.Kind}, ratio.Of(price.once)
		for _, t := range b.Terms {
			if t.Coefficient = t.Coefficient.Mul(ratio.Of(price.each)); len(t.Factors) == 0 {
				constant = constant.Add(t.Coefficient)
			} else {
				scaled.Terms = append(scaled.Terms, t)
			}
		}
		if constant != (ratio.Number{}) || scaled.Terms == nil {
			scaled.Terms = append(scaled.Terms, Term{Coefficient: constant})
		}
		if slices.ContainsFunc(scaled.Terms, func(t Term) bool { return t.Coefficient == ratio.Invalid }) {
			parts = append(parts, string(b.Kind)+" beyond 64 bits")
		} else {
			parts = append(parts, scaled.Text(names))
		}
	}
	if parts == nil {
		return ""
	}
	return head + strings.Join(parts, "; ")
}

// shownHead starts a function's line in a report, and gives each parameter a short name of its own. A function whose
// name is neither a word nor an operator is in quotes, so that the name cannot pass for a bound.
func (f *Function) shownHead() (head string, params []string) {
	taken := make(map[string]bool, len(f.Params))
	for _, p := range f.Params {
		taken[p.Name] = true
	}
	for i, p := range f.Params {
		name := p.Name
		if strings.Contains(name, "$") || diag.Name(name) != name { // the compiler made it up, or it would be cut
			if name = "arg" + strconv.Itoa(i+1); taken[name] {
				name = "#" + strconv.Itoa(i+1)
			}
		}
		params = append(params, name)
	}
	name := f.Name
	if name == "" || strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsSymbol(r) && !unicode.IsPunct(r) || r == '\'' }) {
		name = core.FunctionName(name)
	}
	return strings.Join(append([]string{diag.Name(name)}, params...), " ") + ": ", params
}
