//go:build unix

package golden

import (
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestProcesses covers what only a real process has: signals, pipes and an exit status.
func TestProcesses(t *testing.T) {
	// go test caches a result until a file that this process looked at changes.
	read(t, "../../cmd/certc/main.go")
	read(t, "../../cmd/certcheck/main.go")
	bin := t.TempDir()
	output, err := exec.Command("go", "build", "-buildvcs=false", "-o", bin, "../../cmd/certc", "../../cmd/certcheck").CombinedOutput()
	require.NoError(t, err, "%s", output)
	certc, certcheck := filepath.Join(bin, "certc"), filepath.Join(bin, "certcheck")
	const sample = "testdata/formats/1/queue.cert"

	for _, engine := range engines() {
		t.Run("interrupt/"+engine, func(t *testing.T) {
			endless := filepath.Join(t.TempDir(), "endless.hbal")
			write(t, endless, "diamond 2\nsub spin(int @ r1) -> int @ r1\n  jmp spin\nmain spin(0)\n")
			r := interrupt(t, certc, "run", endless, "--engine", engine)
			assert.Equal(t, result{stderr: "error: the run was interrupted\n", status: 3}, r)
		})
	}

	t.Run("little address space", func(t *testing.T) {
		if runtime.GOOS != "linux" {
			t.Skip("only Linux enforces the limit")
		}
		capped := func(args ...string) result {
			return start(t, exec.Command("sh", append([]string{"-c", `ulimit -v 2000000 && exec "$@"`, "sh", certc}, args...)...))()
		}
		for _, engine := range engines() {
			examples := capped("test", "../../examples", "--engine", engine, "--timeout", "2m")
			assert.Zero(t, examples.status, "%s: %v", engine, examples)
			dir := t.TempDir()
			write(t, filepath.Join(dir, "deep.lfpl"), "def int f(int n) = if n = 0 then 0 else f(n - 1) + 1\nmain = f(150000000)\n")
			write(t, filepath.Join(dir, "deep.out"), "150000000\n")
			r := capped("test", dir, "--update", "--engine", engine, "--timeout", "2m")
			assert.Contains(t, r.stdout, "this system cannot run it", engine)
			assert.FileExists(t, filepath.Join(dir, "deep.out"))
			assert.NoFileExists(t, filepath.Join(dir, "deep.err"))
		}
	})

	t.Run("closed pipe", func(t *testing.T) {
		reader, writer, err := os.Pipe()
		require.NoError(t, err)
		defer writer.Close()
		require.NoError(t, reader.Close())
		for _, line := range [][]string{{certc, "run", sample}, {certc, "verify", sample}, {certc, "help"}, {certcheck, sample}} {
			cmd := exec.Command(line[0], line[1:]...)
			cmd.Stdout = writer
			r := start(t, cmd)()
			assert.Equal(t, 2, r.status, line)
			assert.Regexp(t, `^error: cannot write the result: .*broken pipe\n$`, r.stderr, line)
		}
	})

	t.Run("full disk", func(t *testing.T) {
		dir := t.TempDir()
		out := filepath.Join(dir, "out.cert")
		write(t, out, "old")
		r := start(t, exec.Command("sh", "-c", `ulimit -f 1; exec "$@"`, "sh", certc, "build", "../../examples/queue.lfpl", "-o", out))()
		assert.Equal(t, 2, r.status)
		assert.Contains(t, r.stderr, "cannot write "+out)
		assert.Equal(t, "old", read(t, out))
		left, _ := os.ReadDir(dir)
		assert.Len(t, left, 1)

		full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
		if err != nil {
			t.Skip(err)
		}
		defer full.Close()
		for _, example := range []string{"queue.lfpl", "family.pl", "regions.safe", "change.ml", "exchange.seck"} {
			for _, engine := range engines() {
				cmd := exec.Command(certc, "run", "../../examples/"+example, "--engine", engine)
				cmd.Stdout = full
				r := start(t, cmd)()
				assert.Equal(t, 2, r.status, "%s, %s", example, engine)
				assert.Contains(t, r.stderr, "no space left")
			}
		}
	})

	t.Run("kill during a build", func(t *testing.T) {
		const source = "../../examples/queens.pl"
		out, whole := filepath.Join(t.TempDir(), "out.cert"), succeed(t, "build", source, "-o", "-")
		for delay, status := time.Duration(0), -1; status == -1; delay += delay/8 + 200*time.Microsecond {
			write(t, out, "old")
			cmd := exec.Command(certc, "build", source, "-o", out)
			wait := start(t, cmd)
			time.Sleep(delay)
			cmd.Process.Kill()
			status = wait().status
			assert.Contains(t, []string{"old", whole}, read(t, out))
		}
		assert.Equal(t, whole, read(t, out))
	})

	t.Run("certcheck agrees with certc verify", func(t *testing.T) {
		forged := filepath.Join(t.TempDir(), "forged.cert")
		write(t, forged, strings.Replace(read(t, sample), "\ndiamond 3\n", "\ndiamond 1\n", 1))
		for status, path := range []string{sample, forged, "missing.cert"} {
			r := start(t, exec.Command(certcheck, path))()
			assert.Equal(t, status, r.status, path)
			assert.Equal(t, start(t, exec.Command(certc, "verify", path))(), r)
		}
	})
}

// start starts a process. The status of one that a signal killed is -1.
func start(t *testing.T, cmd *exec.Cmd) (wait func() result) {
	var stdout, stderr strings.Builder
	if cmd.Stderr = &stderr; cmd.Stdout == nil {
		cmd.Stdout = &stdout
	}
	require.NoError(t, cmd.Start())
	return func() result {
		// A process that hangs must not outlive the tests.
		defer time.AfterFunc(time.Minute, func() { cmd.Process.Kill() }).Stop()
		if err := cmd.Wait(); err != nil {
			require.ErrorAs(t, err, new(*exec.ExitError))
		}
		return result{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
	}
}

// interrupt sends Ctrl-C to a run. Nothing shows when the run has begun, and until then the signal
// simply kills, so an attempt that came too early is made again, later.
func interrupt(t *testing.T, program string, args ...string) (r result) {
	// A child would inherit an ignored SIGINT, which is what a shell gives a job in the background.
	caught := make(chan os.Signal, 1)
	signal.Notify(caught, os.Interrupt)
	defer signal.Stop(caught)
	for delay := 100 * time.Millisecond; delay < 10*time.Second; delay *= 2 {
		cmd := exec.Command(program, args...)
		wait := start(t, cmd)
		time.Sleep(delay)
		require.NoError(t, cmd.Process.Signal(os.Interrupt))
		if r = wait(); r.status != -1 || !strings.Contains(cmd.ProcessState.String(), "interrupt") {
			break
		}
	}
	return r
}
