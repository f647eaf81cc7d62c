package hbalequiv

import "github.com/certc/certc/ir/hbal"

// extension is a cell that has gone into an outer hole, with a field still to come. The variant is nil for a plain pointer.
type extension struct {
	outer   *term
	typ     *hbal.Type
	variant *hbal.Variant
}

func (c *checker) hole(words *table, at int, e *extension) *term {
	c.spend(4, 160)
	return &term{kind: hole, words: words, value: int64(at), extension: e}
}

// holeIn returns the hole in a register. A join keeps one only if its paths have made the same steps with it.
func (c *checker) holeIn(p *path, r hbal.Reg) *term {
	c.require(p.regs[r] != nil, "paths that joined before this have put different constructors into the hole")
	return p.regs[r]
}

func (c *checker) fill(p *path, in hbal.Fill) {
	h := c.holeIn(p, in.Hole)
	p.regs[in.Hole] = c.hole(c.set(0, h.words, int(h.value), c.operand(p, in.From)), int(h.value)+1, h.extension)
}

func (c *checker) extend(p *path, in hbal.Extend) {
	v, _ := in.Gap()
	p.regs[in.Hole] = c.hole(p.regs[in.Field.Base].words, in.Field.Offset, &extension{c.holeIn(p, in.Hole), in.Type.Resolve(), v})
}

// built returns the result of type t, given all the words at a hole: each cell in turn completes the one before.
func (c *checker) built(h *term, words *table, t *hbal.Type) *term {
	for ; h.extension != nil; h = h.outer {
		value := c.cell(words)
		if h.variant != nil {
			value = c.constructed(h.typ, h.variant, words, 0)
		}
		words = c.set(0, h.outer.words, int(h.outer.value), value)
	}
	return c.row(c.read(nil, words, 0, t))
}

// holes is common for two holes.
func (m *merger) holes(x, y *term) *term {
	if x.value != y.value || (x.extension == nil) != (y.extension == nil) {
		return nil
	} else if x.extension == nil {
		return m.hole(m.tables(x.words, y.words), int(x.value), nil)
	}
	outer := m.common(x.outer, y.outer)
	if outer == nil || x.typ != y.typ || x.variant != y.variant {
		return nil
	}
	return m.hole(m.tables(x.words, y.words), int(x.value), &extension{outer, x.typ, x.variant})
}
