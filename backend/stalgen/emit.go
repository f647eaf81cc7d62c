package stalgen

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// convention is how a target keeps what a call must not lose, and how it calls, returns and raises.
type convention interface {
	// declare defines fn, the type of closures, and start writes main.
	declare()
	start(program *function)
	mostParameters() int
	// enter starts a function's procedure, and returns where its result goes.
	enter(f *function) destination
	// implicit lists the variables that are needed everywhere.
	implicit() []*variable

	// save leaves the registers as they are, and skips what is saved already.
	save(variables ...*variable)
	load(to stal.Reg, v *variable)

	// join declares a label that takes a value of a type, with what is saved now.
	join(t *typ) destination
	// joinInRegisters is a join that no call returns to. It may keep some variables where they are, and saves the rest.
	joinInRegisters(t *typ, live registers) destination
	// deliver gives a value to a destination, and raise gives one to the handler.
	deliver(value atom, to destination)
	raise(exception atom)
	// call passes the arguments, and goes to the code that target then gives.
	call(args []atom, target func() *stal.Operand, to destination)
	// try emits a body, leaves the way to a destination, and starts its handler with the exception in r1.
	try(body func(destination), t *typ, to destination)
}

// destination is a local label, or if it has none the function's caller, with what is saved when it gets its value.
type destination struct {
	label  string
	saved  frames
	result *stal.Type
	// rest names the type of what is saved: in STAL the stack above the handler, and in TAL the newest frame.
	rest *stal.Type
	// kept are the variables that stay in registers. If there are any, the value goes to the first other one.
	kept registers
}

func (d destination) register() stal.Reg { return stal.Reg(slices.Index(d.kept[1:], nil) + 1) }

// emitter writes procedures.
type emitter struct {
	*types
	source     *diag.Source
	convention convention
	procedure  *stal.Procedure
	current    *stal.Block
	names      int
	pos        diag.Pos
	pinned     stal.Reg // one that no variable may be given
	held       stal.Reg // how many overflow registers hold items for the op at hand
	// floor is the frame of the innermost destination in TAL. It and those before it must stay as they are.
	floor *frame
	// kept are those of the innermost destination, which are needed until it is reached.
	kept registers
	liveness
	state
}

func (e *emitter) open(name string, t *stal.Type) {
	e.procedure, e.names, e.state, e.pos = &stal.Procedure{Name: name, Type: t}, 0, state{}, diag.Pos{}
	e.code.Procedures = append(e.code.Procedures, e.procedure)
	e.start("")
}

func (e *emitter) start(label string) {
	e.current = &stal.Block{Label: label}
	e.procedure.Blocks = append(e.procedure.Blocks, e.current)
}

// resume starts the code of a destination, with a variable in r1.
func (e *emitter) resume(at destination, v *variable) {
	e.start(at.label)
	e.state = state{at.kept, at.saved}
	e.regs[at.register()] = v
}

func (e *emitter) emit(in stal.Instr) {
	e.current.Body = append(e.current.Body, stal.Line{Instr: in, Origin: e.pos})
}

// fresh returns a name for a label or a type.
func (e *emitter) fresh(prefix string) string {
	e.names++
	return prefix + strconv.Itoa(e.names)
}

func (e *emitter) parameterTypes(f *function) []*stal.Type {
	return each(f.params, func(v *variable) *stal.Type { return e.text(v.typ) })
}

func (e *emitter) emitFunction(f *function) {
	e.liveness = liveness{times: map[*variable][]int{}, ends: map[*op]int{}, calls: map[*op]bool{}}
	e.number(f.body)
	e.clock = 0
	to := e.convention.enter(f)
	copy(e.regs[1:], f.params)
	e.block(f.body, to)
}

func (e *emitter) block(b *block, to destination) {
	e.end = e.ends[&b.result]
	for i := 0; i < len(b.lets); i++ {
		l, user := &b.lets[i], &b.result
		if i+1 < len(b.lets) {
			user = &b.lets[i+1].op
		}
		var test *op
		if e.isTest(l, user) {
			if test = &l.op; i+1 == len(b.lets) {
				e.caseOf(user, test, to)
				return
			}
			i++
			l = &b.lets[i]
		}
		if l.isImmediate() {
			e.immediate(l.variable, &l.op)
		} else {
			e.nested(l, test)
		}
	}
	e.final(&b.result, to)
}

// nested is for a let that may call or branch. If it is a case, it may have a comparison that only it uses.
func (e *emitter) nested(l *let, test *op) {
	end, floor, kept := e.end, e.floor, e.kept
	e.pos = l.pos
	var join destination
	if after := e.ends[&l.op] + 1; e.calls[&l.op] {
		e.saveFrom(after)
		join = e.convention.join(l.result)
	} else {
		join = e.convention.joinInRegisters(l.result, e.neededFrom(after))
	}
	e.kept = join.kept
	if e.end, e.floor = e.ends[&l.op], join.saved.newest; test != nil {
		e.caseOf(&l.op, test, join)
	} else {
		e.final(&l.op, join)
	}
	e.end, e.floor, e.kept = end, floor, kept
	e.resume(join, l.variable)
}

// final gives the value of an op to a destination.
func (e *emitter) final(o *op, to destination) {
	if o.kind == opCase {
		e.caseOf(o, nil, to)
		return
	}
	if o.isImmediate() && o.kind != opAtom {
		result := &variable{}
		e.immediate(result, o)
		e.convention.deliver(atom{variable: result}, to)
		return
	}
	e.clock++
	switch e.pos = o.pos; o.kind {
	case opAtom:
		e.convention.deliver(o.args[0], to)
	case opCall:
		e.convention.call(o.args, func() *stal.Operand { return label(o.function.name) }, to)
	case opApply:
		e.convention.call(o.args, func() *stal.Operand { return e.openClosure(2, 2) }, to)
	case opRaise:
		e.convention.raise(o.args[0])
	case opTry:
		e.saveFrom(e.ends[&o.arms[0].body.result] + 1)
		e.convention.try(func(done destination) { e.block(o.arms[0].body, done) }, o.result, to)
		e.regs[1] = o.arms[1].fields[0]
		e.block(o.arms[1].body, to)
	}
}

// openClosure returns the code of a closure in a register, and puts what goes with that in another.
func (e *emitter) openClosure(closure, env stal.Reg) *stal.Operand {
	e.emit(stal.Unpack{Name: e.fresh("e"), To: scratch, From: register(closure)})
	e.emit(stal.Load{To: env, From: stal.Address{Base: scratch, Index: 1}})
	e.emit(stal.Load{To: scratch, From: stal.Address{Base: scratch}})
	return register(scratch)
}

// makeClosure pairs code with what it is to be given, whose type is hidden.
func (e *emitter) makeClosure(to stal.Reg, code, env *stal.Operand, hidden, as *stal.Type) {
	e.emit(stal.Malloc{To: to, Items: []*stal.Operand{code, env}})
	e.emit(stal.Mov{To: to, From: &stal.Operand{Kind: stal.Packed, Of: register(to), Types: []*stal.Type{hidden, as}}})
}

// finishRun starts the labels at which a run ends: with its result, and with an exception in r1.
func (e *emitter) finishRun(done, uncaught string) {
	e.start(done)
	e.emit(stal.Malloc{To: 1})
	e.emit(stal.Halt{Type: e.code.Result})
	e.start(uncaught)
	e.emit(stal.Abort{Datatype: e.text(e.exception).Name})
}
