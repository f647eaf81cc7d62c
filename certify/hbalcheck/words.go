package hbalcheck

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
)

type kind uint8

const (
	unset         kind = iota // any number of words that cannot be read
	integer                   // int
	pointer                   // [left]
	returnAddress             // [code]
	diamond                   // <>
	folded                    // a value of typ, which has constructors
	product                   // left * right
	hole                      // hole(left)
)

// mode says what may be done with the cells that a pointer or a folded value reaches.
type mode uint8

const (
	owned    mode = 0
	borrowed mode = 1 // &: they may be read until the subroutine ends
	loan     mode = 2 // ~: they may be read until the next reclaim
	lent     mode = 4 // !: nothing until the next reclaim
	owed     mode = 8 // that of a hole
)

// words is a type as the verifier sees it: a row of words. Products are associative, so a row is
// kept as a balanced tree that is never changed, and an edit costs the logarithm of its length.
// The nil row is empty.
type words struct {
	kind        kind
	height      int8
	linear      bool // owns a cell somewhere, or has the hole
	mode        mode // for a product, the union of its parts'
	code        bool // has the return address somewhere
	size        int
	left, right *words
	typ         *hbal.Type

	// The rest is knowledge that no written type can state, so it ends at each declared context.

	// identity, if not 0, is shared only by words that hold the same bits. A word keeps it when its
	// pointer is loaded, and restore needs it.
	identity int32
	// tag, if not 0, is one more than the value of an integer. refold needs it.
	tag int32
	// lost is where an unset word gave up its value.
	lost diag.Pos

	emptied *words // remembers withoutPointers
}

var (
	intWord    = &words{kind: integer, size: 1}
	unsetWord  = &words{kind: unset, size: 1}
	returnWord = &words{kind: returnAddress, size: 1, code: true}
)

func unsetWords(n int) *words {
	if n == 0 {
		return nil
	}
	return &words{kind: unset, size: n}
}

func pointerTo(cell *words, identity int32) *words {
	return &words{kind: pointer, size: 1, linear: true, left: cell, identity: identity}
}

func (w *words) length() int {
	if w == nil {
		return 0
	}
	return w.size
}

// movable reports whether w is a word that a register can hold.
func (w *words) movable() bool {
	return w.kind == integer || w.kind == pointer || w.kind == hole || w.kind == folded && w.typ.Boxed()
}

func pair(a, b *words) *words {
	return &words{
		kind: product, left: a, right: b, size: a.size + b.size, height: max(a.height, b.height) + 1,
		linear: a.linear || b.linear, code: a.code || b.code, mode: a.mode | b.mode,
	}
}

// concat returns a * b, balanced as an AVL tree is.
func concat(a, b *words) *words {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	case a.height > b.height+1:
		return balance(a.left, concat(a.right, b))
	case b.height > a.height+1:
		return balance(concat(a, b.left), b.right)
	}
	return pair(a, b)
}

func balance(a, b *words) *words {
	switch {
	case a.height > b.height+1 && a.left.height >= a.right.height:
		return pair(a.left, pair(a.right, b))
	case a.height > b.height+1:
		return pair(pair(a.left, a.right.left), pair(a.right.right, b))
	case b.height > a.height+1 && b.right.height >= b.left.height:
		return pair(pair(a, b.left), b.right)
	case b.height > a.height+1:
		return pair(pair(a, b.left.left), pair(b.left.right, b.right))
	}
	return pair(a, b)
}

// slice returns the words from one offset up to another. A part of a folded value is only unset words.
func (w *words) slice(from, to int) *words {
	switch from, to = max(from, 0), min(to, w.length()); {
	case from >= to:
		return nil
	case from == 0 && to == w.size:
		return w
	case w.kind != product:
		return unsetWords(to - from)
	}
	return concat(w.left.slice(from, to), w.right.slice(from-w.left.size, to-w.left.size))
}

// replace returns w with part in place of the words that start at an offset.
func (w *words) replace(at int, part *words) *words {
	switch end := at + part.size; {
	case w.kind == product && end <= w.left.size:
		return concat(w.left.replace(at, part), w.right)
	case w.kind == product && at >= w.left.size:
		return concat(w.left, w.right.replace(at-w.left.size, part))
	default:
		return concat(concat(w.slice(0, at), part), w.slice(end, w.size))
	}
}

// narrow returns the smallest subtree that has the n words at an offset, and their offset in it.
func (w *words) narrow(at, n int) (*words, int) {
	for w.kind == product {
		if at+n <= w.left.size {
			w = w.left
		} else if at >= w.left.size {
			w, at = w.right, at-w.left.size
		} else {
			break
		}
	}
	return w, at
}

// hasCode reports whether the return address is among the words from one offset up to another.
func (w *words) hasCode(from, to int) bool {
	switch {
	case !w.code || to <= 0 || from >= w.size:
		return false
	case w.kind != product || from <= 0 && to >= w.size:
		return true
	}
	return w.left.hasCode(from, to) || w.right.hasCode(from-w.left.size, to-w.left.size)
}

// withoutPointers returns what a copy leaves behind: whatever owns a cell becomes unset.
func (w *words) withoutPointers() *words {
	switch {
	case !w.linear:
		return w
	case w.kind != product:
		return unsetWords(w.size)
	case w.emptied == nil:
		w.emptied = pair(w.left.withoutPointers(), w.right.withoutPointers())
	}
	return w.emptied
}
