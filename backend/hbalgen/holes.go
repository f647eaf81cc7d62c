package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/graph"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// A function whose recursive call lies under a constructor returns via a hole. It puts the cell there
// before it makes the call, which then only has to fill the cell's missing field, and so is a jump.

// holeRegister is the same for all, so that a loop through several functions never moves it.
const holeRegister = lastRegister

// findHoles chooses the functions that return via a hole: all those of a recursive group in which one gains by it.
func (s *survey) findHoles(p *linear.Program) {
	edges := make([][]int, len(p.Functions))
	for i, f := range p.Functions {
		edges[i] = s.functions[f.Name].callees
	}
	graph.Components(edges, func(component []int, cyclic bool) {
		if !cyclic {
			return
		}
		group, before := map[string]bool{}, len(s.gaps)
		for _, i := range component {
			f := p.Functions[i]
			r := s.of(f.Result)
			group[f.Name] = r.linear && !slices.ContainsFunc(r.leaves, func(r *rep) bool { return !r.word })
		}
		for _, i := range component {
			if s.current = s.functions[p.Functions[i].Name]; group[s.current.Name] {
				s.endsInCall(s.current.Body, group)
			}
		}
		for _, i := range component {
			f := s.functions[p.Functions[i].Name]
			f.viaHole = group[f.Name] && len(s.gaps) > before
		}
	})
}

// endsInCall reports whether some path through e ends by calling one of a group, perhaps under constructors, whose gaps it notes.
func (s *survey) endsInCall(e linear.Expr, group map[string]bool) (ends bool) {
	switch e := e.(type) {
	case *linear.Call:
		return group[e.Function] && s.of(s.functions[e.Function].Result).size == s.of(s.current.Result).size
	case *linear.Let:
		return s.endsInCall(e.Body, group)
	case *linear.If:
		ends = s.endsInCall(e.Then, group)
		return s.endsInCall(e.Else, group) || ends
	case *linear.Match:
		for _, arm := range e.Arms {
			ends = s.endsInCall(arm.Body, group) || ends
		}
		return e.Default != nil && s.endsInCall(e.Default, group) || ends
	case *linear.Construct:
		gap := s.lastObserved(e.Args)
		inCell := e.Type.Kind == linear.Tree && gap > 2 || s.of(e.Type).word && gap > 0
		if ends = inCell && s.endsInCall(e.Args[gap], group); ends {
			s.gaps[e] = gap
		}
	}
	return ends
}

// lastObserved returns the last argument that calls, divides or branches, if those after it can be evaluated before it. Otherwise it is -1.
func (s *survey) lastObserved(args []linear.Expr) int {
	for i, arg := range slices.Backward(args) {
		if s.ordered[arg] {
			if slices.ContainsFunc(args[i+1:], func(later linear.Expr) bool { return s.usesLent(later, s.numbers[arg]) }) {
				break
			}
			return i
		}
	}
	return -1
}

// usesLent reports whether an expression without calls or branches may use a variable that is lent within a span.
func (s *survey) usesLent(e linear.Expr, within span) bool {
	uses := func(e linear.Expr) bool { return s.usesLent(e, within) }
	switch e := e.(type) {
	case *linear.Var:
		at := s.current.lentAt[e.Name]
		i, _ := slices.BinarySearch(at, within.first)
		return i < len(at) && at[i] <= within.last
	case *linear.Construct:
		return slices.ContainsFunc(e.Args, uses)
	case *linear.Tuple:
		return slices.ContainsFunc(e.Items, uses)
	case *linear.Number:
		return false
	}
	return s.current.lends
}

func (x *expander) newHole(r *rep) *temp {
	return x.graph.newTemp(wordRep(x.types.Make(hbal.Hole, r.typ, nil), true))
}

// fill stores a value in the hole. What is left of that is used up before anything needs its type.
func (x *expander) fill(v *value) {
	for _, a := range x.atoms(v) {
		rest := x.graph.newTemp(x.hole.rep)
		x.block.add(x.pos, op{kind: opFill, args: []atom{{temp: x.hole}, a}, results: []*temp{rest}})
		x.hole = rest
	}
}

// extend puts a cell in the hole. Its items are the diamond and the fields, and the one that is nil becomes the hole.
func (x *expander) extend(v *variant, items ...*value) {
	gap := slices.Index(items, nil)
	o := op{kind: opBuild, variant: v, offset: v.offset, gap: v.fields[gap-1].size, results: []*temp{x.newHole(v.fields[gap-1])}}
	for _, field := range v.fields[:gap-1] {
		o.offset += field.size
	}
	o.args = append(x.atoms(slices.Delete(items, gap, gap+1)...), atom{temp: x.hole})
	x.block.add(x.pos, o)
	x.hole = o.results[0]
}

// constructAround ends the function with a constructor, whose argument at the gap is evaluated last.
func (x *expander) constructAround(e *linear.Construct, gap int) {
	defer func(outer *temp) { x.hole = outer }(x.hole)
	r, args := x.of(e.Type), slices.Concat(x.values(e.Args[:gap]), []*value{nil}, x.values(e.Args[gap+1:]))
	if x.pos = e.Place(); e.Type.Kind != linear.Tree {
		x.extend(r.byName[e.Constructor], args...)
	} else {
		node := r.right.byName[e.Constructor]
		first, second, label, left, right := args[0], args[1], args[2], args[3], args[4]
		if x.fill(label); left == nil {
			x.extend(node, first, nil, x.construct(node.fields[1].variants[0], second, right))
		} else {
			x.extend(node, first, left, nil)
			x.extend(node.fields[1].variants[0], second, nil)
		}
	}
	x.into(nil, e.Args[gap])
}

func (a *allocator) fill(s step) {
	hole, from := a.fetch(s.args[0]), constant(s.args[1].number)
	if o := s.args[1]; o.immediate != nil {
		from = register(a.freeRegister(0, a.wanted))
		a.regs[from.Reg] = nil
		a.emit(hbal.Fold{Type: o.immediate.of.typ, Constructor: o.immediate.name, At: inRegister(from.Reg)})
	} else if o.temp != nil {
		if from = register(a.fetch(o)); o.temp.linear {
			a.regs[from.Reg] = nil
		}
	}
	a.emit(hbal.Fill{Hole: hole, From: from})
	a.regs[hole] = s.results[0]
}

func (a *allocator) extend(s step) {
	cell, hole := a.fetch(s.args[0]), a.fetch(s.args[1])
	a.emit(hbal.Extend{Hole: hole, Field: hbal.Address{Base: cell, Offset: s.offset}, Type: s.variant.of.typ, Constructor: s.variant.name})
	a.regs[cell], a.regs[hole] = nil, s.results[0]
}
