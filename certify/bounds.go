package certify

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/diag"
)

// start is a function that a run may start with. The main one has its arguments.
type start struct {
	name   string
	pos    diag.Pos
	bounds bound.List
	isMain bool
	args   bound.Arguments
}

// has wants any conditions to be met by the arguments, unless they are left to the run.
func (s start) has(kind bound.Kind, leftToRun bool) bool {
	b, conditions := s.bounds.Find(kind)
	if b == nil || conditions == nil || leftToRun {
		return b != nil
	} else if s.args == nil {
		return false
	}
	_, broken := s.bounds.Evaluate(kind, s.args)
	return broken == nil
}

// noteBounds is for a machine whose memory is bounded by these kinds.
func (v *Verdict) noteBounds(starts []start, memory ...bound.Kind) {
	main := slices.IndexFunc(starts, func(s start) bool { return s.isMain })
	v.Lacking = func(d Demand) (string, diag.Pos) {
		kinds := memory
		if d.Time {
			kinds = []bound.Kind{bound.Steps}
		}
		for _, s := range starts {
			if d.Entry != "" {
				s.args = nil
			}
			if (d.Entry == s.name || d.Entry == "" && (s.isMain || main < 0)) && slices.ContainsFunc(kinds, func(k bound.Kind) bool { return !s.has(k, d.LeftToRun) }) {
				return s.name, s.pos
			}
		}
		return "", diag.Pos{}
	}
	v.Unbounded = func(entry string) (string, diag.Pos) { return v.Lacking(Demand{Entry: entry}) }
	if v.Time == nil {
		return
	}
	v.Guaranteed = append(v.Guaranteed, "the bounds on time below, in steps of the reference engine: a function that has one ends")
	ends := "that the program ends where it has no bound on time,"
	if main >= 0 && starts[main].has(bound.Steps, false) {
		v.Guaranteed, ends = append(v.Guaranteed, "termination: the program ends"), "that the program"
	}
	for i, line := range v.NotGuaranteed {
		v.NotGuaranteed[i] = strings.Replace(line, "that the program ends,", ends, 1)
	}
}
