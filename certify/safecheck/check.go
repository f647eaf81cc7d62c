// Package safecheck is the verifier of the SVM and of Core-Safe.
//
// It joins three checks, each in a package under certify/internal. readback reads the code as Core-Safe, corecheck checks
// the types and the sharing of that, and boundcheck its bounds. What those are in bytes is worked out here (bytes.go).
package safecheck

import (
	"maps"
	"slices"

	"github.com/certc/certc/certify/internal/corecheck"
	"github.com/certc/certc/certify/internal/parallel"
	"github.com/certc/certc/certify/internal/readback"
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

	datatypes []*core.Datatype // with the lists and tuples that are used, perhaps twice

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
	c := corecheck.New(section)
	return program, c.Each(program.Datatypes, signatures, 0, len(signatures), func(i int) { c.Body(program.Functions[i]) })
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
			v.datatypes = append(v.datatypes, p.datatypes...)
		}
	}
	if err := v.checkBounds(section, costs); err != nil {
		return nil, err
	}
	all := make(map[*core.Function]needs, len(v.program.Functions))
	for _, f := range v.program.Functions {
		f.Body = readback.Simplified(f.Body)
		all[f] = needsOf(f.Body, costs.Base, true)
	}
	v.setPrices(all)
	return v, nil
}

// checkSome checks all declarations, and the functions in a range. The result has only those.
func checkSome(section cert.Section, code *svm.Program, from, to int, costs bound.Costs, observer Observer) (*Verified, error) {
	c := corecheck.New(section)
	v := &Verified{
		code: code, program: &core.Program{Datatypes: code.Datatypes}, source: section.Source,
		types: map[*core.Function]map[string]*core.Type{}, origins: map[diag.Pos]diag.Pos{},
	}
	var signatures []*core.Signature
	for _, f := range code.Functions {
		signatures = append(signatures, &f.Signature)
	}
	reader := &readback.Reader{Checker: c, Observer: observer, Origins: v.origins, Costs: costs}
	err := c.Each(code.Datatypes, signatures, from, to, func(i int) {
		f := reader.Function(code.Functions[i])
		v.program.Functions, v.types[f] = append(v.program.Functions, f), c.Body(f)
	})
	v.datatypes = slices.Collect(c.Datatypes())
	return v, err
}

// Implements checks that the code, which starts at a place, is a translation of a checked program.
func (v *Verified) Implements(p *core.Program, start diag.Pos) error {
	return readback.Link(v.program, p, v.source, start)
}
