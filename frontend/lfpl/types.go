package lfpl

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

// term is a type during inference. Terms that were unified are linked, and the last of a chain of
// links stands for them all. A final term has no open part and is never linked to another, so the
// declared types can be shared by all functions.
type term struct {
	kind        linear.Kind
	open        bool // nothing is known yet, not even the kind
	visiting    bool
	heap        bool      // a final term holds a list, tree, recursive datatype or diamond
	size        int       // how many words a value of a final term takes, laid out flat
	generic     bool      // a final term has a type variable in it
	variable    int       // which of its definition's type variables it is, from 1, if it is one
	datatype    *datatype // whose arguments, if it has any, are the items of the tuple left
	left, right *term
	link        *term
	name        string // of a type variable, or of the alias by which the user wrote the type
	final       *linear.Type
}

// broken is the type of what had an error. It agrees with every type.
var broken = &term{}

func fresh() *term { return &term{open: true} }

func (t *term) is(kind linear.Kind) bool { return t != broken && !t.open && t.kind == kind }

// typeTable makes final terms, and unifies terms.
type typeTable struct {
	types            *linear.Types
	integer, diamond *term
	trail            []relink   // the changes made by the unification under way
	pending          [][2]*term // the pairs that it has yet to unify
}

type relink struct{ t, old *term }

func newTypeTable() typeTable {
	types := &linear.Types{}
	return typeTable{
		types:   types,
		integer: &term{kind: linear.Int, size: 1, final: types.Make(linear.Int, nil, nil)},
		diamond: &term{kind: linear.Diamond, size: 1, heap: true, final: types.Make(linear.Diamond, nil, nil)},
	}
}

// seal makes final a term whose operands are final. It reports false, and leaves t as it was, if the type is too large.
func (c *checker) seal(t *term, pos diag.Pos) bool {
	if t.kind == linear.Data {
		return c.sealDatatype(t, pos)
	}
	left, right := t.left, t.right
	var size int
	var rightType *linear.Type
	switch t.kind {
	case linear.List:
		size = 2 + left.size
	case linear.Tree:
		size = 3 + left.size
	case linear.Product:
		size, rightType = left.size+right.size, right.final
	case linear.Sum:
		size, rightType = 1+max(left.size, right.size), right.final
	}
	final := c.types.Make(t.kind, left.final, rightType)
	if size > limit.TypeParts || final.Parts() > limit.TypeParts {
		return false
	}
	t.final, t.size, t.heap = final, size, right == nil || left.heap || right.heap
	t.generic = left.generic || right != nil && right.generic
	return true
}

// finish makes final the type of the expression at pos; what is still open in it becomes int.
// It returns broken, after an error, if the type is infinite or too large.
func (c *checker) finish(t *term, pos diag.Pos, depth int) *term {
	switch t = c.find(t); {
	case t == broken || t.final != nil:
		return t
	case t.open:
		t.link = c.integer
		return c.integer
	case t.visiting:
		c.Errorf(pos, infiniteType)
		return broken
	case depth > limit.TypeParts:
		c.tooLarge(pos, "the type of this expression")
		return broken
	}
	t.visiting = true
	if t.left = c.finish(t.left, pos, depth+1); t.left != broken && t.right != nil {
		t.right = c.finish(t.right, pos, depth+1)
	}
	t.visiting = false
	if t.left == broken || t.right == broken {
		return broken
	}
	if !c.seal(t, pos) {
		c.tooLarge(pos, "the type of this expression")
		return broken
	}
	return t
}

const infiniteType = "this expression would need an infinite type, one that contains itself; define a recursive datatype for it"

func (c *checker) tooLarge(pos diag.Pos, what string) {
	c.Errorf(pos, "%s is too large: written out, it has more than %d parts%s", what, limit.TypeParts, c.tooLargeAdvice)
}
