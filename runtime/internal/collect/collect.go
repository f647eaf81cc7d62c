// Package collect is a copying collector for native code, with two generations. It needs no types.
//
// An odd word is an integer. An even word that lies in one of the two spaces points to the first field of an
// object, and any other word is left alone. The word before the first field is a header, and an object
// has at least one field.
//
// The old objects fill the start of one space. The start of the other is the nursery, whose survivors join
// the old ones. Now and then those are copied to the emptied space, and the two change roles.
//
// Any object may survive, and then is in both spaces at once. So each byte of the heap counts twice
// against the memory limit.
package collect

import (
	"math"
	"math/bits"

	"github.com/certc/certc/runtime/engine"
)

const (
	wordSize = 8
	// leastRoom keeps the nursery in the cache.
	leastRoom = 1 << 20
	// The nursery has growth times the room of the roots, and the old objects may grow by that factor before
	// they are collected, if the limit allows.
	growth = 3
	// A run ends if a collection cannot leave room for this fraction of what is in use. So the work of
	// collecting stays in step with what is allocated.
	leastFraction = 16
)

// Header returns the word that comes before an object's fields. It is odd, so a scan takes it for an integer.
// The usual one fits in an instruction, as a constant of 32 bits.
func Header(tag, fields int) int64 { return int64(tag)<<tagShift | int64(fields)<<1 | 1 }

// tagShift leaves room for more fields than a certificate can give one object.
const tagShift = 25

func fieldCount(header int64) int64 { return header & (1<<tagShift - 1) >> 1 }

// Space is memory with the address of its first word.
type Space struct {
	Base  int64
	Words []int64
}

// SpaceWords is the size that each space of a heap must have.
func SpaceWords(maxMemory int64) int64 { return maxMemory/(2*wordSize) + 1 }

// Heap is two spaces. Code allocates upwards from the address Next, while it stays within Limit. Before it
// stores a pointer in an object that exists, it lowers Limit by a word and writes there the address that it
// stores to. That is how a young object is found to which only old ones lead.
type Heap struct {
	Next, Limit int64
	young, old  Space
	end         int64 // of the nursery
	oldWords    int
	dueAt       int // the old words at which they are collected
	settings    engine.Settings
}

// New returns an empty heap. Each space has SpaceWords(settings.MaxMemory) words.
func New(a, b Space, settings engine.Settings) *Heap {
	h := &Heap{young: a, old: b, dueAt: leastRoom / wordSize, settings: settings}
	h.openNursery(min(leastRoom, h.free(0)/2))
	return h
}

func (h *Heap) openNursery(bytes int64) {
	h.Next, h.end = h.young.Base, h.young.Base+bytes&^(wordSize-1)
	h.Limit = h.end
}

// free is the largest nursery that leaves some bytes for use outside the heap.
func (h *Heap) free(outside int64) int64 {
	return (h.settings.MaxMemory-outside)>>1 - int64(h.oldWords)*wordSize
}

// Used returns the bytes of the old objects and of the nursery up to an address, dead ones included.
func (h *Heap) Used(next int64) int64 {
	return int64(h.oldWords)*wordSize + min(next, h.end) - h.young.Base
}

// Fits reports whether the memory limit allows so many bytes outside the heap until the next collection.
func (h *Heap) Fits(outside int64) bool { return h.end-h.young.Base <= h.free(outside) }

// Object reads what a pointer points to. The fields are good until the next collection.
func (h *Heap) Object(pointer int64) (tag int, fields []int64) {
	space := h.old
	if h.young.Base <= pointer && pointer < h.end {
		space = h.young
	}
	i := (pointer - space.Base) / wordSize
	header := space.Words[i-1]
	return int(header >> tagShift), space.Words[i : i+fieldCount(header)]
}

// Collect keeps what the roots lead to, and updates them in place. Unless it fails, need bytes then fit
// between Next and Limit. Outside is the bytes of stack and the like.
func (h *Heap) Collect(need, outside int64, roots ...[]int64) error {
	before, rootBytes := h.oldWords, int64(0)
	for _, address := range h.young.Words[(h.Limit-h.young.Base)/wordSize : (h.end-h.young.Base)/wordSize] {
		if i := uint64(address-h.old.Base) / wordSize; i < uint64(before) {
			h.oldWords = evacuate(h.old.Words[i:i+1], h.young, h.old, h.oldWords, noQueue)
		}
	}
	h.keep(roots, before)
	for _, words := range roots {
		rootBytes += int64(len(words)) * wordSize
	}

	isTight := func() bool { return h.free(outside) < need+(int64(h.oldWords)*wordSize+outside)/leastFraction }
	if h.oldWords >= h.dueAt || isTight() {
		h.young, h.old, h.oldWords = h.old, h.young, 0
		h.keep(roots, 0)
		h.dueAt = growth*h.oldWords + leastRoom/wordSize
	}
	if h.openNursery(0); isTight() {
		if outside > 2*(int64(h.oldWords)*wordSize+need) {
			return h.settings.OutOfMemory("the stack is full")
		}
		return h.settings.OutOfMemory("the heap is full")
	}
	// Half of what is free stays so, lest a stack that grows cause a collection at each step.
	h.openNursery(max(need, min(max(leastRoom, need+growth*rootBytes), h.free(outside)/2)))
	return nil
}

// keep copies from the young space all that the roots lead to, or the old objects from some word on.
func (h *Heap) keep(roots [][]int64, unscanned int) {
	for _, words := range roots {
		h.oldWords = evacuate(words, h.young, h.old, h.oldWords, noQueue)
	}
	h.oldWords = evacuate(h.old.Words[unscanned:], h.young, h.old, h.oldWords, unscanned)
}

const noQueue = math.MinInt

// evacuate makes each pointer among some words point to a copy of its object. It takes and returns the
// number of words in use in the new space. If the words are that space from the index queue on, the scan ends
// when it catches up with the copying.
//
// The header of an object that has been copied is the address of the copy, which is even.
func evacuate(words []int64, from, to Space, copied int, queue int) int {
	old, fresh := from.Words, to.Words
	for scan, w := range words {
		if queue+scan == copied {
			break
		}
		// The rotation divides by the size of a word, and puts an odd word far out of range.
		at := bits.RotateLeft64(uint64(w-from.Base-wordSize), -3)
		if at >= uint64(len(old)) {
			continue
		}
		header := old[at]
		if header&1 == 0 {
			words[scan] = header
			continue
		}
		address := to.Base + int64(copied+1)*wordSize
		// Most objects are too small to be worth a call of copy.
		for _, field := range old[at : at+1+uint64(fieldCount(header))] {
			fresh[copied] = field
			copied++
		}
		old[at], words[scan] = address, address
	}
	return copied
}
