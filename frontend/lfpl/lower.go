package lfpl

import (
	"cmp"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// lowerer writes one copy of a checked function in the IR.
type lowerer struct {
	*specialiser
	instance *instance
	names    int // that it has made up
	depth    int
	inTrees  int // how many matches that are not flat lie around the expression at hand
}

func (s *specialiser) lower(in *instance) {
	l := &lowerer{specialiser: s, instance: in}
	pos := in.signature.name.Pos
	f := &linear.Function{Pos: pos, Name: in.name, Result: l.final(in.result, pos).final}
	for i, p := range in.params {
		if p.function == nil {
			t := l.final(p.typ, pos)
			f.Params = append(f.Params, linear.Param{Name: in.formals[i].name, Type: t.final, Borrowed: p.borrowed && t.heap})
		}
	}
	s.program.Functions = append(s.program.Functions, f)
	f.Body = l.expr(in.body)
}

func (l *lowerer) exprs(exprs []expr) []linear.Expr {
	made := slices.Grow([]linear.Expr(nil), len(exprs))
	for _, e := range exprs {
		made = append(made, l.expr(e))
	}
	return made
}

func (l *lowerer) expr(e expr) linear.Expr {
	l.enter(e.Place())
	defer l.leave()
	switch e := e.(type) {
	case *number:
		return &linear.Number{At: e.At, Value: e.value}
	case *reference:
		return l.reference(e)
	case *tuple:
		l.final(e.typ, e.Place())
		return &linear.Tuple{At: e.At, Items: l.exprs(e.items)}
	case *negation:
		return &linear.Negate{At: e.At, Operand: l.expr(e.operand)}
	case *chain:
		made := &linear.Chain{At: e.At, First: l.expr(e.first), Steps: make([]linear.Step, len(e.steps))}
		for i, s := range e.steps {
			made.Steps[i] = linear.Step{Pos: s.pos, Op: s.op, Operand: l.expr(s.operand)}
		}
		return made
	case *conditional:
		return &linear.If{At: e.At, Cond: l.expr(e.cond), Then: l.expr(e.then), Else: l.expr(e.otherwise)}
	}
	return block(e.Place(), func(into *linear.Let) linear.Expr { return l.tail(e, into) })
}

// block makes a let of the bindings that something adds, if it adds any, and of what it returns.
func block(pos diag.Pos, fill func(into *linear.Let) linear.Expr) linear.Expr {
	made := &linear.Let{At: linear.At(pos)}
	if made.Body = fill(made); made.Bindings == nil {
		return made.Body
	}
	return made
}

// tail lowers e as the body of a let. It adds to that let the bindings that e starts with, and returns what remains of e.
func (l *lowerer) tail(e expr, into *linear.Let) linear.Expr {
	switch e := e.(type) {
	case *let:
		for _, b := range e.bindings {
			into.Bindings = append(into.Bindings, linear.Binding{Names: flatNames(b.pattern), Value: l.expr(b.value)})
		}
		return l.tail(e.body, into)
	case *match:
		return l.match(e, into)
	}
	return l.expr(e)
}

func (l *lowerer) reference(e *reference) linear.Expr {
	switch {
	case e.constructor != nil:
		return &linear.Construct{At: e.At, Type: l.final(e.typ, e.Place()).final, Constructor: e.name, Args: l.exprs(e.args)}
	case !e.applied:
		return &linear.Var{At: e.At, Name: cmp.Or(e.variable.alias, e.name)}
	}
	made := &linear.Call{At: e.At, Function: l.callee(e).name}
	for i, p := range e.callee.params {
		if p.function == nil {
			made.Args = append(made.Args, l.expr(e.args[i]))
		}
	}
	return made
}

// lifted is an expression that has become a function of the variables that it uses.
type lifted struct {
	name string
	free []*variable
}

// lift takes the variables up to a serial to be bound outside e. The function borrows those that e only reads.
func (l *lowerer) lift(e expr, result *term, serial int) *lifted {
	made, consumed := &lifted{name: l.newName(l.instance.name + "$part")}, map[*variable]bool{}
	var walk func(expr)
	walk = func(e expr) {
		l.spend(1, e.Place())
		if v := variableIn(e); v != nil && v.serial <= serial && v.function == nil {
			if _, seen := consumed[v]; !seen {
				made.free = append(made.free, v)
			}
			consumed[v] = consumed[v] || !e.(*reference).isLent
		}
		parts(e, walk)
	}
	walk(e)
	f := &linear.Function{Pos: e.Place(), Name: made.name, Result: l.final(result, e.Place()).final}
	for _, v := range made.free {
		t := l.final(v.typ, v.Pos)
		f.Params = append(f.Params, linear.Param{Name: v.Name, Type: t.final, Borrowed: t.heap && !consumed[v]})
		defer func(outer string) { v.alias = outer }(v.alias)
		v.alias = ""
	}
	defer func(outer int) { l.depth = outer }(l.depth)
	l.depth, l.program.Functions = 0, append(l.program.Functions, f)
	f.Body = l.expr(e)
	return made
}

func (f *lifted) call(pos diag.Pos) linear.Expr {
	made := &linear.Call{At: linear.At(pos), Function: f.name}
	for _, v := range f.free {
		made.Args = append(made.Args, &linear.Var{At: made.At, Name: cmp.Or(v.alias, v.Text)})
	}
	return made
}
