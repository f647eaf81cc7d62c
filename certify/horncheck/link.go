package horncheck

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

func roleOf(g horn.Goal) lfrules.Role { return lfrules.RoleOf(g.Predicate().Functor) }

// signature translates a program: a constant for each clause, without the goals that only prune the search.
func signature(p *horn.Program) *lf.Signature {
	s, counts := declarations(p), map[string]int{}
	for _, predicate := range p.Predicates {
		for _, c := range predicate.Clauses {
			counts[predicate.Name]++
			a := lf.Axiom{Name: predicate.Name + "$" + strconv.Itoa(counts[predicate.Name]), Conclusion: head(predicate, c)}
			used := map[string]bool{}
			note(used, c.Head)
			for _, g := range c.Body {
				if g.Kind == horn.Call && roleOf(g).IsProposition() {
					a.Premises = append(a.Premises, g.Proposition)
					note(used, g.Args)
				}
			}
			a.Vars = slices.DeleteFunc(slices.Clone(c.Vars), func(v lf.Binder) bool { return !used[v.Name] })
			s.Axioms = append(s.Axioms, a)
		}
	}
	return s
}

func note(used map[string]bool, terms []*lf.Term) {
	for _, t := range terms {
		if note(used, t.Args); t.Kind == lf.Variable {
			used[t.Name] = true
		}
	}
}

// Pruned names the predicates that say less than their clauses in the signature do, because they have a
// cut, a negation or a test.
func Pruned(p *horn.Program) (names []string) {
	prunes := func(g horn.Goal) bool { return g.Kind != horn.Call || roleOf(g) == lfrules.Test }
	seen := map[string]bool{}
	for _, predicate := range p.Predicates {
		name := cmp.Or(predicate.PartOf, predicate.Predicate().Functor.String())
		if !seen[name] && slices.ContainsFunc(predicate.Clauses, func(c horn.Clause) bool { return slices.ContainsFunc(c.Body, prunes) }) {
			seen[name], names = true, append(names, name)
		}
	}
	return names
}

// statement is one declaration or query in its canonical text.
type statement struct {
	pos  diag.Pos
	text string
}

func statements(s *lf.Signature, queries []lf.Query, start diag.Pos) (all []statement) {
	for line := range strings.Lines(s.Data.String()) {
		all = append(all, statement{start, strings.TrimSuffix(line, ".\n")})
	}
	for _, f := range s.Families {
		all = append(all, statement{f.Pos, f.String()})
	}
	for _, a := range s.Axioms {
		all = append(all, statement{a.Pos, a.String()})
	}
	for _, q := range queries {
		all = append(all, statement{q.Pos, q.String()})
	}
	return all
}

// Link checks that the code, which starts at a place in the source, has exactly the signature and the
// queries of a checked program.
func Link(p *horn.Program, code *twam.Program, source *diag.Source, start diag.Pos) error {
	var queries []lf.Query
	for _, procedure := range code.Procedures {
		if procedure.Query != nil {
			queries = append(queries, *procedure.Query)
		}
	}
	have, want := statements(&code.Signature, queries, start), statements(signature(p), p.Queries, start)
	for i, h := range have {
		if i == len(want) {
			return diag.Reject(source.Errorf(h.pos, "the clause stage gives nothing more, but the code has `%s` [link]", h.text))
		}
		if h.text != want[i].text {
			return diag.Reject(source.Errorf(h.pos, "the clause stage gives `%s`, but the code has `%s` [link]", want[i].text, h.text))
		}
	}
	if len(have) < len(want) {
		return diag.Reject(source.Errorf(start, "the clause stage gives `%s`, but the code lacks it [link]", want[len(have)].text))
	}
	return nil
}

// Asked returns each query and directive. The first to call a part that has one clause shows that clause's goals.
func Asked(p *horn.Program) (lines []string) {
	parts := map[lf.Predicate]*horn.Predicate{}
	for _, predicate := range p.Predicates {
		if predicate.PartOf != "" && len(predicate.Clauses) == 1 {
			parts[predicate.Predicate()] = predicate
		}
	}
	for _, q := range p.Queries {
		prompt, goals := "?- ", []string{lf.Bracketed.Proposition(q.Goal)}
		if q.Directive {
			prompt = ":- "
		}
		sameVariable := func(a, b *lf.Term) bool { return a.Kind == lf.Variable && a.Name == b.Name }
		if part := parts[q.Goal.Predicate()]; part != nil && len(part.Clauses[0].Body) > 0 && slices.EqualFunc(part.Clauses[0].Head, q.Goal.Args, sameVariable) {
			delete(parts, q.Goal.Predicate())
			goals = nil
			for _, g := range part.Clauses[0].Body {
				goals = append(goals, g.String())
			}
		}
		lines = append(lines, prompt+strings.Join(goals, ", "))
	}
	return lines
}
