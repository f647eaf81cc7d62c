// Limits tries the command at and past each of its limits, and on damaged files.
//
//	go run ./tests/limits [-certc BINARY] [PATTERN]
//
// Each trial is a process with a cap on its memory and its time. It must end with the status and the words
// that are expected, and never with a fault, a signal or a Go stack trace.
package main

import (
	"context"
	"flag"
	"fmt"
	"iter"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

const mostKibibytes, patience = 8 << 20, 2 * time.Minute

var binary = flag.String("certc", "./certc", "the binary to try")

// trial runs a file, which is made only then.
type trial struct {
	name, extension string
	text            func() string
	flags           []string
	statuses        []int
	says            string // a pattern for its output and messages
}

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := tryAll(flag.Arg(0)); err != nil {
		log.Fatal(err)
	}
}

func tryAll(pattern string) error {
	chosen, err := regexp.Compile(pattern)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "certc-limits")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	tried, failed := 0, 0
	for _, trials := range []iter.Seq[trial]{sourceLimits, machineLimits, damagedFiles} {
		for t := range trials {
			name := t.extension[1:] + "/" + t.name
			if !chosen.MatchString(name) {
				continue
			}
			start := time.Now()
			tried++
			if err := t.try(scratch); err != nil {
				failed++
				fmt.Printf("FAIL %s: %v\n", name, err)
			} else if time.Since(start) > time.Second {
				fmt.Printf("slow %s: %.1f s\n", name, time.Since(start).Seconds())
			}
		}
	}
	if fmt.Printf("%d trials, %d failed\n", tried, failed); failed > 0 || tried == 0 {
		return fmt.Errorf("not every limit holds")
	}
	return nil
}

func (t trial) try(scratch string) error {
	path := filepath.Join(scratch, "trial"+t.extension)
	if err := os.WriteFile(path, []byte(t.text()), 0o666); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	capped := []string{"-c", fmt.Sprintf(`ulimit -v %d; exec "$@"`, mostKibibytes), "sh", *binary, "run", path}
	process := exec.CommandContext(ctx, "sh", append(capped, t.flags...)...)
	out, _ := process.CombinedOutput()
	status := process.ProcessState.ExitCode()
	if !slices.Contains(t.statuses, status) || !regexp.MustCompile(t.says).Match(out) || strings.Contains(string(out), "goroutine ") {
		return fmt.Errorf("wanted status %v and %q, but got %s: %.300s", t.statuses, t.says, process.ProcessState, out)
	}
	return nil
}

// The statuses that a trial may end with.
var done, rejected, outOfRoom, anyButAFault = []int{0}, []int{1}, []int{3}, []int{0, 1, 2, 3}

// padded fills a text up to a size with lines of comment.
func padded(text, open, shut string, bytes int) func() string {
	return func() string {
		line := open + strings.Repeat(" pad", 20) + " " + shut + "\n"
		room := bytes - len(text)
		return text + strings.Repeat(line, room/len(line)) + strings.Repeat("\n", room%len(line))
	}
}

// nest is a text, with a place for something that is repeated around a middle.
type nest struct{ name, frame, before, middle, after string }

func (n nest) at(depth int) func() string {
	return func() string {
		return strings.Replace(n.frame, "#", strings.Repeat(n.before, depth)+n.middle+strings.Repeat(n.after, depth), 1)
	}
}

// chain is a text with a place for many lines, in which %[1]d counts from 1 and %[2]d from 0. $ is the last number.
type chain struct{ name, frame, line string }

func (c chain) at(length int) func() string {
	return func() string {
		var b strings.Builder
		for i := range length {
			fmt.Fprintf(&b, c.line, i+1, i)
		}
		return strings.Replace(strings.ReplaceAll(c.frame, "$", fmt.Sprint(length)), "#", b.String(), 1)
	}
}
