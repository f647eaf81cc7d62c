package scan

import (
	"math"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// Fail stops the parser with an error.
func (s *Scanner) Fail(pos diag.Pos, format string, args ...any) {
	panic(diag.Reject(s.source.Errorf(pos, format, args...)))
}

// FailTwice stops the parser at the second definition of a name.
func (s *Scanner) FailTwice(pos, first diag.Pos, what string) {
	panic(diag.Reject(s.source.Errorf(pos, "%s is defined twice", what).With(s.source.Notef(first, "the first is here"))))
}

// Expected stops the parser because the token is not what the phrase describes.
func (s *Scanner) Expected(phrase string) {
	if s.Kind == End {
		s.Fail(s.last, "expected %s, but the text ends here", phrase)
	}
	s.Fail(s.Pos, "expected %s, found `%s`", phrase, s.Text)
}

// Accept moves past the token if it has this text.
func (s *Scanner) Accept(text string) bool {
	if s.Text != text {
		return false
	}
	s.Advance()
	return true
}

// Expect moves past a token that must have this text.
func (s *Scanner) Expect(text string) {
	if !s.Accept(text) {
		s.Expected("`" + text + "`")
	}
}

// Peek returns the token after the current one.
func (s *Scanner) Peek() Token {
	ahead := *s
	ahead.Advance()
	return ahead.Token
}

// Name reads a name; the phrase says what it is for.
func (s *Scanner) Name(phrase string) string {
	if s.Kind != Name {
		s.Expected(phrase)
	}
	text := s.Text
	s.Advance()
	return text
}

// Int reads a 64-bit integer with its sign.
func (s *Scanner) Int() int64 {
	pos, sign := s.Pos, ""
	if s.Accept("-") {
		sign = "-"
	}
	if s.Kind != Digits {
		s.Expected("a number")
	}
	n, err := strconv.ParseInt(sign+s.Text, 10, 64)
	if err != nil {
		s.Fail(pos, "this number does not fit in 64 bits")
	}
	s.Advance()
	return n
}

// Bounded reads an integer from least to most; the phrase says what it is.
func (s *Scanner) Bounded(phrase string, least, most int) int {
	pos := s.Pos
	n := s.Int()
	if n < int64(least) || n > int64(most) {
		s.Fail(pos, "%s must be from %d to %d, but it is %d", phrase, least, most, n)
	}
	return int(n)
}

// Place reads the LINE:COLUMN that follows `at` in every machine's code.
func (s *Scanner) Place() (pos diag.Pos) {
	pos.Line = int32(s.Bounded("a source line", 1, math.MaxInt32))
	s.Expect(":")
	pos.Col = int32(s.Bounded("a source column", 1, math.MaxInt32))
	return pos
}

// maxDepth leaves room for the levels that a stage spells out and its source left implicit.
const maxDepth = 2*limit.Nesting + 16

// Enter starts one more level of nesting, and Leave ends it.
func (s *Scanner) Enter() {
	if s.depth++; s.depth > maxDepth {
		s.Fail(s.Pos, "this is nested more than %d deep", maxDepth)
	}
}

func (s *Scanner) Leave() { s.depth-- }

// List reads one or more items with a separator between them.
func List[T any](s *Scanner, separator string, item func() T) []T {
	items := []T{item()}
	for s.Accept(separator) {
		items = append(items, item())
	}
	return items
}

// Arguments reads items in parentheses, perhaps none.
func Arguments[T any](s *Scanner, item func() T) []T {
	s.Expect("(")
	if s.Accept(")") {
		return nil
	}
	items := List(s, ",", item)
	if !s.Accept(")") {
		s.Expected("`,` or `)`")
	}
	return items
}

// FoldRight joins one or more items as an operator that groups to the right does.
func FoldRight[T any](items []T, join func(left, right T) T) T {
	result := items[len(items)-1]
	for i := len(items) - 2; i >= 0; i-- {
		result = join(items[i], result)
	}
	return result
}
