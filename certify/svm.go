package certify

import (
	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
)

var svmMachine = machine{[]string{core.Stage, svm.Stage}, checkSVM}

func checkSVM(sections []cert.Section, observer Observer) (v *Verdict, err error) {
	var source *core.Program
	if len(sections) > 1 {
		if source, err = safecheck.CheckCore(sections[0]); err != nil {
			return nil, err
		}
	}
	last := sections[len(sections)-1]
	code, err := safecheck.Check(last, observer)
	if err != nil {
		return nil, err
	}
	v = &Verdict{SVM: code, Report: Report{
		Machine: "SVM",
		Guaranteed: []string{
			"no dangling pointer: the code never touches a cell that was freed, or whose region was closed",
			"type safety, and each function destroys and shares no more than its signature says",
		},
		Assumed:       []string{"the loader, which builds the input, and the engine, which runs the code, are correct"},
		NotGuaranteed: []string{"that the program ends, has enough memory, never divides by zero, or always has an equation that matches"},
	}}
	v.Signatures = func() (signatures []string) {
		for _, f := range code.Program().Functions {
			signatures = append(signatures, f.Heading())
		}
		return signatures
	}
	if source == nil {
		for _, signature := range v.Signatures() {
			v.Assumed = append(v.Assumed, "this is the intended type: "+signature)
		}
		return v, nil
	}
	if err := code.Implements(source, diag.Pos{Line: last.Line, Col: 1}); err != nil {
		return nil, err
	}
	v.FirstStage = source.String
	v.Guaranteed = append(v.Guaranteed, "the Core-Safe program is well typed, and the code is a translation of it, so it gives its result")
	return v, nil
}
