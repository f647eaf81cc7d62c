package safe

import "github.com/certc/certc/ir/core"

// mostParts leaves room for the regions that a type gets later. Every walk over a type stops there,
// so a type that doubles at each step costs no more than another.
const mostParts = core.MaxTypeParts / 3

// typ is a type's name with its arguments, or a variable.
type typ struct {
	name string // for a variable, "" unless a signature named it, which keeps it from being bound
	args []*typ
	data *datatype // if one is declared

	isVariable bool
	classes    classes // that a variable belongs to
	lacks      classes // that its signature would have to give it
	level      int     // how many definitions enclose the outermost place at which it is known
	link       *typ
}

// classes is a set of those that Safe has. Num is not among them, since it means Int.
type classes uint8

const (
	eq classes = 1 << iota
	ord
	shown
	enum
	bounded
)

var classNames = []string{"Eq", "Ord", "Show", "Enum", "Bounded"}

// scheme is the type of a function or constructor.
type scheme struct {
	params    []*typ
	result    *typ
	variables []*typ // that each use may choose
}

// A program may declare a type named Char or IO, so the names of these have a $.
const arrowName, outputName = "->", "IO$"

var intType, boolType, charType = &typ{name: core.Int.Name}, &typ{name: core.Bool.Name}, &typ{name: "Char$"}

func listOf(item *typ) *typ { return &typ{name: core.List, args: []*typ{item}} }

// arrows returns the type of a function.
func arrows(params []*typ, result *typ) *typ {
	for i := len(params) - 1; i >= 0; i-- {
		result = &typ{name: arrowName, args: []*typ{params[i], result}}
	}
	return result
}

func literalType(l core.Literal, isChar bool) *typ {
	if isChar {
		return charType
	} else if l.IsBool {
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
	return t == intType || t == boolType || t == charType
}

func (t *typ) isFunction() bool { return t.resolved().name == arrowName }

func (t *typ) isFlexible() bool { return t.isVariable && t.name == "" }

// after returns the type that a function has once it is given some arguments.
func (t *typ) after(arguments int) *typ {
	for range arguments {
		t = t.resolved().args[1]
	}
	return t.resolved()
}

// saturated returns a scheme with all the parameters that its result has, too.
func (s scheme) saturated() scheme {
	for ; s.result.isFunction(); s.result = s.result.after(1) {
		s.params = append(s.params[:len(s.params):len(s.params)], s.result.resolved().args[0])
	}
	return s
}

// clash is why two types cannot be made equal.
type clash int

const (
	noClash clash = iota
	different
	infinite
	escapes
	notInClass
	tooLarge
)

// walk counts the parts that an operation on a type has visited.
type walk struct {
	parts int
	// The part that is not in some classes.
	outsider *typ
	classes  classes
}

func (w *walk) exhausted() bool {
	w.parts++
	return w.parts > mostParts
}

func (w *walk) unify(a, b *typ) clash {
	a, b = a.resolved(), b.resolved()
	if b.isFlexible() {
		a, b = b, a
	}
	switch {
	case a == b:
		return noClash
	case a.isFlexible():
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
	if v.classes != 0 && !w.admit(t, v.classes) {
		return notInClass
	}
	v.link = t
	return noClash
}

// occurs also keeps the variables of t from being more local than v.
func (w *walk) occurs(v, t *typ) clash {
	switch t = t.resolved(); {
	case t == v:
		return infinite
	case w.exhausted():
		return tooLarge
	case v != nil && t.isFlexible():
		t.level = min(t.level, v.level)
	case v != nil && t.isVariable && t.level > v.level:
		return escapes
	}
	for _, arg := range t.args {
		if c := w.occurs(v, arg); c != noClash {
			return c
		}
	}
	return noClash
}

// admit puts a type that is not too large in some classes, and reports whether it can be.
func (w *walk) admit(t *typ, wanted classes) bool {
	switch t = t.resolved(); {
	case t.isFlexible():
		t.classes |= wanted
	case t.isVariable:
		t.lacks |= wanted &^ t.classes
	case t.name == arrowName || t.name == outputName:
		w.outsider, w.classes = t, wanted
		return false
	case wanted&(enum|bounded) != 0 && !t.isBasic() && (t.data == nil || !t.data.isEnumeration()):
		w.outsider, w.classes = t, wanted&(enum|bounded)
		return false
	}
	for _, arg := range t.args {
		if !w.admit(arg, wanted) {
			return false
		}
	}
	return true
}

func (d *datatype) isEnumeration() bool { return d.fields == 0 }

func (t *typ) isTooLarge() bool { return new(walk).occurs(nil, t) == tooLarge }

// substitution replaces variables, and remembers what it has made of other types.
type substitution map[*typ]*typ

func substituting(variables, types []*typ) substitution {
	s := make(substitution, len(variables))
	for i, v := range variables {
		s[v] = types[i]
	}
	return s
}

// of gives each other variable to a function, if there is one.
func (s substitution) of(t *typ, other func(*typ) *typ) *typ {
	if t = t.resolved(); !t.isVariable && t.args == nil {
		return t
	} else if known := s[t]; known != nil {
		return known
	} else if t.isVariable && other != nil {
		return other(t)
	}
	made := t
	for i, arg := range t.args {
		if replaced := s.of(arg, other); replaced != arg {
			if made == t {
				made = &typ{name: t.name, data: t.data, args: append([]*typ(nil), t.args...)}
			}
			made.args[i] = replaced
		}
	}
	s[t] = made
	return made
}

// at returns a scheme with types for its variables.
func (s scheme) at(types []*typ) scheme {
	if len(types) == 0 {
		return s
	}
	sub := substituting(s.variables, types)
	replace := func(t *typ) *typ { return sub.of(t, nil) }
	return scheme{params: mapped(s.params, replace), result: replace(s.result)}
}

// generalise lets each use choose the variables that are deeper than a level. No type of the scheme is too large.
func (s *scheme) generalise(level int) {
	seen := map[*typ]bool{}
	var visit func(t *typ)
	visit = func(t *typ) {
		if t = t.resolved(); t.isVariable && t.level > level && !seen[t] {
			seen[t], s.variables = true, append(s.variables, t)
		}
		for _, arg := range t.args {
			visit(arg)
		}
	}
	for _, param := range s.params {
		visit(param)
	}
	visit(s.result)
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
