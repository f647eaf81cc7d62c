package stalcheck

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/stal"
)

// These files are too large for the archives in tests/forged, which test the rules.

func check(text string) (*Verified, error) {
	text = "result int\n" + text + "\ncode main: {}\njmp main\n"
	return Check(cert.Whole(&diag.Source{Name: "test", Text: text}, stal.Stage), nil)
}

// numbered repeats a format whose %[1]d counts from 1 and whose %[2]d is one less.
func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i+1, i)
	}
	return b.String()
}

func TestLimits(t *testing.T) {
	const nested, work = "nested more than", "too much work"
	many := func(s string) string { return strings.Repeat(s, 3*limit.Nesting) }
	for name, c := range map[string]struct{ text, want string }{
		"written type":   {"type t = " + many("("), nested},
		"operand":        {"code f: {}\nmov r1, " + many("pack[int, "), nested},
		"inferred tuple": {"code f: {r1: int}\n" + many("malloc r1, <r1>\n") + "jmp main", nested},
		"pointers":       {"code f: {}\n" + many("mov r1, sp\npush r1\n") + "jmp main", "deep [get-sp]"},
		"wide tuple":     {"type t = <int" + strings.Repeat(", int", stal.MaxWords) + ">", "more than 65536 items"},
		"doubled stack":  {"type s0 = int :: nil\n" + numbered(60, "type s%[1]d = s%[2]d @ s%[2]d\n"), work},
		"repeated work":  {"code f: {}\n" + strings.Repeat("salloc 1000\nsfree 1000\n", 20_000) + "jmp main", work},
		// The comment buys enough steps for this stack, but not the room.
		"padded file": {"//" + strings.Repeat(" ", 200_000) + "\ntype s0 = int :: nil\n" + numbered(20, "type s%[1]d = s%[2]d @ s%[2]d\n"), work},
		"shared parts": {
			"type t0 = int\n" + numbered(200, "type t%[1]d = <t%[2]d, t%[2]d>\n") + "code f: {r1: t200}\nhalt[int]",
			"but int is needed",
		},
		"long operand": {"code f: {}\nprint '" + many("x") + "'\njmp main", "but int is needed"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := check(c.text)
			require.Error(t, err)
			e := diag.From(err)
			require.Equal(t, diag.Rejected, e.Class)
			require.Len(t, e.Diagnostics, 1)
			require.Less(t, len(e.Diagnostics[0].Message), 1000)
			require.Contains(t, e.Diagnostics[0].Message, c.want)
		})
	}
}

func TestLengthIsNotNesting(t *testing.T) {
	const n = 3 * limit.Nesting
	_, err := check("code f: {}\n" + strings.Repeat("push 1\n", n) + numbered(n, "sld r1, sp(%[2]d)\n") + "halt[int]")
	require.NoError(t, err, "a long stack")
	_, err = check("code f: {r1: int}\n" + numbered(n, "jmp l%[1]d\nl%[1]d:\n") + "halt[int]")
	require.NoError(t, err, "a long chain of blocks")
}

func TestErrorsAreBounded(t *testing.T) {
	_, err := check(numbered(3*maxErrors, "code f%[1]d: {}\njmp 0\n"))
	require.Error(t, err)
	require.Len(t, diag.From(err).Diagnostics, maxErrors)
}

func TestDeepTypeIsPrintedOnce(t *testing.T) {
	name := strings.Repeat("x", 10_000)
	written := "{r1: " + strings.Repeat("<", 5000) + name + strings.Repeat(">", 5000) + "}"
	v, err := check("type " + name + " = int\ncode f: " + written + "\njmp f")
	require.NoError(t, err)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	printed := v.Program().Procedures[0].Type.String()
	runtime.ReadMemStats(&after)
	require.Equal(t, written, printed)
	require.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(50*len(written)))
}
