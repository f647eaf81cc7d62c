package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// Optimised code lends just before a call, or before the body that stands in its place, and reclaims
// right after. A body that has loans to read is never one that lends, so no reclaim ends a loan too soon.

type viewed struct {
	*rep
	mode hbal.Kind
}

func (r *rep) owned() *rep {
	if r.owner != nil {
		return r.owner
	}
	return r
}

// view returns the representation of a value in a mode, which matters only if it has cells.
func (l *layout) view(r *rep, mode hbal.Kind) *rep {
	if r = r.owned(); mode == 0 || !r.linear {
		return r
	}
	key := viewed{r, mode}
	if l.views[key] == nil {
		v := *r
		v.typ, v.mode, v.owner, v.linear = l.types.Make(mode, r.typ, nil), mode, r, mode == hbal.Lent
		if v.leaves = []*rep{&v}; r.left != nil {
			v.left, v.right = l.view(r.left, mode), l.view(r.right, mode)
		}
		if r.narrow() {
			v.leaves = slices.Concat(v.left.leaves, v.right.leaves)
		}
		l.views[key] = &v
	}
	return l.views[key]
}

func (l *layout) viewAll(reps []*rep, mode hbal.Kind) []*rep {
	views := make([]*rep, len(reps))
	for i, r := range reps {
		views[i] = l.view(r, mode)
	}
	return views
}

func (l *layout) ofParam(p linear.Param) *rep {
	if p.Borrowed {
		return l.view(l.of(p.Type), hbal.Borrowed)
	}
	return l.of(p.Type)
}

// endsAtReclaim reports whether reclaim changes what the verifier knows of such a value.
func (r *rep) endsAtReclaim() bool { return r.mode == hbal.Loan || r.mode == hbal.Lent }

// lending is a temp whose value lies in another for the time of a call.
type lending struct{ owner, lent, loan *temp }

// bind makes a variable that is ever lent whole at once, so that each loan is of the same cells.
func (x *expander) bind(name linear.Name, v *value) {
	if x.inlining[len(x.inlining)-1].lentAt[name.Text] != nil {
		v = x.whole(v)
	}
	x.variables.bind(name, v)
}

func (x *expander) whole(v *value) *value {
	if v = x.force(v); v.narrow() {
		return &value{rep: v.rep, items: []*value{x.whole(v.items[0]), x.whole(v.items[1])}}
	}
	return v
}

// lend returns a loan of a value, and notes the temps that are lent for it.
func (x *expander) lend(v *value, lent *[]lending) *value {
	if !v.linear {
		return v
	}
	r := x.view(v.rep, hbal.Loan)
	switch v = x.force(v); {
	case v.narrow():
		return &value{rep: r, items: []*value{x.lend(v.items[0], lent), x.lend(v.items[1], lent)}}
	case v.immediate != nil:
		borrowed := *v.immediate
		borrowed.of = x.view(v.rep, hbal.Borrowed)
		return x.construct(&borrowed)
	}
	i := slices.IndexFunc(*lent, func(l lending) bool { return l.owner == v.temp })
	if i < 0 {
		l := lending{v.temp, x.graph.newTemp(x.view(v.rep, hbal.Lent)), x.graph.newTemp(r)}
		x.block.add(x.pos, op{kind: opLend, args: []atom{v.atom}, results: []*temp{l.lent, l.loan}})
		i, *lent = len(*lent), append(*lent, l)
	}
	return &value{rep: r, atom: atom{temp: (*lent)[i].loan}}
}

// reclaim ends each path by giving the owners their values again.
func (x *expander) reclaim(paths []path, lent []lending) {
	for _, p := range paths {
		for _, l := range lent {
			p.block.add(x.pos, op{kind: opReclaim, args: []atom{{temp: l.lent}}, results: []*temp{l.owner}})
		}
	}
}

// loanList is the temps in the frame that a reclaim may end, the latest first.
type loanList struct {
	*temp
	next *loanList
}

func (a *allocator) lend(owner, lent, loan *temp) {
	var in hbal.Lend
	if r := a.registerOf(owner); r != 0 {
		a.regs[r], a.operands = lent, []atom{{temp: lent}}
		in.From, in.To = inRegister(r), inRegister(a.define(loan, r))
	} else {
		if loan.word {
			in.To = inRegister(a.define(loan, 0))
		} else {
			a.makeHomes(a.wanted, loan)
			in.To.Address, in.Type = a.home(loan), owner.typ
		}
		in.From.Address = a.home(owner)
		a.rename(owner, lent)
	}
	a.emit(in)
	a.hasLent = true
}

// reclaim is for each owner in turn, and one instruction serves them all.
func (a *allocator) reclaim(lent, owner *temp) {
	if a.rename(lent, owner); !a.hasLent {
		return
	}
	a.emit(hbal.Reclaim{})
	for l := a.loans; l != nil; l = l.next {
		if !a.isLive(l.temp) {
			a.unsettle(l.temp)
		}
	}
	a.hasLent, a.loans = false, nil
}

// rename gives the one place of a linear temp to another.
func (a *allocator) rename(from, to *temp) {
	if r := a.registerOf(from); r != 0 {
		a.regs[r] = to
	} else {
		position, _ := a.homes.Get(from.id)
		a.settle(to, position)
	}
}
