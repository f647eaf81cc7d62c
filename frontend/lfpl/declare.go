package lfpl

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/graph"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

var builtinTypes = []string{"int", "list", "tree"}

// paperTypes are the paper's names, which a program may define otherwise.
var paperTypes = map[string]string{"N": "int", "L": "list", "T": "tree"}

// namedType is an alias, which uses only typ, or a datatype.
type namedType struct {
	datatype
	index int
}

// declareTypes resolves the aliases and datatypes, each after those that its size depends on.
func (c *checker) declareTypes(defs []*typeDef) {
	all := make([]*namedType, len(defs))
	for i, d := range defs {
		all[i] = &namedType{datatype{typeDef: d, typ: broken, copies: map[*linear.Type]*term{}}, i}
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
				t.typ = &term{kind: linear.Data, datatype: &t.datatype, final: c.types.Named(t.name.Text), size: 1, heap: cyclic}
				if t.params != nil {
					t.typ = instanceOf(&t.datatype, t.variables.terms)
				}
			}
		}
	})

	// A recursive datatype is one word whatever it holds. Without the edges that lead to one, the
	// cycles that remain are of aliases alone.
	for i := range edges {
		edges[i] = slices.DeleteFunc(edges[i], func(to int) bool { return all[to].recursive })
	}
	graph.Components(edges, func(component []int, cyclic bool) {
		switch t := all[slices.Min(component)]; {
		case cyclic:
			c.Errorf(t.name.Pos, "the alias %s is defined in terms of itself; only a datatype can be recursive", t.name.Text)
		case t.body != nil:
			c.resolveAlias(t)
		default:
			c.resolveDatatype(t)
		}
	})

	var plain []*term
	for _, t := range all {
		if t.body != nil {
			continue
		}
		if c.declareConstructors(t); t.params == nil && t.typ != broken {
			plain = append(plain, t.typ)
		}
	}
	c.datatypes = append(plain, c.datatypes...)
}

func (c *checker) nameType(t *namedType) {
	for i, p := range t.params {
		if t.variables.byName[p.Text] != nil {
			c.Errorf(p.Pos, "the type variable %s is named twice here", p.Text)
			p.Text += "$" + strconv.Itoa(i)
		}
		c.typeVariable(&t.variables, p.Text)
	}
	t.variables.fixed = true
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
	if meaning := c.resolve(t.body, &t.variables); meaning != broken {
		named := *meaning
		named.name, t.typ = t.name.Text, &named
	}
}

// resolveDatatype also measures one that has no type variables.
func (c *checker) resolveDatatype(t *namedType) {
	for _, v := range t.variants {
		var fields []*term
		for _, field := range v.fields {
			fields = append(fields, c.resolve(field, &t.variables))
		}
		t.fields = append(t.fields, fields)
	}
	if !t.recursive && t.params == nil && !c.measure(t.typ, t.name.Pos) {
		c.tooLarge(t.name.Pos, "the datatype "+t.name.Text)
		t.typ = broken
	}
}

func (c *checker) declareConstructors(t *namedType) {
	if len(t.variants) > limit.Constructors {
		c.Errorf(t.variants[limit.Constructors].name.Pos, "the datatype %s has more than %d constructors", t.name.Text, limit.Constructors)
	}
	owner := &t.datatype
	if c.namedTypes[t.name.Text] != t {
		owner.typ = broken
	}
	for i, v := range t.variants {
		k := &constructor{pos: v.name.Pos, name: v.name.Text, kind: linear.Data, arity: len(v.fields), owner: owner, fields: t.fields[i]}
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
	}
}

// resolve returns the final term of a written type, or broken.
func (c *checker) resolve(t *typeExpr, in *typeVariables) *term {
	named := c.namedTypes[t.head]
	head := t.head
	if named == nil {
		head = cmp.Or(paperTypes[head], head)
	}
	switch {
	case head == "<>":
		return c.diamond
	case head == "*":
		return c.resolveInfix(t, linear.Product, in)
	case head == "+":
		return c.resolveInfix(t, linear.Sum, in)
	case head == "list":
		return c.resolveContainer(t, linear.List, in)
	case head == "tree":
		return c.resolveContainer(t, linear.Tree, in)
	case head == "->":
		c.Errorf(t.pos, "only a parameter of a function that is defined with `def` can have a function type; a function is never data")
	case head[0] == '\'' && (!in.fixed || in.byName[head] != nil):
		return c.typeVariable(in, head)
	case head[0] == '\'':
		c.Errorf(t.pos, "the type variable %s is not declared here; a datatype lists its own, as in `datatype option(%s) = ...`, and an alias has none", head, head)
	case named == nil && head != "int":
		c.unknownType(t)
	case named != nil && named.params != nil:
		return c.resolveInstance(t, named, in)
	case t.operands != nil:
		c.Errorf(t.pos, "the type %s takes no argument", t.head)
	case named == nil:
		return c.integer
	default:
		return named.typ
	}
	return broken
}

func (c *checker) resolveInstance(t *typeExpr, named *namedType, in *typeVariables) *term {
	if len(t.operands) != len(named.params) {
		c.Errorf(t.pos, "the type %s takes %s, as in %s, but %s", t.head, diag.Count(len(named.params), "argument"),
			applied(t.head, named.params, func(linear.Name) string { return "int" }), given(len(t.operands)))
		return broken
	}
	args := make([]*term, len(t.operands))
	for i, operand := range t.operands {
		args[i] = c.resolve(operand, in)
	}
	if named.typ == broken || slices.Contains(args, broken) {
		return broken
	}
	return c.finish(instanceOf(&named.datatype, args), t.pos, 0)
}

func (c *checker) resolveContainer(t *typeExpr, kind linear.Kind, in *typeVariables) *term {
	element := c.integer
	if len(t.operands) > 1 {
		c.Errorf(t.pos, "the type %s takes one argument, but has %d; a tuple is written with `*`", t.head, len(t.operands))
		return broken
	} else if t.operands != nil {
		element = c.resolve(t.operands[0], in)
	}
	return c.compose(t.pos, kind, element, nil)
}

func (c *checker) resolveInfix(t *typeExpr, kind linear.Kind, in *typeVariables) *term {
	last := len(t.operands) - 1
	result := c.resolve(t.operands[last], in)
	for _, operand := range slices.Backward(t.operands[:last]) {
		result = c.compose(t.pos, kind, c.resolve(operand, in), result)
	}
	return result
}

func (c *checker) compose(pos diag.Pos, kind linear.Kind, left, right *term) *term {
	if left == broken || right == broken {
		return broken
	}
	t := &term{kind: kind, left: left, right: right}
	if !c.seal(t, pos) {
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
