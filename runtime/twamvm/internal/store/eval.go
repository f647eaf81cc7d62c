package store

// evaluator evaluates no subterm more than twice: it keeps the value of one that it meets again.
type evaluator struct {
	stack []operation
	seen  set
	known map[int64]int64 // by address
}

// operation is a structure that waits for the value of an argument.
type operation struct {
	address int64
	left    int64
	op      Op
	hasLeft bool
	shared  bool
}

// Eval returns the value of an expression as a plain number, not a word. It goes from left to right.
func (s *Store) Eval(w int64) (int64, error) {
	e := &s.evaluator
	e.stack, e.known = e.stack[:0], nil
	e.seen.empty()
	for {
		value, err := s.descend(w)
		for err == nil && len(e.stack) > 0 {
			top := &e.stack[len(e.stack)-1]
			if arithmetic[top.op].Arity == 2 && !top.hasLeft {
				top.left, top.hasLeft, w = value, true, top.address+2*WordBytes
				break
			}
			value, err = e.finish(value)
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
			return IntValue(w), s.poll()
		}
		if IsRef(w) {
			return 0, unbound("arithmetic", "a number")
		}
		op := s.Principal(w)>>idShift - firstOp
		if op < 0 || op >= int64(len(arithmetic)) {
			return 0, errorf("type", "arithmetic needs a number or an arithmetic functor, but found %s", s.indicator(s.Principal(w)))
		}
		if value, ok := e.known[Address(w)]; ok {
			return value, nil
		}
		e.stack = append(e.stack, operation{address: Address(w), op: Op(op), shared: !e.seen.add(s.heap.index(w))})
	}
}

// finish applies the newest operation, given the value of its last argument.
func (e *evaluator) finish(last int64) (int64, error) {
	top := e.stack[len(e.stack)-1]
	if e.stack = e.stack[:len(e.stack)-1]; !top.hasLeft {
		top.left = last
	}
	value, err := Arith(top.op, top.left, last)
	if top.shared {
		if e.known == nil {
			e.known = map[int64]int64{}
		}
		e.known[top.address] = value
	}
	return value, err
}
