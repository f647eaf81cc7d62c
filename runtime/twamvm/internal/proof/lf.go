package proof

import (
	"strings"

	"github.com/certc/certc/certify/lfcheck"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// LF returns a line for the variables, one for each assumption and each lemma, one for the proof and one for its type.
func LF(j lfcheck.Judgement) (lines string, err error) {
	defer diag.Catch(&err)
	// Package lf prints without a bound, so the terms are measured first.
	least := lengths{}
	total := least.of(j.Proof) + least.ofAll(j.Goal.Args)
	for _, a := range j.Assumed {
		total += least.ofAll(a.Args)
	}
	for _, l := range j.Lemmas {
		total += least.of(l.Proof) + least.ofAll(l.Goal.Args)
	}
	if total > maxBytes {
		return "", tooLong()
	}
	var out text
	if len(j.Vars) > 0 {
		out.add("  ", diag.Visible(strings.TrimSpace(lf.Quantify(j.Vars))), "\n")
	}
	for _, a := range j.Assumed {
		out.add("  ", diag.Visible(a.String()), "\n")
	}
	for _, l := range j.Lemmas {
		out.add("  in ", l.Of, ": ", diag.Visible(l.Proof.String()), " : ", diag.Visible(l.Goal.String()), "\n")
	}
	out.add("  ", diag.Visible(j.Proof.String()), "\n  : ", diag.Visible(j.Goal.String()), "\n")
	return out.String(), nil
}

// lengths holds a lower bound on the text of each term, which stops growing just above maxBytes.
type lengths map[*lf.Term]int64

func (l lengths) of(t *lf.Term) int64 {
	switch {
	case t.Kind == lf.Number:
		return int64(len(t.String()))
	case len(t.Args) == 0:
		return int64(len(t.Name))
	case l[t] > 0:
	case t.Name == lf.Cons:
		l[t] = l.ofAll(t.Args)
	default:
		l[t] = int64(len(t.Name)) + l.ofAll(t.Args)
	}
	return l[t]
}

func (l lengths) ofAll(terms []*lf.Term) (n int64) {
	for _, t := range terms {
		n = min(n+1+l.of(t), maxBytes+1)
	}
	return n
}
