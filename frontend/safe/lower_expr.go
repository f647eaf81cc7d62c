package safe

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// let adds a variable for a value to a block.
func (l *lowerer) let(b cursor, base string, pos diag.Pos, t *typ, value *core.Block) core.Atom {
	a := core.Atom{At: l.at(pos), Name: l.fresh(base)}
	b.Lets = append(b.Lets, core.Let{Pos: a.Pos, Name: a.Name, Type: l.typeOf(t, pos), Value: value})
	return a
}

// named returns an atom for a value, which takes a let unless it is one already.
func (l *lowerer) named(b cursor, value core.Expr, t *typ) core.Atom {
	if a, ok := value.(*core.Atom); ok {
		return *a
	}
	return l.let(b, invented, value.Place(), t, &core.Block{Result: value})
}

// value adds to b the lets that e needs, and returns what then remains to compute.
func (l *lowerer) value(e expr, b cursor) core.Expr {
	l.into(e, b)
	result := b.Result
	b.Result = nil
	return result
}

func (l *lowerer) atom(e expr, b cursor) core.Atom { return l.named(b, l.value(e, b), e.base().typ) }

func (l *lowerer) atoms(items []expr, b cursor) []core.Atom {
	return mapped(items, func(e expr) core.Atom { return l.atom(e, b) })
}

// into finishes a block with an expression.
func (l *lowerer) into(e expr, b cursor) {
	at := l.at(e.base().pos)
	switch e := e.(type) {
	case *literal:
		b.Result = &core.Atom{At: at, Literal: e.value}
	case *apply:
		b.Result = l.apply(e, l.atoms(e.args, b))
	case *list:
		items := l.atoms(e.items, b)
		cell := &core.Construct{At: at, Constructor: core.Nil, Region: e.region}
		for _, item := range slices.Backward(items) {
			cell = &core.Construct{At: at, Constructor: core.Cons, Args: []core.Atom{item, l.named(b, cell, e.typ)}, Region: e.region}
		}
		b.Result = cell
	case *chain:
		b.Result = l.chain(e, b)
	case *copyExpr:
		b.Result = &core.Copy{At: at, From: l.atom(e.from, b)}
	case *ifExpr:
		yes, no := l.branch(e.condition, e.pos, b)
		l.into(e.yes, yes)
		l.into(e.no, no)
	case *letExpr:
		for _, group := range e.groups {
			b = l.bindings(group, b)
		}
		l.into(e.body, b)
	case *caseExpr:
		if e.subject != nil {
			l.subject(&e.match, e.subject, b)
		}
		l.match(&e.match, e.pos, e.typ, b)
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
	b.Result = choice(l.at(pos), l.atom(condition, b), yes.Block, no.Block)
	return yes, no
}

func (l *lowerer) apply(e *apply, args []core.Atom) core.Expr {
	at, region := l.at(e.pos), ""
	if e.regions != nil {
		region = e.regions[0]
	}
	switch {
	case e.variable != nil:
		a := e.variable.atom
		if a.At = at; region != "" {
			return &core.Copy{At: at, From: a, Region: region}
		}
		return &a
	case e.constructor != nil:
		return &core.Construct{At: at, Constructor: e.name, Args: args, Region: region}
	case e.function != nil:
		return &core.Call{At: at, Function: l.want(e.function), Args: args, Regions: slices.Clone(e.regions)}
	case e.name == "otherwise":
		return boolean(at, 1).Result
	case e.name == "not":
		return choice(at, args[0], boolean(at, 0), boolean(at, 1))
	case e.name == "&&":
		return choice(at, args[0], &core.Block{Result: &args[1]}, boolean(at, 0))
	case e.name == "||":
		return choice(at, args[0], boolean(at, 1), &core.Block{Result: &args[1]})
	}
	return &core.Operation{At: at, Op: e.primitive.op, A: args[0], B: args[1]}
}

const shortChain = 64

func (l *lowerer) chain(e *chain, b cursor) core.Expr {
	if e.level == consLevel {
		operands, last := l.atoms(e.operands, b), len(e.operators)-1
		result := l.apply(e.operators[last], operands[last:])
		for i, op := range slices.Backward(e.operators[:last]) {
			result = l.apply(op, []core.Atom{operands[i], l.named(b, result, e.operators[i+1].typ)})
		}
		return result
	}
	// Grouped to the right, each operand of && or || goes straight to the outcome. That nests, so there must be room.
	if e.level <= andLevel && len(e.operators) > 1 && b.depth+len(e.operators) < shortChain {
		rest := &chain{node: *e.operands[1].base(), operands: e.operands[1:], operators: e.operators[1:], level: e.level}
		e = &chain{node: e.node, operands: []expr{e.operands[0], rest}, operators: e.operators[:1], level: e.level}
	}
	result, t := l.value(e.operands[0], b), e.operands[0].base().typ
	for i, op := range e.operators {
		left, at := l.named(b, result, t), l.at(op.pos)
		if t = op.typ; e.level > andLevel {
			result = l.apply(op, []core.Atom{left, l.atom(e.operands[i+1], b)})
			continue
		}
		// Grouping && and || to the left means the same, and keeps a long chain flat.
		right := l.inside(b, op.pos)
		if l.into(e.operands[i+1], right); e.level == andLevel {
			result = choice(at, left, right.Block, boolean(at, 0))
		} else {
			result = choice(at, left, boolean(at, 1), right.Block)
		}
	}
	return result
}

// bindings returns the block in which they hold: b itself, unless a pattern needs a case.
func (l *lowerer) bindings(group []*binding, b cursor) cursor {
	for _, each := range group {
		p := each.pattern()
		if each.trees != nil {
			l.subject(&each.match, each.value, b)
			b = l.match(&each.match, p.pos, nil, b)
			continue
		}
		value := l.inside(b, p.pos)
		// A let inside a let stays as it is written, since Core-Safe's use of the stack depends on it.
		if _, nested := each.value.(*letExpr); nested {
			l.into(each.value, value)
		} else {
			value.Result = l.value(each.value, b)
		}
		p.variable.atom = l.let(b, p.text, p.pos, p.typ, value.Block)
	}
	return b
}
