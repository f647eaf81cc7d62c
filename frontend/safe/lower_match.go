package safe

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// matcher makes the code of one decision tree.
type matcher struct {
	*lowerer
	pos   diag.Pos
	waits bool       // a guard may read a marked cell, so none is freed before its clause is chosen
	next  *core.Call // where to go if nothing matches; nil if that ends the run
	rest  cursor     // for a pattern binding, the block in which it has matched
}

// name gives a place a new variable, called what a pattern calls it.
func (l *lowerer) name(p *place) {
	base := invented
	if p.sample.variable != nil {
		base = p.sample.text
	}
	p.atom = core.Atom{Name: l.fresh(base)}
}

// subject computes the value that a match of one column takes apart.
func (l *lowerer) subject(m *match, e expr, b cursor) { m.columns[0].atom = l.atom(e, b) }

// match finishes a block with a match whose columns have their atoms. For a pattern binding it returns
// the block that is left to finish.
func (l *lowerer) match(m *match, pos diag.Pos, result *typ, b cursor) cursor {
	waits := m.waits || slices.ContainsFunc(m.watched, func(v *variable) bool { return !v.typ.isBasic() })
	var needed []operand
	if len(m.trees) > 1 {
		needed = m.needed()
		defer restore(needed, mapped(needed, func(o operand) core.Atom { return *o.atom }))
	}
	for i := 0; ; i++ {
		t := &matcher{lowerer: l, pos: pos, waits: waits}
		for _, column := range m.columns {
			column.freed = false
		}
		if i == len(m.trees)-1 {
			t.decision(m.trees[i], b)
			return t.rest
		}
		l.auxiliary[l.source]++
		base := l.source.text
		if isOperator(base) {
			base = "operator$" + strconv.Itoa(l.source.index)
		}
		t.next = &core.Call{At: l.at(pos), Function: base + "$" + strconv.Itoa(l.auxiliary[l.source])}
		inner, made := l.begin(l.source, t.next.Function)
		params := inner.parameters(made, t.next, needed)
		made.Result = inner.typeOf(result, pos)
		// The rows of later trees are in play too, and they have yet to read the cells.
		t.waits = true
		t.decision(m.trees[i], b)
		restore(needed, params)
		l, b = inner, cursor{made.Body, 1}
	}
}

// operand is a value that an auxiliary function needs, and where the code being made looks it up.
type operand struct {
	atom *core.Atom
	typ  *typ
}

func (m *match) needed() []operand {
	return append(
		mapped(m.columns, func(p *place) operand { return operand{&p.atom, p.sample.typ} }),
		mapped(m.free, func(v *variable) operand { return operand{&v.atom, v.typ} })...)
}

func restore(operands []operand, atoms []core.Atom) {
	for i, o := range operands {
		*o.atom = atoms[i]
	}
}

// parameters passes each variable among the operands once, and returns what they are called inside.
func (l *lowerer) parameters(f *core.Function, call *core.Call, operands []operand) []core.Atom {
	inside := map[string]string{}
	return mapped(operands, func(o operand) core.Atom {
		a := *o.atom
		if a.Name != "" && inside[a.Name] == "" {
			inside[a.Name] = l.fresh(baseOf(a.Name))
			call.Args = append(call.Args, core.Atom{At: call.At, Name: a.Name})
			f.Params = append(f.Params, core.Param{Name: inside[a.Name], Type: l.typeOf(o.typ, call.Pos)})
		}
		a.Name = inside[a.Name]
		return a
	})
}

func (t *matcher) decision(d *decision, b cursor) {
	for ; d != nil && d.row != nil; d = d.otherwise {
		if b = t.row(d.row, b); !d.row.canFail() {
			return
		}
	}
	switch {
	case d != nil:
		t.test(d, b)
	case t.next == nil:
		b.Result = t.fail()
	default:
		if t.passed += len(t.next.Args); t.passed > 1<<20+4*len(t.Source.Text) {
			t.Fail(t.Source.Errorf(t.pos, "this match falls through in too many places that need too many variables; split the function"))
		}
		b.Result = &core.Call{At: t.next.At, Function: t.next.Function, Args: slices.Clone(t.next.Args)}
	}
}

func (t *matcher) fail() core.Expr { return &core.Fail{At: t.at(t.pos), Function: t.source.text} }

// operandAt returns the atom of a place, with the position of the subject or else of the pattern.
func (t *matcher) operandAt(p placed) core.Atom {
	a := p.at.atom
	if a.Pos.Line == 0 {
		a.At = t.at(p.pos)
	}
	return a
}

func (t *matcher) test(d *decision, b cursor) {
	at := d.test.at
	c := &core.Case{At: t.at(d.test.pos), Subject: t.operandAt(d.test), Destroys: d.allMarked && !t.waits && !at.mustWait}
	if at.atom.Pos.Line != 0 {
		c.At = t.at(t.pos)
	}
	b.Result, at.freed = c, c.Destroys
	for _, each := range d.branches {
		body := t.inside(b, each.pos)
		arm := core.Arm{Pos: t.at(each.pos).Pos, Constructor: each.text, Literal: each.literal, Body: body.Block}
		for _, field := range at.fields[each.constructor] {
			t.name(field)
			field.freed, field.mustWait = false, at.mustWait || d.someMarked && !c.Destroys
			arm.Fields = append(arm.Fields, field.atom.Name)
		}
		c.Arms = append(c.Arms, arm)
		t.decision(each.next, body)
	}
	if !d.complete {
		body := t.inside(b, d.test.pos)
		c.Default = body.Block
		t.decision(d.otherwise, body)
	}
	at.freed = false
}

// row makes the code of a clause whose patterns have matched, and returns the block in which its
// guards were all false.
func (t *matcher) row(r *row, b cursor) cursor {
	for _, p := range r.variables {
		a := t.operandAt(p)
		// Messages about destruction must call a value what this clause calls it.
		if p.variable.used && baseOf(a.Name) != p.text && !p.typ.isBasic() && !t.source.explicit {
			same := a
			a = t.let(b, p.text, p.pos, p.typ, &core.Block{Result: &same})
		}
		p.variable.atom = a
	}
	if r.bodies == nil {
		t.rest = t.free(r, b)
		return b
	}
	if first := r.bodies[0]; first.guard == nil {
		t.into(first.body, t.bindings(r.where, t.free(r, b)))
		return b
	}
	b = t.bindings(r.where, b)
	for _, g := range r.bodies {
		if g.guard == nil {
			t.into(g.body, t.free(r, b))
			break
		}
		yes, no := t.branch(g.guard, g.guard.base().pos, b)
		t.into(g.body, t.free(r, yes))
		b = no
	}
	return b
}

// free frees the cells that a chosen clause marks and that are still there, and returns the block after.
func (t *matcher) free(r *row, b cursor) cursor {
	for _, p := range r.marks {
		if p.at.freed {
			continue
		}
		body := t.inside(b, p.pos)
		c := &core.Case{At: t.at(p.pos), Subject: t.operandAt(p), Destroys: true, Default: body.Block}
		if p.constructor != nil {
			unused := mapped(p.args, func(*pattern) string { return t.fresh(invented) })
			c.Arms, c.Default = []core.Arm{{Pos: c.Pos, Constructor: p.text, Fields: unused, Body: body.Block}}, nil
			if p.constructor.siblings > 1 {
				c.Default = &core.Block{Result: t.fail()}
			}
		}
		b.Result = c
		b = body
	}
	return b
}
