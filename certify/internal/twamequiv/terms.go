package twamequiv

import (
	"slices"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// Each side keeps its own terms, in classes of those that it has unified. A variable that both sides can
// see has a twin on the other; any other is local, and so is new. The sides ask the same of the arguments if
// twins stay alike: variables paired one to one, and structures of one functor with such arguments.

// node is a term. Only the root of a class speaks for it.
type node struct {
	parent *node
	size   int
	shape  *shape // nil for a variable
	twin   *node
	value  *node // the number that it is known to evaluate to
	paired bool  // it is a structure that the other side has too
	name   string
}

// shape is an integer or a structure. A written one gets its arguments only when they are needed.
type shape struct {
	key
	args    []*node
	written *lf.Term
}

// store is one side's terms.
type store struct {
	variables map[string]*node // of the source's clause
	atomic    map[key]*node
	bound     []*node // since the sides were last compared
	doomed    bool    // its unifications are certain to fail
}

// pair is two terms, of the code and of the source, that must be alike.
type pair struct {
	code, source *node
	line         twam.Line // the instruction that first needed that
}

func (n *node) root() *node {
	for n.parent != nil {
		n = n.parent
	}
	return n
}

func (r *runner) variable(name string) *node {
	r.spend(5, 80)
	return &node{name: name}
}

func (r *runner) structure(s *store, k key, args []*node, written *lf.Term) *node {
	if r.spend(4+len(k.Name)/32, 0); k.Arity == 0 && s.atomic[k] != nil {
		return s.atomic[k]
	}
	r.spend(8, 160+8*len(args))
	n := &node{shape: &shape{k, args, written}}
	if k.Arity == 0 {
		s.atomic[k] = n
	}
	if k.isInteger {
		n.value = n
	}
	return n
}

func (r *runner) term(s *store, t *lf.Term) *node {
	if t.Kind != lf.Variable {
		return r.structure(s, keyOf(t), nil, t)
	}
	if r.spendOn(t); s.variables[t.Name] == nil {
		s.variables[t.Name] = r.variable(t.Name)
	}
	return s.variables[t.Name]
}

func (r *runner) args(s *store, of *shape) []*node {
	for len(of.args) < of.Arity {
		of.args = append(of.args, r.term(s, of.written.Args[len(of.args)]))
	}
	return of.args
}

// twins returns an unknown term for each side.
func (r *runner) twins(isNumber bool) (code, source *node) {
	code, source = r.variable(""), r.variable("")
	if code.twin, source.twin = source, code; isNumber {
		code.value, source.value = code, source
	}
	return code, source
}

// input returns the two sides' terms for what the call brought.
func (r *runner) input(in *input) (code, source *node) {
	if known, ok := r.inputs[in]; ok {
		return known[0], known[1]
	}
	if r.spend(6, 48); in.key == nil {
		code, source = r.twins(in.integer)
	} else {
		ours, theirs := make([]*node, len(in.fields)), make([]*node, len(in.fields))
		for i, f := range in.fields {
			ours[i], theirs[i] = r.input(f)
		}
		code, source = r.structure(&r.code, *in.key, ours, nil), r.structure(&r.source, *in.key, theirs, nil)
	}
	r.inputs[in] = [2]*node{code, source}
	return code, source
}

// unify joins classes, and has no occurs check. Twins that it changes are parted until they are seen to be alike again.
func (r *runner) unify(s *store, a, b *node) {
	for work := [][2]*node{{a, b}}; len(work) > 0 && !s.doomed; {
		a, b, work = work[len(work)-1][0].root(), work[len(work)-1][1].root(), work[:len(work)-1]
		if r.spend(6, 0); a == b {
			continue
		} else if a.size < b.size {
			a, b = b, a
		}
		r.part(s, a)
		r.part(s, b)
		if a.shape != nil && b.shape != nil {
			r.spend(len(a.shape.Name)/32, 0)
			s.doomed = a.shape.key != b.shape.key
			for i := 0; i < a.shape.Arity && !s.doomed; i++ {
				work = append(work, [2]*node{r.args(s, a.shape)[i], r.args(s, b.shape)[i]})
			}
		} else if s.bound = append(s.bound, a); a.shape == nil {
			a.shape = b.shape
		}
		if a.value == nil {
			a.value = b.value
		} else if b.value != nil {
			work = append(work, [2]*node{a.value, b.value})
		}
		if a.name == "" {
			a.name = b.name
		}
		b.parent, a.size, a.paired = a, a.size+b.size+1, a.paired || b.paired
	}
}

func (r *runner) part(s *store, n *node) {
	if twin := n.twin; twin != nil && s == &r.code {
		r.pending, n.twin, twin.twin = append(r.pending, pair{n, twin, r.line}), nil, nil
	} else if twin != nil {
		r.pending, n.twin, twin.twin = append(r.pending, pair{twin, n, r.line}), nil, nil
	}
}

// agree is the premise that both sides have asked the same so far. It reports false if both are certain to fail.
func (r *runner) agree() bool {
	for i := 0; i < len(r.pending) && !r.code.doomed && !r.source.doomed; i++ {
		if !r.alike(r.pending[i].code, r.pending[i].source) {
			r.unlike(r.pending[i])
		}
	}
	r.pending = r.pending[:0]
	for _, s := range []*store{&r.code, &r.source} {
		s.doomed, s.bound = s.doomed || r.cyclic(s), s.bound[:0]
	}
	if r.code.doomed != r.source.doomed {
		r.unequallyDoomed()
	}
	return !r.code.doomed
}

// alike makes twins of local variables that stand in the same places.
func (r *runner) alike(code, source *node) bool {
	for work := [][2]*node{{code, source}}; len(work) > 0; {
		a, b := work[len(work)-1][0].root(), work[len(work)-1][1].root()
		work = work[:len(work)-1]
		switch r.spend(4, 0); {
		case a.shape == nil && b.shape == nil && a.twin == nil && b.twin == nil:
			a.twin, b.twin = b, a
		case a.shape == nil || b.shape == nil:
			if a.twin != b {
				return false
			}
		case a.shape.key != b.shape.key:
			return false
		case a.shape.Arity > 0 && !r.compared[[2]*shape{a.shape, b.shape}]:
			r.spend(8+len(a.shape.Name)/32, 48)
			r.compared[[2]*shape{a.shape, b.shape}], a.paired, b.paired = true, true, true
			if a.shape.written != nil && b.shape.written != nil && r.sameText(a.shape.written, b.shape.written) {
				continue // the code writes out only terms that have no variable
			}
			for i, arg := range r.args(&r.code, a.shape) {
				work = append(work, [2]*node{arg, r.args(&r.source, b.shape)[i]})
			}
		}
	}
	return true
}

func (r *runner) sameText(a, b *lf.Term) bool {
	r.spendOn(a)
	return a.Kind == b.Kind && keyOf(a) == keyOf(b) && slices.EqualFunc(a.Args, b.Args, r.sameText)
}

// cyclic is the occurs check, for the structures that only one side has. A cycle in any other is on both.
func (r *runner) cyclic(s *store) bool {
	type visit struct {
		*node
		next int
	}
	var open map[*node]bool // false once it is done
	for _, start := range s.bound {
		for stack := []visit{{node: start.root()}}; len(stack) > 0; {
			top := &stack[len(stack)-1]
			if r.spend(2, 0); top.next == 0 {
				if isOpen, seen := open[top.node]; isOpen {
					return true
				} else if seen || top.shape == nil || top.shape.Arity == 0 || top.paired {
					stack = stack[:len(stack)-1]
					continue
				} else if open == nil {
					open = map[*node]bool{}
				}
			}
			r.spend(6, 0)
			if open[top.node] = top.next < top.shape.Arity; open[top.node] {
				top.next++
				stack = append(stack, visit{node: r.args(s, top.shape)[top.next-1].root()})
			} else {
				stack = stack[:len(stack)-1]
			}
		}
	}
	return false
}
