package twamgen

import (
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

type constructor struct {
	lf.Functor
	result lf.Type
}

type declaration = horn.Predicate

type predicate struct {
	*declaration
	clauses  []*clause
	versions []*version
}

// clause is a clause with its constant, and what one walk over it has counted.
type clause struct {
	horn.Clause
	number      int32 // in its predicate, from 1
	isLast      bool
	axiom       lf.Axiom
	occurrences map[string]int
	size        int
	sizes       map[*lf.Term]int  // of each structure that has arguments
	open        map[*lf.Term]bool // those of them that have a variable
}

// Signature returns the meaning of a program in LF.
func Signature(p *horn.Program) *lf.Signature { return &newGenerator(nil, p, false).code.Signature }

func newGenerator(src *diag.Source, p *horn.Program, optimise bool) *generator {
	g := &generator{
		source: src, optimise: optimise, code: &twam.Program{Signature: lf.Signature{Data: p.Data}},
		predicates: map[lf.Predicate]*predicate{}, constructors: map[constructor][]lf.Type{},
	}
	for _, c := range p.Constructors {
		g.constructors[constructor{lf.Functor{Name: c.Name, Arity: len(c.Args)}, c.Result}] = c.Args
	}
	for _, declared := range p.Predicates {
		g.predicates[declared.Predicate()] = &predicate{declaration: declared}
		g.code.Families = append(g.code.Families, declared.Family)
	}
	numbers := map[string]int{}
	for _, declared := range p.Predicates {
		for i, source := range declared.Clauses {
			numbers[declared.Name]++
			c := g.newClause(declared, source, declared.Name+"$"+strconv.Itoa(numbers[declared.Name]))
			c.number, c.isLast = int32(i+1), i+1 == len(declared.Clauses)
			g.predicates[declared.Predicate()].clauses = append(g.predicates[declared.Predicate()].clauses, c)
			g.code.Axioms = append(g.code.Axioms, c.axiom)
		}
	}
	return g
}

func (g *generator) newClause(p *horn.Predicate, source horn.Clause, name string) *clause {
	c := &clause{Clause: source, axiom: lf.Axiom{Name: name, Conclusion: lf.Proposition{Name: p.Name, At: p.At, Args: source.Head}}}
	c.occurrences, c.sizes, c.open = map[string]int{}, map[*lf.Term]int{}, map[*lf.Term]bool{}
	c.count(source.Head)
	for _, goal := range source.Body {
		if g.isPremise(goal) {
			c.axiom.Premises = append(c.axiom.Premises, goal.Proposition)
			c.count(goal.Args)
		}
	}
	c.axiom.Vars = slices.DeleteFunc(slices.Clone(source.Vars), func(v lf.Binder) bool { return c.occurrences[v.Name] == 0 })
	for _, goal := range source.Body {
		if c.size += 2; !g.isPremise(goal) {
			c.count(goal.Args)
		}
	}
	c.size += 2
	return c
}

// count reports whether the terms have a variable.
func (c *clause) count(terms []*lf.Term) (open bool) {
	for _, t := range terms {
		before := c.size
		if c.size++; t.Kind == lf.Variable {
			c.occurrences[t.Name]++
			open = true
		} else if c.count(t.Args) {
			c.open[t], open = true, true
		}
		if len(t.Args) > 0 {
			c.sizes[t] = c.size - before
		}
	}
	return open
}

func (c *clause) isGround(t *lf.Term) bool { return t.Kind != lf.Variable && !c.open[t] }

// relations gives the outcomes that each comparison accepts.
var relations = map[string]outcomes{
	"<": less, "=<": less | equal, "=:=": equal, ">=": equal | greater, ">": greater, `=\=`: less | greater,
}

type outcomes uint8

const (
	less outcomes = 1 << iota
	equal
	greater
)

func (g *generator) isBuiltin(goal horn.Goal) bool {
	return goal.Kind == horn.Call && g.predicates[goal.Predicate()] == nil
}

func (g *generator) isPremise(goal horn.Goal) bool {
	if !g.isBuiltin(goal) {
		return goal.Kind == horn.Call
	}
	return relations[goal.Name] != 0 || premises[goal.Name]
}

func set(names string) map[string]bool {
	all := map[string]bool{}
	for name := range strings.FieldsSeq(names) {
		all[name] = true
	}
	return all
}

// Of the built-ins, these give a proof, and these never fail.
var (
	premises = set(`= fail is functor arg =.. atom_codes $float $string $character $decimal
		$solutions $caught $captured $column $operators $tables $copy $input $random $clock $stored`)
	outputs = set("write writeq nl $collect $capture $keep $throw $halt $erase $log $write $declare $assert $op")
)

// fieldTypes returns the types of the arguments of a structure of type t.
func (g *generator) fieldTypes(f lf.Functor, t lf.Type) []lf.Type {
	switch {
	case f.Arity == 0:
		return nil
	case t.Lists > 0:
		return []lf.Type{t.Element(), t}
	case t.Sort == lf.Named:
		return g.constructors[constructor{f, t}]
	}
	return slices.Repeat([]lf.Type{t}, f.Arity)
}

func (g *generator) parameterTypes(goal horn.Goal) []lf.Type {
	if !g.isBuiltin(goal) {
		return g.predicates[goal.Predicate()].Args
	}
	types := slices.Repeat([]lf.Type{goal.At}, len(goal.Args))
	if goal.Name == "compare" && goal.At != (lf.Type{}) {
		types[0] = lf.Type{Sort: lf.Order}
	} else if goal.Name == "$solutions" && goal.At != (lf.Type{}) {
		types[0] = goal.At.List()
	}
	return types
}
