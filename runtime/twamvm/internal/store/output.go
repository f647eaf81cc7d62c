package store

import (
	"io"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/runtime/internal/output"
)

// Output is where a run writes, with what it takes to write terms there. Its last call must be Flush.
type Output struct {
	operators operators
	midLine   bool
	// variables numbers the unbound variables of the present line, by their addresses. A variable that
	// backtracking has discarded leaves its name to the next one in its cell.
	variables map[int64]int
	named     int

	buffer *output.Buffer
}

// NewOutput returns an output that writes with ISO's operators as the given ones change them. If a write
// fails while the run is busy elsewhere, broken is called from another goroutine, and the next call
// returns the error.
func NewOutput(w io.Writer, changes []lf.Operator, broken func()) *Output {
	return &Output{operators: newOperators(changes), buffer: output.New(w, broken)}
}

// Print writes text.
func (o *Output) Print(text string) error {
	if strings.Contains(text, "\n") {
		o.newLine()
	}
	return o.send([]byte(text))
}

// FreshLine ends the line, if it has been begun.
func (o *Output) FreshLine() error {
	if !o.midLine {
		return nil
	}
	return o.Print("\n")
}

// Flush writes out all that is buffered.
func (o *Output) Flush() error { return o.buffer.Flush() }

func (o *Output) send(text []byte) error {
	if len(text) > 0 {
		o.midLine = text[len(text)-1] != '\n'
	}
	return o.buffer.Print(string(text))
}

// variable returns the name of an unbound variable on this line.
func (o *Output) variable(v int64) string {
	n, ok := o.variables[v]
	if !ok {
		if o.variables == nil {
			o.variables = map[int64]int{}
		}
		n, o.variables[v] = o.named, o.named
		o.named++
	}
	return "_" + letters(int64(n))
}

// letters returns A to Z, then A1 to Z1, and so on.
func letters(n int64) string {
	letter := string(rune('A' + n%26))
	if n < 26 {
		return letter
	}
	return letter + strconv.FormatInt(n/26, 10)
}

func (o *Output) newLine() { o.variables, o.named = nil, 0 }

// moveVariables lets the variables that survive a collection keep their names.
func (o *Output) moveVariables(move func(v int64) (moved int64, live bool)) {
	if len(o.variables) == 0 {
		return
	}
	survivors := map[int64]int{}
	for v, n := range o.variables {
		if moved, live := move(v); live {
			survivors[moved] = n
		}
	}
	o.variables = survivors
}
