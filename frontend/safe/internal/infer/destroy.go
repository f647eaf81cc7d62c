package infer

import (
	"cmp"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// loss says how a variable was put out of use.
type loss struct {
	by      core.Expr // a case! or a call
	operand *variable // what that destroyed
	shared  *reason   // why the variable has cells of the operand; nil if it is the operand
}

// report keeps the first error. The analysis goes on, so that callers see a whole signature.
func (a *analysis) report(d diag.Diagnostic) {
	if a.err == nil {
		a.err = &d
	}
}

// use returns the variable that e reads, which must still be usable.
func (a *analysis) use(operand core.Atom, e core.Expr) *variable {
	if operand.Name == "" {
		return &variable{typ: core.Int, param: -1}
	}
	v := a.variables[operand.Name]
	if v.lost != nil && a.err == nil {
		problem := "it has been destroyed"
		if v.lost.operand != v {
			problem = "it may share cells with " + a.describe(v.lost.operand) + ", which has been destroyed"
		}
		d := a.src.Errorf(cmp.Or(operand.Pos, e.Place(), a.f.Pos), "%s cannot be used here: %s", a.describe(v), problem)
		d = a.note(d, v.lost.by.Place(), destroyer(v.lost.by)+" destroys "+a.describe(v.lost.operand))
		a.report(a.explain(d, v.lost.shared))
	}
	return v
}

func (a *analysis) lose(v *variable, how *loss) {
	if v.lost == nil && a.lastUses[v.name] >= a.clock {
		v.lost, a.lost = how, append(a.lost, v)
	}
}

// destroy puts out of use every variable that may have the cells of n.
func (a *analysis) destroy(n *node, by core.Expr) {
	hit := func(m *node, shared *reason) {
		how := &loss{by, n.owner, shared}
		a.lose(m.owner, how)
		switch i := m.owner.param; {
		case i < 0:
		case i < len(a.f.Marks) && !a.f.Marks[i]:
			a.reportUnmarked(m.owner, how)
		default:
			a.destroys[core.Layer{Param: i, Index: m.layer}] = true
		}
	}
	hit(n, nil)
	for _, e := range a.neighbours(n) {
		hit(e.to, e.why)
	}
}

func (a *analysis) reportUnmarked(param *variable, how *loss) {
	if a.err != nil {
		return
	}
	d := a.src.Errorf(cmp.Or(how.by.Place(), a.f.Pos), "%s destroys cells of %s, which the signature does not mark with `!`",
		destroyer(how.by), a.describe(param))
	d = a.note(d, cmp.Or(a.f.SignaturePos, a.f.Pos), "to allow that, put `!` after the type of "+a.position(param))
	a.report(a.explain(d, how.shared))
}

// checkAlone checks that the callee has only one path to the cells of n, which it destroys.
func (a *analysis) checkAlone(n *node, e *core.Call, passed map[*variable]int) {
	if a.err != nil {
		return
	}
	v, pos := n.owner, cmp.Or(e.Pos, a.f.Pos)
	if passed[v] > 1 {
		a.report(a.src.Errorf(pos, "%s is passed twice to %s, which destroys it; pass a copy, made with `@`, as one of the two",
			a.describe(v), quote(e.Function)))
	}
	for _, shared := range a.neighbours(n) {
		switch other := shared.to.owner; {
		case a.err != nil:
		case other == v:
			a.report(a.explain(a.src.Errorf(pos, "%s cannot destroy %s: two of its parts may share cells, which would be freed twice",
				quote(e.Function), a.describe(v)), shared.why))
		case passed[other] > 0:
			a.report(a.explain(a.src.Errorf(pos, "%s destroys %s, but is also given %s, which may share cells with it",
				quote(e.Function), a.describe(v), a.describe(other)), shared.why))
		}
	}
}
