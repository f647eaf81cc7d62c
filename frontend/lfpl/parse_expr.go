package lfpl

import (
	"cmp"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

// otherSpellings has the operators that the IR spells differently.
var otherSpellings = map[string]linear.Op{
	"=": linear.Equal, "≠": linear.NotEqual, "≤": linear.LessEqual, "≥": linear.GreaterEqual,
	"×": linear.Multiply, "⊗": linear.Multiply, "−": linear.Subtract,
}

func (b *builder) expr(n parsing.Node) expr {
	at := linear.At(n.First().Pos)
	b.bound(n.Depth(), at.Place())
	switch n.Rule() {
	case ruleExpr, ruleLastOperand:
		return b.expr(n.Child(0))
	case rulePlain:
		return b.operations(n)
	case ruleIfExpr:
		return &conditional{at, b.expr(n.Child(0)), b.expr(n.Child(1)), b.expr(n.Child(2))}
	case ruleLetExpr:
		bindings := parsing.Map(n, ruleBinding, func(n parsing.Node) binding {
			return binding{patternAt(n.Child(0)), b.expr(n.Child(1))}
		})
		return &let{at, bindings, b.expr(n.Child(len(bindings)))}
	case ruleMatchExpr:
		_, end := n.Span()
		return &match{at, b.expr(n.Child(0)), parsing.Map(n, ruleArm, b.arm), end == b.armEnd}
	}
	return b.atom(n)
}

// bound adds the negations, which the parser reads in a loop, to the depth that it counted.
func (b *builder) bound(depth int, pos diag.Pos) {
	if depth+b.negations > limit.Nesting {
		b.Fail(parsing.TooDeep(b.Source, pos))
	}
}

func (b *builder) atom(n parsing.Node) expr {
	first := n.First()
	at := linear.At(first.Pos)
	switch {
	case first.Type == tokenDigits:
		return &number{at, b.constant(first.Pos, false, first.Text)}
	case first.Type != tokenOpen:
		from, to := n.Span()
		return &reference{at, first.Text, to-from > 1, parsing.Map(n, ruleExpr, b.expr)}
	case n.Count(ruleExpr) == 1:
		return b.expr(n.Child(0))
	}
	return &tuple{at, parsing.Map(n, ruleExpr, b.expr)}
}

func (b *builder) arm(n parsing.Node) arm {
	outer := b.armEnd
	_, b.armEnd = n.Span()
	a := arm{patternAt(n.Child(0)), b.expr(n.Child(1))}
	b.armEnd = outer
	return a
}

// patternAt reads the pattern of an arm, or the names of a let.
func patternAt(n parsing.Node) pattern {
	first := n.First()
	p := pattern{pos: first.Pos}
	switch {
	case n.Rule() == ruleBinders:
		p.names = parsing.Map(n, ruleBinder, nameAt)
	case n.Rule() == ruleBinder || first.Type == tokenUnderscore:
		p.names = []linear.Name{nameAt(n)}
	case first.Type == tokenOpen:
		return patternAt(n.Child(0))
	default:
		if p.constructor = first.Text; n.Count(ruleBinders) == 1 {
			p.names = patternAt(n.Child(1)).names
		}
	}
	return p
}

// operations groups operands and operators by precedence.
func (b *builder) operations(n parsing.Node) expr {
	var (
		open    []*chain // ever tighter; the last step of each still lacks its operand
		operand expr
	)
	// closeAbove ends the chains that bind tighter than the precedence.
	closeAbove := func(precedence int) {
		for len(open) > 0 {
			c := open[len(open)-1]
			last := &c.steps[len(c.steps)-1]
			if last.op.Precedence() <= precedence {
				return
			}
			last.operand, operand, open = operand, c, open[:len(open)-1]
		}
	}
	next, _ := n.Span()
	for child := range n.Children() {
		if child.Rule() != ruleOperator {
			operand = b.negated(child, next, n.Depth())
			continue
		}
		_, next = child.Span()
		t := child.First()
		s := step{pos: t.Pos, op: cmp.Or(otherSpellings[t.Text], linear.Op(t.Text))}
		closeAbove(s.op.Precedence())
		if top := len(open) - 1; top >= 0 && open[top].steps[0].op.Precedence() == s.op.Precedence() {
			c := open[top]
			c.steps[len(c.steps)-1].operand = operand
			c.steps = append(c.steps, s)
		} else {
			open = append(open, &chain{linear.At(operand.Place()), operand, []step{s}})
		}
	}
	closeAbove(0)
	return operand
}

// negated reads an operand with its minus signs, the first of which has the index from.
func (b *builder) negated(n parsing.Node, from, depth int) expr {
	to, _ := n.Span()
	isConstant := to > from && n.First().Type == tokenDigits
	if isConstant {
		to--
	}
	for sign := from; sign < to; sign++ {
		b.negations++
		b.bound(depth, n.Token(sign).Pos)
	}
	var e expr
	if isConstant {
		pos := n.Token(to).Pos
		e = &number{linear.At(pos), b.constant(pos, true, n.First().Text)}
	} else {
		e = b.expr(n)
	}
	for sign := to - 1; sign >= from; sign-- {
		b.negations--
		e = &negation{linear.At(n.Token(sign).Pos), e}
	}
	return e
}
