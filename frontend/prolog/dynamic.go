package prolog

import (
	"cmp"
	"hash/fnv"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// The library learns about a program from tables of facts. These four come from its text, so they stay in its
// certificate for any later query. The linker makes the others.
var (
	// declaredTable has a head for each dynamic predicate, and a hash of its clauses in the text, or 0 if it has none.
	declaredTable = lf.Functor{Name: "$declared", Arity: 2}
	// initialTable has the heads and bodies of those clauses, and sourceTable those of all others.
	initialTable = lf.Functor{Name: "$initial", Arity: 2}
	sourceTable  = lf.Functor{Name: "$source", Arity: 2}
	// flagsTable has double_quotes and unknown.
	flagsTable = lf.Functor{Name: "$flags", Arity: 2}
)

// declareDynamic reads the argument of dynamic/1.
func (c *checker) declareDynamic(list *term) {
	for todo := []*term{list}; len(todo) > 0; {
		t := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		switch {
		case c.typed:
			c.Errorf(t.pos, "T-Prolog has no dynamic predicates; they are for Prolog (.pl) only")
		case t.is(",", 2) || t.is(lf.Cons, 2):
			todo = append(todo, t.args[1], t.args[0])
		case t.is(":", 2):
			todo = append(todo, t.args[1])
		case t.is(lf.Nil, 0):
		case (t.is("/", 2) || t.is("//", 2)) && t.args[0].isAtom() && t.args[1].kind == lf.Number && t.args[1].value >= 0:
			f := lf.Functor{Name: t.args[0].name, Arity: int(min(t.args[1].value, mostArguments+1)) + 2*(len(t.name)-1)}
			if !c.dynamic[f] && c.mayDefine(t.pos, f) {
				c.addDynamic(t.pos, f)
			}
		default:
			c.Errorf(t.pos, "a dynamic predicate is named with its arity, as in `:- dynamic count/1.`")
		}
	}
}

// addDynamic gives a predicate one clause, which looks in the database.
func (c *checker) addDynamic(pos diag.Pos, f lf.Functor) {
	p := newPredicate(f, "")
	p.Pos, p.Clauses, c.dynamic[f] = pos, []horn.Clause{forward(f, "$dynamic", pos)}, true
	c.spend(pos, 4*binderCost*f.Arity)
	c.addPredicate(p)
}

// mostGeneral returns a term that has a variable for each argument, and binders for those.
func mostGeneral(f lf.Functor) (t *lf.Term, vars []lf.Binder) {
	t = lf.Apply(f.Name)
	for i := range f.Arity {
		vars = append(vars, lf.Binder{Name: argumentName(i)})
		t.Args = append(t.Args, lf.Var(vars[i].Name))
	}
	return t, vars
}

// forward returns the clause that gives any call of f, as a term, to a helper.
func forward(f lf.Functor, helper string, pos diag.Pos) horn.Clause {
	goal, vars := mostGeneral(f)
	return horn.Clause{Pos: pos, Vars: vars, Head: goal.Args, Body: []horn.Goal{{Proposition: lf.Proposition{Name: helper, Args: []*lf.Term{goal}}}}}
}

func newPredicate(f lf.Functor, partOf string) *horn.Predicate {
	return &horn.Predicate{Family: lf.Family{Name: f.Name, Args: make([]lf.Type, f.Arity), PartOf: partOf}}
}

func isDynamic(p *horn.Predicate) bool {
	return len(p.Clauses) == 1 && len(p.Clauses[0].Body) == 1 && p.Clauses[0].Body[0].Name == "$dynamic"
}

// table returns one of the four, and makes it if need be.
func (c *checker) table(f lf.Functor) *horn.Predicate {
	if c.tables[f] == nil {
		c.tables[f] = newPredicate(f, theLibrary)
	}
	return c.tables[f]
}

// quote adds a clause, as data, to a table.
func (c *checker) quote(table lf.Functor, s *sentence) {
	body := cmp.Or(s.body, apply(s.pos, "true"))
	if !isBody(body) {
		c.Errorf(body.pos, "this body has a goal that is not callable, such as a number")
	}
	l := &lowering{checker: c, sentence: s}
	c.table(table).Clauses = append(c.table(table).Clauses, l.emitClause([]*term{s.head, asBody(body)}, branch{pos: s.pos}))
}

// finishTables comes after the last clause.
func (c *checker) finishTables() {
	hashes := map[lf.Functor]int64{}
	if initial := c.tables[initialTable]; initial != nil {
		for _, k := range initial.Clauses {
			h, f := fnv.New64a(), k.Head[0].Functor()
			h.Write([]byte(lf.Apply("", append(slices.Clip(k.Head), lf.Int(hashes[f]))...).String()))
			hashes[f] = int64(h.Sum64()>>32) + 1
		}
	}
	for _, p := range c.own {
		if f := p.Predicate().Functor; c.dynamic[f] {
			head, vars := mostGeneral(f)
			c.table(declaredTable).Clauses = append(c.table(declaredTable).Clauses, horn.Clause{Vars: vars, Head: []*lf.Term{head, lf.Int(hashes[f])}})
		}
	}
	if c.flags.unknown = cmp.Or(c.flags.unknown, "error"); c.flags != (flags{defaultCodes, "error"}) {
		c.table(flagsTable).Clauses = c.flags.facts()
	}
}

func (f flags) facts() []horn.Clause {
	return []horn.Clause{{Head: []*lf.Term{lf.Apply(f.quotes), lf.Apply(f.unknown)}}}
}
