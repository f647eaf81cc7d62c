package horn

import (
	"strings"

	"github.com/certc/certc/ir/lf"
)

// String returns the text form, which Parse reads.
func (p *Program) String() string {
	var b strings.Builder
	b.WriteString(p.Data.String())
	for _, predicate := range p.Predicates {
		if b.Len() > 0 {
			b.WriteByte('\n')
		}
		predicate.write(&b)
	}
	for i, q := range p.Queries {
		if i == 0 {
			b.WriteByte('\n')
		}
		prompt := "?- "
		if q.Directive {
			prompt = ":- "
		}
		b.WriteString(prompt + lf.Quantify(q.Vars) + lf.Bracketed.Proposition(q.Goal) + ".\n")
	}
	return b.String()
}

func (p *Predicate) write(b *strings.Builder) {
	b.WriteString(p.Family.String())
	if p.Library {
		b.WriteString(" library")
	}
	if p.Transparent {
		b.WriteString(" transparent")
	}
	b.WriteString(".\n")
	for _, c := range p.Clauses {
		b.WriteString("  " + lf.Quantify(c.Vars) + lf.Bracketed.Proposition(lf.Proposition{Name: p.Name, At: p.At, Args: c.Head}))
		separator := " :- "
		for _, g := range c.Body {
			b.WriteString(separator + g.String())
			separator = ", "
		}
		b.WriteString(".\n")
	}
}

func (g Goal) String() string {
	switch g.Kind {
	case Cut:
		return "!"
	case Commit:
		return "->"
	case Not:
		return `\+ ` + lf.Bracketed.Proposition(g.Proposition)
	}
	return lf.Bracketed.Proposition(g.Proposition)
}
