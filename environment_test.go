package certc

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
)

func TestARunAdaptsToTheSystem(t *testing.T) {
	refusal := func(cause error) error {
		return &diag.Error{Class: diag.Runtime, Diagnostics: []diag.Diagnostic{{Message: "it cannot start; try otherwise"}}, Cause: errors.Join(guard.ErrEnvironment, cause)}
	}
	var warnings []string
	start := func(nativeDemanded bool, system func(request) error) (last request, err error) {
		warnings = nil
		r := request{Settings: engine.Settings{Native: true, MaxMemory: 128 << 20, Caution: func(text string) { warnings = append(warnings, text) }}}
		_, err = runAsFits(t.Context(), r, nativeDemanded, func(r request) (engine.Stats, error) {
			last = r
			return engine.Stats{}, system(r)
		})
		return last, err
	}
	within := func(bytes int64, outcome func(request) error) func(request) error {
		return func(r request) error {
			if r.Native && r.MaxMemory > bytes {
				return refusal(guard.ErrNoRoom)
			}
			return outcome(r)
		}
	}
	succeeds, fills := func(request) error { return nil }, func(r request) error { return r.OutOfMemory("the heap is full") }
	noCode := func(r request) error {
		if r.Native {
			return refusal(guard.ErrNoCode)
		}
		return nil
	}

	last, err := start(true, within(40<<20, succeeds))
	require.NoError(t, err)
	assert.True(t, last.Native)
	assert.EqualValues(t, 32<<20, last.MaxMemory)
	assert.Empty(t, warnings)

	for _, system := range []func(request) error{noCode, within(0, succeeds)} {
		last, err = start(false, system)
		require.NoError(t, err)
		assert.False(t, last.Native)
		assert.Equal(t, []string{"it cannot start; the slower reference engine runs it instead"}, warnings)
		_, err = start(true, system)
		assert.ErrorIs(t, err, guard.ErrEnvironment)
	}

	_, err = start(false, within(40<<20, fills))
	assert.ErrorIs(t, err, guard.ErrEnvironment)
	_, err = start(false, fills)
	assert.ErrorIs(t, err, guard.ErrFull)
	assert.NotErrorIs(t, err, guard.ErrEnvironment)
}
