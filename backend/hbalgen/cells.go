package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
)

// openCell is a matched cell that has not yet become a diamond. A field is loaded only when it is
// needed on its own, so one that goes back to where it was is neither loaded nor stored.
type openCell struct {
	pointer *temp // the cell while it is open
	diamond *temp // what the program calls it
	variant *variant
	tagged  bool // the verifier still knows the tag
	fields  []field
}

type field struct {
	temp   *temp
	offset int
	loaded bool // temp has the value; if that is linear, the cell no longer owns it
	// remembered is whether the verifier knows that the word still has the loaded pointer's bits.
	remembered bool
	// known is the constructor without fields that a case has shown the word to be.
	known *variant
}

func (f *field) held() bool { return !f.loaded || !f.temp.linear }

// These bound the state that each block copies.
const (
	mostOpenCells  = 8
	mostOpenFields = 16
)

// cellPlacer is the state at a point of a block that is being rewritten.
type cellPlacer struct {
	*layout
	graph *flow
	block *block
	pos   diag.Pos
	open  []openCell
	// sameBits maps a temp to the first one that held the same pointer.
	sameBits map[*temp]*temp
}

// placeLoadsAndStores replaces opOpen and opBuild with operations on memory.
func placeLoadsAndStores(l *layout, g *flow) {
	ends, sameBits := map[*block]*cellPlacer{}, map[*temp]*temp{}
	for _, b := range g.blocks {
		p := &cellPlacer{layout: l, graph: g, block: b, sameBits: sameBits}
		if len(b.predecessors) == 1 {
			p.inherit(ends[b.predecessors[0]])
		} else if len(b.predecessors) > 1 {
			p.join(ends)
		}
		steps, live := b.steps, b.liveIn
		b.steps = make([]step, 0, len(steps)+4)
		for _, s := range steps {
			p.pos = s.pos
			p.step(s, live)
			live = s.liveAfter
		}
		p.pos = b.exitPos
		p.needAll(b.exit.args, live)
		ends[b] = p
	}
}

func (p *cellPlacer) emit(kind opKind, result *temp, o op) {
	if o.kind = kind; result != nil {
		o.results = []*temp{result}
	}
	p.block.add(p.pos, o)
}

func (p *cellPlacer) step(s step, liveBefore liveSet) {
	switch s.kind {
	case opBuild:
		p.build(s, liveBefore)
		return
	case opOpen:
		p.needAll(s.args, liveBefore)
		p.openCell(s)
		return
	case opReclaim:
		p.closeIf(liveBefore, func(c *openCell) bool { return c.pointer.endsAtReclaim() })
	case opCall:
		// A cell that will not be used again is not worth a place in the frame.
		p.closeIf(liveBefore, func(c *openCell) bool { return !s.liveAfter.Has(c.diamond.id) })
	}
	p.needAll(s.args, liveBefore)
	p.block.steps = append(p.block.steps, s)
}

// needAll makes each atom available on its own.
func (p *cellPlacer) needAll(atoms []atom, live liveSet) {
	for _, a := range atoms {
		if a.temp == nil {
			continue
		}
		p.closeIf(live, func(c *openCell) bool { return c.diamond == a.temp })
		for i := range p.open {
			p.loadIf(&p.open[i], func(f *field) bool { return f.temp == a.temp })
		}
	}
}

func (p *cellPlacer) loadIf(c *openCell, wanted func(*field) bool) {
	for i := range c.fields {
		if f := &c.fields[i]; !f.loaded && wanted(f) {
			f.loaded, f.remembered = true, f.temp.word
			p.emit(opLoad, f.temp, op{args: []atom{{temp: c.pointer}}, offset: f.offset})
		}
	}
}

// closeIf turns the chosen cells into diamonds, after loading their live fields.
func (p *cellPlacer) closeIf(live liveSet, chosen func(*openCell) bool) {
	for i := len(p.open) - 1; i >= 0; i-- {
		if c := &p.open[i]; chosen(c) {
			p.loadIf(c, func(f *field) bool { return live.Has(f.temp.id) })
			p.emit(opDiscard, c.diamond, op{args: []atom{{temp: c.pointer}}})
			p.open = slices.Delete(p.open, i, i+1)
		}
	}
}

func (p *cellPlacer) first(t *temp) *temp {
	if first := p.sameBits[t]; first != nil {
		return first
	}
	return t
}

func (p *cellPlacer) openCell(s step) {
	pointer := p.layout.openCell
	if mode := s.results[0].mode; mode != 0 {
		pointer = wordRep(pointer.typ, true)
		pointer.mode = mode
	}
	c := openCell{pointer: p.graph.newTemp(pointer), diamond: s.results[0], variant: s.variant, tagged: true}
	offset := s.variant.offset
	for _, t := range s.results[1:] {
		c.fields = append(c.fields, field{temp: t, offset: offset})
		offset += t.size
	}
	p.emit(opMove, c.pointer, op{args: s.args})
	p.sameBits[c.diamond] = p.first(s.args[0].temp)
	p.open = append(p.open, c)
	p.closeIf(s.liveAfter, func(c *openCell) bool {
		return len(c.fields) > mostOpenFields || len(p.open) > mostOpenCells && c == &p.open[0]
	})
}

// build stores the fields that differ from what the cell holds, and folds it.
func (p *cellPlacer) build(s step, live liveSet) {
	diamond, parts, v := s.args[0].temp, s.args[1:], s.variant
	if s.gap > 0 {
		parts = parts[:len(parts)-1]
	}
	isReused := func(c *openCell) bool { return c.diamond == diamond }
	// A plain pointer's type must be exact; a fold ignores what lies beyond the fields.
	p.closeIf(live, func(c *openCell) bool {
		return isReused(c) && (c.variant.size < v.size || v.name == "" && c.variant.size != v.size)
	})
	reused := func() *openCell {
		if i := slices.IndexFunc(p.open, func(c openCell) bool { return isReused(&c) }); i >= 0 {
			return &p.open[i]
		}
		return &openCell{}
	}

	var stores []op
	offset := v.offset
	for _, part := range parts {
		if offset == s.offset {
			offset += s.gap
		}
		if kind, needed := p.storeFor(reused(), offset, part); needed {
			stores = append(stores, op{kind: kind, offset: offset, args: []atom{{}, part}})
			p.needAll([]atom{part}, live)
		}
		if offset++; part.temp != nil {
			offset += part.temp.size - 1
		}
	}

	c := reused()
	pointer, fold := c.pointer, opFold
	if pointer == nil {
		pointer = p.graph.newTemp(p.layout.openCell)
		p.needAll(s.args[:1], live) // the diamond may be a field of another cell
		p.emit(opUse, pointer, op{args: s.args[:1], variant: v})
	} else if c.tagged && c.variant.offset > 0 && v.offset > 0 && c.variant.tag == v.tag {
		fold = opRefold
	}
	p.loadIf(c, func(f *field) bool { return s.liveAfter.Has(f.temp.id) })
	p.open = slices.DeleteFunc(p.open, func(c openCell) bool { return isReused(&c) })
	for _, store := range stores {
		store.args[0].temp = pointer
		p.emit(store.kind, nil, store)
	}
	if s.gap > 0 {
		p.emit(opExtend, s.results[0], op{args: []atom{{temp: pointer}, s.args[len(s.args)-1]}, variant: v, offset: s.offset})
		return
	}
	p.emit(fold, s.results[0], op{args: []atom{{temp: pointer}}, variant: v})
	p.sameBits[s.results[0]] = p.first(diamond)
}

// storeFor says how a part gets to an offset of a cell, if it is not there already.
func (p *cellPlacer) storeFor(c *openCell, offset int, part atom) (kind opKind, needed bool) {
	for _, f := range c.fields {
		switch {
		case f.offset != offset:
		case f.held() && (f.temp == part.temp || f.known != nil && f.known == part.immediate):
			return opStore, false
		case f.remembered && part.temp != nil && p.first(part.temp) == f.temp:
			return opRestore, true
		}
	}
	return opStore, true
}

// inherit starts from the block's only predecessor, and learns from the case that led here.
func (p *cellPlacer) inherit(before *cellPlacer) {
	test, live := before.block.exit, p.block.liveIn
	var known *variant
	if test.kind == exitCase && !test.args[0].temp.linear && test.args[0].temp.word {
		if i := slices.Index(before.block.successors, p.block); i < len(test.variants) {
			known = test.variants[i]
		}
	}
	for _, c := range before.open {
		if live.Has(c.diamond.id) || slices.ContainsFunc(c.fields, func(f field) bool { return !f.loaded && live.Has(f.temp.id) }) {
			c.fields = slices.Clone(c.fields)
			for i := range c.fields {
				if known != nil && c.fields[i].temp == test.args[0].temp {
					c.fields[i].known = known
				}
			}
			p.open = append(p.open, c)
		}
	}
}

// join keeps open the cells that are open on every path, and loads on all what one has loaded.
func (p *cellPlacer) join(ends map[*block]*cellPlacer) {
	live, paths := p.block.liveIn, p.block.predecessors
	openOn, loaded := map[*temp]int{}, map[*temp]bool{}
	for _, b := range paths {
		for _, c := range ends[b].open {
			openOn[c.pointer]++
			for _, f := range c.fields {
				loaded[f.temp] = loaded[f.temp] || f.loaded
			}
		}
	}
	for _, b := range paths {
		end := ends[b]
		end.closeIf(live, func(c *openCell) bool { return openOn[c.pointer] < len(paths) })
		for i := range end.open {
			end.loadIf(&end.open[i], func(f *field) bool { return loaded[f.temp] && live.Has(f.temp.id) })
		}
	}
	p.block.cellTypes = map[*temp]*hbal.Type{}
	for _, c := range ends[paths[0]].open {
		c.tagged, c.fields = false, slices.Clone(c.fields)
		parts := slices.Repeat([]*hbal.Type{p.types.Unset(1)}, c.variant.offset)
		for i, f := range c.fields {
			c.fields[i] = field{temp: f.temp, offset: f.offset, loaded: loaded[f.temp]}
			if c.fields[i].held() {
				parts = append(parts, f.temp.owned().typ)
			} else {
				parts = append(parts, p.types.Unset(f.temp.size))
			}
		}
		t := p.pointer(p.product(parts))
		if c.pointer.mode != 0 {
			t = p.types.Make(c.pointer.mode, t, nil)
		}
		p.open, p.block.cellTypes[c.pointer] = append(p.open, c), t
	}
}
