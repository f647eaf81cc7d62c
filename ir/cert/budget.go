package cert

import (
	"errors"
	"strings"
	"sync"
	"sync/atomic"
	"unicode"

	"github.com/certc/certc/ir/diag"
)

// What checking a file may cost: a part that any file gets, and a part for each token. Comments and blanks earn
// nothing. A megabyte has at most 2^20 tokens, so it gets under 2 seconds, and 128 MiB beside what parsing keeps.
const (
	baseSteps, stepsPerToken = 60 << 20, 100
	baseBytes, bytesPerToken = 48 << 20, 80
	// A meter draws whole portions, so the total that a file needs does not depend on how goroutines interleave.
	stepPortion, bytePortion = 1 << 16, 1 << 16
)

// budget is what all the checkers of one file have drawn.
type budget struct {
	steps, bytes atomic.Int64
	tokens       func() int64 // counted only for a file that needs more than the base
}

func newBudget(sections ...Section) *budget {
	return &budget{tokens: sync.OnceValue(func() (tokens int64) {
		for _, s := range sections {
			tokens += countTokens(s.Text)
		}
		return tokens
	})}
}

// Share returns the sections of one file with one new budget between them, for one check of that file.
func Share(sections []Section) []Section {
	b, shared := newBudget(sections...), make([]Section, len(sections))
	for i, s := range sections {
		s.budget = b
		shared[i] = s
	}
	return shared
}

// Meter counts the work of one goroutine against a file's budget, so that a short file can neither keep a
// verifier busy nor fill the memory. A nil meter allows everything.
type Meter struct {
	budget       *budget
	steps, bytes int64 // drawn and not yet used
	spent        bool
}

// Meter returns a meter on the budget that Share gave the section, or else on a new one for it alone.
func (s Section) Meter() *Meter {
	if s.budget == nil {
		return &Meter{budget: newBudget(s)}
	}
	return &Meter{budget: s.budget}
}

// Fork returns another meter on the same budget, for another goroutine.
func (m *Meter) Fork() *Meter {
	if m == nil {
		return nil
	}
	return &Meter{budget: m.budget}
}

// Step counts work, and reports whether the budget allows it. A step is at most about 10 ns: a look-up in a large
// map is several, and so is reading a long name.
func (m *Meter) Step(steps int) bool {
	if m == nil {
		return true
	}
	m.steps -= int64(steps)
	return m.steps >= 0 || m.draw(&m.steps, &m.budget.steps, stepPortion, baseSteps, stepsPerToken)
}

// Keep counts bytes that stay in use, and reports whether the budget allows them. A negative count gives back
// bytes that this meter kept and are now garbage.
func (m *Meter) Keep(bytes int) bool {
	if m == nil {
		return true
	}
	m.bytes -= int64(bytes)
	return m.bytes >= 0 || m.draw(&m.bytes, &m.budget.bytes, bytePortion, baseBytes, bytesPerToken)
}

// Spent reports whether Step or Keep has ever refused.
func (m *Meter) Spent() bool { return m != nil && m.spent }

func (m *Meter) draw(own *int64, drawn *atomic.Int64, portion, base, perToken int64) bool {
	const most = 1 << 50 // more than any file earns, and far from overflow
	if !m.spent && *own > -most {
		amount := (portion - 1 - *own) / portion * portion
		if total := drawn.Add(amount); total <= base || total <= base+perToken*m.budget.tokens() {
			*own += amount
			return true
		}
	}
	m.spent, m.steps, m.bytes = true, -most, -most
	return false
}

// countTokens counts each name, number and quoted text once, and each other character that is no blank.
func countTokens(text string) (tokens int64) {
	for line := range strings.Lines(text) {
		var inWord, quoted, escaped bool
		for i, r := range line {
			if quoted {
				quoted, escaped = escaped || r != '\'', !escaped && r == '\\'
				continue
			}
			if r == '/' && strings.HasPrefix(line[i:], "//") {
				break
			}
			if r == ' ' || inWord && ('a' <= r && r <= 'z' || '0' <= r && r <= '9') { // most of any file
				inWord = r != ' '
				continue
			}
			word := r == '_' || r == '$' || r == '\'' && inWord || unicode.IsLetter(r) || unicode.IsDigit(r) || r > unicode.MaxASCII && unicode.IsMark(r)
			if !(word && inWord) && !unicode.IsSpace(r) && unicode.IsGraphic(r) {
				tokens++
			}
			inWord, quoted = word, r == '\'' && !word
		}
	}
	return tokens
}

// ErrCostly is behind the rejection of a file that is refused only for what checking it would take.
var ErrCostly = errors.New("checking this takes too much work")

// TooCostly returns the rejection of a file whose budget is spent.
func TooCostly(d diag.Diagnostic) *diag.Error {
	err := diag.Reject(d)
	err.Cause = ErrCostly
	return err
}
