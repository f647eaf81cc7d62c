package main

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
)

func run(t *testing.T, code string) (string, error) {
	certificate, err := certc.Verify(t.Context(), certc.File{Name: "calc.stal", Data: []byte(code)}, certc.VerifyOptions{})
	if err != nil {
		return "", err
	}
	var output strings.Builder
	_, err = certc.Run(t.Context(), certificate, certc.RunOptions{Output: &output})
	return output.String(), err
}

func TestWhatThePageSays(t *testing.T) {
	code, err := compile("6 * (3 + 4)")
	require.NoError(t, err)
	page, err := os.ReadFile("../own-compiler.md")
	require.NoError(t, err)
	assert.Contains(t, string(page), code)
	output, err := run(t, code)
	require.NoError(t, err)
	assert.Equal(t, "42\n", output)

	_, err = run(t, strings.ReplaceAll(code, "push r1", ""))
	assert.ErrorContains(t, err, "pop r2")

	code, err = compile("1 + 7 / (2 - 2)")
	require.NoError(t, err)
	_, err = run(t, code)
	assert.ErrorContains(t, err, "line 1, column 7 of the source")
}

func TestOtherInputIsRefused(t *testing.T) {
	for _, source := range []string{"", "1 +", "x", "1.5", "1 << 2", "2 * (y)", "4611686018427387904"} {
		_, err := compile(source)
		assert.Error(t, err, source)
	}
}
