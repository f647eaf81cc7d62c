//go:build linux && amd64

package native

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// permissions returns those of the page with an address, as the kernel lists them. It also checks that
// no page of the process is writable and executable.
func permissions(t *testing.T, address int64) (found string) {
	maps, err := os.ReadFile("/proc/self/maps")
	require.NoError(t, err)
	for line := range strings.Lines(string(maps)) {
		var start, end uint64
		var allowed string
		_, err := fmt.Sscanf(line, "%x-%x %s", &start, &end, &allowed)
		require.NoError(t, err)
		require.NotContains(t, allowed, "wx", line)
		if start <= uint64(address) && uint64(address) < end {
			found = allowed
		}
	}
	return found
}

func TestPagesAllowNoMoreThanTheyNeed(t *testing.T) {
	m := load(t, fibonacci, 8<<20)
	base, stack := m.Stack()
	assert.Equal(t, "r-xp", permissions(t, m.code))
	assert.Equal(t, "rw-p", permissions(t, m.code-1))
	assert.Equal(t, "rw-p", permissions(t, base))
	assert.Equal(t, "---p", permissions(t, base-pageBytes))
	assert.Equal(t, "---p", permissions(t, base+8*int64(len(stack))))
}

func TestMap(t *testing.T) {
	m := load(t, fibonacci, 0)
	for _, words := range []int64{0, 1, 512, 513, 1 << 18, 1<<18 + 1} {
		for _, dense := range []bool{false, true} {
			base, mem, err := m.Map(words, dense)
			require.NoError(t, err)
			assert.Greater(t, base, int64(1<<20))
			assert.EqualValues(t, words, len(mem))
			assert.False(t, slices.ContainsFunc(mem, func(w int64) bool { return w != 0 }))
			assert.Equal(t, "rw-p", permissions(t, base+8*max(words-1, 0)))
			assert.Equal(t, "---p", permissions(t, base-1))
			if dense && words >= 1<<18 {
				assert.Zero(t, base%hugePageBytes)
			}
		}
	}
	for _, words := range []int64{-1, maxBytes / 8, 1 << 61, 1<<63 - 1} {
		_, _, err := m.Map(words, true)
		assert.ErrorContains(t, err, "cannot map")
	}
}

func TestCloseReleasesEveryMapping(t *testing.T) {
	m := load(t, fibonacci, 1<<20)
	_, _, err := m.Map(1<<20, true)
	require.NoError(t, err)
	mappings := slices.Clone(m.reserved)
	require.Len(t, mappings, 3)
	// msync fails on a range that is not all mapped.
	for _, mapping := range mappings {
		require.NoError(t, unix.Msync(mapping, unix.MS_ASYNC))
	}
	require.NoError(t, m.Close())
	for _, mapping := range mappings {
		assert.ErrorIs(t, unix.Msync(mapping, unix.MS_ASYNC), unix.ENOMEM)
	}
}
