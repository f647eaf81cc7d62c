package store

import (
	"slices"

	"github.com/certc/certc/ir/lf"
)

// Builtin runs a built-in predicate on as many terms as its arity. It may allocate past HeapLimit, and
// do what Occurs does. If it fails it may leave bindings, which backtracking undoes.
type Builtin func(s *Store, args []int64) (bool, error)

// BuiltinOf returns the predicate that the instruction builtin runs under a name, or nil.
func BuiltinOf(f lf.Functor) Builtin { return builtins[f] }

var builtins = map[lf.Functor]Builtin{
	{Name: "var", Arity: 1}:        typeTest(IsRef),
	{Name: "nonvar", Arity: 1}:     typeTest(func(w int64) bool { return !IsRef(w) }),
	{Name: "atom", Arity: 1}:       typeTest(IsAtom),
	{Name: "integer", Arity: 1}:    typeTest(IsInt),
	{Name: "number", Arity: 1}:     typeTest(IsInt),
	{Name: "atomic", Arity: 1}:     typeTest(isAtomic),
	{Name: "compound", Arity: 1}:   typeTest(IsCompound),
	{Name: "==", Arity: 2}:         orderTest(0),
	{Name: `\==`, Arity: 2}:        orderTest(-1, 1),
	{Name: "@<", Arity: 2}:         orderTest(-1),
	{Name: "@>", Arity: 2}:         orderTest(1),
	{Name: "@=<", Arity: 2}:        orderTest(-1, 0),
	{Name: "@>=", Arity: 2}:        orderTest(0, 1),
	{Name: "compare", Arity: 3}:    compare,
	{Name: `\=`, Arity: 2}:         doNotUnify,
	{Name: "functor", Arity: 3}:    functor,
	{Name: "arg", Arity: 3}:        arg,
	{Name: "=..", Arity: 2}:        univ,
	{Name: "atom_codes", Arity: 2}: atomCodes,
	{Name: "write", Arity: 1}:      func(s *Store, args []int64) (bool, error) { return true, s.Write(args[0], false) },
	{Name: "writeq", Arity: 1}:     func(s *Store, args []int64) (bool, error) { return true, s.Write(args[0], true) },
	{Name: "nl", Arity: 0}:         func(s *Store, _ []int64) (bool, error) { return true, s.out.Print("\n") },
}

func typeTest(holds func(w int64) bool) Builtin {
	return func(s *Store, args []int64) (bool, error) { return holds(s.Deref(args[0])), nil }
}

func orderTest(accepted ...int) Builtin {
	return func(s *Store, args []int64) (bool, error) {
		order, err := s.Compare(args[0], args[1])
		return slices.Contains(accepted, order), err
	}
}

// orderNames are in every table, from firstOrder on.
var orderNames = [...]string{"<", "=", ">"}

const firstOrder = firstOp + len(arithmetic)

func orderAtom(order int) int64 { return int64(firstOrder+1+order)<<idShift | TagAtom }

func compare(s *Store, args []int64) (bool, error) {
	switch given := s.Deref(args[0]); {
	case IsRef(given):
	case !IsAtom(given):
		return false, s.mistyped("compare/3", "an atom", given)
	case given < orderAtom(-1) || given > orderAtom(1):
		return false, errorf("domain", "compare/3 needs <, = or >, but found %s", s.Describe(given))
	}
	order, err := s.Compare(args[1], args[2])
	if err != nil {
		return false, err
	}
	return s.Unify(args[0], orderAtom(order))
}

func doNotUnify(s *Store, args []int64) (bool, error) {
	s.Push(Frame{H: s.H, TR: s.TR})
	unified, err := s.Unify(args[0], args[1])
	s.Backtrack()
	return !unified, err
}
