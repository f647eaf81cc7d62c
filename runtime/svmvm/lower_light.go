package svmvm

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/runtime/internal/lir"
)

// A let is light if its value branches, but only reads and computes. Nothing then has to wait in the
// frame: what is needed afterwards is pinned, and so is in the same register at the end of each arm.

const mostLightExpressions = 64

func isLight(value *core.Block) bool {
	count := 0
	for expr := range value.Exprs() {
		switch e := expr.(type) {
		case *core.Call, *core.Copy, *core.Construct:
			return false
		case *core.Case:
			if e.Destroys {
				return false
			}
		}
		if count++; count > mostLightExpressions {
			return false
		}
	}
	return true
}

// tryLight lowers a light let, unless that turns out to need the frame after all. If the let's value is
// the test of a case, each arm of it goes straight to one of the outcomes.
func (l *lowering) tryLight(let core.Let, outcomes [2]lir.Label) bool {
	if !isLight(let.Value) {
		return false
	}
	before, clock, end, frameUses, size := l.snapshot(), l.clock, l.end, l.frameUses, l.size
	code, cold, failures, resizes := len(l.Code), len(l.cold), len(l.failures), len(l.resizes)
	for r, name := range l.regs {
		l.pinned[r] = l.pinned[r] || l.isSpare(name) || l.usedWithin(name, l.ends[let.Value], l.end)
	}
	pinned, result, join := l.pinned, slices.Index(l.pinned[:], false), l.NewLabel()
	if result < 0 {
		l.restore(before)
		return false
	}
	l.spare, l.result, l.outcomes, l.trying = nil, lir.Reg(result), outcomes, true
	l.block(let.Value, join)
	l.restore(before)
	// Within another attempt, it is that one which is undone.
	if l.end = end; l.frameUses != frameUses && !l.trying {
		l.clock, l.size = clock, size
		l.Code, l.cold, l.failures, l.resizes = l.Code[:code], l.cold[:cold], l.failures[:failures], l.resizes[:resizes]
		return false
	}
	for r := range l.regs {
		if !pinned[r] && l.frameUses == frameUses {
			l.regs[r] = ""
		}
	}
	if outcomes[0] == 0 {
		l.Emit(lir.Mark{Label: join})
		l.regs[result] = let.Name
	}
	return true
}

// tryLightTest lowers a block's last let and its case, if the one is light and only the other uses it.
func (l *lowering) tryLightTest(b *core.Block, i int, join lir.Label) bool {
	e := l.onlyUser(b, i)
	if e == nil || b.Lets[i].Type == nil || b.Lets[i].Type.IsVariable || b.Lets[i].Type.Name != core.Bool.Name {
		return false
	}
	t := l.newTargets(e)
	if !l.tryLight(b.Lets[i], t.outcomes(e)) {
		return false
	}
	l.clock++
	l.arms(e, t, join, func(core.Arm) {})
	return true
}

// decide ends an arm of a light test.
func (l *lowering) decide(expr core.Expr) {
	l.clock++
	switch e := expr.(type) {
	case *core.Operation:
		l.jumpOn(e, l.outcomes)
	case *core.Atom:
		if e.Name == "" {
			l.Emit(lir.Jump{Target: l.outcomes[e.Value]})
		} else {
			l.jumpOn(&core.Operation{Op: "!=", A: *e}, l.outcomes)
		}
	}
}
