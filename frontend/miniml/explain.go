package miniml

import (
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

var (
	constants = []int{tokenName, tokenConstructor, tokenInteger, tokenString, tokenTrue, tokenFalse, tokenOpen, tokenOpenBracket}
	atoms     = append([]int{tokenBang, tokenBegin}, constants...)
	operands  = append([]int{tokenMinus, tokenIf, tokenFun, tokenFunction, tokenMatch, tokenTry, tokenLet, tokenWhile, tokenFor}, atoms...)
	operators = []int{tokenOperator, tokenEquals, tokenMinus, tokenStar}
	infixes   = append([]int{tokenCons, tokenComma, tokenSemicolon, tokenElse, tokenBar}, operators...)
)

var phrases = []parsing.Phrase{
	{Text: "an expression", Tokens: operands},
	// After an expression, one more argument is not worth a mention.
	{Text: "an operator", Tokens: append(append([]int{}, atoms...), infixes...)},
	{Text: "an operator", Tokens: infixes},
	{Text: "an operator", Tokens: operators},
	{Text: "a pattern", Tokens: append([]int{tokenUnderscore, tokenMinus}, constants...)},
	{Text: "an expression", Tokens: atoms},
	{Text: "a type", Tokens: []int{tokenName, tokenTypeVariable, tokenUnderscore, tokenOpen}},
	{Text: "a new definition", Tokens: []int{tokenLet, tokenType, tokenException, tokenTerminator, parsing.End}},
	{Text: "a name", Tokens: []int{tokenName}},
	{Text: "a constructor", Tokens: []int{tokenConstructor}},
	{Text: "a type variable", Tokens: []int{tokenTypeVariable}},
	{Text: "an integer", Tokens: []int{tokenInteger}},
	{Text: "`->`", Tokens: []int{tokenArrow}},
	{Text: "`*`", Tokens: []int{tokenStar}},
}

// byWord turns lists of words into a table from each word.
func byWord(lists map[string]string) map[string]string {
	table := map[string]string{}
	for words, text := range lists {
		for word := range strings.FieldsSeq(words) {
			table[word] = text
		}
	}
	return table
}

// What OCaml has and mini-ML leaves out, by the token, value or type that gives it away.
var (
	omittedTokens = byWord(map[string]string{
		"{ } mutable": "records; use a tuple or a variant",
		".":           "record fields, array indexing or qualified names",
		"[| |]":       "arrays; use a list",
		"<-":          "`<-`, which assigns to records and arrays; assign to a reference with `:=`",
		"~ ?":         "labelled or optional arguments",
		"`":           "polymorphic variants; declare a type",
		"#":           "objects or toplevel directives",
		"[@":          "attributes",
		":>":          "coercions",
		"assert":      "`assert`; use `if` and `failwith`",
		"lazy":        "lazy values; use a function of `()`",
		"external":    "external functions",
		"nonrec":      "`nonrec` types",
		"constraint":  "type constraints",
		"private":     "private types",

		"module open include struct sig functor val":          "modules",
		"class object method new inherit initializer virtual": "objects or classes",
	})
	omittedValues = byWord(map[string]string{
		"^":       "string concatenation; print the parts one after another",
		"@":       "list concatenation; define a function that appends lists",
		"|> @@":   "application operators; apply the function directly",
		"& or":    "old spellings of `&&` and `||`",
		"compare": "polymorphic comparison; compare integers with `<` and `=`",

		"land lor lxor lnot lsl lsr asr":                             "bitwise operators",
		"+. -. *. /. ** float float_of_int int_of_float print_float": "floats",
		"print_char int_of_char char_of_int":                         "characters",
		"string_of_int string_of_bool int_of_string":                 "strings other than constants; print a number with print_int",
		"read_int read_line":                                         "input",
	})
	omittedTypes = map[string]string{"float": "floats", "char": "characters", "array": "arrays", "bytes": "byte sequences"}
)

func explain(f *parsing.Failure) diag.Diagnostic {
	found := f.Found
	omitted := func(what string) diag.Diagnostic { return f.Source.Errorf(found.Pos, "mini-ML has no %s", what) }
	switch {
	case omittedTokens[found.Text] != "":
		return omitted(omittedTokens[found.Text])
	case found.Type == tokenQualified:
		return omitted("modules or qualified names such as " + parsing.Quote(found.Text) + "; define what you need in this file")
	case found.Type == tokenFloat:
		return omitted("floats; its only numbers are integers")
	case found.Type == tokenCharacter:
		return omitted("characters; print a string, in double quotes")
	case found.Type == tokenOddNumber:
		return f.Source.Errorf(found.Pos, "%s is not a number of type int", parsing.Quote(found.Text))
	case found.Type == tokenException && f.Before(1).Type == tokenLet:
		return omitted("local exceptions; declare it at the top level")
	case found.Type == tokenException && (f.Before(1).Type == tokenBar || f.Before(1).Type == tokenWith):
		return omitted("exception patterns; use `try`")
	case found.Type == tokenType && f.Before(1).Type == tokenOpen:
		return omitted("locally abstract types")
	case found.Text == ":" && f.Before(1).Type == tokenConstructor && f.Inside(ruleTypeDef):
		return omitted("GADTs; declare a constructor's fields with `of`")
	case found.Type == tokenElse && f.Before(1).Type == tokenSemicolon:
		return f.Plain("remove the `;` before it")
	case f.Expected == nil:
		return f.Source.Errorf(found.Pos, "the parenthesis before this needs an expression, a pattern or an operator, and then `)`")
	case f.Expects(tokenIn) && f.Inside(ruleLetIn) && (found.Type == parsing.End || found.Type == tokenLet):
		return f.Plain("a `let` inside an expression, or after `;`, needs its `in`")
	}
	return f.Plain("")
}
