package golden

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/internal/tools/suite"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/native"
)

// program is a case or an example, with what its comments and its .out file expect.
type program struct {
	path string
	suite.Spec
}

func eachProgram(t *testing.T, test func(*testing.T, program)) {
	for _, root := range []string{"../cases", "../../examples"} {
		cases, err := suite.Find(root)
		require.NoError(t, err)
		for _, c := range cases {
			t.Run(strings.TrimLeft(filepath.ToSlash(c.Name), "./"), func(t *testing.T) {
				spec, err := c.Load()
				require.NoError(t, err)
				p, name := program{c.Name, spec}, filepath.Base(c.Name)
				require.False(t, strings.HasPrefix(name, "reject_") && !p.isRejected(), "the ERROR comment is missing")
				require.False(t, strings.HasPrefix(name, "trap_") && !p.traps(), "the TRAP comment is missing")
				test(t, p)
			})
		}
	}
}

func (p program) isRejected() bool { return p.Failure != nil && p.Failure.Class == diag.Rejected }

func (p program) traps() bool { return p.Failure != nil && p.Failure.Class == diag.Runtime }

// boundsMemory reports whether the program's point is the space that optimised native code needs.
func (p program) boundsMemory() bool { return strings.Contains(p.Runs[0], "--max-memory") }

// output has the files that go with a copy of the program, by their extensions.
func (p program) output() map[string]string {
	files := map[string]string{}
	if p.Output != nil {
		files[".out"] = string(p.Output)
	}
	if p.Input != nil {
		files[".in"] = string(p.Input)
	}
	return files
}

// expectations has those that go with its certificate, which lacks its comments.
func (p program) expectations() map[string]string {
	files := p.output()
	if files[".args"] = p.Runs[0]; p.Failure != nil {
		files[".err"] = strings.Join(p.Failure.Phrases, "\n")
	}
	return files
}

func assertPasses(t *testing.T, path string, flags ...string) {
	t.Helper()
	// The limit is only against a hang: these tests also run under emulation.
	r := call(t, append([]string{"test", path, "--timeout=5m"}, flags...)...)
	assert.Equal(t, result{stdout: "1 passed, 0 failed\n"}, r, flags)
}

// assertRuns is stricter than `certc test`, which overlooks line ends: it wants the very bytes, and the status.
func (p program) assertRuns(t *testing.T, path string, flags ...string) {
	t.Helper()
	words, err := suite.Words(p.Runs[0])
	require.NoError(t, err)
	r := callWithInput(t, string(p.Input), slices.Concat([]string{"run", path}, flags, words)...)
	assert.Equal(t, string(p.Output), r.stdout, "%s %s", path, flags)
	if !p.traps() {
		assert.Zero(t, r.status, "%s %s\n%s", path, flags, r.stderr)
		return
	}
	assert.Equal(t, int(diag.Runtime), r.status, "%s %s\n%s", path, flags, r.stderr)
	assertPasses(t, path, flags...) // for the words of its message
}

func TestPrograms(t *testing.T) {
	eachProgram(t, func(t *testing.T, p program) {
		if p.isRejected() {
			assertPasses(t, p.path)
			return
		}
		levels, engines := [][]string{nil, {"-O0"}}, engines()
		if p.boundsMemory() {
			if !native.Supported {
				t.Skip("this platform has no native engine")
			}
			levels, engines = levels[:1], []string{"native"}
		}
		assertPasses(t, p.path)
		if filepath.Ext(p.path) == ".ml" {
			for _, level := range levels {
				levels = append(levels, append([]string{"--target=tal"}, level...))
				if strings.HasPrefix(filepath.Base(p.path), "core_") {
					levels = append(levels, append([]string{"--target=seck"}, level...))
				}
			}
		}
		codes := []string{p.path}
		if p.Program.IsSource() {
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

// build makes a case of a certificate that belongs to the source and is the same on every build.
func (p program) build(t *testing.T, flags ...string) string {
	t.Helper()
	stem := filepath.Join(t.TempDir(), "built"+strings.Join(flags, ""))
	path := stem + ".cert"
	succeed(t, append([]string{"build", p.path, "-o", path}, flags...)...)
	succeed(t, "verify", path, "--source", p.path)
	assert.Equal(t, read(t, path), succeed(t, append([]string{"build", p.path, "-o", "-"}, flags...)...), "a second build differs")
	for extension, text := range p.expectations() {
		write(t, stem+extension, text)
	}
	return path
}
