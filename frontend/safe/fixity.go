package safe

import (
	"cmp"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

type side uint8

const (
	toLeft side = iota
	toRight
	toNeither
)

type fixity struct {
	level int
	side
}

const compareLevel, addLevel, tightest = 4, 6, 9

// fixities are Haskell's. Those of lastingFixities hold even for a program's own definition.
var (
	lastingFixities = map[string]fixity{
		"||": {2, toRight}, "&&": {3, toRight}, ":": {5, toRight}, "++": {5, toRight}, "+": {6, toLeft}, "-": {6, toLeft},
		"==": {4, toNeither}, "/=": {4, toNeither}, "<": {4, toNeither}, "<=": {4, toNeither}, ">": {4, toNeither}, ">=": {4, toNeither},
		"*": {7, toLeft}, "div": {7, toLeft}, "mod": {7, toLeft},
	}
	fixities = map[string]fixity{
		"$": {0, toRight}, "$!": {0, toRight}, "seq": {0, toRight}, "on": {0, toLeft}, ">>": {1, toLeft}, "&": {1, toLeft},
		"elem": {4, toNeither}, "notElem": {4, toNeither}, `\\`: {5, toNeither}, "quot": {7, toLeft}, "rem": {7, toLeft},
		"/": {7, toLeft}, "^": {8, toRight}, ".": {9, toRight},
	}
)

// survey finds what decides the grouping of operators: the fixities that are declared, and the names that the program defines.
func (b *builder) survey(root parsing.Node) {
	b.fixities, b.defines = map[string]fixity{}, map[string]bool{}
	for n := range root.Children() {
		switch from, _ := n.Span(); {
		case n.Rule() == ruleFixity:
			f := fixity{tightest, map[string]side{"infixr": toRight, "infix": toNeither}[n.First().Text]}
			if level := n.Token(from + 1); level.Type == tokenDigits {
				if f.level = int(level.Text[0] - '0'); len(level.Text) > 1 {
					b.Errorf(level.Pos, "a precedence is from 0 to 9")
				}
			}
			for operator := range n.Children() {
				name := operatorAt(operator)
				if isBuiltIn(name.name) {
					b.Errorf(name.pos, "the operator %s is built in, and keeps its precedence", name.name)
				}
				b.fixities[name.name] = f
			}
		case n.Rule() != ruleBinding:
		case n.Child(0).Count(ruleOperator) > 0:
			b.defines[operatorAt(n.Child(0).Child(1)).name] = true
		case n.First().Type == tokenOpen:
			b.defines[n.Token(from+1).Text] = true
		default:
			b.defines[n.First().Text] = true
		}
	}
}

func operatorAt(n parsing.Node) *apply {
	from, to := n.Span()
	return named(n.Token((from + to) / 2))
}

func (b *builder) fixityOf(operator *apply) fixity {
	if f, ok := b.fixities[operator.name]; ok && !operator.prelude {
		return f
	} else if f, ok := lastingFixities[operator.name]; ok {
		return f
	} else if f, ok := fixities[operator.name]; ok && (operator.prelude || !b.defines[operator.name]) {
		return f
	}
	return fixity{tightest, toLeft}
}

// term is an operand of a chain, with the operator and the minus sign before it, if it has them.
type term struct {
	operator *apply
	fixity
	minus   diag.Pos
	operand parsing.Node
}

func (t term) isHole() bool { return t.operand.First().Type == tokenHole }

func (b *builder) operators(n parsing.Node) expr {
	var terms []term
	var next term
	var annotation *signature
	at, _ := n.Span()
	for child := range n.Children() {
		from, to := child.Span()
		switch child.Rule() {
		case ruleOperator:
			next.operator = operatorAt(child)
			next.fixity = b.fixityOf(next.operator)
		case ruleSignature:
			annotation = new(b.signature(child))
		default:
			if next.operand = child; from > at {
				next.minus = child.Token(at).Pos
			}
			terms, next = append(terms, next), term{}
		}
		at = to
	}
	e := b.section(terms)
	if annotation != nil {
		return &annotated{*e.base(), e, annotation}
	}
	return e
}

// section takes terms of which the first or the last may be left out.
func (b *builder) section(terms []term) expr {
	switch last := len(terms) - 1; {
	case terms[0].isHole() && terms[last].isHole() && last == 1:
		return terms[1].operator
	case terms[0].isHole():
		return construct(terms[1].operator.pos, "this section", "flip", terms[1].operator, b.group(terms[1:]))
	case terms[last].isHole():
		return b.applied(terms[last].operator, b.group(terms[:last]))
	}
	return b.group(terms)
}

// group splits terms at their weakest operators. It ignores the operator of the first.
func (b *builder) group(terms []term) expr {
	weakest := term{fixity: fixity{level: tightest + 1}}
	for _, t := range terms[1:] {
		if t.level < weakest.level {
			weakest = t
		}
	}
	if minus := terms[0].minus; minus.Line != 0 && weakest.level > addLevel {
		terms[0].minus = diag.Pos{}
		at := node{pos: minus}
		if from, to := terms[0].operand.Span(); len(terms) == 1 && to == from+1 && terms[0].operand.First().Type == tokenDigits {
			return b.integer(at, "-", terms[0].operand.First().Text)
		}
		return &chain{node: at, operands: []expr{&literal{node: at}, b.group(terms)}, operators: []*apply{{node: at, name: "-"}}}
	}
	if len(terms) == 1 {
		return b.expr(terms[0].operand)
	}
	c, applications := &chain{right: weakest.side != toLeft}, 0
	for _, t := range terms[1:] {
		if t.level != weakest.level {
			continue
		}
		if c.operators = append(c.operators, t.operator); t.operator.name == "$" && !b.defines["$"] {
			applications++
		}
		switch {
		case len(c.operators) == 2 && weakest.level == compareLevel && weakest.side == toNeither:
			b.Errorf(t.operator.pos, "comparisons do not chain; join them with `&&`, or add parentheses")
		case len(c.operators) == 2 && weakest.side == toNeither,
			t.side != weakest.side || isLogical(t.operator.name) != isLogical(weakest.operator.name):
			b.Errorf(t.operator.pos, "`%s` and `%s` do not group together; add parentheses", weakest.operator.name, t.operator.name)
		}
	}
	defer b.nest(weakest.operator.pos, applications)()
	for i, start := 1, 0; i <= len(terms); i++ {
		if i == len(terms) || terms[i].level == weakest.level {
			c.operands, start = append(c.operands, b.group(terms[start:i])), i
		}
	}
	if c.pos = c.operands[0].base().pos; applications < len(c.operators) {
		return c
	}
	e := c.operands[applications]
	for i := applications - 1; i >= 0; i-- {
		e = b.applied(c.operands[i], e)
	}
	return e
}

var plainSpelling = map[string]string{"≤": "<=", "≥": ">=", "≠": "/=", "×": "*", "−": "-"}

func named(t parsing.Token) *apply {
	text, qualified := unqualified(t)
	return &apply{
		node: node{pos: t.Pos}, name: cmp.Or(plainSpelling[text], text), prelude: qualified,
		isConstructor: t.Type == tokenConstructor || text[0] == ':',
	}
}
