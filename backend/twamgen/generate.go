// Package twamgen translates Horn clauses to TWAM, in proof-passing style.
//
//	signature.go  the clauses become an LF signature
//	flatten.go    a clause becomes steps that each handle one structure, test or call
//	paper.go      the paper's way of trying clauses and of calling, for -O0
//	select.go     the optimised way: indexing, guards, and choice points that are put off
//	fresh.go      which variables are known to be unbound, and the versions of a predicate for those
//	emit.go       steps become instructions, with registers from allocate.go
//
// Nothing here is trusted: the verifier checks the output. The input must be well typed.
package twamgen

import (
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// generator holds what is known of the whole program.
type generator struct {
	source       *diag.Source
	optimise     bool
	code         *twam.Program
	predicates   map[lf.Predicate]*predicate
	constructors map[constructor][]lf.Type
	wanted       []*version // and not yet compiled
}

// Generate translates a program, as the paper does unless it is to optimise.
func Generate(src *diag.Source, p *horn.Program, optimise bool) (code *twam.Program, err error) {
	defer diag.Catch(&err)
	g := newGenerator(src, p, optimise)
	if optimise {
		g.optimised(p)
		return g.code, nil
	}
	for _, declared := range p.Predicates {
		g.tryClauses(g.predicates[declared.Predicate()])
	}
	for _, q := range p.Queries {
		g.query(q)
	}
	return g.code, nil
}

// optimised compiles the versions that the queries lead to, and one of each other predicate. It lists them in the program's order.
func (g *generator) optimised(p *horn.Program) {
	for _, q := range p.Queries {
		g.query(q)
	}
	queries := g.code.Procedures
	compile := func() {
		for ; len(g.wanted) > 0; g.wanted = g.wanted[1:] {
			g.code.Procedures = nil
			g.selectClauses(g.wanted[0])
			g.wanted[0].procedure = g.code.Procedures[0]
		}
	}
	for _, declared := range p.Predicates {
		if compile(); g.predicates[declared.Predicate()].versions == nil {
			g.version(g.predicates[declared.Predicate()], 0)
		}
	}
	compile()
	g.code.Procedures = nil
	for _, declared := range p.Predicates {
		for _, v := range g.predicates[declared.Predicate()].versions {
			g.code.Procedures = append(g.code.Procedures, v.procedure)
		}
	}
	g.code.Procedures = append(g.code.Procedures, queries...)
}

// entry is how a predicate is called: its arguments in r1 and up, then a level if it is transparent.
type entry struct {
	args  []*variable
	outer *variable
}

func newEntry(p *predicate) (e entry) {
	for i, t := range p.Args {
		e.args = append(e.args, &variable{name: "A$" + strconv.Itoa(i+1), typ: t})
	}
	if p.Transparent {
		e.outer = &variable{name: "outer", isLevel: true}
	}
	return e
}

func (e entry) variables() []*variable {
	if e.outer == nil {
		return e.args
	}
	return append(e.args[:len(e.args):len(e.args)], e.outer)
}

func (e entry) goal(p *predicate) lf.Proposition {
	return lf.Proposition{Name: p.Name, At: p.At, Args: each(e.args, (*variable).term)}
}

func (e entry) binders() []lf.Binder {
	return each(e.args, func(v *variable) lf.Binder { return lf.Binder{Name: v.name, Type: v.typ} })
}

// continuation is the type of ret in code that must prove a goal.
func continuation(goal lf.Proposition) twam.Type {
	return &twam.Code{Proofs: []lf.Assumption{{Proposition: goal}}}
}

// begin starts the procedure by which a predicate is called.
func (g *generator) begin(version *version, e entry) *emitter {
	p := version.predicate
	t := &twam.Code{Vars: e.binders()}
	out := g.newProcedure(&twam.Procedure{Name: version.label, Type: t}, p.Pos)
	for i, v := range e.variables() {
		t.Regs = append(t.Regs, twam.RegType{Reg: twam.R(i + 1), Type: v.regType(), Fresh: version.modes.has(i)})
		out.place(v, twam.R(i+1))
	}
	t.Regs = append(t.Regs, twam.RegType{Reg: twam.Ret, Type: continuation(e.goal(p))})
	return out
}

// query makes the variables, and calls the goal with a continuation that prints them.
func (g *generator) query(q lf.Query) {
	out := g.newProcedure(&twam.Procedure{Query: &q}, q.Pos)
	var regs []twam.Reg
	for i, v := range q.Vars {
		regs = append(regs, twam.R(i+1))
		out.emit(twam.PutVar{To: regs[i], Name: v.Name, Type: v.Type})
	}
	done := &twam.Block{Label: "done", Proofs: []lf.Assumption{{Name: "D$1", Proposition: q.Goal}}}
	saved := each(regs, func(r twam.Reg) twam.Saved { return twam.Saved{From: r, To: r} })
	if !g.optimise {
		saved = out.pack(regs)
	}
	out.emit(twam.Close{To: twam.Ret, Saved: saved, Target: twam.Operand{Label: done.Label}})
	var offered modes
	if g.optimise {
		offered = 1<<len(regs) - 1
	}
	out.emit(twam.Jump{Target: twam.Operand{Label: g.version(g.predicates[q.Goal.Predicate()], offered).label, Args: q.Goal.Args}})
	if out.start(done); !g.optimise {
		out.unpack(regs)
	}
	out.emit(twam.Succeed{Proof: lf.Var("D$1"), Goal: q.Goal, Answers: regs})
}

func each[A, B any](items []A, f func(A) B) (results []B) {
	for _, item := range items {
		results = append(results, f(item))
	}
	return results
}
