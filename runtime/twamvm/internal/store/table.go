package store

import "github.com/certc/certc/ir/lf"

const (
	arityBits = 8
	// wideArity in a functor word says that the arity is in the table.
	wideArity = 1<<arityBits - 1
	idShift   = TagBits + arityBits
)

// The words of '[]'/0 and '[|]'/2, which every table has. No structure has the second.
const (
	Nil  = 0<<idShift | TagAtom
	Cons = 1<<idShift | 2<<TagBits | TagAtom
)

// Table holds the functors and the constants of a program. It needs no memory to be mapped. All that
// the code mentions must be in it before a Store is made from it; the store then owns it.
type Table struct {
	functors []lf.Functor
	words    map[lf.Functor]int64
	// constants is the bottom of a heap whose base is 0.
	constants []int64
	sealed    bool
}

// NewTable returns a table with no constants.
func NewTable() *Table {
	t := &Table{words: map[lf.Functor]int64{}}
	t.Functor(lf.Functor{Name: lf.Nil})
	t.Functor(lf.Functor{Name: lf.Cons, Arity: 2})
	for _, op := range arithmetic {
		t.Functor(op)
	}
	for _, name := range orderNames {
		t.Functor(lf.Functor{Name: name})
	}
	return t
}

// Functor returns the word of an atom or a functor.
func (t *Table) Functor(f lf.Functor) int64 {
	w, ok := t.words[f]
	if !ok {
		if t.sealed {
			panic("store: the functor " + f.String() + " was not in the table when the store was made")
		}
		w = t.add(f)
	}
	return w
}

func (t *Table) add(f lf.Functor) int64 {
	w := int64(len(t.functors))<<idShift | int64(min(f.Arity, wideArity))<<TagBits | TagAtom
	t.functors, t.words[f] = append(t.functors, f), w
	return w
}

// truncate forgets all but the first n functors.
func (t *Table) truncate(n int) {
	for _, f := range t.functors[n:] {
		delete(t.words, f)
	}
	clear(t.functors[n:])
	t.functors = t.functors[:n]
}

func (t *Table) functor(w int64) lf.Functor { return t.functors[w>>idShift] }

func (t *Table) name(w int64) string { return t.functor(w).Name }

func (t *Table) arity(w int64) int64 {
	if n := w >> TagBits & wideArity; n < wideArity {
		return n
	}
	return int64(t.functor(w).Arity)
}

// Constant builds a term, anew on each call, and returns its word in a heap whose base is 0: see
// Relocate. It reports false if the term has a variable.
func (t *Table) Constant(term *lf.Term) (w int64, ok bool) {
	if t.sealed {
		panic("store: a constant was built after the store was made")
	}
	type argument struct {
		term *lf.Term
		cell int
	}
	var pending []argument
	start := len(t.constants)
	build := func(term *lf.Term) int64 {
		if term.Kind == lf.Number {
			return Int(term.Int)
		}
		functor, w := t.Functor(term.Functor()), int64(len(t.constants))*WordBytes|GroundBit|TagList
		if len(term.Args) == 0 {
			return functor
		}
		if functor != Cons {
			t.constants, w = append(t.constants, functor), w|TagStructure
		}
		for _, arg := range term.Args {
			pending, t.constants = append(pending, argument{arg, len(t.constants)}), append(t.constants, 0)
		}
		return w
	}
	if term.Kind == lf.Variable {
		return 0, false
	}
	for w = build(term); len(pending) > 0; {
		next := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; next.term.Kind == lf.Variable {
			t.constants = t.constants[:start]
			return 0, false
		}
		built := build(next.term)
		t.constants[next.cell] = built
	}
	return w, true
}

// Relocate returns the word that a constant has in the heap at base. Only a compound one changes.
func Relocate(constant, base int64) int64 {
	if IsCompound(constant) {
		return constant + base
	}
	return constant
}
