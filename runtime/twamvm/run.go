// Package twamvm runs TWAM code, on the reference engine (machine.go) or natively (lower.go).
//
// Both engines keep their terms in the same store, internal/store, and differ only in how they take the
// steps between two answers. answer.go runs the queries in turn and prints what they find. If proofs are
// wanted, prover.go builds them beside the reference engine.
package twamvm

import (
	"cmp"
	"context"
	"io"
	"slices"

	"github.com/certc/certc/certify/twamcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/twamvm/internal/proof"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// Request says what is wanted of a program's queries.
type Request struct {
	// Answers is how many are printed for each query. 0 is all.
	Answers int64
	// More, unless nil, is asked after each answer whether to look for another. A search that it asks
	// for in vain prints "false.".
	More func() bool
	// DirectivesOnly leaves out the queries.
	DirectivesOnly bool
	// Warn, unless nil, is told of a directive that fails.
	Warn func(*engine.Failure)
	// Proof, unless empty, is how Run prints the proof of each answer. It then uses the reference engine.
	Proof ProofFormat
	// Session, if nil, is a new one with no input.
	Session *Session
	// Errors, unless nil, gets what the program writes to user_error.
	Errors io.Writer
}

// Run runs the queries and directives of verified code, and prints the answers.
func Run(ctx context.Context, code *twamcheck.Verified, request Request, settings engine.Settings) (engine.Stats, error) {
	j := &job{Settings: settings, Request: request, program: code.Erased(), typed: code.Program()}
	if request.Proof != "" {
		return j.runWithProofs(ctx)
	}
	if settings.Native {
		return j.run(ctx, j.runNative)
	}
	return j.run(ctx, j.runReference)
}

// RunUnverified runs any code that parses, on the reference engine, which notices what goes wrong.
func RunUnverified(ctx context.Context, section cert.Section, request Request, settings engine.Settings) (engine.Stats, error) {
	program, err := twam.Parse(section)
	if err != nil {
		return engine.Stats{}, err
	}
	j := &job{Settings: settings, Request: request, program: program, typed: program, unverified: true}
	return j.run(ctx, j.runReference)
}

// job is one run.
type job struct {
	engine.Settings
	Request
	program    *twam.Program
	typed      *twam.Program // the same before erasure
	unverified bool

	ctx    context.Context
	out    *store.Output
	owners owners
	raised raised // the last exception
	// proofs is nil unless they are wanted, and coq unless they are wanted in Coq.
	proofs *proofPrinter
	coq    *proof.Coq
}

// run gives an engine its context and its output, and flushes that however the engine ends.
func (j *job) run(ctx context.Context, runEngine func() (engine.Stats, error)) (stats engine.Stats, err error) {
	if !slices.ContainsFunc(j.program.Procedures, isQuery) {
		return stats, diag.Errorf(diag.Usage, "this program has no query; add one, or give a goal with --query")
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	j.ctx, j.out = ctx, store.NewOutput(j.Output, j.program.Operators, cancel)
	if j.out.Log, j.owners = j.Errors, ownersOf(j.program, j.typed); j.Session == nil {
		j.Session = NewSession(nil, 0)
	}
	defer func() { err = cmp.Or(j.out.Flush(), err) }()
	return runEngine()
}

func isQuery(p *twam.Procedure) bool { return p.Query != nil }

func predicateOf(in twam.Builtin) lf.Predicate {
	return lf.Predicate{Functor: lf.Functor{Name: in.Name, Arity: len(in.Args)}, At: in.At}
}

// config is for the store of an engine, which has put all the code's functors and constants in the table.
func (j *job) config(table *store.Table) store.Config {
	return store.Config{Context: j.ctx, Settings: j.Settings, Table: table, Output: j.out}
}
