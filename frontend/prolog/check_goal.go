package prolog

import (
	"cmp"
	"maps"
	"slices"

	"github.com/certc/certc/ir/lf"
)

// check goes through the calls as the source has them, so that an error lands on the later of two
// uses that disagree.
func (l *lowering) check() {
	slices.SortStableFunc(l.calls, func(a, b *call) int {
		return cmp.Or(cmp.Compare(a.pos.Line, b.pos.Line), cmp.Compare(a.pos.Col, b.pos.Col))
	})
	for _, g := range l.calls {
		l.goal(g)
	}
}

func (c *checker) goal(g *call) {
	switch f := g.functor(); {
	case g.kind == lf.Variable:
		c.Errorf(g.pos, "the variable %s stands as a goal, which is call/1, and that is not supported: %s", g.describe(), noMetaCalls)
	case g.kind == lf.Number:
		c.Errorf(g.pos, "a number is not a goal")
	case roles[f] != notBuiltIn:
		c.builtIn(g, roles[f])
	case c.spoilt[f.Name] || c.missing[f]:
	case c.isOwn(f):
		if c.typed {
			c.arguments(g.term, declared(c.predicates[f].Args))
		}
	case isExported(f):
		c.libraryCall(g)
	default:
		c.refuseGoal(g.term)
	}
}

func (c *checker) builtIn(g *call, r role) {
	if c.typed && len(g.args) > 0 {
		g.at = fresh()
	}
	switch {
	case r == evaluation || r == comparison:
		if c.typed {
			g.at = intType
		}
		for i := range g.args {
			if r == comparison || i == 1 {
				c.expression(place{g.term, i})
			} else if c.typed {
				c.term(place{g.term, i}, intType)
			}
		}
	case !c.typed:
	case r == inspection:
		c.untypedOnly(g.term)
	case r == ordering:
		c.arguments(g.term, []typ{orderType, g.at, g.at})
	default:
		c.arguments(g.term, slices.Repeat([]typ{g.at}, len(g.args)))
	}
}

func (c *checker) untypedOnly(t *term) {
	c.Errorf(t.pos, "%s has no type, so it is for Prolog (.pl) only", indicator(t.functor()))
}

// expression checks an argument that is evaluated.
func (c *checker) expression(whole place) {
	for todo := []place{whole}; len(todo) > 0; {
		at := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		switch t := at.term(); {
		case arithmetic[t.functor()]:
			for i := range slices.Backward(t.args) {
				todo = append(todo, place{t, i})
			}
		case foreignArithmetic[t.functor()] != "" && c.constructors[t.functor()] == nil:
			c.Errorf(t.operator, "the arithmetic functor %s is not supported: %s", indicator(t.functor()), foreignArithmetic[t.functor()])
		case c.typed:
			c.term(at, intType)
		}
	}
}

// refuseGoal says why no predicate answers to a call.
func (c *checker) refuseGoal(t *term) {
	f := t.functor()
	omitted, isLeftOut := leftOut[f]
	if t.name == "call" && f.Arity > 0 {
		omitted, isLeftOut = omission{advice: noMetaCalls}, true
	}
	switch {
	case isLeftOut && (omitted.reserved || !c.ownsName(f.Name)):
		c.Errorf(t.pos, "%s", omitted.message(indicator(f)))
	case t.isList():
		c.Errorf(t.pos, "a list is not a goal; terminals belong in a grammar rule, written with `-->`")
	case t.is("{}", 1):
		c.Errorf(t.pos, "braces hold goals only in a grammar rule; group goals with parentheses")
	case isSentence(f):
		c.Errorf(t.operator, "`%s` makes a clause, and cannot stand in a goal", f.Name)
	default:
		c.undefined(t)
	}
}

// ownsName reports whether the program has a predicate of this name, at any arity.
func (c *checker) ownsName(name string) bool {
	for f := range c.predicates {
		if f.Name == name {
			return true
		}
	}
	return false
}

// undefined reports the first use of a predicate that does not exist.
func (c *checker) undefined(t *term) {
	f := t.functor()
	c.missing[f] = true
	known := slices.Concat(slices.Collect(maps.Keys(c.predicates)), slices.Collect(maps.Keys(roles)), exported, functors("phrase", 2, 3))
	advice := suggest(f, slices.Values(slices.DeleteFunc(known, func(other lf.Functor) bool { return other == f })))
	what, state := "the predicate "+indicator(f), "defined"
	if t.nonTerminal {
		what += ", which this non-terminal stands for with its two lists,"
	}
	if c.typed {
		state = "declared"
	}
	if k := c.constructors[f]; k != nil {
		advice = "; it is a constructor of " + c.describeType(typ{Type: k.Result}) + ", and the type of a predicate ends in `prop`"
	}
	c.Errorf(t.pos, "%s is not %s%s", what, state, advice)
}
