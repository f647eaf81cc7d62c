package repl

import (
	"bufio"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/certc/certc/ir/diag"
)

const (
	ctrlC = '\x03'

	morePrompt = "more? (; for the next answer, Enter to stop) "
	eraseLine  = "\r\x1b[K"
)

// terminal is raw only while it waits for a key. So while a query runs, Ctrl-C is a signal and
// output is as usual, and however the session ends there is nothing to restore.
type terminal struct {
	in, out *os.File
	keys    *bufio.Reader
	history term.History
	names   func() []string // of the predicates
}

func isTerminal(stream any) bool {
	f, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// newTerminal returns nil unless both streams are a terminal.
func newTerminal(in io.Reader, out io.Writer, names func() []string) *terminal {
	if !isTerminal(in) || !isTerminal(out) {
		return nil
	}
	t := &terminal{in: in.(*os.File), out: out.(*os.File), keys: bufio.NewReader(in), names: names}
	t.history = history{term.NewTerminal(t, "").History}
	return t
}

func (t *terminal) raw() (restore func(), err error) {
	state, err := term.MakeRaw(int(t.in.Fd()))
	return func() { term.Restore(int(t.in.Fd()), state) }, err
}

func (t *terminal) line(prompt string) (string, error) {
	restore, err := t.raw()
	if err != nil {
		return "", unreadable(err)
	}
	defer restore()
	// An editor cannot be told to forget its line, so each line has a new one.
	editor := term.NewTerminal(t, prompt)
	editor.History = t.history
	editor.AutoCompleteCallback = func(line string, at int, key rune) (string, int, bool) {
		if key != '\t' {
			return "", 0, false
		}
		line, at, choices := complete(t.names(), line, at)
		if choices != nil {
			editor.Write([]byte(diag.Visible(strings.Join(choices, "  ")) + "\n"))
		}
		return line, at, true
	}
	if width, height, err := term.GetSize(int(t.out.Fd())); err == nil && width > 0 {
		editor.SetSize(width, height)
	}
	line, err := editor.ReadLine()
	switch err {
	case nil, term.ErrPasteIndicator:
		return line, nil
	case errCleared:
		t.out.WriteString("^C\r\n")
	case io.EOF:
		t.out.WriteString("\r\n")
	default:
		err = unreadable(err)
	}
	return "", err
}

// more takes any key that is no reply as the first of the next query.
func (t *terminal) more() bool {
	restore, err := t.raw()
	if err != nil {
		return false
	}
	defer restore()
	t.out.WriteString(morePrompt)
	defer t.out.WriteString(eraseLine)
	key, err := t.keys.ReadByte()
	if err == nil && !strings.ContainsRune("; .\r\n"+string(ctrlC), rune(key)) {
		t.keys.UnreadByte()
	}
	return key == ';' || key == ' '
}

// Read gives the editor one byte at a time, so that it takes none beyond its line. It keeps Ctrl-C
// back, which the editor would report as it does Ctrl-D.
func (t *terminal) Read(p []byte) (int, error) {
	key, err := t.keys.ReadByte()
	if err != nil {
		return 0, err
	} else if key == ctrlC {
		return 0, errCleared
	}
	return copy(p, []byte{key}), nil
}

func (t *terminal) Write(p []byte) (int, error) { return t.out.Write(p) }

// history leaves out blank lines and repeats.
type history struct{ term.History }

func (h history) Add(line string) {
	if strings.TrimSpace(line) != "" && (h.Len() == 0 || h.At(0) != line) {
		h.History.Add(line)
	}
}
