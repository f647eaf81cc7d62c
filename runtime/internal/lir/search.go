package lir

import (
	"cmp"
	"slices"
)

// Key is where one word leads.
type Key struct {
	Word   int64
	Target Label
}

// Search emits code that finds a register's word among the keys by halving, or else goes to other.
// It sorts the keys.
func (p *Program) Search(r Reg, keys []Key, other Label) {
	slices.SortFunc(keys, func(a, b Key) int { return cmp.Compare(a.Word, b.Word) })
	for len(keys) > 4 {
		upper, middle := p.NewLabel(), len(keys)/2
		p.Emit(Branch{Cond: GreaterEqual, A: R(r), B: Const(keys[middle].Word), Target: upper})
		p.Search(r, keys[:middle], other)
		p.Emit(Mark{Label: upper})
		keys = keys[middle:]
	}
	for _, k := range keys {
		p.Emit(Branch{Cond: Equal, A: R(r), B: Const(k.Word), Target: k.Target})
	}
	p.Emit(Jump{Target: other})
}
