package hbal

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/limit"
)

// formers are the names that make a type of the one in the parentheses after them.
var formers = map[string]Kind{"L": InlineList, "T": InlineTree, "list": BoxedList, "tree": Tree, "kids": Kids, "hole": Hole}

var modes = map[string]Kind{"&": Borrowed, "~": Loan, "!": Lent}

func (p *parser) typ() *Type {
	p.Enter()
	defer p.Leave()
	return p.operands(Sum, "+", func() *Type { return p.operands(Product, "*", p.flaggedType) })
}

func (p *parser) operands(kind Kind, operator string, operand func() *Type) *Type {
	first := operand()
	if p.Text != operator {
		return first
	}
	pos := p.Pos
	p.Advance()
	items := slices.Insert(scan.List(p.Scanner, operator, operand), 0, first)
	return scan.FoldRight(items, func(left, right *Type) *Type { return p.make(pos, kind, left, right) })
}

// make gives a place to the type, and to those that its constructors bring with them.
func (p *parser) make(pos diag.Pos, kind Kind, left, right *Type) *Type {
	known := len(p.types.all)
	t := p.types.Make(kind, left, right)
	for _, fresh := range p.types.all[known:] {
		fresh.Pos = pos
	}
	return t
}

func (p *parser) flaggedType() *Type {
	pos := p.Pos
	if p.Kind == scan.Symbol && modes[p.Text] != 0 {
		kind := modes[p.Text]
		p.Advance()
		return p.make(pos, kind, p.simpleType(), nil)
	}
	t := p.simpleType()
	if p.Accept("^0") {
		return p.make(pos, Erased, t, nil)
	}
	p.Accept("^1")
	return t
}

func (p *parser) simpleType() *Type {
	pos := p.Pos
	switch {
	case p.Text == "(":
		return p.enclosedType("(", ")")
	case p.Text == "[":
		return p.pointerType()
	case p.Accept("<>"):
		return p.make(pos, Diamond, nil, nil)
	case p.Accept("int"):
		return p.make(pos, Int, nil, nil)
	case p.Accept("?"):
		if p.Kind == scan.Digits {
			return p.unsetWords()
		}
		return p.types.Unset(1)
	}
	name := p.Name("a type")
	if p.Text == "(" && !p.StartsLine {
		if name == "hole" && p.Peek().Text == ")" {
			p.Advance()
			p.Advance()
			return p.make(pos, Hole, nil, nil)
		} else if kind, ok := formers[name]; ok {
			return p.make(pos, kind, p.enclosedType("(", ")"), nil)
		}
	}
	return p.named(pos, name)
}

func (p *parser) unsetWords() *Type {
	return p.types.Unset(p.Bounded("a number of words", 1, MaxWords))
}

func (p *parser) pointerType() *Type {
	pos, start := p.Pos, *p.Scanner
	if p.Advance(); p.Accept("code") && p.Accept("]") {
		return p.make(pos, ReturnAddress, nil, nil)
	}
	*p.Scanner = start
	return p.make(pos, Pointer, p.enclosedType("[", "]"), nil)
}

func (p *parser) enclosedType(open, end string) *Type {
	p.Expect(open)
	t := p.typ()
	p.Expect(end)
	return t
}

// named returns the type with a name. One not yet declared can only be a datatype, which is how
// abbreviations are kept from forming a cycle.
func (p *parser) named(pos diag.Pos, name string) *Type {
	if p.typeNames[name] == nil {
		p.typeNames[name] = p.types.Datatype(InlineData, name)
		p.typeNames[name].Pos = pos
	}
	return p.typeNames[name]
}

func (p *parser) declaredName() (diag.Pos, string) {
	pos := p.Pos
	name := p.Name("a name for the type")
	if name == "int" {
		p.Fail(pos, "the type int is built in")
	}
	if t := p.typeNames[name]; t != nil && (t.Kind == Abbreviation || t.Variants != nil) {
		p.FailTwice(pos, t.Pos, "the type "+name)
	}
	p.Expect("=")
	return pos, name
}

func (p *parser) abbreviation() *Type {
	pos, name := p.declaredName()
	body := p.typ()
	if early := p.typeNames[name]; early != nil {
		p.Fail(early.Pos, "the abbreviation %s is used before its definition is complete; only a datatype may be", name)
	}
	t := p.types.Abbreviate(name, body)
	t.Pos, p.typeNames[name] = pos, t
	return t
}

func (p *parser) datatype(kind Kind) *Type {
	pos, name := p.declaredName()
	t := p.named(pos, name)
	seen := map[string]diag.Pos{}
	t.Kind, t.Pos = kind, pos
	t.Variants = scan.List(p.Scanner, "|", func() Variant {
		pos := p.Pos
		v := Variant{Name: p.Name("a constructor")}
		if first, ok := seen[v.Name]; ok {
			p.FailTwice(pos, first, "the constructor "+v.Name)
		}
		if seen[v.Name] = pos; len(seen) > limit.Constructors {
			p.Fail(pos, "a datatype has at most %d constructors", limit.Constructors)
		}
		if v.Name == "nil" || v.Name == "_" {
			p.Fail(pos, "%s has a meaning of its own in a value, so it cannot name a constructor", v.Name)
		}
		if p.Text == "(" {
			v.Fields = scan.Arguments(p.Scanner, p.typ)
		}
		return v
	})
	return t
}

func (p *parser) requireDeclaredTypes() {
	for _, t := range p.types.all {
		if t.Kind != InlineData || t.Variants != nil {
			continue
		}
		if _, ok := formers[t.Name]; ok {
			p.Fail(t.Pos, "%s needs the type of its elements, as in %s(int)", t.Name, t.Name)
		}
		if t.Name == "code" {
			p.Fail(t.Pos, "code is a type only as [code], the return address")
		}
		p.Fail(t.Pos, "there is no type %s%s", t.Name, diag.Suggest(t.Name, maps.Keys(p.typeNames)))
	}
}
