package safe

import (
	"strconv"
	"strings"

	"github.com/certc/certc/ir/core"
)

// mostParts leaves room for the regions that a type gets later. Every walk over a type stops there,
// so a type that doubles at each step costs no more than another.
const mostParts = core.MaxTypeParts / 3

// typ is a type's name with its arguments, or a variable.
type typ struct {
	name string // for a variable, "" unless a signature named it, which keeps it from being bound
	args []*typ

	isVariable bool
	compared   bool // the variable can only be Int or Bool
	link       *typ
}

// scheme is the type of a function or constructor.
type scheme struct {
	params []*typ
	result *typ
}

var intType, boolType = &typ{name: core.Int.Name}, &typ{name: core.Bool.Name}

func fresh() *typ { return &typ{isVariable: true} }

func listOf(item *typ) *typ { return &typ{name: core.List, args: []*typ{item}} }

func literalType(l core.Literal) *typ {
	if l.IsBool {
		return boolType
	}
	return intType
}

func (t *typ) resolved() *typ {
	root := t
	for root.link != nil {
		root = root.link
	}
	for t.link != nil {
		next := t.link
		t.link, t = root, next
	}
	return root
}

func (t *typ) isBasic() bool {
	t = t.resolved()
	return t == intType || t == boolType || t.compared
}

// clash is why two types cannot be made equal.
type clash int

const (
	noClash clash = iota
	different
	infinite
	notComparable
	tooLarge
)

// walk counts the parts that an operation on a type has visited.
type walk struct{ parts int }

func (w *walk) exhausted() bool {
	w.parts++
	return w.parts > mostParts
}

func (w *walk) unify(a, b *typ) clash {
	a, b = a.resolved(), b.resolved()
	if b.isVariable && b.name == "" {
		a, b = b, a
	}
	switch {
	case a == b:
		return noClash
	case a.isVariable && a.name == "":
		return w.bind(a, b)
	case w.exhausted():
		return tooLarge
	case a.isVariable || b.isVariable || a.name != b.name:
		return different
	}
	for i := range a.args {
		if c := w.unify(a.args[i], b.args[i]); c != noClash {
			return c
		}
	}
	return noClash
}

func (w *walk) bind(v, t *typ) clash {
	if c := w.occurs(v, t); c != noClash {
		return c
	}
	if v.compared && t.isVariable && t.name == "" {
		t.compared = true
	} else if v.compared && !t.isBasic() {
		return notComparable
	}
	v.link = t
	return noClash
}

func (w *walk) occurs(v, t *typ) clash {
	if t = t.resolved(); t == v {
		return infinite
	}
	if w.exhausted() {
		return tooLarge
	}
	for _, arg := range t.args {
		if c := w.occurs(v, arg); c != noClash {
			return c
		}
	}
	return noClash
}

func (t *typ) isTooLarge() bool { return new(walk).occurs(nil, t) == tooLarge }

// instance gives new variables to a scheme, none of whose types is too large.
func (s scheme) instance() scheme {
	renamed := map[*typ]*typ{}
	var rename func(t *typ) *typ
	rename = func(t *typ) *typ {
		t = t.resolved()
		switch {
		case t.isVariable && t.compared:
			return intType
		case t.isVariable:
			if renamed[t] == nil {
				renamed[t] = fresh()
			}
			return renamed[t]
		case len(t.args) == 0:
			return t
		}
		return &typ{name: t.name, args: mapped(t.args, rename)}
	}
	return scheme{mapped(s.params, rename), rename(s.result)}
}

func mapped[A, B any](items []A, convert func(A) B) []B {
	if len(items) == 0 {
		return nil
	}
	converted := make([]B, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func variableName(i int) string {
	if i < 26 {
		return string(rune('a' + i))
	}
	return "t" + strconv.Itoa(i)
}

// describer writes the types of one message.
type describer struct {
	walk
	names map[*typ]string
}

func (d *describer) show(t *typ) string {
	d.parts = mostParts - 40
	return d.text(t, false)
}

func (d *describer) text(t *typ, isArgument bool) string {
	t = t.resolved()
	var args []string
	for _, arg := range t.args {
		if d.exhausted() {
			args = append(args, "...")
			break
		}
		args = append(args, d.text(arg, t.name != core.List && t.name[0] != '('))
	}
	switch {
	case t.compared:
		return core.Int.Name
	case t.name == "":
		if d.names[t] == "" {
			d.names[t] = "t" + strconv.Itoa(len(d.names)+1)
		}
		return d.names[t]
	case t.name == core.List:
		return "[" + args[0] + "]"
	case t.name[0] == '(':
		return "(" + strings.Join(args, ", ") + ")"
	case isArgument && args != nil:
		return "(" + t.name + " " + strings.Join(args, " ") + ")"
	}
	return strings.Join(append([]string{t.name}, args...), " ")
}
