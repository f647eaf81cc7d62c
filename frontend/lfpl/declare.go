package lfpl

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/graph"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

var builtinTypes = []string{"int", "list", "tree"}

// namedType is an alias or a datatype.
type namedType struct {
	*typeDef
	index     int
	recursive bool
	typ       *term
}

// declareTypes resolves the aliases and datatypes, each after those that its size depends on.
func (c *checker) declareTypes(defs []*typeDef) []*linear.Datatype {
	all := make([]*namedType, len(defs))
	for i, d := range defs {
		all[i] = &namedType{typeDef: d, index: i, typ: broken}
		c.nameType(all[i])
	}
	edges := make([][]int, len(all))
	for i, t := range all {
		edges[i] = c.dependencies(t.typeDef)
	}
	graph.Components(edges, func(component []int, cyclic bool) {
		for _, i := range component {
			if t := all[i]; t.body == nil {
				t.recursive = cyclic
				t.typ = &term{kind: linear.Data, name: t.name.Text, final: c.types.Named(t.name.Text), size: 1, heap: cyclic}
			}
		}
	})

	// A recursive datatype is one word whatever it holds. Without the edges that lead to one, the
	// cycles that remain are of aliases alone.
	for i := range edges {
		edges[i] = slices.DeleteFunc(edges[i], func(to int) bool { return all[to].recursive })
	}
	fields := make([][][]*term, len(all))
	graph.Components(edges, func(component []int, cyclic bool) {
		switch t := all[slices.Min(component)]; {
		case cyclic:
			c.Errorf(t.name.Pos, "the alias %s is defined in terms of itself; only a datatype can be recursive", t.name.Text)
		case t.body != nil:
			c.resolveAlias(t)
		default:
			fields[t.index] = c.resolveDatatype(t)
		}
	})

	var datatypes []*linear.Datatype
	for i, t := range all {
		if t.body == nil {
			datatypes = append(datatypes, c.declareConstructors(t, fields[i]))
		}
	}
	return datatypes
}

func (c *checker) nameType(t *namedType) {
	switch name := t.name; {
	case slices.Contains(builtinTypes, name.Text):
		c.Errorf(name.Pos, "%s is a built-in type and cannot be defined again; choose another name", name.Text)
	case c.namedTypes[name.Text] != nil:
		c.Twice(name.Pos, c.namedTypes[name.Text].name.Pos, "the type %s is defined twice", name.Text)
	default:
		c.namedTypes[name.Text] = t
	}
}

// dependencies returns the index of each definition that d mentions.
func (c *checker) dependencies(d *typeDef) (indexes []int) {
	var walk func(*typeExpr)
	walk = func(t *typeExpr) {
		if named := c.namedTypes[t.head]; named != nil {
			indexes = append(indexes, named.index)
		}
		for _, operand := range t.operands {
			walk(operand)
		}
	}
	if d.body != nil {
		walk(d.body)
	}
	for _, v := range d.variants {
		for _, field := range v.fields {
			walk(field)
		}
	}
	return indexes
}

func (c *checker) resolveAlias(t *namedType) {
	if meaning := c.resolve(t.body); meaning != broken {
		named := *meaning
		named.name, t.typ = t.name.Text, &named
	}
}

// resolveDatatype measures a datatype, and returns the fields of each constructor.
func (c *checker) resolveDatatype(t *namedType) [][]*term {
	fields := make([][]*term, len(t.variants))
	largest, heap := 0, false
	for i, v := range t.variants {
		size := 0
		for _, field := range v.fields {
			resolved := c.resolve(field)
			fields[i] = append(fields[i], resolved)
			size, heap = size+resolved.size, heap || resolved.heap
		}
		if largest = max(largest, size); t.recursive && size > limit.TypeParts {
			c.tooLarge(v.name.Pos, "the constructor "+v.name.Text)
		}
	}
	switch {
	case t.recursive:
	case 1+largest > limit.TypeParts:
		c.tooLarge(t.name.Pos, "the datatype "+t.name.Text)
		t.typ = broken
	default:
		t.typ.size, t.typ.heap = 1+largest, heap
	}
	return fields
}

func (c *checker) declareConstructors(t *namedType, fields [][]*term) *linear.Datatype {
	if len(t.variants) > limit.Constructors {
		c.Errorf(t.variants[limit.Constructors].name.Pos, "the datatype %s has more than %d constructors", t.name.Text, limit.Constructors)
	}
	owner := &datatype{typ: t.typ}
	if c.namedTypes[t.name.Text] != t {
		owner.typ = broken
	}
	made := &linear.Datatype{Pos: t.name.Pos, Name: t.name.Text, Recursive: t.recursive}
	for i, v := range t.variants {
		k := &constructor{pos: v.name.Pos, name: v.name.Text, kind: linear.Data, arity: len(v.fields), owner: owner, fields: fields[i]}
		if t.recursive && k.arity > 0 {
			k.diamonds = 1
		}
		switch first := c.constructors[k.name]; {
		case first == nil:
			c.constructors[k.name], owner.constructors = k, append(owner.constructors, k)
		case first.owner == nil:
			c.Errorf(k.pos, "%s is a built-in constructor and cannot be defined again; choose another name", k.name)
			c.doubtful[k.name] = true
		default:
			c.Twice(k.pos, first.pos, "the constructor %s is defined twice", k.name)
			c.doubtful[k.name] = true
		}
		var finals []*linear.Type
		for _, field := range k.fields {
			finals = append(finals, field.final)
		}
		made.Constructors = append(made.Constructors, linear.Constructor{Name: k.name, Fields: finals})
	}
	return made
}

// resolve returns the final term of a written type, or broken.
func (c *checker) resolve(t *typeExpr) *term {
	switch t.head {
	case "<>":
		return c.diamond
	case "*":
		return c.resolveInfix(t, linear.Product)
	case "+":
		return c.resolveInfix(t, linear.Sum)
	case "list":
		return c.resolveContainer(t, linear.List)
	case "tree":
		return c.resolveContainer(t, linear.Tree)
	}
	named := c.namedTypes[t.head]
	switch {
	case named == nil && t.head != "int":
		c.unknownType(t)
		return broken
	case t.operands != nil:
		c.Errorf(t.pos, "the type %s takes no argument; only list and tree do", t.head)
		return broken
	case named == nil:
		return c.integer
	}
	return named.typ
}

func (c *checker) resolveContainer(t *typeExpr, kind linear.Kind) *term {
	element := c.integer
	if t.operands != nil {
		element = c.resolve(t.operands[0])
	}
	return c.compose(t.pos, kind, element, nil)
}

func (c *checker) resolveInfix(t *typeExpr, kind linear.Kind) *term {
	last := len(t.operands) - 1
	result := c.resolve(t.operands[last])
	for _, operand := range slices.Backward(t.operands[:last]) {
		result = c.compose(t.pos, kind, c.resolve(operand), result)
	}
	return result
}

func (c *checker) compose(pos diag.Pos, kind linear.Kind, left, right *term) *term {
	if left == broken || right == broken {
		return broken
	}
	t := &term{kind: kind, left: left, right: right}
	if !c.seal(t) {
		c.tooLarge(pos, "this type")
		return broken
	}
	return t
}

var foreignTypes = map[string]string{
	"bool":    "; truth values are integers, 0 for false",
	"unit":    "; use int and the value 0",
	"float":   "; LFPL has no floating-point numbers",
	"double":  "; LFPL has no floating-point numbers",
	"string":  "; LFPL has no strings, so use a list of integers",
	"char":    "; LFPL has no characters, so use int",
	"diamond": "; the type of diamonds is written <>",
}

// unknownType reports each name once.
func (c *checker) unknownType(t *typeExpr) {
	if c.unknownTypes[t.head] {
		return
	}
	c.unknownTypes[t.head] = true
	advice := foreignTypes[t.head]
	if advice == "" {
		advice = diag.Suggest(t.head, slices.Values(slices.AppendSeq(slices.Clone(builtinTypes), maps.Keys(c.namedTypes))))
	}
	c.Errorf(t.pos, "there is no type %s%s", t.head, advice)
}
