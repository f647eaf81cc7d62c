package store

import "github.com/certc/certc/ir/lf"

// FunctorOf returns the name and arity that the logic has for a term which is no variable and no integer.
func (s *Store) FunctorOf(w int64) lf.Functor {
	if s.IsFloat(w) {
		return lf.Float(s.float(w)).Functor()
	}
	return s.table.functor(s.Principal(w))
}

// NewConstant returns the atom, string or float that has a name in the logic. It tests no limit.
func (s *Store) NewConstant(name string) int64 {
	if x, ok := lf.FloatOf(name); ok {
		return s.allocateFloat(x)
	}
	return s.term(name)
}

// Speller turns terms into text as writeq would, were they all on one new line. It is valid until the
// next collection or backtracking.
type Speller struct {
	store *Store
	line  Output
}

// NewSpeller returns a speller that has named no variable yet.
func (s *Store) NewSpeller() *Speller { return &Speller{store: s} }

// Name returns that of an unbound variable.
func (p *Speller) Name(v int64) string { return p.line.variable(v) }

// Text returns a term, or reports false if that takes more than so many bytes.
func (p *Speller) Text(term int64, bytes int) (text string, ok bool) {
	w := p.store.startWriting(term, Quoted, &p.line)
	w.fill(bytes)
	return string(w.text), len(w.pending) == 0 && len(w.text) <= bytes
}
