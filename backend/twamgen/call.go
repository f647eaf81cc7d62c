package twamgen

import (
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// sources reads the arguments of a call. ret stands for a constant.
func (e *emitter) sources(s *step) []twam.Reg {
	return each(s.passed(), func(o operand) twam.Reg {
		if o.variable == nil {
			return twam.Ret
		}
		return e.read(o.variable)
	})
}

// jump puts the arguments in their registers, and goes to the predicate.
func (e *emitter) jump(s *step, sources []twam.Reg) {
	goal := s.goal()
	callee := e.version(e.predicates[goal.Predicate()], s.offered)
	e.move(sources, callee.modes)
	for i, t := range e.predicates[goal.Predicate()].Args {
		if constant := s.args[i].constant; constant != nil {
			e.emit(twam.PutConst{To: twam.R(i + 1), Term: constant, Type: t})
		}
	}
	e.emit(twam.Jump{Target: twam.Operand{Label: callee.label, Args: goal.Args}})
}

// tailCall gives the callee our own continuation, behind a lambda that completes the proof.
func (e *emitter) tailCall(s *step) {
	e.emit(twam.Mov{To: twam.Ret, From: twam.Operand{
		Lambda: []lf.Assumption{{Name: s.proof, Proposition: s.goal()}}, Reg: twam.Ret, Args: []*lf.Term{e.proof()},
	}})
	e.jump(s, e.sources(s))
}

// carry saves the live variables for the steps after an index, and places them where those want them.
func (e *emitter) carry(index int) []twam.Saved {
	s, live, old := &e.flat.steps[index], e.placed(), e.placement
	e.placement = newPlacement()
	e.hint(e.flat.steps[index+1:])
	for _, v := range live {
		if r, hinted := e.hints[v]; hinted {
			e.place(v, r)
		}
	}
	saved := each(live, func(v *variable) twam.Saved {
		if _, placed := e.where[v]; !placed {
			e.write(v)
		}
		return twam.Saved{From: old.where[v], To: e.where[v], Fresh: s.kind == stepCall && s.staysFresh[v]}
	})
	return append(saved, twam.Saved{From: twam.Ret, To: twam.Ret})
}

// call goes on in a local block, whose closure holds only what is still needed.
func (e *emitter) call(index int) {
	s, next := &e.flat.steps[index], e.newBlock()
	sources := e.sources(s)
	e.emit(twam.Close{To: twam.Ret, Saved: e.carry(index), Target: twam.Operand{Label: next.Label}})
	e.jump(s, sources)
	next.Proofs = []lf.Assumption{{Name: s.proof, Proposition: s.goal()}}
	e.start(next)
}

// negation goes on by backtracking, unless the call succeeds and cuts that way off.
func (e *emitter) negation(index int) {
	s, proved, next := &e.flat.steps[index], e.newBlock(), e.newBlock()
	level := e.freeRegister()
	e.emit(twam.GetLevel{To: level})
	sources := e.sources(s)
	e.emit(twam.PushBT{Saved: e.carry(index), Target: twam.Operand{Label: next.Label}})
	e.emit(twam.Close{To: twam.Ret, Saved: []twam.Saved{{From: level, To: twam.Env}}, Target: twam.Operand{Label: proved.Label}})
	e.jump(s, sources)
	proved.Proofs = []lf.Assumption{{Name: "D$0", Proposition: s.goal()}}
	e.start(proved)
	e.emit(twam.Cut{Level: twam.Env})
	e.emit(twam.Fail{})
	e.start(next)
}
