// Code generated from Prolog.g4 by grammar/generate.sh. DO NOT EDIT.

//lint:file-ignore SA4006 ANTLR assigns its lookahead where it may not be read.

package prologparser // Prolog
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

type PrologParser struct {
	*antlr.BaseParser
}

var PrologParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func prologParserInit() {
	staticData := &PrologParserStaticData
	staticData.LiteralNames = []string{
		"", "'('", "')'", "'['", "']'", "'{'", "'}'", "','", "'|'",
	}
	staticData.SymbolicNames = []string{
		"", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE",
		"COMMA", "BAR", "STOP", "NAME", "VARIABLE", "INTEGER", "FLOAT", "CHARACTER",
		"QUOTED", "STRING", "BACK_QUOTED", "BLANK", "LINE_COMMENT", "BLOCK_COMMENT",
		"OPEN_COMMENT", "OPEN_QUOTE", "FOREIGN",
	}
	staticData.RuleNames = []string{
		"program", "clause", "items", "group",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 23, 52, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 1, 0, 5,
		0, 10, 8, 0, 10, 0, 12, 0, 13, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 4, 2, 31, 8,
		2, 11, 2, 12, 2, 32, 1, 3, 1, 3, 3, 3, 37, 8, 3, 1, 3, 1, 3, 1, 3, 3, 3,
		42, 8, 3, 1, 3, 1, 3, 1, 3, 3, 3, 47, 8, 3, 1, 3, 3, 3, 50, 8, 3, 1, 3,
		0, 0, 4, 0, 2, 4, 6, 0, 0, 64, 0, 11, 1, 0, 0, 0, 2, 16, 1, 0, 0, 0, 4,
		30, 1, 0, 0, 0, 6, 49, 1, 0, 0, 0, 8, 10, 3, 2, 1, 0, 9, 8, 1, 0, 0, 0,
		10, 13, 1, 0, 0, 0, 11, 9, 1, 0, 0, 0, 11, 12, 1, 0, 0, 0, 12, 14, 1, 0,
		0, 0, 13, 11, 1, 0, 0, 0, 14, 15, 5, 0, 0, 1, 15, 1, 1, 0, 0, 0, 16, 17,
		3, 4, 2, 0, 17, 18, 5, 9, 0, 0, 18, 3, 1, 0, 0, 0, 19, 31, 5, 10, 0, 0,
		20, 31, 5, 15, 0, 0, 21, 31, 5, 11, 0, 0, 22, 31, 5, 12, 0, 0, 23, 31,
		5, 13, 0, 0, 24, 31, 5, 14, 0, 0, 25, 31, 5, 16, 0, 0, 26, 31, 5, 17, 0,
		0, 27, 31, 5, 7, 0, 0, 28, 31, 5, 8, 0, 0, 29, 31, 3, 6, 3, 0, 30, 19,
		1, 0, 0, 0, 30, 20, 1, 0, 0, 0, 30, 21, 1, 0, 0, 0, 30, 22, 1, 0, 0, 0,
		30, 23, 1, 0, 0, 0, 30, 24, 1, 0, 0, 0, 30, 25, 1, 0, 0, 0, 30, 26, 1,
		0, 0, 0, 30, 27, 1, 0, 0, 0, 30, 28, 1, 0, 0, 0, 30, 29, 1, 0, 0, 0, 31,
		32, 1, 0, 0, 0, 32, 30, 1, 0, 0, 0, 32, 33, 1, 0, 0, 0, 33, 5, 1, 0, 0,
		0, 34, 36, 5, 1, 0, 0, 35, 37, 3, 4, 2, 0, 36, 35, 1, 0, 0, 0, 36, 37,
		1, 0, 0, 0, 37, 38, 1, 0, 0, 0, 38, 50, 5, 2, 0, 0, 39, 41, 5, 3, 0, 0,
		40, 42, 3, 4, 2, 0, 41, 40, 1, 0, 0, 0, 41, 42, 1, 0, 0, 0, 42, 43, 1,
		0, 0, 0, 43, 50, 5, 4, 0, 0, 44, 46, 5, 5, 0, 0, 45, 47, 3, 4, 2, 0, 46,
		45, 1, 0, 0, 0, 46, 47, 1, 0, 0, 0, 47, 48, 1, 0, 0, 0, 48, 50, 5, 6, 0,
		0, 49, 34, 1, 0, 0, 0, 49, 39, 1, 0, 0, 0, 49, 44, 1, 0, 0, 0, 50, 7, 1,
		0, 0, 0, 7, 11, 30, 32, 36, 41, 46, 49,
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

// PrologParserInit initializes any static state used to implement PrologParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewPrologParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func PrologParserInit() {
	staticData := &PrologParserStaticData
	staticData.once.Do(prologParserInit)
}

// NewPrologParser produces a new parser instance for the optional input antlr.TokenStream.
func NewPrologParser(input antlr.TokenStream) *PrologParser {
	PrologParserInit()
	this := new(PrologParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &PrologParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Prolog.g4"

	return this
}

// PrologParser tokens.
const (
	PrologParserEOF           = antlr.TokenEOF
	PrologParserLPAREN        = 1
	PrologParserRPAREN        = 2
	PrologParserLBRACKET      = 3
	PrologParserRBRACKET      = 4
	PrologParserLBRACE        = 5
	PrologParserRBRACE        = 6
	PrologParserCOMMA         = 7
	PrologParserBAR           = 8
	PrologParserSTOP          = 9
	PrologParserNAME          = 10
	PrologParserVARIABLE      = 11
	PrologParserINTEGER       = 12
	PrologParserFLOAT         = 13
	PrologParserCHARACTER     = 14
	PrologParserQUOTED        = 15
	PrologParserSTRING        = 16
	PrologParserBACK_QUOTED   = 17
	PrologParserBLANK         = 18
	PrologParserLINE_COMMENT  = 19
	PrologParserBLOCK_COMMENT = 20
	PrologParserOPEN_COMMENT  = 21
	PrologParserOPEN_QUOTE    = 22
	PrologParserFOREIGN       = 23
)

// PrologParser rules.
const (
	PrologParserRULE_program = 0
	PrologParserRULE_clause  = 1
	PrologParserRULE_items   = 2
	PrologParserRULE_group   = 3
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllClause() []IClauseContext
	Clause(i int) IClauseContext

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
	p.RuleIndex = PrologParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PrologParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = new(ProgramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PrologParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(PrologParserEOF, 0)
}

func (s *ProgramContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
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

	return t.(IClauseContext)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PrologParser) Program() (localctx IProgramContext) {
	localctx = NewProgramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, PrologParserRULE_program)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(11)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&261546) != 0 {
		{
			p.SetState(8)
			p.Clause()
		}

		p.SetState(13)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(14)
		p.Match(PrologParserEOF)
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

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Items() IItemsContext
	STOP() antlr.TerminalNode

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PrologParserRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PrologParserRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PrologParserRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) Items() IItemsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemsContext)
}

func (s *ClauseContext) STOP() antlr.TerminalNode {
	return s.GetToken(PrologParserSTOP, 0)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PrologParser) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, PrologParserRULE_clause)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(16)
		p.Items()
	}
	{
		p.SetState(17)
		p.Match(PrologParserSTOP)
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

// IItemsContext is an interface to support dynamic dispatch.
type IItemsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllQUOTED() []antlr.TerminalNode
	QUOTED(i int) antlr.TerminalNode
	AllVARIABLE() []antlr.TerminalNode
	VARIABLE(i int) antlr.TerminalNode
	AllINTEGER() []antlr.TerminalNode
	INTEGER(i int) antlr.TerminalNode
	AllFLOAT() []antlr.TerminalNode
	FLOAT(i int) antlr.TerminalNode
	AllCHARACTER() []antlr.TerminalNode
	CHARACTER(i int) antlr.TerminalNode
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode
	AllBACK_QUOTED() []antlr.TerminalNode
	BACK_QUOTED(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	AllGroup() []IGroupContext
	Group(i int) IGroupContext

	// IsItemsContext differentiates from other interfaces.
	IsItemsContext()
}

type ItemsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemsContext() *ItemsContext {
	var p = new(ItemsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PrologParserRULE_items
	return p
}

func InitEmptyItemsContext(p *ItemsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PrologParserRULE_items
}

func (*ItemsContext) IsItemsContext() {}

func NewItemsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemsContext {
	var p = new(ItemsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PrologParserRULE_items

	return p
}

func (s *ItemsContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemsContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(PrologParserNAME)
}

func (s *ItemsContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserNAME, i)
}

func (s *ItemsContext) AllQUOTED() []antlr.TerminalNode {
	return s.GetTokens(PrologParserQUOTED)
}

func (s *ItemsContext) QUOTED(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserQUOTED, i)
}

func (s *ItemsContext) AllVARIABLE() []antlr.TerminalNode {
	return s.GetTokens(PrologParserVARIABLE)
}

func (s *ItemsContext) VARIABLE(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserVARIABLE, i)
}

func (s *ItemsContext) AllINTEGER() []antlr.TerminalNode {
	return s.GetTokens(PrologParserINTEGER)
}

func (s *ItemsContext) INTEGER(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserINTEGER, i)
}

func (s *ItemsContext) AllFLOAT() []antlr.TerminalNode {
	return s.GetTokens(PrologParserFLOAT)
}

func (s *ItemsContext) FLOAT(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserFLOAT, i)
}

func (s *ItemsContext) AllCHARACTER() []antlr.TerminalNode {
	return s.GetTokens(PrologParserCHARACTER)
}

func (s *ItemsContext) CHARACTER(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserCHARACTER, i)
}

func (s *ItemsContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(PrologParserSTRING)
}

func (s *ItemsContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserSTRING, i)
}

func (s *ItemsContext) AllBACK_QUOTED() []antlr.TerminalNode {
	return s.GetTokens(PrologParserBACK_QUOTED)
}

func (s *ItemsContext) BACK_QUOTED(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserBACK_QUOTED, i)
}

func (s *ItemsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(PrologParserCOMMA)
}

func (s *ItemsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserCOMMA, i)
}

func (s *ItemsContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(PrologParserBAR)
}

func (s *ItemsContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(PrologParserBAR, i)
}

func (s *ItemsContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *ItemsContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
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

	return t.(IGroupContext)
}

func (s *ItemsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PrologParser) Items() (localctx IItemsContext) {
	localctx = NewItemsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, PrologParserRULE_items)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(30)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&261546) != 0) {
		p.SetState(30)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case PrologParserNAME:
			{
				p.SetState(19)
				p.Match(PrologParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserQUOTED:
			{
				p.SetState(20)
				p.Match(PrologParserQUOTED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserVARIABLE:
			{
				p.SetState(21)
				p.Match(PrologParserVARIABLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserINTEGER:
			{
				p.SetState(22)
				p.Match(PrologParserINTEGER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserFLOAT:
			{
				p.SetState(23)
				p.Match(PrologParserFLOAT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserCHARACTER:
			{
				p.SetState(24)
				p.Match(PrologParserCHARACTER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserSTRING:
			{
				p.SetState(25)
				p.Match(PrologParserSTRING)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserBACK_QUOTED:
			{
				p.SetState(26)
				p.Match(PrologParserBACK_QUOTED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserCOMMA:
			{
				p.SetState(27)
				p.Match(PrologParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserBAR:
			{
				p.SetState(28)
				p.Match(PrologParserBAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case PrologParserLPAREN, PrologParserLBRACKET, PrologParserLBRACE:
			{
				p.SetState(29)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(32)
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

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Items() IItemsContext
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PrologParserRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PrologParserRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PrologParserRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(PrologParserLPAREN, 0)
}

func (s *GroupContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(PrologParserRPAREN, 0)
}

func (s *GroupContext) Items() IItemsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemsContext)
}

func (s *GroupContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(PrologParserLBRACKET, 0)
}

func (s *GroupContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(PrologParserRBRACKET, 0)
}

func (s *GroupContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(PrologParserLBRACE, 0)
}

func (s *GroupContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(PrologParserRBRACE, 0)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PrologParser) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, PrologParserRULE_group)
	var _la int

	p.SetState(49)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case PrologParserLPAREN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(34)
			p.Match(PrologParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(36)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&261546) != 0 {
			{
				p.SetState(35)
				p.Items()
			}

		}
		{
			p.SetState(38)
			p.Match(PrologParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PrologParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(39)
			p.Match(PrologParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(41)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&261546) != 0 {
			{
				p.SetState(40)
				p.Items()
			}

		}
		{
			p.SetState(43)
			p.Match(PrologParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PrologParserLBRACE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(44)
			p.Match(PrologParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(46)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&261546) != 0 {
			{
				p.SetState(45)
				p.Items()
			}

		}
		{
			p.SetState(48)
			p.Match(PrologParserRBRACE)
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
