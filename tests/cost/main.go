//go:build unix

// Cost measures what verifying and loading cost on the worst shapes of file, each at several sizes.
//
//	go run ./tests/cost [-certc BINARY] [-sizes MB,...] [PATTERN]
//
// Each measure is a process that verifies a file and prints its report, or verifies, loads and starts it on one
// engine. It fails if a megabyte takes more than 3 s or 300 MiB, or a larger file more than that in proportion.
package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/certc/certc/tests/internal/shapes"
)

const mostSeconds, mostMebibytes, mostPrinted = 3, 300, 64 // for each megabyte; what is printed is in megabytes too

var (
	binary = flag.String("certc", "./certc", "the binary to measure")
	sizes  = flag.String("sizes", "1,4", "the sizes of file, in megabytes")
	write  = flag.String("write", "", "only write the first shape, at the first size, to this file")
)

var commands = [][]string{{"verify"}, {"run", "--engine", "native"}, {"run", "--engine", "reference"}}

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := measureAll(flag.Arg(0)); err != nil {
		log.Fatal(err)
	}
}

func measureAll(pattern string) error {
	chosen, err := regexp.Compile(pattern)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "certc-cost")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	tried, failed := 0, 0
	for _, shape := range shapes.All() {
		if !chosen.MatchString(shape.String()) {
			continue
		}
		for size := range strings.SplitSeq(*sizes, ",") {
			megabytes, err := strconv.ParseFloat(size, 64)
			if err != nil {
				return err
			}
			if *write != "" {
				return os.WriteFile(*write, []byte(shape.Within(int(megabytes*(1<<20)))), 0o666)
			}
			// A child's peak memory starts from its parent's, so another process makes the file.
			path := filepath.Join(scratch, "shape"+shape.Extension)
			if out, err := exec.Command(os.Args[0], "-write", path, "-sizes", size, "^"+regexp.QuoteMeta(shape.String())+"$").CombinedOutput(); err != nil {
				return fmt.Errorf("%s: %w: %s", shape, err, out)
			}
			worst, err := measureShape(shape, path, max(megabytes, 1))
			fmt.Printf("%-44s %4s MB %6.2f s %5d MiB  exit %d\n", shape, size, worst.seconds, worst.mebibytes, worst.status)
			if tried++; err != nil {
				failed++
				fmt.Println("FAIL", err)
			}
		}
	}
	if fmt.Printf("%d files, %d failed\n", tried, failed); failed > 0 || tried == 0 {
		return errors.New("cost does not grow in step with size")
	}
	return nil
}

// cost is that of a process. Its seconds are the less of the clock's and the processors', so other work on the
// machine adds little.
type cost struct {
	seconds   float64
	mebibytes int64
	status    int
}

func measureShape(shape shapes.Shape, path string, megabytes float64) (worst cost, err error) {
	for _, command := range commands {
		c, printed := measure(append(slices.Clone(command), path), time.Duration(10*mostSeconds*megabytes)*time.Second)
		worst = cost{max(worst.seconds, c.seconds), max(worst.mebibytes, c.mebibytes), max(worst.status, c.status)}
		switch rejected := c.status == 1; {
		case c.seconds > mostSeconds*megabytes || float64(c.mebibytes) > mostMebibytes*megabytes:
			return worst, fmt.Errorf("%s costs too much", command)
		case float64(printed.count) > mostPrinted*megabytes*(1<<20):
			return worst, fmt.Errorf("%s prints %d bytes", command, printed.count)
		case c.status < 0 || c.status > 3 || c.status == 2 || bytes.Contains(printed.start, []byte("goroutine ")),
			rejected && !shape.Costly && shape.Says == "", !rejected && shape.Says != "":
			return worst, fmt.Errorf("%s ends with status %d: %.300s", command, c.status, printed.start)
		case rejected:
			return worst, nil
		}
	}
	return worst, nil
}

func measure(args []string, patience time.Duration) (cost, *counter) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	process, printed, start := exec.CommandContext(ctx, *binary, args...), &counter{}, time.Now()
	process.Stdout, process.Stderr = printed, printed
	if err := process.Run(); process.ProcessState == nil {
		log.Fatal(err)
	}
	state := process.ProcessState
	peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss) >> 10
	if runtime.GOOS == "darwin" {
		peak >>= 10
	}
	return cost{min(time.Since(start), state.UserTime()+state.SystemTime()).Seconds(), peak, state.ExitCode()}, printed
}

// counter keeps the start of what is written to it, and its length.
type counter struct {
	start []byte
	count int
}

func (c *counter) Write(data []byte) (int, error) {
	c.start = append(c.start, data[:min(len(data), 4096-len(c.start))]...)
	c.count += len(data)
	return len(data), nil
}
