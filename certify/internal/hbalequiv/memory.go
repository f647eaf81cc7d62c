package hbalequiv

import "github.com/certc/certc/ir/hbal"

// The frame and each cell are tables of words. A word holds an integer, a cell, or a folded value, which
// lies whole in its first word. A cell has one owner, so it is held by value, and a store makes another.
// A loan is a copy of the value, since nothing changes its cells while it can be read.

func (p *path) memory(a hbal.Address) (words *table, at int) {
	if a.Base == hbal.SP {
		return p.frame, p.sp + a.Offset
	}
	return p.regs[a.Base].words, a.Offset
}

func (c *checker) cell(words *table) *term {
	c.spend(4, 96)
	return &term{kind: cell, words: words}
}

func (c *checker) store(p *path, a hbal.Address, value *term) {
	words, at := p.memory(a)
	if a.Base == hbal.SP {
		p.frame = c.set(p.stamp, words, at, value)
	} else {
		p.regs[a.Base] = c.cell(c.set(0, words, at, value))
	}
}

// eachWord visits what lies side by side in a type that starts at a word.
func (c *checker) eachWord(t *hbal.Type, at int, visit func(at int, t *hbal.Type)) {
	c.descend()
	for t = t.Plain(); t.Kind == hbal.Product || t.Kind == hbal.Tree; t = t.Right.Plain() {
		if t.Kind == hbal.Product {
			c.eachWord(t.Left, at, visit)
			at += t.Left.Size
		}
	}
	visit(at, t)
	c.ascend()
}

// eachPart is eachWord for a type that is read as a value. It must forget nothing, or its parts would be misnumbered.
func (c *checker) eachPart(t *hbal.Type, at int, visit func(at int, t *hbal.Type)) {
	c.eachWord(t, at, func(at int, part *hbal.Type) {
		c.require(part.Kind != hbal.Unset && part.Kind != hbal.Erased, "%s has unset words, which no value of the source has", t)
		if part.Kind != hbal.Diamond {
			visit(at, part)
		}
	})
}

// read adds to a row the parts of the value of a type that starts at a word.
func (c *checker) read(parts []*term, words *table, at int, t *hbal.Type) []*term {
	c.eachPart(t, at, func(at int, t *hbal.Type) {
		if word := words.get(at); t.Kind == hbal.Pointer {
			parts = c.read(parts, word.words, 0, t.Left)
		} else {
			c.spend(1+len(word.parts), 0)
			parts = append(parts, word.items()...)
		}
	})
	return parts
}

// write is the reverse of read, and takes the parts from next.
func (c *checker) write(owner int, words *table, at int, t *hbal.Type, next func() *term) *table {
	c.eachPart(t, at, func(at int, t *hbal.Type) {
		switch t.Kind {
		case hbal.Pointer:
			words = c.set(owner, words, at, c.cell(c.write(c.stamp(), nil, 0, t.Left, next)))
		case hbal.InlineTree:
			label := c.read(nil, c.write(c.stamp(), nil, 0, t.Left, next), 0, t.Left)
			words = c.set(owner, words, at, c.row(append(label, next())))
		default:
			words = c.set(owner, words, at, next())
		}
	})
	return words
}

func (c *checker) each(parts []*term) (next func() *term) {
	return func() (part *term) {
		c.require(len(parts) > 0, "the code opens a value at another type than it was made at")
		part, parts = parts[0], parts[1:]
		return part
	}
}

// get returns an argument or a result: from its registers, or else from a word of the frame on.
func (c *checker) get(p *path, param hbal.Param, at int) *term {
	words := p.frame
	if param.Regs != nil {
		words, at = nil, 0
		for i, r := range param.Regs {
			words = c.set(0, words, i, p.regs[r])
		}
	}
	return c.row(c.read(nil, words, at, param.Type))
}

// put is the reverse of get.
func (c *checker) put(p *path, param hbal.Param, at int, value *term) {
	if param.Regs == nil {
		p.frame = c.write(p.stamp, p.frame, at, param.Type, c.each(value.items()))
		return
	}
	words := c.write(c.stamp(), nil, 0, param.Type, c.each(value.items()))
	for i, r := range param.Regs {
		p.regs[r] = words.get(i)
	}
}

func (c *checker) folded(p *path, at hbal.Place) *term {
	if at.InRegister {
		return p.regs[at.Base]
	}
	words, word := p.memory(at.Address)
	return words.get(word)
}

// fold leaves the value that some fields make.
func (c *checker) fold(p *path, in hbal.Fold) {
	t := in.Type.Plain()
	v := t.Variant(in.Constructor)
	var words *table
	var at int
	if len(v.Fields) > 0 {
		words, at = p.memory(in.At.Address)
	}
	c.place(p, in.At, c.constructed(t, v, words, at))
}

func (c *checker) place(p *path, at hbal.Place, value *term) {
	if at.InRegister {
		p.regs[at.Base] = value
	} else {
		c.store(p, at.Address, value)
	}
}

// constructed reads a constructor's fields where they lie.
func (c *checker) constructed(t *hbal.Type, v *hbal.Variant, words *table, at int) *term {
	var label, parts []*term
	at += v.Offset
	for i, field := range v.Fields {
		if parts = c.read(parts, words, at, field); i == 0 && t.Kind == hbal.InlineTree {
			label, parts = parts, nil
		}
		at += field.Size
	}
	return c.row(append(label, c.make(constructed, v.Name, 0, parts...)))
}

// open returns a path on which a value has a constructor, and its place shows the tag and the fields.
func (c *checker) open(p *path, place hbal.Place, t *hbal.Type, v *hbal.Variant, label []*term, subject *term) *path {
	var words *table
	var at int
	if t.Inline() {
		words, at = p.memory(place.Address)
	}
	if v.Offset > 0 {
		words = c.set(0, words, at, c.number(int64(v.Tag)))
	}
	var fields []*term
	next := c.each(subject.parts)
	if subject.kind != constructed {
		next = func() *term {
			fields = append(fields, c.make(field, v.Name, int64(len(fields)), subject))
			return fields[len(fields)-1]
		}
	}
	at += v.Offset
	for i, field := range v.Fields {
		if i == 0 && t.Kind == hbal.InlineTree {
			words = c.write(0, words, at, field, c.each(label))
		} else {
			words = c.write(0, words, at, field, next)
		}
		at += field.Size
	}
	if subject.kind != constructed {
		p = c.fork(p)
		c.learn(p, subject, c.make(constructed, v.Name, 0, fields...))
		p.tested, p.testAt = subject, c.line.Pos
	}
	if place.Base == hbal.SP {
		p.frame = words
	} else if t.Inline() || len(v.Fields) > 0 {
		p.regs[place.Base] = c.cell(words)
	}
	return p
}
