package hbalvm

import (
	"github.com/certc/certc/ir/hbal"
)

const wordBytes = hbal.WordBytes

func bytes(words int) int64 { return int64(words) * wordBytes }

// word is a value with what the reference engine knows of it.
type word struct {
	value int64
	kind  wordKind
}

type wordKind uint8

const (
	unset wordKind = iota
	integer
	pointer
	returnAddress

	// These are pointers too, which lend and reclaim tell apart.

	borrowed // by a parameter
	loan     // made by the running subroutine
	lent
	expired

	// A hole's kind is this plus the words that it still has room for.
	hole
)

func (k wordKind) String() string {
	return [...]string{
		"an unset word", "an integer", "a pointer", "a return address",
		"a borrowed pointer", "a borrowed pointer", "a pointer that is lent", "a loan that has ended", "a hole",
	}[min(k, hole)]
}

// readable reports whether a word leads to a cell that may be read.
func (k wordKind) readable() bool { return k == pointer || k == borrowed || k == loan }

func number(n int) word { return word{int64(n), integer} }

// memory is an engine's state as the loader and the printer see it.
type memory interface {
	put(address int64, w word)
	// get returns a word. Only the reference engine can tell if it is not of the kind expected.
	get(address int64, expected wordKind) int64
	// variant tells which constructor made the value of a type at an address.
	variant(address int64, t *hbal.Type) *hbal.Variant
	// follow returns the cell that a word of the result points to.
	follow(address int64) int64
}

// scratchWords is the room after the cells where a value in registers lies while it is built or printed.
const scratchWords = int(hbal.SP)

// pages is memory that is made as it is touched, with a kind for each word.
type pages []*page

const pageWords = 1 << 10

type page struct {
	values [pageWords]int64
	kinds  [pageWords]wordKind
}

func (p pages) get(index int64) word {
	if n := index / pageWords; n < int64(len(p)) {
		return word{p[n].values[index%pageWords], p[n].kinds[index%pageWords]}
	}
	return word{}
}

func (p *pages) put(index int64, w word) {
	for index/pageWords >= int64(len(*p)) {
		*p = append(*p, &page{})
	}
	page := (*p)[index/pageWords]
	page.values[index%pageWords], page.kinds[index%pageWords] = w.value, w.kind
}
