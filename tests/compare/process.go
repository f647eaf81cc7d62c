package main

import (
	"context"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const (
	patience   = time.Minute
	shownBytes = 1000 // from the end of a command's errors, since warnings come first
)

// failedAtRunTime is certc's exit status for an error of the program.
const failedAtRunTime = 3

type outcome struct {
	stdout, stderr string
	status         int
}

// execute returns an error unless the command ends by itself, with status 0 or one of the others.
func execute(command []string, others ...int) (outcome, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	var stdout, stderr strings.Builder
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	err := cmd.Run()
	status := cmd.ProcessState.ExitCode()
	if err != nil && !slices.Contains(others, status) {
		return outcome{}, fmt.Errorf("%s: %w\n%s", command[0], err, stderr.String()[max(0, stderr.Len()-shownBytes):])
	}
	return outcome{stdout.String(), stderr.String(), status}, nil
}

// sameLines returns the first difference between certc's output and a tool's.
func sameLines(ours, theirs string) error {
	a, b := append(strings.Split(ours, "\n"), "(the end)"), append(strings.Split(theirs, "\n"), "(the end)")
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			return fmt.Errorf("line %d of the output is\n\t%.300s\nbut should be\n\t%.300s", i+1, a[i], b[i])
		}
	}
	return nil
}
