package prolog

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/limit"
)

// mostArguments leaves a predicate some of the machine's registers to work with.
const mostArguments = 9000

// Parts repeat the variables that they share, and variables their types, so a short source could make
// a huge program. The budget for all that is in bytes of text, roughly, and grows with the source.
const (
	baseBudget    = 64 << 20
	budgetPerByte = 16
	binderCost    = 16
	escapeCost    = 2
)

func (c *checker) spend(pos diag.Pos, cost int) {
	if c.budget -= cost; c.budget < 0 {
		c.Fail(c.Source.Errorf(pos, "the program is too large here, once the variables that its goals share and their types are written out; "+
			"split the clause, or keep its variables in a list"))
	}
}

// spendOnType pays for one mention of a type.
func (c *checker) spendOnType(pos diag.Pos, t lf.Type) lf.Type {
	if t.Lists > limit.Nesting {
		c.Fail(c.Source.Errorf(pos, "a type here is nested more than %d deep", limit.Nesting))
	}
	c.spend(pos, len(t.Name)+len("list()")*int(t.Lists))
	return t
}

// count is how often a variable occurs somewhere.
type count struct {
	*variable
	times int
}

// tally counts variables, in their own field. Only one is taken at a time.
type tally []*variable

func (t *tally) add(v *variable, times int) {
	if v.tally == 0 {
		*t = append(*t, v)
	}
	v.tally += times
}

func (t *tally) addTerms(terms []*term) { eachVariable(terms, func(v *variable) { t.add(v, 1) }) }

func (t *tally) addGoals(goals []goal) {
	for _, g := range goals {
		if g.call != nil {
			t.addTerms(g.call.args)
		} else if g.part != nil {
			for _, c := range g.part.escaping {
				t.add(c.variable, c.times)
			}
		}
	}
}

// finish hands over the counts, by first appearance, and starts afresh.
func (t *tally) finish(take func(count)) {
	for _, v := range *t {
		take(count{v, v.tally})
		v.tally = 0
	}
	*t = (*t)[:0]
}

// survey finds, from the innermost part outwards, which variables and which cuts reach out of each.
func (l *lowering) survey(head []*term) {
	var t tally
	t.addTerms(head)
	for _, c := range l.calls {
		t.addTerms(c.args)
	}
	t.finish(func(c count) { c.occurrences = c.times })
	cuts := func(g goal) bool { return g.kind == horn.Cut || g.part != nil && g.part.transparent }
	for _, p := range slices.Backward(l.parts[1:]) {
		for _, b := range p.branches {
			t.addGoals(b.goals)
			p.transparent = p.transparent || !p.opaque && slices.ContainsFunc(b.goals, cuts)
		}
		t.finish(func(c count) {
			if c.times < c.occurrences {
				p.escaping = append(p.escaping, c)
			}
		})
		l.spend(l.pos, escapeCost*len(p.escaping))
	}
}

// emit returns the sentence as a clause of its owner, with these arguments in its head, and the
// predicates of its parts.
func (l *lowering) emit(head []*term, owner *horn.Predicate) (horn.Clause, []*horn.Predicate) {
	whole := l.parts[0].branches[0]
	if len(l.parts) == 1 {
		return l.emitClause(head, whole), nil
	}
	l.survey(head)
	stem, partOf := fmt.Sprintf("%.32s$", owner.Name), cmp.Or(owner.PartOf, owner.Predicate().Functor.String())
	for _, p := range l.parts[1:] {
		if p.name = l.newName(stem + p.purpose); p.purpose == catchPurpose {
			l.catches[p.name] = true
		}
	}
	clause := l.emitClause(head, whole)
	var predicates []*horn.Predicate
	for _, p := range l.parts[1:] {
		l.spend(l.pos, len(partOf))
		made := &horn.Predicate{Family: lf.Family{Pos: p.pos, Name: p.name, PartOf: partOf}, Transparent: p.transparent}
		for _, v := range p.args {
			made.Args = append(made.Args, v.variable.typ.final())
		}
		for _, b := range p.branches {
			made.Clauses = append(made.Clauses, l.emitClause(p.args, b))
		}
		predicates, p.args = append(predicates, made), nil
	}
	return clause, predicates
}

// share gives each part that a branch calls its arguments. A variable that escapes from it is one of
// them unless the other occurrences are all in other branches.
func (l *lowering) share(head []*term, b branch) {
	var t tally
	t.addTerms(head)
	t.addGoals(b.goals)
	for _, g := range b.goals {
		if g.part == nil {
			continue
		}
		for _, c := range g.part.escaping {
			if c.tally > c.times {
				g.part.args = append(g.part.args, c.mention())
			}
		}
		if g.part.escaping = nil; len(g.part.args) > mostArguments {
			l.Fail(l.Source.Errorf(g.pos, "the goals from here on share more than %d variables with the rest of their clause; keep some in a list",
				mostArguments))
		}
	}
	t.finish(func(count) {})
}

// mention returns one occurrence for all the parts that pass a variable on.
func (v *variable) mention() *term {
	if v.passed == nil {
		v.passed = v.at(v.pos)
	}
	return v.passed
}

func (l *lowering) emitClause(head []*term, b branch) horn.Clause {
	if slices.ContainsFunc(b.goals, func(g goal) bool { return g.part != nil }) {
		l.share(head, b)
	}
	var t tally
	clause := horn.Clause{Pos: b.pos, Head: t.translate(head)}
	for _, g := range b.goals {
		made := horn.Goal{Pos: g.pos, Kind: g.kind}
		if g.part != nil {
			made.Proposition = lf.Proposition{Name: g.part.name, Args: t.translate(g.part.args)}
		} else if g.call != nil {
			made.Proposition = lf.Proposition{Name: g.call.name, At: l.spendOnType(g.pos, g.call.at.final()), Args: t.translate(g.call.args)}
			if g.call.borrowed {
				l.borrow(g.pos, made.Predicate())
			}
		}
		clause.Body = append(clause.Body, made)
	}
	clause.Vars = slices.Grow(clause.Vars, len(t))
	t.finish(func(c count) {
		l.spend(l.pos, binderCost+len(c.name))
		clause.Vars = append(clause.Vars, lf.Binder{Name: c.name, Type: l.spendOnType(c.pos, c.typ.final())})
	})
	return clause
}

// translate returns terms in the IR, and counts their variables.
func (t *tally) translate(terms []*term) []*lf.Term {
	if len(terms) == 0 {
		return nil
	}
	made := make([]*lf.Term, len(terms))
	for i, source := range terms {
		v := source.variable
		if v == nil {
			made[i] = &lf.Term{Kind: source.kind, Name: source.name, Int: source.value, Args: t.translate(source.args)}
			continue
		}
		if t.add(v, 1); v.translation == nil {
			v.translation = lf.Var(v.name)
		}
		made[i] = v.translation
	}
	return made
}
