package stalgen

import (
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/stal"
)

var operations = map[lambda.Op]string{
	lambda.Add: "add", lambda.Subtract: "sub", lambda.Multiply: "mul", lambda.Divide: "div", lambda.Modulo: "rem",
	lambda.Equal: "seq", lambda.NotEqual: "sneq", lambda.Less: "slt", lambda.LessEqual: "slte", lambda.Greater: "sgt", lambda.GreaterEqual: "sgte",
}

// unless gives the branch that is taken if a comparison is false.
var unless = map[lambda.Op]string{
	lambda.Equal: "bneq", lambda.NotEqual: "beq", lambda.Less: "bgte", lambda.LessEqual: "bgt", lambda.Greater: "blte", lambda.GreaterEqual: "blt",
}

// immediate gives a variable the value of an op that neither calls nor branches.
func (e *emitter) immediate(v *variable, o *op) {
	e.clock++
	switch e.pos = o.pos; o.kind {
	case opAtom:
		e.emit(stal.Mov{From: e.operand(o.args[0]), To: e.define(v)})
	case opPrimitive:
		e.primitive(v, o)
	case opTuple:
		e.emit(stal.Malloc{Items: e.items(o.args), To: e.define(v)})
	case opField:
		e.emit(stal.Load{From: stal.Address{Base: e.operand(o.args[0]).Reg, Index: o.index}, To: e.define(v)})
	case opConstruct:
		e.emit(stal.Inject{Constructor: o.name, Types: each(o.result.args, e.text), Items: e.items(o.args), To: e.define(v)})
	case opClosure:
		env := e.operand(o.args[0])
		e.makeClosure(e.define(v), label(o.function.name), env, e.text(o.function.env.typ), e.text(o.result))
	case opLoadGlobal:
		e.emit(stal.LoadGlobal{To: e.define(v), Name: o.name})
	case opStoreGlobal:
		e.emit(stal.StoreGlobal{Name: o.name, From: e.operand(o.args[0])})
	}
	e.held = 0
}

func (e *emitter) primitive(v *variable, o *op) {
	switch o.operator {
	case lambda.Set:
		e.emit(stal.Store{To: stal.Address{Base: e.operand(o.args[0]).Reg}, From: e.operand(o.args[1])})
		return
	case lambda.PrintInt, lambda.PrintString:
		e.emit(stal.Print{IsText: o.operator == lambda.PrintString, From: e.operand(o.args[0])})
		return
	case lambda.Divide, lambda.Modulo:
		e.testDivisor(o.args[1])
	}
	first, second := o.args[0], o.args[1]
	if first.isNumber() && (o.operator == lambda.Add || o.operator == lambda.Multiply) {
		first, second = second, first
	}
	a, b := e.pair(first, second)
	e.emit(stal.Arith{Op: operations[o.operator], A: a, B: b, To: e.define(v)})
}

// testDivisor raises in a block of its own, after which the one at hand goes on.
func (e *emitter) testDivisor(divisor atom) {
	if divisor.isNumber() && divisor.number != 0 {
		return
	}
	r, zero := e.pair(divisor, atom{})
	raising, here, before, exception := e.fresh("l"), e.current, e.state, &variable{}
	e.emit(stal.Branch{Op: "beq", A: r, B: zero, Target: label(raising)})
	e.start(raising)
	e.emit(stal.Inject{To: e.define(exception), Constructor: lambda.DivisionByZero})
	e.convention.raise(atom{variable: exception})
	e.current, e.state = here, before
}

// isTest reports whether a let is a comparison that only the op after it uses, as the condition of an if.
func (e *emitter) isTest(l *let, user *op) bool {
	return l.kind == opPrimitive && unless[l.operator] != "" && len(e.times[l.variable]) == 1 &&
		user.kind == opCase && user.args[0].variable == l.variable && len(user.arms) == 2 && user.arms[1].number == 0
}

// caseOf falls into the first arm.
func (e *emitter) caseOf(o, test *op, to destination) {
	e.clock++
	e.pos = o.pos
	labels := each(o.arms[1:], func(arm) string { return e.fresh("l") })
	var subject stal.Reg
	switch last := o.arms[len(o.arms)-1]; {
	case test != nil:
		a, b := e.pair(test.args[0], test.args[1])
		e.clock++
		e.emit(stal.Branch{Op: unless[test.operator], A: a, B: b, Target: label(labels[0])})
	case last.constructor != "":
		subject = e.operand(o.args[0]).Reg
		in := stal.Case{On: subject}
		for i, a := range o.arms[1:] {
			in.Arms = append(in.Arms, stal.Arm{Constructor: a.constructor, Label: labels[i]})
		}
		e.emit(in)
	case len(labels) > 0:
		subject, _ = e.pair(o.args[0], atom{})
		for i, a := range o.arms[1:] {
			e.emit(stal.Branch{Op: "beq", A: subject, B: integer(a.number), Target: label(labels[i])})
		}
	}
	before := e.state
	for i, a := range o.arms {
		if e.state, e.end = before, e.ends[&a.body.result]; i > 0 {
			e.start(labels[i-1])
		}
		e.loadFields(a.fields, subject)
		e.block(a.body, to)
	}
}

// loadFields reads those that are used. Only the last may take the register of the value itself.
func (e *emitter) loadFields(fields []*variable, subject stal.Reg) {
	var used []int
	for i, v := range fields {
		if e.nextUse(v, e.clock+1) > 0 {
			used = append(used, i)
		}
	}
	for n, i := range used {
		if e.pinned = subject; n == len(used)-1 {
			e.pinned = 0
		}
		e.emit(stal.Load{To: e.define(fields[i]), From: stal.Address{Base: subject, Index: i}})
	}
}
