package suite

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
)

// echo stands for a compiler: a program prints its own text, unless that is "reject".
func echo(_ context.Context, r Run) error {
	if string(r.Program.Data) == "reject\n" {
		return diag.Errorf(diag.Rejected, "no")
	}
	_, err := r.Output.Write(r.Program.Data)
	return err
}

func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		require.NoError(t, os.WriteFile(name, []byte(text), 0o666))
	}
}

func results(t *testing.T, r Runner, paths ...string) []Result {
	cases, err := Find(paths...)
	require.NoError(t, err)
	r.Jobs, r.Timeout = max(r.Jobs, 1), time.Minute
	return slices.Collect(r.Results(t.Context(), cases))
}

func contents(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}

func TestAnArchiveIsUpdatedInPlace(t *testing.T) {
	saved, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(
		"a comment\n-- a.ml --\none\n-- a.err --\nstale\n-- sub/b.ml --\nreject\n-- c.ml --\nsame\n-- c.out --\nsame\n-- notes.txt --\nkept\n", "\n", "\r\n"))
	require.NoError(t, err)
	inFolder(t, map[string]string{"all.txtar": saved})
	passed := func(r Runner) (ok []bool) {
		for _, result := range results(t, r, ".") {
			ok = append(ok, result.OK)
		}
		return ok
	}
	assert.Equal(t, []bool{false, false, true}, passed(Runner{Start: echo}))
	assert.Equal(t, saved, contents(t, "all.txtar"))
	assert.Equal(t, []bool{true, true, true}, passed(Runner{Start: echo, Update: true, Jobs: 3}))
	assert.Equal(t, "a comment\n-- a.ml --\none\n-- a.out --\none\n-- sub/b.ml --\nreject\n-- sub/b.err --\nerror: no\n"+
		"-- c.ml --\nsame\n-- c.out --\nsame\n-- notes.txt --\nkept\n", contents(t, "all.txtar"))
	assert.Equal(t, []bool{true, true, true}, passed(Runner{Start: echo}))
}

func TestAnArchiveTakesNoOutputThatWouldSplitIt(t *testing.T) {
	const before = "-- a.ml --\n-- a.err --\nold\n"
	inFolder(t, map[string]string{"all.txtar": before})
	heading := func(_ context.Context, r Run) error {
		_, err := io.WriteString(r.Output, "x\r-- b.ml --")
		return err
	}
	assert.Contains(t, results(t, Runner{Start: heading, Update: true}, "all.txtar")[0].Detail, "cannot hold")
	assert.Equal(t, before, contents(t, "all.txtar"))
}

func TestBlanks(t *testing.T) {
	inFolder(t, map[string]string{"a.ml": "1\n", "a.out": "1\n\n", "all.txtar": "-- a.ml -- \n1\n-- a.out --\t\n1\n\n \n"})
	got := results(t, Runner{Start: echo}, ".")
	require.Len(t, got, 2)
	assert.Equal(t, "the output differs only in blanks or empty lines", got[0].Message)
	assert.True(t, got[1].OK)
}

func TestTwoMembersOfOneName(t *testing.T) {
	inFolder(t, map[string]string{"all.txtar": "-- a.ml --\n-- a.ml --\n"})
	_, err := Find(".")
	assert.ErrorContains(t, err, "two members named a.ml")
}

func TestALoopOfLinksEnds(t *testing.T) {
	inFolder(t, map[string]string{"a.ml": "1", "a.out": "1"})
	if err := os.Symlink(".", "again"); err != nil {
		t.Skip(err)
	}
	require.NoError(t, os.Symlink("nowhere", "b.ml"))
	got := results(t, Runner{Start: echo}, ".", filepath.Join("again", "again"))
	require.Len(t, got, 2)
	assert.True(t, got[0].OK)
	assert.Contains(t, got[1].Message, "cannot read b.ml")
}

func TestCasesRunAtOnceAndReportInOrder(t *testing.T) {
	inFolder(t, map[string]string{"a.ml": "1", "a.out": "1", "b.ml": "2", "b.out": "2"})
	var both sync.WaitGroup
	both.Add(2)
	got := results(t, Runner{Jobs: 2, Start: func(ctx context.Context, r Run) error {
		both.Done()
		both.Wait()
		return echo(ctx, r)
	}}, ".")
	assert.Equal(t, []string{"a.ml", "b.ml"}, []string{got[0].File, got[1].File})
}

func TestAStoppedSuiteRecordsNothing(t *testing.T) {
	inFolder(t, map[string]string{"a.ml": "1"})
	cases, err := Find(".")
	require.NoError(t, err)
	ctx, stop := context.WithCancel(t.Context())
	r := Runner{Jobs: 1, Timeout: time.Minute, Update: true, Start: func(context.Context, Run) error {
		stop()
		return diag.Errorf(diag.Runtime, "stopped")
	}}
	assert.Empty(t, slices.Collect(r.Results(ctx, cases)))
	assert.NoFileExists(t, "a.err")
}

func TestEndlessOutput(t *testing.T) {
	inFolder(t, map[string]string{"a.ml": strings.Repeat("x", 1<<20)})
	got := results(t, Runner{Update: true, Start: func(ctx context.Context, r Run) (err error) {
		for err == nil {
			err = echo(ctx, r)
		}
		return err
	}}, ".")
	assert.Equal(t, "it prints more than 16 MiB", got[0].Message)
	assert.NoFileExists(t, "a.out")
}

func TestADiffIsShortAndPlain(t *testing.T) {
	var text strings.Builder
	for i := range 50_000 {
		fmt.Fprintf(&text, "\x1b[2J%d\n", i)
	}
	inFolder(t, map[string]string{"a.ml": text.String(), "a.out": strings.Repeat("y", 5000)})
	detail := results(t, Runner{Start: echo}, ".")[0].Detail
	assert.Equal(t, shownLines+1, strings.Count(detail, "\n"))
	assert.Contains(t, detail, "yyy...\n+\\x1b[2J0\n")
}

func TestWords(t *testing.T) {
	words, err := Words(` run  '[1, 2]' "it's" --query='p("a")' ''`)
	require.NoError(t, err)
	assert.Equal(t, []string{"run", "[1, 2]", "it's", `--query=p("a")`, ""}, words)
	_, err = Words(`run '[1`)
	assert.Error(t, err)
}

func TestAFailureOfTheSystemIsNeverRecorded(t *testing.T) {
	inFolder(t, map[string]string{"a.ml": "one\n", "a.out": "one\n"})
	refused := func(context.Context, Run) error {
		return diag.Errorf(diag.Runtime, "no room: %w", guard.ErrEnvironment)
	}
	all := results(t, Runner{Start: refused, Update: true}, ".")
	require.Len(t, all, 1)
	assert.Equal(t, "this system cannot run it", all[0].Message)
	assert.Equal(t, "one\n", contents(t, "a.out"))
	assert.NoFileExists(t, "a.err")
}

func TestFixedExpectationsAreNotUpdated(t *testing.T) {
	inFolder(t, map[string]string{"expectations.fixed": "", "a.ml": "wrong\n", "a.out": "right\n", "b.ml": "new\n"})
	require.NoError(t, os.Mkdir("below", 0o777))
	require.NoError(t, os.WriteFile("below/c.txtar", []byte("-- c.ml --\nnew\n"), 0o666))
	for _, path := range []string{".", "a.ml", "below", "below/c.txtar"} {
		for _, result := range results(t, Runner{Start: echo, Update: true}, path) {
			assert.Contains(t, result.Message, "expectations.fixed fixes what is expected", path)
			assert.NotContains(t, result.Message, "--update", path)
			assert.Empty(t, result.Updated, path)
		}
	}
	assert.Equal(t, "right\n", contents(t, "a.out"))
}

func TestAStrayCertificateIsNoCase(t *testing.T) {
	inFolder(t, map[string]string{"a.ml": "one\n", "a.out": "one\n", "out.cert": "two\n"})
	assert.Len(t, results(t, Runner{Start: echo}, "."), 1)
	assert.Len(t, results(t, Runner{Start: echo}, "out.cert"), 1)
	require.NoError(t, os.WriteFile("out.out", []byte("two\n"), 0o666))
	assert.Len(t, results(t, Runner{Start: echo}, "."), 2)
}

func TestNamesAndOutputStayText(t *testing.T) {
	inFolder(t, map[string]string{"a\u202e.ml": "x\u202e\x1b[2J\ty\n", "a\u202e.out": "other\n"})
	var report Report
	report.Add(results(t, Runner{Start: echo}, ".")[0])
	xml, err := report.JUnit()
	require.NoError(t, err)
	for _, text := range []string{xml, report.Cases[0].Text(false)} {
		assert.Contains(t, text, `a\u202e.ml`)
		assert.Contains(t, text, `x\u202e\x1b[2J`)
		assert.NotContains(t, text, "\u202e")
	}
}
