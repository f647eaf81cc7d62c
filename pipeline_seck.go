package certc

import (
	"context"

	"github.com/certc/certc/backend/seckgen"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/frontend/miniml"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/seckvm"
)

var mlToSECK = &pipeline{
	extensions: []string{".ml"},
	target:     seck.Stage,
	machine:    seck.Stage,
	syntax:     miniml.Syntax,
	elaborate:  elaborateWithEffects,
	stages:     []string{lambda.Stage, seck.Stage},
	listings: map[string]func(*certify.Verdict) (string, error){
		listingStage: func(v *certify.Verdict) (string, error) { return seckvm.Listing(v.SECK) },
	},
	closed: true,
	run: func(ctx context.Context, v *certify.Verdict, r request) (engine.Stats, error) {
		return seckvm.Run(ctx, v.SECK, r.Settings)
	},
	runUnverified: func(ctx context.Context, code cert.Section, r request) (engine.Stats, error) {
		return seckvm.RunUnverified(ctx, code, r.Settings)
	},
}

func elaborateWithEffects(src *diag.Source) (*elaborated, error) {
	program, err := miniml.Elaborate(src)
	if err != nil {
		return nil, err
	}
	if err := seckgen.Accepts(src, program.Program); err != nil {
		return nil, err
	}
	return &elaborated{
		warnings:   program.Warnings,
		signatures: func() []string { return seckgen.Types(program.Program) },
		firstStage: program.Program.String,
		compile: func(optimise bool) ([]cert.Section, error) {
			code := seckgen.Generate(program.Program, optimise)
			return []cert.Section{{Stage: lambda.Stage, Text: program.Program.String()}, {Stage: seck.Stage, Text: code.String()}}, nil
		},
	}, nil
}
