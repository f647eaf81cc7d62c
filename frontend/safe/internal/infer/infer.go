// Package infer completes a typed Safe program: it gives regions to its datatypes, types and
// expressions, and finds what each function destroys and shares, by the rules of docs/svm.md.
//
// Functions are taken callees first, one strongly connected component at a time. Both analyses start
// a component from the signatures that claim least and repeat until none changes. They are monotone,
// so an error that is found on the way is an error of the fixed point too.
//
// Nothing here is trusted: the verifier checks the result with code of its own.
package infer

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// Written is what the source says of a function, beyond its code.
type Written struct {
	Explicit bool   // the function names a region, so it is Core-Safe and is checked as written
	Marks    []bool // for each parameter, whether the source's signature has !; nil if there is no signature
	Prelude  bool   // it has no place in the source
	// SignaturePos is where the source's signature stands. If it is zero, notes go to the first equation.
	SignaturePos diag.Pos
	// Numbers gives the parameters their places in the source, from 1. Those that are left were captured by functions.
	Numbers []int
}

// The analyses may take baseSteps, and stepsPerPart more for each expression and each layer of a variable.
const (
	baseSteps    = 32 << 20
	stepsPerPart = 400
)

type program struct {
	src       *diag.Source
	datatypes map[string]*datatype
	functions map[string]*function
	steps     int // those that are left
}

type function struct {
	*core.Function
	Written
	callees, callers []*function
	component        int
	unusable         bool                  // it, or something that it calls, has no signature
	types            map[string]*core.Type // of its variables
	err              *diag.Diagnostic
}

// Infer fills in the regions of p, and the Destroys, Reaches and Shares of its functions.
func Infer(src *diag.Source, p *core.Program, written map[*core.Function]Written) (err error) {
	defer diag.Catch(&err)
	in := &program{src: src, datatypes: map[string]*datatype{}, functions: map[string]*function{}, steps: baseSteps}
	in.declare(p.Datatypes)
	functions := make([]*function, len(p.Functions))
	for i, f := range p.Functions {
		functions[i] = &function{Function: f, Written: written[f]}
		in.functions[f.Name] = functions[i]
		defer restoreShown(f, f.Signature)
	}
	for _, f := range functions {
		in.link(f)
	}
	for i, group := range components(functions, func(f *function) []*function { return f.callees }) {
		for _, f := range group {
			f.component = i + 1
		}
		if in.inferRegions(group) {
			in.inferSharing(group)
		}
	}
	var errors []diag.Diagnostic
	for _, f := range functions {
		if f.err != nil {
			errors = append(errors, *f.err)
		}
	}
	if errors != nil {
		return diag.Reject(errors...)
	}
	return nil
}

// restoreShown takes from a signature as it was given how its integers are shown, which inference forgets.
func restoreShown(f *core.Function, given core.Signature) {
	var restore func(t, given *core.Type) *core.Type
	restore = func(t, given *core.Type) *core.Type {
		if given.Shown != "" {
			return given
		} else if t.Args == nil {
			return t
		}
		restored := *t
		restored.Args = slices.Clone(t.Args)
		for i, arg := range t.Args {
			restored.Args[i] = restore(arg, given.Args[i])
		}
		return &restored
	}
	for i, param := range given.Params {
		f.Params[i].Type = restore(f.Params[i].Type, param.Type)
	}
	f.Result = restore(f.Result, given.Result)
}

// link adds f's calls to the call graph.
func (p *program) link(f *function) {
	seen := map[string]bool{}
	for e := range f.Body.Exprs() {
		p.steps += stepsPerPart
		if call, ok := e.(*core.Call); ok && !seen[call.Function] {
			seen[call.Function] = true
			callee := p.functions[call.Function]
			f.callees, callee.callers = append(f.callees, callee), append(callee.callers, f)
		}
	}
}

// spend counts work done for f, and ends the whole inference when there has been too much.
func (p *program) spend(f *function, steps int) {
	if p.steps -= steps; p.steps < 0 {
		panic(diag.Reject(p.src.Errorf(f.Pos, "it takes too much work to find the regions and the sharing in %s; "+
			"split it up, or keep fewer variables that share cells in use at once", quote(f.Name))))
	}
}

// settle runs update on the functions of a component, and again on the callers of each that it reports changed.
func settle(group []*function, update func(*function) bool) {
	queue, queued := append([]*function(nil), group...), map[*function]bool{}
	for _, f := range group {
		queued[f] = true
	}
	for ; len(queue) > 0; queue = queue[1:] {
		f := queue[0]
		if queued[f] = false; !update(f) {
			continue
		}
		for _, caller := range f.callers {
			if caller.component == f.component && !queued[caller] {
				queue, queued[caller] = append(queue, caller), true
			}
		}
	}
}

// sourceName returns the part of a name that the programmer wrote.
func sourceName(name string) string {
	if before, _, _ := strings.Cut(name, "$"); before != "" {
		return before
	}
	return name
}

func isTemporary(name string) bool { return strings.HasPrefix(name, "_$") }

func quote(name string) string { return "`" + sourceName(name) + "`" }
