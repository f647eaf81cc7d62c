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
	for name, c := range map[string]struct{ text, want string }{
		"list.twam":      {"code p ()\nput_const [" + strings.Repeat("a,", limit.TermParts+16), "deep, counting each item"},
		"data-type.twam": {"p : " + strings.Repeat("list(", limit.Nesting+1), "nested more than"},
		"tuple.twam":     {"code p (r1: " + strings.Repeat("[", 3*limit.Nesting), "nested more than"},
		"instances.twam": {"code p (r1: S(f" + often(" a") + "))\nfail\ncode q ()\n" + often("close r1, {}, p\n") + "fail", work},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := Verify(&diag.Source{Name: name, Text: c.text}, nil)
			require.ErrorContains(t, err, c.want)
			require.Equal(t, diag.Rejected, diag.From(err).Class)
		})
	}
}

func often(text string) string { return strings.Repeat(text, 4000) }

// A name is read once, so each use of a long one costs what that of a short one does.
func TestLongTWAMNamesAreCheap(t *testing.T) {
	long := strings.Repeat("t", 64<<10)
	longType := long + " : type.\na : " + long + ".\n"
	variables := func(prefix string) string { return "{" + numbered(200, prefix+"%[2]d ") + ": " + long + "}" }
	for name, text := range map[string]string{
		"binders.twam": longType + "code p {" + numbered(4000, "X%[2]d ") + ": " + long + "} ()\nfail",
		"spines.twam":  longType + "code p ()\nput_var r1, X: " + long + "\n" + often("get_str a/0, r1\n") + "fail",
		"generic.twam": longType + "code p (r1: " + variables("X") + " ~())\nfail\ncode q (r1: " + variables("Y") + " ~())\n" +
			strings.Repeat("push_bt {r1}, p\n", 100) + "fail",
	} {
		_, err := Verify(&diag.Source{Name: name, Text: text}, nil)
		require.NoError(t, err, name)
	}
}
