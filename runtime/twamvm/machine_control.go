package twamvm

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// noAlternative is the code of the bottom choice point, and markCode that of a catch. That of any other, and of a
// closure, is the number of the instruction that made it, as an integer word.
var noAlternative, markCode = store.Int(-1), store.Int(-2)

func (m *machine) ownCode() int64 { return store.Int(int64(m.pc - 1)) }

// enter goes to a label. Unverified code can loop through local labels, so each tests the heap's limit.
func (m *machine) enter(d *destination) {
	if len(d.spine) > 0 {
		m.stuck("this leads to a spine, which only a switch on a structure can read")
	}
	if d.typ != nil && !m.unverified {
		m.keepOnly(d.typ.Regs) // so that a dead register keeps no garbage alive
	}
	m.arrive(d)
}

func (m *machine) arrive(d *destination) {
	if m.pc = d.pc; m.store.H > m.store.HeapLimit {
		m.collect()
	}
}

// outsideTry is for an instruction that would notice if an engine had put off a choice point.
func (m *machine) outsideTry() {
	if m.openTry != nil {
		m.stuck("this cannot stand between try and its commit or keep")
	}
}

// save adds the registers that the present instruction saves to some words.
func (m *machine) save(words ...int64) []int64 {
	m.words = append(m.words[:0], words...)
	for _, s := range m.at.saved {
		m.words = append(m.words, m.get(s.From))
	}
	if m.prover != nil {
		m.words = append(m.words, m.prover.chain)
	}
	return m.words
}

func (m *machine) close(in twam.Close) {
	words := m.save(m.ownCode())
	m.set(in.To, m.newBlock(store.Int(int64(len(words))), words))
}

func (m *machine) jump(target twam.Operand) {
	if m.outsideTry(); target.Label != "" {
		m.enter(m.find(target.Label, m.at.in))
		return
	}
	m.enterClosure(m.holding(target.Reg, aClosure))
}

func (m *machine) enterClosure(closure int64) {
	maker := &m.code[store.IntValue(m.blockWord(closure, 1))]
	d := m.find(maker.target, maker.in)
	if d.typ == nil {
		m.unsetAll()
	}
	for i, s := range maker.saved {
		m.set(s.To, m.blockWord(closure, 2+i))
	}
	m.enter(d)
}

func (m *machine) pushChoice() {
	m.outsideTry()
	m.store.Push(store.Frame{Code: m.ownCode(), H: m.store.H, TR: m.store.TR, Saved: m.save()})
	if m.store.B < m.store.ChoiceLimit {
		m.check(m.store.GrowChoices())
	}
}

func (m *machine) try(in twam.Try) {
	m.pushChoice()
	m.openTry = m.at
	for _, r := range in.Saved {
		m.regs[r].protected = true
	}
}

func (m *machine) endTry() {
	if m.openTry == nil {
		m.stuck("no try is open")
	}
	for _, s := range m.openTry.saved {
		m.regs[s.From].protected = false
	}
	m.openTry = nil
}

func (m *machine) backtrack() {
	if m.openTry != nil {
		m.endTry()
	}
	frame := m.store.Backtrack()
	for frame.Code == markCode {
		frame = m.store.Backtrack()
	}
	if frame.Code == noAlternative {
		m.state = exhausted
		return
	}
	maker := &m.code[store.IntValue(frame.Code)]
	m.unsetAll()
	for i, s := range maker.saved {
		m.set(s.To, frame.Saved[i])
	}
	if m.prover != nil {
		m.prover.resume(maker, frame.Saved)
	}
	m.enter(m.find(maker.target, maker.in))
}

func (m *machine) switchOn(in twam.Switch) {
	m.outsideTry()
	term, key := m.store.Deref(m.term(in.On)), int64(unboundKey)
	if !store.IsRef(term) {
		key = m.store.Principal(term)
	}
	arm, ok := m.at.arms[key]
	if !ok {
		return
	}
	if store.IsInt(term) {
		m.set(in.On, term)
	}
	d := m.find(arm.Label, m.at.in)
	if len(d.spine) != arm.Functor.Arity {
		m.stuck("the arm %s needs a spine of %s, but has %d", arm, diag.Count(arm.Functor.Arity, "instruction"), len(d.spine))
	}
	if slices.ContainsFunc(d.spine, func(e twam.Element) bool { return !takesArgument(e) }) {
		m.stuck("the spine of the arm %s may have only unify_var and unify_void", arm)
	}
	m.match(term, d.spine)
	m.arrive(d)
}

func (m *machine) numbers(in twam.Numbers) {
	m.outsideTry()
	for _, r := range in.Regs {
		w := m.store.Deref(m.term(r))
		if !store.IsInt(w) {
			m.enter(m.find(in.Else, m.at.in))
			return
		}
		m.set(r, w)
	}
}

func (m *machine) succeed(in twam.Succeed) {
	m.outsideTry()
	q := m.at.in.Query
	if q == nil {
		m.stuck("only the procedure of a query can answer it")
	}
	if len(in.Answers) != len(q.Vars) {
		m.stuck("the query has %s, but this gives %s", diag.Count(len(q.Vars), "variable"), diag.Count(len(in.Answers), "register"))
	}
	m.words, m.state = m.terms(in.Answers), answered
}
