package lambda

import "github.com/certc/certc/ir/internal/scan"

// mostParts bounds a written type with its abbreviations expanded, so that any pass may walk it as a tree.
const mostParts = 2000

func (p *parser) abbreviation() {
	pos := p.Pos
	p.Expect("@")
	n := p.Int()
	if p.abbreviations[n] != nil {
		p.Fail(pos, "the type @%d is defined twice", n)
	}
	p.Expect("=")
	p.abbreviations[n] = p.typ()
}

func (p *parser) datatype() *Datatype {
	d := &Datatype{Pos: p.Pos}
	d.Name, d.Params = p.Name("the name of a datatype"), bracketed(p, p.typeParam)
	if p.Accept("=") {
		d.Constructors = scan.List(p.Scanner, "|", func() Constructor { return Constructor{p.name("a constructor"), fields(p, p.typ)} })
	}
	return d
}

func (p *parser) typeParam() string {
	p.Expect("?")
	return p.Name("a type parameter")
}

func (p *parser) annotation() *Type {
	p.Expect("[")
	t := p.typ()
	p.Expect("]")
	return t
}

func (p *parser) typ() *Type {
	if p.typeDepth++; p.typeDepth > 2*mostParts {
		p.Fail(p.Pos, "this type is nested more than %d deep", 2*mostParts)
	}
	defer func() { p.typeDepth-- }()
	factors := scan.List(p.Scanner, "*", p.factor)
	t := factors[0]
	if len(factors) > 1 {
		t = p.applied(Product, factors)
	}
	if p.Accept("->") {
		return p.applied(Arrow, []*Type{t, p.typ()})
	}
	return t
}

func (p *parser) factor() *Type {
	pos := p.Pos
	switch {
	case p.Text == "?":
		return &Type{Name: p.typeParam(), IsVariable: true}
	case p.Accept("@"):
		n := p.Int()
		if p.abbreviations[n] == nil {
			p.Fail(pos, "the type @%d is not defined above", n)
		}
		return p.abbreviations[n]
	case p.Accept("("):
		t := p.typ()
		p.Expect(")")
		return t
	}
	return p.applied(p.Name("a type"), bracketed(p, p.typ))
}

func (p *parser) applied(name string, args []*Type) *Type {
	t, parts := &Type{Name: name, Args: args}, 1
	for _, arg := range args {
		if parts += max(1, p.parts[arg]); parts > mostParts {
			p.Fail(p.Pos, "the type that ends here has more than %d parts", mostParts)
		}
	}
	if parts > 1 {
		p.parts[t] = parts
	}
	return t
}
