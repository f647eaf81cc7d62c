package safe

import (
	"cmp"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/frontend/internal/safeparser"
	"github.com/certc/certc/ir/diag"
)

var grammar = &parsing.Grammar{
	NewParser: func(tokens antlr.TokenStream) (*antlr.BaseParser, func()) {
		p := safeparser.NewSafeParser(tokens)
		return p.BaseParser, func() { p.Program() }
	},
	Nests:            []int{ruleExpr, ruleLastOperand, ruleBracketType, ruleWhereClause, ruleStatement},
	Phrases:          phrases,
	StartsDefinition: func(t, _ parsing.Token) bool { return t.Type == tokenNext },
	Explain:          explain,
}

// builder makes the syntax tree from the parser's tree.
type builder struct {
	parsing.Reporter
	fixities map[string]fixity
	defines  map[string]bool
	depth    int // the levels of nesting that the parser has not counted
	invented int

	// Of the equation at hand.
	sawRegion bool
	local     diag.Pos // of a function in it
}

func parse(src *diag.Source) (_ *file, err error) {
	text, err := withoutComments(src)
	if err != nil {
		return nil, err
	}
	tokens, err := afterHeader(src, parsing.Lex(text, safeparser.NewSafeLexer))
	if err != nil {
		return nil, err
	}
	root, err := grammar.Parse(src, newLayout(text, tokens).next)
	if err != nil {
		return nil, err
	}
	defer diag.Catch(&err)
	b, f := &builder{Reporter: parsing.Reporter{Source: src}}, &file{}
	var last *function
	b.survey(root)
	for n := range root.Children() {
		switch {
		case n.Rule() == ruleDatatype:
			f.datatypes, last = append(f.datatypes, datatypeAt(n)), nil
		case n.Rule() == ruleSynonym:
			name, params := declaredAt(n)
			f.synonyms, last = append(f.synonyms, &synonym{name: name, params: params, body: typeAt(n.Child(0))}), nil
		case n.Rule() == ruleFixity:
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

func nameOf(t parsing.Token) name {
	text, _ := unqualified(t)
	return name{t.Pos, text}
}

// equation returns a function of one clause, or nil after an error.
func (b *builder) equation(n parsing.Node) *function {
	b.sawRegion, b.local = false, diag.Pos{}
	left := b.operators(n.Child(0))
	head := defined(left)
	if head == nil {
		b.Errorf(left.base().pos, "an equation starts with the name of a function; Safe has no pattern bindings at the top level")
		return nil
	}
	f := b.function(head, n)
	if f.explicit = b.sawRegion; f.explicit && b.local.Line != 0 {
		b.Errorf(b.local, "%s names a region, so it can have no local function, lambda or comprehension; define that at the top level", f.text)
	}
	return f
}

func (b *builder) function(head *apply, n parsing.Node) *function {
	f := &function{name: name{head.pos, head.name}, regions: head.regions}
	f.clauses = []*clause{b.clause(n, b.patterns(head.args))}
	return f
}

func (b *builder) madeFunction(pos diag.Pos) { b.local = cmp.Or(b.local, pos) }

func functionBinding(f *function) *binding {
	p := &pattern{name: f.name, kind: variablePattern, binds: f.name}
	return &binding{match: match{clauses: []*clause{{pos: f.pos, patterns: []*pattern{p}}}}, function: f}
}

// defined returns a left side as a function applied to patterns, or nil if it is not one.
func defined(left expr) *apply {
	switch left := left.(type) {
	case *apply:
		if left.what == anyFunction { // as in (f . g) x
			if head, ok := left.args[0].(*chain); ok && defined(head) != nil {
				head.operators[0].args = append(head.operators[0].args, left.args[1:]...)
				return head.operators[0]
			}
		} else if !left.isConstructor && !left.prelude {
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
	c := &chain{node: *conditions[0].base(), operands: conditions, right: true}
	for _, condition := range conditions[1:] {
		c.operators = append(c.operators, &apply{node: *condition.base(), name: "&&"})
	}
	return c
}

func (b *builder) bindings(n parsing.Node) (group []*binding) {
	var signatures []*signature
	var last *function
	before := b.Count()
	for child := range n.Children() {
		if child.Count(ruleSignature) > 0 {
			signatures = append(signatures, b.signatures(child)...)
			continue
		}
		left := b.operators(child.Child(0))
		if head := defined(left); head != nil && head.args != nil {
			b.madeFunction(head.pos)
			if isBuiltIn(head.name) {
				b.Errorf(head.pos, "the operator %s is built in, and cannot be defined again", head.name)
			} else if next := b.function(head, child); !b.continues(last, next) {
				group, last = append(group, functionBinding(next)), next
			}
			continue
		}
		last = nil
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
		if p := each.pattern(); p.kind == variablePattern {
			named[p.text] = each
		}
	}
	for _, s := range signatures {
		switch to := named[s.text]; {
		case to == nil:
			b.Errorf(s.pos, "this signature has no binding `%s = ...` beside it", s.text)
		case to.signature != nil:
			b.Twice(s.pos, to.signature.pos, "%s has two signatures", s.text)
		default:
			if to.signature = s; to.function == nil && len(s.params) > 0 { // it may be used at several types
				to.function = &function{name: to.pattern().name, match: match{clauses: []*clause{{pos: to.pattern().pos, bodies: []guarded{{body: to.value}}}}}}
				if right, ok := to.value.(*caseExpr); ok && right.subject == nil {
					to.function.match = right.match
				}
				b.madeFunction(s.pos)
			}
		}
	}
}
