// Package stalgen translates mini-ML's typed IR to STAL or to TAL.
//
//	expand.go   the tree becomes functions in A-normal form, each at one type, with inlining
//	close.go    each function gets its free variables from an environment, or from globals
//	emit.go     functions become instructions, with registers from allocate.go
//	stack.go    STAL's frames, calls and handlers
//	heap.go     TAL's
//
// Nothing here is trusted: the verifier checks the output. The input must be well typed.
package stalgen

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/stal"
)

// Options choose a translation.
type Options struct {
	Optimise bool
	// HeapOnly asks for TAL, in continuation-passing style.
	HeapOnly bool
}

// Generate translates a program.
func Generate(src *diag.Source, p *lambda.Program, options Options) (code *stal.Program, err error) {
	defer diag.Catch(&err)
	code = &stal.Program{Result: &stal.Type{Kind: stal.Tuple}}
	e := &emitter{types: newTypes(p, code), source: src}
	if e.convention = (&onStack{emitter: e}); options.HeapOnly {
		e.convention = &onHeap{emitter: e}
	}
	e.convention.declare()
	functions := expand(src, p, e.types, options.Optimise, e.convention.mostParameters())
	closeFunctions(e.types, functions)
	for _, f := range functions {
		e.emitFunction(f)
	}
	e.open(stal.Main, codeType(nil, stal.RegType{Reg: stal.SP, Type: named("nil")}))
	e.convention.start(functions[0])
	return code, nil
}

func each[A, B any](items []A, f func(A) B) (results []B) {
	for _, item := range items {
		results = append(results, f(item))
	}
	return results
}
