package prolog

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// check goes through the calls as the source has them, so that an error lands on the later of two
// uses that disagree.
func (l *lowering) check() {
	slices.SortStableFunc(l.calls, func(a, b *call) int { return comparePlaces(a.pos, b.pos) })
	for _, g := range l.calls {
		l.goal(g)
	}
	l.typeSolutions()
}

func comparePlaces(a, b diag.Pos) int {
	return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Col, b.Col))
}

func (c *checker) goal(g *call) {
	switch f := g.functor(); {
	case !g.isCallable():
		c.Errorf(g.pos, "a %s is not a goal", g.kindName())
	case g.inner:
		c.innerGoal(g)
	case roles[f] != notBuiltIn:
		c.builtIn(g, roles[f])
	case c.spoilt[f.Name] || c.missing[f]:
	case c.isOwn(f):
		if c.typed {
			c.arguments(g.term, declared(c.predicates[f].Args))
		}
	case c.inLibrary:
	case isShared(f):
		c.libraryCall(g)
	case g.isList() || g.is("{}", 1) || isSentence(f):
		c.refuseGoal(g.term)
	case strings.Contains(f.Name, "$") && !slices.Contains(c.past.Dynamic, f): // it could be the name of a part or a helper
		c.undefined(g.term)
	case f.Arity > mostArguments:
		c.mayDefine(g.pos, f)
	case f.Name == "call" && f.Arity > 0 && c.typed:
		c.Errorf(g.pos, "T-Prolog has no type for goals, so it can call only one that is written here")
	case f.Name == "call" && f.Arity > 0 || isPublic(f):
		if c.typed {
			c.untypedOnly(g.term)
		}
	case c.typed:
		c.undefined(g.term)
	default:
		c.unresolved = append(c.unresolved, g.term)
	}
}

// innerGoal gives T-Prolog's types to what the program has put in a goal of the front end's making.
func (c *checker) innerGoal(g *call) {
	switch {
	case !c.typed:
	case g.name == "$any_phrase":
		c.Errorf(g.pos, "T-Prolog has no type for grammar bodies, so it can use only one that is written here")
	case g.name == "$halt":
		g.at = intType
		c.term(place{apply(g.pos, "halt", g.args...), 0}, intType)
	case g.name == "$caught" && g.args[0].kind == lf.Variable && g.args[0].variable.written <= 1:
		// It catches everything, as a term.
	case g.name == "$throw" || g.name == "$caught" || g.name == "$keep":
		g.at = fresh()
		c.term(place{apply(g.pos, map[string]string{"$throw": "throw", "$caught": "catch", "$keep": "findall"}[g.name], g.args...), 0}, g.at)
	}
}

// typeSolutions gives the list of each findall the type of its template.
func (l *lowering) typeSolutions() {
	if !l.typed || l.collected == nil {
		return
	}
	calls := map[*term]*call{}
	for _, g := range l.calls {
		calls[g.term] = g
	}
	for _, pair := range l.collected {
		keep, found := calls[pair[0]], calls[pair[1]]
		found.at = keep.at
		l.term(place{apply(found.pos, "findall", keep.args[0], keep.args[0], found.args[0]), 2}, keep.at.inside(1))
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
		case c.typed && untypedArithmetic[t.functor()] != "" && c.constructors[t.functor()] == nil:
			c.Errorf(t.operator, "the arithmetic functor %s is not supported in T-Prolog: %s", indicator(t.functor()), untypedArithmetic[t.functor()])
		case c.typed:
			c.term(at, intType)
		}
	}
}

// refuseGoal is for a term that looks like no call.
func (c *checker) refuseGoal(t *term) {
	switch f := t.functor(); {
	case t.isList():
		c.Errorf(t.pos, "a list is not a goal; terminals belong in a grammar rule, written with `-->`")
	case t.is("{}", 1):
		c.Errorf(t.pos, "braces hold goals only in a grammar rule; group goals with parentheses")
	default:
		c.Errorf(t.operator, "`%s` makes a clause, and cannot stand in a goal", f.Name)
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
	c.missing[t.functor()] = true
	c.Errorf(t.pos, "%s", c.whyUndefined(t))
}

func (c *checker) whyUndefined(t *term) string {
	f := t.functor()
	if advice := leftOut[f]; advice != "" && (reserved[f] || !c.ownsName(f.Name)) {
		return indicator(f) + " is not supported: " + advice
	}
	known := slices.Concat(slices.Collect(maps.Keys(c.predicates)), slices.Collect(maps.Keys(roles)), shared, slices.Collect(maps.Keys(expanded)))
	if !c.typed {
		known = slices.AppendSeq(known, maps.Keys(theCatalogue().public))
	}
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
	return what + " is not " + state + advice
}
