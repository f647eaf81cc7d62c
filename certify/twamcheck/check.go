// Package twamcheck is the verifier of TWAM, and of the SWAM that it erases to.
//
// It follows each procedure from its declared type through its local blocks, keeping a context: LF
// variables, equations between them, and a type for each register. Every rule preserves one invariant:
// some assignment of finite terms to the LF variables satisfies the equations, makes each register of
// type S(M) hold M, and gives each proof variable a proof.
//
// The rules are in terms.go, control.go and arithmetic.go, and are listed with their reasons in docs/twam.md.
package twamcheck

import (
	"cmp"
	"slices"

	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/certify/internal/parallel"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/twam"
)

// Verified is a program that passed. Only Check can make one that holds a program.
type Verified struct {
	program, erased *twam.Program
	source          *diag.Source
	dropped         *[]diag.Pos // a pointer, so that Verified stays comparable
}

// Dropped returns the places of the instructions that can never run, and were left out unchecked, in order.
func (v *Verified) Dropped() []diag.Pos { return *v.dropped }

// Program returns the verified code, which the caller must not change. It has only instructions that
// were checked: a unification that cannot succeed has become fail, and what that cut off is gone.
func (v *Verified) Program() *twam.Program { return v.program }

// Erased returns that code as SWAM.
func (v *Verified) Erased() *twam.Program { return v.erased }

// Source returns the file that the code's places refer to.
func (v *Verified) Source() *diag.Source { return v.source }

// Observer is told the context in which each instruction is checked.
type Observer func(pos diag.Pos, instruction, context string)

const maxErrors = 20

type checker struct {
	*lfrules.Context
	registers
	observer  Observer
	erased    bool
	handsOver bool
	labels    map[string]*twam.Code
	dropped   []diag.Pos

	// The procedure being checked.
	procedure *twam.Procedure
	locals    map[string]*twam.Block
	reached   map[*twam.Block]bool
	pending   []entry
	// protected holds the saved registers while a try is open, and is otherwise nil.
	protected map[twam.Reg]bool
}

// entry is a local block that has been reached, with how to make its context from the one that reached it.
type entry struct {
	block     *twam.Block
	variables lfrules.Mark
	registers int
	// enter reports false if the block can never run.
	enter func() bool
}

// Check parses and verifies a section, then erases it and checks that too. The observer may be nil.
func Check(section cert.Section, observer Observer) (*Verified, error) {
	program, err := twam.Parse(section)
	if err != nil {
		return nil, err
	}
	dropped, err := check(section, program, observer)
	if err != nil {
		return nil, err
	}
	erased := twam.Erase(program)
	if _, err := check(section, erased, nil); err != nil {
		return nil, err
	}
	return &Verified{program, erased, section.Source, &dropped}, nil
}

func check(section cert.Section, p *twam.Program, observer Observer) (dropped []diag.Pos, err error) {
	places := make([]diag.Pos, len(p.Procedures)) // a check changes the blocks of its procedure
	for i, procedure := range p.Procedures {
		places[i] = procedure.Blocks[0].Pos
	}
	type part struct {
		dropped []diag.Pos
		err     error
	}
	for _, half := range parallel.Halves(len(p.Procedures), observer != nil, func(from, to int) (half part) {
		half.dropped, half.err = checkSome(section, p, places, p.Procedures[from:to], observer)
		return half
	}) {
		dropped, err = append(dropped, half.dropped...), cmp.Or(err, half.err)
	}
	slices.SortFunc(dropped, func(a, b diag.Pos) int { return cmp.Compare(a.Line, b.Line) })
	return dropped, err
}

// checkSome checks the signature, the types of all procedures, and the code of some.
func checkSome(section cert.Section, p *twam.Program, places []diag.Pos, some []*twam.Procedure, observer Observer) (dropped []diag.Pos, err error) {
	defer diag.Catch(&err)
	c := &checker{
		Context:  lfrules.New(section.Source, &p.Signature, section.Meter()),
		observer: observer, erased: p.Erased, handsOver: p.HandsOver, labels: map[string]*twam.Code{},
	}
	empty := c.Mark()
	for i, procedure := range p.Procedures {
		c.Pos, c.Rule = places[i], "type"
		c.declare(procedure)
		c.Undo(empty)
	}
	var errors []diag.Diagnostic
	for _, procedure := range some {
		if err := c.check(procedure); c.Exhausted() && errors == nil {
			return nil, err
		} else if err != nil {
			errors = append(errors, diag.From(err).Diagnostics...)
		}
		if c.Abandon(empty); len(errors) >= maxErrors || c.Exhausted() {
			break
		}
	}
	if errors != nil {
		return nil, diag.Reject(errors...)
	}
	return c.dropped, nil
}

// declare checks a procedure's type or query, which must be closed.
func (c *checker) declare(p *twam.Procedure) {
	if p.Query == nil {
		c.wellFormed(p.Type)
		c.labels[p.Name] = p.Type
	} else if !c.erased {
		c.BindAll(p.Query.Vars)
		c.Proposition(p.Query.Goal)
	}
}

// check starts a query with nothing, and any other procedure with what its type declares. It takes the
// newest entry first, so that undoing the context always gets back to the one that an entry was made in.
func (c *checker) check(p *twam.Procedure) (err error) {
	defer diag.Catch(&err)
	c.procedure, c.locals, c.reached = p, map[string]*twam.Block{}, map[*twam.Block]bool{p.Blocks[0]: true}
	for _, b := range p.Blocks[1:] {
		c.locals[b.Label] = b
	}
	c.undoRegisters(0)
	c.pending = []entry{{p.Blocks[0], c.Mark(), 0, c.enterProcedure}}
	for len(c.pending) > 0 {
		next := c.pending[len(c.pending)-1]
		c.pending, c.protected = c.pending[:len(c.pending)-1], nil
		c.Abandon(next.variables)
		c.undoRegisters(next.registers)
		if c.Pos, c.Rule = next.block.Pos, "label"; next.enter() {
			c.block(next.block)
		} else {
			c.drop(next.block.Body)
			next.block.Body = []twam.Line{{Instr: twam.Fail{}, Pos: next.block.Pos}}
		}
	}
	for _, b := range p.Blocks {
		if !c.reached[b] {
			c.drop(b.Body)
		}
	}
	p.Blocks = slices.DeleteFunc(p.Blocks, func(b *twam.Block) bool { return !c.reached[b] })
	return nil
}

// drop notes code that can never run. A fail would need nothing anyway.
func (c *checker) drop(code []twam.Line) {
	for _, line := range code {
		if _, fails := line.Instr.(twam.Fail); !fails {
			c.dropped = append(c.dropped, line.Pos)
		}
	}
}

func (c *checker) enterProcedure() bool {
	if t := c.procedure.Type; t != nil {
		entry := c.open(t, c.Extend(nil, t.Vars, c.BindAll(t.Vars)))
		for i, proof := range t.Proofs {
			c.Assume(proof.Name, entry.proofs[i])
		}
		for _, r := range entry.regs {
			c.set(r.reg, r.typ)
		}
	}
	return true
}

func (c *checker) block(b *twam.Block) {
	for i, line := range b.Body {
		if c.Pos = line.Pos; c.observer != nil {
			c.observer(line.Pos, line.String(), c.describe())
		}
		if !c.instruction(line.Instr) {
			c.drop(b.Body[i+1:])
			b.Body = append(b.Body[:i], twam.Line{Instr: twam.Fail{}, Pos: line.Pos, Origin: line.Origin, Clause: line.Clause})
			return
		}
	}
}

// instruction reports false for one that is certain to fail.
func (c *checker) instruction(instr twam.Instr) bool {
	switch in := instr.(type) {
	case twam.GetVal:
		return c.getVal(in)
	case twam.GetConst:
		return c.getConst(in)
	case twam.GetStr:
		return c.getStr(in)
	case twam.PutVar:
		c.putVar(in)
	case twam.PutConst:
		c.putConst(in)
	case twam.PutStr:
		c.putStr(in)
	case twam.Mov:
		c.mov(in)
	case twam.PutTuple:
		c.putTuple(in)
	case twam.Proj:
		c.proj(in)
	case twam.Close:
		c.close(in)
	case twam.PushBT:
		c.pushBT(in)
	case twam.Try:
		c.try(in)
	case twam.Commit, twam.Keep:
		c.endTry()
	case twam.GetLevel:
		c.getLevel(in)
	case twam.Cut:
		c.cut(in)
	case twam.Switch:
		c.switchOn(in)
	case twam.Numbers:
		c.numbers(in)
	case twam.Eval:
		c.eval(in)
	case twam.Arith:
		c.arith(in)
	case twam.Is:
		c.is(in)
	case twam.Compare:
		c.compare(in)
	case twam.Builtin:
		c.builtin(in)
	case twam.Jump:
		c.jump(in)
	case twam.Succeed:
		c.succeed(in)
	case twam.Fail: // needs nothing
	}
	return true
}
