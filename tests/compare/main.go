// Command compare checks certc against other people's tools, on the examples, the cases and random
// programs. Run it from the root of the checkout, with make compare. It installs nothing.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// comparison is a row of the table of languages.
type comparison struct {
	name                string
	tool, debianPackage string
	files               []string // patterns
	random              func(seed uint64) (name, text string, usable bool)
	oneSeedIn           uint64 // for a slow tool
	// check returns how certc and the tool differ on a program. It may write files in dir.
	check func(path, dir string) error
}

var comparisons = []comparison{prologAnswers, prologLibrary, prologProofs, mlOutput}

var (
	certc     = flag.String("certc", "./certc", "the command to test")
	firstSeed = flag.Uint64("first", 1, "the first seed")
	seeds     = flag.Uint64("seeds", 200, "how many random programs to try")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	passed, chosen := true, false
	for _, c := range comparisons {
		if !strings.HasPrefix(c.name, flag.Arg(0)) {
			continue
		}
		chosen = true
		if err := c.run(); err != nil {
			log.Printf("%s: %v", c.name, err)
			passed = false
		}
	}
	if !chosen {
		log.Fatalf("no comparison's name starts with %s", flag.Arg(0))
	} else if !passed {
		os.Exit(1)
	}
}

func (c comparison) run() error {
	if _, err := exec.LookPath(c.tool); err != nil {
		return fmt.Errorf("%s is missing; on Debian it is in the package %s", c.tool, c.debianPackage)
	}
	dir, err := os.MkdirTemp("", "certc-compare")
	if err != nil {
		return err
	}
	paths, err := c.programs(dir)
	if err != nil {
		return cmp.Or(os.RemoveAll(dir), err)
	}
	differing := 0
	for _, path := range paths {
		if err := c.check(path, dir); err != nil {
			fmt.Printf("%s: %v\n", path, err)
			differing++
		}
	}
	if differing > 0 {
		return fmt.Errorf("%s disagrees on %d of %d programs; the random ones are kept in %s", c.tool, differing, len(paths), dir)
	}
	fmt.Printf("%s: %s agrees on all %d programs\n", c.name, c.tool, len(paths))
	return os.RemoveAll(dir)
}

// programs lists the files that certc should accept, and writes the random ones in dir.
func (c comparison) programs(dir string) (paths []string, err error) {
	for _, pattern := range c.files {
		matches, _ := filepath.Glob(pattern)
		if len(matches) == 0 {
			return nil, fmt.Errorf("no file matches %s; run this from the root of the checkout", pattern)
		}
		for _, path := range matches {
			if !strings.HasPrefix(filepath.Base(path), "reject_") {
				paths = append(paths, path)
			}
		}
	}
	for i := uint64(0); c.random != nil && i < *seeds; i += c.oneSeedIn {
		name, text, usable := c.random(*firstSeed + i)
		if !usable {
			continue
		}
		path := filepath.Join(dir, fmt.Sprint(*firstSeed+i, "_", name))
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			return nil, err
		}
		paths = append(paths, path)
	}
	return paths, nil
}
