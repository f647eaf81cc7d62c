package twamgen

import (
	"strconv"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// tryClauses makes each clause a procedure, which first leaves a choice point for the next.
func (g *generator) tryClauses(p *predicate) {
	entry := newEntry(p)
	e := g.begin(g.version(p, 0), entry)
	if len(p.clauses) == 0 {
		e.emit(twam.Fail{})
	}
	for i, c := range p.clauses {
		held := entry.variables()
		if i > 0 {
			e.pos = c.Pos
			e.enterHoisted(lf.Constant(c.axiom.Name), &twam.Code{Vars: entry.binders()}, held, entry.goal(p))
		}
		f := g.flatten(c, entry.start(c))
		e.prepare(f, held)
		e.getLevel(f.level)
		if i+1 < len(p.clauses) {
			next := twam.Operand{Label: lf.Constant(p.clauses[i+1].axiom.Name), Args: entry.goal(p).Args}
			saved := e.pack(append(each(held, e.registerOf), twam.Ret))
			e.upTo(c)
			e.emit(twam.PushBT{Saved: saved, Target: next})
		}
		each(held, e.read)
		e.steps(0, len(f.steps))
	}
}

func (e *emitter) getLevel(level *variable) {
	if e.uses[level] > 0 {
		e.emit(twam.GetLevel{To: e.write(level)})
	}
}

// pack puts registers in a tuple, for a continuation to find in env. No variable is ever in env at -O0.
func (e *emitter) pack(regs []twam.Reg) []twam.Saved {
	e.emit(twam.PutTuple{To: twam.Env, Spine: each(regs, func(r twam.Reg) twam.Element { return twam.Element{Kind: twam.SetVal, Reg: r} })})
	return []twam.Saved{{From: twam.Env, To: twam.Env}}
}

func (e *emitter) unpack(regs []twam.Reg) {
	for i, r := range regs {
		e.emit(twam.Proj{To: r, From: twam.Env, Index: i + 1})
	}
}

// enterHoisted starts a procedure whose environment has the variables, and then the continuation for a goal.
func (e *emitter) enterHoisted(label string, t *twam.Code, variables []*variable, goal lf.Proposition) {
	t.Regs = []twam.RegType{{Reg: twam.Env, Type: twam.Tuple(append(each(variables, (*variable).regType), continuation(goal)))}}
	e.open(&twam.Procedure{Name: label, Type: t})
	for i, v := range variables {
		e.place(v, twam.R(i+1))
	}
	e.unpack(append(each(variables, e.registerOf), twam.Ret))
}

// hoistedCall goes on in a procedure that takes the clause's variables and proofs so far, under their own names.
func (e *emitter) hoistedCall(index int) {
	f, t := e.flat, &twam.Code{}
	s := &f.steps[index]
	target := twam.Operand{Label: lf.Constant(f.axiom.Name + "_" + strconv.Itoa(index))}
	for _, v := range f.introduced {
		if v.step <= index {
			t.Vars = append(t.Vars, lf.Binder{Name: v.name, Type: f.bound[v.name].typ})
			target.Args = append(target.Args, f.bound[v.name].term())
		}
	}
	for i, premise := range f.axiom.Premises {
		if t.Proofs = append(t.Proofs, lf.Assumption{Name: proofName(i), Proposition: premise}); proofName(i) == s.proof {
			break
		}
		target.Args = append(target.Args, e.proofOf(i))
	}
	sources := e.sources(s)
	live := e.placed()
	e.emit(twam.Close{To: twam.Ret, Saved: e.pack(append(each(live, e.registerOf), twam.Ret)), Target: target})
	e.jump(s, sources)

	for _, v := range t.Vars {
		f.bound[v.Name].name = v.Name
	}
	e.hoisted = len(t.Proofs)
	e.enterHoisted(target.Label, t, live, f.axiom.Conclusion)
}
