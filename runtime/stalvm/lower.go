package stalvm

import (
	"slices"

	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/internal/lir"
)

// The registers of the low-level code. r1 to r10 come first.
const (
	regHeap   lir.Reg = iota + lir.FastRegisters - 2 // where the next object goes
	temporary                                        // carries nothing from one instruction to the next
	regHeapLimit
	regStackLimit
	regStatics  // the address of the globals and the static tuples
	regLowestSP // serves only a run that is measured
	firstSlow
)

const wordSize = 8

// lowering erases verified code to the low-level IR, instruction by instruction.
//
// An integer n is the word 2n+1, and so are a string, by its number, and a constructor without fields.
// Pushing a label and jumping is the processor's call, and popping an address and jumping there is its
// return. Those mean the same whatever the code does next, and are predicted if it is a call and a return.
type lowering struct {
	lir.Program
	labels       map[string]lir.Label
	statics      map[string]int32 // the offset of each tuple
	globals      map[string]int32
	staticWords  int32
	constructors map[string]form
	texts        []string
	services     []func(*nativeMachine) error // by exit code
	lastRegister stal.Reg
	measured     bool

	locals map[string]lir.Label
	placed map[string]bool // the local labels that stand above
	cold   []func()
	line   stal.Line
	isCut  bool // this block has cut the stack back, so the processor would predict a return wrongly
	progress
	arrivals map[string]progress // the most on the ways down to each local label
}

// progress is what is known of SP at a point of a procedure.
type progress struct {
	// grown bounds how many words it has gone below the stack's limit, which a collection may raise, since that was tested.
	grown int
	// pushed bounds how many words it has gone down since control last came from an unknown place. A return
	// after which this is negative needs no poll, since a run of such returns would empty the stack.
	pushed int
}

// form is a constructor: its place in its datatype is its tag.
type form struct {
	stal.Constructor
	tag   int
	cells int // how many of the datatype's constructors have fields
}

// lower returns the code, and the label at which it sets up the statics and goes to main.
func lower(p *stal.Program, measured bool) (l *lowering, start lir.Label) {
	l = &lowering{measured: measured, labels: map[string]lir.Label{}, statics: map[string]int32{}, globals: map[string]int32{}, constructors: map[string]form{}}
	for _, d := range p.Datatypes {
		cells := len(slices.DeleteFunc(slices.Clone(d.Constructors), func(k stal.Constructor) bool { return k.Fields == nil }))
		for tag, k := range d.Constructors {
			l.constructors[k.Name] = form{k, tag, cells}
		}
	}
	for _, procedure := range p.Procedures {
		l.labels[procedure.Name] = l.NewLabel()
	}
	start = l.NewLabel()
	l.Emit(lir.Mark{Label: start, Name: "start"})
	l.initialise(p)
	l.Emit(lir.Jump{Target: l.labels[stal.Main]})
	for _, procedure := range p.Procedures {
		l.procedure(procedure)
	}
	return l, start
}

// unsetWord is in a global until it is set. It is no integer, and no address.
const unsetWord = 2

func (l *lowering) initialise(p *stal.Program) {
	for _, g := range p.Globals {
		l.globals[g.Name] = wordSize * l.staticWords
		l.Emit(lir.Store{Base: regStatics, Offset: l.globals[g.Name], From: lir.Const(unsetWord)})
		l.staticWords++
	}
	for _, s := range p.Statics {
		l.statics[s.Name] = wordSize * l.staticWords
		l.staticWords += int32(len(s.Items))
	}
	for _, s := range p.Statics {
		l.storeAll(regStatics, l.statics[s.Name], s.Items)
	}
}

func (l *lowering) procedure(p *stal.Procedure) {
	l.locals, l.placed = map[string]lir.Label{}, map[string]bool{}
	l.arrivals = map[string]progress{}
	for _, b := range p.Blocks[1:] {
		l.locals[b.Label] = l.NewLabel()
	}
	l.Emit(lir.Mark{Label: l.labels[p.Name], Name: p.Name, Align: true}, lir.Poll{})
	for _, b := range p.Blocks {
		if b.Label != "" {
			l.Emit(lir.Mark{Label: l.locals[b.Label], Name: b.Label})
		}
		l.placed[b.Label], l.progress, l.isCut = true, l.arrivals[b.Label], false
		for code := slices.DeleteFunc(slices.Clone(b.Body), isOnlyForTypes); len(code) > 0; {
			if l.line = code[0]; l.measured {
				l.KeepLowest(regLowestSP, lir.R(lir.SP))
			}
			code = code[l.instructions(code):]
		}
	}
	for _, emit := range l.cold {
		emit()
	}
	l.cold = nil
}

func isOnlyForTypes(line stal.Line) bool {
	switch line.Instr.(type) {
	case stal.NameType, stal.Declare:
		return true
	}
	return false
}

// instructions lowers the first of some, or the first two, and returns how many. A block ends with neither
// a push nor a pop.
func (l *lowering) instructions(code []stal.Line) int {
	switch in := code[0].Instr.(type) {
	case stal.Push:
		if jump, ok := code[1].Instr.(stal.Jump); ok && l.codeLabel(in.From) != 0 {
			l.call(jump.Target, in.From)
			return 2
		}
		l.resize(1)
		l.Emit(lir.Store{Base: lir.SP, From: l.operand(in.From, temporary)})
	case stal.Pop:
		l.Emit(lir.Load{To: l.reg(in.To), Base: lir.SP})
		if jump, ok := code[1].Instr.(stal.Jump); ok && !l.isCut && jump.Target.Erased().Kind == stal.Register && jump.Target.Erased().Reg == in.To {
			l.grown--
			if l.checkStack(); l.pushed > 0 {
				l.Emit(lir.Poll{})
			}
			l.Emit(lir.Return{})
			return 2
		}
		l.resize(-1)
	default:
		l.instruction(in)
	}
	return 1
}

func (l *lowering) instruction(instr stal.Instr) {
	switch in := instr.(type) {
	case stal.Arith:
		l.arith(in)
	case stal.Mov:
		l.move(in.To, in.From)
	case stal.Unpack:
		l.move(in.To, in.From)
	case stal.Malloc:
		l.allocate(in.To, 0, in.Items)
	case stal.Inject:
		l.allocate(in.To, l.constructors[in.Constructor].tag, in.Items)
	case stal.Load:
		l.Emit(lir.Load{To: l.reg(in.To), Base: l.reg(in.From.Base), Offset: int32(wordSize * in.From.Index)})
	case stal.Store:
		if !in.OnStack {
			l.remember(in)
		}
		l.storeAll(l.reg(in.To.Base), int32(wordSize*in.To.Index), []*stal.Operand{in.From})
	case stal.LoadGlobal:
		line, to := l.line, l.reg(in.To)
		unset := l.failure(func(m *nativeMachine) error { return m.unsetGlobal(in.Name, line) })
		l.Emit(lir.Load{To: to, Base: regStatics, Offset: l.globals[in.Name]}, lir.Branch{Cond: lir.Equal, A: lir.R(to), B: lir.Const(unsetWord), Target: unset})
	case stal.StoreGlobal:
		l.storeAll(regStatics, l.globals[in.Name], []*stal.Operand{in.From})
	case stal.Print:
		l.Emit(lir.Move{To: temporary, From: l.operand(in.From, temporary)}, l.service(func(m *nativeMachine) error { return m.print(in.IsText) }))
	case stal.GetSP:
		l.Emit(lir.Move{To: l.reg(in.To), From: lir.R(lir.SP)})
	case stal.SetSP:
		l.Emit(lir.Move{To: lir.SP, From: lir.R(l.reg(in.From))})
		l.isCut = true
	case stal.Salloc:
		l.resize(in.Words)
	case stal.Sfree:
		l.resize(-in.Words)
	case stal.Branch:
		l.branch(in)
	case stal.Case:
		l.caseOf(in)
	case stal.Jump:
		l.leaveFor(in.Target)
		l.jump(in.Target)
	case stal.Halt:
		l.Emit(l.service((*nativeMachine).halt))
	case stal.Abort:
		line := l.line
		l.Emit(l.service(func(m *nativeMachine) error { return m.abort(in.Datatype, line) }))
	}
}

func (l *lowering) reg(r stal.Reg) lir.Reg {
	switch l.lastRegister = max(l.lastRegister, r); {
	case r == stal.SP:
		return lir.SP
	case lir.Reg(r) <= regHeap:
		return lir.Reg(r) - 1
	}
	return firstSlow + lir.Reg(r)
}

// service returns the instruction that has Go do something.
func (l *lowering) service(run func(*nativeMachine) error) lir.Exit {
	l.services = append(l.services, run)
	return lir.Exit{Code: int32(len(l.services) - 1)}
}

// later returns the label of code that is emitted after the procedure.
func (l *lowering) later(code ...lir.Instr) lir.Label {
	label := l.NewLabel()
	l.cold = append(l.cold, func() {
		l.Emit(lir.Mark{Label: label})
		l.Emit(code...)
	})
	return label
}

func (l *lowering) failure(err func(*nativeMachine) error) lir.Label { return l.later(l.service(err)) }
