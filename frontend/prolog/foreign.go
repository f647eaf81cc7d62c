package prolog

import "github.com/certc/certc/ir/lf"

// omission is a predicate of other Prologs that is left out here.
type omission struct {
	advice string
	// reserved says that it is ISO's, so a program cannot define it either.
	reserved bool
}

func (o omission) message(name string) string { return name + " is not supported: " + o.advice }

const (
	noModules   = "there are no modules; a program is one file, and the list library is always there"
	noMetaCalls = "every goal must be known at compile time"
)

var leftOut = func() map[lf.Functor]omission {
	table := map[lf.Functor]omission{}
	advice := ""
	iso := func(names string, arities ...int) { enter(table, omission{advice, true}, names, arities...) }
	other := func(names string, arities ...int) { enter(table, omission{advice, false}, names, arities...) }

	advice = "the clauses are fixed at compile time, since each answer is proved from them; pass the data in an argument"
	iso("asserta assertz retract retractall abolish current_predicate", 1)
	iso("clause", 2)
	other("assert dynamic thread_local erase", 1)
	other("assert nb_setval nb_getval b_setval b_getval recorda recordz recorded", 2)
	other("flag setarg nb_setarg", 3)
	other("listing", 0, 1)

	advice = "no proof shows that a list holds all the answers; collect them by recursion, or print them with --all"
	iso("findall bagof setof", 3)
	other("findall findnsols", 4)
	other("aggregate aggregate_all", 3)

	advice = noMetaCalls
	iso("call", 1, 2, 3, 4, 5, 6, 7, 8)
	other("apply ^ freeze when", 2)
	other("time", 1)
	advice = noMetaCalls + "; write the recursion out"
	other("maplist", 2, 3, 4, 5)
	other("foldl", 4, 5, 6)
	other("include exclude predsort", 3)
	other("partition", 4)
	advice = "write ( Goal -> true )"
	iso("once", 1)
	advice = "write ( Goal -> true ; true )"
	other("ignore", 1)
	advice = `write \+ Goal`
	other("not", 1)
	advice = `write \+ ( Condition, \+ Action )`
	other("forall", 2)
	advice = "use `->`, or a predicate of two clauses"
	other("*->", 2)
	advice = "write between(1, 1000000000, _), or a recursion"
	iso("repeat", 0)

	advice = "there are no exceptions, and a run-time error ends the run"
	iso("catch", 3)
	iso("throw", 1)
	other("call_cleanup must_be type_error domain_error", 2)
	other("setup_call_cleanup", 3)
	advice = "the run ends by itself after the last query or directive"
	iso("halt", 0, 1)

	advice = noModules
	other(": module", 2)
	other("use_module", 1, 2)
	other("ensure_loaded consult include multifile meta_predicate module_transparent public", 1)
	advice = "there is no tabling"
	other("table", 1)
	advice = "there are no flags; double quotes make a list of codes, and unification has the occurs check"
	iso("set_prolog_flag current_prolog_flag", 2)
	other("style_check", 1)
	advice = "it can only stand by itself in a directive, after `:-`"
	iso("op", 3)
	other("initialization", 1, 2)
	other("discontiguous", 1)
	advice = "operators are applied at compile time"
	iso("current_op", 3)

	advice = "output is by write/1, writeq/1 and nl/0"
	iso("put_char put_code put_byte write_canonical", 1, 2)
	iso("write_term", 2, 3)
	iso("write writeq", 2)
	iso("nl", 1)
	iso("flush_output", 0, 1)
	other("format", 1, 2, 3)
	other("writeln print tab writef print_message portray_clause", 1, 2)
	other("display put", 1)
	advice = "a program has no input and no streams"
	iso("read get_char get_code get_byte peek_char peek_code peek_byte close", 1, 2)
	iso("read_term", 2, 3)
	iso("open", 3, 4)
	iso("current_input current_output set_input set_output", 1)
	other("see tell get get0", 1)
	other("seen told", 0)
	advice = "a program cannot see the clock, the system or a source of chance"
	other("statistics", 0, 2)
	other("get_time random shell", 1)
	other("random random_between", 3)

	advice = "take an atom apart with atom_codes/2"
	iso("atom_length atom_chars char_code number_codes number_chars", 2)
	iso("atom_concat", 3)
	iso("sub_atom", 5)
	other("name atom_number atom_string term_to_atom upcase_atom char_type code_type string_chars string_codes string_length", 2)
	other("atomic_list_concat", 2, 3)
	other("string_concat", 3)
	other("split_string", 4)
	other("string", 1)
	advice = "there are no floats"
	iso("float", 1)
	advice = "`=` always has the occurs check"
	iso("unify_with_occurs_check", 2)
	advice = "take a term apart with var/1, functor/3, arg/3 and =../2"
	iso("copy_term term_variables subsumes_term", 2)
	iso("ground callable acyclic_term", 1)
	other("numbervars", 3)
	other(`=@= \=@=`, 2)
	advice = "test with `\\==` once both sides are bound"
	other("dif", 2)
	advice = "use `is`"
	other("succ abs", 2)
	other("plus", 3)

	advice = "it is not in the library; a program may define it"
	other("is_list", 1)
	other("memberchk flatten permutation sum_list sumlist max_list min_list max_member min_member list_to_set pairs_keys pairs_values", 2)
	other("delete subtract union intersection numlist selectchk nextto pairs_keys_values", 3)
	return table
}()

// foreignArithmetic has advice for the functors that other Prologs evaluate.
var foreignArithmetic = func() map[lf.Functor]string {
	table := map[lf.Functor]string{}
	enter(table, "there are no floats; `//` divides integers", "/", 2)
	enter(table, "`//` divides integers, rounding toward zero", "div rdiv", 2)
	enter(table, "multiply, or define a predicate for powers", "** ^", 2)
	const noFloats = "there are no floats"
	enter(table, noFloats, "pi e inf nan epsilon random_float", 0)
	enter(table, noFloats, "sqrt sin cos tan asin acos atan sinh cosh tanh exp log log2 float integer truncate trunc round "+
		"ceiling floor float_integer_part float_fractional_part", 1)
	enter(table, noFloats, "atan atan2 log copysign", 2)
	const supported = `arithmetic has + - * // mod rem min max abs << >> /\ \/`
	enter(table, supported, "max_integer min_integer max_tagged_integer min_tagged_integer random cputime realtime", 0)
	enter(table, supported, `\ sign msb lsb popcount succ random`, 1)
	enter(table, supported, "xor gcd lcm plus", 2)
	return table
}()
