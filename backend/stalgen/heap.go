package stalgen

import (
	"slices"

	"github.com/certc/certc/ir/stal"
)

// onHeap is TAL's convention. A function is given closures for its result and for an exception, and
// saves variables in tuples, the newest of which the anchor points to.
type onHeap struct {
	*emitter
	back, handler *variable
}

// frame is a tuple of its parent and some variables. The first has 0 for a parent.
type frame struct {
	parent    *frame
	variables []*variable
}

// Frames up to the first size are always merged, and from the second never.
const smallFrame, largestFrame = 4, 4000

func continuation(t *stal.Type) *stal.Type { return named("cont", t) }

func (c *onHeap) functionType(result *stal.Type, params ...*stal.Type) *stal.Type {
	return codeType(nil, arguments(append(params, continuation(result), continuation(c.text(c.exception)))...)...)
}

func (c *onHeap) declare() {
	a, e := named("a"), named("e")
	c.abbreviate("back", []stal.Param{{Name: "a"}, {Name: "e"}}, codeType(nil, append(arguments(a), stal.RegType{Reg: anchor, Type: e})...))
	c.abbreviate("cont", []stal.Param{{Name: "a"}}, closureType(named("back", a, e)))
	c.abbreviate("fn", []stal.Param{{Name: "a"}, {Name: "b"}}, closureType(c.functionType(named("b"), a, e)))
}

func (c *onHeap) mostParameters() int   { return int(lastRegister) - 3 }
func (c *onHeap) implicit() []*variable { return []*variable{c.back, c.handler} }

func (c *onHeap) start(program *function) {
	done, uncaught := c.join(program.result), c.join(c.exception)
	c.reify(1, done)
	c.reify(2, uncaught)
	c.emit(stal.Jump{Target: label(program.name)})
	c.finishRun(done.label, uncaught.label)
}

func (c *onHeap) enter(f *function) destination {
	c.open(f.name, c.functionType(c.text(f.result), c.parameterTypes(f)...))
	c.back, c.handler = &variable{}, &variable{}
	copy(c.regs[1+len(f.params):], c.implicit())
	return destination{}
}

func (c *onHeap) isSaved(v *variable) bool {
	for f := c.saved.newest; f != nil; f = f.parent {
		if slices.Contains(f.variables, v) {
			return true
		}
	}
	return false
}

// save makes a frame, and takes into it what is still needed of each newest one that is no larger.
func (c *onHeap) save(variables ...*variable) {
	variables = slices.DeleteFunc(slices.Clone(variables), c.isSaved)
	if len(variables) == 0 {
		return
	}
	items, next := each(variables, func(v *variable) *stal.Operand { return register(c.registerOf(v)) }), firstOverflow+c.held
	for f := c.saved.newest; f != c.floor && len(f.variables) <= max(len(variables), smallFrame) && len(variables) < largestFrame; f = c.saved.newest {
		for i, v := range f.variables {
			if c.nextUse(v, c.clock) > 0 {
				r := c.overflow(&next)
				c.emit(stal.Load{To: r, From: stal.Address{Base: anchor, Index: i + 1}})
				variables, items = append(variables, v), append(items, register(r))
			}
		}
		c.unwind(f.parent)
	}
	parent := register(anchor)
	if c.saved.newest == nil {
		parent = integer(0)
	}
	c.emit(stal.Malloc{To: anchor, Items: slices.Insert(items, 0, parent)})
	c.saved.newest = &frame{c.saved.newest, variables}
}

func (c *onHeap) unwind(to *frame) {
	for ; c.saved.newest != to; c.saved.newest = c.saved.newest.parent {
		c.emit(stal.Load{To: anchor, From: stal.Address{Base: anchor}})
	}
}

func (c *onHeap) load(to stal.Reg, v *variable) {
	base := anchor
	for f := c.saved.newest; ; f, base = f.parent, to {
		index := slices.Index(f.variables, v) + 1
		if c.emit(stal.Load{To: to, From: stal.Address{Base: base, Index: index}}); index > 0 {
			return
		}
	}
}

func (c *onHeap) join(t *typ) destination {
	to := destination{label: c.fresh("l"), saved: c.saved, result: c.text(t), rest: named(c.fresh("e"))}
	if c.saved.newest == nil {
		c.emit(stal.Mov{To: anchor, From: integer(0)})
	}
	c.emit(stal.NameType{Name: to.rest.Name, Of: anchor})
	c.emit(stal.Declare{Label: to.label, Type: named("back", to.result, to.rest)})
	return to
}

func (c *onHeap) joinInRegisters(t *typ, live registers) destination {
	c.save(live.variables()...)
	return c.join(t)
}

// reify makes a closure of a destination, whose frame is the newest.
func (c *onHeap) reify(r stal.Reg, to destination) {
	c.makeClosure(r, label(to.label), register(anchor), to.rest, continuation(to.result))
}

func (c *onHeap) throw(value atom, to *variable) {
	c.pass([]atom{value, {variable: to}})
	c.emit(stal.Jump{Target: c.openClosure(2, anchor)})
}

func (c *onHeap) deliver(value atom, to destination) {
	if to.label == "" {
		c.throw(value, c.back)
		return
	}
	c.put(1, value)
	c.unwind(to.saved.newest)
	c.emit(stal.Jump{Target: label(to.label)})
}

func (c *onHeap) raise(exception atom) { c.throw(exception, c.handler) }

func (c *onHeap) call(args []atom, target func() *stal.Operand, to destination) {
	back := atom{variable: c.back}
	if to.label != "" {
		back = atom{}
	}
	c.pass(append(slices.Clip(args), back, atom{variable: c.handler}))
	if to.label != "" {
		c.unwind(to.saved.newest)
		c.reify(stal.Reg(len(args)+1), to)
	}
	c.emit(stal.Jump{Target: target()})
}

// try lets the body go straight to the destination, since there is no handler to remove.
func (c *onHeap) try(body func(destination), _ *typ, to destination) {
	outer, inner := c.handler, &variable{}
	r := c.define(inner) // this may make a frame, so it comes before the handler's type names the newest
	handler := c.join(c.exception)
	c.handler = inner
	c.reify(r, handler)
	body(to)
	c.handler = outer
	c.resume(handler, nil)
}
