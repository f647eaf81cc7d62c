package certify

import (
	"fmt"

	"github.com/certc/certc/certify/hbalcheck"
	"github.com/certc/certc/certify/internal/hbalequiv"
	"github.com/certc/certc/certify/linearcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

var hbalMachine = machine{[]string{linear.Stage, hbal.Stage}, checkHBAL}

func checkHBAL(sections []cert.Section, observer Observer) (v *Verdict, err error) {
	source, code, err := checkStages(sections, observer, linearcheck.Check, hbalcheck.Check)
	if err != nil {
		return nil, err
	}
	v = &Verdict{HBAL: code, Report: Report{
		Machine: "HBAL",
		Guaranteed: []string{
			"memory safety: the code touches only its stack and the cells of its input, and each cell has one owner",
			fmt.Sprintf("no allocation: the heap is the cells that the input brings, of %s each, or %d bytes", diag.Count(code.Program().Diamond, "word"), hbal.WordBytes*code.Program().Diamond),
		},
		Assumed:       []string{"the loader, which builds the input, and the engine, which runs the code, are correct"},
		NotGuaranteed: []string{"the value of the result", "that the program ends, has enough stack where it has no bound, or never divides by zero"},
	}}
	for _, s := range code.Program().Subroutines {
		switch bound := code.StackBound(s.Name); bound.Obstacle {
		case "":
			v.Bounds = append(v.Bounds, fmt.Sprint(s.Name, ": stack <= ", bound.Words))
			v.Bytes = append(v.Bytes, fmt.Sprint(s.Name, ": stack <= ", bound.Words*hbal.WordBytes))
		case s.Name:
			v.Bounds = append(v.Bounds, s.Name+": no stack bound, since it recurs by a call that is no tail call")
		default:
			v.Bounds = append(v.Bounds, s.Name+": no stack bound, since it leads to "+diag.Name(bound.Obstacle))
		}
	}
	if v.Bytes != nil {
		v.Guaranteed = append(v.Guaranteed, fmt.Sprintf("the bounds below on the stack, in words of %d bytes, on both engines", hbal.WordBytes))
	}
	v.Unbounded = func(entry string) (string, diag.Pos) {
		if main := code.Program().Main; entry == "" && main != nil {
			entry = main.Function
		}
		for _, s := range code.Program().Subroutines {
			if (entry == "" || entry == s.Name) && code.StackBound(s.Name).Obstacle != "" {
				return s.Name, s.Pos
			}
		}
		return "", diag.Pos{}
	}
	v.Signatures = func() (signatures []string) {
		for _, s := range code.Program().Subroutines {
			signatures = append(signatures, s.Signature())
		}
		return signatures
	}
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
	v.Guaranteed = append(v.Guaranteed, "the LFPL program is well typed, and the code has its function types and its main line")
	if _, v.Equivalent = sections[1].Claim(); !v.Equivalent {
		return v, nil
	}
	v.Guaranteed = append(v.Guaranteed, "equivalence: the code gives the LFPL program's result, fails where it fails and ends where it ends, memory limits aside")
	v.NotGuaranteed = v.NotGuaranteed[1:]
	return v, hbalequiv.Check(sections[1], source, code.Program())
}
