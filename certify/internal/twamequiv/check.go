// Package twamequiv checks that TWAM code runs the clauses before it as Prolog does.
//
// It follows each predicate's procedure on unknown arguments. The code first chooses (choose.go): its
// tests and choice points share out the clauses, in order, and a clause may be left out only where it
// is shown to fail without effect. Each piece of code that is left runs one clause (run.go), beside the
// source (source.go). The two may unify and compare in any order, but at each call, cut, built-in,
// arithmetic step and success, they must have asked the same of the arguments (terms.go). Whenever
// either may fail, they must have the same alternatives.
//
// No block is entered twice, so the code loops only by calls, each of which is one of the source's.
//
// Both stages must have passed their typing rules, and the code must have the program's queries.
package twamequiv

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/certc/certc/certify/internal/parallel"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// stages is what the checks of all procedures share.
type stages struct {
	file       *diag.Source
	predicates map[string]*horn.Predicate // by label
	procedures map[string]*twam.Procedure
}

type checker struct {
	*stages
	meter       *cert.Meter
	depth, kept int
	entered     map[*twam.Block]bool
	locals      map[*twam.Procedure]map[string]*twam.Block

	predicate *horn.Predicate
	asked     *lf.Query // or nil
	arguments []*input
	cursor
	line  twam.Line
	regs  [twam.Registers]register
	era   int      // a register of an earlier one is not set
	eras  int      // so far
	trail []func() // undoes what has been learnt or set
	stack *choice
}

// cursor is the code that is left of a block.
type cursor struct {
	procedure *twam.Procedure
	lines     []twam.Line
}

// Check returns an error unless the code in a section has the behaviour of each predicate and query.
func Check(section cert.Section, p *horn.Program, code *twam.Program) error {
	all := &stages{section.Source, map[string]*horn.Predicate{}, map[string]*twam.Procedure{}}
	for _, predicate := range p.Predicates {
		all.predicates[predicate.Predicate().String()] = predicate
	}
	for _, procedure := range code.Procedures {
		// A label with a number after a predicate's is another version of it, and is checked in the same way.
		if i := strings.LastIndexByte(procedure.Name, '/'); i >= 0 && all.predicates[procedure.Name] == nil {
			if p := all.predicates[procedure.Name[:i]]; p != nil {
				all.predicates[procedure.Name] = p
			}
		}
		all.procedures[procedure.Name] = procedure
	}
	meter := section.Meter()
	return cmp.Or(parallel.Halves(len(code.Procedures), false, func(from, to int) (err error) {
		defer diag.Catch(&err)
		c := &checker{stages: all, meter: meter.Fork()}
		for _, procedure := range code.Procedures[from:to] {
			c.check(procedure)
		}
		return nil
	})...)
}

// check starts a predicate with its arguments from r1 on, then a level if it is transparent, and its continuation in
// ret. A query is a clause that calls its goal. Any other procedure is checked where it is entered.
func (c *checker) check(p *twam.Procedure) {
	c.spend(0, -c.kept)
	c.entered, c.locals = map[*twam.Block]bool{}, map[*twam.Procedure]map[string]*twam.Block{}
	c.line, c.trail, c.stack, c.arguments = twam.Line{Pos: p.Blocks[0].Pos}, c.trail[:0], nil, nil
	c.restore(nil)
	if c.asked = p.Query; c.asked != nil {
		q := c.asked
		c.predicate = &horn.Predicate{Clauses: []horn.Clause{{Pos: q.Pos, Body: []horn.Goal{{Pos: q.Pos, Proposition: q.Goal}}}}}
	} else if c.predicate = c.predicates[p.Name]; c.predicate == nil {
		return
	} else {
		c.set(twam.Ret, caller{})
	}
	c.require(len(c.predicate.Args) < twam.MaxRegister, "there are not enough registers for the arguments")
	for i := range c.predicate.Args {
		c.arguments = append(c.arguments, &input{index: i})
		c.set(twam.R(i+1), c.arguments[i])
	}
	if c.predicate.Transparent {
		c.set(twam.R(len(c.arguments)+1), level{outer})
	}
	all := make([]int, len(c.predicate.Clauses))
	for i := range all {
		all[i] = i
	}
	c.enter(target{p, p.Blocks[0]})
	c.choose(all)
}

// target is a block that a label names.
type target struct {
	procedure *twam.Procedure
	block     *twam.Block
}

func (c *checker) find(label string) target {
	if c.locals[c.procedure] == nil {
		c.spend(4*len(c.procedure.Blocks), 0)
		c.locals[c.procedure] = map[string]*twam.Block{}
		for _, b := range c.procedure.Blocks[1:] {
			c.locals[c.procedure][b.Label] = b
		}
	}
	if b := c.locals[c.procedure][label]; b != nil {
		return target{c.procedure, b}
	}
	return target{c.procedures[label], c.procedures[label].Blocks[0]}
}

// callee returns the predicate that a jump calls, or nil.
func (c *checker) callee(to twam.Operand) *horn.Predicate {
	if p := c.predicates[to.Label]; p != nil && c.find(to.Label).block.Label == "" {
		return p
	}
	return nil
}

func (c *checker) enter(t target) {
	c.require(!c.entered[t.block], "this leads to code that another path has run; only a predicate's procedure may have several ways in")
	c.entered[t.block], c.cursor = true, cursor{t.procedure, t.block.Body}
}

// next moves on to an instruction, and returns it.
func (c *checker) next() twam.Instr {
	c.line, c.lines = c.lines[0], c.lines[1:]
	c.spend(8, 0)
	return c.line.Instr
}

func (c *checker) require(premise bool, format string, args ...any) {
	if !premise {
		panic(diag.Reject(c.errorf(c.line, format, args...)))
	}
}

func (c *checker) errorf(line twam.Line, format string, args ...any) diag.Diagnostic {
	message := fmt.Sprintf(format, args...)
	if line.Instr != nil {
		message = "`" + brief(line.String()) + "`: " + message
	}
	if at := line.Origin; at.Line > 0 {
		message += fmt.Sprintf(" (source %d:%d)", at.Line, at.Col)
	}
	return c.file.Errorf(line.Pos, "%s [equivalence]", message)
}

// spend counts work, and bytes that may be kept until the end of the branch.
func (c *checker) spend(steps, bytes int) {
	const deepest = 20_000
	if c.kept += bytes; !c.meter.Step(steps) || !c.meter.Keep(bytes) || c.depth > deepest {
		panic(cert.TooCostly(c.errorf(c.line, "comparing this code with its clauses takes too much work")))
	}
}

func (c *checker) spendOn(t *lf.Term) { c.spend(2+len(t.Name)/32, 0) }
