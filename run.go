package certc

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"

	"github.com/certc/certc/certify"
	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/native"
)

// Engine is a way to run verified code.
type Engine string

const (
	// Native is x86-64 code, on Linux. It is the default where it exists, unless steps are limited.
	Native Engine = "native"
	// Reference is an interpreter that checks and counts each step.
	Reference Engine = "reference"
)

// ProofFormat is a way to print the proof of an answer, which has been checked against the clauses.
type ProofFormat string

const (
	// ProofTree is an indented tree of goals, after each answer.
	ProofTree ProofFormat = "tree"
	// ProofLF is an LF term with its type, after each answer.
	ProofLF ProofFormat = "lf"
	// ProofCoq makes the whole output a Coq file, with a theorem for each answer.
	ProofCoq ProofFormat = "coq"
)

// RunOptions say what to run and within which limits. The context limits the time.
type RunOptions struct {
	// Output receives what the program prints. If it is nil, that is dropped.
	Output io.Writer
	// Input is the program's standard input, and Errors receives its standard error. Either may be nil.
	Input  io.Reader
	Errors io.Writer
	// Seed, if set, decides the program's random numbers.
	Seed *uint64
	// Session, if set, takes the place of Input and Seed.
	Session *Session
	Engine  Engine
	// Entry and Args replace the function and the arguments of the program's main line.
	// Each argument holds a literal of the source language, and its name serves messages.
	Entry string
	Args  []File
	// Answers is how many answers are printed for each query of a Prolog program: 0 is the first
	// alone, and AllAnswers is all.
	Answers int64
	// Proof, if set, is how the proof of each such answer is printed. It needs the reference engine.
	Proof ProofFormat
	// More, if set, is asked after each answer whether to look for another, within Answers. If it says
	// yes and there is none, "false." is printed.
	More func() bool
	// DirectivesOnly leaves out a Prolog program's queries.
	DirectivesOnly bool
	// Warn, if set, is told of what goes wrong without ending the run.
	Warn func(diag.Diagnostic)
	// MaxMemory bounds the machine's heap and stack together, in bytes. 0 is 1 GiB.
	MaxMemory int64
	// MaxSteps, unless 0, bounds the steps of the reference engine.
	MaxSteps int64
	// Measure has the native engine give its peaks of heap and stack, which slows it a little. The reference
	// engine always gives them.
	Measure bool
	// RequireBounds and RequireTermination refuse the run unless its memory, or its steps, have a certified bound for its arguments.
	RequireBounds, RequireTermination bool
}

// AllAnswers is for RunOptions.Answers.
const AllAnswers = -1

// request is RunOptions after checking.
type request struct {
	engine.Settings
	entry   string
	args    []*diag.Source
	answers int64
	proof   ProofFormat
	warn    func(*engine.Failure)

	more           func() bool
	directivesOnly bool
	errors         io.Writer
	session        *Session
}

func (o RunOptions) seed() uint64 {
	if o.Seed == nil {
		return rand.Uint64()
	}
	return *o.Seed
}

// mostMemory is what a 47-bit address space leaves room for.
const mostMemory = 1 << 45

func (o RunOptions) request(p *pipeline, certificate, source *diag.Source) (r request, err error) {
	r = request{Settings: engine.Settings{MaxMemory: o.MaxMemory, MaxSteps: o.MaxSteps, Output: o.Output, Measure: o.Measure}, entry: o.Entry, answers: o.Answers}
	r.more, r.directivesOnly, r.errors, r.session = o.More, o.DirectivesOnly, o.Errors, o.Session
	if r.session == nil && p.resume != nil {
		r.session = NewSession(o)
	}
	r.Native = o.Engine != Reference && native.Supported && o.MaxSteps == 0 && o.Proof == ""
	r.proof, r.RequireBounds, r.RequireTermination = o.Proof, o.RequireBounds, o.RequireTermination
	switch {
	case o.Proof != "" && o.Proof != ProofTree && o.Proof != ProofLF && o.Proof != ProofCoq:
		return r, diag.Errorf(diag.Usage, "there is no proof format %s; the formats are %s, %s and %s", o.Proof, ProofTree, ProofLF, ProofCoq)
	case o.Proof != "" && p.resume == nil:
		return r, diag.Errorf(diag.Usage, "--proof is for the answers of a Prolog program")
	case o.Proof != "" && o.Engine == Native:
		return r, diag.Errorf(diag.Usage, "only the reference engine builds proofs; leave out --engine native or --proof")
	case p.resume == nil && o.Answers != 0:
		return r, diag.Errorf(diag.Usage, "--all and --limit are for the queries of a Prolog program")
	case p.closed && (o.Entry != "" || len(o.Args) > 0):
		return r, diag.Errorf(diag.Usage, "this program runs from its top, so it takes no --entry or arguments")
	case p.resume != nil && (o.Entry != "" || len(o.Args) > 0):
		return r, diag.Errorf(diag.Usage, "a Prolog program takes no --entry or arguments; give it a goal with --query")
	case o.Engine != "" && o.Engine != Native && o.Engine != Reference:
		return r, diag.Errorf(diag.Usage, "there is no engine %s; the engines are %s and %s", o.Engine, Native, Reference)
	case o.Engine == Native && !native.Supported:
		return r, diag.Errorf(diag.Usage, "the native engine needs Linux on x86-64; use --engine reference")
	case o.Engine == Native && !r.Native:
		return r, diag.Errorf(diag.Usage, "only the reference engine counts steps; leave out --engine native or --max-steps")
	case o.MaxMemory < 0 || o.MaxMemory > mostMemory || o.MaxSteps < 0 || o.Answers < AllAnswers:
		return r, diag.Errorf(diag.Usage, "a limit cannot be negative, nor memory more than %d TiB", mostMemory>>40)
	}
	if r.MaxMemory == 0 {
		r.MaxMemory = limit.Memory
	}
	if o.Warn != nil {
		r.Caution = func(message string) { o.Warn(diag.Diagnostic{Severity: diag.SeverityWarning, Message: message}) }
		r.warn = func(f *engine.Failure) {
			d := diag.From(locate(f, certificate, source)).Diagnostics[0]
			d.Severity = diag.SeverityWarning
			o.Warn(d)
		}
	}
	if r.Output == nil {
		r.Output = io.Discard
	}
	r.args = make([]*diag.Source, len(o.Args))
	for i, arg := range o.Args {
		if r.args[i], err = arg.decode(); err != nil {
			return r, &diag.Error{Class: diag.Usage, Diagnostics: diag.From(err).Diagnostics}
		}
	}
	return r, nil
}

// Run runs a certificate's code. Once the code has started, the statistics count even if it fails.
// If the program ends itself with a status other than 0, the error wraps an engine.Exit.
func Run(ctx context.Context, c *Certificate, options RunOptions) (stats engine.Stats, err error) {
	defer guard.Recover(&err)
	if err := c.admit(options); err != nil {
		return stats, err
	}
	r, err := options.request(c.pipeline(), c.text, c.source)
	if err != nil {
		return stats, err
	}
	stats, err = runAsFits(ctx, r, options.Engine == Native, func(r request) (engine.Stats, error) { return c.pipeline().run(ctx, c.verdict, r) })
	return stats, locate(err, c.text, c.source)
}

// RunUnverified runs a certificate or machine code on the reference engine without checking it, to
// show what a rejected program would have done. A machine that is stuck is an error of class diag.Fault.
func RunUnverified(ctx context.Context, file File, options RunOptions) (stats engine.Stats, err error) {
	defer guard.Recover(&err)
	if options.Engine == Native {
		return stats, diag.Errorf(diag.Usage, "only verified code runs natively; leave out --engine native or --no-verify")
	}
	if options.Proof != "" {
		return stats, diag.Errorf(diag.Usage, "only verified code has proofs; leave out --proof or --no-verify")
	}
	text, err := file.decode()
	if err != nil {
		return stats, err
	}
	sections, err := certify.Sections(text)
	if err != nil {
		return stats, err
	}
	code := sections[len(sections)-1]
	p := pipelineOf(code.Stage)
	if p == nil {
		return stats, diag.Reject(text.Errorf(diag.Pos{Line: code.Line - 1, Col: 1}, "the last section must be a machine's code, and %s is no machine", code.Stage))
	}
	r, err := options.request(p, text, nil)
	if err != nil {
		return stats, err
	}
	r.Native = false
	stats, err = runAsFits(ctx, r, false, func(r request) (engine.Stats, error) { return p.runUnverified(ctx, code, r) })
	return stats, locate(err, text, nil)
}

// locate puts a failure at its place: in the source if that is at hand, or else in the certificate.
func locate(err error, certificate, source *diag.Source) error {
	if exit, ok := errors.AsType[engine.Exit](err); ok {
		return diag.Errorf(diag.Runtime, "%w", exit)
	}
	f, ok := errors.AsType[*engine.Failure](err)
	if !ok {
		return err
	}
	d := certificate.Errorf(f.Pos, "%s", f.Message)
	if f.Origin.Line > 0 && source != nil {
		d = source.Errorf(f.Origin, "%s", f.Message)
	} else if source != nil { // the certificate is in no file to point into
		d = diag.Diagnostic{Severity: diag.SeverityError, Message: d.Message}
	} else if f.Origin.Line > 0 {
		d.Message += fmt.Sprintf(", at line %d, column %d of the source", f.Origin.Line, f.Origin.Col)
	}
	return &diag.Error{Class: f.Class, Diagnostics: []diag.Diagnostic{d}}
}
