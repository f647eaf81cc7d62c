package stalgen

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

// function takes all its arguments at once. The first of a program is its top level.
type function struct {
	name   string
	params []*variable
	result *typ
	body   *block
	group  *group
	// escapes says that closures are made of it, so it takes an environment even if that is empty.
	escapes bool
	env     *variable // its last parameter, once it is closed, if it has one
}

// group is functions that are defined together, and share an environment.
type group struct {
	definer *function
	env     *variable // in the definer
	free    []*variable
	places  map[*variable]int // in free
	users   []*function
}

type variable struct {
	typ   *typ
	owner *function
	envOf *group
	// top says that it is bound once in a run. global is its name if another function uses it.
	top    bool
	global string
	id     int // once it has been saved on a stack
}

// atom is a variable, or else a string, or else an integer.
type atom struct {
	*variable
	text   *string
	number int64
	absent bool // among those for registers, says that its register is not needed
}

func (a atom) isNumber() bool { return a.variable == nil && a.text == nil }

type block struct {
	lets   []let
	result op
}

type let struct {
	*variable
	op
}

// op is an expression on atoms. Its kind says which fields count.
type op struct {
	kind     opKind
	pos      diag.Pos
	result   *typ
	args     []atom
	operator lambda.Op
	name     string
	index    int
	function *function
	group    *group
	arms     []arm
}

type opKind uint8

const (
	opAtom      opKind = iota
	opPrimitive        // operator(args)
	opTuple
	opField       // index of args[0]
	opConstruct   // name(args)
	opClosure     // of function; once closed, with its environment in args
	opLoadGlobal  // name
	opStoreGlobal // name = args[0]

	opCall  // function(args)
	opApply // args[1](args[0])
	opCase  // on args[0]; the first arm is for whatever the others are not
	opRaise
	opTry // arms[0], and if that raises arms[1], whose field is the exception

	// These are gone once functions are closed.

	opGroup // where the group's environment is made
	opSite  // the lets of arms[0], which grow as a polymorphic binding is used at more types
)

func (o *op) isImmediate() bool { return o.kind < opCall }

type arm struct {
	constructor string
	number      int64
	fields      []*variable // nil where one is not used
	body        *block
}

// walk visits each op in a block, before those in its arms.
func (b *block) walk(visit func(*op)) {
	for i := range b.lets {
		b.lets[i].walk(visit)
	}
	b.result.walk(visit)
}

func (o *op) walk(visit func(*op)) {
	visit(o)
	for _, a := range o.arms {
		a.body.walk(visit)
	}
}
