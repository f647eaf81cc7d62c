package main

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"
)

type process struct {
	dir  string
	args []string
}

// sample is one run. The memory is the peak resident size, or 0 where the system does not tell.
type sample struct{ seconds, mebibytes float64 }

func (p process) measure() (s sample, output string, err error) {
	var stdout, stderr strings.Builder
	cmd := exec.Command(p.args[0], p.args[1:]...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = p.dir, &stdout, &stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return s, "", fmt.Errorf("%s: %w\n%s%s", strings.Join(p.args, " "), err, &stdout, &stderr)
	}
	return sample{time.Since(start).Seconds(), peakMebibytes(cmd.ProcessState)}, stdout.String(), nil
}

// median is that of f over the rounds.
func median(f func(round int) float64) float64 {
	values := make([]float64, *runs)
	for round := range values {
		values[round] = f(round)
	}
	slices.Sort(values)
	return (values[len(values)/2] + values[(len(values)-1)/2]) / 2
}

// typical returns the medians of a process by itself.
func (p process) typical() (s sample, err error) {
	samples := make([]sample, *runs)
	for round := range samples {
		if samples[round], _, err = p.measure(); err != nil {
			return s, err
		}
	}
	return sample{median(func(r int) float64 { return samples[r].seconds }), median(func(r int) float64 { return samples[r].mebibytes })}, nil
}
