// Package hbalvm runs HBAL code, on the reference engine (machine.go) or natively (lower.go).
//
// Both engines start from the same memory: input.go builds the cells of the arguments, which are
// all the heap there will ever be, and output.go reads the result by its type.
package hbalvm

import (
	"context"
	"maps"

	"github.com/certc/certc/certify/hbalcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/literal"
	"github.com/certc/certc/runtime/engine"
)

// Entry names the subroutine to start with, and has a literal for each argument. Without a name it
// is the one in the main line, and without arguments either it is the main line itself.
type Entry struct {
	Name string
	Args []*diag.Source
}

// Run runs verified code and prints its result.
func Run(ctx context.Context, code *hbalcheck.Verified, entry Entry, settings engine.Settings) (engine.Stats, error) {
	j, err := newJob(ctx, code.Program(), code.Source(), entry, settings)
	if err != nil {
		return engine.Stats{}, err
	}
	claims, params := code.Bounds(j.entry)
	bounds, err := settings.Evaluate(j.entry.Name, params, claims, code.Arguments(j.entry, j.args))
	if err != nil {
		return engine.Stats{}, err
	}
	if bounds.HeapBound = new(j.cells); bounds.StackBound != nil && *bounds.StackBound < tooMany/wordBytes {
		bounds.BytesBound = new(j.cells*j.cellBytes() + *bounds.StackBound*wordBytes)
	}
	settings.Expect(bounds, j.cellBytes(), wordBytes)
	run := j.runReference
	if settings.Native {
		run = j.runNative
	}
	stats, err := run()
	stats.Bounds = bounds
	return stats, err
}

// RunUnverified runs any code that parses, on the reference engine, which notices what goes wrong.
func RunUnverified(ctx context.Context, section cert.Section, entry Entry, settings engine.Settings) (engine.Stats, error) {
	program, err := hbal.Parse(section)
	if err != nil {
		return engine.Stats{}, err
	}
	j, err := newJob(ctx, program, section.Source, entry, settings)
	if err != nil {
		return engine.Stats{}, err
	}
	return j.runReference()
}

// job is a run whose arguments suit its entry and fit in memory.
type job struct {
	engine.Settings
	ctx         context.Context
	program     *hbal.Program
	subroutines map[string]*hbal.Subroutine
	entry       *hbal.Subroutine
	args        []literal.Value
	cells       int64
	stackBytes  int64
	tracer      *tracer // nil unless the reference engine has an observer
}

func newJob(ctx context.Context, p *hbal.Program, source *diag.Source, entry Entry, settings engine.Settings) (*job, error) {
	j := &job{Settings: settings, ctx: ctx, program: p}
	if err := j.findEntry(source, entry); err != nil {
		return nil, err
	}
	for i, arg := range j.args {
		j.cells = saturate(j.cells + cellsIn(arg, j.entry.Params[i].Type))
	}
	j.stackBytes = (settings.MaxMemory - times(j.cells, j.cellBytes())) &^ (wordBytes - 1)
	if j.stackBytes < j.entryFrameBytes() {
		return nil, settings.OutOfMemory("the input does not fit")
	}
	return j, nil
}

func (j *job) cellBytes() int64 { return bytes(j.program.Diamond) }

// measured returns the statistics of a run whose stack reached so many bytes.
func (j *job) measured(name string, stackBytes int64) engine.Stats {
	return engine.Stats{
		Engine: name, HeapDelta: new(int64(0)), HeapPeak: new(j.cells),
		StackPeak: new(stackBytes / wordBytes), BytesPeak: new(j.cells*j.cellBytes() + stackBytes),
	}
}

func (j *job) entryFrameBytes() int64 {
	return bytes(hbal.StackWords(j.entry.Params...) + 1 + hbal.StackWords(j.entry.Result))
}

func (j *job) findEntry(source *diag.Source, entry Entry) error {
	main, name := j.program.Main, entry.Name
	if name == "" && main == nil {
		return diag.Errorf(diag.Usage, "this program has no main line; name a function and its arguments with --entry F -- ARG...")
	}
	useMain := name == "" && len(entry.Args) == 0
	if name == "" {
		name = main.Function
	}
	j.subroutines = map[string]*hbal.Subroutine{}
	for _, s := range j.program.Subroutines {
		j.subroutines[s.Name] = s
	}
	if j.entry = j.subroutines[name]; j.entry == nil {
		return diag.Errorf(diag.Usage, "there is no function %s%s", name, diag.Suggest(name, maps.Keys(j.subroutines)))
	}
	count := len(entry.Args)
	if useMain {
		count = len(main.Args)
	}
	if count != len(j.entry.Params) {
		return diag.Errorf(diag.Usage, "%s takes %s, but has %d; give each as a literal after --", name, diag.Count(len(j.entry.Params), "argument"), count)
	}
	j.args = make([]literal.Value, count)
	for i, param := range j.entry.Params {
		var err error
		if useMain {
			j.args[i] = main.Args[i]
		} else {
			source = entry.Args[i]
			j.args[i], err = literal.Parse(source)
		}
		if err == nil {
			err = hbal.CheckInput(source, j.args[i], param.Type)
		}
		if err != nil {
			return &diag.Error{Class: diag.Usage, Diagnostics: diag.From(err).Diagnostics}
		}
	}
	return nil
}

func divisionByZero(in *hbal.Subroutine, line hbal.Line) error {
	f := &engine.Failure{Class: diag.Runtime, Pos: line.Pos, Origin: line.Origin, Message: "division by zero"}
	if f.Origin.Line == 0 {
		f.Message += " in " + diag.Name(in.Name)
	}
	return f
}

func (j *job) stackFull() error { return j.OutOfMemory("the stack is full") }
