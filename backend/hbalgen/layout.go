package hbalgen

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// rep is how the values of a source type are represented.
type rep struct {
	typ     *hbal.Type
	size    int
	linear  bool // it may own cells
	word    bool // a register can hold it
	written int  // the parts of typ as it is written

	left, right *rep // of a pair, or of a tree as its label and its kids
	variants    []*variant
	byName      map[string]*variant
	// leaves are the temps that hold a value in optimised code: one for each part of a narrow pair.
	leaves []*rep

	// mode is hbal.Borrowed, Loan or Lent for a view of an owner, whose constructors it has. Otherwise it is 0.
	mode  hbal.Kind
	owner *rep
}

// variant is a constructor. One with no name is the contents of a plain pointer.
type variant struct {
	of     *rep
	name   string
	fields []*rep
	behind int // how many of the last fields the paper's layout puts behind pointers
	tag    int
	offset int // of the first field
	size   int
}

// inCell reports whether the constructor puts its fields in a diamond.
func (v *variant) inCell() bool { return v.of.word && len(v.fields) > 0 }

// layout gives each type its representation, and collects the declarations that they need.
type layout struct {
	types        *hbal.Types
	boxed        bool // lists and trees have null pointers, and not the paper's layout
	reps         map[*linear.Type]*rep
	views        map[viewed]*rep
	datatypes    map[string]*linear.Datatype
	named        map[string]*hbal.Type
	declarations []*hbal.Type
	diamondWords int
	deepestFrame int

	integer, diamond *rep
	openCell         *rep // a cell whose type cells.go tracks
}

const (
	mostWrittenParts = 12
	// widestPair bounds the temps of one value. A wider pair stays in memory and moves by copy.
	widestPair = 16
)

func newLayout(p *linear.Program, boxed bool) *layout {
	l := &layout{
		types: &hbal.Types{}, boxed: boxed, diamondWords: 1,
		reps: map[*linear.Type]*rep{}, views: map[viewed]*rep{}, datatypes: map[string]*linear.Datatype{}, named: map[string]*hbal.Type{},
	}
	l.integer = wordRep(l.types.Make(hbal.Int, nil, nil), false)
	l.diamond = wordRep(l.pointer(l.types.Make(hbal.Diamond, nil, nil)), true)
	l.openCell = wordRep(l.types.Unset(1), true)
	for _, d := range p.Datatypes {
		kind := hbal.InlineData
		if d.Recursive || !slices.ContainsFunc(d.Constructors, func(c linear.Constructor) bool { return len(c.Fields) > 0 }) {
			kind = hbal.BoxedData
		}
		l.datatypes[d.Name], l.named[d.Name] = d, l.types.Datatype(kind, d.Name)
	}
	for _, d := range p.Datatypes {
		if r := l.of(p.Types.Named(d.Name)); r.word {
			l.defineDatatype(r, d)
		}
	}
	return l
}

func wordRep(t *hbal.Type, linear bool) *rep {
	r := &rep{typ: t, size: 1, linear: linear, word: true, written: 1}
	r.leaves = []*rep{r}
	return r
}

func (l *layout) pointer(to *hbal.Type) *hbal.Type { return l.types.Make(hbal.Pointer, to, nil) }

// abbreviate declares a name for a type.
func (l *layout) abbreviate(prefix string, t *hbal.Type) *hbal.Type {
	named := l.types.Abbreviate(prefix+"$"+strconv.Itoa(len(l.declarations)+1), t)
	l.declarations = append(l.declarations, named)
	return named
}

// product returns the type of one or more things in a row.
func (l *layout) product(parts []*hbal.Type) *hbal.Type {
	t := parts[len(parts)-1]
	for _, part := range slices.Backward(parts[:len(parts)-1]) {
		t = l.types.Make(hbal.Product, part, t)
	}
	return t
}

// cellType returns the type of what a constructor puts in its cell.
func (l *layout) cellType(v *variant) *hbal.Type {
	var parts []*hbal.Type
	if v.offset > 0 {
		parts = append(parts, l.integer.typ)
	}
	for _, field := range v.fields {
		parts = append(parts, field.typ)
	}
	if len(parts) > mostWrittenParts {
		return l.types.Unset(v.size)
	}
	return l.product(parts)
}

func (l *layout) of(t *linear.Type) *rep {
	if l.reps[t] == nil {
		l.reps[t] = l.represent(t)
	}
	return l.reps[t]
}

func (l *layout) represent(t *linear.Type) *rep {
	switch t.Kind {
	case linear.Int:
		return l.integer
	case linear.Diamond:
		return l.diamond
	case linear.Product:
		left, right := l.of(t.Left), l.of(t.Right)
		return makePair(l.compound(hbal.Product, left, right), left, right)
	case linear.Sum:
		left, right := l.of(t.Left), l.of(t.Right)
		return l.define(l.compound(hbal.Sum, left, right), &variant{name: "inl", fields: []*rep{left}}, &variant{name: "inr", fields: []*rep{right}})
	case linear.List:
		return l.list(l.of(t.Left))
	case linear.Tree:
		return l.tree(l.of(t.Left))
	}
	// The fields of a boxed datatype wait for newLayout, since they may lead back to it.
	r := wordRep(l.named[t.Name], l.datatypes[t.Name].Recursive)
	if r.word = r.typ.Boxed(); !r.word {
		l.defineDatatype(r, l.datatypes[t.Name])
	}
	return r
}

// compound starts the representation of a type made of others, with a name if it is long.
func (l *layout) compound(kind hbal.Kind, left, right *rep) *rep {
	r := &rep{size: 1, written: 1 + left.written}
	if right == nil {
		r.typ = l.types.Make(kind, left.typ, nil)
	} else {
		r.typ, r.written = l.types.Make(kind, left.typ, right.typ), r.written+right.written
	}
	if r.written > mostWrittenParts {
		r.typ, r.written = l.abbreviate("t", r.typ), 1
	}
	r.leaves = []*rep{r}
	return r
}

func makePair(r, left, right *rep) *rep {
	r.left, r.right, r.size, r.linear = left, right, left.size+right.size, left.linear || right.linear
	if r.size <= widestPair {
		r.leaves = slices.Concat(left.leaves, right.leaves)
	}
	return r
}

// narrow reports whether r is a pair whose parts are held apart.
func (r *rep) narrow() bool { return len(r.leaves) > 1 }

// components splits a pair into n parts, the last of them all that remains.
func (r *rep) components(n int) []*rep {
	parts := make([]*rep, 0, n)
	for ; len(parts) < n-1; r = r.right {
		parts = append(parts, r.left)
	}
	return append(parts, r)
}

func (l *layout) list(item *rep) *rep {
	kind, behind := hbal.InlineList, 1
	if l.boxed {
		kind, behind = hbal.BoxedList, 0
	}
	r := l.compound(kind, item, nil)
	r.word, r.linear = l.boxed, true
	return l.define(r, &variant{name: "nil"}, &variant{name: "cons", fields: []*rep{item, r}, behind: behind})
}

// tree lays out a boxed tree as a label and one word for its kids, so that both fit in registers
// though a leaf has no diamond. A node's first cell has the left subtree and points to the second,
// which has the right.
func (l *layout) tree(label *rep) *rep {
	if !l.boxed {
		r := l.compound(hbal.InlineTree, label, nil)
		r.linear = true
		return l.define(r, &variant{name: "leaf", fields: []*rep{label}}, &variant{name: "node", fields: []*rep{label, r, r}, behind: 2})
	}
	kids := wordRep(l.types.Make(hbal.Kids, label.typ, nil), true)
	r := makePair(l.compound(hbal.Tree, label, nil), label, kids)
	second := l.define(wordRep(l.pointer(r.typ), true), &variant{fields: []*rep{r}})
	l.define(kids, &variant{name: "leaf"}, &variant{name: "node", fields: []*rep{r, second}})
	return r
}

func (l *layout) defineDatatype(r *rep, d *linear.Datatype) {
	var variants []*variant
	for _, c := range d.Constructors {
		v, declared := &variant{name: c.Name}, hbal.Variant{Name: c.Name}
		for _, t := range c.Fields {
			field := l.of(t)
			v.fields, declared.Fields = append(v.fields, field), append(declared.Fields, field.typ)
		}
		variants, r.typ.Variants = append(variants, v), append(r.typ.Variants, declared)
	}
	l.declarations = append(l.declarations, l.define(r, variants...).typ) // after the abbreviations that it uses
}

// define gives r its constructors, and makes the diamond large enough for them.
func (l *layout) define(r *rep, variants ...*variant) *rep {
	r.variants, r.byName = variants, make(map[string]*variant, len(variants))
	cells, indirect := 0, false
	for i, v := range variants {
		v.of, v.tag, r.byName[v.name] = r, i, v
		if v.inCell() {
			v.tag = cells
			cells++
		}
	}
	for _, v := range variants {
		if !r.word || cells > 1 {
			v.offset = 1
		}
		v.size, indirect = v.offset+v.behind, indirect || v.behind > 0
		for _, field := range v.fields[:len(v.fields)-v.behind] {
			v.size, r.linear = v.size+field.size, r.linear || field.linear
		}
		if r.word {
			l.diamondWords = max(l.diamondWords, v.size)
		} else {
			r.size = max(r.size, v.size)
		}
	}
	if indirect {
		l.diamondWords = max(l.diamondWords, r.size)
	}
	return r
}
