package lambda

import (
	"strconv"
	"strings"

	"github.com/certc/certc/ir/internal/scan"
)

// deepestIndent keeps the text of a deep program linear in its size.
const deepestIndent = 20

type printer struct {
	speller
	out   strings.Builder
	depth int
}

// String returns the text form.
func (program *Program) String() string {
	p := &printer{speller: speller{known: map[*Type]spelling{}, numbers: map[string]int{}}}
	for _, d := range program.Datatypes {
		p.write("data ", d.Name, typeParams(d.Params))
		separator := " = "
		for _, c := range d.Constructors {
			p.write(separator, escaped(c.Name), enclosed("(", c.Fields, ")", p.typ))
			separator = " | "
		}
		p.write("\n")
	}
	p.write("\nmain =")
	p.indented(program.Main)
	if p.write("\n"); len(p.numbers) > 0 {
		p.definitions.WriteString("\n")
	}
	return p.definitions.String() + p.out.String()
}

func escaped(name string) string {
	switch {
	case name == "":
		return "_"
	case keywords[name]:
		return `\` + name
	}
	return name
}

func typeParams(names []string) string {
	return enclosed("[", names, "]", func(name string) string { return "?" + name })
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.out.WriteString(text)
	}
}

func (p *printer) line(texts ...string) {
	p.write("\n", strings.Repeat("  ", min(p.depth, deepestIndent)))
	p.write(texts...)
}

func (p *printer) indented(e Expr) {
	p.depth++
	p.line()
	p.expr(e)
	p.depth--
}

// body starts a new line for an expression that takes several, and reports whether it did.
func (p *printer) body(e Expr) bool {
	switch e.(type) {
	case *Fun, *Let, *If, *Case, *Try:
		p.indented(e)
		return true
	}
	p.write(" ")
	p.expr(e)
	return false
}

func (p *printer) operands(separator string, exprs ...Expr) {
	p.write("(")
	p.depth++
	for i, e := range exprs {
		if i > 0 {
			p.write(separator)
		}
		p.expr(e)
	}
	p.depth--
	p.write(")")
}

func (p *printer) expr(expr Expr) {
	switch e := expr.(type) {
	case *Var:
		p.write(escaped(e.Name), enclosed("[", e.TypeArgs, "]", p.typ))
	case *Constant:
		p.write(e.text())
	case *Fun:
		if p.write("fun[", p.typ(e.Type), "] ", escaped(e.Param), " ->"); p.body(e.Body) {
			p.line("end")
		} else {
			p.write(" end")
		}
	case *Apply:
		if _, named := e.Fun.(*Var); named {
			p.expr(e.Fun)
		} else {
			p.write("apply")
			p.operands("", e.Fun)
		}
		p.operands(", ", e.Args...)
	case *Let:
		p.let(e)
	case *Tuple:
		p.operands(", ", e.Items...)
	case *Field:
		p.write("#", strconv.Itoa(e.Index))
		p.operands("", e.Of)
	case *Primitive:
		if !infix[e.Op] {
			p.write(string(e.Op))
		}
		p.operands(" "+string(e.Op)+" ", e.Args...)
	case *If:
		p.write("if[", p.typ(e.Type), "]")
		p.body(e.Cond)
		p.line("then")
		p.body(e.Then)
		p.line("else")
		p.body(e.Else)
		p.line("end")
	case *Construct:
		if p.write("make[", p.typ(e.Type), "] ", escaped(e.Constructor)); len(e.Args) > 0 {
			p.operands(", ", e.Args...)
		}
	case *Case:
		p.cases(e)
	case *Raise:
		p.write("raise[", p.typ(e.Type), "]")
		p.operands("", e.Exception)
	case *Try:
		p.write("try[", p.typ(e.Type), "]")
		p.body(e.Body)
		p.line("with ", escaped(e.Name), " ->")
		p.body(e.Handler)
		p.line("end")
	}
}

func (c *Constant) text() string {
	switch c.Type {
	case Bool:
		return strconv.FormatBool(c.Value != 0)
	case Unit:
		return "()"
	case String:
		return scan.Quote(c.Text)
	}
	return strconv.FormatInt(c.Value, 10)
}

func (p *printer) let(e *Let) {
	p.write("let")
	p.depth++
	for _, g := range e.Groups {
		keyword := "val"
		if g.Recursive {
			keyword = "rec"
		}
		keyword += typeParams(g.TypeParams)
		for _, b := range g.Bindings {
			p.line(keyword, " ", escaped(b.Name), ": ", p.typ(b.Type), " =")
			p.body(b.Value)
			keyword = "and"
		}
	}
	p.depth--
	p.line("in")
	p.body(e.Body)
	p.line("end")
}

func (p *printer) cases(e *Case) {
	p.write("case[", p.typ(e.Type), "]")
	p.body(e.Subject)
	p.write(" of")
	for _, arm := range e.Arms {
		if arm.Constructor == "" {
			p.line("| ", strconv.FormatInt(arm.Value, 10), " ->")
		} else {
			p.line("| ", escaped(arm.Constructor), enclosed("(", arm.Fields, ")", escaped), " ->")
		}
		p.body(arm.Body)
	}
	if e.Default != nil {
		p.line("| _ ->")
		p.body(e.Default)
	}
	p.line("end")
}
