package stalcheck

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// constructor has its fields as a tuple, under a forall for each parameter of its datatype.
type constructor struct {
	name     string
	datatype int32
	fields   *typ
}

func (c *checker) declare(start diag.Pos) {
	p := c.program
	c.pos, c.rule = start, "type"
	for name, k := range map[string]kind{"int": integer, "top": top, "string": text, "nil": empty} {
		c.define(name, definition{typ: c.atom(k)})
	}
	c.defineOver("ptr", []stal.Param{{Name: "s", IsStack: true}}, func() *typ { return c.make(pointer, 0, c.names["s"].typ, nil) })
	for i, d := range p.Datatypes {
		c.pos = d.Pos
		c.defineOver(d.Name, d.Params, func() *typ { return c.make(data, int32(i), c.parameters(d), nil) })
	}
	for _, a := range p.Abbreviations {
		c.pos = a.Pos
		c.defineOver(a.Name, a.Params, func() *typ { return c.evaluate(a.Type) })
	}
	c.forms = make([][]*constructor, len(p.Datatypes))
	for i, d := range p.Datatypes {
		c.pos = d.Pos
		for _, k := range d.Constructors {
			c.require(c.constructors[k.Name] == nil, "the constructor %s is defined twice", k.Name)
			fields := c.quantify(forall, d.Params, func() *typ { return c.make(tuple, 0, c.wordTypes(k.Fields), nil) })
			c.constructors[k.Name] = &constructor{k.Name, int32(i), fields}
			c.forms[i] = append(c.forms[i], c.constructors[k.Name])
		}
	}
	c.pos = start
	c.result = c.wordType(p.Result)
	c.declareHeap(start)
}

func (c *checker) defineOver(name string, params []stal.Param, body func() *typ) {
	c.define(name, definition{c.quantify(forall, params, body), len(params)})
}

func (c *checker) parameters(d *stal.Datatype) *typ {
	names := make([]*stal.Type, len(d.Params))
	for i, p := range d.Params {
		names[i] = &stal.Type{Name: p.Name}
	}
	return c.wordTypes(names)
}

// declareHeap checks all that exists before a run. No type variable is in scope, so its types are closed.
func (c *checker) declareHeap(start diag.Pos) {
	for _, g := range c.program.Globals {
		c.pos = g.Pos
		c.require(c.globals[g.Name] == nil, "the global %s is defined twice", g.Name)
		c.globals[g.Name] = c.wordType(g.Type)
	}
	for _, p := range c.program.Procedures {
		c.pos = p.Blocks[0].Pos
		c.labels[p.Name] = c.codeType(p.Type)
	}
	for _, s := range c.program.Statics {
		c.pos = s.Pos
		c.labels[s.Name] = c.wordType(s.Type)
	}
	for _, s := range c.program.Statics {
		c.pos, c.rule = s.Pos, "tuple"
		c.requireType(s.Name, c.make(tuple, 0, c.operands(s.Items), nil), c.labels[s.Name])
	}
	c.pos, c.rule = start, "entry"
	c.require(c.labels[stal.Main] != nil, "there is no procedure main")
	for _, p := range c.program.Procedures {
		if p.Name == stal.Main {
			c.pos = p.Blocks[0].Pos
		}
	}
	c.requireType(stal.Main, c.labels[stal.Main], c.registerFile(nil))
}

func (c *checker) codeType(t *stal.Type) *typ {
	evaluated := c.wordType(t)
	body := evaluated
	for body.kind == forall {
		c.spend(1)
		body = body.a
	}
	if body.kind != code {
		c.reject("a block needs the type of code, but has %s", c.show(evaluated))
	}
	return evaluated
}

// fieldsOf returns the list of a constructor's fields in a value of a type.
func (c *checker) fieldsOf(k *constructor, t *typ) *typ {
	fields := k.fields
	for args := t.a; args.kind != empty; args = args.b {
		c.spend(1)
		fields = c.open(fields, args.a)
	}
	return fields.a
}
