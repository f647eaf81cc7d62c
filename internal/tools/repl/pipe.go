package repl

import (
	"bufio"
	"io"
	"strings"

	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// pipe is input that no one is prompted for.
type pipe struct {
	lines *bufio.Scanner
	held  bool // the scanner's line is still to be returned
}

func newPipe(r io.Reader) *pipe {
	p := &pipe{lines: bufio.NewScanner(r)}
	p.lines.Buffer(nil, limit.SourceBytes)
	return p
}

func (p *pipe) line(string) (string, error) {
	if p.held || p.lines.Scan() {
		p.held = false
		return strings.TrimPrefix(p.lines.Text(), "\uFEFF"), nil
	}
	switch err := p.lines.Err(); err {
	case nil:
		return "", io.EOF
	case bufio.ErrTooLong:
		return "", textfile.TooLarge("the query", limit.SourceBytes, "a query")
	default:
		return "", unreadable(err)
	}
}

// more leaves a line that is no reply for the next query, and an error for the next call of line.
func (p *pipe) more() bool {
	line, err := p.line("")
	reply := strings.TrimSpace(line)
	p.held = err == nil && reply != ";" && reply != "."
	return reply == ";"
}

func unreadable(err error) error {
	return diag.Errorf(diag.Usage, "cannot read a query: %w", err)
}
