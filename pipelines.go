package certc

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/certc/certc/certify"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
)

// pipelines lists every way from a language to a machine. The first for an extension is its default.
var pipelines = []*pipeline{lfplToHBAL, prologToTWAM, safeToSVM, mlToSTAL, mlToTAL, mlToSECK}

// pipeline is all that the rest of the package knows of a language and its machine.
type pipeline struct {
	extensions []string
	target     string // for --target
	machine    string // the last section of its certificates

	syntax    func(src *diag.Source) (string, error)
	elaborate func(src *diag.Source) (*elaborated, error)
	// load stands in for elaborate if a program may be in several files.
	load func(src *diag.Source, open func(path string) (*diag.Source, error)) (*elaborated, error)
	// stages are what can be printed between the syntax tree and the x86 listing, in order.
	stages []string
	// listings print the stages that come after the verifier.
	listings map[string]func(v *certify.Verdict) (string, error)
	// closed says that a program has one way to start, and takes no arguments.
	closed bool
	// claimsEquivalence says that its certificates ask the verifier to compare the code with the source.
	claimsEquivalence bool
	// resume, for a language with queries, makes a program of a certificate's first stage, if it has one.
	resume func(v *certify.Verdict, text *diag.Source) *elaborated

	run           func(ctx context.Context, v *certify.Verdict, r request) (engine.Stats, error)
	runUnverified func(ctx context.Context, code cert.Section, r request) (engine.Stats, error)
}

// elaborated is a source program that has passed its type checker.
type elaborated struct {
	signatures func() []string
	// bounds, if the compiler infers any, has two lines for each function.
	bounds     func(optimise bool) (memory, time []string, err error)
	firstStage func() string
	warnings   []diag.Diagnostic
	// views print the stages that are no section of the certificate.
	views map[string]func(optimise bool) string
	// ask returns the program with another query.
	ask func(query *diag.Source, options AskOptions) (*elaborated, error)
	// compile returns the sections of the certificate.
	compile func(optimise bool) ([]cert.Section, error)
}

func pipelinesFor(name string) (found []*pipeline) {
	for _, p := range pipelines {
		if slices.Contains(p.extensions, strings.ToLower(filepath.Ext(name))) {
			found = append(found, p)
		}
	}
	return found
}

func choosePipeline(name, target string) (*pipeline, error) {
	var targets []string
	for _, p := range pipelinesFor(name) {
		if target == "" || target == p.target {
			return p, nil
		}
		targets = append(targets, p.target)
	}
	if targets != nil {
		return nil, diag.Errorf(diag.Usage, "%s cannot be compiled for the target %s, only for %s", name, target, strings.Join(targets, ", "))
	}
	sources, _ := extensions()
	return nil, diag.Errorf(diag.Usage, "%s is not a source file: the name of one ends in %s", name, sources)
}

// extensions lists, for a message, those of the languages and those of the machines.
func extensions() (sources, machines string) {
	var ofSources, ofMachines []string
	for _, p := range pipelines {
		ofSources, ofMachines = append(ofSources, p.extensions...), append(ofMachines, "."+p.machine)
	}
	return strings.Join(slices.Compact(ofSources), ", "), strings.Join(slices.Compact(ofMachines), ", ")
}

func pipelineOf(machine string) *pipeline {
	if i := slices.IndexFunc(pipelines, func(p *pipeline) bool { return strings.EqualFold(p.machine, machine) }); i >= 0 {
		return pipelines[i]
	}
	return nil
}
