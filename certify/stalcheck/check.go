// Package stalcheck is the verifier of STAL and TAL.
//
// It follows each procedure from its type through its local blocks, keeping a context: the type names in
// scope, and a type for the stack and for each register that is set. Every rule preserves one invariant:
// for some types in place of the variables, the registers, the stack and the heap have their types.
//
// The rules are in words.go, stack.go and control.go, and are listed with their reasons in docs/stal.md.
package stalcheck

import (
	"fmt"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// Verified is a program that passed. Only Check can make one that holds a program.
type Verified struct {
	program   *stal.Program
	source    *diag.Source
	resultInt bool
}

// Program returns the verified code, which the caller must not change.
func (v *Verified) Program() *stal.Program { return v.program }

// ResultIsInt reports whether the result's type is int, however it is spelt.
func (v *Verified) ResultIsInt() bool { return v.resultInt }

// Observer is told the context in which each instruction is checked.
type Observer func(pos diag.Pos, instruction, context string)

const maxErrors = 20

type checker struct {
	source   *diag.Source
	program  *stal.Program
	observer Observer
	meter    *cert.Meter
	pos      diag.Pos
	rule     string

	types        map[shape]*typ
	rewritten    map[rewritten]*typ
	variables    []string // the name of each free variable in scope
	result       *typ
	constructors map[string]*constructor
	forms        [][]*constructor // of each datatype
	labels       map[string]*typ
	globals      map[string]*typ

	// The procedure being checked.
	locals  map[string]*stal.Block
	reached map[*stal.Block]bool
	pending []entry
	context
}

// entry is a local block that has been reached, with how to make its context from the one that reached it.
type entry struct {
	block *stal.Block
	trail int
	stack *typ
	enter func()
}

// Check parses and verifies a section. The observer may be nil.
func Check(section cert.Section, observer Observer) (_ *Verified, err error) {
	defer diag.Catch(&err)
	program, err := stal.Parse(section)
	if err != nil {
		return nil, err
	}
	c := &checker{
		source: section.Source, program: program, observer: observer,
		meter: section.Meter(),
		types: map[shape]*typ{}, rewritten: map[rewritten]*typ{}, constructors: map[string]*constructor{},
		labels: map[string]*typ{}, globals: map[string]*typ{},
		context: context{names: map[string]definition{}, declared: map[string]*typ{}},
	}
	c.declare(diag.Pos{Line: section.Line, Col: 1})
	var errors []diag.Diagnostic
	for _, p := range program.Procedures {
		if err := c.procedure(p); c.meter.Spent() && errors == nil {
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
	return &Verified{program, section.Source, c.result.kind == integer}, nil
}

func (c *checker) reject(format string, args ...any) {
	panic(diag.Reject(c.source.Errorf(c.pos, "%s [%s]", fmt.Sprintf(format, args...), c.rule)))
}

func (c *checker) require(holds bool, format string, args ...any) {
	if !holds {
		c.reject(format, args...)
	}
}

func (c *checker) requireType(what string, have, want *typ) {
	if have != want {
		c.reject("%s has the type %s, but %s is needed", what, c.show(have), c.show(want))
	}
}

// spend counts the types that are visited, and keep the bytes that stay, so that a short file can neither keep the
// checker busy nor fill the memory.
func (c *checker) spend(types int) { c.afford(c.meter.Step(8 * types)) }
func (c *checker) keep(bytes int)  { c.afford(c.meter.Step(bytes/4) && c.meter.Keep(bytes)) }

func (c *checker) afford(allowed bool) {
	if !allowed {
		panic(cert.TooCostly(c.source.Errorf(c.pos, "checking this takes too much work for a file of its size: it builds very many large types [%s]", c.rule)))
	}
}

// procedure takes the newest entry first, so that undoing the context always gets back to the one that an
// entry was made in.
func (c *checker) procedure(p *stal.Procedure) (err error) {
	defer diag.Catch(&err)
	defer c.undo(len(c.trail))
	c.locals, c.reached = map[string]*stal.Block{}, map[*stal.Block]bool{}
	for _, b := range p.Blocks[1:] {
		c.locals[b.Label] = b
	}
	c.pending = []entry{{p.Blocks[0], len(c.trail), nil, func() { c.enter(c.labels[p.Name], p.Type) }}}
	for len(c.pending) > 0 {
		next := c.pending[len(c.pending)-1]
		c.undo(next.trail)
		c.pending, c.stack, c.pos, c.rule = c.pending[:len(c.pending)-1], next.stack, next.block.Pos, "label"
		next.enter()
		for _, line := range next.block.Body {
			if c.pos = line.Pos; c.observer != nil {
				c.observer(line.Pos, line.String(), c.describe())
			}
			c.instruction(line.Instr)
		}
	}
	for _, b := range p.Blocks[1:] {
		c.pos, c.rule = b.Pos, "label"
		c.require(c.reached[b], "nothing leads to %s", b.Label)
	}
	return nil
}

func (c *checker) instruction(instr stal.Instr) {
	switch in := instr.(type) {
	case stal.Arith:
		c.arith(in)
	case stal.Mov:
		c.mov(in)
	case stal.Malloc:
		c.malloc(in)
	case stal.Load:
		c.load(in)
	case stal.Store:
		c.store(in)
	case stal.Unpack:
		c.unpack(in)
	case stal.Inject:
		c.inject(in)
	case stal.LoadGlobal:
		c.loadGlobal(in)
	case stal.StoreGlobal:
		c.storeGlobal(in)
	case stal.Print:
		c.print(in)
	case stal.GetSP:
		c.getSP(in)
	case stal.SetSP:
		c.setSP(in)
	case stal.Salloc:
		c.salloc(in)
	case stal.Sfree:
		c.sfree(in)
	case stal.Push:
		c.push(in)
	case stal.Pop:
		c.pop(in)
	case stal.NameType:
		c.nameType(in)
	case stal.Declare:
		c.declareLabel(in)
	case stal.Branch:
		c.branch(in)
	case stal.Case:
		c.caseOf(in)
	case stal.Jump:
		c.rule = "jmp"
		c.goTo(in.Target)
	case stal.Halt:
		c.halt(in)
	case stal.Abort:
		c.abort(in)
	}
}
