package certc_test

import (
	"context"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

func TestConcurrentUse(t *testing.T) {
	shared, err := certc.Build(t.Context(), reverse, certc.BuildOptions{})
	require.NoError(t, err)
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			own, err := certc.Build(t.Context(), reverse, certc.BuildOptions{})
			if assert.NoError(t, err) {
				assert.Equal(t, shared.Text(), own.Text())
			}
			var output strings.Builder
			_, err = certc.Run(t.Context(), shared, certc.RunOptions{Output: &output})
			assert.NoError(t, err)
			assert.Equal(t, "[5, 4, 3, 2, 1]\n", output.String())
		})
	}
	group.Wait()
}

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
