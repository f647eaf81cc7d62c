package miniml

import (
	"slices"

	"github.com/certc/certc/ir/lambda"
)

// slot is a value that is being matched: a variable, a field of a tuple, or a tuple that is not built.
type slot struct {
	name    *string // a constructor's field gets its name when it is first used
	parent  *slot
	index   int
	parts   []*slot
	unbuilt bool
}

func (v *slot) part(i int) *slot {
	for len(v.parts) <= i {
		v.parts = append(v.parts, &slot{parent: v, index: len(v.parts)})
	}
	return v.parts[i]
}

func (s site) read(v *slot) lambda.Expr {
	switch {
	case v.unbuilt:
		return &lambda.Tuple{At: s.At, Items: each(v.parts, s.read)}
	case v.parent != nil:
		s.pos = s.Pos
		s.spend(1)
		return &lambda.Field{At: s.At, Index: v.index, Of: s.read(v.parent)}
	case *v.name == "":
		*v.name = s.invent()
	}
	return s.use(*v.name)
}

type test struct {
	slot    *slot
	pattern *pattern // a constructor, an integer, a Boolean or alternatives
}

type bind struct {
	variable *variable
	slot     *slot
}

// row is an arm on its way through a match. It ends in a body, or is an alternative that goes on at a join.
type row struct {
	tests []test // the next is the last
	binds []bind
	guard *expr
	body  func() lambda.Expr
	small bool // the body may be written out more than once
	join  *join
}

// add has the row match a pattern before its other tests.
func (r *row) add(v *slot, p *pattern) {
	if isTest(p) {
		r.tests = append(r.tests, test{v, p})
		return
	}
	for i, arg := range slices.Backward(p.args) {
		if p.kind == tuplePattern {
			r.add(v.part(i), arg)
		} else {
			r.add(v, arg)
		}
	}
	if p.kind == namePattern {
		r.binds = append(r.binds, bind{p.variable, v})
	}
}

func (r *row) next() test { return r.tests[len(r.tests)-1] }

func (r *row) pop() test {
	t := r.next()
	r.tests = r.tests[:len(r.tests)-1]
	return t
}

func (r *row) isCertain() bool { return len(r.tests) == 0 && r.guard == nil }

// mostCopied is the size of the largest arm that is written out wherever it is reached.
const mostCopied = 8

func (r *row) canBeCopied() bool { return r.isCertain() && r.small && len(r.binds) <= mostCopied }

func (l *lowerer) rows(subject *slot, arms []*arm) []*row {
	return each(arms, func(a *arm) *row {
		r := &row{guard: a.guard, body: func() lambda.Expr { return l.expr(a.body) }, small: roomAfter(a.body, mostCopied) >= 0}
		r.add(subject, a.pattern)
		return r
	})
}

// roomAfter takes the size of an expression from the room. The result is negative if it does not fit.
func roomAfter(e *expr, room int) int {
	if e.arms != nil || e.steps != nil {
		return -1
	}
	room -= 1 + len(e.text)/32
	for i := 0; i < len(e.args) && room >= 0; i++ {
		room = roomAfter(e.args[i], room)
	}
	return room
}

// bindAll lets a variable stand for its slot where that has a name, and binds the others.
func (s site) bindAll(binds []bind) (groups []lambda.Group) {
	for _, b := range slices.Backward(binds) {
		if b.slot.name == nil {
			groups = append(groups, s.define(b.variable, s.read(b.slot)))
			continue
		}
		if *b.slot.name == "" && b.variable.isUsed {
			*b.slot.name = s.nameFor(b.variable)
		}
		s.names[b.variable] = *b.slot.name
	}
	return groups
}

// join is where the alternatives of an or-pattern meet, to go on with the rest of their row.
type join struct {
	variables []*variable
	rest      *row
	arrivals  []arrival
}

type arrival struct {
	hole  *lambda.Expr
	binds []bind
}

// branch returns a row for each alternative of the or-pattern that the row tests next.
func (r *row) branch() (*join, []*row) {
	t := r.pop()
	j := &join{variables: t.pattern.variables(nil), rest: r}
	return j, each(t.pattern.args, func(p *pattern) *row {
		alternative := &row{join: j}
		alternative.add(t.slot, p)
		return alternative
	})
}
