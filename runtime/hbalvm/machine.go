package hbalvm

import (
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/stop"
)

// machine is the reference engine. It runs the code as the paper's untyped machine does, and is
// stuck where that one would do something senseless: touch a word outside the stack and the input's
// cells, read a word that was never written, or take an integer, a pointer and a return address
// for one another. It is also stuck where a loan or a hole is misused.
type machine struct {
	*job
	code   []instruction
	labels map[string]int
	at     instruction // the one being run
	pc     int
	regs   [hbal.SP]word
	sp     int64
	heap   pages
	stack  pages // from its top down

	steps, lowestSP int64
	work            int // since the context was last looked at
	printed         []bool
}

type instruction struct {
	hbal.Line
	in *hbal.Subroutine
}

// The addresses of the first cell and of the stack's top, and the return address of the entry.
const (
	heapBase = 1 << 20
	stackTop = 1 << 62
	halt     = -1
)

func (j *job) runReference() (engine.Stats, error) {
	m := &machine{job: j, labels: map[string]int{}, lowestSP: stackTop}
	for _, s := range j.program.Subroutines {
		m.labels[s.Name] = len(m.code)
		for _, line := range s.Body {
			if l, ok := line.Instr.(hbal.Label); ok {
				m.labels[l.Name] = len(m.code)
			} else {
				m.code = append(m.code, instruction{line, s})
			}
		}
	}
	err := m.run()
	stats := j.measured("reference", stackTop-m.lowestSP)
	stats.Steps = &m.steps
	return stats, err
}

func (m *machine) run() (err error) {
	defer stop.Catch(&err)
	m.at.Pos = m.entry.Pos
	m.tracer = m.newTracer()
	m.sp, err = m.load(m, heapBase, stackTop, func(r hbal.Reg, address int64) {
		if m.setRegister(r, m.word(address)); m.tracer != nil {
			m.tracer.passed(r, address)
		}
	})
	if err != nil {
		return err
	}
	m.put(m.sp+bytes(hbal.StackWords(m.entry.Params...)), word{halt, returnAddress})
	m.regs[hbal.R0], m.lowestSP = number(0), m.sp
	m.giveHole(m.entry)
	if m.tracer != nil {
		m.tracer.report(hbal.Line{})
	}
	for m.pc = m.labels[m.entry.Name]; m.pc != halt; {
		if m.steps == m.MaxSteps && m.MaxSteps > 0 {
			return m.OutOfSteps()
		}
		if m.work++; m.work > 1<<14 {
			if m.work = 0; m.ctx.Err() != nil {
				return stop.Cancelled(m.ctx)
			}
		}
		if m.pc == len(m.code) {
			m.stuck("control has run off the end of the code")
		}
		m.at = m.code[m.pc]
		m.pc++
		m.step()
		if m.steps++; m.tracer != nil {
			m.tracer.report(m.at.Line)
		}
	}
	return m.finish()
}

// finish prints the result from where the entry's caller would look for it.
func (m *machine) finish() error {
	result := m.entry.Result
	address := stackTop - bytes(hbal.StackWords(result))
	if m.sp != address-wordBytes {
		m.stuck("the entry has returned with sp in the wrong place")
	}
	if len(result.Regs) > 0 {
		if len(result.Regs) != result.Type.Size || len(result.Regs) > scratchWords {
			m.stuck("a result of type %s does not fit its registers", result.Type)
		}
		address = m.scratch(heapBase)
		for i, r := range result.Regs {
			m.put(address+bytes(i), m.register(r))
		}
	}
	m.printed = make([]bool, m.cells)
	return m.print(m, address)
}

func (m *machine) stuck(format string, args ...any) {
	stop.With(stop.Stuck(m.at.Pos, format, args...))
}

func (m *machine) step() {
	switch in := m.at.Instr.(type) {
	case hbal.Load:
		w := m.read(in.From, m.address(in.From, 1))
		if w.kind == unset {
			m.stuck("%s was never written", in.From)
		}
		m.setRegister(in.To, w)
	case hbal.Store:
		address, w := m.writable(in.To, 1), m.operand(in.From)
		if in.To.Base != hbal.SP {
			m.kept(w, "stored in a cell")
		}
		m.put(address, w)
	case hbal.Move:
		m.setRegister(in.To, m.operand(in.From))
	case hbal.Arith:
		m.setRegister(in.To, word{m.compute(in.A, in.Op, in.B), integer})
	case hbal.Copy:
		m.copy(in.To, in.From, in.Type.Size)
	case hbal.Lend:
		m.lend(in)
	case hbal.Reclaim:
		m.reclaim()
	case hbal.Fill:
		m.fill(in.Hole, m.operand(in.From))
	case hbal.Extend:
		m.extend(in)
	case hbal.Salloc:
		m.salloc(in.Type.Size)
	case hbal.Sfree:
		if m.sp += bytes(in.Type.Size); m.sp > stackTop {
			m.stuck("more is popped than the stack holds")
		}
	case hbal.Fold:
		m.fold(in)
	case hbal.Case:
		m.caseOf(in)
	case hbal.Branch:
		if m.compute(in.A, in.Op, in.B) != 0 {
			m.pc = m.labels[in.Target]
		}
	case hbal.Jump:
		if callee := m.subroutines[in.Target]; callee != nil {
			m.pass(callee)
		}
		m.pc = m.labels[in.Target]
	case hbal.Call:
		m.call(in.Target)
	case hbal.Ret:
		m.pc = int(m.get(m.address(hbal.Address{Base: hbal.SP}, 1), returnAddress))
		m.put(m.sp, word{}) // so the nearest return address is always the running subroutine's
		m.checkResult(m.at.in.Result)
	case hbal.Use:
		if in.Cell != hbal.SP && m.regs[in.Cell].kind > returnAddress {
			m.stuck("%s is spent as a diamond, but it is %s", in.Cell, m.regs[in.Cell].kind)
		}
	case hbal.Discard, hbal.Restore: // only the types change
	}
}

func (m *machine) salloc(words int) {
	if stackTop-m.sp+bytes(words) > m.stackBytes {
		stop.With(m.stackFull())
	}
	for range words {
		m.sp -= wordBytes
		m.put(m.sp, word{})
	}
	m.lowestSP, m.work = min(m.lowestSP, m.sp), m.work+words
}

// call saves the address of the next instruction, which pc already holds, below the arguments.
func (m *machine) call(name string) {
	target, arguments := m.labels[name], 0
	if callee := m.subroutines[name]; callee != nil {
		arguments = hbal.StackWords(callee.Params...)
		m.pass(callee)
		m.giveHole(callee)
	}
	m.put(m.address(hbal.Address{Base: hbal.SP, Offset: arguments}, 1), word{int64(m.pc), returnAddress})
	m.pc = target
}

func (m *machine) compute(ra hbal.Reg, op hbal.Op, operand hbal.Operand) int64 {
	first, second := m.operand(hbal.Operand{Reg: ra}), m.operand(operand)
	if first.kind != integer || second.kind != integer {
		m.stuck("%s needs two integers, but has %s and %s", op, first.kind, second.kind)
	}
	a, b := first.value, second.value
	if b == 0 && (op == hbal.Divide || op == hbal.Remainder) {
		stop.With(divisionByZero(m.at.in, m.at.Line))
	}
	var holds bool
	switch op {
	case hbal.Add:
		return a + b
	case hbal.Subtract:
		return a - b
	case hbal.Multiply:
		return a * b
	case hbal.Divide:
		return a / b
	case hbal.Remainder:
		return a % b
	case hbal.Equal:
		holds = a == b
	case hbal.NotEqual:
		holds = a != b
	case hbal.Less:
		holds = a < b
	case hbal.LessEqual:
		holds = a <= b
	case hbal.Greater:
		holds = a > b
	case hbal.GreaterEqual:
		holds = a >= b
	}
	if holds {
		return 1
	}
	return 0
}

func (m *machine) fold(in hbal.Fold) {
	t := in.Type.Plain()
	switch v := t.Variant(in.Constructor); {
	case v == nil:
		m.stuck("%s has no constructor %s", in.Type, in.Constructor)
	case !writesTag(in, v):
	case in.At.InRegister && v.Offset == 0:
		m.setRegister(in.At.Base, number(v.Tag))
	default:
		m.put(m.writable(in.At.Address, 1), number(v.Tag))
	}
}

// writesTag reports whether a fold has anything to do. A cell of a type that has only one kind of
// cell has no tag.
func writesTag(in hbal.Fold, v *hbal.Variant) bool {
	return !in.Again && (v.Offset > 0 || len(v.Fields) == 0)
}

func (m *machine) caseOf(in hbal.Case) {
	var v *hbal.Variant
	if in.At.InRegister {
		v = m.variantOf(m.register(in.At.Base), in.Type.Plain())
	} else {
		v = m.variant(m.address(in.At.Address, 1), in.Type.Plain())
	}
	for _, arm := range in.Arms {
		if arm.Constructor == v.Name {
			m.pc = m.labels[arm.Target]
			return
		}
	}
}
