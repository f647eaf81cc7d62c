package main

import (
	_ "embed"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/certc/certc/frontend/prolog"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/tests/internal/horneval"
	"github.com/certc/certc/tests/internal/prologgen"
)

var prologAnswers = comparison{
	name: "prolog/answers", tool: "swipl", debianPackage: "swi-prolog-nox",
	files:  []string{"examples/*.pl", "examples/*.tpl", "tests/cases/prolog/*.pl", "tests/cases/prolog/*.tpl"},
	random: briefProlog, oneSeedIn: 1, check: sameAnswers,
}

var prologLibrary = comparison{
	name: "prolog/library", tool: "swipl", debianPackage: "swi-prolog-nox",
	files: []string{"tests/cases/prolog-library/table_*.pl"}, check: sameTable,
}

var prologProofs = comparison{
	name: "prolog/proofs", tool: "coqc", debianPackage: "coq",
	files:  []string{"examples/*.pl", "examples/*.tpl", "tests/cases/prolog-library/[adeghrs]*.pl", "tests/cases/prolog-library/text*.pl"},
	random: briefProlog, oneSeedIn: 9, check: proofsHold,
}

//go:embed driver.pl
var driver []byte

const mostAnswers = 25

// briefProlog leaves out a program on which the evaluator gives up.
func briefProlog(seed uint64) (name, text string, usable bool) {
	name, text = prologgen.Program(seed)
	program, _, err := prolog.Elaborate(&diag.Source{Name: name, Text: text})
	if err == nil {
		_, err = horneval.Run(program, mostAnswers)
	}
	return name, text, !errors.Is(err, horneval.ErrTooLong)
}

func sameAnswers(path, dir string) error {
	script := filepath.Join(dir, "driver.pl")
	if err := os.WriteFile(script, driver, 0o644); err != nil {
		return err
	}
	ours, err := execute([]string{*certc, "run", "--limit", fmt.Sprint(mostAnswers), path}, failedAtRunTime)
	if err != nil {
		return err
	}
	theirs, err := execute([]string{"swipl", "-f", "none", "-q", "-g", "driver:main", script, "--", fmt.Sprint(mostAnswers), path}, failedAtRunTime)
	if err != nil {
		return err
	}
	// SWI-Prolog's integers have no bounds, so it goes on where certc stops.
	if strings.Contains(ours.stderr, "integer overflow") && strings.HasPrefix(theirs.stdout, ours.stdout) {
		return nil
	}
	if err := sameLines(ours.stdout, theirs.stdout); err != nil {
		return err
	}
	if ours.status != theirs.status || ours.status != 0 && !strings.Contains(ours.stderr, theirs.stderr) {
		return fmt.Errorf("certc ends with status %d and swipl with %d:\n%s%s", ours.status, theirs.status, ours.stderr, theirs.stderr)
	}
	return nil
}

// sameTable is for a program that both systems run as it is.
func sameTable(path, _ string) error {
	ours, err := execute([]string{*certc, "run", path})
	if err != nil {
		return err
	}
	theirs, err := execute([]string{"swipl", "-f", "none", "-q", "-g", "halt", path})
	if err != nil {
		return err
	}
	return sameLines(ours.stdout, theirs.stdout)
}

func proofsHold(path, dir string) error {
	proofs, err := execute([]string{*certc, "run", "--proof=coq", path}, failedAtRunTime)
	if err != nil {
		return err
	}
	source := filepath.Join(dir, "Answers.v")
	if err := os.WriteFile(source, []byte(proofs.stdout), 0o644); err != nil {
		return err
	}
	_, err = execute([]string{"coqc", "-q", source})
	return err
}
