// Package hbalcheck is the verifier of HBAL.
//
// It reads each subroutine once, from top to bottom, keeping a context: the type of each register
// and of each word of the frame. Every rule preserves one invariant:
//
//   - Each pointer in the context points to a cell of its own, which is a diamond in size and holds
//     what the pointer's type says. No other readable word points to that cell, unless it is lent.
//   - A borrowed pointer or a loan reaches only cells whose owner is lent, or lost. It is in no cell.
//   - The hole, if there is one, is the only way to what has been built of the result.
//   - The frame holds the caller's return address once, at the place where the call put it.
//
// Since a cell has one owner, a store may change the type of the word that it writes. The rules are
// in memory.go, data.go, control.go, loans.go and holes.go, and are listed with their reasons in docs/hbal.md.
package hbalcheck

import (
	"fmt"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// Verified is a program that passed. Only Check can make one that holds a program.
type Verified struct {
	program *hbal.Program
	source  *diag.Source
	bounds  map[string]StackBound
	frames  map[string]int

	// These are set once the code is known to do what a program does.
	equivalent *linear.Program
	functions  map[string]*linear.Function
}

// Program returns the verified code, which the caller must not change.
func (v *Verified) Program() *hbal.Program { return v.program }

// Source returns the file that the code's places refer to.
func (v *Verified) Source() *diag.Source { return v.source }

// Observer is told the context in which each instruction is checked.
type Observer func(pos diag.Pos, instruction, context string)

const maxErrors = 20

type checker struct {
	source   *diag.Source
	program  *hbal.Program
	observer Observer

	types      map[*hbal.Type]*words
	fields     map[*hbal.Variant]*words
	views      map[viewed]*words
	procedures map[string]*procedure
	labels     map[string]*label
	meter      *cert.Meter
	goals      []goal
	identities int32

	// The place being checked.
	procedure *procedure
	line      hbal.Line
	context
	reachable bool
}

// Check parses and verifies a section. The observer may be nil.
func Check(section cert.Section, observer Observer) (*Verified, error) {
	program, err := hbal.Parse(section)
	if err != nil {
		return nil, err
	}
	c := &checker{
		source: section.Source, program: program, observer: observer,
		types: map[*hbal.Type]*words{}, fields: map[*hbal.Variant]*words{}, views: map[viewed]*words{},
		procedures: map[string]*procedure{}, labels: map[string]*label{},
		meter: section.Meter(),
	}
	if err := c.declarations(); err != nil {
		return nil, err
	}
	var errors []diag.Diagnostic
	for _, s := range program.Subroutines {
		if err := c.subroutine(s); c.meter.Spent() && errors == nil {
			return nil, err
		} else if err != nil {
			errors = append(errors, diag.From(err).Diagnostics...)
		}
		if len(errors) >= maxErrors || c.meter.Spent() {
			break
		}
	}
	if errors != nil {
		return nil, diag.Reject(errors...)
	}
	v := &Verified{program: program, source: section.Source, bounds: stackBounds(program.Subroutines, c.procedures), frames: map[string]int{}}
	for name, p := range c.procedures {
		v.frames[name] = p.frame
	}
	return v, nil
}

// subroutine starts from what a call supplies, and wants control to stop before the end.
func (c *checker) subroutine(s *hbal.Subroutine) (err error) {
	defer diag.Catch(&err)
	c.procedure = c.procedures[s.Name]
	c.context, c.reachable = *c.procedure.entry, true
	for _, c.line = range s.Body {
		if l, ok := c.line.Instr.(hbal.Label); ok {
			c.label(l)
			c.explain()
			continue
		}
		c.require(c.reachable, "label", "nothing leads here: an instruction after a jump or a return needs a label")
		c.explain()
		c.procedure.frame = max(c.procedure.frame, c.frame.size+c.procedure.hidden)
		c.instruction()
	}
	if len(s.Body) == 0 {
		c.line = hbal.Line{Pos: s.Pos}
	}
	c.require(!c.reachable, "end", "control runs off the end of %s; end it with ret, or with jmp for a tail call", s.Name)
	return nil
}

func (c *checker) instruction() {
	switch in := c.line.Instr.(type) {
	case hbal.Load:
		c.load(in)
	case hbal.Store:
		c.store(in)
	case hbal.Restore:
		c.restore(in)
	case hbal.Move:
		c.move(in)
	case hbal.Arith:
		c.arith(in)
	case hbal.Copy:
		c.copy(in)
	case hbal.Salloc:
		c.salloc(in)
	case hbal.Sfree:
		c.sfree(in)
	case hbal.Use:
		c.use(in)
	case hbal.Discard:
		c.discard(in)
	case hbal.Fold:
		c.fold(in)
	case hbal.Case:
		c.caseOf(in)
	case hbal.Lend:
		c.lend(in)
	case hbal.Reclaim:
		c.reclaim()
	case hbal.Fill:
		c.fill(in)
	case hbal.Extend:
		c.extend(in)
	case hbal.Branch:
		c.branch(in)
	case hbal.Jump:
		c.jump(in)
	case hbal.Call:
		c.call(in)
	case hbal.Ret:
		c.ret(in)
	default:
		panic(fmt.Sprintf("no rule for %T", in))
	}
}

func (c *checker) explain() {
	if c.observer != nil {
		c.observer(c.line.Pos, c.line.String(), c.context.String())
	}
}

// spend counts work and the bytes that it leaves, so that a short file cannot keep the checker busy.
func (c *checker) spend(steps, bytes int, rule, why string) {
	if !c.meter.Step(steps) || !c.meter.Keep(bytes) {
		panic(cert.TooCostly(c.source.Errorf(c.line.Pos, "%s [%s]", why, rule)))
	}
}

// require rejects the program unless a premise of the named rule holds.
func (c *checker) require(premise bool, rule, format string, args ...any) {
	if !premise {
		c.reject(nil, rule, format, args...)
	}
}

// reject stops at the current line. If what was found is a word that lost its pointer, a note says where.
func (c *checker) reject(found *words, rule, format string, args ...any) {
	message := fmt.Sprintf(format, args...) + " [" + rule + "]"
	if c.line.Instr != nil {
		instruction := c.line.String()
		if l, ok := c.line.Instr.(hbal.Label); ok {
			instruction = l.Name
		}
		message = "`" + instruction + "`: " + message
	}
	d := c.source.Errorf(c.line.Pos, "%s", message)
	if found != nil && found.lost.Line > 0 {
		d = d.With(c.source.Notef(found.lost, "its value was given up here"))
	}
	panic(diag.Reject(d))
}
