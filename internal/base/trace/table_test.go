package trace

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// A stack that is deeper than the view slides through it, which must not read as a push or a pop.
func TestTableFollowsADeepStack(t *testing.T) {
	var recorder Recorder
	var table Table
	phrases := func(height int64) []string {
		return table.phrases(recorder.Record(Event{Describe: func(p *Picture) { p.AddWords(Stack, height, Integer) }}))
	}
	assert.Len(t, phrases(MostItems), MostItems)
	assert.Equal(t, []string{"stack[500] = 500", "(only 500 items of the stack are in view)"}, phrases(501))
	assert.Equal(t, []string{"stack[501] = 501"}, phrases(502))
	assert.Equal(t, []string{"gone: stack[501]"}, phrases(501))
	assert.Len(t, phrases(5000), MostItems)
	assert.Equal(t, []string{"gone: stack[2000..4999]"}, phrases(2000))
	assert.Equal(t, []string{"gone: stack[0..1999]"}, phrases(0))
}
