package svmvm

import (
	"cmp"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/stop"
)

// machine is the reference engine: the transitions of the paper's Figure 11, on words that know
// their kind. It trusts no type or signature, and is stuck where no transition applies.
type machine struct {
	*job
	cellStore
	instructions []instruction
	pc           int
	pos          diag.Pos // to blame for getting stuck
	k, k0        int64

	stack   pages[word] // its length is the highest that top has been
	top     int64       // the number of words on the stack
	base    int64       // the number under the block; 0 over the entry's continuation, which takes no room
	scratch []word

	steps int64
}

const halted = -1

func (j *job) runReference() (engine.Stats, error) {
	m := &machine{job: j, cellStore: newCellStore(), pos: j.entry.Pos}
	err := m.run()
	delta, peak := m.live-m.liveAtStart, m.livePeak-m.liveAtStart
	stackPeak := m.stack.length
	return engine.Stats{Engine: "reference", Steps: new(m.steps), HeapDelta: &delta, HeapPeak: &peak, StackPeak: &stackPeak, BytesPeak: new(m.bytesPeak)}, err
}

func (m *machine) run() (err error) {
	defer stop.Catch(&err)
	m.pc = m.assemble()
	args, err := loadArguments(m.job, m)
	if m.liveAtStart = m.live; err != nil {
		return err
	}
	for range m.entry.Regions {
		m.push(word{kind: region})
	}
	m.pushAll(args)
	if m.entry.Name != core.Main {
		m.k = 1
	}
	for tracer := m.startTrace(); m.pc != halted; {
		if m.steps == m.MaxSteps && m.MaxSteps > 0 {
			return m.OutOfSteps()
		}
		m.spend(1)
		at := &m.instructions[m.pc]
		m.pos = at.Pos
		m.pc++
		m.step(at)
		if m.steps++; tracer != nil {
			tracer.report(at.Line)
		}
	}
	return printResult(m.job, m, m.item(0))
}

func (m *machine) stuck(format string, args ...any) { stop.With(stop.Stuck(m.pos, format, args...)) }

func (m *machine) step(at *instruction) {
	switch in := at.Instr.(type) {
	case svm.BuildEnv:
		m.pushAll(m.keys(in.Keys))
	case svm.BuildCls:
		m.buildCell(at, in)
	case svm.PrimOp:
		a, b := m.pop(), m.pop()
		m.push(m.compute(at, a, in.Op, b))
	case svm.Copy:
		value, into := m.pop(), m.pop()
		m.push(m.copySpine(value, m.region(into)))
	case svm.Slide:
		m.slide(int64(in.Keep), int64(in.Drop))
	case svm.DecRegion:
		m.closeRegions()
	case svm.PushCont:
		m.push(word{kind: continuation, value: m.k0})
		m.push(word{kind: continuation, value: m.base, stamp: uint32(at.target)})
		m.k0, m.base = m.k, m.top
	case svm.PopCont:
		m.popContinuation()
	case svm.Call:
		if at.target == missing {
			m.stuck("there is no function %s", in.Function)
		}
		m.pc = at.target
		m.k++
	case svm.Match:
		m.match(at, in)
	case svm.Switch:
		m.choose(at, in)
	case svm.Error:
		stop.With(failure(in.Function, in.Reason, at.Pos, at.Origin))
	}
}

func (m *machine) push(w word) {
	if m.top == m.stack.length {
		if m.stack.grow(1); m.isFull() {
			stop.With(m.stackFull())
		}
	}
	*m.stack.at(m.top) = w
	m.top++
}

// pushAll leaves the first word on top.
func (m *machine) pushAll(words []word) {
	m.spend(len(words))
	for _, w := range slices.Backward(words) {
		m.push(w)
	}
}

func (m *machine) pop() word {
	if m.top == m.base {
		m.stuck("the block has too few words")
	}
	m.top--
	return *m.stack.at(m.top)
}

func (m *machine) item(position int) word {
	if int64(position) >= m.top {
		m.stuck("position %d is outside the stack, which has %s", position, diag.Count(int(m.top), "word"))
	}
	w := *m.stack.at(m.top - 1 - int64(position))
	if w.kind == continuation {
		m.stuck("position %d is part of a continuation", position)
	}
	return w
}

func (m *machine) key(k svm.Key) word {
	switch k.Kind {
	case svm.Literal:
		return m.fromLiteral(k.Literal)
	case svm.Self:
		return word{kind: region, value: m.k}
	}
	return m.item(k.Position)
}

func (m *machine) keys(keys []svm.Key) []word {
	m.scratch = m.scratch[:0]
	for _, k := range keys {
		m.scratch = append(m.scratch, m.key(k))
	}
	return m.scratch
}

func (m *machine) expect(w word, kind wordKind) int64 {
	if w.kind != kind {
		m.stuck("%s is used as %s", w.kind, kind)
	}
	return w.value
}

func (m *machine) region(w word) int64 { return m.expect(w, region) }

func (m *machine) buildCell(at *instruction, in svm.BuildCls) {
	if at.form == missing {
		m.stuck("there is no constructor %s", in.Constructor)
	}
	fields := m.keys(in.Fields)
	if want := len(m.forms[at.form].fields()); len(fields) != want {
		m.stuck("%s has %s, but is given %d", core.ConstructorName(in.Constructor), diag.Count(want, "field"), len(fields))
	}
	for _, w := range fields {
		if w.kind == region || w.kind == closedRegion {
			m.stuck("%s is used as a field", w.kind)
		}
	}
	m.push(m.allocate(at.form, fields, m.region(m.key(in.Region))))
}

func (m *machine) slide(keep, drop int64) {
	if keep+drop > m.top-m.base {
		m.stuck("the block has only %s", diag.Count(int(m.top-m.base), "word"))
	}
	m.spend(int(keep))
	for i := m.top - keep; i < m.top; i++ {
		*m.stack.at(i - drop) = *m.stack.at(i)
	}
	m.top -= drop
}

// closeRegions also marks the words that name them, since their numbers will be used again. Those
// can only be in the block: what lies under it is older than these regions, and no cell holds a region.
func (m *machine) closeRegions() {
	m.spend(int(m.top - m.base))
	for i := m.base; i < m.top; i++ {
		if w := m.stack.at(i); w.kind == region && w.value > m.k0 {
			w.kind = closedRegion
		}
	}
	m.freeRegionsAbove(m.k0)
	m.k = m.k0
}

func (m *machine) popContinuation() {
	switch {
	case m.top-m.base != 1:
		m.stuck("the block has %s, and must be one value", diag.Count(int(m.top-m.base), "word"))
	case m.k != m.k0:
		m.stuck("the regions that were opened since the continuation are not closed")
	case m.base == 0:
		m.pc = halted
	default:
		value, link := m.pop(), *m.stack.at(m.base - 1)
		m.top -= 2
		m.pc, m.base, m.k0 = int(link.stamp), link.value, m.stack.at(m.top).value
		m.push(value)
	}
}

func (m *machine) match(at *instruction, in svm.Match) {
	subject := m.item(in.Position)
	c, fields := m.read(subject)
	if want := len(c.data.Constructors); len(at.arms) != want {
		m.stuck("the cell's type has %s, but the instruction has %s", diag.Count(want, "constructor"), diag.Count(len(at.arms), "label"))
	}
	if in.Destroys {
		m.free(subject.value)
	}
	if m.pc = at.arms[c.index]; m.pc != missing {
		m.pushAll(fields)
	} else if m.pc = at.target; m.pc == missing {
		m.stuck("there is no label for %s, and no else", core.ConstructorName(c.data.Constructors[c.index].Name))
	}
}

func (m *machine) choose(at *instruction, in svm.Switch) {
	subject := m.key(in.Subject)
	if subject.kind != boolean {
		m.expect(subject, integer)
	}
	m.spend(len(in.Arms))
	for i, arm := range in.Arms {
		if m.expect(subject, m.fromLiteral(arm.Literal).kind) == arm.Literal.Value {
			m.pc = at.arms[i]
			return
		}
	}
	if m.pc = at.target; m.pc == missing {
		m.stuck("there is no label for %s, and no else", core.Literal{IsBool: subject.kind == boolean, Value: subject.value})
	}
}

func (m *machine) compute(at *instruction, left word, op core.Op, right word) word {
	switch op {
	case "+", "-", "*", "div", "mod":
		a, b := m.expect(left, integer), m.expect(right, integer)
		if b == 0 && (op == "div" || op == "mod") {
			stop.With(divisionByZero(at.function, at.Pos, at.Origin))
		}
		return word{kind: integer, value: arithmetic(a, op, b)}
	}
	kind := integer
	if left.kind == boolean {
		kind = boolean
	}
	if holds(op, cmp.Compare(m.expect(left, kind), m.expect(right, kind))) {
		return word{kind: boolean, value: 1}
	}
	return word{kind: boolean}
}

func arithmetic(a int64, op core.Op, b int64) int64 {
	switch op {
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	}
	quotient, remainder := a/b, a%b
	if remainder != 0 && (remainder < 0) != (b < 0) {
		quotient, remainder = quotient-1, remainder+b
	}
	if op == "div" {
		return quotient
	}
	return remainder
}

func holds(op core.Op, order int) bool {
	switch op {
	case "==":
		return order == 0
	case "!=":
		return order != 0
	case "<":
		return order < 0
	case "<=":
		return order <= 0
	case ">":
		return order > 0
	}
	return order >= 0
}
