package golden

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/native"
)

// program is a case or an example, with what its comments and its .out file expect.
type program struct {
	path, text, output string
	flags              []string
	trap, rejection    *marker
}

// marker is a comment such as "ERROR word".
type marker struct {
	line  int
	words []string
}

func findMarker(text, name string) *marker {
	at := regexp.MustCompile(`(?m)\b` + name + `\b(.*?)(\*\))?$`).FindStringSubmatchIndex(text)
	if at == nil {
		return nil
	}
	return &marker{1 + strings.Count(text[:at[0]], "\n"), strings.Fields(text[at[2]:at[3]])}
}

var markedLine = regexp.MustCompile(`(?m)^.*\b(ERROR|TRAP)\b.*$`)

// assertSaid wants the words in the message itself, not in the file's name or the quoted marker.
func (m *marker) assertSaid(t *testing.T, message, path string) {
	t.Helper()
	message = markedLine.ReplaceAllString(strings.ReplaceAll(message, path, ""), "")
	for _, word := range m.words {
		assert.Contains(t, message, word)
	}
}

func isSource(path string) bool { return certc.File{Name: path}.IsSource() }

// isMachineCode asks the verifier, which lets a file go without a frame only under a machine's extension.
func isMachineCode(path string) bool {
	_, err := certify.Sections(&diag.Source{Name: path})
	return err == nil
}

func stem(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

func eachProgram(t *testing.T, test func(*testing.T, program)) {
	for _, root := range []string{"../cases", "../../examples"} {
		var paths, outputs []string
		require.NoError(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if isSource(path) || isMachineCode(path) {
				paths = append(paths, path)
			} else if filepath.Ext(path) == ".out" {
				outputs = append(outputs, path)
			}
			return err
		}))
		require.NotEmpty(t, paths, root)
		for _, output := range outputs {
			assert.True(t, slices.ContainsFunc(paths, func(path string) bool { return stem(path) == stem(output) }), "%s has no program", output)
		}
		for _, path := range paths {
			t.Run(strings.TrimLeft(filepath.ToSlash(path), "./"), func(t *testing.T) { test(t, load(t, path)) })
		}
	}
}

func load(t *testing.T, path string) program {
	text, name := read(t, path), filepath.Base(path)
	p := program{path: path, text: text, trap: findMarker(text, "TRAP"), rejection: findMarker(text, "ERROR")}
	require.False(t, strings.HasPrefix(name, "reject_") && p.rejection == nil, "the ERROR comment is missing")
	require.False(t, strings.HasPrefix(name, "trap_") && p.trap == nil, "the TRAP comment is missing")
	if args := findMarker(text, "ARGS"); args != nil {
		p.flags = args.words
	}
	if p.rejection == nil {
		p.output = read(t, stem(path)+".out")
	}
	return p
}

// boundsMemory reports whether the program's point is the space that optimised native code needs.
func (p program) boundsMemory() bool { return slices.Contains(p.flags, "--max-memory") }

// assertRuns runs a file that stands for the program: itself, a copy, or a certificate.
func (p program) assertRuns(t *testing.T, path string, flags ...string) {
	t.Helper()
	r := call(t, slices.Concat([]string{"run", path}, flags, p.flags)...)
	assert.Equal(t, p.output, r.stdout, "%s %s", path, flags)
	if p.trap == nil {
		assert.Zero(t, r.status, "%s %s\n%s", path, flags, r.stderr)
		return
	}
	assert.Equal(t, int(diag.Runtime), r.status, "%s %s\n%s", path, flags, r.stderr)
	p.trap.assertSaid(t, r.stderr, path)
}

func (p program) assertRejected(t *testing.T, path string) {
	t.Helper()
	args := []string{"verify", path}
	if isSource(path) {
		args = []string{"build", path, "-o", "-"}
	}
	r := call(t, args...)
	assert.Equal(t, int(diag.Rejected), r.status, r.stderr)
	assert.Empty(t, r.stdout)
	assert.Contains(t, r.stderr, fmt.Sprintf("%s:%d:", path, p.rejection.line))
	p.rejection.assertSaid(t, r.stderr, path)
}

func TestPrograms(t *testing.T) {
	eachProgram(t, func(t *testing.T, p program) {
		if p.rejection != nil {
			p.assertRejected(t, p.path)
			return
		}
		levels, engines := [][]string{nil, {"-O0"}}, engines()
		if p.boundsMemory() {
			if !native.Supported {
				t.Skip("this platform has no native engine")
			}
			levels, engines = levels[:1], []string{"native"}
		}
		if filepath.Ext(p.path) == ".ml" {
			for _, level := range levels {
				levels = append(levels, append([]string{"--target=tal"}, level...))
				if strings.HasPrefix(filepath.Base(p.path), "core_") {
					levels = append(levels, append([]string{"--target=seck"}, level...))
				}
			}
		}
		codes := []string{p.path}
		if isSource(p.path) {
			codes = nil
			for _, level := range levels {
				codes = append(codes, p.build(t, level...))
			}
		}
		for _, code := range codes {
			for _, engine := range engines {
				p.assertRuns(t, code, "--engine", engine)
			}
		}
	})
}

// build returns the path of a certificate that belongs to the source and is the same on every build.
func (p program) build(t *testing.T, flags ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "built"+strings.Join(flags, "")+".cert")
	succeed(t, append([]string{"build", p.path, "-o", path}, flags...)...)
	succeed(t, "verify", path, "--source", p.path)
	assert.Equal(t, read(t, path), succeed(t, append([]string{"build", p.path, "-o", "-"}, flags...)...), "a second build differs")
	return path
}
