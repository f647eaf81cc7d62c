package prolog

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// Past is what earlier queries have left in the database.
type Past struct {
	// Dynamic has its predicates, and Named the functors in their clauses.
	Dynamic, Named []lf.Functor
}

// Ask returns a program with p's directives, and then one query in place of p's. The query needs no
// `?-` and no full stop. p must be well typed; it is not changed, but the result shares parts of it.
func Ask(p *horn.Program, query *diag.Source) (_ *horn.Program, warnings []diag.Diagnostic, err error) {
	return (&Loaded{Program: p}).Ask(query, Past{})
}

// Ask is the function Ask, after other queries. Its warnings are the query's.
func (p *Loaded) Ask(query *diag.Source, past Past) (_ *horn.Program, warnings []diag.Diagnostic, err error) {
	defer diag.Catch(&err)
	f := parseQuery(query, p.Operators)
	queries := slices.DeleteFunc(slices.Clone(p.Queries), func(q lf.Query) bool { return !q.Directive })
	kept := slices.DeleteFunc(needed(p.Program, queries), isLinked)

	c := newChecker(query, hasTypes(p.Program))
	c.data.Operators, c.asking, c.past, c.flags = slices.Clone(p.Operators), true, past, flags{defaultCodes, "error"}
	if p.source != nil {
		c.source = p.source
	}
	for _, t := range p.Types {
		c.addType(t)
	}
	for _, k := range p.Constructors {
		c.addConstructor(k)
	}
	for _, predicate := range kept {
		f := predicate.Predicate().Functor
		if c.taken[f.Name] = true; predicate.PartOf == "" && predicate.At == (lf.Type{}) {
			if c.predicates[f] = predicate; isDynamic(predicate) {
				c.dynamic[f] = true
			}
		}
		if c.instances[predicate.Predicate()] = true; f == flagsTable && len(predicate.Clauses) > 0 {
			c.flags = flags{predicate.Clauses[0].Head[0].Name, predicate.Clauses[0].Head[1].Name}
		}
	}
	c.settleQuotes(f)
	return c.program(kept, append(queries, c.query(f.sentences[0]))), c.warnings, nil
}

// Names returns those of the predicates that a query can call, sorted.
func (p *Loaded) Names() (names []string) {
	typed := hasTypes(p.Program)
	for f := range systemPredicates() {
		if !typed || !isPublic(f) {
			names = append(names, f.Name)
		}
	}
	for _, predicate := range p.Predicates {
		if predicate.PartOf == "" {
			names = append(names, predicate.Name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// isLinked reports whether the linker has added a predicate, which it will then do again for the new query.
func isLinked(p *horn.Predicate) bool {
	return p.Library && (p.PartOf == theLibrary || p.PartOf == "" && !isShared(p.Predicate().Functor))
}

// needed returns the program's own predicates, and whatever they or the queries call.
func needed(p *horn.Program, queries []lf.Query) []*horn.Predicate {
	unreached := map[lf.Predicate]*horn.Predicate{}
	var reached []*horn.Predicate
	reach := func(name lf.Predicate) {
		if callee := unreached[name]; callee != nil {
			reached = append(reached, callee)
			delete(unreached, name)
		}
	}
	for _, predicate := range p.Predicates {
		if predicate.Library || predicate.PartOf == theQuery {
			unreached[predicate.Predicate()] = predicate
		} else {
			reached = append(reached, predicate)
		}
	}
	for _, q := range queries {
		reach(q.Goal.Predicate())
	}
	for i := 0; i < len(reached); i++ {
		for _, c := range reached[i].Clauses {
			for _, g := range c.Body {
				reach(g.Predicate())
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(p.Predicates), func(predicate *horn.Predicate) bool { return unreached[predicate.Predicate()] != nil })
}

// hasTypes reports whether a program has any type but term, which only T-Prolog gives it. A T-Prolog
// program that has no data at all is also a Prolog program, and counts as one.
func hasTypes(p *horn.Program) bool {
	isTyped := func(t lf.Type) bool { return t != lf.Type{} }
	hasTypes := func(c horn.Clause) bool {
		return slices.ContainsFunc(c.Vars, func(v lf.Binder) bool { return isTyped(v.Type) }) ||
			slices.ContainsFunc(c.Body, func(g horn.Goal) bool { return isTyped(g.At) })
	}
	return len(p.Types) > 0 || slices.ContainsFunc(p.Predicates, func(predicate *horn.Predicate) bool {
		return slices.ContainsFunc(predicate.Args, isTyped) || slices.ContainsFunc(predicate.Clauses, hasTypes)
	})
}
