package safe

import (
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/limit"
)

func (b *builder) patterns(items []expr) []*pattern { return b.patternsAt(items, 0) }

func (b *builder) pattern(e expr) *pattern { return b.patternAt(e, 0) }

// patternsAt reads a copy of a name, and the item after it, as an as-pattern.
func (b *builder) patternsAt(items []expr, depth int) (patterns []*pattern) {
	for i := 0; i < len(items); i++ {
		copied, isCopy := items[i].(*copyExpr)
		if !isCopy || i+1 == len(items) {
			patterns = append(patterns, b.patternAt(items[i], depth))
			continue
		}
		i++
		whole, p := b.patternAt(copied.from, depth), b.patternAt(items[i], depth)
		if whole.kind != variablePattern || p.binds.text != "" {
			b.Errorf(whole.pos, badAsPattern)
		}
		p.binds, patterns = whole.binds, append(patterns, p)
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
		p.kind, p.literal, p.isChar = literalPattern, e.value, e.isChar
		return p
	case *marked:
		p = b.patternAt(e.inner, depth)
		p.marked = true
		return p
	case *list:
		if e.region == "" {
			p.kind, p.text = constructorPattern, core.Nil
			whole := b.consPattern(e.items, p, depth)
			whole.pos, whole.isChar = e.pos, e.isString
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
		switch {
		case e.regions != nil:
			b.Errorf(p.pos, badAsPattern)
			return p
		case e.what == anyFunction:
			if all := b.patternsAt(e.args, depth); len(all) == 1 {
				return all[0]
			}
		case e.isConstructor:
			p.kind, p.text, p.args = constructorPattern, e.name, b.patternsAt(e.args, depth+1)
			return p
		case e.args == nil && !isOperator(e.name) && !e.prelude:
			p.kind, p.text, p.binds = variablePattern, e.name, name{p.pos, e.name}
			return p
		}
	case *copyExpr:
		b.Errorf(p.pos, badAsPattern)
		return p
	}
	b.Errorf(p.pos, "this is not a pattern; a pattern is made of constructors, literals, variables and `_`")
	return p
}

const badAsPattern = "in a pattern, `@` stands between a name and a pattern that is no name, without spaces, as in `whole@(x:xs)`"

func (b *builder) consPattern(items []expr, tail *pattern, depth int) *pattern {
	for i, item := range slices.Backward(items) {
		head := b.patternAt(item, depth+i+1)
		tail = &pattern{name: name{head.pos, core.Cons}, kind: constructorPattern, args: []*pattern{head, tail}}
	}
	return tail
}
