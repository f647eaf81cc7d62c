package store

// pairs walks two terms in step, depth first and from left to right, for Unify and Compare.
//
// It skips two compound terms if the pairs that it has already entered imply that they are equal. Each
// pair that it enters has a term that is new to it, or joins two classes, so its work is near linear
// in the cells of the terms however much they share.
type pairs struct {
	stack []arguments
	seen  set
	// parent is a union-find forest over addresses. Only terms that are met twice get into it.
	parent map[int64]int64
}

// arguments are the cells of two compound terms that remain to be visited.
type arguments struct{ a, b, endOfA int64 }

func (p *pairs) start() {
	p.stack, p.parent = p.stack[:0], nil
	p.seen.empty()
}

// enter schedules the arguments of two compound terms that have the same functor.
func (p *pairs) enter(s *Store, a, b int64) {
	x, y := Address(a), Address(b)
	if x == y {
		return
	}
	newA, newB := p.seen.add(s.heap.index(x)), p.seen.add(s.heap.index(y))
	if !newA && !newB && !p.join(x, y) {
		return
	}
	first, end := s.Arguments(a)
	p.stack = append(p.stack, arguments{first, first - x + y, end})
}

// next returns references to the next two arguments.
func (p *pairs) next() (a, b int64, ok bool) {
	if len(p.stack) == 0 {
		return 0, 0, false
	}
	top := &p.stack[len(p.stack)-1]
	a, b = top.a, top.b
	if top.a, top.b = a+WordBytes, b+WordBytes; top.a == top.endOfA {
		p.stack = p.stack[:len(p.stack)-1]
	}
	return a, b, true
}

// join reports false if the two were in one class already.
func (p *pairs) join(x, y int64) bool {
	if x, y = p.find(x), p.find(y); x == y {
		return false
	}
	if p.parent == nil {
		p.parent = map[int64]int64{}
	}
	p.parent[x] = y
	return true
}

func (p *pairs) find(x int64) int64 {
	root := x
	for next := p.parent[root]; next != 0; next = p.parent[root] {
		root = next
	}
	for x != root {
		next := p.parent[x]
		p.parent[x], x = root, next
	}
	return root
}
