package hbal

import "github.com/certc/certc/ir/limit"

// Layout is how a type lies in memory. Parse works it out; a certificate cannot claim it.
type Layout struct {
	Size          int  // in words
	HoldsPointers bool // whether a value may own a cell
	// Immediates and Cells are a boxed type's constructors without and with fields, in order of tag.
	Immediates, Cells []*Variant

	variants  map[string]*Variant
	depth     int
	measuring bool
}

// Variant returns the constructor of a parsed type that has this name, or nil.
func (t *Type) Variant(name string) *Variant { return t.variants[name] }

// maxTypeDepth bounds the recursion of whatever follows a type through pointers and constructors.
const maxTypeDepth = 2 * limit.TypeParts

// layOut measures every type. The table has operands first, so measure recurses only into the
// fields of a datatype that is used before it is declared.
func (p *parser) layOut() {
	for _, t := range p.types.all {
		p.measure(t, 0)
		for _, operand := range [...]*Type{t.Left, t.Right} {
			if operand != nil {
				t.depth = max(t.depth, operand.depth)
			}
		}
		if t.Kind != Product && t.Kind != Abbreviation {
			if t.depth++; t.depth > maxTypeDepth {
				p.Fail(t.Pos, "this type is nested more than %d deep when written out", maxTypeDepth)
			}
		}
	}
	for _, t := range p.types.all {
		if t.Boxed() {
			p.layOutCells(t)
		}
	}
}

func (p *parser) measure(t *Type, depth int) int {
	switch {
	case t.Size > 0:
		return t.Size
	case t.measuring:
		p.Fail(t.Pos, "%s contains itself, so it has no size; put it behind a pointer, or declare it boxed", t)
	case depth > maxTypeDepth:
		p.Fail(t.Pos, "this type is nested more than %d deep when written out", maxTypeDepth)
	}
	t.measuring = true
	part := func(part *Type) int {
		size := p.measure(part, depth+1)
		t.HoldsPointers = t.HoldsPointers || part.HoldsPointers
		return size
	}
	size := 1
	switch t.Kind {
	case Unset:
		size = t.Words
	case Erased:
		size = p.measure(t.Left, depth+1)
	case Pointer:
		t.HoldsPointers = true
	case Diamond:
		size = p.program.Diamond
	case Product:
		size = part(t.Left) + part(t.Right)
	case Abbreviation, Tree:
		size = part(t.Right)
	case Borrowed, Loan, Lent:
		size = part(t.Left)
	}
	if t.Variants != nil {
		t.variants = make(map[string]*Variant, len(t.Variants))
	}
	for i := range t.Variants {
		v := &t.Variants[i]
		v.Index, t.variants[v.Name] = i, v
		if t.Boxed() {
			t.HoldsPointers = t.HoldsPointers || len(v.Fields) > 0
			continue
		}
		v.Tag, v.Offset, v.Size = i, 1, 1
		for _, field := range v.Fields {
			v.Size = p.withinLimit(t, v.Size+part(field))
		}
		size = max(size, v.Size)
	}
	t.Size = p.withinLimit(t, size)
	return t.Size
}

func (p *parser) layOutCells(t *Type) {
	for i := range t.Variants {
		if v := &t.Variants[i]; len(v.Fields) == 0 {
			v.Tag, t.Immediates = len(t.Immediates), append(t.Immediates, v)
		} else {
			v.Tag, t.Cells = len(t.Cells), append(t.Cells, v)
		}
	}
	for _, v := range t.Cells {
		if len(t.Cells) > 1 {
			v.Offset, v.Size = 1, 1
		}
		for _, field := range v.Fields {
			v.starts, v.Size = append(v.starts, v.Size), p.withinLimit(t, v.Size+field.Size)
		}
	}
}

func (p *parser) withinLimit(t *Type, size int) int {
	if size > MaxWords {
		p.Fail(t.Pos, "this type takes more than %d words", MaxWords)
	}
	return size
}

// WordBytes is the size of a word.
const WordBytes = 8
