package stal

import "github.com/certc/certc/ir/internal/scan"

// paperDeclaration reads one of the paper's `H = l ↦ code[Δ]Γ. I`, `and I = I` and `and τ = T`, if one is next.
func (p *parser) paperDeclaration(program *Program) bool {
	if !p.AsInPaper() {
		return false
	}
	if p.Accept("and"); p.Text == "H" && p.Peek().Text == "=" {
		p.Advance()
		p.Advance()
	}
	switch pos := p.Pos; {
	case p.atPaperBlock():
		name := p.define(p.global)
		p.Advance()
		p.Advance()
		t := p.codeType()
		p.Accept(".")
		p.StartsLine = true
		program.Procedures = append(program.Procedures, p.procedure(pos, name, t))
	case p.Text == "I" && p.Peek().Text == "=":
		p.Text = Main
		p.define(p.global)
		p.Advance()
		p.StartsLine = true
		program.Procedures = append(program.Procedures, p.procedure(pos, Main, &Type{Kind: Code, Regs: []RegType{{SP, &Type{Name: "nil"}}}}))
	case p.Kind == scan.Name && (p.Peek().Text == "=" || p.Peek().Text == "["):
		program.Abbreviations = append(program.Abbreviations, &Abbreviation{pos, p.Name(""), p.params(), p.after("=")})
	default:
		return false
	}
	return true
}

// atPaperBlock reports whether `l: code[` or `l ↦ code[` is next.
func (p *parser) atPaperBlock() bool {
	if !p.AsInPaper() || p.Kind != scan.Name {
		return false
	}
	ahead := *p.Scanner
	ahead.Advance()
	return (ahead.Accept(":") || ahead.Accept("|->")) && ahead.Accept("code") && ahead.Text == "["
}
