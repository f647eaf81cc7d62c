package twamvm

import (
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// lfScope gives the LF variables in scope their values. Binders are fresh, so no name occurs in it twice.
type lfScope struct {
	// chain is emptyScope, or a tuple of a variable's number, its value and a chain.
	chain   int64
	numbers map[string]int
	// read has, in the present generation, the variables of the chain that come before unread.
	read       []binding
	unread     int64
	generation int64
}

type binding struct{ word, generation int64 }

const emptyScope = store.Nil

func (s *lfScope) open(chain int64) { s.chain, s.unread, s.generation = chain, chain, s.generation+1 }

// bind brings a variable into scope, unless it has no name. It reports true, since it never backtracks.
func (p *prover) bind(name string, w int64) bool {
	if name == "" {
		return true
	}
	n, ok := p.lfScope.numbers[name]
	if !ok {
		n = len(p.read)
		p.lfScope.numbers[name], p.read = n, append(p.read, binding{})
	}
	p.chain, p.read[n] = p.tuple(store.Int(int64(n)), w, p.chain), binding{w, p.generation}
	return true
}

func (p *prover) lookUp(name string) int64 {
	n, ok := p.lfScope.numbers[name]
	for !ok || p.read[n].generation != p.generation {
		if p.unread == emptyScope {
			p.stuck("%s is not in scope", name)
		}
		p.read[store.IntValue(p.blockWord(p.unread, 1))] = binding{p.blockWord(p.unread, 2), p.generation}
		p.unread = p.blockWord(p.unread, 3)
	}
	return p.read[n].word
}

// evaluate builds data or a proof.
func (p *prover) evaluate(t *lf.Term) int64 {
	switch t.Kind {
	case lf.Variable:
		return p.lookUp(t.Name)
	case lf.Number:
		return store.Int(t.Int)
	}
	return p.structure(t, p.evaluate)
}

func (p *prover) structure(t *lf.Term, argument func(*lf.Term) int64) int64 {
	if len(t.Args) == 0 {
		return p.store.NewConstant(t.Name)
	}
	w, cell := p.store.NewTerm(p.table.Functor(t.Functor()))
	for i, arg := range t.Args {
		p.store.Put(cell+int64(i)*store.WordBytes, argument(arg))
	}
	return w
}
