package twamvm

import (
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// typeTests say which bits of a word that is no variable must be as in a tag.
var typeTests = map[string]struct{ mask, tag int64 }{
	"nonvar": {0, 0}, "integer": {store.TagMask, store.TagInt}, "number": {store.TagMask, store.TagInt},
	"atom": {store.TagMask, store.TagAtom}, "atomic": {store.TagList, 0}, "compound": {store.TagList, store.TagList},
}

// builtin tests types, and compares integers and atoms, without calling Go.
func (l *lowering) builtin(in twam.Builtin) {
	done := l.NewLabel()
	defer l.mark(done)
	test, isTypeTest := typeTests[in.Name]
	cond, isComparison := unless[in.Name]
	switch {
	case in.Name == "var":
		l.load(reg(in.Args[0]), done)
		l.jump(l.failure)
	case isTypeTest:
		l.load(reg(in.Args[0]), l.failure)
		l.binary(lir.And, t0, lir.R(t0), lir.Const(test.mask))
		l.branch(lir.NotEqual, lir.R(t0), lir.Const(test.tag), l.failure)
	case isComparison: // none of them leaves a binding
		slow := l.later(func() {
			l.builtinInGo(in)
			l.jump(done)
		})
		for i, r := range in.Args {
			if l.load(reg(r), slow); cond == lir.Equal || cond == lir.NotEqual {
				l.test(lir.AnyBits, t0, store.TagList, slow)
			} else {
				l.unlessInt(t0, slow)
			}
			if i == 0 {
				l.move(t2, lir.R(t0))
			}
		}
		l.branch(cond, lir.R(t2), lir.R(t0), l.failure)
	default:
		l.arm()
		l.builtinInGo(in)
	}
}

func (l *lowering) builtinInGo(in twam.Builtin) {
	run := store.BuiltinOf(lf.Functor{Name: in.Name, Arity: len(in.Args)})
	l.callGo(func(m *nativeMachine) error { return m.verdict(run(m.store, m.words(in.Args))) })
	l.branch(lir.Equal, lir.R(t0), lir.Const(0), l.failure)
}
