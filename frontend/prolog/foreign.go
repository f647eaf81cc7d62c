package prolog

import "github.com/certc/certc/ir/lf"

// reserved has ISO's predicates that are not the machine's own. A program cannot define them.
var reserved = func() map[lf.Functor]bool {
	set := map[lf.Functor]bool{}
	enter(set, true, "repeat halt flush_output", 0)
	enter(set, true, "asserta assertz retract retractall abolish current_predicate once throw halt nl flush_output float "+
		"ground callable acyclic_term current_input current_output set_input set_output", 1)
	enter(set, true, "put_char put_code put_byte write_canonical read get_char get_code get_byte peek_char peek_code peek_byte close", 1, 2)
	enter(set, true, "clause set_prolog_flag current_prolog_flag write writeq write_term read_term atom_length atom_chars char_code "+
		"number_codes number_chars unify_with_occurs_check copy_term term_variables subsumes_term", 2)
	enter(set, true, "findall bagof setof catch op current_op write_term read_term open atom_concat", 3)
	enter(set, true, "open", 4)
	enter(set, true, "sub_atom", 5)
	enter(set, true, "call", 1, 2, 3, 4, 5, 6, 7, 8)
	return set
}()

func isReserved(f lf.Functor) bool { return reserved[f] || roles[f] != notBuiltIn }

// leftOut has advice for the predicates of other Prologs that are not here.
var leftOut = func() map[lf.Functor]string {
	table := map[lf.Functor]string{}
	const noFiles = "a program cannot open files; it has standard input and output"
	enter(table, noFiles, "seen told", 0)
	enter(table, noFiles, "see tell seeing telling close exists_file set_input set_output", 1)
	enter(table, noFiles, "close phrase_from_file", 2)
	enter(table, noFiles, "open read_file_to_terms read_file_to_codes read_file_to_string", 3, 4)
	enter(table, "streams hold characters, not bytes", "put_byte get_byte peek_byte", 1, 2)
	enter(table, "a program cannot run commands", "shell", 1, 2)
	enter(table, "there is no tabling; keep results with assertz/1", "table", 1)
	enter(table, "there are no attributed variables; test with `\\==` once both sides are bound", "dif freeze when", 2)
	enter(table, "terms cannot be changed; use nb_setval/2 or the database", "setarg nb_setarg", 3)
	enter(table, "use nb_setval/2 and nb_getval/2, or an argument", "b_setval b_getval", 2)
	enter(table, "use assertz/1", "recorda recordz recorded", 2, 3)
	enter(table, "use catch/3", "call_cleanup setup_call_cleanup", 2, 3)
	const atCompileTime = "it can only stand in a directive, after `:-`, since a certificate needs no other file"
	enter(table, atCompileTime, "use_module ensure_loaded consult include", 1)
	enter(table, atCompileTime, "use_module module", 2)
	enter(table, "it can only stand by itself in a directive, after `:-`", "initialization", 1, 2)
	enter(table, "use `certc trace`", "trace notrace", 0)
	return table
}()

// untypedArithmetic has the functors that only Prolog evaluates, as far as T-Prolog programs are likely to try them.
var untypedArithmetic = func() map[lf.Functor]string {
	table := map[lf.Functor]string{}
	enter(table, "there are no floats; `//` divides integers", "/", 2)
	enter(table, "`//` divides integers, rounding toward zero", "div rdiv", 2)
	enter(table, "multiply, or define a predicate for powers", "** ^", 2)
	enter(table, "there are no floats", "pi e inf nan epsilon random_float", 0)
	enter(table, "there are no floats", "sqrt sin cos tan asin acos atan exp log float integer truncate round ceiling floor", 1)
	const supported = `its arithmetic has + - * // mod rem min max abs << >> /\ \/`
	enter(table, supported, `\ sign msb succ random`, 1)
	enter(table, supported, "xor gcd lcm", 2)
	return table
}()
