package lambdacheck

import (
	"encoding/binary"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

// typ is a type of which there is one copy.
type typ struct {
	id    int
	head  *head // nil for a parameter
	args  []*typ
	index int // of a parameter in its binder
	// innermost binds a parameter in the type. Scopes nest, so while it is open all the others are.
	innermost *binder
	shown     *lambda.Type
}

// head is a type constructor. Types point to it so that a long name costs nothing to compare.
type head struct {
	name     string
	datatype *datatype
}

// binder is the type parameters of one group or datatype.
type binder struct {
	count, depth int
	isOpen       bool
}

type shape struct {
	head *head
	args string
}

type instance struct {
	of   *typ
	args *typ
}

type types struct {
	heads     map[string]*head
	interned  map[shape]*typ
	converted map[*lambda.Type]*typ
	instances map[instance]*typ
	params    map[string]*typ // every one so far, in scope or not
	count     int
	depth     int
}

func newTypes() types {
	return types{
		heads: map[string]*head{}, interned: map[shape]*typ{}, converted: map[*lambda.Type]*typ{},
		instances: map[instance]*typ{}, params: map[string]*typ{},
	}
}

// builtInArity leaves out arrows and products, whose syntax gives them the right number of arguments.
var builtInArity = map[string]int{lambda.Int: 0, lambda.Bool: 0, lambda.Unit: 0, lambda.String: 0, lambda.Ref: 1}

func (t *typ) is(name string) bool { return t.head != nil && t.head.name == name }

func (c *checker) make(name string, args ...*typ) *typ {
	if c.heads[name] == nil {
		c.heads[name] = &head{name, c.datatypes[name]}
	}
	return c.intern(c.heads[name], args)
}

func (c *checker) intern(h *head, args []*typ) *typ {
	var ids []byte
	for _, arg := range args {
		ids = binary.AppendUvarint(ids, uint64(arg.id))
	}
	key := shape{h, string(ids)}
	if t := c.interned[key]; t != nil {
		return t
	}
	c.spend(48, 176+24*len(args))
	c.count++
	t := &typ{id: c.count, head: h, args: args, shown: &lambda.Type{Name: h.name}}
	for _, arg := range args {
		t.shown.Args = append(t.shown.Args, arg.shown)
		if b := arg.innermost; b != nil && (t.innermost == nil || b.depth > t.innermost.depth) {
			t.innermost = b
		}
	}
	c.interned[key] = t
	return t
}

func (c *checker) open(names []string) *binder {
	c.depth++
	b := &binder{count: len(names), depth: c.depth, isOpen: true}
	for i, name := range names {
		c.require(c.params[name] == nil, "the type parameter ?%s is bound twice", name)
		c.count++
		c.params[name] = &typ{id: c.count, index: i, innermost: b, shown: &lambda.Type{Name: name, IsVariable: true}}
	}
	return b
}

func (c *checker) close(b *binder) {
	c.depth--
	b.isOpen = false
}

// written returns a type of the text, which must be well formed here.
func (c *checker) written(source *lambda.Type) *typ {
	t := c.converted[source]
	if t == nil {
		t = c.convert(source)
		c.converted[source] = t
	}
	c.require(t.innermost == nil || t.innermost.isOpen, "the type %s has a parameter that is not in scope", t)
	return t
}

func (c *checker) convert(t *lambda.Type) *typ {
	c.spend(1+len(t.Args)+len(t.Name)/16, 0)
	if t.IsVariable {
		c.require(c.params[t.Name] != nil, "the type parameter ?%s is not in scope", t.Name)
		return c.params[t.Name]
	}
	if t.Name != lambda.Arrow && t.Name != lambda.Product {
		arity, known := builtInArity[t.Name]
		if d := c.datatypes[t.Name]; d != nil {
			arity, known = len(d.Params), true
		}
		c.require(known, "there is no type %s", t.Name)
		c.require(len(t.Args) == arity, "the type %s takes %s, but has %d", t.Name, diag.Count(arity, "argument"), len(t.Args))
	}
	return c.make(t.Name, each(t.Args, c.written)...)
}

// substitute puts the arguments of a type in the place of a binder's parameters. No binder inside that
// one occurs in t, so a part has such a parameter exactly if the binder is its innermost.
func (c *checker) substitute(t *typ, params *binder, with *typ) *typ {
	c.spend(4, 0)
	switch {
	case t.innermost != params:
		return t
	case t.head == nil:
		return with.args[t.index]
	}
	key := instance{t, with}
	if c.instances[key] == nil {
		c.spend(48, 40)
		c.instances[key] = c.intern(t.head, each(t.args, func(arg *typ) *typ { return c.substitute(arg, params, with) }))
	}
	return c.instances[key]
}
