package svmvm

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/internal/lir"
)

// A cell starts with its links in the circular list of its region. So does each list's head.
const (
	wordSize           = svm.WordBytes
	nextLink, prevLink = 0, wordSize
	linkBytes          = svm.LinkWords * wordSize
	mostSizes          = svm.CellSizes
)

// layout is how a datatype's values are held. A constructor without fields is its number among those, and
// any other is a pointer to a cell, which has its number among those as a tag if there are several.
type layout struct {
	*core.Datatype
	forms             []*form
	immediates, cells []*form
	copier            lir.Label
}

// form is one constructor.
type form struct {
	of            *layout
	index, number int
	fields        int
}

func (f *form) isTagged() bool { return len(f.of.cells) > 1 }

func (f *form) offset(field int) int32 {
	if f.isTagged() {
		field++
	}
	return int32(linkBytes + wordSize*field)
}

// layouts is those of a program, with the sizes that its cells are rounded up to.
type layouts struct {
	datatypes map[string]*layout
	forms     map[string]*form
	sizes     []int32
}

func (ls *layouts) of(d *core.Datatype) *layout {
	if ls.datatypes[d.Name] == nil {
		l := &layout{Datatype: d}
		for i, k := range d.Constructors {
			f, kind := &form{of: l, index: i, fields: len(k.Fields)}, &l.cells
			if f.fields == 0 {
				kind = &l.immediates
			}
			f.number, *kind = len(*kind), append(*kind, f)
			l.forms, ls.forms[k.Name] = append(l.forms, f), f
		}
		ls.datatypes[d.Name] = l
	}
	return ls.datatypes[d.Name]
}

// named returns the layout of a declared or built-in type.
func (ls *layouts) named(name string) *layout {
	if l := ls.datatypes[name]; l != nil {
		return l
	}
	return ls.of(core.Builtin(name))
}

// chooseSizes rounds a size up to the next while there are too many, wherever that wastes least.
func (ls *layouts) chooseSizes() {
	used := map[int32]bool{}
	for _, f := range ls.forms {
		if f.fields > 0 {
			used[f.offset(f.fields)] = true
		}
	}
	ls.sizes = slices.Sorted(maps.Keys(used))
	smallest := slices.Clone(ls.sizes) // of those that each size stands for
	for len(ls.sizes) > mostSizes {
		waste := func(i int) float64 { return float64(ls.sizes[i+1]) / float64(smallest[i]) }
		best := 0
		for i := range len(ls.sizes) - 1 {
			if waste(i) < waste(best) {
				best = i
			}
		}
		ls.sizes, smallest = slices.Delete(ls.sizes, best, best+1), slices.Delete(smallest, best+1, best+2)
	}
}

// class returns the number of a cell's size. That is past the last for a cell that no code touches.
func (ls *layouts) class(f *form) int {
	class, _ := slices.BinarySearch(ls.sizes, f.offset(f.fields))
	return class
}

// regionBytes is the size of a region: the head of a list for each size.
func (ls *layouts) regionBytes() int32 { return int32(linkBytes * len(ls.sizes)) }
