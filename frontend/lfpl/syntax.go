package lfpl

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
)

// file is a syntax tree. Operators have their precedence, and no name is resolved until it is checked.
type file struct {
	hasTensor bool // in an expression

	types     []*typeDef
	functions []*functionDef
	mains     []*literal.Call
}

// typeDef is an alias if it has a body, and a datatype otherwise.
type typeDef struct {
	name     linear.Name
	params   []linear.Name
	body     *typeExpr
	variants []variant
}

type variant struct {
	name   linear.Name
	fields []*typeExpr
}

type functionDef struct {
	name    linear.Name
	formals []param
	returns *typeExpr
	body    expr
}

type param struct {
	name linear.Name
	typ  *typeExpr
}

// typeExpr is a name with its operands, a type variable, `<>`, or `*` or `+` with two or more operands.
// With the head `->` it is a function's parameters and then its result.
type typeExpr struct {
	pos      diag.Pos
	head     string
	operands []*typeExpr
	borrowed bool // of a parameter
}

// expr is one of the expression types below.
type expr interface{ Place() diag.Pos }

type (
	number struct {
		linear.At
		value int64
	}
	// reference is a variable, a call or a constructor.
	reference struct {
		linear.At
		name    string
		applied bool // parentheses follow the name
		args    []expr
		meaning
	}
	tuple struct {
		linear.At
		items []expr
		typ   *term
	}
	negation struct {
		linear.At
		operand expr
	}
	// chain has operators of one precedence.
	chain struct {
		linear.At
		first expr
		steps []step
	}
	conditional struct {
		linear.At
		cond, then, otherwise expr
	}
	let struct {
		linear.At
		bindings []binding
		body     expr
	}
	match struct {
		linear.At
		subject expr
		arms    []arm
		endsArm bool // it ends an arm of another match, and may have taken arms meant for that one
		decided
	}
)

type step struct {
	pos     diag.Pos
	op      linear.Op
	operand expr
}

// binding has a name, or a tuple of names.
type binding struct {
	*pattern
	value expr
}

type arm struct {
	pattern *pattern
	guard   expr // or nil
	body    expr
	serial  int  // of the last variable that is bound before its guard and its body
	inGuard bool // while that is being checked
}

type patternKind uint8

const (
	namePattern patternKind = iota // which may be `_`
	numberPattern
	tuplePattern
	constructorPattern // one without fields is a namePattern until it is checked
)

type pattern struct {
	pos   diag.Pos
	kind  patternKind
	name  string
	value int64
	items []*pattern

	// These are found by the check.
	typ         *term
	variable    *variable
	constructor *constructor
}

const wildcard = "_"

func (p *pattern) isWildcard() bool { return p.kind == namePattern && p.name == wildcard }

// names visits the names that a pattern binds, and each `_`.
func (p *pattern) names(visit func(*pattern)) {
	if p.kind == namePattern {
		visit(p)
	}
	for _, item := range p.items {
		item.names(visit)
	}
}

// parts visits the expressions that lie directly in e, in order.
func parts(e expr, visit func(expr)) {
	var all []expr
	switch e := e.(type) {
	case *reference:
		all = e.args
	case *tuple:
		all = e.items
	case *negation:
		visit(e.operand)
	case *chain:
		visit(e.first)
		for _, s := range e.steps {
			visit(s.operand)
		}
	case *conditional:
		all = []expr{e.cond, e.then, e.otherwise}
	case *let:
		for _, b := range e.bindings {
			visit(b.value)
		}
		visit(e.body)
	case *match:
		visit(e.subject)
		for _, a := range e.arms {
			if a.guard != nil {
				visit(a.guard)
			}
			visit(a.body)
		}
	}
	for _, part := range all {
		visit(part)
	}
}
