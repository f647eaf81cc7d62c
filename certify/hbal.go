package certify

import (
	"fmt"
	"slices"

	"github.com/certc/certc/certify/hbalcheck"
	"github.com/certc/certc/certify/linearcheck"
	"github.com/certc/certc/ir/bound"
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
	defer func() {
		if err == nil {
			v.noteHBALBounds()
		}
	}()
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
	return v, code.Computes(sections[1], source)
}

func (v *Verdict) noteHBALBounds() {
	code, main := v.HBAL, v.HBAL.Program().Main
	var starts []start
	unchecked := false
	for _, s := range code.Program().Subroutines {
		bounds, params := code.Bounds(s)
		own := start{name: s.Name, pos: s.Pos, bounds: bounds}
		if own.isMain = main != nil && main.Function == s.Name; own.isMain {
			own.args = code.Arguments(s, main.Args)
		}
		starts, unchecked = append(starts, own), unchecked || s.Bounds != nil && !v.Equivalent
		switch line, obstacle := bounds.Line(s.Name, bound.Stack, params, 1), code.StackBound(s.Name).Obstacle; {
		case line != "":
			v.Bounds, v.Bytes = append(v.Bounds, line), append(v.Bytes, bounds.Line(s.Name, bound.Stack, params, hbal.WordBytes))
		case obstacle == s.Name:
			v.Bounds = append(v.Bounds, s.Name+": no stack bound, since it recurs by a call that is no tail call")
		default:
			v.Bounds = append(v.Bounds, s.Name+": no stack bound, since it leads to "+diag.Name(obstacle))
		}
		if line := bounds.Line(s.Name, bound.Steps, params, 1); line != "" {
			v.Time = append(v.Time, line)
		}
	}
	if v.Bytes != nil {
		v.Guaranteed = slices.Insert(v.Guaranteed, 2, fmt.Sprintf("the bounds below on the stack, in words of %d bytes, on both engines", hbal.WordBytes))
	}
	if v.noteBounds(starts, bound.Stack); unchecked {
		v.NotGuaranteed = append(v.NotGuaranteed, "the bounds that are written in the code, which rest on its equivalence with a source")
	}
}
