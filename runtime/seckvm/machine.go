package seckvm

import (
	"context"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/output"
	"github.com/certc/certc/runtime/internal/stop"
)

// machine is the reference engine: the paper's transitions, on values that know their kind and cells that
// know their region. It trusts no type, and is stuck where no transition applies.
type machine struct {
	engine.Settings
	ctx context.Context
	out *output.Buffer

	stack []value
	control
	dump []continuation

	declared, happened map[seck.Action]bool
	at                 *seck.Line
	steps, stackPeak   int64
	work               int64 // since the context was last looked at
	meter
}

// control is what a call must put back.
type control struct {
	code    []seck.Line
	env     *frame
	regions *regionScope
	base    int // the body at hand has the stack from here up
}

// continuation waits for a call, or else for an arm of a cond, which changes only the code.
type continuation struct {
	control
	isCall bool
}

func (m *machine) run(p *seck.Program) (err error) {
	defer stop.Catch(&err)
	m.code, m.at, m.regions = p.Code, &seck.Line{Pos: p.Pos}, newScope(nil, p.Regions, p.Regions)
	m.declared, m.happened = map[seck.Action]bool{}, map[seck.Action]bool{}
	for _, a := range p.Effect {
		m.declared[a] = true
	}
	for tracer := m.newTracer(p); ; {
		height := int64(len(m.stack) + len(m.dump))
		for len(m.code) == 0 && len(m.dump) > 0 {
			m.resume()
		}
		if tracer != nil {
			tracer.report(height)
		}
		if len(m.code) == 0 {
			break
		}
		if m.steps == m.MaxSteps && m.MaxSteps > 0 {
			return m.OutOfSteps()
		}
		m.spend(1)
		m.at, m.code = &m.code[0], m.code[1:]
		m.step(m.at.Command)
		m.steps, m.stackPeak = m.steps+1, max(m.stackPeak, int64(len(m.stack)+len(m.dump)))
		m.checkMemory()
	}
	if m.requireResult(); p.Result.String() == "int" {
		return m.out.Print(strconv.FormatInt(m.pop().as(m, integer).number, 10) + "\n")
	}
	return nil
}

func (m *machine) stuck(format string, args ...any) {
	f := stop.Stuck(m.at.Pos, format, args...)
	f.Origin = m.at.Origin
	stop.With(f)
}

// spend counts work, and now and then stops the run if its context has ended.
func (m *machine) spend(work int) {
	if m.work += int64(work); m.work > 1<<14 {
		if m.work = 0; m.ctx.Err() != nil {
			stop.With(stop.Cancelled(m.ctx))
		}
	}
}

func (m *machine) requireResult() {
	if count := len(m.stack) - m.base; count != 1 {
		m.stuck("a body ends with %s on its stack", diag.Count(count, "value"))
	}
}

func (m *machine) resume() {
	k := &m.dump[len(m.dump)-1]
	if m.code = k.code; k.isCall {
		m.requireResult()
		m.control = k.control
	}
	*k, m.dump = continuation{}, m.dump[:len(m.dump)-1]
}

func (m *machine) push(v value) { m.stack = append(m.stack, v) }

func (m *machine) pop() value {
	top := len(m.stack) - 1
	if top < m.base {
		m.stuck("the stack is empty")
	}
	v := m.stack[top]
	m.stack[top], m.stack = value{}, m.stack[:top]
	return v
}

func (m *machine) step(command seck.Command) {
	switch in := command.(type) {
	case seck.Op:
		m.operation(in)
	case seck.Quote:
		m.push(m.constant(in))
	case seck.Frame:
		m.env = m.extend(m.env, m.pop())
	case seck.Fetch:
		m.push(m.frameAt(in.Index).value)
	case seck.Ref:
		made := m.allocate(cell, m.pop())
		made.name = m.region(in.Region)
		m.perform(seck.Init, made.name)
		m.push(made)
	case seck.Tuple:
		items := make([]value, in.Items)
		for i := range items {
			items[i] = m.pop()
		}
		m.push(m.allocate(tuple, items...))
	case seck.Field:
		items := m.pop().as(m, tuple).items
		if in.Index >= len(items) {
			m.stuck("a tuple of %s has no item %d", diag.Count(len(items), "item"), in.Index)
		}
		m.push(items[in.Index])
	case seck.Cond:
		if len(m.code) > 0 {
			m.dump = append(m.dump, continuation{control: control{code: m.code}})
		}
		if m.code = in.Else; m.pop().as(m, boolean).number != 0 {
			m.code = in.Then
		}
	case seck.Fn:
		m.pushFunctions(in)
	case seck.TApp:
		m.instantiate(in)
	case seck.Widen:
		m.push(m.pop())
	}
}

func (m *machine) frameAt(index int) *frame {
	f := m.env
	for i := 0; i < index && f != nil; i++ {
		m.spend(1)
		f = f.rest
	}
	if f == nil {
		m.stuck("the environment has no value %d", index)
	}
	return f
}

func (m *machine) operation(op seck.Op) {
	switch op {
	case seck.Deframe:
		m.env = m.frameAt(0).rest
	case seck.Drop:
		m.pop()
	case seck.Swap:
		upper, lower := m.pop(), m.pop()
		m.stack = append(m.stack, upper, lower)
	case seck.App, seck.TailApp:
		m.apply(op == seck.TailApp)
	case seck.Get:
		from := m.pop().as(m, cell)
		m.perform(seck.Read, from.name)
		m.push(from.items[0])
	case seck.Set:
		v, to := m.pop(), m.pop().as(m, cell)
		m.perform(seck.Write, to.name)
		to.items[0] = v
		m.push(value{kind: unit})
	case seck.PrintInt:
		m.print(strconv.FormatInt(m.pop().as(m, integer).number, 10))
	case seck.PrintString:
		m.print(m.pop().as(m, text).name)
	case seck.Add, seck.Sub, seck.Mul, seck.Div, seck.Mod:
		b, a := m.pop().as(m, integer), m.pop().as(m, integer)
		m.push(value{kind: integer, number: m.compute(op, a.number, b.number) << 1 >> 1})
	default:
		m.push(m.compare(op))
	}
}

func (m *machine) print(text string) {
	m.spend(len(text))
	m.perform(seck.Print, "")
	stop.If(m.out.Print(text))
	m.push(value{kind: unit})
}

func (m *machine) compute(op seck.Op, a, b int64) int64 {
	switch {
	case op == seck.Add:
		return a + b
	case op == seck.Sub:
		return a - b
	case op == seck.Mul:
		return a * b
	case b == 0:
		stop.With(&engine.Failure{Class: diag.Runtime, Pos: m.at.Pos, Origin: m.at.Origin, Message: "uncaught exception " + lambda.DivisionByZero})
	case op == seck.Div:
		return a / b
	}
	return a % b
}

func (m *machine) compare(op seck.Op) value {
	b := m.pop()
	if b.kind != boolean {
		b.as(m, integer)
	}
	switch a := m.pop().as(m, b.kind); {
	case a.number < b.number:
		return truth(op == seck.Neq || op == seck.Lt || op == seck.Lte)
	case a.number > b.number:
		return truth(op == seck.Neq || op == seck.Gt || op == seck.Gte)
	}
	return truth(op == seck.Eq || op == seck.Lte || op == seck.Gte)
}
