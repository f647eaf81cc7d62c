package stalcheck

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// operand returns the type of v.
func (c *checker) operand(v *stal.Operand) *typ {
	switch v.Kind {
	case stal.Register:
		return c.get(v.Reg)
	case stal.Integer:
		return c.atom(integer)
	case stal.Text:
		return c.atom(text)
	case stal.Nonsense:
		return c.atom(top)
	case stal.Instantiated:
		return c.instantiate(c.operand(v.Of), v.Types, brief(v))
	case stal.Packed:
		t := c.wordType(v.Types[1])
		if t.kind != exists {
			c.reject("pack needs a type exists a. T, but has %s", c.show(t))
		}
		c.requireOperand(v.Of, c.open(t, c.wordType(v.Types[0])))
		return t
	}
	if c.locals[v.Name] == nil {
		return c.labels[v.Name]
	}
	c.require(c.declared[v.Name] != nil, "%s has no type here; to use it as a value, declare it with `label` on the way to this place", v.Name)
	return c.declared[v.Name]
}

func brief(v *stal.Operand) string { return clip(v.Erased().String()) }

func (c *checker) requireOperand(v *stal.Operand, want *typ) {
	if have := c.operand(v); have != want {
		c.requireType(brief(v), have, want)
	}
}

func (c *checker) operands(items []*stal.Operand) *typ {
	types := make([]*typ, len(items))
	for i, v := range items {
		types[i] = c.operand(v)
	}
	return c.list(types, c.atom(empty))
}

func (c *checker) integers(r stal.Reg, v *stal.Operand) {
	c.requireOperand(&stal.Operand{Reg: r}, c.atom(integer))
	c.requireOperand(v, c.atom(integer))
}

// arith checks  op rd, r, v.
func (c *checker) arith(in stal.Arith) {
	c.rule = "aop"
	c.integers(in.A, in.B)
	c.set(in.To, c.atom(integer))
}

// mov checks  mov rd, v.
func (c *checker) mov(in stal.Mov) {
	c.rule = "mov"
	c.set(in.To, c.operand(in.From))
}

// malloc checks  malloc rd, <v...>.
func (c *checker) malloc(in stal.Malloc) {
	c.rule = "malloc"
	c.set(in.To, c.make(tuple, 0, c.operands(in.Items), nil))
}

// item returns the type of a word of a tuple, or if only for reading of an opened value.
func (c *checker) item(at stal.Address, reading bool) *typ {
	t := c.get(at.Base)
	items := t.a
	if k := c.regs[at.Base].opened; k != nil && reading {
		items = c.fieldsOf(k, t)
	} else if t.kind != tuple {
		c.reject("%s must point to a tuple, but has the type %s", at.Base, c.show(t))
	}
	c.require(at.Index < int(items.length), "%s points to %s, so there is no %s", at.Base, diag.Count(int(items.length), "word"), at)
	return items.drop(at.Index).a
}

// load checks  ld rd, r(i)  and  sld.
func (c *checker) load(in stal.Load) {
	if in.OnStack {
		c.stackLoad(in)
		return
	}
	c.rule = "ld"
	c.set(in.To, c.item(in.From, true))
}

// store checks  st r(i), v  and  sst. A tuple may have other pointers to it, so its type stays.
func (c *checker) store(in stal.Store) {
	if in.OnStack {
		c.stackStore(in)
		return
	}
	c.rule = "st"
	c.requireOperand(in.From, c.item(in.To, false))
}

// unpack checks  unpack [a, rd], v.
func (c *checker) unpack(in stal.Unpack) {
	c.rule = "unpack"
	t := c.operand(in.From)
	if t.kind != exists {
		c.reject("%s must have a type exists a. T, but has %s", brief(in.From), c.show(t))
	}
	c.set(in.To, c.open(t, c.newVariable(stal.Param{Name: in.Name})))
}

func (c *checker) constructor(name string) *constructor {
	c.require(c.constructors[name] != nil, "there is no constructor %s", name)
	return c.constructors[name]
}

// inject checks  inject rd, C[T...](v...).
func (c *checker) inject(in stal.Inject) {
	c.rule = "inject"
	k := c.constructor(in.Constructor)
	d := c.program.Datatypes[k.datatype]
	c.require(len(in.Types) == len(d.Params), "%s takes %s, but has %d", d.Name, diag.Count(len(d.Params), "type"), len(in.Types))
	t := c.make(data, k.datatype, c.wordTypes(in.Types), nil)
	fields := c.fieldsOf(k, t)
	c.require(len(in.Items) == int(fields.length), "%s has %s, but this gives %d", k.name, diag.Count(int(fields.length), "field"), len(in.Items))
	for _, v := range in.Items {
		c.requireOperand(v, fields.a)
		fields = fields.b
	}
	c.set(in.To, t)
}

func (c *checker) global(name string) *typ {
	c.rule = "global"
	c.require(c.globals[name] != nil, "there is no global %s", name)
	return c.globals[name]
}

// loadGlobal checks  gld rd, g,  and storeGlobal  gst g, v.
func (c *checker) loadGlobal(in stal.LoadGlobal)   { c.set(in.To, c.global(in.Name)) }
func (c *checker) storeGlobal(in stal.StoreGlobal) { c.requireOperand(in.From, c.global(in.Name)) }

// print checks  print v  and  prints v.
func (c *checker) print(in stal.Print) {
	if c.rule = "print"; in.IsText {
		c.requireOperand(in.From, c.atom(text))
	} else {
		c.requireOperand(in.From, c.atom(integer))
	}
}
