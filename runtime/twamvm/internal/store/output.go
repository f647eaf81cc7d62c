package store

import (
	"cmp"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/runtime/internal/output"
)

// Output is where a run writes, with what it takes to write terms there. Its last call must be Flush.
type Output struct {
	operators operators
	column    int64 // in characters, from 0
	// variables numbers the unbound variables of the present line, by their addresses. A variable that
	// backtracking has discarded leaves its name to the next one in its cell.
	variables map[int64]int
	named     int

	buffer *output.Buffer
	// Log, unless nil, is given what the program writes to standard error.
	Log io.Writer
	// Text goes to the last of the captures, if there are any.
	captures      []captive
	capturedBytes int64
}

// captive is captured text, with the column of the text around it.
type captive struct {
	text   []byte
	column int64
}

const captiveOverhead = 32

// NewOutput returns an output that writes with the standard operators as the given ones change them. If a write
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
	if o.dropCaptures(0); o.column == 0 {
		return nil
	}
	return o.Print("\n")
}

// Flush writes out all that is buffered.
func (o *Output) Flush() error { return o.buffer.Flush() }

func (o *Output) send(text []byte) error {
	for _, b := range text {
		switch {
		case b == '\n' || b == '\r':
			o.column = 0
		case b == '\t':
			o.column = o.column | 7 + 1
		case utf8.RuneStart(b):
			o.column++
		}
	}
	if n := len(o.captures); n > 0 {
		o.captures[n-1].text, o.capturedBytes = append(o.captures[n-1].text, text...), o.capturedBytes+int64(len(text))
		return nil
	}
	return o.buffer.Print(string(text))
}

// dropCaptures ends all but the first n.
func (o *Output) dropCaptures(n int) {
	for last := len(o.captures) - 1; last >= n; last-- {
		o.column, o.capturedBytes = o.captures[last].column, o.capturedBytes-captiveOverhead-int64(len(o.captures[last].text))
		o.captures[last] = captive{}
		o.captures = o.captures[:last]
	}
}

// capture is '$capture', which keeps what is written until '$captured'(Codes).
func capture(s *Store, _ []int64) (bool, error) {
	o := s.out
	o.captures, o.column, o.capturedBytes = append(o.captures, captive{column: o.column}), 0, o.capturedBytes+captiveOverhead
	return true, s.reserve(0)
}

func captured(s *Store, args []int64) (bool, error) {
	n := len(s.out.captures) - 1
	if n < 0 {
		return false, nil
	}
	text := string(s.out.captures[n].text)
	s.out.dropCaptures(n)
	return s.unifyCodes(args[0], text)
}

// log is '$log'(Codes), which writes to standard error. A failure there does not end the run.
func log(s *Store, args []int64) (bool, error) {
	text, err := s.textOfList("standard error", args[0])
	if err = cmp.Or(err, s.out.Flush()); err == nil && s.out.Log != nil {
		io.WriteString(s.out.Log, text)
	}
	return true, err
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
