package safe

import "github.com/certc/certc/frontend/internal/safeparser"

// Short names for the rules and tokens of grammar/Safe.g4.
const (
	ruleDatatype    = safeparser.SafeParserRULE_datatype
	ruleConstructor = safeparser.SafeParserRULE_constructor
	ruleSynonym     = safeparser.SafeParserRULE_synonym
	ruleFixity      = safeparser.SafeParserRULE_fixity
	ruleArrows      = safeparser.SafeParserRULE_arrows
	ruleLambda      = safeparser.SafeParserRULE_lambda
	ruleDoExpr      = safeparser.SafeParserRULE_doExpr
	ruleStatement   = safeparser.SafeParserRULE_statement
	ruleBinding     = safeparser.SafeParserRULE_binding
	ruleAlternative = safeparser.SafeParserRULE_alternative
	ruleHead        = safeparser.SafeParserRULE_head
	ruleGuard       = safeparser.SafeParserRULE_guard
	ruleWhereClause = safeparser.SafeParserRULE_whereClause
	ruleBindings    = safeparser.SafeParserRULE_bindings
	ruleSignature   = safeparser.SafeParserRULE_signature
	ruleAppliedType = safeparser.SafeParserRULE_appliedType
	ruleSimpleType  = safeparser.SafeParserRULE_simpleType
	ruleBracketType = safeparser.SafeParserRULE_bracketType
	ruleExpr        = safeparser.SafeParserRULE_expr
	ruleLastOperand = safeparser.SafeParserRULE_lastOperand
	ruleLetExpr     = safeparser.SafeParserRULE_letExpr
	ruleIfExpr      = safeparser.SafeParserRULE_ifExpr
	ruleCaseExpr    = safeparser.SafeParserRULE_caseExpr
	ruleOperator    = safeparser.SafeParserRULE_operator
	ruleApplication = safeparser.SafeParserRULE_application
	ruleRegions     = safeparser.SafeParserRULE_regions
	ruleAtom        = safeparser.SafeParserRULE_atom

	tokenBegin        = safeparser.SafeParserBEGIN
	tokenNext         = safeparser.SafeParserNEXT
	tokenEnd          = safeparser.SafeParserEND
	tokenCopy         = safeparser.SafeParserCOPY
	tokenData         = safeparser.SafeParserDATA
	tokenDeriving     = safeparser.SafeParserDERIVING
	tokenWhere        = safeparser.SafeParserWHERE
	tokenLet          = safeparser.SafeParserLET
	tokenIn           = safeparser.SafeParserIN
	tokenIf           = safeparser.SafeParserIF
	tokenThen         = safeparser.SafeParserTHEN
	tokenElse         = safeparser.SafeParserELSE
	tokenCase         = safeparser.SafeParserCASE
	tokenOf           = safeparser.SafeParserOF
	tokenUnderscore   = safeparser.SafeParserUNDERSCORE
	tokenOpen         = safeparser.SafeParserLPAREN
	tokenClose        = safeparser.SafeParserRPAREN
	tokenOpenBracket  = safeparser.SafeParserLBRACKET
	tokenCloseBracket = safeparser.SafeParserRBRACKET
	tokenOpenBrace    = safeparser.SafeParserLBRACE
	tokenCloseBrace   = safeparser.SafeParserRBRACE
	tokenComma        = safeparser.SafeParserCOMMA
	tokenSemicolon    = safeparser.SafeParserSEMICOLON
	tokenBackquote    = safeparser.SafeParserBACKQUOTE
	tokenHasType      = safeparser.SafeParserHAS_TYPE
	tokenBar          = safeparser.SafeParserBAR
	tokenEquals       = safeparser.SafeParserEQUALS
	tokenBang         = safeparser.SafeParserBANG
	tokenAt           = safeparser.SafeParserAT
	tokenMinus        = safeparser.SafeParserMINUS
	tokenArrow        = safeparser.SafeParserARROW
	tokenOperator     = safeparser.SafeParserOPERATOR
	tokenDigits       = safeparser.SafeParserDIGITS
	tokenName         = safeparser.SafeParserNAME
	tokenConstructor  = safeparser.SafeParserCONSTRUCTOR
	tokenFloat        = safeparser.SafeParserFLOAT
	tokenCharacter    = safeparser.SafeParserCHARACTER
	tokenString       = safeparser.SafeParserSTRING
	tokenHole         = safeparser.SafeParserHOLE
	tokenType         = safeparser.SafeParserTYPE
	tokenInfix        = safeparser.SafeParserINFIX
	tokenDo           = safeparser.SafeParserDO
	tokenBackslash    = safeparser.SafeParserBACKSLASH
	tokenDots         = safeparser.SafeParserDOTS
	tokenFrom         = safeparser.SafeParserFROM
)
