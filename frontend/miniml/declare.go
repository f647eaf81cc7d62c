package miniml

import (
	"maps"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/limit"
)

const listType, optionType, failure, matchFailure = "list", "option", "Failure", "Match_failure"

// predeclare enters the built-in types, constructors and values.
func (c *checker) predeclare() {
	for _, name := range []string{lambda.Int, lambda.Bool, lambda.Unit, lambda.String, lambda.Arrow, lambda.Product, lambda.Exn} {
		c.basics[name] = &typeName{name: name}
	}
	for _, name := range []string{lambda.Ref, listType, optionType} {
		c.basics[name] = &typeName{name: name, params: []*typ{{level: generic}}}
	}
	add := func(of, name string, fields ...*typ) {
		k := &constructor{name: name, of: c.basics[of], fields: fields}
		k.of.constructors, c.constructors[name] = append(k.of.constructors, k), k
	}
	element := c.basics[listType].params[0]
	add(listType, nilName)
	add(listType, consName, element, c.basic(listType, element))
	add(optionType, "None")
	add(optionType, "Some", c.basics[optionType].params[0])
	add(lambda.Exn, lambda.DivisionByZero)
	add(lambda.Exn, failure, c.basic(lambda.String))
	add(lambda.Exn, matchFailure)
	add(lambda.Exn, "Not_found")
	add(lambda.Exn, "Exit")
	add(lambda.Exn, "Invalid_argument", c.basic(lambda.String))
	c.types, c.predeclared = maps.Clone(c.basics), maps.Clone(c.constructors)
	for name, b := range builtins {
		c.values[name] = &variable{name: name, builtin: b}
	}
}

func (c *checker) twice(pos, first diag.Pos, format, name string) {
	panic(diag.Reject(c.src.Errorf(pos, format, name).With(c.src.Notef(first, "the first is here"))))
}

func (c *checker) declareTypes(defs []*typeDef) {
	group := map[string]*typeName{}
	for _, d := range defs {
		if first := group[d.name]; first != nil {
			c.twice(d.pos, first.pos, "the type %s is defined twice in this group", d.name)
		}
		t := &typeName{pos: d.pos, name: d.name, params: each(d.params, func(string) *typ { return &typ{level: generic} })}
		if d.body != nil {
			t.abbreviation = d
		}
		group[d.name], c.types[d.name] = t, t
	}
	for _, d := range defs {
		t := group[d.name]
		if d.body != nil {
			c.expand(t, d.pos)
		}
		params := c.parameters(d, t)
		for _, v := range d.variants {
			if first := c.constructors[v.name]; first != nil && first.of == t {
				c.twice(v.pos, first.pos, "this type has two constructors named %s", v.name)
			}
			c.declareConstructor(v, t, params)
		}
	}
	// Where types of one group share a constructor's name, OCaml means the first type's.
	for i := len(defs) - 1; i >= 0; i-- {
		for _, k := range group[defs[i].name].constructors {
			c.constructors[k.name] = k
		}
	}
}

// typeVariables gives the meaning of a type variable or of `_`.
type typeVariables func(*typeExpr) *typ

func (c *checker) parameters(d *typeDef, t *typeName) typeVariables {
	params := map[string]*typ{}
	for i, name := range d.params {
		if params[name] != nil {
			c.fail(d.pos, "the type %s has two parameters named %s", d.name, name)
		}
		params[name] = t.params[i]
	}
	return func(v *typeExpr) *typ {
		if params[v.name] == nil {
			c.fail(v.pos, "the type variable %s is not a parameter of %s", v.name, d.name)
		}
		return params[v.name]
	}
}

func (c *checker) declareConstructor(v *variant, of *typeName, variables typeVariables) {
	if len(of.constructors) == limit.Constructors {
		c.fail(v.pos, "the type %s has more than %d constructors", of.name, limit.Constructors)
	}
	if len(v.fields) > mostTypeParts {
		c.tooLarge(v.pos)
	}
	k := &constructor{v.pos, v.name, of, each(v.fields, func(t *typeExpr) *typ { return c.written(t, variables) })}
	of.constructors, c.constructors[v.name] = append(of.constructors, k), k
}

func (c *checker) declareException(v *variant) {
	c.declareConstructor(v, c.basics[lambda.Exn], func(t *typeExpr) *typ {
		c.fail(t.pos, "an exception cannot have the type variable %s", t.name)
		return nil
	})
}

func (c *checker) expand(t *typeName, use diag.Pos) *typ {
	if t.expansion == nil {
		if t.expanding {
			c.fail(use, "the abbreviation %s contains itself; a recursive type needs constructors", t.name)
		}
		t.expanding = true
		t.expansion = c.written(t.abbreviation.body, c.parameters(t.abbreviation, t))
	}
	return t.expansion
}

func (c *checker) written(t *typeExpr, variables typeVariables) *typ {
	if t.name == "_" || t.name[0] == '\'' {
		return variables(t)
	}
	if c.typeDepth++; c.typeDepth > limit.Nesting {
		panic(diag.Reject(parsing.TooDeep(c.src, t.pos)))
	}
	defer func() { c.typeDepth-- }()
	head := c.types[t.name]
	switch {
	case head == nil && omittedTypes[t.name] != "":
		c.fail(t.pos, "mini-ML has no %s", omittedTypes[t.name])
	case head == nil:
		c.fail(t.pos, "the type %s is not defined%s", t.name, diag.Suggest(t.name, maps.Keys(c.types)))
	case t.name != lambda.Arrow && t.name != lambda.Product && len(t.args) != len(head.params):
		c.fail(t.pos, "the type %s takes %s, but has %d here", t.name, diag.Count(len(head.params), "argument"), len(t.args))
	}
	args := each(t.args, func(arg *typeExpr) *typ { return c.written(arg, variables) })
	if head.abbreviation == nil {
		return &typ{head: head, args: args, origin: t.pos}
	}
	expansion := c.expand(head, t.pos)
	c.pos = t.pos
	return c.substitute(expansion, head.params, args)
}

// annotation reads a type in which a named variable means one type throughout the top-level phrase.
func (c *checker) annotation(t *typeExpr) *typ {
	return c.written(t, func(v *typeExpr) *typ {
		if v.name == "_" {
			return c.fresh()
		}
		if c.named[v.name] == nil {
			c.named[v.name] = &typ{level: c.namedLevel}
		}
		return c.named[v.name]
	})
}

// instance returns the constructor with this name, and a new instance of its type and of its fields.
func (c *checker) instance(pos diag.Pos, name string) (*constructor, *typ, []*typ) {
	k := c.constructors[name]
	if k == nil {
		c.fail(pos, "the constructor %s is not defined%s", name, diag.Suggest(name, maps.Keys(c.constructors)))
	}
	c.pos = pos
	c.spend(len(k.fields))
	t := &typ{head: k.of, args: c.freshFor(k.of.params), origin: pos}
	return k, t, each(k.fields, func(field *typ) *typ { return c.substitute(field, k.of.params, t.args) })
}

func (c *checker) requireFields(pos diag.Pos, k *constructor, count int) {
	if count != len(k.fields) {
		c.fail(pos, "the constructor %s takes %s, but has %d here", k.name, diag.Count(len(k.fields), "argument"), count)
	}
}
