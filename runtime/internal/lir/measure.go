package lir

// KeepLowest emits code that lowers a register to a value that is below it.
func (p *Program) KeepLowest(r Reg, value Operand) { p.keep(GreaterEqual, r, value) }

// KeepHighest emits code that raises a register to a value that is above it.
func (p *Program) KeepHighest(r Reg, value Operand) { p.keep(LessEqual, r, value) }

func (p *Program) keep(unless Cond, r Reg, value Operand) {
	done := p.NewLabel()
	p.Emit(Branch{Cond: unless, A: value, B: R(r), Target: done}, Move{To: r, From: value}, Mark{Label: done})
}
