package lambda

import (
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

// keywords are written after a backslash where they name a variable or a constructor.
var keywords = map[string]bool{
	"_": true, "and": true, "apply": true, "case": true, "else": true, "end": true, "false": true, "fun": true, "if": true,
	"in": true, "let": true, "make": true, "of": true, "raise": true, "rec": true, "then": true, "true": true, "try": true,
	"val": true, "with": true, string(NewRef): true, string(PrintInt): true, string(PrintString): true,
}

// infix operations stand between their operands, in parentheses.
var infix = map[Op]bool{
	Add: true, Subtract: true, Multiply: true, Divide: true, Modulo: true, Set: true,
	Equal: true, NotEqual: true, Less: true, LessEqual: true, Greater: true, GreaterEqual: true,
}

type parser struct {
	*scan.Scanner
	abbreviations map[int64]*Type
	parts         map[*Type]int
	typeDepth     int
}

// Parse reads the text form. Each expression in it is closed off by a bracket or by `end`, so the text
// nests exactly as deeply as the program does.
func Parse(section cert.Section) (program *Program, err error) {
	defer diag.Catch(&err)
	p := &parser{Scanner: scan.New(section), abbreviations: map[int64]*Type{}, parts: map[*Type]int{}}
	program = &Program{}
	for !p.Accept("main") {
		switch {
		case p.Accept("type"):
			p.abbreviation()
		case p.Accept("data"):
			program.Datatypes = append(program.Datatypes, p.datatype())
		default:
			p.Expected("`type`, `data` or `main`")
		}
	}
	p.Expect("=")
	if program.Main = p.expr(); p.Kind != scan.End {
		p.Expected("the end of the stage")
	}
	return program, nil
}

func (p *parser) name(phrase string) string {
	if !p.Accept(`\`) && keywords[p.Text] {
		p.Expected(phrase)
	}
	return p.Name(phrase)
}

func (p *parser) binder() string {
	if p.Accept("_") {
		return ""
	}
	return p.name("a variable or `_`")
}

// after reads an expression that follows a token.
func (p *parser) after(text string) Expr {
	p.Expect(text)
	return p.expr()
}

func (p *parser) end(e Expr) Expr {
	p.Expect("end")
	return e
}

func (p *parser) operand() Expr {
	e := p.after("(")
	p.Expect(")")
	return e
}

func (p *parser) expr() Expr {
	p.Enter()
	defer p.Leave()
	at := At{p.Pos}
	switch {
	case p.Kind == scan.Digits || p.Text == "-":
		return &Constant{At: at, Type: Int, Value: p.Int()}
	case p.Kind == scan.Quoted:
		return &Constant{At: at, Type: String, Text: p.Unquote("a string")}
	case p.Accept("false"):
		return &Constant{At: at, Type: Bool}
	case p.Accept("true"):
		return &Constant{At: at, Type: Bool, Value: 1}
	case p.Accept("("):
		return p.parenthesised(at)
	case p.Accept("#"):
		return &Field{at, p.Bounded("the number of a field", 0, 1<<30), p.operand()}
	case p.Accept("fun"):
		t := p.annotation()
		return p.end(&Fun{at, p.binder(), t, p.after("->")})
	case p.Accept("apply"):
		return &Apply{at, p.operand(), scan.Arguments(p.Scanner, p.expr)}
	case p.Accept("let"):
		return p.end(&Let{at, p.groups(), p.after("in")})
	case p.Accept("if"):
		return p.end(&If{at, p.annotation(), p.expr(), p.after("then"), p.after("else")})
	case p.Accept("make"):
		return &Construct{at, p.annotation(), p.name("a constructor"), fields(p, p.expr)}
	case p.Accept("case"):
		return p.end(p.arms(&Case{At: at, Type: p.annotation(), Subject: p.expr()}))
	case p.Accept("raise"):
		return &Raise{at, p.annotation(), p.operand()}
	case p.Accept("try"):
		t, body := p.annotation(), p.expr()
		p.Expect("with")
		return p.end(&Try{at, t, body, p.binder(), p.after("->")})
	}
	if op := Op(p.Text); op == NewRef || op == Get || op == PrintInt || op == PrintString {
		p.Advance()
		return &Primitive{at, op, []Expr{p.operand()}}
	}
	v := &Var{at, p.name("an expression"), bracketed(p, p.typ)}
	if p.Text == "(" {
		return &Apply{at, v, scan.Arguments(p.Scanner, p.expr)}
	}
	return v
}

func (p *parser) parenthesised(at At) Expr {
	if p.Accept(")") {
		return &Constant{At: at, Type: Unit}
	}
	first := p.expr()
	var e Expr
	switch op := Op(p.Text); {
	case p.Accept(","):
		e = &Tuple{at, append([]Expr{first}, scan.List(p.Scanner, ",", p.expr)...)}
	case p.Accept(":"):
		e = &Primitive{at, Set, []Expr{first, p.after("=")}}
	case infix[op]:
		e = &Primitive{at, op, []Expr{first, p.after(p.Text)}}
	default:
		p.Expected("`,` or an operator")
	}
	p.Expect(")")
	return e
}

func (p *parser) groups() (groups []Group) {
	for p.Text != "in" {
		recursive := p.Accept("rec")
		if !recursive && !p.Accept("val") {
			p.Expected("`val`, `rec` or `in`")
		}
		groups = append(groups, Group{recursive, bracketed(p, p.typeParam), scan.List(p.Scanner, "and", p.binding)})
	}
	return groups
}

func (p *parser) binding() Binding {
	pos := p.Pos
	name := p.binder()
	p.Expect(":")
	return Binding{pos, name, p.typ(), p.after("=")}
}

func (p *parser) arms(c *Case) *Case {
	for p.Expect("of"); c.Default == nil && p.Accept("|"); {
		arm := Arm{Pos: p.Pos}
		switch {
		case p.Accept("_"):
			c.Default = p.after("->")
			continue
		case p.Kind == scan.Digits || p.Text == "-":
			arm.Value = p.Int()
		default:
			arm.Constructor, arm.Fields = p.name("a constructor, a number or `_`"), fields(p, p.binder)
		}
		arm.Body = p.after("->")
		c.Arms = append(c.Arms, arm)
	}
	return c
}

// fields reads items in parentheses, if there are any.
func fields[T any](p *parser, item func() T) []T {
	if p.Text != "(" {
		return nil
	}
	return scan.Arguments(p.Scanner, item)
}

// bracketed reads items in square brackets, if there are any.
func bracketed[T any](p *parser, item func() T) []T {
	if !p.Accept("[") {
		return nil
	}
	items := scan.List(p.Scanner, ",", item)
	p.Expect("]")
	return items
}
