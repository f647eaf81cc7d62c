package safe

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/graph"
)

// checker infers the types of one group of functions that call each other. A call of a function
// with a signature does not tie the two together.
type checker struct {
	*declarations
	level   int
	prelude bool
	failed  bool // only the first error of a group is reported
	cells   []needsCell
	choices []*node
}

// needsCell is a place whose type must turn out to be a datatype.
type needsCell struct {
	pos  diag.Pos
	typ  *typ
	what string
}

func (d *declarations) check(all []*function) {
	graph.Components(mapped(all, func(f *function) []int { return f.callees }), func(component []int, _ bool) {
		group := mapped(slices.Sorted(slices.Values(component)), func(i int) *function { return all[i] })
		(&checker{declarations: d}).topLevel(group)
	})
}

func (c *checker) fresh() *typ { return &typ{isVariable: true, level: c.level} }

func (c *checker) unknownType(f *function) scheme {
	return scheme{params: mapped(f.clauses[0].patterns, func(*pattern) *typ { return c.fresh() }), result: c.fresh()}
}

func (c *checker) topLevel(group []*function) {
	c.prelude = group[0].prelude
	c.functions(group)
	for _, need := range c.cells {
		if t := need.typ.resolved(); t.isBasic() || t.isFunction() {
			c.errorf(need.pos, "%s, but %s has none", need.what, show(t))
		} else if t.isVariable {
			c.errorf(need.pos, "%s, but the type here could be any, even Int; give the function a signature that says which", need.what)
		}
	}
	for _, choice := range c.choices {
		if choice.typ.isFunction() {
			c.errorf(choice.pos, noChosenFunctions)
		}
	}
	for _, f := range group {
		if f.text == core.Main && f.result.isFunction() {
			c.errorf(f.pos, "main is a function, of type %s, which cannot be printed; give it all its arguments", show(f.result))
		}
		if c.failed && f.signature == nil { // so that it suits every use
			f.scheme = c.unknownType(f)
			f.generalise(-1)
		}
	}
}

// functions checks some that may call each other.
func (c *checker) functions(group []*function) {
	c.level++
	for _, f := range group {
		if f.signature == nil {
			f.scheme = c.unknownType(f)
		}
	}
	for _, f := range group {
		c.match(&f.match, f.params, f.result)
	}
	c.level--
	for _, f := range group {
		if f.saturated().isTooLarge() {
			c.Fail(typeTooLarge(c.Source, f.pos))
		}
		if f.general = true; f.signature == nil {
			f.generalise(c.level)
		} else if slices.ContainsFunc(f.variables, func(v *typ) bool { return v.lacks != 0 }) {
			c.errorf(f.signature.pos, "the signature of %s lacks a context for what it does with its values; start its type with `%s`",
				f.text, strings.TrimSpace(newDescriber().context(f.variables)))
		}
	}
}

func (s scheme) isTooLarge() bool {
	return s.result.isTooLarge() || slices.ContainsFunc(s.params, (*typ).isTooLarge)
}

func (c *checker) errorf(pos diag.Pos, format string, args ...any) {
	if !c.failed {
		c.Errorf(pos, format, args...)
	}
	c.failed = true
}

// require makes the type that something has equal to the one that its place needs.
func (c *checker) require(pos diag.Pos, what string, have, want *typ) {
	w := new(walk)
	why := w.unify(have, want)
	if why == noClash {
		return
	}
	d := newDescriber()
	message := fmt.Sprintf("%s has type %s, but %s is needed here", what, d.show(have), d.show(want))
	switch have, want := have.resolved(), want.resolved(); {
	case why == tooLarge:
		c.Fail(typeTooLarge(c.Source, pos))
	case why == infinite:
		message += "; a type cannot contain itself"
	case why == escapes:
		message += "; a variable in a local signature stands for every type, whatever is around it"
	case why == notInClass && w.classes&(enum|bounded) != 0:
		message = fmt.Sprintf("%s is not an enumeration, as Int, Char, Bool and a datatype without fields are", d.show(w.outsider))
	case why == notInClass:
		message = fmt.Sprintf("a value of type %s can be neither compared nor shown", d.show(w.outsider))
	case have.isFunction() && !want.isFunction():
		message += "; is an argument missing?"
	case have.isVariable && want == intType || want.isVariable && have == intType:
		if have.isVariable {
			want = have
		}
		message += fmt.Sprintf("; a variable in a signature stands for every type, unless that starts with `Num %s =>`", want.name)
	case have.isVariable || want.isVariable:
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

// instance gives new variables to a scheme.
func (c *checker) instance(s scheme) (scheme, []*typ) {
	types := mapped(s.variables, func(v *typ) *typ { return &typ{isVariable: true, classes: v.classes, level: c.level} })
	return s.at(types), types
}

func (c *checker) pattern(p *pattern, t *typ) {
	if p.typ = t; p.marked {
		c.cells = append(c.cells, needsCell{p.pos, t, "`!` frees a cell"})
	}
	if p.variable != nil {
		p.variable.typ = t
	}
	switch p.kind {
	case literalPattern:
		c.require(p.pos, "this pattern", literalType(p.literal, p.isChar), t)
	case constructorPattern:
		if p.isChar {
			c.require(p.pos, "this pattern", listOf(charType), t)
		}
		s, _ := c.instance(p.constructor.scheme)
		c.require(p.pos, "this pattern", s.result, t)
		for i, arg := range p.args {
			c.pattern(arg, s.params[i])
		}
	}
}

// written reads the type of a value. That has one type, so a variable stands for whatever it has there.
func (c *checker) written(s *signature) *typ {
	whole := c.reader(c.prelude, func(name) *typ { return c.fresh() }).signature(s)
	return arrows(whole.params, whole.result)
}

func (c *checker) bindings(group []*binding) {
	for i := 0; i < len(group); i++ {
		b := group[i]
		if b.function == nil {
			t := c.fresh()
			if b.signature != nil {
				t = c.written(b.signature)
			}
			c.expr(b.value, t)
			c.pattern(b.pattern(), t)
			continue
		}
		var functions []*function
		for _, other := range group[i:] {
			if other.component != b.component {
				break
			} else if functions = append(functions, other.function); other.signature != nil {
				c.declareSignature(other.function, other.signature, c.level+1)
			}
		}
		for _, f := range functions {
			f.cycle = functions
		}
		c.functions(functions)
		i += len(functions) - 1
	}
}

func (c *checker) expr(e expr, want *typ) {
	e.base().typ = want
	switch e := e.(type) {
	case *literal:
		c.require(e.pos, literalText(e.value, e.isChar), literalType(e.value, e.isChar), want)
	case *apply:
		c.apply(e, want)
	case *list:
		item, what := c.fresh(), "this list"
		if e.isString {
			item, what = charType, "this string"
		}
		c.require(e.pos, what, listOf(item), want)
		for _, each := range e.items {
			c.expr(each, item)
		}
	case *chain:
		c.chain(e, want)
	case *copyExpr:
		c.expr(e.from, want)
		c.cells = append(c.cells, needsCell{e.pos, want, copiesCells})
	case *lambda:
		f := e.function
		f.scheme = c.unknownType(f)
		c.require(e.pos, "this lambda", arrows(f.params, f.result), want)
		c.match(&f.match, f.params, f.result)
	case *annotated:
		t := c.written(e.signature)
		c.expr(e.inner, t)
		c.require(e.pos, "this expression", t, want)
	case *ifExpr:
		c.expr(e.condition, boolType)
		c.expr(e.yes, want)
		c.expr(e.no, want)
		c.choices = append(c.choices, &e.node)
	case *letExpr:
		for _, group := range e.groups {
			c.bindings(group)
		}
		c.expr(e.body, want)
	case *caseExpr:
		subject := c.fresh()
		if e.subject != nil {
			c.expr(e.subject, subject)
		}
		if c.match(&e.match, []*typ{subject}, want); len(e.clauses) > 1 || len(e.clauses[0].bodies) > 1 {
			c.choices = append(c.choices, &e.node)
		}
	}
}

const copiesCells = "`@` copies cells"

func (e *apply) resultText() string { return cmp.Or(e.what, "the result of "+e.name) }

func (c *checker) apply(e *apply, want *typ) {
	s := c.schemeOf(e)
	if e.isConstructor && len(e.args) == len(s.params) { // what is needed of it says best where its fields are wrong
		what := e.resultText()
		if e.name[0] == '(' {
			what = "this tuple"
		} else if e.args == nil {
			what = e.name
		}
		c.require(e.pos, what, s.result, want)
	}
	for i, arg := range e.args {
		c.expr(arg, c.parameter(e, &s, i, len(e.args)))
	}
	if t := arrows(s.params, s.result); e.args == nil {
		c.require(e.pos, e.name, t, want)
	} else {
		c.require(e.pos, e.resultText(), t, want)
	}
}

// parameter takes the next one off the type of a function that is given some arguments.
func (c *checker) parameter(e *apply, s *scheme, taken, given int) (param *typ) {
	if len(s.params) > 0 {
		param, s.params = s.params[0], s.params[1:]
		return param
	}
	have := s.result.resolved()
	if have.isFunction() {
		s.result = have.args[1]
		return have.args[0]
	}
	param, s.result = c.fresh(), c.fresh()
	switch {
	case have.isFlexible():
		c.require(e.pos, e.name, have, arrows([]*typ{param}, s.result))
	case e.what != "":
		c.errorf(e.pos, "this has type %s, so it cannot take another argument", show(have))
	case taken == 0 && e.variable != nil:
		c.errorf(e.pos, "%s has type %s, so it cannot take an argument", e.name, show(have))
	default:
		c.errorf(e.pos, "%s takes %s, but has %d here", e.name, diag.Count(taken, "argument"), given)
	}
	return param
}

// chain leaves in each operator the type of its result.
func (c *checker) chain(e *chain, want *typ) {
	binary := func(op *apply) (left, right *typ) {
		s := c.schemeOf(op)
		left, right = c.parameter(op, &s, 0, 2), c.parameter(op, &s, 1, 2)
		op.typ = arrows(s.params, s.result)
		return left, right
	}
	last := len(e.operators)
	if e.right {
		for i, op := range e.operators {
			left, right := binary(op)
			c.require(op.pos, op.resultText(), op.typ, want)
			c.expr(e.operands[i], left)
			want = right
		}
		c.expr(e.operands[last], want)
		return
	}
	for i, op := range e.operators {
		left, right := binary(op)
		if i == 0 {
			c.expr(e.operands[0], left)
		} else {
			before := e.operators[i-1]
			c.require(before.pos, before.resultText(), before.typ, left)
		}
		c.expr(e.operands[i+1], right)
	}
	op := e.operators[last-1]
	c.require(op.pos, op.resultText(), op.typ, want)
}

func (c *checker) schemeOf(e *apply) (s scheme) {
	f := e.function
	switch {
	case e.constructor != nil:
		s, e.types = c.instance(e.constructor.scheme)
		return s
	case e.variable != nil && e.variable.function != nil:
		f = e.variable.function
	case e.variable != nil:
		if e.regions != nil {
			c.cells = append(c.cells, needsCell{e.pos, e.variable.typ, copiesCells})
		}
		return scheme{result: e.variable.typ}
	}
	if s = f.scheme; f.general {
		s, e.types = c.instance(f.scheme)
	}
	return s
}
