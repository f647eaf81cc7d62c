package hbalgen

import (
	"slices"

	"github.com/certc/certc/backend/internal/intmap"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// flow is a function on its way to optimised code. It has no cycle, since a loop is a tail call.
// A block that a branch leads to has no other way in, so code for an edge always has a place to go.
type flow struct {
	function *linear.Function
	blocks   []*block // the entry first, and each block after all that lead to it
	temps    int
	unfolds  []int // the numbers of the calls that were inlined
}

// point is the start or the end of an expression, by the number that the verifier gives it.
type point struct{ before, after int }

// temp is a variable that holds one word, or a value that stays in memory.
type temp struct {
	id int
	*rep
	hint hbal.Reg // where a later call or return wants it, or 0
}

func (g *flow) newTemp(r *rep) *temp {
	g.temps++
	return &temp{id: g.temps, rep: r}
}

// atom is a temp, a boxed constructor without fields, or else an integer.
type atom struct {
	temp      *temp
	immediate *variant
	number    int64
}

// liveSet maps the id of each temp that has a later use to how far on the nearest one is.
type liveSet = intmap.Map[int]

type block struct {
	params       []*temp
	steps        []step
	exit         op
	exitPos      diag.Pos
	successors   []*block
	predecessors []*block

	point     point // where the source is, if paths join here
	liveIn    liveSet
	cellTypes map[*temp]*hbal.Type // of the cells that are open where paths join
}

type step struct {
	op
	pos       diag.Pos
	liveAfter liveSet
}

// op is an operation or the exit of a block. Its kind says which fields count.
type op struct {
	kind     opKind
	results  []*temp
	args     []atom
	operator hbal.Op
	variant  *variant
	variants []*variant
	offset   int
	gap      int
	callee   *linear.Function
	site     *bound.Site
}

type opKind uint8

const (
	opArith   opKind = iota // results[0] = args[0] operator args[1]
	opMove                  // results[0] = args[0]
	opCall                  // results = callee(args)
	opPack                  // results[0] = args side by side in memory, after the tag of any variant
	opUnpack                // the reverse: results = what lies in args[0] from offset on
	opLend                  // results = args[0] as it is while lent, and a loan of it
	opReclaim               // results[0] = args[0], which was lent. This defines the temp that opLend was given again
	opFill                  // results[0] = what is left of the hole args[0], after args[1]

	// These stand for cells until cells.go has run.

	// With a gap of so many words at offset, opBuild puts the cell in the hole that is its last argument, and gives the new hole.
	opBuild // results[0] = variant(args[1:]) in the diamond args[0]
	opOpen  // the reverse: results = the diamond and the fields of args[0]

	// These stand for cells afterwards. args[0] is the cell.

	opLoad    // results[0] = the field at offset
	opStore   // the field at offset = args[1]
	opRestore // the same, where the bits are there already
	opUse     // results[0] = the diamond, as an unset cell for variant
	opDiscard // results[0] = the cell, as a diamond
	opFold    // results[0] = the cell, as a value made by variant
	opRefold  // the same, where the tag is there already
	opExtend  // results[0] = the field at offset, once the cell is in the hole args[1]

	exitGoto     // to successors[0], whose params get args
	exitBranch   // to successors[0] if args[0] operator args[1], else to successors[1]
	exitCase     // to successors[i] if args[0] is made by variants[i], else to the last successor
	exitReturn   // args
	exitTailCall // callee(args)
)

// removable reports whether the operation can go if nothing uses its results.
func (o *op) removable() bool {
	switch o.kind {
	case opArith:
		return o.operator != hbal.Divide && o.operator != hbal.Remainder || o.args[1].temp == nil && o.args[1].number != 0
	case opMove, opPack, opBuild, opOpen, opLoad, opDiscard, opLend, opReclaim:
		return true
	}
	return false
}

func (b *block) add(pos diag.Pos, o op) { b.steps = append(b.steps, step{op: o, pos: pos}) }

func (b *block) end(pos diag.Pos, exit op, successors ...*block) {
	b.exit, b.exitPos, b.successors = exit, pos, successors
	for _, s := range successors {
		s.predecessors = append(s.predecessors, b)
	}
}

// order lists the blocks as they will be laid out. Of a branch's successors, the one that falls
// through is one that goes round a loop, if there is one.
func (g *flow) order(entry *block) {
	list := func(weight func(*block) int) {
		g.blocks = g.blocks[:0]
		arrived := map[*block]int{}
		for ready := []*block{entry}; len(ready) > 0; {
			b := ready[len(ready)-1]
			ready, g.blocks = ready[:len(ready)-1], append(g.blocks, b)
			successors := slices.Clone(b.successors)
			slices.SortStableFunc(successors, func(a, b *block) int { return weight(b) - weight(a) })
			for _, s := range slices.Backward(successors) {
				if arrived[s]++; arrived[s] == len(s.predecessors) {
					ready = append(ready, s)
				}
			}
		}
	}
	weights := map[*block]int{}
	list(func(*block) int { return 0 })
	for _, b := range slices.Backward(g.blocks) {
		if b.exit.callee == g.function || slices.ContainsFunc(b.steps, func(s step) bool { return s.callee == g.function }) {
			weights[b] = 1
		}
		for _, s := range b.successors {
			weights[b] = max(weights[b], weights[s])
		}
	}
	list(func(b *block) int { return weights[b] })
}
