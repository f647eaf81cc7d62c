package hbalvm

import "github.com/certc/certc/ir/hbal"

func (m *machine) register(r hbal.Reg) word {
	if r == hbal.SP {
		m.stuck("sp is used as a value")
	}
	return m.regs[r]
}

// setRegister drops a write to r0, as the paper's machine does.
func (m *machine) setRegister(r hbal.Reg, w word) {
	if r == hbal.SP {
		m.stuck("sp is overwritten")
	}
	if r != hbal.R0 {
		m.regs[r] = w
	}
}

func (m *machine) operand(o hbal.Operand) word {
	if o.IsConst {
		return word{o.Const, integer}
	}
	w := m.register(o.Reg)
	if w.kind == unset {
		m.stuck("%s was never written", o.Reg)
	}
	return w
}

// address is how every instruction comes by a word of memory. It wants so many words to lie in the
// stack, or in the one cell that the base points to.
func (m *machine) address(a hbal.Address, words int) int64 {
	if a.Base == hbal.SP {
		if m.sp+bytes(a.Offset+words) > stackTop {
			m.stuck("%s reaches beyond the stack", a)
		}
		return m.sp + bytes(a.Offset)
	}
	base := m.regs[a.Base]
	if !base.kind.readable() {
		m.stuck("%s is used as a pointer, but it is %s", a.Base, base.kind)
	}
	if a.Offset+words > m.program.Diamond {
		m.stuck("%s reaches beyond its cell", a)
	}
	return base.value + bytes(a.Offset)
}

func inStack(address int64) bool { return address > stackTop/2 }

func (m *machine) word(address int64) word {
	if inStack(address) {
		return m.stack.get((stackTop - address) / wordBytes)
	}
	return m.heap.get((address - heapBase) / wordBytes)
}

func (m *machine) put(address int64, w word) {
	if inStack(address) {
		m.stack.put((stackTop-address)/wordBytes, w)
	} else {
		m.heap.put((address-heapBase)/wordBytes, w)
	}
}

func (m *machine) get(address int64, expected wordKind) int64 {
	w := m.word(address)
	if w.kind != expected {
		m.stuck("%s is needed, but the word is %s", expected, w.kind)
	}
	return w.value
}

func (m *machine) variant(address int64, t *hbal.Type) *hbal.Variant {
	return m.variantOf(m.word(address), t)
}

func (m *machine) variantOf(w word, t *hbal.Type) *hbal.Variant {
	tagged := t.Immediates
	if w.kind.readable() && len(t.Cells) == 1 {
		return t.Cells[0]
	} else if w.kind.readable() && len(t.Cells) > 1 {
		w, tagged = m.word(w.value), t.Cells
	}
	if w.kind == integer && w.value >= 0 && w.value < int64(len(tagged)) {
		return tagged[w.value]
	}
	if w.kind != integer || !t.Inline() || w.value < 0 || w.value >= int64(len(t.Variants)) {
		m.stuck("a value of type %s is needed, but its tag is %s that names no constructor", t, w.kind)
	}
	return &t.Variants[w.value]
}

func (m *machine) follow(address int64) int64 {
	cell := m.get(address, pointer)
	index := (cell - heapBase) / m.cellBytes()
	if m.printed[index] {
		m.stuck("the result has two pointers to one cell")
	}
	m.printed[index] = true
	return cell
}
