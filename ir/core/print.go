package core

import (
	"strings"

	"github.com/certc/certc/ir/internal/scan"
)

// String returns the text form, which Parse reads.
func (p *Program) String() string {
	var b printer
	for _, d := range p.Datatypes {
		b.WriteString(d.String() + "\n")
	}
	for _, f := range p.Functions {
		b.WriteString("\n" + f.Signature.String() + "\n")
		b.braces(f.Body)
		b.WriteByte('\n')
	}
	return b.String()
}

type printer struct {
	strings.Builder
	depth int
}

// line stops indenting at some depth, so that the text grows in step with the program.
func (b *printer) line(text string) {
	b.WriteString("\n" + strings.Repeat("  ", min(b.depth, 20)) + text)
}

func (b *printer) block(block *Block) {
	if len(block.Lets) == 0 {
		b.expr(block.Result)
	} else {
		b.braces(block)
	}
}

func (b *printer) braces(block *Block) {
	b.WriteByte('{')
	b.depth++
	for _, let := range block.Lets {
		b.line("let " + let.Name + ": " + let.Type.String() + " = ")
		b.block(let.Value)
	}
	b.line("")
	b.expr(block.Result)
	b.depth--
	b.line("}")
}

func (b *printer) expr(e Expr) {
	c, isCase := e.(*Case)
	if b.WriteString(Describe(e)); !isCase {
		return
	}
	b.WriteString(" {")
	b.depth++
	for _, arm := range c.Arms {
		b.line(arm.Pattern() + " -> ")
		b.block(arm.Body)
	}
	if c.Default != nil {
		b.line("_ -> ")
		b.block(c.Default)
	}
	b.depth--
	b.line("}")
}

// Pattern returns what stands before the arm's arrow.
func (a *Arm) Pattern() string {
	if a.Constructor == "" {
		return a.Literal.String()
	}
	return strings.Join(append([]string{ConstructorName(a.Constructor)}, a.Fields...), " ")
}

func (a Atom) String() string {
	if a.Name == "" {
		return a.Literal.String()
	}
	return a.Name
}

// Describe returns an expression's text, without the arms if it is a case.
func Describe(e Expr) string {
	switch e := e.(type) {
	case *Copy:
		return e.From.String() + " @ " + e.Region
	case *Operation:
		return e.A.String() + " " + string(e.Op) + " " + e.B.String()
	case *Construct:
		return ConstructorName(e.Constructor) + "(" + join(e.Args, ", ", Atom.String) + ") @ " + e.Region
	case *Call:
		return FunctionName(e.Function) + "(" + join(e.Args, ", ", Atom.String) + ")" + regions(e.Regions)
	case *Case:
		if e.Destroys {
			return "case! " + e.Subject.String()
		}
		return "case " + e.Subject.String()
	case *Fail:
		return "error " + e.Text()
	}
	return e.(*Atom).String()
}

// Text returns the function and the reason, in quotes.
func (e *Fail) Text() string {
	if e.Reason == "" {
		return scan.Quote(e.Function)
	}
	return scan.Quote(e.Function) + " " + scan.Quote(e.Reason)
}
