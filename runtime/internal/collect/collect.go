// Package collect is a semispace copying collector for native code. It needs no types.
//
// An odd word is an integer. An even word that lies in the current space points to the first field of an
// object, and any other word is left alone. The word before the first field is a header, and an object
// has at least one field.
//
// Any object may survive, and then is in both spaces at once. So each byte of the heap counts twice
// against the memory limit.
package collect

import (
	"math/bits"

	"github.com/certc/certc/runtime/engine"
)

const (
	wordSize = 8
	// leastRoom keeps both spaces in the cache while little is live.
	leastRoom = 512 << 10
	// A collection leaves room for growth times what it read, if the limit allows.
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

// Heap is two spaces. Code allocates upwards from the address Next, while it stays within Limit.
type Heap struct {
	Next, Limit    int64
	current, spare Space
	settings       engine.Settings
}

// New returns an empty heap. Each space has SpaceWords(settings.MaxMemory) words.
func New(a, b Space, settings engine.Settings) *Heap {
	h := &Heap{Next: a.Base, current: a, spare: b, settings: settings}
	h.Limit = min(h.Next+leastRoom, h.ceiling(0))
	return h
}

// ceiling is the highest Limit that leaves some bytes for use outside the heap.
func (h *Heap) ceiling(outside int64) int64 {
	return h.current.Base + ((h.settings.MaxMemory-outside)>>1)&^(wordSize-1)
}

// Fits reports whether the memory limit allows so many bytes outside the heap now. If so it may lower Limit.
func (h *Heap) Fits(outside int64) bool {
	ceiling := h.ceiling(outside)
	if h.Next > ceiling {
		return false
	}
	h.Limit = min(h.Limit, ceiling)
	return true
}

// Object reads what a pointer points to. The fields are good until the next collection.
func (h *Heap) Object(pointer int64) (tag int, fields []int64) {
	i := (pointer - h.current.Base) / wordSize
	header := h.current.Words[i-1]
	return int(header >> tagShift), h.current.Words[i : i+fieldCount(header)]
}

// Collect keeps what the roots lead to, and updates them in place. Unless it fails, need bytes then fit
// between Next and Limit. Outside is the bytes of stack and the like.
func (h *Heap) Collect(need, outside int64, roots ...[]int64) error {
	var copied, rootWords int
	for _, words := range roots {
		copied = evacuate(words, h.current, h.spare, copied, false)
		rootWords += len(words)
	}
	copied = evacuate(h.spare.Words, h.current, h.spare, copied, true)
	h.current, h.spare = h.spare, h.current

	live := int64(copied) * wordSize
	read := live + int64(rootWords)*wordSize
	h.Next = h.current.Base + live
	h.Limit = h.Next
	free := h.ceiling(outside) - h.Next
	if free < need+(live+outside)/leastFraction {
		if outside > 2*(live+need) {
			return h.settings.OutOfMemory("the stack is full")
		}
		return h.settings.OutOfMemory("the heap is full")
	}
	h.Limit += min(max(leastRoom, need+growth*read), free)
	return nil
}

// evacuate makes each pointer among some words point to a copy of its object. It takes and returns the
// number of words in use in the new space. If isQueue, the words are that space, and the scan ends when it
// catches up with the copying.
//
// The header of an object that has been copied is the address of the copy, which is even.
func evacuate(words []int64, from, to Space, copied int, isQueue bool) int {
	old, fresh := from.Words, to.Words
	for scan, w := range words {
		if isQueue && scan == copied {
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
