package miniml

import "github.com/certc/certc/ir/diag"

// item is a top-level phrase, or a step of a block. It has one of its fields after pos.
type item struct {
	pos       diag.Pos
	let       *letGroup
	effect    *expr
	types     []*typeDef
	exception *variant
}

type letGroup struct {
	recursive bool
	local     bool // it has an `in`
	bindings  []*binding
}

type binding struct {
	pattern *pattern
	value   *expr

	// The checker sets these if the value is polymorphic. Each variable of a tuple is a part of the whole.
	whole *variable
	parts []projection
}

// projection defines a variable as a path of fields into an instance of a polymorphic tuple.
type projection struct {
	variable *variable
	typeArgs []*typ
	path     []int
}

type exprKind uint8

// The comments say what args holds.
const (
	constantExpr  exprKind = iota // nothing; the name is that of its type
	nameExpr                      // nothing
	constructExpr                 // the argument, if any; once checked, the fields
	applyExpr                     // the function, then its arguments
	negateExpr                    // the operand
	tupleExpr                     // the items
	listExpr                      // the items
	consExpr                      // the items, then the tail
	leftChain                     // operands, and between them operators that group to the left
	rightChain                    // the same, to the right
	ifExpr                        // each condition and its branch, then the last `else` if there is one
	blockExpr                     // the result, which follows the steps
	funExpr                       // nothing
	matchExpr                     // the subject
	tryExpr                       // the body
	whileExpr                     // the condition and the body
	forExpr                       // the two bounds; the value is the step, and the one arm has the body
	annotatedExpr                 // the expression
)

type expr struct {
	kind       exprKind
	pos        diag.Pos
	name, text string
	value      int64
	args       []*expr
	arms       []*arm
	steps      []item
	annotation *typeExpr

	// The checker sets these.
	typ         *typ
	variable    *variable
	typeArgs    []*typ
	constructor *constructor
	valueness   int8 // 0 until isValue has looked; then 1 or -1
}

// bare returns the expression inside any annotations.
func (e *expr) bare() *expr {
	for e.kind == annotatedExpr {
		e = e.args[0]
	}
	return e
}

type arm struct {
	pattern     *pattern
	guard, body *expr
}

type patternKind uint8

const (
	anyPattern      patternKind = iota
	constantPattern             // the name is that of its type
	namePattern                 // with `as`, it has an argument
	constructPattern
	tuplePattern
	orPattern
	annotatedPattern
)

type pattern struct {
	kind       patternKind
	pos        diag.Pos
	name       string
	value      int64
	args       []*pattern
	annotation *typeExpr

	// The checker sets these.
	typ         *typ
	variable    *variable
	constructor *constructor
}

func (p *pattern) bare() *pattern {
	for p.kind == annotatedPattern {
		p = p.args[0]
	}
	return p
}

func (p *pattern) isName() bool { return p.kind == namePattern && p.args == nil }

// contains reports whether the pattern or any part of it passes the test.
func (p *pattern) contains(test func(*pattern) bool) bool {
	for _, arg := range p.args {
		if arg.contains(test) {
			return true
		}
	}
	return test(p)
}

// variables appends those that a checked pattern binds.
func (p *pattern) variables(to []*variable) []*variable {
	if p.kind == orPattern {
		return p.args[0].variables(to)
	}
	for _, arg := range p.args {
		to = arg.variables(to)
	}
	if p.kind == namePattern {
		to = append(to, p.variable)
	}
	return to
}

// The constructors of lists, which no program can define again.
const nilName, consName = "[]", "::"

// typeExpr is named by a type, a type variable with its quote, `_`, `->` or `*`.
type typeExpr struct {
	pos  diag.Pos
	name string
	args []*typeExpr
}

type typeDef struct {
	pos      diag.Pos
	name     string
	params   []string
	variants []*variant
	body     *typeExpr // of an abbreviation
}

type variant struct {
	pos    diag.Pos
	name   string
	fields []*typeExpr
}
