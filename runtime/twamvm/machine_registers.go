package twamvm

import (
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// registerFile can unset all its registers in one step, by starting a new era.
type registerFile struct {
	regs [twam.Registers]register
	era  int64
	used twam.Reg // one more than the highest that has been set
}

type register struct {
	word int64
	era  int64 // in which it was set
	// protected says that the open try has saved it.
	protected bool
}

func (f *registerFile) unsetAll() { f.era++ }

// keepOnly unsets the registers that a procedure does not declare.
func (f *registerFile) keepOnly(declared []twam.RegType) {
	for _, r := range declared {
		if f.regs[r.Reg].era == f.era {
			f.regs[r.Reg].era++
		}
	}
	f.era++
}

func (m *machine) set(r twam.Reg, w int64) {
	if m.regs[r].protected {
		m.stuck("%s is written while a try has saved it", r)
	}
	m.regs[r], m.used = register{word: w, era: m.era}, max(m.used, r+1)
}

func (m *machine) get(r twam.Reg) int64 {
	if m.regs[r].era != m.era {
		m.stuck("%s is not set", r)
	}
	return m.regs[r].word
}

// wordKind is what a word can be used as.
type wordKind string

const (
	aTerm    wordKind = "a term"
	aTuple   wordKind = "a tuple"
	aClosure wordKind = "a closure"
	aLevel   wordKind = "a level"
)

// tupleHeader has another tag than a closure's header. The collector reads only the count.
func tupleHeader(items int) int64 { return int64(items)<<store.TagBits | store.TagAtom }

func (m *machine) kindOf(w int64) wordKind {
	switch {
	case !store.IsBlock(w):
		return aTerm
	case !m.store.InHeap(w):
		return aLevel
	case store.IsInt(m.store.Load(store.Address(w))):
		return aClosure
	}
	return aTuple
}

func (m *machine) holding(r twam.Reg, needed wordKind) int64 {
	w := m.get(r)
	if kind := m.kindOf(w); kind != needed {
		m.stuck("%s must hold %s, but has %s", r, needed, kind)
	}
	return w
}

func (m *machine) term(r twam.Reg) int64 { return m.holding(r, aTerm) }

// terms uses the machine's one slice of words.
func (m *machine) terms(regs []twam.Reg) []int64 {
	m.words = m.words[:0]
	for _, r := range regs {
		m.words = append(m.words, m.term(r))
	}
	return m.words
}

// number does not follow a reference, since native code would not.
func (m *machine) number(x twam.Number) int64 {
	if x.IsConst {
		return store.Int(x.Const)
	}
	w := m.term(x.Reg)
	if !m.store.IsNumber(w) && m.store.IsNumber(m.store.Deref(w)) {
		m.stuck("%s must hold a value or a number, but has a reference to one", x.Reg)
	} else if !m.store.IsNumber(w) {
		m.stuck("%s must hold a value or a number, but has %s", x.Reg, m.store.Describe(w))
	}
	return w
}

// collect takes every register that is set as a root.
func (m *machine) collect() {
	roots := make([]int64, m.used)
	for i, r := range m.regs[:m.used] {
		if r.era == m.era {
			roots[i] = r.word
		}
	}
	if m.prover != nil {
		m.check(m.prover.collectWith(roots))
	} else {
		m.check(m.store.Collect(roots))
	}
	for i, w := range roots {
		m.regs[i].word = w
	}
}
