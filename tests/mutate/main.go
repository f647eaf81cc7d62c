// Mutate turns off each check in certify in turn, and lists those whose loss no test notices.
//
//	go run ./tests/mutate [PATTERN]
//
// A check is a statement that may reject, or one premise of a require. The tests are built once, over a copy
// of certify in which each check has a switch. A first run shows which tests make which checks fail, and only
// those are run again. The pattern picks checks by their files.
package main

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/certc/certc/tests/internal/mutant"
)

// A test that has lost a limit may run for ever or fill the memory. That counts as noticing.
const patience, mostKibibytes = time.Minute, 8 << 20

// suite is one test of one package, with the checks that it makes fail.
type suite struct {
	dir, binary, name string
	fails             map[int]bool
	time              time.Duration
}

func main() {
	log.SetFlags(0)
	if err := mutate(strings.Join(os.Args[1:], "|")); err != nil {
		log.Fatal(err)
	}
}

func mutate(pattern string) error {
	chosen, err := regexp.Compile(pattern)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "certc-mutate")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	sites, dirs, err := writeOverlay(scratch)
	if err != nil {
		return err
	}
	var suites []suite
	for _, dir := range append(dirs, "tests/forged", "tests/golden") {
		found, err := survey(dir, scratch)
		if err != nil {
			return err
		}
		suites = append(suites, found...)
	}
	slices.SortFunc(suites, func(a, b suite) int { return cmp.Compare(a.time, b.time) })

	verdicts, turns, tried := make([]string, len(sites)), make(chan struct{}, runtime.NumCPU()), 0
	var all sync.WaitGroup
	for i, s := range sites {
		if chosen.MatchString(s.place.Filename) {
			tried++
			turns <- struct{}{}
			all.Go(func() { verdicts[i] = judge(i+1, suites); <-turns })
		}
	}
	all.Wait()
	unnoticed := 0
	for i, verdict := range verdicts {
		if verdict != "" {
			unnoticed++
			fmt.Printf("%s: %s: %.100s\n", sites[i].place, verdict, sites[i].text)
		}
	}
	if fmt.Printf("%d checks, %d unnoticed\n", tried, unnoticed); unnoticed > 0 {
		return fmt.Errorf("each needs a forged certificate that only it rejects, or else is redundant")
	}
	return nil
}

// writeOverlay also returns the folders that have tests.
func writeOverlay(scratch string) (sites []site, dirs []string, err error) {
	replaced := map[string]string{}
	err = filepath.WalkDir("certify", func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, "_test.go") && !slices.Contains(dirs, filepath.Dir(path)) {
			dirs = append(dirs, filepath.Dir(path))
		}
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		text, err := instrument(path, &sites)
		replaced[path] = filepath.Join(scratch, strconv.Itoa(len(replaced))+".go")
		return cmp.Or(err, os.WriteFile(replaced[path], []byte(text), 0o666))
	})
	replaced["certify/internal/mutant/mutant.go"] = "tests/internal/mutant/mutant.go" // where certify may import it
	overlay, _ := json.Marshal(map[string]map[string]string{"Replace": replaced})
	return sites, dirs, cmp.Or(err, os.WriteFile(filepath.Join(scratch, "overlay.json"), overlay, 0o666))
}

// survey builds a package's tests, and runs each with every check on.
func survey(dir, scratch string) (suites []suite, err error) {
	binary, logPath := filepath.Join(scratch, filepath.Base(dir)+".test"), filepath.Join(scratch, "log")
	if out, err := exec.Command("go", "test", "-c", "-vet=off", "-overlay", filepath.Join(scratch, "overlay.json"), "-o", binary, "./"+dir).CombinedOutput(); err != nil {
		return nil, fmt.Errorf("cannot build the tests of %s: %w\n%s", dir, err, out)
	}
	names, err := exec.Command(binary, "-test.list", "^Test").Output()
	if err != nil {
		return nil, err
	}
	for name := range strings.FieldsSeq(string(names)) {
		s, start := suite{dir: dir, binary: binary, name: name, fails: map[int]bool{}}, time.Now()
		os.Remove(logPath)
		if out, err := s.run(mutant.Log + "=" + logPath); err != nil {
			return nil, fmt.Errorf("%s of %s fails with every check on: %w\n%s", name, dir, err, out)
		}
		numbers, _ := os.ReadFile(logPath) // there is none if no check failed
		for number := range strings.FieldsSeq(string(numbers)) {
			n, _ := strconv.Atoi(number)
			s.fails[n] = true
		}
		s.time = time.Since(start)
		suites = append(suites, s)
	}
	return suites, nil
}

func (s suite) run(setting string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience+10*s.time)
	defer cancel()
	test := exec.CommandContext(ctx, "sh", "-c", fmt.Sprintf(`ulimit -v %d; exec "$@"`, mostKibibytes), "sh", s.binary, "-test.failfast", "-test.run", "^"+s.name+"$")
	test.Dir, test.Env = s.dir, append(os.Environ(), setting)
	return test.CombinedOutput()
}

// judge returns "" if some test fails without a check.
func judge(number int, suites []suite) string {
	verdict := "no test makes it fail"
	for _, s := range suites {
		if !s.fails[number] {
			continue
		}
		if _, err := s.run(mutant.Off + "=" + strconv.Itoa(number)); err != nil {
			return ""
		}
		verdict = "the tests pass without it"
	}
	return verdict
}
