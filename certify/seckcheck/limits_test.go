package seckcheck_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/runtime/native"
)

var times = strings.Repeat

func verify(t *testing.T, code string) (*certc.Certificate, error) {
	text := "regions r program int ! {init(r)} {" + code + "}"
	return certc.Verify(t.Context(), certc.File{Name: "large.seck", Data: []byte(text)}, certc.VerifyOptions{})
}

func numbered(format, separator string, count int) string {
	items := make([]string, count)
	for i := range items {
		items[i] = fmt.Sprintf(format, i)
	}
	return strings.Join(items, separator)
}

func TestLimits(t *testing.T) {
	inBothArms := func(code string) string { return "quote true; cond {" + code + "} else {" + code + "}; drop; quote 1" }
	exponential := "quote 1;" + times("frame; fetch 0; fetch 0; tuple 2; deframe;", 100)
	wide := "(" + times("a, ", seck.MaxItems-1) + "a)"
	for name, c := range map[string]struct{ code, want string }{
		"comparing exponential types": {inBothArms(exponential), "too much work"},
		"showing an exponential type": {exponential + "get", "...), ...), ...) [get]"},
		"comparing deep types":        {inBothArms("quote 1;" + times("ref r;", 2*seck.MaxTypeParts)), "nested too deeply"},
		"many large instances":        {"fn [a] " + wide + " -> int { quote 1 }; frame;" + times("fetch 0; tapp [int]; drop;", 1000), "too much work"},
		"a type of many parts":        {"widen " + times("int -> ", seck.MaxTypeParts) + "int", "more than 100000 parts"},
		"a type of many items":        {"widen (" + times("int, ", seck.MaxItems) + "int)", "at most 4000 items"},
		"deep commands":               {times("cond {", 30_000), "nested more than"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := verify(t, c.code)
			require.Error(t, err)
			rejection := diag.From(err)
			assert.Equal(t, diag.Rejected, rejection.Class)
			assert.Contains(t, rejection.Diagnostics[0].Message, c.want)
			assert.Less(t, len(rejection.Diagnostics[0].Message), 2000)
		})
	}
}

// A report has a line for each named frame, so a line must be short whatever the type.
func TestReportOfLargeEffects(t *testing.T) {
	region := times("r", 60) + "%d"
	arrows := times("int -{"+numbered("read("+region+")", ", ", 30)+"}-> ", 30)
	c, err := verify(t, "rfn [; "+numbered(region, ", ", 30)+"] "+arrows+"int { fetch 1; fetch 0; tailapp }; frame f; deframe; quote 1")
	require.NoError(t, err)
	report := c.Report().String()
	assert.Contains(t, report, "and(more)")
	assert.Less(t, len(report), 4000)
}

func TestLargeProgramsOnBothEngines(t *testing.T) {
	variables := func(n int, code string) string {
		return times("quote 1; quote 1; add; frame;", n) + code + times("; deframe", n)
	}
	sum := func(n int) string { return numbered("fetch %d", ";", n) + times("; add", n-1) }
	ends := "} else { fn int -> int { fetch 0 }; quote 1; tailapp }; quote 1; drop"
	for name, c := range map[string]struct {
		code, want string
		quadratic  bool
	}{
		"a closure wider than any tuple": {variables(5000, "fn int -> int {"+sum(5001)+"}; quote 1; app"), "10001\n", false},
		"a huge frame":                   {times("quote 1; ref r; quote 2; tuple 2;", 20_000) + "field 0" + times("; swap; field 0; add", 19_999), "40000\n", false},
		"captures at every depth":        {variables(1000, times("fn int -> int {", 1000)+sum(2000)+times("}; quote 1; app", 1000)), "3000\n", true},
		"joins at every depth":           {times("quote true; cond {", 1200) + times("quote 1;", 1200) + times(ends, 1200) + times("; add", 1199), "1200\n", false},
	} {
		t.Run(name, func(t *testing.T) {
			certificate, err := verify(t, c.code)
			require.NoError(t, err)
			for _, engine := range []certc.Engine{certc.Reference, certc.Native} {
				if engine == certc.Native && !native.Supported {
					continue
				}
				var output strings.Builder
				_, err := certc.Run(t.Context(), certificate, certc.RunOptions{Output: &output, Engine: engine, MaxMemory: 16 << 20})
				if engine == certc.Native && c.quadratic {
					require.ErrorContains(t, err, "use --engine reference")
					assert.Equal(t, diag.Runtime, diag.From(err).Class)
					continue
				}
				require.NoError(t, err, engine)
				assert.Equal(t, c.want, output.String(), engine)
			}
		})
	}
}
