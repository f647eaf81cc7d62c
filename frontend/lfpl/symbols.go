package lfpl

import "github.com/certc/certc/frontend/internal/lfplparser"

// Short names for the rules and tokens of grammar/LFPL.g4.
const (
	ruleAlias       = lfplparser.LFPLParserRULE_alias
	ruleDatatype    = lfplparser.LFPLParserRULE_datatype
	ruleVariant     = lfplparser.LFPLParserRULE_variant
	ruleFunction    = lfplparser.LFPLParserRULE_function
	ruleParam       = lfplparser.LFPLParserRULE_param
	ruleMainLine    = lfplparser.LFPLParserRULE_mainLine
	ruleBinder      = lfplparser.LFPLParserRULE_binder
	ruleBinders     = lfplparser.LFPLParserRULE_binders
	ruleSumType     = lfplparser.LFPLParserRULE_sumType
	ruleProductType = lfplparser.LFPLParserRULE_productType
	ruleSimpleType  = lfplparser.LFPLParserRULE_simpleType
	ruleExpr        = lfplparser.LFPLParserRULE_expr
	rulePlain       = lfplparser.LFPLParserRULE_plain
	ruleLastOperand = lfplparser.LFPLParserRULE_lastOperand
	ruleOperator    = lfplparser.LFPLParserRULE_operator
	ruleIfExpr      = lfplparser.LFPLParserRULE_ifExpr
	ruleLetExpr     = lfplparser.LFPLParserRULE_letExpr
	ruleBinding     = lfplparser.LFPLParserRULE_binding
	ruleMatchExpr   = lfplparser.LFPLParserRULE_matchExpr
	ruleArm         = lfplparser.LFPLParserRULE_arm
	rulePattern     = lfplparser.LFPLParserRULE_pattern
	rulePart        = lfplparser.LFPLParserRULE_part
	ruleItems       = lfplparser.LFPLParserRULE_items
	ruleParamType   = lfplparser.LFPLParserRULE_paramType
	ruleVariable    = lfplparser.LFPLParserRULE_variable
	ruleLiteral     = lfplparser.LFPLParserRULE_literal
	ruleRangeEnd    = lfplparser.LFPLParserRULE_rangeEnd
	ruleRepeatCount = lfplparser.LFPLParserRULE_repeatCount

	tokenDef         = lfplparser.LFPLParserDEF
	tokenDatatype    = lfplparser.LFPLParserDATATYPE
	tokenType        = lfplparser.LFPLParserTYPE
	tokenMain        = lfplparser.LFPLParserMAIN
	tokenIf          = lfplparser.LFPLParserIF
	tokenThen        = lfplparser.LFPLParserTHEN
	tokenElse        = lfplparser.LFPLParserELSE
	tokenLet         = lfplparser.LFPLParserLET
	tokenIn          = lfplparser.LFPLParserIN
	tokenMatch       = lfplparser.LFPLParserMATCH
	tokenWith        = lfplparser.LFPLParserWITH
	tokenUnderscore  = lfplparser.LFPLParserUNDERSCORE
	tokenOpen        = lfplparser.LFPLParserLPAREN
	tokenClose       = lfplparser.LFPLParserRPAREN
	tokenOpenBracket = lfplparser.LFPLParserLBRACKET
	tokenComma       = lfplparser.LFPLParserCOMMA
	tokenBar         = lfplparser.LFPLParserBAR
	tokenEquals      = lfplparser.LFPLParserEQUALS
	tokenPlus        = lfplparser.LFPLParserPLUS
	tokenMinus       = lfplparser.LFPLParserMINUS
	tokenStar        = lfplparser.LFPLParserSTAR
	tokenTensor      = lfplparser.LFPLParserTENSOR
	tokenAmpersand   = lfplparser.LFPLParserAMPERSAND
	tokenVariable    = lfplparser.LFPLParserTYPE_VARIABLE
	tokenOperator    = lfplparser.LFPLParserOPERATOR
	tokenArrow       = lfplparser.LFPLParserARROW
	tokenDiamond     = lfplparser.LFPLParserDIAMOND
	tokenDigits      = lfplparser.LFPLParserDIGITS
	tokenName        = lfplparser.LFPLParserNAME
	tokenOpenComment = lfplparser.LFPLParserOPEN_COMMENT
	tokenFloat       = lfplparser.LFPLParserFLOAT
	tokenOddNumber   = lfplparser.LFPLParserODD_NUMBER
	tokenQuoted      = lfplparser.LFPLParserQUOTED
)
