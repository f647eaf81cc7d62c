package twamvm

import (
	"io"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// Session is what runs may share, one after another: the dynamic database, the operators that they have
// declared, standard input and the source of random numbers.
type Session struct {
	world  *store.World
	halted bool
}

// NewSession returns one that has an empty database. The input may be nil.
func NewSession(input io.Reader, seed uint64) *Session {
	return &Session{world: store.NewWorld(input, seed)}
}

// Halted reports whether a run has ended by halt/0 or halt/1.
func (s *Session) Halted() bool { return s.halted }

// Database returns the dynamic predicates, and the functors that stand in their clauses.
func (s *Session) Database() (predicates, named []lf.Functor) { return s.world.Database() }
