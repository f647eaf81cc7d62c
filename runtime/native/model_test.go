//go:build linux && amd64

package native

import (
	"math/big"
	"slices"

	"github.com/certc/certc/runtime/internal/lir"
)

// model is an interpreter of the IR, the oracle for the machine code.
type model struct {
	code      []lir.Instr
	marks     map[lir.Label]int
	addresses map[lir.Label]int64
	registers []int64 // SP first
	memory    []region
	limit     int64
	returns   []int // kept apart from the stack, as the model does not know the real addresses
	next      int
}

// newModel copies the state of a machine that has not run yet.
func newModel(p *lir.Program, m *Machine, stackBytes int64, memory ...region) *model {
	o := &model{
		code:      p.Code,
		marks:     map[lir.Label]int{},
		addresses: map[lir.Label]int64{},
		registers: slices.Clone(m.registers),
		limit:     m.Get(lir.SP) - stackBytes,
	}
	for _, r := range memory {
		o.memory = append(o.memory, region{r.base, slices.Clone(r.words)})
	}
	for i, in := range p.Code {
		if mark, ok := in.(lir.Mark); ok {
			o.marks[mark.Label], o.addresses[mark.Label] = i, m.code+int64(m.labels[mark.Label])
		}
	}
	return o
}

func (o *model) reg(r lir.Reg) *int64 { return &o.registers[r+1] }

func (o *model) value(v lir.Operand) int64 {
	if v.IsConst {
		return v.Const
	}
	return *o.reg(v.Reg)
}

func (o *model) words(base lir.Reg, offset int32) []int64 {
	address := *o.reg(base) + int64(offset)
	for _, r := range o.memory {
		if address >= r.base && address < r.base+8*int64(len(r.words)) {
			return r.words[(address-r.base)/8:]
		}
	}
	panic("the test's program touches memory that it does not have")
}

func (o *model) jumpIf(taken bool, l lir.Label) {
	if taken {
		o.next = o.marks[l]
	}
}

func (o *model) jumpTo(r lir.Reg) {
	for l, address := range o.addresses {
		o.jumpIf(address == *o.reg(r), l)
	}
}

func (o *model) push() {
	o.returns = append(o.returns, o.next)
	*o.reg(lir.SP) -= 8
}

// run interprets up to the next Exit.
func (o *model) run() int32 {
	for {
		o.next++
		switch in := o.code[o.next-1].(type) {
		case lir.Move:
			*o.reg(in.To) = o.value(in.From)
		case lir.Load:
			*o.reg(in.To) = o.words(in.Base, in.Offset)[0]
		case lir.Store:
			o.words(in.Base, in.Offset)[0] = o.value(in.From)
		case lir.Copy:
			copy(o.words(in.To, in.ToOffset)[:in.Words], o.words(in.From, in.FromOffset)[:in.Words])
		case lir.Binary:
			result, ok := calculate(in.Op, o.value(in.A), o.value(in.B))
			*o.reg(in.To) = result
			o.jumpIf(!ok && in.Fail != 0, in.Fail)
		case lir.Compare:
			result := int64(0)
			if holds(in.Cond, o.value(in.A), o.value(in.B)) {
				result = 1
			}
			*o.reg(in.To) = result
		case lir.Branch:
			o.jumpIf(holds(in.Cond, o.value(in.A), o.value(in.B)), in.Target)
		case lir.Jump:
			o.jumpIf(true, in.Target)
		case lir.Table:
			o.jumpIf(true, in.Targets[*o.reg(in.Index)])
		case lir.Address:
			*o.reg(in.To) = o.addresses[in.Target]
		case lir.JumpTo:
			o.jumpTo(in.Target)
		case lir.Call:
			o.push()
			o.jumpIf(true, in.Target)
		case lir.CallTo:
			o.push()
			o.jumpTo(in.Target)
		case lir.Return:
			o.next, o.returns = o.returns[len(o.returns)-1], o.returns[:len(o.returns)-1]
			*o.reg(lir.SP) += 8
		case lir.AdjustStack:
			*o.reg(lir.SP) += int64(in.Bytes)
		case lir.CheckStack:
			o.jumpIf(*o.reg(lir.SP) < o.limit, in.Fail)
		case lir.Exit:
			return in.Code
		}
	}
}

// calculate returns a op b, and false if that overflows or divides by 0.
func calculate(op lir.Op, a, b int64) (result int64, ok bool) {
	exact, x, y := new(big.Int), big.NewInt(a), big.NewInt(b)
	switch op {
	case lir.Add:
		return a + b, exact.Add(x, y).IsInt64()
	case lir.Sub:
		return a - b, exact.Sub(x, y).IsInt64()
	case lir.Mul:
		return a * b, exact.Mul(x, y).IsInt64()
	case lir.And:
		return a & b, true
	case lir.Or:
		return a | b, true
	case lir.Xor:
		return a ^ b, true
	case lir.ShiftLeft:
		return a << (b & 63), true
	case lir.ShiftRight:
		return a >> (b & 63), true
	case lir.ShiftRightUnsigned:
		return int64(uint64(a) >> (b & 63)), true
	}
	switch {
	case b == 0:
		return 0, false
	case op == lir.Div:
		return a / b, true
	}
	return a % b, true
}

func holds(cond lir.Cond, a, b int64) bool {
	return [...]bool{
		lir.Equal: a == b, lir.NotEqual: a != b,
		lir.Less: a < b, lir.LessEqual: a <= b,
		lir.Greater: a > b, lir.GreaterEqual: a >= b,
		lir.Below: uint64(a) < uint64(b), lir.AboveEqual: uint64(a) >= uint64(b),
		lir.NoBits: a&b == 0, lir.AnyBits: a&b != 0,
	}[cond]
}
