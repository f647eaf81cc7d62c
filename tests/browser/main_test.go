package browser

import (
	"bufio"
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"testing"

	"github.com/chromedp/chromedp"

	// The tests depend on all that the command does, which the cache of their results must know.
	_ "github.com/certc/certc/internal/tools/command"
)

var (
	site    string          // the server's URL, without a final slash
	browser context.Context // nil if there is none
)

func TestMain(m *testing.M) {
	flag.Parse()
	if err := runAll(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func runAll(m *testing.M) error {
	dir, err := os.MkdirTemp("", "certc-browser")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	binary := filepath.Join(dir, "certc")
	if runtime.GOOS == "windows" {
		binary += ".exe"
	}
	if out, err := exec.Command("go", "build", "-o", binary, "../../cmd/certc").CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	if err := os.WriteFile(filepath.Join(dir, "secret.lfpl"), []byte("12345"), 0o666); err != nil {
		return err
	}
	server := exec.Command(binary, "serve", "--addr", ":0")
	server.Dir, server.Stderr = dir, os.Stderr
	out, _ := server.StdoutPipe()
	if err := server.Start(); err != nil {
		return err
	}
	defer server.Wait()
	defer server.Process.Kill()
	greeting, _ := bufio.NewReader(out).ReadString('\n')
	if site = regexp.MustCompile(`http://127\.0\.0\.1:\d+`).FindString(greeting); site == "" {
		return fmt.Errorf("the server printed no URL on 127.0.0.1: %q", greeting)
	}

	if path := Find(); path != "" {
		// No name resolves, which also shows that the page works offline.
		options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
			chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"), chromedp.Flag("no-proxy-server", true),
			chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
		allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
		defer release()
		browser, _ = chromedp.NewContext(allocator)
		if err := chromedp.Do(browser); err != nil {
			return fmt.Errorf("cannot start %s: %w", path, err)
		}
	} else if os.Getenv("CERTC_REQUIRE_BROWSER") != "" {
		return fmt.Errorf("CERTC_REQUIRE_BROWSER is set, but there is no browser")
	}
	if m.Run() != 0 {
		return fmt.Errorf("a test failed")
	}
	return nil
}
