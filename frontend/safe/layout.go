package safe

import (
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

// layout adds the tokens that indentation stands for. Haskell also ends a block wherever going on
// would be a syntax error. Here that is done by pairing brackets and keywords: a token that closes
// something ends the blocks that were opened inside it.
type layout struct {
	lex            func() parsing.Token
	ahead          parsing.Token
	previous       parsing.Token
	beforePrevious int32
	ready          []parsing.Token
	taken          int
	open           []context
	awaited        map[int32]int // how many contexts each type of token would close
	columns        columns
}

// context is a block, or a bracket or keyword that waits for its partner.
type context struct {
	closer  int32 // tokenEnd for a block made by indentation
	indent  int   // that of the innermost block; 0 in braces
	inGuard bool  // a comma here separates conditions
}

func newLayout(text string, lex func() parsing.Token) *layout {
	l := &layout{lex: lex, ahead: lex(), awaited: map[int32]int{}, columns: columns{rest: text, pos: diag.Pos{Line: 1, Col: 1}}}
	l.open = []context{{indent: l.columns.of(l.ahead.Pos)}}
	return l
}

func (l *layout) next() parsing.Token {
	if l.taken == len(l.ready) {
		l.ready, l.taken = l.ready[:0], 0
		l.advance()
	}
	l.taken++
	return l.ready[l.taken-1]
}

func (l *layout) top() *context { return &l.open[len(l.open)-1] }

func (l *layout) push(closer int32, indent int) {
	l.open = append(l.open, context{closer: closer, indent: indent})
	l.awaited[closer]++
}

// pop leaves a context because of the token t. The end of a block lies just after its last token.
func (l *layout) pop(t parsing.Token) {
	if l.top().closer == tokenEnd {
		l.add(tokenEnd, l.previous.After(), t)
	}
	l.awaited[l.top().closer]--
	l.open = l.open[:len(l.open)-1]
}

// add makes a token, which for messages has the text of the one that caused it.
func (l *layout) add(tokenType int32, pos diag.Pos, cause parsing.Token) {
	l.ready = append(l.ready, parsing.Token{Type: tokenType, Pos: pos, Text: cause.Text})
}

// read returns the next token, and settles those whose meaning depends on what they touch.
func (l *layout) read() parsing.Token {
	t := l.ahead
	touches := l.previous.After() == t.Pos
	if rest, ok := afterMark[t.Text]; ok && t.Type == tokenOperator && touches && (rest != tokenEquals || l.previous.Type != tokenName && l.previous.Type != tokenDigits) {
		mark := parsing.Token{Type: tokenBang, Pos: t.Pos, Text: "!"}
		l.ahead = parsing.Token{Type: rest, Pos: mark.After(), Text: t.Text[1:]}
		return mark
	}
	l.ahead = l.lex()
	if t.Type == tokenAt && touches && (l.ahead.Type != tokenName || l.ahead.Pos != t.After()) {
		t.Type = tokenCopy
	}
	return t
}

// afterMark holds the symbols that are really a `!` and another token.
var afterMark = map[string]int32{"!->": tokenArrow, "!=": tokenEquals, "!|": tokenBar, "!:": tokenOperator}

var partners = map[int32]int32{
	tokenOpen: tokenClose, tokenOpenBracket: tokenCloseBracket,
	tokenLet: tokenIn, tokenIf: tokenThen, tokenThen: tokenElse, tokenCase: tokenOf,
}

func (l *layout) advance() {
	t, column := l.read(), 0
	if t.Type != parsing.End {
		column = l.columns.of(t.Pos)
	}
	startsLine := l.previous.Type != 0 && t.Pos.Line > l.previous.Pos.Line
	if p := l.previous.Type; (p == tokenLet || p == tokenWhere || p == tokenOf || p == tokenDo) && t.Type != tokenOpenBrace {
		l.add(tokenBegin, l.previous.After(), t)
		if column > l.top().indent {
			l.push(tokenEnd, column)
			startsLine = false
		} else {
			l.add(tokenEnd, l.previous.After(), t)
		}
	}
	if t.Type == parsing.End {
		for len(l.open) > 1 {
			l.pop(t)
		}
		l.add(tokenNext, l.previous.After(), t)
	} else if startsLine {
		l.indent(t, column)
	}
	if l.lacksOperand(t) {
		l.add(tokenHole, t.Pos, t)
	}
	l.beforePrevious = l.previous.Type
	l.pair(t)
	l.ready, l.previous = append(l.ready, t), t
}

// lacksOperand reports whether a section leaves out an operand before a token.
func (l *layout) lacksOperand(t parsing.Token) bool {
	switch p := l.previous.Type; {
	case p == tokenOpen:
		return t.Type == tokenBackquote || t.Type == tokenOperator && l.ahead.Type != tokenClose
	case t.Type == tokenClose:
		return p == tokenBackquote || (p == tokenOperator || p == tokenMinus) && l.beforePrevious != tokenOpen
	}
	return false
}

// indent applies the layout rule to the first token of a line.
func (l *layout) indent(t parsing.Token, column int) {
	for len(l.open) > 1 && column < l.top().indent {
		l.pop(t)
	}
	if column > l.top().indent || l.awaited[t.Type] > 0 {
		return
	}
	for len(l.open) > 1 && l.top().closer != tokenEnd {
		l.pop(t)
	}
	switch t.Type {
	case tokenWhere, tokenBar, tokenOperator, tokenBackquote, tokenComma:
		// These cannot start an item, so they continue what holds the block.
		if len(l.open) > 1 {
			l.pop(t)
			return
		}
	}
	l.add(tokenNext, t.Pos, t)
}

// pair closes and opens the contexts that the token itself does.
func (l *layout) pair(t parsing.Token) {
	switch {
	case l.awaited[t.Type] > 0:
		for l.top().closer != t.Type {
			l.pop(t)
		}
		l.pop(t)
	case t.Type == tokenComma && l.awaited[tokenClose]+l.awaited[tokenCloseBracket] > 0:
		for l.top().closer == tokenEnd && !l.top().inGuard {
			l.pop(t)
		}
	case t.Type == tokenBar || t.Type == tokenEquals || t.Type == tokenArrow:
		l.top().inGuard = t.Type == tokenBar
	case t.Type == tokenOpenBrace:
		l.push(tokenCloseBrace, 0)
	}
	if closer, ok := partners[t.Type]; ok {
		l.push(closer, l.top().indent)
	}
}

// columns measures indentation, with a tab stop every 8 columns. It is asked in the order of the text.
type columns struct {
	rest  string
	pos   diag.Pos
	width int
}

func (c *columns) of(pos diag.Pos) int {
	for c.pos.Line < pos.Line {
		_, c.rest, _ = strings.Cut(c.rest, "\n")
		c.pos, c.width = diag.Pos{Line: c.pos.Line + 1, Col: 1}, 0
	}
	for ; c.pos.Col < pos.Col; c.pos.Col++ {
		r, size := utf8.DecodeRuneInString(c.rest)
		if c.rest = c.rest[size:]; r == '\t' {
			c.width |= 7
		}
		c.width++
	}
	return c.width + 1
}
