package prolog

import "github.com/certc/certc/frontend/internal/prologparser"

// Short names for the rules and tokens of grammar/Prolog.g4.
const (
	ruleClause = prologparser.PrologParserRULE_clause
	ruleGroup  = prologparser.PrologParserRULE_group

	tokenOpen         = prologparser.PrologParserLPAREN
	tokenClose        = prologparser.PrologParserRPAREN
	tokenOpenBracket  = prologparser.PrologParserLBRACKET
	tokenCloseBracket = prologparser.PrologParserRBRACKET
	tokenOpenBrace    = prologparser.PrologParserLBRACE
	tokenCloseBrace   = prologparser.PrologParserRBRACE
	tokenComma        = prologparser.PrologParserCOMMA
	tokenBar          = prologparser.PrologParserBAR
	tokenStop         = prologparser.PrologParserSTOP
	tokenName         = prologparser.PrologParserNAME
	tokenVariable     = prologparser.PrologParserVARIABLE
	tokenInteger      = prologparser.PrologParserINTEGER
	tokenCharacter    = prologparser.PrologParserCHARACTER
	tokenQuoted       = prologparser.PrologParserQUOTED
	tokenString       = prologparser.PrologParserSTRING
	tokenOpenComment  = prologparser.PrologParserOPEN_COMMENT
	tokenOpenQuote    = prologparser.PrologParserOPEN_QUOTE
	tokenBackQuoted   = prologparser.PrologParserBACK_QUOTED
	tokenFloat        = prologparser.PrologParserFLOAT
	tokenForeign      = prologparser.PrologParserFOREIGN
)

func opens(t int32) bool { return t == tokenOpen || t == tokenOpenBracket || t == tokenOpenBrace }

func closes(t int32) bool { return t == tokenClose || t == tokenCloseBracket || t == tokenCloseBrace }

func isName(t int32) bool { return t == tokenName || t == tokenQuoted }

func isNumber(t int32) bool { return t == tokenInteger || t == tokenCharacter || t == tokenFloat }

func startsTerm(t int32) bool {
	return !closes(t) && t != tokenComma && t != tokenBar && t != tokenStop
}
