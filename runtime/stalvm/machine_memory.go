package stalvm

import "github.com/certc/certc/runtime/internal/stop"

// wordKind says what a word of the reference engine is, and so what its value means.
type wordKind uint8

const (
	noWord       wordKind = iota // in a register or a global that is unset
	nonsenseWord                 // ns
	integerWord
	textWord  // the string's number
	codeWord  // the instruction's number
	stackWord // how many words the stack had
	tupleWord // the place of the object's header in the heap
	dataWord  // likewise

	headerWord // how many words of the object follow
	movedWord  // in place of a header during a collection: the place of the copy
)

func (k wordKind) String() string {
	return [...]string{"nothing", "ns", "an integer", "a string", "code", "a pointer into the stack", "a tuple",
		"a value of a datatype", "a header", "a moved header"}[k]
}

type word struct {
	kind    wordKind
	variant int32 // of a dataWord
	value   int64
}

// integer wraps to 63 bits.
func integer(n int64) word { return word{kind: integerWord, value: n << 1 >> 1} }

const (
	wordBytes = 16 // of a word in Go's memory, which is what counts against the limit
	pageWords = 1 << 10
	// leastAllowance is the fewest words that are allocated between collections, if the limit allows.
	leastAllowance = 1 << 16
)

// pages is a sequence of words that grows without copying.
type pages struct {
	pages  []*[pageWords]word
	length int64
}

func (p *pages) at(i int64) *word { return &p.pages[i/pageWords][i%pageWords] }

func (p *pages) add(w word) {
	if p.length == int64(len(p.pages))*pageWords {
		p.pages = append(p.pages, new([pageWords]word))
	}
	*p.at(p.length) = w
	p.length++
}

// trim gives Go the pages that are not needed for so many words.
func (p *pages) trim(words int64) {
	keep := min(int(words/pageWords)+1, len(p.pages))
	clear(p.pages[keep:])
	p.pages = p.pages[:keep]
}

// memory is the state of the reference engine, but for its place in the code.
type memory struct {
	registers, globals, statics []word
	stack, heap                 pages
	spare                       pages // for the next collection to copy to
	collectAt                   int64 // a length of the heap
	heapPeak, stackPeak         int64
}

// freeWords is what the limit leaves after some more words. The heap counts twice, as all of it may be copied.
func (m *machine) freeWords(moreHeap, moreStack int64) int64 {
	return m.MaxMemory/wordBytes - 2*(m.heap.length+moreHeap) - (m.stack.length + moreStack)
}

// reserve makes room for more words. It may move objects, so it comes before an instruction reads its operands.
func (m *machine) reserve(moreHeap, moreStack int64) {
	m.spend(moreHeap + moreStack)
	if m.heap.length+moreHeap > m.collectAt || m.freeWords(moreHeap, moreStack) < 0 {
		m.collect(moreHeap)
		// To go on with next to no room would be to collect at every step.
		if m.freeWords(moreHeap, moreStack) < (m.heap.length+m.stack.length)/8 {
			if m.stack.length+moreStack > 2*(m.heap.length+moreHeap) {
				stop.With(m.stackFull())
			}
			stop.With(m.heapFull())
		}
	}
	m.heapPeak = max(m.heapPeak, m.heap.length+moreHeap)
	m.stackPeak = max(m.stackPeak, m.stack.length+moreStack)
}

// collect copies what can be reached to a new heap.
func (m *machine) collect(moreHeap int64) {
	m.heap, m.spare = m.spare, m.heap
	for _, roots := range [][]word{m.registers, m.globals, m.statics} {
		for i := range roots {
			m.keep(&roots[i])
		}
	}
	for i := range m.stack.length {
		m.keep(m.stack.at(i))
	}
	for i := int64(0); i < m.heap.length; i++ {
		m.keep(m.heap.at(i))
	}
	read := m.heap.length + m.stack.length + int64(len(m.globals))
	m.collectAt = m.heap.length + moreHeap + max(leastAllowance, read)
	m.spare.length = 0
	m.spare.trim(m.collectAt)
	m.heap.trim(m.collectAt)
	m.stack.trim(m.stack.length + leastAllowance)
}

// keep points a word at the copy of its object, if it has an object.
func (m *machine) keep(w *word) {
	m.spend(1)
	if w.kind != tupleWord && w.kind != dataWord {
		return
	}
	header := m.spare.at(w.value)
	if header.kind == headerWord {
		place := m.heap.length
		for i := range 1 + header.value {
			m.heap.add(*m.spare.at(w.value + i))
		}
		*header = word{kind: movedWord, value: place}
	}
	w.value = header.value
}
