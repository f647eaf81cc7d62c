package hbalequiv

import (
	"cmp"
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
	s, chosen := c.steps[p.next], map[*term]*term{}
	show := c.describer(p, chosen)
	var theirs, culprit *term
	var source string
	var theirType *linear.Type
	switch s.kind {
	case operate:
		theirs = c.operate(s.name, c.value(p, s.args[0]), c.value(p, s.args[1]))
		source = "computes "
	case call:
		theirs = &term{origin: &result{function: c.functions[s.name]}}
		for _, arg := range s.args {
			theirs.origin.args = append(theirs.origin.args, c.value(p, arg))
		}
		source = "calls "
	case finish:
		theirs = c.value(p, s.args[0])
		source, theirType = "returns ", s.args[0].typ
	case choose:
		source = "first matches " + show(c.value(p, s.args[0]), nil)
	default:
		source = "first tests " + show(c.value(p, s.args[0]), nil)
	}
	if value != nil && theirs != nil {
		culprit = c.culprit(p, value, theirs, chosen)
	}
	if value != nil {
		does += " " + show(value, t)
	}
	if theirs != nil {
		source += show(theirs, theirType)
	}
	d := c.errorf("the code %s, but the source %s", does, source)
	if theirs == nil && p.tested != nil {
		d = d.With(c.file.Notef(p.testAt, "the code's last test was of %s", show(p.tested, nil)))
	} else if culprit != nil && culprit.at.Line > 0 && culprit.at != c.line.Pos && culprit.kind != field && len(culprit.parts) > 0 {
		d = d.With(c.file.Notef(culprit.at, "the code gets %s here", show(culprit, nil)))
	}
	if s.kind == call && (value == nil || value.origin == nil || value.origin.function.Name != s.name) {
		panic(diag.Reject(d.With(c.file.Notef(s.pos, "the source's call is here; code that has its body in its place says `unfolds %d`", s.yes))))
	}
	panic(diag.Reject(d.With(c.file.Notef(s.pos, "the source's expression is here"))))
}

// culprit returns the smallest part of the code's term that holds its first difference from the source's. Where
// that lies behind a join, it chooses a path on which they differ.
func (c *checker) culprit(p *path, ours, theirs *term, chosen map[*term]*term) *term {
	normal := (&normaliser{checker: c, path: p}).normal
	for {
		if ours.either[0] != nil || theirs.either[0] != nil {
			on := func(t *term, i int) *term { return cmp.Or(t.either[i], t) }
			i := 0
			if on(ours, 0) == on(theirs, 0) {
				i = 1
			}
			chosen[ours], chosen[theirs] = ours.either[i], theirs.either[i]
			ours, theirs = on(ours, i), on(theirs, i)
			continue
		}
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
		if i == len(a) || len(a[i].parts) == 0 && a[i].origin == nil && a[i].either[0] == nil && b[i].either[0] == nil {
			return ours
		}
		ours, theirs = a[i], b[i]
	}
}

// describer returns a function that writes a value in LFPL, with the source's names and without diamonds.
func (c *checker) describer(p *path, chosen map[*term]*term) func(*term, *linear.Type) string {
	names, picked := map[*term]string{}, map[int]*term{}
	for _, s := range c.steps {
		if s.picked != nil {
			picked[s.to.slot] = s.picked
		}
	}
	for _, v := range slices.Backward(c.variables) {
		if value := cmp.Or(c.value(p, v.operand), picked[v.slot]); value != nil && v.name != "_" {
			c.spend(len(value.parts), 0)
			if !slices.ContainsFunc(value.items(), func(t *term) bool { return t.kind != unknown && t.kind != field }) && len(value.items()) > 0 {
				for i, part := range value.items() {
					names[part] = cmp.Or(names[part], diag.Name(v.name)+"."+strconv.Itoa(i+1))
				}
				names[value] = diag.Name(v.name)
			}
		}
	}
	shown := map[string][]*term{}
	return func(t *term, typ *linear.Type) string {
		w := writer{checker: c, names: names, chosen: chosen, shown: shown}
		w.value(t.items(), typ)
		return "`" + w.String() + "`"
	}
}

type writer struct {
	*checker
	strings.Builder
	names  map[*term]string
	chosen map[*term]*term
	shown  map[string][]*term // the values that have had each name; later ones get primes
	parts  int                // written so far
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
	if slices.Contains(types, nil) { // a path that cannot be taken may give a value a constructor of another type
		types = nil
	}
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
	case w.chosen[whole] != nil:
		w.value(w.chosen[whole].items(), t)
	case w.names[whole] != "":
		name := w.names[whole]
		if !slices.Contains(w.shown[name], whole) {
			w.shown[name] = append(w.shown[name], whole)
		}
		w.WriteString(name + strings.Repeat("'", slices.Index(w.shown[name], whole)))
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
		for w.chosen[operand] != nil {
			operand = w.chosen[operand]
		}
		if operand.kind == operation {
			w.list("(", 1, func(int) { w.value(operand.items(), nil) })
		} else {
			w.value(operand.items(), nil)
		}
	}
}
