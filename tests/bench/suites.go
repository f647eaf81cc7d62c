package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// suite is the programs of one language, and who runs them. The first contender is certc.
type suite struct {
	name, programs string
	contenders     []contender
}

var suites = []suite{
	{"lfpl", "lfpl/*.lfpl", []contender{certified("certc"), ocamlopt, gcc}},
	{"prolog", "prolog/*.pl", []contender{certified("certc"), gplc, swipl}},
	{"safe", "safe/*.safe", []contender{certified("certc"), ghc()}},
	{"ml", "ml/*.ml", []contender{certified("certc"), ocamlopt, certified("--target tal", "--target", "tal")}},
	{"seck", "seck/*.ml", []contender{certified("certc", "--target", "seck"), ocamlc, ocamlopt}},
}

// contender builds a program in an empty directory, and says how to run it there.
type contender struct {
	name string
	// extension, if any, is that of the contender's own version of a program. It sits out where there is none.
	extension string
	// translate, if set, turns the program into the contender's language.
	translate func(text []byte) []byte
	// tool is needed to build, and comes in the Debian package.
	tool, debian string
	build        func(source string) []string
	run          func(source string) []string
}

func binary(string) []string { return []string{"./program"} }

func certified(name string, flags ...string) contender {
	return contender{
		name:  name,
		build: func(source string) []string { return append([]string{*compilerPath, "build", source}, flags...) },
		run:   func(string) []string { return []string{*compilerPath, "run", "out.cert"} },
	}
}

func compiler(tool, debian, extension string, flags ...string) contender {
	build := func(source string) []string { return append(append([]string{tool}, flags...), "-o", "program", source) }
	return contender{name: tool, extension: extension, tool: tool, debian: debian, build: build, run: binary}
}

var (
	ocamlopt = compiler("ocamlopt", "ocaml-nox", ".ml", "-O3", "-w", "-a")
	ocamlc   = compiler("ocamlc", "ocaml-nox", ".ml", "-w", "-a")
	gcc      = compiler("gcc", "gcc", ".c", "-O2")
	// GNU Prolog has no collector, so it gets stacks that are large enough, in KiB.
	gplc  = compiler("gplc", "gprolog", "", "--no-top-level", "--global-size", "1000000", "--local-size", "200000", "--trail-size", "200000")
	swipl = contender{
		name: "swipl", tool: "swipl", debian: "swi-prolog-nox",
		run: func(source string) []string { return []string{"swipl", "-O", "-g", "halt", source} },
	}
)

// ghc compiles a Safe program as strict Haskell: without its marks, and with a main that prints.
func ghc() contender {
	c := compiler("ghc", "ghc", "", "-O2", "-XStrict", "-x", "hs")
	c.translate = func(text []byte) []byte {
		return bytes.Replace(bytes.ReplaceAll(text, []byte("!"), nil), []byte("\nmain = "), []byte("\nmain = print $ "), 1)
	}
	return c
}

// prepare returns nil if the contender has no version of the program.
func (c contender) prepare(program, scratch string) (*process, error) {
	if c.extension != "" {
		program = sibling(program, c.extension)
	}
	text, err := os.ReadFile(program)
	if os.IsNotExist(err) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	if _, err := exec.LookPath(c.tool); c.tool != "" && err != nil {
		return nil, fmt.Errorf("%s is not installed; Debian has it in the package %s", c.tool, c.debian)
	}
	dir, err := os.MkdirTemp(scratch, "")
	if err != nil {
		return nil, err
	}
	if c.translate != nil {
		text = c.translate(text)
	}
	source := filepath.Base(program)
	if err := os.WriteFile(filepath.Join(dir, source), text, 0o666); err != nil {
		return nil, err
	}
	if c.build != nil {
		_, _, err = process{dir, c.build(source)}.measure()
	}
	return &process{dir, c.run(source)}, err
}
