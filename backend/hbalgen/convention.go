package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
)

// lastRegister is the highest that optimised code keeps values in: the native engine has r1 to r12
// in the processor. spareRegister only breaks a cycle of moves when no other is free.
const (
	lastRegister  hbal.Reg = 12
	spareRegister hbal.Reg = 13
)

// location is a register, or if that is 0 a position in the frame.
type location struct {
	reg      hbal.Reg
	position int
}

// convention is where a function's arguments and result go, leaf by leaf. Positions are those of
// the callee's frame.
type convention struct {
	params      []hbal.Param
	result      hbal.Param
	args        []location
	results     []location
	resultWords int // on the stack
	entryDepth  int

	// With a hole, the function itself gets that after its arguments and gives it in place of its results.
	entry, exit []location
	hidden      int // the lowest words of its frame, which it then cannot see
}

func newConvention(l *layout, f *function) *convention {
	c, reps := &convention{}, make([]*rep, len(f.Params))
	for i, p := range f.Params {
		reps[i] = l.ofParam(p)
	}
	resultRegisters, registers := lastRegister, lastRegister
	if f.viaHole {
		resultRegisters, registers = 0, holeRegister-1
	}
	var results []hbal.Param
	results, c.results, c.resultWords = assign([]*rep{l.of(f.Result)}, 0, resultRegisters)
	c.result = results[0]
	c.params, c.args, c.entryDepth = assign(reps, c.resultWords+1, registers)
	if c.entry, c.exit = c.args, c.results; f.viaHole {
		c.result.Via, c.exit = holeRegister, []location{{reg: holeRegister}}
		c.entry, c.hidden = slices.Concat(c.args, c.exit), c.resultWords
	}
	return c
}

// assign gives registers to each value that fits in those left, and stacks the others from a
// position up, the first on top.
func assign(reps []*rep, bottom int, last hbal.Reg) (params []hbal.Param, locations []location, top int) {
	next, top := hbal.Reg(1), bottom
	for _, r := range reps {
		p := hbal.Param{Type: r.typ}
		fits := len(r.leaves) <= int(last+1-next) && !slices.ContainsFunc(r.leaves, func(r *rep) bool { return !r.word })
		for _, leaf := range r.leaves {
			if fits {
				p.Regs, locations = append(p.Regs, next), append(locations, location{reg: next})
				next++
			} else {
				top += leaf.size
				locations = append(locations, location{position: bottom - top})
			}
		}
		params = append(params, p)
	}
	for i := range locations {
		locations[i].position += top
	}
	return params, locations, top
}
