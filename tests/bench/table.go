package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"

	"github.com/certc/certc"
)

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func heading(cells ...string) {
	fmt.Println()
	row(cells...)
	fmt.Println("|" + strings.Repeat(" --- |", len(cells)))
}

// run prints the suite's table in Markdown.
func (s suite) run(programs []string, scratch string) error {
	titles := []string{s.name}
	for i, c := range s.contenders {
		if titles = append(titles, c.name); i > 0 {
			titles = append(titles, "ratio")
		}
	}
	heading(titles...)
	logs := make([][]float64, len(s.contenders))
	for _, program := range programs {
		samples, err := s.race(program, scratch)
		if err != nil {
			return err
		}
		cells := []string{stem(program)}
		for i, of := range samples {
			if of == nil {
				cells = append(cells, "", "")
				continue
			}
			seconds, memory := median(func(r int) float64 { return of[r].seconds }), median(func(r int) float64 { return of[r].mebibytes })
			if cells = append(cells, fmt.Sprintf("%.3f s, %.0f MiB", seconds, memory)); i > 0 {
				ratio := median(func(r int) float64 { return samples[0][r].seconds / of[r].seconds })
				cells, logs[i] = append(cells, fmt.Sprintf("%.2f", ratio)), append(logs[i], math.Log(ratio))
			}
		}
		row(cells...)
	}
	cells := []string{"geometric mean", ""}
	for _, logs := range logs[1:] {
		cells = append(cells, "", geometricMean(logs))
	}
	row(cells...)
	return nil
}

func geometricMean(logs []float64) string {
	if len(logs) == 0 {
		return ""
	}
	sum := 0.0
	for _, l := range logs {
		sum += l
	}
	return fmt.Sprintf("%.2f", math.Exp(sum/float64(len(logs))))
}

// race returns each contender's samples, round by round.
func (s suite) race(program, scratch string) ([][]sample, error) {
	expected, err := os.ReadFile(sibling(program, ".out"))
	if err != nil {
		return nil, err
	}
	processes, samples := make([]*process, len(s.contenders)), make([][]sample, len(s.contenders))
	for i, c := range s.contenders {
		if processes[i], err = c.prepare(program, scratch); err != nil {
			return nil, err
		}
	}
	for range *runs {
		for i, p := range processes {
			if p == nil {
				continue
			}
			sample, output, err := p.measure()
			if err != nil {
				return nil, err
			}
			if output != string(expected) {
				return nil, fmt.Errorf("%s prints %q for %s, and not %q", s.contenders[i].name, output, program, expected)
			}
			samples[i] = append(samples[i], sample)
		}
	}
	return samples, nil
}

// startup prints the time that building, which verifies too, and verifying take for each example.
func startup(scratch string) error {
	examples, _ := filepath.Glob(filepath.Join("examples", "*"))
	heading("example", "certc build", "certc verify")
	for _, example := range examples {
		if !(certc.File{Name: example}).IsSource() {
			continue
		}
		cells, certificate := []string{filepath.Base(example)}, filepath.Join(scratch, "out.cert")
		for _, args := range [][]string{{*compilerPath, "build", example, "-o", certificate}, {*compilerPath, "verify", certificate}} {
			s, err := process{args: args}.typical()
			if err != nil {
				return err
			}
			cells = append(cells, fmt.Sprintf("%.1f ms", 1000*s.seconds))
		}
		row(cells...)
	}
	return nil
}
