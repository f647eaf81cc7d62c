package parsing

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/certc/certc/ir/limit"
)

// chunkSize is how many tokens are allocated at once. Chunks keep a long file from being copied
// each time it outgrows its slice.
const chunkSize = 512

// farthestLook bounds how far one decision may look ahead. Only a run of prefix operators makes a
// decision look far, and a run this long is nested too deep.
const farthestLook = limit.Nesting + 16

// stream holds the tokens read so far, and the parser's place among them.
type stream struct {
	antlr.TokenStream // nil: a parser that reports no errors calls only the methods below
	next              func() Token
	chunks            []*[chunkSize]streamToken
	count             int
	index             int
	deciding          bool
	decisionStart     int
	decisionEnd       int // the last token that the latest decision looked at
}

func (s *stream) slot(i int) *streamToken {
	for ; s.count <= i; s.count++ {
		if s.count%chunkSize == 0 {
			s.chunks = append(s.chunks, new([chunkSize]streamToken))
		}
		t := s.next()
		s.chunks[s.count/chunkSize][s.count%chunkSize] = streamToken{t, int32(s.count)}
	}
	return &s.chunks[i/chunkSize][i%chunkSize]
}

func (s *stream) at(i int) *Token { return &s.slot(i).Token }

// forget frees the tokens that have been consumed, but for the last.
func (s *stream) forget() {
	for i := (s.index-1)/chunkSize - 1; i >= 0 && s.chunks[i] != nil; i-- {
		s.chunks[i] = nil
	}
}

func (s *stream) Get(i int) antlr.Token { return s.slot(i) }
func (s *stream) Index() int            { return s.index }
func (s *stream) Seek(index int)        { s.index = index }
func (s *stream) LA(k int) int          { return int(s.at(s.index + k - 1).Type) }
func (s *stream) Release(int)           { s.deciding = false }

func (s *stream) Mark() int {
	s.deciding, s.decisionStart, s.decisionEnd = true, s.index, s.index
	return 0
}

func (s *stream) Consume() {
	if s.index++; !s.deciding {
		return
	}
	if s.decisionEnd = s.index; s.index-s.decisionStart > farthestLook {
		panic(&overflow{s.at(s.decisionStart + limit.Nesting).Pos})
	}
}

// LT returns the next token for 1, and the one before it for -1.
func (s *stream) LT(k int) antlr.Token {
	if k > 0 {
		k--
	}
	if s.index+k < 0 {
		return nil
	}
	return s.slot(s.index + k)
}

// streamToken is a Token as the parser takes it.
type streamToken struct {
	Token
	index int32
}

func (t *streamToken) GetTokenType() int                           { return int(t.Type) }
func (t *streamToken) GetTokenIndex() int                          { return int(t.index) }
func (t *streamToken) SetTokenIndex(index int)                     { t.index = int32(index) }
func (t *streamToken) GetText() string                             { return t.Text }
func (t *streamToken) SetText(text string)                         { t.Text = text }
func (t *streamToken) String() string                              { return t.Text }
func (t *streamToken) GetLine() int                                { return int(t.Pos.Line) }
func (t *streamToken) GetColumn() int                              { return int(t.Pos.Col) - 1 }
func (t *streamToken) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (t *streamToken) GetStart() int                               { return -1 }
func (t *streamToken) GetStop() int                                { return -1 }
func (t *streamToken) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (t *streamToken) GetTokenSource() antlr.TokenSource           { return nil }
func (t *streamToken) GetInputStream() antlr.CharStream            { return nil }
