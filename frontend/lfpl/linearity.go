package lfpl

import (
	"slices"
	"sort"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// paths finds the variables that are used twice on one path through a function.
//
// Uses are numbered in the order of the walk. Two uses lie on different paths exactly when they
// are in different arms of one branch. If each use of a variable and the next are so related, then
// so are all pairs, so it is enough to compare a use with the latest: that must be in an earlier
// arm of a branch that is still open. Nothing is copied or merged at a branch.
type paths struct {
	clock    int
	branches []branch // the open ones, outermost first
	reuses   []reuse
}

// branch holds the uses after start; those up to armStart are in its earlier arms.
type branch struct{ start, armStart int }

// usage is the latest use of a variable.
type usage struct {
	usedAt  diag.Pos
	time    int      // 0 before the first use
	takenBy *pattern // took the value apart at that use, and its names are in scope
	reused  bool
}

// reuse is a second use, which is an error if the variable's type turns out to hold heap space.
type reuse struct {
	variable *variable
	pos      diag.Pos
	first    usage
}

func (p *paths) openBranch()  { p.branches = append(p.branches, branch{p.clock, p.clock}) }
func (p *paths) nextArm()     { p.branches[len(p.branches)-1].armStart = p.clock }
func (p *paths) closeBranch() { p.branches = p.branches[:len(p.branches)-1] }

func (p *paths) use(v *variable, pos diag.Pos) {
	if v.reused {
		return
	}
	if v.time > 0 && !p.inEarlierArm(v.time) {
		p.reuses, v.reused = append(p.reuses, reuse{v, pos, v.usage}), true
		return
	}
	p.clock++
	v.usage = usage{usedAt: pos, time: p.clock}
}

func (p *paths) inEarlierArm(time int) bool {
	around := sort.Search(len(p.branches), func(i int) bool { return p.branches[i].start >= time })
	return around > 0 && time <= p.branches[around-1].armStart
}

func (b *body) reportReuses() {
	for _, r := range b.reuses {
		v := r.variable
		t := b.find(v.typ)
		if !t.heap {
			continue
		}
		reason := "a value that holds a list, tree, recursive datatype or diamond may be used only once on each path"
		if t.is(linear.Diamond) {
			reason = "a diamond holds one cell, so it may be used only once on each path"
		}
		if p := r.first.takenBy; p != nil {
			b.Report(b.Source.Errorf(r.pos, "%s, of type %s, is used after it was taken apart; %s", v.Text, b.show(t), rebuilding(p)).
				With(b.Source.Notef(r.first.usedAt, "%s is taken apart here", v.Text)))
		} else {
			b.Report(b.Source.Errorf(r.pos, "%s, of type %s, is used twice; %s", v.Text, b.show(t), reason).
				With(b.Source.Notef(r.first.usedAt, "%s is first used here", v.Text)))
		}
	}
}

// rebuilding says how to get back the value that a pattern took apart.
func rebuilding(p *pattern) string {
	switch {
	case p.isWildcard():
		return "match each constructor by name instead of `_`, and rebuild the value from its parts"
	case slices.ContainsFunc(p.names, func(n linear.Name) bool { return n.Text == wildcard }):
		return "give each `_` in " + p.String() + " a name, and rebuild the value from those names"
	}
	return "rebuild it by writing " + p.String()
}
