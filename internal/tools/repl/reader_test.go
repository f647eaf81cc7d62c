package repl

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestQueriesEndAtTheirFullStops(t *testing.T) {
	for text, want := range map[string][]string{
		"a. b.\nc":                     {"a.", "b.", "c"},
		"\uFEFFa.\r\nb.% c.\r\n":       {"a.", "b."},
		"% a.\n\n/* b.\n*/\n;\n":       nil,
		"a, % b.\n/* c. \n. */ d.\n":   {"a, % b.\n/* c. \n. */ d."},
		"X =.. Y, Z = a.b. c.":         {"X =.. Y, Z = a.b.", "c."},
		`p('a. ''b. \'', "c. "). q.`:   {`p('a. ''b. \'', "c. ").`, "q."},
		`p('\x41\', '\101\'). q.`:      {`p('\x41\', '\101\').`, "q."},
		`p(0'. , 0''', 0'\', 0'%). q.`: {`p(0'. , 0''', 0'\', 0'%).`, "q."},
		"p('a\\\n. b').\nq.":           {"p('a\\\n. b').", "q."},
		"p('open).\nq.":                {"p('open).", "q."},
		"p(\xff). q.":                  {"p(\xff).", "q."},
	} {
		var got []string
		for r := (&reader{input: newPipe(strings.NewReader(text))}); ; {
			q, err := r.next()
			if err == io.EOF {
				break
			}
			require.NoError(t, err)
			got = append(got, strings.TrimSpace(string(q.text)))
		}
		assert.Equal(t, want, got, text)
	}
}

func TestHalt(t *testing.T) {
	for text, want := range map[string]bool{"halt.": true, " ?- halt /* now */ .": true, "halt(x).": false, "halted.": false, "ha lt.": false} {
		var q query
		q.add(text)
		assert.Equal(t, want, q.is("halt"), text)
	}
}
