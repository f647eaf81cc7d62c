package prolog

import (
	"slices"
	"strings"

	"github.com/certc/certc/internal/base/standardops"
	"github.com/certc/certc/ir/lf"
)

const (
	topPriority = 1200
	barPriority = 1001 // the least at which the bar is not taken for a comma's operand
)

type fixity uint8

const (
	prefix fixity = iota
	infix
	postfix
)

// operator has the greatest priorities that its operands may have. The zero value is no operator.
type operator struct {
	priority, left, right int
	fixity                fixity
}

var specifiers = []string{"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"}

func newOperator(priority int, specifier string) operator {
	before, behind, _ := strings.Cut(specifier, "f")
	op := operator{priority: priority, left: priority, right: priority, fixity: infix}
	switch before {
	case "":
		op.fixity = prefix
	case "x":
		op.left--
	}
	switch behind {
	case "":
		op.fixity = postfix
	case "x":
		op.right--
	}
	return op
}

// operators is the table in force, by name and fixity.
type operators struct {
	table   map[string][3]operator
	changed map[string]bool // by the program
}

func standardOperators() operators {
	ops := operators{table: map[string][3]operator{}, changed: map[string]bool{}}
	standardops.Each(func(priority int, specifier, name string) {
		if name != "," && name != "|" {
			ops.define(lf.Operator{Priority: priority, Specifier: specifier, Name: name})
		}
	})
	clear(ops.changed)
	return ops
}

// The comma and the bar are punctuation, and no name reaches them.
var (
	commaOperator = newOperator(1000, "xfy")
	barOperator   = newOperator(1100, "xfy")
)

func (o operators) define(change lf.Operator) {
	op, row := newOperator(change.Priority, change.Specifier), o.table[change.Name]
	if row[op.fixity] = op; op.fixity == postfix && op.priority > 0 {
		row[infix] = operator{}
	}
	o.table[change.Name], o.changed[change.Name] = row, true
}

func (o operators) lookUp(name string, f fixity) (op operator, ok bool) {
	op = o.table[name][f]
	return op, op.priority > 0
}

// following returns what a name is after an operand. No name is both infix and postfix.
func (o operators) following(name string) (operator, bool) {
	if op, ok := o.lookUp(name, infix); ok {
		return op, true
	}
	return o.lookUp(name, postfix)
}

// declareOperators carries out op/3.
func (r *reader) declareOperators(priority, specifier, names *term) {
	if priority.kind != lf.Number || priority.value < 0 || priority.value > topPriority {
		r.Errorf(priority.pos, "the priority of an operator must be an integer from 0 to %d", topPriority)
		return
	}
	if !specifier.isAtom() || !slices.Contains(specifiers, specifier.name) {
		r.Errorf(specifier.pos, "the kind of an operator must be xfx, xfy, yfx, fy, fx, xf or yf")
		return
	}
	list, last := names.chain(lf.Cons)
	if list == nil && !last.is(lf.Nil, 0) {
		list = []*term{last}
	} else if !last.is(lf.Nil, 0) {
		r.Errorf(last.pos, "op/3 takes an atom, or a list of atoms")
	}
	for _, name := range list {
		change := lf.Operator{Priority: int(priority.value), Specifier: specifier.name, Name: name.name}
		if !name.isAtom() {
			r.Errorf(name.pos, "op/3 takes an atom, or a list of atoms")
		} else if objection := r.operators.objection(change); objection != "" {
			r.Errorf(name.pos, "%s", objection)
		} else {
			r.operators.define(change)
			r.file.operators = append(r.file.operators, change)
		}
	}
}

// newerOperators are SWI-Prolog's infix operators beyond ISO's. A program may make any of them postfix instead.
var newerOperators = strings.Fields(`=> *-> := =@= \=@= as >:< :< rdiv xor`)

// objection says why ISO forbids a change, or is empty.
func (o operators) objection(change lf.Operator) string {
	op := newOperator(change.Priority, change.Specifier)
	old, follows := o.following(change.Name)
	switch {
	case change.Name == ",":
		return "the comma cannot be changed as an operator"
	case change.Name == lf.Nil || change.Name == "{}":
		return change.Name + " cannot be an operator"
	case change.Name == "|" && (op.fixity != infix || op.priority > 0 && op.priority < barPriority):
		return "the bar can only be an infix operator, with a priority over 1000"
	case op.priority > 0 && op.fixity != prefix && follows && (o.changed[change.Name] || !slices.Contains(newerOperators, change.Name)) && old.fixity != op.fixity:
		return spell(change.Name) + " cannot be both an infix and a postfix operator"
	}
	return ""
}
