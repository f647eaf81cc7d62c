package safe

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// let adds a variable for a value to a block.
func (l *lowerer) let(b cursor, base string, pos diag.Pos, t *typ, block *core.Block) value {
	a := core.Atom{At: l.at(pos), Name: l.fresh(base)}
	b.Lets = append(b.Lets, core.Let{Pos: a.Pos, Name: a.Name, Type: l.coreType(t, pos), Value: block})
	return value{atom: a, typ: t}
}

// taken removes the result from a block and returns it as an atom, which takes a let unless it is one already.
func (l *lowerer) taken(b cursor, t *typ) value {
	result := b.Result
	b.Result = nil
	if a, ok := result.(*core.Atom); ok {
		return value{atom: *a, typ: t}
	}
	return l.let(b, invented, result.Place(), t, &core.Block{Result: result})
}

// outcome returns the value of a function with some arguments, which is a closure unless those are all.
func (l *lowerer) outcome(c *closure, t *typ, b cursor) value {
	if t.isFunction() {
		return value{typ: t, closure: c}
	}
	l.call(c, t, b)
	return l.taken(b, t)
}

// operand adds to b the lets that e needs, and returns its value.
func (l *lowerer) operand(e expr, b cursor) value {
	t := l.typeOf(e.base().typ)
	if t.isFunction() {
		return value{typ: t, closure: l.functionIn(e, b)}
	}
	l.bound(e, b)
	return l.taken(b, t)
}

// bound is into, for the value of a let.
func (l *lowerer) bound(e expr, b cursor) {
	l.inLets++
	l.into(e, nil, b)
	l.inLets--
}

func (l *lowerer) operands(items []expr, b cursor) []value {
	return mapped(items, func(e expr) value { return l.operand(e, b) })
}

// functionIn takes an expression whose type is a function's.
func (l *lowerer) functionIn(e expr, b cursor) *closure {
	switch e := e.(type) {
	case *apply:
		return l.applied(e, b)
	case *chain:
		return l.chain(e, b)
	case *lambda:
		return l.closureOf(e.function, nil, e.pos)
	case *annotated:
		return l.functionIn(e.inner, b)
	case *letExpr:
		if l.groups(e.groups, b) == b {
			return l.functionIn(e.body, b)
		}
	case *caseExpr:
		if only := e.clauses[0]; e.subject == nil && only.bodies[0].guard == nil && l.bindings(only.where, b) == b {
			return l.functionIn(only.bodies[0].body, b)
		}
	}
	l.Fail(l.Source.Errorf(l.blame(e.base().pos), noChosenFunctions))
	return nil
}

// into finishes a block with an expression, and with the arguments that it still needs if it is a function.
func (l *lowerer) into(e expr, extra []value, b cursor) {
	at := l.at(e.base().pos)
	result := func() *typ { return l.typeOf(e.base().typ).after(len(extra)) }
	switch e := e.(type) {
	case *literal:
		b.Result = &core.Atom{At: at, Literal: e.value}
	case *apply:
		if e.variable == nil || e.variable.function != nil || l.values[e.variable].closure != nil {
			l.call(l.applied(e, b).with(extra...), result(), b)
			return
		}
		a := l.values[e.variable].atom
		if a.At, b.Result = at, &a; e.regions != nil {
			b.Result = &core.Copy{At: at, From: a, Region: e.regions[0]}
		}
	case *list:
		items, t := l.atoms(l.operands(e.items, b), at), result()
		b.Result = &core.Construct{At: at, Constructor: core.Nil, Region: e.region}
		for _, item := range slices.Backward(items) {
			rest := l.taken(b, t)
			b.Result = &core.Construct{At: at, Constructor: core.Cons, Args: []core.Atom{item, rest.atom}, Region: e.region}
		}
	case *chain:
		if e.isLogical() {
			l.logical(e, b)
		} else {
			l.call(l.chain(e, b).with(extra...), result(), b)
		}
	case *lambda:
		l.call(l.functionIn(e, b).with(extra...), result(), b)
	case *annotated:
		l.into(e.inner, extra, b)
	case *copyExpr:
		from := l.operand(e.from, b)
		b.Result = &core.Copy{At: at, From: from.atom}
	case *ifExpr:
		yes, no := l.branch(e.condition, e.pos, b)
		l.into(e.yes, extra, yes)
		l.into(e.no, extra, no)
	case *letExpr:
		l.into(e.body, extra, l.groups(e.groups, b))
	case *caseExpr:
		var subjects []value
		if e.subject != nil {
			subjects = []value{l.operand(e.subject, b)}
		}
		l.match(&e.match, subjects, extra, e.pos, result(), b)
	}
}

func boolean(at core.At, value int64) *core.Block {
	return &core.Block{Result: &core.Atom{At: at, Literal: core.Literal{IsBool: true, Value: value}}}
}

func choice(at core.At, condition core.Atom, yes, no *core.Block) *core.Case {
	return &core.Case{At: at, Subject: condition, Arms: []core.Arm{
		{Pos: at.Pos, Literal: core.Literal{IsBool: true, Value: 1}, Body: yes},
		{Pos: at.Pos, Literal: core.Literal{IsBool: true}, Body: no},
	}}
}

// branch finishes a block with a test, and returns the two ways on.
func (l *lowerer) branch(condition expr, pos diag.Pos, b cursor) (yes, no cursor) {
	yes, no = l.inside(b, pos), l.inside(b, pos)
	b.Result = choice(l.at(pos), l.operand(condition, b).atom, yes.Block, no.Block)
	return yes, no
}

// chain applies all operators but the outermost, which it returns with its operands.
func (l *lowerer) chain(e *chain, b cursor) *closure {
	last := len(e.operators) - 1
	if e.right {
		operands := l.operands(e.operands, b)
		c := l.callee(e.operators[last]).with(operands[last:]...)
		for i, op := range slices.Backward(e.operators[:last]) {
			c = l.callee(op).with(operands[i], l.outcome(c, l.typeOf(e.operators[i+1].typ), b))
		}
		return c
	}
	left := l.operand(e.operands[0], b)
	for i, op := range e.operators[:last] {
		left = l.outcome(l.callee(op).with(left, l.operand(e.operands[i+1], b)), l.typeOf(op.typ), b)
	}
	return l.callee(e.operators[last]).with(left, l.operand(e.operands[last+1], b))
}

const shortChain = 64

func (l *lowerer) logical(e *chain, b cursor) {
	// Grouped to the right, each operand of && or || goes straight to the outcome. That nests, so there must be room.
	if len(e.operators) > 1 && b.depth+len(e.operators) < shortChain {
		rest := &chain{node: *e.operands[1].base(), operands: e.operands[1:], operators: e.operators[1:]}
		e = &chain{node: e.node, operands: []expr{e.operands[0], rest}, operators: e.operators[:1]}
	}
	// Grouping them to the left means the same, and keeps a long chain flat.
	l.bound(e.operands[0], b)
	for i, op := range e.operators {
		left, at, right := l.taken(b, boolType).atom, l.at(op.pos), l.inside(b, op.pos)
		if l.into(e.operands[i+1], nil, right); op.name == "&&" {
			b.Result = choice(at, left, right.Block, boolean(at, 0))
		} else {
			b.Result = choice(at, left, boolean(at, 1), right.Block)
		}
	}
}

func (l *lowerer) groups(all [][]*binding, b cursor) cursor {
	for _, group := range all {
		b = l.bindings(group, b)
	}
	return b
}

// bindings returns the block in which they hold: b itself, unless a pattern needs a case.
func (l *lowerer) bindings(group []*binding, b cursor) cursor {
	for _, each := range group {
		switch p := each.pattern(); {
		case each.function != nil:
		case each.trees != nil:
			b = l.match(&each.match, []value{l.operand(each.value, b)}, nil, p.pos, nil, b)
		case l.typeOf(p.typ).isFunction():
			l.values[p.variable] = l.operand(each.value, b)
		default:
			block := l.inside(b, p.pos)
			// A let inside a let stays as it is written, since Core-Safe's use of the stack depends on it.
			if _, nested := each.value.(*letExpr); nested {
				l.bound(each.value, block)
			} else {
				l.bound(each.value, b)
				block.Result, b.Result = b.Result, nil
			}
			l.values[p.variable] = l.let(b, p.text, p.pos, l.typeOf(p.typ), block.Block)
		}
	}
	return b
}
