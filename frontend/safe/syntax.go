package safe

import (
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// The syntax tree. The fields after a blank line in a struct are filled in by later passes.

type name struct {
	pos  diag.Pos
	text string
}

type file struct {
	datatypes  []*datatype
	signatures []*signature
	functions  []*function
}

type datatype struct {
	name
	params       []name
	constructors []*constructor
}

type constructor struct {
	name
	written []*typeExpr

	index, siblings int // its place in the declaration, and how many constructors that has
	scheme
}

// typeExpr is a type variable, or a type's name with its arguments.
type typeExpr struct {
	name
	isVariable bool
	args       []*typeExpr
}

type signature struct {
	name
	params []*typeExpr
	marks  []bool
	result *typeExpr
}

type function struct {
	name
	match
	regions  []string
	explicit bool // it names a region
	prelude  bool

	signature *signature
	index     int
	callees   []int
	scheme
	general bool // its type is final, so each call takes an instance
	wanted  bool // it goes into the program
}

// match is the equations of a function, the alternatives of a case, or the pattern of a binding.
type match struct {
	clauses []*clause

	columns []*place
	trees   []*decision // each after the first is an auxiliary function, to which the one before falls through
	free    []*variable // what the auxiliary functions need from around the match
	watched []*variable // what guards read that a `!` might free
	waits   bool        // they read too much to list
}

// clause is an equation or alternative. That of a pattern binding has no bodies.
type clause struct {
	pos      diag.Pos
	patterns []*pattern
	where    []*binding
	bodies   []guarded

	size int // of its code, with all that its own matches duplicate
}

type guarded struct {
	guard expr // nil if it always holds
	body  expr
}

// binding has one clause with one pattern.
type binding struct {
	match
	value     expr
	signature *signature
}

func (b *binding) pattern() *pattern { return b.clauses[0].patterns[0] }

type patternKind int

const (
	wildcardPattern patternKind = iota
	variablePattern
	literalPattern
	constructorPattern
)

type pattern struct {
	name
	kind    patternKind
	literal core.Literal
	args    []*pattern
	marked  bool

	typ         *typ
	variable    *variable
	constructor *constructor
}

type variable struct {
	name
	index  int // variables are numbered in the order they are bound
	marked bool
	used   bool
	typ    *typ
	atom   core.Atom // what stands for it in the code being made
}

// expr is one of *literal, *apply, *list, *chain, *copyExpr, *ifExpr, *letExpr and *caseExpr.
// *wildcard and *marked are only good as patterns.
type expr interface{ base() *node }

type node struct {
	pos diag.Pos

	typ *typ
}

func (n *node) base() *node { return n }

type literal struct {
	node
	value core.Literal
}

// apply is a name with its arguments, if it has any. A tuple applies its constructor.
type apply struct {
	node
	name          string
	isConstructor bool
	args          []expr
	regions       []string

	// One of these says what the name means.
	variable    *variable
	function    *function
	constructor *constructor
	primitive   *primitive
}

type list struct {
	node
	items  []expr
	region string
}

// chain is operands with operators of one precedence between them. The operators have no args.
type chain struct {
	node
	operands  []expr
	operators []*apply
	level     int
}

type copyExpr struct {
	node
	from expr
}

type ifExpr struct {
	node
	condition, yes, no expr
}

// letExpr has a group of bindings for each `let` of a run.
type letExpr struct {
	node
	groups [][]*binding
	body   expr
}

// caseExpr without a subject is the right side of a binding that has guards or a `where`.
type caseExpr struct {
	node
	subject expr
	match
}

type wildcard struct{ node }

type marked struct {
	node
	inner expr
}
