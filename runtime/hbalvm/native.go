package hbalvm

import (
	"github.com/certc/certc/certify/hbalcheck"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/native"
)

// Listing returns the x86-64 code that the native engine makes of a program.
func Listing(code *hbalcheck.Verified) (string, error) {
	l, _ := lower(code.Program(), nil, false)
	return native.Listing(&l.Program)
}

func (j *job) runNative() (engine.Stats, error) {
	stats := engine.Stats{Engine: "native"}
	var l *lowering
	var start lir.Label
	m, err := native.Start(j.ctx, func() *lir.Program {
		l, start = lower(j.program, j.entry, j.Measure)
		return &l.Program
	}, j.stackBytes)
	if err != nil {
		return stats, err
	}
	defer m.Close()
	top := m.Get(lir.SP)
	m.Set(lowestSP, top)
	if err = j.runLoaded(m, l, start); j.Measure {
		stats = j.measured(stats.Engine, min(top-m.Get(lowestSP), j.stackBytes))
	}
	return stats, err
}

func (j *job) runLoaded(m *native.Machine, l *lowering, start lir.Label) (err error) {
	var memory mapped
	if memory.heapBase, memory.heap, err = m.Map(j.cells*int64(j.program.Diamond)+int64(scratchWords), true); err != nil {
		return stop.CannotMap(err)
	}
	memory.stackBase, memory.stack = m.Stack()
	top := m.Get(lir.SP)
	sp, err := j.load(&memory, memory.heapBase, top, func(r hbal.Reg, address int64) { m.Set(reg(r), *memory.at(address)) })
	if err != nil {
		return err
	}
	m.Set(lir.SP, sp)

	switch code, err := m.Run(j.ctx, start); {
	case err != nil:
		return stop.Cancelled(j.ctx)
	case code == exitStackFull:
		return j.stackFull()
	case code >= exitDivision:
		d := l.divisions[code-exitDivision]
		return divisionByZero(d.in, d.line)
	}
	result := top - bytes(hbal.StackWords(j.entry.Result))
	for i, r := range j.entry.Result.Regs {
		result = j.scratch(memory.heapBase)
		*memory.at(result + bytes(i)) = m.Get(reg(r))
	}
	return j.print(&memory, result)
}

// mapped is the native engine's memory.
type mapped struct {
	heapBase, stackBase int64
	heap, stack         []int64
}

func (m *mapped) at(address int64) *int64 {
	if i := uint64(address-m.heapBase) / wordBytes; i < uint64(len(m.heap)) {
		return &m.heap[i]
	}
	return &m.stack[(address-m.stackBase)/wordBytes]
}

func (m *mapped) put(address int64, w word)           { *m.at(address) = w.value }
func (m *mapped) get(address int64, _ wordKind) int64 { return *m.at(address) }
func (m *mapped) follow(address int64) int64          { return *m.at(address) }

func (m *mapped) variant(address int64, t *hbal.Type) *hbal.Variant {
	switch w := *m.at(address); {
	case t.Inline():
		return &t.Variants[w]
	case w < int64(len(t.Immediates)):
		return t.Immediates[w]
	case len(t.Cells) == 1:
		return t.Cells[0]
	default:
		return t.Cells[*m.at(w)]
	}
}
