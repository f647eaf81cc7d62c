package certc_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

func TestCancelledBuild(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := certc.Build(ctx, reverse, certc.BuildOptions{})
	assert.ErrorIs(t, err, context.Canceled)
}

func TestSourceOverTheLimit(t *testing.T) {
	_, err := certc.Build(t.Context(), certc.File{Name: "big.lfpl", Data: make([]byte, limit.SourceBytes+1)}, certc.BuildOptions{})
	require.EqualError(t, err, "big.lfpl:1:1: error: a source file may have at most 16 MiB, and this one has more")
	assert.Equal(t, diag.Rejected, diag.From(err).Class)
}
