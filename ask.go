package certc

import (
	"context"

	"github.com/certc/certc/frontend/prolog"
	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/twamvm"
)

// AskOptions say what is to run besides the query.
type AskOptions struct {
	// SkipDirectives leaves out the program's directives, which otherwise run first.
	SkipDirectives bool
	// Session, if set, is the one that the query will run in. The query may then call what is in its database.
	Session *Session
}

// Ask returns a certificate for a Prolog program with one query in place of its own. It compiles the
// clauses that the query can reach, and verifies the result like any other. Its code has places in the
// program's source, or else in the text of c, and none in the query.
func Ask(ctx context.Context, c *Certificate, query File, options AskOptions) (_ *Certificate, err error) {
	defer guard.Recover(&err)
	asked := compilation{pipeline: c.pipeline(), elaborated: c.program, source: c.source}
	if asked.resume == nil {
		return nil, diag.Errorf(diag.Usage, "only a Prolog program can be asked a query")
	}
	if c.program == nil {
		asked.elaborated, asked.source = asked.resume(c.verdict, c.text), c.text
	}
	if asked.elaborated == nil {
		return nil, diag.Errorf(diag.Usage, "%s is machine code alone, so it has no clauses to compile a query against", c.text.Name)
	}
	text, err := query.decode()
	if err != nil {
		return nil, err
	}
	if asked.elaborated, err = asked.ask(text, options); err != nil {
		return nil, err
	}
	return asked.certify(ctx, c.options)
}

// Predicates returns the names that a query of a Prolog program can call, sorted: its own and the system's.
func (c *Certificate) Predicates() []string {
	if c.verdict.Clauses == nil {
		return nil
	}
	return (&prolog.Loaded{Program: c.verdict.Clauses}).Names()
}

// Session is what Prolog runs share if they are given it: the dynamic database, operators, standard input and random
// numbers. It serves one call at a time.
type Session struct{ state *twamvm.Session }

// NewSession returns one with an empty database, and with the Input and the Seed of the options.
func NewSession(options RunOptions) *Session {
	return &Session{twamvm.NewSession(options.Input, options.seed())}
}

// Halted reports whether a run has ended by halt/0 or halt/1.
func (s *Session) Halted() bool { return s.state.Halted() }
