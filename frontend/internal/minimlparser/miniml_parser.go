// Code generated from MiniML.g4 by grammar/generate.sh. DO NOT EDIT.

//lint:file-ignore SA4006 ANTLR assigns its lookahead where it may not be read.

package minimlparser // MiniML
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

type MiniMLParser struct {
	*antlr.BaseParser
}

var MiniMLParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func minimlParserInit() {
	staticData := &MiniMLParserStaticData
	staticData.LiteralNames = []string{
		"", "'and'", "'as'", "'begin'", "'do'", "'done'", "'downto'", "'else'",
		"'end'", "'exception'", "'false'", "'for'", "'fun'", "'function'", "'if'",
		"'in'", "'let'", "'match'", "'of'", "'rec'", "'then'", "'to'", "'true'",
		"'try'", "'type'", "'when'", "'while'", "'with'", "", "'_'", "'('",
		"')'", "'['", "']'", "','", "';'", "';;'", "':'", "'::'", "'|'", "'!'",
		"'='", "'-'",
	}
	staticData.SymbolicNames = []string{
		"", "AND", "AS", "BEGIN", "DO", "DONE", "DOWNTO", "ELSE", "END", "EXCEPTION",
		"FALSE", "FOR", "FUN", "FUNCTION", "IF", "IN", "LET", "MATCH", "OF",
		"REC", "THEN", "TO", "TRUE", "TRY", "TYPE", "WHEN", "WHILE", "WITH",
		"RESERVED", "UNDERSCORE", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET",
		"COMMA", "SEMICOLON", "TERMINATOR", "COLON", "CONS", "BAR", "BANG",
		"EQUALS", "MINUS", "STAR", "ARROW", "OPERATOR", "INTEGER", "NAME", "CONSTRUCTOR",
		"STRING", "CHARACTER", "TYPE_VARIABLE", "BLANK", "QUALIFIED", "FLOAT",
		"ODD_NUMBER", "FOREIGN",
	}
	staticData.RuleNames = []string{
		"program", "topExpr", "letItem", "bindings", "binding", "typeItem",
		"typeDef", "typeParam", "variant", "exceptionItem", "typeExpr", "productType",
		"appliedType", "name", "expr", "letIn", "opener", "infix", "operator",
		"armHead", "application", "loop", "atom", "pattern", "patternAtoms",
		"patternInfix", "alias", "patternAtom",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 56, 399, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 1, 0, 3, 0, 58, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0,
		3, 0, 65, 8, 0, 5, 0, 67, 8, 0, 10, 0, 12, 0, 70, 9, 0, 1, 0, 1, 0, 1,
		1, 1, 1, 1, 1, 5, 1, 77, 8, 1, 10, 1, 12, 1, 80, 9, 1, 3, 1, 82, 8, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 88, 8, 1, 10, 1, 12, 1, 91, 9, 1, 1, 1, 1,
		1, 5, 1, 95, 8, 1, 10, 1, 12, 1, 98, 9, 1, 1, 2, 1, 2, 1, 2, 3, 2, 103,
		8, 2, 1, 3, 1, 3, 3, 3, 107, 8, 3, 1, 3, 1, 3, 1, 3, 5, 3, 112, 8, 3, 10,
		3, 12, 3, 115, 9, 3, 1, 4, 1, 4, 1, 4, 3, 4, 120, 8, 4, 1, 4, 1, 4, 1,
		4, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 129, 8, 5, 10, 5, 12, 5, 132, 9, 5, 1,
		6, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 139, 8, 6, 10, 6, 12, 6, 142, 9, 6, 1,
		6, 1, 6, 3, 6, 146, 8, 6, 1, 6, 1, 6, 1, 6, 3, 6, 151, 8, 6, 1, 6, 1, 6,
		1, 6, 5, 6, 156, 8, 6, 10, 6, 12, 6, 159, 9, 6, 1, 6, 3, 6, 162, 8, 6,
		1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 3, 8, 169, 8, 8, 1, 9, 1, 9, 1, 9, 1, 10,
		1, 10, 1, 10, 5, 10, 177, 8, 10, 10, 10, 12, 10, 180, 9, 10, 1, 11, 1,
		11, 1, 11, 5, 11, 185, 8, 11, 10, 11, 12, 11, 188, 9, 11, 1, 12, 1, 12,
		1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 5, 12, 197, 8, 12, 10, 12, 12, 12, 200,
		9, 12, 1, 12, 1, 12, 3, 12, 204, 8, 12, 1, 12, 5, 12, 207, 8, 12, 10, 12,
		12, 12, 210, 9, 12, 1, 13, 1, 13, 1, 14, 1, 14, 5, 14, 216, 8, 14, 10,
		14, 12, 14, 219, 9, 14, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14, 225, 8, 14,
		10, 14, 12, 14, 228, 9, 14, 1, 14, 1, 14, 5, 14, 232, 8, 14, 10, 14, 12,
		14, 235, 9, 14, 1, 15, 1, 15, 1, 15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16,
		1, 16, 1, 16, 4, 16, 247, 8, 16, 11, 16, 12, 16, 248, 1, 16, 1, 16, 1,
		16, 1, 16, 3, 16, 255, 8, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 3, 16,
		262, 8, 16, 1, 16, 1, 16, 3, 16, 266, 8, 16, 1, 17, 1, 17, 1, 17, 1, 17,
		1, 17, 1, 17, 1, 17, 3, 17, 275, 8, 17, 1, 18, 1, 18, 1, 19, 1, 19, 1,
		19, 3, 19, 282, 8, 19, 1, 19, 1, 19, 1, 20, 4, 20, 287, 8, 20, 11, 20,
		12, 20, 288, 1, 20, 3, 20, 292, 8, 20, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21,
		1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 303, 8, 21, 1, 21, 1, 21, 1, 21, 1,
		21, 1, 22, 5, 22, 310, 8, 22, 10, 22, 12, 22, 313, 9, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 3,
		22, 327, 8, 22, 3, 22, 329, 8, 22, 1, 22, 1, 22, 1, 22, 3, 22, 334, 8,
		22, 1, 22, 1, 22, 1, 22, 3, 22, 339, 8, 22, 1, 22, 3, 22, 342, 8, 22, 1,
		23, 1, 23, 1, 23, 1, 23, 1, 23, 5, 23, 349, 8, 23, 10, 23, 12, 23, 352,
		9, 23, 1, 24, 4, 24, 355, 8, 24, 11, 24, 12, 24, 356, 1, 25, 1, 25, 1,
		26, 1, 26, 1, 26, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27, 368, 8, 27, 1, 27,
		1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27, 380,
		8, 27, 3, 27, 382, 8, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 5, 27, 389,
		8, 27, 10, 27, 12, 27, 392, 9, 27, 3, 27, 394, 8, 27, 1, 27, 3, 27, 397,
		8, 27, 1, 27, 0, 0, 28, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24,
		26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 0, 4, 2, 0,
		17, 17, 23, 23, 2, 0, 41, 43, 45, 45, 2, 0, 6, 6, 21, 21, 2, 0, 34, 34,
		38, 39, 455, 0, 57, 1, 0, 0, 0, 2, 81, 1, 0, 0, 0, 4, 99, 1, 0, 0, 0, 6,
		104, 1, 0, 0, 0, 8, 116, 1, 0, 0, 0, 10, 124, 1, 0, 0, 0, 12, 145, 1, 0,
		0, 0, 14, 163, 1, 0, 0, 0, 16, 165, 1, 0, 0, 0, 18, 170, 1, 0, 0, 0, 20,
		173, 1, 0, 0, 0, 22, 181, 1, 0, 0, 0, 24, 203, 1, 0, 0, 0, 26, 211, 1,
		0, 0, 0, 28, 217, 1, 0, 0, 0, 30, 236, 1, 0, 0, 0, 32, 265, 1, 0, 0, 0,
		34, 274, 1, 0, 0, 0, 36, 276, 1, 0, 0, 0, 38, 278, 1, 0, 0, 0, 40, 291,
		1, 0, 0, 0, 42, 302, 1, 0, 0, 0, 44, 311, 1, 0, 0, 0, 46, 343, 1, 0, 0,
		0, 48, 354, 1, 0, 0, 0, 50, 358, 1, 0, 0, 0, 52, 360, 1, 0, 0, 0, 54, 396,
		1, 0, 0, 0, 56, 58, 3, 2, 1, 0, 57, 56, 1, 0, 0, 0, 57, 58, 1, 0, 0, 0,
		58, 68, 1, 0, 0, 0, 59, 67, 3, 4, 2, 0, 60, 67, 3, 10, 5, 0, 61, 67, 3,
		18, 9, 0, 62, 64, 5, 36, 0, 0, 63, 65, 3, 2, 1, 0, 64, 63, 1, 0, 0, 0,
		64, 65, 1, 0, 0, 0, 65, 67, 1, 0, 0, 0, 66, 59, 1, 0, 0, 0, 66, 60, 1,
		0, 0, 0, 66, 61, 1, 0, 0, 0, 66, 62, 1, 0, 0, 0, 67, 70, 1, 0, 0, 0, 68,
		66, 1, 0, 0, 0, 68, 69, 1, 0, 0, 0, 69, 71, 1, 0, 0, 0, 70, 68, 1, 0, 0,
		0, 71, 72, 5, 0, 0, 1, 72, 1, 1, 0, 0, 0, 73, 78, 3, 32, 16, 0, 74, 77,
		3, 30, 15, 0, 75, 77, 3, 32, 16, 0, 76, 74, 1, 0, 0, 0, 76, 75, 1, 0, 0,
		0, 77, 80, 1, 0, 0, 0, 78, 76, 1, 0, 0, 0, 78, 79, 1, 0, 0, 0, 79, 82,
		1, 0, 0, 0, 80, 78, 1, 0, 0, 0, 81, 73, 1, 0, 0, 0, 81, 82, 1, 0, 0, 0,
		82, 83, 1, 0, 0, 0, 83, 96, 3, 40, 20, 0, 84, 89, 3, 34, 17, 0, 85, 88,
		3, 30, 15, 0, 86, 88, 3, 32, 16, 0, 87, 85, 1, 0, 0, 0, 87, 86, 1, 0, 0,
		0, 88, 91, 1, 0, 0, 0, 89, 87, 1, 0, 0, 0, 89, 90, 1, 0, 0, 0, 90, 92,
		1, 0, 0, 0, 91, 89, 1, 0, 0, 0, 92, 93, 3, 40, 20, 0, 93, 95, 1, 0, 0,
		0, 94, 84, 1, 0, 0, 0, 95, 98, 1, 0, 0, 0, 96, 94, 1, 0, 0, 0, 96, 97,
		1, 0, 0, 0, 97, 3, 1, 0, 0, 0, 98, 96, 1, 0, 0, 0, 99, 102, 3, 6, 3, 0,
		100, 101, 5, 15, 0, 0, 101, 103, 3, 28, 14, 0, 102, 100, 1, 0, 0, 0, 102,
		103, 1, 0, 0, 0, 103, 5, 1, 0, 0, 0, 104, 106, 5, 16, 0, 0, 105, 107, 5,
		19, 0, 0, 106, 105, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 108, 1, 0, 0,
		0, 108, 113, 3, 8, 4, 0, 109, 110, 5, 1, 0, 0, 110, 112, 3, 8, 4, 0, 111,
		109, 1, 0, 0, 0, 112, 115, 1, 0, 0, 0, 113, 111, 1, 0, 0, 0, 113, 114,
		1, 0, 0, 0, 114, 7, 1, 0, 0, 0, 115, 113, 1, 0, 0, 0, 116, 119, 3, 46,
		23, 0, 117, 118, 5, 37, 0, 0, 118, 120, 3, 20, 10, 0, 119, 117, 1, 0, 0,
		0, 119, 120, 1, 0, 0, 0, 120, 121, 1, 0, 0, 0, 121, 122, 5, 41, 0, 0, 122,
		123, 3, 28, 14, 0, 123, 9, 1, 0, 0, 0, 124, 125, 5, 24, 0, 0, 125, 130,
		3, 12, 6, 0, 126, 127, 5, 1, 0, 0, 127, 129, 3, 12, 6, 0, 128, 126, 1,
		0, 0, 0, 129, 132, 1, 0, 0, 0, 130, 128, 1, 0, 0, 0, 130, 131, 1, 0, 0,
		0, 131, 11, 1, 0, 0, 0, 132, 130, 1, 0, 0, 0, 133, 146, 3, 14, 7, 0, 134,
		135, 5, 30, 0, 0, 135, 140, 3, 14, 7, 0, 136, 137, 5, 34, 0, 0, 137, 139,
		3, 14, 7, 0, 138, 136, 1, 0, 0, 0, 139, 142, 1, 0, 0, 0, 140, 138, 1, 0,
		0, 0, 140, 141, 1, 0, 0, 0, 141, 143, 1, 0, 0, 0, 142, 140, 1, 0, 0, 0,
		143, 144, 5, 31, 0, 0, 144, 146, 1, 0, 0, 0, 145, 133, 1, 0, 0, 0, 145,
		134, 1, 0, 0, 0, 145, 146, 1, 0, 0, 0, 146, 147, 1, 0, 0, 0, 147, 148,
		3, 26, 13, 0, 148, 161, 5, 41, 0, 0, 149, 151, 5, 39, 0, 0, 150, 149, 1,
		0, 0, 0, 150, 151, 1, 0, 0, 0, 151, 152, 1, 0, 0, 0, 152, 157, 3, 16, 8,
		0, 153, 154, 5, 39, 0, 0, 154, 156, 3, 16, 8, 0, 155, 153, 1, 0, 0, 0,
		156, 159, 1, 0, 0, 0, 157, 155, 1, 0, 0, 0, 157, 158, 1, 0, 0, 0, 158,
		162, 1, 0, 0, 0, 159, 157, 1, 0, 0, 0, 160, 162, 3, 20, 10, 0, 161, 150,
		1, 0, 0, 0, 161, 160, 1, 0, 0, 0, 162, 13, 1, 0, 0, 0, 163, 164, 5, 51,
		0, 0, 164, 15, 1, 0, 0, 0, 165, 168, 5, 48, 0, 0, 166, 167, 5, 18, 0, 0,
		167, 169, 3, 22, 11, 0, 168, 166, 1, 0, 0, 0, 168, 169, 1, 0, 0, 0, 169,
		17, 1, 0, 0, 0, 170, 171, 5, 9, 0, 0, 171, 172, 3, 16, 8, 0, 172, 19, 1,
		0, 0, 0, 173, 178, 3, 22, 11, 0, 174, 175, 5, 44, 0, 0, 175, 177, 3, 22,
		11, 0, 176, 174, 1, 0, 0, 0, 177, 180, 1, 0, 0, 0, 178, 176, 1, 0, 0, 0,
		178, 179, 1, 0, 0, 0, 179, 21, 1, 0, 0, 0, 180, 178, 1, 0, 0, 0, 181, 186,
		3, 24, 12, 0, 182, 183, 5, 43, 0, 0, 183, 185, 3, 24, 12, 0, 184, 182,
		1, 0, 0, 0, 185, 188, 1, 0, 0, 0, 186, 184, 1, 0, 0, 0, 186, 187, 1, 0,
		0, 0, 187, 23, 1, 0, 0, 0, 188, 186, 1, 0, 0, 0, 189, 204, 5, 51, 0, 0,
		190, 204, 5, 29, 0, 0, 191, 204, 3, 26, 13, 0, 192, 193, 5, 30, 0, 0, 193,
		198, 3, 20, 10, 0, 194, 195, 5, 34, 0, 0, 195, 197, 3, 20, 10, 0, 196,
		194, 1, 0, 0, 0, 197, 200, 1, 0, 0, 0, 198, 196, 1, 0, 0, 0, 198, 199,
		1, 0, 0, 0, 199, 201, 1, 0, 0, 0, 200, 198, 1, 0, 0, 0, 201, 202, 5, 31,
		0, 0, 202, 204, 1, 0, 0, 0, 203, 189, 1, 0, 0, 0, 203, 190, 1, 0, 0, 0,
		203, 191, 1, 0, 0, 0, 203, 192, 1, 0, 0, 0, 204, 208, 1, 0, 0, 0, 205,
		207, 3, 26, 13, 0, 206, 205, 1, 0, 0, 0, 207, 210, 1, 0, 0, 0, 208, 206,
		1, 0, 0, 0, 208, 209, 1, 0, 0, 0, 209, 25, 1, 0, 0, 0, 210, 208, 1, 0,
		0, 0, 211, 212, 5, 47, 0, 0, 212, 27, 1, 0, 0, 0, 213, 216, 3, 30, 15,
		0, 214, 216, 3, 32, 16, 0, 215, 213, 1, 0, 0, 0, 215, 214, 1, 0, 0, 0,
		216, 219, 1, 0, 0, 0, 217, 215, 1, 0, 0, 0, 217, 218, 1, 0, 0, 0, 218,
		220, 1, 0, 0, 0, 219, 217, 1, 0, 0, 0, 220, 233, 3, 40, 20, 0, 221, 226,
		3, 34, 17, 0, 222, 225, 3, 30, 15, 0, 223, 225, 3, 32, 16, 0, 224, 222,
		1, 0, 0, 0, 224, 223, 1, 0, 0, 0, 225, 228, 1, 0, 0, 0, 226, 224, 1, 0,
		0, 0, 226, 227, 1, 0, 0, 0, 227, 229, 1, 0, 0, 0, 228, 226, 1, 0, 0, 0,
		229, 230, 3, 40, 20, 0, 230, 232, 1, 0, 0, 0, 231, 221, 1, 0, 0, 0, 232,
		235, 1, 0, 0, 0, 233, 231, 1, 0, 0, 0, 233, 234, 1, 0, 0, 0, 234, 29, 1,
		0, 0, 0, 235, 233, 1, 0, 0, 0, 236, 237, 3, 6, 3, 0, 237, 238, 5, 15, 0,
		0, 238, 31, 1, 0, 0, 0, 239, 266, 5, 42, 0, 0, 240, 241, 5, 14, 0, 0, 241,
		242, 3, 28, 14, 0, 242, 243, 5, 20, 0, 0, 243, 266, 1, 0, 0, 0, 244, 246,
		5, 12, 0, 0, 245, 247, 3, 54, 27, 0, 246, 245, 1, 0, 0, 0, 247, 248, 1,
		0, 0, 0, 248, 246, 1, 0, 0, 0, 248, 249, 1, 0, 0, 0, 249, 250, 1, 0, 0,
		0, 250, 251, 5, 44, 0, 0, 251, 266, 1, 0, 0, 0, 252, 254, 5, 13, 0, 0,
		253, 255, 5, 39, 0, 0, 254, 253, 1, 0, 0, 0, 254, 255, 1, 0, 0, 0, 255,
		256, 1, 0, 0, 0, 256, 266, 3, 38, 19, 0, 257, 258, 7, 0, 0, 0, 258, 259,
		3, 28, 14, 0, 259, 261, 5, 27, 0, 0, 260, 262, 5, 39, 0, 0, 261, 260, 1,
		0, 0, 0, 261, 262, 1, 0, 0, 0, 262, 263, 1, 0, 0, 0, 263, 264, 3, 38, 19,
		0, 264, 266, 1, 0, 0, 0, 265, 239, 1, 0, 0, 0, 265, 240, 1, 0, 0, 0, 265,
		244, 1, 0, 0, 0, 265, 252, 1, 0, 0, 0, 265, 257, 1, 0, 0, 0, 266, 33, 1,
		0, 0, 0, 267, 275, 3, 36, 18, 0, 268, 275, 5, 38, 0, 0, 269, 275, 5, 34,
		0, 0, 270, 275, 5, 35, 0, 0, 271, 275, 5, 7, 0, 0, 272, 273, 5, 39, 0,
		0, 273, 275, 3, 38, 19, 0, 274, 267, 1, 0, 0, 0, 274, 268, 1, 0, 0, 0,
		274, 269, 1, 0, 0, 0, 274, 270, 1, 0, 0, 0, 274, 271, 1, 0, 0, 0, 274,
		272, 1, 0, 0, 0, 275, 35, 1, 0, 0, 0, 276, 277, 7, 1, 0, 0, 277, 37, 1,
		0, 0, 0, 278, 281, 3, 46, 23, 0, 279, 280, 5, 25, 0, 0, 280, 282, 3, 28,
		14, 0, 281, 279, 1, 0, 0, 0, 281, 282, 1, 0, 0, 0, 282, 283, 1, 0, 0, 0,
		283, 284, 5, 44, 0, 0, 284, 39, 1, 0, 0, 0, 285, 287, 3, 44, 22, 0, 286,
		285, 1, 0, 0, 0, 287, 288, 1, 0, 0, 0, 288, 286, 1, 0, 0, 0, 288, 289,
		1, 0, 0, 0, 289, 292, 1, 0, 0, 0, 290, 292, 3, 42, 21, 0, 291, 286, 1,
		0, 0, 0, 291, 290, 1, 0, 0, 0, 292, 41, 1, 0, 0, 0, 293, 294, 5, 26, 0,
		0, 294, 303, 3, 28, 14, 0, 295, 296, 5, 11, 0, 0, 296, 297, 3, 54, 27,
		0, 297, 298, 5, 41, 0, 0, 298, 299, 3, 28, 14, 0, 299, 300, 7, 2, 0, 0,
		300, 301, 3, 28, 14, 0, 301, 303, 1, 0, 0, 0, 302, 293, 1, 0, 0, 0, 302,
		295, 1, 0, 0, 0, 303, 304, 1, 0, 0, 0, 304, 305, 5, 4, 0, 0, 305, 306,
		3, 28, 14, 0, 306, 307, 5, 5, 0, 0, 307, 43, 1, 0, 0, 0, 308, 310, 5, 40,
		0, 0, 309, 308, 1, 0, 0, 0, 310, 313, 1, 0, 0, 0, 311, 309, 1, 0, 0, 0,
		311, 312, 1, 0, 0, 0, 312, 341, 1, 0, 0, 0, 313, 311, 1, 0, 0, 0, 314,
		342, 5, 47, 0, 0, 315, 342, 5, 48, 0, 0, 316, 342, 5, 46, 0, 0, 317, 342,
		5, 49, 0, 0, 318, 342, 5, 22, 0, 0, 319, 342, 5, 10, 0, 0, 320, 328, 5,
		30, 0, 0, 321, 329, 3, 36, 18, 0, 322, 329, 5, 40, 0, 0, 323, 326, 3, 28,
		14, 0, 324, 325, 5, 37, 0, 0, 325, 327, 3, 20, 10, 0, 326, 324, 1, 0, 0,
		0, 326, 327, 1, 0, 0, 0, 327, 329, 1, 0, 0, 0, 328, 321, 1, 0, 0, 0, 328,
		322, 1, 0, 0, 0, 328, 323, 1, 0, 0, 0, 328, 329, 1, 0, 0, 0, 329, 330,
		1, 0, 0, 0, 330, 342, 5, 31, 0, 0, 331, 333, 5, 3, 0, 0, 332, 334, 3, 28,
		14, 0, 333, 332, 1, 0, 0, 0, 333, 334, 1, 0, 0, 0, 334, 335, 1, 0, 0, 0,
		335, 342, 5, 8, 0, 0, 336, 338, 5, 32, 0, 0, 337, 339, 3, 28, 14, 0, 338,
		337, 1, 0, 0, 0, 338, 339, 1, 0, 0, 0, 339, 340, 1, 0, 0, 0, 340, 342,
		5, 33, 0, 0, 341, 314, 1, 0, 0, 0, 341, 315, 1, 0, 0, 0, 341, 316, 1, 0,
		0, 0, 341, 317, 1, 0, 0, 0, 341, 318, 1, 0, 0, 0, 341, 319, 1, 0, 0, 0,
		341, 320, 1, 0, 0, 0, 341, 331, 1, 0, 0, 0, 341, 336, 1, 0, 0, 0, 342,
		45, 1, 0, 0, 0, 343, 350, 3, 48, 24, 0, 344, 345, 3, 50, 25, 0, 345, 346,
		3, 48, 24, 0, 346, 349, 1, 0, 0, 0, 347, 349, 3, 52, 26, 0, 348, 344, 1,
		0, 0, 0, 348, 347, 1, 0, 0, 0, 349, 352, 1, 0, 0, 0, 350, 348, 1, 0, 0,
		0, 350, 351, 1, 0, 0, 0, 351, 47, 1, 0, 0, 0, 352, 350, 1, 0, 0, 0, 353,
		355, 3, 54, 27, 0, 354, 353, 1, 0, 0, 0, 355, 356, 1, 0, 0, 0, 356, 354,
		1, 0, 0, 0, 356, 357, 1, 0, 0, 0, 357, 49, 1, 0, 0, 0, 358, 359, 7, 3,
		0, 0, 359, 51, 1, 0, 0, 0, 360, 361, 5, 2, 0, 0, 361, 362, 5, 47, 0, 0,
		362, 53, 1, 0, 0, 0, 363, 397, 5, 47, 0, 0, 364, 397, 5, 29, 0, 0, 365,
		397, 5, 48, 0, 0, 366, 368, 5, 42, 0, 0, 367, 366, 1, 0, 0, 0, 367, 368,
		1, 0, 0, 0, 368, 369, 1, 0, 0, 0, 369, 397, 5, 46, 0, 0, 370, 397, 5, 49,
		0, 0, 371, 397, 5, 22, 0, 0, 372, 397, 5, 10, 0, 0, 373, 381, 5, 30, 0,
		0, 374, 382, 3, 36, 18, 0, 375, 382, 5, 40, 0, 0, 376, 379, 3, 46, 23,
		0, 377, 378, 5, 37, 0, 0, 378, 380, 3, 20, 10, 0, 379, 377, 1, 0, 0, 0,
		379, 380, 1, 0, 0, 0, 380, 382, 1, 0, 0, 0, 381, 374, 1, 0, 0, 0, 381,
		375, 1, 0, 0, 0, 381, 376, 1, 0, 0, 0, 381, 382, 1, 0, 0, 0, 382, 383,
		1, 0, 0, 0, 383, 397, 5, 31, 0, 0, 384, 393, 5, 32, 0, 0, 385, 390, 3,
		46, 23, 0, 386, 387, 5, 35, 0, 0, 387, 389, 3, 46, 23, 0, 388, 386, 1,
		0, 0, 0, 389, 392, 1, 0, 0, 0, 390, 388, 1, 0, 0, 0, 390, 391, 1, 0, 0,
		0, 391, 394, 1, 0, 0, 0, 392, 390, 1, 0, 0, 0, 393, 385, 1, 0, 0, 0, 393,
		394, 1, 0, 0, 0, 394, 395, 1, 0, 0, 0, 395, 397, 5, 33, 0, 0, 396, 363,
		1, 0, 0, 0, 396, 364, 1, 0, 0, 0, 396, 365, 1, 0, 0, 0, 396, 367, 1, 0,
		0, 0, 396, 370, 1, 0, 0, 0, 396, 371, 1, 0, 0, 0, 396, 372, 1, 0, 0, 0,
		396, 373, 1, 0, 0, 0, 396, 384, 1, 0, 0, 0, 397, 55, 1, 0, 0, 0, 55, 57,
		64, 66, 68, 76, 78, 81, 87, 89, 96, 102, 106, 113, 119, 130, 140, 145,
		150, 157, 161, 168, 178, 186, 198, 203, 208, 215, 217, 224, 226, 233, 248,
		254, 261, 265, 274, 281, 288, 291, 302, 311, 326, 328, 333, 338, 341, 348,
		350, 356, 367, 379, 381, 390, 393, 396,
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

// MiniMLParserInit initializes any static state used to implement MiniMLParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewMiniMLParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func MiniMLParserInit() {
	staticData := &MiniMLParserStaticData
	staticData.once.Do(minimlParserInit)
}

// NewMiniMLParser produces a new parser instance for the optional input antlr.TokenStream.
func NewMiniMLParser(input antlr.TokenStream) *MiniMLParser {
	MiniMLParserInit()
	this := new(MiniMLParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &MiniMLParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "MiniML.g4"

	return this
}

// MiniMLParser tokens.
const (
	MiniMLParserEOF           = antlr.TokenEOF
	MiniMLParserAND           = 1
	MiniMLParserAS            = 2
	MiniMLParserBEGIN         = 3
	MiniMLParserDO            = 4
	MiniMLParserDONE          = 5
	MiniMLParserDOWNTO        = 6
	MiniMLParserELSE          = 7
	MiniMLParserEND           = 8
	MiniMLParserEXCEPTION     = 9
	MiniMLParserFALSE         = 10
	MiniMLParserFOR           = 11
	MiniMLParserFUN           = 12
	MiniMLParserFUNCTION      = 13
	MiniMLParserIF            = 14
	MiniMLParserIN            = 15
	MiniMLParserLET           = 16
	MiniMLParserMATCH         = 17
	MiniMLParserOF            = 18
	MiniMLParserREC           = 19
	MiniMLParserTHEN          = 20
	MiniMLParserTO            = 21
	MiniMLParserTRUE          = 22
	MiniMLParserTRY           = 23
	MiniMLParserTYPE          = 24
	MiniMLParserWHEN          = 25
	MiniMLParserWHILE         = 26
	MiniMLParserWITH          = 27
	MiniMLParserRESERVED      = 28
	MiniMLParserUNDERSCORE    = 29
	MiniMLParserLPAREN        = 30
	MiniMLParserRPAREN        = 31
	MiniMLParserLBRACKET      = 32
	MiniMLParserRBRACKET      = 33
	MiniMLParserCOMMA         = 34
	MiniMLParserSEMICOLON     = 35
	MiniMLParserTERMINATOR    = 36
	MiniMLParserCOLON         = 37
	MiniMLParserCONS          = 38
	MiniMLParserBAR           = 39
	MiniMLParserBANG          = 40
	MiniMLParserEQUALS        = 41
	MiniMLParserMINUS         = 42
	MiniMLParserSTAR          = 43
	MiniMLParserARROW         = 44
	MiniMLParserOPERATOR      = 45
	MiniMLParserINTEGER       = 46
	MiniMLParserNAME          = 47
	MiniMLParserCONSTRUCTOR   = 48
	MiniMLParserSTRING        = 49
	MiniMLParserCHARACTER     = 50
	MiniMLParserTYPE_VARIABLE = 51
	MiniMLParserBLANK         = 52
	MiniMLParserQUALIFIED     = 53
	MiniMLParserFLOAT         = 54
	MiniMLParserODD_NUMBER    = 55
	MiniMLParserFOREIGN       = 56
)

// MiniMLParser rules.
const (
	MiniMLParserRULE_program       = 0
	MiniMLParserRULE_topExpr       = 1
	MiniMLParserRULE_letItem       = 2
	MiniMLParserRULE_bindings      = 3
	MiniMLParserRULE_binding       = 4
	MiniMLParserRULE_typeItem      = 5
	MiniMLParserRULE_typeDef       = 6
	MiniMLParserRULE_typeParam     = 7
	MiniMLParserRULE_variant       = 8
	MiniMLParserRULE_exceptionItem = 9
	MiniMLParserRULE_typeExpr      = 10
	MiniMLParserRULE_productType   = 11
	MiniMLParserRULE_appliedType   = 12
	MiniMLParserRULE_name          = 13
	MiniMLParserRULE_expr          = 14
	MiniMLParserRULE_letIn         = 15
	MiniMLParserRULE_opener        = 16
	MiniMLParserRULE_infix         = 17
	MiniMLParserRULE_operator      = 18
	MiniMLParserRULE_armHead       = 19
	MiniMLParserRULE_application   = 20
	MiniMLParserRULE_loop          = 21
	MiniMLParserRULE_atom          = 22
	MiniMLParserRULE_pattern       = 23
	MiniMLParserRULE_patternAtoms  = 24
	MiniMLParserRULE_patternInfix  = 25
	MiniMLParserRULE_alias         = 26
	MiniMLParserRULE_patternAtom   = 27
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllTopExpr() []ITopExprContext
	TopExpr(i int) ITopExprContext
	AllLetItem() []ILetItemContext
	LetItem(i int) ILetItemContext
	AllTypeItem() []ITypeItemContext
	TypeItem(i int) ITypeItemContext
	AllExceptionItem() []IExceptionItemContext
	ExceptionItem(i int) IExceptionItemContext
	AllTERMINATOR() []antlr.TerminalNode
	TERMINATOR(i int) antlr.TerminalNode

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
	p.RuleIndex = MiniMLParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = new(ProgramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(MiniMLParserEOF, 0)
}

func (s *ProgramContext) AllTopExpr() []ITopExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITopExprContext); ok {
			len++
		}
	}

	tst := make([]ITopExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITopExprContext); ok {
			tst[i] = t.(ITopExprContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) TopExpr(i int) ITopExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITopExprContext); ok {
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

	return t.(ITopExprContext)
}

func (s *ProgramContext) AllLetItem() []ILetItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILetItemContext); ok {
			len++
		}
	}

	tst := make([]ILetItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILetItemContext); ok {
			tst[i] = t.(ILetItemContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) LetItem(i int) ILetItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILetItemContext); ok {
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

	return t.(ILetItemContext)
}

func (s *ProgramContext) AllTypeItem() []ITypeItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeItemContext); ok {
			len++
		}
	}

	tst := make([]ITypeItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeItemContext); ok {
			tst[i] = t.(ITypeItemContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) TypeItem(i int) ITypeItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeItemContext); ok {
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

	return t.(ITypeItemContext)
}

func (s *ProgramContext) AllExceptionItem() []IExceptionItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExceptionItemContext); ok {
			len++
		}
	}

	tst := make([]IExceptionItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExceptionItemContext); ok {
			tst[i] = t.(IExceptionItemContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) ExceptionItem(i int) IExceptionItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExceptionItemContext); ok {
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

	return t.(IExceptionItemContext)
}

func (s *ProgramContext) AllTERMINATOR() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserTERMINATOR)
}

func (s *ProgramContext) TERMINATOR(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserTERMINATOR, i)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Program() (localctx IProgramContext) {
	localctx = NewProgramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, MiniMLParserRULE_program)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(57)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1061034169367560) != 0 {
		{
			p.SetState(56)
			p.TopExpr()
		}

	}
	p.SetState(68)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&68736320000) != 0 {
		p.SetState(66)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MiniMLParserLET:
			{
				p.SetState(59)
				p.LetItem()
			}

		case MiniMLParserTYPE:
			{
				p.SetState(60)
				p.TypeItem()
			}

		case MiniMLParserEXCEPTION:
			{
				p.SetState(61)
				p.ExceptionItem()
			}

		case MiniMLParserTERMINATOR:
			{
				p.SetState(62)
				p.Match(MiniMLParserTERMINATOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(64)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1061034169367560) != 0 {
				{
					p.SetState(63)
					p.TopExpr()
				}

			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(70)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(71)
		p.Match(MiniMLParserEOF)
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

// ITopExprContext is an interface to support dynamic dispatch.
type ITopExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllApplication() []IApplicationContext
	Application(i int) IApplicationContext
	AllOpener() []IOpenerContext
	Opener(i int) IOpenerContext
	AllInfix() []IInfixContext
	Infix(i int) IInfixContext
	AllLetIn() []ILetInContext
	LetIn(i int) ILetInContext

	// IsTopExprContext differentiates from other interfaces.
	IsTopExprContext()
}

type TopExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTopExprContext() *TopExprContext {
	var p = new(TopExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_topExpr
	return p
}

func InitEmptyTopExprContext(p *TopExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_topExpr
}

func (*TopExprContext) IsTopExprContext() {}

func NewTopExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TopExprContext {
	var p = new(TopExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_topExpr

	return p
}

func (s *TopExprContext) GetParser() antlr.Parser { return s.parser }

func (s *TopExprContext) AllApplication() []IApplicationContext {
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

func (s *TopExprContext) Application(i int) IApplicationContext {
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

func (s *TopExprContext) AllOpener() []IOpenerContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOpenerContext); ok {
			len++
		}
	}

	tst := make([]IOpenerContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOpenerContext); ok {
			tst[i] = t.(IOpenerContext)
			i++
		}
	}

	return tst
}

func (s *TopExprContext) Opener(i int) IOpenerContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpenerContext); ok {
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

	return t.(IOpenerContext)
}

func (s *TopExprContext) AllInfix() []IInfixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IInfixContext); ok {
			len++
		}
	}

	tst := make([]IInfixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IInfixContext); ok {
			tst[i] = t.(IInfixContext)
			i++
		}
	}

	return tst
}

func (s *TopExprContext) Infix(i int) IInfixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInfixContext); ok {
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

	return t.(IInfixContext)
}

func (s *TopExprContext) AllLetIn() []ILetInContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILetInContext); ok {
			len++
		}
	}

	tst := make([]ILetInContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILetInContext); ok {
			tst[i] = t.(ILetInContext)
			i++
		}
	}

	return tst
}

func (s *TopExprContext) LetIn(i int) ILetInContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILetInContext); ok {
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

	return t.(ILetInContext)
}

func (s *TopExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TopExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) TopExpr() (localctx ITopExprContext) {
	localctx = NewTopExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, MiniMLParserRULE_topExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(81)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4398055059456) != 0 {
		{
			p.SetState(73)
			p.Opener()
		}
		p.SetState(78)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4398055124992) != 0 {
			p.SetState(76)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case MiniMLParserLET:
				{
					p.SetState(74)
					p.LetIn()
				}

			case MiniMLParserFUN, MiniMLParserFUNCTION, MiniMLParserIF, MiniMLParserMATCH, MiniMLParserTRY, MiniMLParserMINUS:
				{
					p.SetState(75)
					p.Opener()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(80)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(83)
		p.Application()
	}
	p.SetState(96)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&51453708206208) != 0 {
		{
			p.SetState(84)
			p.Infix()
		}
		p.SetState(89)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4398055124992) != 0 {
			p.SetState(87)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case MiniMLParserLET:
				{
					p.SetState(85)
					p.LetIn()
				}

			case MiniMLParserFUN, MiniMLParserFUNCTION, MiniMLParserIF, MiniMLParserMATCH, MiniMLParserTRY, MiniMLParserMINUS:
				{
					p.SetState(86)
					p.Opener()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(91)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(92)
			p.Application()
		}

		p.SetState(98)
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

// ILetItemContext is an interface to support dynamic dispatch.
type ILetItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Bindings() IBindingsContext
	IN() antlr.TerminalNode
	Expr() IExprContext

	// IsLetItemContext differentiates from other interfaces.
	IsLetItemContext()
}

type LetItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLetItemContext() *LetItemContext {
	var p = new(LetItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_letItem
	return p
}

func InitEmptyLetItemContext(p *LetItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_letItem
}

func (*LetItemContext) IsLetItemContext() {}

func NewLetItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LetItemContext {
	var p = new(LetItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_letItem

	return p
}

func (s *LetItemContext) GetParser() antlr.Parser { return s.parser }

func (s *LetItemContext) Bindings() IBindingsContext {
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

func (s *LetItemContext) IN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserIN, 0)
}

func (s *LetItemContext) Expr() IExprContext {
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

func (s *LetItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LetItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) LetItem() (localctx ILetItemContext) {
	localctx = NewLetItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, MiniMLParserRULE_letItem)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(99)
		p.Bindings()
	}
	p.SetState(102)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MiniMLParserIN {
		{
			p.SetState(100)
			p.Match(MiniMLParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(101)
			p.Expr()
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

// IBindingsContext is an interface to support dynamic dispatch.
type IBindingsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LET() antlr.TerminalNode
	AllBinding() []IBindingContext
	Binding(i int) IBindingContext
	REC() antlr.TerminalNode
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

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
	p.RuleIndex = MiniMLParserRULE_bindings
	return p
}

func InitEmptyBindingsContext(p *BindingsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_bindings
}

func (*BindingsContext) IsBindingsContext() {}

func NewBindingsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingsContext {
	var p = new(BindingsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_bindings

	return p
}

func (s *BindingsContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingsContext) LET() antlr.TerminalNode {
	return s.GetToken(MiniMLParserLET, 0)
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

func (s *BindingsContext) REC() antlr.TerminalNode {
	return s.GetToken(MiniMLParserREC, 0)
}

func (s *BindingsContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserAND)
}

func (s *BindingsContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserAND, i)
}

func (s *BindingsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Bindings() (localctx IBindingsContext) {
	localctx = NewBindingsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, MiniMLParserRULE_bindings)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(104)
		p.Match(MiniMLParserLET)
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
	_la = p.GetTokenStream().LA(1)

	if _la == MiniMLParserREC {
		{
			p.SetState(105)
			p.Match(MiniMLParserREC)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(108)
		p.Binding()
	}
	p.SetState(113)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MiniMLParserAND {
		{
			p.SetState(109)
			p.Match(MiniMLParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(110)
			p.Binding()
		}

		p.SetState(115)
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
	Pattern() IPatternContext
	EQUALS() antlr.TerminalNode
	Expr() IExprContext
	COLON() antlr.TerminalNode
	TypeExpr() ITypeExprContext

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
	p.RuleIndex = MiniMLParserRULE_binding
	return p
}

func InitEmptyBindingContext(p *BindingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_binding
}

func (*BindingContext) IsBindingContext() {}

func NewBindingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingContext {
	var p = new(BindingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_binding

	return p
}

func (s *BindingContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingContext) Pattern() IPatternContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternContext)
}

func (s *BindingContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserEQUALS, 0)
}

func (s *BindingContext) Expr() IExprContext {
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

func (s *BindingContext) COLON() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCOLON, 0)
}

func (s *BindingContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *BindingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Binding() (localctx IBindingContext) {
	localctx = NewBindingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, MiniMLParserRULE_binding)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(116)
		p.Pattern()
	}
	p.SetState(119)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MiniMLParserCOLON {
		{
			p.SetState(117)
			p.Match(MiniMLParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(118)
			p.TypeExpr()
		}

	}
	{
		p.SetState(121)
		p.Match(MiniMLParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(122)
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

// ITypeItemContext is an interface to support dynamic dispatch.
type ITypeItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TYPE() antlr.TerminalNode
	AllTypeDef() []ITypeDefContext
	TypeDef(i int) ITypeDefContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsTypeItemContext differentiates from other interfaces.
	IsTypeItemContext()
}

type TypeItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeItemContext() *TypeItemContext {
	var p = new(TypeItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_typeItem
	return p
}

func InitEmptyTypeItemContext(p *TypeItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_typeItem
}

func (*TypeItemContext) IsTypeItemContext() {}

func NewTypeItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeItemContext {
	var p = new(TypeItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_typeItem

	return p
}

func (s *TypeItemContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeItemContext) TYPE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserTYPE, 0)
}

func (s *TypeItemContext) AllTypeDef() []ITypeDefContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeDefContext); ok {
			len++
		}
	}

	tst := make([]ITypeDefContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeDefContext); ok {
			tst[i] = t.(ITypeDefContext)
			i++
		}
	}

	return tst
}

func (s *TypeItemContext) TypeDef(i int) ITypeDefContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeDefContext); ok {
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

	return t.(ITypeDefContext)
}

func (s *TypeItemContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserAND)
}

func (s *TypeItemContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserAND, i)
}

func (s *TypeItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) TypeItem() (localctx ITypeItemContext) {
	localctx = NewTypeItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, MiniMLParserRULE_typeItem)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(124)
		p.Match(MiniMLParserTYPE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(125)
		p.TypeDef()
	}
	p.SetState(130)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MiniMLParserAND {
		{
			p.SetState(126)
			p.Match(MiniMLParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(127)
			p.TypeDef()
		}

		p.SetState(132)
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

// ITypeDefContext is an interface to support dynamic dispatch.
type ITypeDefContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	EQUALS() antlr.TerminalNode
	AllVariant() []IVariantContext
	Variant(i int) IVariantContext
	TypeExpr() ITypeExprContext
	AllTypeParam() []ITypeParamContext
	TypeParam(i int) ITypeParamContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsTypeDefContext differentiates from other interfaces.
	IsTypeDefContext()
}

type TypeDefContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeDefContext() *TypeDefContext {
	var p = new(TypeDefContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_typeDef
	return p
}

func InitEmptyTypeDefContext(p *TypeDefContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_typeDef
}

func (*TypeDefContext) IsTypeDefContext() {}

func NewTypeDefContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeDefContext {
	var p = new(TypeDefContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_typeDef

	return p
}

func (s *TypeDefContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeDefContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *TypeDefContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserEQUALS, 0)
}

func (s *TypeDefContext) AllVariant() []IVariantContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariantContext); ok {
			len++
		}
	}

	tst := make([]IVariantContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariantContext); ok {
			tst[i] = t.(IVariantContext)
			i++
		}
	}

	return tst
}

func (s *TypeDefContext) Variant(i int) IVariantContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariantContext); ok {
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

	return t.(IVariantContext)
}

func (s *TypeDefContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *TypeDefContext) AllTypeParam() []ITypeParamContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeParamContext); ok {
			len++
		}
	}

	tst := make([]ITypeParamContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeParamContext); ok {
			tst[i] = t.(ITypeParamContext)
			i++
		}
	}

	return tst
}

func (s *TypeDefContext) TypeParam(i int) ITypeParamContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeParamContext); ok {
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

	return t.(ITypeParamContext)
}

func (s *TypeDefContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserLPAREN, 0)
}

func (s *TypeDefContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserRPAREN, 0)
}

func (s *TypeDefContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserBAR)
}

func (s *TypeDefContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserBAR, i)
}

func (s *TypeDefContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserCOMMA)
}

func (s *TypeDefContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserCOMMA, i)
}

func (s *TypeDefContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeDefContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) TypeDef() (localctx ITypeDefContext) {
	localctx = NewTypeDefContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, MiniMLParserRULE_typeDef)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(145)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case MiniMLParserTYPE_VARIABLE:
		{
			p.SetState(133)
			p.TypeParam()
		}

	case MiniMLParserLPAREN:
		{
			p.SetState(134)
			p.Match(MiniMLParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(135)
			p.TypeParam()
		}
		p.SetState(140)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MiniMLParserCOMMA {
			{
				p.SetState(136)
				p.Match(MiniMLParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(137)
				p.TypeParam()
			}

			p.SetState(142)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(143)
			p.Match(MiniMLParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserNAME:

	default:
	}
	{
		p.SetState(147)
		p.Name()
	}
	{
		p.SetState(148)
		p.Match(MiniMLParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(161)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MiniMLParserBAR, MiniMLParserCONSTRUCTOR:
		p.SetState(150)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MiniMLParserBAR {
			{
				p.SetState(149)
				p.Match(MiniMLParserBAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(152)
			p.Variant()
		}
		p.SetState(157)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MiniMLParserBAR {
			{
				p.SetState(153)
				p.Match(MiniMLParserBAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(154)
				p.Variant()
			}

			p.SetState(159)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MiniMLParserUNDERSCORE, MiniMLParserLPAREN, MiniMLParserNAME, MiniMLParserTYPE_VARIABLE:
		{
			p.SetState(160)
			p.TypeExpr()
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

// ITypeParamContext is an interface to support dynamic dispatch.
type ITypeParamContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TYPE_VARIABLE() antlr.TerminalNode

	// IsTypeParamContext differentiates from other interfaces.
	IsTypeParamContext()
}

type TypeParamContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeParamContext() *TypeParamContext {
	var p = new(TypeParamContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_typeParam
	return p
}

func InitEmptyTypeParamContext(p *TypeParamContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_typeParam
}

func (*TypeParamContext) IsTypeParamContext() {}

func NewTypeParamContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeParamContext {
	var p = new(TypeParamContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_typeParam

	return p
}

func (s *TypeParamContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeParamContext) TYPE_VARIABLE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserTYPE_VARIABLE, 0)
}

func (s *TypeParamContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeParamContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) TypeParam() (localctx ITypeParamContext) {
	localctx = NewTypeParamContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, MiniMLParserRULE_typeParam)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(163)
		p.Match(MiniMLParserTYPE_VARIABLE)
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

// IVariantContext is an interface to support dynamic dispatch.
type IVariantContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CONSTRUCTOR() antlr.TerminalNode
	OF() antlr.TerminalNode
	ProductType() IProductTypeContext

	// IsVariantContext differentiates from other interfaces.
	IsVariantContext()
}

type VariantContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariantContext() *VariantContext {
	var p = new(VariantContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_variant
	return p
}

func InitEmptyVariantContext(p *VariantContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_variant
}

func (*VariantContext) IsVariantContext() {}

func NewVariantContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariantContext {
	var p = new(VariantContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_variant

	return p
}

func (s *VariantContext) GetParser() antlr.Parser { return s.parser }

func (s *VariantContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCONSTRUCTOR, 0)
}

func (s *VariantContext) OF() antlr.TerminalNode {
	return s.GetToken(MiniMLParserOF, 0)
}

func (s *VariantContext) ProductType() IProductTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductTypeContext)
}

func (s *VariantContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariantContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Variant() (localctx IVariantContext) {
	localctx = NewVariantContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, MiniMLParserRULE_variant)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(165)
		p.Match(MiniMLParserCONSTRUCTOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(168)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MiniMLParserOF {
		{
			p.SetState(166)
			p.Match(MiniMLParserOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(167)
			p.ProductType()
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

// IExceptionItemContext is an interface to support dynamic dispatch.
type IExceptionItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EXCEPTION() antlr.TerminalNode
	Variant() IVariantContext

	// IsExceptionItemContext differentiates from other interfaces.
	IsExceptionItemContext()
}

type ExceptionItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExceptionItemContext() *ExceptionItemContext {
	var p = new(ExceptionItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_exceptionItem
	return p
}

func InitEmptyExceptionItemContext(p *ExceptionItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_exceptionItem
}

func (*ExceptionItemContext) IsExceptionItemContext() {}

func NewExceptionItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExceptionItemContext {
	var p = new(ExceptionItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_exceptionItem

	return p
}

func (s *ExceptionItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ExceptionItemContext) EXCEPTION() antlr.TerminalNode {
	return s.GetToken(MiniMLParserEXCEPTION, 0)
}

func (s *ExceptionItemContext) Variant() IVariantContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariantContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariantContext)
}

func (s *ExceptionItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExceptionItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) ExceptionItem() (localctx IExceptionItemContext) {
	localctx = NewExceptionItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, MiniMLParserRULE_exceptionItem)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(170)
		p.Match(MiniMLParserEXCEPTION)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(171)
		p.Variant()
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

// ITypeExprContext is an interface to support dynamic dispatch.
type ITypeExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllProductType() []IProductTypeContext
	ProductType(i int) IProductTypeContext
	AllARROW() []antlr.TerminalNode
	ARROW(i int) antlr.TerminalNode

	// IsTypeExprContext differentiates from other interfaces.
	IsTypeExprContext()
}

type TypeExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeExprContext() *TypeExprContext {
	var p = new(TypeExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_typeExpr
	return p
}

func InitEmptyTypeExprContext(p *TypeExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_typeExpr
}

func (*TypeExprContext) IsTypeExprContext() {}

func NewTypeExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeExprContext {
	var p = new(TypeExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_typeExpr

	return p
}

func (s *TypeExprContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeExprContext) AllProductType() []IProductTypeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProductTypeContext); ok {
			len++
		}
	}

	tst := make([]IProductTypeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProductTypeContext); ok {
			tst[i] = t.(IProductTypeContext)
			i++
		}
	}

	return tst
}

func (s *TypeExprContext) ProductType(i int) IProductTypeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductTypeContext); ok {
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

	return t.(IProductTypeContext)
}

func (s *TypeExprContext) AllARROW() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserARROW)
}

func (s *TypeExprContext) ARROW(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserARROW, i)
}

func (s *TypeExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) TypeExpr() (localctx ITypeExprContext) {
	localctx = NewTypeExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, MiniMLParserRULE_typeExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(173)
		p.ProductType()
	}
	p.SetState(178)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MiniMLParserARROW {
		{
			p.SetState(174)
			p.Match(MiniMLParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(175)
			p.ProductType()
		}

		p.SetState(180)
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

// IProductTypeContext is an interface to support dynamic dispatch.
type IProductTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAppliedType() []IAppliedTypeContext
	AppliedType(i int) IAppliedTypeContext
	AllSTAR() []antlr.TerminalNode
	STAR(i int) antlr.TerminalNode

	// IsProductTypeContext differentiates from other interfaces.
	IsProductTypeContext()
}

type ProductTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProductTypeContext() *ProductTypeContext {
	var p = new(ProductTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_productType
	return p
}

func InitEmptyProductTypeContext(p *ProductTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_productType
}

func (*ProductTypeContext) IsProductTypeContext() {}

func NewProductTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductTypeContext {
	var p = new(ProductTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_productType

	return p
}

func (s *ProductTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *ProductTypeContext) AllAppliedType() []IAppliedTypeContext {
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

func (s *ProductTypeContext) AppliedType(i int) IAppliedTypeContext {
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

func (s *ProductTypeContext) AllSTAR() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserSTAR)
}

func (s *ProductTypeContext) STAR(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserSTAR, i)
}

func (s *ProductTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) ProductType() (localctx IProductTypeContext) {
	localctx = NewProductTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, MiniMLParserRULE_productType)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(181)
		p.AppliedType()
	}
	p.SetState(186)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MiniMLParserSTAR {
		{
			p.SetState(182)
			p.Match(MiniMLParserSTAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(183)
			p.AppliedType()
		}

		p.SetState(188)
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
	TYPE_VARIABLE() antlr.TerminalNode
	UNDERSCORE() antlr.TerminalNode
	AllName() []INameContext
	Name(i int) INameContext
	LPAREN() antlr.TerminalNode
	AllTypeExpr() []ITypeExprContext
	TypeExpr(i int) ITypeExprContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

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
	p.RuleIndex = MiniMLParserRULE_appliedType
	return p
}

func InitEmptyAppliedTypeContext(p *AppliedTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_appliedType
}

func (*AppliedTypeContext) IsAppliedTypeContext() {}

func NewAppliedTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AppliedTypeContext {
	var p = new(AppliedTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_appliedType

	return p
}

func (s *AppliedTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *AppliedTypeContext) TYPE_VARIABLE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserTYPE_VARIABLE, 0)
}

func (s *AppliedTypeContext) UNDERSCORE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserUNDERSCORE, 0)
}

func (s *AppliedTypeContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *AppliedTypeContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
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

	return t.(INameContext)
}

func (s *AppliedTypeContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserLPAREN, 0)
}

func (s *AppliedTypeContext) AllTypeExpr() []ITypeExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeExprContext); ok {
			len++
		}
	}

	tst := make([]ITypeExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeExprContext); ok {
			tst[i] = t.(ITypeExprContext)
			i++
		}
	}

	return tst
}

func (s *AppliedTypeContext) TypeExpr(i int) ITypeExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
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

	return t.(ITypeExprContext)
}

func (s *AppliedTypeContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserRPAREN, 0)
}

func (s *AppliedTypeContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserCOMMA)
}

func (s *AppliedTypeContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserCOMMA, i)
}

func (s *AppliedTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AppliedTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) AppliedType() (localctx IAppliedTypeContext) {
	localctx = NewAppliedTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, MiniMLParserRULE_appliedType)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(203)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MiniMLParserTYPE_VARIABLE:
		{
			p.SetState(189)
			p.Match(MiniMLParserTYPE_VARIABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserUNDERSCORE:
		{
			p.SetState(190)
			p.Match(MiniMLParserUNDERSCORE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserNAME:
		{
			p.SetState(191)
			p.Name()
		}

	case MiniMLParserLPAREN:
		{
			p.SetState(192)
			p.Match(MiniMLParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(193)
			p.TypeExpr()
		}
		p.SetState(198)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MiniMLParserCOMMA {
			{
				p.SetState(194)
				p.Match(MiniMLParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(195)
				p.TypeExpr()
			}

			p.SetState(200)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(201)
			p.Match(MiniMLParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(208)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MiniMLParserNAME {
		{
			p.SetState(205)
			p.Name()
		}

		p.SetState(210)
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

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) NAME() antlr.TerminalNode {
	return s.GetToken(MiniMLParserNAME, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, MiniMLParserRULE_name)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(211)
		p.Match(MiniMLParserNAME)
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

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllApplication() []IApplicationContext
	Application(i int) IApplicationContext
	AllLetIn() []ILetInContext
	LetIn(i int) ILetInContext
	AllOpener() []IOpenerContext
	Opener(i int) IOpenerContext
	AllInfix() []IInfixContext
	Infix(i int) IInfixContext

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
	p.RuleIndex = MiniMLParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) AllApplication() []IApplicationContext {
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

func (s *ExprContext) Application(i int) IApplicationContext {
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

func (s *ExprContext) AllLetIn() []ILetInContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILetInContext); ok {
			len++
		}
	}

	tst := make([]ILetInContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILetInContext); ok {
			tst[i] = t.(ILetInContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) LetIn(i int) ILetInContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILetInContext); ok {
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

	return t.(ILetInContext)
}

func (s *ExprContext) AllOpener() []IOpenerContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOpenerContext); ok {
			len++
		}
	}

	tst := make([]IOpenerContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOpenerContext); ok {
			tst[i] = t.(IOpenerContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) Opener(i int) IOpenerContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpenerContext); ok {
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

	return t.(IOpenerContext)
}

func (s *ExprContext) AllInfix() []IInfixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IInfixContext); ok {
			len++
		}
	}

	tst := make([]IInfixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IInfixContext); ok {
			tst[i] = t.(IInfixContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) Infix(i int) IInfixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInfixContext); ok {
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

	return t.(IInfixContext)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Expr() (localctx IExprContext) {
	localctx = NewExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, MiniMLParserRULE_expr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(217)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4398055124992) != 0 {
		p.SetState(215)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MiniMLParserLET:
			{
				p.SetState(213)
				p.LetIn()
			}

		case MiniMLParserFUN, MiniMLParserFUNCTION, MiniMLParserIF, MiniMLParserMATCH, MiniMLParserTRY, MiniMLParserMINUS:
			{
				p.SetState(214)
				p.Opener()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(219)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(220)
		p.Application()
	}
	p.SetState(233)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&51453708206208) != 0 {
		{
			p.SetState(221)
			p.Infix()
		}
		p.SetState(226)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4398055124992) != 0 {
			p.SetState(224)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case MiniMLParserLET:
				{
					p.SetState(222)
					p.LetIn()
				}

			case MiniMLParserFUN, MiniMLParserFUNCTION, MiniMLParserIF, MiniMLParserMATCH, MiniMLParserTRY, MiniMLParserMINUS:
				{
					p.SetState(223)
					p.Opener()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(228)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(229)
			p.Application()
		}

		p.SetState(235)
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

// ILetInContext is an interface to support dynamic dispatch.
type ILetInContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Bindings() IBindingsContext
	IN() antlr.TerminalNode

	// IsLetInContext differentiates from other interfaces.
	IsLetInContext()
}

type LetInContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLetInContext() *LetInContext {
	var p = new(LetInContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_letIn
	return p
}

func InitEmptyLetInContext(p *LetInContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_letIn
}

func (*LetInContext) IsLetInContext() {}

func NewLetInContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LetInContext {
	var p = new(LetInContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_letIn

	return p
}

func (s *LetInContext) GetParser() antlr.Parser { return s.parser }

func (s *LetInContext) Bindings() IBindingsContext {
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

func (s *LetInContext) IN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserIN, 0)
}

func (s *LetInContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LetInContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) LetIn() (localctx ILetInContext) {
	localctx = NewLetInContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, MiniMLParserRULE_letIn)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(236)
		p.Bindings()
	}
	{
		p.SetState(237)
		p.Match(MiniMLParserIN)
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

// IOpenerContext is an interface to support dynamic dispatch.
type IOpenerContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	MINUS() antlr.TerminalNode
	IF() antlr.TerminalNode
	Expr() IExprContext
	THEN() antlr.TerminalNode
	FUN() antlr.TerminalNode
	ARROW() antlr.TerminalNode
	AllPatternAtom() []IPatternAtomContext
	PatternAtom(i int) IPatternAtomContext
	FUNCTION() antlr.TerminalNode
	ArmHead() IArmHeadContext
	BAR() antlr.TerminalNode
	WITH() antlr.TerminalNode
	MATCH() antlr.TerminalNode
	TRY() antlr.TerminalNode

	// IsOpenerContext differentiates from other interfaces.
	IsOpenerContext()
}

type OpenerContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOpenerContext() *OpenerContext {
	var p = new(OpenerContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_opener
	return p
}

func InitEmptyOpenerContext(p *OpenerContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_opener
}

func (*OpenerContext) IsOpenerContext() {}

func NewOpenerContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OpenerContext {
	var p = new(OpenerContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_opener

	return p
}

func (s *OpenerContext) GetParser() antlr.Parser { return s.parser }

func (s *OpenerContext) MINUS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserMINUS, 0)
}

func (s *OpenerContext) IF() antlr.TerminalNode {
	return s.GetToken(MiniMLParserIF, 0)
}

func (s *OpenerContext) Expr() IExprContext {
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

func (s *OpenerContext) THEN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserTHEN, 0)
}

func (s *OpenerContext) FUN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserFUN, 0)
}

func (s *OpenerContext) ARROW() antlr.TerminalNode {
	return s.GetToken(MiniMLParserARROW, 0)
}

func (s *OpenerContext) AllPatternAtom() []IPatternAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternAtomContext); ok {
			len++
		}
	}

	tst := make([]IPatternAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternAtomContext); ok {
			tst[i] = t.(IPatternAtomContext)
			i++
		}
	}

	return tst
}

func (s *OpenerContext) PatternAtom(i int) IPatternAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternAtomContext); ok {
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

	return t.(IPatternAtomContext)
}

func (s *OpenerContext) FUNCTION() antlr.TerminalNode {
	return s.GetToken(MiniMLParserFUNCTION, 0)
}

func (s *OpenerContext) ArmHead() IArmHeadContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArmHeadContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArmHeadContext)
}

func (s *OpenerContext) BAR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserBAR, 0)
}

func (s *OpenerContext) WITH() antlr.TerminalNode {
	return s.GetToken(MiniMLParserWITH, 0)
}

func (s *OpenerContext) MATCH() antlr.TerminalNode {
	return s.GetToken(MiniMLParserMATCH, 0)
}

func (s *OpenerContext) TRY() antlr.TerminalNode {
	return s.GetToken(MiniMLParserTRY, 0)
}

func (s *OpenerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OpenerContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Opener() (localctx IOpenerContext) {
	localctx = NewOpenerContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, MiniMLParserRULE_opener)
	var _la int

	p.SetState(265)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MiniMLParserMINUS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(239)
			p.Match(MiniMLParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserIF:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(240)
			p.Match(MiniMLParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(241)
			p.Expr()
		}
		{
			p.SetState(242)
			p.Match(MiniMLParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserFUN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(244)
			p.Match(MiniMLParserFUN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(246)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1059935118951424) != 0) {
			{
				p.SetState(245)
				p.PatternAtom()
			}

			p.SetState(248)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(250)
			p.Match(MiniMLParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserFUNCTION:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(252)
			p.Match(MiniMLParserFUNCTION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(254)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MiniMLParserBAR {
			{
				p.SetState(253)
				p.Match(MiniMLParserBAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(256)
			p.ArmHead()
		}

	case MiniMLParserMATCH, MiniMLParserTRY:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(257)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MiniMLParserMATCH || _la == MiniMLParserTRY) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(258)
			p.Expr()
		}
		{
			p.SetState(259)
			p.Match(MiniMLParserWITH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(261)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MiniMLParserBAR {
			{
				p.SetState(260)
				p.Match(MiniMLParserBAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(263)
			p.ArmHead()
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

// IInfixContext is an interface to support dynamic dispatch.
type IInfixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Operator() IOperatorContext
	CONS() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode
	ELSE() antlr.TerminalNode
	BAR() antlr.TerminalNode
	ArmHead() IArmHeadContext

	// IsInfixContext differentiates from other interfaces.
	IsInfixContext()
}

type InfixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyInfixContext() *InfixContext {
	var p = new(InfixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_infix
	return p
}

func InitEmptyInfixContext(p *InfixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_infix
}

func (*InfixContext) IsInfixContext() {}

func NewInfixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InfixContext {
	var p = new(InfixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_infix

	return p
}

func (s *InfixContext) GetParser() antlr.Parser { return s.parser }

func (s *InfixContext) Operator() IOperatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperatorContext)
}

func (s *InfixContext) CONS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCONS, 0)
}

func (s *InfixContext) COMMA() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCOMMA, 0)
}

func (s *InfixContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(MiniMLParserSEMICOLON, 0)
}

func (s *InfixContext) ELSE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserELSE, 0)
}

func (s *InfixContext) BAR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserBAR, 0)
}

func (s *InfixContext) ArmHead() IArmHeadContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArmHeadContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArmHeadContext)
}

func (s *InfixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InfixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Infix() (localctx IInfixContext) {
	localctx = NewInfixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, MiniMLParserRULE_infix)
	p.SetState(274)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MiniMLParserEQUALS, MiniMLParserMINUS, MiniMLParserSTAR, MiniMLParserOPERATOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(267)
			p.Operator()
		}

	case MiniMLParserCONS:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(268)
			p.Match(MiniMLParserCONS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserCOMMA:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(269)
			p.Match(MiniMLParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserSEMICOLON:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(270)
			p.Match(MiniMLParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserELSE:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(271)
			p.Match(MiniMLParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserBAR:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(272)
			p.Match(MiniMLParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(273)
			p.ArmHead()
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

// IOperatorContext is an interface to support dynamic dispatch.
type IOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OPERATOR() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	STAR() antlr.TerminalNode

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
	p.RuleIndex = MiniMLParserRULE_operator
	return p
}

func InitEmptyOperatorContext(p *OperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_operator
}

func (*OperatorContext) IsOperatorContext() {}

func NewOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperatorContext {
	var p = new(OperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_operator

	return p
}

func (s *OperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *OperatorContext) OPERATOR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserOPERATOR, 0)
}

func (s *OperatorContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserEQUALS, 0)
}

func (s *OperatorContext) MINUS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserMINUS, 0)
}

func (s *OperatorContext) STAR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserSTAR, 0)
}

func (s *OperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Operator() (localctx IOperatorContext) {
	localctx = NewOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, MiniMLParserRULE_operator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(276)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&50577534877696) != 0) {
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

// IArmHeadContext is an interface to support dynamic dispatch.
type IArmHeadContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Pattern() IPatternContext
	ARROW() antlr.TerminalNode
	WHEN() antlr.TerminalNode
	Expr() IExprContext

	// IsArmHeadContext differentiates from other interfaces.
	IsArmHeadContext()
}

type ArmHeadContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArmHeadContext() *ArmHeadContext {
	var p = new(ArmHeadContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_armHead
	return p
}

func InitEmptyArmHeadContext(p *ArmHeadContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_armHead
}

func (*ArmHeadContext) IsArmHeadContext() {}

func NewArmHeadContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArmHeadContext {
	var p = new(ArmHeadContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_armHead

	return p
}

func (s *ArmHeadContext) GetParser() antlr.Parser { return s.parser }

func (s *ArmHeadContext) Pattern() IPatternContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternContext)
}

func (s *ArmHeadContext) ARROW() antlr.TerminalNode {
	return s.GetToken(MiniMLParserARROW, 0)
}

func (s *ArmHeadContext) WHEN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserWHEN, 0)
}

func (s *ArmHeadContext) Expr() IExprContext {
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

func (s *ArmHeadContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArmHeadContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) ArmHead() (localctx IArmHeadContext) {
	localctx = NewArmHeadContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, MiniMLParserRULE_armHead)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(278)
		p.Pattern()
	}
	p.SetState(281)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MiniMLParserWHEN {
		{
			p.SetState(279)
			p.Match(MiniMLParserWHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(280)
			p.Expr()
		}

	}
	{
		p.SetState(283)
		p.Match(MiniMLParserARROW)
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

// IApplicationContext is an interface to support dynamic dispatch.
type IApplicationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAtom() []IAtomContext
	Atom(i int) IAtomContext
	Loop() ILoopContext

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
	p.RuleIndex = MiniMLParserRULE_application
	return p
}

func InitEmptyApplicationContext(p *ApplicationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_application
}

func (*ApplicationContext) IsApplicationContext() {}

func NewApplicationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ApplicationContext {
	var p = new(ApplicationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_application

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

func (s *ApplicationContext) Loop() ILoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILoopContext)
}

func (s *ApplicationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ApplicationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Application() (localctx IApplicationContext) {
	localctx = NewApplicationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, MiniMLParserRULE_application)
	var _la int

	p.SetState(291)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MiniMLParserBEGIN, MiniMLParserFALSE, MiniMLParserTRUE, MiniMLParserLPAREN, MiniMLParserLBRACKET, MiniMLParserBANG, MiniMLParserINTEGER, MiniMLParserNAME, MiniMLParserCONSTRUCTOR, MiniMLParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(286)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1056636047197192) != 0) {
			{
				p.SetState(285)
				p.Atom()
			}

			p.SetState(288)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MiniMLParserFOR, MiniMLParserWHILE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(290)
			p.Loop()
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

// ILoopContext is an interface to support dynamic dispatch.
type ILoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DO() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	DONE() antlr.TerminalNode
	WHILE() antlr.TerminalNode
	FOR() antlr.TerminalNode
	PatternAtom() IPatternAtomContext
	EQUALS() antlr.TerminalNode
	TO() antlr.TerminalNode
	DOWNTO() antlr.TerminalNode

	// IsLoopContext differentiates from other interfaces.
	IsLoopContext()
}

type LoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoopContext() *LoopContext {
	var p = new(LoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_loop
	return p
}

func InitEmptyLoopContext(p *LoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_loop
}

func (*LoopContext) IsLoopContext() {}

func NewLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoopContext {
	var p = new(LoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_loop

	return p
}

func (s *LoopContext) GetParser() antlr.Parser { return s.parser }

func (s *LoopContext) DO() antlr.TerminalNode {
	return s.GetToken(MiniMLParserDO, 0)
}

func (s *LoopContext) AllExpr() []IExprContext {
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

func (s *LoopContext) Expr(i int) IExprContext {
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

func (s *LoopContext) DONE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserDONE, 0)
}

func (s *LoopContext) WHILE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserWHILE, 0)
}

func (s *LoopContext) FOR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserFOR, 0)
}

func (s *LoopContext) PatternAtom() IPatternAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternAtomContext)
}

func (s *LoopContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserEQUALS, 0)
}

func (s *LoopContext) TO() antlr.TerminalNode {
	return s.GetToken(MiniMLParserTO, 0)
}

func (s *LoopContext) DOWNTO() antlr.TerminalNode {
	return s.GetToken(MiniMLParserDOWNTO, 0)
}

func (s *LoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Loop() (localctx ILoopContext) {
	localctx = NewLoopContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, MiniMLParserRULE_loop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(302)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MiniMLParserWHILE:
		{
			p.SetState(293)
			p.Match(MiniMLParserWHILE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(294)
			p.Expr()
		}

	case MiniMLParserFOR:
		{
			p.SetState(295)
			p.Match(MiniMLParserFOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(296)
			p.PatternAtom()
		}
		{
			p.SetState(297)
			p.Match(MiniMLParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(298)
			p.Expr()
		}
		{
			p.SetState(299)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MiniMLParserDOWNTO || _la == MiniMLParserTO) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(300)
			p.Expr()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(304)
		p.Match(MiniMLParserDO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(305)
		p.Expr()
	}
	{
		p.SetState(306)
		p.Match(MiniMLParserDONE)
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

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	CONSTRUCTOR() antlr.TerminalNode
	INTEGER() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	BEGIN() antlr.TerminalNode
	END() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllBANG() []antlr.TerminalNode
	BANG(i int) antlr.TerminalNode
	Operator() IOperatorContext
	Expr() IExprContext
	COLON() antlr.TerminalNode
	TypeExpr() ITypeExprContext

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
	p.RuleIndex = MiniMLParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) NAME() antlr.TerminalNode {
	return s.GetToken(MiniMLParserNAME, 0)
}

func (s *AtomContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCONSTRUCTOR, 0)
}

func (s *AtomContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(MiniMLParserINTEGER, 0)
}

func (s *AtomContext) STRING() antlr.TerminalNode {
	return s.GetToken(MiniMLParserSTRING, 0)
}

func (s *AtomContext) TRUE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserTRUE, 0)
}

func (s *AtomContext) FALSE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserFALSE, 0)
}

func (s *AtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserLPAREN, 0)
}

func (s *AtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserRPAREN, 0)
}

func (s *AtomContext) BEGIN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserBEGIN, 0)
}

func (s *AtomContext) END() antlr.TerminalNode {
	return s.GetToken(MiniMLParserEND, 0)
}

func (s *AtomContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(MiniMLParserLBRACKET, 0)
}

func (s *AtomContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(MiniMLParserRBRACKET, 0)
}

func (s *AtomContext) AllBANG() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserBANG)
}

func (s *AtomContext) BANG(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserBANG, i)
}

func (s *AtomContext) Operator() IOperatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperatorContext)
}

func (s *AtomContext) Expr() IExprContext {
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

func (s *AtomContext) COLON() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCOLON, 0)
}

func (s *AtomContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, MiniMLParserRULE_atom)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(311)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MiniMLParserBANG {
		{
			p.SetState(308)
			p.Match(MiniMLParserBANG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(313)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(341)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MiniMLParserNAME:
		{
			p.SetState(314)
			p.Match(MiniMLParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserCONSTRUCTOR:
		{
			p.SetState(315)
			p.Match(MiniMLParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserINTEGER:
		{
			p.SetState(316)
			p.Match(MiniMLParserINTEGER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserSTRING:
		{
			p.SetState(317)
			p.Match(MiniMLParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserTRUE:
		{
			p.SetState(318)
			p.Match(MiniMLParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserFALSE:
		{
			p.SetState(319)
			p.Match(MiniMLParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserLPAREN:
		{
			p.SetState(320)
			p.Match(MiniMLParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(328)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 42, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(321)
				p.Operator()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 42, p.GetParserRuleContext()) == 2 {
			{
				p.SetState(322)
				p.Match(MiniMLParserBANG)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 42, p.GetParserRuleContext()) == 3 {
			{
				p.SetState(323)
				p.Expr()
			}
			p.SetState(326)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == MiniMLParserCOLON {
				{
					p.SetState(324)
					p.Match(MiniMLParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(325)
					p.TypeExpr()
				}

			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(330)
			p.Match(MiniMLParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserBEGIN:
		{
			p.SetState(331)
			p.Match(MiniMLParserBEGIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(333)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1061034169433096) != 0 {
			{
				p.SetState(332)
				p.Expr()
			}

		}
		{
			p.SetState(335)
			p.Match(MiniMLParserEND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserLBRACKET:
		{
			p.SetState(336)
			p.Match(MiniMLParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(338)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1061034169433096) != 0 {
			{
				p.SetState(337)
				p.Expr()
			}

		}
		{
			p.SetState(340)
			p.Match(MiniMLParserRBRACKET)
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

// IPatternContext is an interface to support dynamic dispatch.
type IPatternContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPatternAtoms() []IPatternAtomsContext
	PatternAtoms(i int) IPatternAtomsContext
	AllPatternInfix() []IPatternInfixContext
	PatternInfix(i int) IPatternInfixContext
	AllAlias() []IAliasContext
	Alias(i int) IAliasContext

	// IsPatternContext differentiates from other interfaces.
	IsPatternContext()
}

type PatternContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternContext() *PatternContext {
	var p = new(PatternContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_pattern
	return p
}

func InitEmptyPatternContext(p *PatternContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_pattern
}

func (*PatternContext) IsPatternContext() {}

func NewPatternContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternContext {
	var p = new(PatternContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_pattern

	return p
}

func (s *PatternContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternContext) AllPatternAtoms() []IPatternAtomsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternAtomsContext); ok {
			len++
		}
	}

	tst := make([]IPatternAtomsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternAtomsContext); ok {
			tst[i] = t.(IPatternAtomsContext)
			i++
		}
	}

	return tst
}

func (s *PatternContext) PatternAtoms(i int) IPatternAtomsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternAtomsContext); ok {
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

	return t.(IPatternAtomsContext)
}

func (s *PatternContext) AllPatternInfix() []IPatternInfixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternInfixContext); ok {
			len++
		}
	}

	tst := make([]IPatternInfixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternInfixContext); ok {
			tst[i] = t.(IPatternInfixContext)
			i++
		}
	}

	return tst
}

func (s *PatternContext) PatternInfix(i int) IPatternInfixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternInfixContext); ok {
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

	return t.(IPatternInfixContext)
}

func (s *PatternContext) AllAlias() []IAliasContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAliasContext); ok {
			len++
		}
	}

	tst := make([]IAliasContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAliasContext); ok {
			tst[i] = t.(IAliasContext)
			i++
		}
	}

	return tst
}

func (s *PatternContext) Alias(i int) IAliasContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAliasContext); ok {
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

	return t.(IAliasContext)
}

func (s *PatternContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Pattern() (localctx IPatternContext) {
	localctx = NewPatternContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, MiniMLParserRULE_pattern)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(343)
		p.PatternAtoms()
	}
	p.SetState(350)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&841813590020) != 0 {
		p.SetState(348)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MiniMLParserCOMMA, MiniMLParserCONS, MiniMLParserBAR:
			{
				p.SetState(344)
				p.PatternInfix()
			}
			{
				p.SetState(345)
				p.PatternAtoms()
			}

		case MiniMLParserAS:
			{
				p.SetState(347)
				p.Alias()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(352)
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

// IPatternAtomsContext is an interface to support dynamic dispatch.
type IPatternAtomsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPatternAtom() []IPatternAtomContext
	PatternAtom(i int) IPatternAtomContext

	// IsPatternAtomsContext differentiates from other interfaces.
	IsPatternAtomsContext()
}

type PatternAtomsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternAtomsContext() *PatternAtomsContext {
	var p = new(PatternAtomsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_patternAtoms
	return p
}

func InitEmptyPatternAtomsContext(p *PatternAtomsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_patternAtoms
}

func (*PatternAtomsContext) IsPatternAtomsContext() {}

func NewPatternAtomsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternAtomsContext {
	var p = new(PatternAtomsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_patternAtoms

	return p
}

func (s *PatternAtomsContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternAtomsContext) AllPatternAtom() []IPatternAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternAtomContext); ok {
			len++
		}
	}

	tst := make([]IPatternAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternAtomContext); ok {
			tst[i] = t.(IPatternAtomContext)
			i++
		}
	}

	return tst
}

func (s *PatternAtomsContext) PatternAtom(i int) IPatternAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternAtomContext); ok {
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

	return t.(IPatternAtomContext)
}

func (s *PatternAtomsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternAtomsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) PatternAtoms() (localctx IPatternAtomsContext) {
	localctx = NewPatternAtomsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, MiniMLParserRULE_patternAtoms)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(354)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1059935118951424) != 0) {
		{
			p.SetState(353)
			p.PatternAtom()
		}

		p.SetState(356)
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

// IPatternInfixContext is an interface to support dynamic dispatch.
type IPatternInfixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BAR() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	CONS() antlr.TerminalNode

	// IsPatternInfixContext differentiates from other interfaces.
	IsPatternInfixContext()
}

type PatternInfixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternInfixContext() *PatternInfixContext {
	var p = new(PatternInfixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_patternInfix
	return p
}

func InitEmptyPatternInfixContext(p *PatternInfixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_patternInfix
}

func (*PatternInfixContext) IsPatternInfixContext() {}

func NewPatternInfixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternInfixContext {
	var p = new(PatternInfixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_patternInfix

	return p
}

func (s *PatternInfixContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternInfixContext) BAR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserBAR, 0)
}

func (s *PatternInfixContext) COMMA() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCOMMA, 0)
}

func (s *PatternInfixContext) CONS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCONS, 0)
}

func (s *PatternInfixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternInfixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) PatternInfix() (localctx IPatternInfixContext) {
	localctx = NewPatternInfixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, MiniMLParserRULE_patternInfix)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(358)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&841813590016) != 0) {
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

// IAliasContext is an interface to support dynamic dispatch.
type IAliasContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AS() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsAliasContext differentiates from other interfaces.
	IsAliasContext()
}

type AliasContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAliasContext() *AliasContext {
	var p = new(AliasContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_alias
	return p
}

func InitEmptyAliasContext(p *AliasContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_alias
}

func (*AliasContext) IsAliasContext() {}

func NewAliasContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AliasContext {
	var p = new(AliasContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_alias

	return p
}

func (s *AliasContext) GetParser() antlr.Parser { return s.parser }

func (s *AliasContext) AS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserAS, 0)
}

func (s *AliasContext) NAME() antlr.TerminalNode {
	return s.GetToken(MiniMLParserNAME, 0)
}

func (s *AliasContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AliasContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) Alias() (localctx IAliasContext) {
	localctx = NewAliasContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, MiniMLParserRULE_alias)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(360)
		p.Match(MiniMLParserAS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(361)
		p.Match(MiniMLParserNAME)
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

// IPatternAtomContext is an interface to support dynamic dispatch.
type IPatternAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	UNDERSCORE() antlr.TerminalNode
	CONSTRUCTOR() antlr.TerminalNode
	INTEGER() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Operator() IOperatorContext
	BANG() antlr.TerminalNode
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext
	COLON() antlr.TerminalNode
	TypeExpr() ITypeExprContext
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

	// IsPatternAtomContext differentiates from other interfaces.
	IsPatternAtomContext()
}

type PatternAtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternAtomContext() *PatternAtomContext {
	var p = new(PatternAtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_patternAtom
	return p
}

func InitEmptyPatternAtomContext(p *PatternAtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MiniMLParserRULE_patternAtom
}

func (*PatternAtomContext) IsPatternAtomContext() {}

func NewPatternAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternAtomContext {
	var p = new(PatternAtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MiniMLParserRULE_patternAtom

	return p
}

func (s *PatternAtomContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternAtomContext) NAME() antlr.TerminalNode {
	return s.GetToken(MiniMLParserNAME, 0)
}

func (s *PatternAtomContext) UNDERSCORE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserUNDERSCORE, 0)
}

func (s *PatternAtomContext) CONSTRUCTOR() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCONSTRUCTOR, 0)
}

func (s *PatternAtomContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(MiniMLParserINTEGER, 0)
}

func (s *PatternAtomContext) MINUS() antlr.TerminalNode {
	return s.GetToken(MiniMLParserMINUS, 0)
}

func (s *PatternAtomContext) STRING() antlr.TerminalNode {
	return s.GetToken(MiniMLParserSTRING, 0)
}

func (s *PatternAtomContext) TRUE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserTRUE, 0)
}

func (s *PatternAtomContext) FALSE() antlr.TerminalNode {
	return s.GetToken(MiniMLParserFALSE, 0)
}

func (s *PatternAtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserLPAREN, 0)
}

func (s *PatternAtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MiniMLParserRPAREN, 0)
}

func (s *PatternAtomContext) Operator() IOperatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperatorContext)
}

func (s *PatternAtomContext) BANG() antlr.TerminalNode {
	return s.GetToken(MiniMLParserBANG, 0)
}

func (s *PatternAtomContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *PatternAtomContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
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

	return t.(IPatternContext)
}

func (s *PatternAtomContext) COLON() antlr.TerminalNode {
	return s.GetToken(MiniMLParserCOLON, 0)
}

func (s *PatternAtomContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *PatternAtomContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(MiniMLParserLBRACKET, 0)
}

func (s *PatternAtomContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(MiniMLParserRBRACKET, 0)
}

func (s *PatternAtomContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(MiniMLParserSEMICOLON)
}

func (s *PatternAtomContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(MiniMLParserSEMICOLON, i)
}

func (s *PatternAtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternAtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MiniMLParser) PatternAtom() (localctx IPatternAtomContext) {
	localctx = NewPatternAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, MiniMLParserRULE_patternAtom)
	var _la int

	p.SetState(396)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MiniMLParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(363)
			p.Match(MiniMLParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserUNDERSCORE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(364)
			p.Match(MiniMLParserUNDERSCORE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserCONSTRUCTOR:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(365)
			p.Match(MiniMLParserCONSTRUCTOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserMINUS, MiniMLParserINTEGER:
		p.EnterOuterAlt(localctx, 4)
		p.SetState(367)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MiniMLParserMINUS {
			{
				p.SetState(366)
				p.Match(MiniMLParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(369)
			p.Match(MiniMLParserINTEGER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserSTRING:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(370)
			p.Match(MiniMLParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserTRUE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(371)
			p.Match(MiniMLParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserFALSE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(372)
			p.Match(MiniMLParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserLPAREN:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(373)
			p.Match(MiniMLParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(381)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 51, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(374)
				p.Operator()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 51, p.GetParserRuleContext()) == 2 {
			{
				p.SetState(375)
				p.Match(MiniMLParserBANG)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 51, p.GetParserRuleContext()) == 3 {
			{
				p.SetState(376)
				p.Pattern()
			}
			p.SetState(379)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == MiniMLParserCOLON {
				{
					p.SetState(377)
					p.Match(MiniMLParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(378)
					p.TypeExpr()
				}

			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(383)
			p.Match(MiniMLParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MiniMLParserLBRACKET:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(384)
			p.Match(MiniMLParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(393)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1059935118951424) != 0 {
			{
				p.SetState(385)
				p.Pattern()
			}
			p.SetState(390)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MiniMLParserSEMICOLON {
				{
					p.SetState(386)
					p.Match(MiniMLParserSEMICOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(387)
					p.Pattern()
				}

				p.SetState(392)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(395)
			p.Match(MiniMLParserRBRACKET)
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
