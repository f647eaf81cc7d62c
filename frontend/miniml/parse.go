package miniml

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/frontend/internal/minimlparser"
	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/limit"
)

var grammar = &parsing.Grammar{
	NewParser: func(tokens antlr.TokenStream) (*antlr.BaseParser, func()) {
		p := minimlparser.NewMiniMLParser(tokens)
		return p.BaseParser, func() { p.Program() }
	},
	Nests:   []int{ruleExpr, rulePattern, ruleTypeExpr},
	Phrases: phrases,
	StartsDefinition: func(t, _ parsing.Token) bool {
		return t.Type == tokenLet || t.Type == tokenType || t.Type == tokenException
	},
	Explain: explain,
}

// builder makes the syntax tree from the parser's tree.
type builder struct {
	reporter
	depth int
}

// descend goes a level deeper. Its caller defers b.restore(b.depth) first.
func (b *builder) descend(pos diag.Pos) {
	if b.depth++; b.depth > limit.Nesting+1 {
		panic(diag.Reject(parsing.TooDeep(b.src, pos)))
	}
}

func (b *builder) restore(depth int) { b.depth = depth }

func parse(src *diag.Source) (items []item, err error) {
	defer diag.Catch(&err)
	b := &builder{reporter: reporter{src}}
	root, err := grammar.Parse(src, tokens(b.withoutComments()))
	if err != nil {
		return nil, err
	}
	for n := range root.Children() {
		it := item{pos: n.First().Pos}
		switch n.Rule() {
		case ruleTopExpr:
			it.effect = b.expr(n)
		case ruleLetItem:
			it = b.letItem(n)
		case ruleTypeItem:
			it.types = parsing.Map(n, ruleTypeDef, b.typeDef)
		case ruleExceptionItem:
			it.exception = b.variant(n.Child(0))
		}
		items = append(items, it)
	}
	return items, nil
}

func (b *builder) letItem(n parsing.Node) item {
	it := b.bindings(n.Child(0), n.Count(ruleExpr) == 1)
	if !it.let.local {
		return it
	}
	if from, _ := n.Span(); from > 0 && n.Token(from-1).Type != tokenTerminator {
		b.fail(it.pos, "this `let ... in` is an expression, so at the top level it needs `;;` or `let () =` before it")
	}
	return item{pos: it.pos, effect: block([]item{it}, b.expr(n.Child(1)))}
}

func (b *builder) bindings(n parsing.Node, local bool) item {
	from, _ := n.Span()
	group := &letGroup{n.Token(from+1).Type == tokenRec, local, parsing.Map(n, ruleBinding, b.binding)}
	return item{pos: n.First().Pos, let: group}
}

func (b *builder) binding(n parsing.Node) *binding {
	left := slices.Collect(n.Child(0).Children())
	atoms := slices.Collect(left[0].Children())
	value := func() *expr {
		if n.Count(ruleTypeExpr) == 0 {
			return b.expr(n.Child(1))
		}
		return annotated(b.expr(n.Child(2)), b.typeExpr(n.Child(1)))
	}
	if len(left) == 1 && len(atoms) > 1 && (atoms[0].First().Type == tokenName || isOperatorName(atoms[0])) {
		return &binding{pattern: b.patternAtom(atoms[0]), value: b.function(atoms[1].First().Pos, atoms[1:], value)}
	}
	return &binding{pattern: b.pattern(n.Child(0)), value: value()}
}

// function makes a function of one parameter for each pattern.
func (b *builder) function(pos diag.Pos, params []parsing.Node, body func() *expr) *expr {
	if len(params) == 0 {
		return body()
	}
	defer b.restore(b.depth)
	b.descend(params[0].First().Pos)
	only := &arm{pattern: b.patternAtom(params[0]), body: b.function(pos, params[1:], body)}
	return &expr{kind: funExpr, pos: pos, arms: []*arm{only}}
}

func (b *builder) typeDef(n parsing.Node) *typeDef {
	params := parsing.Map(n, ruleTypeParam, func(n parsing.Node) string { return n.First().Text })
	name := n.Child(len(params)).First()
	d := &typeDef{pos: name.Pos, name: name.Text, params: params, variants: parsing.Map(n, ruleVariant, b.variant)}
	if d.variants == nil {
		d.body = b.typeExpr(n.Child(len(params) + 1))
	}
	return d
}

func (b *builder) variant(n parsing.Node) *variant {
	v := &variant{pos: n.First().Pos, name: n.First().Text}
	for product := range n.Children() {
		v.fields = parsing.Map(product, ruleAppliedType, b.appliedType)
	}
	return v
}

func (b *builder) typeExpr(n parsing.Node) *typeExpr {
	defer b.restore(b.depth)
	parts := parsing.Map(n, ruleProductType, func(n parsing.Node) *typeExpr {
		b.descend(n.First().Pos)
		items := parsing.Map(n, ruleAppliedType, b.appliedType)
		if len(items) == 1 {
			return items[0]
		}
		return &typeExpr{items[0].pos, lambda.Product, items}
	})
	t := parts[len(parts)-1]
	for _, param := range slices.Backward(parts[:len(parts)-1]) {
		t = &typeExpr{param.pos, lambda.Arrow, []*typeExpr{param, t}}
	}
	return t
}

func (b *builder) appliedType(n parsing.Node) *typeExpr {
	defer b.restore(b.depth)
	first, args := n.First(), parsing.Map(n, ruleTypeExpr, b.typeExpr)
	if first.Type == tokenTypeVariable || first.Type == tokenUnderscore {
		args = []*typeExpr{{pos: first.Pos, name: first.Text}}
	}
	for _, name := range parsing.Map(n, ruleName, parsing.Node.First) {
		b.descend(name.Pos)
		args = []*typeExpr{{name.Pos, name.Text, args}}
	}
	if len(args) > 1 {
		b.fail(first.Pos, "a type's name must follow these arguments; the type of a pair is written `a * b`")
	}
	return args[0]
}
