package hbalequiv

import (
	"fmt"
	"slices"

	"github.com/certc/certc/ir/hbal"
)

// instruction runs one on a path, and returns the path that goes on to the next, if any.
//
// It moves values and never unsets a word: the typing rules have shown that no stale one is read.
func (c *checker) instruction(s *hbal.Subroutine, instr hbal.Instr, p *path) *path {
	switch in := instr.(type) {
	case hbal.Load:
		words, at := p.memory(in.From)
		p.regs[in.To] = words.get(at)
	case hbal.Store:
		c.store(p, in.To, c.operand(p, in.From))
	case hbal.Restore:
		c.store(p, in.To, p.regs[in.From])
	case hbal.Move:
		p.regs[in.To] = c.operand(p, in.From)
	case hbal.Copy:
		c.copy(p, in.To, in.From, in.Type)
	case hbal.Lend:
		if in.To.InRegister {
			p.regs[in.To.Base] = c.folded(p, in.From)
		} else {
			c.copy(p, in.To.Address, in.From.Address, in.Type)
		}
	case hbal.Fill:
		c.fill(p, in)
	case hbal.Extend:
		c.extend(p, in)
	case hbal.Salloc:
		p.sp -= in.Type.Size
	case hbal.Sfree:
		p.sp += in.Type.Size
	case hbal.Use, hbal.Discard, hbal.Reclaim:
	case hbal.Arith:
		c.arith(p, in)
	case hbal.Fold:
		c.fold(p, in)
	case hbal.Branch:
		return c.branch(p, in)
	case hbal.Case:
		return c.caseOf(p, in)
	case hbal.Call:
		c.call(p, c.subroutines[in.Target])
	case hbal.Jump:
		switch callee := c.subroutines[in.Target]; {
		case callee == nil:
			c.enter(p, in.Target)
		case callee.Result.Via == hbal.R0:
			c.ret(p, c.call(p, callee))
		default:
			h := c.holeIn(p, callee.Result.Via)
			rest := c.each(c.call(p, callee).items())
			c.ret(p, c.built(h, c.write(0, h.words, int(h.value), callee.Result.Type, rest), s.Result.Type))
		}
		return nil
	case hbal.Ret:
		if s.Result.Via == hbal.R0 {
			c.ret(p, c.get(p, s.Result, p.sp+1))
		} else {
			h := c.holeIn(p, s.Result.Via)
			c.ret(p, c.built(h, h.words, s.Result.Type))
		}
		return nil
	default:
		panic(fmt.Sprintf("no meaning for %T", in))
	}
	return p
}

func (c *checker) copy(p *path, to, from hbal.Address, t *hbal.Type) {
	words, start := p.memory(from)
	c.eachWord(t, 0, func(offset int, _ *hbal.Type) {
		c.store(p, hbal.Address{Base: to.Base, Offset: to.Offset + offset}, words.get(start+offset))
	})
}

func (c *checker) operand(p *path, o hbal.Operand) *term {
	if o.IsConst {
		return c.number(o.Const)
	} else if o.Reg == hbal.R0 {
		return c.number(0)
	}
	return p.regs[o.Reg]
}

// arith computes. A division that may fail must be the source's next observation, with the same divisor.
func (c *checker) arith(p *path, in hbal.Arith) {
	op, a, b := string(in.Op), c.operand(p, hbal.Operand{Reg: in.A}), c.operand(p, in.B)
	if p.regs[in.To] = c.operate(op, a, b); mayFail(op, b) {
		s := c.run(p, false)
		if s.kind != operate || !c.equal(p, b, c.value(p, s.args[1])) {
			c.differ(p, "computes", p.regs[in.To], nil)
		}
		c.observed(p, c.operate(s.name, c.value(p, s.args[0]), c.value(p, s.args[1])))
	}
}

// call must be the source's next observation, with the same arguments. Both sides get one unknown result.
func (c *checker) call(p *path, callee *hbal.Subroutine) *term {
	args := make([]*term, len(callee.Params))
	for i, param := range callee.Params {
		args[i] = c.get(p, param, p.sp)
		p.sp += hbal.StackWords(param)
	}
	f := c.functions[callee.Name]
	c.require(f != nil, "the linear stage has no function %s", callee.Name)
	value, s := c.unknowns(f.Result, &result{f, args}), c.run(p, false)
	if s.kind != call || s.name != f.Name || !slices.EqualFunc(args, s.args, func(a *term, b operand) bool { return c.equal(p, a, c.value(p, b)) }) {
		c.differ(p, "calls", &term{origin: &result{f, args}}, nil)
	}
	if s.sites != nil {
		site := c.addSite(s.sites, s.call)
		site.Under = max(site.Under, hbal.StackWords(c.owed)-p.sp-hbal.StackWords(callee.Result))
	}
	c.observed(p, value)
	clear(p.regs[:])
	c.put(p, callee.Result, p.sp+1, value)
	return value
}

// ret must be the source's next observation, with the same value.
func (c *checker) ret(p *path, value *term) {
	if s := c.run(p, false); s.kind != finish || !c.equal(p, value, c.value(p, s.args[0])) {
		c.differ(p, "returns", value, c.steps[len(c.steps)-1].args[0].typ)
	}
}

// fork returns a copy of a path.
func (c *checker) fork(p *path) *path {
	c.spend(16, 320)
	other := *p
	p.stamp, other.stamp = c.stamp(), c.stamp()
	return &other
}

// branch goes each way that the facts allow, and each way learns the outcome. The source first catches up
// as far as it can, so that the two do not repeat its steps.
func (c *checker) branch(p *path, in hbal.Branch) *path {
	holds := c.resolve(p, c.operate(string(in.Op), c.operand(p, hbal.Operand{Reg: in.A}), c.operand(p, in.B)))
	if holds.is(0) {
		return p
	} else if holds.is(1) {
		c.enter(p, in.Target)
		return nil
	}
	c.run(p, true)
	c.enter(c.assume(c.fork(p), holds), in.Target)
	return c.assume(p, c.not(holds))
}

// assume teaches a path that a comparison holds. An integer that is found to be 0 can then stand for 0, as the result of &&.
func (c *checker) assume(p *path, holds *term) *path {
	c.learn(p, holds, c.number(1))
	c.learn(p, c.not(holds), c.number(0))
	if holds.name == "==" && holds.parts[1].is(0) {
		c.learn(p, holds.parts[0], holds.parts[1])
	}
	p.tested, p.testAt = holds, c.line.Pos
	return p
}

// caseOf does the same for constructors. Where several fall through, the path learns which the value is not.
func (c *checker) caseOf(p *path, in hbal.Case) *path {
	t, targets := in.Type.Plain(), map[*hbal.Variant]string{}
	parts := c.folded(p, in.At).items()
	label, subject := parts[:len(parts)-1], c.resolve(p, parts[len(parts)-1]) // only T(A) has a label
	var possible []*hbal.Variant
	consider := func(v *hbal.Variant) {
		if subject.kind == constructed && subject.name == v.Name || subject.kind != constructed && !c.excluded(p, subject, v.Name) {
			possible = append(possible, v)
		}
	}
	for _, arm := range in.Arms {
		targets[t.Variant(arm.Constructor)] = arm.Target
		consider(t.Variant(arm.Constructor))
	}
	for i := 0; len(in.Arms) == len(t.Variants)-1 && i < len(t.Variants); i++ {
		if targets[&t.Variants[i]] == "" {
			consider(&t.Variants[i])
		}
	}
	staysFolded := len(in.Arms) < len(t.Variants)-1 && (subject.kind != constructed || possible == nil)
	if len(possible) > 1 || len(possible) == 1 && staysFolded {
		c.run(p, true)
	}
	var next *path
	for _, v := range possible {
		if opened := c.open(p, in.At, t, v, label, subject); targets[v] == "" {
			next = opened
		} else {
			c.enter(opened, targets[v])
		}
	}
	if !staysFolded {
		return next
	}
	for _, v := range possible {
		c.learn(p, c.madeBy(subject, v.Name), c.number(0))
	}
	return p
}
