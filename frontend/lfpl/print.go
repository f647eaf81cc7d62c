package lfpl

import (
	"strconv"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/linear"
)

// String returns the tree with one node on a line: types, then functions, then the main line.
func (f *file) String() string {
	var p printer
	for _, d := range f.types {
		if d.body != nil {
			p.Line(0, "type %s = %s", d.name.Text, d.body)
			continue
		}
		p.Line(0, "datatype %s", applied(d.name.Text, d.params, func(n linear.Name) string { return n.Text }))
		for _, v := range d.variants {
			p.Line(1, "%s", applied(v.name.Text, v.fields, (*typeExpr).String))
		}
	}
	for _, d := range f.functions {
		p.Line(0, "def %s", d.name.Text)
		for _, param := range d.formals {
			p.Line(1, "param %s: %s", param.name.Text, param.typ)
		}
		p.Line(1, "result %s", d.returns)
		p.node(1, "body", d.body)
	}
	for _, call := range f.mains {
		p.Line(0, "main %s", call)
	}
	return p.String()
}

type printer struct{ parsing.Outline }

func (p *printer) node(depth int, label string, children ...expr) {
	p.Line(depth, "%s", label)
	for _, child := range children {
		p.expr(depth+1, child)
	}
}

func (p *printer) expr(depth int, e expr) {
	switch e := e.(type) {
	case *number:
		p.Line(depth, "number %d", e.value)
	case *reference:
		if e.applied {
			p.node(depth, "apply "+e.name, e.args...)
		} else {
			p.node(depth, "name "+e.name)
		}
	case *tuple:
		p.node(depth, "tuple", e.items...)
	case *negation:
		p.node(depth, "negate", e.operand)
	case *chain:
		p.node(depth, "operators", e.first)
		for _, s := range e.steps {
			p.node(depth+1, string(s.op), s.operand)
		}
	case *conditional:
		p.node(depth, "if", e.cond)
		p.node(depth+1, "then", e.then)
		p.node(depth+1, "else", e.otherwise)
	case *let:
		p.node(depth, "let")
		for _, b := range e.bindings {
			p.node(depth+1, b.pattern.String()+" =", b.value)
		}
		p.node(depth+1, "in", e.body)
	case *match:
		p.node(depth, "match", e.subject)
		for _, a := range e.arms {
			if a.guard == nil {
				p.node(depth+1, a.pattern.String()+" ->", a.body)
			} else {
				p.node(depth+1, a.pattern.String()+" if", a.guard)
				p.node(depth+1, "->", a.body)
			}
		}
	}
}

// applied writes a name and, if there are any, its items in parentheses.
func applied[T any](name string, items []T, text func(T) string) string {
	if len(items) == 0 {
		return name
	}
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return name + "(" + strings.Join(texts, ", ") + ")"
}

func (p *pattern) String() string {
	var b strings.Builder
	p.write(&b)
	return b.String()
}

func (p *pattern) write(b *strings.Builder) {
	if b.WriteString(p.name); p.kind == numberPattern {
		b.WriteString(strconv.FormatInt(p.value, 10))
	}
	separator := "("
	for _, item := range p.items {
		b.WriteString(separator)
		item.write(b)
		separator = ", "
	}
	if p.items != nil {
		b.WriteByte(')')
	}
}

func (t *typeExpr) String() string {
	var b strings.Builder
	t.write(&b)
	return b.String()
}

func (t *typeExpr) isInfix() bool { return t.head == "*" || t.head == "+" }

func (t *typeExpr) write(b *strings.Builder) {
	if t.borrowed {
		b.WriteByte('&')
	}
	if !t.isInfix() {
		b.WriteString(strings.TrimPrefix(t.head, "->"))
	}
	for i, operand := range t.operands {
		switch {
		case i > 0 && (t.isInfix() || t.head == "->" && i == len(t.operands)-1):
			b.WriteString(" " + t.head + " ")
		case i > 0:
			b.WriteString(", ")
		case !t.isInfix():
			b.WriteByte('(')
		}
		enclose := t.isInfix() && operand.isInfix()
		if enclose {
			b.WriteByte('(')
		}
		if operand.write(b); enclose {
			b.WriteByte(')')
		}
	}
	if !t.isInfix() && t.operands != nil {
		b.WriteByte(')')
	}
}
