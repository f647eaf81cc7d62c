package safe

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// matcher makes the code of one decision tree.
type matcher struct {
	*lowerer
	pos   diag.Pos
	cells []cell     // for each place
	extra []value    // the arguments of each body, if they are functions
	waits bool       // a guard may read a marked cell, so none is freed before its clause is chosen
	next  *core.Call // where to go if nothing matches; nil if that ends the run
	rest  cursor     // for a pattern binding, the block in which it has matched
}

// cell is what holds of a place on the path whose code is being made.
type cell struct {
	value
	freed    bool
	mustWait bool // a cell above it is still to be freed, and that comes first
}

// base returns what a pattern calls a place.
func (p *place) base() string {
	if p.sample.variable == nil {
		return invented
	}
	return baseOf(p.sample.variable.text)
}

// match finishes a block with a match. For a pattern binding it returns the block that is left to finish.
func (l *lowerer) match(m *match, subjects, extra []value, pos diag.Pos, result *typ, b cursor) cursor {
	waits := m.waits || slices.ContainsFunc(m.watched, func(v *variable) bool { return v.function != nil || !l.typeOf(v.typ).isBasic() })
	var free []*variable
	if len(m.trees) > 1 {
		free = l.needed(m.free, nil)
		defer l.assign(free, mapped(free, l.valueOf))
	}
	for i := 0; ; i++ {
		t := &matcher{lowerer: l, pos: pos, cells: make([]cell, m.places), extra: extra, waits: waits}
		for k, column := range m.columns {
			t.cells[column.index].value = subjects[k]
		}
		if i == len(m.trees)-1 {
			t.decision(m.trees[i], b)
			return t.rest
		}
		t.next = &core.Call{At: l.at(pos), Function: l.nameAfter(l.base)}
		inner, made := l.begin(l.frame, t.next.Function, l.origin, false)
		passed := inner.parameters(made, t.next, slices.Concat(subjects, extra, mapped(free, l.valueOf)))
		made.Result = inner.coreType(result, pos)
		// The rows of later trees are in play too, and they have yet to read the cells.
		t.waits = true
		t.decision(m.trees[i], b)
		subjects, extra = passed[:len(subjects)], passed[len(subjects):][:len(extra)]
		l.assign(free, passed[len(subjects)+len(extra):])
		l, b = inner, cursor{made.Body, 1}
	}
}

func (f *frame) assign(variables []*variable, values []value) {
	for i, v := range variables {
		f.values[v] = values[i]
	}
}

// parameters passes each variable among some values once, and returns what they are inside.
func (l *lowerer) parameters(f *core.Function, call *core.Call, values []value) []value {
	inside := map[string]string{}
	return l.replacing(call.Pos, func(v value) core.Atom {
		a := v.atom
		if a.Name != "" && inside[a.Name] == "" {
			inside[a.Name] = l.fresh(baseOf(a.Name))
			call.Args = append(call.Args, core.Atom{At: call.At, Name: a.Name})
			f.Params = append(f.Params, core.Param{Name: inside[a.Name], Type: l.coreType(v.typ, call.Pos)})
		}
		a.Name = inside[a.Name]
		return a
	}).values(values)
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
			t.Fail(t.Source.Errorf(t.blame(t.pos), "this match falls through in too many places that need too many variables; split the function"))
		}
		b.Result = &core.Call{At: t.next.At, Function: t.next.Function, Args: slices.Clone(t.next.Args)}
	}
}

func (t *matcher) fail() core.Expr { return &core.Fail{At: t.at(t.pos), Function: t.owner()} }

// operandAt returns the atom of a place, with the position of the subject or else of the pattern.
func (t *matcher) operandAt(p placed) core.Atom {
	a := t.cells[p.at.index].atom
	if a.Pos.Line == 0 {
		a.At = t.at(p.pos)
	}
	return a
}

func (t *matcher) test(d *decision, b cursor) {
	at := &t.cells[d.test.at.index]
	c := &core.Case{At: t.at(d.test.pos), Subject: t.operandAt(d.test), Destroys: d.allMarked && !t.waits && !at.mustWait}
	if at.atom.Pos.Line != 0 {
		c.At = t.at(t.pos)
	}
	b.Result, at.freed = c, c.Destroys
	for _, each := range d.branches {
		body := t.inside(b, each.pos)
		arm := core.Arm{Pos: t.at(each.pos).Pos, Literal: each.literal, Body: body.Block}
		if each.constructor != nil {
			arm.Constructor = each.constructor.text
		}
		for _, field := range d.test.at.fields[each.constructor] {
			name := t.fresh(field.base())
			t.cells[field.index] = cell{value: value{atom: core.Atom{Name: name}}, mustWait: at.mustWait || d.someMarked && !c.Destroys}
			arm.Fields = append(arm.Fields, name)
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
		v, name := value{t.operandAt(p), t.typeOf(p.typ), t.cells[p.at.index].closure}, baseOf(p.variable.text)
		// Messages about destruction must call a value what this clause calls it.
		if p.variable.used && baseOf(v.atom.Name) != name && name != invented && v.closure == nil && !v.typ.isBasic() && !t.explicit && !t.source.prelude {
			v = t.let(b, name, p.pos, v.typ, &core.Block{Result: new(v.atom)})
		}
		t.values[p.variable] = v
	}
	if r.bodies == nil {
		t.rest = t.freeMarked(r, b)
		return b
	}
	if first := r.bodies[0]; first.guard == nil {
		t.into(first.body, t.extra, t.bindings(r.where, t.freeMarked(r, b)))
		return b
	}
	b = t.bindings(r.where, b)
	for _, g := range r.bodies {
		if g.guard == nil {
			t.into(g.body, t.extra, t.freeMarked(r, b))
			break
		}
		yes, no := t.branch(g.guard, g.guard.base().pos, b)
		t.into(g.body, t.extra, t.freeMarked(r, yes))
		b = no
	}
	return b
}

// freeMarked frees the cells that a chosen clause marks and that are still there, and returns the block after.
func (t *matcher) freeMarked(r *row, b cursor) cursor {
	for _, p := range r.marks {
		if t.cells[p.at.index].freed {
			continue
		}
		body := t.inside(b, p.pos)
		c := &core.Case{At: t.at(p.pos), Subject: t.operandAt(p), Destroys: true, Default: body.Block}
		if p.constructor != nil {
			unused := mapped(p.args, func(*pattern) string { return t.fresh(invented) })
			c.Arms, c.Default = []core.Arm{{Pos: c.Pos, Constructor: p.constructor.text, Fields: unused, Body: body.Block}}, nil
			if p.constructor.siblings > 1 {
				c.Default = &core.Block{Result: t.fail()}
			}
		}
		b.Result = c
		b = body
	}
	return b
}
