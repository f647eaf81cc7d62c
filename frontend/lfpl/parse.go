package lfpl

import (
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/frontend/internal/lfplparser"
	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
)

var grammar = &parsing.Grammar{
	NewParser: func(tokens antlr.TokenStream) (*antlr.BaseParser, func()) {
		p := lfplparser.NewLFPLParser(tokens)
		return p.BaseParser, func() { p.Program() }
	},
	Nests:   []int{ruleExpr, ruleLastOperand, ruleSumType, ruleLiteral, ruleItems},
	Phrases: phrases,
	StartsDefinition: func(t, next parsing.Token) bool {
		return t.Type == tokenDef || t.Type == tokenDatatype ||
			t.Type == tokenType && next.Type == tokenName || t.Type == tokenMain && next.Type == tokenEquals
	},
	Explain: explain,
}

// builder makes the syntax tree from the parser's tree.
type builder struct {
	parsing.Reporter
	negations int // how many enclose the expression at hand
	armEnd    int // the index of the token after the innermost arm
	file      *file
	// multiplies says to read ⊗ in an expression as *, and not as a pair.
	multiplies bool
}

func parse(src *diag.Source, multiplies bool) (_ *file, err error) {
	root, err := grammar.Parse(src, parsing.Lex(src.Text, lfplparser.NewLFPLLexer))
	if err != nil {
		return nil, err
	}
	defer diag.Catch(&err)
	f := &file{}
	b := &builder{Reporter: parsing.Reporter{Source: src}, file: f, multiplies: multiplies}
	for n := range root.Children() {
		switch n.Rule() {
		case ruleAlias:
			f.types = append(f.types, &typeDef{name: nameAt(n.Child(0)), body: b.typ(n.Child(1))})
		case ruleDatatype:
			f.types = append(f.types, &typeDef{name: nameAt(n.Child(0)), params: parsing.Map(n, ruleVariable, nameAt), variants: parsing.Map(n, ruleVariant, b.variant)})
		case ruleFunction:
			f.functions = append(f.functions, b.function(n))
		case ruleMainLine:
			function := nameAt(n.Child(0))
			args := parsing.Map(n, ruleLiteral, b.literal)
			f.mains = append(f.mains, &literal.Call{Pos: function.Pos, Function: function.Text, Args: args})
		}
	}
	b.StopIfFailed()
	return f, nil
}

func nameAt(n parsing.Node) linear.Name {
	t := n.First()
	return linear.Name{Pos: t.Pos, Text: t.Text}
}

func (b *builder) variant(n parsing.Node) variant {
	return variant{nameAt(n), parsing.Map(n, ruleSumType, b.typ)}
}

func (b *builder) function(n parsing.Node) *functionDef {
	params := parsing.Map(n, ruleParam, func(n parsing.Node) param {
		return param{nameAt(n.Child(1)), b.typ(n.Child(0))}
	})
	return &functionDef{nameAt(n.Child(1)), params, b.typ(n.Child(0)), b.expr(n.Child(2 + len(params)))}
}

func (b *builder) typ(n parsing.Node) *typeExpr {
	first := n.First()
	joined := func(operator string, rule int) *typeExpr {
		if n.Count(rule) == 1 {
			return b.typ(n.Child(0))
		}
		return &typeExpr{pos: first.Pos, head: operator, operands: parsing.Map(n, rule, b.typ)}
	}
	switch {
	case n.Rule() == ruleParamType:
		t := b.typ(n.Child(0))
		t.borrowed = first.Type == tokenAmpersand
		return t
	case n.Rule() == ruleSumType:
		return joined("+", ruleProductType)
	case n.Rule() == ruleProductType:
		return joined("*", ruleSimpleType)
	case first.Type == tokenDiamond:
		return &typeExpr{pos: first.Pos, head: "<>"}
	case first.Type != tokenOpen:
		return &typeExpr{pos: first.Pos, head: first.Text, operands: parsing.Map(n, ruleSumType, b.typ)}
	}
	inside := parsing.Map(n, ruleParamType, b.typ)
	switch {
	case n.Count(ruleSumType) == 1:
		return &typeExpr{pos: first.Pos, head: "->", operands: append(inside, b.typ(n.Child(len(inside))))}
	case len(inside) > 1:
		b.Errorf(inside[1].pos, "the type of a tuple is written with `*`, as in int * list, and that of a function as (int, list -> int)")
	case inside[0].borrowed:
		b.Errorf(inside[0].pos, "only a whole parameter can be borrowed, so `&` comes first, as in `&list l`")
	}
	return inside[0]
}

func (b *builder) literal(n parsing.Node) literal.Value {
	first := n.First()
	v := literal.Value{Pos: first.Pos, Items: parsing.Map(n, ruleLiteral, b.literal)}
	switch first.Type {
	case tokenDigits, tokenMinus:
		v.Int = b.integer(n.Child(0))
	case tokenDiamond:
		v.Kind = literal.Diamond
	case tokenOpen:
		if v.Kind = literal.Tuple; len(v.Items) == 1 {
			return v.Items[0]
		}
	case tokenOpenBracket:
		return b.list(n, v)
	default:
		v.Kind, v.Name = literal.Constructor, first.Text
		if v.Name == "nil" && v.Items == nil {
			v.Kind, v.Name = literal.List, ""
		}
	}
	return v
}

// list completes a literal in brackets, whose place and items v has.
func (b *builder) list(n parsing.Node, v literal.Value) literal.Value {
	switch {
	case len(v.Items) == 1 && n.Count(ruleRangeEnd) == 1:
		first := v.Items[0]
		if first.Kind != literal.Int {
			b.Errorf(first.Pos, "a range runs from one integer to another, as in [1..100]")
		}
		return literal.Value{Pos: v.Pos, Kind: literal.Range, Int: first.Int, Last: b.integer(n.Child(1).Child(0))}
	case len(v.Items) == 1 && n.Count(ruleRepeatCount) == 1:
		count := n.Child(1).Child(0)
		if v.Kind, v.Int = literal.Repeat, b.integer(count); v.Int < 0 {
			b.Errorf(count.First().Pos, "the length of a list cannot be negative")
		}
	default:
		v.Kind = literal.List
	}
	return v
}

func (b *builder) integer(n parsing.Node) int64 {
	from, to := n.Span()
	return b.constant(n.First().Pos, to-from == 2, n.Token(to-1).Text)
}

func (b *builder) constant(pos diag.Pos, negative bool, digits string) int64 {
	if negative {
		digits = "-" + digits
	}
	value, err := strconv.ParseInt(digits, 10, 64)
	if err != nil {
		b.Errorf(pos, "this number does not fit in 64 bits: integers run from -9223372036854775808 to 9223372036854775807")
		return 0
	}
	return value
}
