package collect

import (
	"slices"
	"strings"
	"testing"

	"github.com/certc/certc/runtime/engine"
)

func newHeap(maxMemory int64) *Heap {
	words := SpaceWords(maxMemory)
	return New(Space{1 << 32, make([]int64, words)}, Space{1 << 33, make([]int64, words)}, engine.Settings{MaxMemory: maxMemory})
}

// allocate does as native code would, in room that is there.
func (h *Heap) allocate(tag int, fields ...int64) int64 {
	i, pointer := (h.Next-h.young.Base)/wordSize, h.Next+wordSize
	h.young.Words[i] = Header(tag, len(fields))
	h.Next = pointer + wordSize*int64(copy(h.young.Words[i+1:], fields))
	return pointer
}

func TestKeepsSharingCyclesAndOtherWords(t *testing.T) {
	h := newHeap(1 << 20)
	others := []int64{0, 2, -1, -8, h.young.Base + 9, h.young.Base - wordSize, 1 << 40}
	h.allocate(0, 1, 1, 1)
	shared := h.allocate(1<<31-1, others...)
	cycle := h.allocate(5, shared, 0)
	_, fields := h.Object(cycle)
	fields[1] = cycle
	first, second := []int64{cycle}, append([]int64{shared}, others...)
	for round := range 4 {
		h.dueAt = 100 * (round % 2)
		if err := h.Collect(0, 0, first, second); err != nil {
			t.Fatal(err)
		}
		if tag, fields := h.Object(first[0]); tag != 5 || !slices.Equal(fields, []int64{second[0], first[0]}) {
			t.Fatalf("the cycle is %d %v", tag, fields)
		}
		if tag, fields := h.Object(second[0]); tag != 1<<31-1 || !slices.Equal(fields, others) || !slices.Equal(second[1:], others) {
			t.Fatalf("the shared object is %d %v, and the roots are %v", tag, fields, second)
		}
		if live := h.oldWords * wordSize; live != 11*wordSize {
			t.Fatalf("%d bytes are live", live)
		}
	}
}

func TestAYoungObjectThatOnlyAnOldOneHas(t *testing.T) {
	h := newHeap(1 << 20)
	roots := []int64{h.allocate(0, 1, 1)}
	if err := h.Collect(0, 0, roots); err != nil {
		t.Fatal(err)
	}
	_, fields := h.Object(roots[0])
	fields[1] = h.allocate(7, h.allocate(8, 43))
	for _, address := range []int64{roots[0] + wordSize, fields[1], 1 << 40} { // the others are not in old objects
		h.Limit -= wordSize
		h.young.Words[(h.Limit-h.young.Base)/wordSize] = address
	}
	if err := h.Collect(0, 0, roots); err != nil {
		t.Fatal(err)
	}
	clear(h.young.Words)
	outer, inner := h.Object(fields[1])
	if tag, words := h.Object(inner[0]); outer != 7 || tag != 8 || words[0] != 43 {
		t.Fatalf("got the tags %d and %d, and %v", outer, tag, words)
	}
}

func TestGrowingListEndsAtTheLimit(t *testing.T) {
	const limit, cell = 16 << 20, 3 * wordSize
	h, roots := newHeap(limit), []int64{1}
	for cells, collections := int64(0), 0; ; cells++ {
		if h.Next+cell > h.Limit {
			if err := h.Collect(cell, 0, roots); err != nil {
				if !strings.Contains(err.Error(), "the heap is full") || 2*cells*cell > limit || 2*cells*cell < limit*9/10 || collections > 16 {
					t.Fatalf("after %d cells and %d collections: %v", cells, collections, err)
				}
				return
			}
			collections++
		}
		roots[0] = h.allocate(0, 1, roots[0])
	}
}

func TestStackSharesTheLimit(t *testing.T) {
	h := newHeap(1 << 20)
	roots := []int64{h.allocate(0, 1)}
	if !h.Fits(1<<19) || h.Fits(1<<19+16) {
		t.Errorf("a nursery of %d bytes does not count twice", h.Limit-h.young.Base)
	}
	if err := h.Collect(8, 1<<19, roots); err != nil || !h.Fits(1<<19+1<<17) {
		t.Errorf("the nursery has %d bytes; error %v", h.Limit-h.young.Base, err)
	}
	if err := h.Collect(8, 2<<20, roots); err == nil || !strings.Contains(err.Error(), "the stack is full") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkCollect(b *testing.B) {
	h, roots := newHeap(1<<20), []int64{1}
	const cells = 10_000
	for range cells {
		roots[0] = h.allocate(0, 1, roots[0])
	}
	for b.Loop() {
		h.dueAt = 0
		if err := h.Collect(0, 0, roots); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(b.Elapsed())/float64(b.N*cells*3), "ns/word")
}
