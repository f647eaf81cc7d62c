package hbalvm

import "github.com/certc/certc/ir/hbal"

// The reference engine marks the pointers that are lent and borrowed, and counts the room in a hole,
// only so that it can get stuck. Natively they are addresses like any other.

// read returns a word that was reached from an address. What a borrowed cell points to is borrowed too.
func (m *machine) read(a hbal.Address, address int64) word {
	w := m.word(address)
	if a.Base != hbal.SP && w.kind == pointer {
		w.kind = m.regs[a.Base].kind
	}
	return w
}

// writable is address for a write.
func (m *machine) writable(a hbal.Address, words int) int64 {
	address := m.address(a, words)
	if a.Base != hbal.SP && m.regs[a.Base].kind != pointer {
		m.stuck("%s is written through, but it is %s", a.Base, m.regs[a.Base].kind)
	}
	return address
}

// kept returns a word that is to outlive the running subroutine.
func (m *machine) kept(w word, how string) word {
	if w.kind > returnAddress {
		m.stuck("%s is %s", w.kind, how)
	}
	return w
}

// copy may move words that nobody will read, so a loan that it leaves in a cell is no fault until it is used.
func (m *machine) copy(to, from hbal.Address, words int) {
	target, source := m.writable(to, words), m.address(from, words)
	for i := range words {
		w := m.read(from, source+bytes(i))
		if to.Base != hbal.SP && w.kind > returnAddress {
			w.kind = expired
		}
		m.put(target+bytes(i), w)
	}
	m.work += words
}

// change gives the words of one kind another, among so many from an address.
func (m *machine) change(address int64, words int, from, to wordKind) {
	for i := range words {
		if w := m.word(address + bytes(i)); w.kind == from {
			m.put(address+bytes(i), word{w.value, to})
		}
	}
	m.work += words
}

func (m *machine) changeRegisters(from, to wordKind) {
	for r := range m.regs {
		if m.regs[r].kind == from {
			m.regs[r].kind = to
		}
	}
}

func (m *machine) lend(in hbal.Lend) {
	if !in.From.InRegister && in.From.Base != hbal.SP {
		m.stuck("a part of a cell is lent")
	}
	if !in.To.InRegister {
		m.copy(in.To.Address, in.From.Address, in.Type.Size)
		m.change(m.address(in.To.Address, in.Type.Size), in.Type.Size, pointer, loan)
		m.change(m.address(in.From.Address, in.Type.Size), in.Type.Size, pointer, lent)
		return
	}
	var w word
	if in.From.InRegister {
		if w = m.operand(hbal.Operand{Reg: in.From.Base}); w.kind == pointer {
			m.setRegister(in.From.Base, word{w.value, lent})
		}
	} else {
		w = m.word(m.address(in.From.Address, 1))
		m.change(m.address(in.From.Address, 1), 1, pointer, lent)
	}
	if m.kept(w, "lent").kind == pointer {
		w.kind = loan
	}
	m.setRegister(in.To.Base, w)
}

// frameWords returns the size of the running subroutine's frame.
func (m *machine) frameWords() int {
	words, most := 0, int((stackTop-m.sp)/wordBytes)
	for words < most && m.word(m.sp+bytes(words)).kind != returnAddress {
		words++
	}
	return min(words+1+hbal.StackWords(m.at.in.Result), most)
}

func (m *machine) reclaim() {
	words := m.frameWords()
	for _, kinds := range [...][2]wordKind{{loan, expired}, {lent, pointer}} {
		m.changeRegisters(kinds[0], kinds[1])
		m.change(m.sp, words, kinds[0], kinds[1])
	}
}

// pass turns the loans among a subroutine's arguments into what it borrows, which it cannot reclaim.
func (m *machine) pass(callee *hbal.Subroutine) {
	arguments := hbal.StackWords(callee.Params...)
	m.address(hbal.Address{Base: hbal.SP}, arguments)
	m.change(m.sp, arguments, loan, borrowed)
	m.change(m.sp, arguments, lent, expired)
	for _, p := range callee.Params {
		for _, r := range p.Regs {
			if w := m.register(r); w.kind == loan {
				m.regs[r].kind = borrowed
			} else if w.kind == lent {
				m.stuck("%s is both lent and passed on", r)
			}
		}
	}
}

// checkResult comes before a return.
func (m *machine) checkResult(result hbal.Param) {
	for _, r := range result.Regs {
		m.kept(m.register(r), "returned")
	}
	if result.Via != hbal.R0 && m.register(result.Via).kind != hole {
		m.stuck("the subroutine returns, but %s is not a hole that is full", result.Via)
	}
	if words := hbal.StackWords(result); words > 0 {
		for kind := borrowed; kind < expired; kind++ {
			m.change(m.address(hbal.Address{Base: hbal.SP, Offset: 1}, words), words, kind, expired)
		}
	}
}

func (m *machine) makeHole(r hbal.Reg, address int64, t *hbal.Type) {
	if t.Size > hbal.MaxHole {
		m.stuck("no hole can take a value of type %s", t)
	}
	m.setRegister(r, word{address, hole + wordKind(t.Size)})
}

// giveHole is for a subroutine whose frame is on top of the stack.
func (m *machine) giveHole(s *hbal.Subroutine) {
	if s.Result.Via != hbal.R0 {
		room := hbal.Address{Base: hbal.SP, Offset: hbal.StackWords(s.Params...) + 1}
		m.makeHole(s.Result.Via, m.address(room, s.Result.Type.Size), s.Result.Type)
	}
}

func (m *machine) fill(r hbal.Reg, w word) {
	h := m.register(r)
	if h.kind <= hole {
		m.stuck("%s is filled, but it is no hole with room", r)
	}
	m.put(h.value, m.kept(w, "put into the result"))
	m.setRegister(r, word{h.value + wordBytes, h.kind - 1})
}

func (m *machine) extend(in hbal.Extend) {
	v, field := in.Gap()
	if field == nil || in.Field.Base == hbal.SP {
		m.stuck("%s is no field of a cell", in.Field)
	}
	address, cell := m.writable(in.Field, field.Size), m.regs[in.Field.Base]
	if v != nil && v.Offset > 0 {
		m.put(cell.value, number(v.Tag))
	}
	if m.fill(in.Hole, cell); m.regs[in.Hole].kind != hole {
		m.stuck("the hole is left behind with a part still owed")
	}
	m.makeHole(in.Hole, address, field)
}
