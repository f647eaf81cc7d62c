package store

import (
	"unicode/utf8"

	"github.com/certc/certc/ir/lf"
)

// evaluable has, by the number of a name and an arity, one more than the operation, or 0.
var evaluable = func() [][3]Op {
	ops := make([][3]Op, len(firstNames.entries))
	for op, f := range functions {
		ops[firstNames.Functor(f.Functor)>>idShift][f.Arity] = Op(op + 1)
	}
	return ops
}()

// evaluator evaluates no subterm more than twice: it keeps the value of one that it meets again.
type evaluator struct {
	stack []operation
	seen  set
	known map[int64]int64 // by address
}

// operation is a structure that waits for the value of an argument.
type operation struct {
	address int64
	left    int64 // 0 until it is known
	op      Op
	binary  bool
	shared  bool
}

// Eval returns the value of an expression: an integer or a float. It goes from left to right.
func (s *Store) Eval(w int64) (int64, error) {
	e := &s.evaluator
	e.stack, e.known = e.stack[:0], nil
	e.seen.empty()
	for {
		value, err := s.descend(w)
		for err == nil && len(e.stack) > 0 {
			top := &e.stack[len(e.stack)-1]
			if top.binary && top.left == 0 {
				top.left, w = value, top.address+2*WordBytes
				break
			}
			value, err = s.finish(top, value)
			e.stack = e.stack[:len(e.stack)-1]
		}
		if err != nil || len(e.stack) == 0 {
			return value, err
		}
	}
}

// descend follows first arguments down to a value, and stacks the operations on the way.
func (s *Store) descend(w int64) (int64, error) {
	for e := &s.evaluator; ; w = Address(w) + WordBytes {
		s.visited++
		if w = s.Deref(w); IsInt(w) {
			return w, s.poll()
		}
		if IsRef(w) {
			return 0, unbound("arithmetic", "a number")
		}
		f := s.Principal(w)
		id, arity := f>>idShift, f>>TagBits&WideArity
		if id >= int64(len(evaluable)) || arity > 2 || evaluable[id][arity] == 0 {
			return s.leaf(w)
		}
		op := evaluable[id][arity] - 1
		if arity == 0 {
			return s.Arith(op, Int(0), Int(0))
		}
		shared := !e.seen.add(s.heap.index(w))
		if shared && e.known[Address(w)] != 0 {
			return e.known[Address(w)], nil
		}
		e.stack = append(e.stack, operation{address: Address(w), op: op, binary: arity == 2, shared: shared})
	}
}

// leaf evaluates a float, a string of one character, or a list of one character or code.
func (s *Store) leaf(w int64) (int64, error) {
	character := w
	if isList(w) {
		if head, tail := s.split(w); tail == Nil && IsInt(head) {
			return head, nil
		} else if tail == Nil && IsRef(head) {
			return 0, unbound("arithmetic", "a number")
		} else if tail == Nil {
			character = head
		}
	}
	if s.IsFloat(w) {
		return w, nil
	}
	if IsAtom(character) && (isList(w) || IsString(w)) {
		if text := s.text(character); utf8.RuneCountInString(text[:min(len(text), 5)]) == 1 {
			return Int(int64([]rune(text)[0])), nil
		}
	}
	if isList(w) || IsString(w) {
		return 0, s.mistyped("arithmetic", lf.Nil, "a number, or text of one character", w)
	}
	f := s.table.functor(s.Principal(w))
	culprit := s.term("/", s.term(f.Name), Int(int64(f.Arity)))
	return 0, isoError("type", "evaluable", culprit, "arithmetic needs a number or an arithmetic functor, but found %s", s.Describe(culprit))
}

// finish applies an operation, given the value of its last argument.
func (s *Store) finish(top *operation, last int64) (int64, error) {
	if !top.binary {
		top.left = last
	}
	value, err := s.Arith(top.op, top.left, last)
	if e := &s.evaluator; top.shared {
		if e.known == nil {
			e.known = map[int64]int64{}
		}
		e.known[top.address] = value
	}
	return value, err
}
