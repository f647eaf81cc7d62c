// Bench times certified programs against other compilers' builds of the same programs.
//
//	go run ./tests/bench [-certc BINARY] [-runs N] [PATTERN]
//
// Each contender is a whole process. They take turns, so that a change in the machine's load
// reaches all alike, and every run's output must be the program's .out file. A ratio is the median,
// over the rounds, of our time divided by the peer's.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var (
	compilerPath = flag.String("certc", "./certc", "the binary to measure")
	runs         = flag.Int("runs", 7, "rounds for each program")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := bench(flag.Arg(0)); err != nil {
		log.Fatal(err)
	}
}

func bench(pattern string) error {
	chosen, err := regexp.Compile(pattern)
	if err != nil {
		return err
	}
	if *runs < 1 {
		return fmt.Errorf("-runs must be at least 1")
	}
	if *compilerPath, err = filepath.Abs(*compilerPath); err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "certc-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	for _, s := range suites {
		programs, _ := filepath.Glob(filepath.Join("tests", "bench", "programs", s.programs))
		if len(programs) == 0 {
			return fmt.Errorf("there are no programs for %s; run this from the top of the repository", s.name)
		}
		programs = slices.DeleteFunc(programs, func(p string) bool { return !chosen.MatchString(s.name + "/" + stem(p)) })
		if len(programs) > 0 {
			if err := s.run(programs, scratch); err != nil {
				return err
			}
		}
	}
	large := slices.DeleteFunc(slices.Clone(largePrograms), func(p largeProgram) bool { return !chosen.MatchString("large/" + p.name + "/" + p.target) })
	if len(large) > 0 {
		if err := toolchain(large, scratch); err != nil {
			return err
		}
	}
	if chosen.MatchString("startup") {
		return startup(scratch)
	}
	return nil
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func sibling(path, extension string) string {
	return strings.TrimSuffix(path, filepath.Ext(path)) + extension
}
