package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
)

// value is what the expander knows of an expression's result. One that is not an atom is pending:
// no code makes it until something needs it whole, so a pair, constructor or comparison that is
// only taken apart again costs nothing.
type value struct {
	*rep
	atom
	// items are the halves of a narrow pair, the diamond and fields of a constructor, or the
	// operands of a comparison.
	items      []*value
	variant    *variant
	comparison hbal.Op
	weight     int // about how many instructions would make it
}

// heaviestPending bounds the code that is repeated at each use of a pending value.
const heaviestPending = 24

func (x *expander) number(n int64) *value { return &value{rep: x.integer, atom: atom{number: n}} }

func (v *value) isNumber() bool { return v.temp == nil && v.items == nil && v.variant == nil }

func pending(r *rep, items ...*value) *value {
	v := &value{rep: r, items: items, weight: len(items)}
	for _, item := range items {
		v.weight += item.weight
	}
	return v
}

// fresh returns a value held in new temps, which it adds to a list.
func (x *expander) fresh(r *rep, temps *[]*temp) *value {
	if r.narrow() {
		return &value{rep: r, items: []*value{x.fresh(r.left, temps), x.fresh(r.right, temps)}}
	}
	t := x.graph.newTemp(r)
	*temps = append(*temps, t)
	return &value{rep: r, atom: atom{temp: t}}
}

// define emits an operation and returns its results as values of the given representations.
func (x *expander) define(o op, reps ...*rep) []*value {
	values := make([]*value, len(reps))
	for i, r := range reps {
		values[i] = x.fresh(r, &o.results)
	}
	x.block.add(x.pos, o)
	return values
}

// atoms emits what is pending in the values, and returns an atom for each of their leaves.
func (x *expander) atoms(values ...*value) (atoms []atom) {
	for _, v := range values {
		if v = x.force(v); v.narrow() {
			atoms = append(atoms, x.atoms(v.items...)...)
		} else {
			atoms = append(atoms, v.atom)
		}
	}
	return atoms
}

// force emits the constructor or comparison at the top of v.
func (x *expander) force(v *value) *value {
	switch {
	case v.comparison != "":
		return x.define(op{kind: opArith, operator: v.comparison, args: x.atoms(v.items...)}, v.rep)[0]
	case v.variant == nil || v.immediate != nil:
		return v
	case v.variant.inCell():
		return x.define(op{kind: opBuild, variant: v.variant, args: x.atoms(v.items...)}, v.rep)[0]
	}
	return x.define(op{kind: opPack, variant: v.variant, args: x.atoms(v.items...)}, v.rep)[0]
}

func (x *expander) construct(variant *variant, items ...*value) *value {
	v := pending(variant.of, items...)
	if v.variant = variant; v.word && !variant.inCell() {
		v.immediate = variant
	}
	if v.weight > heaviestPending {
		return x.force(v)
	}
	return v
}

// tuple joins two or more values.
func (x *expander) tuple(r *rep, items ...*value) *value {
	var mode hbal.Kind // a loan is the shorter, and the greater
	for _, item := range items {
		mode = max(mode, item.mode)
	}
	switch r = x.view(r, mode); {
	case len(items) == 1:
		return items[0]
	case r.narrow():
		right := x.tuple(r.right, items[1:]...)
		return &value{rep: r, items: []*value{items[0], right}, weight: items[0].weight + right.weight}
	}
	return x.define(op{kind: opPack, args: x.atoms(items...)}, r)[0]
}

// untuple splits a pair into n values, the last of them all that remains.
func (x *expander) untuple(v *value, n int) []*value {
	switch {
	case n == 1:
		return []*value{v}
	case v.narrow():
		return slices.Insert(x.untuple(v.items[1], n-1), 0, v.items[0])
	}
	return x.define(op{kind: opUnpack, args: x.atoms(x.own(v))}, v.components(n)...)
}

// own returns v as a value that nothing else will use, since taking one apart in memory destroys it, and a case changes the type of a borrowed one.
func (x *expander) own(v *value) *value {
	if v.word && v.mode == 0 || v.linear {
		return v
	}
	return x.define(op{kind: opMove, args: x.atoms(v)}, v.rep)[0]
}

// fields returns the diamond and the fields of a value that is known to be made by a constructor.
func (x *expander) fields(v *value, variant *variant) []*value {
	switch {
	case v.variant != nil:
		return v.items
	case variant.inCell():
		return x.define(op{kind: opOpen, variant: variant, args: x.atoms(v)}, x.viewAll(slices.Insert(slices.Clone(variant.fields), 0, x.diamond), v.mode)...)
	case v.word:
		return nil
	}
	return x.define(op{kind: opUnpack, offset: variant.offset, args: x.atoms(v)}, x.viewAll(variant.fields, v.mode)...)
}

// path is a block that awaits its continuation, and the values that it brings.
type path struct {
	block  *block
	values []*value
}

// join continues in one block after one or more paths, and returns their values as it sees them.
func (x *expander) join(paths []path, at point) []*value {
	if len(paths) == 1 {
		x.block = paths[0].block
		return paths[0].values
	}
	joined := &block{point: at}
	values := make([]*value, len(paths[0].values))
	for i, v := range paths[0].values {
		mode := v.mode
		for _, p := range paths {
			mode = max(mode, p.values[i].mode)
		}
		values[i] = x.fresh(x.view(v.rep, mode), &joined.params)
	}
	for _, p := range paths {
		x.block = p.block
		p.block.end(x.pos, op{kind: exitGoto, args: x.atoms(p.values...)}, joined)
	}
	x.block = joined
	return values
}
