package proof

import (
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/certify/lfcheck"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// deepestIndent keeps the text of a deep tree from growing as the square of its depth.
const deepestIndent = 32

// Writeq returns a goal as Prolog writes it, or reports false if that takes more than so many bytes.
type Writeq func(goal lf.Proposition, bytes int) (text string, ok bool, err error)

// Tree returns a line for each goal of a derivation, below the one whose clause called it.
func (s *Signature) Tree(j lfcheck.Judgement, writeq Writeq) (lines string, err error) {
	defer diag.Catch(&err)
	type node struct {
		proof *lf.Term
		goal  lf.Proposition
		depth int
		quiet bool // it is a step of a helper of the library
	}
	members := map[string][]lfcheck.Lemma{}
	for _, l := range j.Lemmas {
		members[l.Of] = append(members[l.Of], l)
	}
	var out text
	for pending := []node{{j.Proof, j.Goal, 1, false}}; len(pending) > 0; {
		n := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		clause, reason := s.clauseOf(n.proof), "built in"
		partOf, shown := "", !n.quiet
		if clause != nil {
			partOf = s.families[n.goal.Predicate()].PartOf
			reason, shown = "clause "+strconv.Itoa(clause.number), partOf == ""
		} else if lfcheck.RoleOf(n.goal.Predicate().Functor) == lfcheck.Assumption {
			reason, shown = "assumed", true
			n.goal = plainly(n.goal)
		}
		if shown {
			goal, ok, err := writeq(n.goal, maxBytes-out.Len())
			if err != nil {
				return "", err
			} else if !ok {
				return "", tooLong()
			}
			out.add(indent(n.depth), diag.Visible(goal), "  % ", reason, "\n")
			n.depth++
		}
		if clause != nil {
			premises := Instances(clause.Vars, n.proof.Args, clause.Premises...)
			for i := len(premises) - 1; i >= 0; i-- {
				pending = append(pending, node{n.proof.Args[len(clause.Vars)+i], premises[i], n.depth, partOf == Library})
			}
		} else if n.proof.Kind == lf.Variable {
			for _, l := range slices.Backward(members[n.proof.Name]) {
				pending = append(pending, node{l.Proof, l.Goal, n.depth, false})
			}
		}
	}
	return out.String(), nil
}

// plainly leaves out of an assumption what only steers the machine.
func plainly(goal lf.Proposition) lf.Proposition {
	switch goal.Name {
	case "$stored":
		goal.Args = goal.Args[2:4]
	case "$input":
		goal.Args = goal.Args[1:]
	}
	return goal
}

func indent(depth int) string {
	if depth <= deepestIndent {
		return strings.Repeat("  ", depth)
	}
	return indent(deepestIndent) + "<" + strconv.Itoa(depth) + "> "
}
