package certify

import (
	"github.com/certc/certc/certify/lambdacheck"
	"github.com/certc/certc/certify/seckcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
)

var seckMachine = machine{[]string{lambda.Stage, seck.Stage}, checkSECK}

func checkSECK(sections []cert.Section, observer Observer) (v *Verdict, err error) {
	source, code, err := checkStages(sections, observer, lambdacheck.Check, seckcheck.Check)
	if err != nil {
		return nil, err
	}
	v = &Verdict{SECK: code, Signatures: code.Signatures, Report: Report{
		Machine: "etySECK",
		Guaranteed: []string{
			"type safety: each value is used as what it is, and no command finds the stack or the environment too short",
			"the program has no effect beyond " + code.Program().Effect.String() + ", and no function beyond that in its type",
		},
		Assumed:       []string{"the engine, which runs the code, and its collector are correct"},
		NotGuaranteed: []string{"what the program prints, or the value of its result", "that it ends, has enough memory, or does not divide by zero"},
	}}
	if source == nil {
		for _, signature := range v.Signatures() {
			v.Assumed = append(v.Assumed, "this is the intended type: "+signature)
		}
		return v, nil
	}
	if err := code.Implements(source); err != nil {
		return nil, err
	}
	v.FirstStage = source.String
	v.Guaranteed = append(v.Guaranteed, "the mini-ML program is well typed, and the code has its top-level names at their types")
	return v, nil
}
