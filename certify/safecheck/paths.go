package safecheck

import (
	"maps"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// measured is a value as the bounds see it. Unless it has a constructor, each size is one symbol.
type measured struct {
	sizes       []polynomial // of each layer
	first       symbol
	constructor string
	fields      []*measured
}

// path is what holds at a point on one way through a function.
type path struct {
	values map[string]*measured
	opened map[*measured]*measured // what a case has found a value to be
	split  map[symbol]polynomial   // the same, for its sizes
	facts  []fact

	// These are at least what has been gained: by each region, by all, and by all but self.
	cells      map[string]polynomial
	heap, kept polynomial
	changes    int // how many steps may have changed them
	peak       int // of the stack
	paid       int // the terms of them that this path has been charged for

	result *measured
	pos    diag.Pos
}

// fact says that some sizes of a call's result add up to at most a limit.
type fact struct{ sum, limit polynomial }

func newPath() *path {
	return &path{values: map[string]*measured{}, opened: map[*measured]*measured{}, split: map[symbol]polynomial{}, cells: map[string]polynomial{}}
}

func (b *bounder) fork(p *path) *path {
	entries := len(p.values) + len(p.opened) + len(p.split) + len(p.cells)
	b.spend(64 + 2*entries + len(p.facts))
	b.borrow(512 + 48*entries)
	q := *p
	q.paid = 0
	q.values, q.opened, q.split, q.cells, q.facts = maps.Clone(p.values), maps.Clone(p.opened), maps.Clone(p.split), maps.Clone(p.cells), slices.Clip(p.facts)
	return &q
}

// expand writes a polynomial in the symbols that no case has split.
func (b *bounder) expand(p *path, q polynomial) polynomial {
	if b.spend(8 + len(q)); !q.mentions(func(s symbol) bool { _, is := p.split[s]; return is }) {
		return q
	}
	return b.substitute(q, func(s symbol) polynomial {
		if parts, ok := p.split[s]; ok {
			return b.expand(p, parts)
		}
		return sized(s)
	})
}

func (b *bounder) unknown(name string, t *core.Type) *measured {
	v := &measured{first: symbol(len(b.origins))}
	for layer := range b.layers(t) {
		b.spend(32)
		b.borrow(128)
		v.sizes, b.origins = append(v.sizes, sized(symbol(len(b.origins)))), append(b.origins, origin{name, layer})
	}
	return v
}

// built gives a layer the sizes of all that lies in it.
func (b *bounder) built(name string, t *core.Type, fields []*measured) *measured {
	k, v := b.constructors[name], &measured{sizes: make([]polynomial, b.layers(t)), constructor: name, fields: fields}
	b.spend(32 + 8*len(v.sizes) + len(name)/16)
	b.borrow(128 + 24*len(v.sizes) + 8*len(fields))
	layersOf := b.placement(k.of, t)
	if counts(k, layersOf) {
		v.sizes[0] = unit
	}
	for i, field := range k.fields() {
		for own, layer := range layersOf(field) {
			v.sizes[layer] = b.plus(v.sizes[layer], one, fields[i].sizes[own])
		}
	}
	for _, size := range v.sizes {
		b.borrow(termBytes * len(size))
	}
	return v
}

func (b *bounder) gain(p *path, region string, cells polynomial) {
	b.spend(len(region) / 16)
	defer b.account(p)
	p.cells[region], p.heap, p.changes = b.plus(p.cells[region], one, cells), b.plus(p.heap, one, cells), p.changes+1
	if region != core.Self {
		p.kept = b.plus(p.kept, one, cells)
	}
}

// account charges for the sums of a path, which each path may have a copy of.
func (b *bounder) account(p *path) {
	if terms := 3 * max(len(p.heap), len(p.kept)); terms > p.paid {
		b.borrow(termBytes * (terms - p.paid))
		p.paid = terms
	}
}

// value returns nil for a literal.
func (b *bounder) value(p *path, a core.Atom) *measured {
	b.spend(8 + len(a.Name)/16)
	return p.values[a.Name]
}

func (b *bounder) valuesOf(p *path, atoms []core.Atom) []*measured {
	values := make([]*measured, len(atoms))
	for i, a := range atoms {
		values[i] = b.value(p, a)
	}
	return values
}

// follow appends a path for each way in which a block gives its value. It may change the one that it is given.
func (b *bounder) follow(ends []*path, block *core.Block, t *core.Type, start *path, tail bool) []*path {
	paths := []*path{start}
	for _, let := range block.Lets {
		var next []*path
		for _, p := range paths {
			next = b.follow(next, let.Value, let.Type, p, false)
		}
		for _, p := range next {
			b.spend(4 + len(let.Name)/16)
			b.borrow(48)
			p.values[let.Name] = p.result
		}
		if paths = next; paths == nil {
			return ends
		}
	}
	for _, p := range paths {
		b.spend(16)
		b.pos, b.rule = block.Result.Place(), "bound"
		p.pos, p.peak = b.pos, max(p.peak, b.peak[block.Result])
		switch e := block.Result.(type) {
		case *core.Case:
			ends = b.choose(ends, e, t, p, tail)
		case *core.Fail:
			b.checkpoint(p)
		default:
			p.result, ends = b.step(e, t, p), append(ends, p)
		}
	}
	return ends
}

func (b *bounder) step(expr core.Expr, t *core.Type, p *path) *measured {
	switch e := expr.(type) {
	case *core.Atom:
		return b.value(p, *e)
	case *core.Construct:
		b.gain(p, e.Region, unit)
		return b.built(e.Constructor, t, b.valuesOf(p, e.Args))
	case *core.Copy: // each cell of the spine but its top is a recursive field of one that counts
		v, d, widest := b.value(p, e.From), b.datatype(t.Name), 0
		for _, k := range d.Constructors {
			b.spend(1 + len(k.Fields))
			widest = max(widest, len(slices.DeleteFunc(slices.Clone(k.Fields), func(field *core.Type) bool { return !d.isRecursive(field) })))
		}
		b.gain(p, e.Region, b.plus(unit, one, b.product(constant(widest), v.sizes[0])))
		return v
	case *core.Call:
		return b.followCall(e, t, p)
	}
	return nil // an operation gives an Int or a Bool
}

// followCall uses the callee's bounds. They hold whatever the sizes of its type variables' values are
// taken to be: here 0, or for a bound on one variable's layers, each layer of its instance in turn.
func (b *bounder) followCall(e *core.Call, t *core.Type, p *path) *measured {
	s, callee, in := b.signatures[e.Function], b.claims[e.Function], newInstance()
	result := b.unknown("the result on line "+strconv.Itoa(int(e.Pos.Line)), t)
	b.spend(len(e.Function)/16 + 16*len(callee.cells))
	for i, region := range e.Regions {
		b.spend(16 + len(s.Regions[i])/16)
		in.regions[s.Regions[i]] = region
	}
	type place struct {
		*measured
		span
	}
	places := make([]place, 1) // of each of the callee's symbols
	add := func(v *measured, pattern, actual *core.Type) {
		b.match(in, pattern, actual)
		for _, at := range b.spans(in, pattern) {
			places = append(places, place{v, at})
		}
	}
	for i, a := range e.Args {
		if a.Name == "" {
			add(nil, s.Params[i].Type, literalType(a.Literal))
		} else {
			add(b.value(p, a), s.Params[i].Type, b.types[a.Name])
		}
	}
	add(result, s.Result, t)
	sizes := func(variable string, layer int) func(symbol) polynomial {
		return func(s symbol) polynomial {
			switch at := places[s]; at.variable {
			case "":
				return at.sizes[at.start]
			case variable:
				return at.sizes[at.start+layer]
			}
			return nil
		}
	}

	b.checkCall(p, e, callee, func(limit polynomial) polynomial { return b.substitute(limit, sizes("", 0)) })
	for _, c := range callee.sizes {
		for layer := range places[int(callee.firstResult)+c.Layers[0]].count {
			at, sum := sizes(callee.variableOf(c), layer), []term(nil)
			for _, index := range c.Layers {
				sum = append(sum, at(callee.firstResult+symbol(index))...)
			}
			p.facts = append(p.facts, fact{b.total(sum), b.substitute(c.limit, at)})
			b.borrow(96 + termBytes*(len(sum)+len(p.facts[len(p.facts)-1].limit)))
		}
	}
	heap, kept := p.heap, p.kept
	for _, c := range callee.cells {
		b.spend(len(c.Region) / 16)
		b.gain(p, in.regions[c.Region], b.substitute(c.limit, sizes("", 0)))
	}
	if callee.total != nil { // which does not say how much of it is in our self
		total := b.substitute(callee.total.limit, sizes("", 0))
		p.heap, p.changes = b.plus(heap, one, total), p.changes+1
		if !slices.Contains(slices.Collect(maps.Values(in.regions)), core.Self) {
			p.kept = b.plus(kept, one, total)
		}
	}
	p.changes += len(s.Regions) + len(s.Destroys)
	return result
}

// choose follows each arm, or just the one for a constructor that is known. Where the case gives a let a
// value without cells, the paths that changed nothing in the heap go on as one.
func (b *bounder) choose(ends []*path, e *core.Case, t *core.Type, p *path, tail bool) []*path {
	earlier := len(ends)
	b.checkpoint(p)
	subject, subjectType := b.value(p, e.Subject), b.types[e.Subject.Name]
	if e.Destroys {
		b.gain(p, spine(subjectType), constant(-1))
	}
	if p.opened[subject] != nil {
		subject = p.opened[subject]
	}
	isKnown, otherwise := subject != nil && subject.constructor != "", e.Default
	for _, arm := range e.Arms {
		if b.spend(1 + len(arm.Constructor)/16); isKnown && arm.Constructor != subject.constructor {
			continue
		}
		for _, name := range arm.Fields {
			b.spend(32 + len(name)/16)
			b.borrow(128)
		}
		q, found := b.fork(p), subject
		if isKnown {
			otherwise = nil
		} else if arm.Constructor != "" {
			found = b.open(q, subject, subjectType, arm)
		}
		for i, name := range arm.Fields {
			q.values[name] = found.fields[i]
		}
		ends = b.follow(ends, arm.Body, t, q, tail)
	}
	if otherwise != nil {
		ends = b.follow(ends, otherwise, t, b.fork(p), tail)
	}
	if tail || !t.IsBasic() {
		return ends
	}
	all := len(ends)
	b.spend(all - earlier)
	changed := slices.DeleteFunc(ends[earlier:], func(q *path) bool {
		if b.pos = q.pos; q.changes == p.changes {
			b.checkpoint(q)
		}
		return q.changes == p.changes
	})
	if p.result, ends = nil, ends[:earlier+len(changed)]; len(ends) < all {
		return append(ends, p)
	}
	return ends
}

// open splits each size of a value into those of its fields.
func (b *bounder) open(p *path, v *measured, t *core.Type, arm core.Arm) *measured {
	fields := make([]*measured, len(arm.Fields))
	for i, name := range arm.Fields {
		fields[i] = b.unknown(name, b.types[name])
	}
	p.opened[v] = b.built(arm.Constructor, t, fields)
	for layer, parts := range p.opened[v].sizes {
		p.split[v.first+symbol(layer)] = parts
	}
	return p.opened[v]
}
