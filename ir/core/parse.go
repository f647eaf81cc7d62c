package core

import (
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

// Parse reads the text form.
func Parse(section cert.Section) (program *Program, err error) {
	defer diag.Catch(&err)
	r, program := &Reader{Scanner: scan.New(section)}, &Program{}
	for r.Kind != scan.End {
		switch {
		case r.Accept("data"):
			program.Datatypes = append(program.Datatypes, r.Datatype())
		case r.Accept("fun"):
			program.Functions = append(program.Functions, &Function{r.Signature(), r.block()})
		default:
			r.Expected("`data` or `fun`")
		}
	}
	return program, nil
}

func (r *Reader) block() *Block {
	r.Enter()
	defer r.Leave()
	b, braced := &Block{}, r.Accept("{")
	for braced && r.Accept("let") {
		let := Let{Pos: r.Pos}
		let.Name = r.lower("a variable")
		r.Expect(":")
		let.Type = r.Type()
		r.Expect("=")
		let.Value = r.block()
		b.Lets = append(b.Lets, let)
	}
	if b.Result = r.expr(); braced {
		r.Expect("}")
	}
	return b
}

func (r *Reader) atom() Atom {
	a := Atom{At: At{r.Pos}}
	if r.atLiteral() {
		a.Literal = r.Literal()
	} else {
		a.Name = r.lower("a variable or a literal")
	}
	return a
}

func (r *Reader) region() string {
	r.Expect("@")
	return r.lower("a region")
}

func (r *Reader) expr() Expr {
	at, next := At{r.Pos}, r.Peek()
	switch {
	case r.Accept("case"):
		return r.arms(&Case{At: at, Destroys: r.Accept("!"), Subject: r.atom()})
	case r.Text == "error" && next.Kind == scan.Quoted && !next.StartsLine:
		r.Advance()
		return &Fail{at, r.Unquote(""), r.Reason()}
	case r.atLiteral():
	case r.atCapital() || r.Text == "(" || r.Text == "[":
		return &Construct{at, r.Constructor(), scan.Arguments(r.Scanner, r.atom), r.region()}
	case next.Text == "(" && !next.StartsLine:
		return &Call{at, r.FunctionName(), scan.Arguments(r.Scanner, r.atom), r.regions()}
	}
	a := r.atom()
	if r.Text == "@" {
		return &Copy{at, a, r.region()}
	}
	if op, ok := r.Operator(); ok {
		return &Operation{at, op, a, r.atom()}
	}
	return &a
}

func (r *Reader) arms(c *Case) *Case {
	for r.Expect("{"); r.Text != "}" && r.Text != "_"; {
		arm := Arm{Pos: r.Pos}
		if r.atLiteral() {
			arm.Literal = r.Literal()
		} else {
			for arm.Constructor = r.Constructor(); r.Kind == scan.Name; {
				arm.Fields = append(arm.Fields, r.lower("a variable"))
			}
		}
		r.Expect("->")
		arm.Body = r.block()
		c.Arms = append(c.Arms, arm)
	}
	if r.Accept("_") {
		r.Expect("->")
		c.Default = r.block()
	}
	r.Expect("}")
	return c
}
