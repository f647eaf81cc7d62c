package cert

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCountTokens(t *testing.T) {
	for text, want := range map[string]int64{
		"mov r1, x'$é // a b c\n \u00a0\u200b\n": 4,
		`f('a \' // b', '\\') 12`:                7,
		"'open\nx":                               2,
	} {
		assert.Equal(t, want, countTokens(text), text)
	}
}

func TestOnlyTokensEarn(t *testing.T) {
	allows := func(text string) bool { return Section{Text: text}.Meter().Step(baseSteps + stepPortion) }
	assert.True(t, allows(strings.Repeat("x ", 10_000)))
	assert.False(t, allows(strings.Repeat("x", 20_000)))
	assert.False(t, allows(strings.Repeat("// x\n", 10_000)))
}

func TestOneBudgetForAFile(t *testing.T) {
	plain := make([]Section, 2)
	shared := Share(plain)
	first, second := shared[0].Meter(), shared[1].Meter()
	assert.True(t, first.Step(baseSteps/2) && first.Fork().Step(baseSteps/4))
	assert.False(t, second.Step(baseSteps/2))
	assert.True(t, second.Spent())
	assert.False(t, second.Keep(-1), "a spent meter stays spent")
	for range 2 {
		assert.True(t, plain[0].Meter().Step(baseSteps))
	}
}

func TestKeepCountsThePeak(t *testing.T) {
	m := Section{}.Meter()
	for range 3 {
		assert.True(t, m.Keep(baseBytes) && m.Keep(-baseBytes))
	}
	assert.False(t, m.Keep(baseBytes+1))
}
