package store

import "github.com/certc/certc/ir/lf"

// Table holds the names and the constants of a program. It needs no memory to be mapped. All the constants
// must be in it before a Store is made from it; the store then owns it.
type Table struct {
	names
	world *World
	// constants is the bottom of a heap whose base is 0.
	constants []int64
	sealed    bool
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
		w := int64(len(t.constants))*WordBytes | GroundBit | TagList
		if x, ok := lf.FloatOf(term.Name); ok {
			words := floatWords(x)
			t.constants = append(t.constants, words[:]...)
			return w | TagStructure
		}
		functor := t.Functor(term.Functor())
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
