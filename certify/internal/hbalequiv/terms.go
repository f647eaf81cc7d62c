package hbalequiv

import (
	"encoding/binary"
	"slices"

	"github.com/certc/certc/ir/diag"
)

// A value is a row of parts, each an integer or a constructor with the row of its fields. Tuples are
// flattened, a diamond has no part, and a tree is its label and then `leaf`, or `node` of its subtrees.
type kind uint8

const (
	unknown     kind = iota
	number           // value
	operation        // name of two integers; or `is`, whether the constructor of parts[0] is that of parts[1]
	constructed      // the constructor name, of parts
	field            // part number value of what parts[0] holds, if its constructor is name
	row              // parts, if they are not just one
	cell             // a pointer to words, which only the machine has
	hole             // word number value of words, which are the result's room or else the cell of an extension
)

// term is a value in terms of unknowns. Each form is made once, so equal pointers mean equal values.
type term struct {
	kind  kind
	id    int
	name  string
	value int64
	parts []*term
	words *table
	*extension
	fact int // its key in each path's facts, or 0 if no path has had one for it

	// These serve messages only.
	at     diag.Pos // the instruction at which it was first needed
	origin *result
	either [2]*term // what an unknown was on the two paths that joined
}

type terms struct {
	made     map[string]*term
	count    int
	subjects []*term   // of facts, by key from 1
	small    [16]*term // recent numbers, to save looking them up
	buffer   []byte
}

func (c *checker) add(t term) *term {
	c.spend(16, 200+12*len(t.parts)+len(t.name))
	c.count++
	t.id, t.at = c.count, c.line.Pos
	return &t
}

func (c *checker) make(k kind, name string, value int64, parts ...*term) *term {
	c.spend(4+len(parts)+len(name)/16, 0)
	form := binary.AppendVarint(binary.AppendUvarint(append(c.buffer[:0], byte(k)), uint64(len(parts))), value)
	for _, part := range parts {
		form = binary.AppendUvarint(form, uint64(part.id))
	}
	c.buffer = append(form, name...)
	t := c.made[string(c.buffer)]
	if t == nil {
		t = c.add(term{kind: k, name: name, value: value, parts: slices.Clone(parts)})
		c.made[string(c.buffer)] = t
	}
	return t
}

func (c *checker) number(n int64) *term {
	recent := &c.small[uint64(n)%uint64(len(c.small))]
	if *recent == nil || (*recent).value != n {
		*recent = c.make(number, "", n)
	}
	return *recent
}

func (c *checker) row(parts []*term) *term {
	if len(parts) == 1 {
		return parts[0]
	}
	return c.make(row, "", 0, parts...)
}

func (t *term) items() []*term {
	if t.kind == row {
		return t.parts
	}
	return []*term{t}
}

func (t *term) is(n int64) bool { return t.kind == number && t.value == n }

// mayFail reports whether an operator with this second operand may divide by zero.
func mayFail(op string, b *term) bool {
	return (op == "/" || op == "%") && (b.kind != number || b.value == 0)
}

// operate returns  a op b  in one form for all the ways to write it that these laws relate. They hold when integers wrap.
func (c *checker) operate(op string, a, b *term) *term {
	switch op {
	case ">":
		return c.operate("<", b, a)
	case ">=":
		return c.not(c.operate("<", a, b))
	case "<=":
		return c.not(c.operate("<", b, a))
	case "!=":
		return c.not(c.operate("==", a, b))
	case "+", "*", "==":
		if a.kind == number || b.kind != number && a.id > b.id {
			a, b = b, a
		}
	}
	switch {
	case a.kind == number && b.kind == number && !mayFail(op, b):
		return c.number(evaluate(op, a.value, b.value))
	case b.is(0) && (op == "+" || op == "-"), b.is(1) && (op == "*" || op == "/"):
		return a
	case b.is(0) && op == "==" && a.isNegation():
		return a.parts[0]
	}
	return c.make(operation, op, 0, a, b)
}

func (c *checker) not(a *term) *term { return c.operate("==", a, c.number(0)) }

func (t *term) isComparison() bool { return t.kind == operation && (t.name == "==" || t.name == "<") }

func (t *term) isNegation() bool {
	return t.kind == operation && t.name == "==" && t.parts[1].is(0) && t.parts[0].isComparison()
}

func evaluate(op string, a, b int64) int64 {
	switch {
	case op == "+":
		return a + b
	case op == "-":
		return a - b
	case op == "*":
		return a * b
	case op == "/":
		return a / b
	case op == "%":
		return a % b
	case op == "<" && a < b, op == "==" && a == b:
		return 1
	}
	return 0
}

// madeBy returns the condition that a value has a constructor.
func (c *checker) madeBy(t *term, constructor string) *term {
	return c.make(operation, "is", 0, t, c.make(constructed, constructor, 0))
}

// resolve returns what a path's facts say that a term is.
func (c *checker) resolve(p *path, t *term) *term {
	for t.fact != 0 && p.facts.get(t.fact) != nil {
		c.spend(4, 0)
		t = p.facts.get(t.fact)
	}
	return t
}

// learn adds the fact that a term has a value.
func (c *checker) learn(p *path, t, value *term) {
	if t.fact == 0 {
		c.subjects = append(c.subjects, t)
		t.fact = len(c.subjects)
	}
	p.facts = c.set(p.stamp, p.facts, t.fact, value)
}

// normaliser resolves terms and their fields on one path. Those with one normal form are equal there.
type normaliser struct {
	*checker
	path  *path
	known map[*term]*term
}

func (n *normaliser) normal(t *term) *term {
	if t = n.resolve(n.path, t); len(t.parts) == 0 || t.kind != constructed && t.kind != row {
		return t
	} else if n.known == nil {
		n.known = map[*term]*term{}
	}
	if n.known[t] == nil {
		n.descend()
		parts := make([]*term, len(t.parts))
		for i, part := range t.parts {
			parts[i] = n.normal(part)
		}
		n.known[t] = n.make(t.kind, t.name, 0, parts...)
		n.ascend()
	}
	return n.known[t]
}

// equal reports whether two terms have one value on a path.
func (c *checker) equal(p *path, a, b *term) bool {
	n := normaliser{checker: c, path: p}
	return a == b || n.normal(a) == n.normal(b)
}
