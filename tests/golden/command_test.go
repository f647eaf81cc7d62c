package golden

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/internal/tools/command"
	"github.com/certc/certc/runtime/native"
)

// result is all that a user sees of a command.
type result struct {
	stdout, stderr string
	status         int
}

func call(t *testing.T, args ...string) result { return callWithInput(t, "", args...) }

func callWithInput(t *testing.T, input string, args ...string) result {
	var stdout, stderr strings.Builder
	status := command.Main(t.Context(), args, command.Streams{In: strings.NewReader(input), Out: &stdout, Err: &stderr})
	return result{stdout.String(), stderr.String(), status}
}

func succeed(t *testing.T, args ...string) string {
	t.Helper()
	r := call(t, args...)
	require.Zero(t, r.status, "certc %s\n%s", strings.Join(args, " "), r.stderr)
	return r.stdout
}

func engines() []string {
	if native.Supported {
		return []string{"native", "reference"}
	}
	return []string{"reference"}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	require.NoError(t, os.WriteFile(path, []byte(text), 0o666))
}
