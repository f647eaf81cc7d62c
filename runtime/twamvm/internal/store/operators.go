package store

import (
	"strings"

	"github.com/certc/certc/ir/lf"
)

// operator has the highest priorities that its operands may have. One with priority 0 does not exist.
type operator struct{ priority, left, right int16 }

// roles are the operators that have one name.
type roles struct{ prefix, infix, postfix operator }

type operators map[string]roles

// standard is ISO's table, with the colon of its part on modules.
var standard = []struct {
	priority         int
	specifier, names string
}{
	{1200, "xfx", ":- -->"},
	{1200, "fx", ":- ?-"},
	{1100, "xfy", ";"},
	{1050, "xfy", "->"},
	{1000, "xfy", ","},
	{900, "fy", `\+`},
	{700, "xfx", `= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >=`},
	{500, "yfx", `+ - /\ \/`},
	{400, "yfx", "* / // rem mod div << >>"},
	{200, "xfx", "**"},
	{200, "xfy", "^ :"},
	{200, "fy", `- + \`},
}

func newOperators(changes []lf.Operator) operators {
	table := operators{}
	for _, row := range standard {
		for name := range strings.FieldsSeq(row.names) {
			table.define(lf.Operator{Priority: row.priority, Specifier: row.specifier, Name: name})
		}
	}
	for _, change := range changes {
		if !disguises(change) {
			table.define(change)
		}
	}
	return table
}

func (table operators) define(change lf.Operator) {
	before, after, _ := strings.Cut(change.Specifier, "f")
	priority := int16(change.Priority)
	op, r := operator{priority, priority, priority}, table[change.Name]
	if before == "x" {
		op.left--
	}
	if after == "x" {
		op.right--
	}
	switch {
	case before == "":
		r.prefix = op
	case after == "":
		r.postfix = op
	default:
		r.infix = op
	}
	table[change.Name] = r
}

func (r roles) any() bool { return max(r.prefix.priority, r.infix.priority, r.postfix.priority) > 0 }

// disguises reports whether an operator would make one term print as another: f((a,b)) as f(a,b), or
// ['|'(a,b)] as [a|b]. A certificate's operators are not verified, so those are left out here.
func disguises(change lf.Operator) bool {
	switch change.Name {
	case ",", lf.Nil, "{}":
		return true
	case "|":
		return len(change.Specifier) != len("xfx") || change.Priority > 0 && change.Priority <= 1000
	}
	return false
}
