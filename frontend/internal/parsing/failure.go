package parsing

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/ir/diag"
)

// Phrase says in words that all these token types are expected.
type Phrase struct {
	Text   string
	Tokens []int
}

// Failure is a syntax error: the first token that no program could have at its place.
type Failure struct {
	Source *diag.Source
	Found  Token
	// Expected holds the token types that could have stood there. It is empty if the parser failed
	// while it looked ahead, and then Grammar.Explain must fill it before it calls Plain.
	Expected []int

	grammar   *Grammar
	in        *stream
	index     int
	context   antlr.ParserRuleContext
	spellings []string
}

// Expects reports whether a token of this type could have stood there.
func (f *Failure) Expects(tokenType int) bool { return slices.Contains(f.Expected, tokenType) }

// Before returns the token n places before the one found, or the zero Token if there is none.
func (f *Failure) Before(n int) Token {
	if n > f.index {
		return Token{}
	}
	return *f.in.at(f.index - n)
}

// After returns the token after the one found.
func (f *Failure) After() Token { return *f.in.at(f.index + 1) }

// Inside reports whether the parser was inside the rule.
func (f *Failure) Inside(rule int) bool {
	for ctx := f.context; ctx != nil; ctx, _ = ctx.GetParent().(antlr.ParserRuleContext) {
		if ctx.GetRuleIndex() == rule {
			return true
		}
	}
	return false
}

// Plain says what was expected and what was found, and then the advice if there is any.
func (f *Failure) Plain(advice string) diag.Diagnostic {
	if advice != "" {
		advice = "; " + advice
	}
	switch {
	case f.Found.Type == End && f.index > 0:
		return f.Source.Errorf(f.Before(1).After(), "expected %s, but the file ends here%s", f.Wanted(), advice)
	case f.index > 0 && f.grammar.resumes(f.in, f.index):
		return f.Source.Errorf(f.Before(1).After(), "expected %s before the next definition%s", f.Wanted(), advice)
	}
	return f.Source.Errorf(f.Found.Pos, "expected %s, found %s%s", f.Wanted(), Quote(f.Found.Text), advice)
}

// Wanted says in words what was expected.
func (f *Failure) Wanted() string {
	var phrases []string
	left := slices.Clone(f.Expected)
	for _, p := range f.grammar.Phrases {
		covers := func(t int) bool { return slices.Contains(p.Tokens, t) }
		applies := !slices.ContainsFunc(p.Tokens, func(t int) bool { return !f.Expects(t) })
		if applies && slices.ContainsFunc(left, covers) {
			phrases, left = append(phrases, p.Text), slices.DeleteFunc(left, covers)
		}
	}
	for _, t := range left {
		if 0 <= t && t < len(f.spellings) && f.spellings[t] != "" {
			spelling := f.spellings[t]
			phrases = append(phrases, "`"+spelling[1:len(spelling)-1]+"`")
		}
	}
	last := len(phrases) - 1
	if last < 1 {
		return strings.Join(phrases, "")
	}
	return strings.Join(phrases[:last], ", ") + " or " + phrases[last]
}

// Quote shows a token. A lone character beyond ASCII may look like another, or like nothing, so it
// comes with its number.
func Quote(text string) string {
	r, width := utf8.DecodeRuneInString(text)
	switch {
	case width == len(text) && (!unicode.IsGraphic(r) || unicode.IsMark(r)):
		return fmt.Sprintf("the character %U", r)
	case width == len(text) && width > 1 && !unicode.IsLetter(r):
		return fmt.Sprintf("`%s` (%U)", text, r)
	case utf8.RuneCountInString(text) > 40:
		return fmt.Sprintf("`%.40s...`", text)
	}
	return "`" + text + "`"
}

// stopper is the error strategy that raises a *Failure with panic at the first error.
//
// By the time the parser fails it may have left loops that the token could have continued. So
// stopper remembers the first decision made at each token, from where all choices are still open.
type stopper struct {
	*antlr.DefaultErrorStrategy
	grammar *Grammar
	src     *diag.Source
	in      *stream
	index   int
	state   int
	context antlr.ParserRuleContext
}

func (s *stopper) Sync(p antlr.Parser) {
	if s.index != s.in.index {
		s.index, s.state, s.context = s.in.index, p.GetState(), p.GetParserRuleContext()
	}
}

func (s *stopper) RecoverInline(p antlr.Parser) antlr.Token { panic(s.failure(p, s.in.index)) }

// ReportError takes the place from the stream, since the Go runtime's exception does not give it.
func (s *stopper) ReportError(p antlr.Parser, _ antlr.RecognitionException) {
	panic(s.failure(p, max(s.in.index, s.in.decisionEnd)))
}

func (s *stopper) failure(p antlr.Parser, index int) *Failure {
	s.Sync(p)
	f := &Failure{
		Source: s.src, Found: *s.in.at(index),
		grammar: s.grammar, in: s.in, index: index, context: s.context, spellings: p.GetLiteralNames(),
	}
	if index == s.index {
		p.SetState(s.state)
		p.SetParserRuleContext(s.context)
		for _, interval := range p.GetExpectedTokens().GetIntervals() {
			for t := interval.Start; t < interval.Stop; t++ {
				f.Expected = append(f.Expected, t)
			}
		}
	}
	return f
}
