//go:build !(linux && amd64)

package native

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/certc/certc/runtime/internal/lir"
)

func TestOnlyListingWorks(t *testing.T) {
	p := &lir.Program{Code: []lir.Instr{lir.Return{}}}
	_, err := Load(p, 0)
	assert.ErrorIs(t, err, errUnsupported)
	text, err := Listing(p)
	assert.NoError(t, err)
	assert.Contains(t, text, "ret")
}
