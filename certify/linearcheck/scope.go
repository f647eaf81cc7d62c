package linearcheck

import (
	"sort"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// scope holds the variables, and enough about the open branches to tell which uses share a path.
type scope struct {
	variables map[string]*variable
	bound     []*variable
	clock     int // counts uses
	branches  []branch
}

type variable struct {
	name string
	value
	shadows *variable
	usedAt  int // the clock at its latest use, or 0
	usePos  diag.Pos
}

// branch is an if or match whose arms are being checked. The uses after start, up to and including
// armStart, lie in its earlier arms.
type branch struct{ start, armStart int }

// bind names a value, or a part of one.
func (c *checker) bind(name linear.Name, t *linear.Type, borrowed bool) {
	if name.Text != "_" {
		v := &variable{name: name.Text, value: value{t, borrowed && c.ownsCells(name.Pos, t)}, shadows: c.variables[name.Text]}
		c.variables[v.name], c.bound = v, append(c.bound, v)
	}
}

// unbind ends the scope of all but the first n variables.
func (s *scope) unbind(n int) {
	for i := len(s.bound) - 1; i >= n; i-- {
		s.variables[s.bound[i].name] = s.bound[i].shadows
	}
	s.bound = s.bound[:n]
}

func (s *scope) openBranch()  { s.branches = append(s.branches, branch{s.clock, s.clock}) }
func (s *scope) nextArm()     { s.branches[len(s.branches)-1].armStart = s.clock }
func (s *scope) closeBranch() { s.branches = s.branches[:len(s.branches)-1] }

// inOtherArm reports whether a use lies in an earlier arm of an open branch, and so not on this path.
func (s *scope) inOtherArm(use int) bool {
	i := sort.Search(len(s.branches), func(i int) bool { return s.branches[i].armStart >= use })
	return i < len(s.branches) && s.branches[i].start < use
}

// available returns a variable that has not been used up. Only its latest use matters: if each use is in
// another arm than the one before, then all are in different arms.
func (c *checker) available(e *linear.Var) *variable {
	v := c.variables[e.Name]
	c.require(v != nil, e.Place(), "variable", "there is no variable %s", e.Name)
	if v.usedAt > 0 && !v.borrowed && c.ownsCells(e.Place(), v.typ) && !c.inOtherArm(v.usedAt) {
		panic(diag.Reject(c.source.Errorf(e.Place(), "%s owns cells, so it can be used only once [variable]", e.Name).
			With(c.source.Notef(v.usePos, "it was used here"))))
	}
	return v
}

func (c *checker) use(e *linear.Var) value {
	v := c.available(e)
	c.clock++
	v.usedAt, v.usePos = c.clock, e.Place()
	return v.value
}
