package safe

import (
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/limit"
)

func (b *builder) patterns(items []expr) []*pattern { return b.patternsAt(items, 0) }

func (b *builder) pattern(e expr) *pattern { return b.patternAt(e, 0) }

func (b *builder) patternsAt(items []expr, depth int) []*pattern {
	patterns := make([]*pattern, len(items))
	for i, item := range items {
		patterns[i] = b.patternAt(item, depth)
	}
	return patterns
}

// patternAt reads an expression as a pattern. Each cell of a list is a level of nesting here, since
// it takes a case of its own.
func (b *builder) patternAt(e expr, depth int) *pattern {
	p := &pattern{name: name{pos: e.base().pos}}
	if depth > limit.Nesting {
		b.Fail(parsing.TooDeep(b.Source, p.pos))
	}
	switch e := e.(type) {
	case *wildcard:
		return p
	case *literal:
		p.kind, p.literal = literalPattern, e.value
		return p
	case *marked:
		p = b.patternAt(e.inner, depth)
		p.marked = true
		return p
	case *list:
		if e.region == "" {
			p.kind, p.text = constructorPattern, core.Nil
			whole := b.consPattern(e.items, p, depth)
			whole.pos = e.pos
			return whole
		}
	case *chain:
		if slices.ContainsFunc(e.operators, func(op *apply) bool { return !op.isConstructor || op.regions != nil }) {
			break
		}
		last := len(e.operators)
		if !slices.ContainsFunc(e.operators, func(op *apply) bool { return op.name != core.Cons }) {
			return b.consPattern(e.operands[:last], b.patternAt(e.operands[last], depth+last), depth)
		}
		if last == 1 {
			p.kind, p.text, p.args = constructorPattern, e.operators[0].name, b.patternsAt(e.operands, depth+1)
			return p
		}
	case *apply:
		_, copies := firstOf(e.args).(*copyExpr)
		switch {
		case e.regions != nil || copies && !e.isConstructor:
			b.Errorf(p.pos, noAsPatterns)
			return p
		case e.isConstructor:
			p.kind, p.text, p.args = constructorPattern, e.name, b.patternsAt(e.args, depth+1)
			return p
		case e.args == nil && !isOperator(e.name):
			p.kind, p.text = variablePattern, e.name
			return p
		}
	case *copyExpr:
		b.Errorf(p.pos, noAsPatterns)
		return p
	}
	b.Errorf(p.pos, "this is not a pattern; a pattern is made of constructors, literals, variables and `_`")
	return p
}

const noAsPatterns = "Safe has no as-patterns, and `@` cannot stand in a pattern; name the value, and take it apart with `case`"

func firstOf(items []expr) expr {
	if len(items) == 0 {
		return nil
	}
	return items[0]
}

func (b *builder) consPattern(items []expr, tail *pattern, depth int) *pattern {
	for i, item := range slices.Backward(items) {
		head := b.patternAt(item, depth+i+1)
		tail = &pattern{name: name{head.pos, core.Cons}, kind: constructorPattern, args: []*pattern{head, tail}}
	}
	return tail
}
