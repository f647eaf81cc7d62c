package lfpl

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
)

// file is a syntax tree. Operators have their precedence, and no name is resolved yet.
type file struct {
	types     []*typeDef
	functions []*functionDef
	mains     []*literal.Call
}

// typeDef is an alias if it has a body, and a datatype otherwise.
type typeDef struct {
	name     linear.Name
	body     *typeExpr
	variants []variant
}

type variant struct {
	name   linear.Name
	fields []*typeExpr
}

type functionDef struct {
	name   linear.Name
	params []param
	result *typeExpr
	body   expr
}

type param struct {
	name linear.Name
	typ  *typeExpr
}

// typeExpr is a name with at most one operand, `<>`, or `*` or `+` with two or more operands.
type typeExpr struct {
	pos      diag.Pos
	head     string
	operands []*typeExpr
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
	}
	tuple struct {
		linear.At
		items []expr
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
	}
)

type step struct {
	pos     diag.Pos
	op      linear.Op
	operand expr
}

type binding struct {
	pattern
	value expr
}

type arm struct {
	pattern
	body expr
}

// pattern without a constructor is a tuple of names, or one name, which may be `_`.
type pattern struct {
	pos         diag.Pos
	constructor string
	names       []linear.Name
}

const wildcard = "_"

func (p *pattern) isWildcard() bool {
	return p.constructor == "" && len(p.names) == 1 && p.names[0].Text == wildcard
}
