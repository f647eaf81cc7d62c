package svmvm

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/runtime/internal/lir"
)

// uses numbers a function's expressions in the order in which they are lowered.
type uses struct {
	clock  int // the expression at hand, or the last
	end    int // the last of the block at hand; what is needed after that is in the frame
	times  map[string][]int
	builds [mostSizes][]int // when cells of each size are built
	ends   map[*core.Block]int
}

func (l *lowering) findUses(body *core.Block) {
	l.uses = uses{times: map[string][]int{}, ends: map[*core.Block]int{}}
	l.number(body)
	l.clock = 0
}

func (l *lowering) number(b *core.Block) {
	for _, let := range b.Lets {
		l.number(let.Value)
	}
	l.clock++
	use := func(atoms ...core.Atom) {
		for _, a := range atoms {
			l.times[a.Name] = append(l.times[a.Name], l.clock)
		}
	}
	switch use(core.Operands(b.Result)...); e := b.Result.(type) {
	case *core.Copy:
		use(regionOf(e.Region))
	case *core.Call:
		for _, region := range e.Regions {
			use(regionOf(region))
		}
	case *core.Construct:
		if f := l.forms[e.Constructor]; f.fields > 0 {
			use(regionOf(e.Region))
			l.builds[l.class(f)] = append(l.builds[l.class(f)], l.clock)
		}
	case *core.Case:
		for _, arm := range e.Arms {
			l.number(arm.Body)
		}
		if e.Default != nil {
			l.number(e.Default)
		}
	}
	l.ends[b] = l.clock
}

// next returns the first of the times that is after one and up to another, or 0.
func next(times []int, after, upTo int) int {
	if i, _ := slices.BinarySearch(times, after+1); i < len(times) && times[i] <= upTo {
		return times[i]
	}
	return 0
}

func (l *lowering) usedWithin(name string, after, upTo int) bool {
	return name != "" && next(l.times[name], after, upTo) > 0
}

func (l *lowering) isLive(name string) bool {
	return l.usedWithin(name, l.clock, l.end) || l.isSpare(name)
}

// state is what holds at a point on one path. A variable is in a register, in the frame, or both.
type state struct {
	regs     [variableRegs]string
	spare    []spareCell
	framed   bool
	selfOpen bool
	top      int32 // the bytes of the frame that are taken
	saved    int   // how much of the frame's log holds

	// These are zero but within a light let.
	trying   bool
	pinned   [variableRegs]bool
	result   lir.Reg
	outcomes [2]lir.Label
}

// frame is a function's room on the stack: its own region if it has one, and then variables. It is made
// on each path where that first needs it.
type frame struct {
	ownsSelf bool
	inChain  bool // self has become the region of a chain of tail calls
	slots    map[string]int32
	log      []string
	size     int32
	resizes  []int // the instructions that make or drop it, whose size is still to be filled in
	// frameUses counts the times that something had to wait there.
	frameUses int
}

func (l *lowering) snapshot() state {
	s := l.state
	s.spare = slices.Clone(s.spare)
	return s
}

func (l *lowering) restore(s state) {
	for _, name := range l.log[s.saved:] {
		delete(l.slots, name)
	}
	l.state, l.log = s, l.log[:s.saved]
	l.spare = slices.Clone(s.spare)
}

func (l *lowering) resize(sign int32) {
	l.resizes = append(l.resizes, len(l.Code))
	l.Emit(lir.AdjustStack{Bytes: sign})
}

func (l *lowering) finishFrame() {
	for _, i := range l.resizes {
		l.Code[i] = lir.AdjustStack{Bytes: l.Code[i].(lir.AdjustStack).Bytes * l.size}
	}
}

// needFrame changes no register. It tests the stack's limit before anything is written there.
func (l *lowering) needFrame() {
	if l.frameUses++; l.framed {
		return
	}
	l.framed, l.size = true, max(l.size, l.top)
	l.resize(-1)
	back := l.NewLabel()
	more := l.later(func() { l.Emit(lir.Exit{Code: exitMemory}, lir.Jump{Target: back}) })
	l.Emit(lir.Branch{Cond: lir.Below, A: lir.R(lir.SP), B: lir.R(regStackLimit), Target: more}, lir.Mark{Label: back})
	l.noteStack()
}

// leave comes before a return or a tail call, and changes only temporaries.
func (l *lowering) leave() {
	if l.selfOpen {
		l.closeSelf()
	}
	if l.framed {
		l.resize(1)
	}
}

// save gives a variable a place in the frame, unless it has one.
func (l *lowering) save(name string, from lir.Reg) {
	if _, saved := l.slots[name]; saved {
		return
	}
	l.needFrame()
	l.Emit(lir.Store{Base: lir.SP, Offset: l.top, From: lir.R(from)})
	l.slots[name], l.log = l.top, append(l.log, name)
	l.top, l.saved, l.size = l.top+wordSize, len(l.log), max(l.size, l.top+wordSize)
}

func (l *lowering) registerOf(name string) lir.Reg { return lir.Reg(slices.Index(l.regs[:], name)) }

// operand returns an atom where it is, or else loaded into a scratch register.
func (l *lowering) operand(a core.Atom, scratch lir.Reg) lir.Operand {
	switch r := l.registerOf(a.Name); {
	case a.Name == "":
		return lir.Const(a.Value)
	case r >= 0:
		return lir.R(r)
	case a == self && l.inChain:
		l.Emit(lir.Move{To: scratch, From: lir.R(regChain)})
	case a == self && l.ownsSelf:
		l.Emit(lir.Move{To: scratch, From: lir.R(lir.SP)})
	default:
		offset, saved := l.slots[a.Name]
		if !saved {
			panic(a.Name + " is in no register and not in the frame")
		}
		l.Emit(lir.Load{To: scratch, Base: lir.SP, Offset: offset})
	}
	return lir.R(scratch)
}

// held is operand for a value that must be in a register.
func (l *lowering) held(a core.Atom, scratch lir.Reg) lir.Reg {
	o := l.operand(a, scratch)
	if o.IsConst {
		l.Emit(lir.Move{To: scratch, From: o})
		return scratch
	}
	return o.Reg
}

// define returns a register for a new variable. If none is free, it takes the one whose next use is
// furthest off. It changes no register.
func (l *lowering) define(name string) lir.Reg {
	r := 0
	for r < variableRegs && (l.pinned[r] || l.isLive(l.regs[r])) {
		r++
	}
	if r == variableRegs {
		l.frameUses++
		furthest := slices.MaxFunc(l.regs[:], func(a, b string) int { return next(l.times[a], l.clock, l.end) - next(l.times[b], l.clock, l.end) })
		r = int(l.registerOf(furthest))
		l.save(furthest, lir.Reg(r))
	}
	l.regs[r] = name
	return lir.Reg(r)
}

// pass puts arguments where a function expects them, all at once.
func (l *lowering) pass(args []core.Atom) {
	var from [variableRegs]lir.Reg // of each register that is still to be filled from another, or -1
	for i := range from {
		if from[i] = -1; i < len(args) && args[i].Name != "" && l.registerOf(args[i].Name) != lir.Reg(i) {
			from[i] = l.registerOf(args[i].Name)
		}
	}
	for i := variableRegs; i < len(args); i++ {
		l.Emit(lir.Store{Base: regOverflow, Offset: int32(wordSize * i), From: l.operand(args[i], t0)})
	}
	for {
		waiting := slices.IndexFunc(from[:], func(r lir.Reg) bool { return r >= 0 })
		if waiting < 0 {
			break
		}
		to := waiting
		for i, r := range from {
			if r >= 0 && !slices.Contains(from[:], lir.Reg(i)) {
				to = i
			}
		}
		if slices.Contains(from[:], lir.Reg(to)) { // only cycles are left
			l.Emit(lir.Move{To: t0, From: lir.R(lir.Reg(to))})
			from[slices.Index(from[:], lir.Reg(to))] = t0
		}
		l.Emit(lir.Move{To: lir.Reg(to), From: lir.R(from[to])})
		from[to] = -1
	}
	for i, a := range args[:min(len(args), variableRegs)] {
		if a.Name == "" || l.registerOf(a.Name) < 0 {
			l.Emit(lir.Move{To: lir.Reg(i), From: l.operand(a, lir.Reg(i))})
		}
	}
}
