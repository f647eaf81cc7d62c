// Code generated from Safe.g4 by grammar/generate.sh. DO NOT EDIT.

//lint:file-ignore SA4006 ANTLR assigns its lookahead where it may not be read.

package safeparser // Safe
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type SafeParser struct {
	*antlr.BaseParser
}

var SafeParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func safeParserInit() {
	staticData := &SafeParserStaticData
	staticData.LiteralNames = []string{
		"", "'data'", "'deriving'", "'where'", "'let'", "'in'", "'if'", "'then'",
		"'else'", "'case'", "'of'", "'_'", "", "", "'('", "')'", "'['", "']'",
		"'{'", "'}'", "','", "';'", "'`'", "'::'", "'|'", "'='", "'!'", "'@'",
	}
	staticData.SymbolicNames = []string{
		"", "DATA", "DERIVING", "WHERE", "LET", "IN", "IF", "THEN", "ELSE",
		"CASE", "OF", "UNDERSCORE", "FOREIGN_WORD", "FOREIGN_SYMBOL", "LPAREN",
		"RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE", "COMMA", "SEMICOLON",
		"BACKQUOTE", "HAS_TYPE", "BAR", "EQUALS", "BANG", "AT", "MINUS", "ARROW",
		"OPERATOR", "DIGITS", "NAME", "CONSTRUCTOR", "BLANK", "FLOAT", "QUOTED",
		"OTHER", "BEGIN", "NEXT", "END", "COPY",
	}
	staticData.RuleNames = []string{
		"program", "datatype", "constructor", "deriving", "binding", "alternative",
		"head", "guard", "whereClause", "bindings", "alternatives", "signature",
		"appliedType", "simpleType", "bracketType", "expr", "plain", "lastOperand",
		"letExpr", "ifExpr", "caseExpr", "operator", "application", "regions",
		"atom",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 41, 392, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 1, 0, 1, 0, 1, 0,
		1, 0, 3, 0, 55, 8, 0, 1, 0, 1, 0, 5, 0, 59, 8, 0, 10, 0, 12, 0, 62, 9,
		0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 5, 1, 69, 8, 1, 10, 1, 12, 1, 72, 9, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 78, 8, 1, 10, 1, 12, 1, 81, 9, 1, 1, 1, 3,
		1, 84, 8, 1, 1, 2, 1, 2, 5, 2, 88, 8, 2, 10, 2, 12, 2, 91, 9, 2, 1, 3,
		1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 99, 8, 3, 10, 3, 12, 3, 102, 9, 3,
		3, 3, 104, 8, 3, 1, 3, 3, 3, 107, 8, 3, 1, 4, 1, 4, 1, 4, 5, 4, 112, 8,
		4, 10, 4, 12, 4, 115, 9, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1,
		4, 4, 4, 125, 8, 4, 11, 4, 12, 4, 126, 3, 4, 129, 8, 4, 1, 4, 3, 4, 132,
		8, 4, 3, 4, 134, 8, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 4, 5,
		143, 8, 5, 11, 5, 12, 5, 144, 3, 5, 147, 8, 5, 1, 5, 3, 5, 150, 8, 5, 1,
		6, 3, 6, 153, 8, 6, 1, 6, 1, 6, 1, 6, 3, 6, 158, 8, 6, 1, 6, 1, 6, 5, 6,
		162, 8, 6, 10, 6, 12, 6, 165, 9, 6, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 171,
		8, 7, 10, 7, 12, 7, 174, 9, 7, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 3, 9, 181,
		8, 9, 1, 9, 1, 9, 3, 9, 185, 8, 9, 5, 9, 187, 8, 9, 10, 9, 12, 9, 190,
		9, 9, 1, 9, 1, 9, 1, 10, 1, 10, 5, 10, 196, 8, 10, 10, 10, 12, 10, 199,
		9, 10, 1, 10, 1, 10, 1, 10, 3, 10, 204, 8, 10, 5, 10, 206, 8, 10, 10, 10,
		12, 10, 209, 9, 10, 1, 10, 1, 10, 1, 11, 1, 11, 3, 11, 215, 8, 11, 1, 11,
		1, 11, 1, 11, 3, 11, 220, 8, 11, 5, 11, 222, 8, 11, 10, 11, 12, 11, 225,
		9, 11, 1, 12, 1, 12, 5, 12, 229, 8, 12, 10, 12, 12, 12, 232, 9, 12, 1,
		12, 1, 12, 3, 12, 236, 8, 12, 1, 13, 1, 13, 1, 13, 3, 13, 241, 8, 13, 1,
		14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14, 251, 8, 14,
		10, 14, 12, 14, 254, 9, 14, 3, 14, 256, 8, 14, 1, 14, 3, 14, 259, 8, 14,
		1, 15, 1, 15, 3, 15, 263, 8, 15, 1, 16, 1, 16, 3, 16, 267, 8, 16, 1, 16,
		1, 16, 3, 16, 271, 8, 16, 1, 16, 1, 16, 3, 16, 275, 8, 16, 1, 16, 1, 16,
		3, 16, 279, 8, 16, 5, 16, 281, 8, 16, 10, 16, 12, 16, 284, 9, 16, 1, 16,
		1, 16, 3, 16, 288, 8, 16, 1, 16, 1, 16, 3, 16, 292, 8, 16, 1, 16, 1, 16,
		3, 16, 296, 8, 16, 1, 17, 1, 17, 3, 17, 300, 8, 17, 1, 18, 1, 18, 1, 18,
		1, 18, 4, 18, 306, 8, 18, 11, 18, 12, 18, 307, 1, 18, 1, 18, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 20, 1, 20, 3, 20, 321, 8, 20,
		1, 20, 1, 20, 1, 20, 1, 20, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 332,
		8, 21, 1, 22, 4, 22, 335, 8, 22, 11, 22, 12, 22, 336, 1, 22, 3, 22, 340,
		8, 22, 1, 23, 1, 23, 4, 23, 344, 8, 23, 11, 23, 12, 23, 345, 4, 23, 348,
		8, 23, 11, 23, 12, 23, 349, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1,
		24, 1, 24, 4, 24, 360, 8, 24, 11, 24, 12, 24, 361, 1, 24, 1, 24, 1, 24,
		5, 24, 367, 8, 24, 10, 24, 12, 24, 370, 9, 24, 3, 24, 372, 8, 24, 1, 24,
		1, 24, 1, 24, 1, 24, 1, 24, 5, 24, 379, 8, 24, 10, 24, 12, 24, 382, 9,
		24, 3, 24, 384, 8, 24, 1, 24, 3, 24, 387, 8, 24, 1, 24, 3, 24, 390, 8,
		24, 1, 24, 0, 0, 25, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26,
		28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 0, 5, 2, 0, 21, 21, 39, 39,
		2, 0, 18, 18, 38, 38, 2, 0, 19, 19, 40, 40, 1, 0, 32, 33, 2, 0, 26, 26,
		41, 41, 439, 0, 60, 1, 0, 0, 0, 2, 65, 1, 0, 0, 0, 4, 85, 1, 0, 0, 0, 6,
		92, 1, 0, 0, 0, 8, 108, 1, 0, 0, 0, 10, 135, 1, 0, 0, 0, 12, 152, 1, 0,
		0, 0, 14, 166, 1, 0, 0, 0, 16, 175, 1, 0, 0, 0, 18, 178, 1, 0, 0, 0, 20,
		193, 1, 0, 0, 0, 22, 212, 1, 0, 0, 0, 24, 235, 1, 0, 0, 0, 26, 240, 1,
		0, 0, 0, 28, 258, 1, 0, 0, 0, 30, 262, 1, 0, 0, 0, 32, 295, 1, 0, 0, 0,
		34, 299, 1, 0, 0, 0, 36, 305, 1, 0, 0, 0, 38, 311, 1, 0, 0, 0, 40, 318,
		1, 0, 0, 0, 42, 331, 1, 0, 0, 0, 44, 334, 1, 0, 0, 0, 46, 347, 1, 0, 0,
		0, 48, 386, 1, 0, 0, 0, 50, 59, 5, 21, 0, 0, 51, 59, 5, 39, 0, 0, 52, 55,
		3, 2, 1, 0, 53, 55, 3, 8, 4, 0, 54, 52, 1, 0, 0, 0, 54, 53, 1, 0, 0, 0,
		55, 56, 1, 0, 0, 0, 56, 57, 7, 0, 0, 0, 57, 59, 1, 0, 0, 0, 58, 50, 1,
		0, 0, 0, 58, 51, 1, 0, 0, 0, 58, 54, 1, 0, 0, 0, 59, 62, 1, 0, 0, 0, 60,
		58, 1, 0, 0, 0, 60, 61, 1, 0, 0, 0, 61, 63, 1, 0, 0, 0, 62, 60, 1, 0, 0,
		0, 63, 64, 5, 0, 0, 1, 64, 1, 1, 0, 0, 0, 65, 66, 5, 1, 0, 0, 66, 70, 5,
		33, 0, 0, 67, 69, 5, 32, 0, 0, 68, 67, 1, 0, 0, 0, 69, 72, 1, 0, 0, 0,
		70, 68, 1, 0, 0, 0, 70, 71, 1, 0, 0, 0, 71, 73, 1, 0, 0, 0, 72, 70, 1,
		0, 0, 0, 73, 74, 5, 25, 0, 0, 74, 79, 3, 4, 2, 0, 75, 76, 5, 24, 0, 0,
		76, 78, 3, 4, 2, 0, 77, 75, 1, 0, 0, 0, 78, 81, 1, 0, 0, 0, 79, 77, 1,
		0, 0, 0, 79, 80, 1, 0, 0, 0, 80, 83, 1, 0, 0, 0, 81, 79, 1, 0, 0, 0, 82,
		84, 3, 6, 3, 0, 83, 82, 1, 0, 0, 0, 83, 84, 1, 0, 0, 0, 84, 3, 1, 0, 0,
		0, 85, 89, 5, 33, 0, 0, 86, 88, 3, 26, 13, 0, 87, 86, 1, 0, 0, 0, 88, 91,
		1, 0, 0, 0, 89, 87, 1, 0, 0, 0, 89, 90, 1, 0, 0, 0, 90, 5, 1, 0, 0, 0,
		91, 89, 1, 0, 0, 0, 92, 106, 5, 2, 0, 0, 93, 107, 5, 33, 0, 0, 94, 103,
		5, 14, 0, 0, 95, 100, 5, 33, 0, 0, 96, 97, 5, 20, 0, 0, 97, 99, 5, 33,
		0, 0, 98, 96, 1, 0, 0, 0, 99, 102, 1, 0, 0, 0, 100, 98, 1, 0, 0, 0, 100,
		101, 1, 0, 0, 0, 101, 104, 1, 0, 0, 0, 102, 100, 1, 0, 0, 0, 103, 95, 1,
		0, 0, 0, 103, 104, 1, 0, 0, 0, 104, 105, 1, 0, 0, 0, 105, 107, 5, 15, 0,
		0, 106, 93, 1, 0, 0, 0, 106, 94, 1, 0, 0, 0, 107, 7, 1, 0, 0, 0, 108, 133,
		3, 12, 6, 0, 109, 110, 5, 20, 0, 0, 110, 112, 3, 12, 6, 0, 111, 109, 1,
		0, 0, 0, 112, 115, 1, 0, 0, 0, 113, 111, 1, 0, 0, 0, 113, 114, 1, 0, 0,
		0, 114, 116, 1, 0, 0, 0, 115, 113, 1, 0, 0, 0, 116, 117, 5, 23, 0, 0, 117,
		134, 3, 22, 11, 0, 118, 119, 5, 25, 0, 0, 119, 129, 3, 30, 15, 0, 120,
		121, 3, 14, 7, 0, 121, 122, 5, 25, 0, 0, 122, 123, 3, 30, 15, 0, 123, 125,
		1, 0, 0, 0, 124, 120, 1, 0, 0, 0, 125, 126, 1, 0, 0, 0, 126, 124, 1, 0,
		0, 0, 126, 127, 1, 0, 0, 0, 127, 129, 1, 0, 0, 0, 128, 118, 1, 0, 0, 0,
		128, 124, 1, 0, 0, 0, 129, 131, 1, 0, 0, 0, 130, 132, 3, 16, 8, 0, 131,
		130, 1, 0, 0, 0, 131, 132, 1, 0, 0, 0, 132, 134, 1, 0, 0, 0, 133, 113,
		1, 0, 0, 0, 133, 128, 1, 0, 0, 0, 134, 9, 1, 0, 0, 0, 135, 146, 3, 12,
		6, 0, 136, 137, 5, 29, 0, 0, 137, 147, 3, 30, 15, 0, 138, 139, 3, 14, 7,
		0, 139, 140, 5, 29, 0, 0, 140, 141, 3, 30, 15, 0, 141, 143, 1, 0, 0, 0,
		142, 138, 1, 0, 0, 0, 143, 144, 1, 0, 0, 0, 144, 142, 1, 0, 0, 0, 144,
		145, 1, 0, 0, 0, 145, 147, 1, 0, 0, 0, 146, 136, 1, 0, 0, 0, 146, 142,
		1, 0, 0, 0, 147, 149, 1, 0, 0, 0, 148, 150, 3, 16, 8, 0, 149, 148, 1, 0,
		0, 0, 149, 150, 1, 0, 0, 0, 150, 11, 1, 0, 0, 0, 151, 153, 5, 28, 0, 0,
		152, 151, 1, 0, 0, 0, 152, 153, 1, 0, 0, 0, 153, 154, 1, 0, 0, 0, 154,
		163, 3, 44, 22, 0, 155, 157, 3, 42, 21, 0, 156, 158, 5, 28, 0, 0, 157,
		156, 1, 0, 0, 0, 157, 158, 1, 0, 0, 0, 158, 159, 1, 0, 0, 0, 159, 160,
		3, 44, 22, 0, 160, 162, 1, 0, 0, 0, 161, 155, 1, 0, 0, 0, 162, 165, 1,
		0, 0, 0, 163, 161, 1, 0, 0, 0, 163, 164, 1, 0, 0, 0, 164, 13, 1, 0, 0,
		0, 165, 163, 1, 0, 0, 0, 166, 167, 5, 24, 0, 0, 167, 172, 3, 30, 15, 0,
		168, 169, 5, 20, 0, 0, 169, 171, 3, 30, 15, 0, 170, 168, 1, 0, 0, 0, 171,
		174, 1, 0, 0, 0, 172, 170, 1, 0, 0, 0, 172, 173, 1, 0, 0, 0, 173, 15, 1,
		0, 0, 0, 174, 172, 1, 0, 0, 0, 175, 176, 5, 3, 0, 0, 176, 177, 3, 18, 9,
		0, 177, 17, 1, 0, 0, 0, 178, 180, 7, 1, 0, 0, 179, 181, 3, 8, 4, 0, 180,
		179, 1, 0, 0, 0, 180, 181, 1, 0, 0, 0, 181, 188, 1, 0, 0, 0, 182, 184,
		7, 0, 0, 0, 183, 185, 3, 8, 4, 0, 184, 183, 1, 0, 0, 0, 184, 185, 1, 0,
		0, 0, 185, 187, 1, 0, 0, 0, 186, 182, 1, 0, 0, 0, 187, 190, 1, 0, 0, 0,
		188, 186, 1, 0, 0, 0, 188, 189, 1, 0, 0, 0, 189, 191, 1, 0, 0, 0, 190,
		188, 1, 0, 0, 0, 191, 192, 7, 2, 0, 0, 192, 19, 1, 0, 0, 0, 193, 197, 7,
		1, 0, 0, 194, 196, 7, 0, 0, 0, 195, 194, 1, 0, 0, 0, 196, 199, 1, 0, 0,
		0, 197, 195, 1, 0, 0, 0, 197, 198, 1, 0, 0, 0, 198, 200, 1, 0, 0, 0, 199,
		197, 1, 0, 0, 0, 200, 207, 3, 10, 5, 0, 201, 203, 7, 0, 0, 0, 202, 204,
		3, 10, 5, 0, 203, 202, 1, 0, 0, 0, 203, 204, 1, 0, 0, 0, 204, 206, 1, 0,
		0, 0, 205, 201, 1, 0, 0, 0, 206, 209, 1, 0, 0, 0, 207, 205, 1, 0, 0, 0,
		207, 208, 1, 0, 0, 0, 208, 210, 1, 0, 0, 0, 209, 207, 1, 0, 0, 0, 210,
		211, 7, 2, 0, 0, 211, 21, 1, 0, 0, 0, 212, 214, 3, 24, 12, 0, 213, 215,
		5, 26, 0, 0, 214, 213, 1, 0, 0, 0, 214, 215, 1, 0, 0, 0, 215, 223, 1, 0,
		0, 0, 216, 217, 5, 29, 0, 0, 217, 219, 3, 24, 12, 0, 218, 220, 5, 26, 0,
		0, 219, 218, 1, 0, 0, 0, 219, 220, 1, 0, 0, 0, 220, 222, 1, 0, 0, 0, 221,
		216, 1, 0, 0, 0, 222, 225, 1, 0, 0, 0, 223, 221, 1, 0, 0, 0, 223, 224,
		1, 0, 0, 0, 224, 23, 1, 0, 0, 0, 225, 223, 1, 0, 0, 0, 226, 230, 5, 33,
		0, 0, 227, 229, 3, 26, 13, 0, 228, 227, 1, 0, 0, 0, 229, 232, 1, 0, 0,
		0, 230, 228, 1, 0, 0, 0, 230, 231, 1, 0, 0, 0, 231, 236, 1, 0, 0, 0, 232,
		230, 1, 0, 0, 0, 233, 236, 5, 32, 0, 0, 234, 236, 3, 28, 14, 0, 235, 226,
		1, 0, 0, 0, 235, 233, 1, 0, 0, 0, 235, 234, 1, 0, 0, 0, 236, 25, 1, 0,
		0, 0, 237, 241, 5, 33, 0, 0, 238, 241, 5, 32, 0, 0, 239, 241, 3, 28, 14,
		0, 240, 237, 1, 0, 0, 0, 240, 238, 1, 0, 0, 0, 240, 239, 1, 0, 0, 0, 241,
		27, 1, 0, 0, 0, 242, 243, 5, 16, 0, 0, 243, 244, 3, 24, 12, 0, 244, 245,
		5, 17, 0, 0, 245, 259, 1, 0, 0, 0, 246, 255, 5, 14, 0, 0, 247, 252, 3,
		24, 12, 0, 248, 249, 5, 20, 0, 0, 249, 251, 3, 24, 12, 0, 250, 248, 1,
		0, 0, 0, 251, 254, 1, 0, 0, 0, 252, 250, 1, 0, 0, 0, 252, 253, 1, 0, 0,
		0, 253, 256, 1, 0, 0, 0, 254, 252, 1, 0, 0, 0, 255, 247, 1, 0, 0, 0, 255,
		256, 1, 0, 0, 0, 256, 257, 1, 0, 0, 0, 257, 259, 5, 15, 0, 0, 258, 242,
		1, 0, 0, 0, 258, 246, 1, 0, 0, 0, 259, 29, 1, 0, 0, 0, 260, 263, 3, 36,
		18, 0, 261, 263, 3, 32, 16, 0, 262, 260, 1, 0, 0, 0, 262, 261, 1, 0, 0,
		0, 263, 31, 1, 0, 0, 0, 264, 296, 3, 38, 19, 0, 265, 267, 5, 28, 0, 0,
		266, 265, 1, 0, 0, 0, 266, 267, 1, 0, 0, 0, 267, 270, 1, 0, 0, 0, 268,
		271, 3, 44, 22, 0, 269, 271, 3, 40, 20, 0, 270, 268, 1, 0, 0, 0, 270, 269,
		1, 0, 0, 0, 271, 282, 1, 0, 0, 0, 272, 274, 3, 42, 21, 0, 273, 275, 5,
		28, 0, 0, 274, 273, 1, 0, 0, 0, 274, 275, 1, 0, 0, 0, 275, 278, 1, 0, 0,
		0, 276, 279, 3, 44, 22, 0, 277, 279, 3, 40, 20, 0, 278, 276, 1, 0, 0, 0,
		278, 277, 1, 0, 0, 0, 279, 281, 1, 0, 0, 0, 280, 272, 1, 0, 0, 0, 281,
		284, 1, 0, 0, 0, 282, 280, 1, 0, 0, 0, 282, 283, 1, 0, 0, 0, 283, 291,
		1, 0, 0, 0, 284, 282, 1, 0, 0, 0, 285, 287, 3, 42, 21, 0, 286, 288, 5,
		28, 0, 0, 287, 286, 1, 0, 0, 0, 287, 288, 1, 0, 0, 0, 288, 289, 1, 0, 0,
		0, 289, 290, 3, 34, 17, 0, 290, 292, 1, 0, 0, 0, 291, 285, 1, 0, 0, 0,
		291, 292, 1, 0, 0, 0, 292, 296, 1, 0, 0, 0, 293, 294, 5, 28, 0, 0, 294,
		296, 3, 34, 17, 0, 295, 264, 1, 0, 0, 0, 295, 266, 1, 0, 0, 0, 295, 293,
		1, 0, 0, 0, 296, 33, 1, 0, 0, 0, 297, 300, 3, 36, 18, 0, 298, 300, 3, 38,
		19, 0, 299, 297, 1, 0, 0, 0, 299, 298, 1, 0, 0, 0, 300, 35, 1, 0, 0, 0,
		301, 302, 5, 4, 0, 0, 302, 303, 3, 18, 9, 0, 303, 304, 5, 5, 0, 0, 304,
		306, 1, 0, 0, 0, 305, 301, 1, 0, 0, 0, 306, 307, 1, 0, 0, 0, 307, 305,
		1, 0, 0, 0, 307, 308, 1, 0, 0, 0, 308, 309, 1, 0, 0, 0, 309, 310, 3, 32,
		16, 0, 310, 37, 1, 0, 0, 0, 311, 312, 5, 6, 0, 0, 312, 313, 3, 30, 15,
		0, 313, 314, 5, 7, 0, 0, 314, 315, 3, 30, 15, 0, 315, 316, 5, 8, 0, 0,
		316, 317, 3, 30, 15, 0, 317, 39, 1, 0, 0, 0, 318, 320, 5, 9, 0, 0, 319,
		321, 5, 26, 0, 0, 320, 319, 1, 0, 0, 0, 320, 321, 1, 0, 0, 0, 321, 322,
		1, 0, 0, 0, 322, 323, 3, 30, 15, 0, 323, 324, 5, 10, 0, 0, 324, 325, 3,
		20, 10, 0, 325, 41, 1, 0, 0, 0, 326, 332, 5, 30, 0, 0, 327, 332, 5, 28,
		0, 0, 328, 329, 5, 22, 0, 0, 329, 330, 7, 3, 0, 0, 330, 332, 5, 22, 0,
		0, 331, 326, 1, 0, 0, 0, 331, 327, 1, 0, 0, 0, 331, 328, 1, 0, 0, 0, 332,
		43, 1, 0, 0, 0, 333, 335, 3, 48, 24, 0, 334, 333, 1, 0, 0, 0, 335, 336,
		1, 0, 0, 0, 336, 334, 1, 0, 0, 0, 336, 337, 1, 0, 0, 0, 337, 339, 1, 0,
		0, 0, 338, 340, 3, 46, 23, 0, 339, 338, 1, 0, 0, 0, 339, 340, 1, 0, 0,
		0, 340, 45, 1, 0, 0, 0, 341, 343, 5, 27, 0, 0, 342, 344, 5, 32, 0, 0, 343,
		342, 1, 0, 0, 0, 344, 345, 1, 0, 0, 0, 345, 343, 1, 0, 0, 0, 345, 346,
		1, 0, 0, 0, 346, 348, 1, 0, 0, 0, 347, 341, 1, 0, 0, 0, 348, 349, 1, 0,
		0, 0, 349, 347, 1, 0, 0, 0, 349, 350, 1, 0, 0, 0, 350, 47, 1, 0, 0, 0,
		351, 387, 5, 32, 0, 0, 352, 387, 5, 33, 0, 0, 353, 387, 5, 31, 0, 0, 354,
		387, 5, 11, 0, 0, 355, 371, 5, 14, 0, 0, 356, 372, 5, 30, 0, 0, 357, 372,
		5, 28, 0, 0, 358, 360, 5, 20, 0, 0, 359, 358, 1, 0, 0, 0, 360, 361, 1,
		0, 0, 0, 361, 359, 1, 0, 0, 0, 361, 362, 1, 0, 0, 0, 362, 372, 1, 0, 0,
		0, 363, 368, 3, 30, 15, 0, 364, 365, 5, 20, 0, 0, 365, 367, 3, 30, 15,
		0, 366, 364, 1, 0, 0, 0, 367, 370, 1, 0, 0, 0, 368, 366, 1, 0, 0, 0, 368,
		369, 1, 0, 0, 0, 369, 372, 1, 0, 0, 0, 370, 368, 1, 0, 0, 0, 371, 356,
		1, 0, 0, 0, 371, 357, 1, 0, 0, 0, 371, 359, 1, 0, 0, 0, 371, 363, 1, 0,
		0, 0, 371, 372, 1, 0, 0, 0, 372, 373, 1, 0, 0, 0, 373, 387, 5, 15, 0, 0,
		374, 383, 5, 16, 0, 0, 375, 380, 3, 30, 15, 0, 376, 377, 5, 20, 0, 0, 377,
		379, 3, 30, 15, 0, 378, 376, 1, 0, 0, 0, 379, 382, 1, 0, 0, 0, 380, 378,
		1, 0, 0, 0, 380, 381, 1, 0, 0, 0, 381, 384, 1, 0, 0, 0, 382, 380, 1, 0,
		0, 0, 383, 375, 1, 0, 0, 0, 383, 384, 1, 0, 0, 0, 384, 385, 1, 0, 0, 0,
		385, 387, 5, 17, 0, 0, 386, 351, 1, 0, 0, 0, 386, 352, 1, 0, 0, 0, 386,
		353, 1, 0, 0, 0, 386, 354, 1, 0, 0, 0, 386, 355, 1, 0, 0, 0, 386, 374,
		1, 0, 0, 0, 387, 389, 1, 0, 0, 0, 388, 390, 7, 4, 0, 0, 389, 388, 1, 0,
		0, 0, 389, 390, 1, 0, 0, 0, 390, 49, 1, 0, 0, 0, 61, 54, 58, 60, 70, 79,
		83, 89, 100, 103, 106, 113, 126, 128, 131, 133, 144, 146, 149, 152, 157,
		163, 172, 180, 184, 188, 197, 203, 207, 214, 219, 223, 230, 235, 240, 252,
		255, 258, 262, 266, 270, 274, 278, 282, 287, 291, 295, 299, 307, 320, 331,
		336, 339, 345, 349, 361, 368, 371, 380, 383, 386, 389,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// SafeParserInit initializes any static state used to implement SafeParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewSafeParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func SafeParserInit() {
	staticData := &SafeParserStaticData
	staticData.once.Do(safeParserInit)
}

// NewSafeParser produces a new parser instance for the optional input antlr.TokenStream.
func NewSafeParser(input antlr.TokenStream) *SafeParser {
	SafeParserInit()
	this := new(SafeParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &SafeParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Safe.g4"

	return this
}

// SafeParser tokens.
const (
	SafeParserEOF            = antlr.TokenEOF
	SafeParserDATA           = 1
	SafeParserDERIVING       = 2
	SafeParserWHERE          = 3
	SafeParserLET            = 4
	SafeParserIN             = 5
	SafeParserIF             = 6
	SafeParserTHEN           = 7
	SafeParserELSE           = 8
	SafeParserCASE           = 9
	SafeParserOF             = 10
	SafeParserUNDERSCORE     = 11
	SafeParserFOREIGN_WORD   = 12
	SafeParserFOREIGN_SYMBOL = 13
	SafeParserLPAREN         = 14
	SafeParserRPAREN         = 15
	SafeParserLBRACKET       = 16
	SafeParserRBRACKET       = 17
	SafeParserLBRACE         = 18
	SafeParserRBRACE         = 19
	SafeParserCOMMA          = 20
	SafeParserSEMICOLON      = 21
	SafeParserBACKQUOTE      = 22
	SafeParserHAS_TYPE       = 23
	SafeParserBAR            = 24
	SafeParserEQUALS         = 25
	SafeParserBANG           = 26
	SafeParserAT             = 27
	SafeParserMINUS          = 28
	SafeParserARROW          = 29
	SafeParserOPERATOR       = 30
	SafeParserDIGITS         = 31
	SafeParserNAME           = 32
	SafeParserCONSTRUCTOR    = 33
	SafeParserBLANK          = 34
	SafeParserFLOAT          = 35
	SafeParserQUOTED         = 36
	SafeParserOTHER          = 37
	SafeParserBEGIN          = 38
	SafeParserNEXT           = 39
	SafeParserEND            = 40
	SafeParserCOPY           = 41
)

// SafeParser rules.
const (
	SafeParserRULE_program      = 0
	SafeParserRULE_datatype     = 1
	SafeParserRULE_constructor  = 2
	SafeParserRULE_deriving     = 3
	SafeParserRULE_binding      = 4
	SafeParserRULE_alternative  = 5
	SafeParserRULE_head         = 6
	SafeParserRULE_guard        = 7
	SafeParserRULE_whereClause  = 8
	SafeParserRULE_bindings     = 9
	SafeParserRULE_alternatives = 10
	SafeParserRULE_signature    = 11
	SafeParserRULE_appliedType  = 12
	SafeParserRULE_simpleType   = 13
	SafeParserRULE_bracketType  = 14
	SafeParserRULE_expr         = 15
	SafeParserRULE_plain        = 16
	SafeParserRULE_lastOperand  = 17
	SafeParserRULE_letExpr      = 18
	SafeParserRULE_ifExpr       = 19
	SafeParserRULE_caseExpr     = 20
	SafeParserRULE_operator     = 21
	SafeParserRULE_application  = 22
	SafeParserRULE_regions      = 23
	SafeParserRULE_atom         = 24
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	AllNEXT() []antlr.TerminalNode
	NEXT(i int) antlr.TerminalNode
	AllDatatype() []IDatatypeContext
	Datatype(i int) IDatatypeContext
	AllBinding() []IBindingContext
	Binding(i int) IBindingContext

	// IsProgramContext differentiates from other interfaces.
	IsProgramContext()
}

type ProgramContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProgramContext() *ProgramContext {
	var p = new(ProgramContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = new(ProgramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(SafeParserEOF, 0)
}

func (s *ProgramContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(SafeParserSEMICOLON)
}

func (s *ProgramContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserSEMICOLON, i)
}

func (s *ProgramContext) AllNEXT() []antlr.TerminalNode {
	return s.GetTokens(SafeParserNEXT)
}

func (s *ProgramContext) NEXT(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserNEXT, i)
}

func (s *ProgramContext) AllDatatype() []IDatatypeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDatatypeContext); ok {
			len++
		}
	}

	tst := make([]IDatatypeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDatatypeContext); ok {
			tst[i] = t.(IDatatypeContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Datatype(i int) IDatatypeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDatatypeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDatatypeContext)
}

func (s *ProgramContext) AllBinding() []IBindingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindingContext); ok {
			len++
		}
	}

	tst := make([]IBindingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindingContext); ok {
			tst[i] = t.(IBindingContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Binding(i int) IBindingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingContext)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Program() (localctx IProgramContext) {
	localctx = NewProgramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, SafeParserRULE_program)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(60)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&565058816002) != 0 {
		p.SetState(58)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SafeParserSEMICOLON:
			{
				p.SetState(50)
				p.Match(SafeParserSEMICOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case SafeParserNEXT:
			{
				p.SetState(51)
				p.Match(SafeParserNEXT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case SafeParserDATA, SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserMINUS, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR:
			p.SetState(54)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case SafeParserDATA:
				{
					p.SetState(52)
					p.Datatype()
				}

			case SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserMINUS, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR:
				{
					p.SetState(53)
					p.Binding()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}
			{
				p.SetState(56)
				_la = p.GetTokenStream().LA(1)

				if !(_la == SafeParserSEMICOLON || _la == SafeParserNEXT) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(62)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(63)
		p.Match(SafeParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDatatypeContext is an interface to support dynamic dispatch.
type IDatatypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DATA() antlr.TerminalNode
	CONSTRUCTOR() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	AllConstructor() []IConstructorContext
	Constructor(i int) IConstructorContext
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	Deriving() IDerivingContext

	// IsDatatypeContext differentiates from other interfaces.
	IsDatatypeContext()
}

type DatatypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDatatypeContext() *DatatypeContext {
	var p = new(DatatypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_datatype
	return p
}

func InitEmptyDatatypeContext(p *DatatypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_datatype
}

func (*DatatypeContext) IsDatatypeContext() {}

func NewDatatypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DatatypeContext {
	var p = new(DatatypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_datatype

	return p
}

func (s *DatatypeContext) GetParser() antlr.Parser { return s.parser }

func (s *DatatypeContext) DATA() antlr.TerminalNode {
	return s.GetToken(SafeParserDATA, 0)
}

func (s *DatatypeContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(SafeParserCONSTRUCTOR, 0)
}

func (s *DatatypeContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(SafeParserEQUALS, 0)
}

func (s *DatatypeContext) AllConstructor() []IConstructorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConstructorContext); ok {
			len++
		}
	}

	tst := make([]IConstructorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConstructorContext); ok {
			tst[i] = t.(IConstructorContext)
			i++
		}
	}

	return tst
}

func (s *DatatypeContext) Constructor(i int) IConstructorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstructorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstructorContext)
}

func (s *DatatypeContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(SafeParserNAME)
}

func (s *DatatypeContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserNAME, i)
}

func (s *DatatypeContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(SafeParserBAR)
}

func (s *DatatypeContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserBAR, i)
}

func (s *DatatypeContext) Deriving() IDerivingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDerivingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDerivingContext)
}

func (s *DatatypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DatatypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Datatype() (localctx IDatatypeContext) {
	localctx = NewDatatypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, SafeParserRULE_datatype)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(65)
		p.Match(SafeParserDATA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(66)
		p.Match(SafeParserCONSTRUCTOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(70)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserNAME {
		{
			p.SetState(67)
			p.Match(SafeParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(72)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(73)
		p.Match(SafeParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(74)
		p.Constructor()
	}
	p.SetState(79)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserBAR {
		{
			p.SetState(75)
			p.Match(SafeParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(76)
			p.Constructor()
		}

		p.SetState(81)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(83)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserDERIVING {
		{
			p.SetState(82)
			p.Deriving()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConstructorContext is an interface to support dynamic dispatch.
type IConstructorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CONSTRUCTOR() antlr.TerminalNode
	AllSimpleType() []ISimpleTypeContext
	SimpleType(i int) ISimpleTypeContext

	// IsConstructorContext differentiates from other interfaces.
	IsConstructorContext()
}

type ConstructorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConstructorContext() *ConstructorContext {
	var p = new(ConstructorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_constructor
	return p
}

func InitEmptyConstructorContext(p *ConstructorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_constructor
}

func (*ConstructorContext) IsConstructorContext() {}

func NewConstructorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstructorContext {
	var p = new(ConstructorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_constructor

	return p
}

func (s *ConstructorContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstructorContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(SafeParserCONSTRUCTOR, 0)
}

func (s *ConstructorContext) AllSimpleType() []ISimpleTypeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISimpleTypeContext); ok {
			len++
		}
	}

	tst := make([]ISimpleTypeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISimpleTypeContext); ok {
			tst[i] = t.(ISimpleTypeContext)
			i++
		}
	}

	return tst
}

func (s *ConstructorContext) SimpleType(i int) ISimpleTypeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleTypeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimpleTypeContext)
}

func (s *ConstructorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstructorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Constructor() (localctx IConstructorContext) {
	localctx = NewConstructorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, SafeParserRULE_constructor)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(85)
		p.Match(SafeParserCONSTRUCTOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(89)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&12884983808) != 0 {
		{
			p.SetState(86)
			p.SimpleType()
		}

		p.SetState(91)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDerivingContext is an interface to support dynamic dispatch.
type IDerivingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DERIVING() antlr.TerminalNode
	AllCONSTRUCTOR() []antlr.TerminalNode
	CONSTRUCTOR(i int) antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDerivingContext differentiates from other interfaces.
	IsDerivingContext()
}

type DerivingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDerivingContext() *DerivingContext {
	var p = new(DerivingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_deriving
	return p
}

func InitEmptyDerivingContext(p *DerivingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_deriving
}

func (*DerivingContext) IsDerivingContext() {}

func NewDerivingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DerivingContext {
	var p = new(DerivingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_deriving

	return p
}

func (s *DerivingContext) GetParser() antlr.Parser { return s.parser }

func (s *DerivingContext) DERIVING() antlr.TerminalNode {
	return s.GetToken(SafeParserDERIVING, 0)
}

func (s *DerivingContext) AllCONSTRUCTOR() []antlr.TerminalNode {
	return s.GetTokens(SafeParserCONSTRUCTOR)
}

func (s *DerivingContext) CONSTRUCTOR(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserCONSTRUCTOR, i)
}

func (s *DerivingContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(SafeParserLPAREN, 0)
}

func (s *DerivingContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(SafeParserRPAREN, 0)
}

func (s *DerivingContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SafeParserCOMMA)
}

func (s *DerivingContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserCOMMA, i)
}

func (s *DerivingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DerivingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Deriving() (localctx IDerivingContext) {
	localctx = NewDerivingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, SafeParserRULE_deriving)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(92)
		p.Match(SafeParserDERIVING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(106)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserCONSTRUCTOR:
		{
			p.SetState(93)
			p.Match(SafeParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN:
		{
			p.SetState(94)
			p.Match(SafeParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(103)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserCONSTRUCTOR {
			{
				p.SetState(95)
				p.Match(SafeParserCONSTRUCTOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(100)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SafeParserCOMMA {
				{
					p.SetState(96)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(97)
					p.Match(SafeParserCONSTRUCTOR)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(102)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(105)
			p.Match(SafeParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBindingContext is an interface to support dynamic dispatch.
type IBindingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllHead() []IHeadContext
	Head(i int) IHeadContext
	HAS_TYPE() antlr.TerminalNode
	Signature() ISignatureContext
	AllEQUALS() []antlr.TerminalNode
	EQUALS(i int) antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	WhereClause() IWhereClauseContext
	AllGuard() []IGuardContext
	Guard(i int) IGuardContext

	// IsBindingContext differentiates from other interfaces.
	IsBindingContext()
}

type BindingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBindingContext() *BindingContext {
	var p = new(BindingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_binding
	return p
}

func InitEmptyBindingContext(p *BindingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_binding
}

func (*BindingContext) IsBindingContext() {}

func NewBindingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingContext {
	var p = new(BindingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_binding

	return p
}

func (s *BindingContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingContext) AllHead() []IHeadContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IHeadContext); ok {
			len++
		}
	}

	tst := make([]IHeadContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IHeadContext); ok {
			tst[i] = t.(IHeadContext)
			i++
		}
	}

	return tst
}

func (s *BindingContext) Head(i int) IHeadContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IHeadContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IHeadContext)
}

func (s *BindingContext) HAS_TYPE() antlr.TerminalNode {
	return s.GetToken(SafeParserHAS_TYPE, 0)
}

func (s *BindingContext) Signature() ISignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISignatureContext)
}

func (s *BindingContext) AllEQUALS() []antlr.TerminalNode {
	return s.GetTokens(SafeParserEQUALS)
}

func (s *BindingContext) EQUALS(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserEQUALS, i)
}

func (s *BindingContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *BindingContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *BindingContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SafeParserCOMMA)
}

func (s *BindingContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserCOMMA, i)
}

func (s *BindingContext) WhereClause() IWhereClauseContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereClauseContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereClauseContext)
}

func (s *BindingContext) AllGuard() []IGuardContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGuardContext); ok {
			len++
		}
	}

	tst := make([]IGuardContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGuardContext); ok {
			tst[i] = t.(IGuardContext)
			i++
		}
	}

	return tst
}

func (s *BindingContext) Guard(i int) IGuardContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGuardContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGuardContext)
}

func (s *BindingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Binding() (localctx IBindingContext) {
	localctx = NewBindingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, SafeParserRULE_binding)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(108)
		p.Head()
	}
	p.SetState(133)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserCOMMA, SafeParserHAS_TYPE:
		p.SetState(113)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == SafeParserCOMMA {
			{
				p.SetState(109)
				p.Match(SafeParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(110)
				p.Head()
			}

			p.SetState(115)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(116)
			p.Match(SafeParserHAS_TYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(117)
			p.Signature()
		}

	case SafeParserBAR, SafeParserEQUALS:
		p.SetState(128)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SafeParserEQUALS:
			{
				p.SetState(118)
				p.Match(SafeParserEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(119)
				p.Expr()
			}

		case SafeParserBAR:
			p.SetState(124)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == SafeParserBAR {
				{
					p.SetState(120)
					p.Guard()
				}
				{
					p.SetState(121)
					p.Match(SafeParserEQUALS)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(122)
					p.Expr()
				}

				p.SetState(126)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(131)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserWHERE {
			{
				p.SetState(130)
				p.WhereClause()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAlternativeContext is an interface to support dynamic dispatch.
type IAlternativeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Head() IHeadContext
	AllARROW() []antlr.TerminalNode
	ARROW(i int) antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	WhereClause() IWhereClauseContext
	AllGuard() []IGuardContext
	Guard(i int) IGuardContext

	// IsAlternativeContext differentiates from other interfaces.
	IsAlternativeContext()
}

type AlternativeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAlternativeContext() *AlternativeContext {
	var p = new(AlternativeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_alternative
	return p
}

func InitEmptyAlternativeContext(p *AlternativeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_alternative
}

func (*AlternativeContext) IsAlternativeContext() {}

func NewAlternativeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AlternativeContext {
	var p = new(AlternativeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_alternative

	return p
}

func (s *AlternativeContext) GetParser() antlr.Parser { return s.parser }

func (s *AlternativeContext) Head() IHeadContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IHeadContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IHeadContext)
}

func (s *AlternativeContext) AllARROW() []antlr.TerminalNode {
	return s.GetTokens(SafeParserARROW)
}

func (s *AlternativeContext) ARROW(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserARROW, i)
}

func (s *AlternativeContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *AlternativeContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *AlternativeContext) WhereClause() IWhereClauseContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereClauseContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhereClauseContext)
}

func (s *AlternativeContext) AllGuard() []IGuardContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGuardContext); ok {
			len++
		}
	}

	tst := make([]IGuardContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGuardContext); ok {
			tst[i] = t.(IGuardContext)
			i++
		}
	}

	return tst
}

func (s *AlternativeContext) Guard(i int) IGuardContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGuardContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGuardContext)
}

func (s *AlternativeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AlternativeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Alternative() (localctx IAlternativeContext) {
	localctx = NewAlternativeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, SafeParserRULE_alternative)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(135)
		p.Head()
	}
	p.SetState(146)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserARROW:
		{
			p.SetState(136)
			p.Match(SafeParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(137)
			p.Expr()
		}

	case SafeParserBAR:
		p.SetState(142)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == SafeParserBAR {
			{
				p.SetState(138)
				p.Guard()
			}
			{
				p.SetState(139)
				p.Match(SafeParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(140)
				p.Expr()
			}

			p.SetState(144)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(149)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserWHERE {
		{
			p.SetState(148)
			p.WhereClause()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IHeadContext is an interface to support dynamic dispatch.
type IHeadContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllApplication() []IApplicationContext
	Application(i int) IApplicationContext
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllOperator() []IOperatorContext
	Operator(i int) IOperatorContext

	// IsHeadContext differentiates from other interfaces.
	IsHeadContext()
}

type HeadContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyHeadContext() *HeadContext {
	var p = new(HeadContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_head
	return p
}

func InitEmptyHeadContext(p *HeadContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_head
}

func (*HeadContext) IsHeadContext() {}

func NewHeadContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HeadContext {
	var p = new(HeadContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_head

	return p
}

func (s *HeadContext) GetParser() antlr.Parser { return s.parser }

func (s *HeadContext) AllApplication() []IApplicationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IApplicationContext); ok {
			len++
		}
	}

	tst := make([]IApplicationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IApplicationContext); ok {
			tst[i] = t.(IApplicationContext)
			i++
		}
	}

	return tst
}

func (s *HeadContext) Application(i int) IApplicationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IApplicationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IApplicationContext)
}

func (s *HeadContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(SafeParserMINUS)
}

func (s *HeadContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserMINUS, i)
}

func (s *HeadContext) AllOperator() []IOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperatorContext); ok {
			len++
		}
	}

	tst := make([]IOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperatorContext); ok {
			tst[i] = t.(IOperatorContext)
			i++
		}
	}

	return tst
}

func (s *HeadContext) Operator(i int) IOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperatorContext)
}

func (s *HeadContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HeadContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Head() (localctx IHeadContext) {
	localctx = NewHeadContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, SafeParserRULE_head)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(152)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserMINUS {
		{
			p.SetState(151)
			p.Match(SafeParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(154)
		p.Application()
	}
	p.SetState(163)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1346371584) != 0 {
		{
			p.SetState(155)
			p.Operator()
		}
		p.SetState(157)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserMINUS {
			{
				p.SetState(156)
				p.Match(SafeParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(159)
			p.Application()
		}

		p.SetState(165)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IGuardContext is an interface to support dynamic dispatch.
type IGuardContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BAR() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsGuardContext differentiates from other interfaces.
	IsGuardContext()
}

type GuardContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGuardContext() *GuardContext {
	var p = new(GuardContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_guard
	return p
}

func InitEmptyGuardContext(p *GuardContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_guard
}

func (*GuardContext) IsGuardContext() {}

func NewGuardContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GuardContext {
	var p = new(GuardContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_guard

	return p
}

func (s *GuardContext) GetParser() antlr.Parser { return s.parser }

func (s *GuardContext) BAR() antlr.TerminalNode {
	return s.GetToken(SafeParserBAR, 0)
}

func (s *GuardContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *GuardContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *GuardContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SafeParserCOMMA)
}

func (s *GuardContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserCOMMA, i)
}

func (s *GuardContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GuardContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Guard() (localctx IGuardContext) {
	localctx = NewGuardContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, SafeParserRULE_guard)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(166)
		p.Match(SafeParserBAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(167)
		p.Expr()
	}
	p.SetState(172)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserCOMMA {
		{
			p.SetState(168)
			p.Match(SafeParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(169)
			p.Expr()
		}

		p.SetState(174)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWhereClauseContext is an interface to support dynamic dispatch.
type IWhereClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHERE() antlr.TerminalNode
	Bindings() IBindingsContext

	// IsWhereClauseContext differentiates from other interfaces.
	IsWhereClauseContext()
}

type WhereClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhereClauseContext() *WhereClauseContext {
	var p = new(WhereClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_whereClause
	return p
}

func InitEmptyWhereClauseContext(p *WhereClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_whereClause
}

func (*WhereClauseContext) IsWhereClauseContext() {}

func NewWhereClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhereClauseContext {
	var p = new(WhereClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_whereClause

	return p
}

func (s *WhereClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *WhereClauseContext) WHERE() antlr.TerminalNode {
	return s.GetToken(SafeParserWHERE, 0)
}

func (s *WhereClauseContext) Bindings() IBindingsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingsContext)
}

func (s *WhereClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhereClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) WhereClause() (localctx IWhereClauseContext) {
	localctx = NewWhereClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, SafeParserRULE_whereClause)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(175)
		p.Match(SafeParserWHERE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(176)
		p.Bindings()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBindingsContext is an interface to support dynamic dispatch.
type IBindingsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BEGIN() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	END() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllBinding() []IBindingContext
	Binding(i int) IBindingContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	AllNEXT() []antlr.TerminalNode
	NEXT(i int) antlr.TerminalNode

	// IsBindingsContext differentiates from other interfaces.
	IsBindingsContext()
}

type BindingsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBindingsContext() *BindingsContext {
	var p = new(BindingsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_bindings
	return p
}

func InitEmptyBindingsContext(p *BindingsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_bindings
}

func (*BindingsContext) IsBindingsContext() {}

func NewBindingsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingsContext {
	var p = new(BindingsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_bindings

	return p
}

func (s *BindingsContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingsContext) BEGIN() antlr.TerminalNode {
	return s.GetToken(SafeParserBEGIN, 0)
}

func (s *BindingsContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(SafeParserLBRACE, 0)
}

func (s *BindingsContext) END() antlr.TerminalNode {
	return s.GetToken(SafeParserEND, 0)
}

func (s *BindingsContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(SafeParserRBRACE, 0)
}

func (s *BindingsContext) AllBinding() []IBindingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindingContext); ok {
			len++
		}
	}

	tst := make([]IBindingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindingContext); ok {
			tst[i] = t.(IBindingContext)
			i++
		}
	}

	return tst
}

func (s *BindingsContext) Binding(i int) IBindingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingContext)
}

func (s *BindingsContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(SafeParserSEMICOLON)
}

func (s *BindingsContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserSEMICOLON, i)
}

func (s *BindingsContext) AllNEXT() []antlr.TerminalNode {
	return s.GetTokens(SafeParserNEXT)
}

func (s *BindingsContext) NEXT(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserNEXT, i)
}

func (s *BindingsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Bindings() (localctx IBindingsContext) {
	localctx = NewBindingsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, SafeParserRULE_bindings)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(178)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SafeParserLBRACE || _la == SafeParserBEGIN) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(180)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15300904960) != 0 {
		{
			p.SetState(179)
			p.Binding()
		}

	}
	p.SetState(188)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserSEMICOLON || _la == SafeParserNEXT {
		{
			p.SetState(182)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserSEMICOLON || _la == SafeParserNEXT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(184)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15300904960) != 0 {
			{
				p.SetState(183)
				p.Binding()
			}

		}

		p.SetState(190)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(191)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SafeParserRBRACE || _la == SafeParserEND) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAlternativesContext is an interface to support dynamic dispatch.
type IAlternativesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAlternative() []IAlternativeContext
	Alternative(i int) IAlternativeContext
	BEGIN() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	END() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	AllNEXT() []antlr.TerminalNode
	NEXT(i int) antlr.TerminalNode

	// IsAlternativesContext differentiates from other interfaces.
	IsAlternativesContext()
}

type AlternativesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAlternativesContext() *AlternativesContext {
	var p = new(AlternativesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_alternatives
	return p
}

func InitEmptyAlternativesContext(p *AlternativesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_alternatives
}

func (*AlternativesContext) IsAlternativesContext() {}

func NewAlternativesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AlternativesContext {
	var p = new(AlternativesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_alternatives

	return p
}

func (s *AlternativesContext) GetParser() antlr.Parser { return s.parser }

func (s *AlternativesContext) AllAlternative() []IAlternativeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAlternativeContext); ok {
			len++
		}
	}

	tst := make([]IAlternativeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAlternativeContext); ok {
			tst[i] = t.(IAlternativeContext)
			i++
		}
	}

	return tst
}

func (s *AlternativesContext) Alternative(i int) IAlternativeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAlternativeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAlternativeContext)
}

func (s *AlternativesContext) BEGIN() antlr.TerminalNode {
	return s.GetToken(SafeParserBEGIN, 0)
}

func (s *AlternativesContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(SafeParserLBRACE, 0)
}

func (s *AlternativesContext) END() antlr.TerminalNode {
	return s.GetToken(SafeParserEND, 0)
}

func (s *AlternativesContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(SafeParserRBRACE, 0)
}

func (s *AlternativesContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(SafeParserSEMICOLON)
}

func (s *AlternativesContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserSEMICOLON, i)
}

func (s *AlternativesContext) AllNEXT() []antlr.TerminalNode {
	return s.GetTokens(SafeParserNEXT)
}

func (s *AlternativesContext) NEXT(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserNEXT, i)
}

func (s *AlternativesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AlternativesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Alternatives() (localctx IAlternativesContext) {
	localctx = NewAlternativesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, SafeParserRULE_alternatives)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(193)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SafeParserLBRACE || _la == SafeParserBEGIN) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(197)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserSEMICOLON || _la == SafeParserNEXT {
		{
			p.SetState(194)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserSEMICOLON || _la == SafeParserNEXT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(199)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(200)
		p.Alternative()
	}
	p.SetState(207)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserSEMICOLON || _la == SafeParserNEXT {
		{
			p.SetState(201)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserSEMICOLON || _la == SafeParserNEXT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(203)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15300904960) != 0 {
			{
				p.SetState(202)
				p.Alternative()
			}

		}

		p.SetState(209)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(210)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SafeParserRBRACE || _la == SafeParserEND) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISignatureContext is an interface to support dynamic dispatch.
type ISignatureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAppliedType() []IAppliedTypeContext
	AppliedType(i int) IAppliedTypeContext
	AllBANG() []antlr.TerminalNode
	BANG(i int) antlr.TerminalNode
	AllARROW() []antlr.TerminalNode
	ARROW(i int) antlr.TerminalNode

	// IsSignatureContext differentiates from other interfaces.
	IsSignatureContext()
}

type SignatureContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySignatureContext() *SignatureContext {
	var p = new(SignatureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_signature
	return p
}

func InitEmptySignatureContext(p *SignatureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_signature
}

func (*SignatureContext) IsSignatureContext() {}

func NewSignatureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SignatureContext {
	var p = new(SignatureContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_signature

	return p
}

func (s *SignatureContext) GetParser() antlr.Parser { return s.parser }

func (s *SignatureContext) AllAppliedType() []IAppliedTypeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAppliedTypeContext); ok {
			len++
		}
	}

	tst := make([]IAppliedTypeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAppliedTypeContext); ok {
			tst[i] = t.(IAppliedTypeContext)
			i++
		}
	}

	return tst
}

func (s *SignatureContext) AppliedType(i int) IAppliedTypeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAppliedTypeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAppliedTypeContext)
}

func (s *SignatureContext) AllBANG() []antlr.TerminalNode {
	return s.GetTokens(SafeParserBANG)
}

func (s *SignatureContext) BANG(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserBANG, i)
}

func (s *SignatureContext) AllARROW() []antlr.TerminalNode {
	return s.GetTokens(SafeParserARROW)
}

func (s *SignatureContext) ARROW(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserARROW, i)
}

func (s *SignatureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SignatureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Signature() (localctx ISignatureContext) {
	localctx = NewSignatureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, SafeParserRULE_signature)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(212)
		p.AppliedType()
	}
	p.SetState(214)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserBANG {
		{
			p.SetState(213)
			p.Match(SafeParserBANG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(223)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserARROW {
		{
			p.SetState(216)
			p.Match(SafeParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(217)
			p.AppliedType()
		}
		p.SetState(219)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserBANG {
			{
				p.SetState(218)
				p.Match(SafeParserBANG)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

		p.SetState(225)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAppliedTypeContext is an interface to support dynamic dispatch.
type IAppliedTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CONSTRUCTOR() antlr.TerminalNode
	AllSimpleType() []ISimpleTypeContext
	SimpleType(i int) ISimpleTypeContext
	NAME() antlr.TerminalNode
	BracketType() IBracketTypeContext

	// IsAppliedTypeContext differentiates from other interfaces.
	IsAppliedTypeContext()
}

type AppliedTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAppliedTypeContext() *AppliedTypeContext {
	var p = new(AppliedTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_appliedType
	return p
}

func InitEmptyAppliedTypeContext(p *AppliedTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_appliedType
}

func (*AppliedTypeContext) IsAppliedTypeContext() {}

func NewAppliedTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AppliedTypeContext {
	var p = new(AppliedTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_appliedType

	return p
}

func (s *AppliedTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *AppliedTypeContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(SafeParserCONSTRUCTOR, 0)
}

func (s *AppliedTypeContext) AllSimpleType() []ISimpleTypeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISimpleTypeContext); ok {
			len++
		}
	}

	tst := make([]ISimpleTypeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISimpleTypeContext); ok {
			tst[i] = t.(ISimpleTypeContext)
			i++
		}
	}

	return tst
}

func (s *AppliedTypeContext) SimpleType(i int) ISimpleTypeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleTypeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimpleTypeContext)
}

func (s *AppliedTypeContext) NAME() antlr.TerminalNode {
	return s.GetToken(SafeParserNAME, 0)
}

func (s *AppliedTypeContext) BracketType() IBracketTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracketTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracketTypeContext)
}

func (s *AppliedTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AppliedTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) AppliedType() (localctx IAppliedTypeContext) {
	localctx = NewAppliedTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, SafeParserRULE_appliedType)
	var _la int

	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserCONSTRUCTOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(226)
			p.Match(SafeParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(230)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&12884983808) != 0 {
			{
				p.SetState(227)
				p.SimpleType()
			}

			p.SetState(232)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case SafeParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(233)
			p.Match(SafeParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN, SafeParserLBRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(234)
			p.BracketType()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISimpleTypeContext is an interface to support dynamic dispatch.
type ISimpleTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CONSTRUCTOR() antlr.TerminalNode
	NAME() antlr.TerminalNode
	BracketType() IBracketTypeContext

	// IsSimpleTypeContext differentiates from other interfaces.
	IsSimpleTypeContext()
}

type SimpleTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySimpleTypeContext() *SimpleTypeContext {
	var p = new(SimpleTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_simpleType
	return p
}

func InitEmptySimpleTypeContext(p *SimpleTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_simpleType
}

func (*SimpleTypeContext) IsSimpleTypeContext() {}

func NewSimpleTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SimpleTypeContext {
	var p = new(SimpleTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_simpleType

	return p
}

func (s *SimpleTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *SimpleTypeContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(SafeParserCONSTRUCTOR, 0)
}

func (s *SimpleTypeContext) NAME() antlr.TerminalNode {
	return s.GetToken(SafeParserNAME, 0)
}

func (s *SimpleTypeContext) BracketType() IBracketTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracketTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracketTypeContext)
}

func (s *SimpleTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SimpleTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) SimpleType() (localctx ISimpleTypeContext) {
	localctx = NewSimpleTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, SafeParserRULE_simpleType)
	p.SetState(240)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserCONSTRUCTOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(237)
			p.Match(SafeParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(238)
			p.Match(SafeParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN, SafeParserLBRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(239)
			p.BracketType()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBracketTypeContext is an interface to support dynamic dispatch.
type IBracketTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	AllAppliedType() []IAppliedTypeContext
	AppliedType(i int) IAppliedTypeContext
	RBRACKET() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsBracketTypeContext differentiates from other interfaces.
	IsBracketTypeContext()
}

type BracketTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBracketTypeContext() *BracketTypeContext {
	var p = new(BracketTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_bracketType
	return p
}

func InitEmptyBracketTypeContext(p *BracketTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_bracketType
}

func (*BracketTypeContext) IsBracketTypeContext() {}

func NewBracketTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BracketTypeContext {
	var p = new(BracketTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_bracketType

	return p
}

func (s *BracketTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *BracketTypeContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(SafeParserLBRACKET, 0)
}

func (s *BracketTypeContext) AllAppliedType() []IAppliedTypeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAppliedTypeContext); ok {
			len++
		}
	}

	tst := make([]IAppliedTypeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAppliedTypeContext); ok {
			tst[i] = t.(IAppliedTypeContext)
			i++
		}
	}

	return tst
}

func (s *BracketTypeContext) AppliedType(i int) IAppliedTypeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAppliedTypeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAppliedTypeContext)
}

func (s *BracketTypeContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(SafeParserRBRACKET, 0)
}

func (s *BracketTypeContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(SafeParserLPAREN, 0)
}

func (s *BracketTypeContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(SafeParserRPAREN, 0)
}

func (s *BracketTypeContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SafeParserCOMMA)
}

func (s *BracketTypeContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserCOMMA, i)
}

func (s *BracketTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BracketTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) BracketType() (localctx IBracketTypeContext) {
	localctx = NewBracketTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, SafeParserRULE_bracketType)
	var _la int

	p.SetState(258)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserLBRACKET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(242)
			p.Match(SafeParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(243)
			p.AppliedType()
		}
		{
			p.SetState(244)
			p.Match(SafeParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(246)
			p.Match(SafeParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(255)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&12884983808) != 0 {
			{
				p.SetState(247)
				p.AppliedType()
			}
			p.SetState(252)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SafeParserCOMMA {
				{
					p.SetState(248)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(249)
					p.AppliedType()
				}

				p.SetState(254)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(257)
			p.Match(SafeParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LetExpr() ILetExprContext
	Plain() IPlainContext

	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExprContext() *ExprContext {
	var p = new(ExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) LetExpr() ILetExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILetExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILetExprContext)
}

func (s *ExprContext) Plain() IPlainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPlainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPlainContext)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Expr() (localctx IExprContext) {
	localctx = NewExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, SafeParserRULE_expr)
	p.SetState(262)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(260)
			p.LetExpr()
		}

	case SafeParserIF, SafeParserCASE, SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserMINUS, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(261)
			p.Plain()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPlainContext is an interface to support dynamic dispatch.
type IPlainContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IfExpr() IIfExprContext
	AllApplication() []IApplicationContext
	Application(i int) IApplicationContext
	AllCaseExpr() []ICaseExprContext
	CaseExpr(i int) ICaseExprContext
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllOperator() []IOperatorContext
	Operator(i int) IOperatorContext
	LastOperand() ILastOperandContext

	// IsPlainContext differentiates from other interfaces.
	IsPlainContext()
}

type PlainContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPlainContext() *PlainContext {
	var p = new(PlainContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_plain
	return p
}

func InitEmptyPlainContext(p *PlainContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_plain
}

func (*PlainContext) IsPlainContext() {}

func NewPlainContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PlainContext {
	var p = new(PlainContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_plain

	return p
}

func (s *PlainContext) GetParser() antlr.Parser { return s.parser }

func (s *PlainContext) IfExpr() IIfExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIfExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIfExprContext)
}

func (s *PlainContext) AllApplication() []IApplicationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IApplicationContext); ok {
			len++
		}
	}

	tst := make([]IApplicationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IApplicationContext); ok {
			tst[i] = t.(IApplicationContext)
			i++
		}
	}

	return tst
}

func (s *PlainContext) Application(i int) IApplicationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IApplicationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IApplicationContext)
}

func (s *PlainContext) AllCaseExpr() []ICaseExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICaseExprContext); ok {
			len++
		}
	}

	tst := make([]ICaseExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICaseExprContext); ok {
			tst[i] = t.(ICaseExprContext)
			i++
		}
	}

	return tst
}

func (s *PlainContext) CaseExpr(i int) ICaseExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICaseExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICaseExprContext)
}

func (s *PlainContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(SafeParserMINUS)
}

func (s *PlainContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserMINUS, i)
}

func (s *PlainContext) AllOperator() []IOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperatorContext); ok {
			len++
		}
	}

	tst := make([]IOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperatorContext); ok {
			tst[i] = t.(IOperatorContext)
			i++
		}
	}

	return tst
}

func (s *PlainContext) Operator(i int) IOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperatorContext)
}

func (s *PlainContext) LastOperand() ILastOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILastOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILastOperandContext)
}

func (s *PlainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PlainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Plain() (localctx IPlainContext) {
	localctx = NewPlainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, SafeParserRULE_plain)
	var _la int

	var _alt int

	p.SetState(295)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 45, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(264)
			p.IfExpr()
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(266)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserMINUS {
			{
				p.SetState(265)
				p.Match(SafeParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(270)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR:
			{
				p.SetState(268)
				p.Application()
			}

		case SafeParserCASE:
			{
				p.SetState(269)
				p.CaseExpr()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(282)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 42, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(272)
					p.Operator()
				}
				p.SetState(274)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == SafeParserMINUS {
					{
						p.SetState(273)
						p.Match(SafeParserMINUS)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}

				}
				p.SetState(278)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}

				switch p.GetTokenStream().LA(1) {
				case SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR:
					{
						p.SetState(276)
						p.Application()
					}

				case SafeParserCASE:
					{
						p.SetState(277)
						p.CaseExpr()
					}

				default:
					p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
					goto errorExit
				}

			}
			p.SetState(284)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 42, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(291)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1346371584) != 0 {
			{
				p.SetState(285)
				p.Operator()
			}
			p.SetState(287)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == SafeParserMINUS {
				{
					p.SetState(286)
					p.Match(SafeParserMINUS)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(289)
				p.LastOperand()
			}

		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(293)
			p.Match(SafeParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(294)
			p.LastOperand()
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILastOperandContext is an interface to support dynamic dispatch.
type ILastOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LetExpr() ILetExprContext
	IfExpr() IIfExprContext

	// IsLastOperandContext differentiates from other interfaces.
	IsLastOperandContext()
}

type LastOperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLastOperandContext() *LastOperandContext {
	var p = new(LastOperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_lastOperand
	return p
}

func InitEmptyLastOperandContext(p *LastOperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_lastOperand
}

func (*LastOperandContext) IsLastOperandContext() {}

func NewLastOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LastOperandContext {
	var p = new(LastOperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_lastOperand

	return p
}

func (s *LastOperandContext) GetParser() antlr.Parser { return s.parser }

func (s *LastOperandContext) LetExpr() ILetExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILetExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILetExprContext)
}

func (s *LastOperandContext) IfExpr() IIfExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIfExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIfExprContext)
}

func (s *LastOperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LastOperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) LastOperand() (localctx ILastOperandContext) {
	localctx = NewLastOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, SafeParserRULE_lastOperand)
	p.SetState(299)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(297)
			p.LetExpr()
		}

	case SafeParserIF:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(298)
			p.IfExpr()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILetExprContext is an interface to support dynamic dispatch.
type ILetExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Plain() IPlainContext
	AllLET() []antlr.TerminalNode
	LET(i int) antlr.TerminalNode
	AllBindings() []IBindingsContext
	Bindings(i int) IBindingsContext
	AllIN() []antlr.TerminalNode
	IN(i int) antlr.TerminalNode

	// IsLetExprContext differentiates from other interfaces.
	IsLetExprContext()
}

type LetExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLetExprContext() *LetExprContext {
	var p = new(LetExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_letExpr
	return p
}

func InitEmptyLetExprContext(p *LetExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_letExpr
}

func (*LetExprContext) IsLetExprContext() {}

func NewLetExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LetExprContext {
	var p = new(LetExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_letExpr

	return p
}

func (s *LetExprContext) GetParser() antlr.Parser { return s.parser }

func (s *LetExprContext) Plain() IPlainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPlainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPlainContext)
}

func (s *LetExprContext) AllLET() []antlr.TerminalNode {
	return s.GetTokens(SafeParserLET)
}

func (s *LetExprContext) LET(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserLET, i)
}

func (s *LetExprContext) AllBindings() []IBindingsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindingsContext); ok {
			len++
		}
	}

	tst := make([]IBindingsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindingsContext); ok {
			tst[i] = t.(IBindingsContext)
			i++
		}
	}

	return tst
}

func (s *LetExprContext) Bindings(i int) IBindingsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingsContext)
}

func (s *LetExprContext) AllIN() []antlr.TerminalNode {
	return s.GetTokens(SafeParserIN)
}

func (s *LetExprContext) IN(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserIN, i)
}

func (s *LetExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LetExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) LetExpr() (localctx ILetExprContext) {
	localctx = NewLetExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, SafeParserRULE_letExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(305)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == SafeParserLET {
		{
			p.SetState(301)
			p.Match(SafeParserLET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(302)
			p.Bindings()
		}
		{
			p.SetState(303)
			p.Match(SafeParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(307)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(309)
		p.Plain()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIfExprContext is an interface to support dynamic dispatch.
type IIfExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IF() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	THEN() antlr.TerminalNode
	ELSE() antlr.TerminalNode

	// IsIfExprContext differentiates from other interfaces.
	IsIfExprContext()
}

type IfExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIfExprContext() *IfExprContext {
	var p = new(IfExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_ifExpr
	return p
}

func InitEmptyIfExprContext(p *IfExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_ifExpr
}

func (*IfExprContext) IsIfExprContext() {}

func NewIfExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IfExprContext {
	var p = new(IfExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_ifExpr

	return p
}

func (s *IfExprContext) GetParser() antlr.Parser { return s.parser }

func (s *IfExprContext) IF() antlr.TerminalNode {
	return s.GetToken(SafeParserIF, 0)
}

func (s *IfExprContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *IfExprContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *IfExprContext) THEN() antlr.TerminalNode {
	return s.GetToken(SafeParserTHEN, 0)
}

func (s *IfExprContext) ELSE() antlr.TerminalNode {
	return s.GetToken(SafeParserELSE, 0)
}

func (s *IfExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IfExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) IfExpr() (localctx IIfExprContext) {
	localctx = NewIfExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, SafeParserRULE_ifExpr)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(311)
		p.Match(SafeParserIF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(312)
		p.Expr()
	}
	{
		p.SetState(313)
		p.Match(SafeParserTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(314)
		p.Expr()
	}
	{
		p.SetState(315)
		p.Match(SafeParserELSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(316)
		p.Expr()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICaseExprContext is an interface to support dynamic dispatch.
type ICaseExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CASE() antlr.TerminalNode
	Expr() IExprContext
	OF() antlr.TerminalNode
	Alternatives() IAlternativesContext
	BANG() antlr.TerminalNode

	// IsCaseExprContext differentiates from other interfaces.
	IsCaseExprContext()
}

type CaseExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCaseExprContext() *CaseExprContext {
	var p = new(CaseExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_caseExpr
	return p
}

func InitEmptyCaseExprContext(p *CaseExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_caseExpr
}

func (*CaseExprContext) IsCaseExprContext() {}

func NewCaseExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CaseExprContext {
	var p = new(CaseExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_caseExpr

	return p
}

func (s *CaseExprContext) GetParser() antlr.Parser { return s.parser }

func (s *CaseExprContext) CASE() antlr.TerminalNode {
	return s.GetToken(SafeParserCASE, 0)
}

func (s *CaseExprContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *CaseExprContext) OF() antlr.TerminalNode {
	return s.GetToken(SafeParserOF, 0)
}

func (s *CaseExprContext) Alternatives() IAlternativesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAlternativesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAlternativesContext)
}

func (s *CaseExprContext) BANG() antlr.TerminalNode {
	return s.GetToken(SafeParserBANG, 0)
}

func (s *CaseExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CaseExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) CaseExpr() (localctx ICaseExprContext) {
	localctx = NewCaseExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, SafeParserRULE_caseExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(318)
		p.Match(SafeParserCASE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(320)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserBANG {
		{
			p.SetState(319)
			p.Match(SafeParserBANG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(322)
		p.Expr()
	}
	{
		p.SetState(323)
		p.Match(SafeParserOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(324)
		p.Alternatives()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperatorContext is an interface to support dynamic dispatch.
type IOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OPERATOR() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	AllBACKQUOTE() []antlr.TerminalNode
	BACKQUOTE(i int) antlr.TerminalNode
	NAME() antlr.TerminalNode
	CONSTRUCTOR() antlr.TerminalNode

	// IsOperatorContext differentiates from other interfaces.
	IsOperatorContext()
}

type OperatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperatorContext() *OperatorContext {
	var p = new(OperatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_operator
	return p
}

func InitEmptyOperatorContext(p *OperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_operator
}

func (*OperatorContext) IsOperatorContext() {}

func NewOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperatorContext {
	var p = new(OperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_operator

	return p
}

func (s *OperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *OperatorContext) OPERATOR() antlr.TerminalNode {
	return s.GetToken(SafeParserOPERATOR, 0)
}

func (s *OperatorContext) MINUS() antlr.TerminalNode {
	return s.GetToken(SafeParserMINUS, 0)
}

func (s *OperatorContext) AllBACKQUOTE() []antlr.TerminalNode {
	return s.GetTokens(SafeParserBACKQUOTE)
}

func (s *OperatorContext) BACKQUOTE(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserBACKQUOTE, i)
}

func (s *OperatorContext) NAME() antlr.TerminalNode {
	return s.GetToken(SafeParserNAME, 0)
}

func (s *OperatorContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(SafeParserCONSTRUCTOR, 0)
}

func (s *OperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Operator() (localctx IOperatorContext) {
	localctx = NewOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, SafeParserRULE_operator)
	var _la int

	p.SetState(331)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserOPERATOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(326)
			p.Match(SafeParserOPERATOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserMINUS:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(327)
			p.Match(SafeParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserBACKQUOTE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(328)
			p.Match(SafeParserBACKQUOTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(329)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserNAME || _la == SafeParserCONSTRUCTOR) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(330)
			p.Match(SafeParserBACKQUOTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IApplicationContext is an interface to support dynamic dispatch.
type IApplicationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAtom() []IAtomContext
	Atom(i int) IAtomContext
	Regions() IRegionsContext

	// IsApplicationContext differentiates from other interfaces.
	IsApplicationContext()
}

type ApplicationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyApplicationContext() *ApplicationContext {
	var p = new(ApplicationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_application
	return p
}

func InitEmptyApplicationContext(p *ApplicationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_application
}

func (*ApplicationContext) IsApplicationContext() {}

func NewApplicationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ApplicationContext {
	var p = new(ApplicationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_application

	return p
}

func (s *ApplicationContext) GetParser() antlr.Parser { return s.parser }

func (s *ApplicationContext) AllAtom() []IAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAtomContext); ok {
			len++
		}
	}

	tst := make([]IAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAtomContext); ok {
			tst[i] = t.(IAtomContext)
			i++
		}
	}

	return tst
}

func (s *ApplicationContext) Atom(i int) IAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *ApplicationContext) Regions() IRegionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRegionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRegionsContext)
}

func (s *ApplicationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ApplicationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Application() (localctx IApplicationContext) {
	localctx = NewApplicationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, SafeParserRULE_application)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(334)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15032469504) != 0) {
		{
			p.SetState(333)
			p.Atom()
		}

		p.SetState(336)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(339)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserAT {
		{
			p.SetState(338)
			p.Regions()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRegionsContext is an interface to support dynamic dispatch.
type IRegionsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAT() []antlr.TerminalNode
	AT(i int) antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsRegionsContext differentiates from other interfaces.
	IsRegionsContext()
}

type RegionsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRegionsContext() *RegionsContext {
	var p = new(RegionsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_regions
	return p
}

func InitEmptyRegionsContext(p *RegionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_regions
}

func (*RegionsContext) IsRegionsContext() {}

func NewRegionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RegionsContext {
	var p = new(RegionsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_regions

	return p
}

func (s *RegionsContext) GetParser() antlr.Parser { return s.parser }

func (s *RegionsContext) AllAT() []antlr.TerminalNode {
	return s.GetTokens(SafeParserAT)
}

func (s *RegionsContext) AT(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserAT, i)
}

func (s *RegionsContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(SafeParserNAME)
}

func (s *RegionsContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserNAME, i)
}

func (s *RegionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RegionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Regions() (localctx IRegionsContext) {
	localctx = NewRegionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, SafeParserRULE_regions)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(347)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == SafeParserAT {
		{
			p.SetState(341)
			p.Match(SafeParserAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(343)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == SafeParserNAME {
			{
				p.SetState(342)
				p.Match(SafeParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(345)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

		p.SetState(349)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	CONSTRUCTOR() antlr.TerminalNode
	DIGITS() antlr.TerminalNode
	UNDERSCORE() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	BANG() antlr.TerminalNode
	COPY() antlr.TerminalNode
	OPERATOR() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) NAME() antlr.TerminalNode {
	return s.GetToken(SafeParserNAME, 0)
}

func (s *AtomContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(SafeParserCONSTRUCTOR, 0)
}

func (s *AtomContext) DIGITS() antlr.TerminalNode {
	return s.GetToken(SafeParserDIGITS, 0)
}

func (s *AtomContext) UNDERSCORE() antlr.TerminalNode {
	return s.GetToken(SafeParserUNDERSCORE, 0)
}

func (s *AtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(SafeParserLPAREN, 0)
}

func (s *AtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(SafeParserRPAREN, 0)
}

func (s *AtomContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(SafeParserLBRACKET, 0)
}

func (s *AtomContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(SafeParserRBRACKET, 0)
}

func (s *AtomContext) BANG() antlr.TerminalNode {
	return s.GetToken(SafeParserBANG, 0)
}

func (s *AtomContext) COPY() antlr.TerminalNode {
	return s.GetToken(SafeParserCOPY, 0)
}

func (s *AtomContext) OPERATOR() antlr.TerminalNode {
	return s.GetToken(SafeParserOPERATOR, 0)
}

func (s *AtomContext) MINUS() antlr.TerminalNode {
	return s.GetToken(SafeParserMINUS, 0)
}

func (s *AtomContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *AtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SafeParserCOMMA)
}

func (s *AtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserCOMMA, i)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, SafeParserRULE_atom)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(386)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserNAME:
		{
			p.SetState(351)
			p.Match(SafeParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserCONSTRUCTOR:
		{
			p.SetState(352)
			p.Match(SafeParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserDIGITS:
		{
			p.SetState(353)
			p.Match(SafeParserDIGITS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserUNDERSCORE:
		{
			p.SetState(354)
			p.Match(SafeParserUNDERSCORE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN:
		{
			p.SetState(355)
			p.Match(SafeParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(371)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 56, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(356)
				p.Match(SafeParserOPERATOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 56, p.GetParserRuleContext()) == 2 {
			{
				p.SetState(357)
				p.Match(SafeParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 56, p.GetParserRuleContext()) == 3 {
			p.SetState(359)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == SafeParserCOMMA {
				{
					p.SetState(358)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(361)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 56, p.GetParserRuleContext()) == 4 {
			{
				p.SetState(363)
				p.Expr()
			}
			p.SetState(368)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SafeParserCOMMA {
				{
					p.SetState(364)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(365)
					p.Expr()
				}

				p.SetState(370)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(373)
			p.Match(SafeParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLBRACKET:
		{
			p.SetState(374)
			p.Match(SafeParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(383)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15300905552) != 0 {
			{
				p.SetState(375)
				p.Expr()
			}
			p.SetState(380)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SafeParserCOMMA {
				{
					p.SetState(376)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(377)
					p.Expr()
				}

				p.SetState(382)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(385)
			p.Match(SafeParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(389)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserBANG || _la == SafeParserCOPY {
		{
			p.SetState(388)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserBANG || _la == SafeParserCOPY) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
