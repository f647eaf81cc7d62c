package twamvm

import (
	"maps"
	"sync"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// unless gives the condition under which a comparison of two integers fails. Their words are in their order.
var unless = map[string]lir.Cond{
	"<": lir.GreaterEqual, "=<": lir.Greater, ">": lir.LessEqual, ">=": lir.Less, "=:=": lir.NotEqual, `=\=`: lir.Equal,
	"@<": lir.GreaterEqual, "@=<": lir.Greater, "@>": lir.LessEqual, "@>=": lir.Less,
	"==": lir.NotEqual, `\==`: lir.Equal, `\=`: lir.Equal,
}

// number returns a word: a value is a term to the collector.
func number(x twam.Number) lir.Operand {
	if x.IsConst {
		return lir.Const(store.Int(x.Const))
	}
	return lir.R(reg(x.Reg))
}

// integer makes sure that t0 is the integer that a register leads to, or else goes to other.
func (l *lowering) integer(r lir.Reg, other lir.Label) {
	l.load(r, other)
	l.unlessInt(t0, other)
}

func (l *lowering) numbers(in twam.Numbers) {
	for _, r := range in.Regs {
		done := l.NewLabel()
		l.unlessInt(reg(r), l.later(func() {
			l.integer(reg(r), l.target(in.Else))
			l.move(reg(r), lir.R(t0))
			l.jump(done)
		}))
		l.mark(done)
	}
}

// noteIntegers follows an instruction that is not arithmetic.
func (l *lowering) noteIntegers() {
	switch in := l.line.Instr.(type) {
	case twam.Numbers:
		for _, r := range in.Regs {
			l.integers[r] = true
		}
	case twam.Mov:
		l.integers[in.To] = l.integers[in.From.Reg]
	case twam.Try, twam.Commit, twam.Keep, twam.GetVal, twam.GetConst, twam.Cut:
	default:
		clear(l.integers)
	}
}

func isArithmetic(instr twam.Instr) bool {
	switch instr.(type) {
	case twam.Eval, twam.Arith, twam.Is, twam.Compare:
		return true
	}
	return false
}

// arithmetic lowers a run of such instructions for integers. At a float, an error or anything else that is rare, Go
// takes over until the end of the run.
func (l *lowering) arithmetic(run []twam.Line) {
	end, known := l.NewLabel(), maps.Clone(l.integers)
	for i, line := range run {
		l.line = line
		slow := sync.OnceValue(func() lir.Label {
			return l.later(func() {
				l.callGo(func(m *nativeMachine) error { return m.verdict(m.compute(run[i:])) })
				l.branch(lir.Equal, lir.R(t0), lir.Const(0), l.failure)
				l.jump(end)
			})
		})
		operand := func(x twam.Number) lir.Operand {
			if !x.IsConst && !known[x.Reg] {
				l.unlessInt(reg(x.Reg), slow())
				known[x.Reg] = true
			}
			return number(x)
		}
		result := func(to twam.Reg, from lir.Operand) {
			l.move(reg(to), from)
			known[to], l.integers[to] = true, false
		}
		switch in := line.Instr.(type) {
		case twam.Eval:
			l.integer(reg(in.From), slow())
			result(in.To, lir.R(t0))
		case twam.Arith:
			op, _ := store.OpOf(lf.Functor{Name: in.Op, Arity: len(in.Args)})
			l.operation(op, operand(in.Args[0]), operand(in.Args[len(in.Args)-1]), slow())
			result(in.To, lir.R(t0))
		case twam.Is:
			result(in.To, operand(in.From))
		case twam.Compare:
			l.branch(unless[in.Op], operand(in.A), operand(in.B), l.failure)
		}
	}
	l.mark(end)
}

// operation relies on this: eight times a number overflows a word just when the number overflows 61 bits.
func (l *lowering) operation(op store.Op, a, b lir.Operand, slow lir.Label) {
	checked := func(op lir.Op, a, b lir.Operand) { l.Emit(lir.Binary{Op: op, To: t0, A: a, B: b, Fail: slow}) }
	result, zero, done := lir.R(t0), lir.Const(store.Int(0)), l.NewLabel()
	defer l.mark(done)
	switch op {
	case store.Add:
		checked(lir.Add, a, l.scaled(b))
		return
	case store.Subtract:
		checked(lir.Sub, a, l.scaled(b))
		return
	case store.And:
		l.binary(lir.And, t0, a, b)
		return
	case store.Or:
		l.binary(lir.Or, t0, a, b)
		return
	case store.Min, store.Max, store.Plus:
		keepsA := lir.GreaterEqual
		if op == store.Min {
			keepsA = lir.LessEqual
		}
		l.move(t0, a)
		l.branch(keepsA, a, b, done)
		l.move(t0, b)
		return
	case store.Abs:
		l.move(t0, a)
		l.branch(lir.GreaterEqual, a, zero, done)
		fallthrough
	case store.Negate:
		checked(lir.Sub, zero, a)
	case store.Multiply:
		checked(lir.Mul, l.scaled(a), l.plain(b, t2))
	case store.Divide:
		checked(lir.Div, l.plain(a, t1), l.plain(b, t2))
		checked(lir.Mul, result, lir.Const(1<<store.TagBits))
	case store.Rem, store.Mod:
		divisor := l.plain(b, t2)
		if checked(lir.Rem, l.plain(a, t1), divisor); op == store.Mod {
			l.binary(lir.Xor, t1, result, divisor)
			l.rarely(lir.Less, lir.R(t1), lir.Const(0), func(back lir.Label) {
				l.branch(lir.Equal, result, lir.Const(0), back)
				l.binary(lir.Add, t0, result, divisor)
			})
		}
		l.binary(lir.ShiftLeft, t0, result, lir.Const(store.TagBits))
	case store.ShiftLeft, store.ShiftRight:
		const longest = 60
		count := l.plain(b, t2)
		if l.branch(lir.AboveEqual, count, lir.Const(longest+1), slow); op == store.ShiftLeft {
			l.binary(lir.ShiftLeft, t2, lir.Const(1), count)
			checked(lir.Mul, l.scaled(a), lir.R(t2))
		} else {
			l.binary(lir.ShiftRight, t0, a, count)
			l.binary(lir.And, t0, result, lir.Const(^store.TagMask))
		}
	}
	l.add(t0, t0, store.TagInt)
}

// scaled returns eight times a number, using t1.
func (l *lowering) scaled(x lir.Operand) lir.Operand {
	if x.IsConst {
		return lir.Const(x.Const - store.TagInt)
	}
	l.add(t1, x.Reg, -store.TagInt)
	return lir.R(t1)
}

func (l *lowering) plain(x lir.Operand, scratch lir.Reg) lir.Operand {
	if x.IsConst {
		return lir.Const(store.IntValue(x.Const))
	}
	l.binary(lir.ShiftRight, scratch, x, lir.Const(store.TagBits))
	return lir.R(scratch)
}
