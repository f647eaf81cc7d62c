package svmvm

import (
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/internal/stop"
)

type wordKind uint8

const (
	integer wordKind = iota
	boolean
	pointer
	region
	closedRegion
	continuation
)

func (k wordKind) String() string {
	return [...]string{"an integer", "a Boolean", "a cell", "a region", "a closed region", "a continuation"}[k]
}

// word is a word of the reference engine's stack, or a field. The lower word of a continuation has
// k0 as its value, and the upper has the base of the block under it.
type word struct {
	value int64
	stamp uint32 // a pointer's generation, or the address in the upper word of a continuation
	kind  wordKind
}

// pages is an array that grows without being copied, so that a run takes no more than it counts.
type pages[T any] struct {
	pages  []*[pageSize]T
	length int64
}

const pageSize = 1 << 10

func (p *pages[T]) at(i int64) *T { return &p.pages[uint64(i)/pageSize][uint64(i)%pageSize] }

// grow adds n items and returns the index of the first.
func (p *pages[T]) grow(n int) int64 {
	for p.length += int64(n); int64(len(p.pages))*pageSize < p.length; {
		p.pages = append(p.pages, new([pageSize]T))
	}
	return p.length - int64(n)
}

// storedCell is in the list of its region, or in that of the free cells with as many fields. A pointer
// to it is good while it has the cell's generation, which changes when the cell is freed.
type storedCell struct {
	form           int32
	generation     uint32
	region         int64
	previous, next int64
	fields         int64
}

const noCell = -1

// cellStore is the reference engine's heap. A region is just its number until it has a cell.
type cellStore struct {
	cells      pages[storedCell]
	fieldWords pages[word]
	freeCells  []int64         // the first, by the number of fields
	regions    map[int64]int64 // the first cell of each that has any
	highest    int64           // no region above it has a cell
	forms      []constructor
	formIndex  map[constructor]int32

	live, liveAtStart, livePeak, bytesPeak int64
}

func newCellStore() cellStore {
	return cellStore{regions: map[int64]int64{}, formIndex: map[constructor]int32{}}
}

func (s *cellStore) formOf(c constructor) int32 {
	form, known := s.formIndex[c]
	if !known {
		form = int32(len(s.forms))
		s.forms, s.formIndex[c] = append(s.forms, c), form
		for len(s.freeCells) <= len(c.fields()) {
			s.freeCells = append(s.freeCells, noCell)
		}
	}
	return form
}

// isFull counts what the engine's own structures take, which is what MaxMemory bounds.
func (m *machine) isFull() bool {
	bytes := (m.stack.length+m.fieldWords.length)*svm.TaggedWordBytes + m.cells.length*svm.StoredCellBytes + int64(len(m.regions))*svm.RegionBytes
	m.bytesPeak = max(m.bytesPeak, bytes)
	return bytes > m.MaxMemory
}

func (m *machine) allocate(form int32, fields []word, region int64) word {
	m.spend(1 + len(fields))
	index := m.freeCells[len(fields)]
	if index == noCell {
		index = m.cells.grow(1)
		m.cells.at(index).fields = m.fieldWords.grow(len(fields))
	} else {
		m.freeCells[len(fields)] = m.cells.at(index).next
	}
	c := m.cells.at(index)
	c.form, c.region, c.previous, c.next = form, region, noCell, noCell
	if first, ok := m.regions[region]; ok {
		c.next, m.cells.at(first).previous = first, index
	}
	m.regions[region], m.highest = index, max(m.highest, region)
	for i, w := range fields {
		*m.fieldWords.at(c.fields + int64(i)) = w
	}
	if m.isFull() {
		stop.With(m.heapFull())
	}
	m.live++
	m.livePeak = max(m.livePeak, m.live)
	return word{index, c.generation, pointer}
}

// free takes a cell out of its region.
func (s *cellStore) free(index int64) {
	c := s.cells.at(index)
	if c.next != noCell {
		s.cells.at(c.next).previous = c.previous
	}
	switch {
	case c.previous != noCell:
		s.cells.at(c.previous).next = c.next
	case c.next != noCell:
		s.regions[c.region] = c.next
	default:
		delete(s.regions, c.region)
	}
	s.recycle(index)
}

// recycle lets a generation come round again after 2^32 uses of one cell. A pointer that had dangled for just so
// long would pass for good, which only unverified code could notice.
func (s *cellStore) recycle(index int64) {
	c := s.cells.at(index)
	first := &s.freeCells[len(s.forms[c.form].fields())]
	s.live--
	c.generation++
	c.next, *first = *first, index
}

// freeRegionsAbove takes a step for each cell, and at most one for each CALL that opened a region.
func (s *cellStore) freeRegionsAbove(k0 int64) {
	for ; s.highest > k0; s.highest-- {
		index, ok := s.regions[s.highest]
		for ok && index != noCell {
			next := s.cells.at(index).next
			s.recycle(index)
			index = next
		}
		delete(s.regions, s.highest)
	}
}

// read returns what a pointer leads to. The fields are in the machine's scratch.
func (m *machine) read(w word) (constructor, []word) {
	cell := m.cells.at(m.expect(w, pointer))
	if cell.generation != w.stamp {
		m.stuck("a dangling pointer is followed: its cell was destroyed, or its region was closed")
	}
	c := m.forms[cell.form]
	m.scratch = m.scratch[:0]
	for i := range c.fields() {
		m.scratch = append(m.scratch, *m.fieldWords.at(cell.fields + int64(i)))
	}
	return c, m.scratch
}

// copySpine works from the top down: each new cell starts with the fields of its original.
func (m *machine) copySpine(top word, region int64) word {
	root, _ := m.read(top)
	for pending := []*word{&top}; len(pending) > 0; {
		w := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		c, fields := m.readAs(root.data, *w)
		*w = m.allocate(m.cells.at(w.value).form, fields, region)
		for i, t := range c.fields() {
			if t.Name == c.data.Name {
				pending = append(pending, m.fieldWords.at(m.cells.at(w.value).fields+int64(i)))
			}
		}
	}
	return top
}

func (m *machine) readAs(d *core.Datatype, w word) (constructor, []word) {
	c, fields := m.read(w)
	if c.data != d {
		m.stuck("%s is used as %s", describe(c.data.Name), describe(d.Name))
	}
	return c, fields
}

func (m *machine) build(d *core.Datatype, index int, fields []word) (w word, err error) {
	defer stop.Catch(&err)
	return m.allocate(m.formOf(constructor{d, index}), fields, 0), nil
}

func (m *machine) open(d *core.Datatype, value word) (_ int, _ []word, err error) {
	defer stop.Catch(&err)
	c, fields := m.readAs(d, value)
	return c.index, fields, nil
}

func (*machine) fromLiteral(l core.Literal) word {
	if l.IsBool {
		return word{kind: boolean, value: l.Value}
	}
	return word{kind: integer, value: l.Value}
}

func (m *machine) toLiteral(value word, isBool bool) (l core.Literal, err error) {
	defer stop.Catch(&err)
	l.IsBool = isBool
	l.Value = m.expect(value, m.fromLiteral(l).kind)
	return l, nil
}
