package main

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRun(t *testing.T) {
	const code = "diamond 2\nsub same(int @ r1) -> int @ r1\n  ret same\n"
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"good.hbal":   code,
		"mailed.cert": "\ufeff" + strings.ReplaceAll("certc certificate 1\n=== hbal ===\n"+code, "\n", "\r\n"),
		"bad.hbal":    strings.Replace(code, "-> int @ r1", "-> int @ r2", 1),
	} {
		require.NoError(t, os.WriteFile(name, []byte(text), 0o666))
	}
	for _, c := range []struct {
		args           string
		status         int
		stdout, stderr string // regular expressions
	}{
		{"good.hbal", 0, "^good.hbal: verified HBAL code\nGuaranteed:", "^$"},
		{"mailed.cert", 0, "^mailed.cert: verified HBAL code\n", "^$"},
		{"bad.hbal", 1, "^$", `^bad.hbal:3:\d+: error: `},
		{"bad.hbal good.hbal", 1, "^good.hbal: verified", "^bad.hbal:3:"},
		{"missing.cert bad.hbal", 2, "^$", "^error: cannot read missing.cert: .*\nbad.hbal:3:"},
		{"", 2, "^$", "usage: certcheck FILE"},
		{"good.hbal --json", 2, "^$", "usage: certcheck FILE"},
		{"--help", 0, "^usage: certcheck FILE", "^$"},
	} {
		var stdout, stderr strings.Builder
		assert.Equal(t, c.status, run(strings.Fields(c.args), &stdout, &stderr), c.args)
		assert.Regexp(t, c.stdout, stdout.String(), c.args)
		assert.Regexp(t, c.stderr, stderr.String(), c.args)
	}
}
