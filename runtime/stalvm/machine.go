package stalvm

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/stop"
)

// machine is the reference engine: the paper's transitions, on words that know their kind. It trusts no
// type, and is stuck where no transition applies.
type machine struct {
	*job
	*assembly
	memory
	pc       int64
	pos      diag.Pos // to blame for getting stuck
	isHalted bool
	steps    int64
	work     int64 // since the context was last looked at
}

func (j *job) runReference() (engine.Stats, error) {
	m := &machine{job: j, assembly: assemble(j.program), pos: diag.Pos{Line: 1, Col: 1}}
	err := m.run()
	return engine.Stats{Engine: "reference", Steps: new(m.steps), HeapPeak: new(m.heapPeak), StackPeak: new(m.stackPeak)}, err
}

func (m *machine) run() (err error) {
	defer stop.Catch(&err)
	m.start()
	for tracer := m.startTrace(); !m.isHalted; {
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
	return nil
}

// start makes all the static tuples before it fills any, since they may point to each other.
func (m *machine) start() {
	entry := m.labels[stal.Main].constant
	if entry.kind != codeWord {
		m.stuck("there is no procedure %s", stal.Main)
	}
	m.pc, m.collectAt = entry.value, leastAllowance
	m.registers, m.globals = make([]word, stal.Registers), make([]word, len(m.program.Globals))
	for _, items := range m.staticItems {
		blanks := make([]operand, len(items))
		for i := range blanks {
			blanks[i] = constantOperand(nonsenseWord, 0)
		}
		m.statics = append(m.statics, m.allocate(tupleWord, 0, blanks))
	}
	for i, items := range m.staticItems {
		m.pos = m.program.Statics[i].Pos
		for k, item := range items {
			*m.field(m.statics[i], k) = m.read(item)
		}
	}
}

func (m *machine) step(at *instruction) {
	if at.fault != "" {
		m.stuck("%s", at.fault)
	}
	v := at.operands
	switch in := at.Instr.(type) {
	case stal.Arith:
		m.registers[in.To] = integer(m.compute(at, in.Op, m.number(m.register(in.A)), m.number(m.read(v[0]))))
	case stal.Branch:
		if relationHolds(in.Op[1:], m.number(m.register(in.A)), m.number(m.read(v[0]))) {
			m.jump(v[1])
		}
	case stal.Jump:
		m.jump(v[0])
	case stal.Mov:
		m.registers[in.To] = m.read(v[0])
	case stal.Unpack:
		m.registers[in.To] = m.read(v[0])
	case stal.Malloc:
		m.registers[in.To] = m.allocate(tupleWord, 0, v)
	case stal.Inject:
		m.registers[in.To] = m.allocate(dataWord, at.number, v)
	case stal.Load:
		m.registers[in.To] = m.load(in)
	case stal.Store:
		*m.place(in.OnStack, in.To) = m.read(v[0])
	case stal.Case:
		m.choose(at, m.register(in.On))
	case stal.GetSP:
		m.registers[in.To] = word{kind: stackWord, value: m.stack.length}
	case stal.SetSP:
		m.stack.length = m.height(in.From)
	case stal.Salloc:
		m.reserve(0, int64(in.Words))
		for range in.Words {
			m.stack.add(word{kind: nonsenseWord})
		}
	case stal.Sfree:
		m.stack.length = m.below(stal.SP, in.Words)
	case stal.Push:
		m.reserve(0, 1)
		m.stack.add(m.read(v[0]))
	case stal.Pop:
		m.registers[in.To] = *m.place(true, stal.Address{Base: stal.SP})
		m.stack.length--
	case stal.LoadGlobal:
		if m.globals[at.number].kind == noWord {
			stop.With(m.unsetGlobal(in.Name, at.Line))
		}
		m.registers[in.To] = m.globals[at.number]
	case stal.StoreGlobal:
		m.globals[at.number] = m.read(v[0])
	case stal.Print:
		m.print(in.IsText, m.read(v[0]))
	case stal.Halt:
		m.halt(m.register(1))
	case stal.Abort:
		m.abort(at, in.Datatype, m.register(1))
	}
}

func (m *machine) register(r stal.Reg) word {
	if m.registers[r].kind == noWord {
		m.stuck("%s is not set", r)
	}
	return m.registers[r]
}

func (m *machine) read(v operand) word {
	switch v.kind {
	case stal.Register:
		return m.register(stal.Reg(v.number))
	case stal.Label:
		return m.statics[v.number]
	}
	return v.constant
}

func (m *machine) expect(w word, kind wordKind) int64 {
	if w.kind != kind {
		m.stuck("%s is used as %s", w.kind, kind)
	}
	return w.value
}

func (m *machine) number(w word) int64 { return m.expect(w, integerWord) }
func (m *machine) text(w word) string  { return m.texts[m.expect(w, textWord)] }
func (m *machine) jump(target operand) { m.pc = m.expect(m.read(target), codeWord) }

func (m *machine) allocate(kind wordKind, variant int32, items []operand) word {
	m.reserve(int64(1+len(items)), 0)
	object := word{kind, variant, m.heap.length}
	m.heap.add(word{kind: headerWord, value: int64(len(items))})
	for _, item := range items {
		m.heap.add(m.read(item))
	}
	return object
}

// field takes a tuple or a value of a datatype.
func (m *machine) field(object word, index int) *word {
	if size := int(m.heap.at(object.value).value); index >= size {
		m.stuck("%s of %s has no word %d", object.kind, diag.Count(size, "word"), index)
	}
	return m.heap.at(object.value + 1 + int64(index))
}

// height is the number of words in the part of the stack that a register, which may be sp, points to.
func (m *machine) height(r stal.Reg) int64 {
	if r == stal.SP {
		return m.stack.length
	}
	height := m.expect(m.register(r), stackWord)
	if height > m.stack.length {
		m.stuck("%s points past the top of the stack", r)
	}
	return height
}

// below is that height without some words.
func (m *machine) below(r stal.Reg, words int) int64 {
	height := m.height(r)
	if int64(words) > height {
		m.stuck("this needs %s on the stack at %s, which has %d", diag.Count(words, "word"), r, height)
	}
	return height - int64(words)
}

// place finds a word that can be changed.
func (m *machine) place(onStack bool, a stal.Address) *word {
	if onStack {
		return m.stack.at(m.below(a.Base, a.Index+1))
	}
	tuple := m.register(a.Base)
	m.expect(tuple, tupleWord)
	return m.field(tuple, a.Index)
}

func (m *machine) load(in stal.Load) word {
	if base := m.registers[in.From.Base]; !in.OnStack && base.kind == dataWord {
		return *m.field(base, in.From.Index)
	}
	return *m.place(in.OnStack, in.From)
}

func (m *machine) variantOf(w word) *variant {
	m.expect(w, dataWord)
	return &m.variants[w.variant]
}

func (m *machine) choose(at *instruction, subject word) {
	if c := m.variantOf(subject); at.datatype != nil && c.datatype != at.datatype {
		m.stuck("%s is not a constructor of %s", c.Name, at.datatype.Name)
	}
	if target, ok := at.arms[subject.variant]; ok {
		m.jump(target)
	}
}

func (m *machine) print(isText bool, w word) {
	if isText {
		m.spend(int64(len(m.text(w))))
		stop.If(m.printText(m.text(w)))
	} else {
		stop.If(m.printInt(m.number(w)))
	}
}

func (m *machine) halt(result word) {
	if m.isHalted = true; m.printsResult {
		m.print(false, result)
		stop.If(m.printText("\n"))
	}
}

func (m *machine) abort(at *instruction, datatype string, exception word) {
	c := m.variantOf(exception)
	if c.datatype.Name != datatype {
		m.stuck("%s is not a constructor of %s", c.Name, datatype)
	}
	number := func(field int) int64 { return m.number(*m.field(exception, field)) }
	text := func(field int) string { return m.text(*m.field(exception, field)) }
	stop.With(m.uncaught(c.Name, describeFields(c.Constructor, number, text), at.Line))
}

func (m *machine) compute(at *instruction, op string, a, b int64) int64 {
	if b == 0 && (op == "div" || op == "rem") {
		stop.With(m.divisionByZero(at.Line))
	}
	switch op {
	case "add":
		return a + b
	case "sub":
		return a - b
	case "mul":
		return a * b
	case "div":
		return a / b
	case "rem":
		return a % b
	}
	if relationHolds(op[1:], a, b) {
		return 1
	}
	return 0
}

// relationHolds takes the name of a comparison or a branch without its first letter.
func relationHolds(relation string, a, b int64) bool {
	switch relation {
	case "eq":
		return a == b
	case "neq":
		return a != b
	case "lt":
		return a < b
	case "lte":
		return a <= b
	case "gt":
		return a > b
	}
	return a >= b
}

func (m *machine) stuck(format string, args ...any) { stop.With(stop.Stuck(m.pos, format, args...)) }

// spend counts work, and now and then stops the run if its context has ended.
func (m *machine) spend(work int64) {
	if m.work += work; m.work > 1<<14 {
		if m.work = 0; m.ctx.Err() != nil {
			stop.With(stop.Cancelled(m.ctx))
		}
	}
}
