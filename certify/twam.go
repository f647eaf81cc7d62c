package certify

import (
	"strings"

	"github.com/certc/certc/certify/horncheck"
	"github.com/certc/certc/certify/twamcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/twam"
)

var twamMachine = machine{[]string{horn.Stage, twam.Stage}, checkTWAM}

func checkTWAM(sections []cert.Section, observer Observer) (v *Verdict, err error) {
	v = &Verdict{Report: Report{
		Machine: "TWAM",
		Guaranteed: []string{
			"every answer that is printed has a proof in the LF signature",
			"memory safety, and finite terms: no unification makes a cycle",
		},
		Assumed:       []string{"the engine is correct, with its unification, arithmetic, built-in predicates and collector"},
		NotGuaranteed: []string{"that `false.` is right, or that every answer is found", "what write prints", "that a query ends, or has no run-time error"},
	}}
	if v.Clauses, v.TWAM, err = checkStages(sections, observer, horncheck.Check, twamcheck.Check); err != nil {
		return nil, err
	}
	code := v.TWAM.Program()
	v.Signatures = func() (signatures []string) {
		for _, f := range code.Families {
			if f.PartOf == "" {
				signatures = append(signatures, f.String())
			}
		}
		return signatures
	}
	if v.Clauses == nil {
		for _, a := range code.Axioms {
			v.Assumed = append(v.Assumed, "this is true: "+a.String())
		}
		return v, nil
	}
	if err := horncheck.Link(v.Clauses, code, sections[1].Source, diag.Pos{Line: sections[1].Line, Col: 1}); err != nil {
		return nil, err
	}
	v.FirstStage = v.Clauses.String
	v.Guaranteed = append(v.Guaranteed, "the clauses are well typed, and the signature and the queries are exactly theirs")
	if pruned := horncheck.Pruned(v.Clauses); pruned != nil {
		v.NotGuaranteed = append(v.NotGuaranteed, "the effect of cuts, negations and tests, which the signature leaves out of "+strings.Join(pruned, ", "))
	}
	return v, nil
}
