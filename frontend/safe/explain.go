package safe

import (
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

var (
	atomStart       = []int{tokenName, tokenConstructor, tokenDigits, tokenUnderscore, tokenOpen, tokenOpenBracket}
	expressionStart = append([]int{tokenIf, tokenLet, tokenCase}, atomStart...)
)

var phrases = []parsing.Phrase{
	{Text: "a definition", Tokens: append([]int{tokenData, tokenMinus, tokenNext, parsing.End}, atomStart...)},
	{Text: "an expression", Tokens: append([]int{tokenMinus}, expressionStart...)},
	{Text: "an expression", Tokens: expressionStart},
	{Text: "an operator", Tokens: append([]int{tokenOperator, tokenMinus, tokenBackquote}, atomStart...)},
	{Text: "an operator", Tokens: []int{tokenOperator, tokenMinus, tokenBackquote}},
	{Text: "a pattern", Tokens: append([]int{tokenMinus}, atomStart...)},
	{Text: "a type", Tokens: []int{tokenName, tokenConstructor, tokenOpen, tokenOpenBracket}},
	{Text: "a name", Tokens: []int{tokenName}},
	{Text: "a name with a capital", Tokens: []int{tokenConstructor}},
	{Text: "`->`", Tokens: []int{tokenArrow}},
	{Text: "a new line", Tokens: []int{tokenNext}},
}

const (
	noLambdas        = "Safe has no lambdas; define a function at the top level and call it by name"
	noClasses        = "Safe has no type classes; comparisons work on Int and Bool"
	noModules        = "Safe has no modules or imports; a program is one file"
	noFixity         = "Safe has no fixity declarations; a new operator groups to the left and binds tightest"
	noSections       = "Safe has no operator sections; give the operator both operands"
	noComprehensions = "Safe has no list comprehensions; write a recursive function"
	noGenerators     = "Safe has no `<-`, and so no pattern guards; use `case`"
	noFunctionTypes  = "Safe has no higher-order functions; a parameter, field or result is always data"
	noStrings        = "Safe has no strings or characters; use integers, or a list of them"
	noFloats         = "Safe has no floating-point numbers; use Int"
)

// foreignTokens has the message for each word and symbol of Haskell that Safe takes nowhere.
var foreignTokens = map[string]string{
	"\\": noLambdas, "class": noClasses, "instance": noClasses, "=>": noClasses, "⇒": noClasses,
	"import": noModules, "module": noModules, "infix": noFixity, "infixl": noFixity, "infixr": noFixity,
	"<-": noGenerators, "←": noGenerators,
	"type":    "Safe has no type synonyms; write the type out, or declare it with `data`",
	"newtype": "Safe has no `newtype`; use `data`",
	"do":      "Safe has no `do` notation or I/O; the value of main is printed",
	"..":      "Safe has no ranges; write a recursive function that builds the list",
	"~":       "Safe has no lazy patterns; it is strict",
}

// explain words a syntax error, naming the construct where it can tell what was meant.
func explain(f *parsing.Failure) diag.Diagnostic {
	found := f.Found
	if f.Expected == nil {
		// The grammar looks ahead only across an operator and a minus sign.
		f.Expected = expressionStart
	}
	if message := refusal(f); message != "" {
		return f.Source.Errorf(found.Pos, "%s", message)
	}
	// What could only prolong the last word or block is not worth a mention.
	f.Expected = slices.DeleteFunc(slices.Clone(f.Expected), func(t int) bool {
		return t == tokenBang || t == tokenAt || t == tokenSemicolon || t == tokenCloseBrace && !isLayout(found) ||
			t == tokenNext && found.Type == tokenEnd
	})
	switch {
	case isLayout(found) && found.Text == "":
		f.Found.Type = parsing.End
	case found.Type == tokenEnd && f.After().Type != tokenClose && f.After().Type != tokenCloseBracket:
		return f.Source.Errorf(found.Pos, "expected %s, but the block ends here, before %s", f.Wanted(), parsing.Quote(found.Text))
	case found.Type == tokenNext && found.Pos.Col > 1:
		return f.Plain("by its indentation, that does not continue the line before")
	}
	return f.Plain(advice(f))
}

func isLayout(t parsing.Token) bool { return t.Type == tokenNext || t.Type == tokenEnd }

// refusal returns the whole message if the token found is part of a construct that is left out.
func refusal(f *parsing.Failure) string {
	found, previous := f.Found, f.Before(1)
	inType := f.Inside(ruleSignature) || f.Inside(ruleDatatype)
	afterOperator := previous.Type == tokenOperator || previous.Type == tokenMinus || previous.Type == tokenBackquote
	switch {
	case isLayout(found):
		return ""
	case foreignTokens[found.Text] != "":
		return foreignTokens[found.Text]
	case found.Type == tokenFloat:
		return noFloats
	case found.Type == tokenQuoted:
		return noStrings
	case found.Type == tokenOpenBrace && (f.Inside(ruleConstructor) || f.Inside(ruleApplication)):
		return "Safe has no records; give a constructor its fields in order"
	case found.Type == tokenArrow && f.Inside(ruleBracketType):
		return noFunctionTypes
	case found.Type == tokenBang && f.Inside(ruleDatatype):
		return "Safe has no strictness marks; every field is strict"
	case found.Type == tokenBang && f.Inside(ruleBracketType):
		return "in a signature, `!` follows the whole type of a parameter"
	case (found.Type == tokenAt || found.Type == tokenCopy) && inType:
		return "regions are not written in types; they are inferred"
	case found.Type == tokenOperator && found.Text[0] == ':' && f.Inside(ruleDatatype):
		return "Safe has no infix constructors but `:`; give this one a name"
	case inType:
		return ""
	case found.Type == tokenHasType && f.Inside(ruleExpr):
		return "Safe has no type annotations on expressions; give the function a signature"
	case found.Type == tokenBar && f.Expects(tokenCloseBracket):
		return noComprehensions
	case found.Type == tokenClose && afterOperator,
		previous.Type == tokenOperator && f.Before(2).Type == tokenOpen,
		found.Type == tokenBackquote && previous.Type == tokenOpen:
		return noSections
	case found.Text == "(" && previous.Type == tokenAt:
		return noAsPatterns
	}
	return ""
}

func advice(f *parsing.Failure) string {
	found := f.Found
	afterOperand := f.Expects(tokenBackquote)
	switch {
	case afterOperand && f.Expects(tokenElse):
		return "every `if` has an `else`"
	case f.Expects(tokenIn):
		return "every `let` has an `in`, and its bindings start in the same column"
	case found.Type == tokenEquals && f.Expects(tokenArrow) && f.Inside(ruleAlternative):
		return "an alternative is written `pattern -> expression`"
	case found.Type == tokenEquals && f.Inside(ruleExpr):
		return "equality is written `==`, and a new definition starts in the same column as the one before"
	case found.Type == tokenArrow && f.Inside(ruleExpr):
		return "the alternatives of a `case` start in the same column"
	case found.Type == tokenBang:
		return "`!` follows a pattern, as in `(x:xs)!`"
	case afterOperand && (found.Type == tokenIf || found.Type == tokenLet || found.Type == tokenCase):
		return "as an argument it needs parentheses"
	}
	return ""
}
