package twamvm

import (
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// builtin does the common cases of the common predicates without calling Go.
func (l *lowering) builtin(in twam.Builtin) {
	done := l.NewLabel()
	defer l.mark(done)
	slow := func() lir.Label {
		return l.later(func() {
			l.builtinInGo(in)
			l.jump(done)
		})
	}
	switch cond, isComparison := unless[in.Name]; in.Name {
	case "var":
		l.load(reg(in.Args[0]), done)
		l.jump(l.failure)
	case "nonvar", "integer", "number", "atom", "atomic", "compound":
		l.load(reg(in.Args[0]), l.failure)
		l.typeTest(in.Name, done)
	case "compare":
		l.arm()
		l.compareIntegers(in.Args, slow())
	case "arg":
		l.arm()
		l.arg(in.Args, slow())
	case "functor":
		l.arm()
		l.functor(in.Args, slow(), done)
	case "=..":
		l.arm()
		l.takeApart(in.Args, slow())
	default:
		if isComparison { // none of them leaves a binding
			l.compareAtomic(in.Args, cond, slow())
		} else {
			l.arm()
			l.builtinInGo(in)
		}
	}
}

func (l *lowering) builtinInGo(in twam.Builtin) {
	run := store.BuiltinOf(predicateOf(in))
	l.callGo(func(m *nativeMachine) error { return m.verdict(run(m.store, m.words(in.Args))) })
	l.services[len(l.services)-1].pushes = in.Name == "$mark"
	l.branch(lir.Equal, lir.R(t0), lir.Const(0), l.failure)
}

// typeTest is of a term in t0 that is no variable.
func (l *lowering) typeTest(name string, holds lir.Label) {
	switch name {
	case "integer":
		l.unlessInt(t0, l.failure)
	case "atom":
		l.binary(lir.And, t0, lir.R(t0), lir.Const(store.StringBit|store.TagMask))
		l.branch(lir.NotEqual, lir.R(t0), lir.Const(store.TagAtom), l.failure)
	case "number":
		l.add(t1, t0, -store.TagInt)
		l.test(lir.NoBits, t1, store.TagMask, holds)
		l.functorWord(t0, l.failure)
		l.branch(lir.NotEqual, lir.R(t1), lir.Const(store.FloatFunctor), l.failure)
	case "atomic":
		l.test(lir.NoBits, t0, store.TagList, holds)
		l.functorWord(t0, l.failure)
		l.branch(lir.NotEqual, lir.R(t1), lir.Const(store.FloatFunctor), l.failure)
	case "compound":
		l.test(lir.NoBits, t0, store.TagList, l.failure)
		l.functorWord(t0, holds)
		l.branch(lir.Equal, lir.R(t1), lir.Const(store.FloatFunctor), l.failure)
	}
}

// functorWord puts the address of a structure in t2, and its functor in t1. For any other term it goes elsewhere.
func (l *lowering) functorWord(r lir.Reg, other lir.Label) {
	l.add(t2, r, -store.TagStructure)
	l.test(lir.AnyBits, t2, compoundBits, other)
	l.binary(lir.And, t2, lir.R(t2), lir.Const(^store.TagMask))
	l.Emit(lir.Load{To: t1, Base: t2})
}

// structure is functorWord for a structure in t0 that is no float and has its arity in its functor. It puts that in t0, times
// the size of a word.
func (l *lowering) structure(other lir.Label) {
	l.functorWord(t0, other)
	l.branch(lir.Equal, lir.R(t1), lir.Const(store.FloatFunctor), other)
	l.binary(lir.And, t0, lir.R(t1), lir.Const(store.ArityMask))
	l.branch(lir.Equal, lir.R(t0), lir.Const(store.ArityMask), other)
}

func (l *lowering) compareAtomic(args []twam.Reg, fails lir.Cond, slow lir.Label) {
	for i, r := range args {
		if l.load(reg(r), slow); fails == lir.Equal || fails == lir.NotEqual {
			l.test(lir.AnyBits, t0, store.TagList, slow)
		} else {
			l.unlessInt(t0, slow)
		}
		if i == 0 {
			l.move(t2, lir.R(t0))
		}
	}
	l.branch(fails, lir.R(t2), lir.R(t0), l.failure)
}

// compareIntegers is compare/3 for an unbound order.
func (l *lowering) compareIntegers(args []twam.Reg, slow lir.Label) {
	unbound := l.NewLabel()
	l.integer(reg(args[1]), slow)
	l.move(t2, lir.R(t0))
	l.integer(reg(args[2]), slow)
	l.Emit(lir.Compare{Cond: lir.Greater, To: t1, A: lir.R(t2), B: lir.R(t0)}, lir.Compare{Cond: lir.GreaterEqual, To: t2, A: lir.R(t2), B: lir.R(t0)})
	l.binary(lir.Add, t2, lir.R(t2), lir.R(t1))
	l.binary(lir.Mul, t2, lir.R(t2), lir.Const(store.Equal-store.Less))
	l.load(reg(args[0]), unbound)
	l.jump(slow)
	l.mark(unbound)
	l.add(t1, t2, store.Less)
	l.bind()
}

func (l *lowering) arg(args []twam.Reg, slow lir.Label) {
	l.integer(reg(args[0]), slow)
	l.add(regSpine, t0, -store.TagInt-word) // the offset from the first argument
	l.load(reg(args[1]), slow)
	l.structure(slow)
	l.branch(lir.AboveEqual, lir.R(regSpine), lir.R(t0), slow)
	l.binary(lir.Add, t2, lir.R(t2), lir.R(regSpine))
	l.Emit(lir.Load{To: t1, Base: t2, Offset: word})
	l.unifyWith(reg(args[2]), lir.R(t1), false)
}

// mostBuilt is the greatest arity that functor/3 builds, or =../2 takes apart, without Go.
const mostBuilt = 32

func (l *lowering) functor(args []twam.Reg, slow, done lir.Label) {
	l.load(reg(args[0]), l.later(func() {
		l.move(regSpine, lir.R(t0))
		l.integer(reg(args[2]), slow)
		l.add(t2, t0, -store.TagInt-word)
		l.branch(lir.AboveEqual, lir.R(t2), lir.Const(mostBuilt*word), slow)
		l.load(reg(args[1]), slow)
		l.binary(lir.And, t1, lir.R(t0), lir.Const(store.StringBit|store.TagMask))
		l.branch(lir.NotEqual, lir.R(t1), lir.Const(store.TagAtom), slow)
		l.branch(lir.LessEqual, lir.R(t0), lir.Const(store.Dot), slow) // as are the names of a list cell
		l.add(t2, t2, word)
		l.binary(lir.Add, t0, lir.R(t0), lir.R(t2))
		l.Emit(lir.Store{Base: regH, From: lir.R(t0)})
		l.add(t1, regH, store.TagStructure)
		l.binary(lir.Add, t2, lir.R(t2), lir.R(regH))
		l.allocate(1)
		loop := l.here()
		l.Emit(lir.Store{Base: regH, From: lir.R(regH)})
		l.add(regH, regH, word)
		l.branch(lir.AboveEqual, lir.R(t2), lir.R(regH), loop)
		l.allocated += mostBuilt
		l.move(t0, lir.R(regSpine))
		l.bind()
		l.jump(done)
	}))
	l.structure(slow)
	l.add(regSpine, t0, store.TagInt)
	l.binary(lir.Sub, t1, lir.R(t1), lir.R(t0))
	l.unifyWith(reg(args[1]), lir.R(t1), true)
	l.unifyWith(reg(args[2]), lir.R(regSpine), true)
}

// takeApart is =../2 of an atomic term or a structure, and a short list, which may end in a variable.
func (l *lowering) takeApart(args []twam.Reg, slow lir.Label) {
	isList, last := l.NewLabel(), l.NewLabel()
	l.move(regSpine, lir.R(reg(args[1])))
	l.move(t2, lir.Const(mostBuilt))
	walk := l.here()
	l.load(regSpine, isList)
	l.branch(lir.Equal, lir.R(t0), lir.Const(store.Nil), isList)
	l.add(t0, t0, -store.TagList)
	l.test(lir.AnyBits, t0, compoundBits, slow)
	l.binary(lir.And, t0, lir.R(t0), lir.Const(^store.TagMask))
	l.Emit(lir.Load{To: regSpine, Base: t0, Offset: word})
	l.spend(t2, lir.Const(1), slow)
	l.jump(walk)

	l.mark(isList)
	l.load(reg(args[0]), slow)
	l.binary(lir.And, regCount, lir.R(t0), lir.Const(store.GroundBit)) // the list is ground if the term is
	l.add(regCount, regCount, store.TagList)
	l.binary(lir.Add, regSpine, lir.R(regH), lir.R(regCount))
	l.move(t1, lir.R(t0))
	l.test(lir.NoBits, t0, store.TagList, last)
	l.structure(slow)
	l.branch(lir.Greater, lir.R(t0), lir.Const(mostBuilt*word), slow)
	l.binary(lir.Sub, t1, lir.R(t1), lir.R(t0))
	loop := l.here()
	l.Emit(lir.Store{Base: regH, From: lir.R(t1)})
	l.add(regH, regH, 2*word)
	l.binary(lir.Add, t1, lir.R(regH), lir.R(regCount))
	l.add(t2, t2, word)
	l.Emit(lir.Store{Base: regH, Offset: -word, From: lir.R(t1)}, lir.Load{To: t1, Base: t2})
	l.add(t0, t0, -word)
	l.branch(lir.NotEqual, lir.R(t0), lir.Const(0), loop)
	l.mark(last)
	l.Emit(lir.Store{Base: regH, From: lir.R(t1)}, lir.Store{Base: regH, Offset: word, From: lir.Const(store.Nil)})
	l.allocate(2)
	l.allocated += 2 * mostBuilt
	l.unifyWith(reg(args[1]), lir.R(regSpine), false)
}
