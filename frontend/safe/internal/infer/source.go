package infer

import (
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/core"
)

// maxIndent keeps the text in step with the program, however deep that nests.
const maxIndent = 20

// reserved are the words that an invented name must avoid.
var reserved = strings.Fields(`_ case class data default deriving div do else error if import in infix infixl infixr instance
	let mod module negate newtype not of otherwise self then type where`)

// Source returns the program as Core-Safe in the source language.
func Source(p *core.Program) string {
	w := &writer{functions: newScope(nil)}
	for _, word := range reserved {
		w.functions.taken[word] = true
	}
	for _, f := range p.Functions {
		if !strings.Contains(f.Name, "$") {
			w.functions.names[f.Name], w.functions.taken[f.Name] = f.Name, true
		}
	}
	for _, f := range p.Functions {
		w.functions.name(f.Name)
	}
	w.noMatch = w.functions.name("noMatch$$")
	for _, d := range p.Datatypes {
		w.datatype(d)
	}
	for _, f := range p.Functions {
		w.function(f)
	}
	if w.fails {
		w.WriteString("\n" + w.noMatch + " :: Bool -> a\n" + w.noMatch + " True = " + w.noMatch + " False\n")
	}
	return strings.TrimPrefix(w.String(), "\n")
}

// scope gives distinct names that are valid in the source.
type scope struct {
	outer *scope
	names map[string]string
	taken map[string]bool
	tried map[string]int // the last number put after each stem
}

func newScope(outer *scope) *scope {
	return &scope{outer, map[string]string{}, map[string]bool{}, map[string]int{}}
}

func (s *scope) name(original string) string {
	if s.names[original] == "" {
		stem := sourceName(original)
		if stem == "_" || isOperator(stem) {
			stem = "t"
		}
		name := stem
		for s.taken[name] || s.outer != nil && s.outer.taken[name] {
			s.tried[stem]++
			name = stem + strconv.Itoa(s.tried[stem])
		}
		s.names[original], s.taken[name] = name, true
	}
	return s.names[original]
}

type writer struct {
	strings.Builder
	functions, locals *scope
	depth             int
	// noMatch names a function that fails, for where no alternative can be left out. fails says that it is called.
	noMatch string
	fails   bool
}

func (w *writer) line(text string) {
	w.WriteString("\n" + strings.Repeat("  ", min(w.depth, maxIndent)) + text)
}

func (w *writer) datatype(d *core.Datatype) {
	var constructors []string
	for _, c := range d.Constructors {
		constructors = append(constructors, plainType(&core.Type{Name: c.Name, Args: c.Fields}, false))
	}
	w.WriteString("data " + plainType(d.Type(), false) + " = " + strings.Join(constructors, " | ") + "\n")
}

func (w *writer) function(f *core.Function) {
	w.locals = newScope(w.functions)
	name, regions := prefixName(w.functions.name(f.Name)), w.regions(f.Regions...)
	head, signature := name, name+" :: "
	for i, param := range f.Params {
		head += " " + w.locals.name(param.Name)
		if slices.ContainsFunc(f.Destroys, func(l core.Layer) bool { return l.Param == i }) {
			signature += plainType(param.Type, true) + "! -> "
		} else {
			signature += plainType(param.Type, false) + " -> "
		}
	}
	w.WriteString("\n" + signature + plainType(f.Result, false) + "\n" + head + regions + " =")
	w.block(f.Body)
	w.WriteByte('\n')
}

func (w *writer) regions(names ...string) string {
	if len(names) == 0 {
		return ""
	}
	text := " @"
	for _, name := range names {
		if name != core.Self {
			name = w.locals.name(name)
		}
		text += " " + name
	}
	return text
}

// block writes a chain of lets as one let, so that its length does not become depth.
func (w *writer) block(b *core.Block) {
	w.depth++
	defer func() { w.depth-- }()
	for i, let := range b.Lets {
		opening := "    ; "
		if i == 0 {
			opening = "let { "
		}
		w.line(opening + w.locals.name(let.Name) + " =")
		w.depth += 3
		w.block(let.Value)
		w.depth -= 3
	}
	if len(b.Lets) > 0 {
		w.WriteString(" }")
		w.line("in")
	}
	w.WriteByte(' ')
	if c, ok := b.Result.(*core.Case); ok {
		w.choice(c)
	} else {
		w.WriteString(w.expr(b.Result))
	}
}

func onlyFails(b *core.Block) bool {
	fail, ok := b.Result.(*core.Fail)
	return ok && fail.Reason == "" && len(b.Lets) == 0
}

func (w *writer) choice(c *core.Case) {
	keyword := "case "
	if c.Destroys {
		keyword = "case! "
	}
	w.WriteString(keyword + w.atom(c.Subject) + " of")
	all := arms(c)
	// An arm that fails must stay if the default would take its place, or if no other is left.
	keepAll := c.Default != nil && !onlyFails(c.Default) ||
		!slices.ContainsFunc(all, func(arm core.Arm) bool { return !onlyFails(arm.Body) })
	opening := "{ "
	for i, arm := range all {
		if keepAll || !onlyFails(arm.Body) {
			pattern := "_"
			if i < len(c.Arms) {
				pattern = w.pattern(arm)
			}
			w.line(opening + pattern + " ->")
			w.block(arm.Body)
			opening = "; "
		}
	}
	w.WriteString(" }")
}

func (w *writer) pattern(arm core.Arm) string {
	if arm.Constructor == "" {
		return w.atom(core.Atom{Literal: arm.Literal})
	}
	var fields []string
	for _, field := range arm.Fields {
		fields = append(fields, w.locals.name(field))
	}
	return applied(arm.Constructor, fields)
}

func (w *writer) expr(e core.Expr) string {
	var args []string
	for _, operand := range core.Operands(e) {
		args = append(args, w.atom(operand))
	}
	switch e := e.(type) {
	case *core.Copy:
		return args[0] + w.regions(e.Region)
	case *core.Operation:
		op := string(e.Op)
		if op == "!=" {
			op = "/="
		} else if !isOperator(op) {
			op = "`" + op + "`"
		}
		return args[0] + " " + op + " " + args[1]
	case *core.Construct:
		return applied(e.Constructor, args) + w.regions(e.Region)
	case *core.Call:
		return strings.Join(append([]string{prefixName(w.functions.name(e.Function))}, args...), " ") + w.regions(e.Regions...)
	case *core.Fail:
		if e.Reason != "" && w.functions.names["error"] == "" {
			return "error " + stringLiteral(e.Reason)
		}
		w.fails = true
		return w.noMatch + " False"
	}
	return args[0]
}

func (w *writer) atom(a core.Atom) string {
	switch {
	case a.Name != "":
		return w.locals.name(a.Name)
	case a.Value < 0:
		return "(" + a.Literal.String() + ")"
	}
	return a.Literal.String()
}

// applied writes a constructor with its fields.
func applied(constructor string, fields []string) string {
	switch {
	case constructor == core.Cons:
		return "(" + fields[0] + " : " + fields[1] + ")"
	case strings.HasPrefix(constructor, "("):
		return "(" + strings.Join(fields, ", ") + ")"
	}
	return strings.Join(append([]string{constructor}, fields...), " ")
}

func stringLiteral(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r < ' ' || r > '~' || r == '"' || r == '\\' {
			b.WriteString(`\` + strconv.Itoa(int(r)) + `\&`)
		} else {
			b.WriteRune(r)
		}
	}
	return `"` + b.String() + `"`
}
