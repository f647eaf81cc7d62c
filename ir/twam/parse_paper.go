package twam

import (
	"slices"

	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/lf"
)

var paper = &scan.Paper{Comment: '#', Hyphens: true, Letters: map[rune]string{'Π': "Pi", 'λ': `\`, '𝔖': "S"}}

// atPaperBlock reports whether `l ↦` or `l/n ↦` is next.
func (p *parser) atPaperBlock() bool {
	if !p.AsInPaper() || !p.AtConstant() {
		return false
	}
	ahead := *p.Scanner
	if ahead.Advance(); ahead.Accept("/") {
		ahead.Advance()
	}
	return ahead.Text == "|->"
}

// paperHeading reads `l ↦ code[ΠΔ. Γ](λΔ.`, where the second Δ adds nothing and may be left out.
func (p *parser) paperHeading(procedure *Procedure) {
	procedure.Name = p.define(p.global)
	p.Advance()
	p.Expect("code")
	p.Expect("[")
	procedure.Type = p.paperCode(false)
	p.Expect("]")
	p.Expect("(")
	if pos := p.Pos; p.Accept(`\`) {
		again := p.paperBinders(&Code{})
		if !slices.Equal(again.Vars, procedure.Type.Vars) || !slices.EqualFunc(again.Proofs, procedure.Type.Proofs, func(a, b lf.Assumption) bool { return a.Name == b.Name }) {
			p.Fail(pos, "these variables must be those of the block's type")
		}
	}
	p.StartsLine = true
}

// paperCode reads `ΠΔ. Γ` for a procedure, or `ΠΔ. ¬Γ` for a closure.
func (p *parser) paperCode(ofClosure bool) *Code {
	t := &Code{}
	for p.Accept("Pi") || p.AtVariable() {
		p.paperBinders(t)
	}
	for _, v := range t.Vars {
		p.variables[v.Name] = v.Type
	}
	if ofClosure {
		p.Expect("~")
		for i := range t.Proofs {
			t.Proofs[i].Name = "" // no type can mention a proof
		}
	}
	p.Expect("{")
	t.Regs = enclosed(p, "}", func() RegType {
		r := p.reg()
		p.Expect(":")
		return RegType{r, p.typ(), false}
	})
	for _, v := range t.Vars {
		delete(p.variables, v.Name)
	}
	return t
}

// paperBinders reads `X, Y: nat, D: p X.` into t.
func (p *parser) paperBinders(t *Code) *Code {
	for more := true; more; more = p.Accept(",") {
		names := scan.List(p.Scanner, ",", p.Variable)
		if p.Expect(":"); p.isType(p.Text) {
			of := p.Type()
			for _, name := range names {
				t.Vars = append(t.Vars, lf.Binder{Name: name, Type: of})
			}
			continue
		}
		if len(names) > 1 {
			p.Expected("a type of data, which a line such as `nat : type.` declares")
		}
		t.Proofs = append(t.Proofs, lf.Assumption{Name: names[0], Proposition: p.Proposition()})
	}
	p.Expect(".")
	return t
}

func (p *parser) isType(name string) bool {
	return p.types[name] || slices.Contains([]string{"term", "int", "order", "list"}, name)
}

// atRegisterFirst reports whether a structure's register comes before its functor, as it often does in the paper.
func (p *parser) atRegisterFirst() bool { return p.AsInPaper() && p.Peek().Text == "," }

func (p *parser) parenthesised(operand func() Operand) Operand {
	p.Enter()
	defer p.Leave()
	p.Expect("(")
	o := operand()
	p.Expect(")")
	return o
}
