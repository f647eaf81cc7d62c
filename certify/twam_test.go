package certify

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// These certificates are too large for the archives in tests/forged.
func TestTWAMLimits(t *testing.T) {
	const work = "takes too much work"
	long, often := strings.Repeat("t", 64<<10), func(text string) string { return strings.Repeat(text, 4000) }
	longType := long + " : type.\na : " + long + ".\n"
	variables := func(prefix string) string { return "{" + numbered(200, prefix+"%[2]d ") + ": " + long + "}" }
	for name, c := range map[string]struct{ text, want string }{
		"list.twam":      {"code p ()\nput_const [" + strings.Repeat("a,", limit.TermParts+16), "deep, counting each item"},
		"data-type.twam": {"p : " + strings.Repeat("list(", limit.Nesting+1), "nested more than"},
		"tuple.twam":     {"code p (r1: " + strings.Repeat("[", 3*limit.Nesting), "nested more than"},
		"instances.twam": {"code p (r1: S(f" + often(" a") + "))\nfail\ncode q ()\n" + often("close r1, {}, p\n") + "fail", work},
		"binders.twam":   {longType + "code p {" + numbered(4000, "X%[2]d ") + ": " + long + "} ()\nfail", work},
		"spines.twam":    {longType + "code p ()\nput_var r1, X: " + long + "\n" + often("get_str a/0, r1\n") + "fail", work},
		"generic.twam": {
			longType + "code p (r1: " + variables("X") + " ~())\nfail\ncode q (r1: " + variables("Y") + " ~())\n" +
				strings.Repeat("push_bt {r1}, p\n", 100) + "fail",
			work,
		},
		"clauses.cert": {
			"certc certificate 1\n=== clauses ===\n" + longType + "p : " + long + " -> prop.\n" + strings.Repeat("p(a).\n", 40_000) + "=== twam ===\n",
			work,
		},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := Verify(&diag.Source{Name: name, Text: c.text}, nil)
			require.ErrorContains(t, err, c.want)
			require.Equal(t, diag.Rejected, diag.From(err).Class)
		})
	}
}
