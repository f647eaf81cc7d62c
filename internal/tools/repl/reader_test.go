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

func TestComplete(t *testing.T) {
	names := []string{"parent", "partition", "pair", "write"}
	for _, c := range []struct {
		line, want string
		choices    int
	}{
		{"X = 1, wr|(X)", "X = 1, write|(X)", 0},
		{"p|", "pa|", 0},
		{"par|", "par|", 2},
		{"pare|", "parent|", 0},
		{"zip|", "zip|", 0},
		{"write(|", "write(|", 0},
	} {
		line, at, choices := complete(names, strings.Replace(c.line, "|", "", 1), strings.Index(c.line, "|"))
		assert.Equal(t, c.want, line[:at]+"|"+line[at:])
		assert.Len(t, choices, c.choices, c.line)
	}
}
