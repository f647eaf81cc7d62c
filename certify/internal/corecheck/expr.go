package corecheck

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

// Body checks a function against its signature, and returns the types of its variables.
func (c *Checker) Body(f *core.Function) map[string]*core.Type {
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
	return c.types
}

func (c *Checker) bind(name string, t *core.Type) *variable {
	c.Require(c.types[name] == nil, "%s is bound twice in this function", name)
	c.types[name], c.scope[name] = t, c.newVariable(name, t)
	return c.scope[name]
}

func (c *Checker) block(b *core.Block, want goal) {
	for _, let := range b.Lets {
		c.Pos, c.Rule = let.Pos, "let"
		c.WellFormed(let.Type)
		var all derived
		c.block(let.Value, goal{let.Type, func(one derived) { all.add(one) }})
		c.Pos, c.Rule = let.Pos, "let"
		c.install(c.bind(let.Name, let.Type).nodes, all)
	}
	c.expr(b.Result, want)
	for _, let := range b.Lets {
		delete(c.scope, let.Name)
	}
}

// operand returns the variable that an atom names, or one without cells for a literal.
func (c *Checker) operand(a core.Atom) *variable {
	if a.Name == "" {
		return &variable{name: a.String(), typ: LiteralType(a.Literal)}
	}
	v := c.scope[a.Name]
	c.Require(v != nil, "%s is not in scope", a.Name)
	c.requireIntact(v)
	return v
}

func LiteralType(l core.Literal) *core.Type {
	if l.IsBool {
		return core.Bool
	}
	return core.Int
}

func (c *Checker) operands(atoms []core.Atom, count int, of string) []*variable {
	if len(atoms) != count {
		c.Reject("%s takes %s, but has %d", of, diag.Count(count, "argument"), len(atoms))
	}
	operands := make([]*variable, len(atoms))
	for i, a := range atoms {
		operands[i] = c.operand(a)
	}
	return operands
}

func (c *Checker) requireType(what string, have, want *core.Type) {
	if !c.equal(have, want) {
		c.Reject("%s has the type %s, but %s is needed", what, have, want)
	}
}

func (c *Checker) requireRegion(region string) {
	c.Require(c.regions[region], "%s is neither self nor a region that %s is given", region, c.function.Name)
}

func (c *Checker) expr(expr core.Expr, want goal) {
	c.Pos = expr.Place()
	c.clock++
	switch e := expr.(type) {
	case *core.Atom:
		c.Rule = "value"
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

func ResultOf(op core.Op) *core.Type {
	if op == "+" || op == "-" || op == "*" || op == "div" || op == "mod" {
		return core.Int
	}
	return core.Bool
}

// operation checks  a op b.
func (c *Checker) operation(e *core.Operation, want goal) {
	c.Rule = "operator"
	a, b, operands := c.operand(e.A), c.operand(e.B), core.Int
	if ResultOf(e.Op) == core.Bool && a.typ.IsBasic() {
		operands = a.typ
	}
	c.requireType(a.name, a.typ, operands)
	c.requireType(b.name, b.typ, operands)
	c.requireType("the result", ResultOf(e.Op), want.Type)
}

// CopyType is t with its spine in another region.
func CopyType(t *core.Type, region string) *core.Type {
	last := len(t.Regions) - 1
	return &core.Type{Name: t.Name, Args: t.Args, Regions: append(t.Regions[:last:last], region)}
}

// copy checks  x @ r.  What the fields that are not recursive hold is shared, and stays where it is.
func (c *Checker) copy(e *core.Copy, want goal) {
	c.Rule = "copy"
	v := c.operand(e.From)
	d := c.DeclarationOf(e.From, v.typ)
	c.requireRegion(e.Region)
	c.requireType("the copy", CopyType(v.typ, e.Region), want.Type)
	shared, layersOf := make([]bool, len(v.nodes)), c.placement(d, v.typ)
	for _, k := range d.Constructors {
		c.Spend(1)
		for _, field := range k.Fields {
			c.Spend(12)
			for _, layer := range layersOf(field) {
				shared[nodeOf(layer)] = shared[nodeOf(layer)] || !d.isRecursive(field)
			}
		}
	}
	c.Require(!shared[nodeOf(0)] || e.Region == spine(v.typ),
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
func (c *Checker) construct(e *core.Construct, want goal) {
	c.Rule = "constructor"
	k := c.constructorOf(e.Constructor, want.Type)
	c.requireRegion(e.Region)
	c.Require(e.Region == spine(want.Type), "this builds in %s, but a %s is needed", e.Region, want.Type)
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

func (c *Checker) constructorOf(name string, t *core.Type) constructor {
	k := c.constructors[name]
	if t.IsVariable || k.of == nil || k.of.Name != t.Name {
		c.Reject("%s is not a constructor of %s", core.ConstructorName(name), t)
	}
	return k
}

func (c *Checker) Callee(name string) *core.Signature {
	s := c.signatures[name]
	c.Require(s != nil, "there is no function %s", name)
	c.Require(name != core.Main, "main cannot be called, since its result may be in its own region")
	return s
}

// call checks  f(a...) @ r...  at the instance that the regions, the arguments and the goal determine.
func (c *Checker) call(e *core.Call, want goal) {
	c.Rule = "call"
	s, in := c.Callee(e.Function), newInstance()
	c.Require(len(e.Regions) == len(s.Regions), "%s takes %s, but has %d", s.Name, diag.Count(len(s.Regions), "region"), len(e.Regions))
	for i, region := range e.Regions {
		c.requireRegion(region)
		c.Spend(len(s.Regions[i]) / 16)
		in.regions[s.Regions[i]] = region
	}
	operands, params := c.operands(e.Args, len(s.Params), s.Name), make([][]span, len(s.Params))
	for i, p := range s.Params {
		if !c.match(in, p.Type, operands[i].typ) {
			c.Reject("%s has the type %s, but %s needs %s for %s here", operands[i].name, operands[i].typ, s.Name, c.apply(in, p.Type), p.Name)
		}
		params[i] = c.spans(in, p.Type)
	}
	if !c.match(in, s.Result, want.Type) {
		c.Reject("%s gives %s here, but %s is needed", s.Name, c.apply(in, s.Result), want.Type)
	}
	c.consume(s, operands, params)
	want.deliver(c.result(s, operands, params, c.spans(in, s.Result)))
}

// caseOf checks  case x  and  case! x.  Afterwards whatever any arm destroyed is gone.
func (c *Checker) caseOf(e *core.Case, want goal) {
	c.Rule = "case"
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
			c.Pos, c.Rule = arm.Pos, "case"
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

func (c *Checker) literalArms(e *core.Case, t *core.Type) {
	seen := map[core.Literal]bool{}
	for _, arm := range e.Arms {
		c.Require(arm.Constructor == "" && LiteralType(arm.Literal).Name == t.Name, "%s is not a value of %s", arm.Pattern(), t)
		c.Require(!seen[arm.Literal], "there are two arms for %s", arm.Literal)
		seen[arm.Literal] = true
	}
	c.Require(e.Default != nil || t.Name == core.Bool.Name && len(seen) == 2, "this has no arm for some values of %s", t)
}

func (c *Checker) constructorArms(e *core.Case, v *variable) {
	d, next := c.DeclarationOf(e.Subject, v.typ), 0
	for _, arm := range e.Arms {
		k := c.constructorOf(cmp.Or(arm.Constructor, arm.Literal.String()), v.typ)
		c.Require(k.index >= next, "the arm for %s is out of order, or there twice", arm.Constructor)
		c.Require(len(arm.Fields) == len(k.fields()), "%s has %s, but its arm names %d", arm.Constructor, diag.Count(len(k.fields()), "field"), len(arm.Fields))
		next = k.index + 1
	}
	c.Require(e.Default != nil || len(e.Arms) == len(d.Constructors), "this has no arm for some constructors of %s", d.Name)
}

func (c *Checker) bindFields(arm core.Arm, subject *variable) {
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
