package safe

import (
	"fmt"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/graph"
)

// checker infers the types of one group of functions that call each other. A call of a function
// with a signature does not tie the two together.
type checker struct {
	*declarations
	failed bool // only the first error of a group is reported
	cells  []needsCell
}

// needsCell is a place whose type must turn out to be a datatype.
type needsCell struct {
	pos  diag.Pos
	typ  *typ
	what string
}

func (d *declarations) check() {
	graph.Components(mapped(d.functions, func(f *function) []int { return f.callees }), func(component []int, _ bool) {
		group := mapped(slices.Sorted(slices.Values(component)), func(i int) *function { return d.functions[i] })
		(&checker{declarations: d}).group(group)
	})
}

func (f *function) forgetType() {
	f.scheme = scheme{mapped(f.clauses[0].patterns, func(*pattern) *typ { return fresh() }), fresh()}
}

func (c *checker) group(group []*function) {
	for _, f := range group {
		if f.signature == nil {
			f.forgetType()
		}
	}
	for _, f := range group {
		c.match(&f.match, f.params, f.result)
	}
	for _, need := range c.cells {
		if t := need.typ.resolved(); t.isBasic() {
			c.errorf(need.pos, "%s, but %s has none", need.what, show(t))
		} else if t.isVariable {
			c.errorf(need.pos, "%s, but the type here could be any, even Int; give the function a signature that says which", need.what)
		}
	}
	for _, f := range group {
		if f.result.isTooLarge() || slices.ContainsFunc(f.params, (*typ).isTooLarge) {
			c.Fail(typeTooLarge(c.Source, f.pos))
		}
		if f.general = true; c.failed && f.signature == nil {
			f.forgetType()
		}
	}
}

func show(t *typ) string { return (&describer{names: map[*typ]string{}}).show(t) }

func (c *checker) errorf(pos diag.Pos, format string, args ...any) {
	if !c.failed {
		c.Errorf(pos, format, args...)
	}
	c.failed = true
}

// require makes the type that something has equal to the one that its place needs.
func (c *checker) require(pos diag.Pos, what string, have, want *typ) {
	why := new(walk).unify(have, want)
	if why == noClash {
		return
	}
	d := &describer{names: map[*typ]string{}}
	message := fmt.Sprintf("%s has type %s, but %s is needed here", what, d.show(have), d.show(want))
	switch {
	case why == tooLarge:
		c.Fail(typeTooLarge(c.Source, pos))
	case why == infinite:
		message += "; a type cannot contain itself"
	case why == notComparable && want.resolved().compared:
		message = fmt.Sprintf("%s has type %s, but only Int and Bool can be compared", what, d.show(have))
	case why == notComparable:
		message += "; it is compared, and only Int and Bool can be"
	case have.resolved().isVariable || want.resolved().isVariable:
		message += "; a variable in a signature stands for every type"
	}
	c.errorf(pos, "%s", message)
}

func (c *checker) match(m *match, subjects []*typ, result *typ) {
	for _, each := range m.clauses {
		for i, p := range each.patterns {
			c.pattern(p, subjects[i])
		}
		c.bindings(each.where)
		for _, g := range each.bodies {
			if g.guard != nil {
				c.expr(g.guard, boolType)
			}
			c.expr(g.body, result)
		}
	}
}

func (c *checker) pattern(p *pattern, t *typ) {
	if p.typ = t; p.marked {
		c.cells = append(c.cells, needsCell{p.pos, t, "`!` frees a cell"})
	}
	switch p.kind {
	case variablePattern:
		p.variable.typ = t
	case literalPattern:
		c.require(p.pos, "this pattern", literalType(p.literal), t)
	case constructorPattern:
		s := p.constructor.instance()
		c.require(p.pos, "this pattern", s.result, t)
		for i, arg := range p.args {
			c.pattern(arg, s.params[i])
		}
	}
}

func (c *checker) bindings(group []*binding) {
	for _, b := range group {
		t := fresh()
		if b.signature != nil {
			// A binding has one type, so a variable in its signature stands for whatever that has there.
			variables := map[string]*typ{}
			t = c.wholeType(b.signature.result, func(v name) *typ {
				if variables[v.text] == nil {
					variables[v.text] = fresh()
				}
				return variables[v.text]
			})
		}
		c.expr(b.value, t)
		c.pattern(b.pattern(), t)
	}
}

func (c *checker) expr(e expr, want *typ) {
	e.base().typ = want
	switch e := e.(type) {
	case *literal:
		c.require(e.pos, e.value.String(), literalType(e.value), want)
	case *apply:
		s, what := c.schemeOf(e), e.name
		if e.name[0] == '(' {
			what = "this tuple"
		} else if e.args != nil {
			what = "the result of " + e.name
		}
		// What is needed of a constructor says best where its fields are wrong.
		if e.isConstructor {
			c.require(e.pos, what, s.result, want)
		}
		for i, arg := range e.args {
			c.expr(arg, s.params[i])
		}
		if !e.isConstructor {
			c.require(e.pos, what, s.result, want)
		}
	case *list:
		item := fresh()
		c.require(e.pos, "this list", listOf(item), want)
		for _, each := range e.items {
			c.expr(each, item)
		}
	case *chain:
		c.chain(e, want)
	case *copyExpr:
		c.expr(e.from, want)
		c.cells = append(c.cells, needsCell{e.pos, want, copiesCells})
	case *ifExpr:
		c.expr(e.condition, boolType)
		c.expr(e.yes, want)
		c.expr(e.no, want)
	case *letExpr:
		for _, group := range e.groups {
			c.bindings(group)
		}
		c.expr(e.body, want)
	case *caseExpr:
		subject := fresh()
		if e.subject != nil {
			c.expr(e.subject, subject)
		}
		c.match(&e.match, []*typ{subject}, want)
	}
}

const copiesCells = "`@` copies cells"

// chain leaves in each operator the type of its result.
func (c *checker) chain(e *chain, want *typ) {
	last := len(e.operators)
	if e.level <= consLevel {
		for i, op := range e.operators {
			s := c.schemeOf(op)
			c.require(op.pos, "the result of "+op.name, s.result, want)
			c.expr(e.operands[i], s.params[0])
			op.typ, want = s.result, s.params[1]
		}
		c.expr(e.operands[last], want)
		return
	}
	for i, op := range e.operators {
		s := c.schemeOf(op)
		if op.typ = s.result; i == 0 {
			c.expr(e.operands[0], s.params[0])
		} else {
			before := e.operators[i-1]
			c.require(before.pos, "the result of "+before.name, before.typ, s.params[0])
		}
		c.expr(e.operands[i+1], s.params[1])
	}
	op := e.operators[last-1]
	c.require(op.pos, "the result of "+op.name, op.typ, want)
}

func (c *checker) schemeOf(e *apply) scheme {
	switch {
	case e.variable != nil:
		if e.regions != nil {
			c.cells = append(c.cells, needsCell{e.pos, e.variable.typ, copiesCells})
		}
		return scheme{result: e.variable.typ}
	case e.constructor != nil:
		return e.constructor.instance()
	case e.function != nil && e.function.general:
		return e.function.instance()
	case e.function != nil:
		return e.function.scheme
	case e.primitive.op == "":
		return scheme{[]*typ{boolType, boolType}, boolType}
	case levels[e.name] == compareLevel:
		operand := &typ{isVariable: true, compared: true}
		return scheme{[]*typ{operand, operand}, boolType}
	}
	return scheme{[]*typ{intType, intType}, intType}
}
