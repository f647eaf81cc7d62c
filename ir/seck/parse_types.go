package seck

import "github.com/certc/certc/ir/internal/scan"

func (p *parser) wholeType() *Type {
	p.parts = 0
	return p.typ()
}

func (p *parser) countPart() {
	if p.parts++; p.parts > MaxTypeParts {
		p.Fail(p.Pos, "this type has more than %d parts", MaxTypeParts)
	}
}

func (p *parser) typ() *Type {
	t, arrow := p.item(), &Type{Kind: Arrow}
	if p.Accept("-") {
		arrow.Effect = p.effect()
	} else if p.Text != "->" {
		return t
	}
	p.Expect("->")
	arrow.Args = []*Type{t, p.typ()}
	return arrow
}

func (p *parser) item() *Type {
	p.countPart()
	switch pos := p.Pos; {
	case p.Accept("("):
		items := scan.List(p.Scanner, ",", p.typ)
		if p.Expect(")"); len(items) == 1 {
			return items[0]
		} else if len(items) > MaxItems {
			p.Fail(pos, "a tuple has at most %d items", MaxItems)
		}
		return &Type{Kind: Product, Args: items}
	case p.Accept("ref"):
		p.Expect("(")
		t := &Type{Kind: Reference, Name: p.region()}
		p.Expect(",")
		t.Args = []*Type{p.typ()}
		p.Expect(")")
		return t
	case p.Text == "int" || p.Text == "bool" || p.Text == "unit" || p.Text == "string":
		return &Type{Name: p.Name("")}
	}
	return &Type{Kind: Variable, Name: p.Name("a type")}
}

func (p *parser) effect() Effect {
	if p.Expect("{"); p.Accept("}") {
		return nil
	}
	actions := scan.List(p.Scanner, ",", p.action)
	p.Expect("}")
	return NewEffect(actions...)
}

func (p *parser) action() Action {
	p.countPart()
	a := Action{Kind: EffectKind(p.Text)}
	if a.Kind != Init && a.Kind != Read && a.Kind != Write && a.Kind != Print {
		p.Expected("init(r), read(r), write(r) or print")
	}
	if p.Advance(); a.Kind != Print {
		p.Expect("(")
		a.Region = p.region()
		p.Expect(")")
	}
	return a
}
