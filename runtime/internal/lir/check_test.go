package lir

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCheckRejects(t *testing.T) {
	// Label 1 is defined, label 2 is not, and label 3 is out of range.
	for message, instructions := range map[string][]Instr{
		"is defined twice":           {Mark{Label: 1}},
		"is out of range":            {Mark{Label: 0}, Mark{Label: 3}, Mark{Label: -1}},
		"register 16384 is out":      {Move{To: Registers}, Move{From: R(Registers)}, Load{To: Registers}, Load{Base: Registers}, Store{Base: Registers}, Store{From: R(Registers)}, Copy{To: Registers}, Copy{From: Registers}, Branch{A: R(Registers), Target: 1}},
		"register -2 is out":         {Binary{To: -2}, Binary{A: R(-2)}, Binary{B: R(-2)}, Compare{B: R(-2)}, Branch{B: R(-2), Target: 1}},
		"SP is not allowed":          {Load{To: SP}, Store{From: R(SP)}, Binary{B: R(SP)}, Compare{To: SP}, Compare{A: R(SP)}, Table{Index: SP}, Address{To: SP, Target: 1}, JumpTo{SP}, CallTo{SP}},
		"label 2 is not defined":     {Jump{2}, Branch{Target: 2}, Call{2}, Address{Target: 2}, Table{Targets: []Label{1, 2}}, CheckStack{2}, Binary{Fail: 2}},
		"is not defined":             {Jump{0}, Jump{3}, Jump{-1}, CheckStack{}},
		"needs a Fail label":         {Binary{Op: Div, B: Const(2)}, Binary{Op: Rem}},
		"is unknown":                 {Binary{Op: ShiftRightUnsigned + 1}, Compare{Cond: AnyBits + 1}, Branch{Cond: AnyBits + 1, Target: 1}},
		"is negative":                {Exit{-1}, Copy{Words: -1}},
		"this is not an instruction": {nil, &Move{}},
	} {
		for _, in := range instructions {
			err := (&Program{Code: []Instr{Mark{Label: 1}, in, Exit{}}, Labels: 2}).Check()
			assert.ErrorContains(t, err, message, "%#v", in)
			assert.ErrorContains(t, err, "instruction 1 ", "%#v", in)
		}
	}
}

func TestCheckTheEnd(t *testing.T) {
	endingIn := func(in Instr) error {
		return (&Program{Code: []Instr{Mark{Label: 1}, in}, Labels: 2}).Check()
	}
	for _, in := range []Instr{Mark{Label: 2}, Move{}, Call{1}, CallTo{}, Branch{Target: 1}, Poll{}} {
		assert.ErrorContains(t, endingIn(in), "runs off the end", "%#v", in)
	}
	for _, in := range []Instr{Jump{1}, JumpTo{}, Table{Targets: []Label{1}}, Return{}, Exit{}} {
		assert.NoError(t, endingIn(in), "%#v", in)
	}
}

func TestCheckTheWhole(t *testing.T) {
	assert.ErrorContains(t, (*Program)(nil).Check(), "no instructions")
	assert.ErrorContains(t, new(Program).Check(), "no instructions")
	for _, labels := range []int32{-1, 1<<31 - 1} {
		assert.ErrorContains(t, (&Program{Code: []Instr{Exit{}}, Labels: labels}).Check(), "labels")
	}
}
