package amd64

import "github.com/certc/certc/runtime/internal/lir"

const (
	// shortCopy is the most words that are copied one by one. A wider load would stall on words that
	// have just been stored singly, as those of a small record often have.
	shortCopy = 16
	// blockWords is how many words one turn of a long copy moves, for one unit of fuel.
	blockWords = 8
)

func (t *translator) copy(in lir.Copy) {
	words := int64(in.Words)
	to := based(t.held(home(in.To), rdx), int64(in.ToOffset))
	from := based(t.held(home(in.From), rax), int64(in.FromOffset))
	if words > shortCopy || !fits32(max(to.n, from.n)+8*words) {
		t.lea(rdx, to)
		t.lea(rax, from)
		to, from = based(rdx, 0), based(rax, 0)
	}
	if words > shortCopy {
		t.copyBlocks(words / blockWords)
		words %= blockWords
	}
	for range words {
		if from.reg == rax {
			t.loadSingle(from)
			t.storeSingle(to)
		} else {
			t.mov(direct(rax), from)
			t.mov(to, direct(rax))
		}
		to.n, from.n = to.n+8, from.n+8
	}
}

// copyBlocks copies from rax to rdx, and leaves both just past the blocks. With no scratch register
// left it counts in the fuel's. The next Poll notices if the fuel has run out.
func (t *translator) copyBlocks(blocks int64) {
	t.alu(sub, direct(fuel), constant(blocks))
	t.mov(dataWord(FuelWord), direct(fuel))
	t.mov(direct(fuel), constant(blocks))
	loop := t.newLabel()
	t.mark(loop)
	for offset := int64(0); offset < 8*blockWords; offset += 16 {
		t.loadPair(based(rax, offset))
		t.storePair(based(rdx, offset))
	}
	t.alu(add, direct(rax), constant(8*blockWords))
	t.alu(add, direct(rdx), constant(8*blockWords))
	t.dec(direct(fuel))
	t.jump(notEqual, loop)
	t.mov(direct(fuel), dataWord(FuelWord))
}
