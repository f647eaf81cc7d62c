package svmvm

import (
	"cmp"

	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/native"
)

// Listing returns the x86-64 code that the native engine makes of a program.
func Listing(code *safecheck.Verified) (string, error) {
	l, _ := lower(code, "", false)
	return native.Listing(&l.Program)
}

// nativeMachine is the native engine's heap, and Go's part in its runs.
type nativeMachine struct {
	*job
	*native.Machine
	plainWords
	layouts  *layouts
	heapBase int64
	heap     []int64
	stackTop int64
}

// mostGranted is how much the heap or the stack may grow before the code asks again.
const mostGranted = 1 << 20

func (j *job) runNative(code *safecheck.Verified) (stats engine.Stats, err error) {
	var l *lowering
	var start lir.Label
	m, stats := &nativeMachine{job: j}, engine.Stats{Engine: "native"}
	if m.Machine, err = native.Start(j.ctx, func() *lir.Program {
		l, start = lower(code, j.entry.Name, j.Measure)
		return &l.Program
	}, j.MaxMemory&^(wordSize-1)); err != nil {
		return stats, err
	}
	defer m.Close()
	m.layouts, m.stackTop = &l.layouts, m.Get(lir.SP)
	m.Set(regLowestSP, m.stackTop)
	if err = m.run(l, start); j.Measure && m.Get(regFresh) != 0 {
		stack := m.stackTop - m.Get(regLowestSP)
		stats.HeapDelta, stats.HeapPeak = new(m.Get(regLive)), new(m.Get(regMostLive))
		stats.StackPeak, stats.BytesPeak = new(stack/wordSize), new(m.Get(regFresh)-m.heapBase+stack)
	}
	return stats, err
}

func (m *nativeMachine) run(l *lowering, start lir.Label) (err error) {
	j := m.job
	overflowBase, overflow, overflowErr := m.Map(int64(l.mostPassed), false)
	if m.heapBase, m.heap, err = m.Map((j.MaxMemory+int64(l.regionBytes()))/wordSize, true); cmp.Or(err, overflowErr) != nil {
		return stop.CannotMap(cmp.Or(err, overflowErr))
	}
	m.Set(regOverflow, overflowBase)
	m.Set(regFresh, m.heapBase+int64(l.regionBytes()))
	for head := m.heapBase; head < m.Get(regFresh); head += linkBytes {
		m.linkToItself(head)
	}
	args, err := loadArguments(j, m)
	if err != nil {
		return err
	}
	for i := range passed(&j.entry.Signature) {
		if overflow[i] = m.heapBase; i < len(args) { // each region is that of the output
			overflow[i] = args[i]
		}
		if i < variableRegs {
			m.Set(lir.Reg(i), overflow[i])
		}
	}
	if err := m.grant(); err != nil {
		return err
	}
	for exit, err := m.Run(j.ctx, start); ; exit, err = m.Resume(j.ctx) {
		switch {
		case err != nil:
			return stop.Cancelled(j.ctx)
		case exit == exitDone:
			return printResult(j, m, m.Get(0))
		case exit >= exitFailure:
			return l.failures[exit-exitFailure]
		}
		if err := m.grant(); err != nil {
			return err
		}
	}
}

// grant moves the limits of the heap and the stack, each by no more than half of what is left.
func (m *nativeMachine) grant() error {
	heap, stack := m.Get(regFresh)-m.heapBase, m.stackTop-m.Get(lir.SP)
	room := min((m.MaxMemory-heap-stack)/2, mostGranted)
	switch {
	case room < wordSize && heap > stack:
		return m.heapFull()
	case room < wordSize:
		return m.stackFull()
	}
	m.Set(regHeapLimit, m.Get(regFresh)+room)
	m.Set(regStackLimit, m.Get(lir.SP)-room)
	return nil
}

func (m *nativeMachine) from(address int64) []int64 { return m.heap[(address-m.heapBase)/wordSize:] }

func (m *nativeMachine) linkToItself(cell int64) {
	m.from(cell + nextLink)[0], m.from(cell + prevLink)[0] = cell, cell
}

// build leaves the cell out of the output region's list, since that region is never closed.
func (m *nativeMachine) build(d *core.Datatype, constructor int, fields []int64) (int64, error) {
	f := m.layouts.of(d).forms[constructor]
	if f.fields == 0 {
		return int64(f.number), nil
	}
	cell, size := m.Get(regFresh), f.offset(f.fields)
	if class := m.layouts.class(f); class < len(m.layouts.sizes) {
		size = m.layouts.sizes[class]
	}
	if m.Set(regFresh, cell+int64(size)); m.Get(regFresh)-m.heapBase > m.MaxMemory {
		return 0, m.OutOfMemory("the input does not fit")
	}
	m.linkToItself(cell)
	m.from(cell + linkBytes)[0] = int64(f.number) // the first field goes over it if there is no tag
	copy(m.from(cell+int64(f.offset(0))), fields)
	return cell, nil
}

func (m *nativeMachine) open(d *core.Datatype, value int64) (constructor int, fields []int64, err error) {
	l := m.layouts.of(d)
	if value < int64(len(l.immediates)) {
		return l.immediates[value].index, nil, nil
	}
	f := l.cells[0]
	if f.isTagged() {
		f = l.cells[m.from(value + linkBytes)[0]]
	}
	return f.index, m.from(value + int64(f.offset(0)))[:f.fields], nil
}
