// Package fronttest is the harness of the front ends' tests.
//
// A test is a source file in which a line `---` separates programs. A program's comments must account
// for every diagnostic, on its line and in order, as in `error: PART OF THE MESSAGE`. A column may
// stand before the colon. A program with no such error must be accepted.
package fronttest

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
)

// Separator stands between the programs of one file.
const Separator = "\n---\n"

// Language is what the harness needs of a front end.
type Language struct {
	// Comment starts a comment. It runs to CommentEnd, or if that is empty to the end of its line.
	Comment, CommentEnd string
	// Accept requires that a program is accepted, and returns its warnings.
	Accept func(t require.TestingT, text string) []diag.Diagnostic
	// Reject requires that a program is rejected, and returns its errors.
	Reject func(t require.TestingT, text string) []diag.Diagnostic
}

// Rejection requires that an error rejects a program, and returns its diagnostics.
func Rejection(t require.TestingT, err error) []diag.Diagnostic {
	require.Error(t, err, "the program was accepted")
	var e *diag.Error
	require.ErrorAs(t, err, &e)
	require.Equal(t, diag.Rejected, e.Class)
	require.NotEmpty(t, e.Diagnostics)
	return e.Diagnostics
}

// ReadAll returns the files that match a pattern, by their paths.
func ReadAll(t require.TestingT, pattern string) map[string]string {
	paths, err := filepath.Glob(pattern)
	require.NoError(t, err)
	require.NotEmpty(t, paths, pattern)
	texts := map[string]string{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		texts[path] = string(text)
	}
	return texts
}

// Programs returns each program of the files that match the patterns.
func Programs(t require.TestingT, patterns ...string) (programs []string) {
	for _, pattern := range patterns {
		for _, text := range ReadAll(t, pattern) {
			programs = append(programs, strings.Split(text, Separator)...)
		}
	}
	return programs
}

// RunData runs each program of the files that match a pattern, with the line numbers of its file.
func (l Language) RunData(t *testing.T, pattern string) {
	for path, text := range ReadAll(t, pattern) {
		line := 0
		for program := range strings.SplitSeq(text, Separator) {
			padded := strings.Repeat("\n", line) + program
			t.Run(fmt.Sprintf("%s:%d", filepath.Base(path), line+1), func(t *testing.T) { l.runProgram(t, padded) })
			line += strings.Count(program+Separator, "\n")
		}
	}
}

var expectation = regexp.MustCompile(`^(error|warning|note)(?: (\d+))?: (.*)`)

func (l Language) runProgram(t *testing.T, text string) {
	expected, run := map[int32][][]string{}, l.Accept
	for i, line := range strings.Split(text, "\n") {
		for _, comment := range strings.Split(line, " "+l.Comment+" ")[1:] {
			if l.CommentEnd != "" {
				comment, _, _ = strings.Cut(comment, " "+l.CommentEnd)
			}
			if parts := expectation.FindStringSubmatch(comment); parts != nil {
				if expected[int32(i+1)] = append(expected[int32(i+1)], parts); parts[1] == "error" {
					run = l.Reject
				}
			}
		}
	}
	var found []diag.Diagnostic
	for _, d := range run(t, text) {
		found = append(append(found, d), d.Notes...)
	}
	for _, d := range found {
		if !assert.NotEmpty(t, expected[d.Line], "unexpected: %s", d.Render(false)) {
			continue
		}
		want := expected[d.Line][0]
		expected[d.Line] = expected[d.Line][1:]
		assert.Equal(t, want[1], string(d.Severity))
		assert.Contains(t, d.Message, want[3])
		if want[2] != "" {
			assert.Equal(t, want[2], fmt.Sprint(d.Col), "the column of %q", d.Message)
		}
	}
	for line, left := range expected {
		assert.Empty(t, left, "not reported on line %d", line)
	}
}

// RunCases runs whole programs. One with a comment `ERROR WORD` must have one error, on that line and
// with that word.
func (l Language) RunCases(t *testing.T, patterns ...string) {
	marker := regexp.MustCompile(regexp.QuoteMeta(l.Comment) + ` ERROR ([\w/]+)`)
	for _, pattern := range patterns {
		for path, text := range ReadAll(t, pattern) {
			t.Run(filepath.Base(path), func(t *testing.T) {
				at := marker.FindStringSubmatchIndex(text)
				if at == nil {
					l.Accept(t, text)
					return
				}
				d := l.RejectOnce(t, text, text[at[2]:at[3]])
				assert.EqualValues(t, 1+strings.Count(text[:at[0]], "\n"), d.Line)
			})
		}
	}
}

// RejectOnce requires that a program has exactly one error, which holds the message.
func (l Language) RejectOnce(t *testing.T, text, message string) diag.Diagnostic {
	t.Helper()
	errors := l.Reject(t, text)
	require.Len(t, errors, 1)
	assert.Contains(t, errors[0].Message, message)
	return errors[0]
}

// RequireWellFormed requires that each diagnostic has a place, and a message with no gap in it.
func RequireWellFormed(t require.TestingT, diagnostics []diag.Diagnostic) {
	for _, d := range diagnostics {
		require.Positive(t, d.Line, d.Message)
		require.Positive(t, d.Col, d.Message)
		require.NotRegexp(t, `expected(,| before)|%!\w?\(`, d.Message)
	}
}

// Lines formats a line for each i from 1 to n, with i as the first argument and i-1 as the second.
func Lines(n int, format string) string {
	var b strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&b, format+"\n", i, i-1)
	}
	return b.String()
}

// Nest puts n copies of before and of after around the middle.
func Nest(n int, before, middle, after string) string {
	return strings.Repeat(before, n) + middle + strings.Repeat(after, n)
}
