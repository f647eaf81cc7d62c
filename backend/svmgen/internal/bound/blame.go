package bound

import (
	"iter"
	"slices"

	"github.com/certc/certc/ir/svm"
)

// starts yields each point of a group at which a call starts.
func starts(group []*function) iter.Seq2[*function, *point] {
	return func(yield func(*function, *point) bool) {
		for _, f := range group {
			for i := range f.points {
				if f.points[i].starts != nil && !yield(f, &f.points[i]) {
					return
				}
			}
		}
	}
}

func unboundedCallee(group []*function, kind svm.BoundKind) (obstacle string, in *function) {
	for f, at := range starts(group) {
		if at.starts.callee.obstacles[kind] != "" {
			return callPhrase(at.starts) + " has none", f
		}
	}
	return "", nil
}

// blame names the likeliest cause of a linear program that has no solution.
func (a *analysis) blame(group []*function, kind svm.BoundKind) (obstacle string, in *function) {
	obstacle, in = "it is beyond polynomials of low degree, or copies a value whose size has no bound", group[0]
	rank := 0
	suspect := func(certainty int, f *function, phrase string) {
		if certainty > rank {
			rank, obstacle, in = certainty, phrase, f
		}
	}
	for f, at := range starts(group) {
		c, s := at.starts, &system{analysis: a}
		passed, shrinking := polynomial{}, false
		for _, x := range c.callee.growing("") {
			a.accumulate(passed, number(-1), monomial{}, c.sizes[x][0])
		}
		s.reduce(passed, at)
		for _, earlier := range at.calls {
			for _, sizes := range earlier.sizes[earlier.callee.firstResult:] {
				if slices.ContainsFunc(sizes, func(size polynomial) bool { return overlap(size, passed) }) {
					suspect(2, f, "nothing bounds the size of what "+callPhrase(earlier)+" gives")
				}
			}
		}
		if !slices.Contains(group, c.callee) {
			continue
		}
		for _, x := range f.growing("") {
			shrinking = shrinking || !at.params[x][monomial{}].IsZero()
		}
		if shrinking {
			suspect(1, f, "the recursion through "+callPhrase(c)+" fits no polynomial of low degree")
		} else if kind == svm.HeapBound || a.Base[c.Call] > 0 {
			suspect(3, f, callPhrase(c)+" recurs without taking an argument apart, as a recursion on an integer does")
		}
	}
	return obstacle, in
}

// overlap reports whether two polynomials have a term, other than a constant, in common.
func overlap(p, q polynomial) bool {
	for m := range p {
		if m[0] != 0 && !q[m].IsZero() {
			return true
		}
	}
	return false
}
