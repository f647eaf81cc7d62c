package stalgen

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// onStack is STAL's convention. A function is polymorphic in h, the stack below the newest handler's
// address, and in s, the stack between that and its own return address. Saving is pushing.
type onStack struct {
	*emitter
	below *stal.Type // the h of the code at hand
	ids   int
}

var stackParams = []stal.Param{{Name: "s", IsStack: true}, {Name: "h", IsStack: true}}

func stacked(top *stal.Type, spliced bool, rest *stal.Type) *stal.Type {
	return &stal.Type{Kind: stal.Stacked, Args: []*stal.Type{top, rest}, Spliced: []bool{spliced}}
}

// needing returns the registers of code that takes arguments, under a handler and on a stack.
func needing(stack *stal.Type, args ...*stal.Type) []stal.RegType {
	return append(arguments(args...), stal.RegType{Reg: anchor, Type: named("ptr", named("handled", named("h")))}, stal.RegType{Reg: stal.SP, Type: stack})
}

func functionType(result *stal.Type, params ...*stal.Type) *stal.Type {
	return codeType(stackParams, needing(named("called", result, named("s"), named("h")), params...)...)
}

func (c *onStack) declare() {
	a, b, s, h := named("a"), named("b"), named("s"), named("h")
	withResult := append([]stal.Param{{Name: "a"}}, stackParams...)
	c.abbreviate("handler", stackParams[1:], codeType(nil, append(arguments(c.text(c.exception)), stal.RegType{Reg: stal.SP, Type: h})...))
	c.abbreviate("handled", stackParams[1:], stacked(named("handler", h), false, h))
	c.abbreviate("back", withResult, codeType(nil, needing(stacked(s, true, named("handled", h)), a)...))
	c.abbreviate("called", withResult, stacked(named("back", a, s, h), false, stacked(s, true, named("handled", h))))
	c.abbreviate("fn", []stal.Param{{Name: "a"}, {Name: "b"}}, closureType(functionType(b, a, named("e"))))
}

func (c *onStack) mostParameters() int   { return int(lastRegister) - 1 }
func (c *onStack) implicit() []*variable { return nil }

func (c *onStack) start(program *function) {
	uncaught := c.install(named("nil"))
	done := c.join(program.result)
	c.call(nil, func() *stal.Operand { return label(program.name) }, done)
	c.finishRun(done.label, uncaught)
}

func (c *onStack) enter(f *function) destination {
	c.open(f.name, functionType(c.text(f.result), c.parameterTypes(f)...))
	c.below = named("h")
	return destination{rest: named("s")}
}

func (c *onStack) save(variables ...*variable) {
	for _, v := range variables {
		if v.id == 0 {
			c.ids++
			v.id = c.ids
		}
		if !c.saved.places.Has(v.id) {
			c.push(register(c.registerOf(v)))
			c.saved.places = c.saved.places.Set(v.id, c.saved.height)
		}
	}
}

func (c *onStack) push(v *stal.Operand) {
	c.emit(stal.Push{From: v})
	if c.saved.height++; c.saved.height > stal.MaxWords {
		panic(diag.Reject(c.source.Errorf(c.pos, "this function keeps more than %d values on the stack; split it", stal.MaxWords)))
	}
}

func (c *onStack) load(to stal.Reg, v *variable) {
	height, saved := c.saved.places.Get(v.id)
	if !saved {
		panic("a variable is in no register and not on the stack")
	}
	c.emit(stal.Load{OnStack: true, To: to, From: stal.Address{Base: stal.SP, Index: c.saved.height - height}})
}

func (c *onStack) join(t *typ) destination {
	return c.joinInRegisters(t, registers{})
}

// joinInRegisters leaves a few registers free, for the value and for working it out.
func (c *onStack) joinInRegisters(t *typ, live registers) destination {
	for r := lastRegister; len(live.variables()) > int(lastRegister)-3; r-- {
		if live[r] != nil {
			c.save(live[r])
			live[r] = nil
		}
	}
	to := destination{label: c.fresh("l"), saved: c.saved, rest: named(c.fresh("s")), kept: live}
	c.emit(stal.NameType{Name: to.rest.Name, Of: stal.SP, Tail: named("handled", c.below)})
	if live == (registers{}) {
		c.emit(stal.Declare{Label: to.label, Type: named("back", c.text(t), to.rest, c.below)})
		return to
	}
	var needs []stal.RegType
	for r, v := range live {
		if stal.Reg(r) == to.register() {
			needs = append(needs, stal.RegType{Reg: stal.Reg(r), Type: c.text(t)})
		} else if v != nil {
			needs = append(needs, stal.RegType{Reg: stal.Reg(r), Type: c.text(v.typ)})
		}
	}
	below := named("handled", c.below)
	needs = append(needs, stal.RegType{Reg: anchor, Type: named("ptr", below)}, stal.RegType{Reg: stal.SP, Type: stacked(to.rest, true, below)})
	c.emit(stal.Declare{Label: to.label, Type: codeType(nil, needs...)})
	return to
}

func (c *onStack) popTo(to destination) {
	if words := c.saved.height - to.saved.height; words > 0 {
		c.emit(stal.Sfree{Words: words})
	}
}

func (c *onStack) leave() {
	c.emit(stal.Pop{To: scratch})
	c.emit(stal.Jump{Target: register(scratch)})
}

func (c *onStack) deliver(value atom, to destination) {
	wanted := each(to.kept[1:], func(v *variable) atom { return atom{variable: v, absent: v == nil} })
	wanted[to.register()-1] = value
	c.pass(wanted)
	if c.popTo(to); to.label == "" {
		c.leave()
	} else {
		c.emit(stal.Jump{Target: label(to.label)})
	}
}

func (c *onStack) raise(exception atom) {
	c.put(1, exception)
	c.emit(stal.SetSP{From: anchor})
	c.leave()
}

// call lets the callee return straight to the destination.
func (c *onStack) call(args []atom, target func() *stal.Operand, to destination) {
	c.pass(args)
	code := target()
	if c.popTo(to); to.label != "" {
		c.emit(stal.Push{From: label(to.label)})
	}
	c.emit(stal.Jump{Target: &stal.Operand{Kind: stal.Instantiated, Of: code, Types: []*stal.Type{to.rest, c.below}}})
}

// install pushes the address of a new handler, which it returns, on a stack of a type.
func (c *onStack) install(below *stal.Type) string {
	handler := c.fresh("l")
	c.below = below
	c.emit(stal.Declare{Label: handler, Type: named("handler", below)})
	c.push(label(handler))
	c.emit(stal.GetSP{To: anchor})
	return handler
}

func (c *onStack) try(body func(destination), t *typ, to destination) {
	outer, before, below, result := c.below, c.saved, c.fresh("h"), &variable{}
	c.push(register(anchor))
	c.emit(stal.NameType{Name: below, Of: stal.SP})
	handler := c.install(named(below))
	done := c.join(t)
	body(done)

	c.below = outer
	c.resume(destination{label: done.label, saved: before}, result)
	c.emit(stal.Sfree{Words: 1})
	c.emit(stal.Pop{To: anchor})
	c.deliver(atom{variable: result}, to)
	c.resume(destination{label: handler, saved: before}, nil)
	c.emit(stal.Pop{To: anchor})
}
