package stal

import (
	"strings"

	"github.com/certc/certc/ir/internal/scan"
)

func (p *parser) params() []Param {
	if p.AsInPaper() && p.Text == "[" && p.Peek().Text == "." { // the paper's empty context
		p.Advance()
		p.Advance()
		p.Expect("]")
		return nil
	}
	return brackets(p, func() Param {
		param := Param{Name: p.Name("a type variable")}
		if param.IsStack = p.Accept(":"); param.IsStack {
			p.Expect("stack")
		}
		param.IsStack = param.IsStack || p.AsInPaper() && strings.IndexAny(param.Name, "ρσ") == 0
		return param
	})
}

func (p *parser) after(symbol string) *Type {
	p.Expect(symbol)
	return p.typ()
}

// typ reads a chain of :: and @, which is not nesting.
func (p *parser) typ() *Type {
	t := &Type{Kind: Stacked, Args: []*Type{p.item()}}
	for p.Text == "@" || p.Text == ":" && p.Peek().Text == ":" {
		if t.Spliced = append(t.Spliced, p.Text == "@"); p.Text == ":" {
			p.Advance()
		}
		p.Advance()
		t.Args = append(t.Args, p.item())
	}
	if len(t.Args) == 1 {
		return t.Args[0]
	}
	return t
}

func (p *parser) item() *Type {
	p.Enter()
	defer p.Leave()
	switch {
	case p.Accept("("):
		t := p.typ()
		p.Expect(")")
		return t
	case p.Text == "<" || p.Text == "<>":
		return &Type{Kind: Tuple, Args: angled(p, p.typ)}
	case p.Accept("exists"):
		t := &Type{Kind: Exists, Params: []Param{{Name: p.Name("a type variable")}}}
		p.Expect(".")
		t.Args = []*Type{p.item()}
		return t
	case p.Accept("forall") || p.Text == "{":
		return p.codeType()
	case p.AsInPaper() && p.Text == "ptr" && p.Peek().Text == "(":
		return &Type{Name: p.Name(""), Args: arguments(p, p.typ)}
	}
	return &Type{Name: p.Name("a type"), Args: brackets(p, p.typ)}
}

func (p *parser) codeType() *Type {
	t := &Type{Kind: Code, Params: p.params()}
	p.AcceptInPaper(".")
	p.Expect("{")
	t.Regs = enclosed(p, "}", func() RegType { return RegType{p.regOrSP(), p.after(":")} })
	return t
}

func (p *parser) operand() *Operand {
	p.Enter()
	defer p.Leave()
	o := &Operand{}
	switch _, isRegister := p.register(p.Text); {
	case p.Accept("pack"):
		p.Expect("[")
		hidden := p.typ()
		p.Expect(",")
		o.Kind, o.Of = Packed, p.operand()
		p.Expect("]")
		o.Types = []*Type{hidden, p.after("as")}
		return o
	case isRegister:
		o.Reg = p.reg()
	case p.Kind == scan.Quoted:
		o.Kind, o.Name = Text, p.Unquote("")
	case p.Kind == scan.Digits || p.Text == "-":
		pos := p.Pos
		if o.Kind, o.Int = Integer, p.Int(); o.Int < MinInt || o.Int > MaxInt {
			p.Fail(pos, "this number does not fit in 63 bits")
		}
	case p.Accept("ns"):
		o.Kind = Nonsense
	case p.Kind == scan.Name:
		o.Kind, o.Name = Label, p.label()
	default:
		p.Expected("a register, a number, a label, a string in single quotes, ns or pack")
	}
	var types []*Type
	for p.Text == "[" && !p.StartsLine {
		types = append(types, brackets(p, p.typ)...)
	}
	if types != nil {
		return &Operand{Kind: Instantiated, Of: o, Types: types}
	}
	return o
}
