// Package stalvm runs STAL and TAL code, on the reference engine (machine.go) or natively (lower.go).
//
// The engines share a job, which has the output and the words of each failure. They share no layout of
// words and no collector, so each is a check on the other.
package stalvm

import (
	"cmp"
	"context"
	"strconv"
	"strings"

	"github.com/certc/certc/certify/stalcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/erased"
	"github.com/certc/certc/runtime/internal/output"
)

// Run runs verified code, and prints its result if that is an integer.
func Run(ctx context.Context, code *stalcheck.Verified, settings engine.Settings) (engine.Stats, error) {
	j := newJob(ctx, code.Program(), code.ResultIsInt(), settings)
	run := j.runReference
	if settings.Native {
		run = j.runNative
	}
	stats, err := run()
	return stats, j.finish(err)
}

// RunUnverified runs any code that parses, on the reference engine, which notices what goes wrong.
// It prints the result if its type is written int.
func RunUnverified(ctx context.Context, section cert.Section, settings engine.Settings) (engine.Stats, error) {
	program, err := stal.Parse(section)
	if err != nil {
		return engine.Stats{}, err
	}
	j := newJob(ctx, program, program.Result.String() == "int", settings)
	stats, err := j.runReference()
	return stats, j.finish(err)
}

// RunErased runs natively what another machine's verified code has become.
func RunErased(ctx context.Context, p erased.Program, settings engine.Settings) (engine.Stats, error) {
	code, printsResult := p.Parts()
	j := newJob(ctx, code, printsResult, settings)
	stats, err := j.runNative()
	return stats, j.finish(err)
}

// job is one run, on either engine.
type job struct {
	engine.Settings
	ctx          context.Context // also ends if the output fails
	program      *stal.Program
	printsResult bool
	out          *output.Buffer
	endRun       context.CancelFunc
}

func newJob(ctx context.Context, program *stal.Program, printsResult bool, settings engine.Settings) *job {
	ctx, cancel := context.WithCancel(ctx)
	return &job{settings, ctx, program, printsResult, output.New(settings.Output, cancel), cancel}
}

// finish takes the engine's error. A failure to write comes first, since it may be why the engine stopped.
func (j *job) finish(err error) error {
	defer j.endRun()
	return cmp.Or(j.out.Flush(), err)
}

func (j *job) printInt(n int64) error   { return j.out.Print(strconv.FormatInt(n, 10)) }
func (j *job) printText(s string) error { return j.out.Print(s) }

func (j *job) stackFull() error { return j.OutOfMemory("the stack is full") }
func (j *job) heapFull() error  { return j.OutOfMemory("the heap is full") }

func (j *job) divisionByZero(line stal.Line) error { return failureAt(line, "division by zero") }

func (j *job) unsetGlobal(name string, line stal.Line) error {
	return failureAt(line, "the global "+diag.Name(name)+" is read before it is set")
}

// uncaught is the failure of an abort. A compiler tells constructors of one name apart by what follows a $.
func (j *job) uncaught(constructor string, arguments []string, line stal.Line) error {
	value, _, _ := strings.Cut(constructor, "$")
	if value = cmp.Or(value, constructor); len(arguments) > 0 {
		value += "(" + strings.Join(arguments, ", ") + ")"
	}
	return failureAt(line, "uncaught exception "+value)
}

func failureAt(line stal.Line, message string) error {
	return &engine.Failure{Class: diag.Runtime, Pos: line.Pos, Origin: line.Origin, Message: message}
}

// describeFields shows the fields of an exception whose types are written int or string. Many fields may hold one
// long string, so the strings stop after a while.
func describeFields(k stal.Constructor, number func(field int) int64, text func(field int) string) []string {
	described, room := make([]string, len(k.Fields)), 1<<16
	for i, t := range k.Fields {
		switch name := t.String(); {
		case name == "int":
			described[i] = strconv.FormatInt(number(i), 10)
		case name == "string" && room > 0:
			described[i] = strconv.Quote(text(i))
			room -= len(described[i])
		default:
			described[i] = "_"
		}
	}
	return described
}
