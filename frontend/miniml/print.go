package miniml

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/lambda"
)

type printer struct{ parsing.Outline }

var exprLabels = [...]string{
	nameExpr: "name", constructExpr: "constructor", applyExpr: "apply", negateExpr: "negate", tupleExpr: "tuple",
	listExpr: "list", consExpr: "cons", leftChain: "operators, to the left", rightChain: "operators, to the right",
	ifExpr: "if", blockExpr: "block", funExpr: "function", matchExpr: "match", tryExpr: "try", whileExpr: "while",
	forExpr: "for", annotatedExpr: "annotated",
}

func outline(items []item) string {
	var p printer
	p.items(0, items)
	return p.String()
}

func (p *printer) items(depth int, items []item) {
	for _, it := range items {
		switch {
		case it.effect != nil:
			p.expr(depth, it.effect)
		case it.exception != nil:
			p.variant(depth, "exception", it.exception)
		case it.let != nil:
			keyword := "let"
			if it.let.recursive {
				keyword = "let rec"
			}
			for _, b := range it.let.bindings {
				p.Line(depth, "%s %s", keyword, b.pattern)
				p.expr(depth+1, b.value)
				keyword = "and"
			}
		}
		for _, d := range it.types {
			p.Line(depth, "type %s", strings.TrimSpace(strings.Join(d.params, " ")+" "+d.name))
			p.typeExpr(depth+1, d.body)
			for _, v := range d.variants {
				p.variant(depth+1, "constructor", v)
			}
		}
	}
}

func (p *printer) variant(depth int, label string, v *variant) {
	p.Line(depth, "%s %s", label, v.name)
	for _, field := range v.fields {
		p.typeExpr(depth+1, field)
	}
}

func (p *printer) typeExpr(depth int, t *typeExpr) {
	if t != nil {
		var text strings.Builder
		t.write(&text)
		p.Line(depth, ": %s", &text)
	}
}

func (t *typeExpr) write(out *strings.Builder) {
	separator, after := ", ", ") "+t.name
	switch {
	case t.args == nil:
		out.WriteString(t.name)
		return
	case t.name == lambda.Arrow || t.name == lambda.Product:
		separator, after = " "+t.name+" ", ")"
	}
	enclose(out, "(", t.args, separator, after, (*typeExpr).write)
}

func enclose[T any](out *strings.Builder, before string, items []T, separator, after string, write func(T, *strings.Builder)) {
	out.WriteString(before)
	for i, item := range items {
		if i > 0 {
			out.WriteString(separator)
		}
		write(item, out)
	}
	out.WriteString(after)
}

func (p *printer) expr(depth int, e *expr) {
	switch {
	case e.kind == constantExpr && e.name == lambda.String:
		p.Line(depth, "%q", e.text)
	case e.kind == constantExpr:
		p.Line(depth, "%s", constantText(e.name, e.value))
	case e.kind == forExpr:
		p.Line(depth, "for, in steps of %d", e.value)
	default:
		p.Line(depth, "%s", strings.TrimSpace(exprLabels[e.kind]+" "+e.name))
	}
	p.items(depth+1, e.steps)
	for _, arg := range e.args {
		p.expr(depth+1, arg)
	}
	p.typeExpr(depth+1, e.annotation)
	for _, a := range e.arms {
		p.Line(depth+1, "arm %s", a.pattern)
		if a.guard != nil {
			p.Line(depth+2, "when")
			p.expr(depth+3, a.guard)
		}
		p.expr(depth+2, a.body)
	}
}

func constantText(typeName string, value int64) string {
	switch typeName {
	case lambda.Unit:
		return "()"
	case lambda.Bool:
		return strconv.FormatBool(value == 1)
	}
	return fmt.Sprint(value)
}

// String spells a pattern whose constructors have one argument at most, as the source's do.
func (p *pattern) String() string {
	var out strings.Builder
	p.write(&out)
	return out.String()
}

func (p *pattern) write(out *strings.Builder) {
	switch {
	case p.kind == anyPattern:
		out.WriteString("_")
	case p.kind == constantPattern:
		out.WriteString(constantText(p.name, p.value))
	case p.args == nil:
		out.WriteString(p.name)
	case p.kind == namePattern:
		enclose(out, "(", p.args, "", " as "+p.name+")", (*pattern).write)
	case p.kind == tuplePattern:
		enclose(out, "(", p.args, ", ", ")", (*pattern).write)
	case p.kind == orPattern:
		enclose(out, "(", p.args, " | ", ")", (*pattern).write)
	case p.kind == annotatedPattern:
		enclose(out, "(", p.args, "", " : ", (*pattern).write)
		p.annotation.write(out)
		out.WriteString(")")
	case p.name == consName:
		p.args[0].args[0].writeOperand(out)
		out.WriteString(" :: ")
		p.args[0].args[1].write(out)
	default:
		enclose(out, p.name+" ", p.args, "", "", (*pattern).writeOperand)
	}
}

func (p *pattern) writeOperand(out *strings.Builder) {
	if p.kind == constructPattern && p.args != nil {
		enclose(out, "(", []*pattern{p}, "", ")", (*pattern).write)
	} else {
		p.write(out)
	}
}
