package twamcheck

import (
	"cmp"

	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// mov checks  mov rd, op.
func (c *checker) mov(in twam.Mov) {
	c.Rule = "mov"
	if op := in.From; in.Fresh {
		c.set(in.To, c.take(op.Reg))
	} else if op.Args == nil && op.Lambda == nil {
		c.set(in.To, c.get(op.Reg))
	} else {
		c.set(in.To, c.operand(op))
	}
}

// operand returns the type of  \[D: A]... head M... P...  where the head is a procedure or a closure.
// That is A... -> what is left of the head's type, if there is an M for each term that it takes and
// the P prove its first premises.
func (c *checker) operand(op twam.Operand) code {
	defer c.Undo(c.Mark())
	assumed := c.premises(op.Lambda)
	c.assume(op.Lambda, assumed)

	var head regType = generic{Code: c.labels[op.Label]}
	if op.Label == "" {
		head = c.get(op.Reg)
	}
	name, args := cmp.Or(op.Label, op.Reg.String()), op.Args
	if g, ok := head.(generic); ok {
		if len(args) < len(g.Vars) {
			c.Reject("%s takes %s, but has %d", name, diag.Count(len(g.Vars), "term"), len(args))
		}
		head, args = c.instantiate(g, c.Arguments(args, g.Vars)), args[len(g.Vars):]
	}
	t, ok := head.(code)
	if !ok {
		c.Reject("%s must hold a closure, but has %s", name, show(head))
	}
	if len(args) > len(t.proofs) {
		c.Reject("%s takes %s, but has %d", name, diag.Count(len(t.proofs), "proof"), len(args))
	}
	for i, proof := range args {
		c.Proof(proof, t.proofs[i])
	}
	c.Spend(len(t.proofs))
	c.Keep(lfrules.FactBytes * (len(t.proofs) - len(args)))
	return code{append(assumed, t.proofs[len(args):]...), t.regs}
}

func (c *checker) premises(assumptions []lf.Assumption) []lfrules.Fact {
	facts := make([]lfrules.Fact, len(assumptions))
	for i, a := range assumptions {
		facts[i] = c.Proposition(a.Proposition)
	}
	return facts
}

func (c *checker) assume(assumptions []lf.Assumption, facts []lfrules.Fact) {
	for i, a := range assumptions {
		c.Assume(a.Name, facts[i])
	}
}

// ready checks that code can start: it has all its proofs, and the registers that it needs.
func (c *checker) ready(op twam.Operand, t code, have func(twam.Reg) regType) {
	if len(t.proofs) > 0 {
		c.Reject("%s still needs a proof of %s", cmp.Or(op.Label, op.Reg.String()), t.proofs[0])
	}
	for _, want := range t.regs {
		c.supply(op, want, have(want.reg))
	}
}

func (c *checker) supply(op twam.Operand, want holding, have regType) {
	if have == nil {
		c.Reject("%s needs %s, but that is not set for it", cmp.Or(op.Label, op.Reg.String()), show(want))
	}
	if !c.fits(have, want.typ) {
		c.Reject("%s needs %s, but gets %s", cmp.Or(op.Label, op.Reg.String()), show(want), show(have))
	}
}
