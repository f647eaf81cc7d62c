package bound

import (
	"math"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/ratio"
)

type parser struct {
	core.Reader
	params map[string]int
	bound  *Bound
}

var openers = []string{"size", "cells", "heap", "stack", "steps", "value", "follow", "given", "other", "with"}

// Read reads the bounds that follow a function's signature. A parameter goes by its name, if it has one, or as #1, #2 and so on.
func Read(s *scan.Scanner, params func() []string) (bounds List) {
	p := &parser{Reader: core.Reader{Scanner: s}}
	for slices.Contains(openers, p.Text) && p.Peek().Text != ":" {
		if p.params == nil {
			p.params = map[string]int{}
			for i, name := range params() {
				p.params[name] = i
			}
		}
		p.bound = &Bound{Pos: p.Pos}
		p.line(p.bound)
		bounds = append(bounds, *p.bound)
	}
	return bounds
}

func (p *parser) line(b *Bound) {
	if p.Accept("with") {
		b.With = scan.List(p.Scanner, ",", p.FunctionName)
		p.Expect(":")
	} else {
		b.Other = p.Accept("other")
	}
	if (b.Other || b.With != nil) && p.Text != string(Size) {
		p.Expected("`size`")
	}
	b.Kind = Kind(p.Text)
	switch p.Advance(); b.Kind {
	case Tests:
		p.Expect("tests")
		return
	case Given:
		if b.Terms = p.sum(false); p.Accept("fits") {
			b.Kind = Fits
		} else {
			p.Expect(">=")
			p.Expect("0")
		}
		return
	case Value:
		p.Expect("=")
		b.Terms = p.sum(false)
		return
	case Size:
		b.Layers = scan.List(p.Scanner, "+", func() int { p.Expect("result"); return p.layer() })
	case Cells:
		if p.Text != "<=" {
			b.Region = p.Name("a region")
		}
	}
	p.Expect("<=")
	if b.Terms = p.sum(true); !p.StartsLine && p.Accept("using") {
		p.Expect("other")
		b.UsingOther = true
	}
}

func (p *parser) layer() int {
	if !p.Accept(".") {
		return 0
	}
	return p.Bounded("the number of a layer", 0, core.MaxTypeParts)
}

// sum reads a polynomial in sizes, or else a sum that may also have integers.
func (p *parser) sum(ofSizes bool) (terms []Term) {
	for more := true; more; more = p.Accept("+") || p.Text == "-" {
		terms = append(terms, p.term(ofSizes))
	}
	return terms
}

func (p *parser) param(phrase string) int {
	if p.Accept("#") {
		return p.Bounded("the number of a parameter", 1, math.MaxInt32) - 1
	}
	param, ok := p.params[p.Text]
	if !ok {
		p.Expected(phrase)
	}
	p.Advance()
	return param
}

func (p *parser) term(ofSizes bool) Term {
	t, pos := Term{Coefficient: ratio.Of(1)}, p.Pos
	if p.Accept("-") {
		t.Coefficient = ratio.Of(-1)
	}
	for more := true; more; more = p.Accept("*") {
		switch {
		case p.Kind == scan.Digits:
			t.Coefficient = t.Coefficient.Mul(ratio.Of(p.Int()))
		case p.Accept("|"):
			t.Factors = append(t.Factors, core.Layer{Param: p.param("a parameter"), Index: p.layer()})
			p.Expect("|")
		case !ofSizes:
			t.Factors = append(t.Factors, core.Layer{Param: p.param("a number, a parameter that is one, or a size such as |xs|"), Index: Itself})
		case p.Accept("result"):
			t.Factors = append(t.Factors, core.Layer{Param: Result, Index: p.layer()})
		case p.Accept("max"):
			p.Expect("(")
			t.Factors, p.bound.Maxima = append(t.Factors, core.Layer{Param: Maximum, Index: len(p.bound.Maxima)}), append(p.bound.Maxima, p.sum(false))
			p.Expect(",")
			p.Expect("0")
			p.Expect(")")
		default:
			p.Expected("a number, or a size such as |xs|, |xs.1| or result, or max(n, 0)")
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
