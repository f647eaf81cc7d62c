package hbalgen

import (
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// comparisons gives, for each one, its negation and its mirror image.
var comparisons = map[hbal.Op]struct{ negated, mirrored hbal.Op }{
	hbal.Equal: {hbal.NotEqual, hbal.Equal}, hbal.NotEqual: {hbal.Equal, hbal.NotEqual},
	hbal.Less: {hbal.GreaterEqual, hbal.Greater}, hbal.GreaterEqual: {hbal.Less, hbal.LessEqual},
	hbal.Greater: {hbal.LessEqual, hbal.Less}, hbal.LessEqual: {hbal.Greater, hbal.GreaterEqual},
}

func (x *expander) chain(to *sink, e *linear.Chain) {
	if op := e.Steps[0].Op; op == linear.And || op == linear.Or {
		x.logical(to, e)
		return
	}
	v := x.value(e.First)
	for _, step := range e.Steps {
		v = x.arithmetic(step, v, x.value(step.Operand))
	}
	x.deliver(to, v)
}

// logical expands && or || as jumps, so that each path ends in a known 0 or 1.
func (x *expander) logical(to *sink, e *linear.Chain) {
	end := point{after: x.numberOf(e)}
	yes, no := x.test(e.First)
	undecided, decided := &yes, &no
	if e.Steps[0].Op == linear.Or {
		undecided, decided = decided, undecided
	}
	for _, step := range e.Steps {
		if len(*undecided) == 0 {
			break
		}
		x.join(*undecided, point{before: x.numberOf(step.Operand)})
		earlier := *decided
		yes, no = x.test(step.Operand)
		*decided = append(earlier, *decided...)
	}
	for truth, paths := range [][]path{no, yes} {
		if len(paths) > 0 {
			x.join(paths, end)
			x.deliver(to, x.number(int64(truth)))
		}
	}
}

// test expands a condition, and returns the paths on which it holds and those on which it does not.
func (x *expander) test(e linear.Expr) (yes, no []path) {
	for _, p := range x.paths(e) {
		v := p.values[0]
		switch x.block = p.block; {
		case v.isNumber() && v.number != 0:
			yes = append(yes, path{block: p.block})
		case v.isNumber():
			no = append(no, path{block: p.block})
		default:
			if v.comparison == "" {
				v = x.compare(hbal.NotEqual, v, x.number(0))
			}
			yes, no = append(yes, path{block: &block{}}), append(no, path{block: &block{}})
			p.block.end(x.pos, op{kind: exitBranch, operator: v.comparison, args: x.atoms(v.items...)}, yes[len(yes)-1].block, no[len(no)-1].block)
		}
	}
	return yes, no
}

func (x *expander) compare(operator hbal.Op, a, b *value) *value {
	v := pending(x.integer, x.force(a), x.force(b))
	v.comparison = operator
	return v
}

func (x *expander) arithmetic(step linear.Step, a, b *value) *value {
	operator := hbal.Op(step.Op)
	related, isComparison := comparisons[operator]
	divides := operator == hbal.Divide || operator == hbal.Remainder
	x.pos = step.Pos
	switch {
	case a.isNumber() && b.isNumber() && (!divides || b.number != 0):
		return x.number(evaluate(operator, a.number, b.number))
	case a.isNumber() && isComparison:
		a, b, operator = b, a, related.mirrored
	case a.isNumber() && (operator == hbal.Add || operator == hbal.Multiply):
		a, b = b, a
	}
	is := func(n int64, one, other hbal.Op) bool {
		return b.isNumber() && b.number == n && (operator == one || operator == other)
	}
	switch {
	case is(0, hbal.Add, hbal.Subtract), is(1, hbal.Multiply, hbal.Divide):
		return a
	case a.comparison != "" && is(0, hbal.Equal, hbal.Equal):
		return x.compare(comparisons[a.comparison].negated, a.items[0], a.items[1])
	case isComparison:
		return x.compare(operator, a, b)
	}
	return x.define(op{kind: opArith, operator: operator, args: x.atoms(a, b)}, x.integer)[0]
}

func evaluate(operator hbal.Op, a, b int64) int64 {
	switch operator {
	case hbal.Add:
		return a + b
	case hbal.Subtract:
		return a - b
	case hbal.Multiply:
		return a * b
	case hbal.Divide:
		return a / b
	case hbal.Remainder:
		return a % b
	}
	if a < b && (operator == hbal.Less || operator == hbal.LessEqual || operator == hbal.NotEqual) ||
		a > b && (operator == hbal.Greater || operator == hbal.GreaterEqual || operator == hbal.NotEqual) ||
		a == b && (operator == hbal.Equal || operator == hbal.LessEqual || operator == hbal.GreaterEqual) {
		return 1
	}
	return 0
}
