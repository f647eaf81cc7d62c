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
	erased := code.Erased()
	return native.Listing(&lower(erased, ownersOf(erased, code.Program()), store.NewWorld(nil, 0).NewTable(), false).Program)
}

// nativeMachine is the native engine, and Go's part in it.
type nativeMachine struct {
	*job
	*native.Machine
	code  *lowering
	store *store.Store
	stack store.Area

	entry      lir.Label // where to go on, unless that is after the last exit
	at         *site     // of an error, if that is not where its service was called
	procedure  *twam.Procedure
	stopped    bool // at an answer, or at the end of them
	found      bool
	args, kept []int64
}

// stackMargin is what may be pushed past the limit of the choice points before it is tested.
const stackMargin = 2*store.FrameBytes + 2*word*twam.Registers + routineBytes

func (j *job) runNative() (engine.Stats, error) {
	stats, m := engine.Stats{Engine: "native"}, &nativeMachine{job: j}
	var code *lowering
	var err error
	table := j.Session.world.NewTable()
	if m.Machine, err = native.Start(j.ctx, func() *lir.Program {
		code = lower(j.program, j.owners, table, j.Measure)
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
	for m.stopped = false; !m.stopped; {
		var exit int32
		if m.entry != 0 {
			exit, err = m.Run(m.ctx, m.entry)
		} else {
			exit, err = m.Resume(m.ctx)
		}
		if m.entry = 0; err != nil {
			return nil, false, stop.Cancelled(m.ctx)
		}
		s := &m.code.services[exit]
		if err := m.serve(s); err != nil {
			if err := m.raise(m.store, err, *cmp.Or(m.at, &s.site), m.code.calls[m.Get(regCall)]); err != nil {
				return nil, false, err
			}
			m.Set(lir.SP, m.store.B)
			m.Set(regTR, m.store.TR)
			m.Set(regTryTR, 0)
			m.entry, m.at = m.code.backtrack, nil
		}
	}
	return m.args, m.found, nil
}

var noRegisters [twam.Registers]int64

// serve runs a service on the store as the reference engine would have it. So a try's choice point that
// has been put off is made for the while, where a routine's part of the stack is set aside for it.
func (m *nativeMachine) serve(s *service) error {
	sp, tryTR := m.Get(lir.SP), m.Get(regTryTR)
	m.store.H, m.store.HB, m.store.TR, m.store.B = m.Get(regH), m.Get(regHB), m.Get(regTR), sp
	m.store.MarkCode, m.procedure = m.Get(regMarkCode), s.procedure
	var aside []int64
	if s.inRoutine {
		m.store.B = m.Get(regReturn) + word
		aside = m.stack.Words[(sp-m.stack.Base)/word : (m.store.B-m.stack.Base)/word]
		m.kept = append(m.kept[:0], aside...)
	}
	if tryTR != 0 {
		var saved []int64 // only their number matters, and only outside a routine, whose try is not known
		if s.try != nil {
			saved = noRegisters[:len(s.try.Saved)]
		}
		m.store.Push(store.Frame{H: m.store.HB, TR: tryTR, Saved: saved})
	}
	err := s.run(m)
	if m.Set(regHB, m.store.HB); tryTR != 0 {
		m.Set(regTryTR, m.store.Pop().TR)
	}
	if copy(aside, m.kept); s.pushes {
		m.Set(lir.SP, m.store.B)
	}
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

// verdict leaves what Go found in t0.
func (m *nativeMachine) verdict(holds bool, err error) error {
	m.setFlag(t0, holds)
	return err
}

// compute runs arithmetic instructions, and reports false if one fails.
func (m *nativeMachine) compute(lines []twam.Line) (ok bool, err error) {
	for _, line := range lines {
		if ok, err = compute(m.store, m, line.Instr); err != nil {
			m.at = &site{m.procedure, line}
		}
		if !ok {
			break
		}
	}
	return ok, err
}

func (m *nativeMachine) term(r twam.Reg) int64   { return m.Get(reg(r)) }
func (m *nativeMachine) set(r twam.Reg, w int64) { m.Set(reg(r), w) }

func (m *nativeMachine) number(x twam.Number) int64 {
	if x.IsConst {
		return store.Int(x.Const)
	}
	return m.term(x.Reg)
}
