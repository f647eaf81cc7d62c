package safe

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/frontend/internal/safeparser"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

var grammar = &parsing.Grammar{
	NewParser: func(tokens antlr.TokenStream) (*antlr.BaseParser, func()) {
		p := safeparser.NewSafeParser(tokens)
		return p.BaseParser, func() { p.Program() }
	},
	Nests:            []int{ruleExpr, ruleLastOperand, ruleBracketType, ruleWhereClause},
	Phrases:          phrases,
	StartsDefinition: func(t, _ parsing.Token) bool { return t.Type == tokenNext },
	Explain:          explain,
}

// builder makes the syntax tree from the parser's tree.
type builder struct {
	parsing.Reporter
	sawRegion bool // in the equation at hand
}

func parse(src *diag.Source) (_ *file, err error) {
	text, err := withoutComments(src)
	if err != nil {
		return nil, err
	}
	root, err := grammar.Parse(src, newLayout(text, parsing.Lex(text, safeparser.NewSafeLexer)).next)
	if err != nil {
		return nil, err
	}
	defer diag.Catch(&err)
	b, f := &builder{Reporter: parsing.Reporter{Source: src}}, &file{}
	var last *function
	for n := range root.Children() {
		switch {
		case n.Rule() == ruleDatatype:
			f.datatypes, last = append(f.datatypes, datatypeAt(n)), nil
		case n.Count(ruleSignature) > 0:
			f.signatures, last = append(f.signatures, b.signatures(n)...), nil
		default:
			next := b.equation(n)
			if next != nil && !b.continues(last, next) {
				f.functions, last = append(f.functions, next), next
			}
		}
	}
	b.StopIfFailed()
	return f, nil
}

func nameOf(t parsing.Token) name { return name{t.Pos, t.Text} }

func datatypeAt(n parsing.Node) *datatype {
	from, _ := n.Span()
	d := &datatype{name: nameOf(n.Token(from + 1))}
	for i := from + 2; n.Token(i).Type == tokenName; i++ {
		d.params = append(d.params, nameOf(n.Token(i)))
	}
	d.constructors = parsing.Map(n, ruleConstructor, func(n parsing.Node) *constructor {
		return &constructor{name: nameOf(n.First()), written: parsing.Map(n, ruleSimpleType, typeAt)}
	})
	return d
}

func typeAt(n parsing.Node) *typeExpr {
	first := n.First()
	if first.Type == tokenName || first.Type == tokenConstructor {
		return &typeExpr{nameOf(first), first.Type == tokenName, parsing.Map(n, ruleSimpleType, typeAt)}
	}
	args := parsing.Map(n.Child(0), ruleAppliedType, typeAt)
	switch {
	case first.Type == tokenOpenBracket:
		return &typeExpr{name: name{first.Pos, core.List}, args: args}
	case len(args) == 1:
		return args[0]
	}
	return &typeExpr{name: name{first.Pos, core.Tuple(len(args))}, args: args}
}

// signatures returns one for each name before the `::`.
func (b *builder) signatures(n parsing.Node) (all []*signature) {
	heads := parsing.Map(n, ruleHead, b.operators)
	var s signature
	for part := range n.Child(len(heads)).Children() {
		_, to := part.Span()
		s.params, s.marks = append(s.params, typeAt(part)), append(s.marks, part.Token(to).Type == tokenBang)
	}
	last := len(s.params) - 1
	if s.marks[last] {
		b.Errorf(s.params[last].pos, "only a parameter can be marked with `!`, not the result")
	}
	for _, head := range heads {
		if a, ok := head.(*apply); ok && !a.isConstructor && a.args == nil && a.regions == nil {
			all = append(all, &signature{name{a.pos, a.name}, s.params[:last], s.marks[:last], s.params[last]})
		} else {
			b.Errorf(head.base().pos, "only a name can stand before `::`")
		}
	}
	return all
}

// equation returns a function of one clause, or nil after an error.
func (b *builder) equation(n parsing.Node) *function {
	b.sawRegion = false
	left := b.operators(n.Child(0))
	head := defined(left)
	if head == nil {
		b.Errorf(left.base().pos, "an equation starts with the name of a function; Safe has no pattern bindings at the top level")
		return nil
	}
	f := &function{name: name{head.pos, head.name}, regions: head.regions}
	f.clauses = []*clause{b.clause(n, b.patterns(head.args))}
	f.explicit = b.sawRegion
	return f
}

// defined returns a left side as a function applied to patterns, or nil if it is not one.
func defined(left expr) *apply {
	switch left := left.(type) {
	case *apply:
		if !left.isConstructor {
			return left
		}
	case *chain:
		if op := left.operators[0]; len(left.operators) == 1 && !op.isConstructor && op.pos != left.pos {
			op.args = left.operands
			return op
		}
	}
	return nil
}

// continues adds an equation to the function before it, if it is for the same name.
func (b *builder) continues(f, next *function) bool {
	if f == nil || f.text != next.text {
		return false
	}
	switch have, want := len(next.clauses[0].patterns), len(f.clauses[0].patterns); {
	case have != want:
		b.Twice(next.pos, f.pos, "this equation of %s has %s, but the first has %d", f.text, diag.Count(have, "parameter"), want)
	case want == 0:
		b.Twice(next.pos, f.pos, "%s is defined twice", f.text)
	case !slices.Equal(f.regions, next.regions):
		b.Twice(next.pos, f.pos, "every equation of %s must name the same regions after its parameters", f.text)
	}
	f.clauses, f.explicit = append(f.clauses, next.clauses...), f.explicit || next.explicit
	return true
}

// clause reads the right side of a binding or alternative.
func (b *builder) clause(n parsing.Node, patterns []*pattern) *clause {
	c := &clause{pos: n.First().Pos, patterns: patterns}
	var guard expr
	for child := range n.Children() {
		switch child.Rule() {
		case ruleGuard:
			guard = conjunction(parsing.Map(child, ruleExpr, b.expr))
		case ruleExpr:
			c.bodies = append(c.bodies, guarded{guard, b.expr(child)})
		case ruleWhereClause:
			c.where = b.bindings(child.Child(0))
		}
	}
	return c
}

func conjunction(conditions []expr) expr {
	if len(conditions) == 1 {
		return conditions[0]
	}
	c := &chain{node: *conditions[0].base(), operands: conditions, level: andLevel}
	for _, condition := range conditions[1:] {
		c.operators = append(c.operators, &apply{node: *condition.base(), name: "&&"})
	}
	return c
}

func (b *builder) bindings(n parsing.Node) (group []*binding) {
	var signatures []*signature
	before := b.Count()
	for child := range n.Children() {
		if child.Count(ruleSignature) > 0 {
			signatures = append(signatures, b.signatures(child)...)
			continue
		}
		left := b.operators(child.Child(0))
		if head := defined(left); head != nil && head.args != nil {
			b.Errorf(head.pos, "Safe has no local functions; define %s at the top level, and pass it what it needs", head.name)
			continue
		}
		p, right := b.pattern(left), b.clause(child, nil)
		value := right.bodies[0].body
		if right.where != nil || right.bodies[0].guard != nil {
			value = &caseExpr{node: node{pos: right.pos}, match: match{clauses: []*clause{right}}}
		}
		group = append(group, &binding{match: match{clauses: []*clause{{pos: p.pos, patterns: []*pattern{p}}}}, value: value})
	}
	if signatures != nil && b.Count() == before {
		b.attach(signatures, group)
	}
	return group
}

// attach gives local signatures to their bindings.
func (b *builder) attach(signatures []*signature, group []*binding) {
	named := map[string]*binding{}
	for _, each := range group {
		named[each.pattern().text] = each
	}
	for _, s := range signatures {
		switch to := named[s.text]; {
		case len(s.params) > 0:
			b.Errorf(s.pos, "Safe has no local functions; define %s at the top level, and pass it what it needs", s.text)
		case to == nil:
			b.Errorf(s.pos, "this signature has no binding `%s = ...` beside it", s.text)
		case to.signature != nil:
			b.Twice(s.pos, to.signature.pos, "%s has two signatures", s.text)
		default:
			to.signature = s
		}
	}
}
