package stalcheck

import "github.com/certc/certc/ir/limit"

// typ is a type of words or of stacks, or a list within one. Equal types are one object.
//
// A bound variable is the number of binders between it and its own, and a free one has an identity. Only
// types without loose bound variables are ever substituted, so nothing can be captured. A stack is a list
// of words and stack variables, which is the normal form of @.
type typ struct {
	shape
	loose  int32 // one more than its highest bound variable that is not bound in it
	newest int32 // its highest free variable
	height int32

	// Of a list.
	length int32
	words  int32 // before the first stack variable
	skip   *typ  // a tail, placed so that any tail is a logarithmic number of steps away
}

// shape and rewritten are keys of maps. They have no padding, which makes them quick to hash.
type shape struct {
	kind kind
	n    int32
	a, b *typ
}

type kind int32

const (
	integer kind = iota
	top
	text
	free    // number n
	bound   // number n
	tuple   // of the list a
	code    // that needs the registers a and the stack b
	forall  // a, over a stack if n is 1
	exists  // a
	pointer // to the stack a
	data    // datatype n, at the list a

	empty
	word   // a, then b; in a list of registers, n says which
	splice // the stack variable a, then b
)

// What a type and a rewrite take, with their entries in the maps.
const typeBytes, rewriteBytes = 112, 48

const deepest = 2*limit.Nesting + 16

func (t *typ) isList() bool { return t.kind >= empty }

func (c *checker) make(k kind, n int32, a, b *typ) *typ {
	c.spend(1)
	s := shape{k, n, a, b}
	if t := c.types[s]; t != nil {
		return t
	}
	t := &typ{shape: s}
	for _, part := range []*typ{a, b} {
		if part != nil {
			t.loose, t.newest, t.height = max(t.loose, part.loose), max(t.newest, part.newest), max(t.height, part.height)
		}
	}
	switch k {
	case free:
		t.newest = n
	case bound:
		t.loose = n + 1
	case forall, exists:
		t.loose = max(t.loose-1, 0)
	case empty:
		t.skip = t
	case word, splice:
		if t.length, t.skip = b.length+1, b; b.length-b.skip.length == b.skip.length-b.skip.skip.length {
			t.skip = b.skip.skip
		}
		if k == word {
			t.words = b.words + 1
		}
	}
	if !t.isList() {
		t.height++
	}
	c.require(t.height <= deepest, "this type is nested more than %d deep", deepest)
	c.keep(typeBytes)
	c.types[s] = t
	return t
}

func (c *checker) atom(k kind) *typ          { return c.make(k, 0, nil, nil) }
func (c *checker) cons(head, tail *typ) *typ { return c.make(word, 0, head, tail) }

func (c *checker) list(items []*typ, tail *typ) *typ {
	for i := len(items) - 1; i >= 0; i-- {
		tail = c.cons(items[i], tail)
	}
	return tail
}

// drop returns a list without its first items, of which it has at least so many.
func (t *typ) drop(count int) *typ {
	for length := t.length - int32(count); t.length > length; {
		if t.skip.length >= length {
			t = t.skip
		} else {
			t = t.b
		}
	}
	return t
}

func (t *typ) endsWith(tail *typ) bool {
	return tail.length <= t.length && t.drop(int(t.length-tail.length)) == tail
}

// rewrite is one way of changing types. Its results are remembered, so shared parts are changed once.
type rewrite struct {
	how   method
	depth int32
	x     *typ
}

type method int32

const (
	appending     method = iota // the stack x
	removing                    // the tail x
	instantiating               // the bound variable at this depth with x
	abstracting                 // the free variable x, which is the newest
)

type rewritten struct {
	*typ
	rewrite
}

// known returns the result of a rewrite if it needs no look at the parts.
func (c *checker) known(t *typ, r rewrite) *typ {
	switch {
	case r.how == appending && t.kind == empty:
		return r.x
	case r.how == removing && t == r.x:
		return c.atom(empty)
	case r.how == instantiating && t.loose <= r.depth, r.how == abstracting && t.newest < r.x.n:
		return t
	case r.how == instantiating && t.kind == bound:
		return r.x
	case r.how == abstracting && t == r.x:
		return c.make(bound, r.depth, nil, nil)
	}
	return c.rewritten[rewritten{t, r}]
}

func (c *checker) apply(t *typ, r rewrite) *typ {
	if t == nil {
		return nil
	}
	if t.isList() {
		return c.applyToList(t, r)
	}
	result, inner := c.known(t, r), r
	if result != nil {
		return result
	}
	if t.kind == forall || t.kind == exists {
		inner.depth++
	}
	result = c.make(t.kind, t.n, c.apply(t.a, inner), c.apply(t.b, inner))
	c.keep(rewriteBytes)
	c.rewritten[rewritten{t, r}] = result
	return result
}

// applyToList does not recurse on the tail. A stack that takes the place of a variable is appended.
func (c *checker) applyToList(t *typ, r rewrite) *typ {
	cells := make([]*typ, 0, 8)
	result := c.known(t, r)
	for ; result == nil; result = c.known(t, r) {
		c.spend(1)
		cells, t = append(cells, t), t.b
	}
	for i := len(cells) - 1; i >= 0; i-- {
		cell, head := cells[i], cells[i].a
		if r.how >= instantiating {
			head = c.apply(head, r)
		}
		if head.isList() {
			result = c.append(head, result)
		} else {
			result = c.make(cell.kind, cell.n, head, result)
		}
		c.keep(rewriteBytes)
		c.rewritten[rewritten{cell, r}] = result
	}
	return result
}

func (c *checker) append(upper, lower *typ) *typ {
	if lower.kind == empty {
		return upper
	}
	return c.apply(upper, rewrite{how: appending, x: lower})
}

// above returns the part of a stack that is above a tail of it.
func (c *checker) above(stack, tail *typ) *typ {
	return c.apply(stack, rewrite{how: removing, x: tail})
}

// open returns the body of a forall or an exists, with x for its variable.
func (c *checker) open(t, x *typ) *typ { return c.apply(t.a, rewrite{how: instantiating, x: x}) }
