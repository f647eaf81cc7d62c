package linear

import (
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/literal"
)

// Stage is the heading of this IR's section in a certificate.
const Stage = "linear"

type parser struct {
	*scan.Scanner
	types         *Types
	abbreviations map[string]*Type
}

// Parse reads the text form. It checks the grammar and the size of types, and no typing rule.
func Parse(section cert.Section) (program *Program, err error) {
	defer diag.Catch(&err)
	p := parser{scan.New(section), &Types{}, map[string]*Type{}}
	read := &Program{Types: p.types}
	for p.Kind != scan.End {
		switch {
		case p.Accept("type"):
			p.abbreviation()
		case p.Text == "datatype" || p.Text == "recursive":
			read.Datatypes = append(read.Datatypes, p.datatype())
		case p.Accept("def"):
			read.Functions = append(read.Functions, p.function())
		case read.Main == nil && p.Accept("main"):
			read.Main = literal.ReadCall(p.Scanner)
		default:
			p.Expected("`type`, `datatype`, `def` or the one `main`")
		}
	}
	return read, nil
}

func (p *parser) abbreviation() {
	pos := p.Pos
	name := p.Name("the abbreviation's name")
	if p.abbreviations[name] != nil {
		p.Fail(pos, "the type %s is defined twice", name)
	}
	p.Expect("=")
	p.abbreviations[name] = p.typ()
}

func (p *parser) datatype() *Datatype {
	d := &Datatype{Recursive: p.Accept("recursive")}
	p.Expect("datatype")
	d.Pos = p.Pos
	d.Name = p.Name("the datatype's name")
	p.Expect("=")
	d.Constructors = scan.List(p.Scanner, "|", func() Constructor {
		c := Constructor{Name: p.Name("a constructor")}
		if p.Text == "(" {
			c.Fields = scan.Arguments(p.Scanner, p.typ)
		}
		return c
	})
	return d
}

func (p *parser) function() *Function {
	f := &Function{Pos: p.Pos}
	f.Name = p.Name("the function's name")
	f.Params = scan.Arguments(p.Scanner, func() Param {
		name := p.binder()
		p.Expect(":")
		borrowed := p.Accept("&")
		return Param{name, p.typ(), borrowed}
	})
	p.Expect(":")
	f.Result = p.typ()
	p.Expect("=")
	f.Body = p.expr()
	return f
}

func (p *parser) typ() *Type {
	p.Enter()
	defer p.Leave()
	pos := p.Pos
	t := p.operands(Sum, "+", func() *Type { return p.operands(Product, "*", p.simpleType) })
	if t.Parts() > limit.TypeParts {
		p.Fail(pos, "this type has more than %d parts when written out", limit.TypeParts)
	}
	return t
}

func (p *parser) operands(kind Kind, operator string, operand func() *Type) *Type {
	return scan.FoldRight(scan.List(p.Scanner, operator, operand), func(left, right *Type) *Type {
		return p.types.Make(kind, left, right)
	})
}

func (p *parser) simpleType() *Type {
	switch {
	case p.Text == "(":
		return p.enclosedType()
	case p.Accept("<>"):
		return p.types.Make(Diamond, nil, nil)
	case p.Accept("int"):
		return p.types.Make(Int, nil, nil)
	case p.Accept("list"):
		return p.types.Make(List, p.enclosedType(), nil)
	case p.Accept("tree"):
		return p.types.Make(Tree, p.enclosedType(), nil)
	}
	name := p.Name("a type")
	if t := p.abbreviations[name]; t != nil {
		return t
	}
	return p.types.Named(name)
}

func (p *parser) enclosedType() *Type {
	p.Expect("(")
	t := p.typ()
	p.Expect(")")
	return t
}

func (p *parser) binder() Name {
	pos := p.Pos
	return Name{pos, p.Name("a variable")}
}

func (p *parser) expr() Expr {
	p.Enter()
	defer p.Leave()
	return p.chain(p.operand(), 1)
}

// chain reads the operators of at least the given precedence that follow an operand.
func (p *parser) chain(first Expr, least int) Expr {
	for level := Op(p.Text).Precedence(); level >= least; level = Op(p.Text).Precedence() {
		c := &Chain{At: At(first.Place()), First: first}
		for Op(p.Text).Precedence() == level {
			step := Step{Pos: p.Pos, Op: Op(p.Text)}
			p.Advance()
			step.Operand = p.chain(p.operand(), level+1)
			c.Steps = append(c.Steps, step)
		}
		first = c
	}
	return first
}

func (p *parser) operand() Expr {
	at := At(p.Pos)
	switch {
	case p.Kind == scan.Digits || p.Text == "-" && p.Peek().Kind == scan.Digits:
		return &Number{at, p.Int()}
	case p.Accept("-"):
		p.Enter()
		defer p.Leave()
		return &Negate{at, p.operand()}
	case p.Accept("("):
		items := scan.List(p.Scanner, ",", p.expr)
		p.Expect(")")
		if len(items) == 1 {
			return items[0]
		}
		return &Tuple{at, items}
	case p.Accept("if"):
		e := &If{At: at, Cond: p.expr()}
		p.Expect("then")
		e.Then = p.expr()
		p.Expect("else")
		e.Else = p.expr()
		return e
	case p.Text == "let":
		return p.let(at)
	case p.Accept("match"):
		return p.match(at)
	}
	name := p.Name("an expression")
	switch {
	case p.Accept("["):
		e := &Construct{At: at, Constructor: name, Type: p.typ()}
		if p.Expect("]"); p.Text == "(" {
			e.Args = scan.Arguments(p.Scanner, p.expr)
		}
		return e
	case p.Text == "(":
		return &Call{at, name, scan.Arguments(p.Scanner, p.expr)}
	}
	return &Var{at, name}
}

func (p *parser) let(at At) Expr {
	e := &Let{At: at}
	for p.Accept("let") {
		b := Binding{Names: scan.List(p.Scanner, ",", p.binder)}
		p.Expect("=")
		b.Value = p.expr()
		p.Expect("in")
		e.Bindings = append(e.Bindings, b)
	}
	e.Body = p.expr()
	if inner, ok := e.Body.(*Let); ok {
		p.Fail(inner.Place(), "a let that is the body of a let takes no parentheses")
	}
	return e
}

func (p *parser) match(at At) Expr {
	e := &Match{At: at, Subject: p.expr()}
	p.Expect("{")
	for p.Expect("|"); ; p.Expect("|") {
		arm := Arm{Pos: p.Pos}
		if arm.Constructor = p.Name("a constructor"); p.Text == "(" {
			arm.Names = scan.Arguments(p.Scanner, p.binder)
		}
		p.Expect("->")
		if arm.Body = p.expr(); arm.Constructor == "_" && arm.Names == nil {
			e.Default = arm.Body
			p.Expect("}")
			return e
		}
		if e.Arms = append(e.Arms, arm); p.Accept("}") {
			return e
		}
	}
}
