package main

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/certc/certc/tests/internal/mlgen"
)

var mlOutput = comparison{
	name: "ml/output", tool: "ocaml", debianPackage: "ocaml",
	files:  []string{"examples/*.ml", "tests/cases/ml/*.ml"},
	random: randomML, oneSeedIn: 1, check: sameAsOCaml,
}

func randomML(seed uint64) (name, text string, usable bool) {
	return "random.ml", mlgen.Program(seed, mlgen.Options{Core: seed%4 == 0}), true
}

// uncaughtInOCaml is ocaml's exit status for an exception, and also for a program that it rejects.
const uncaughtInOCaml = 2

var exception = regexp.MustCompile(`Exception:\s+(?:\w+\.)*(\w+)`)

func sameAsOCaml(path, _ string) error {
	theirs, err := execute([]string{"ocaml", "-w", "-a", path}, uncaughtInOCaml)
	if err != nil {
		return err
	}
	// OCaml 4.13's compiler crashes on a few random matches, and so gives nothing to compare with.
	if strings.Contains(theirs.stderr, "Fatal error: Matching.comp_exit") {
		fmt.Printf("%s: left out, since ocaml crashes on it\n", path)
		return nil
	}
	uncaught := exception.FindStringSubmatch(theirs.stderr)
	if theirs.status != 0 && uncaught == nil {
		return fmt.Errorf("ocaml fails:\n%.*s", shownBytes, theirs.stderr)
	}
	for _, target := range []string{"stal", "tal"} {
		ours, err := execute([]string{*certc, "run", "--target", target, path}, failedAtRunTime)
		if err == nil {
			err = sameLines(ours.stdout, theirs.stdout)
		}
		if err != nil {
			return fmt.Errorf("on %s, %w", target, err)
		}
		if (ours.status != 0) != (uncaught != nil) || uncaught != nil && !strings.Contains(ours.stderr, uncaught[1]) {
			return fmt.Errorf("on %s, certc ends with status %d and ocaml with %d:\n%s%s", target, ours.status, theirs.status, ours.stderr, theirs.stderr)
		}
	}
	return nil
}
