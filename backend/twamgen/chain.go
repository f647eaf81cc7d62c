package twamgen

import (
	"cmp"
	"slices"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// guard is a clause's first goal, if that compares inputs or integers. The zero guard is none.
type guard struct {
	accepts outcomes
	sides   [2]side
}

// side is a finding, counting from 1, or else an integer.
type side struct {
	finding int
	number  int64
}

func (g *generator) guard(c *clause, s situation) guard {
	if len(c.Body) == 0 || !g.isBuiltin(c.Body[0]) || relations[c.Body[0].Name] == 0 {
		return guard{}
	}
	found := guard{accepts: relations[c.Body[0].Name]}
	for k, t := range c.Body[0].Args {
		i := slices.IndexFunc(s.findings, func(f finding) bool {
			pattern := f.pattern(c)
			return t.Kind == lf.Variable && pattern != nil && pattern.Kind == lf.Variable && pattern.Name == t.Name
		})
		switch {
		case t.Kind == lf.Number:
			found.sides[k].number = t.Int
		case i < 0 || s.findings[i].fact == isFresh:
			return guard{}
		case s.findings[i].key != nil && s.findings[i].key.Kind == lf.Number:
			found.sides[k].number = s.findings[i].key.Int
		default:
			found.sides[k].finding = i + 1
		}
	}
	return found
}

func (g guard) isFalse() bool {
	a, b := g.sides[0], g.sides[1]
	return g.accepts != 0 && a.finding == 0 && b.finding == 0 && g.accepts&(less<<(1+cmp.Compare(a.number, b.number))) == 0
}

// excludes reports whether the two cannot both hold of the same numbers.
func (g guard) excludes(h guard) bool {
	if g.sides != h.sides {
		h = guard{h.accepts&equal | h.accepts&less<<2 | h.accepts&greater>>2, [2]side{h.sides[1], h.sides[0]}}
	}
	return h.accepts != 0 && g.sides == h.sides && g.accepts&h.accepts == 0
}

// unknown lists the findings that the guard compares and that are not known to be numbers.
func (g guard) unknown(s situation) (findings []int) {
	for _, side := range g.sides {
		if i := side.finding - 1; i >= 0 && s.findings[i].fact != isNumber && !slices.Contains(findings, i) {
			findings = append(findings, i)
		}
	}
	return findings
}

// mostGuarded bounds the clauses that are repeated for a guard, or compared with one.
const mostGuarded = 8

// chain tries the clauses one by one.
func (e *selector) chain(clauses []*clause, s situation) {
	lastNeed := map[*variable]int{}
	for i, c := range clauses {
		s.needs(c, func(v *variable) { lastNeed[v] = i })
	}
	for i, c := range clauses {
		rest, g := clauses[i+1:], e.guard(c, s)
		few := len(rest) > 0 && len(rest) < mostGuarded
		if few && g.accepts != 0 && g.unknown(s) != nil && s.growth >= 2 {
			e.speculate(clauses[i:], g, s)
			return
		}
		start := s.start(c)
		start.guardFirst = g.accepts != 0 && g.unknown(s) == nil
		decisive := few && start.guardFirst && !slices.ContainsFunc(rest, func(c *clause) bool { return !g.excludes(e.guard(c, s)) })
		held := slices.DeleteFunc(e.placed(), func(v *variable) bool { return lastNeed[v] <= i })
		if !e.attempt(e.flatten(c, start), s, held, len(rest) > 0, decisive) {
			return
		}
	}
	e.emit(twam.Fail{})
}

// speculate writes the clauses twice. Where a guard's operands are numbers it can come before the head,
// since it can neither raise an error nor depend on what the head binds.
func (e *selector) speculate(clauses []*clause, g guard, s situation) {
	general, numeric := e.newBlock(), s.clone()
	in := twam.Numbers{Else: general.Label}
	for _, i := range g.unknown(s) {
		in.Regs, numeric.findings[i].fact = append(in.Regs, e.registerOf(s.findings[i].variable)), isNumber
	}
	e.emit(in)
	before := e.placement.clone()
	numeric.growth, s.growth = s.growth-1, 1
	e.chain(clauses, numeric)
	e.start(general)
	e.placement = before
	e.chain(clauses, s)
}

// attempt emits a clause. If there are more, and it can fail or leave them to be tried, it then starts
// their block with the held variables, and reports true. A decisive clause's first step rules them out.
func (e *selector) attempt(f *flat, s situation, held []*variable, more, decisive bool) bool {
	neck := slices.IndexFunc(f.steps, func(s step) bool { return s.isControl() || s.kind == stepFail })
	tests := neck + 1
	for tests > 0 && !f.steps[tests-1].mayFail() {
		tests--
	}
	commits := f.steps[neck].kind == stepCut
	if commits && f.steps[neck].subject == f.level && s.level == nil {
		f.steps = slices.Delete(f.steps, neck, neck+1) // it has no choice point to remove but the try's
	}
	if decisive {
		tests, commits = 1, true
	}
	if more = more && (tests > 0 || !commits); !more {
		held, tests = nil, 0
	}
	after := e.placement.clone()
	if e.prepare(f, held); s.level == nil {
		e.getLevel(f.level)
	}
	if more || !f.isLast {
		e.upTo(f.clause)
	}
	if !more {
		e.steps(0, len(f.steps))
		return false
	}

	next := e.newBlock()
	e.emit(twam.Try{Saved: append(each(held, e.registerOf), twam.Ret), Label: next.Label})
	if e.steps(0, tests); tests < len(f.steps) {
		if commits {
			e.emit(twam.Commit{})
		} else {
			e.emit(twam.Keep{})
		}
		each(held, e.read)
		e.steps(tests, len(f.steps))
	}
	e.start(next)
	e.placement = newPlacement()
	for _, v := range held {
		e.place(v, after.where[v])
	}
	return true
}
