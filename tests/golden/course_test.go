package golden

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/internal/tools/suite"
)

// labCommand is a line of a block of commands, or a command in the text that needs nothing filled in.
var labCommand = regexp.MustCompile("(?m)^certc (.*)$|`certc ([^`A-Z]*)`")

func TestLabs(t *testing.T) {
	course, err := filepath.Abs("../../docs/course")
	require.NoError(t, err)
	labs, err := os.ReadDir(filepath.Join(course, "labs"))
	require.NoError(t, err)
	require.Len(t, labs, 5)
	for _, lab := range labs {
		t.Run(lab.Name(), func(t *testing.T) {
			t.Chdir(t.TempDir())
			require.NoError(t, os.CopyFS(".", os.DirFS(filepath.Join(course, "labs", lab.Name()))))
			check := func(summary string) {
				for _, engine := range engines() {
					r := call(t, "test", ".", "--engine", engine, "--timeout=5m", "--max-memory=64MiB")
					assert.True(t, strings.HasSuffix("\n"+r.stdout, "\n"+summary+"\n"), "%s\n%s%s", engine, r.stdout, r.stderr)
				}
			}
			check("0 passed, 3 failed")

			solutions, err := filepath.Glob(filepath.Join(course, "solutions", lab.Name(), "*"))
			require.NoError(t, err)
			for _, path := range solutions {
				require.FileExists(t, filepath.Base(path))
				write(t, filepath.Base(path), read(t, path))
			}
			check("3 passed, 0 failed")

			commands := labCommand.FindAllStringSubmatch(read(t, "README.md"), -1)
			require.Greater(t, len(commands), 4)
			for _, command := range commands {
				args, err := suite.Words(command[1] + command[2])
				require.NoError(t, err)
				if args[0] != "test" {
					succeed(t, args...)
				}
			}
		})
	}
}
