package certify

import (
	"fmt"

	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
)

var svmMachine = machine{[]string{core.Stage, svm.Stage}, checkSVM}

func checkSVM(sections []cert.Section, observer Observer) (v *Verdict, err error) {
	source, code, err := checkStages(sections, observer, safecheck.CheckCore, safecheck.Check)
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
		NotGuaranteed: []string{"that the program ends, has enough memory where it has no bound, never divides by zero, or always has an equation that matches"},
	}}
	var starts []start
	prices := code.Prices()
	for _, f := range code.Code().Functions {
		v.Bounds = append(v.Bounds, f.Summary(func(svm.BoundKind) string { return " is certified" }))
		if line := f.InBytes(prices.Cell, prices.Word, prices.Start); line != "" {
			v.Bytes = append(v.Bytes, line)
		}
		if starts = append(starts, start{name: f.Name, pos: f.Pos, bounds: f.Bounds, isMain: f.Name == core.Main}); f.Bound(bound.Steps) != nil {
			v.Time = append(v.Time, f.Time(""))
		}
	}
	if v.Bytes != nil {
		v.Guaranteed = append(v.Guaranteed, "the bounds below: heap in cells beyond the arguments', and stack in words",
			fmt.Sprintf("the bounds in bytes, on both engines, with at most %d more for each cell of the arguments and %d for each of its fields", prices.Cell, prices.Field))
	}
	v.noteBounds(starts, bound.Heap, bound.Stack)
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
	if err := code.Implements(source, diag.Pos{Line: sections[1].Line, Col: 1}); err != nil {
		return nil, err
	}
	v.FirstStage = source.String
	v.Guaranteed, v.Equivalent = append(v.Guaranteed, "equivalence: the Core-Safe program is well typed, and the code is a translation of it, so it gives its result"), true
	return v, nil
}
