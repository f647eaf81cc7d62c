package store

import (
	"cmp"
	"slices"

	"github.com/certc/certc/ir/lf"
)

// Builtin runs a built-in predicate on as many terms as its arity. It may allocate past HeapLimit, and
// do what Occurs does. If it fails it may leave bindings, which backtracking undoes.
type Builtin func(s *Store, args []int64) (bool, error)

// BuiltinOf returns the predicate that the instruction builtin runs under a name, or nil.
func BuiltinOf(p lf.Predicate) Builtin {
	if instance := typedBuiltins[p.Functor]; instance != nil {
		return instance(p.At)
	}
	return builtins[p.Functor]
}

// typedBuiltins pass terms from one instruction to another, so they must know at which type.
var typedBuiltins = map[lf.Functor]func(at lf.Type) Builtin{
	{Name: "$keep", Arity: 1}: keep, {Name: "$solutions", Arity: 1}: solutions,
	{Name: "$throw", Arity: 1}: throw, {Name: "$caught", Arity: 1}: caught,
}

var builtins = map[lf.Functor]Builtin{
	{Name: "var", Arity: 1}:        rankTest(variableRank),
	{Name: "nonvar", Arity: 1}:     rankTest(numberRank, atomRank, stringRank, compoundRank),
	{Name: "atom", Arity: 1}:       rankTest(atomRank),
	{Name: "integer", Arity: 1}:    func(s *Store, args []int64) (bool, error) { return IsInt(s.Deref(args[0])), nil },
	{Name: "number", Arity: 1}:     rankTest(numberRank),
	{Name: "atomic", Arity: 1}:     rankTest(numberRank, atomRank, stringRank),
	{Name: "compound", Arity: 1}:   rankTest(compoundRank),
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
	{Name: "atom_codes", Arity: 2}: spelling("atom_codes/2", readAtom),
	{Name: "write", Arity: 1}:      func(s *Store, args []int64) (bool, error) { return true, s.Write(args[0], 0, TopPriority) },
	{Name: "writeq", Arity: 1}:     func(s *Store, args []int64) (bool, error) { return true, s.Write(args[0], Quoted, TopPriority) },
	{Name: "nl", Arity: 0}:         func(s *Store, _ []int64) (bool, error) { return true, cmp.Or(s.out.Print("\n"), s.reserve(0)) },

	// These serve the library.
	{Name: "$ground", Arity: 1}:    func(s *Store, args []int64) (bool, error) { ground, _ := s.Ground(args[0]); return ground, nil },
	{Name: "$string", Arity: 2}:    spelling("string_codes/2", readString),
	{Name: "$float", Arity: 2}:     spelling("number_codes/2", readFloat),
	{Name: "$character", Arity: 4}: character,
	{Name: "$decimal", Arity: 4}:   decimal,
	{Name: "$copy", Arity: 2}:      copyTerm,
	{Name: "$collect", Arity: 0}:   collect,
	{Name: "$mark", Arity: 1}:      mark,
	{Name: "$leave", Arity: 2}:     leave,
	{Name: "$halt", Arity: 1}:      halt,
	{Name: "$declare", Arity: 1}:   declare,
	{Name: "$tables", Arity: 1}:    tables,
	{Name: "$assert", Arity: 3}:    assertClause,
	{Name: "$erase", Arity: 1}:     erase,
	{Name: "$stored", Arity: 6}:    stored,
	{Name: "$write", Arity: 3}:     writeStyled,
	{Name: "$column", Arity: 1}:    func(s *Store, args []int64) (bool, error) { return s.Unify(args[0], Int(s.out.column)) },
	{Name: "$capture", Arity: 0}:   capture,
	{Name: "$captured", Arity: 1}:  captured,
	{Name: "$log", Arity: 1}:       log,
	{Name: "$op", Arity: 3}:        defineOperator,
	{Name: "$operators", Arity: 1}: listOperators,
	{Name: "$input", Arity: 2}:     readCode,
	{Name: "$random", Arity: 2}:    draw,
	{Name: "$clock", Arity: 2}:     clock,
}

func rankTest(accepted ...int) Builtin {
	return func(s *Store, args []int64) (bool, error) {
		return slices.Contains(accepted, s.rank(s.Deref(args[0]))), nil
	}
}

func orderTest(accepted ...int) Builtin {
	return func(s *Store, args []int64) (bool, error) {
		order, err := s.Compare(args[0], args[1])
		return slices.Contains(accepted, order), err
	}
}

func compare(s *Store, args []int64) (bool, error) {
	switch given := s.Deref(args[0]); {
	case IsRef(given):
	case s.rank(given) != atomRank:
		return false, s.mistyped("compare/3", "atom", "an atom", given)
	case given < Less || given > Greater:
		return false, isoError("domain", "order", given, "compare/3 needs <, = or >, but found %s", s.Describe(given))
	}
	order, err := s.Compare(args[1], args[2])
	if err != nil {
		return false, err
	}
	return s.Unify(args[0], Equal+int64(order)<<idShift)
}

func doNotUnify(s *Store, args []int64) (bool, error) {
	s.Push(Frame{H: s.H, TR: s.TR})
	unified, err := s.Unify(args[0], args[1])
	s.Backtrack()
	return !unified, err
}
