package safe

import (
	"strconv"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
)

// printer writes the syntax tree, with one node on a line.
type printer struct{ parsing.Outline }

func (f *file) String() string {
	var p printer
	for _, d := range f.datatypes {
		p.Line(0, "data %s", strings.Join(append([]string{d.text}, mapped(d.params, func(n name) string { return n.text })...), " "))
		for _, c := range d.constructors {
			p.Line(1, "constructor %s", c.text)
			for _, field := range c.written {
				p.typeExpr(2, field, false)
			}
		}
	}
	for _, s := range f.synonyms {
		p.Line(0, "synonym %s", strings.Join(append([]string{s.text}, mapped(s.params, func(n name) string { return n.text })...), " "))
		p.typeExpr(1, s.body, false)
	}
	for _, s := range f.signatures {
		p.signature(0, s)
	}
	for _, each := range f.functions {
		p.Line(0, "function %s%s", each.text, regionsText(each.regions...))
		p.match(1, "equation", &each.match)
	}
	return p.String()
}

func regionsText(regions ...string) string {
	if len(regions) == 0 || regions[0] == "" {
		return ""
	}
	return " @ " + strings.Join(regions, " ")
}

func markText(marked bool) string {
	if marked {
		return " !"
	}
	return ""
}

func (p *printer) signature(depth int, s *signature) {
	p.Line(depth, "signature %s", s.text)
	for _, class := range s.context {
		p.Line(depth+1, "context")
		p.typeExpr(depth+2, class, false)
	}
	for i, param := range s.params {
		p.typeExpr(depth+1, param, s.marks[i])
	}
	p.typeExpr(depth+1, s.result, false)
}

func (p *printer) typeExpr(depth int, t *typeExpr, marked bool) {
	p.Line(depth, "type %s%s", t.text, markText(marked))
	for _, arg := range t.args {
		p.typeExpr(depth+1, arg, false)
	}
}

func (p *printer) match(depth int, word string, m *match) {
	for _, c := range m.clauses {
		p.Line(depth, "%s", word)
		for _, each := range c.patterns {
			p.pattern(depth+1, each)
		}
		p.bindings(depth+1, "where", c.where)
		for _, g := range c.bodies {
			if g.guard == nil {
				p.exprs(depth+1, g.body)
			} else {
				p.Line(depth+1, "guard")
				p.exprs(depth+2, g.guard, g.body)
			}
		}
	}
}

func (p *printer) pattern(depth int, each *pattern) {
	text := each.text
	switch each.kind {
	case wildcardPattern:
		text = "_"
	case literalPattern:
		text = literalText(each.literal, each.isChar)
	}
	if each.kind != variablePattern && each.binds.text != "" {
		text = each.binds.text + "@" + text
	}
	p.Line(depth, "pattern %s%s", text, markText(each.marked))
	for _, arg := range each.args {
		p.pattern(depth+1, arg)
	}
}

func (p *printer) bindings(depth int, word string, group []*binding) {
	for _, b := range group {
		if p.Line(depth, "%s", word); b.signature != nil {
			p.signature(depth+1, b.signature)
		}
		p.pattern(depth+1, b.pattern())
		if b.function != nil {
			p.match(depth+1, "equation", &b.function.match)
		} else {
			p.exprs(depth+1, b.value)
		}
	}
}

func (p *printer) exprs(depth int, items ...expr) {
	for _, e := range items {
		switch e := e.(type) {
		case *literal:
			p.Line(depth, "%s", literalText(e.value, e.isChar))
		case *lambda:
			p.match(depth, "lambda", &e.function.match)
		case *annotated:
			p.Line(depth, "annotated")
			p.exprs(depth+1, e.inner)
			p.signature(depth+1, e.signature)
		case *apply:
			p.Line(depth, "%s%s", e.name, regionsText(e.regions...))
			p.exprs(depth+1, e.args...)
		case *list:
			p.Line(depth, "list%s", regionsText(e.region))
			p.exprs(depth+1, e.items...)
		case *chain:
			p.Line(depth, "operators")
			p.exprs(depth+1, e.operands[0])
			for i, op := range e.operators {
				p.exprs(depth+1, op, e.operands[i+1])
			}
		case *copyExpr:
			p.Line(depth, "copy")
			p.exprs(depth+1, e.from)
		case *ifExpr:
			p.Line(depth, "if")
			p.exprs(depth+1, e.condition, e.yes, e.no)
		case *letExpr:
			p.Line(depth, "let")
			for _, group := range e.groups {
				p.bindings(depth+1, "binding", group)
			}
			p.exprs(depth+1, e.body)
		case *caseExpr:
			p.Line(depth, "case")
			p.exprs(depth+1, e.subject)
			p.match(depth+1, "alternative", &e.match)
		case *wildcard:
			p.Line(depth, "_")
		case *marked:
			p.Line(depth, "!")
			p.exprs(depth+1, e.inner)
		}
	}
}

func literalText(l core.Literal, isChar bool) string {
	if isChar {
		return strconv.QuoteRune(rune(l.Value))
	}
	return l.String()
}
