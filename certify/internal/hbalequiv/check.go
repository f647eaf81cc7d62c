// Package hbalequiv checks that HBAL code computes what the LFPL program before it does.
//
// It runs each subroutine on unknown arguments, along every path, and the function of the same name
// beside it. Each cell has one owner, so what a register or word holds can be read as a value, in
// which pointers and diamonds vanish. Three things can be observed, and on each path the two sides
// must do the same ones in the same order:
//
//   - a call, of the same function with the same arguments;
//   - a division that may fail, by the same divisor;
//   - the return, of the same value.
//
// Jumps go forward only, and a call is unfolded only as often as the evidence lists it. So neither
// side can run on between two observations, and by induction on the calls of a run both give one
// result, fail at one division, or never end.
//
// Both stages must have passed their typing rules, and the code must have the program's types.
package hbalequiv

import (
	"cmp"
	"fmt"

	"github.com/certc/certc/certify/internal/parallel"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// stages is what the checks of all subroutines share.
type stages struct {
	file        *diag.Source
	functions   map[string]*linear.Function
	subroutines map[string]*hbal.Subroutine
	fields      map[[2]string][]*linear.Type // by datatype and constructor
}

type checker struct {
	*stages
	meter               *cert.Meter
	depth, kept, stamps int

	// Of the subroutine being checked.
	terms
	source
	sites   bound.Sites // of the body that is being flattened, if they are wanted
	owed    hbal.Param
	line    hbal.Line
	waiting map[string][]*path // at each label that is still to come
	passed  map[string]bool
}

// path is the state of both sides after some run of the code, and what holds on every such run.
type path struct {
	stamp int // changes whenever its tables come to be shared
	regs  [hbal.SP]*term
	frame *table
	sp    int // the frame's word at offset 0

	next  int // the source's next step
	slots *table

	facts  *table // what terms are equal to
	tested *term  // the code's latest test, for messages
	testAt diag.Pos
}

// Check returns an error unless each subroutine in the code's section is equivalent to its function. For each
// that claims a bound, it says what has become of the function's calls.
func Check(section cert.Section, p *linear.Program, code *hbal.Program) ([]bound.Sites, error) {
	all := &stages{section.Source, map[string]*linear.Function{}, map[string]*hbal.Subroutine{}, map[[2]string][]*linear.Type{}}
	for _, f := range p.Functions {
		all.functions[f.Name] = f
	}
	for _, s := range code.Subroutines {
		all.subroutines[s.Name] = s
	}
	for _, d := range p.Datatypes {
		for _, k := range d.Constructors {
			all.fields[[2]string{d.Name, k.Name}] = k.Fields
		}
	}
	meter, sites := section.Meter(), make([]bound.Sites, len(code.Subroutines))
	return sites, cmp.Or(parallel.Halves(len(code.Subroutines), false, func(from, to int) (err error) {
		defer diag.Catch(&err)
		c := &checker{stages: all, meter: meter.Fork()}
		for i, s := range code.Subroutines[from:to] {
			if c.sites = nil; s.Bounds != nil {
				c.sites = bound.Sites{}
			}
			sites[from+i] = c.sites
			c.subroutine(s)
		}
		return nil
	})...)
}

// subroutine starts both sides with the same unknown arguments. At a label it goes on with all the paths that reach it.
func (c *checker) subroutine(s *hbal.Subroutine) {
	c.spend(0, -c.kept)
	c.line, c.terms, c.waiting, c.passed = hbal.Line{Pos: s.Pos}, terms{made: map[string]*term{}}, map[string][]*path{}, map[string]bool{}
	f := c.functions[s.Name]
	c.require(f != nil, "the linear stage has no function %s", s.Name)
	c.owed = s.Result
	c.flatten(f, s.Unfolds)
	p := &path{stamp: c.stamp(), sp: -hbal.StackWords(s.Params...)}
	at := p.sp
	for i, param := range s.Params {
		value := c.unknowns(f.Params[i].Type, nil)
		p.slots = c.set(p.stamp, p.slots, i+1, value)
		c.put(p, param, at, value)
		at += hbal.StackWords(param)
	}
	if s.Result.Via != hbal.R0 {
		p.regs[s.Result.Via] = c.hole(nil, 0, nil)
	}
	for i, line := range s.Body {
		c.line = line
		if l, ok := line.Instr.(hbal.Label); ok {
			c.enter(p, l.Name)
			p, c.passed[l.Name] = c.join(c.waiting[l.Name], l, s.Body[i+1:]), true
			delete(c.waiting, l.Name)
		} else if p != nil {
			p = c.instruction(s, line.Instr, p)
		}
	}
}

func (c *checker) stamp() int {
	c.stamps++
	return c.stamps
}

// enter passes a path, if there is one, to a label, which must lie ahead.
func (c *checker) enter(p *path, label string) {
	if p != nil {
		c.require(!c.passed[label], "this goes back to %s, but the source loops only by calls; jump to the subroutine, as a tail call", label)
		c.waiting[label] = append(c.waiting[label], p)
	}
}

func (c *checker) require(premise bool, format string, args ...any) {
	if !premise {
		panic(diag.Reject(c.errorf(format, args...)))
	}
}

func (c *checker) errorf(format string, args ...any) diag.Diagnostic {
	message := fmt.Sprintf(format, args...)
	if l, ok := c.line.Instr.(hbal.Label); ok {
		message = "`" + l.Name + "`: " + message
	} else if c.line.Instr != nil {
		message = "`" + c.line.String() + "`: " + message
	}
	if at := c.line.Origin; at.Line > 0 {
		message += fmt.Sprintf(" (source %d:%d)", at.Line, at.Col)
	}
	return c.file.Errorf(c.line.Pos, "%s [equivalence]", message)
}

// spend counts work, and bytes that may be kept until the end of the subroutine.
func (c *checker) spend(steps, bytes int) {
	const deepest = 100_000
	if c.kept += bytes; !c.meter.Step(steps) || !c.meter.Keep(bytes) || c.depth > deepest {
		panic(cert.TooCostly(c.errorf("comparing this code with its source takes too much work")))
	}
}

// descend and ascend bracket each recursion whose depth the file decides.
func (c *checker) descend() { c.depth++; c.spend(2, stackBytes) }
func (c *checker) ascend()  { c.depth--; c.spend(0, -stackBytes) }

const stackBytes = 1024
