package golden

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// screen is the user's side of a pseudo-terminal.
type screen struct {
	*testing.T
	keyboard *os.File
	unread   string
}

func openTerminal(t *testing.T) (s *screen, device *os.File) {
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		t.Skip("this system has no pseudo-terminals: ", err)
	}
	s = &screen{T: t, keyboard: os.NewFile(uintptr(fd), "keyboard")}
	t.Cleanup(func() { s.keyboard.Close() })
	require.NoError(t, unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	number, err := unix.IoctlGetUint32(fd, unix.TIOCGPTN)
	require.NoError(t, err)
	device, err = os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	require.NoError(t, err)
	t.Cleanup(func() { device.Close() })
	return s, device
}

// press types keys, waits for each text in turn, and returns all that was shown up to the last.
func (s *screen) press(keys string, texts ...string) (shown string) {
	s.Helper()
	_, err := s.keyboard.WriteString(keys)
	require.NoError(s, err)
	require.NoError(s, s.keyboard.SetReadDeadline(time.Now().Add(time.Minute)))
	for _, text := range texts {
		for buffer := make([]byte, 4096); !strings.Contains(s.unread, text); {
			n, err := s.keyboard.Read(buffer)
			require.NoError(s, err, "after %q, waiting for %q in %q", keys, text, s.unread)
			s.unread += string(buffer[:n])
		}
		before, after, _ := strings.Cut(s.unread, text)
		shown, s.unread = shown+before+text, after
	}
	return shown
}

func TestREPLOnATerminal(t *testing.T) {
	dir := t.TempDir()
	output, err := exec.Command("go", "build", "-buildvcs=false", "-o", dir, "../../cmd/certc").CombinedOutput()
	require.NoError(t, err, "%s", output)
	program := filepath.Join(dir, "p.pl")
	write(t, program, "p(1). p(2). p(3).\nspin :- spin.\n")
	const prompt, more, up, left, ctrlC, ctrlD = "?- ", "Enter to stop) ", "\x1b[A", "\x1b[D", "\x03", "\x04"

	for i, engine := range engines() {
		t.Run(engine, func(t *testing.T) {
			s, device := openTerminal(t)
			settings := func() unix.Termios {
				termios, err := unix.IoctlGetTermios(int(device.Fd()), unix.TCGETS)
				require.NoError(t, err)
				return *termios
			}
			before := settings()
			cmd := exec.CommandContext(t.Context(), filepath.Join(dir, "certc"), "repl", program, "--engine", engine)
			cmd.Stdin, cmd.Stdout, cmd.Stderr = device, device, device
			cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
			require.NoError(t, cmd.Start())

			s.press("", prompt)
			s.press("write(once), p(X).\r", "once\r\nX = 1.", more)
			assert.NotContains(t, s.press(";", "X = 2.", more), "once", "the query ran again")
			s.press(" ", "X = 3.", more)
			s.press(";", "false.", prompt)
			s.press(up+"\r", "X = 1.", more)
			assert.NotContains(t, s.press("\r", prompt), "X = 2")
			s.press("p(Y),\r", "|  ")
			s.press("Y > ."+left+"2\r", "Y = 3.", more)
			s.press("q.\r", "q/0", prompt)
			s.press("p(\r", "|  ")
			s.press("given up"+ctrlC, "^C", prompt)
			// An answer is flushed before the search for the next, so that the run is known to have begun.
			s.press("( Z = 1 ; spin ).\r", "Z = 1.", more)
			s.press(";", "\x1b[K")
			require.Eventually(t, func() bool { return settings() == before }, time.Minute, time.Millisecond)
			s.press(ctrlC, "the run was interrupted", prompt)
			s.press("p(3).\r", "true.", more)
			s.press(".", prompt)
			s.press([]string{ctrlD, "halt.\r"}[i], "\r\n")
			require.NoError(t, cmd.Wait())
			assert.Equal(t, before, settings())
		})
	}
}
