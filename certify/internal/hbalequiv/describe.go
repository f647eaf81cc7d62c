package hbalequiv

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// Nothing in this file decides whether code is accepted.

// result is the call that an unknown came from.
type result struct {
	function *linear.Function
	args     []*term
}

// differ rejects code that does something with a value, if it has one, where the source does something else.
func (c *checker) differ(p *path, does string, value *term, t *linear.Type) {
	s, show := c.steps[p.next], c.describer(p)
	var theirs *term
	var source string
	switch s.kind {
	case operate:
		theirs = c.operate(s.name, c.value(p, s.args[0]), c.value(p, s.args[1]))
		source = "computes " + show(theirs, nil)
	case call:
		theirs = &term{origin: &result{function: c.functions[s.name]}}
		for _, arg := range s.args {
			theirs.origin.args = append(theirs.origin.args, c.value(p, arg))
		}
		source = "calls " + show(theirs, nil)
	case finish:
		theirs = c.value(p, s.args[0])
		source = "returns " + show(theirs, s.args[0].typ)
	case choose:
		source = "first matches " + show(c.value(p, s.args[0]), nil)
	default:
		source = "first tests " + show(c.value(p, s.args[0]), nil)
	}
	if value != nil {
		does += " " + show(value, t)
	}
	d := c.errorf("the code %s, but the source %s", does, source)
	if theirs == nil && p.tested != nil {
		d = d.With(c.file.Notef(p.testAt, "the code's last test was of %s", show(p.tested, nil)))
	} else if value != nil && theirs != nil {
		if ours := c.culprit(p, value, theirs); ours.at.Line > 0 && ours.at != c.line.Pos && ours.kind != unknown && ours.kind != field {
			d = d.With(c.file.Notef(ours.at, "the code gets %s here", show(ours, nil)))
		}
	}
	if s.kind == call && (value == nil || value.origin == nil || value.origin.function.Name != s.name) {
		panic(diag.Reject(d.With(c.file.Notef(s.pos, "the source's call is here; code that has its body in its place says `unfolds %d`", s.yes))))
	}
	panic(diag.Reject(d.With(c.file.Notef(s.pos, "the source's expression is here"))))
}

// culprit returns the smallest part of the code's term that holds its first difference from the source's.
func (c *checker) culprit(p *path, ours, theirs *term) *term {
	normal := (&normaliser{checker: c, path: p}).normal
	for {
		a, b := ours.parts, theirs.parts
		if ours.origin != nil && theirs.origin != nil {
			a, b = ours.origin.args, theirs.origin.args
		}
		if ours.kind != theirs.kind || ours.name != theirs.name || len(a) != len(b) || ours.kind == field {
			return ours
		}
		i := 0
		for i < len(a) && normal(a[i]) == normal(b[i]) {
			i++
		}
		if i == len(a) {
			return ours
		}
		ours, theirs = a[i], b[i]
	}
}

// describer returns a function that writes a value in LFPL, with the source's names and without diamonds.
func (c *checker) describer(p *path) func(*term, *linear.Type) string {
	names := map[*term]string{}
	for _, v := range slices.Backward(c.variables) {
		if value := c.value(p, v.operand); value != nil && v.name != "_" {
			c.spend(len(value.parts), 0)
			if !slices.ContainsFunc(value.items(), func(t *term) bool { return t.kind != unknown && t.kind != field }) && len(value.items()) > 0 {
				for i, part := range value.items() {
					if names[part] == "" {
						names[part] = diag.Name(v.name) + "." + strconv.Itoa(i+1)
					}
				}
				names[value] = diag.Name(v.name)
			}
		}
	}
	return func(t *term, typ *linear.Type) string {
		w := writer{checker: c, names: names}
		w.value(t.items(), typ)
		return "`" + w.String() + "`"
	}
}

type writer struct {
	*checker
	strings.Builder
	names map[*term]string
	parts int // written so far
}

func (w *writer) list(open string, n int, item func(i int)) {
	w.WriteString(open)
	for i := 0; i < n && w.parts <= mostParts; i++ {
		if i > 0 {
			w.WriteString(", ")
		}
		item(i)
	}
	w.WriteString(")")
}

const mostParts = 40

// fields writes a constructor of a row, as values of these types, or part by part without them.
func (w *writer) fields(name string, parts []*term, types []*linear.Type) {
	if len(parts) == 0 && types == nil {
		w.WriteString(diag.Name(name))
	} else if types == nil {
		w.list(diag.Name(name)+"(", len(parts), func(i int) { w.value(parts[i:i+1], nil) })
	} else {
		w.list(diag.Name(name)+"(", len(types), func(i int) {
			n := min(w.width(types[i]), len(parts))
			w.value(parts[:n], types[i])
			parts = parts[n:]
		})
	}
}

func (w *writer) value(parts []*term, t *linear.Type) {
	if w.parts++; w.parts > mostParts {
		w.WriteString("...")
		return
	} else if len(parts) == 0 {
		w.WriteString("<>")
		return
	}
	whole, last := w.row(parts), parts[len(parts)-1]
	switch from := last.origin; {
	case w.names[whole] != "":
		w.WriteString(w.names[whole])
	case from != nil && (len(parts) == 1 || parts[0].origin == from):
		f := from.function
		w.list(diag.Name(f.Name)+"(", len(from.args), func(i int) { w.value(from.args[i].items(), f.Params[i].Type) })
		if len(parts) < w.width(f.Result) && last.at.Line > 0 {
			fmt.Fprintf(w, ".%d", parts[0].value+1)
		}
	case t != nil && t.Kind == linear.Product:
		w.fields("", parts, []*linear.Type{t.Left, t.Right})
	case t != nil && t.Kind == linear.Tree && last.kind == constructed:
		w.fields(last.name, slices.Concat(parts[:len(parts)-1], last.parts), w.fieldTypes(t, last.name))
	case len(parts) > 1:
		w.fields("", parts, nil)
	case last.kind == constructed && t != nil && t.Kind != linear.Int:
		w.fields(last.name, last.parts, w.fieldTypes(t, last.name))
	case last.kind == constructed:
		w.fields(last.name, last.parts, nil)
	case last.kind == number:
		fmt.Fprint(w, last.value)
	case last.kind == operation:
		w.operation(last)
	case last.kind == field:
		w.value(last.parts, nil)
		fmt.Fprintf(w, ".%d", last.value+1)
	default:
		fmt.Fprintf(w, "the value at line %d", last.at.Line)
	}
}

func (w *writer) operation(t *term) {
	op := t.name
	if t.isNegation() {
		t = t.parts[0]
		op = map[string]string{"<": ">=", "==": "!="}[t.name]
	}
	for i, operand := range t.parts {
		if i > 0 {
			w.WriteString(" " + op + " ")
		}
		if operand.kind == operation {
			w.list("(", 1, func(int) { w.value(operand.items(), nil) })
		} else {
			w.value(operand.items(), nil)
		}
	}
}
