package safe

import (
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
)

func (b *builder) expr(n parsing.Node) expr {
	at := node{pos: n.First().Pos}
	switch n.Rule() {
	case ruleExpr, ruleLastOperand:
		return b.expr(n.Child(0))
	case ruleLetExpr:
		groups := parsing.Map(n, ruleBindings, b.bindings)
		return &letExpr{at, groups, b.expr(n.Child(len(groups)))}
	case ruleIfExpr:
		return &ifExpr{at, b.expr(n.Child(0)), b.expr(n.Child(1)), b.expr(n.Child(2))}
	case ruleCaseExpr:
		from, _ := n.Span()
		subject := b.expr(n.Child(0))
		return &caseExpr{at, subject, match{clauses: parsing.Map(n.Child(1), ruleAlternative, func(alternative parsing.Node) *clause {
			p := b.pattern(b.operators(alternative.Child(0)))
			p.marked = p.marked || n.Token(from+1).Type == tokenBang
			return b.clause(alternative, []*pattern{p})
		})}}
	case ruleLambda:
		b.madeFunction(at.pos)
		patterns := b.patterns(parsing.Map(n, ruleAtom, b.atom))
		only := &clause{pos: at.pos, patterns: patterns, bodies: []guarded{{body: b.expr(n.Child(n.Count(ruleAtom)))}}}
		return &lambda{at, &function{name: name{at.pos, "lambda"}, match: match{clauses: []*clause{only}}, isLambda: true}}
	case ruleDoExpr:
		return b.statements(slices.Collect(n.Children()))
	case ruleApplication:
		return b.application(n)
	}
	return b.operators(n)
}

func (b *builder) application(n parsing.Node) expr {
	atoms := parsing.Map(n, ruleAtom, b.atom)
	e := atoms[0]
	if len(atoms) > 1 {
		e = b.applied(e, atoms[1:]...)
	}
	if n.Count(ruleRegions) > 0 {
		b.place(e, n.Child(len(atoms)))
	}
	return e
}

// place gives an expression the regions that are written after it.
func (b *builder) place(e expr, n parsing.Node) {
	b.sawRegion = true
	var regions []string
	for i, to := n.Span(); i < to; i++ {
		if t := n.Token(i); t.Type == tokenName {
			regions = append(regions, t.Text)
		}
	}
	switch e := e.(type) {
	case *apply:
		if e.regions == nil {
			e.regions = regions
			return
		}
	case *list:
		if e.region == "" && len(regions) == 1 {
			e.region = regions[0]
			return
		}
	case *chain:
		outermost := e.operators[len(e.operators)-1]
		if e.right {
			outermost = e.operators[0]
		}
		if outermost.regions == nil {
			outermost.regions = regions
			// A list's spine lies in one region.
			for i := 1; i < len(e.operators) && e.operators[i-1].name == core.Cons && e.operators[i].name == core.Cons; i++ {
				e.operators[i].regions = regions
			}
			return
		}
	}
	b.Errorf(n.First().Pos, "regions cannot stand here; a call takes a list of them, and a constructor or a variable to copy takes one")
}

func (b *builder) atom(n parsing.Node) expr {
	e := b.bareAtom(n)
	switch _, to := n.Span(); n.Token(to - 1).Type {
	case tokenBang:
		return &marked{node{pos: n.Token(to - 1).Pos}, e}
	case tokenCopy:
		return &copyExpr{node{pos: n.First().Pos}, e}
	}
	return e
}

func (b *builder) bareAtom(n parsing.Node) expr {
	first := n.First()
	at, items := node{pos: first.Pos}, parsing.Map(n, ruleExpr, b.expr)
	from, _ := n.Span()
	switch {
	case first.Type == tokenDigits:
		return b.integer(at, "", first.Text)
	case first.Type == tokenCharacter:
		return b.character(first)
	case first.Type == tokenString:
		return &list{node: at, items: b.characters(first), isString: true}
	case first.Type == tokenHole:
		b.Errorf(at.pos, "a section leaves out one operand, and has nothing else in its parentheses")
		return &list{node: at}
	case first.Type == tokenUnderscore:
		return &wildcard{at}
	case first.Text == "True":
		return &literal{node: at, value: core.Literal{IsBool: true, Value: 1}}
	case first.Text == "False":
		return &literal{node: at, value: core.Literal{IsBool: true}}
	case first.Type == tokenOpenBracket:
		return b.bracketed(n, items)
	case first.Type != tokenOpen:
		return named(first)
	case len(items) == 1:
		return items[0]
	case items != nil || n.Token(from+1).Type == tokenClose:
		return &apply{node: at, name: core.Tuple(len(items)), isConstructor: true, args: items}
	case n.Token(from+1).Type != tokenComma:
		return named(n.Token(from + 1))
	}
	width := 1
	for n.Token(from+width).Type == tokenComma {
		width++
	}
	return &apply{node: at, name: core.Tuple(width), isConstructor: true}
}
