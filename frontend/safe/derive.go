package safe

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/core"
)

// method is a primitive that has code for each type. That for a datatype is derived, as text in which C0 is its first constructor.
type method struct {
	class  classes
	derive func(d *datatype, w *strings.Builder)
}

var methods = map[string]method{
	"==":       {eq, deriveEqual},
	"order_of": {ord | eq, deriveOrder},
	"shows_at": {shown, deriveShow},
	"index_of": {0, deriveIndex},
	"fromEnum": {0, deriveIndex},
	"toEnum":   {0, deriveFromIndex},
	"minBound": {0, func(_ *datatype, w *strings.Builder) { w.WriteString("f = C0") }},
	"maxBound": {0, func(d *datatype, w *strings.Builder) { fmt.Fprintf(w, "f = C%d", len(d.constructors)-1) }},
}

// derived returns the code of a method for a datatype. Its variables are the datatype's.
func (d *declarations) derived(primitive *function, t *datatype) *function {
	if f := t.methods[primitive.text]; f != nil {
		return f
	}
	var text strings.Builder
	m := methods[primitive.text]
	m.derive(t, &text)
	f := parsePrelude(text.String()).functions[0]
	f.text, f.prelude, f.derivedFor, f.general = cmp.Or(map[string]string{"==": "equal"}[primitive.text], primitive.text), true, t, true
	variables := mapped(t.typ.args, func(*typ) *typ { return &typ{name: "a", isVariable: true, classes: m.class, level: 1} })
	f.scheme = primitive.scheme.saturated().at([]*typ{{name: t.typ.name, data: t.typ.data, args: variables}})
	f.variables, f.signature = variables, primitive.signature
	if t.methods == nil {
		t.methods = map[string]*function{}
	}
	t.methods[primitive.text] = f
	return f
}

// withFields returns a pattern for a constructor, whose fields are a letter and a number.
func withFields(c *constructor, letter string) string {
	var text strings.Builder
	for i := range c.params {
		text.WriteString(" " + letter + strconv.Itoa(i))
	}
	return fmt.Sprintf("(C%d%s)", c.index, text.String())
}

func deriveEqual(d *datatype, w *strings.Builder) {
	for _, c := range d.constructors {
		if c.params != nil {
			fmt.Fprintf(w, "f %s %s = x0 == y0", withFields(c, "x"), withFields(c, "y"))
			for i := 1; i < len(c.params); i++ {
				fmt.Fprintf(w, " && x%d == y%[1]d", i)
			}
			w.WriteString("\n")
		} else {
			fmt.Fprintf(w, "f C%d C%[1]d = True\n", c.index)
		}
	}
	w.WriteString("f _ _ = False\n")
}

func deriveOrder(d *datatype, w *strings.Builder) {
	for _, c := range d.constructors {
		if last := len(c.params) - 1; last >= 0 {
			fmt.Fprintf(w, "f %s %s = let { c0 = 0", withFields(c, "x"), withFields(c, "y"))
			for i := range last {
				fmt.Fprintf(w, "; c%d = if c%d == 0 then order_of x%[2]d y%[2]d else c%[2]d", i+1, i)
			}
			fmt.Fprintf(w, " } in if c%d == 0 then order_of x%[1]d y%[1]d else c%[1]d\n", last)
		}
	}
	w.WriteString("f a b = index_of a - index_of b\n")
}

func deriveShow(d *datatype, w *strings.Builder) {
	for _, c := range d.constructors {
		start, between, end, level := cmp.Or(c.shownAs, c.text), "' '", "rest", 11
		switch {
		case c.params == nil:
		case c.text[0] == '(':
			start, between, end, level = "(", "','", "')' : rest", 0
		default:
			start, end = start+" ", "if level > 10 then ')' : rest else rest"
		}
		fmt.Fprintf(w, "f level %s rest = let { s%d = %s", withFields(c, "x"), len(c.params), end)
		for i := range slices.Backward(c.params) {
			if fmt.Fprintf(w, "; s%d = ", i); i > 0 {
				w.WriteString(between + " : ")
			}
			fmt.Fprintf(w, "shows_at %d x%d s%d", level, i, i+1)
		}
		w.WriteString("; whole = ")
		for _, r := range start {
			fmt.Fprintf(w, `'\%d' : `, r)
		}
		if w.WriteString("s0 } in "); level > 0 && c.params != nil {
			w.WriteString("if level > 10 then '(' : whole else ")
		}
		w.WriteString("whole\n")
	}
}

func deriveIndex(d *datatype, w *strings.Builder) {
	for _, c := range d.constructors {
		fmt.Fprintf(w, "f %s = %d\n", withFields(c, "x"), c.index)
	}
}

func deriveFromIndex(d *datatype, w *strings.Builder) {
	for _, c := range d.constructors {
		fmt.Fprintf(w, "f %d = C%[1]d\n", c.index)
	}
	w.WriteString(`f _ = error "there is no such value"` + "\n")
}

// implementation returns the code of a method for a type, and types for the variables of that.
func (d *declarations) implementation(primitive *function, t *typ) (*function, []*typ) {
	suffix := ""
	switch {
	case t.isBasic() && primitive.text == "order_of":
		return d.library("order_of_basic"), []*typ{t}
	case t.isBasic():
		suffix = strings.ToLower(baseOf(t.name))
	case t.name == core.List && primitive.text == "shows_at" && t.args[0] == charType:
		suffix = "string"
	case t.name == core.List && primitive.text == "shows_at":
		return d.library("shows_at_list"), t.args
	case t.data == nil:
		return d.derived(primitive, d.structure(name{text: t.name})), t.args
	default:
		return d.derived(primitive, t.data), t.args
	}
	return d.library(primitive.text + "_" + suffix), nil
}
