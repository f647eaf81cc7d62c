package lfpl

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// meaning is what a reference names: a variable, a constructor or a defined function.
type meaning struct {
	variable    *variable
	constructor *constructor
	function    *signature
	typ         *term         // that a constructor makes
	callee      *callable     // the type of a function, as it is used here
	typeArgs    *substitution // of a defined function
	isLent      bool          // a variable is only read here
}

// expr checks that e meets the need.
func (b *body) expr(e expr, n need) {
	switch e := e.(type) {
	case *number:
		b.meet(n, e.Place(), "this number", b.integer)
	case *reference:
		b.reference(e, n)
	case *tuple:
		b.tuple(e, n)
	case *negation:
		b.expr(e.operand, need{b.integer, role{what: "the operand", of: "-"}})
		b.meet(n, e.Place(), "this negation", b.integer)
	case *chain:
		b.expr(e.first, need{b.integer, role{what: "an operand", of: string(e.steps[0].op)}})
		for _, s := range e.steps {
			b.expr(s.operand, need{b.integer, role{what: "an operand", of: string(s.op)}})
		}
		b.meet(n, e.Place(), "the result of "+string(e.steps[len(e.steps)-1].op), b.integer)
	case *conditional:
		b.expr(e.cond, need{b.integer, role{what: "the condition", of: "if"}})
		b.expr(e.then, n)
		b.expr(e.otherwise, n)
	case *let:
		defer b.unbindTo(len(b.bound))
		for _, binding := range e.bindings {
			b.names(binding.pattern, b.infer(binding.value))
			b.bindAll(binding.pattern)
		}
		b.expr(e.body, n)
	case *match:
		b.match(e, n)
	}
}

func (b *body) infer(e expr) *term {
	t := fresh()
	b.expr(e, need{t, laterBranch})
	return b.find(t)
}

// meet unifies the type of an expression, which the phrase names, with the type that is needed.
func (b *body) meet(n need, pos diag.Pos, phrase string, found *term) {
	if b.mismatched {
		// No other mismatch will be shown, and each failure could walk the whole of a large type.
		return
	}
	if why := b.unify(n.typ, found); why != nil && b.firstMismatch() {
		b.Errorf(pos, "%s", b.mismatch(n, phrase, found, why))
	}
}

// firstMismatch counts a disagreement of types, and reports whether it is the function's first.
// One wrong type tends to be seen in many places, so the later ones are not shown.
func (b *body) firstMismatch() bool {
	first := !b.mismatched
	b.mismatched = true
	b.faults++
	return first
}

// unjudged checks the arguments of something that had an error, for errors of their own.
func (b *body) unjudged(args []expr, n need) {
	b.faults++
	for _, arg := range args {
		if r, ok := arg.(*reference); !ok || r.applied || !b.findFunction(r) {
			b.expr(arg, need{typ: broken})
		}
	}
	b.unify(n.typ, broken)
}

func (b *body) reference(e *reference, n need) {
	v, k := b.variables[e.name], b.constructors[e.name]
	switch {
	case v != nil && v.function == nil && !e.applied:
		e.variable = v
		b.meet(n, e.Place(), e.name, v.typ)
	case k != nil && !b.doubtful[e.name]:
		b.construct(e, k, n)
	case e.applied && b.findFunction(e):
		b.call(e, n)
	default:
		b.unresolved(e)
		b.unjudged(e.args, n)
	}
}

// findFunction reports whether a name is that of a function. A generic one gets new types for its variables.
func (b *body) findFunction(e *reference) bool {
	if v := b.variables[e.name]; v != nil && v.function != nil {
		e.variable, e.callee = v, v.function
		return true
	}
	if e.function = b.functions[e.name]; e.function == nil || b.doubtful[e.name] {
		return false
	}
	e.typeArgs = freshFor(e.function.variables.terms)
	for _, t := range e.typeArgs.values {
		b.inferred = append(b.inferred, inferred{e.Place(), t})
	}
	e.callee = e.function.at(e.typeArgs)
	b.spend(len(e.typeArgs.values)+len(e.typeArgs.known), e.Place())
	return true
}

// defined returns the place at which what a reference names is bound.
func (e *reference) defined() linear.Name {
	if e.variable != nil {
		return e.variable.Name
	}
	return e.function.name
}

func (b *body) call(e *reference, n need) {
	if len(e.args) != len(e.callee.params) {
		b.miscall(e.Place(), e.defined(), e.callee, len(e.args))
		b.unjudged(e.args, n)
		return
	}
	for i, p := range e.callee.params {
		if as := (role{"argument", i + 1, e.name}); p.function == nil {
			b.expr(e.args[i], need{p.typ, as})
		} else {
			b.functionArgument(e.args[i], p.function, as)
		}
	}
	b.meet(n, e.Place(), "this call", e.callee.result)
	if e.typeArgs != nil && e.typeArgs.known != nil {
		b.inferred = append(b.inferred, inferred{e.Place(), e.callee.result})
	}
}

func (b *body) functionArgument(arg expr, want *callable, as role) {
	e, isName := arg.(*reference)
	switch isName = isName && !e.applied; {
	case isName && b.findFunction(e):
	case isName && b.variables[e.name] == nil && b.constructors[e.name] == nil:
		b.unresolved(&reference{At: e.At, name: e.name, applied: true})
		return
	default:
		b.faults++
		b.Errorf(arg.Place(), "%s must be the name of a function, of type %s", as, b.showFunction(want))
		return
	}
	if e.callee.takesFunctions() {
		b.faults++
		b.Errorf(e.Place(), "%s takes a function itself, so it cannot be passed; define a function that calls it, and pass that", e.name)
		return
	}
	if b.mismatched {
		return
	}
	wanted, found := b.showFunction(want), b.showFunction(e.callee)
	fits := slices.EqualFunc(want.params, e.callee.params, func(p, q parameter) bool { return b.unify(p.typ, q.typ) == nil })
	if (!fits || b.unify(want.result, e.callee.result) != nil) && b.firstMismatch() {
		b.Errorf(e.Place(), "%s must have type %s, but %s has type %s", as, wanted, e.name, found)
	}
}

func (b *body) construct(e *reference, k *constructor, n need) {
	if len(e.args) != k.diamonds+k.arity || e.applied && e.args == nil {
		b.Errorf(e.Place(), "%s", b.miscount(k, len(e.args), "argument"))
		b.unjudged(e.args, n)
		return
	}
	t, fits := b.madeBy(k, n.typ)
	if b.items(e.args, b.partsIn(k, t), "argument", k.name); !fits {
		b.meet(n, e.Place(), "this "+k.name, t)
	}
	e.constructor, e.typ, b.inferred = k, t, append(b.inferred, inferred{e.Place(), t})
}

func (b *body) tuple(e *tuple, n need) {
	e.typ = n.typ
	types := b.components(e.typ, len(e.items))
	if types == nil {
		e.typ = fresh()
		types = b.components(e.typ, len(e.items))
	}
	b.items(e.items, types, "item", "this tuple")
	b.meet(n, e.Place(), "this tuple", e.typ)
	b.inferred = append(b.inferred, inferred{e.Place(), e.typ})
}

// items checks arguments, or the items of a tuple, from left to right.
func (b *body) items(items []expr, types []*term, what, of string) {
	for i, item := range items {
		b.expr(item, need{types[i], role{what, i + 1, of}})
	}
}
