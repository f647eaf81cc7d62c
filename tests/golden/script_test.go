package golden

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"

	"github.com/certc/certc/internal/tools/suite"
	"github.com/certc/certc/runtime/native"
)

var update = flag.Bool("update", false, "rewrite the transcript in each script's archive")

const transcriptName = "transcript"

func TestScripts(t *testing.T) {
	paths, err := filepath.Glob("testdata/*/*.txtar")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		name := strings.TrimPrefix(strings.TrimSuffix(filepath.ToSlash(path), ".txtar"), "testdata/")
		t.Run(name, func(t *testing.T) { checkArchive(t, path) })
	}
}

func checkArchive(t *testing.T, path string) {
	path, err := filepath.Abs(path)
	require.NoError(t, err)
	archive := txtar.Parse([]byte(read(t, path)))
	want := ""
	archive.Files = slices.DeleteFunc(archive.Files, func(f txtar.File) bool {
		if f.Name == transcriptName {
			want = string(f.Data)
		}
		return f.Name == transcriptName
	})
	files, err := txtar.FS(archive)
	require.NoError(t, err)
	t.Chdir(t.TempDir())
	require.NoError(t, os.CopyFS(".", files))

	got := runScript(t, string(archive.Comment))
	require.NotEmpty(t, got, "the script has no commands")
	if !*update {
		assert.Equal(t, want, got, "if the change is meant, run with -update")
		return
	}
	require.Empty(t, txtar.Parse([]byte(got)).Files, "a line of the transcript would read as a member's heading")
	archive.Files = append(archive.Files, txtar.File{Name: transcriptName, Data: []byte(got)})
	write(t, path, string(txtar.Format(archive)))
}

func runScript(t *testing.T, script string) string {
	var transcript strings.Builder
	show := func(prefix, text string) {
		for line := range strings.Lines(text) {
			transcript.WriteString(prefix + line)
			if !strings.HasSuffix(line, "\n") {
				transcript.WriteString("[no newline]\n")
			}
		}
	}
	for line := range strings.Lines(script) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		words, err := suite.Words(line)
		require.NoError(t, err, line)
		r := runCommand(t, words[0], words[1:])
		show("$ ", line+"\n")
		show("", r.stdout)
		show("2> ", r.stderr)
		if r.status != 0 {
			fmt.Fprintf(&transcript, "[exit %d]\n", r.status)
		}
	}
	return portable(elapsed.ReplaceAllString(transcript.String(), "${1}0"))
}

// elapsed is a time in a report of tests.
var elapsed = regexp.MustCompile(`("seconds":| time=")[\d.]+`)

// portable puts the same words for a missing file or directory on every system.
func portable(transcript string) string {
	for _, missing := range []string{".missing", ".missing/file"} {
		_, err := os.Open(missing)
		transcript = strings.ReplaceAll(transcript, errors.Unwrap(err).Error(), "no such file or directory")
	}
	return transcript
}

func runCommand(t *testing.T, name string, args []string) (r result) {
	switch n := len(args); {
	case name == "certc" && n > 2 && args[n-2] == "<":
		return callWithInput(t, read(t, args[n-1]), args[:n-2]...)
	case name == "certc":
		return call(t, args...)
	case name == "cat" && n == 1:
		r.stdout = read(t, args[0])
	case name == "ls" && n == 0:
		entries, err := os.ReadDir(".")
		require.NoError(t, err)
		for _, entry := range entries {
			r.stdout += entry.Name() + "\n"
		}
	case name == "cp" && n == 2:
		write(t, args[1], read(t, args[0]))
	case name == "cmp" && n == 2:
		if r.stdout = "same\n"; read(t, args[0]) != read(t, args[1]) {
			r.stdout = "different\n"
		}
	case name == "replace" && n == 3:
		text := read(t, args[0])
		require.Contains(t, text, args[1])
		write(t, args[0], strings.Replace(text, args[1], args[2], 1))
	case name == "require" && slices.Equal(args, []string{"native"}):
		if !native.Supported {
			t.Skip("this platform has no native engine")
		}
	default:
		t.Fatalf("a script has no command %s with the arguments %q", name, args)
	}
	return r
}
