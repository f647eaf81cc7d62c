// Package forged tests the verifiers with certificates that no compiler wrote.
//
// Each member of an archive in testdata/*/ is one file for certc, which picks the machine by the
// member's extension and headings. Comments say what must happen, and certc never sees them.
//
// For a member that must be rejected:
//
//	// REJECT text     ends each line that must have an error; the message contains the text
//	// NOTE text       ends a line that a note of an error must point to
//	// REPAIR line     follows a REJECT line; with that line replaced the member is accepted,
//	                   which shows that nothing else is wrong with it
//	// UNCHECKED text  run without the verifier, it fails with this text or prints it
//
// For a member that must be accepted:
//
//	// PRINTS line     is one line of its whole output, on both engines
//	// FAILS text      its run ends with a run-time error that contains the text, on both engines
//	// REPORTS text    the verifier's report contains the text
//	// EXPLAINS text   ends a line whose typing context contains the text
package forged

import (
	"context"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/native"
)

// A forgery that runs unchecked may do anything, so every run is bounded.
const (
	maxMemory = 16 << 20
	maxSteps  = 1 << 20
	patience  = time.Minute
)

// directive takes any word in capitals, so that a misspelt one is an error and not a comment.
var directive = regexp.MustCompile(`\s*// ([A-Z]{4,})(?: (.*))?$`)

var (
	ofRejected = []string{"REJECT", "NOTE", "REPAIR", "UNCHECKED"}
	ofAccepted = []string{"PRINTS", "FAILS", "REPORTS", "EXPLAINS"}
)

// member is a file with its expectations taken out. No line has moved.
type member struct {
	name  string
	lines []string
	wants map[string][]expectation
}

type expectation struct {
	line int // from 1
	text string
}

func TestForged(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join("testdata", "*", "*.txtar"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		require.NoError(t, err)
		require.NotEmpty(t, archive.Files, path)
		group := filepath.Base(filepath.Dir(path)) + "/" + strings.TrimSuffix(filepath.Base(path), ".txtar")
		for _, file := range archive.Files {
			t.Run(group+"/"+file.Name, func(t *testing.T) { read(file).check(t) })
		}
	}
}

func read(file txtar.File) member {
	text := strings.TrimRight(string(file.Data), "\n") // blank lines only part the members
	m := member{file.Name, strings.Split(text, "\n"), map[string][]expectation{}}
	for i, line := range m.lines {
		if found := directive.FindStringSubmatch(line); found != nil {
			m.lines[i] = strings.TrimSuffix(line, found[0])
			m.wants[found[1]] = append(m.wants[found[1]], expectation{i + 1, found[2]})
		}
	}
	return m
}

func (m member) file() certc.File {
	return certc.File{Name: m.name, Data: []byte(strings.Join(m.lines, "\n"))}
}

func (m member) check(t *testing.T) {
	require.NotEmpty(t, m.wants, "the member expects nothing")
	allowed, check := ofAccepted, m.checkAccepted
	if m.wants["REJECT"] != nil {
		allowed, check = ofRejected, m.checkRejected
	}
	for word, wants := range m.wants {
		require.Contains(t, allowed, word, "line %d", wants[0].line)
		for _, want := range wants {
			require.True(t, want.text != "" || word == "PRINTS" || word == "REPAIR", "line %d: %s needs a text", want.line, word)
		}
	}
	check(t)
}

func (m member) checkRejected(t *testing.T) {
	_, err := certc.Verify(t.Context(), m.file(), certc.VerifyOptions{})
	require.Error(t, err, "the verifier accepts it")
	rejection := diag.From(err)
	require.Equal(t, diag.Rejected, rejection.Class, "%v", err)
	require.Len(t, rejection.Diagnostics, len(m.wants["REJECT"]), "%v", err)
	var notes []diag.Diagnostic
	for i, d := range rejection.Diagnostics {
		assert.True(t, m.wants["REJECT"][i].matches(d), "wanted %+v, got\n%v", m.wants["REJECT"][i], err)
		notes = append(notes, d.Notes...)
	}
	for _, want := range m.wants["NOTE"] {
		assert.True(t, slices.ContainsFunc(notes, want.matches), "wanted the note %+v, got\n%v", want, err)
	}
	if m.wants["REPAIR"] != nil {
		m.checkRepaired(t)
	}
	for _, want := range m.wants["UNCHECKED"] {
		var output strings.Builder
		_, err := certc.RunUnverified(t.Context(), m.file(), certc.RunOptions{Output: &output, MaxMemory: maxMemory, MaxSteps: maxSteps})
		assert.Contains(t, output.String()+messages(err), want.text, "run unchecked")
	}
}

func (e expectation) matches(d diag.Diagnostic) bool {
	return int(d.Line) == e.line && strings.Contains(d.Message, e.text)
}

func (m member) checkRepaired(t *testing.T) {
	m.lines = slices.Clone(m.lines)
	for _, repair := range m.wants["REPAIR"] {
		rejected := repair.line - 1
		require.True(t, slices.ContainsFunc(m.wants["REJECT"], func(e expectation) bool { return e.line == rejected }),
			"line %d: REPAIR must follow a REJECT", repair.line)
		m.lines[rejected-1] = repair.text
	}
	_, err := certc.Verify(t.Context(), m.file(), certc.VerifyOptions{})
	assert.NoError(t, err, "after the repair")
}

func (m member) checkAccepted(t *testing.T) {
	contexts := map[int]string{}
	explain := func(pos diag.Pos, _, context string) { contexts[int(pos.Line)] += context }
	c, err := certc.Verify(t.Context(), m.file(), certc.VerifyOptions{Explain: explain})
	require.NoError(t, err)
	for _, want := range m.wants["EXPLAINS"] {
		assert.Contains(t, contexts[want.line], want.text, "line %d", want.line)
	}
	for _, want := range m.wants["REPORTS"] {
		assert.Contains(t, c.Report().String(), want.text)
	}
	if m.wants["PRINTS"] == nil && m.wants["FAILS"] == nil {
		return
	}
	m.checkRun(t, c, certc.Reference)
	if native.Supported {
		m.checkRun(t, c, certc.Native)
	}
}

func (m member) checkRun(t *testing.T, c *certc.Certificate, engine certc.Engine) {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	var want, output strings.Builder
	for _, line := range m.wants["PRINTS"] {
		want.WriteString(line.text + "\n")
	}
	_, err := certc.Run(ctx, c, certc.RunOptions{Output: &output, Engine: engine, MaxMemory: maxMemory})
	assert.Equal(t, want.String(), output.String(), "on the %s engine", engine)
	if m.wants["FAILS"] == nil {
		assert.NoError(t, err, "on the %s engine", engine)
	}
	for _, want := range m.wants["FAILS"] {
		require.Error(t, err, "on the %s engine", engine)
		assert.Equal(t, diag.Runtime, diag.From(err).Class, "on the %s engine: %v", engine, err)
		assert.Contains(t, messages(err), want.text, "on the %s engine", engine)
	}
}

// messages leaves out the lines that an error quotes, so that they cannot meet an expectation.
func messages(err error) string {
	if err == nil {
		return ""
	}
	var b strings.Builder
	for _, d := range diag.From(err).Diagnostics {
		b.WriteString(d.Message + "\n")
	}
	return b.String()
}
