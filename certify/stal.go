package certify

import (
	"github.com/certc/certc/certify/lambdacheck"
	"github.com/certc/certc/certify/stalcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/stal"
)

var stalMachine = machine{[]string{lambda.Stage, stal.Stage}, checkSTAL}

func checkSTAL(sections []cert.Section, observer Observer) (v *Verdict, err error) {
	source, code, err := checkStages(sections, observer, lambdacheck.Check, stalcheck.Check)
	if err != nil {
		return nil, err
	}
	v = &Verdict{STAL: code, Report: Report{
		Machine: "STAL",
		Guaranteed: []string{
			"type safety: each word is used as what it is, and no tuple is read or written past its end",
			"control and stack safety: each jump gives its target what that needs, and no stale pointer into the stack is used",
		},
		Assumed:       []string{"the engine, which runs the code, and its collector are correct"},
		NotGuaranteed: []string{"what the program prints, or the value of its result", "that it ends, has enough memory, or has no run-time error"},
	}}
	v.Signatures = func() (signatures []string) {
		for _, p := range code.Program().Procedures {
			signatures = append(signatures, p.Name+": "+p.Type.String())
		}
		return signatures
	}
	if source == nil {
		for _, signature := range v.Signatures() {
			v.Assumed = append(v.Assumed, "this is the intended type: "+signature)
		}
		return v, nil
	}
	if err := code.Implements(source, diag.Pos{Line: sections[1].Line, Col: 1}); err != nil {
		return nil, err
	}
	v.FirstStage = source.String
	v.Guaranteed = append(v.Guaranteed, "the mini-ML program is well typed, and the code has its datatypes, its exceptions and its type of result")
	return v, nil
}
