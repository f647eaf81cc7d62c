package bound

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// Program is the functions of a well-typed program, in order.
type Program struct {
	Functions []*Function
	Algebra
	byName map[string]*Function
}

// Function returns the one that has a name, or nil.
func (p *Program) Function(name string) *Function { return p.byName[name] }

// Function has symbols from 1 for the layers and the integers of its parameters, then for the layers of its result,
// and then for its Maxima. Declare fills in the first two kinds.
type Function struct {
	Name        string
	Pos         diag.Pos
	Symbols     []Meaning
	FirstResult Symbol
	// Members are the functions whose results this one has side by side, if it is no function of the program.
	Members []*Function

	// The rest is what its claims mean for a walk through it or through a caller. It is for the user to set.

	// Maxima, Conditions and Value are sums of its parameters' symbols, with whole coefficients.
	Maxima     []Polynomial
	Conditions []Condition
	Value      *Polynomial
	// Steps, unless it is 0, bounds those of every call.
	Steps int64
	// Lemmas are the functions with Members of which it has claims.
	Lemmas []*Function

	params      []shape
	result      shape
	declare     func()
	translate   func() *block
	body        *block
	calls       int      // that have been translated
	form        []string // the names in its type, without regions
	mergesCalls bool
}

// Meaning is what a symbol of a function stands for.
type Meaning struct {
	core.Layer
	// Variable is the type variable that the layer is, if any, and Region the one in which it lies.
	Variable, Region string
	// Family is the same for the same layer of the same type, wherever that lies.
	Family string
}

// Condition says that a sum is not negative, or that it fits in 64 bits.
type Condition struct {
	Sum  Polynomial
	Fits bool
}

// Declare gives a function its symbols, unless it has them.
func (f *Function) Declare() *Function {
	if f.Symbols == nil {
		f.Symbols = make([]Meaning, 1)
		f.declare()
	}
	return f
}

// HasIntegerResult is for a function that is declared.
func (f *Function) HasIntegerResult() bool { return f.result.isInteger }

func (f *Function) code() *block {
	if f.Declare(); f.body == nil {
		f.body = f.translate()
	}
	return f.body
}

// TimedApart reports whether a walk for steps has other points than one for memory.
func (f *Function) TimedApart() bool {
	f.code()
	return f.mergesCalls
}

// Forget lets go of what walks have needed.
func (f *Function) Forget() { f.body = nil }

// Together returns a function that calls each of some others on its own arguments. It is nil unless they are several, and
// of one type. A function of LFPL has no form, and so is never a member: without bounds of its own it has no costs to walk.
func (p *Program) Together(members []*Function) *Function {
	if len(members) < 2 {
		return nil
	}
	first := members[0].Declare()
	f := &Function{Name: first.Name, Pos: first.Pos, Symbols: slices.Clone(first.Symbols), FirstResult: first.FirstResult, Members: members, params: first.params}
	for i, m := range members[1:] {
		p.Spend(8*len(m.Declare().form)+i, 64*len(m.Symbols))
		same := func(a, b Meaning) bool { return a.Layer == b.Layer }
		if m.form == nil || !slices.Equal(m.form, first.form) || !slices.EqualFunc(m.Symbols, first.Symbols, same) || slices.Contains(members[:i+1], m) {
			return nil
		}
		f.Symbols = append(f.Symbols, m.Symbols[m.FirstResult:]...)
	}
	return f
}

// shape is what the bounds know of a type.
type shape struct {
	layers    int
	isInteger bool // or Boolean
	isList    bool // so its first size counts different cells, and is below 2^60
}

// block is a chain of lets and the expression that gives its value. A variable is a place in a stack of values.
type block struct {
	lets []let
	end  expr
	pos  diag.Pos
	// The instructions that it runs itself, and the most that the stack has had by its end.
	steps, peak int
}

type let struct {
	value *block
	shape
}

// expr is one of the types below, or an atom.
type expr interface{ isExpr() }

// atom is a variable, or if that is negative a number.
type atom struct {
	variable int
	number   int64
}

func constant(n int64) atom { return atom{-1, n} }

// layout says how the sizes of a constructor's fields add up.
type layout struct {
	tag    int // among those of its type, from 1
	layers int
	counts bool    // its cell adds 1 to the first layer
	homes  [][]int // for each layer of each field, the layer in which it lies
}

type (
	operation struct {
		op   string
		a, b atom
	}
	build struct {
		layout
		args   []atom
		region string // that gains a cell, if any
	}
	duplicate struct {
		from   atom
		region string
		widest int // the most recursive fields that a constructor has
	}
	invoke struct {
		callee  *Function
		args    []atom
		result  shape
		spans   []span // for each of the callee's symbols
		regions map[string]string
		changes int
		under   int
	}
	choice struct {
		subject   atom
		frees     string // the region that loses the cell, if any
		arms      []arm
		otherwise *block
		leftover  *arm // the only constructor that has no arm, if there is one
	}
	failure struct{}
)

// span is the layers of an argument or of the result that one layer of a signature stands for.
type span struct{ start, count int }

// arm is for a constructor, whose fields it binds, or without a tag for a number.
type arm struct {
	layout
	number int64
	fields []field
	body   *block
}

type field struct {
	name string
	shape
}

func (atom) isExpr()      {}
func (operation) isExpr() {}
func (build) isExpr()     {}
func (duplicate) isExpr() {}
func (invoke) isExpr()    {}
func (choice) isExpr()    {}
func (failure) isExpr()   {}

// noteLet is told by a translation of each let, with the number of calls before its value.
func (f *Function) noteLet(l let, before int) {
	_, isChoice := l.value.end.(choice)
	f.mergesCalls = f.mergesCalls || l.layers == 0 && f.calls > before && isChoice
}
