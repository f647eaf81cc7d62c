package svmvm

import (
	"math/bits"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/runtime/internal/lir"
)

var (
	operations = map[core.Op]lir.Op{"+": lir.Add, "-": lir.Sub, "*": lir.Mul}
	conditions = map[core.Op]lir.Cond{
		"==": lir.Equal, "!=": lir.NotEqual, "<": lir.Less, "<=": lir.LessEqual, ">": lir.Greater, ">=": lir.GreaterEqual,
	}
)

// immediate gives a variable the value of an expression that neither calls nor branches.
func (l *lowering) immediate(name string, expr core.Expr) {
	l.clock++
	var value lir.Operand
	switch e := expr.(type) {
	case *core.Atom:
		value = l.operand(*e, t0)
	case *core.Construct:
		value = l.construct(e)
	case *core.Operation:
		a, b := l.operand(e.A, t1), l.operand(e.B, t2)
		if op, ok := operations[e.Op]; ok {
			l.Emit(lir.Binary{Op: op, To: l.define(name), A: a, B: b})
			return
		}
		if cond, ok := conditions[e.Op]; ok {
			l.Emit(lir.Compare{Cond: cond, To: l.define(name), A: a, B: b})
			return
		}
		l.divide(e, a, b)
		value = lir.R(t0)
	}
	l.Emit(lir.Move{To: l.define(name), From: value})
}

// divide leaves in t0 the quotient rounded down, or the remainder that goes with it.
func (l *lowering) divide(e *core.Operation, a, b lir.Operand) {
	if b.IsConst && b.Const > 0 && bits.OnesCount64(uint64(b.Const)) == 1 {
		if e.Op == "div" {
			l.Emit(lir.Binary{Op: lir.ShiftRight, To: t0, A: a, B: lir.Const(int64(bits.TrailingZeros64(uint64(b.Const))))})
		} else {
			l.Emit(lir.Binary{Op: lir.And, To: t0, A: a, B: lir.Const(b.Const - 1)})
		}
		return
	}
	exit, done := l.fail(divisionByZero(l.current.Name, e.Pos, l.code.Origin(e.Pos))), l.NewLabel()
	division := lir.Binary{Op: lir.Rem, To: t0, A: a, B: b, Fail: l.later(func() { l.Emit(exit) })}
	remainder, correction := lir.R(t0), lir.Binary{Op: lir.Add, To: t0, A: lir.R(t0), B: b}
	if e.Op == "div" {
		division.Op, remainder, correction.B = lir.Div, lir.R(t1), lir.Const(-1)
		l.Emit(division, lir.Binary{Op: lir.Mul, To: regProduct, A: lir.R(t0), B: b}, lir.Binary{Op: lir.Sub, To: t1, A: a, B: lir.R(regProduct)})
	} else {
		l.Emit(division)
	}
	// The machine rounds towards zero, which differs where the remainder and the divisor have opposite signs.
	correct := l.later(func() { l.Emit(correction, lir.Jump{Target: done}) })
	if !b.IsConst || b.Const < 0 {
		l.Emit(lir.Branch{Cond: lir.Equal, A: remainder, B: lir.Const(0), Target: done}, lir.Binary{Op: lir.Xor, To: t1, A: remainder, B: b})
		remainder = lir.R(t1)
	}
	l.Emit(lir.Branch{Cond: lir.Less, A: remainder, B: lir.Const(0), Target: correct}, lir.Mark{Label: done})
}

// onlyUser returns the case that ends a block, if a let is the block's last and only that case uses it.
func (l *lowering) onlyUser(b *core.Block, i int) *core.Case {
	name := b.Lets[i].Name
	if choice, isCase := b.Result.(*core.Case); isCase && i == len(b.Lets)-1 && choice.Subject.Name == name && len(l.times[name]) == 1 {
		return choice
	}
	return nil
}

// fusedTest returns a let's value and its only user, if the value is a comparison.
func (l *lowering) fusedTest(b *core.Block, i int) (*core.Operation, *core.Case) {
	value, choice := b.Lets[i].Value, l.onlyUser(b, i)
	if test, isOperation := value.Result.(*core.Operation); isOperation && choice != nil && len(value.Lets) == 0 {
		if _, isComparison := conditions[test.Op]; isComparison {
			return test, choice
		}
	}
	return nil, nil
}

// targets are the labels of a case's arms.
type targets struct {
	arms  []lir.Label
	other lir.Label
}

func (l *lowering) newTargets(e *core.Case) (t targets) {
	for range e.Arms {
		t.arms = append(t.arms, l.NewLabel())
	}
	if e.Default != nil {
		t.other = l.NewLabel()
	}
	return t
}

// outcomes are the targets of False and True, for a case on a Boolean.
func (t targets) outcomes(e *core.Case) [2]lir.Label {
	outcomes := [2]lir.Label{t.other, t.other}
	for i, arm := range e.Arms {
		outcomes[arm.Value] = t.arms[i]
	}
	return outcomes
}

func (l *lowering) jumpOn(test *core.Operation, outcomes [2]lir.Label) {
	l.Emit(lir.Branch{Cond: conditions[test.Op], A: l.operand(test.A, t0), B: l.operand(test.B, t1), Target: outcomes[1]}, lir.Jump{Target: outcomes[0]})
}

func (l *lowering) branchOn(test *core.Operation, e *core.Case, join lir.Label) {
	l.clock += 2
	t := l.newTargets(e)
	l.jumpOn(test, t.outcomes(e))
	l.arms(e, t, join, func(core.Arm) {})
}

func (l *lowering) caseOf(e *core.Case, join lir.Label) {
	l.clock++
	subject, t := l.held(e.Subject, t2), l.newTargets(e)
	if e.Subject.Name == "" || l.typeOf(e.Subject.Name).IsBasic() {
		keys := make([]lir.Key, len(e.Arms))
		for i, arm := range e.Arms {
			keys[i] = lir.Key{Word: arm.Value, Target: t.arms[i]}
		}
		l.choose(subject, keys, t.other)
		l.arms(e, t, join, func(core.Arm) {})
		return
	}
	typ := l.typeOf(e.Subject.Name)
	l.dispatch(e, l.named(typ.Name), subject, t)
	l.arms(e, t, join, func(arm core.Arm) {
		f := l.forms[arm.Constructor]
		if e.Destroys && f.fields > 0 {
			l.spare = append(l.spare, spareCell{e.Subject.Name, f, typ.Regions[len(typ.Regions)-1], arm.Fields})
		}
		l.loadFields(arm.Fields, f, subject)
	})
}

// loadFields reads those that are used. The cell stays in a register until the last of them.
func (l *lowering) loadFields(names []string, f *form, cell lir.Reg) {
	for i, name := range names {
		if !l.isLive(name) {
			continue
		}
		r := l.define(name)
		if r == cell && slices.ContainsFunc(names[i+1:], l.isLive) {
			l.Emit(lir.Move{To: t2, From: lir.R(cell)})
			cell = t2
		}
		l.Emit(lir.Load{To: r, Base: cell, Offset: f.offset(i)})
	}
}

// choose goes by a word. Without another target, the last key needs no test.
func (l *lowering) choose(r lir.Reg, keys []lir.Key, other lir.Label) {
	if last := len(keys) - 1; other == 0 {
		keys, other = keys[:last], keys[last].Target
	}
	l.Search(r, keys, other)
}

// dispatch tells a small number from a pointer by its size. On the way to a default, case! frees the cell.
func (l *lowering) dispatch(e *core.Case, of *layout, subject lir.Reg, t targets) {
	arms := map[*form]lir.Label{}
	for i, arm := range e.Arms {
		arms[l.forms[arm.Constructor]] = t.arms[i]
	}
	among := func(r lir.Reg, forms []*form) {
		var keys []lir.Key
		var other lir.Label
		for _, f := range forms {
			if e.Destroys && f.fields > 0 && arms[f] == 0 {
				arms[f] = l.later(func() {
					l.free(subject, f)
					l.Emit(lir.Jump{Target: t.other})
				})
			}
			if arms[f] == 0 {
				other = t.other
			} else {
				keys = append(keys, lir.Key{Word: int64(f.number), Target: arms[f]})
			}
		}
		l.choose(r, keys, other)
	}
	if len(of.immediates) == 0 || len(of.cells) == 0 {
		l.byTag(subject, of, among)
		return
	}
	cell := l.NewLabel()
	if len(of.cells) == 1 && arms[of.cells[0]] != 0 {
		cell = arms[of.cells[0]]
	}
	l.Emit(lir.Branch{Cond: lir.AboveEqual, A: lir.R(subject), B: lir.Const(int64(len(of.immediates))), Target: cell})
	if among(subject, of.immediates); cell != arms[of.cells[0]] {
		l.Emit(lir.Mark{Label: cell})
		l.byTag(subject, of, among)
	}
}

func (l *lowering) byTag(subject lir.Reg, of *layout, among func(lir.Reg, []*form)) {
	if len(of.cells) == 0 {
		among(subject, of.immediates)
		return
	}
	if len(of.cells) > 1 {
		l.Emit(lir.Load{To: t0, Base: subject, Offset: linkBytes})
	}
	among(t0, of.cells)
}

// arms lowers each from the state at the case.
func (l *lowering) arms(e *core.Case, t targets, join lir.Label, enter func(core.Arm)) {
	before := l.snapshot()
	for i, arm := range e.Arms {
		l.Emit(lir.Mark{Label: t.arms[i]})
		l.end = l.ends[arm.Body]
		enter(arm)
		l.block(arm.Body, join)
		l.restore(before)
	}
	if e.Default != nil {
		l.Emit(lir.Mark{Label: t.other})
		l.block(e.Default, join)
	}
}
