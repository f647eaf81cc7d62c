package twamcheck

import (
	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// control starts the rule of an instruction that leaves the block, or that depends on the choice points.
// An engine may not have made the one of an open try yet.
func (c *checker) control(rule string) {
	c.Rule = rule
	c.Require(c.protected == nil, "%s cannot stand between try and its commit or keep", rule)
}

// entrance says what a local block may start with.
type entrance struct{ proofs, spine bool }

// reach claims the one way into a local block, which will be checked in the present context as enter changes it.
func (c *checker) reach(op twam.Operand, may entrance, enter func(*twam.Block) bool) {
	b := c.locals[op.Label]
	switch {
	case b == nil:
		c.Reject("%s is a procedure, but a local label is needed", op.Label)
	case c.reached[b]:
		c.Reject("the local label %s has a way in already; only a procedure may have several", op.Label)
	case op.Args != nil:
		c.Reject("the local label %s takes no arguments: it sees the variables that are in scope here", op.Label)
	case b.Proofs != nil && !may.proofs:
		c.Reject("%s takes a proof, which only the caller of a closure can give", op.Label)
	case b.Spine != nil && !may.spine:
		c.Reject("%s starts with a spine, which only a switch on a structure can read", op.Label)
	}
	c.reached[b] = true
	c.pending = append(c.pending, entry{b, c.Mark(), len(c.log), func() bool { return enter(b) }})
}

func unchanged(*twam.Block) bool { return true }

// save returns the registers that a continuation gets back. A closure takes over the fresh ones that it says. A choice
// point keeps each that it saves once, since backtracking restores the heap in which that was fresh.
func (c *checker) save(saved []twam.Saved, ofClosure bool) map[twam.Reg]regType {
	types, times := make(map[twam.Reg]regType, len(saved)), map[twam.Reg]int{}
	for _, s := range saved {
		if _, isFresh := c.typeOf(s.From).(fresh); isFresh {
			times[s.From]++
		}
	}
	for _, s := range saved {
		if types[s.To] != nil {
			c.Reject("%s is given two values", s.To)
		}
		switch {
		case s.Fresh:
			c.Require(times[s.From] <= 1, "%s is saved twice, so it cannot stay fresh", s.From)
			types[s.To] = c.take(s.From)
		case !ofClosure && times[s.From] == 1:
			types[s.To] = c.typeOf(s.From)
		default:
			types[s.To] = c.shared(s.From)
		}
	}
	return types
}

func (c *checker) restore(saved map[twam.Reg]regType) bool {
	c.forgetRegisters()
	for r, t := range saved {
		c.set(r, t)
	}
	return true
}

// jump checks  jmp op.
func (c *checker) jump(in twam.Jump) {
	c.control("jmp")
	if c.locals[in.Target.Label] != nil {
		c.reach(in.Target, entrance{}, unchanged)
	} else {
		c.ready(in.Target, c.operand(in.Target), c.typeOf)
	}
}

// close checks  close rd, {saved}, l M...  The closure needs what l does, less the saved registers.
func (c *checker) close(in twam.Close) {
	c.Rule = "close"
	saved, closure := c.save(in.Saved, true), code{}
	if b := c.locals[in.Target.Label]; b != nil {
		start := c.Pos
		c.Pos = b.Pos
		closure.proofs = c.premises(b.Proofs)
		c.Pos = start
		c.reach(in.Target, entrance{proofs: true}, func(b *twam.Block) bool {
			c.assume(b.Proofs, closure.proofs)
			return c.restore(saved)
		})
	} else {
		target := c.operand(in.Target)
		closure.proofs = target.proofs
		for _, want := range target.regs {
			_, isFresh := want.typ.(fresh)
			c.Require(!isFresh, "a closure cannot enter a procedure that needs a fresh variable")
			if have := saved[want.reg]; have != nil {
				c.supply(in.Target, want, have)
			} else {
				closure.regs = append(closure.regs, want)
			}
		}
	}
	c.requireNoRegisters(len(closure.regs))
	c.set(in.To, closure)
}

// pushBT checks  push_bt {saved}, l M...  Backtracking gives l nothing but the saved registers.
func (c *checker) pushBT(in twam.PushBT) {
	c.control("push_bt")
	saved := c.save(in.Saved, false)
	if c.locals[in.Target.Label] != nil {
		c.reach(in.Target, entrance{}, func(*twam.Block) bool { return c.restore(saved) })
	} else {
		c.ready(in.Target, c.operand(in.Target), func(r twam.Reg) regType { return saved[r] })
	}
}

// try checks  try {saved}, l  as push_bt, and keeps the saved registers as they are until it ends.
func (c *checker) try(in twam.Try) {
	c.control("try")
	saved := map[twam.Reg]regType{}
	c.protected = map[twam.Reg]bool{}
	for _, r := range in.Saved {
		c.Require(!c.protected[r], "%s is saved twice", r)
		c.Require(c.typeOf(r) != nil, "%s is not set here", r)
		saved[r], c.protected[r] = c.typeOf(r), true
	}
	c.reach(twam.Operand{Label: in.Label}, entrance{}, func(*twam.Block) bool { return c.restore(saved) })
}

// endTry checks  commit  and  keep.
func (c *checker) endTry() {
	c.Rule = "try"
	c.Require(c.protected != nil, "no try is open in this block")
	c.protected = nil
}

// getLevel checks  get_level r.
func (c *checker) getLevel(in twam.GetLevel) {
	c.control("get_level")
	c.set(in.To, level{})
}

// cut checks  cut r.
func (c *checker) cut(in twam.Cut) {
	c.control("cut")
	if _, ok := c.get(in.Level).(level); !ok {
		c.Reject("%s must hold a level, but has %s", in.Level, show(c.get(in.Level)))
	}
}

// switchOn checks  switch r, key -> l, ...  An arm knows that r is its key, and reads the arguments.
func (c *checker) switchOn(in twam.Switch) {
	c.control("switch")
	t, seen := c.term(in.On), map[twam.Arm]bool{}
	for _, arm := range in.Arms {
		key := arm
		key.Label = ""
		if seen[key] {
			c.Reject("an earlier arm has the key of %s", arm)
		}
		seen[key] = true
		if arm.Kind == lf.Number {
			c.Term(lf.Int(arm.Int), t.of)
		}
		c.reach(twam.Operand{Label: arm.Label}, entrance{spine: arm.Kind == lf.Structure}, func(b *twam.Block) bool {
			return arm.Kind == lf.Variable || c.enterArm(in.On, t, arm, b.Spine)
		})
	}
}

func (c *checker) enterArm(r twam.Reg, t singleton, arm twam.Arm, spine []twam.Element) bool {
	c.Rule = "switch"
	c.assign(r, singleton{t.term, t.of, t.ground || arm.Functor.Arity == 0, arm.Kind == lf.Number})
	if arm.Kind == lf.Number {
		return c.Unify(t.term, lfrules.Number(arm.Int))
	}
	for _, e := range spine {
		if e.Kind != twam.UnifyVar && e.Kind != twam.UnifyVoid {
			c.Pos = e.Pos
			c.Reject("an arm's spine only reads: it may have unify_var and unify_void")
		}
	}
	return c.Unify(t.term, c.structure(arm.Functor, t.of, spine, false))
}

// succeed checks  succeed [M : A], r...  A is the query, with the terms that will be printed for its variables.
func (c *checker) succeed(in twam.Succeed) {
	c.control("succeed")
	q := c.procedure.Query
	c.Require(q != nil, "only the procedure of a query can answer it")
	if len(in.Answers) != len(q.Vars) {
		c.Reject("the query has %s, but this gives %s", diag.Count(len(q.Vars), "variable"), diag.Count(len(in.Answers), "register"))
	}
	answers := make([]*lfrules.Node, len(q.Vars))
	for i, v := range q.Vars {
		answers[i] = c.operandOf(in.Answers[i], v.Type, false)
	}
	if c.erased {
		return
	}
	claimed, asked := c.Proposition(in.Goal), c.Instance(q.Goal, c.Extend(nil, q.Vars, answers))
	if !c.Same(claimed, asked) {
		c.Reject("this claims %s, but with these registers the answer is %s", claimed, asked)
	}
	c.Proof(in.Proof, claimed)
}
