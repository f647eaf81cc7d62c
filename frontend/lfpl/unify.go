package lfpl

import (
	"slices"

	"github.com/certc/certc/ir/linear"
)

// find returns the term that stands for t.
func (tt *typeTable) find(t *term) *term {
	root := t
	for root.link != nil {
		root = root.link
	}
	for t != root && t.link != root {
		next := t.link
		tt.relink(t, root)
		t = next
	}
	return root
}

func (tt *typeTable) relink(t, to *term) {
	tt.trail = append(tt.trail, relink{t, t.link})
	t.link = to
}

// clash is why two types do not unify: the parts that differ, or none if the type would be infinite.
type clash struct{ needed, found *term }

// unify makes two types equal, or leaves both as they were and says why it cannot.
//
// Terms are linked before their operands are unified, so no pair is visited twice, however much
// the types share. A full occurs check would make that quadratic. Instead a short search finds the
// infinite types that people write, at their place, and finish finds any other.
func (tt *typeTable) unify(needed, found *term) *clash {
	tt.trail, tt.pending = tt.trail[:0], append(tt.pending[:0], [2]*term{needed, found})
	for len(tt.pending) > 0 {
		pair := tt.pending[len(tt.pending)-1]
		tt.pending = tt.pending[:len(tt.pending)-1]
		if a, b := tt.find(pair[0]), tt.find(pair[1]); !tt.join(a, b) {
			tt.undo()
			return &clash{a, b}
		}
	}
	if budget := 64; tt.cyclic(found, &budget) {
		tt.undo()
		return &clash{}
	}
	return nil
}

// join unifies the tops of two terms and leaves their operands pending.
func (tt *typeTable) join(a, b *term) bool {
	switch {
	case a == b || a.final != nil && a.final == b.final:
	case a.open:
		tt.relink(a, b)
	case b.open:
		tt.relink(b, a)
	case a == broken || b == broken:
	case a.kind != b.kind || a.datatype != b.datatype || a.left == nil:
		return false
	default:
		// Two final terms differ somewhere, and the loop goes straight to that place.
		if b.final == nil {
			tt.relink(b, a)
		} else if a.final == nil {
			tt.relink(a, b)
		}
		if a.right != nil {
			tt.pending = append(tt.pending, [2]*term{a.right, b.right})
		}
		tt.pending = append(tt.pending, [2]*term{a.left, b.left})
	}
	return true
}

func (tt *typeTable) undo() {
	for _, change := range slices.Backward(tt.trail) {
		change.t.link = change.old
	}
}

// cyclic reports whether it finds a term that contains itself before the budget is spent.
func (tt *typeTable) cyclic(t *term, budget *int) bool {
	if t == nil || *budget == 0 {
		return false
	}
	if t = tt.find(t); t.final != nil || t.left == nil {
		return false
	}
	if t.visiting {
		return true
	}
	*budget--
	t.visiting = true
	found := tt.cyclic(t.left, budget) || tt.cyclic(t.right, budget)
	t.visiting = false
	return found
}

// split returns t as a term of the given kind, with new open operands if t was open. If t is of
// another kind, or broken, the result is a new term that the caller must still unify with it.
func (tt *typeTable) split(t *term, kind linear.Kind) (shape *term, fits bool) {
	if t = tt.find(t); t.is(kind) {
		return t, true
	}
	operand := fresh
	if t == broken {
		operand = func() *term { return broken }
	}
	shape = &term{kind: kind, left: operand()}
	if kind == linear.Product || kind == linear.Sum {
		shape.right = operand()
	}
	if t.open {
		t.link = shape
	}
	return shape, t.open || t == broken
}

// components returns the types of the items of a tuple of type t, the last of which takes the
// rest, or nil if t has too few.
func (tt *typeTable) components(t *term, count int) []*term {
	items := make([]*term, count)
	for i := range count - 1 {
		pair, fits := tt.split(t, linear.Product)
		if !fits {
			return nil
		}
		items[i], t = pair.left, pair.right
	}
	items[count-1] = t
	return items
}
