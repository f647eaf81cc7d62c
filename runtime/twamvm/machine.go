package twamvm

import (
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// machine is the reference engine. It takes nothing on trust from the types: it is stuck wherever native
// code would do something senseless, and so it keeps the store's invariants whatever the code is.
type machine struct {
	*job
	listing
	registerFile
	store *store.Store
	// prover is nil unless the present query must give proofs.
	prover *prover
	tracer *tracer // nil unless the run has an observer

	pc   int
	at   *instruction // the one being run
	call site         // the last of the library
	// openTry, unless nil, made the newest choice point, and has had no commit or keep yet.
	openTry *instruction
	state   machineState
	words   []int64 // the operands of the last instruction that had many, or an answer

	steps, heapPeak, stackPeak int64
}

type machineState uint8

const (
	running machineState = iota
	answered
	exhausted
)

func (j *job) runReference() (engine.Stats, error) {
	m, table := &machine{job: j}, j.Session.world.NewTable()
	m.listing = newListing(j.program, j.owners, table)
	if j.Proof != "" {
		j.proofs = newProofPrinter(newProver(m, table))
	}
	var err error
	if m.store, err = store.New(j.config(table)); err == nil {
		m.store.MarkCode, m.tracer = markCode, m.newTracer()
		if err = j.solve(m, m.store); err == nil {
			err = m.tracer.report()
		}
	}
	return engine.Stats{Engine: "reference", Steps: &m.steps, HeapPeak: &m.heapPeak, StackPeak: &m.stackPeak}, err
}

func (m *machine) start(query *twam.Procedure) {
	m.tracer.report() // a failure to write or an interruption is met again at the next step
	m.store.Reset(noAlternative)
	m.unsetAll()
	m.pc, m.state, m.prover, m.call = m.queries[query], running, nil, site{}
	if m.proofs != nil && !query.Query.Directive {
		m.prover = m.proofs.prover
		m.prover.latest = store.Nil
		m.prover.open(emptyScope)
	}
	if m.measure(); m.tracer != nil {
		m.tracer.started()
	}
}

func (m *machine) next() (answer []int64, found bool, err error) {
	defer stop.Catch(&err)
	if m.state == answered {
		m.check(m.tracer.report())
		m.state = running
		m.backtrack()
	}
	for m.state == running {
		m.at = &m.code[m.pc]
		m.pc++
		if m.count(nil); m.at.entersLibrary {
			m.call = site{m.at.in.Procedure, m.at.Line}
		}
		var succeeded bool
		if m.prover != nil {
			succeeded = m.prover.step()
		} else {
			succeeded = m.step()
		}
		if m.measure(); !succeeded {
			m.backtrack()
		}
	}
	return m.words, m.state == answered, nil
}

// count takes one step of those allowed. Each instruction of a spine is one too, and is then given.
func (m *machine) count(e *twam.Element) {
	if m.tracer != nil {
		m.tracer.begin(e)
	}
	if m.steps == m.MaxSteps && m.MaxSteps > 0 {
		m.check(m.OutOfSteps())
	}
	if m.steps%(1<<10) == 0 && m.ctx.Err() != nil {
		m.check(stop.Cancelled(m.ctx))
	}
	m.steps++
}

func (m *machine) measure() {
	m.heapPeak = max(m.heapPeak, m.store.HeapBytes()/store.WordBytes)
	m.stackPeak = max(m.stackPeak, m.store.ChoiceBytes()/store.WordBytes)
}

// step runs the present instruction, and reports false if the machine must backtrack.
func (m *machine) step() bool {
	switch in := m.at.Instr.(type) {
	case twam.PutVar:
		m.set(in.To, m.store.NewVariable())
	case twam.PutConst:
		m.set(in.To, m.constant(in.Term))
	case twam.PutStr:
		m.set(in.To, m.build(m.at.functor, in.Spine))
	case twam.GetVal:
		return m.unifyRegister(in.A, in.Fresh, m.operand(in.B, in.Ground))
	case twam.GetConst:
		return m.unifyRegister(in.From, in.Fresh, m.constant(in.Term))
	case twam.GetStr:
		return m.getStr(in)
	case twam.Mov:
		m.set(in.To, m.get(in.From.Reg))
	case twam.PutTuple:
		m.putTuple(in)
	case twam.Proj:
		m.proj(in)
	case twam.Close:
		m.close(in)
	case twam.PushBT:
		m.pushChoice()
	case twam.Try:
		m.try(in)
	case twam.Commit:
		m.endTry()
		m.store.Pop()
	case twam.Keep:
		m.endTry()
	case twam.GetLevel:
		m.outsideTry()
		m.set(in.To, m.store.Level())
	case twam.Cut:
		m.outsideTry()
		m.store.Cut(m.holding(in.Level, aLevel))
	case twam.Switch:
		m.switchOn(in)
	case twam.Numbers:
		m.numbers(in)
	case twam.Eval, twam.Arith, twam.Is, twam.Compare:
		return m.compute(m)
	case twam.Builtin:
		return m.builtin(in)
	case twam.Jump:
		m.jump(in.Target)
	case twam.Fail:
		return false
	case twam.Succeed:
		m.succeed(in)
	}
	return true
}

func (m *machine) compute(r registers) bool {
	if m.at.unknown != "" {
		m.stuck("%s", m.at.unknown)
	}
	return m.outcome(compute(m.store, r, m.at.Instr))
}

func (m *machine) builtin(in twam.Builtin) bool {
	if m.at.builtin == nil {
		m.stuck("there is no built-in predicate %s", predicateOf(in).Functor)
	}
	if in.Name == "$mark" || in.Name == "$leave" {
		m.outsideTry()
	}
	return m.outcome(m.at.builtin(m.store, m.terms(in.Args)))
}

// outcome makes a failure of an exception that may be caught.
func (m *machine) outcome(ok bool, err error) bool {
	if err != nil {
		m.check(m.raise(m.store, err, site{m.at.in.Procedure, m.at.Line}, m.call))
	}
	return ok && err == nil
}

func (m *machine) check(err error) {
	if err != nil {
		stop.With(err)
	}
}

func (m *machine) stuck(format string, args ...any) {
	f := stop.Stuck(m.at.Pos, format, args...)
	f.Origin = m.at.Origin
	stop.With(f)
}
