// Package standardops has the operators that every Prolog program starts with, for reading and for writing.
package standardops

import "strings"

// WordPriority is that of the prefix operators which start declarations, such as dynamic.
const WordPriority = 1150

// Each gives the table, which is SWI-Prolog's. The comma and the bar are punctuation to a reader.
func Each(define func(priority int, specifier, name string)) {
	for _, row := range []struct {
		priority         int
		specifier, names string
	}{
		{1200, "xfx", ":- --> =>"},
		{1200, "fx", ":- ?-"},
		{WordPriority, "fx", "dynamic discontiguous initialization meta_predicate module_transparent multifile public table " +
			"volatile thread_local thread_initialization"},
		{1105, "xfy", "|"},
		{1100, "xfy", ";"},
		{1050, "xfy", "-> *->"},
		{1000, "xfy", ","},
		{900, "fy", `\+`},
		{800, "xfx", ":="},
		{700, "xfx", `= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >= =@= \=@= as >:< :<`},
		{600, "xfy", ":"},
		{500, "yfx", `+ - /\ \/`},
		{400, "yfx", "* / // rem mod div rdiv xor << >>"},
		{200, "xfx", "**"},
		{200, "xfy", "^"},
		{200, "fy", `- + \`},
		{1, "fx", "$"},
	} {
		for name := range strings.FieldsSeq(row.names) {
			define(row.priority, row.specifier, name)
		}
	}
}
