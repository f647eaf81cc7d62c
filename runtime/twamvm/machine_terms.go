package twamvm

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

func (m *machine) unify(a, b int64) bool {
	ok, err := m.store.Unify(a, b)
	m.check(err)
	return ok
}

// smallHeap is how many bytes the heap may have for verified code to be checked as if it were not.
const smallHeap = 16 << 10

// unifyRegister makes sure that a variable is fresh if the code says so. Only in a large heap does it spare
// verified code the occurs check, whose cost is the reason for the claim.
func (m *machine) unifyRegister(r twam.Reg, claimedFresh bool, term int64) bool {
	if !claimedFresh {
		return m.unify(m.term(r), term)
	}
	return m.bindFresh(r, m.freshVariable(r), term)
}

func (m *machine) freshVariable(r twam.Reg) int64 {
	v := m.term(r)
	if !store.IsRef(v) || m.store.Load(v) != v {
		m.stuck("%s must hold a fresh variable, but has %s", r, m.store.Describe(v))
	}
	return v
}

func (m *machine) bindFresh(r twam.Reg, v, term int64) bool {
	if m.unverified || m.store.HeapBytes() < smallHeap {
		if occurs, _ := m.store.Occurs(v, term); occurs {
			m.stuck("%s must hold a fresh variable, but that occurs in %s", r, m.store.Describe(term))
		}
	}
	m.store.Bind(v, term)
	return true
}

func (m *machine) constant(t *lf.Term) int64 {
	w, ok := m.constants[t]
	if !ok {
		m.stuck("a constant has a variable in it")
	}
	return store.Relocate(w, m.store.HeapBase())
}

// operand returns the term in a register, and makes sure that it is ground if the code says so.
func (m *machine) operand(r twam.Reg, claimedGround bool) int64 {
	if !claimedGround {
		return m.term(r)
	}
	ground, w := m.store.Ground(m.term(r))
	if !ground {
		m.stuck("%s must hold a ground term, but has %s", r, m.store.Describe(w))
	}
	return w
}

// given returns the term of unify_val, unify_ground or unify_const.
func (m *machine) given(e twam.Element) int64 {
	if e.Kind == twam.UnifyConst {
		return m.constant(e.Term)
	}
	return m.operand(e.Reg, e.Kind == twam.UnifyGround)
}

func takesArgument(e twam.Element) bool { return e.Kind == twam.UnifyVar || e.Kind == twam.UnifyVoid }

// build runs a spine in write mode.
func (m *machine) build(functor int64, spine []twam.Element) int64 {
	term, cell := m.store.NewTerm(functor)
	for i, e := range spine {
		if m.tracer != nil {
			m.tracer.building, m.tracer.unfilled = term, cell
		}
		if m.count(&spine[i]); takesArgument(e) {
			m.store.Put(cell, cell)
		} else {
			m.store.Put(cell, m.given(e))
		}
		if e.Kind == twam.UnifyVar {
			m.set(e.Reg, cell)
		}
		cell += store.WordBytes
	}
	return term
}

// match runs a spine in read mode, on a term that has as many arguments.
func (m *machine) match(term int64, spine []twam.Element) bool {
	if len(spine) == 0 {
		return true
	}
	cell, _ := m.store.Arguments(term)
	for i, e := range spine {
		if m.count(&spine[i]); e.Kind == twam.UnifyVar {
			m.set(e.Reg, m.store.Load(cell))
		} else if !takesArgument(e) && !m.unify(cell, m.given(e)) {
			return false
		}
		cell += store.WordBytes
	}
	return true
}

func (m *machine) getStr(in twam.GetStr) bool {
	if in.Fresh {
		return m.bindFresh(in.From, m.freshVariable(in.From), m.build(m.at.functor, in.Spine))
	}
	term := m.store.Deref(m.term(in.From))
	if store.IsRef(term) {
		return m.unify(term, m.build(m.at.functor, in.Spine))
	}
	return m.store.Principal(term) == m.at.functor && m.match(term, in.Spine)
}

// newBlock makes a tuple or a closure.
func (m *machine) newBlock(header int64, words []int64) int64 {
	address := m.store.Allocate(1 + int64(len(words)))
	m.store.Put(address, header)
	for i, w := range words {
		m.store.Put(address+int64(1+i)*store.WordBytes, w)
	}
	return address | store.TagBlock
}

// blockWord counts from the header.
func (m *machine) blockWord(block int64, i int) int64 {
	return m.store.Load(store.Address(block) + int64(i)*store.WordBytes)
}

func (m *machine) putTuple(in twam.PutTuple) {
	m.words = m.words[:0]
	for i, e := range in.Spine {
		m.count(&in.Spine[i])
		m.words = append(m.words, m.get(e.Reg))
	}
	m.set(in.To, m.newBlock(tupleHeader(len(m.words)), m.words))
}

func (m *machine) proj(in twam.Proj) {
	tuple := m.holding(in.From, aTuple)
	if size := int(store.IntValue(m.blockWord(tuple, 0))); in.Index > size {
		m.stuck("%s has a tuple of %s, so there is no item %d", in.From, diag.Count(size, "item"), in.Index)
	}
	m.set(in.To, m.blockWord(tuple, in.Index))
}
