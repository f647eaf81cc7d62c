package linear

import (
	"strconv"
	"strings"
)

type printer struct {
	strings.Builder
	types  typeNames
	indent int
}

// String returns the text form, which holds no places: equal texts are equal programs.
func (p *Program) String() string {
	w := &printer{types: typeNames{names: map[*Type]string{}, written: map[*Type]int{}}}
	for _, d := range p.Datatypes {
		w.datatype(d)
	}
	for _, f := range p.Functions {
		w.function(f)
	}
	if p.Main != nil {
		w.write("\nmain ", p.Main.String(), "\n")
	}
	return strings.TrimPrefix(w.types.declarations.String()+w.String(), "\n")
}

func (w *printer) write(texts ...string) {
	for _, text := range texts {
		w.WriteString(text)
	}
}

// newline stops indenting at a depth, or the text would be quadratic in the nesting.
func (w *printer) newline() {
	const blanks = "\n                                        "
	w.WriteString(blanks[:min(1+2*w.indent, len(blanks))])
}

func commas[T any](w *printer, items []T, item func(T)) {
	for i := range items {
		if i > 0 {
			w.write(", ")
		}
		item(items[i])
	}
}

// fields writes items in parentheses, if there are any.
func fields[T any](w *printer, items []T, item func(T)) {
	if len(items) > 0 {
		w.write("(")
		commas(w, items, item)
		w.write(")")
	}
}

func (w *printer) typ(t *Type) { w.write(w.types.text(t)) }
func (w *printer) name(n Name) { w.write(n.Text) }

func (w *printer) datatype(d *Datatype) {
	if d.Recursive {
		w.write("recursive ")
	}
	w.write("datatype ", d.Name)
	separator := " = "
	for _, c := range d.Constructors {
		w.write(separator, c.Name)
		fields(w, c.Fields, w.typ)
		separator = " | "
	}
	w.write("\n")
}

func (w *printer) function(f *Function) {
	w.write("\ndef ", f.Name, "(")
	commas(w, f.Params, func(p Param) {
		if w.write(p.Text, ": "); p.Borrowed {
			w.write("&")
		}
		w.typ(p.Type)
	})
	w.write("): ", w.types.text(f.Result), " =")
	w.body(f.Body)
	w.write("\n")
}

// body writes an expression that follows a keyword, on lines of its own if it has structure.
func (w *printer) body(e Expr) {
	w.indent++
	switch e.(type) {
	case *If, *Let, *Match:
		w.newline()
	default:
		w.write(" ")
	}
	w.expr(e)
	w.indent--
}

func (w *printer) expr(e Expr) {
	switch e := e.(type) {
	case *Number:
		w.write(strconv.FormatInt(e.Value, 10))
	case *Var:
		w.write(e.Name)
	case *Call:
		w.write(e.Function, "(")
		commas(w, e.Args, w.expr)
		w.write(")")
	case *Construct:
		w.write(e.Constructor, "[", w.types.text(e.Type), "]")
		fields(w, e.Args, w.expr)
	case *Tuple:
		fields(w, e.Items, w.expr)
	case *Negate:
		w.write("-")
		_, isNumber := e.Operand.(*Number)
		w.enclosed(e.Operand, isNumber || reaches(e.Operand, Multiply))
	case *Chain:
		w.enclosed(e.First, reaches(e.First, e.Steps[0].Op))
		for _, step := range e.Steps {
			w.write(" ", string(step.Op), " ")
			w.enclosed(step.Operand, reaches(step.Operand, step.Op))
		}
	case *If:
		w.conditional(e)
	case *Let:
		w.let(e)
	case *Match:
		w.match(e)
	}
}

// reaches reports whether e needs parentheses to be an operand of op.
func reaches(e Expr, op Op) bool {
	switch e := e.(type) {
	case *If, *Let:
		return true
	case *Chain:
		return e.Steps[0].Op.Precedence() <= op.Precedence()
	}
	return false
}

func (w *printer) enclosed(e Expr, enclose bool) {
	if enclose {
		fields(w, []Expr{e}, w.expr)
	} else {
		w.expr(e)
	}
}

func (w *printer) conditional(e *If) {
	w.write("if ")
	w.expr(e.Cond)
	w.write(" then")
	w.body(e.Then)
	w.newline()
	w.write("else")
	if next, ok := e.Else.(*If); ok {
		w.write(" ")
		w.conditional(next)
	} else {
		w.body(e.Else)
	}
}

func (w *printer) let(e *Let) {
	for _, b := range e.Bindings {
		w.write("let ")
		commas(w, b.Names, w.name)
		w.write(" =")
		w.body(b.Value)
		w.write(" in")
		w.newline()
	}
	w.expr(e.Body)
}

func (w *printer) match(e *Match) {
	w.write("match ")
	w.expr(e.Subject)
	w.write(" {")
	arm := func(constructor string, names []Name, body Expr) {
		w.newline()
		w.write("| ", constructor)
		fields(w, names, w.name)
		w.write(" ->")
		w.body(body)
	}
	for _, a := range e.Arms {
		arm(a.Constructor, a.Names, a.Body)
	}
	if e.Default != nil {
		arm("_", nil, e.Default)
	}
	w.newline()
	w.write("}")
}
