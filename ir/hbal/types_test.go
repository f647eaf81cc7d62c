package hbal

import (
	"testing"

	"github.com/stretchr/testify/require"
)

// Following the chain at each use would take minutes.
func TestPlainTakesOneStep(t *testing.T) {
	var types Types
	integer := types.Make(Int, nil, nil)
	wrapped := integer
	for i := range 300_000 {
		if wrapped = types.Abbreviate("t", types.Make(Borrowed+Kind(i%3), wrapped, nil)); wrapped.Plain() != integer {
			require.FailNow(t, "Plain gives another type", "at depth %d", i)
		}
	}
}
