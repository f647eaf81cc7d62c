// Package safecheck is the verifier of the SVM and of Core-Safe.
//
// SVM code is read back as Core-Safe (readback.go), so one set of rules serves both: those for types and
// regions (expr.go), and those for sharing and destruction (sharing.go). They keep this true of each
// variable that can still be used: every cell that it leads to exists, in the region that its type says,
// and the graph of sharing has an edge wherever two paths may lead to one cell. docs/svm.md has the argument.
//
// Bounds on memory are checked afterwards, on the same reading of the code (bounds.go).
package safecheck

import (
	"fmt"
	"maps"

	"github.com/certc/certc/certify/internal/parallel"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
)

// Verified is code that passed. Only Check can make one that holds code. The caller must change none of it.
type Verified struct {
	code    *svm.Program
	program *core.Program
	source  *diag.Source
	types   map[*core.Function]map[string]*core.Type
	origins map[diag.Pos]diag.Pos

	datatypes    map[string]*datatype
	constructors map[string]constructor

	frames map[*core.Function]int64
	prices Prices
}

// Code returns the instructions.
func (v *Verified) Code() *svm.Program { return v.code }

// Program returns the code as it was read back. Its places are those of the instructions.
func (v *Verified) Program() *core.Program { return v.program }

// Source returns the file that the code's places refer to.
func (v *Verified) Source() *diag.Source { return v.source }

// TypeOf returns the type of a variable in a function of Program.
func (v *Verified) TypeOf(f *core.Function, variable string) *core.Type { return v.types[f][variable] }

// Origin returns the place in the source that the PRIMOP or ERROR at a place claims to come from.
func (v *Verified) Origin(pos diag.Pos) diag.Pos { return v.origins[pos] }

// CellBytes returns the size in native code of the largest cell that the program can have.
func (v *Verified) CellBytes() (bytes int64) {
	for _, d := range v.datatypes {
		cells, widest := 0, 0
		for _, k := range d.Constructors {
			cells, widest = cells+min(len(k.Fields), 1), max(widest, len(k.Fields))
		}
		if cells > 0 {
			bytes = max(bytes, int64(svm.WordBytes*(svm.LinkWords+min(cells-1, 1)+widest)))
		}
	}
	return bytes
}

// Observer is told the context in which each instruction is checked.
type Observer func(pos diag.Pos, instruction, context string)

const maxErrors = 20

type checker struct {
	source  *diag.Source
	meter   *cert.Meter
	scratch int    // the bytes that are kept only for the function at hand
	costly  string // what uses much of the budget
	pos     diag.Pos
	rule    string
	// spareWords is the room that the last function's stack had.
	spareWords []word

	datatypes    map[string]*datatype
	constructors map[string]constructor
	signatures   map[string]*core.Signature

	// The function being checked.
	function *core.Signature
	regions  map[string]bool // those that it can build in
	types    map[string]*core.Type
	scope    map[string]*variable
	graph
}

func newChecker(section cert.Section) *checker {
	return &checker{
		source: section.Source, meter: section.Meter(), costly: "its types are large, or very many variables share cells",
		datatypes: map[string]*datatype{}, constructors: map[string]constructor{}, signatures: map[string]*core.Signature{},
	}
}

func (c *checker) diagnostic(format string, args ...any) diag.Diagnostic {
	for i, arg := range args {
		if t, ok := arg.(*core.Type); ok {
			args[i] = brief(t)
		}
	}
	return c.source.Errorf(c.pos, "%s [%s]", fmt.Sprintf(format, args...), c.rule)
}

func (c *checker) reject(format string, args ...any) {
	panic(diag.Reject(c.diagnostic(format, args...)))
}

func (c *checker) require(holds bool, format string, args ...any) {
	if !holds {
		c.reject(format, args...)
	}
}

// spend counts work, so that a short file cannot keep the checker busy.
func (c *checker) spend(steps int) {
	if !c.meter.Step(steps) {
		c.tooCostly()
	}
}

// keep counts bytes that stay, and borrow those that stay until release.
func (c *checker) keep(bytes int) {
	if !c.meter.Keep(bytes) {
		c.tooCostly()
	}
}

func (c *checker) borrow(bytes int) {
	c.scratch += bytes
	c.keep(bytes)
}

func (c *checker) release() {
	c.meter.Keep(-c.scratch)
	c.scratch = 0
}

func (c *checker) tooCostly() {
	panic(cert.TooCostly(c.diagnostic("checking this takes too much work for a file of its size: %s", c.costly)))
}

// each checks the declarations, and then each of some functions whatever came of the others.
func (c *checker) each(datatypes []*core.Datatype, signatures []*core.Signature, from, to int, check func(i int)) (err error) {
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

// CheckCore parses and verifies a section of Core-Safe.
func CheckCore(section cert.Section) (*core.Program, error) {
	program, err := core.Parse(section)
	if err != nil {
		return nil, err
	}
	var signatures []*core.Signature
	for _, f := range program.Functions {
		signatures = append(signatures, &f.Signature)
	}
	c := newChecker(section)
	return program, c.each(program.Datatypes, signatures, 0, len(signatures), func(i int) { c.body(program.Functions[i]) })
}

// Check parses and verifies a section of SVM code. The observer may be nil.
func Check(section cert.Section, observer Observer) (*Verified, error) {
	code, err := svm.Parse(section)
	if err != nil {
		return nil, err
	}
	type part struct {
		*Verified
		costs bound.Costs
		err   error
	}
	parts := parallel.Halves(len(code.Functions), observer != nil, func(from, to int) (p part) {
		p.costs = bound.NewCosts()
		p.Verified, p.err = checkSome(section, code, from, to, p.costs, observer)
		return p
	})
	v, costs := parts[0].Verified, parts[0].costs
	for i, p := range parts {
		if p.err != nil {
			return nil, p.err
		}
		if i > 0 {
			v.program.Functions = append(v.program.Functions, p.program.Functions...)
			maps.Copy(costs.Peak, p.costs.Peak)
			maps.Copy(costs.Steps, p.costs.Steps)
			maps.Copy(costs.Base, p.costs.Base)
			maps.Copy(v.types, p.types)
			maps.Copy(v.origins, p.origins)
			maps.Copy(v.datatypes, p.datatypes)
			maps.Copy(v.constructors, p.constructors)
		}
	}
	if err := v.checkBounds(section, costs); err != nil {
		return nil, err
	}
	all := make(map[*core.Function]needs, len(v.program.Functions))
	for _, f := range v.program.Functions {
		f.Body = simplified(f.Body)
		all[f] = needsOf(f.Body, costs.Base, true)
	}
	v.setPrices(all)
	return v, nil
}

// checkSome checks all declarations, and the functions in a range. The result has only those.
func checkSome(section cert.Section, code *svm.Program, from, to int, costs bound.Costs, observer Observer) (*Verified, error) {
	c := newChecker(section)
	v := &Verified{
		code: code, program: &core.Program{Datatypes: code.Datatypes}, source: section.Source, datatypes: c.datatypes, constructors: c.constructors,
		types: map[*core.Function]map[string]*core.Type{}, origins: map[diag.Pos]diag.Pos{},
	}
	var signatures []*core.Signature
	for _, f := range code.Functions {
		signatures = append(signatures, &f.Signature)
	}
	return v, c.each(code.Datatypes, signatures, from, to, func(i int) {
		f := c.readBack(code.Functions[i], v.origins, costs, observer)
		c.body(f)
		v.program.Functions, v.types[f] = append(v.program.Functions, f), c.types
	})
}
