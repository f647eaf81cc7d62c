package lfpl

import (
	"cmp"
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

var expressionStart = []int{tokenName, tokenType, tokenMain, tokenDigits, tokenMinus, tokenOpen, tokenIf, tokenLet, tokenMatch}

var phrases = []parsing.Phrase{
	{Text: "an expression", Tokens: expressionStart},
	{Text: "a value", Tokens: []int{tokenName, tokenType, tokenMain, tokenDigits, tokenMinus, tokenOpen, tokenOpenBracket, tokenDiamond}},
	{Text: "a type", Tokens: []int{tokenName, tokenType, tokenMain, tokenOpen, tokenDiamond, tokenVariable, tokenAmpersand}},
	{Text: "a type", Tokens: []int{tokenName, tokenType, tokenMain, tokenOpen, tokenDiamond, tokenVariable}},
	{Text: "a pattern", Tokens: []int{tokenName, tokenType, tokenMain, tokenOpen, tokenUnderscore, tokenDigits, tokenMinus}},
	{Text: "a pattern", Tokens: []int{tokenName, tokenType, tokenMain, tokenOpen, tokenUnderscore}},
	{Text: "a type variable, such as 'a", Tokens: []int{tokenVariable}},
	{Text: "a name", Tokens: []int{tokenName, tokenType, tokenMain}},
	// After a name, the `(` of a call is not worth a mention.
	{Text: "an operator", Tokens: []int{tokenOperator, tokenEquals, tokenPlus, tokenMinus, tokenStar, tokenTensor, tokenOpen}},
	{Text: "an operator", Tokens: []int{tokenOperator, tokenEquals, tokenPlus, tokenMinus, tokenStar, tokenTensor}},
	{Text: "a new definition", Tokens: []int{tokenDef, tokenDatatype, tokenType, tokenMain, parsing.End}},
	{Text: "an integer", Tokens: []int{tokenDigits, tokenMinus}},
	{Text: "digits", Tokens: []int{tokenDigits}},
	{Text: "`->`", Tokens: []int{tokenArrow}},
	{Text: "`*`", Tokens: []int{tokenStar, tokenTensor}},
}

const (
	noAnonymousFunctions = "LFPL has no anonymous functions; define a function with `def` and call it by name"
	noLoops              = "LFPL has no loops; write a recursive function"
	noAssignment         = "LFPL has no assignment; name the new value with `let x = ... in`"
	noBlocks             = "LFPL has no blocks; group with parentheses"
	commentForms         = "a comment starts with `//`, or stands between `/*` and `*/`"
	notEqual             = "\"not equal\" is written `!=`"
	definitionForm       = "a function is defined as `def int f(int x, list l) = ...`, with each type before its name"
	definitionStarts     = "a definition starts with `def`, `type`, `datatype` or `main`"
	noNot                = "LFPL has no `not`; write `x = 0`"
	noSuchOperator       = "LFPL has no such operator; its arithmetic is `+ - * / %`"
)

// foreignSymbols has advice for the symbols of other languages, which LFPL takes nowhere.
var foreignSymbols = map[string]string{
	"::": "LFPL has no `::`; write cons(d, head, tail), where d is the diamond that holds the cell",
	"++": "LFPL has no `++`; write a function that appends lists",
	"@":  "LFPL has no `@`; write a function that appends lists",
	":=": noAssignment,
	"/=": notEqual,
	"**": noSuchOperator,
	"^":  noSuchOperator,
	"!":  noNot,
	"\\": noAnonymousFunctions,
	"{":  noBlocks,
	"}":  noBlocks,
	"#":  commentForms,
	"?":  "LFPL has no `?`; write `if c then a else b`",
	".":  "LFPL has no `.`; take a value apart with `match` or `let (a, b) = ...`, and write numbers whole",
}

// infixWords has advice for the words that other languages put after an expression.
var infixWords = map[string]string{
	"and":     "\"and\" is written `&&`; functions may call each other without it",
	"andalso": "\"and\" is written `&&`",
	"or":      "\"or\" is written `||`",
	"orelse":  "\"or\" is written `||`",
	"mod":     "the remainder is written `%`",
	"div":     "division is written `/`",
	"elif":    "write `else if`",
	"elsif":   "write `else if`",
	"end":     noBlocks,
	"where":   "LFPL has no `where`; use `let x = ... in` before the expression",
	"when":    "a guard is written with `if`, as in `| cons(d, x, rest) if x > 0 -> ...`",
	"as":      "LFPL has no `as` patterns; rebuild the value from its parts",
	"of":      "a match is written `match e with`, and a constructor with fields `Name(int, list)`",
}

// prefixWords has advice for the words that start an expression in other languages.
var prefixWords = map[string]string{
	"fun": noAnonymousFunctions, "fn": noAnonymousFunctions, "function": noAnonymousFunctions,
	"lambda": noAnonymousFunctions, "λ": noAnonymousFunctions,
	"while": noLoops, "for": noLoops,
	"case": "write `match e with` and then the arms", "switch": "write `match e with` and then the arms",
	"return": "LFPL has no `return`; the body of a function is its result",
	"not":    noNot,
	"begin":  noBlocks,
	"new":    "a program cannot allocate; reuse a diamond from a parameter or a matched cell",
}

// explain words a syntax error, naming the construct where it can tell what was meant.
func explain(f *parsing.Failure) diag.Diagnostic {
	if f.Expected == nil {
		// The grammar looks ahead only across an operator and minus signs.
		f.Expected = expressionStart
	}
	if message := refusal(f); message != "" {
		return f.Source.Errorf(f.Found.Pos, "%s", message)
	}
	if len(f.Expected) > 1 && !f.Expects(tokenStar) {
		f.Expected = slices.DeleteFunc(f.Expected, func(t int) bool { return t == tokenTensor }) // which few people write
	}
	if f.Inside(ruleParam) {
		// With `_` and the `(` of a type, a parameter's name would be called a pattern.
		f.Expected = slices.DeleteFunc(f.Expected, func(t int) bool { return t == tokenUnderscore })
	}
	d := f.Plain(cmp.Or(wordAdvice(f), definitionAdvice(f), expressionAdvice(f)))
	if open, ok := unclosed(f); ok && open.Pos.Line != d.Line {
		return d.With(f.Source.Notef(open.Pos, "this `(` is still open"))
	}
	return d
}

// refusal returns the whole message if the token found is itself a construct that is left out.
func refusal(f *parsing.Failure) string {
	found := f.Found.Type
	inPattern := f.Inside(rulePattern) || f.Inside(ruleBinders) || f.Inside(ruleMatchExpr) && f.Expects(tokenUnderscore)
	wantsExpression := f.Expects(tokenLet)
	switch {
	case found == tokenOpenComment:
		return "this comment is never closed; end it with `*/`"
	case found == tokenFloat:
		return "LFPL has no floating-point numbers; use integers"
	case found == tokenOddNumber:
		return "a number is written in decimal digits alone, and a name cannot start with a digit"
	case found == tokenQuoted:
		return "LFPL has no strings or characters; use integers, or a list of them"
	case foreignSymbols[f.Found.Text] != "":
		return foreignSymbols[f.Found.Text]
	case inPattern && found == tokenOpenBracket:
		return "a list in brackets is not a pattern; write `nil` or `cons(d, head, tail)`"
	case found == tokenAmpersand && wantsExpression && !f.Expects(tokenOperator):
		return "a value is lent by passing it to a parameter that has `&`; the call says nothing special"
	case found == tokenAmpersand && f.Inside(ruleExpr):
		return "\"and\" is written `&&`"
	case found == tokenAmpersand:
		return "only a whole parameter can be borrowed, so `&` comes first, as in `&list l`; a result or a field owns its cells"
	case inPattern && found == tokenDiamond:
		return "`<>` is not a pattern; give the diamond a name, or write `_`"
	case f.Inside(ruleBinders) && (found == tokenOpen || found == tokenDigits):
		return "`let` binds a name or a tuple of names; use `match` for any other pattern"
	case wantsExpression && found == tokenOpenBracket:
		return "a list in brackets may stand only on the main line, since a program cannot allocate; " +
			"write `nil`, or `cons(d, head, tail)` with a diamond d"
	case wantsExpression && found == tokenDiamond:
		return "a program cannot make a diamond; take one as a parameter, `<> d`, or from a matched cell"
	case wantsExpression && found == tokenUnderscore:
		return "`_` binds nothing, so it is not an expression; give the value a name"
	case f.Expects(tokenOperator) && found == tokenDiamond:
		return "`<>` is the type of diamonds; " + notEqual
	}
	return ""
}

// wordAdvice recognises the keywords of other languages, which are plain names in LFPL.
func wordAdvice(f *parsing.Failure) string {
	if advice := infixWords[f.Found.Text]; advice != "" {
		return advice
	}
	if !f.Inside(ruleExpr) {
		return ""
	}
	if f.Before(1).Text == "rec" && f.Before(2).Type == tokenLet {
		return "LFPL has no `let rec`; define the function with `def`, outside any other"
	}
	// Such a word reads as a variable, or as a call if parentheses follow it.
	back := 1
	if open, ok := openedAt(f, 1); ok && f.Before(1).Type == tokenClose {
		back = open + 1
	}
	return prefixWords[f.Before(back).Text]
}

func definitionAdvice(f *parsing.Failure) string {
	found, previous := f.Found, f.Before(1)
	touches := previous.After() == found.Pos
	switch {
	case found.Type == tokenStar && previous.Type == tokenOpen && touches:
		return commentForms
	case found.Type == tokenOpen && f.After().Type == tokenStar:
		return commentForms
	case previous.Pos.Col == 1 && (previous.Type == tokenType && found.Type == tokenName || previous.Type == tokenMain && found.Type == tokenEquals):
		return "the definition before this `" + previous.Text + "` is not finished"
	case f.Expects(tokenName) && !f.Expects(tokenIf) && isReserved(found.Type) && previous.Pos.Line == found.Pos.Line:
		return "`" + found.Text + "` is a keyword and cannot be a name"
	case f.Inside(ruleExpr):
		return ""
	case f.Inside(ruleFunction) && found.Type == tokenArrow && f.Inside(ruleParam):
		return "a function type stands in parentheses, as in `(int -> int) f`"
	case previous.Type == tokenVariable && found.Type == tokenName && !f.Inside(ruleFunction), found.Type == tokenVariable && f.Inside(ruleDatatype):
		return "a type's arguments go in parentheses after its name, as in option('a)"
	case (previous.Text == "list" || previous.Text == "tree") && f.Before(2).Type == tokenName && !f.Inside(ruleMainLine):
		return "the type of the elements goes in parentheses, as in " + previous.Text + "(" + f.Before(2).Text + ")"
	case (found.Text == "list" || found.Text == "tree") && previous.Type == tokenName && !f.Inside(ruleMainLine):
		return "the type of the elements goes in parentheses, as in " + found.Text + "(" + previous.Text + ")"
	case f.Inside(ruleFunction):
		return definitionForm
	case f.Inside(ruleMainLine) && found.Type != parsing.End:
		return "the main line calls one function on constant data, as in `main = sort([3, 1, 2])`"
	case f.Inside(ruleAlias) && found.Type == tokenBar:
		return "a type with constructors is defined with `datatype`"
	case found.Type == tokenMinus || found.Text == "%":
		return commentForms
	case f.Expects(tokenDef) && found.Pos.Line != previous.Pos.Line:
		return definitionStarts
	}
	return ""
}

func isReserved(t int32) bool {
	switch t {
	case tokenDef, tokenDatatype, tokenIf, tokenThen, tokenElse, tokenLet, tokenIn, tokenMatch, tokenWith:
		return true
	}
	return false
}

func expressionAdvice(f *parsing.Failure) string {
	if !f.Inside(ruleExpr) {
		return ""
	}
	found, previous := f.Found, f.Before(1)
	sameLine := found.Pos.Line == previous.Pos.Line
	afterOperand := f.Expects(tokenOperator)
	switch {
	case found.Text == ":":
		return "the types of variables are inferred, and a list is built with cons(d, head, tail)"
	case found.Text == ";":
		return "LFPL has no statements; put steps in order with `let x = ... in`"
	case found.Type == tokenClose && previous.Type == tokenOpen && !f.Inside(rulePattern):
		return "LFPL has no unit value; use 0"
	case found.Type == tokenClose && previous.Type == tokenOpen:
		return "a constructor without fields takes no parentheses"
	case f.Expects(tokenArrow) && found.Type == tokenBar:
		return "an arm has one pattern; repeat the arm, or end the match with `_`"
	case f.Expects(tokenArrow) && found.Type == tokenName:
		return "the names in a pattern go in parentheses, as in cons(d, head, tail)"
	case found.Type == tokenComma && (f.Expects(tokenArrow) || !afterOperand && f.Expects(tokenEquals) || f.Expects(tokenWith)):
		return "a tuple needs its parentheses"
	case !afterOperand && f.Expects(tokenEquals) && (found.Type == tokenOpen || found.Type == tokenName):
		return "`let` binds a name or a tuple of names; take other values apart with `match`, and define functions with `def`"
	case afterOperand && found.Type == tokenName && !sameLine && f.Expects(tokenBar):
		return "each arm after the first starts with `|`"
	case afterOperand && (found.Type == tokenName || found.Type == tokenDigits) && sameLine && previous.Type == tokenName:
		return "arguments go in parentheses, as in " + previous.Text + "(" + found.Text + ")"
	case afterOperand && f.Expects(tokenElse):
		return "every `if` has an `else`"
	case afterOperand && f.Expects(tokenIn):
		return "every `let` has an `in`"
	case afterOperand && found.Type == tokenBar && sameLine:
		return infixWords["or"]
	case afterOperand && !sameLine && found.Pos.Col == 1 && f.Expects(tokenDef):
		return definitionStarts
	}
	return ""
}

// unclosed returns the `(` that the failure could have closed.
func unclosed(f *parsing.Failure) (parsing.Token, bool) {
	if !f.Expects(tokenClose) {
		return parsing.Token{}, false
	}
	back, ok := openedAt(f, 0)
	return f.Before(back), ok
}

// openedAt finds the `(` that a `)` would close if it stood this many tokens before the failure.
func openedAt(f *parsing.Failure, back int) (int, bool) {
	for depth := 1; depth > 0; {
		back++
		switch f.Before(back).Type {
		case tokenClose:
			depth++
		case tokenOpen:
			depth--
		case 0, tokenDef:
			return 0, false
		}
	}
	return back, true
}
