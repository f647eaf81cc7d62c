package certc

import (
	"context"

	"github.com/certc/certc/backend/hbalgen"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/frontend/lfpl"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/hbalvm"
)

var lfplToHBAL = &pipeline{
	extensions: []string{".lfpl"},
	target:     hbal.Stage,
	machine:    hbal.Stage,
	syntax:     lfpl.Syntax,
	elaborate:  elaborateLFPL,
	stages:     []string{linear.Stage, hbal.Stage},
	listings: map[string]func(*certify.Verdict) (string, error){
		listingStage: func(v *certify.Verdict) (string, error) { return hbalvm.Listing(v.HBAL) },
	},
	claimsEquivalence: true,
	run: func(ctx context.Context, v *certify.Verdict, r request) (engine.Stats, error) {
		return hbalvm.Run(ctx, v.HBAL, hbalvm.Entry{Name: r.entry, Args: r.args}, r.Settings)
	},
	runUnverified: func(ctx context.Context, code cert.Section, r request) (engine.Stats, error) {
		return hbalvm.RunUnverified(ctx, code, hbalvm.Entry{Name: r.entry, Args: r.args}, r.Settings)
	},
}

func elaborateLFPL(src *diag.Source) (*elaborated, error) {
	program, signatures, err := lfpl.ElaborateWithTypes(src)
	if err != nil {
		return nil, err
	}
	compile := func(optimise bool) ([]cert.Section, error) {
		generate := hbalgen.Stack
		if optimise {
			generate = hbalgen.Optimised
		}
		code, err := generate(src, program)
		if err != nil {
			return nil, err
		}
		return []cert.Section{{Stage: linear.Stage, Text: program.String()}, {Stage: hbal.Stage, Text: code.String()}}, nil
	}
	bounds := func(optimise bool) (memory, time []string, err error) { return hbalgen.Explain(src, program, optimise) }
	return &elaborated{signatures: signatures, bounds: bounds, firstStage: program.String, compile: compile}, nil
}
