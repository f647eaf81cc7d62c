package prolog

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/frontend/internal/prologparser"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/limit"
)

var grammar = &parsing.Grammar{
	NewParser: func(tokens antlr.TokenStream) (*antlr.BaseParser, func()) {
		p := prologparser.NewPrologParser(tokens)
		return p.BaseParser, func() { p.Program() }
	},
	Nests:   []int{ruleClause, ruleGroup},
	Explain: explain,
}

// reader makes sentences from the tokens of clauses, whose brackets are known to match.
type reader struct {
	parsing.Reporter
	typed     bool
	isQuery   bool // the text is one query, which needs no `?-` and no full stop
	operators operators
	file      file
	loading

	// The sentence at hand. Its tokens start at first, and those from end on are out of reach.
	sentence          *sentence
	clause            parsing.Node
	first, index, end int
	variables         map[string]*variable
	parts             int
	pending           []pending
}

// parse raises the syntax errors of a program with panic, if it has any. The opener may be nil.
func parse(src *diag.Source, typed bool, open Opener) *file {
	r := &reader{Reporter: parsing.Reporter{Source: src}, typed: typed, operators: standardOperators()}
	r.loading = loading{open: open, stack: []string{filepath.Clean(src.Name)}, loaded: []string{filepath.Clean(src.Name)}}
	return r.readAll()
}

// parseQuery is parse for a query that stands alone, after some changes to the operators.
func parseQuery(src *diag.Source, changes []lf.Operator) *file {
	r := &reader{Reporter: parsing.Reporter{Source: src}, isQuery: true, operators: standardOperators()}
	for _, op := range changes {
		r.operators.define(op)
	}
	sentences := r.readAll().sentences
	if len(sentences) == 0 {
		r.Errorf(diag.Pos{Line: 1, Col: 1}, "the query is empty")
	} else if len(sentences) > 1 {
		r.Errorf(sentences[1].pos, "only one query can be asked at a time; join goals with `,`")
	}
	r.StopIfFailed()
	return &r.file
}

func (r *reader) readAll() *file {
	r.readText(r.Source.Text, 0)
	r.StopIfFailed()
	return &r.file
}

// readText reads a file whose places come after so many lines of the source.
func (r *reader) readText(text string, before int32) {
	if strings.HasPrefix(text, "#!") && !r.isQuery {
		text = "% " + text[2:]
	}
	grammar.ParseEach(&r.Reporter, r.tokens(text, before), tokenStop, func(clause parsing.Node) {
		if err := r.read(clause); err != nil {
			r.Report(diag.From(err).Diagnostics[0])
		} else {
			r.add(r.sentence)
		}
	})
}

// tokens is the lexer, with a bound that refuses a huge clause before it is all in memory: brackets
// aside, a part of a term takes at most its own token, a sign and a comma.
func (r *reader) tokens(text string, before int32) func() parsing.Token {
	next := parsing.Lex(text, prologparser.NewPrologLexer)
	var start diag.Pos // of the open clause, if there is one
	var last parsing.Token
	count := 0
	return func() parsing.Token {
		t := next()
		switch t.Pos.Line += before; {
		case t.Type == parsing.End && r.isQuery && start.Line > 0:
			t, start = parsing.Token{Pos: after(last), Type: tokenStop}, diag.Pos{}
		case t.Type == tokenStop:
			t.Text, start = ".", diag.Pos{}
		case t.Type != parsing.End && start.Line == 0:
			start, count = t.Pos, 0
		case t.Type != parsing.End && !opens(t.Type) && !closes(t.Type):
			if count++; count > 3*limit.TermParts {
				r.Fail(r.tooLarge(start))
			}
		}
		last = t
		return t
	}
}

func (r *reader) tooLarge(pos diag.Pos) diag.Diagnostic {
	return r.Source.Errorf(pos, "this clause is too large: it has more than %d variables, numbers and functors", limit.TermParts)
}

// read sets the sentence, or returns its first syntax error.
func (r *reader) read(clause parsing.Node) (err error) {
	defer diag.Catch(&err)
	from, to := clause.Span()
	r.clause, r.first, r.index, r.end = clause, from, from, to-1
	r.variables, r.parts, r.pending = nil, 0, r.pending[:0]
	s := &sentence{pos: clause.First().Pos, unit: r.unit}
	r.sentence = s
	if colon := r.declarationColon(); colon > 0 {
		s.kind = declarationSentence
		s.head, s.body = r.between(from, colon), r.between(colon+1, to-1)
		return nil
	}
	switch t := r.between(from, to-1); {
	case t.is("?-", 1):
		s.kind, s.body = querySentence, t.args[0]
	case r.isQuery:
		s.kind, s.body = querySentence, t
	case t.is(":-", 1):
		s.kind, s.body = directiveSentence, t.args[0]
	case t.is(":-", 2):
		s.head, s.body = t.args[0], t.args[1]
	case t.is("-->", 2):
		s.kind, s.head, s.body = ruleSentence, t.args[0], t.args[1]
	case t.is("=>", 2) && !r.operators.changed["=>"]:
		r.refuse(t.operator, "rules with `=>` are not supported; %s", foreignSymbols["=>"])
	default:
		s.head = t
	}
	for s.head != nil && s.head.is(":", 2) && !r.operators.changed[":"] {
		s.head = s.head.args[1] // modules share one name space
	}
	return nil
}

// declarationColon returns the index of the colon in `name : type`, or 0 if the sentence is no
// declaration. As an operator the colon would bind too tightly.
func (r *reader) declarationColon() (colon int) {
	if r.isQuery {
		return 0
	}
	depth := 0
	for i := r.first; i < r.end; i++ {
		switch t := r.clause.Token(i); {
		case opens(t.Type):
			depth++
		case closes(t.Type):
			depth--
		case depth > 0:
		case t.Text == ":-" || t.Text == "?-" || t.Text == "-->":
			return 0
		case t.Text == ":" && colon == 0 && i > r.first:
			colon = i
		}
	}
	if colon == 0 || r.typed {
		return colon
	}
	last, arrow := r.clause.Token(r.end-1).Text, false
	for i := colon; i < r.end; i++ {
		arrow = arrow || r.clause.Token(i).Text == "->" || r.clause.Token(i).Text == "→"
	}
	if !r.operators.changed[":"] && (last == "type" || last == "prop" || arrow) {
		r.refuse(r.clause.Token(colon).Pos, "a Prolog file has no declarations; the name of a T-Prolog file ends in .tpl")
	}
	return 0
}

// between reads one term from all these tokens.
func (r *reader) between(from, to int) *term {
	r.index, r.end = from, to
	t := r.term(false)
	if r.index < r.end {
		r.expectedOperator("an operator or a full stop")
	}
	return t
}

// add keeps a sentence. If it declares operators or loads files, that is done at once, and the rest of it is kept.
func (r *reader) add(s *sentence) {
	r.file.sentences = append(r.file.sentences, s)
	if s.kind != directiveSentence && (s.kind != querySentence || r.isQuery) {
		return
	}
	goals, last := s.body.chain(",")
	rest := slices.DeleteFunc(append(goals, last), func(g *term) bool {
		// An op/3 among other goals may get its arguments from them.
		return (!g.is("op", 3) || goals == nil || isGround(g)) && r.load(g)
	})
	if len(rest) == 0 {
		s.kind = loadingSentence
	} else if len(rest) <= len(goals) {
		s.body = all(rest...)
	}
}

func isGround(t *term) (ground bool) {
	ground = true
	eachVariable(t.args, func(*variable) { ground = false })
	return ground
}

// refuse gives up the sentence.
func (r *reader) refuse(pos diag.Pos, format string, args ...any) {
	panic(diag.Reject(r.Source.Errorf(pos, format, args...)))
}
