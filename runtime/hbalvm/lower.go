package hbalvm

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/runtime/internal/lir"
)

// lowering erases verified code to the low-level IR.
//
// HBAL keeps the return address under the stack arguments, and a processor's call pushes it on top.
// With no such arguments the two agree once the word that salloc reserved is given back. Otherwise
// a prologue moves the address down. Either way calls and returns are the processor's own, which it
// predicts.
type lowering struct {
	lir.Program
	subroutines map[string]*hbal.Subroutine
	labels      map[string]lir.Label
	prologues   map[string]lir.Label
	stackFull   lir.Label
	divisions   []division
	measured    bool

	// pending is how far HBAL's sp is above SP. Adjustments gather here until something needs SP.
	pending int64
	checked bool // SP is known to be within the limit
	// unpolled bounds the work on any path here since the last poll; arriving does so for labels.
	unpolled int
	arriving map[string]int
	loops    map[string]bool // the labels that are reached from below
}

type division struct {
	fail lir.Label
	in   *hbal.Subroutine
	line hbal.Line
}

// The codes with which native code exits. Division number i fails with exitDivision + i.
const (
	exitDone = iota
	exitStackFull
	exitDivision
)

const (
	// temporary is a register that HBAL code cannot name, so no expansion overwrites one that it can.
	temporary = lir.Reg(hbal.SP)
	// lowestSP is another, which serves only a run that is measured.
	lowestSP = temporary + 1
	// pollInterval is the most instructions between two polls. A return counts as most of that,
	// which bounds the time that a deep recursion takes to unwind.
	pollInterval, returnWork = 128, 96
)

// lower returns the code, and the label at which it calls the entry, if there is one.
func lower(p *hbal.Program, entry *hbal.Subroutine, measured bool) (l *lowering, start lir.Label) {
	l = &lowering{
		subroutines: map[string]*hbal.Subroutine{}, labels: map[string]lir.Label{}, prologues: map[string]lir.Label{},
		arriving: map[string]int{}, loops: map[string]bool{}, measured: measured,
	}
	l.stackFull = l.NewLabel()
	for _, s := range p.Subroutines {
		l.subroutines[s.Name] = s
		if l.prologues[s.Name] = l.label(s.Name); hbal.StackWords(s.Params...) > 0 {
			l.prologues[s.Name] = l.NewLabel()
		}
	}
	if entry != nil {
		start = l.NewLabel()
		l.Emit(lir.Mark{Label: start, Name: "start"})
		l.call(entry.Name)
		l.Emit(lir.Exit{Code: exitDone})
	}
	for _, s := range p.Subroutines {
		l.subroutine(s)
	}
	l.Emit(lir.Mark{Label: l.stackFull, Name: "stack_full"}, lir.Exit{Code: exitStackFull})
	for i, d := range l.divisions {
		l.Emit(lir.Mark{Label: d.fail}, lir.Exit{Code: exitDivision + int32(i)})
	}
	return l, start
}

func (l *lowering) label(name string) lir.Label {
	if l.labels[name] == 0 {
		l.labels[name] = l.NewLabel()
	}
	return l.labels[name]
}

func (l *lowering) subroutine(s *hbal.Subroutine) {
	if arguments := hbal.StackWords(s.Params...); arguments > 0 {
		l.Emit(lir.Mark{Label: l.prologues[s.Name], Name: s.Name + "$call"},
			lir.Load{To: temporary, Base: lir.SP},
			lir.AdjustStack{Bytes: wordBytes},
			lir.Store{Base: lir.SP, Offset: int32(bytes(arguments)), From: lir.R(temporary)})
	}
	l.Emit(lir.Mark{Label: l.label(s.Name), Name: s.Name, Align: true})
	l.pending, l.checked = 0, false
	l.noteStack()
	l.poll()
	seen := map[string]bool{}
	for _, line := range s.Body {
		if label, ok := line.Instr.(hbal.Label); ok {
			seen[label.Name] = true
		}
		for _, target := range targets(line.Instr) {
			l.loops[target] = l.loops[target] || seen[target]
		}
	}
	for _, line := range s.Body {
		l.instruction(s, line)
		for _, target := range targets(line.Instr) {
			l.arriving[target] = max(l.arriving[target], l.unpolled)
		}
	}
}

func targets(in hbal.Instr) (names []string) {
	switch in := in.(type) {
	case hbal.Branch:
		return []string{in.Target}
	case hbal.Jump:
		return []string{in.Target}
	case hbal.Case:
		for _, arm := range in.Arms {
			names = append(names, arm.Target)
		}
	}
	return names
}

func (l *lowering) poll() {
	l.Emit(lir.Poll{})
	l.unpolled = 0
}

func (l *lowering) instruction(s *hbal.Subroutine, line hbal.Line) {
	if label, ok := line.Instr.(hbal.Label); ok {
		l.syncStack()
		l.Emit(lir.Mark{Label: l.label(label.Name), Name: label.Name, Align: l.loops[label.Name]})
		if l.checked, l.unpolled = false, max(l.unpolled, l.arriving[label.Name]); l.loops[label.Name] {
			l.poll()
		}
		return
	}
	if l.unpolled++; l.unpolled > pollInterval {
		l.poll()
	}
	switch in := line.Instr.(type) {
	case hbal.Load:
		l.load(in.To, in.From)
	case hbal.Store:
		l.store(in.To, operand(in.From))
	case hbal.Move:
		l.Emit(lir.Move{To: reg(in.To), From: operand(in.From)})
	case hbal.Arith:
		l.arith(in, division{in: s, line: line})
	case hbal.Copy:
		l.copy(in.To, in.From, in.Type.Size)
	case hbal.Lend:
		l.lend(in)
	case hbal.Fill:
		l.store(hbal.Address{Base: in.Hole}, operand(in.From))
		l.point(reg(in.Hole), reg(in.Hole), wordBytes)
	case hbal.Extend:
		l.extend(in)
	case hbal.Salloc:
		l.pending -= bytes(in.Type.Size)
	case hbal.Sfree:
		l.pending += bytes(in.Type.Size)
	case hbal.Fold:
		l.fold(in)
	case hbal.Case:
		l.caseOf(in)
	case hbal.Branch:
		l.syncStack()
		l.Emit(lir.Branch{Cond: conditions[in.Op], A: operand(hbal.Operand{Reg: in.A}), B: operand(in.B), Target: l.label(in.Target)})
	case hbal.Jump:
		l.syncStack()
		l.Emit(lir.Jump{Target: l.label(in.Target)})
	case hbal.Call:
		l.call(in.Target)
	case hbal.Ret:
		l.syncStack()
		l.Emit(lir.Return{})
	case hbal.Use, hbal.Discard, hbal.Restore, hbal.Reclaim: // only the types change
	}
}

// reg is for any register but r0, which verified code only reads as an operand.
func reg(r hbal.Reg) lir.Reg {
	if r == hbal.SP {
		return lir.SP
	}
	return lir.Reg(r) - 1
}

func operand(o hbal.Operand) lir.Operand {
	if o.IsConst || o.Reg == hbal.R0 {
		return lir.Const(o.Const)
	}
	return lir.R(reg(o.Reg))
}

// syncStack makes SP equal to sp, and checks the limit if that moves it down.
func (l *lowering) syncStack() {
	if l.pending != 0 {
		l.Emit(lir.AdjustStack{Bytes: int32(l.pending)})
	}
	if l.pending < 0 {
		l.checkStack()
	}
	l.pending = 0
}

func (l *lowering) checkStack() {
	l.Emit(lir.CheckStack{Fail: l.stackFull})
	l.checked = true
	l.noteStack()
}

func (l *lowering) noteStack() {
	if l.measured {
		l.KeepLowest(lowestSP, lir.R(lir.SP))
	}
}

// reach makes sure that no address is below SP.
func (l *lowering) reach(addresses ...hbal.Address) {
	if slices.ContainsFunc(addresses, func(a hbal.Address) bool { return l.offset(a) < 0 }) {
		l.syncStack()
	}
}

func (l *lowering) offset(a hbal.Address) int32 {
	if a.Base == hbal.SP {
		return int32(bytes(a.Offset) + l.pending)
	}
	return int32(bytes(a.Offset))
}

func (l *lowering) load(to hbal.Reg, from hbal.Address) {
	l.reach(from)
	l.Emit(lir.Load{To: reg(to), Base: reg(from.Base), Offset: l.offset(from)})
}

func (l *lowering) store(to hbal.Address, from lir.Operand) {
	l.reach(to)
	l.Emit(lir.Store{Base: reg(to.Base), Offset: l.offset(to), From: from})
}

// call goes one word below a checked SP, which lir's slack allows.
func (l *lowering) call(name string) {
	callee := l.subroutines[name]
	arguments := hbal.StackWords(callee.Params...)
	if via := callee.Result.Via; via != hbal.R0 {
		l.point(reg(via), lir.SP, l.pending+bytes(arguments+1))
	}
	if arguments == 0 {
		l.pending += wordBytes
	}
	if l.syncStack(); !l.checked {
		l.checkStack()
	}
	l.Emit(lir.Call{Target: l.prologues[name]})
	l.pending, l.unpolled = -wordBytes, max(l.unpolled, returnWork)
}

var (
	operations = map[hbal.Op]lir.Op{
		hbal.Add: lir.Add, hbal.Subtract: lir.Sub, hbal.Multiply: lir.Mul, hbal.Divide: lir.Div, hbal.Remainder: lir.Rem,
	}
	conditions = map[hbal.Op]lir.Cond{
		hbal.Equal: lir.Equal, hbal.NotEqual: lir.NotEqual, hbal.Less: lir.Less,
		hbal.LessEqual: lir.LessEqual, hbal.Greater: lir.Greater, hbal.GreaterEqual: lir.GreaterEqual,
	}
)

func (l *lowering) arith(in hbal.Arith, d division) {
	a, b := operand(hbal.Operand{Reg: in.A}), operand(in.B)
	if cond, ok := conditions[in.Op]; ok {
		l.Emit(lir.Compare{Cond: cond, To: reg(in.To), A: a, B: b})
		return
	}
	if in.Op == hbal.Divide || in.Op == hbal.Remainder {
		d.fail = l.NewLabel()
		l.divisions = append(l.divisions, d)
	}
	l.Emit(lir.Binary{Op: operations[in.Op], To: reg(in.To), A: a, B: b, Fail: d.fail})
}
