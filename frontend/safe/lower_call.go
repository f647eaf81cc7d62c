package safe

import (
	"cmp"
	"slices"
	"strings"

	"github.com/certc/certc/ir/core"
)

// callee returns what a name means, unless that is a variable that holds data.
func (l *lowerer) callee(e *apply) (c *closure) {
	switch {
	case e.constructor != nil:
		c = &closure{constructor: e.constructor, types: mapped(e.types, l.typeOf), pos: l.at(e.pos).Pos}
	case e.function != nil:
		c = l.closureOf(e.function, e.types, e.pos)
	case e.variable.function != nil:
		c = l.closureOf(e.variable.function, e.types, e.pos)
	default:
		c = new(*l.values[e.variable].closure)
		c.pos = l.at(e.pos).Pos
	}
	if c.regions = e.regions; e.isPrimitive("error") && e.args != nil {
		c.reason = reasonIn(e.args[0])
	}
	return c
}

// reasonIn returns the text of a message, with dots for what only a run could compute.
func reasonIn(message expr) string {
	var text strings.Builder
	switch e := message.(type) {
	case *list:
		for _, item := range e.items {
			if c, ok := item.(*literal); ok {
				text.WriteRune(rune(c.value.Value))
			}
		}
	case *chain:
		if !slices.ContainsFunc(e.operators, func(op *apply) bool { return op.name != "++" }) {
			return strings.Join(mapped(e.operands, reasonIn), "")
		}
	}
	return cmp.Or(text.String(), "...")
}

// applied evaluates the arguments of a name. That of error is not needed.
func (l *lowerer) applied(e *apply, b cursor) *closure {
	c := l.callee(e)
	if c.reason != "" {
		return c
	}
	return c.with(l.operands(e.args, b)...)
}

// call finishes a block with a function that has all its arguments.
func (l *lowerer) call(c *closure, result *typ, b cursor) {
	at, f := core.At{Pos: cmp.Or(c.pos, l.place)}, c.function
	switch {
	case c.constructor != nil:
		cell := &core.Construct{At: at, Constructor: c.constructor.text, Args: l.atoms(c.args, at)}
		if b.Result = cell; c.regions != nil {
			cell.Region = c.regions[0]
		}
	case f.primitive:
		l.primitive(c, at, result, b)
	case l.takesIn(c, b):
		outer := l.frame
		l.frame = l.frameOf(c)
		l.place, l.depth, l.inlined = at.Pos, outer.depth+1, l.inlined+f.size
		l.spend(l.blame(f.pos), f.size)
		l.enter(c, result, b)
		l.frame = outer
	default:
		call, origin := &core.Call{At: at, Regions: slices.Clone(c.regions)}, cmp.Or(at.Pos, l.origin)
		for _, arg := range c.args {
			if arg.closure == nil {
				call.Args = append(call.Args, arg.atom)
			}
		}
		if b.Result = call; c.isFirstOrder() {
			call.Function = l.instanceOf(generic(f, c.types), nil, origin).name
			return
		}
		c = &closure{function: f, types: c.types, captured: c.captured, args: slices.Clone(c.args)}
		c.replaceCaptured(l.replacing(origin, func(v value) core.Atom {
			call.Args = append(call.Args, core.Atom{At: at, Name: v.atom.Name, Literal: v.atom.Literal})
			return v.atom
		}))
		call.Function = l.instanceOf(c, result, origin).name
	}
}

func (l *lowerer) atoms(values []value, at core.At) []core.Atom {
	return mapped(values, func(v value) core.Atom {
		if v.closure != nil {
			l.Fail(l.Source.Errorf(cmp.Or(at.Pos, l.origin), noStoredFunctions))
		}
		return v.atom
	})
}

// What is taken into one function has at most these sizes, each and together, and is nested at most so deep.
const largestLambda, largestWrapper, mostInlined, deepestInlined = 80, 30, 4000, 12

// takesIn reports whether a call is replaced by the callee's code. That spares a copy, and lets the bounds see its tests.
func (l *lowerer) takesIn(c *closure, b cursor) bool {
	f := c.function
	if l.explicit || l.depth == deepestInlined || l.inlined > mostInlined || b.depth > deepestTree {
		return false
	} else if !f.prelude || f.parent != nil || f.derivedFor != nil {
		return f.isLambda && f.size <= largestLambda
	}
	l.prepare(f)
	needsCopy := !c.isFirstOrder() || slices.ContainsFunc(f.variables, func(v *typ) bool { return v.classes != 0 })
	if l.inLets == 0 && slices.Contains(firstPrelude, f.text) && c.isFirstOrder() {
		return false // a tail call gives up the frame first, so it takes less stack
	}
	return !f.recursive && f.size <= largestWrapper && (needsCopy || !f.calls)
}

func (l *lowerer) primitive(c *closure, at core.At, result *typ, b cursor) {
	name := c.function.text
	if name == "error" || name == "undefined" {
		b.Result = &core.Fail{At: at, Function: l.owner(), Reason: cmp.Or(c.reason, name)}
		return
	}
	_, isMethod := methods[name]
	if isCompared := len(c.types) == 1 && operations[name] != ""; isCompared && !c.types[0].isBasic() && name != "==" {
		l.compare(c, at, b)
		return
	} else if isMethod && (!isCompared || !c.types[0].isBasic()) {
		f, types := l.implementation(c.function, c.types[0].resolved())
		l.call(&closure{function: f, types: mapped(types, (*typ).resolved), args: c.args, pos: at.Pos}, result, b)
		return
	}
	switch args := l.atoms(c.args, at); name {
	case "same_bits":
		b.Result = &args[0]
	case "otherwise":
		b.Result = boolean(at, 1).Result
	case "not":
		b.Result = choice(at, args[0], boolean(at, 0), boolean(at, 1))
	case "&&":
		b.Result = choice(at, args[0], &core.Block{Result: &args[1]}, boolean(at, 0))
	case "||":
		b.Result = choice(at, args[0], boolean(at, 1), &core.Block{Result: &args[1]})
	default:
		b.Result = &core.Operation{At: at, Op: operations[name], A: args[0], B: args[1]}
	}
}

// compare asks one method for all the comparisons of its class, so that the bounds see that two of them exclude each other.
func (l *lowerer) compare(c *closure, at core.At, b cursor) {
	method, t, against := "order_of", intType, core.Literal{}
	if c.function.text == "/=" {
		method, t, against = "==", boolType, core.Literal{IsBool: true, Value: 1}
	}
	outcome := l.outcome(&closure{function: l.library(method), types: c.types, args: c.args, pos: at.Pos}, t, b)
	b.Result = &core.Operation{At: at, Op: operations[c.function.text], A: outcome.atom, B: core.Atom{At: at, Literal: against}}
}

// owner names the function that a failure is in.
func (l *lowerer) owner() string {
	f := l.source
	for f.isLambda || strings.Contains(f.text[1:], "$") && !isOperator(f.text) || f.prelude && f.parent != nil {
		f = f.parent
	}
	return f.text
}
