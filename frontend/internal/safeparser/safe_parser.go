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
		"", "", "'type'", "", "'do'", "'deriving'", "'where'", "'let'", "'in'",
		"'if'", "'then'", "'else'", "'case'", "'of'", "'_'", "", "'~'", "'\\'",
		"'..'", "", "", "'('", "')'", "'['", "']'", "'{'", "'}'", "','", "';'",
		"'`'", "'::'", "'|'", "'='", "'!'", "'@'",
	}
	staticData.SymbolicNames = []string{
		"", "DATA", "TYPE", "INFIX", "DO", "DERIVING", "WHERE", "LET", "IN",
		"IF", "THEN", "ELSE", "CASE", "OF", "UNDERSCORE", "FOREIGN_WORD", "FOREIGN_SYMBOL",
		"BACKSLASH", "DOTS", "FROM", "IMPLIES", "LPAREN", "RPAREN", "LBRACKET",
		"RBRACKET", "LBRACE", "RBRACE", "COMMA", "SEMICOLON", "BACKQUOTE", "HAS_TYPE",
		"BAR", "EQUALS", "BANG", "AT", "MINUS", "ARROW", "OPERATOR", "DIGITS",
		"NAME", "CONSTRUCTOR", "CHARACTER", "STRING", "BLANK", "FLOAT", "OTHER",
		"BEGIN", "NEXT", "END", "COPY", "HOLE",
	}
	staticData.RuleNames = []string{
		"program", "datatype", "constructor", "deriving", "synonym", "fixity",
		"binding", "alternative", "head", "guard", "whereClause", "bindings",
		"alternatives", "signature", "arrows", "appliedType", "simpleType",
		"bracketType", "expr", "plain", "lastOperand", "letExpr", "ifExpr",
		"lambda", "doExpr", "statement", "caseExpr", "operator", "application",
		"regions", "atom",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 50, 496, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 1, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 69, 8, 0, 1, 0, 1, 0, 5, 0, 73, 8, 0,
		10, 0, 12, 0, 76, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 5, 1, 83, 8, 1, 10,
		1, 12, 1, 86, 9, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 92, 8, 1, 10, 1, 12,
		1, 95, 9, 1, 1, 1, 3, 1, 98, 8, 1, 1, 2, 1, 2, 5, 2, 102, 8, 2, 10, 2,
		12, 2, 105, 9, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 113, 8, 3,
		10, 3, 12, 3, 116, 9, 3, 3, 3, 118, 8, 3, 1, 3, 3, 3, 121, 8, 3, 1, 4,
		1, 4, 1, 4, 5, 4, 126, 8, 4, 10, 4, 12, 4, 129, 9, 4, 1, 4, 1, 4, 1, 4,
		1, 5, 1, 5, 3, 5, 136, 8, 5, 1, 5, 1, 5, 1, 5, 5, 5, 141, 8, 5, 10, 5,
		12, 5, 144, 9, 5, 1, 6, 1, 6, 1, 6, 5, 6, 149, 8, 6, 10, 6, 12, 6, 152,
		9, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 4, 6, 162, 8, 6,
		11, 6, 12, 6, 163, 3, 6, 166, 8, 6, 1, 6, 3, 6, 169, 8, 6, 3, 6, 171, 8,
		6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 4, 7, 180, 8, 7, 11, 7, 12,
		7, 181, 3, 7, 184, 8, 7, 1, 7, 3, 7, 187, 8, 7, 1, 8, 3, 8, 190, 8, 8,
		1, 8, 1, 8, 1, 8, 3, 8, 195, 8, 8, 1, 8, 1, 8, 5, 8, 199, 8, 8, 10, 8,
		12, 8, 202, 9, 8, 1, 9, 1, 9, 1, 9, 1, 9, 5, 9, 208, 8, 9, 10, 9, 12, 9,
		211, 9, 9, 1, 10, 1, 10, 1, 10, 1, 11, 1, 11, 3, 11, 218, 8, 11, 1, 11,
		1, 11, 3, 11, 222, 8, 11, 5, 11, 224, 8, 11, 10, 11, 12, 11, 227, 9, 11,
		1, 11, 1, 11, 1, 12, 1, 12, 5, 12, 233, 8, 12, 10, 12, 12, 12, 236, 9,
		12, 1, 12, 1, 12, 1, 12, 3, 12, 241, 8, 12, 5, 12, 243, 8, 12, 10, 12,
		12, 12, 246, 9, 12, 1, 12, 1, 12, 1, 13, 1, 13, 1, 13, 5, 13, 253, 8, 13,
		10, 13, 12, 13, 256, 9, 13, 1, 14, 1, 14, 3, 14, 260, 8, 14, 1, 14, 1,
		14, 1, 14, 3, 14, 265, 8, 14, 5, 14, 267, 8, 14, 10, 14, 12, 14, 270, 9,
		14, 1, 15, 1, 15, 5, 15, 274, 8, 15, 10, 15, 12, 15, 277, 9, 15, 1, 15,
		3, 15, 280, 8, 15, 1, 16, 1, 16, 1, 16, 3, 16, 285, 8, 16, 1, 17, 1, 17,
		1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 5, 17, 295, 8, 17, 10, 17, 12,
		17, 298, 9, 17, 3, 17, 300, 8, 17, 1, 17, 3, 17, 303, 8, 17, 1, 18, 1,
		18, 3, 18, 307, 8, 18, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 313, 8, 19, 1,
		19, 1, 19, 3, 19, 317, 8, 19, 1, 19, 1, 19, 3, 19, 321, 8, 19, 1, 19, 1,
		19, 3, 19, 325, 8, 19, 5, 19, 327, 8, 19, 10, 19, 12, 19, 330, 9, 19, 1,
		19, 1, 19, 3, 19, 334, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 340, 8,
		19, 1, 19, 1, 19, 3, 19, 344, 8, 19, 1, 20, 1, 20, 1, 20, 1, 20, 3, 20,
		350, 8, 20, 1, 21, 1, 21, 1, 21, 1, 21, 4, 21, 356, 8, 21, 11, 21, 12,
		21, 357, 1, 21, 1, 21, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 23, 1, 23, 4, 23, 371, 8, 23, 11, 23, 12, 23, 372, 1, 23, 1, 23, 1,
		23, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 383, 8, 24, 5, 24, 385, 8,
		24, 10, 24, 12, 24, 388, 9, 24, 1, 24, 1, 24, 1, 25, 1, 25, 1, 25, 1, 25,
		3, 25, 396, 8, 25, 1, 25, 1, 25, 1, 25, 3, 25, 401, 8, 25, 3, 25, 403,
		8, 25, 1, 26, 1, 26, 3, 26, 407, 8, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1,
		27, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27, 418, 8, 27, 1, 28, 4, 28, 421, 8,
		28, 11, 28, 12, 28, 422, 1, 28, 3, 28, 426, 8, 28, 1, 29, 1, 29, 4, 29,
		430, 8, 29, 11, 29, 12, 29, 431, 4, 29, 434, 8, 29, 11, 29, 12, 29, 435,
		1, 30, 1, 30, 1, 30, 1, 30, 1, 30, 1, 30, 1, 30, 1, 30, 1, 30, 1, 30, 1,
		30, 4, 30, 449, 8, 30, 11, 30, 12, 30, 450, 1, 30, 1, 30, 1, 30, 5, 30,
		456, 8, 30, 10, 30, 12, 30, 459, 9, 30, 3, 30, 461, 8, 30, 1, 30, 1, 30,
		1, 30, 1, 30, 1, 30, 5, 30, 468, 8, 30, 10, 30, 12, 30, 471, 9, 30, 1,
		30, 1, 30, 3, 30, 475, 8, 30, 1, 30, 1, 30, 1, 30, 1, 30, 5, 30, 481, 8,
		30, 10, 30, 12, 30, 484, 9, 30, 3, 30, 486, 8, 30, 3, 30, 488, 8, 30, 1,
		30, 3, 30, 491, 8, 30, 1, 30, 3, 30, 494, 8, 30, 1, 30, 0, 0, 31, 0, 2,
		4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40,
		42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 0, 5, 2, 0, 28, 28, 47, 47, 2,
		0, 25, 25, 46, 46, 2, 0, 26, 26, 48, 48, 1, 0, 39, 40, 2, 0, 33, 33, 49,
		49, 560, 0, 74, 1, 0, 0, 0, 2, 79, 1, 0, 0, 0, 4, 99, 1, 0, 0, 0, 6, 106,
		1, 0, 0, 0, 8, 122, 1, 0, 0, 0, 10, 133, 1, 0, 0, 0, 12, 145, 1, 0, 0,
		0, 14, 172, 1, 0, 0, 0, 16, 189, 1, 0, 0, 0, 18, 203, 1, 0, 0, 0, 20, 212,
		1, 0, 0, 0, 22, 215, 1, 0, 0, 0, 24, 230, 1, 0, 0, 0, 26, 249, 1, 0, 0,
		0, 28, 257, 1, 0, 0, 0, 30, 279, 1, 0, 0, 0, 32, 284, 1, 0, 0, 0, 34, 302,
		1, 0, 0, 0, 36, 306, 1, 0, 0, 0, 38, 343, 1, 0, 0, 0, 40, 349, 1, 0, 0,
		0, 42, 355, 1, 0, 0, 0, 44, 361, 1, 0, 0, 0, 46, 368, 1, 0, 0, 0, 48, 377,
		1, 0, 0, 0, 50, 402, 1, 0, 0, 0, 52, 404, 1, 0, 0, 0, 54, 417, 1, 0, 0,
		0, 56, 420, 1, 0, 0, 0, 58, 433, 1, 0, 0, 0, 60, 490, 1, 0, 0, 0, 62, 73,
		5, 28, 0, 0, 63, 73, 5, 47, 0, 0, 64, 69, 3, 2, 1, 0, 65, 69, 3, 8, 4,
		0, 66, 69, 3, 10, 5, 0, 67, 69, 3, 12, 6, 0, 68, 64, 1, 0, 0, 0, 68, 65,
		1, 0, 0, 0, 68, 66, 1, 0, 0, 0, 68, 67, 1, 0, 0, 0, 69, 70, 1, 0, 0, 0,
		70, 71, 7, 0, 0, 0, 71, 73, 1, 0, 0, 0, 72, 62, 1, 0, 0, 0, 72, 63, 1,
		0, 0, 0, 72, 68, 1, 0, 0, 0, 73, 76, 1, 0, 0, 0, 74, 72, 1, 0, 0, 0, 74,
		75, 1, 0, 0, 0, 75, 77, 1, 0, 0, 0, 76, 74, 1, 0, 0, 0, 77, 78, 5, 0, 0,
		1, 78, 1, 1, 0, 0, 0, 79, 80, 5, 1, 0, 0, 80, 84, 5, 40, 0, 0, 81, 83,
		5, 39, 0, 0, 82, 81, 1, 0, 0, 0, 83, 86, 1, 0, 0, 0, 84, 82, 1, 0, 0, 0,
		84, 85, 1, 0, 0, 0, 85, 87, 1, 0, 0, 0, 86, 84, 1, 0, 0, 0, 87, 88, 5,
		32, 0, 0, 88, 93, 3, 4, 2, 0, 89, 90, 5, 31, 0, 0, 90, 92, 3, 4, 2, 0,
		91, 89, 1, 0, 0, 0, 92, 95, 1, 0, 0, 0, 93, 91, 1, 0, 0, 0, 93, 94, 1,
		0, 0, 0, 94, 97, 1, 0, 0, 0, 95, 93, 1, 0, 0, 0, 96, 98, 3, 6, 3, 0, 97,
		96, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 3, 1, 0, 0, 0, 99, 103, 5, 40,
		0, 0, 100, 102, 3, 32, 16, 0, 101, 100, 1, 0, 0, 0, 102, 105, 1, 0, 0,
		0, 103, 101, 1, 0, 0, 0, 103, 104, 1, 0, 0, 0, 104, 5, 1, 0, 0, 0, 105,
		103, 1, 0, 0, 0, 106, 120, 5, 5, 0, 0, 107, 121, 5, 40, 0, 0, 108, 117,
		5, 21, 0, 0, 109, 114, 5, 40, 0, 0, 110, 111, 5, 27, 0, 0, 111, 113, 5,
		40, 0, 0, 112, 110, 1, 0, 0, 0, 113, 116, 1, 0, 0, 0, 114, 112, 1, 0, 0,
		0, 114, 115, 1, 0, 0, 0, 115, 118, 1, 0, 0, 0, 116, 114, 1, 0, 0, 0, 117,
		109, 1, 0, 0, 0, 117, 118, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119, 121,
		5, 22, 0, 0, 120, 107, 1, 0, 0, 0, 120, 108, 1, 0, 0, 0, 121, 7, 1, 0,
		0, 0, 122, 123, 5, 2, 0, 0, 123, 127, 5, 40, 0, 0, 124, 126, 5, 39, 0,
		0, 125, 124, 1, 0, 0, 0, 126, 129, 1, 0, 0, 0, 127, 125, 1, 0, 0, 0, 127,
		128, 1, 0, 0, 0, 128, 130, 1, 0, 0, 0, 129, 127, 1, 0, 0, 0, 130, 131,
		5, 32, 0, 0, 131, 132, 3, 28, 14, 0, 132, 9, 1, 0, 0, 0, 133, 135, 5, 3,
		0, 0, 134, 136, 5, 38, 0, 0, 135, 134, 1, 0, 0, 0, 135, 136, 1, 0, 0, 0,
		136, 137, 1, 0, 0, 0, 137, 142, 3, 54, 27, 0, 138, 139, 5, 27, 0, 0, 139,
		141, 3, 54, 27, 0, 140, 138, 1, 0, 0, 0, 141, 144, 1, 0, 0, 0, 142, 140,
		1, 0, 0, 0, 142, 143, 1, 0, 0, 0, 143, 11, 1, 0, 0, 0, 144, 142, 1, 0,
		0, 0, 145, 170, 3, 16, 8, 0, 146, 147, 5, 27, 0, 0, 147, 149, 3, 16, 8,
		0, 148, 146, 1, 0, 0, 0, 149, 152, 1, 0, 0, 0, 150, 148, 1, 0, 0, 0, 150,
		151, 1, 0, 0, 0, 151, 153, 1, 0, 0, 0, 152, 150, 1, 0, 0, 0, 153, 154,
		5, 30, 0, 0, 154, 171, 3, 26, 13, 0, 155, 156, 5, 32, 0, 0, 156, 166, 3,
		36, 18, 0, 157, 158, 3, 18, 9, 0, 158, 159, 5, 32, 0, 0, 159, 160, 3, 36,
		18, 0, 160, 162, 1, 0, 0, 0, 161, 157, 1, 0, 0, 0, 162, 163, 1, 0, 0, 0,
		163, 161, 1, 0, 0, 0, 163, 164, 1, 0, 0, 0, 164, 166, 1, 0, 0, 0, 165,
		155, 1, 0, 0, 0, 165, 161, 1, 0, 0, 0, 166, 168, 1, 0, 0, 0, 167, 169,
		3, 20, 10, 0, 168, 167, 1, 0, 0, 0, 168, 169, 1, 0, 0, 0, 169, 171, 1,
		0, 0, 0, 170, 150, 1, 0, 0, 0, 170, 165, 1, 0, 0, 0, 171, 13, 1, 0, 0,
		0, 172, 183, 3, 16, 8, 0, 173, 174, 5, 36, 0, 0, 174, 184, 3, 36, 18, 0,
		175, 176, 3, 18, 9, 0, 176, 177, 5, 36, 0, 0, 177, 178, 3, 36, 18, 0, 178,
		180, 1, 0, 0, 0, 179, 175, 1, 0, 0, 0, 180, 181, 1, 0, 0, 0, 181, 179,
		1, 0, 0, 0, 181, 182, 1, 0, 0, 0, 182, 184, 1, 0, 0, 0, 183, 173, 1, 0,
		0, 0, 183, 179, 1, 0, 0, 0, 184, 186, 1, 0, 0, 0, 185, 187, 3, 20, 10,
		0, 186, 185, 1, 0, 0, 0, 186, 187, 1, 0, 0, 0, 187, 15, 1, 0, 0, 0, 188,
		190, 5, 35, 0, 0, 189, 188, 1, 0, 0, 0, 189, 190, 1, 0, 0, 0, 190, 191,
		1, 0, 0, 0, 191, 200, 3, 56, 28, 0, 192, 194, 3, 54, 27, 0, 193, 195, 5,
		35, 0, 0, 194, 193, 1, 0, 0, 0, 194, 195, 1, 0, 0, 0, 195, 196, 1, 0, 0,
		0, 196, 197, 3, 56, 28, 0, 197, 199, 1, 0, 0, 0, 198, 192, 1, 0, 0, 0,
		199, 202, 1, 0, 0, 0, 200, 198, 1, 0, 0, 0, 200, 201, 1, 0, 0, 0, 201,
		17, 1, 0, 0, 0, 202, 200, 1, 0, 0, 0, 203, 204, 5, 31, 0, 0, 204, 209,
		3, 36, 18, 0, 205, 206, 5, 27, 0, 0, 206, 208, 3, 36, 18, 0, 207, 205,
		1, 0, 0, 0, 208, 211, 1, 0, 0, 0, 209, 207, 1, 0, 0, 0, 209, 210, 1, 0,
		0, 0, 210, 19, 1, 0, 0, 0, 211, 209, 1, 0, 0, 0, 212, 213, 5, 6, 0, 0,
		213, 214, 3, 22, 11, 0, 214, 21, 1, 0, 0, 0, 215, 217, 7, 1, 0, 0, 216,
		218, 3, 12, 6, 0, 217, 216, 1, 0, 0, 0, 217, 218, 1, 0, 0, 0, 218, 225,
		1, 0, 0, 0, 219, 221, 7, 0, 0, 0, 220, 222, 3, 12, 6, 0, 221, 220, 1, 0,
		0, 0, 221, 222, 1, 0, 0, 0, 222, 224, 1, 0, 0, 0, 223, 219, 1, 0, 0, 0,
		224, 227, 1, 0, 0, 0, 225, 223, 1, 0, 0, 0, 225, 226, 1, 0, 0, 0, 226,
		228, 1, 0, 0, 0, 227, 225, 1, 0, 0, 0, 228, 229, 7, 2, 0, 0, 229, 23, 1,
		0, 0, 0, 230, 234, 7, 1, 0, 0, 231, 233, 7, 0, 0, 0, 232, 231, 1, 0, 0,
		0, 233, 236, 1, 0, 0, 0, 234, 232, 1, 0, 0, 0, 234, 235, 1, 0, 0, 0, 235,
		237, 1, 0, 0, 0, 236, 234, 1, 0, 0, 0, 237, 244, 3, 14, 7, 0, 238, 240,
		7, 0, 0, 0, 239, 241, 3, 14, 7, 0, 240, 239, 1, 0, 0, 0, 240, 241, 1, 0,
		0, 0, 241, 243, 1, 0, 0, 0, 242, 238, 1, 0, 0, 0, 243, 246, 1, 0, 0, 0,
		244, 242, 1, 0, 0, 0, 244, 245, 1, 0, 0, 0, 245, 247, 1, 0, 0, 0, 246,
		244, 1, 0, 0, 0, 247, 248, 7, 2, 0, 0, 248, 25, 1, 0, 0, 0, 249, 254, 3,
		28, 14, 0, 250, 251, 5, 20, 0, 0, 251, 253, 3, 28, 14, 0, 252, 250, 1,
		0, 0, 0, 253, 256, 1, 0, 0, 0, 254, 252, 1, 0, 0, 0, 254, 255, 1, 0, 0,
		0, 255, 27, 1, 0, 0, 0, 256, 254, 1, 0, 0, 0, 257, 259, 3, 30, 15, 0, 258,
		260, 5, 33, 0, 0, 259, 258, 1, 0, 0, 0, 259, 260, 1, 0, 0, 0, 260, 268,
		1, 0, 0, 0, 261, 262, 5, 36, 0, 0, 262, 264, 3, 30, 15, 0, 263, 265, 5,
		33, 0, 0, 264, 263, 1, 0, 0, 0, 264, 265, 1, 0, 0, 0, 265, 267, 1, 0, 0,
		0, 266, 261, 1, 0, 0, 0, 267, 270, 1, 0, 0, 0, 268, 266, 1, 0, 0, 0, 268,
		269, 1, 0, 0, 0, 269, 29, 1, 0, 0, 0, 270, 268, 1, 0, 0, 0, 271, 275, 7,
		3, 0, 0, 272, 274, 3, 32, 16, 0, 273, 272, 1, 0, 0, 0, 274, 277, 1, 0,
		0, 0, 275, 273, 1, 0, 0, 0, 275, 276, 1, 0, 0, 0, 276, 280, 1, 0, 0, 0,
		277, 275, 1, 0, 0, 0, 278, 280, 3, 34, 17, 0, 279, 271, 1, 0, 0, 0, 279,
		278, 1, 0, 0, 0, 280, 31, 1, 0, 0, 0, 281, 285, 5, 40, 0, 0, 282, 285,
		5, 39, 0, 0, 283, 285, 3, 34, 17, 0, 284, 281, 1, 0, 0, 0, 284, 282, 1,
		0, 0, 0, 284, 283, 1, 0, 0, 0, 285, 33, 1, 0, 0, 0, 286, 287, 5, 23, 0,
		0, 287, 288, 3, 28, 14, 0, 288, 289, 5, 24, 0, 0, 289, 303, 1, 0, 0, 0,
		290, 299, 5, 21, 0, 0, 291, 296, 3, 28, 14, 0, 292, 293, 5, 27, 0, 0, 293,
		295, 3, 28, 14, 0, 294, 292, 1, 0, 0, 0, 295, 298, 1, 0, 0, 0, 296, 294,
		1, 0, 0, 0, 296, 297, 1, 0, 0, 0, 297, 300, 1, 0, 0, 0, 298, 296, 1, 0,
		0, 0, 299, 291, 1, 0, 0, 0, 299, 300, 1, 0, 0, 0, 300, 301, 1, 0, 0, 0,
		301, 303, 5, 22, 0, 0, 302, 286, 1, 0, 0, 0, 302, 290, 1, 0, 0, 0, 303,
		35, 1, 0, 0, 0, 304, 307, 3, 42, 21, 0, 305, 307, 3, 38, 19, 0, 306, 304,
		1, 0, 0, 0, 306, 305, 1, 0, 0, 0, 307, 37, 1, 0, 0, 0, 308, 344, 3, 44,
		22, 0, 309, 344, 3, 46, 23, 0, 310, 344, 3, 48, 24, 0, 311, 313, 5, 35,
		0, 0, 312, 311, 1, 0, 0, 0, 312, 313, 1, 0, 0, 0, 313, 316, 1, 0, 0, 0,
		314, 317, 3, 56, 28, 0, 315, 317, 3, 52, 26, 0, 316, 314, 1, 0, 0, 0, 316,
		315, 1, 0, 0, 0, 317, 328, 1, 0, 0, 0, 318, 320, 3, 54, 27, 0, 319, 321,
		5, 35, 0, 0, 320, 319, 1, 0, 0, 0, 320, 321, 1, 0, 0, 0, 321, 324, 1, 0,
		0, 0, 322, 325, 3, 56, 28, 0, 323, 325, 3, 52, 26, 0, 324, 322, 1, 0, 0,
		0, 324, 323, 1, 0, 0, 0, 325, 327, 1, 0, 0, 0, 326, 318, 1, 0, 0, 0, 327,
		330, 1, 0, 0, 0, 328, 326, 1, 0, 0, 0, 328, 329, 1, 0, 0, 0, 329, 339,
		1, 0, 0, 0, 330, 328, 1, 0, 0, 0, 331, 333, 3, 54, 27, 0, 332, 334, 5,
		35, 0, 0, 333, 332, 1, 0, 0, 0, 333, 334, 1, 0, 0, 0, 334, 335, 1, 0, 0,
		0, 335, 336, 3, 40, 20, 0, 336, 340, 1, 0, 0, 0, 337, 338, 5, 30, 0, 0,
		338, 340, 3, 26, 13, 0, 339, 331, 1, 0, 0, 0, 339, 337, 1, 0, 0, 0, 339,
		340, 1, 0, 0, 0, 340, 344, 1, 0, 0, 0, 341, 342, 5, 35, 0, 0, 342, 344,
		3, 40, 20, 0, 343, 308, 1, 0, 0, 0, 343, 309, 1, 0, 0, 0, 343, 310, 1,
		0, 0, 0, 343, 312, 1, 0, 0, 0, 343, 341, 1, 0, 0, 0, 344, 39, 1, 0, 0,
		0, 345, 350, 3, 42, 21, 0, 346, 350, 3, 44, 22, 0, 347, 350, 3, 46, 23,
		0, 348, 350, 3, 48, 24, 0, 349, 345, 1, 0, 0, 0, 349, 346, 1, 0, 0, 0,
		349, 347, 1, 0, 0, 0, 349, 348, 1, 0, 0, 0, 350, 41, 1, 0, 0, 0, 351, 352,
		5, 7, 0, 0, 352, 353, 3, 22, 11, 0, 353, 354, 5, 8, 0, 0, 354, 356, 1,
		0, 0, 0, 355, 351, 1, 0, 0, 0, 356, 357, 1, 0, 0, 0, 357, 355, 1, 0, 0,
		0, 357, 358, 1, 0, 0, 0, 358, 359, 1, 0, 0, 0, 359, 360, 3, 38, 19, 0,
		360, 43, 1, 0, 0, 0, 361, 362, 5, 9, 0, 0, 362, 363, 3, 36, 18, 0, 363,
		364, 5, 10, 0, 0, 364, 365, 3, 36, 18, 0, 365, 366, 5, 11, 0, 0, 366, 367,
		3, 36, 18, 0, 367, 45, 1, 0, 0, 0, 368, 370, 5, 17, 0, 0, 369, 371, 3,
		60, 30, 0, 370, 369, 1, 0, 0, 0, 371, 372, 1, 0, 0, 0, 372, 370, 1, 0,
		0, 0, 372, 373, 1, 0, 0, 0, 373, 374, 1, 0, 0, 0, 374, 375, 5, 36, 0, 0,
		375, 376, 3, 36, 18, 0, 376, 47, 1, 0, 0, 0, 377, 378, 5, 4, 0, 0, 378,
		379, 7, 1, 0, 0, 379, 386, 3, 50, 25, 0, 380, 382, 7, 0, 0, 0, 381, 383,
		3, 50, 25, 0, 382, 381, 1, 0, 0, 0, 382, 383, 1, 0, 0, 0, 383, 385, 1,
		0, 0, 0, 384, 380, 1, 0, 0, 0, 385, 388, 1, 0, 0, 0, 386, 384, 1, 0, 0,
		0, 386, 387, 1, 0, 0, 0, 387, 389, 1, 0, 0, 0, 388, 386, 1, 0, 0, 0, 389,
		390, 7, 2, 0, 0, 390, 49, 1, 0, 0, 0, 391, 392, 5, 7, 0, 0, 392, 395, 3,
		22, 11, 0, 393, 394, 5, 8, 0, 0, 394, 396, 3, 36, 18, 0, 395, 393, 1, 0,
		0, 0, 395, 396, 1, 0, 0, 0, 396, 403, 1, 0, 0, 0, 397, 400, 3, 38, 19,
		0, 398, 399, 5, 19, 0, 0, 399, 401, 3, 36, 18, 0, 400, 398, 1, 0, 0, 0,
		400, 401, 1, 0, 0, 0, 401, 403, 1, 0, 0, 0, 402, 391, 1, 0, 0, 0, 402,
		397, 1, 0, 0, 0, 403, 51, 1, 0, 0, 0, 404, 406, 5, 12, 0, 0, 405, 407,
		5, 33, 0, 0, 406, 405, 1, 0, 0, 0, 406, 407, 1, 0, 0, 0, 407, 408, 1, 0,
		0, 0, 408, 409, 3, 36, 18, 0, 409, 410, 5, 13, 0, 0, 410, 411, 3, 24, 12,
		0, 411, 53, 1, 0, 0, 0, 412, 418, 5, 37, 0, 0, 413, 418, 5, 35, 0, 0, 414,
		415, 5, 29, 0, 0, 415, 416, 7, 3, 0, 0, 416, 418, 5, 29, 0, 0, 417, 412,
		1, 0, 0, 0, 417, 413, 1, 0, 0, 0, 417, 414, 1, 0, 0, 0, 418, 55, 1, 0,
		0, 0, 419, 421, 3, 60, 30, 0, 420, 419, 1, 0, 0, 0, 421, 422, 1, 0, 0,
		0, 422, 420, 1, 0, 0, 0, 422, 423, 1, 0, 0, 0, 423, 425, 1, 0, 0, 0, 424,
		426, 3, 58, 29, 0, 425, 424, 1, 0, 0, 0, 425, 426, 1, 0, 0, 0, 426, 57,
		1, 0, 0, 0, 427, 429, 5, 34, 0, 0, 428, 430, 5, 39, 0, 0, 429, 428, 1,
		0, 0, 0, 430, 431, 1, 0, 0, 0, 431, 429, 1, 0, 0, 0, 431, 432, 1, 0, 0,
		0, 432, 434, 1, 0, 0, 0, 433, 427, 1, 0, 0, 0, 434, 435, 1, 0, 0, 0, 435,
		433, 1, 0, 0, 0, 435, 436, 1, 0, 0, 0, 436, 59, 1, 0, 0, 0, 437, 491, 5,
		39, 0, 0, 438, 491, 5, 40, 0, 0, 439, 491, 5, 38, 0, 0, 440, 491, 5, 41,
		0, 0, 441, 491, 5, 42, 0, 0, 442, 491, 5, 50, 0, 0, 443, 491, 5, 14, 0,
		0, 444, 460, 5, 21, 0, 0, 445, 461, 5, 37, 0, 0, 446, 461, 5, 35, 0, 0,
		447, 449, 5, 27, 0, 0, 448, 447, 1, 0, 0, 0, 449, 450, 1, 0, 0, 0, 450,
		448, 1, 0, 0, 0, 450, 451, 1, 0, 0, 0, 451, 461, 1, 0, 0, 0, 452, 457,
		3, 36, 18, 0, 453, 454, 5, 27, 0, 0, 454, 456, 3, 36, 18, 0, 455, 453,
		1, 0, 0, 0, 456, 459, 1, 0, 0, 0, 457, 455, 1, 0, 0, 0, 457, 458, 1, 0,
		0, 0, 458, 461, 1, 0, 0, 0, 459, 457, 1, 0, 0, 0, 460, 445, 1, 0, 0, 0,
		460, 446, 1, 0, 0, 0, 460, 448, 1, 0, 0, 0, 460, 452, 1, 0, 0, 0, 460,
		461, 1, 0, 0, 0, 461, 462, 1, 0, 0, 0, 462, 491, 5, 22, 0, 0, 463, 487,
		5, 23, 0, 0, 464, 469, 3, 36, 18, 0, 465, 466, 5, 27, 0, 0, 466, 468, 3,
		36, 18, 0, 467, 465, 1, 0, 0, 0, 468, 471, 1, 0, 0, 0, 469, 467, 1, 0,
		0, 0, 469, 470, 1, 0, 0, 0, 470, 485, 1, 0, 0, 0, 471, 469, 1, 0, 0, 0,
		472, 474, 5, 18, 0, 0, 473, 475, 3, 36, 18, 0, 474, 473, 1, 0, 0, 0, 474,
		475, 1, 0, 0, 0, 475, 486, 1, 0, 0, 0, 476, 477, 5, 31, 0, 0, 477, 482,
		3, 50, 25, 0, 478, 479, 5, 27, 0, 0, 479, 481, 3, 50, 25, 0, 480, 478,
		1, 0, 0, 0, 481, 484, 1, 0, 0, 0, 482, 480, 1, 0, 0, 0, 482, 483, 1, 0,
		0, 0, 483, 486, 1, 0, 0, 0, 484, 482, 1, 0, 0, 0, 485, 472, 1, 0, 0, 0,
		485, 476, 1, 0, 0, 0, 485, 486, 1, 0, 0, 0, 486, 488, 1, 0, 0, 0, 487,
		464, 1, 0, 0, 0, 487, 488, 1, 0, 0, 0, 488, 489, 1, 0, 0, 0, 489, 491,
		5, 24, 0, 0, 490, 437, 1, 0, 0, 0, 490, 438, 1, 0, 0, 0, 490, 439, 1, 0,
		0, 0, 490, 440, 1, 0, 0, 0, 490, 441, 1, 0, 0, 0, 490, 442, 1, 0, 0, 0,
		490, 443, 1, 0, 0, 0, 490, 444, 1, 0, 0, 0, 490, 463, 1, 0, 0, 0, 491,
		493, 1, 0, 0, 0, 492, 494, 7, 4, 0, 0, 493, 492, 1, 0, 0, 0, 493, 494,
		1, 0, 0, 0, 494, 61, 1, 0, 0, 0, 74, 68, 72, 74, 84, 93, 97, 103, 114,
		117, 120, 127, 135, 142, 150, 163, 165, 168, 170, 181, 183, 186, 189, 194,
		200, 209, 217, 221, 225, 234, 240, 244, 254, 259, 264, 268, 275, 279, 284,
		296, 299, 302, 306, 312, 316, 320, 324, 328, 333, 339, 343, 349, 357, 372,
		382, 386, 395, 400, 402, 406, 417, 422, 425, 431, 435, 450, 457, 460, 469,
		474, 482, 485, 487, 490, 493,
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
	SafeParserTYPE           = 2
	SafeParserINFIX          = 3
	SafeParserDO             = 4
	SafeParserDERIVING       = 5
	SafeParserWHERE          = 6
	SafeParserLET            = 7
	SafeParserIN             = 8
	SafeParserIF             = 9
	SafeParserTHEN           = 10
	SafeParserELSE           = 11
	SafeParserCASE           = 12
	SafeParserOF             = 13
	SafeParserUNDERSCORE     = 14
	SafeParserFOREIGN_WORD   = 15
	SafeParserFOREIGN_SYMBOL = 16
	SafeParserBACKSLASH      = 17
	SafeParserDOTS           = 18
	SafeParserFROM           = 19
	SafeParserIMPLIES        = 20
	SafeParserLPAREN         = 21
	SafeParserRPAREN         = 22
	SafeParserLBRACKET       = 23
	SafeParserRBRACKET       = 24
	SafeParserLBRACE         = 25
	SafeParserRBRACE         = 26
	SafeParserCOMMA          = 27
	SafeParserSEMICOLON      = 28
	SafeParserBACKQUOTE      = 29
	SafeParserHAS_TYPE       = 30
	SafeParserBAR            = 31
	SafeParserEQUALS         = 32
	SafeParserBANG           = 33
	SafeParserAT             = 34
	SafeParserMINUS          = 35
	SafeParserARROW          = 36
	SafeParserOPERATOR       = 37
	SafeParserDIGITS         = 38
	SafeParserNAME           = 39
	SafeParserCONSTRUCTOR    = 40
	SafeParserCHARACTER      = 41
	SafeParserSTRING         = 42
	SafeParserBLANK          = 43
	SafeParserFLOAT          = 44
	SafeParserOTHER          = 45
	SafeParserBEGIN          = 46
	SafeParserNEXT           = 47
	SafeParserEND            = 48
	SafeParserCOPY           = 49
	SafeParserHOLE           = 50
)

// SafeParser rules.
const (
	SafeParserRULE_program      = 0
	SafeParserRULE_datatype     = 1
	SafeParserRULE_constructor  = 2
	SafeParserRULE_deriving     = 3
	SafeParserRULE_synonym      = 4
	SafeParserRULE_fixity       = 5
	SafeParserRULE_binding      = 6
	SafeParserRULE_alternative  = 7
	SafeParserRULE_head         = 8
	SafeParserRULE_guard        = 9
	SafeParserRULE_whereClause  = 10
	SafeParserRULE_bindings     = 11
	SafeParserRULE_alternatives = 12
	SafeParserRULE_signature    = 13
	SafeParserRULE_arrows       = 14
	SafeParserRULE_appliedType  = 15
	SafeParserRULE_simpleType   = 16
	SafeParserRULE_bracketType  = 17
	SafeParserRULE_expr         = 18
	SafeParserRULE_plain        = 19
	SafeParserRULE_lastOperand  = 20
	SafeParserRULE_letExpr      = 21
	SafeParserRULE_ifExpr       = 22
	SafeParserRULE_lambda       = 23
	SafeParserRULE_doExpr       = 24
	SafeParserRULE_statement    = 25
	SafeParserRULE_caseExpr     = 26
	SafeParserRULE_operator     = 27
	SafeParserRULE_application  = 28
	SafeParserRULE_regions      = 29
	SafeParserRULE_atom         = 30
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
	AllSynonym() []ISynonymContext
	Synonym(i int) ISynonymContext
	AllFixity() []IFixityContext
	Fixity(i int) IFixityContext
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

func (s *ProgramContext) AllSynonym() []ISynonymContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISynonymContext); ok {
			len++
		}
	}

	tst := make([]ISynonymContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISynonymContext); ok {
			tst[i] = t.(ISynonymContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Synonym(i int) ISynonymContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISynonymContext); ok {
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

	return t.(ISynonymContext)
}

func (s *ProgramContext) AllFixity() []IFixityContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFixityContext); ok {
			len++
		}
	}

	tst := make([]IFixityContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFixityContext); ok {
			tst[i] = t.(IFixityContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Fixity(i int) IFixityContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFixityContext); ok {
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

	return t.(IFixityContext)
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
	p.SetState(74)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1275193248989198) != 0 {
		p.SetState(72)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SafeParserSEMICOLON:
			{
				p.SetState(62)
				p.Match(SafeParserSEMICOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case SafeParserNEXT:
			{
				p.SetState(63)
				p.Match(SafeParserNEXT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case SafeParserDATA, SafeParserTYPE, SafeParserINFIX, SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserMINUS, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR, SafeParserCHARACTER, SafeParserSTRING, SafeParserHOLE:
			p.SetState(68)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case SafeParserDATA:
				{
					p.SetState(64)
					p.Datatype()
				}

			case SafeParserTYPE:
				{
					p.SetState(65)
					p.Synonym()
				}

			case SafeParserINFIX:
				{
					p.SetState(66)
					p.Fixity()
				}

			case SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserMINUS, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR, SafeParserCHARACTER, SafeParserSTRING, SafeParserHOLE:
				{
					p.SetState(67)
					p.Binding()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}
			{
				p.SetState(70)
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

		p.SetState(76)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(77)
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
		p.SetState(79)
		p.Match(SafeParserDATA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(80)
		p.Match(SafeParserCONSTRUCTOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserNAME {
		{
			p.SetState(81)
			p.Match(SafeParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(86)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(87)
		p.Match(SafeParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(88)
		p.Constructor()
	}
	p.SetState(93)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserBAR {
		{
			p.SetState(89)
			p.Match(SafeParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(90)
			p.Constructor()
		}

		p.SetState(95)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserDERIVING {
		{
			p.SetState(96)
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
		p.SetState(99)
		p.Match(SafeParserCONSTRUCTOR)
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

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1649277927424) != 0 {
		{
			p.SetState(100)
			p.SimpleType()
		}

		p.SetState(105)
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
		p.SetState(106)
		p.Match(SafeParserDERIVING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(120)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserCONSTRUCTOR:
		{
			p.SetState(107)
			p.Match(SafeParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN:
		{
			p.SetState(108)
			p.Match(SafeParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(117)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserCONSTRUCTOR {
			{
				p.SetState(109)
				p.Match(SafeParserCONSTRUCTOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(114)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SafeParserCOMMA {
				{
					p.SetState(110)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(111)
					p.Match(SafeParserCONSTRUCTOR)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(116)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(119)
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

// ISynonymContext is an interface to support dynamic dispatch.
type ISynonymContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TYPE() antlr.TerminalNode
	CONSTRUCTOR() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	Arrows() IArrowsContext
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsSynonymContext differentiates from other interfaces.
	IsSynonymContext()
}

type SynonymContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySynonymContext() *SynonymContext {
	var p = new(SynonymContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_synonym
	return p
}

func InitEmptySynonymContext(p *SynonymContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_synonym
}

func (*SynonymContext) IsSynonymContext() {}

func NewSynonymContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SynonymContext {
	var p = new(SynonymContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_synonym

	return p
}

func (s *SynonymContext) GetParser() antlr.Parser { return s.parser }

func (s *SynonymContext) TYPE() antlr.TerminalNode {
	return s.GetToken(SafeParserTYPE, 0)
}

func (s *SynonymContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(SafeParserCONSTRUCTOR, 0)
}

func (s *SynonymContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(SafeParserEQUALS, 0)
}

func (s *SynonymContext) Arrows() IArrowsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrowsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrowsContext)
}

func (s *SynonymContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(SafeParserNAME)
}

func (s *SynonymContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserNAME, i)
}

func (s *SynonymContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SynonymContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Synonym() (localctx ISynonymContext) {
	localctx = NewSynonymContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, SafeParserRULE_synonym)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(122)
		p.Match(SafeParserTYPE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(123)
		p.Match(SafeParserCONSTRUCTOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(127)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserNAME {
		{
			p.SetState(124)
			p.Match(SafeParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(129)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(130)
		p.Match(SafeParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(131)
		p.Arrows()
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

// IFixityContext is an interface to support dynamic dispatch.
type IFixityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INFIX() antlr.TerminalNode
	AllOperator() []IOperatorContext
	Operator(i int) IOperatorContext
	DIGITS() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsFixityContext differentiates from other interfaces.
	IsFixityContext()
}

type FixityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFixityContext() *FixityContext {
	var p = new(FixityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_fixity
	return p
}

func InitEmptyFixityContext(p *FixityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_fixity
}

func (*FixityContext) IsFixityContext() {}

func NewFixityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FixityContext {
	var p = new(FixityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_fixity

	return p
}

func (s *FixityContext) GetParser() antlr.Parser { return s.parser }

func (s *FixityContext) INFIX() antlr.TerminalNode {
	return s.GetToken(SafeParserINFIX, 0)
}

func (s *FixityContext) AllOperator() []IOperatorContext {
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

func (s *FixityContext) Operator(i int) IOperatorContext {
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

func (s *FixityContext) DIGITS() antlr.TerminalNode {
	return s.GetToken(SafeParserDIGITS, 0)
}

func (s *FixityContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SafeParserCOMMA)
}

func (s *FixityContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserCOMMA, i)
}

func (s *FixityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FixityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Fixity() (localctx IFixityContext) {
	localctx = NewFixityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, SafeParserRULE_fixity)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(133)
		p.Match(SafeParserINFIX)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(135)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserDIGITS {
		{
			p.SetState(134)
			p.Match(SafeParserDIGITS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(137)
		p.Operator()
	}
	p.SetState(142)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserCOMMA {
		{
			p.SetState(138)
			p.Match(SafeParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(139)
			p.Operator()
		}

		p.SetState(144)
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
	p.EnterRule(localctx, 12, SafeParserRULE_binding)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(145)
		p.Head()
	}
	p.SetState(170)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserCOMMA, SafeParserHAS_TYPE:
		p.SetState(150)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == SafeParserCOMMA {
			{
				p.SetState(146)
				p.Match(SafeParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(147)
				p.Head()
			}

			p.SetState(152)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(153)
			p.Match(SafeParserHAS_TYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(154)
			p.Signature()
		}

	case SafeParserBAR, SafeParserEQUALS:
		p.SetState(165)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SafeParserEQUALS:
			{
				p.SetState(155)
				p.Match(SafeParserEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(156)
				p.Expr()
			}

		case SafeParserBAR:
			p.SetState(161)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == SafeParserBAR {
				{
					p.SetState(157)
					p.Guard()
				}
				{
					p.SetState(158)
					p.Match(SafeParserEQUALS)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(159)
					p.Expr()
				}

				p.SetState(163)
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
		p.SetState(168)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserWHERE {
			{
				p.SetState(167)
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
	p.EnterRule(localctx, 14, SafeParserRULE_alternative)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(172)
		p.Head()
	}
	p.SetState(183)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserARROW:
		{
			p.SetState(173)
			p.Match(SafeParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(174)
			p.Expr()
		}

	case SafeParserBAR:
		p.SetState(179)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == SafeParserBAR {
			{
				p.SetState(175)
				p.Guard()
			}
			{
				p.SetState(176)
				p.Match(SafeParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(177)
				p.Expr()
			}

			p.SetState(181)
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
	p.SetState(186)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserWHERE {
		{
			p.SetState(185)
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
	p.EnterRule(localctx, 16, SafeParserRULE_head)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(189)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserMINUS {
		{
			p.SetState(188)
			p.Match(SafeParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(191)
		p.Application()
	}
	p.SetState(200)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&172335562752) != 0 {
		{
			p.SetState(192)
			p.Operator()
		}
		p.SetState(194)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserMINUS {
			{
				p.SetState(193)
				p.Match(SafeParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(196)
			p.Application()
		}

		p.SetState(202)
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
	p.EnterRule(localctx, 18, SafeParserRULE_guard)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(203)
		p.Match(SafeParserBAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(204)
		p.Expr()
	}
	p.SetState(209)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserCOMMA {
		{
			p.SetState(205)
			p.Match(SafeParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(206)
			p.Expr()
		}

		p.SetState(211)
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
	p.EnterRule(localctx, 20, SafeParserRULE_whereClause)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(212)
		p.Match(SafeParserWHERE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(213)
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
	p.EnterRule(localctx, 22, SafeParserRULE_bindings)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(215)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SafeParserLBRACE || _la == SafeParserBEGIN) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(217)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1134455492198400) != 0 {
		{
			p.SetState(216)
			p.Binding()
		}

	}
	p.SetState(225)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserSEMICOLON || _la == SafeParserNEXT {
		{
			p.SetState(219)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserSEMICOLON || _la == SafeParserNEXT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(221)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1134455492198400) != 0 {
			{
				p.SetState(220)
				p.Binding()
			}

		}

		p.SetState(227)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(228)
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
	p.EnterRule(localctx, 24, SafeParserRULE_alternatives)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(230)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SafeParserLBRACE || _la == SafeParserBEGIN) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(234)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserSEMICOLON || _la == SafeParserNEXT {
		{
			p.SetState(231)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserSEMICOLON || _la == SafeParserNEXT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(236)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(237)
		p.Alternative()
	}
	p.SetState(244)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserSEMICOLON || _la == SafeParserNEXT {
		{
			p.SetState(238)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserSEMICOLON || _la == SafeParserNEXT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(240)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1134455492198400) != 0 {
			{
				p.SetState(239)
				p.Alternative()
			}

		}

		p.SetState(246)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(247)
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
	AllArrows() []IArrowsContext
	Arrows(i int) IArrowsContext
	AllIMPLIES() []antlr.TerminalNode
	IMPLIES(i int) antlr.TerminalNode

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

func (s *SignatureContext) AllArrows() []IArrowsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArrowsContext); ok {
			len++
		}
	}

	tst := make([]IArrowsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArrowsContext); ok {
			tst[i] = t.(IArrowsContext)
			i++
		}
	}

	return tst
}

func (s *SignatureContext) Arrows(i int) IArrowsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrowsContext); ok {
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

	return t.(IArrowsContext)
}

func (s *SignatureContext) AllIMPLIES() []antlr.TerminalNode {
	return s.GetTokens(SafeParserIMPLIES)
}

func (s *SignatureContext) IMPLIES(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserIMPLIES, i)
}

func (s *SignatureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SignatureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Signature() (localctx ISignatureContext) {
	localctx = NewSignatureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, SafeParserRULE_signature)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(249)
		p.Arrows()
	}
	p.SetState(254)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserIMPLIES {
		{
			p.SetState(250)
			p.Match(SafeParserIMPLIES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(251)
			p.Arrows()
		}

		p.SetState(256)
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

// IArrowsContext is an interface to support dynamic dispatch.
type IArrowsContext interface {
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

	// IsArrowsContext differentiates from other interfaces.
	IsArrowsContext()
}

type ArrowsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArrowsContext() *ArrowsContext {
	var p = new(ArrowsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_arrows
	return p
}

func InitEmptyArrowsContext(p *ArrowsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_arrows
}

func (*ArrowsContext) IsArrowsContext() {}

func NewArrowsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArrowsContext {
	var p = new(ArrowsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_arrows

	return p
}

func (s *ArrowsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArrowsContext) AllAppliedType() []IAppliedTypeContext {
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

func (s *ArrowsContext) AppliedType(i int) IAppliedTypeContext {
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

func (s *ArrowsContext) AllBANG() []antlr.TerminalNode {
	return s.GetTokens(SafeParserBANG)
}

func (s *ArrowsContext) BANG(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserBANG, i)
}

func (s *ArrowsContext) AllARROW() []antlr.TerminalNode {
	return s.GetTokens(SafeParserARROW)
}

func (s *ArrowsContext) ARROW(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserARROW, i)
}

func (s *ArrowsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArrowsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Arrows() (localctx IArrowsContext) {
	localctx = NewArrowsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, SafeParserRULE_arrows)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(257)
		p.AppliedType()
	}
	p.SetState(259)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserBANG {
		{
			p.SetState(258)
			p.Match(SafeParserBANG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(268)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 34, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(261)
				p.Match(SafeParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(262)
				p.AppliedType()
			}
			p.SetState(264)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == SafeParserBANG {
				{
					p.SetState(263)
					p.Match(SafeParserBANG)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		p.SetState(270)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 34, p.GetParserRuleContext())
		if p.HasError() {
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

// IAppliedTypeContext is an interface to support dynamic dispatch.
type IAppliedTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CONSTRUCTOR() antlr.TerminalNode
	NAME() antlr.TerminalNode
	AllSimpleType() []ISimpleTypeContext
	SimpleType(i int) ISimpleTypeContext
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

func (s *AppliedTypeContext) NAME() antlr.TerminalNode {
	return s.GetToken(SafeParserNAME, 0)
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
	p.EnterRule(localctx, 30, SafeParserRULE_appliedType)
	var _la int

	p.SetState(279)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserNAME, SafeParserCONSTRUCTOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(271)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserNAME || _la == SafeParserCONSTRUCTOR) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(275)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1649277927424) != 0 {
			{
				p.SetState(272)
				p.SimpleType()
			}

			p.SetState(277)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case SafeParserLPAREN, SafeParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(278)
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
	p.EnterRule(localctx, 32, SafeParserRULE_simpleType)
	p.SetState(284)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserCONSTRUCTOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(281)
			p.Match(SafeParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(282)
			p.Match(SafeParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN, SafeParserLBRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(283)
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
	AllArrows() []IArrowsContext
	Arrows(i int) IArrowsContext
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

func (s *BracketTypeContext) AllArrows() []IArrowsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArrowsContext); ok {
			len++
		}
	}

	tst := make([]IArrowsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArrowsContext); ok {
			tst[i] = t.(IArrowsContext)
			i++
		}
	}

	return tst
}

func (s *BracketTypeContext) Arrows(i int) IArrowsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrowsContext); ok {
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

	return t.(IArrowsContext)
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
	p.EnterRule(localctx, 34, SafeParserRULE_bracketType)
	var _la int

	p.SetState(302)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserLBRACKET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(286)
			p.Match(SafeParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(287)
			p.Arrows()
		}
		{
			p.SetState(288)
			p.Match(SafeParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(290)
			p.Match(SafeParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(299)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1649277927424) != 0 {
			{
				p.SetState(291)
				p.Arrows()
			}
			p.SetState(296)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SafeParserCOMMA {
				{
					p.SetState(292)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(293)
					p.Arrows()
				}

				p.SetState(298)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(301)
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
	p.EnterRule(localctx, 36, SafeParserRULE_expr)
	p.SetState(306)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(304)
			p.LetExpr()
		}

	case SafeParserDO, SafeParserIF, SafeParserCASE, SafeParserUNDERSCORE, SafeParserBACKSLASH, SafeParserLPAREN, SafeParserLBRACKET, SafeParserMINUS, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR, SafeParserCHARACTER, SafeParserSTRING, SafeParserHOLE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(305)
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
	Lambda() ILambdaContext
	DoExpr() IDoExprContext
	AllApplication() []IApplicationContext
	Application(i int) IApplicationContext
	AllCaseExpr() []ICaseExprContext
	CaseExpr(i int) ICaseExprContext
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllOperator() []IOperatorContext
	Operator(i int) IOperatorContext
	LastOperand() ILastOperandContext
	HAS_TYPE() antlr.TerminalNode
	Signature() ISignatureContext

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

func (s *PlainContext) Lambda() ILambdaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILambdaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILambdaContext)
}

func (s *PlainContext) DoExpr() IDoExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDoExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDoExprContext)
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

func (s *PlainContext) HAS_TYPE() antlr.TerminalNode {
	return s.GetToken(SafeParserHAS_TYPE, 0)
}

func (s *PlainContext) Signature() ISignatureContext {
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

func (s *PlainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PlainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Plain() (localctx IPlainContext) {
	localctx = NewPlainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, SafeParserRULE_plain)
	var _la int

	var _alt int

	p.SetState(343)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 49, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(308)
			p.IfExpr()
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(309)
			p.Lambda()
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(310)
			p.DoExpr()
		}

	case 4:
		p.EnterOuterAlt(localctx, 4)
		p.SetState(312)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserMINUS {
			{
				p.SetState(311)
				p.Match(SafeParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(316)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR, SafeParserCHARACTER, SafeParserSTRING, SafeParserHOLE:
			{
				p.SetState(314)
				p.Application()
			}

		case SafeParserCASE:
			{
				p.SetState(315)
				p.CaseExpr()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(328)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 46, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(318)
					p.Operator()
				}
				p.SetState(320)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == SafeParserMINUS {
					{
						p.SetState(319)
						p.Match(SafeParserMINUS)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}

				}
				p.SetState(324)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}

				switch p.GetTokenStream().LA(1) {
				case SafeParserUNDERSCORE, SafeParserLPAREN, SafeParserLBRACKET, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR, SafeParserCHARACTER, SafeParserSTRING, SafeParserHOLE:
					{
						p.SetState(322)
						p.Application()
					}

				case SafeParserCASE:
					{
						p.SetState(323)
						p.CaseExpr()
					}

				default:
					p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
					goto errorExit
				}

			}
			p.SetState(330)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 46, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(339)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case SafeParserBACKQUOTE, SafeParserMINUS, SafeParserOPERATOR:
			{
				p.SetState(331)
				p.Operator()
			}
			p.SetState(333)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == SafeParserMINUS {
				{
					p.SetState(332)
					p.Match(SafeParserMINUS)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(335)
				p.LastOperand()
			}

		case SafeParserHAS_TYPE:
			{
				p.SetState(337)
				p.Match(SafeParserHAS_TYPE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(338)
				p.Signature()
			}

		case SafeParserWHERE, SafeParserTHEN, SafeParserELSE, SafeParserOF, SafeParserDOTS, SafeParserFROM, SafeParserRPAREN, SafeParserRBRACKET, SafeParserRBRACE, SafeParserCOMMA, SafeParserSEMICOLON, SafeParserBAR, SafeParserEQUALS, SafeParserARROW, SafeParserNEXT, SafeParserEND:

		default:
		}

	case 5:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(341)
			p.Match(SafeParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(342)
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
	Lambda() ILambdaContext
	DoExpr() IDoExprContext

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

func (s *LastOperandContext) Lambda() ILambdaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILambdaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILambdaContext)
}

func (s *LastOperandContext) DoExpr() IDoExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDoExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDoExprContext)
}

func (s *LastOperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LastOperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) LastOperand() (localctx ILastOperandContext) {
	localctx = NewLastOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, SafeParserRULE_lastOperand)
	p.SetState(349)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(345)
			p.LetExpr()
		}

	case SafeParserIF:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(346)
			p.IfExpr()
		}

	case SafeParserBACKSLASH:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(347)
			p.Lambda()
		}

	case SafeParserDO:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(348)
			p.DoExpr()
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
	p.EnterRule(localctx, 42, SafeParserRULE_letExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(355)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == SafeParserLET {
		{
			p.SetState(351)
			p.Match(SafeParserLET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(352)
			p.Bindings()
		}
		{
			p.SetState(353)
			p.Match(SafeParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(357)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(359)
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
	p.EnterRule(localctx, 44, SafeParserRULE_ifExpr)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(361)
		p.Match(SafeParserIF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(362)
		p.Expr()
	}
	{
		p.SetState(363)
		p.Match(SafeParserTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(364)
		p.Expr()
	}
	{
		p.SetState(365)
		p.Match(SafeParserELSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(366)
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

// ILambdaContext is an interface to support dynamic dispatch.
type ILambdaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BACKSLASH() antlr.TerminalNode
	ARROW() antlr.TerminalNode
	Expr() IExprContext
	AllAtom() []IAtomContext
	Atom(i int) IAtomContext

	// IsLambdaContext differentiates from other interfaces.
	IsLambdaContext()
}

type LambdaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLambdaContext() *LambdaContext {
	var p = new(LambdaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_lambda
	return p
}

func InitEmptyLambdaContext(p *LambdaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_lambda
}

func (*LambdaContext) IsLambdaContext() {}

func NewLambdaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LambdaContext {
	var p = new(LambdaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_lambda

	return p
}

func (s *LambdaContext) GetParser() antlr.Parser { return s.parser }

func (s *LambdaContext) BACKSLASH() antlr.TerminalNode {
	return s.GetToken(SafeParserBACKSLASH, 0)
}

func (s *LambdaContext) ARROW() antlr.TerminalNode {
	return s.GetToken(SafeParserARROW, 0)
}

func (s *LambdaContext) Expr() IExprContext {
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

func (s *LambdaContext) AllAtom() []IAtomContext {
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

func (s *LambdaContext) Atom(i int) IAtomContext {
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

func (s *LambdaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LambdaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Lambda() (localctx ILambdaContext) {
	localctx = NewLambdaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, SafeParserRULE_lambda)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(368)
		p.Match(SafeParserBACKSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(370)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1134421132460032) != 0) {
		{
			p.SetState(369)
			p.Atom()
		}

		p.SetState(372)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(374)
		p.Match(SafeParserARROW)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(375)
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

// IDoExprContext is an interface to support dynamic dispatch.
type IDoExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DO() antlr.TerminalNode
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext
	BEGIN() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	END() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	AllNEXT() []antlr.TerminalNode
	NEXT(i int) antlr.TerminalNode

	// IsDoExprContext differentiates from other interfaces.
	IsDoExprContext()
}

type DoExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDoExprContext() *DoExprContext {
	var p = new(DoExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_doExpr
	return p
}

func InitEmptyDoExprContext(p *DoExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_doExpr
}

func (*DoExprContext) IsDoExprContext() {}

func NewDoExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DoExprContext {
	var p = new(DoExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_doExpr

	return p
}

func (s *DoExprContext) GetParser() antlr.Parser { return s.parser }

func (s *DoExprContext) DO() antlr.TerminalNode {
	return s.GetToken(SafeParserDO, 0)
}

func (s *DoExprContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *DoExprContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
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

	return t.(IStatementContext)
}

func (s *DoExprContext) BEGIN() antlr.TerminalNode {
	return s.GetToken(SafeParserBEGIN, 0)
}

func (s *DoExprContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(SafeParserLBRACE, 0)
}

func (s *DoExprContext) END() antlr.TerminalNode {
	return s.GetToken(SafeParserEND, 0)
}

func (s *DoExprContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(SafeParserRBRACE, 0)
}

func (s *DoExprContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(SafeParserSEMICOLON)
}

func (s *DoExprContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserSEMICOLON, i)
}

func (s *DoExprContext) AllNEXT() []antlr.TerminalNode {
	return s.GetTokens(SafeParserNEXT)
}

func (s *DoExprContext) NEXT(i int) antlr.TerminalNode {
	return s.GetToken(SafeParserNEXT, i)
}

func (s *DoExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DoExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) DoExpr() (localctx IDoExprContext) {
	localctx = NewDoExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, SafeParserRULE_doExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(377)
		p.Match(SafeParserDO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(378)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SafeParserLBRACE || _la == SafeParserBEGIN) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(379)
		p.Statement()
	}
	p.SetState(386)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SafeParserSEMICOLON || _la == SafeParserNEXT {
		{
			p.SetState(380)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserSEMICOLON || _la == SafeParserNEXT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(382)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1134455492334224) != 0 {
			{
				p.SetState(381)
				p.Statement()
			}

		}

		p.SetState(388)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(389)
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

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LET() antlr.TerminalNode
	Bindings() IBindingsContext
	IN() antlr.TerminalNode
	Expr() IExprContext
	Plain() IPlainContext
	FROM() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SafeParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SafeParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) LET() antlr.TerminalNode {
	return s.GetToken(SafeParserLET, 0)
}

func (s *StatementContext) Bindings() IBindingsContext {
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

func (s *StatementContext) IN() antlr.TerminalNode {
	return s.GetToken(SafeParserIN, 0)
}

func (s *StatementContext) Expr() IExprContext {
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

func (s *StatementContext) Plain() IPlainContext {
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

func (s *StatementContext) FROM() antlr.TerminalNode {
	return s.GetToken(SafeParserFROM, 0)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, SafeParserRULE_statement)
	var _la int

	p.SetState(402)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(391)
			p.Match(SafeParserLET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(392)
			p.Bindings()
		}
		p.SetState(395)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserIN {
			{
				p.SetState(393)
				p.Match(SafeParserIN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(394)
				p.Expr()
			}

		}

	case SafeParserDO, SafeParserIF, SafeParserCASE, SafeParserUNDERSCORE, SafeParserBACKSLASH, SafeParserLPAREN, SafeParserLBRACKET, SafeParserMINUS, SafeParserDIGITS, SafeParserNAME, SafeParserCONSTRUCTOR, SafeParserCHARACTER, SafeParserSTRING, SafeParserHOLE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(397)
			p.Plain()
		}
		p.SetState(400)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SafeParserFROM {
			{
				p.SetState(398)
				p.Match(SafeParserFROM)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(399)
				p.Expr()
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
	p.EnterRule(localctx, 52, SafeParserRULE_caseExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(404)
		p.Match(SafeParserCASE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(406)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserBANG {
		{
			p.SetState(405)
			p.Match(SafeParserBANG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(408)
		p.Expr()
	}
	{
		p.SetState(409)
		p.Match(SafeParserOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(410)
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
	p.EnterRule(localctx, 54, SafeParserRULE_operator)
	var _la int

	p.SetState(417)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserOPERATOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(412)
			p.Match(SafeParserOPERATOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserMINUS:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(413)
			p.Match(SafeParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserBACKQUOTE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(414)
			p.Match(SafeParserBACKQUOTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(415)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SafeParserNAME || _la == SafeParserCONSTRUCTOR) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(416)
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
	p.EnterRule(localctx, 56, SafeParserRULE_application)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(420)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1134421132460032) != 0) {
		{
			p.SetState(419)
			p.Atom()
		}

		p.SetState(422)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(425)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserAT {
		{
			p.SetState(424)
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
	p.EnterRule(localctx, 58, SafeParserRULE_regions)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(433)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == SafeParserAT {
		{
			p.SetState(427)
			p.Match(SafeParserAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(429)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == SafeParserNAME {
			{
				p.SetState(428)
				p.Match(SafeParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(431)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

		p.SetState(435)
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
	CHARACTER() antlr.TerminalNode
	STRING() antlr.TerminalNode
	HOLE() antlr.TerminalNode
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
	DOTS() antlr.TerminalNode
	BAR() antlr.TerminalNode
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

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

func (s *AtomContext) CHARACTER() antlr.TerminalNode {
	return s.GetToken(SafeParserCHARACTER, 0)
}

func (s *AtomContext) STRING() antlr.TerminalNode {
	return s.GetToken(SafeParserSTRING, 0)
}

func (s *AtomContext) HOLE() antlr.TerminalNode {
	return s.GetToken(SafeParserHOLE, 0)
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

func (s *AtomContext) DOTS() antlr.TerminalNode {
	return s.GetToken(SafeParserDOTS, 0)
}

func (s *AtomContext) BAR() antlr.TerminalNode {
	return s.GetToken(SafeParserBAR, 0)
}

func (s *AtomContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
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

	return t.(IStatementContext)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SafeParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, SafeParserRULE_atom)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(490)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SafeParserNAME:
		{
			p.SetState(437)
			p.Match(SafeParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserCONSTRUCTOR:
		{
			p.SetState(438)
			p.Match(SafeParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserDIGITS:
		{
			p.SetState(439)
			p.Match(SafeParserDIGITS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserCHARACTER:
		{
			p.SetState(440)
			p.Match(SafeParserCHARACTER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserSTRING:
		{
			p.SetState(441)
			p.Match(SafeParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserHOLE:
		{
			p.SetState(442)
			p.Match(SafeParserHOLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserUNDERSCORE:
		{
			p.SetState(443)
			p.Match(SafeParserUNDERSCORE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLPAREN:
		{
			p.SetState(444)
			p.Match(SafeParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(460)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 66, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(445)
				p.Match(SafeParserOPERATOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 66, p.GetParserRuleContext()) == 2 {
			{
				p.SetState(446)
				p.Match(SafeParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 66, p.GetParserRuleContext()) == 3 {
			p.SetState(448)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == SafeParserCOMMA {
				{
					p.SetState(447)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(450)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 66, p.GetParserRuleContext()) == 4 {
			{
				p.SetState(452)
				p.Expr()
			}
			p.SetState(457)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SafeParserCOMMA {
				{
					p.SetState(453)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(454)
					p.Expr()
				}

				p.SetState(459)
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
			p.SetState(462)
			p.Match(SafeParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SafeParserLBRACKET:
		{
			p.SetState(463)
			p.Match(SafeParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(487)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1134455492334224) != 0 {
			{
				p.SetState(464)
				p.Expr()
			}
			p.SetState(469)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SafeParserCOMMA {
				{
					p.SetState(465)
					p.Match(SafeParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(466)
					p.Expr()
				}

				p.SetState(471)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(485)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case SafeParserDOTS:
				{
					p.SetState(472)
					p.Match(SafeParserDOTS)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.SetState(474)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1134455492334224) != 0 {
					{
						p.SetState(473)
						p.Expr()
					}

				}

			case SafeParserBAR:
				{
					p.SetState(476)
					p.Match(SafeParserBAR)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(477)
					p.Statement()
				}
				p.SetState(482)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == SafeParserCOMMA {
					{
						p.SetState(478)
						p.Match(SafeParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(479)
						p.Statement()
					}

					p.SetState(484)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case SafeParserRBRACKET:

			default:
			}

		}
		{
			p.SetState(489)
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
	p.SetState(493)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SafeParserBANG || _la == SafeParserCOPY {
		{
			p.SetState(492)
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
