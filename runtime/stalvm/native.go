package stalvm

import (
	"cmp"
	"errors"
	"slices"

	"github.com/certc/certc/certify/stalcheck"
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/collect"
	"github.com/certc/certc/runtime/internal/erased"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/native"
)

// Listing returns the x86-64 code that the native engine makes of a program.
func Listing(code *stalcheck.Verified) (string, error) {
	return ListErased(erased.New(code.Program(), code.ResultIsInt()))
}

// ListErased is Listing for what RunErased takes.
func ListErased(p erased.Program) (string, error) {
	code, _ := p.Parts()
	l, _ := lower(code, false)
	return native.Listing(&l.Program)
}

// nativeMachine is Go's part in a native run.
type nativeMachine struct {
	*job
	*native.Machine
	code           *lowering
	heap           *collect.Heap
	stack, statics collect.Space
	stackTop       int64
	deepest        int64 // the lowest limit of the stack since the last collection
	registers      []int64
	heapPeak       int64 // in bytes
}

// The stack is granted in steps, which double from the least. It is mapped with room for that below its limit.
const leastStackStep, mostStackStep = 4 << 10, 1 << 20

// errHalted ends a run that has not failed.
var errHalted = errors.New("halted")

func (j *job) runNative() (stats engine.Stats, err error) {
	var l *lowering
	var start lir.Label
	m, stats := &nativeMachine{job: j}, engine.Stats{Engine: "native"}
	if m.Machine, err = native.Start(j.ctx, func() *lir.Program {
		l, start = lower(j.program, j.Measure)
		return &l.Program
	}, j.MaxMemory&^(wordSize-1)+leastStackStep); err != nil {
		return stats, err
	}
	defer m.Close()
	m.code, m.registers = l, make([]int64, l.lastRegister)
	if err = m.run(start); j.Measure && m.heap != nil {
		m.noteHeap()
		stats.HeapPeak, stats.StackPeak = new(m.heapPeak/wordSize), new((m.stackTop-m.Get(regLowestSP))/wordSize)
	}
	return stats, err
}

// noteHeap comes before each collection, and at the end.
func (m *nativeMachine) noteHeap() { m.heapPeak = max(m.heapPeak, m.heap.Used(m.Get(regHeap))) }

func (m *nativeMachine) run(start lir.Label) error {
	j, l := m.job, m.code
	var spaces [2]collect.Space
	var errs [3]error
	for i := range spaces {
		spaces[i].Base, spaces[i].Words, errs[i] = m.Map(collect.SpaceWords(j.MaxMemory), true)
	}
	if m.statics.Base, m.statics.Words, errs[2] = m.Map(int64(l.staticWords), false); cmp.Or(errs[:]...) != nil {
		return stop.CannotMap(cmp.Or(errs[:]...))
	}
	m.stack.Base, m.stack.Words = m.Stack()
	m.heap, m.stackTop = collect.New(spaces[0], spaces[1], j.Settings), m.Get(lir.SP)
	m.Set(regStatics, m.statics.Base)
	m.Set(regLowestSP, m.stackTop)
	m.startAfresh()
	for exit, err := m.Run(j.ctx, start); ; exit, err = m.Resume(j.ctx) {
		if err != nil {
			return stop.Cancelled(j.ctx)
		}
		if err := l.services[exit](m); errors.Is(err, errHalted) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// startAfresh comes at the start and after each collection.
func (m *nativeMachine) startAfresh() {
	m.Set(regHeap, m.heap.Next)
	m.Set(regHeapLimit, m.heap.Limit)
	m.deepest = m.Get(lir.SP) - leastStackStep
	m.Set(regStackLimit, m.deepest)
}

func (m *nativeMachine) stackIndex(address int64) int64 {
	return max(address-m.stack.Base, 0) / wordSize
}

// collect makes room for so many bytes.
//
// It clears the part of the stack that has been used and popped. So a word that salloc uncovers is 0 or
// was written since, and if it points into the heap there is an object there.
func (m *nativeMachine) collect(size int64) error {
	m.noteHeap()
	sp := m.Get(lir.SP)
	clear(m.stack.Words[m.stackIndex(min(m.deepest-2*lir.StackSlack, sp)):m.stackIndex(sp)])
	for i := range m.registers {
		m.registers[i] = m.Get(m.code.reg(stal.Reg(i + 1)))
	}
	m.heap.Limit = m.Get(regHeapLimit)
	if err := m.heap.Collect(size, m.stackTop-sp, m.registers, m.stack.Words[m.stackIndex(sp):], m.statics.Words); err != nil {
		return err
	}
	for i, w := range m.registers {
		m.Set(m.code.reg(stal.Reg(i+1)), w)
	}
	m.startAfresh()
	return nil
}

// growStack is for code that has put SP below its limit, and has touched nothing there but the slack.
func (m *nativeMachine) growStack() error {
	sp := m.Get(lir.SP)
	if m.stackTop-sp > m.MaxMemory {
		return m.stackFull()
	}
	step := min(max(m.stackTop-sp, leastStackStep), mostStackStep)
	if !m.heap.Fits(m.stackTop - sp + step) {
		return m.collect(0) // which fails if the stack itself does not fit
	}
	m.deepest = sp - step
	m.Set(regStackLimit, m.deepest)
	return nil
}

func (m *nativeMachine) print(isText bool) error {
	if isText {
		return m.printText(m.code.texts[m.Get(temporary)>>1])
	}
	return m.printInt(m.Get(temporary) >> 1)
}

func (m *nativeMachine) halt() error {
	if !m.printsResult {
		return errHalted
	}
	return cmp.Or(m.printInt(m.Get(m.code.reg(1))>>1), m.printText("\n"), errHalted)
}

func (m *nativeMachine) abort(datatype string, line stal.Line) error {
	d := m.program.Datatypes[slices.IndexFunc(m.program.Datatypes, func(d *stal.Datatype) bool { return d.Name == datatype })]
	value := m.Get(m.code.reg(1))
	tag, fields := int(value>>1), []int64(nil)
	if value&1 == 0 {
		tag, fields = m.heap.Object(value)
	}
	number := func(field int) int64 { return fields[field] >> 1 }
	k := d.Constructors[tag]
	return m.uncaught(k.Name, describeFields(k, number, func(field int) string { return m.code.texts[number(field)] }), line)
}
