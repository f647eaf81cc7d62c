// Package seckvm runs etySECK code, on the reference engine (machine.go) or natively (internal/erase).
package seckvm

import (
	"cmp"
	"context"

	"github.com/certc/certc/certify/seckcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/erased"
	"github.com/certc/certc/runtime/internal/output"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/seckvm/internal/erase"
	"github.com/certc/certc/runtime/stalvm"
)

// Run runs verified code, and prints its result if that is an integer.
func Run(ctx context.Context, code *seckcheck.Verified, settings engine.Settings) (engine.Stats, error) {
	if !settings.Native {
		return runReference(ctx, code.Program(), settings)
	}
	program, err := stop.Load(ctx, func() (erased.Program, error) { return erase.Program(code) })
	if err != nil {
		return engine.Stats{Engine: "native"}, err
	}
	return stalvm.RunErased(ctx, program, settings)
}

// RunUnverified runs any code that parses, on the reference engine, which notices what goes wrong.
func RunUnverified(ctx context.Context, section cert.Section, settings engine.Settings) (engine.Stats, error) {
	program, err := seck.Parse(section)
	if err != nil {
		return engine.Stats{}, err
	}
	return runReference(ctx, program, settings)
}

// Listing returns the x86-64 code that the native engine makes of a program.
func Listing(code *seckcheck.Verified) (string, error) {
	program, err := erase.Program(code)
	if err != nil {
		return "", err
	}
	return stalvm.ListErased(program)
}

func runReference(ctx context.Context, program *seck.Program, settings engine.Settings) (engine.Stats, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	m := &machine{Settings: settings, ctx: ctx, out: output.New(settings.Output, cancel)}
	err := m.run(program)
	stats := engine.Stats{Engine: "reference", Steps: new(m.steps), StackPeak: new(m.stackPeak), Effects: new(m.effects())}
	// A failure to write comes first, since it may be why the engine stopped.
	return stats, cmp.Or(m.out.Flush(), err)
}
