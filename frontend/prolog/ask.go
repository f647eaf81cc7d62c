package prolog

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// Ask returns a program with p's directives, and then one query in place of p's. The query needs no
// `?-` and no full stop. p must be well typed; it is not changed, but the result shares parts of it.
// A singleton is no mistake in a query, and nothing else is warned of, so there are no warnings.
func Ask(p *horn.Program, query *diag.Source) (_ *horn.Program, warnings []diag.Diagnostic, err error) {
	defer diag.Catch(&err)
	s := parseQuery(query, p.Operators)
	queries := slices.DeleteFunc(slices.Clone(p.Queries), func(q lf.Query) bool { return !q.Directive })
	kept := needed(p, queries)

	c := newChecker(query, hasTypes(p), loadLibrary)
	c.data.Operators = slices.Clone(p.Operators)
	for _, t := range p.Types {
		c.addType(t)
	}
	for _, k := range p.Constructors {
		c.addConstructor(k)
	}
	for _, predicate := range kept {
		if c.taken[predicate.Name] = true; predicate.PartOf == "" && predicate.At == (lf.Type{}) {
			c.predicates[predicate.Predicate().Functor] = predicate
		}
		c.instances[predicate.Predicate()] = true
	}
	asked := c.program(append(queries, c.query(s)))
	asked.Predicates = append(kept, asked.Predicates...)
	return asked, nil, nil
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
