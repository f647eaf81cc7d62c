package lfpl

import "sort"

// paths tells whether two uses of a variable lie on one path through a function.
//
// Uses are numbered in the order of the walk. Two uses lie on different paths exactly when they
// are in different arms of one branch. If each use of a variable and the next are so related, then
// so are all pairs, so it is enough to compare a use with the latest: that must be in an earlier
// arm of a branch that is still open. Nothing is copied or merged at a branch.
type paths struct {
	clock    int
	branches []branch // the open ones, outermost first
}

// branch holds the uses after start; those up to armStart are in its earlier arms.
type branch struct{ start, armStart int }

func (p *paths) openBranch()  { p.branches = append(p.branches, branch{p.clock, p.clock}) }
func (p *paths) nextArm()     { p.branches[len(p.branches)-1].armStart = p.clock }
func (p *paths) closeBranch() { p.branches = p.branches[:len(p.branches)-1] }

// onThisPath takes the time of a use, or 0 for none.
func (p *paths) onThisPath(time int) bool {
	around := sort.Search(len(p.branches), func(i int) bool { return p.branches[i].start >= time })
	return time > 0 && (around == 0 || time > p.branches[around-1].armStart)
}
