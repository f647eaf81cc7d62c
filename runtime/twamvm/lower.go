package twamvm

import (
	"slices"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// The registers of the low-level code. Choice points are on the machine's stack, so B is SP.
const (
	regH lir.Reg = iota
	t0           // three temporaries, which carry nothing from one instruction to the next
	t1
	t2
	firstFast // env, ret, and r1 to r6

	regHB lir.Reg = iota + lir.FastRegisters - 5
	regTR
	regHeapLimit
	regChoiceLimit
	regConstants // the address of a table of the compound constants
	// regTryTR is the TR of a try's choice point that has been put off, whose H is in HB, or else 0.
	regTryTR
	regSpine // the structure being read, while a routine runs
	regCall  // the number of the last call of the library, from 1
	regMarkCode
	// These two serve only a run that is measured.
	regHighestH
	regLowestSP
	firstRoutineReg

	firstSlow = 32
)

func reg(r twam.Reg) lir.Reg {
	if fast := firstFast + lir.Reg(r); fast < lir.FastRegisters {
		return fast
	}
	return firstSlow + lir.Reg(r)
}

const word = store.WordBytes

// lowering turns SWAM into the low-level IR, instruction by instruction. What is rare goes after the
// procedure, and what is rare and hard goes to Go.
type lowering struct {
	lir.Program
	routines
	table      *store.Table
	constants  []int64
	procedures map[string]lir.Label
	queries    map[*twam.Procedure]lir.Label
	services   []service // by exit code
	owners     owners
	calls      []site // of the library
	measured   bool
	slack      int64 // the most words that one procedure allocates

	place
	locals    map[string]*local
	cold      []func()
	allocated int64
	integers  map[twam.Reg]bool // what the block has found to hold one
}

// place is where in the code an instruction stands.
type place struct {
	site
	// try is the one that is open, and failure is where control goes if the instruction fails.
	try     *twam.Try
	failure lir.Label
	armed   bool // the try has begun to trail
}

// local is a local label. fields is the offset of the first argument that its spine reads from t2.
type local struct {
	lir.Label
	fields int32
}

func lower(p *twam.Program, o owners, table *store.Table, measured bool) *lowering {
	l := &lowering{measured: measured, table: table, owners: o, calls: []site{{}}, integers: map[twam.Reg]bool{}, procedures: map[string]lir.Label{}, queries: map[*twam.Procedure]lir.Label{}}
	l.defineRoutines()
	for _, procedure := range p.Procedures {
		if isQuery(procedure) {
			l.queries[procedure] = l.NewLabel()
		} else {
			l.procedures[procedure.Name] = l.NewLabel()
		}
	}
	for _, procedure := range p.Procedures {
		l.lowerProcedure(procedure)
	}
	return l
}

func (l *lowering) lowerProcedure(p *twam.Procedure) {
	l.place, l.locals, l.allocated = place{site: site{procedure: p}}, map[string]*local{}, 0
	for _, b := range p.Blocks[1:] {
		l.locals[b.Label] = &local{Label: l.NewLabel()}
	}
	// An arm may stand above its switch, so the switches are looked at first.
	for _, b := range p.Blocks {
		for _, line := range b.Body {
			if in, ok := line.Instr.(twam.Switch); ok {
				l.noteArms(in)
			}
		}
	}
	if isQuery(p) {
		l.Emit(lir.Mark{Label: l.queries[p], Name: "query"},
			lir.Address{To: t0, Target: l.exhausted}, lir.Store{Base: lir.SP, Offset: store.FrameCode, From: lir.R(t0)},
			lir.Address{To: regMarkCode, Target: l.unmark}, lir.Move{To: regCall, From: lir.Const(0)})
	} else {
		l.Emit(lir.Mark{Label: l.procedures[p.Name], Name: p.Name, Align: true})
		l.safePoint(each(p.Type.Regs, func(r twam.RegType) twam.Reg { return r.Reg }))
	}
	for _, b := range p.Blocks {
		l.block(b)
	}
	l.emitCold()
	l.slack = max(l.slack, l.allocated)
}

func (l *lowering) block(b *twam.Block) {
	l.try, l.failure, l.armed = nil, l.backtrack, false
	if label := l.locals[b.Label]; label != nil {
		l.Emit(lir.Mark{Label: label.Label, Name: b.Label})
		if len(b.Spine) > 0 {
			l.binary(lir.And, t2, lir.R(t2), lir.Const(^store.TagMask))
			l.read(b.Spine, label.fields)
		}
	}
	clear(l.integers)
	for lines := b.Body; len(lines) > 0; {
		if l.line = lines[0]; l.measured {
			l.KeepHighest(regHighestH, lir.R(regH))
			l.KeepLowest(regLowestSP, lir.R(lir.SP))
		}
		if n := slices.IndexFunc(lines, func(line twam.Line) bool { return !isArithmetic(line.Instr) }); n > 0 {
			l.arithmetic(lines[:n])
			lines = lines[n:]
			continue
		}
		l.instruction()
		l.noteIntegers()
		lines = lines[1:]
	}
}

func (l *lowering) instruction() {
	switch in := l.line.Instr.(type) {
	case twam.PutVar:
		l.Emit(lir.Store{Base: regH, From: lir.R(regH)}, lir.Move{To: reg(in.To), From: lir.R(regH)})
		l.allocate(1)
	case twam.PutConst:
		l.move(reg(in.To), l.constant(in.Term, reg(in.To)))
	case twam.PutStr:
		l.putStr(in)
	case twam.GetVal:
		if l.arm(); in.Fresh {
			l.bindFresh(in.A, lir.R(reg(in.B)), false)
		} else {
			l.unifyWith(reg(in.A), lir.R(reg(in.B)), in.Ground)
		}
	case twam.GetConst:
		if l.arm(); in.Fresh {
			l.bindFresh(in.From, l.constant(in.Term, t1), true)
		} else {
			l.unifyWith(reg(in.From), l.constant(in.Term, t1), true)
		}
	case twam.GetStr:
		l.arm()
		l.getStr(in)
	case twam.Mov:
		l.move(reg(in.To), lir.R(reg(in.From.Reg)))
	case twam.PutTuple:
		l.newBlock(in.To, each(in.Spine, func(e twam.Element) lir.Reg { return reg(e.Reg) }))
	case twam.Proj:
		l.Emit(lir.Load{To: reg(in.To), Base: reg(in.From), Offset: int32(in.Index*word - store.TagBlock)})
	case twam.Close:
		l.close(in)
	case twam.PushBT:
		l.pushChoice(in.Saved, l.target(in.Target.Label), regH, regTR)
	case twam.Try:
		l.try, l.failure = &in, l.target(in.Label)
	case twam.Commit:
		l.endTry(false)
	case twam.Keep:
		l.endTry(true)
	case twam.GetLevel:
		l.move(reg(in.To), lir.R(lir.SP))
		l.add(reg(in.To), reg(in.To), store.TagBlock)
	case twam.Cut:
		l.cut(in)
	case twam.Switch:
		l.switchOn(in)
	case twam.Numbers:
		l.numbers(in)
	case twam.Builtin:
		l.builtin(in)
	case twam.Jump:
		l.jumpTo(in.Target)
	case twam.Fail:
		l.jump(l.failure)
	case twam.Succeed:
		l.callGo(func(m *nativeMachine) error { return m.answer(in.Answers) })
		l.jump(l.backtrack)
	}
}

// constant returns an atom or integer as it is, and loads any other term into a register.
func (l *lowering) constant(t *lf.Term, to lir.Reg) lir.Operand {
	w, _ := l.table.Constant(t)
	if !store.IsCompound(w) {
		return lir.Const(w)
	}
	l.Emit(lir.Load{To: to, Base: regConstants, Offset: int32(word * len(l.constants))})
	l.constants = append(l.constants, w)
	return lir.R(to)
}

func (l *lowering) allocate(words int) {
	l.add(regH, regH, int64(words*word))
	l.allocated += int64(words)
}

// safePoint lets Go run, and collect if the heap is past its limit. Every loop passes one, or backtracks.
func (l *lowering) safePoint(roots []twam.Reg) {
	l.Emit(lir.Poll{})
	l.rarely(lir.AboveEqual, lir.R(regH), lir.R(regHeapLimit), func(lir.Label) {
		l.callGo(func(m *nativeMachine) error { return m.collect(roots) })
	})
}
