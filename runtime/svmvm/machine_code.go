package svmvm

import (
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/internal/stop"
)

// missing is an address or a constructor that the code does not have.
const missing = -1

// instruction is a line with its names looked up.
type instruction struct {
	svm.Line
	function string
	// target is the address of the callee, of the continuation, or of else.
	target int
	// arms has the address for each label of a MATCH or arm of a SWITCH.
	arms []int
	// form is the constructor of a BUILDCLS, as an index into the machine's forms.
	form int32
}

// assemble lays the sequences end to end, and returns the entry's address.
func (m *machine) assemble() int {
	type place struct{ function, label string }
	addresses, size := map[place]int{}, 0
	functions := map[string]*svm.Function{}
	for _, f := range m.code.Functions {
		if functions[f.Name] != nil {
			stop.With(stop.Stuck(f.Pos, "the function %s is defined twice", f.Name))
		}
		functions[f.Name] = f
		for _, s := range f.Sequences {
			addresses[place{f.Name, s.Label}] = size
			size += len(s.Body)
		}
	}
	for _, f := range m.code.Functions {
		address := func(label string) int {
			if label == "" {
				return missing
			}
			return addresses[place{f.Name, label}]
		}
		for _, s := range f.Sequences {
			for _, line := range s.Body {
				out := instruction{Line: line, function: f.Name, target: missing, form: missing}
				switch in := line.Instr.(type) {
				case svm.BuildCls:
					if c, ok := m.types.constructor(in.Constructor); ok {
						out.form = m.formOf(c)
					}
				case svm.PushCont:
					out.target = address(in.Label)
				case svm.Call:
					if functions[in.Function] != nil {
						out.target = addresses[place{in.Function, ""}]
					}
				case svm.Match:
					out.target = address(in.Else)
					for _, label := range in.Labels {
						out.arms = append(out.arms, address(label))
					}
				case svm.Switch:
					out.target = address(in.Else)
					for _, arm := range in.Arms {
						out.arms = append(out.arms, address(arm.Label))
					}
				}
				m.instructions = append(m.instructions, out)
			}
		}
	}
	return addresses[place{m.entry.Name, ""}]
}
