package prolog

import (
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// file holds its sentences in order. The operators have already been applied to them.
type file struct {
	sentences  []*sentence
	operators  []lf.Operator
	flags      flags
	quotations []quotation
	warnings   []diag.Diagnostic
	// readsSource says that it names a predicate which looks at static clauses.
	readsSource bool
}

type sentenceKind uint8

const (
	clauseSentence      sentenceKind = iota // head, and body unless it is a fact
	ruleSentence                            // head --> body
	querySentence                           // ?- body
	directiveSentence                       // :- body
	loadingSentence                         // :- body, which the reader has carried out
	declarationSentence                     // head : body
)

// sentence is what a full stop ends.
type sentence struct {
	kind       sentenceKind
	pos        diag.Pos
	unit       int // the file that it is consulted from
	head, body *term
	variables  []*variable // those that have a name, by first appearance
	invented   int         // how many others there are
}

// term is a piece of a sentence. Lists are made of lf.Cons and lf.Nil. Floats and strings are named as in lf.
type term struct {
	kind        lf.Kind
	nonTerminal bool // its last two arguments come from the translation of a grammar rule
	inner       bool // it is a goal that the front end has made
	pos         diag.Pos
	operator    diag.Pos // where its name stands, which for an infix operator is past pos
	name        string
	value       int64
	variable    *variable
	args        []*term
}

// variable is shared by all its occurrences in a sentence.
type variable struct {
	name    string // in the IR
	spelt   string // in the source, or "" if it is not there
	pos     diag.Pos
	written int // how often the source has it

	typ      typ
	firstUse diag.Pos // where it got a type; zero until then
	blamed   bool     // an error has named it

	occurrences int   // in the translated sentence
	tally       int   // zero, except while a tally is being taken
	passed      *term // its occurrence as an argument of parts
	translation *lf.Term
}

// invent returns a variable for a `_`, or for no text at all.
func (s *sentence) invent(pos diag.Pos, spelt string) *term {
	s.invented++
	return (&variable{name: "_$" + strconv.Itoa(s.invented), spelt: spelt, pos: pos}).at(pos)
}

func (s *sentence) fresh(n int) []*term {
	variables := make([]*term, n)
	for i := range variables {
		variables[i] = s.invent(s.pos, "")
	}
	return variables
}

func integer(pos diag.Pos, value int64) *term { return &term{kind: lf.Number, pos: pos, value: value} }

func (v *variable) at(pos diag.Pos) *term { return &term{kind: lf.Variable, pos: pos, variable: v} }

func apply(pos diag.Pos, name string, args ...*term) *term {
	return &term{pos: pos, operator: pos, name: name, args: args}
}

func (t *term) functor() lf.Functor { return lf.Functor{Name: t.name, Arity: len(t.args)} }

func (t *term) is(name string, arity int) bool {
	return t.kind == lf.Structure && len(t.args) == arity && t.name == name
}

func (t *term) isAtom() bool { return t.kind == lf.Structure && len(t.args) == 0 }

func (t *term) isCallable() bool { return t.kind == lf.Structure && !lf.IsLiteral(t.name) }

func (t *term) isList() bool { return t.is(lf.Cons, 2) || t.is(lf.Nil, 0) }

// isDisjunction allows for a bar that the program has declared as an operator.
func (t *term) isDisjunction() bool { return t.is(";", 2) || t.is("|", 2) }

// chain takes apart an operator that groups to the right, or a list: last is then its tail.
func (t *term) chain(name string) (items []*term, last *term) {
	for ; t.is(name, 2); t = t.args[1] {
		items = append(items, t.args[0])
	}
	return items, t
}

// eachVariable visits the occurrences of variables, from left to right.
func eachVariable(terms []*term, visit func(*variable)) {
	for i := 0; i < len(terms); i++ {
		switch t := terms[i]; {
		case t.kind == lf.Variable:
			visit(t.variable)
		case i == len(terms)-1:
			terms, i = t.args, -1
		default:
			eachVariable(t.args, visit)
		}
	}
}
