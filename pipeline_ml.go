package certc

import (
	"context"

	"github.com/certc/certc/backend/stalgen"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/frontend/miniml"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/stalvm"
)

var mlToSTAL, mlToTAL = typedAssembly(stal.Stage, false), typedAssembly("tal", true)

// typedAssembly returns a pipeline to STAL's machine, whose code may leave the stack alone.
func typedAssembly(target string, heapOnly bool) *pipeline {
	return &pipeline{
		extensions: []string{".ml"},
		target:     target,
		machine:    stal.Stage,
		syntax:     miniml.Syntax,
		elaborate:  func(src *diag.Source) (*elaborated, error) { return elaborateML(src, heapOnly) },
		stages:     []string{lambda.Stage, stal.Stage},
		listings: map[string]func(*certify.Verdict) (string, error){
			listingStage: func(v *certify.Verdict) (string, error) { return stalvm.Listing(v.STAL) },
		},
		closed: true,
		run: func(ctx context.Context, v *certify.Verdict, r request) (engine.Stats, error) {
			return stalvm.Run(ctx, v.STAL, r.Settings)
		},
		runUnverified: func(ctx context.Context, code cert.Section, r request) (engine.Stats, error) {
			return stalvm.RunUnverified(ctx, code, r.Settings)
		},
	}
}

func elaborateML(src *diag.Source, heapOnly bool) (*elaborated, error) {
	program, err := miniml.Elaborate(src)
	if err != nil {
		return nil, err
	}
	return &elaborated{
		warnings:   program.Warnings,
		signatures: func() []string { return program.Types },
		firstStage: program.Program.String,
		compile: func(optimise bool) ([]cert.Section, error) {
			code, err := stalgen.Generate(src, program.Program, stalgen.Options{Optimise: optimise, HeapOnly: heapOnly})
			if err != nil {
				return nil, err
			}
			return []cert.Section{{Stage: lambda.Stage, Text: program.Program.String()}, {Stage: stal.Stage, Text: code.String()}}, nil
		},
	}, nil
}
