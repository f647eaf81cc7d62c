package safe

import (
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

var (
	atomStart       = []int{tokenName, tokenConstructor, tokenDigits, tokenCharacter, tokenString, tokenHole, tokenUnderscore, tokenOpen, tokenOpenBracket}
	expressionStart = append([]int{tokenIf, tokenLet, tokenCase, tokenDo, tokenBackslash}, atomStart...)
)

var phrases = []parsing.Phrase{
	{Text: "a definition", Tokens: append([]int{tokenData, tokenType, tokenInfix, tokenMinus, tokenNext, parsing.End}, atomStart...)},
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
	noClasses         = "Safe has no classes of a program's own; every datatype has Eq, Ord and Show as derived"
	noFloats          = "Safe has no floating-point numbers; use Int"
	noStoredFunctions = "Safe cannot store a function in data; pass it as an argument"
	noChosenFunctions = "Safe cannot choose a function at run time; apply each function in its own branch"
)

// foreignTokens has the message for each word and symbol of Haskell that is out of place.
var foreignTokens = map[string]string{
	"class": noClasses, "instance": noClasses,
	"import": "imports come before all definitions", "module": "a program is one module, whose header comes first",
	"<-": "Safe has no pattern guards; use `case`", "~": "Safe has no lazy patterns; it is strict",
	`"`: "this string is not closed on its line",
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
		return t == tokenBang || t == tokenHasType && f.Inside(ruleExpr) || t == tokenAt || t == tokenSemicolon || t == tokenCloseBrace && !isLayout(found) ||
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
	switch {
	case isLayout(found):
		return ""
	case foreignTokens[found.Text] != "":
		return foreignTokens[found.Text]
	case found.Type == tokenFloat:
		return noFloats
	case found.Type == tokenOpenBrace && (f.Inside(ruleConstructor) || f.Inside(ruleApplication)):
		return "Safe has no records; give a constructor its fields in order"
	case found.Type == tokenBang && f.Inside(ruleDatatype):
		return "Safe has no strictness marks; every field is strict"
	case (found.Type == tokenAt || found.Type == tokenCopy) && inType:
		return "regions are not written in types; they are inferred"
	case found.Type == tokenOperator && found.Text[0] == ':' && f.Inside(ruleDatatype):
		return "Safe has no infix constructors but `:`; give this one a name"
	case inType:
		return ""
	case found.Type == tokenCase && previous.Type == tokenBackslash:
		return "Safe has no `\\case`; write `\\x -> case x of`"
	case previous.Type == tokenComma && (found.Type == tokenClose || f.Before(2).Type == tokenOpen):
		return "Safe has no tuple sections; write a lambda"
	case found.Text == "(" && previous.Type == tokenAt:
		return badAsPattern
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
	case afterOperand && (found.Type == tokenIf || found.Type == tokenLet || found.Type == tokenCase || found.Type == tokenBackslash || found.Type == tokenDo):
		return "as an argument it needs parentheses"
	}
	return ""
}
