package repl

import (
	"io"
	"regexp"
	"strings"
	"sync"

	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/limit"
)

// reader cuts lines into queries.
type reader struct {
	input
	rest string // of the line on which the last query ended
	// busy is held while the input is read. A query that is stopped may leave a read of its own under way.
	busy sync.Mutex
}

// programInput gives a running query the lines that come after it.
type programInput struct {
	reader *reader
	unread string
}

func (p *programInput) Read(bytes []byte) (int, error) {
	p.reader.busy.Lock()
	defer p.reader.busy.Unlock()
	if p.unread == "" {
		line, err := p.reader.line("|: ")
		if err == errCleared {
			err = io.EOF
		}
		if err != nil {
			return 0, err
		}
		p.unread = line + "\n"
	}
	n := copy(bytes, p.unread)
	p.unread = p.unread[n:]
	return n, nil
}

// next returns a query that is not empty. The last of a pipe needs no full stop.
func (r *reader) next() (*query, error) {
	r.busy.Lock()
	defer r.busy.Unlock()
	for q := new(query); ; {
		line, err := r.rest, error(nil)
		if line == "" && q.begun() {
			line, err = r.line("|  ")
		} else if line == "" {
			line, err = r.line("?- ")
		}
		_, piped := r.input.(*pipe)
		switch r.rest = ""; {
		case err == errCleared:
			q = new(query)
			continue
		case err == io.EOF && piped && q.begun():
			return q, nil
		case err != nil:
			return nil, err
		case len(q.text)+len(line) > limit.SourceBytes:
			return nil, textfile.TooLarge("the query", limit.SourceBytes, "a query")
		case !q.begun() && strings.TrimSpace(line) == ";": // for an answer that there was not
			continue
		}
		if rest, ended := q.add(line); ended {
			if rest = strings.TrimSpace(rest); !strings.HasPrefix(rest, "%") {
				r.rest = rest
			}
			return q, nil
		} else if !q.begun() {
			q = new(query)
		}
	}
}

// more lets what follows a query on its line come before the next line.
func (r *reader) more() bool {
	if r.rest == "" {
		return r.input.more()
	}
	rest, wanted := strings.CutPrefix(r.rest, ";")
	r.rest = strings.TrimSpace(rest)
	return wanted
}

// query is text on its way to a full stop. It knows just enough of Prolog's tokens to tell which
// dot that is, and leaves every error to the compiler.
type query struct {
	text []byte
	bare []byte // its tokens, each followed by a space
	open string // what began a comment or a quotation that goes on in the next line
}

func (q *query) begun() bool { return len(q.bare) > 0 || q.open != "" }

// is reports whether the query is one atom.
func (q *query) is(name string) bool {
	return strings.TrimSuffix(strings.TrimPrefix(string(q.bare), "?- "), ". ") == name+" "
}

const escape = `\\(?:x[0-9a-fA-F]+\\|[0-7]+\\|.)`

var (
	token = regexp.MustCompile(`^(?s:0'(?:''|` + escape + `|.)|[1-9][0-9]?'[0-9a-zA-Z]+|[\pL\pN\pM_]+|/\*|[#$&*+\-./:<=>?@^~\\]+|.)`)
	// quoted matches up to the closing quote. A doubled quote reads as two quotations, which end at the same place.
	quoted = map[string]*regexp.Regexp{
		`'`: regexp.MustCompile(`^(?:[^'\\]|` + escape + `)*`),
		"`": regexp.MustCompile("^(?:[^`\\\\]|" + escape + `)*`),
		`"`: regexp.MustCompile(`^(?:[^"\\]|` + escape + `)*`),
	}
)

// add takes a line up to the end of the query, if that is in it, and returns what follows.
func (q *query) add(line string) (rest string, ended bool) {
	for rest = line; rest != "" && !ended; {
		rest, ended = q.scan(rest)
	}
	q.text = append(append(q.text, line[:len(line)-len(rest)]...), '\n')
	return rest, ended
}

// scan takes one token, or the inside of a comment or a quotation.
func (q *query) scan(text string) (rest string, ended bool) {
	if q.open == "/*" {
		_, rest, closed := strings.Cut(text, "*/")
		if closed {
			q.open = ""
		}
		return rest, false
	}
	if q.open != "" {
		return q.scanQuoted(text)
	}
	t := token.FindString(text)
	switch rest = text[len(t):]; {
	case t == "%":
		return "", false
	case t == "/*":
		q.open = t
	case strings.TrimSpace(t) != "":
		if q.bare = append(q.bare, t+" "...); quoted[t] != nil {
			q.open = t
			return q.scanQuoted(rest)
		}
	}
	after := token.FindString(rest[:min(len(rest), 4)])
	return rest, t == "." && (after == "%" || strings.TrimSpace(after) == "")
}

// scanQuoted ends the query at a quotation that is left open, since no later line could mend it.
func (q *query) scanQuoted(text string) (rest string, ended bool) {
	rest = text[len(quoted[q.open].FindString(text)):]
	if rest == "" || rest == `\` {
		return "", rest == ""
	}
	q.open = ""
	return rest[1:], false
}
