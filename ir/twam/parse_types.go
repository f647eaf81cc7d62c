package twam

import (
	"strings"

	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/lf"
)

// code reads the type of a procedure or of a closure, which differ in how they write their proofs.
func (p *parser) code(proofs func() []lf.Assumption, ofProcedure bool) *Code {
	t := &Code{Vars: p.Binders()}
	for _, v := range t.Vars {
		p.variables[v.Name] = v.Type
	}
	t.Proofs = proofs()
	t.Regs = scan.Arguments(p.Scanner, func() RegType {
		r := p.reg()
		p.Expect(":")
		fresh := ofProcedure && p.Text == "fresh" && p.Peek().Text == "S" && p.Accept("fresh")
		return RegType{r, p.typ(), fresh}
	})
	for _, v := range t.Vars {
		delete(p.variables, v.Name)
	}
	return t
}

// assumptions reads any number of [D: A].
func (p *parser) assumptions() (proofs []lf.Assumption) {
	for p.Accept("[") {
		a := lf.Assumption{Name: p.Variable()}
		p.Expect(":")
		a.Proposition = p.Proposition()
		p.Expect("]")
		proofs = append(proofs, a)
	}
	return proofs
}

// premises reads up to the ~ of a closure's type.
func (p *parser) premises() (proofs []lf.Assumption) {
	for !p.Accept("~") {
		if !p.AtConstant() {
			p.Expected("a type: S(M), a tuple [...], Level, or a closure such as p X -> ~()")
		}
		proofs = append(proofs, lf.Assumption{Proposition: p.Proposition()})
		p.Expect("->")
	}
	return proofs
}

func (p *parser) typ() Type {
	p.Enter()
	defer p.Leave()
	switch {
	case p.Accept("S"):
		p.Expect("(")
		t := Singleton{Term: p.Term()}
		if t.Term.Kind == lf.Variable && p.Text != ":" {
			t.Of = p.variables[t.Term.Name]
		} else {
			t.Of = p.Annotation()
		}
		p.Expect(")")
		return t
	case p.Accept("Level"):
		return Level{}
	case p.AsInPaper() && (p.Text == "Pi" || p.Text == "~" && p.Peek().Text == "{"):
		return p.paperCode(true)
	case p.AsInPaper() && (p.Text == "*" || p.Text == "x") && p.Peek().Text == "[":
		p.Advance()
		return p.typ()
	case p.AsInPaper() && p.isType(p.Text) && strings.Contains(",)]}", p.Peek().Text):
		p.Fail(p.Pos, "a register's type says which term it holds: bind a variable X of type %s in the heading, and write S(X)", p.Text)
	case p.Accept("["):
		return Tuple(enclosed(p, "]", p.typ))
	}
	return p.code(p.premises, false)
}

// enclosed reads items, perhaps none, up to a closing bracket.
func enclosed[T any](p *parser, closer string, item func() T) (items []T) {
	if !p.Accept(closer) {
		items = scan.List(p.Scanner, ",", item)
		p.Expect(closer)
	}
	return items
}
