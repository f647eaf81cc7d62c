package lfpl

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// expr checks that e meets the need, and returns it in the IR. After an error the IR has holes.
func (b *body) expr(e expr, n need) linear.Expr {
	switch e := e.(type) {
	case *number:
		b.meet(n, e.Place(), "this number", b.integer)
		return &linear.Number{At: e.At, Value: e.value}
	case *reference:
		return b.reference(e, n)
	case *tuple:
		return b.tuple(e, n)
	case *negation:
		operand := b.expr(e.operand, need{b.integer, role{what: "the operand", of: "-"}})
		b.meet(n, e.Place(), "this negation", b.integer)
		return &linear.Negate{At: e.At, Operand: operand}
	case *chain:
		return b.chain(e, n)
	case *conditional:
		made := &linear.If{At: e.At, Cond: b.expr(e.cond, need{b.integer, role{what: "the condition", of: "if"}})}
		b.openBranch()
		made.Then = b.expr(e.then, n)
		b.nextArm()
		made.Else = b.expr(e.otherwise, n)
		b.closeBranch()
		return made
	}
	made := &linear.Let{At: linear.At(e.Place())}
	if made.Body = b.tail(e, n, made); made.Bindings == nil {
		return made.Body
	}
	return made
}

// infer returns an expression with its type.
func (b *body) infer(e expr) (linear.Expr, *term) {
	t := fresh()
	made := b.expr(e, need{t, laterBranch})
	return made, b.find(t)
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
func (b *body) unjudged(args []expr, n need) linear.Expr {
	b.faults++
	for _, arg := range args {
		b.expr(arg, need{typ: broken})
	}
	b.unify(n.typ, broken)
	return nil
}

func (b *body) reference(e *reference, n need) linear.Expr {
	if v := b.variables[e.name]; v != nil && !e.applied {
		b.use(v, e.Place())
		b.meet(n, e.Place(), e.name, v.typ)
		return &linear.Var{At: e.At, Name: e.name}
	}
	if !b.doubtful[e.name] {
		if k := b.constructors[e.name]; k != nil {
			return b.construct(e, k, n)
		}
		if s := b.functions[e.name]; s != nil && e.applied {
			return b.call(e, s, n)
		}
	}
	b.unresolved(e)
	return b.unjudged(e.args, n)
}

func (b *body) call(e *reference, s *signature, n need) linear.Expr {
	if len(e.args) != len(s.params) {
		b.miscall(e.Place(), s, len(e.args))
		return b.unjudged(e.args, n)
	}
	args := b.items(e.args, s.paramTypes, "argument", e.name)
	b.meet(n, e.Place(), "this call", s.resultType)
	return &linear.Call{At: e.At, Function: e.name, Args: args}
}

func (b *body) construct(e *reference, k *constructor, n need) linear.Expr {
	if len(e.args) != k.diamonds+k.arity || e.applied && e.args == nil {
		b.Errorf(e.Place(), "%s", b.miscount(k, len(e.args), "argument"))
		return b.unjudged(e.args, n)
	}
	t, fits := b.madeBy(k, n.typ)
	made := &linear.Construct{At: e.At, Constructor: k.name, Args: b.items(e.args, b.partsIn(k, t), "argument", k.name)}
	if !fits {
		b.meet(n, e.Place(), "this "+k.name, t)
	}
	b.inferred = append(b.inferred, inferred{e.Place(), t, made})
	return made
}

func (b *body) tuple(e *tuple, n need) linear.Expr {
	t := n.typ
	types := b.components(t, len(e.items))
	if types == nil {
		t = fresh()
		types = b.components(t, len(e.items))
	}
	made := &linear.Tuple{At: e.At, Items: b.items(e.items, types, "item", "this tuple")}
	b.meet(n, e.Place(), "this tuple", t)
	b.inferred = append(b.inferred, inferred{pos: e.Place(), typ: t})
	return made
}

// items checks arguments, or the items of a tuple, from left to right.
func (b *body) items(items []expr, types []*term, what, of string) []linear.Expr {
	made := slices.Grow([]linear.Expr(nil), len(items))
	for i, item := range items {
		made = append(made, b.expr(item, need{types[i], role{what, i + 1, of}}))
	}
	return made
}

func (b *body) chain(e *chain, n need) linear.Expr {
	operand := func(e expr, op linear.Op) linear.Expr {
		return b.expr(e, need{b.integer, role{what: "an operand", of: string(op)}})
	}
	made := &linear.Chain{At: e.At, First: operand(e.first, e.steps[0].op), Steps: make([]linear.Step, len(e.steps))}
	for i, s := range e.steps {
		made.Steps[i] = linear.Step{Pos: s.pos, Op: s.op, Operand: operand(s.operand, s.op)}
	}
	b.meet(n, e.Place(), "the result of "+string(e.steps[len(e.steps)-1].op), b.integer)
	return made
}
