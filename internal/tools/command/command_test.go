package command

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{
		"512": 512, "64KiB": 64 << 10, "64k": 64 << 10, "2 MB": 2e6, "1.5GiB": 3 << 29,
		"": 0, "MiB": 0, "-1": 0, "1XB": 0, "NaN": 0, "1e30": 0,
	} {
		assert.Equal(t, want, parseSize(text), text)
	}
}

func TestParseDuration(t *testing.T) {
	for text, want := range map[string]time.Duration{"2": 2 * time.Second, "0.5": time.Second / 2, "1m30s": 90 * time.Second, "soon": 0} {
		assert.Equal(t, want, parseDuration(text), text)
	}
}

// The version differs from build to build, so no transcript can hold it.
func TestVersion(t *testing.T) {
	for _, arg := range []string{"version", "--version", "-v"} {
		var output strings.Builder
		assert.Zero(t, Main(t.Context(), []string{arg}, Streams{Out: &output, Err: &output}))
		assert.Regexp(t, `^certc \S+\nbuilt with go.+\ncertificate format \d+\nengines: (native, )?reference\n$`, output.String())
	}
}
