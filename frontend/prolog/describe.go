package prolog

import (
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

func isSymbolic(name string) bool { return name != "" && strings.Trim(name, `#$&*+-./:<=>?@^~\`) == "" }

// spell returns an atom for a message, in quotes if a program would need them.
func spell(name string) string {
	if x, ok := lf.FloatOf(name); ok {
		return lf.FormatFloat(x)
	} else if text, ok := lf.StringOf(name); ok {
		return strconv.Quote(text)
	}
	if isSymbolic(name) || slices.Contains([]string{lf.Nil, "{}", "!", ";"}, name) {
		return name
	}
	return lf.Constant(name)
}

// indicator returns name/arity.
func indicator(f lf.Functor) string {
	if strings.HasSuffix(f.Name, "/") && isSymbolic(f.Name) {
		return "(" + f.Name + ")/" + strconv.Itoa(f.Arity)
	}
	return spell(f.Name) + "/" + strconv.Itoa(f.Arity)
}

// kindName is for a term that is not callable.
func (t *term) kindName() string {
	if _, isString := lf.StringOf(t.name); isString {
		return "string"
	} else if t.kind == lf.Variable {
		return "variable"
	}
	return "number"
}

// describe names a term by its top.
func (t *term) describe() string {
	switch {
	case t.kind == lf.Variable && t.variable.spelt == "":
		return "the text that this grammar rule reads"
	case t.kind == lf.Variable:
		return t.variable.spelt
	case t.kind == lf.Number:
		return strconv.FormatInt(t.value, 10)
	case t.isAtom():
		return spell(t.name)
	}
	return spell(t.name) + "(...)"
}

// describeType shows what is still unknown as `_`.
func (c *checker) describeType(t typ) string {
	t = t.resolve()
	name := lf.Type{Sort: t.Sort}.String()
	switch _, hidden := c.types[name]; {
	case t.open != nil:
		name = "_"
	case t.Sort == lf.Named:
		name = spell(t.Name)
	case hidden:
		name = "built-in " + name
	}
	const shown = 8
	if t.Lists > shown {
		name, t.Lists = "..."+name+"...", shown
	}
	return strings.Repeat("list(", int(t.Lists)) + name + strings.Repeat(")", int(t.Lists))
}

// suggest returns "; did you mean name/arity?" for the same name at the nearest arity, or else for
// the nearest name, or "".
func suggest(wanted lf.Functor, known iter.Seq[lf.Functor]) string {
	arities := map[string]int{}
	distance := func(arity int) int { return max(2*(arity-wanted.Arity)+1, 2*(wanted.Arity-arity)) }
	for f := range known {
		if best, seen := arities[f.Name]; !seen || distance(f.Arity) < distance(best) {
			arities[f.Name] = f.Arity
		}
	}
	name := wanted.Name
	if _, same := arities[name]; !same {
		if name = diag.Nearest(name, maps.Keys(arities)); name == "" {
			return ""
		}
	}
	return "; did you mean " + indicator(lf.Functor{Name: name, Arity: arities[name]}) + "?"
}
