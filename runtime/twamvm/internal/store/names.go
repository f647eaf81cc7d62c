package store

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/lf"
)

// A word with TagAtom has, from the bottom: the tag, the arity, StringBit and the number of a name. So the
// functors of one name differ only in their arity, unless that is wide.
const (
	arityBits = 8
	// WideArity in a functor word says that the arity is in the table, with a number of its own.
	WideArity = 1<<arityBits - 1
	ArityMask = WideArity << TagBits
	// StringBit makes a string of an atom.
	StringBit = 1 << (TagBits + arityBits)
	idShift   = TagBits + arityBits + 1
)

// These words are in every table. No structure has Cons. A float is a structure of two integers, the halves
// of its bits, and only a float has FloatFunctor.
const (
	Nil          = 0<<idShift | TagAtom
	Cons         = 1<<idShift | 2<<TagBits | TagAtom
	FloatFunctor = 2<<idShift | 2<<TagBits | TagAtom
	// Equal is the atom =. Less and Greater are < and >.
	Less    = 3<<idShift | TagAtom
	Equal   = 4<<idShift | TagAtom
	Greater = 5<<idShift | TagAtom
	// Dot is the atom '.', which functor/3 and =../2 take for the name of a list cell.
	Dot = 6<<idShift | TagAtom
)

// names numbers the atoms and strings. Nothing is ever removed.
type names struct {
	entries []lf.Functor // with an arity only if that is wide
	words   map[lf.Functor]int64
}

var firstNames = func() names {
	n := names{words: map[lf.Functor]int64{}}
	for _, name := range []string{lf.Nil, lf.Cons, "\xffFloat", "<", "=", ">", "."} {
		n.Functor(lf.Functor{Name: name})
	}
	for _, f := range functions {
		n.Functor(f.Functor)
	}
	return n
}()

func (n *names) clone() names { return names{slices.Clone(n.entries), maps.Clone(n.words)} }

// Functor returns the word of an atom, a string or a functor.
func (n *names) Functor(f lf.Functor) int64 {
	arity := int64(min(f.Arity, WideArity))
	if arity < WideArity {
		f.Arity = 0
	}
	w, ok := n.words[f]
	if !ok {
		w = int64(len(n.entries))<<idShift | TagAtom
		if _, isString := lf.StringOf(f.Name); isString {
			w |= StringBit
		}
		n.entries, n.words[f] = append(n.entries, f), w
	}
	return w | arity<<TagBits
}

func (n *names) functor(w int64) lf.Functor {
	return lf.Functor{Name: n.name(w), Arity: int(n.arity(w))}
}

func (n *names) name(w int64) string { return n.entries[w>>idShift].Name }

func (n *names) arity(w int64) int64 {
	if arity := w >> TagBits & WideArity; arity < WideArity {
		return arity
	}
	return int64(n.entries[w>>idShift].Arity)
}
