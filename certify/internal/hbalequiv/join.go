package hbalequiv

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
)

// join returns one path for all that reach a label. Their sources must come to one step: the one that
// the label names, or else the first at which they meet again after they have parted.
func (c *checker) join(paths []*path, l hbal.Label, rest []hbal.Line) *path {
	if len(paths) == 0 {
		return nil
	}
	c.require(max(l.Before, l.After) < len(c.before), "the function has only %d expressions", len(c.before)-1)
	if l.Before+l.After > 0 {
		c.meet(paths, max(c.before[l.Before], c.after[l.After]))
		return c.mergeAll(paths)
	}
	for moved := len(paths) > 1; moved; moved = c.shortCircuited(paths, rest) {
		for moved && !apart(paths) {
			for _, p := range paths {
				moved = c.advance(p, false) && moved
			}
		}
		c.meet(paths, 0)
	}
	return c.mergeAll(paths)
}

func apart(paths []*path) bool {
	return slices.ContainsFunc(paths, func(p *path) bool { return p.next != paths[0].next })
}

// meet brings the sources to the first step, from the goal on, that all of them come to.
func (c *checker) meet(paths []*path, goal int) {
	for again := true; again; again = apart(paths) {
		for _, p := range paths {
			c.spend(1, 0)
			goal = max(goal, p.next)
		}
		for _, p := range paths {
			for p.next < goal {
				if !c.advance(p, false) {
					c.differ(p, "joins other paths", nil, nil)
				}
			}
		}
	}
}

// shortCircuited reports whether the sources have met only to test the result of && or ||, which parts them again, and
// the code does not test it next. That code has jumped straight to the arms, and joins after them.
func (c *checker) shortCircuited(paths []*path, rest []hbal.Line) bool {
	s := c.steps[paths[0].next]
	if !s.ofLogical {
		return false
	}
	var outcomes [2]bool
	for _, p := range paths {
		truth := c.value(p, s.args[0])
		if !truth.is(0) && !truth.is(1) {
			return false
		}
		outcomes[truth.value] = true
	}
	return outcomes == [2]bool{true, true} &&
		slices.ContainsFunc(paths, func(p *path) bool { return !c.testsNext(c.fork(p), rest, c.value(p, s.args[0])) })
}

// testsNext reports whether some code does no more than move words and compute != before it branches on a value.
func (c *checker) testsNext(p *path, code []hbal.Line, value *term) bool {
	for _, line := range code {
		switch c.spend(4, 0); in := line.Instr.(type) {
		case hbal.Branch:
			return c.equal(p, value, c.operand(p, hbal.Operand{Reg: in.A}))
		case hbal.Arith:
			if in.Op != hbal.NotEqual {
				return false
			}
		case hbal.Load, hbal.Store, hbal.Move, hbal.Copy, hbal.Salloc, hbal.Sfree:
		default:
			return false
		}
		c.instruction(nil, line.Instr, p)
	}
	return false
}

// mergeAll merges neighbours first, since they share the most.
func (c *checker) mergeAll(paths []*path) *path {
	if len(paths) == 1 {
		return paths[0]
	}
	return c.merge(c.mergeAll(paths[:len(paths)/2]), c.mergeAll(paths[len(paths)/2:]))
}

// merger finds, for a term x on path a and a term y on path b, one that is x on a and y on b. Where no
// term says that, it makes an unknown. One pair always gets one answer, so places that held equal values
// on both paths still do.
type merger struct {
	*checker
	a, b  normaliser
	known map[[2]*term]*term
}

// merge keeps the facts that two paths share. A term whose fact is lost still stands for what it was on each.
func (c *checker) merge(a, b *path) *path {
	c.spend(100, 320)
	m := merger{c, normaliser{checker: c, path: a}, normaliser{checker: c, path: b}, map[[2]*term]*term{}}
	var equations [][2]*term
	both := &path{stamp: c.stamp(), sp: a.sp, next: a.next}
	both.facts = c.combine(a.facts, b.facts, true, func(key int, _, _ *term) *term {
		c.spend(8, 0)
		t := c.subjects[key-1]
		if pair := [2]*term{m.a.normal(t), m.b.normal(t)}; m.known[pair] == nil {
			m.known[pair] = t
		} else if t.kind != operation {
			equations = append(equations, [2]*term{t, m.known[pair]})
		}
		return nil
	})
	for _, equation := range equations {
		c.learn(both, equation[0], equation[1])
	}
	for r := range both.regs {
		both.regs[r] = m.common(a.regs[r], b.regs[r])
	}
	both.frame, both.slots = m.tables(a.frame, b.frame), m.tables(a.slots, b.slots)
	return both
}

func (m *merger) tables(x, y *table) *table {
	return m.combine(x, y, false, func(_ int, x, y *term) *term { return m.common(x, y) })
}

// common returns nil for words of different types, which the code cannot read after the label.
func (m *merger) common(x, y *term) *term {
	if x == y {
		return x
	} else if x == nil || y == nil || x.kind != y.kind && max(x.kind, y.kind) >= cell {
		return nil
	}
	pair := [2]*term{x, y}
	if m.known[pair] == nil {
		m.descend()
		m.spend(12, 64)
		m.known[pair] = m.differing(x, y)
		m.ascend()
	}
	return m.known[pair]
}

func (m *merger) differing(x, y *term) *term {
	if x.kind == cell {
		return m.cell(m.tables(x.words, y.words))
	} else if x.kind == hole {
		return m.holes(x, y)
	}
	x, y = m.resolve(m.a.path, x), m.resolve(m.b.path, y)
	if (x.kind == constructed || x.kind == row) && x.kind == y.kind && x.name == y.name && len(x.parts) == len(y.parts) {
		parts := make([]*term, len(x.parts))
		for i := range parts {
			parts[i] = m.common(x.parts[i], y.parts[i])
		}
		return m.make(x.kind, x.name, 0, parts...)
	}
	pair := [2]*term{m.a.normal(x), m.b.normal(y)}
	if pair[0] == pair[1] {
		return pair[0]
	} else if m.known[pair] == nil {
		m.known[pair] = m.add(term{kind: unknown, either: pair})
	}
	return m.known[pair]
}
