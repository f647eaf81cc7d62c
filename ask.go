package certc

import (
	"context"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
)

// AskOptions say what is to run besides the query.
type AskOptions struct {
	// SkipDirectives leaves out the program's directives, which otherwise run first.
	SkipDirectives bool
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
	if asked.elaborated, err = asked.ask(text, !options.SkipDirectives); err != nil {
		return nil, err
	}
	return asked.certify(ctx, c.options)
}
