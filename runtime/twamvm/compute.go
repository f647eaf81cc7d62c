package twamvm

import (
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// registers are those of either engine. Neither tells a value from a number.
type registers interface {
	term(twam.Reg) int64
	number(twam.Number) int64
	set(twam.Reg, int64)
}

// compute runs eval, arith, is or compare, whose functor must exist. It reports false if that fails.
func compute(s *store.Store, r registers, instr twam.Instr) (ok bool, err error) {
	var to twam.Reg
	var value int64
	switch in := instr.(type) {
	case twam.Eval:
		to = in.To
		value, err = s.Eval(r.term(in.From))
	case twam.Arith:
		op, _ := store.OpOf(lf.Functor{Name: in.Op, Arity: len(in.Args)})
		to = in.To
		value, err = s.Arith(op, r.number(in.Args[0]), r.number(in.Args[len(in.Args)-1]))
	case twam.Is:
		to, value = in.To, r.number(in.From)
	case twam.Compare:
		return s.Holds(store.Relations[in.Op], r.number(in.A), r.number(in.B)), nil
	}
	if err == nil {
		r.set(to, value)
	}
	return err == nil, err
}
