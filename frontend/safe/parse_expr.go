package safe

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// The precedences are Haskell's. Those up to consLevel group to the right, but for comparisons.
const (
	orLevel = iota + 2
	andLevel
	compareLevel
	consLevel
	addLevel
	multiplyLevel
	otherLevel = 9
)

var levels = map[string]int{
	"||": orLevel, "&&": andLevel, ":": consLevel, "++": consLevel, "+": addLevel, "-": addLevel,
	"==": compareLevel, "/=": compareLevel, "<": compareLevel, "<=": compareLevel, ">": compareLevel, ">=": compareLevel,
	"*": multiplyLevel, "div": multiplyLevel, "mod": multiplyLevel,
}

var plainSpelling = map[string]string{"≤": "<=", "≥": ">=", "≠": "/=", "×": "*", "−": "-"}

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
	case ruleApplication:
		return b.application(n)
	}
	return b.operators(n)
}

// term is an operand of a chain, with the operator and the minus sign before it, if it has them.
type term struct {
	operator *apply
	level    int
	minus    diag.Pos
	operand  parsing.Node
}

func (b *builder) operators(n parsing.Node) expr {
	var terms []term
	var next term
	at, _ := n.Span()
	for child := range n.Children() {
		from, to := child.Span()
		if child.Rule() == ruleOperator {
			next.operator = named(child.Token((from + to) / 2))
			next.level = cmp.Or(levels[next.operator.name], otherLevel)
		} else {
			if next.operand = child; from > at {
				next.minus = child.Token(at).Pos
			}
			terms, next = append(terms, next), term{}
		}
		at = to
	}
	return b.group(terms)
}

// group splits terms at their weakest operators. It ignores the operator of the first.
func (b *builder) group(terms []term) expr {
	level := otherLevel
	for _, t := range terms[1:] {
		level = min(level, t.level)
	}
	if minus := terms[0].minus; minus.Line != 0 && level > addLevel {
		terms[0].minus = diag.Pos{}
		at := node{pos: minus}
		if from, to := terms[0].operand.Span(); len(terms) == 1 && to == from+1 && terms[0].operand.First().Type == tokenDigits {
			return b.integer(at, "-", terms[0].operand.First().Text)
		}
		return &chain{at, []expr{&literal{node: at}, b.group(terms)}, []*apply{{node: at, name: "-"}}, addLevel}
	}
	if len(terms) == 1 {
		return b.expr(terms[0].operand)
	}
	c, start := &chain{level: level}, 0
	for i := 1; i <= len(terms); i++ {
		if i < len(terms) && terms[i].level != level {
			continue
		}
		if c.operands, start = append(c.operands, b.group(terms[start:i])), i; i < len(terms) {
			c.operators = append(c.operators, terms[i].operator)
		}
	}
	if c.pos = c.operands[0].base().pos; level == compareLevel && len(c.operators) > 1 {
		b.Errorf(c.operators[1].pos, "comparisons do not chain; join them with `&&`, or add parentheses")
	}
	return c
}

func (b *builder) integer(at node, sign, digits string) expr {
	base := 10
	if strings.ContainsAny(digits, "xXoO") {
		base = 0
	}
	value, err := strconv.ParseInt(sign+digits, base, 64)
	if err != nil {
		b.Errorf(at.pos, "this number does not fit in 64 bits: integers run from -9223372036854775808 to 9223372036854775807")
	}
	return &literal{at, core.Literal{Value: value}}
}

func named(t parsing.Token) *apply {
	return &apply{
		node: node{pos: t.Pos}, name: cmp.Or(plainSpelling[t.Text], t.Text),
		isConstructor: t.Type == tokenConstructor || t.Text[0] == ':',
	}
}

func (b *builder) application(n parsing.Node) expr {
	atoms := parsing.Map(n, ruleAtom, b.atom)
	e := atoms[0]
	if len(atoms) > 1 {
		a, ok := e.(*apply)
		switch {
		case !ok || a.regions != nil:
			b.Errorf(atoms[1].base().pos, "this is an argument, but what stands before it is not the name of a function or constructor")
		case (a.name == "&&" || a.name == "||") && a.args == nil && len(atoms) == 3:
			e = &chain{a.node, atoms[1:], []*apply{a}, levels[a.name]}
		default:
			a.args = append(a.args, atoms[1:]...)
		}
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
		if e.level <= consLevel {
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
	case first.Type == tokenUnderscore:
		return &wildcard{at}
	case first.Text == "True":
		return &literal{at, core.Literal{IsBool: true, Value: 1}}
	case first.Text == "False":
		return &literal{at, core.Literal{IsBool: true}}
	case first.Type == tokenOpenBracket:
		return &list{node: at, items: items}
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
