package lfpl

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// constructor is built in, or belongs to a datatype.
type constructor struct {
	pos      diag.Pos
	name     string
	kind     linear.Kind
	diamonds int
	arity    int    // how many fields it has, diamonds aside
	example  string // how a built-in one is used
	owner    *datatype
	fields   []*term // of a datatype's constructor
}

type datatype struct {
	*typeDef
	typ          *term // at its own type variables
	recursive    bool
	variables    typeVariables
	fields       [][]*term // of each variant
	constructors []*constructor
	copies       map[*linear.Type]*term // by their arguments
	count        int                    // of those that have a number
}

var builtinConstructors = map[linear.Kind][]*constructor{
	linear.List: {
		{name: "nil", kind: linear.List, example: "nil"},
		{name: "cons", kind: linear.List, diamonds: 1, arity: 2, example: "cons(d, head, tail)"},
	},
	linear.Tree: {
		{name: "leaf", kind: linear.Tree, arity: 1, example: "leaf(label)"},
		{name: "node", kind: linear.Tree, diamonds: 2, arity: 3, example: "node(d1, d2, label, left, right)"},
	},
	linear.Sum: {
		{name: "inl", kind: linear.Sum, arity: 1, example: "inl(x)"},
		{name: "inr", kind: linear.Sum, arity: 1, example: "inr(x)"},
	},
}

// siblings returns all the constructors of k's type.
func (k *constructor) siblings() []*constructor {
	if k.owner != nil {
		return k.owner.constructors
	}
	return builtinConstructors[k.kind]
}

// fieldsIn returns the types of the fields, diamonds aside, where k makes a value of type t.
func (tt *typeTable) fieldsIn(k *constructor, t *term) []*term {
	if k.owner != nil {
		if k.owner.params == nil {
			return k.fields
		}
		fields, in := slices.Repeat([]*term{broken}, k.arity), tt.arguments(t)
		for i := 0; i < k.arity && t != broken; i++ {
			fields[i] = in.apply(k.fields[i])
		}
		return fields
	}
	switch k.name {
	case "cons":
		return []*term{t.left, t}
	case "node":
		return []*term{t.left, t, t}
	case "leaf", "inl":
		return []*term{t.left}
	case "inr":
		return []*term{t.right}
	}
	return nil
}

// madeBy returns the type that k makes, and whether that is t, which is settled if it was open.
func (tt *typeTable) madeBy(k *constructor, t *term) (made *term, fits bool) {
	if k.owner == nil {
		return tt.split(t, k.kind)
	}
	if made = tt.find(t); made.datatype == k.owner {
		return made, true
	}
	if made = k.owner.typ; k.owner.params != nil && made != broken {
		made = instanceOf(k.owner, freshFor(k.owner.variables.terms).values)
	}
	return made, tt.unify(t, made) == nil
}

// partsIn is fieldsIn with the diamonds first.
func (tt *typeTable) partsIn(k *constructor, t *term) []*term {
	parts := make([]*term, k.diamonds, k.diamonds+k.arity)
	for i := range parts {
		parts[i] = tt.diamond
	}
	return append(parts, tt.fieldsIn(k, t)...)
}

// miscount says that k has the wrong number of arguments, or of names in a pattern.
func (tt *typeTable) miscount(k *constructor, count int, noun string) string {
	total := k.diamonds + k.arity
	if total == 0 {
		return k.name + " has no fields, so it takes no parentheses"
	}
	example := k.example
	if k.owner != nil {
		example = applied(k.name, tt.partsIn(k, k.owner.typ), tt.show)
	}
	message := k.name + " takes " + diag.Count(total, noun) + ", as in " + example + ", but " + given(count)
	switch {
	case count == total-1 && k.diamonds > 0 && noun == "argument":
		return message + "; is the diamond missing? Each new cell needs one, from a parameter or a matched cell"
	case count == total-1 && k.diamonds > 0:
		return message + "; is the diamond missing? It comes first"
	case count == k.arity:
		return message + "; are the two diamonds missing? They come first"
	case count == total+1 && k.owner != nil && k.diamonds == 0:
		return message + "; " + k.owner.name.Text + " is not recursive, so its constructors take no diamond"
	case count > total && k.owner == nil && total == 1 && noun == "argument":
		return message + "; a tuple needs parentheses of its own, as in " + k.name + "((a, b))"
	}
	return message
}

func given(count int) string {
	if count == 0 {
		return "here it has none"
	}
	return "here it has " + strconv.Itoa(count)
}
