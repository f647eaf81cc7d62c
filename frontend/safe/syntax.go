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
	synonyms   []*synonym
	signatures []*signature
	functions  []*function
}

type datatype struct {
	name
	params       []name
	constructors []*constructor

	typ     *typ // at its own parameters
	fields  int  // of all its constructors
	prelude bool
	wanted  bool                 // it goes into the program
	methods map[string]*function // those that have been derived
}

type synonym struct {
	name
	params []name
	body   *typeExpr

	expanding bool
}

type constructor struct {
	name
	written []*typeExpr

	shownAs         string // if its name has made way for one of the program
	index, siblings int    // its place in the declaration, and how many constructors that has
	scheme
}

// typeExpr is a type variable or a type's name, with its arguments.
type typeExpr struct {
	name
	isVariable bool
	args       []*typeExpr
}

type signature struct {
	name
	context []*typeExpr
	params  []*typeExpr
	marks   []bool
	result  *typeExpr
}

// function is one of the top level, a local one or a lambda.
type function struct {
	name
	match
	regions    []string
	explicit   bool // it names a region
	isLambda   bool
	prelude    bool
	primitive  bool      // the prelude gives only its type
	derivedFor *datatype // whose constructors it calls C0, C1 and so on

	signature *signature
	parent    *function   // in which it is local
	uses      []*variable // of those that are bound outside it
	cycle     []*function // the local ones that it calls and that call it, and itself
	index     int
	callees   []int
	calls     bool // it mentions a function of the top level
	recursive bool // it mentions itself
	size      int
	scheme
	general bool // its type is final, so each call takes an instance

	// These are kept by the methods that find them.
	free  []*variable
	scope []*typ
}

func (f *function) arity() int { return len(f.clauses[0].patterns) }

// match is the equations of a function, the alternatives of a case, or the pattern of a binding.
type match struct {
	clauses []*clause

	columns []*place
	places  int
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

// binding has one clause with one pattern. If it defines a function, that is a variable.
type binding struct {
	match
	value     expr
	function  *function
	signature *signature

	index     int   // in its group as written
	needs     []int // the bindings that it mentions
	component int   // is the same for those that mention each other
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
	isChar  bool
	binds   name // the variable for the whole value, if there is one
	args    []*pattern
	marked  bool

	typ         *typ
	variable    *variable
	constructor *constructor
}

type variable struct {
	name
	index    int // variables are numbered in the order they are bound
	marked   bool
	used     bool
	typ      *typ
	function *function // that it names, if that is local

	group   *group // that binds it, if any
	binding *binding
}

// expr is one of *literal, *apply, *list, *chain, *copyExpr, *ifExpr, *letExpr, *caseExpr, *lambda and *annotated.
// *wildcard and *marked are only good as patterns.
type expr interface{ base() *node }

type node struct {
	pos diag.Pos

	typ *typ
}

func (n *node) base() *node { return n }

type literal struct {
	node
	value  core.Literal
	isChar bool
}

// apply is a name with its arguments, if it has any. A tuple applies its constructor.
type apply struct {
	node
	name          string
	isConstructor bool
	args          []expr
	regions       []string
	// A name in the prelude may stand for a construct, which what describes.
	prelude bool
	what    string

	types []*typ // for the variables of its scheme; nil within the function's own group
	// One of these says what the name means.
	variable    *variable
	function    *function
	constructor *constructor
}

type list struct {
	node
	items    []expr
	region   string
	isString bool
}

// chain is operands with operators of one precedence between them. The operators have no args.
type chain struct {
	node
	operands  []expr
	operators []*apply
	right     bool // they group to the right
}

// isLogical reports whether the operators are && or ||, which stop early.
func (c *chain) isLogical() bool { return isLogical(c.operators[0].name) }

func isLogical(operator string) bool { return operator == "&&" || operator == "||" }

type lambda struct {
	node
	function *function
}

type annotated struct {
	node
	inner     expr
	signature *signature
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
