// Package parsing runs a parser that ANTLR generated, for every source language.
//
// The parser runs in SLL mode and builds no tree of its own. Its rules are recorded in a compact
// one, which is dropped once the front end has made its syntax tree. Tokens are read on demand and
// nesting is counted as rules are entered, so a file that is too deep is refused at that place,
// whatever follows. A syntax error stops the parser, which starts afresh at the next definition:
// nothing is guessed, so there are no echoes. ANTLR's own messages are never shown.
package parsing

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// MostErrors is how many errors a front end reports before it stops.
const MostErrors = 20

// Grammar is what a language adds to its generated parser.
type Grammar struct {
	// NewParser returns the base of a new generated parser, and a function that runs its start
	// rule, which must be a sequence of definitions.
	NewParser func(antlr.TokenStream) (*antlr.BaseParser, func())
	// Nests lists the rules that count as a level of nesting. Every cycle of rules needs one.
	Nests []int
	// Phrases word the expected tokens, the broadest first. A token that is one fixed text in the
	// grammar needs none.
	Phrases []Phrase
	// StartsDefinition reports whether a token at the left margin, given the one after it, can
	// only be the start of a definition.
	StartsDefinition func(t, next Token) bool
	// Explain words a syntax error. Where it knows no better it returns f.Plain("").
	Explain func(f *Failure) diag.Diagnostic
}

// Parse returns the tree of the start rule over the tokens that next yields, or a *diag.Error.
func (g *Grammar) Parse(src *diag.Source, next func() Token) (Node, error) {
	in := &stream{next: next}
	var errors []diag.Diagnostic
	for {
		start := in.index
		root, failure, tooDeep := g.attempt(src, in, nil)
		switch {
		case tooDeep != nil:
			return Node{}, diag.Reject(append(errors, TooDeep(src, tooDeep.pos))...)
		case failure == nil && errors == nil:
			return root, nil
		case failure == nil:
			return Node{}, diag.Reject(errors...)
		}
		errors = append(errors, g.Explain(failure))
		in.index = max(failure.index, start+1)
		for in.at(in.index).Type != End && !g.resumes(in, in.index) {
			in.index++
		}
		if len(errors) == MostErrors || in.at(in.index).Type == End {
			return Node{}, diag.Reject(errors...)
		}
	}
}

// ParseEach is Parse for a language in which a token of one type ends every definition. It hands
// over each definition that is well formed, and then drops it. After a syntax error it goes on
// behind the next such token. It needs no StartsDefinition, and no Phrases unless Explain calls Plain.
func (g *Grammar) ParseEach(r *Reporter, next func() Token, terminator int32, each func(Node)) {
	for in := (&stream{next: next}); ; in.index++ {
		_, failure, tooDeep := g.attempt(r.Source, in, each)
		if tooDeep != nil {
			r.Fail(TooDeep(r.Source, tooDeep.pos))
		}
		if failure == nil {
			return
		}
		r.Report(g.Explain(failure))
		for in.index = failure.index; in.at(in.index).Type != terminator; in.index++ {
			if in.at(in.index).Type == End {
				return
			}
		}
	}
}

// TooDeep is the error for the first place that lies more than limit.Nesting deep.
func TooDeep(src *diag.Source, pos diag.Pos) diag.Diagnostic {
	return src.Errorf(pos, "this is nested more than %d deep; split it into parts that have names", limit.Nesting)
}

// resumes reports whether token i starts a definition. The first token of the file sets the margin.
func (g *Grammar) resumes(in *stream, i int) bool {
	t := in.at(i)
	startsLine := i == 0 || in.at(i-1).Pos.Line < t.Pos.Line
	return startsLine && t.Pos.Col <= in.at(0).Pos.Col && g.StartsDefinition(*t, *in.at(i + 1))
}

// overflow is raised with panic where the input is nested too deep.
type overflow struct{ pos diag.Pos }

// attempt runs the start rule from the stream's place up to the end or the first error.
func (g *Grammar) attempt(src *diag.Source, in *stream, each func(Node)) (root Node, failure *Failure, tooDeep *overflow) {
	defer func() {
		switch raised := recover().(type) {
		case nil:
		case *Failure:
			failure = raised
		case *overflow:
			tooDeep = raised
		default:
			panic(raised)
		}
	}()
	parser, run := g.NewParser(in)
	r := &recorder{tree: &tree{in: in}, each: each, nests: make([]bool, len(parser.GetRuleNames()))}
	for rule := range r.nests {
		r.nests[rule] = slices.Contains(g.Nests, rule)
	}
	parser.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	parser.RemoveErrorListeners()
	parser.SetErrorHandler(&stopper{
		DefaultErrorStrategy: antlr.NewDefaultErrorStrategy(),
		grammar:              g, src: src, in: in, index: -1,
	})
	parser.BuildParseTrees = false
	parser.AddParseListener(r)
	run()
	return Node{r.tree, 0}, nil, nil
}
