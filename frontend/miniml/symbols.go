package miniml

import "github.com/certc/certc/frontend/internal/minimlparser"

// Short names for the rules and tokens of grammar/MiniML.g4.
const (
	ruleTopExpr       = minimlparser.MiniMLParserRULE_topExpr
	ruleLetItem       = minimlparser.MiniMLParserRULE_letItem
	ruleBinding       = minimlparser.MiniMLParserRULE_binding
	ruleTypeItem      = minimlparser.MiniMLParserRULE_typeItem
	ruleTypeDef       = minimlparser.MiniMLParserRULE_typeDef
	ruleTypeParam     = minimlparser.MiniMLParserRULE_typeParam
	ruleVariant       = minimlparser.MiniMLParserRULE_variant
	ruleExceptionItem = minimlparser.MiniMLParserRULE_exceptionItem
	ruleTypeExpr      = minimlparser.MiniMLParserRULE_typeExpr
	ruleProductType   = minimlparser.MiniMLParserRULE_productType
	ruleAppliedType   = minimlparser.MiniMLParserRULE_appliedType
	ruleName          = minimlparser.MiniMLParserRULE_name
	ruleExpr          = minimlparser.MiniMLParserRULE_expr
	ruleLetIn         = minimlparser.MiniMLParserRULE_letIn
	ruleOpener        = minimlparser.MiniMLParserRULE_opener
	ruleInfix         = minimlparser.MiniMLParserRULE_infix
	ruleOperator      = minimlparser.MiniMLParserRULE_operator
	ruleApplication   = minimlparser.MiniMLParserRULE_application
	ruleLoop          = minimlparser.MiniMLParserRULE_loop
	ruleAtom          = minimlparser.MiniMLParserRULE_atom
	rulePattern       = minimlparser.MiniMLParserRULE_pattern
	rulePatternAtom   = minimlparser.MiniMLParserRULE_patternAtom
	ruleAlias         = minimlparser.MiniMLParserRULE_alias

	tokenAnd          = minimlparser.MiniMLParserAND
	tokenBegin        = minimlparser.MiniMLParserBEGIN
	tokenDo           = minimlparser.MiniMLParserDO
	tokenDone         = minimlparser.MiniMLParserDONE
	tokenDownto       = minimlparser.MiniMLParserDOWNTO
	tokenElse         = minimlparser.MiniMLParserELSE
	tokenEnd          = minimlparser.MiniMLParserEND
	tokenException    = minimlparser.MiniMLParserEXCEPTION
	tokenFalse        = minimlparser.MiniMLParserFALSE
	tokenFor          = minimlparser.MiniMLParserFOR
	tokenFun          = minimlparser.MiniMLParserFUN
	tokenFunction     = minimlparser.MiniMLParserFUNCTION
	tokenIf           = minimlparser.MiniMLParserIF
	tokenIn           = minimlparser.MiniMLParserIN
	tokenLet          = minimlparser.MiniMLParserLET
	tokenMatch        = minimlparser.MiniMLParserMATCH
	tokenRec          = minimlparser.MiniMLParserREC
	tokenThen         = minimlparser.MiniMLParserTHEN
	tokenTrue         = minimlparser.MiniMLParserTRUE
	tokenTry          = minimlparser.MiniMLParserTRY
	tokenType         = minimlparser.MiniMLParserTYPE
	tokenWhile        = minimlparser.MiniMLParserWHILE
	tokenWith         = minimlparser.MiniMLParserWITH
	tokenUnderscore   = minimlparser.MiniMLParserUNDERSCORE
	tokenOpen         = minimlparser.MiniMLParserLPAREN
	tokenClose        = minimlparser.MiniMLParserRPAREN
	tokenOpenBracket  = minimlparser.MiniMLParserLBRACKET
	tokenCloseBracket = minimlparser.MiniMLParserRBRACKET
	tokenComma        = minimlparser.MiniMLParserCOMMA
	tokenSemicolon    = minimlparser.MiniMLParserSEMICOLON
	tokenTerminator   = minimlparser.MiniMLParserTERMINATOR
	tokenCons         = minimlparser.MiniMLParserCONS
	tokenBar          = minimlparser.MiniMLParserBAR
	tokenBang         = minimlparser.MiniMLParserBANG
	tokenEquals       = minimlparser.MiniMLParserEQUALS
	tokenMinus        = minimlparser.MiniMLParserMINUS
	tokenStar         = minimlparser.MiniMLParserSTAR
	tokenArrow        = minimlparser.MiniMLParserARROW
	tokenOperator     = minimlparser.MiniMLParserOPERATOR
	tokenInteger      = minimlparser.MiniMLParserINTEGER
	tokenName         = minimlparser.MiniMLParserNAME
	tokenConstructor  = minimlparser.MiniMLParserCONSTRUCTOR
	tokenString       = minimlparser.MiniMLParserSTRING
	tokenCharacter    = minimlparser.MiniMLParserCHARACTER
	tokenTypeVariable = minimlparser.MiniMLParserTYPE_VARIABLE
	tokenQualified    = minimlparser.MiniMLParserQUALIFIED
	tokenFloat        = minimlparser.MiniMLParserFLOAT
	tokenOddNumber    = minimlparser.MiniMLParserODD_NUMBER
)
