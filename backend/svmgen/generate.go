// Package svmgen translates Core-Safe to the SVM.
//
// Unoptimised, it is the paper's translation. Optimised, a let that needs no call or case leaves its value
// on the stack without a continuation, and an instruction that would do nothing is left out. The verifier
// must read the code back as the same program, so the choice of registers and cells is the native engine's.
//
// Nothing here is trusted: the verifier checks the output. The input must be well typed.
package svmgen

import (
	"slices"
	"strconv"

	"github.com/certc/certc/backend/internal/boundfind"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
)

type generator struct {
	optimise     bool
	datatypes    map[string]*core.Datatype
	constructors map[string]int // the place of each among those of its type; a tuple has 0

	bound.Costs
	steps   int // of the block at hand
	highest int // that the stack has been, in the block at hand and those around it

	function *svm.Function
	sequence *svm.Sequence
	labels   int
	pos      diag.Pos
	// The height of the stack under each variable and region.
	variables, regions map[string]int
	types              map[string]*core.Type // of the variables; those of fields lack their regions
}

// frame is the height of the stack, and that at which its top block starts.
type frame struct{ height, base int }

// Generate translates a program, and gives its functions the bounds that it can find.
func Generate(p *core.Program, optimise bool) *svm.Program {
	code, _ := generate(p, optimise, false)
	return code
}

// Bounds returns a line for each function, with its bounds on memory or with what stands in their way.
func Bounds(p *core.Program, optimise bool) []string {
	memory, _ := Explain(p, optimise)
	return memory
}

// Explain also returns such lines for the steps.
func Explain(p *core.Program, optimise bool) (memory, time []string) {
	code, results := generate(p, optimise, true)
	for i, f := range code.Functions {
		why := func(kind bound.Kind) string { return ": " + results[i].Obstacles[kind] }
		memory, time = append(memory, f.Summary(why)), append(time, f.Time(why(bound.Steps)))
	}
	return memory, time
}

func generate(p *core.Program, optimise, explain bool) (*svm.Program, []boundfind.Result) {
	g := &generator{optimise: optimise, datatypes: map[string]*core.Datatype{}, constructors: map[string]int{core.Cons: 1}}
	for _, d := range p.Datatypes {
		g.datatypes[d.Name] = d
		for i, k := range d.Constructors {
			g.constructors[k.Name] = i
		}
	}
	g.Costs = bound.NewCosts()
	code := &svm.Program{Datatypes: p.Datatypes}
	for _, f := range p.Functions {
		g.function, g.labels, g.variables, g.regions = &svm.Function{Signature: f.Signature}, 0, map[string]int{}, map[string]int{}
		g.types = map[string]*core.Type{}
		height := len(f.Params) + len(f.Regions)
		for i, param := range f.Params {
			g.variables[param.Name], g.types[param.Name] = height-1-i, param.Type
		}
		for i, region := range f.Regions {
			g.regions[region] = len(f.Regions) - 1 - i
		}
		g.start("")
		g.block(f.Body, f.Result, frame{height, 0})
		code.Functions = append(code.Functions, g.function)
	}
	results := g.inferBounds(p, explain)
	for i, f := range code.Functions {
		f.Bounds = results[i].Bounds
	}
	return code, results
}

func (g *generator) newLabel() string {
	g.labels++
	return "l" + strconv.Itoa(g.labels)
}

func (g *generator) start(label string) {
	g.sequence = &svm.Sequence{Label: label}
	g.function.Sequences = append(g.function.Sequences, g.sequence)
}

func (g *generator) emit(in svm.Instr) {
	g.steps++
	g.sequence.Body = append(g.sequence.Body, svm.Line{Instr: in, Origin: g.pos})
}

func (g *generator) keys(f frame, atoms []core.Atom, regions ...string) (keys []svm.Key) {
	for _, a := range atoms {
		if a.Name == "" {
			keys = append(keys, svm.Key{Kind: svm.Literal, Literal: a.Literal})
		} else {
			keys = append(keys, svm.Key{Position: f.height - 1 - g.variables[a.Name]})
		}
	}
	for _, region := range regions {
		if region == core.Self {
			keys = append(keys, svm.Key{Kind: svm.Self})
		} else {
			keys = append(keys, svm.Key{Position: f.height - 1 - g.regions[region]})
		}
	}
	return keys
}

func (g *generator) block(b *core.Block, t *core.Type, f frame) {
	defer func(highest, steps int) {
		g.Peak[b.Result], g.Steps[b.Result], g.highest, g.steps = g.highest, g.steps, highest, steps
	}(g.highest, g.steps)
	g.steps = 0
	g.reach(f.height)
	for _, let := range b.Lets {
		if g.pos = let.Pos; g.optimise && let.Value.IsSimple() {
			g.push(let.Value.Result, let.Type, f)
		} else {
			next := g.newLabel()
			g.emit(svm.PushCont{Label: next, Type: let.Type})
			g.block(let.Value, let.Type, frame{f.height + 2, f.height + 2})
			g.start(next)
		}
		g.variables[let.Name], g.types[let.Name] = f.height, let.Type
		f.height++
		g.reach(f.height)
	}
	switch g.pos = b.Result.Place(); e := b.Result.(type) {
	case *core.Call:
		g.replaceBlock(g.keys(f, e.Args, e.Regions...), f)
		g.emit(svm.Call{Function: e.Function})
		g.Base[e] = f.base
	case *core.Case:
		g.caseOf(e, t, f)
	case *core.Fail:
		g.emit(svm.Error{Function: e.Function, Reason: e.Reason})
	case *core.Atom:
		g.replaceBlock(g.keys(f, []core.Atom{*e}), f)
		g.deliver(f)
	default:
		g.push(e, t, f)
		g.slide(1, f.height-f.base)
		g.deliver(f)
	}
}

// push leaves the value of an operation, a constructor or a copy on the stack.
func (g *generator) push(expr core.Expr, t *core.Type, f frame) {
	switch g.pos = expr.Place(); e := expr.(type) {
	case *core.Operation:
		g.buildEnv(g.keys(f, core.Operands(e)), f)
		g.emit(svm.PrimOp{Op: e.Op})
	case *core.Copy:
		g.buildEnv(g.keys(f, core.Operands(e), e.Region), f)
		g.emit(svm.Copy{})
	case *core.Construct:
		g.emit(svm.BuildCls{Constructor: e.Constructor, Fields: g.keys(f, e.Args), Region: g.keys(f, nil, e.Region)[0], Type: t})
		g.reach(f.height + 1)
	}
}

func (g *generator) buildEnv(keys []svm.Key, f frame) {
	g.emit(svm.BuildEnv{Keys: keys})
	g.reach(f.height + len(keys))
}

func (g *generator) reach(height int) { g.highest = max(g.highest, height) }

// replaceBlock makes the top block just the keys. Optimised, it copies none that are on top in order already.
func (g *generator) replaceBlock(keys []svm.Key, f frame) {
	inPlace := len(keys) <= f.height-f.base
	for i, k := range keys {
		inPlace = inPlace && k == svm.Key{Position: i}
	}
	if g.optimise && inPlace {
		g.slide(len(keys), f.height-f.base-len(keys))
		return
	}
	g.buildEnv(keys, f)
	g.slide(len(keys), f.height-f.base)
}

func (g *generator) slide(keep, drop int) {
	if drop > 0 || !g.optimise {
		g.emit(svm.Slide{Keep: keep, Drop: drop})
	}
}

// deliver gives the value on top to the continuation. Within a function, no region has opened since that.
func (g *generator) deliver(f frame) {
	if f.base == 0 || !g.optimise {
		g.emit(svm.DecRegion{})
	}
	g.emit(svm.PopCont{})
}

func (g *generator) caseOf(e *core.Case, t *core.Type, f frame) {
	subject, labels, otherwise := g.keys(f, core.Operands(e))[0], make([]string, len(e.Arms)), ""
	for i := range labels {
		labels[i] = g.newLabel()
	}
	if e.Default != nil {
		otherwise = g.newLabel()
	}
	subjectType := g.types[e.Subject.Name]
	d := g.datatype(subjectType)
	g.emit(g.choice(e, d, subject, labels, otherwise))
	for i, arm := range e.Arms {
		g.start(labels[i])
		inner := f
		for j, field := range slices.Backward(arm.Fields) {
			g.types[field] = instance(d.Constructors[g.constructors[arm.Constructor]].Fields[j], d.Params, subjectType.Args)
			g.variables[field] = inner.height
			inner.height++
		}
		g.block(arm.Body, t, inner)
	}
	if e.Default != nil {
		g.start(otherwise)
		g.block(e.Default, t, f)
	}
}

// datatype returns nil for Int and Bool, and for the missing type of a literal.
func (g *generator) datatype(t *core.Type) *core.Datatype {
	if t == nil {
		return nil
	}
	if g.datatypes[t.Name] == nil {
		g.datatypes[t.Name] = core.Builtin(t.Name)
	}
	return g.datatypes[t.Name]
}

func instance(t *core.Type, params []string, args []*core.Type) *core.Type {
	if t.IsVariable {
		return args[slices.Index(params, t.Name)]
	}
	result := &core.Type{Name: t.Name}
	for _, arg := range t.Args {
		result.Args = append(result.Args, instance(arg, params, args))
	}
	return result
}

// choice goes by the subject's datatype and not by the arms, since a case may have only its default.
func (g *generator) choice(e *core.Case, d *core.Datatype, subject svm.Key, labels []string, otherwise string) svm.Instr {
	if d == nil {
		in := svm.Switch{Subject: subject, Else: otherwise}
		for i, arm := range e.Arms {
			in.Arms = append(in.Arms, svm.Arm{Literal: arm.Literal, Label: labels[i]})
		}
		return in
	}
	in := svm.Match{Position: subject.Position, Destroys: e.Destroys, Labels: make([]string, len(d.Constructors)), Else: otherwise}
	for i, arm := range e.Arms {
		in.Labels[g.constructors[arm.Constructor]] = labels[i]
	}
	return in
}
