package svmvm

import (
	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/runtime/internal/lir"
)

// The registers of the low-level code. The first hold variables, arguments in order, and the result in 0.
const (
	variableRegs = lir.FastRegisters - 3

	t0 lir.Reg = iota + variableRegs - 1 // three temporaries, which carry nothing from one expression to the next
	t1
	t2
	regFresh // the first byte of the heap that no cell has had
	regHeapLimit
	regStackLimit
	regProduct  // a fourth temporary, for division
	regOverflow // the address of the arguments that do not fit in registers
	regChain    // the region that a chain of tail calls keeps, or 0
	// These three serve only a run that is measured.
	regLive // the cells gained
	regMostLive
	regLowestSP
	firstPool // the free cells of each size, as a list through their next links
)

// The codes with which native code exits. Failure number i is exitFailure + i.
const (
	exitDone = iota
	exitMemory
	exitFailure
)

// lowering turns verified code, as it was read back, into the low-level IR.
type lowering struct {
	lir.Program
	layouts
	code       *safecheck.Verified
	measured   bool
	labels     map[string]lir.Label // of the certificate's functions alone
	copied     []*layout            // the types that have a copier
	failures   []error
	mostPassed int

	// The function at hand.
	current *core.Function
	uses
	state
	frame
	cold []func()
}

// lower returns the code, and the label at which it calls the entry, if there is one.
func lower(code *safecheck.Verified, entry string, measured bool) (l *lowering, start lir.Label) {
	l = &lowering{layouts: layouts{datatypes: map[string]*layout{}, forms: map[string]*form{}}, code: code, measured: measured, labels: map[string]lir.Label{}}
	l.survey()
	if entry != "" {
		start = l.NewLabel()
		l.Emit(lir.Mark{Label: start, Name: "start"}, lir.Call{Target: l.label(entry)}, lir.Exit{Code: exitDone})
	}
	for _, f := range code.Program().Functions {
		l.function(f)
	}
	for _, t := range l.copied {
		l.copier(t)
	}
	l.Emit(lir.Exit{Code: exitDone}) // so that a program without functions is not empty
	return l, start
}

// survey lays out each type whose cells the code touches.
func (l *lowering) survey() {
	for _, d := range l.code.Program().Datatypes {
		l.of(d)
	}
	l.named(core.List)
	for _, f := range l.code.Program().Functions {
		for e := range f.Body.Exprs() {
			if built, ok := e.(*core.Construct); ok && l.forms[built.Constructor] == nil {
				l.named(built.Constructor) // a tuple has the name of its type
			}
			for _, a := range core.Operands(e) {
				if t := l.code.TypeOf(f, a.Name); t != nil && len(t.Regions) > 0 {
					l.named(t.Name)
				}
			}
		}
	}
	l.chooseSizes()
}

func (l *lowering) label(function string) lir.Label {
	if l.labels[function] == 0 {
		l.labels[function] = l.NewLabel()
	}
	return l.labels[function]
}

// regionOf returns the variable that holds a region. No other has a name like it.
func regionOf(name string) core.Atom { return core.Atom{Name: "@" + name} }

var self = regionOf(core.Self)

// passed lists what a function is given. main gets the output region, to be its self.
func passed(s *core.Signature) (names []string) {
	for _, p := range s.Params {
		names = append(names, p.Name)
	}
	for _, region := range s.Regions {
		names = append(names, regionOf(region).Name)
	}
	if s.Name == core.Main {
		names = append(names, self.Name)
	}
	return names
}

func (l *lowering) typeOf(variable string) *core.Type { return l.code.TypeOf(l.current, variable) }

func (l *lowering) function(f *core.Function) {
	l.current, l.state, l.frame = f, state{}, frame{slots: map[string]int32{}}
	if l.findUses(f.Body); f.Name != core.Main && l.times[self.Name] != nil {
		l.ownsSelf, l.top = true, l.regionBytes()
	}
	l.Emit(lir.Mark{Label: l.label(f.Name), Name: core.FunctionName(f.Name), Align: true}, lir.Poll{})
	l.noteStack()
	names := passed(&f.Signature)
	l.mostPassed = max(l.mostPassed, len(names))
	for i, name := range names {
		if i < variableRegs {
			l.regs[i] = name
		} else {
			l.Emit(lir.Load{To: t0, Base: regOverflow, Offset: int32(wordSize * i)})
			l.save(name, t0)
		}
	}
	l.block(f.Body, 0)
	if l.finishFrame(); int64(l.size) > l.code.FrameBytes(f) {
		panic("the frame of " + f.Name + " is larger than its certified bytes allow")
	}
	l.emitCold()
}

func (l *lowering) emitCold() {
	for _, emit := range l.cold {
		emit()
	}
	l.cold = nil
}

// later returns the label of code that is emitted after the function.
func (l *lowering) later(emit func()) lir.Label {
	label := l.NewLabel()
	l.cold = append(l.cold, func() {
		l.Emit(lir.Mark{Label: label})
		emit()
	})
	return label
}

func (l *lowering) fail(err error) lir.Instr {
	l.failures = append(l.failures, err)
	return lir.Exit{Code: exitFailure + int32(len(l.failures)-1)}
}

// block ends with its value in the result's register at join, or if that is none by returning.
func (l *lowering) block(b *core.Block, join lir.Label) {
	l.end = l.ends[b]
	l.dropSpareCells()
	for i, let := range b.Lets {
		l.openSelfFor(l.ends[let.Value])
		switch test, choice := l.fusedTest(b, i); {
		case test != nil:
			l.branchOn(test, choice, join)
			return
		case len(let.Value.Lets) == 0 && isImmediate(let.Value.Result):
			l.immediate(let.Name, let.Value.Result)
			l.dropSpareCells()
		case l.tryLightTest(b, i, join):
			return
		case l.tryLight(let, [2]lir.Label{}):
			l.dropSpareCells()
		default:
			l.nested(let)
		}
	}
	l.openSelfFor(l.clock + 1)
	switch e := b.Result.(type) {
	case *core.Case:
		l.caseOf(e, join)
	case *core.Fail:
		l.clock++
		l.Emit(l.fail(failure(e.Function, e.Reason, e.Pos, l.code.Origin(e.Pos))))
	case *core.Call:
		l.call(l.label(e.Function), e.Args, e.Regions, join)
	case *core.Copy:
		l.call(l.copierOf(l.named(l.typeOf(e.From.Name).Name)), []core.Atom{e.From}, []string{e.Region}, join)
	default:
		if l.outcomes[0] != 0 {
			l.decide(e)
			return
		}
		const result = "=" // no variable has this name
		l.immediate(result, e)
		l.dropSpareCells()
		l.Emit(lir.Move{To: l.result, From: l.operand(core.Atom{Name: result}, l.result)})
		l.deliver(join)
	}
}

func isImmediate(e core.Expr) bool {
	switch e.(type) {
	case *core.Atom, *core.Operation, *core.Construct:
		return true
	}
	return false
}

// nested is for a let whose value may call or branch. All that is needed afterwards waits in the frame.
func (l *lowering) nested(let core.Let) {
	l.needFrame()
	for r, name := range l.regs {
		if l.isSpare(name) || l.usedWithin(name, l.ends[let.Value], l.end) {
			l.save(name, lir.Reg(r))
		}
	}
	end, before, join := l.end, l.snapshot(), l.NewLabel()
	l.spare, l.outcomes = nil, [2]lir.Label{}
	l.block(let.Value, join)
	l.Emit(lir.Mark{Label: join})
	l.restore(before)
	l.end, l.regs = end, [variableRegs]string{let.Name}
	l.dropSpareCells()
}

func (l *lowering) deliver(join lir.Label) {
	if join != 0 {
		l.Emit(lir.Jump{Target: join})
		return
	}
	l.leave()
	l.Emit(lir.Return{})
}
