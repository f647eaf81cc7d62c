package certc

import (
	"context"
	"slices"

	"github.com/certc/certc/backend/twamgen"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/frontend/prolog"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/twamvm"
)

var prologToTWAM = &pipeline{
	extensions:        []string{".pl", ".tpl"},
	target:            twam.Stage,
	machine:           twam.Stage,
	syntax:            prolog.Syntax,
	load:              loadProlog,
	claimsEquivalence: true,
	stages:            []string{horn.Stage, "lf", "flat", twam.Stage, "swam"},
	listings: map[string]func(*certify.Verdict) (string, error){
		"swam":       func(v *certify.Verdict) (string, error) { return v.TWAM.Erased().String(), nil },
		listingStage: func(v *certify.Verdict) (string, error) { return twamvm.Listing(v.TWAM) },
	},
	resume: func(v *certify.Verdict, text *diag.Source) *elaborated {
		if v.Clauses == nil {
			return nil
		}
		return clauses(text, &prolog.Loaded{Program: v.Clauses})
	},
	run: func(ctx context.Context, v *certify.Verdict, r request) (engine.Stats, error) {
		return twamvm.Run(ctx, v.TWAM, r.queries(), r.Settings)
	},
	runUnverified: func(ctx context.Context, code cert.Section, r request) (engine.Stats, error) {
		return twamvm.RunUnverified(ctx, code, r.queries(), r.Settings)
	},
}

func (r request) queries() twamvm.Request {
	asked := twamvm.Request{Answers: max(r.answers, 1), Warn: r.warn, Proof: twamvm.ProofFormat(r.proof)}
	asked.More, asked.DirectivesOnly, asked.Errors, asked.Session = r.more, r.directivesOnly, r.errors, r.session.state
	if r.answers == AllAnswers {
		asked.Answers = 0
	}
	return asked
}

func loadProlog(src *diag.Source, open func(path string) (*diag.Source, error)) (*elaborated, error) {
	loaded, err := prolog.Load(src, open)
	if err != nil {
		return nil, err
	}
	return clauses(src, loaded), nil
}

// clauses is for a program whose places are in src.
func clauses(src *diag.Source, loaded *prolog.Loaded) *elaborated {
	program := loaded.Program
	return &elaborated{
		warnings:   loaded.Warnings,
		firstStage: program.String,
		signatures: func() (lines []string) {
			for _, p := range program.Predicates {
				if p.PartOf == "" && !p.Library {
					lines = append(lines, p.Family.String())
				}
			}
			return lines
		},
		views: map[string]func(bool) string{
			"lf":   func(bool) string { return twamgen.Signature(program).String() },
			"flat": func(optimise bool) string { return twamgen.Flattened(program, optimise) },
		},
		compile: func(optimise bool) ([]cert.Section, error) {
			code, err := twamgen.Generate(src, program, optimise)
			if err != nil {
				return nil, err
			}
			return []cert.Section{{Stage: horn.Stage, Text: program.String()}, {Stage: twam.Stage, Text: code.String()}}, nil
		},
		ask: func(query *diag.Source, options AskOptions) (*elaborated, error) {
			var past prolog.Past
			if options.Session != nil {
				past.Dynamic, past.Named = options.Session.state.Database()
			}
			asked, warnings, err := loaded.Ask(query, past)
			if err != nil {
				return nil, err
			}
			unplace(asked, program)
			asked.Queries = slices.DeleteFunc(asked.Queries, func(q lf.Query) bool { return q.Directive && options.SkipDirectives })
			return clauses(src, &prolog.Loaded{Program: twamgen.Reachable(asked), Warnings: warnings}), nil
		},
	}
}

// unplace clears the places of what a query has added to a program. They are in the query's text,
// and code has places in one text only.
func unplace(asked, program *horn.Program) {
	shared := map[*horn.Predicate]bool{}
	for _, p := range program.Predicates {
		shared[p] = true
	}
	asked.Queries[len(asked.Queries)-1].Pos = diag.Pos{}
	for _, p := range asked.Predicates {
		if shared[p] {
			continue
		}
		p.Pos = diag.Pos{}
		for i := range p.Clauses {
			c := &p.Clauses[i]
			c.Pos = diag.Pos{}
			for j := range c.Body {
				c.Body[j].Pos = diag.Pos{}
			}
		}
	}
}
