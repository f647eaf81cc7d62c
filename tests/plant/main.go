// Plant builds certc with one bug at a time in a code generator, and checks that `build` refuses every
// program whose result the bug changes.
//
//	go run ./tests/plant [-programs N]
//
// What the bug does to a program is seen by running its machine code alone, which has no link to break.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/certc/certc/tests/internal/lfplgen"
	"github.com/certc/certc/tests/internal/prologgen"
)

var programs = flag.Uint64("programs", 40, "how many random programs each bug is tried on, besides those in this folder")

func main() {
	log.SetFlags(0)
	flag.Parse()
	scratch, err := os.MkdirTemp("", "certc-plant")
	if err == nil {
		err = plantAll(scratch)
		os.RemoveAll(scratch)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// trial is a source file and a level, with what right code does.
type trial struct {
	path, level, want string
}

func plantAll(scratch string) error {
	right, failed := filepath.Join(scratch, "right"), false
	if err := build(right); err != nil {
		return err
	}
	for _, generator := range []string{"hbalgen", "twamgen"} {
		trials, err := prepare(scratch, right, generator)
		if err != nil {
			return err
		}
		for _, b := range bugs[generator] {
			wrong, err := b.plant(scratch, generator)
			if err != nil {
				return err
			}
			changed, missed, refused := 0, 0, 0
			for _, t := range trials {
				got, wellTyped := t.result(wrong, generator)
				output, status := certc(wrong, "build", t.level, t.path, "-o", t.path+".cert")
				if status != 0 && strings.Contains(output, "[equivalence]") {
					refused++
				}
				if wellTyped && got != t.want {
					if changed++; status == 0 {
						missed++
					}
				}
			}
			fmt.Printf("%s: %-42s changes %3d of %d results; the link refuses %3d builds, and misses %d\n", generator, b.name, changed, len(trials), refused, missed)
			failed = failed || missed > 0 || changed == 0
		}
	}
	if failed {
		return fmt.Errorf("a bug was missed, or never showed")
	}
	return nil
}

func prepare(scratch, right, generator string) (trials []trial, err error) {
	files := map[string]string{}
	witnesses, _ := filepath.Glob("tests/plant/*." + map[string]string{"hbalgen": "lfpl", "twamgen": "pl"}[generator])
	for _, path := range witnesses {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		files[filepath.Base(path)] = string(text)
	}
	for seed := range *programs {
		name, text := "random.lfpl", lfplgen.Program(seed)
		if generator == "twamgen" {
			name, text = prologgen.Small(seed)
		}
		files[fmt.Sprint(seed, name)] = text
	}
	for name, text := range files {
		path := filepath.Join(scratch, name)
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			return nil, err
		}
		for _, level := range []string{"-O0", "--target=" + strings.TrimSuffix(generator, "gen")} {
			t := trial{path: path, level: level}
			t.want, _ = t.result(right, generator)
			trials = append(trials, t)
		}
	}
	return trials, nil
}

// result returns the output and the status of the code that a certc makes, unless that breaks a typing rule.
func (t trial) result(binary, generator string) (result string, wellTyped bool) {
	machine := strings.TrimSuffix(generator, "gen")
	code, status := certc(binary, "build", t.level, t.path, "--emit", machine)
	if status != 0 || os.WriteFile(t.path+"."+machine, []byte(code), 0o666) != nil {
		return "", false
	}
	args := []string{"run", t.path + "." + machine, "--max-steps", "1000000"}
	if machine == "twam" {
		args = append(args, "--limit", "25")
	}
	command := exec.Command(binary, args...)
	output, _ := command.Output()
	return fmt.Sprint(string(output), command.ProcessState.ExitCode()), command.ProcessState.ExitCode() != 1
}

func certc(binary string, args ...string) (output string, status int) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, binary, args...)
	text, err := command.Output()
	if exit, ok := err.(*exec.ExitError); ok {
		return string(exit.Stderr), exit.ExitCode()
	}
	return string(text), command.ProcessState.ExitCode()
}

// plant builds over a changed copy of the file, and so leaves the checkout as it is.
func (b bug) plant(scratch, generator string) (binary string, err error) {
	path, changed, overlay := filepath.Join("backend", generator, b.file), filepath.Join(scratch, "changed.go"), filepath.Join(scratch, "overlay.json")
	source, err := os.ReadFile(path)
	if err != nil {
		return "", err
	} else if !strings.Contains(string(source), b.old) {
		return "", fmt.Errorf("%s no longer has `%s`", path, b.old)
	}
	replacements, _ := json.Marshal(map[string]map[string]string{"Replace": {path: changed}})
	for name, text := range map[string]string{changed: strings.Replace(string(source), b.old, b.new, 1), overlay: string(replacements)} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			return "", err
		}
	}
	binary = filepath.Join(scratch, "wrong")
	return binary, build(binary, "-overlay", overlay)
}

func build(binary string, flags ...string) error {
	command := exec.Command("go", append(append([]string{"build", "-o", binary}, flags...), "./cmd/certc")...)
	command.Stderr = os.Stderr
	return command.Run()
}
