package safe

import (
	"strconv"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// construct returns a call of the prelude that stands for a construct of the language.
func construct(pos diag.Pos, what, function string, args ...expr) *apply {
	return &apply{node: node{pos: pos}, name: function, args: args, prelude: true, what: what}
}

// nest counts levels that the text does not show, until its result is called.
func (b *builder) nest(pos diag.Pos, levels int) func() {
	if b.depth += levels; b.depth > limit.Nesting {
		b.Fail(parsing.TooDeep(b.Source, pos))
	}
	return func() { b.depth -= levels }
}

// anyFunction describes an application whose function is no name.
const anyFunction = "this application"

func (b *builder) applied(f expr, args ...expr) expr {
	switch f := f.(type) {
	case *apply:
		if f.regions == nil {
			if f.args = append(f.args, args...); isLogical(f.name) && len(f.args) == 2 {
				operands := f.args
				f.args = nil
				return &chain{f.node, operands, []*apply{f}, true}
			}
			return f
		}
	case *literal, *list:
	default:
		return construct(f.base().pos, anyFunction, "id", append([]expr{f}, args...)...)
	}
	b.Errorf(args[0].base().pos, "this is an argument, but what stands before it is not a function")
	return f
}

// bracketed reads a list, a range or a comprehension.
func (b *builder) bracketed(n parsing.Node, items []expr) expr {
	pos, dots := n.First().Pos, -1
	count := 0
	for item := range n.Children() {
		_, to := item.Span()
		if count++; item.Token(to).Type == tokenDots {
			dots = count
		}
	}
	switch statements := parsing.Map(n, ruleStatement, func(n parsing.Node) parsing.Node { return n }); {
	case statements != nil && len(items) == 1:
		defer b.nest(pos, len(statements))()
		return b.comprehension(items[0], statements, func() expr { return &list{node: node{pos: pos}} })
	case statements != nil:
		b.Errorf(items[1].base().pos, "a comprehension has one expression before its `|`")
	case dots == len(items):
		b.Errorf(pos, "Safe is strict, so it has no endless lists; give this range an end")
	case dots == 1:
		return construct(pos, "this range", "enumFromTo", items...)
	case dots == 2:
		return construct(pos, "this range", "enumFromThenTo", items...)
	case dots > 2:
		b.Errorf(pos, "a range has one or two items before its `..`")
	}
	return &list{node: node{pos: pos}, items: items}
}

// comprehension returns the items that some qualifiers give, followed by a rest. A generator becomes a local function:
//
//	let loop [] = rest; loop (pattern : more) = the items of the other qualifiers, followed by loop more in loop source
func (b *builder) comprehension(item expr, qualifiers []parsing.Node, rest func() expr) expr {
	if len(qualifiers) == 0 {
		at := *item.base()
		return &chain{at, []expr{item, rest()}, []*apply{{node: at, name: core.Cons, isConstructor: true}}, true}
	}
	q, at := qualifiers[0], node{pos: qualifiers[0].First().Pos}
	if group, isLet := b.letStatement(q); isLet {
		return &letExpr{at, [][]*binding{group}, b.comprehension(item, qualifiers[1:], rest)}
	} else if q.Count(ruleExpr) == 0 || q.Child(0).Rule() == ruleBindings {
		return &ifExpr{at, b.statement(q), b.comprehension(item, qualifiers[1:], rest), rest()}
	}
	b.invented++
	loop, more := name{at.pos, "comprehension$" + strconv.Itoa(b.invented)}, name{at.pos, "_$" + strconv.Itoa(b.invented)}
	again := func() expr { return &apply{node: at, name: loop.text, args: []expr{&apply{node: at, name: more.text}}} }
	equation := func(head *pattern, body expr) *clause {
		p := &pattern{name: name{at.pos, core.Nil}, kind: constructorPattern}
		if head != nil {
			p.text, p.args = core.Cons, []*pattern{head, {name: more, kind: variablePattern, binds: more}}
		}
		return &clause{pos: at.pos, patterns: []*pattern{p}, bodies: []guarded{{body: body}}}
	}
	wanted, source := b.pattern(b.expr(q.Child(0))), b.expr(q.Child(1))
	f := &function{name: loop, match: match{clauses: []*clause{
		equation(nil, rest()), equation(wanted, b.comprehension(item, qualifiers[1:], again)), equation(&pattern{name: name{pos: at.pos}}, again()),
	}}}
	b.madeFunction(at.pos)
	return &letExpr{at, [][]*binding{{functionBinding(f)}}, &apply{node: at, name: loop.text, args: []expr{source}, what: "this comprehension"}}
}

func (b *builder) letStatement(n parsing.Node) (group []*binding, isLet bool) {
	if n.Child(0).Rule() != ruleBindings || n.Count(ruleExpr) > 0 {
		return nil, false
	}
	return b.bindings(n.Child(0)), true
}

// statement reads one that is an expression.
func (b *builder) statement(n parsing.Node) expr {
	if n.Child(0).Rule() == ruleBindings {
		return &letExpr{node{pos: n.First().Pos}, [][]*binding{b.bindings(n.Child(0))}, b.expr(n.Child(1))}
	} else if n.Count(ruleExpr) > 0 {
		b.Errorf(n.First().Pos, "Safe has no input and no monads, so `do` has no `<-`; it only prints")
	}
	return b.expr(n.Child(0))
}

// statements joins the output of each.
func (b *builder) statements(all []parsing.Node) expr {
	c := &chain{node: node{pos: all[0].First().Pos}, right: true}
	for i := 0; i < len(all); i++ {
		at, groups := node{pos: all[i].First().Pos}, [][]*binding(nil)
		for ; i < len(all); i++ {
			group, isLet := b.letStatement(all[i])
			if !isLet {
				break
			}
			groups = append(groups, group)
		}
		if c.operands != nil {
			c.operators = append(c.operators, construct(at.pos, "this `do`", ">>"))
		}
		switch {
		case i == len(all):
			b.Errorf(at.pos, "a `do` ends with an expression")
			return &list{node: at}
		case groups != nil:
			defer b.nest(at.pos, 1)()
			c.operands, i = append(c.operands, &letExpr{at, groups, b.statements(all[i:])}), len(all)
		default:
			c.operands = append(c.operands, b.statement(all[i]))
		}
	}
	if c.operators == nil {
		return c.operands[0]
	}
	return c
}
