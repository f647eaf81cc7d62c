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

// tensor makes a pair, and is looser than every operator.
const tensor linear.Op = "⊗"

func precedence(op linear.Op) int { return op.Precedence() + 1 }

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
			return binding{bindersAt(n), parsing.Map(n, ruleExpr, b.expr)[0]}
		})
		return &let{at, bindings, b.expr(n.Child(len(bindings)))}
	case ruleMatchExpr:
		_, end := n.Span()
		return &match{At: at, subject: b.expr(n.Child(0)), arms: parsing.Map(n, ruleArm, b.arm), endsArm: end == b.armEnd}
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
		return &reference{At: at, name: first.Text, applied: to-from > 1, args: parsing.Map(n, ruleExpr, b.expr)}
	case n.Count(ruleExpr) == 1:
		return b.expr(n.Child(0))
	}
	return &tuple{At: at, items: parsing.Map(n, ruleExpr, b.expr)}
}

func (b *builder) arm(n parsing.Node) arm {
	outer := b.armEnd
	_, b.armEnd = n.Span()
	exprs := parsing.Map(n, ruleExpr, b.expr)
	a := arm{pattern: b.pattern(n.Child(0)), body: exprs[len(exprs)-1]}
	if b.armEnd = outer; len(exprs) > 1 {
		a.guard = exprs[0]
	}
	return a
}

// tupleOf makes one pattern of one or more.
func tupleOf(pos diag.Pos, items []*pattern) *pattern {
	if len(items) == 1 {
		return items[0]
	}
	return &pattern{pos: pos, kind: tuplePattern, items: items}
}

// bindersAt reads the names of a let.
func bindersAt(n parsing.Node) *pattern {
	pos := n.Child(0).First().Pos
	if n.Count(ruleBinders) == 1 {
		n = n.Child(0)
	}
	return tupleOf(pos, parsing.Map(n, ruleBinder, func(n parsing.Node) *pattern {
		return &pattern{pos: n.First().Pos, name: n.First().Text}
	}))
}

func (b *builder) pattern(n parsing.Node) *pattern {
	first := n.First()
	switch {
	case n.Rule() == rulePattern:
		return tupleOf(first.Pos, parsing.Map(n, rulePart, b.pattern))
	case first.Type == tokenOpen:
		return tupleOf(first.Pos, parsing.Map(n.Child(0), rulePattern, b.pattern))
	case first.Type == tokenDigits || first.Type == tokenMinus:
		return &pattern{pos: first.Pos, kind: numberPattern, value: b.integer(n.Child(0))}
	}
	p := &pattern{pos: first.Pos, name: first.Text}
	if n.Count(ruleItems) == 1 {
		p.kind, p.items = constructorPattern, parsing.Map(n.Child(1), rulePattern, b.pattern)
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
	closeAbove := func(level int) {
		for len(open) > 0 {
			c := open[len(open)-1]
			last := &c.steps[len(c.steps)-1]
			if precedence(last.op) <= level {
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
		if t.Type == tokenTensor && !b.multiplies {
			s.op, b.file.hasTensor = tensor, true
		}
		closeAbove(precedence(s.op))
		if top := len(open) - 1; top >= 0 && open[top].steps[0].op.Precedence() == s.op.Precedence() {
			c := open[top]
			c.steps[len(c.steps)-1].operand = operand
			c.steps = append(c.steps, s)
		} else {
			open = append(open, &chain{linear.At(operand.Place()), operand, []step{s}})
		}
	}
	closeAbove(0)
	if c, ok := operand.(*chain); ok && c.steps[0].op == tensor {
		pair := &tuple{At: c.At}
		parts(c, func(item expr) { pair.items = append(pair.items, item) })
		return pair
	}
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
