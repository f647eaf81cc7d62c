// Package svmvm runs SVM code, on the reference engine (machine.go) or natively (lower.go).
//
// The engines differ in how they lay out cells, and agree on the heap interface: input.go builds
// the arguments through it, and output.go reads the result through it, both led by types.
package svmvm

import (
	"cmp"
	"context"
	"maps"

	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/stop"
)

// Entry names the function to start with, and has a literal for each argument. Without a name it is main.
type Entry struct {
	Name string
	Args []*diag.Source
}

// Run runs verified code and prints its result.
func Run(ctx context.Context, code *safecheck.Verified, entry Entry, settings engine.Settings) (engine.Stats, error) {
	j, err := newJob(ctx, code.Code(), entry, settings)
	if err != nil {
		return engine.Stats{}, err
	}
	bounds, err := settings.Evaluate(j.entry.Name, bound.ShownNames(j.entry.ParamNames()), j.entry.Bounds, bound.CoreArguments(j.code.Datatypes, &j.entry.Signature, j.args))
	if err != nil {
		return engine.Stats{}, err
	}
	prices := code.Prices()
	if bounds.HeapBound != nil && bounds.StackBound != nil {
		bounds.BytesBound = prices.Total(*bounds.HeapBound, *bounds.StackBound, j.args)
	}
	settings.Expect(bounds, prices.Cell, prices.Word)
	var stats engine.Stats
	if settings.Native {
		stats, err = j.runNative(code)
	} else {
		stats, err = j.runReference()
	}
	stats.Bounds = bounds
	return stats, err
}

// RunUnverified runs any code that parses, on the reference engine, which notices what goes wrong.
func RunUnverified(ctx context.Context, section cert.Section, entry Entry, settings engine.Settings) (engine.Stats, error) {
	code, err := svm.Parse(section)
	if err != nil {
		return engine.Stats{}, err
	}
	j, err := newJob(ctx, code, entry, settings)
	if err != nil {
		return engine.Stats{}, err
	}
	return j.runReference()
}

// heap is an engine's cells as the loader and the printer see them. W is the engine's word.
// The datatypes are known by their names, and a constructor by its place among theirs.
type heap[W any] interface {
	// build makes a cell in the output region. It does not keep the slice.
	build(d *core.Datatype, constructor int, fields []W) (W, error)
	// open reads a cell. The fields are good until the next call.
	open(d *core.Datatype, value W) (constructor int, fields []W, err error)
	fromLiteral(core.Literal) W
	toLiteral(value W, isBool bool) (core.Literal, error)
}

// plainWords is the part of a heap[int64] in which an Int or a Bool is just its value.
type plainWords struct{}

func (plainWords) fromLiteral(l core.Literal) int64 { return l.Value }

func (plainWords) toLiteral(value int64, isBool bool) (core.Literal, error) {
	return core.Literal{IsBool: isBool, Value: value}, nil
}

// job is a run whose arguments suit its entry.
type job struct {
	engine.Settings
	ctx    context.Context
	code   *svm.Program
	types  *types
	entry  *svm.Function
	args   []core.Input
	result *shape // with the entry's type variables as the arguments have bound them
	work   int    // since the context was last looked at
}

func newJob(ctx context.Context, code *svm.Program, entry Entry, settings engine.Settings) (*job, error) {
	j := &job{Settings: settings, ctx: ctx, code: code, types: newTypes(code.Datatypes)}
	functions := map[string]*svm.Function{}
	for _, f := range code.Functions {
		functions[f.Name] = f
	}
	name := cmp.Or(entry.Name, core.Main)
	switch j.entry = functions[name]; {
	case j.entry == nil && entry.Name == "":
		return nil, diag.Errorf(diag.Usage, "this program has no main; name a function and its arguments with --entry F -- ARG...")
	case j.entry == nil:
		return nil, diag.Errorf(diag.Usage, "there is no function %s%s", name, diag.Suggest(name, maps.Keys(functions)))
	case len(entry.Args) != len(j.entry.Params):
		return nil, diag.Errorf(diag.Usage, "%s takes %s, but has %d; give each as a literal after --", name, diag.Count(len(j.entry.Params), "argument"), len(entry.Args))
	}
	variables := map[string]*shape{}
	for i, source := range entry.Args {
		arg, err := core.ParseInput(source)
		if err == nil {
			err = j.types.check(source, arg, j.types.shape(j.entry.Params[i].Type, variables))
		}
		if err != nil {
			return nil, &diag.Error{Class: diag.Usage, Diagnostics: diag.From(err).Diagnostics}
		}
		j.args = append(j.args, arg)
	}
	j.result = j.types.shape(j.entry.Result, variables)
	return j, nil
}

// spend counts work, and now and then stops the run if its context has ended.
func (j *job) spend(work int) {
	if j.work += work; j.work > 1<<14 {
		if j.work = 0; j.ctx.Err() != nil {
			stop.With(stop.Cancelled(j.ctx))
		}
	}
}

func (j *job) stackFull() error { return j.OutOfMemory("the stack is full") }
func (j *job) heapFull() error  { return j.OutOfMemory("the heap is full") }

// divisionByZero is the failure of a PRIMOP in the named function.
func divisionByZero(function string, pos, origin diag.Pos) error {
	f := &engine.Failure{Class: diag.Runtime, Pos: pos, Origin: origin, Message: "division by zero"}
	if origin.Line == 0 {
		f.Message += " in " + diag.Name(function)
	}
	return f
}

// failure is that of an ERROR.
func failure(function, reason string, pos, origin diag.Pos) error {
	if reason != "" {
		return &engine.Failure{Class: diag.Runtime, Pos: pos, Origin: origin, Message: diag.Name(function) + " fails: " + diag.Visible(reason)}
	}
	return &engine.Failure{Class: diag.Runtime, Pos: pos, Origin: origin, Message: "no equation or alternative of " + diag.Name(function) + " matches"}
}
