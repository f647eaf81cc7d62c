package twamequiv

import "github.com/certc/certc/ir/twam"

// holding is what a register holds: an *input, a *node, a tuple, a *closure, a level or the caller.
type holding interface{ held() }

type (
	tuple []holding
	// closure is a continuation, for success or for failure.
	closure struct {
		target
		saved []saved
	}
	saved struct {
		reg twam.Reg
		holding
	}
	// level is the height of the stack when a choice was on top.
	level struct{ *choice }
	// caller is the predicate's own success continuation.
	caller struct{}
)

func (*input) held()   {}
func (*node) held()    {}
func (tuple) held()    {}
func (*closure) held() {}
func (level) held()    {}
func (caller) held()   {}

// choice is the top of the stack of choice points. Nil is the stack as it was at the call. One with neither
// clauses nor a negation stands for whatever calls have left.
type choice struct {
	below    *choice
	clauses  []int    // that it goes on to
	negation *closure // where it goes if a negated goal fails
}

// outer is the stack that a transparent predicate's cut leaves.
var outer = &choice{}

type register struct {
	holding
	era int
}

func (c *checker) get(r twam.Reg) holding {
	if c.regs[r].era != c.era {
		c.require(false, "%s is no argument, and has not been set or saved", r)
	}
	return c.regs[r].holding
}

// as returns what a register holds. A procedure's declared type need not agree with the way that predicates are called.
func as[T holding](c *checker, r twam.Reg) T {
	h, ok := c.get(r).(T)
	if !ok {
		c.require(false, "%s does not hold what a call of a predicate puts there", r)
	}
	return h
}

func (c *checker) set(r twam.Reg, h holding) { remember(c, &c.regs[r], register{h, c.era}) }

// remember sets a variable until the trail is undone.
func remember[T any](c *checker, variable *T, value T) {
	c.spend(5, 56)
	old := *variable
	*variable, c.trail = value, append(c.trail, func() { *variable = old })
}

func (c *checker) closure(regs []twam.Saved, label string) *closure {
	c.spend(2*len(regs), 24*len(regs))
	k := &closure{c.find(label), make([]saved, len(regs))}
	for i, s := range regs {
		k.saved[i] = saved{s.To, c.get(s.From)}
	}
	return k
}

// restore unsets all registers but the saved ones.
func (c *checker) restore(regs []saved) {
	c.eras++
	remember(c, &c.era, c.eras)
	for _, s := range regs {
		c.set(s.reg, s.holding)
	}
}

func (c *checker) resume(k *closure) {
	c.restore(k.saved)
	c.enter(k.target)
}

// moves runs an instruction that only moves what registers hold, or goes on elsewhere. It reports false for any other.
func (c *checker) moves(instr twam.Instr) bool {
	switch in := instr.(type) {
	case twam.Mov:
		c.set(in.To, c.get(in.From.Reg))
	case twam.PutTuple:
		c.spend(len(in.Spine), 16*len(in.Spine))
		items := make(tuple, len(in.Spine))
		for i, e := range in.Spine {
			items[i] = c.get(e.Reg)
		}
		c.set(in.To, items)
	case twam.Proj:
		c.set(in.To, as[tuple](c, in.From)[in.Index-1])
	case twam.Close:
		c.set(in.To, c.closure(in.Saved, in.Target.Label))
	case twam.GetLevel:
		c.set(in.To, level{c.stack})
	case twam.Keep:
	case twam.Jump:
		if in.Target.Label == "" || c.callee(in.Target) != nil {
			return false
		}
		c.enter(c.find(in.Target.Label))
	default:
		return false
	}
	return true
}

// alternative returns where backtracking goes, if an instruction makes a choice point.
func (c *checker) alternative(instr twam.Instr) *closure {
	switch in := instr.(type) {
	case twam.PushBT:
		return c.closure(in.Saved, in.Target.Label)
	case twam.Try:
		regs := make([]twam.Saved, len(in.Saved))
		for i, r := range in.Saved {
			regs[i] = twam.Saved{From: r, To: r}
		}
		return c.closure(regs, in.Label)
	}
	return nil
}
