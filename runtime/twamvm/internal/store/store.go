package store

import (
	"context"
	"maps"

	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/stop"
)

// Area is words of memory, with the address of the first.
type Area struct {
	Base  int64
	Words []int64
}

func (a *Area) index(address int64) int64 { return (address - a.Base) >> TagBits }
func (a *Area) end() int64                { return a.Base + int64(len(a.Words))*WordBytes }

func (a *Area) slice(from, to int64) []int64 { return a.Words[a.index(from):a.index(to)] }

// Config is what a store needs of the run that it serves.
type Config struct {
	Context  context.Context
	Settings engine.Settings
	Table    *Table
	Output   *Output
}

// Store is the state of one machine, but for its registers. Reset must be called before anything else.
type Store struct {
	// H and TR are the addresses of the first free words of the heap and of the trail. B is that of
	// the newest choice point, and HB is that one's H.
	H, HB, TR, B int64
	// HeapLimit and ChoiceLimit are the soft limits. Code that enters a procedure or a closure with
	// H above the first calls Collect, and code that has put B below the second calls GrowChoices.
	// Each of those, and Reset, changes both limits. A built-in may too.
	HeapLimit, ChoiceLimit int64
	// MarkCode is the engine's code for a choice point that only fails.
	MarkCode int64
	// Proof is 0 unless proofs are being built. '$keep' then takes one from here, and '$solutions' leaves a list of them.
	Proof int64

	ctx      context.Context
	settings engine.Settings
	table    *Table
	world    *World
	out      *Output

	heap, trail, choices Area
	mapped               bool
	floor                int64 // the end of the constants

	bags     []bag
	bagBytes int64
	thrown   *Error // on its way to '$caught'

	// visited counts the cells that traversals have looked at, and polled is what it was when the
	// context was last looked at.
	visited, polled int64

	// The rest is kept between calls only to save allocation.
	pairs     pairs
	occurs    occursCheck
	evaluator evaluator
	collector collector
	writer    writer
	copier    copier
	spareBag  []int64
}

// The made-up addresses of areas that grow on demand. No limit on memory lets them meet.
const (
	heapBase  = 1 << 48
	trailBase = 2 << 48
	choiceTop = 4 << 48
)

// New returns a store whose areas grow on demand.
func New(c Config) (*Store, error) {
	return newStore(c, &Store{heap: Area{Base: heapBase}, trail: Area{Base: trailBase}, choices: Area{Base: choiceTop}})
}

// Capacity returns how many words NewMapped needs for the heap and for the trail. The slack is the most
// words that code allocates by itself between two tests of HeapLimit. The constants are included.
func Capacity(maxMemory, slack int64) (heap, trail int64) {
	heap = maxMemory/WordBytes + slack + spareWords
	return heap, 2 * heap
}

// NewMapped returns a store on areas that never move. The choice points start at the end of theirs. It
// needs MaxMemory bytes, and below those room for what is pushed before ChoiceLimit is tested and for
// one frame without registers, which \= pushes.
func NewMapped(c Config, heap, trail, choices Area, slack int64) (*Store, error) {
	heapWords, trailWords := Capacity(c.Settings.MaxMemory, slack)
	if int64(len(heap.Words)) < heapWords || int64(len(trail.Words)) < trailWords || choices.end()-choices.Base < c.Settings.MaxMemory+FrameBytes {
		panic("store: an area is too small for the limit on memory")
	}
	return newStore(c, &Store{heap: heap, trail: trail, choices: choices, mapped: true})
}

func newStore(c Config, s *Store) (*Store, error) {
	s.ctx, s.settings, s.table, s.out = c.Context, c.Settings, c.Table, c.Output
	s.table.sealed, s.world = true, s.table.world
	maps.Copy(s.out.operators, s.world.operators)
	words := int64(len(s.table.constants))
	if words*WordBytes+FrameBytes > s.settings.MaxMemory {
		return nil, s.settings.OutOfMemory("the program does not fit")
	}
	s.H = s.heap.Base
	s.Allocate(words)
	for i, w := range s.table.constants {
		s.heap.Words[i] = Relocate(w, s.heap.Base)
	}
	s.floor = s.H
	return s, nil
}

// Close leaves the names that the run has made in the world.
func (s *Store) Close() { s.world.names = s.table.names }

// Reset drops everything but the constants and the world, and makes the bottom choice point with the given code.
func (s *Store) Reset(code int64) {
	s.world.database.unpin(0)
	s.out.dropCaptures(0)
	s.out.variables, s.bags, s.bagBytes, s.thrown = nil, nil, 0, nil
	s.H, s.TR, s.B = s.floor, s.trail.Base, s.choices.end()
	s.Push(Frame{Code: code, H: s.H, TR: s.TR})
	s.setLimits()
}

// HeapBase returns the address of the heap, for Relocate.
func (s *Store) HeapBase() int64 { return s.heap.Base }

// InHeap reports whether a word that has an address points into the heap. A level does not.
func (s *Store) InHeap(w int64) bool { return s.heap.Base <= w && w < s.H }

// grown returns more words than an area has, and at least as many as are needed.
func (s *Store) grown(a *Area, needed int64) []int64 {
	if s.mapped {
		panic("store: a mapped area is full")
	}
	doubled := min(2*int64(len(a.Words)), s.settings.MaxMemory/WordBytes)
	return make([]int64, max(doubled, needed+needed/16+256))
}

// extend makes an area that grows up reach as far as an address.
func (s *Store) extend(a *Area, end int64) {
	if end > a.end() {
		words := s.grown(a, a.index(end))
		copy(words, a.Words)
		a.Words = words
	}
}

// Allocate returns the address of new cells, which the caller must fill. It tests no limit.
func (s *Store) Allocate(words int64) int64 {
	address := s.H
	s.H += words * WordBytes
	s.extend(&s.heap, s.H)
	return address
}

// Load returns the word in a cell of the heap.
func (s *Store) Load(cell int64) int64 { return s.heap.Words[s.heap.index(cell)] }

// Put writes a cell, and does not trail it.
func (s *Store) Put(cell, w int64) { s.heap.Words[s.heap.index(cell)] = w }

// NewVariable allocates an unbound variable.
func (s *Store) NewVariable() int64 {
	v := s.Allocate(1)
	s.Put(v, v)
	return v
}

// NewTerm returns a term that has a functor, and the first of the cells that the caller must fill
// with its arguments. For an atom it allocates nothing.
func (s *Store) NewTerm(functor int64) (w, first int64) {
	switch arity := s.table.arity(functor); {
	case arity == 0:
		return functor, 0
	case functor == Cons:
		first = s.Allocate(2)
		return first | TagList, first
	default:
		address := s.Allocate(1 + arity)
		s.Put(address, functor)
		return address | TagStructure, address + WordBytes
	}
}

// Deref follows references, to an unbound variable or to a word that is not a reference.
func (s *Store) Deref(w int64) int64 {
	_, w = s.follow(w)
	return w
}

// follow is Deref that also returns the last cell that it read, or 0.
func (s *Store) follow(w int64) (holder, last int64) {
	for IsRef(w) && w != holder {
		holder, w = w, s.Load(w)
	}
	return holder, w
}

// Principal returns the functor word of a compound term, and any other word as it is.
func (s *Store) Principal(w int64) int64 {
	switch {
	case isList(w):
		return Cons
	case IsCompound(w):
		return s.Load(Address(w))
	}
	return w
}

// Arguments returns the address of a compound term's first argument, and that after its last. The
// address of a cell is a reference, so each stands for the argument itself.
func (s *Store) Arguments(w int64) (first, end int64) {
	if first = Address(w); isList(w) {
		return first, first + 2*WordBytes
	}
	return first + WordBytes, first + WordBytes + s.table.arity(s.Load(first))*WordBytes
}

// poll looks at the context, if much has been visited since it last did.
func (s *Store) poll() error {
	if s.visited-s.polled < 1<<14 {
		return nil
	}
	return s.pollNow()
}

func (s *Store) pollNow() error {
	if s.polled = s.visited; s.ctx.Err() != nil {
		return stop.Cancelled(s.ctx)
	}
	return nil
}
