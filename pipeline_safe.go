package certc

import (
	"context"

	"github.com/certc/certc/backend/svmgen"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/frontend/safe"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/svmvm"
)

var safeToSVM = &pipeline{
	extensions: []string{".safe"},
	target:     svm.Stage,
	machine:    svm.Stage,
	syntax:     safe.Syntax,
	elaborate:  elaborateSafe,
	stages:     []string{"core", core.Stage, svm.Stage},
	listings: map[string]func(*certify.Verdict) (string, error){
		listingStage: func(v *certify.Verdict) (string, error) { return svmvm.Listing(v.SVM) },
	},
	run: func(ctx context.Context, v *certify.Verdict, r request) (engine.Stats, error) {
		return svmvm.Run(ctx, v.SVM, svmvm.Entry{Name: r.entry, Args: r.args}, r.Settings)
	},
	runUnverified: func(ctx context.Context, code cert.Section, r request) (engine.Stats, error) {
		return svmvm.RunUnverified(ctx, code, svmvm.Entry{Name: r.entry, Args: r.args}, r.Settings)
	},
}

func elaborateSafe(src *diag.Source) (*elaborated, error) {
	program, err := safe.Elaborate(src)
	if err != nil {
		return nil, err
	}
	return &elaborated{
		signatures: program.Types,
		warnings:   program.Warnings,
		bounds: func(optimise bool) (memory, time []string, err error) {
			memory, time = svmgen.Explain(program.Program, optimise)
			return memory, time, nil
		},
		firstStage: program.Program.String,
		views:      map[string]func(bool) string{"core": func(bool) string { return program.Source() }},
		compile: func(optimise bool) ([]cert.Section, error) {
			code := svmgen.Generate(program.Program, optimise)
			return []cert.Section{{Stage: core.Stage, Text: program.Program.String()}, {Stage: svm.Stage, Text: code.String()}}, nil
		},
	}, nil
}
