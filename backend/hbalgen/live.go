package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/linear"
)

// findLiveness notes what is live after each step, drops the steps and block parameters that
// nothing uses, and gives each temp the register that a later call or return would like it in.
func (g *flow) findLiveness(conventions map[*linear.Function]*convention) {
	clock := 0 // counts down, so a nearer use is a smaller number
	for _, b := range slices.Backward(g.blocks) {
		var live liveSet
		isLive := func(t *temp) bool { return live.Has(t.id) }
		pass := func(o *op) {
			clock--
			for _, t := range o.results {
				live = live.Delete(t.id)
			}
			for _, a := range o.args {
				if a.temp != nil {
					live = live.Set(a.temp.id, clock)
				}
			}
			g.passHints(o, conventions)
		}
		for _, s := range b.successors {
			live = live.Union(s.liveIn, func(a, b int) int { return min(a, b) })
		}
		if b.exit.kind == exitGoto {
			for i, param := range b.successors[0].params {
				if live = live.Delete(param.id); b.exit.args[i].temp != nil && param.hint != 0 {
					b.exit.args[i].temp.hint = param.hint
				}
			}
		}
		pass(&b.exit)
		first := len(b.steps)
		for _, s := range slices.Backward(b.steps) {
			if !s.removable() || slices.ContainsFunc(s.results, isLive) {
				first--
				s.liveAfter = live
				b.steps[first] = s
				pass(&s.op)
			}
		}
		if b.steps, b.liveIn = b.steps[first:], live; len(b.predecessors) > 0 {
			b.dropDeadParams()
		}
	}
}

func (b *block) dropDeadParams() {
	kept := 0
	for i, param := range b.params {
		if b.liveIn.Has(param.id) {
			for _, p := range b.predecessors {
				p.exit.args[kept] = p.exit.args[i]
			}
			b.params[kept] = param
			kept++
		}
	}
	if kept < len(b.params) {
		b.params = b.params[:kept]
		for _, p := range b.predecessors {
			p.exit.args = p.exit.args[:kept]
		}
	}
}

func (g *flow) passHints(o *op, conventions map[*linear.Function]*convention) {
	var wanted []location
	switch o.kind {
	case opCall:
		wanted = conventions[o.callee].args
	case exitTailCall:
		wanted = conventions[o.callee].entry
	case exitReturn:
		wanted = conventions[g.function].exit
	case opMove, opUse, opDiscard, opFold, opRefold, opFill:
		wanted = []location{{reg: o.results[0].hint}}
	case opExtend:
		wanted = []location{{}, {reg: o.results[0].hint}}
	}
	for i, l := range wanted {
		if t := o.args[i].temp; t != nil && l.reg != 0 {
			t.hint = l.reg
		}
	}
}
