package prolog

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/certc/certc/ir/lf"
)

// role says what a built-in predicate does with its arguments, and so how it is typed.
type role uint8

const (
	notBuiltIn role = iota
	control         // it is translated away
	uniform         // all its arguments, if it has any, are of one type
	ordering        // compare/3
	evaluation      // is/2
	comparison      // of two expressions
	inspection      // it takes terms apart, which has no type
)

// functors returns each of the names, which blanks separate, at each of the arities.
func functors(names string, arities ...int) (all []lf.Functor) {
	for name := range strings.FieldsSeq(names) {
		for _, arity := range arities {
			all = append(all, lf.Functor{Name: name, Arity: arity})
		}
	}
	return all
}

func enter[V any](table map[lf.Functor]V, value V, names string, arities ...int) {
	for _, f := range functors(names, arities...) {
		table[f] = value
	}
}

var roles = func() map[lf.Functor]role {
	roles := map[lf.Functor]role{}
	enter(roles, control, "true false !", 0)
	enter(roles, control, `\+`, 1)
	enter(roles, control, ", ; | -> *->", 2)
	enter(roles, uniform, "nl fail", 0)
	enter(roles, uniform, "var nonvar atom integer number atomic compound write writeq", 1)
	enter(roles, uniform, `= \= == \== @< @> @=< @>=`, 2)
	enter(roles, ordering, "compare", 3)
	enter(roles, evaluation, "is", 2)
	enter(roles, comparison, `< > =< >= =:= =\=`, 2)
	enter(roles, inspection, "=.. atom_codes", 2)
	enter(roles, inspection, "functor arg", 3)
	return roles
}()

// primitives are the machine's built-ins that only the library may call.
var primitives = func() map[lf.Functor]bool {
	set := map[lf.Functor]bool{}
	enter(set, true, "$collect $capture", 0)
	enter(set, true, "$solutions $caught $captured $column $operators $tables $ground $keep $throw $halt $declare $erase $log $mark", 1)
	enter(set, true, "$float $string $copy $input $random $clock $leave", 2)
	enter(set, true, "$write $assert $op", 3)
	enter(set, true, "$character $decimal", 4)
	enter(set, true, "$stored", 6)
	return set
}()

// systemPredicates returns all that a program can call without defining it.
var systemPredicates = sync.OnceValue(func() map[lf.Functor]bool {
	set := maps.Clone(theCatalogue().public)
	maps.Copy(set, expanded)
	for _, f := range slices.Concat(shared, slices.Collect(maps.Keys(roles)), functors("call", 1, 2, 3, 4, 5, 6, 7, 8)) {
		set[f] = true
	}
	return set
})

// opposites has the built-in that does just what \+ of another does.
var opposites = map[lf.Functor]string{
	{Name: "=", Arity: 2}: `\=`, {Name: "==", Arity: 2}: `\==`, {Name: `\==`, Arity: 2}: "==",
	{Name: "var", Arity: 1}: "nonvar", {Name: "nonvar", Arity: 1}: "var",
}

var arithmetic = func() map[lf.Functor]bool {
	set := map[lf.Functor]bool{}
	enter(set, true, "+ - abs", 1)
	enter(set, true, `+ - * // mod rem min max << >> /\ \/`, 2)
	return set
}()

func isOrderConstant(t *term) bool { return t.is("<", 0) || t.is("=", 0) || t.is(">", 0) }
