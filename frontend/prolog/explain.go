package prolog

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

const (
	commentForms = "a comment starts with `%`, or stands between `/*` and `*/`"
	plainQuotes  = "quotes are the plain ' and \""
	notEqual     = "\"not equal\" is written `\\=` for terms and `=\\=` for numbers"
	lessOrEqual  = "\"at most\" is written `=<`"
	plainDigits  = "a number is written in plain decimal digits, or as in 1.5e3, 1_000, 0xFF, 0o77, 0b11, 16'ff and 0'a"
	noConstraint = "constraints are not supported; use `is` and the comparisons"
)

// refusedTokens has the whole message for each token that the grammar takes nowhere.
var refusedTokens = map[int32]string{
	tokenOpenComment: "this comment is never closed; end it with `*/`",
	tokenOpenQuote:   "this quote is not closed on its line; a quote inside quotes is written twice",
}

// foreignSymbols has advice for what other languages, other Prologs and word processors write.
var foreignSymbols = map[string]string{
	"‘": plainQuotes, "’": plainQuotes, "“": plainQuotes, "”": plainQuotes,
	"<=": lessOrEqual, "≤": lessOrEqual,
	"≥": "\"at least\" is written `>=`", "=>": "\"at least\" is written `>=`, and a rule `head :- body`",
	"≠": notEqual, "/=": notEqual, "<>": notEqual, "=/=": notEqual,
	"←": "a rule is written `head :- body`", "<-": "a rule is written `head :- body`",
	"−": "the minus sign is `-`", "×": "multiplication is written `*`", "¬": "negation is written `\\+`",
	"&": "\"and\" is written `,`", "&&": "\"and\" is written `,`", "∧": "\"and\" is written `,`", "∨": "\"or\" is written `;`",
	"#=": noConstraint, `#\=`: noConstraint, "#<": noConstraint, "#>": noConstraint, "#=<": noConstraint, "#>=": noConstraint,
	".": "a full stop must be followed by a blank or the end of the line",
}

var closers = map[int32]string{tokenOpen: "`)`", tokenOpenBracket: "`]`", tokenOpenBrace: "`}`"}

// explain words an error of the grammar: a token that is left out, or brackets that do not match.
func explain(f *parsing.Failure) diag.Diagnostic {
	found := f.Found
	if message := refusedTokens[found.Type]; message != "" {
		return f.Source.Errorf(found.Pos, "%s", message)
	}
	if found.Type == tokenForeign {
		advice := cmp.Or(foreignSymbols[found.Text], "in an atom it needs single quotes")
		return f.Source.Errorf(found.Pos, "%s cannot stand here; %s", parsing.Quote(found.Text), advice)
	}
	pos, what := found.Pos, "found "+describeToken(found)
	if found.Type == parsing.End {
		pos, what = after(f.Before(1)), "but the file ends here"
	}
	open, isOpen := unclosed(f)
	switch {
	case isOpen:
		return f.Source.Errorf(pos, "expected %s, %s", closers[open.Type], what).
			With(f.Source.Notef(open.Pos, "this `%s` is still open", open.Text))
	case closes(found.Type):
		return f.Source.Errorf(pos, "this `%s` closes nothing", found.Text)
	case found.Type == tokenStop:
		return f.Source.Errorf(pos, "expected a clause, %s", what)
	}
	return f.Source.Errorf(pos, "expected a full stop, %s", what)
}

// unclosed returns the innermost bracket that is open at the failure.
func unclosed(f *parsing.Failure) (parsing.Token, bool) {
	for back, depth := 1, 0; ; back++ {
		switch t := f.Before(back); {
		case t.Type == tokenStop || t == parsing.Token{}:
			return t, false
		case opens(t.Type) && depth == 0:
			return t, true
		case opens(t.Type):
			depth--
		case closes(t.Type):
			depth++
		}
	}
}

func describeToken(t parsing.Token) string {
	switch {
	case t.Type == tokenStop && t.Text == "":
		return "the end of the query"
	case t.Type == tokenStop && t.Text == ".":
		return "the full stop"
	}
	return parsing.Quote(strings.ReplaceAll(t.Text, "\n", ""))
}

func (r *reader) previous() parsing.Token {
	if r.index == r.first {
		return parsing.Token{}
	}
	return r.clause.Token(r.index - 1)
}

func (r *reader) expectedTerm() {
	found, previous, advice := r.peek(0), r.previous(), ""
	switch {
	case found.Type == tokenClose && previous.Type == tokenOpen:
		advice = "; a name without arguments takes no parentheses"
	case found.Type == tokenBar && previous.Type == tokenBar:
		advice = "; \"or\" is written `;`"
	}
	r.refuse(found.Pos, "expected a term, found %s%s", describeToken(found), advice)
}

// expectedOperator gives up where a term is complete, and what follows cannot go on with it.
func (r *reader) expectedOperator(expected string) {
	found, previous := r.peek(0), r.previous()
	pos, advice := found.Pos, cmp.Or(foreignSymbols[found.Text], r.operatorAdvice(previous, found))
	if end := after(previous); advice == "" && found.Pos.Line > end.Line && startsTerm(found.Type) {
		pos, advice = end, "is a comma missing here?"
		if found.Pos.Col <= r.sentence.pos.Col {
			advice = "is a full stop missing here?"
		}
	}
	if advice == "" && found.Type == tokenName && isSymbolic(found.Text) {
		advice = "it is no infix operator here; op/3 declares one, and two operators need a blank between them"
	}
	if advice != "" {
		advice = "; " + advice
	}
	r.refuse(pos, "expected %s, found %s%s", expected, describeToken(found), advice)
}

func (r *reader) operatorAdvice(previous, found parsing.Token) string {
	touches := after(previous) == found.Pos
	switch {
	case previous.Text == "//" || previous.Text == "#" || previous.Text == "--":
		return commentForms
	case found.Text == "!" && r.peek(1).Text == "=":
		return notEqual
	case previous.Type == tokenName && previous.Text == "not":
		return "`not` is no operator; write not(Goal) or \\+ Goal"
	case after(previous).Line != found.Pos.Line:
		return ""
	case found.Type == tokenOpen && isName(previous.Type):
		return "no blank may stand between a name and the `(` of its arguments"
	case found.Type == tokenOpen && previous.Type == tokenVariable && touches:
		return "a variable cannot take arguments; the name of a predicate or functor starts with a small letter"
	case previous.Type == tokenInteger && touches && !opens(found.Type) && !isSymbolic(found.Text) && startsTerm(found.Type):
		return plainDigits
	}
	return ""
}

// clash gives up at the second of two operators, neither of which can be an operand of the other.
func (r *reader) clash(first, second pending) {
	advice := "add parentheses"
	if second.name == ":-" && first.name == ":-" {
		advice = "is the full stop of the clause before missing?"
	}
	if first.name == "=>" || second.name == "=>" {
		advice = foreignSymbols["=>"]
	}
	show := func(op pending) string { return fmt.Sprintf("%s (priority %d)", parsing.Quote(op.name), op.priority) }
	r.refuse(second.pos, "the operators %s and %s clash; %s", show(first), show(second), advice)
}
