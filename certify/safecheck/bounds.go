package safecheck

import (
	"maps"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
)

// bounder checks bounds on memory. It follows each path through a function on sizes in place of values
// (paths.go), and takes the bounds of each callee on trust, since those are checked in their turn.
// docs/bounds.md has the argument.
type bounder struct {
	*checker
	verified *Verified
	heights
	claims map[string]*claims

	// The function being checked.
	own     *claims
	types   map[string]*core.Type
	origins []origin // of each symbol
}

// heights are those of the stack, within one function's part.
type heights struct {
	peak map[core.Expr]int // the highest so far in a block and those around it, by the expression that ends it
	base map[core.Expr]int // under the arguments of a call
}

type origin struct {
	name  string
	layer int
}

func (o origin) String() string {
	if o.layer > 0 {
		return "|" + clipped(o.name, longestName) + "." + strconv.Itoa(o.layer) + "|"
	}
	return "|" + clipped(o.name, longestName) + "|"
}

// checkBounds takes the functions as they were read back, once all else has passed.
func (c *checker) checkBounds(v *Verified, h heights) (err error) {
	defer diag.Catch(&err)
	b := &bounder{checker: c, verified: v, heights: h, claims: map[string]*claims{}}
	c.costly = "it has very many paths or calls; leave out its bounds"
	for _, f := range v.code.Functions {
		b.claims[f.Name] = b.readClaims(f)
	}
	for _, f := range v.program.Functions {
		if own := b.claims[f.Name]; own.heap != nil || own.stack != nil || own.sizes != nil {
			b.checkFunction(f)
			b.release()
		}
	}
	return nil
}

func (b *bounder) checkFunction(f *core.Function) {
	b.own, b.types, b.origins = b.claims[f.Name], b.verified.types[f], make([]origin, 1)
	start := newPath()
	for _, p := range f.Params {
		start.values[p.Name] = b.unknown(p.Name, p.Type)
	}
	for _, p := range b.follow(nil, f.Body, f.Result, start, true) {
		b.pos = p.pos
		b.checkpoint(p)
		b.checkReturn(p)
	}
}

// checkpoint comes before each call, choice and end. Between those the heap can only grow.
func (b *bounder) checkpoint(p *path) {
	if b.own.stack != nil {
		b.prove(p, b.own.stack, b.own.stack.limit, constant(p.peak))
	}
	if b.own.heap != nil {
		b.prove(p, b.own.heap, b.own.heap.limit, p.heap)
	}
}

// checkCall wants room for what the callee claims, on top of what is in use.
func (b *bounder) checkCall(p *path, e *core.Call, callee *claims, at func(polynomial) polynomial) {
	b.checkpoint(p)
	if b.own.stack != nil {
		b.require(callee.stack != nil, "%s has no bound on its stack, so its caller can have none", e.Function)
		b.prove(p, b.own.stack, b.own.stack.limit, b.plus(constant(b.base[e]), one, at(callee.stack.limit)))
	}
	if b.own.heap != nil {
		b.require(callee.heap != nil, "%s has no bound on its heap, so its caller can have none", e.Function)
		b.prove(p, b.own.heap, b.own.heap.limit, b.plus(p.heap, one, at(callee.heap.limit)))
	}
}

// checkReturn leaves out self, which is closed. Any other region that has no bound must gain nothing.
func (b *bounder) checkReturn(p *path) {
	for _, c := range b.own.sizes {
		var sum polynomial
		for _, layer := range c.Layers {
			sum = b.plus(sum, one, p.result.sizes[layer])
		}
		b.prove(p, c, c.limit, sum)
	}
	if b.own.heap == nil {
		return
	}
	sizes := func(s symbol) polynomial {
		if s >= b.own.firstResult {
			return p.result.sizes[s-b.own.firstResult]
		}
		return sized(s)
	}
	if c := b.own.total; c != nil {
		b.prove(p, c, b.substitute(c.limit, sizes), p.kept)
	}
	for _, c := range b.own.cells {
		b.prove(p, c, b.substitute(c.limit, sizes), p.cells[c.Region])
		delete(p.cells, c.Region)
	}
	for _, region := range slices.Sorted(maps.Keys(p.cells)) {
		if region != core.Self {
			b.prove(p, &claim{Bound: &svm.Bound{Pos: b.own.heap.Pos, Kind: svm.CellsBound, Region: region}}, nil, p.cells[region])
		}
	}
}

// prove shows that something is within a limit. It replaces the sizes of results by their bounds, the
// newest first, and then no coefficient may be negative.
func (b *bounder) prove(p *path, c *claim, limit, used polynomial) {
	room := b.expand(p, b.plus(limit, minusOne, used))
	for i := len(p.facts) - 1; i >= 0 && room.hasNegative(); i-- {
		// The sum is of different symbols and a number, since each size is split into those of its fields.
		sum := b.expand(p, p.facts[i].sum)
		inSum := func(s symbol) bool { return sum.at(monomial{s}) == one }
		if b.spend(8 * len(room)); room.mentions(inSum) {
			room = b.eliminate(room, inSum, b.plus(b.expand(p, p.facts[i].limit), sum.at(monomial{}).Neg(), unit))
		}
	}
	if room.hasNegative() {
		b.rule = string(c.Kind)
		d := b.diagnostic("%s here may be more than the bound, by %s", subject(c.Bound), b.deficit(room))
		if c.Terms == nil {
			panic(diag.Reject(d.With(b.source.Notef(c.Pos, "no bound on its cells stands beside this, so it is 0"))))
		}
		panic(diag.Reject(d.With(b.source.Notef(c.Pos, "the bound is here"))))
	}
}

func subject(b *svm.Bound) string {
	switch b.Kind {
	case svm.SizeBound:
		return "the size of the result"
	case svm.CellsBound:
		if b.Region == "" {
			return "what the heap has gained"
		}
		return "what the region " + clipped(b.Region, longestName) + " has gained"
	}
	return "the " + string(b.Kind) + " in use"
}
