package safecheck_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
)

// The rules are tested in tests/forged. These texts are too large for its archives.

func section(text string) cert.Section {
	return cert.Whole(&diag.Source{Name: "large", Text: text}, "")
}

func repeated(item string, n int) string { return item + strings.Repeat(", "+item, n-1) }

func numbered(format string, n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i, i+1)
	}
	return b.String()
}

func verify(typed, code string) error {
	v, err := safecheck.Check(section(code), func(diag.Pos, string, string) {})
	if err != nil || typed == "" {
		return err
	}
	program, err := safecheck.CheckCore(section(typed))
	if err != nil {
		return err
	}
	return v.Implements(program, diag.Pos{Line: 1, Col: 1})
}

func TestMemoryIsBounded(t *testing.T) {
	const main, stop, tooMuch = "fun main() : Int\n", "ERROR 'f'\n", "too much work"
	wide, long := "("+repeated("a", 990)+")@r", strings.Repeat("v", 1000)
	manyFields := "data D@r = E | D(" + repeated("Int", 10_000) + ")\nfun main() : D@self\n"
	manyRegions := "T" + strings.Repeat("@"+long, 900)
	for _, c := range []struct{ name, typed, code, want string }{
		{name: "a type that repeats a long name", want: "but f needs ((vvv",
			code: "data D(a)@r = D(" + wide + ")\nfun f(x: a, y: " + wide + ") : Int\n" + stop +
				"fun g(d: D(" + long + ")@r) : Int\nMATCH 0 [l]\nl: BUILDENV [0, #1]\nSLIDE 2 2\nCALL f\n"},
		{name: "a type with many regions", want: "@... needs 0 arguments and 1 region",
			code: "data T@r = A\nfun f() : " + manyRegions + "\n" + stop},
		{name: "a link that repeats a long name", want: "vvv..., vvv",
			typed: manyFields + "{ let " + strings.Repeat(long, 100) + ": Int = 1 + 1\nE() @ self }",
			code:  manyFields + "BUILDENV [#1, #1]\nPRIMOP +\nBUILDCLS D [" + repeated("0", 10_000) + "] self : D@self\nSLIDE 1 1\nDECREGION\nPOPCONT\n"},
		{name: "every layer reaches every other", want: tooMuch,
			code: "fun f(x: a) : b reaches " + repeated("0 <- x.0", 100) + "\n" + stop + "fun g(x: " + wide + ") : " + wide + "\nCALL f\n"},
		{name: "slides that keep many words", want: tooMuch,
			code: main + "BUILDENV [" + repeated("#1", 2000) + "]\n" + strings.Repeat("SLIDE 2000 0\n", 2000) + stop},
		{name: "cases nested too deep", want: "nested more than 20016 deep",
			code: main + "SWITCH #1 [] else l0\n" + numbered("l%d: SWITCH #1 [] else l%d\n", 20_015) + "l20015: " + stop},
		{name: "blocks nested too deep", want: "nested", code: main + stop,
			typed: main + strings.Repeat("case 1 { _ -> ", 30_000)},
	} {
		t.Run(c.name, func(t *testing.T) {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			err := verify(c.typed, c.code)
			runtime.ReadMemStats(&after)
			require.Error(t, err)
			assert.Contains(t, diag.From(err).Diagnostics[0].Message, c.want)
			assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(400<<20))
		})
	}
}

func TestLongCodeIsAccepted(t *testing.T) {
	for name, code := range map[string]string{
		"the deepest cases": "SWITCH #1 [] else l0\n" + numbered("l%d: SWITCH #1 [] else l%d\n", 20_014) + "l20014: ",
		"a long list":       "BUILDCLS [] [] self : [Int]@self\n" + strings.Repeat("BUILDCLS (:) [#1, 0] self : [Int]@self\n", 20_000),
	} {
		assert.NoError(t, verify("", "fun main() : Int\n"+code+"ERROR 'f'\n"), name)
	}
}

func TestTooManyPathsForBounds(t *testing.T) {
	const fork = "PUSHCONT j%[1]d : [Int]@self\nSWITCH #True [True -> a%[1]d] else b%[1]d\n" +
		"a%[1]d:\nBUILDCLS [] [] self : [Int]@self\nPOPCONT\nb%[1]d:\nBUILDCLS [] [] self : [Int]@self\nPOPCONT\nj%[1]d: // %[2]d\n"
	body := numbered(fork, 60) + "ERROR 'f'\n"
	require.NoError(t, verify("", "fun f() : Int\n"+body))
	require.ErrorContains(t, verify("", "fun f() : Int\nheap <= 60\n"+body), "leave out its bounds")
}

func TestEachPathPaysForItsWork(t *testing.T) {
	const fork = "PUSHCONT j%[1]d : [Int]@r\nSWITCH #0 [0 -> a%[1]d] else b%[1]d\n" +
		"a%[1]d:\nBUILDENV [2]\nPOPCONT\nb%[1]d:\nBUILDENV [2]\nPOPCONT\nj%[1]d: SLIDE 0 1 // %[2]d\n"
	const stop = "ERROR 'f'\n"
	paths := "fun f(xs: [Int]@r, w: W@r) : Int\nheap <= 0\n" + numbered(fork, 12)
	label := strings.Repeat("l", 100_000)
	require.NoError(t, verify("", "data W@r = W(Int)\n"+paths+"MATCH 1 [l]\nl: "+stop))
	require.NoError(t, verify("", "data W@r = W("+repeated("Int", 50)+")\n"+paths+"MATCH 1 ["+label+"]\n"+label+": "+stop), "a name is read once")
	require.ErrorContains(t, verify("", "data W@r = W("+repeated("Int", 4000)+")\n"+paths+"MATCH 1 [l]\nl: "+stop), "leave out its bounds")
}
