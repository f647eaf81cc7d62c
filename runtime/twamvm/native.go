package twamvm

import (
	"cmp"

	"github.com/certc/certc/certify/twamcheck"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/native"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// Listing returns the x86-64 code that the native engine makes of a program.
func Listing(code *twamcheck.Verified) (string, error) {
	return native.Listing(&lower(code.Erased(), false).Program)
}

// nativeMachine is the native engine, and Go's part in it.
type nativeMachine struct {
	*job
	*native.Machine
	code  *lowering
	store *store.Store
	stack store.Area

	entry      lir.Label // where a query starts, until it has
	stopped    bool      // at an answer, or at the end of them
	found      bool
	args, kept []int64
}

// stackMargin is what may be pushed past the limit of the choice points before it is tested.
const stackMargin = 2*store.FrameBytes + word*twam.Registers + routineBytes

func (j *job) runNative() (engine.Stats, error) {
	stats, m := engine.Stats{Engine: "native"}, &nativeMachine{job: j}
	var code *lowering
	var err error
	if m.Machine, err = native.Start(j.ctx, func() *lir.Program {
		code = lower(j.program, j.Measure)
		return &code.Program
	}, j.MaxMemory&^(word-1)+stackMargin); err != nil {
		return stats, err
	}
	m.code = code
	defer m.Close()
	var heap, trail, constants store.Area
	var errs [3]error
	heapWords, trailWords := store.Capacity(j.MaxMemory, m.code.slack)
	heap.Base, heap.Words, errs[0] = m.Map(heapWords, true)
	trail.Base, trail.Words, errs[1] = m.Map(trailWords, false)
	constants.Base, constants.Words, errs[2] = m.Map(int64(len(m.code.constants)), false)
	if err := cmp.Or(errs[:]...); err != nil {
		return stats, stop.CannotMap(err)
	}
	for i, w := range m.code.constants {
		constants.Words[i] = store.Relocate(w, heap.Base)
	}
	m.Set(regConstants, constants.Base)
	m.stack.Base, m.stack.Words = m.Stack()
	if m.store, err = store.NewMapped(j.config(m.code.table), heap, trail, m.stack, m.code.slack); err != nil {
		return stats, err
	}
	top := m.Get(lir.SP)
	m.Set(regHighestH, heap.Base)
	m.Set(regLowestSP, top)
	if err = j.solve(m, m.store); j.Measure {
		stats.HeapPeak, stats.StackPeak = new((m.Get(regHighestH)-heap.Base)/word), new((top-m.Get(regLowestSP))/word)
	}
	return stats, err
}

// start leaves the code of the bottom choice point for the query to fill in.
func (m *nativeMachine) start(query *twam.Procedure) {
	m.store.Reset(0)
	m.entry = m.code.queries[query]
	m.Set(lir.SP, m.store.B)
	m.Set(regHB, m.store.HB)
	m.setPointers()
}

func (m *nativeMachine) setPointers() {
	m.Set(regH, m.store.H)
	m.Set(regTR, m.store.TR)
	m.Set(regHeapLimit, m.store.HeapLimit)
	m.Set(regChoiceLimit, m.store.ChoiceLimit)
}

func (m *nativeMachine) next() (answer []int64, found bool, err error) {
	for m.stopped = false; !m.stopped; m.entry = 0 {
		var exit int32
		if m.entry != 0 {
			exit, err = m.Run(m.ctx, m.entry)
		} else {
			exit, err = m.Resume(m.ctx)
		}
		if err != nil {
			return nil, false, stop.Cancelled(m.ctx)
		}
		s := &m.code.services[exit]
		if err := m.serve(s); err != nil {
			return nil, false, m.failure(err, s.procedure, s.line)
		}
	}
	return m.args, m.found, nil
}

// serve runs a service on the store as the reference engine would have it. So a try's choice point that
// has been put off is made for the while, where a routine's part of the stack is set aside for it.
func (m *nativeMachine) serve(s *service) error {
	sp, tryTR := m.Get(lir.SP), m.Get(regTryTR)
	m.store.H, m.store.HB, m.store.TR, m.store.B = m.Get(regH), m.Get(regHB), m.Get(regTR), sp
	if s.inRoutine {
		m.store.B = m.Get(regReturn) + word
	}
	aside := m.stack.Words[(sp-m.stack.Base)/word : (m.store.B-m.stack.Base)/word]
	m.kept = append(m.kept[:0], aside...)
	if tryTR != 0 {
		m.store.Push(store.Frame{H: m.store.HB, TR: tryTR})
	}
	err := s.run(m)
	if m.Set(regHB, m.store.HB); tryTR != 0 {
		m.Set(regTryTR, m.store.Pop().TR)
	}
	copy(aside, m.kept)
	m.setPointers()
	return err
}

// words returns the values of registers, in a slice that the next call reuses.
func (m *nativeMachine) words(regs []twam.Reg) []int64 {
	m.args = m.args[:0]
	for _, r := range regs {
		m.args = append(m.args, m.Get(reg(r)))
	}
	return m.args
}

func (m *nativeMachine) answer(regs []twam.Reg) error {
	m.stopped, m.found, m.args = true, true, m.words(regs)
	return nil
}

func (m *nativeMachine) exhaust() error {
	m.stopped, m.found = true, false
	return nil
}

func (m *nativeMachine) collect(roots []twam.Reg) error {
	err := m.store.Collect(m.words(roots))
	for i, r := range roots {
		m.Set(reg(r), m.args[i])
	}
	return err
}

func (m *nativeMachine) occurs() error {
	occurs, w := m.store.Occurs(m.Get(t0), m.Get(regOccursTerm))
	m.Set(t1, w)
	m.setFlag(t2, occurs)
	return nil
}

func (m *nativeMachine) setFlag(r lir.Reg, holds bool) {
	if m.Set(r, 0); holds {
		m.Set(r, 1)
	}
}

// verdict and result leave what Go found in t0.
func (m *nativeMachine) verdict(holds bool, err error) error {
	m.setFlag(t0, holds)
	return err
}

func (m *nativeMachine) result(n int64, err error) error {
	m.Set(t0, store.Int(n))
	return err
}

func (m *nativeMachine) number(x lir.Operand) int64 {
	if x.IsConst {
		return store.IntValue(x.Const)
	}
	return store.IntValue(m.Get(x.Reg))
}
