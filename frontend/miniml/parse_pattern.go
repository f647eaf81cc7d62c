package miniml

import (
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

// patternOperators are the infixes of patterns, loosest first.
var patternOperators = []int32{tokenBar, tokenComma, tokenCons}

// pattern lets `as` name all that is before it, and then be the first operand of what follows.
func (b *builder) pattern(n parsing.Node) *pattern {
	defer b.restore(b.depth)
	b.descend(n.First().Pos)
	c := &cursor{b, slices.Collect(n.Children())}
	p := c.patternChain(0, c.patternAtoms(c.take()))
	for len(c.rest) > 0 {
		from, _ := c.take().Span()
		name := n.Token(from + 1)
		b.descend(name.Pos)
		p = c.patternChain(0, &pattern{kind: namePattern, pos: p.pos, name: name.Text, args: []*pattern{p}})
	}
	return p
}

func (c *cursor) patternChain(level int, first *pattern) *pattern {
	if level == len(patternOperators) {
		return first
	}
	defer c.restore(c.depth)
	operator, items := patternOperators[level], []*pattern{c.patternChain(level+1, first)}
	for c.accept(operator) {
		if operator == tokenCons {
			c.descend(c.peek().Pos)
		}
		items = append(items, c.patternChain(level+1, c.patternAtoms(c.take())))
	}
	switch last := len(items) - 1; {
	case last == 0 || operator == tokenCons:
		return consPattern(items[:last], items[last])
	case operator == tokenBar:
		return &pattern{kind: orPattern, pos: first.pos, args: items}
	}
	return &pattern{kind: tuplePattern, pos: first.pos, args: items}
}

func consPattern(items []*pattern, tail *pattern) *pattern {
	for _, p := range slices.Backward(items) {
		pair := &pattern{kind: tuplePattern, pos: p.pos, args: []*pattern{p, tail}}
		tail = &pattern{kind: constructPattern, pos: p.pos, name: consName, args: []*pattern{pair}}
	}
	return tail
}

// patternAtoms reads constructors, each applied to all that follows it.
func (b *builder) patternAtoms(n parsing.Node) *pattern {
	defer b.restore(b.depth)
	var outer, last *pattern
	var before parsing.Token
	for atom := range n.Children() {
		p := b.patternAtom(atom)
		switch {
		case last == nil:
			outer = p
		case before.Type == tokenConstructor:
			b.descend(p.pos)
			last.args = []*pattern{p}
		case n.First().Type == tokenConstructor:
			b.fail(p.pos, oneArgument, outer.name)
		default:
			b.fail(p.pos, "only a constructor takes an argument in a pattern, and its name starts with a capital letter")
		}
		last, before = p, atom.First()
	}
	return outer
}

func isOperatorName(atom parsing.Node) bool {
	from, to := atom.Span()
	return atom.First().Type == tokenOpen && to-from == 3 && atom.Count(rulePattern) == 0
}

func (b *builder) patternAtom(n parsing.Node) *pattern {
	t := n.First()
	from, to := n.Span()
	p := &pattern{pos: t.Pos}
	switch t.Type {
	case tokenName:
		p.kind, p.name = namePattern, t.Text
	case tokenConstructor:
		p.kind, p.name = constructPattern, t.Text
	case tokenInteger:
		p.kind, p.name, p.value = constantPattern, lambda.Int, b.integer(t)
	case tokenMinus:
		p.kind, p.name, p.value = constantPattern, lambda.Int, wrap(-b.integer(n.Token(from+1)))
	case tokenTrue:
		p.kind, p.name, p.value = constantPattern, lambda.Bool, 1
	case tokenFalse:
		p.kind, p.name = constantPattern, lambda.Bool
	case tokenString:
		b.fail(t.Pos, "mini-ML has no string patterns, since it cannot compare strings; write a name or `_`")
	case tokenOpenBracket:
		return b.listPattern(t.Pos, n)
	case tokenOpen:
		switch {
		case to-from == 2:
			p.kind, p.name = constantPattern, lambda.Unit
		case isOperatorName(n):
			p.kind, p.name = namePattern, nameOf(n.Token(from+1))
		case n.Count(ruleTypeExpr) == 1:
			p.kind, p.args, p.annotation = annotatedPattern, []*pattern{b.pattern(n.Child(0))}, b.typeExpr(n.Child(1))
		default:
			return b.pattern(n.Child(0))
		}
	}
	return p
}

func (b *builder) listPattern(pos diag.Pos, n parsing.Node) *pattern {
	defer b.restore(b.depth)
	items := parsing.Map(n, rulePattern, func(n parsing.Node) *pattern {
		b.descend(n.First().Pos)
		return b.pattern(n)
	})
	p := consPattern(items, &pattern{kind: constructPattern, pos: pos, name: nilName})
	p.pos = pos
	return p
}
