package miniml

import (
	"cmp"
	"slices"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/lambda"
)

// The levels of the infix operators, loosest first. What is not an operator has level 0.
const (
	assignLevel = iota + 1
	commaLevel
	orLevel
	andLevel
	compareLevel
	appendLevel
	consLevel
	sumLevel
	productLevel
	powerLevel
)

var (
	pasted      = map[string]string{"≤": "<=", "≥": ">=", "≠": "<>", "×": "*"}
	namedLevels = map[string]int{
		":=": assignLevel, ",": commaLevel, "||": orLevel, "or": orLevel, "&&": andLevel, "&": andLevel, "::": consLevel,
		"mod": productLevel, "land": productLevel, "lor": productLevel, "lxor": productLevel,
		"lsl": powerLevel, "lsr": powerLevel, "asr": powerLevel,
	}
	chainKinds = [...]exprKind{
		assignLevel: rightChain, commaLevel: tupleExpr, orLevel: rightChain, andLevel: rightChain, compareLevel: leftChain,
		appendLevel: rightChain, consLevel: consExpr, sumLevel: leftChain, productLevel: leftChain, powerLevel: rightChain,
	}
)

func nameOf(t parsing.Token) string { return cmp.Or(pasted[t.Text], t.Text) }

func levelOf(t parsing.Token) int {
	switch name := nameOf(t); {
	case name == "" || t.Type == tokenBar || t.Type == tokenElse || t.Type == tokenSemicolon:
		return 0
	case namedLevels[name] != 0:
		return namedLevels[name]
	case strings.HasPrefix(name, "**"):
		return powerLevel
	case strings.ContainsAny(name[:1], "*/%"):
		return productLevel
	case strings.ContainsAny(name[:1], "+-"):
		return sumLevel
	case strings.ContainsAny(name[:1], "@^"):
		return appendLevel
	}
	return compareLevel
}

// cursor reads a flat chain, and applies precedence to it.
type cursor struct {
	*builder
	rest []parsing.Node
}

func (c *cursor) peek() parsing.Token {
	if len(c.rest) == 0 {
		return parsing.Token{}
	}
	return c.rest[0].First()
}

func (c *cursor) take() parsing.Node {
	n := c.rest[0]
	c.rest = c.rest[1:]
	return n
}

func (c *cursor) accept(tokenType int32) bool {
	found := c.peek().Type == tokenType
	if found {
		c.take()
	}
	return found
}

func (c *cursor) finish() {
	switch t := c.peek(); t.Type {
	case tokenElse:
		c.fail(t.Pos, "this `else` has no `if`; a `;` ends an `if`, so put a longer branch between `begin` and `end`")
	case tokenBar:
		c.fail(t.Pos, "this arm belongs to no `match`, `function` or `try`")
	}
}

func (b *builder) expr(n parsing.Node) *expr {
	c := &cursor{b, slices.Collect(n.Children())}
	e := c.sequence()
	c.finish()
	return e
}

func (c *cursor) sequence() *expr {
	var steps []item
	for {
		if c.rest[0].Rule() == ruleLetIn {
			steps = append(steps, c.localBindings())
		} else if e := c.operators(assignLevel); c.accept(tokenSemicolon) {
			steps = append(steps, item{pos: e.pos, effect: e})
		} else {
			return block(steps, e)
		}
	}
}

func (c *cursor) localBindings() item {
	defer c.restore(c.depth)
	c.descend(c.peek().Pos)
	return c.bindings(c.take().Child(0), true)
}

func block(steps []item, result *expr) *expr {
	if steps == nil {
		return result
	}
	return &expr{kind: blockExpr, pos: steps[0].pos, steps: steps, args: []*expr{result}}
}

func annotated(e *expr, t *typeExpr) *expr {
	return &expr{kind: annotatedExpr, pos: e.pos, args: []*expr{e}, annotation: t}
}

// operators reads as far as the operators have at least this level.
func (c *cursor) operators(least int) *expr {
	e := c.operand()
	for level := levelOf(c.peek()); level >= least; level = levelOf(c.peek()) {
		e = &expr{kind: chainKinds[level], pos: e.pos, args: []*expr{e}}
		for levelOf(c.peek()) == level {
			if t := c.take().First(); e.kind == leftChain || e.kind == rightChain {
				e.args = append(e.args, &expr{kind: nameExpr, pos: t.Pos, name: nameOf(t)})
			}
			e.args = append(e.args, c.operators(level+1))
		}
	}
	return e
}

func (c *cursor) operand() *expr {
	defer c.restore(c.depth)
	first := c.peek()
	c.descend(first.Pos)
	if first.Type == tokenLet {
		return c.sequence()
	}
	n := c.take()
	switch first.Type {
	case tokenMinus:
		e := c.operators(powerLevel)
		if e.kind == constantExpr && e.name == lambda.Int {
			e.pos, e.value = first.Pos, wrap(-e.value)
			return e
		}
		return &expr{kind: negateExpr, pos: first.Pos, args: []*expr{e}}
	case tokenIf:
		return c.conditional(n)
	case tokenFun:
		return c.function(first.Pos, slices.Collect(n.Children()), c.sequence)
	case tokenFunction:
		return &expr{kind: funExpr, pos: first.Pos, arms: c.arms(n.Child(0))}
	case tokenMatch:
		return &expr{kind: matchExpr, pos: first.Pos, args: []*expr{c.expr(n.Child(0))}, arms: c.arms(n.Child(1))}
	case tokenTry:
		return &expr{kind: tryExpr, pos: first.Pos, args: []*expr{c.expr(n.Child(0))}, arms: c.arms(n.Child(1))}
	case tokenWhile, tokenFor:
		return c.loop(n.Child(0))
	}
	return c.application(n)
}

func (c *cursor) conditional(n parsing.Node) *expr {
	e := &expr{kind: ifExpr, pos: n.First().Pos}
	for ; ; n = c.take() {
		e.args = append(e.args, c.expr(n.Child(0)), c.operators(assignLevel))
		if !c.accept(tokenElse) {
			return e
		}
		if c.peek().Type != tokenIf {
			e.args = append(e.args, c.operators(assignLevel))
			return e
		}
	}
}

func (c *cursor) arms(head parsing.Node) (arms []*arm) {
	for ; ; head = c.take().Child(0) {
		a := &arm{pattern: c.pattern(head.Child(0))}
		if head.Count(ruleExpr) == 1 {
			a.guard = c.expr(head.Child(1))
		}
		a.body = c.sequence()
		if arms = append(arms, a); c.peek().Type != tokenBar {
			return arms
		}
	}
}

func (b *builder) loop(n parsing.Node) *expr {
	pos, parts := n.First().Pos, parsing.Map(n, ruleExpr, b.expr)
	if n.First().Type == tokenWhile {
		return &expr{kind: whileExpr, pos: pos, args: parts}
	}
	counter := b.patternAtom(n.Child(0))
	if !counter.isName() && counter.kind != anyPattern {
		b.fail(counter.pos, "the counter of a `for` must be a name or `_`")
	}
	e := &expr{kind: forExpr, pos: pos, value: 1, args: parts[:2], arms: []*arm{{pattern: counter, body: parts[2]}}}
	if _, after := n.Child(1).Span(); n.Token(after).Type == tokenDownto {
		e.value = -1
	}
	return e
}

const oneArgument = "a constructor takes one argument; write several as `%s (a, b)`, and put a nested one in parentheses"

func (b *builder) application(n parsing.Node) *expr {
	first, atoms := n.First(), parsing.Map(n, ruleAtom, b.atom)
	switch {
	case len(atoms) == 1:
		return atoms[0]
	case first.Type != tokenConstructor:
		return &expr{kind: applyExpr, pos: first.Pos, args: atoms}
	case len(atoms) > 2:
		b.fail(atoms[2].pos, oneArgument, first.Text)
	}
	atoms[0].args = atoms[1:]
	return atoms[0]
}

func (b *builder) atom(n parsing.Node) *expr {
	from, _ := n.Span()
	return b.atomFrom(n, from)
}

// atomFrom reads an atom from its token at this index, before which it has only `!`.
func (b *builder) atomFrom(n parsing.Node, index int) *expr {
	t := n.Token(index)
	e := &expr{kind: nameExpr, pos: t.Pos, name: t.Text}
	_, end := n.Span()
	switch t.Type {
	case tokenName:
	case tokenBang:
		defer b.restore(b.depth)
		b.descend(t.Pos)
		return &expr{kind: applyExpr, pos: t.Pos, args: []*expr{e, b.atomFrom(n, index+1)}}
	case tokenConstructor:
		e.kind = constructExpr
	case tokenInteger:
		e.kind, e.name, e.value = constantExpr, lambda.Int, b.integer(t)
	case tokenString:
		e.kind, e.name, e.text = constantExpr, lambda.String, b.unquote(t)
	case tokenTrue:
		e.kind, e.name, e.value = constantExpr, lambda.Bool, 1
	case tokenFalse:
		e.kind, e.name = constantExpr, lambda.Bool
	case tokenOpenBracket:
		e.kind, e.name = listExpr, ""
		for inner := range n.Children() {
			c := &cursor{b, slices.Collect(inner.Children())}
			for more := true; more; more = c.accept(tokenSemicolon) {
				e.args = append(e.args, c.operators(assignLevel))
			}
			c.finish()
		}
	default:
		switch {
		case end-index == 2:
			e.kind, e.name = constantExpr, lambda.Unit
		case n.Count(ruleExpr) == 0:
			e.name = nameOf(n.Token(index + 1))
		case n.Count(ruleTypeExpr) == 1:
			return annotated(b.expr(n.Child(0)), b.typeExpr(n.Child(1)))
		default:
			return b.expr(n.Child(0))
		}
	}
	return e
}
