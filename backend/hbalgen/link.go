package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
)

// link lays the blocks end to end, with the labels and jumps that their order calls for.
func (a *allocator) link(blocks []*block) []hbal.Line {
	// A block with no code of its own gives way to the join that it leads to.
	resolve := func(b *block) *block {
		if len(b.predecessors) == 1 && b.exit.kind == exitGoto && len(a.code[b].lines) == 0 {
			return b.successors[0]
		}
		return b
	}
	label := func(b *block) string {
		code := a.code[resolve(b)]
		if code.label == "" {
			code.label = a.newLabel()
		}
		return code.label
	}
	blocks = slices.DeleteFunc(slices.Clone(blocks), func(b *block) bool { return resolve(b) != b })
	a.lines = nil
	for i, b := range blocks {
		code := a.code[b]
		if code.label != "" || code.context != nil {
			a.emit(hbal.Label{Name: label(b), Context: code.context, Before: b.point.before, After: b.point.after})
		}
		if a.lines = append(a.lines, code.lines...); len(a.lines) > 0 {
			a.origin = a.lines[len(a.lines)-1].Origin
		}
		if len(b.successors) == 0 {
			continue
		}
		isNext := func(s *block) bool { return i+1 < len(blocks) && resolve(s) == blocks[i+1] }
		if code.test != nil {
			a.from(b.exitPos)
		}
		if rest := a.branch(b, isNext, label); rest != nil && !isNext(rest) {
			a.emit(hbal.Jump{Target: label(rest)})
		}
	}
	return a.lines
}

// branch emits a block's test, if it has one, and returns the successor that is left over.
func (a *allocator) branch(b *block, isNext func(*block) bool, label func(*block) string) *block {
	switch test := a.code[b].test.(type) {
	case hbal.Branch:
		taken, rest := b.successors[0], b.successors[1]
		if isNext(taken) {
			taken, rest, test.Op = rest, taken, comparisons[test.Op].negated
		}
		test.Target = label(taken)
		a.emit(test)
		return rest
	case hbal.Case:
		variants := b.exit.variants
		var rest *block
		if all := variants[0].of.variants; len(all) == 2 && len(variants) == 1 && isNext(b.successors[0]) {
			other := all[1-slices.Index(all, variants[0])]
			test.Arms = []hbal.Arm{{Constructor: other.name, Target: label(b.successors[1])}}
			a.emit(test)
			return b.successors[0]
		} else if len(b.successors) > len(variants) {
			rest = b.successors[len(variants)]
		} else if len(variants) > 1 {
			rest = b.successors[max(slices.IndexFunc(b.successors, isNext), 0)]
		}
		for i, v := range variants {
			if s := b.successors[i]; s != rest {
				test.Arms = append(test.Arms, hbal.Arm{Constructor: v.name, Target: label(s)})
			}
		}
		a.emit(test)
		return rest
	}
	return b.successors[0]
}
