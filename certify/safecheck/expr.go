package safecheck

import (
	"cmp"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// goal is what an expression must give: a value of a type, whose sharing goes to deliver.
type goal struct {
	*core.Type
	deliver func(derived)
}

// body checks a function against its signature.
func (c *checker) body(f *core.Function) {
	c.function, c.regions = &f.Signature, map[string]bool{core.Self: true}
	c.types, c.scope = map[string]*core.Type{}, map[string]*variable{}
	for _, region := range f.Regions {
		c.regions[region] = true
	}
	c.startGraph(f)
	for i, p := range f.Params {
		c.bind(p.Name, p.Type).param = i
	}
	c.block(f.Body, goal{f.Result, c.requireDeclared})
}

func (c *checker) bind(name string, t *core.Type) *variable {
	c.require(c.types[name] == nil, "%s is bound twice in this function", name)
	c.types[name], c.scope[name] = t, c.newVariable(name, t)
	return c.scope[name]
}

func (c *checker) block(b *core.Block, want goal) {
	for _, let := range b.Lets {
		c.pos, c.rule = let.Pos, "let"
		c.wellFormed(let.Type)
		var all derived
		c.block(let.Value, goal{let.Type, func(one derived) { all.add(one) }})
		c.pos, c.rule = let.Pos, "let"
		c.install(c.bind(let.Name, let.Type).nodes, all)
	}
	c.expr(b.Result, want)
	for _, let := range b.Lets {
		delete(c.scope, let.Name)
	}
}

// operand returns the variable that an atom names, or one without cells for a literal.
func (c *checker) operand(a core.Atom) *variable {
	if a.Name == "" {
		return &variable{name: a.String(), typ: literalType(a.Literal)}
	}
	v := c.scope[a.Name]
	c.require(v != nil, "%s is not in scope", a.Name)
	c.requireIntact(v)
	return v
}

func literalType(l core.Literal) *core.Type {
	if l.IsBool {
		return core.Bool
	}
	return core.Int
}

func (c *checker) operands(atoms []core.Atom, count int, of string) []*variable {
	if len(atoms) != count {
		c.reject("%s takes %s, but has %d", of, diag.Count(count, "argument"), len(atoms))
	}
	operands := make([]*variable, len(atoms))
	for i, a := range atoms {
		operands[i] = c.operand(a)
	}
	return operands
}

func (c *checker) requireType(what string, have, want *core.Type) {
	if !c.equal(have, want) {
		c.reject("%s has the type %s, but %s is needed", what, have, want)
	}
}

func (c *checker) requireRegion(region string) {
	c.require(c.regions[region], "%s is neither self nor a region that %s is given", region, c.function.Name)
}

func (c *checker) expr(expr core.Expr, want goal) {
	c.pos = expr.Place()
	c.clock++
	switch e := expr.(type) {
	case *core.Atom:
		c.rule = "value"
		v := c.operand(*e)
		c.requireType(v.name, v.typ, want.Type)
		want.deliver(c.alias(v))
	case *core.Operation:
		c.operation(e, want)
	case *core.Copy:
		c.copy(e, want)
	case *core.Construct:
		c.construct(e, want)
	case *core.Call:
		c.call(e, want)
	case *core.Case:
		c.caseOf(e, want)
	case *core.Fail: // gives nothing
	}
}

func resultOf(op core.Op) *core.Type {
	if op == "+" || op == "-" || op == "*" || op == "div" || op == "mod" {
		return core.Int
	}
	return core.Bool
}

// operation checks  a op b.
func (c *checker) operation(e *core.Operation, want goal) {
	c.rule = "operator"
	a, b, operands := c.operand(e.A), c.operand(e.B), core.Int
	if resultOf(e.Op) == core.Bool && a.typ.IsBasic() {
		operands = a.typ
	}
	c.requireType(a.name, a.typ, operands)
	c.requireType(b.name, b.typ, operands)
	c.requireType("the result", resultOf(e.Op), want.Type)
}

// copyType is t with its spine in another region.
func copyType(t *core.Type, region string) *core.Type {
	last := len(t.Regions) - 1
	return &core.Type{Name: t.Name, Args: t.Args, Regions: append(t.Regions[:last:last], region)}
}

// copy checks  x @ r.  What the fields that are not recursive hold is shared, and stays where it is.
func (c *checker) copy(e *core.Copy, want goal) {
	c.rule = "copy"
	v := c.operand(e.From)
	d := c.declarationOf(e.From, v.typ)
	c.requireRegion(e.Region)
	c.requireType("the copy", copyType(v.typ, e.Region), want.Type)
	shared, layersOf := make([]bool, len(v.nodes)), c.placement(d, v.typ)
	for _, k := range d.Constructors {
		c.spend(1)
		for _, field := range k.Fields {
			c.spend(12)
			for _, layer := range layersOf(field) {
				shared[nodeOf(layer)] = shared[nodeOf(layer)] || !d.isRecursive(field)
			}
		}
	}
	c.require(!shared[nodeOf(0)] || e.Region == spine(v.typ),
		"a %s has cells in the region of its spine that a copy shares, so the copy must be in %s too", d.Name, spine(v.typ))
	var sources []source
	for i, n := range v.nodes {
		if shared[i] {
			sources = append(sources, source{n, 0, i})
		}
	}
	want.deliver(c.derive(sources))
}

// construct checks  C(a...) @ r.
func (c *checker) construct(e *core.Construct, want goal) {
	c.rule = "constructor"
	k := c.constructorOf(e.Constructor, want.Type)
	c.requireRegion(e.Region)
	c.require(e.Region == spine(want.Type), "this builds in %s, but a %s is needed", e.Region, want.Type)
	operands, layersOf := c.operands(e.Args, len(k.fields()), e.Constructor), c.placement(k.of, want.Type)
	var sources []source
	for i, t := range c.fieldTypes(k, want.Type) {
		c.requireType(operands[i].name, operands[i].typ, t)
		for own, layer := range layersOf(k.fields()[i]) {
			for _, n := range nodesOf(own) {
				sources = append(sources, source{operands[i].nodes[n], i, nodeOf(layer)})
			}
		}
	}
	want.deliver(c.derive(sources))
}

func (c *checker) constructorOf(name string, t *core.Type) constructor {
	k := c.constructors[name]
	if t.IsVariable || k.of == nil || k.of.Name != t.Name {
		c.reject("%s is not a constructor of %s", core.ConstructorName(name), t)
	}
	return k
}

func (c *checker) callee(name string) *core.Signature {
	s := c.signatures[name]
	c.require(s != nil, "there is no function %s", name)
	c.require(name != core.Main, "main cannot be called, since its result may be in its own region")
	return s
}

// call checks  f(a...) @ r...  at the instance that the regions, the arguments and the goal determine.
func (c *checker) call(e *core.Call, want goal) {
	c.rule = "call"
	s, in := c.callee(e.Function), newInstance()
	c.require(len(e.Regions) == len(s.Regions), "%s takes %s, but has %d", s.Name, diag.Count(len(s.Regions), "region"), len(e.Regions))
	for i, region := range e.Regions {
		c.requireRegion(region)
		c.spend(len(s.Regions[i]) / 16)
		in.regions[s.Regions[i]] = region
	}
	operands, params := c.operands(e.Args, len(s.Params), s.Name), make([][]span, len(s.Params))
	for i, p := range s.Params {
		if !c.match(in, p.Type, operands[i].typ) {
			c.reject("%s has the type %s, but %s needs %s for %s here", operands[i].name, operands[i].typ, s.Name, c.apply(in, p.Type), p.Name)
		}
		params[i] = c.spans(in, p.Type)
	}
	if !c.match(in, s.Result, want.Type) {
		c.reject("%s gives %s here, but %s is needed", s.Name, c.apply(in, s.Result), want.Type)
	}
	c.consume(s, operands, params)
	want.deliver(c.result(s, operands, params, c.spans(in, s.Result)))
}

// caseOf checks  case x  and  case! x.  Afterwards whatever any arm destroyed is gone.
func (c *checker) caseOf(e *core.Case, want goal) {
	c.rule = "case"
	v := c.operand(e.Subject)
	if v.typ.IsBasic() && !e.Destroys {
		c.literalArms(e, v.typ)
	} else {
		c.constructorArms(e, v)
	}
	if e.Destroys {
		c.destroy(v.nodes[top])
	}
	var lost []loss
	for _, arm := range e.Arms {
		lost = append(lost, c.branch(func() {
			c.pos, c.rule = arm.Pos, "case"
			c.bindFields(arm, v)
			c.block(arm.Body, want)
			for _, name := range arm.Fields {
				delete(c.scope, name)
			}
		})...)
	}
	if e.Default != nil {
		c.block(e.Default, want)
	}
	c.lose(lost)
}

func (c *checker) literalArms(e *core.Case, t *core.Type) {
	seen := map[core.Literal]bool{}
	for _, arm := range e.Arms {
		c.require(arm.Constructor == "" && literalType(arm.Literal).Name == t.Name, "%s is not a value of %s", arm.Pattern(), t)
		c.require(!seen[arm.Literal], "there are two arms for %s", arm.Literal)
		seen[arm.Literal] = true
	}
	c.require(e.Default != nil || t.Name == core.Bool.Name && len(seen) == 2, "this has no arm for some values of %s", t)
}

func (c *checker) constructorArms(e *core.Case, v *variable) {
	d, next := c.declarationOf(e.Subject, v.typ), 0
	for _, arm := range e.Arms {
		k := c.constructorOf(cmp.Or(arm.Constructor, arm.Literal.String()), v.typ)
		c.require(k.index >= next, "the arm for %s is out of order, or there twice", arm.Constructor)
		c.require(len(arm.Fields) == len(k.fields()), "%s has %s, but its arm names %d", arm.Constructor, diag.Count(len(k.fields()), "field"), len(arm.Fields))
		next = k.index + 1
	}
	c.require(e.Default != nil || len(e.Arms) == len(d.Constructors), "this has no arm for some constructors of %s", d.Name)
}

func (c *checker) bindFields(arm core.Arm, subject *variable) {
	if len(arm.Fields) == 0 {
		return
	}
	k := c.constructors[arm.Constructor]
	layersOf := c.placement(k.of, subject.typ)
	var nodes []*node
	var sources []source
	for i, t := range c.fieldTypes(k, subject.typ) {
		for own, layer := range layersOf(k.fields()[i]) {
			for _, n := range nodesOf(own) {
				sources = append(sources, source{subject.nodes[nodeOf(layer)], 0, len(nodes) + n})
			}
		}
		nodes = append(nodes, c.bind(arm.Fields[i], t).nodes...)
	}
	c.install(nodes, c.derive(sources))
}
