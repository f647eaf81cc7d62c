// Package corecheck has the rules of Core-Safe: those for types and regions (expr.go), and those for sharing and
// destruction (sharing.go, destruction.go).
//
// They keep this true of each variable that can still be used: every cell that it leads to exists, in the region that its type
// says, and the graph of sharing has an edge wherever two paths may lead to one cell. docs/svm.md has the argument.
package corecheck

import (
	"fmt"
	"iter"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

const maxErrors = 20

// Checker knows the declarations of a program. A rejection is at Pos, and names Rule.
type Checker struct {
	source  *diag.Source
	meter   *cert.Meter
	scratch int    // the bytes that are kept only for the function at hand
	costly  string // what uses much of the budget
	Pos     diag.Pos
	Rule    string

	datatypes    map[string]*Datatype
	constructors map[string]constructor
	signatures   map[string]*core.Signature

	// The function being checked.
	function *core.Signature
	regions  map[string]bool // those that it can build in
	types    map[string]*core.Type
	scope    map[string]*variable
	graph
}

func New(section cert.Section) *Checker {
	return &Checker{
		source: section.Source, meter: section.Meter(), costly: "its types are large, or very many variables share cells",
		datatypes: map[string]*Datatype{}, constructors: map[string]constructor{}, signatures: map[string]*core.Signature{},
	}
}

func (c *Checker) diagnostic(format string, args ...any) diag.Diagnostic {
	for i, arg := range args {
		if t, ok := arg.(*core.Type); ok {
			args[i] = Brief(t)
		}
	}
	return c.source.Errorf(c.Pos, "%s [%s]", fmt.Sprintf(format, args...), c.Rule)
}

func (c *Checker) Reject(format string, args ...any) {
	panic(diag.Reject(c.diagnostic(format, args...)))
}

func (c *Checker) Require(holds bool, format string, args ...any) {
	if !holds {
		c.Reject(format, args...)
	}
}

// Spend counts work, so that a short file cannot keep the checker busy.
func (c *Checker) Spend(steps int) {
	if !c.meter.Step(steps) {
		c.tooCostly()
	}
}

// Keep counts bytes that stay, and borrow those that stay until release.
func (c *Checker) Keep(bytes int) {
	if !c.meter.Keep(bytes) {
		c.tooCostly()
	}
}

func (c *Checker) Borrow(bytes int) {
	c.scratch += bytes
	c.Keep(bytes)
}

func (c *Checker) release() {
	c.meter.Keep(-c.scratch)
	c.scratch = 0
}

func (c *Checker) tooCostly() {
	panic(cert.TooCostly(c.diagnostic("checking this takes too much work for a file of its size: %s", c.costly)))
}

// Each checks the declarations, and then each of some functions whatever came of the others.
func (c *Checker) Each(datatypes []*core.Datatype, signatures []*core.Signature, from, to int, check func(i int)) (err error) {
	defer diag.Catch(&err)
	c.declare(datatypes, signatures)
	var errors []diag.Diagnostic
	for i := from; i < to && len(errors) < maxErrors; i++ {
		var err error
		func() {
			defer diag.Catch(&err)
			check(i)
		}()
		if c.release(); c.meter.Spent() && errors == nil {
			return err
		} else if c.meter.Spent() {
			break
		} else if err != nil {
			errors = append(errors, diag.From(err).Diagnostics...)
		}
	}
	if errors != nil {
		return diag.Reject(errors...)
	}
	return nil
}

// Datatypes yields those that are declared, and the lists and tuples that have been met.
func (c *Checker) Datatypes() iter.Seq[*core.Datatype] {
	return func(yield func(*core.Datatype) bool) {
		for _, d := range c.datatypes {
			if !yield(d.Datatype) {
				return
			}
		}
	}
}
