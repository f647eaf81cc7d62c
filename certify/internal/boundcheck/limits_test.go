package boundcheck_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
)

// The rules are tested in tests/forged. These texts are too large for its archives.

const stop = "ERROR 'f'\n"

func numbered(n int, format, separator string) string {
	items := make([]string, n)
	for i := range items {
		items[i] = fmt.Sprintf(format, i)
	}
	return strings.Join(items, separator)
}

// forks doubles the paths so many times, in a function whose first parameter is a list.
func forks(n int) string {
	return numbered(n, "PUSHCONT j%[1]d : [Int]@r\nSWITCH #9999999999 [0 -> a%[1]d] else b%[1]d\n"+
		"a%[1]d:\nBUILDENV [2]\nPOPCONT\nb%[1]d:\nBUILDENV [2]\nPOPCONT\nj%[1]d: SLIDE 0 1\n", "")
}

func calls(n int) string {
	return numbered(n, "PUSHCONT c%[1]d : Int\nCALL g\nc%[1]d: SLIDE 0 1\n", "")
}

func TestWorkIsPaidFor(t *testing.T) {
	for name, c := range map[string]struct {
		code      func(n int) string
		few, many int
	}{
		"conditions at each call": {func(n int) string {
			return "fun g() : Int\n" + strings.Repeat("given 0 fits\n", n) + stop +
				"fun f(xs: [Int]@r) : [Int]@r\nfollow tests\nsize result <= 0\n" + forks(8) + calls(20) + stop
		}, 10, 10_000},
		"the results of a lemma's functions": {func(n int) string {
			return numbered(n, "fun g%d(x: a) : a\nreaches 0 <- x.0\nDECREGION\nPOPCONT\n", "") +
				"fun f() : Int\nfollow tests\nwith " + numbered(n, "g%d", ", ") + ": size result <= 9999*|#1|\n" + stop
		}, 10, 3000},
	} {
		t.Run(name, func(t *testing.T) {
			verify := func(n int) error {
				_, err := safecheck.Check(cert.Whole(&diag.Source{Name: "large", Text: c.code(n)}, ""), nil)
				return err
			}
			require.NoError(t, verify(c.few))
			require.ErrorIs(t, verify(c.many), cert.ErrCostly)
		})
	}
}
