package store

import (
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/internal/base/standardops"
	"github.com/certc/certc/ir/lf"
)

// operator has the highest priorities that its operands may have. One with priority 0 does not exist.
type operator struct {
	priority, left, right int16
	specifier             string
}

// roles are the operators that have one name.
type roles struct{ prefix, infix, postfix operator }

type operators map[string]roles

func newOperators(changes []lf.Operator) operators {
	table := operators{}
	standardops.Each(func(priority int, specifier, name string) {
		table.define(lf.Operator{Priority: priority, Specifier: specifier, Name: name})
	})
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
	op, r := operator{priority, priority, priority, change.Specifier}, table[change.Name]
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

// defineOperator is '$op'(Priority, Specifier, Name). The library raises the errors, and this ignores what is wrong.
func defineOperator(s *Store, args []int64) (bool, error) {
	priority, specifier, name := s.Deref(args[0]), s.Deref(args[1]), s.Deref(args[2])
	if !IsInt(priority) || uint64(IntValue(priority)) > TopPriority || s.rank(specifier) != atomRank || s.rank(name) != atomRank {
		return true, nil
	}
	change := lf.Operator{Priority: int(IntValue(priority)), Specifier: s.table.name(specifier), Name: s.table.name(name)}
	if slices.Contains([]string{"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"}, change.Specifier) && !disguises(change) {
		if _, known := s.world.operators[change.Name]; !known {
			s.world.nameBytes += 4 * functorOverhead
		}
		s.out.operators.define(change)
		s.world.operators[change.Name] = s.out.operators[change.Name]
	}
	return true, s.reserve(0)
}

// listOperators is '$operators'(List), of op(Priority, Specifier, Name).
func listOperators(s *Store, args []int64) (bool, error) {
	var all []lf.Operator
	for _, name := range slices.Sorted(maps.Keys(s.out.operators)) {
		r := s.out.operators[name]
		for _, op := range []operator{r.prefix, r.infix, r.postfix} {
			if op.priority > 0 {
				all = append(all, lf.Operator{Priority: int(op.priority), Specifier: op.specifier, Name: name})
			}
		}
	}
	s.visited += 64 * int64(len(all))
	return s.unifyList(args[0], len(all), 4, func(i int) int64 {
		return s.term("op", Int(int64(all[i].Priority)), s.term(all[i].Specifier), s.term(all[i].Name))
	})
}
