// Package seckcheck is the verifier of etySECK.
//
// It runs each body on types: those of the stack and of the environment, and the effect so far. Every rule
// preserves one invariant: the values have those types, and what has been done is within that effect.
// The rules are in commands.go and functions.go, and are listed with their reasons in docs/seck.md.
package seckcheck

import (
	"fmt"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/seck"
)

// Verified is a program that passed. Only Check can make one that holds a program.
type Verified struct {
	program *seck.Program
	source  *diag.Source
	named   []binding
	causes  map[seck.Action]*seck.Line
	meter   *cert.Meter // for the link
}

// binding is a named frame of the program's own body.
type binding struct {
	pos  diag.Pos
	name string
	scheme
}

// Program returns the verified code, which the caller must not change.
func (v *Verified) Program() *seck.Program { return v.program }

// Signatures returns the types of the named frames. A large type may be named very often, so once the list is
// out of all proportion it has only the names.
func (v *Verified) Signatures() (lines []string) {
	room := 1<<20 + 128*len(v.named)
	for _, b := range v.named {
		line := b.name + " : ..."
		if room > 0 {
			line = b.name + " : " + b.scheme.String()
		}
		lines, room = append(lines, line), room-len(line)
	}
	return lines
}

// Observer is told the context in which each command is checked.
type Observer func(pos diag.Pos, instruction, context string)

type checker struct {
	source   *diag.Source
	observer Observer
	meter    *cert.Meter
	nesting  int // of the comparison at hand
	pos      diag.Pos
	rule     string

	types, regions map[string]bool // in scope
	named          []binding
	depth          int // of the functions and conds around the command at hand
	body
}

// body is the context within one function, or the program.
type body struct {
	stack, env *list
	floor      int  // how much of the environment was there at the start
	ended      bool // by tailapp
	result     *seck.Type
	declared   map[seck.Action]bool
	actual     map[seck.Action]*seck.Line // the first command that does each
	excess     *seck.Line                 // the first command that went beyond what is declared
	line       *seck.Line
}

// Check parses and verifies a section. The observer may be nil.
func Check(section cert.Section, observer Observer) (_ *Verified, err error) {
	defer diag.Catch(&err)
	program, err := seck.Parse(section)
	if err != nil {
		return nil, err
	}
	c := &checker{
		source: section.Source, observer: observer, meter: section.Meter(),
		pos: program.Pos, rule: "program", types: map[string]bool{}, regions: map[string]bool{},
	}
	c.bind(c.regions, program.Regions)
	c.wellFormed(program.Result)
	c.wellFormedEffect(program.Effect)
	causes := c.checkBody("the program", program.Pos, program.Code, nil, program.Result, program.Effect)
	return &Verified{program, section.Source, c.named, causes, c.meter}, nil
}

func (c *checker) diagnostic(format string, args ...any) diag.Diagnostic {
	return c.source.Errorf(c.pos, "%s [%s]", fmt.Sprintf(format, args...), c.rule)
}

func (c *checker) require(holds bool, format string, args ...any) {
	if !holds {
		panic(diag.Reject(c.diagnostic(format, args...)))
	}
}

// spend counts work, so that a short file cannot keep the checker busy.
func (c *checker) spend(steps int) { c.afford(c.meter.Step(2 * steps)) }

func (c *checker) afford(allowed bool) {
	if !allowed {
		panic(cert.TooCostly(c.diagnostic("checking this takes too much work for a file of its size: it uses large types very often")))
	}
}

func (c *checker) commands(code []seck.Line) {
	for i := range code {
		c.line, c.pos, c.rule = &code[i], code[i].Pos, "tailapp"
		c.require(!c.ended, "nothing leads here, since the function has ended with a tail call")
		if c.observer != nil {
			c.observer(c.pos, c.line.String(), "stack: "+c.stack.String()+"; environment: "+c.env.String())
		}
		c.command(c.line.Command)
	}
}
