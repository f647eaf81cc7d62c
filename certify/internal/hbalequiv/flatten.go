package hbalequiv

import (
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/linear"
)

// source is a function as a list of steps over numbered slots, with the calls that the evidence lists
// unfolded. Its jumps go forward. The parameters are in the slots from 1 on.
type source struct {
	steps []*step
	// Expressions count from 1, in the order in which they start. An unfolded body follows its call's arguments.
	before, after []int // the first step of each, and the step after its last
	unfolds       []int // the calls that are still to be unfolded
	variables     []variable
	scope         map[string]int // the latest of the variables with each name
	slotCount     int
	constants     []*term
	widths        map[*linear.Type]int
}

// operand is the slot that holds an expression's value. A negative one stands for a constant.
type operand struct {
	slot int
	typ  *linear.Type
}

type variable struct {
	operand
	name    string
	shadows int
}

func (c *checker) flatten(f *linear.Function, unfolds []int) {
	c.source = source{before: []int{0}, after: []int{0}, unfolds: unfolds, variables: []variable{{}}, widths: map[*linear.Type]int{}}
	args := make([]operand, len(f.Params))
	for i, p := range f.Params {
		args[i] = operand{c.newSlot(), p.Type}
	}
	result := c.body(f, args, 0)
	c.emit(&step{kind: finish, pos: f.Body.Place(), args: []operand{result}})
	if len(c.unfolds) > 0 {
		c.require(false, "unfolds lists %d, but that is no call, or comes after one whose arguments end later", c.unfolds[0])
	}
}

func (c *checker) newSlot() int {
	c.slotCount++
	return c.slotCount
}

// emit adds a step, and returns the slot of its result: a new one, if it names none.
func (c *checker) emit(s *step) operand {
	c.spend(12+len(s.args), 128+16*len(s.args))
	if c.steps = append(c.steps, s); s.to.slot == 0 {
		s.to.slot = c.newSlot()
	}
	return s.to
}

func (c *checker) bind(name linear.Name, value operand) {
	c.spend(6+len(name.Text)/16, 100)
	c.variables = append(c.variables, variable{value, name.Text, c.scope[name.Text]})
	c.scope[name.Text] = len(c.variables) - 1
}

// unbind ends the scope of the variables with these names.
func (c *checker) unbind(names []linear.Name) {
	for i := len(names) - 1; i >= 0; i-- {
		c.scope[names[i].Text] = c.variables[c.scope[names[i].Text]].shadows
	}
}

func (c *checker) body(f *linear.Function, args []operand, to int) operand {
	outer := c.scope
	c.scope = map[string]int{}
	for i, p := range f.Params {
		c.bind(p.Name, args[i])
	}
	result := c.expr(f.Body, to)
	c.scope = outer
	return result
}

func (c *checker) exprs(exprs []linear.Expr) []operand {
	values := make([]operand, len(exprs))
	for i, e := range exprs {
		values[i] = c.expr(e, 0)
	}
	return values
}

// expr adds the steps of an expression. They leave its value in the slot `to`, unless that is 0.
func (c *checker) expr(e linear.Expr, to int) (result operand) {
	c.descend()
	c.spend(4, 32)
	index, pos := len(c.before), e.Place()
	c.before, c.after = append(c.before, len(c.steps)), append(c.after, 0)
	switch e := e.(type) {
	case *linear.Number:
		result = c.move(c.constant(e.Value), to)
	case *linear.Var:
		c.spend(len(e.Name)/16, 0)
		result = c.move(c.variables[c.scope[e.Name]].operand, to)
	case *linear.Negate:
		result = c.emit(&step{kind: operate, to: operand{to, integer}, name: "-", args: []operand{c.constant(0), c.expr(e.Operand, 0)}})
	case *linear.Chain:
		result = c.chain(e, to)
	case *linear.Tuple:
		items := c.exprs(e.Items)
		c.spend(4*len(items), 64*len(items))
		t := items[len(items)-1].typ
		for i := len(items) - 2; i >= 0; i-- {
			t = &linear.Type{Kind: linear.Product, Left: items[i].typ, Right: t}
		}
		result = c.emit(&step{kind: gather, to: operand{to, t}, args: items})
	case *linear.Construct:
		result = c.construct(e, to)
	case *linear.Call:
		f, args := c.functions[e.Function], c.exprs(e.Args)
		if c.spend(len(f.Name)/16, 0); len(c.unfolds) > 0 && c.unfolds[0] == index {
			c.unfolds = c.unfolds[1:]
			outer := c.sites
			if outer != nil {
				c.sites = bound.Sites{}
				c.addSite(outer, e).Body = c.sites
			}
			result, c.sites = c.body(f, args, to), outer
		} else {
			result = c.emit(&step{kind: call, pos: pos, to: operand{to, f.Result}, name: f.Name, args: args, yes: index, call: e, sites: c.sites})
		}
	case *linear.Let:
		for _, b := range e.Bindings {
			c.untuple(b.Names, c.expr(b.Value, 0))
		}
		result = c.expr(e.Body, to)
		for i := len(e.Bindings) - 1; i >= 0; i-- {
			c.unbind(e.Bindings[i].Names)
		}
	case *linear.If:
		t := &step{kind: test, pos: pos, args: []operand{c.expr(e.Cond, 0)}, to: operand{slot: to}, ofLogical: isLogical(e.Cond)}
		to, t.yes = c.emit(t).slot, len(c.steps)
		c.expr(e.Then, to)
		leave := c.jump()
		t.no = len(c.steps)
		result, leave.yes = c.expr(e.Else, to), len(c.steps)
	case *linear.Match:
		result = c.match(e, to)
	}
	c.after[index] = len(c.steps)
	c.ascend()
	return result
}

// addSite keeps one until the bounds have been checked.
func (c *checker) addSite(sites bound.Sites, e *linear.Call) *bound.Site {
	if sites[e] == nil {
		c.spend(16, 320)
		sites[e], c.kept = &bound.Site{}, c.kept-320
	}
	return sites[e]
}

var integer, diamond = &linear.Type{Kind: linear.Int}, &linear.Type{Kind: linear.Diamond}

func (c *checker) constant(n int64) operand {
	c.constants = append(c.constants, c.number(n))
	return operand{-len(c.constants), integer}
}

func (c *checker) move(from operand, to int) operand {
	if to == 0 {
		return from
	}
	return c.emit(&step{kind: gather, to: operand{to, from.typ}, args: []operand{from}})
}

func (c *checker) jump() *step {
	s := &step{kind: jump}
	c.emit(s)
	return s
}

func (c *checker) chain(e *linear.Chain, to int) operand {
	a := c.expr(e.First, 0)
	for i, s := range e.Steps {
		result := operand{typ: integer}
		if i == len(e.Steps)-1 {
			result.slot = to
		}
		if isLogical(e) {
			a = c.logical(s, a, i > 0 || isLogical(e.First), operand{to, integer})
			to = a.slot
		} else {
			a = c.emit(&step{kind: operate, pos: s.Pos, to: result, name: string(s.Op), args: []operand{a, c.expr(s.Operand, 0)}})
		}
	}
	return a
}

func isLogical(e linear.Expr) bool {
	chain, ok := e.(*linear.Chain)
	return ok && (chain.Steps[0].Op == linear.And || chain.Steps[0].Op == linear.Or)
}

// logical adds  a && b  or  a || b, which looks at b only if a does not decide.
func (c *checker) logical(s linear.Step, a operand, ofLogical bool, result operand) operand {
	first := &step{kind: test, pos: s.Pos, args: []operand{a}, to: result, ofLogical: ofLogical}
	result, undecided := c.emit(first), len(c.steps)
	second := &step{kind: lastTest, pos: s.Pos, args: []operand{c.expr(s.Operand, 0)}, to: result}
	c.emit(second)
	second.yes = len(c.steps)
	c.move(c.constant(1), result.slot)
	leave := c.jump()
	second.no = len(c.steps)
	c.move(c.constant(0), result.slot)
	leave.yes = len(c.steps)
	if first.yes, first.no = undecided, second.no; s.Op == linear.Or {
		first.yes, first.no = second.yes, undecided
	}
	return result
}

func (c *checker) construct(e *linear.Construct, to int) operand {
	args, result := c.exprs(e.Args), operand{to, e.Type}
	if e.Type.Kind != linear.Tree {
		return c.emit(&step{kind: construct, to: result, name: e.Constructor, args: args})
	}
	label := len(args) / 2 // leaf(label), or node(d1, d2, label, left, right)
	kids := c.emit(&step{kind: construct, name: e.Constructor, args: args[label+1:]})
	return c.emit(&step{kind: gather, to: result, args: []operand{args[label], kids}})
}

// pick adds a step that takes the parts of a value of type t from a row, after so many others.
func (c *checker) pick(from operand, skip int, t *linear.Type) operand {
	return c.emit(&step{kind: pick, to: operand{typ: t}, args: []operand{from}, yes: skip, no: skip + c.width(t)})
}

func (c *checker) untuple(names []linear.Name, value operand) {
	if len(names) == 1 {
		c.bind(names[0], value)
		return
	}
	rest, skip := value.typ, 0
	for i, name := range names {
		t := rest
		if i < len(names)-1 {
			t, rest = rest.Left, rest.Right
		}
		c.bind(name, c.pick(value, skip, t))
		skip += c.width(t)
	}
}

func (c *checker) match(e *linear.Match, to int) (result operand) {
	subject := c.expr(e.Subject, 0)
	t, label := subject.typ, []operand(nil)
	if t.Kind == linear.Tree {
		label, subject = []operand{c.pick(subject, 0, t.Left)}, c.pick(subject, c.width(t.Left), integer)
	}
	choice := &step{kind: choose, pos: e.Place(), args: []operand{subject}, to: operand{slot: to}, arms: map[string]int{}, match: e}
	to = c.emit(choice).slot
	var leaves []*step
	for _, arm := range e.Arms {
		c.spend(8+len(arm.Constructor)/8, 64)
		choice.arms[arm.Constructor] = len(c.steps)
		fields, skip := c.fieldTypes(t, arm.Constructor), 0
		opened := c.emit(&step{kind: open, args: append(label[:len(label):len(label)], subject)})
		for i, name := range arm.Names {
			t := diamond
			if first := len(arm.Names) - len(fields); i >= first {
				t = fields[i-first]
			}
			c.bind(name, c.pick(opened, skip, t))
			skip += c.width(t)
		}
		result, leaves = c.expr(arm.Body, to), append(leaves, c.jump())
		c.unbind(arm.Names)
	}
	if e.Default != nil {
		choice.no = len(c.steps)
		c.expr(e.Default, to)
	}
	for _, leave := range leaves {
		leave.yes = len(c.steps)
	}
	return result
}

// fieldTypes returns those of a constructor, without its diamonds.
func (c *checker) fieldTypes(t *linear.Type, constructor string) []*linear.Type {
	switch c.spend(len(t.Name)/16, 0); {
	case t.Kind == linear.Data:
		return c.fields[[2]string{t.Name, constructor}]
	case constructor == "nil":
		return nil
	case constructor == "cons":
		return []*linear.Type{t.Left, t}
	case constructor == "node":
		return []*linear.Type{t.Left, t, t}
	case constructor == "inr":
		return []*linear.Type{t.Right}
	}
	return []*linear.Type{t.Left}
}

// width returns the number of parts in a value of a type.
func (c *checker) width(t *linear.Type) int {
	if t.Kind == linear.Diamond {
		return 0
	} else if t.Kind != linear.Product && t.Kind != linear.Tree {
		return 1
	}
	width, known := c.widths[t]
	if !known {
		if width = c.width(t.Left) + 1; t.Kind == linear.Product {
			width += c.width(t.Right) - 1
		}
		c.spend(16, 64)
		c.widths[t] = width
	}
	return width
}
