package miniml

import (
	"cmp"
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

// Coverage can take exponential time, so each match has an allowance of steps. A part of a pattern earns
// fewer once the match has many.
const (
	coverStepsPerPart, coverStepsPerLatePart, earlyParts = 200, 10, 5000
	mostCoverDepth                                       = 50_000
)

// coverage splits the values of a match into classes that its patterns cannot tell apart.
type coverage struct {
	arms    []*arm
	reached []bool
	steps   int
	depth   int
}

// columns is the patterns that an arm has yet to match. Rows share their tails.
type columns struct {
	first *pattern
	rest  *columns
	tests int // how many are not wildcards
}

type coverRow struct {
	*columns
	arm int
}

var wildcard = &pattern{}

func push(p *pattern, rest *columns) *columns {
	for p.kind == annotatedPattern || p.kind == namePattern && p.args != nil {
		p = p.args[0]
	}
	if p.kind == anyPattern || p.kind == namePattern || p.kind == constantPattern && p.name == lambda.Unit {
		return &columns{wildcard, rest, rest.tests}
	}
	return &columns{p, rest, rest.tests + 1}
}

// cover warns of arms that are never chosen, and if the match must be total, of a case that has no arm.
func (c *checker) cover(pos diag.Pos, arms []*arm, total bool) {
	if len(arms) == 1 && arms[0].guard == nil && !arms[0].pattern.contains(isTest) {
		return
	}
	v := &coverage{arms: arms, reached: make([]bool, len(arms))}
	rows, parts := make([]coverRow, len(arms)), 0
	for i, a := range arms {
		rows[i] = coverRow{push(a.pattern, &columns{}), i}
		parts += a.pattern.size()
	}
	v.steps = coverStepsPerPart*min(parts, earlyParts) + coverStepsPerLatePart*max(parts-earlyParts, 0)
	missing := v.explore(rows, 1)
	if v.steps < 0 {
		c.warn(pos, "this match is too intricate to check for missing cases and unused arms")
		return
	}
	if missing != nil && total {
		guards := ""
		if slices.ContainsFunc(arms, func(a *arm) bool { return a.guard != nil }) {
			guards = ", unless a `when` holds"
		}
		c.warn(pos, "this match is not exhaustive: nothing matches `%.200s`%s", missing.first, guards)
	}
	for i, a := range arms {
		if !v.reached[i] {
			c.warn(a.pattern.pos, "this arm is unused: the arms before it match all that it does")
		}
	}
}

func (p *pattern) size() int {
	size := 1
	for _, arg := range p.args {
		size += arg.size()
	}
	return size
}

func (c *checker) warn(pos diag.Pos, format string, args ...any) {
	if len(c.warnings) < parsing.MostErrors {
		c.warnings = append(c.warnings, c.src.Warningf(pos, format, args...))
	}
}

func (c *checker) sortedWarnings() []diag.Diagnostic {
	slices.SortStableFunc(c.warnings, func(a, b diag.Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Col, b.Col))
	})
	return c.warnings
}

// choice is what a pattern asks of the head of a value.
type choice struct {
	constructor *constructor
	value       int64
}

func (p *pattern) choice() choice { return choice{p.constructor, p.value} }

// complete reports whether so many different choices like this pattern's cover its type.
func (p *pattern) complete(choices int) bool {
	if k := p.constructor; k != nil {
		return choices == len(k.of.constructors) && !k.isException()
	}
	return p.kind == tuplePattern || p.name == lambda.Bool && choices == 2
}

func (k *constructor) isException() bool { return k.of.name == lambda.Exn && k.of.pos == diag.Pos{} }

// explore marks the arms that some value reaches, and returns values that reach none, or nil.
func (v *coverage) explore(rows []coverRow, width int) (missing *columns) {
	if v.depth++; v.depth > mostCoverDepth {
		v.steps = -1
	}
	defer func() { v.depth-- }()
	for ; len(rows) > 0 && rows[0].tests == 0; rows = rows[1:] {
		if v.reached[rows[0].arm] = true; v.arms[rows[0].arm].guard == nil {
			return nil
		}
	}
	if v.steps < 0 {
		return nil
	}
	if len(rows) == 0 {
		return v.prepend(nil, width, &columns{})
	}
	heads, groups, others := v.split(rows)
	for _, head := range heads {
		if found := v.explore(groups[head.choice()], width-1+len(head.args)); found != nil && missing == nil {
			missing = rebuild(head, found)
		}
	}
	if heads == nil || !heads[0].complete(len(heads)) {
		if found := v.explore(others, width-1); found != nil {
			missing = &columns{first: absent(heads, groups), rest: found}
		}
	}
	return missing
}

// prepend puts so many patterns before the rest. They are wildcards if args is nil.
func (v *coverage) prepend(args []*pattern, count int, rest *columns) *columns {
	v.steps -= count + 1
	for i := count - 1; i >= 0; i-- {
		if args == nil {
			rest = push(wildcard, rest)
		} else {
			rest = push(args[i], rest)
		}
	}
	return rest
}

// split gives the rows that go on after each head of the first column, and after any other head.
func (v *coverage) split(rows []coverRow) (heads []*pattern, groups map[choice][]coverRow, others []coverRow) {
	groups = map[choice][]coverRow{}
	extend := func(head *pattern, args []*pattern, r coverRow) {
		if v.steps >= 0 {
			groups[head.choice()] = append(groups[head.choice()], coverRow{v.prepend(args, len(head.args), r.columns), r.arm})
		}
	}
	var add func(r coverRow)
	add = func(r coverRow) {
		p, rest := r.first, coverRow{r.rest, r.arm}
		switch v.steps--; {
		case v.steps < 0:
		case p.kind == orPattern:
			for _, alternative := range p.args {
				add(coverRow{push(alternative, r.rest), r.arm})
			}
		case p == wildcard:
			others = append(others, rest)
			for _, head := range heads {
				extend(head, nil, rest)
			}
		default:
			if groups[p.choice()] == nil {
				heads = append(heads, p)
				for _, earlier := range others {
					extend(p, nil, earlier)
				}
			}
			extend(p, p.args, rest)
		}
	}
	for _, r := range rows {
		add(r)
	}
	return heads, groups, others
}

// rebuild makes the first columns the arguments of a head.
func rebuild(head *pattern, rest *columns) *columns {
	p := &pattern{kind: head.kind, name: head.name, value: head.value}
	for range head.args {
		p.args, rest = append(p.args, rest.first), rest.rest
	}
	if p.kind == constructPattern && len(p.args) > 1 {
		p.args = []*pattern{{kind: tuplePattern, args: p.args}}
	}
	return &columns{first: p, rest: rest}
}

// absent returns a pattern for values that have none of the heads.
func absent(heads []*pattern, groups map[choice][]coverRow) *pattern {
	if heads == nil || heads[0].constructor != nil && heads[0].constructor.isException() {
		return wildcard
	}
	if heads[0].constructor == nil {
		p := &pattern{kind: constantPattern, name: heads[0].name}
		for groups[p.choice()] != nil {
			p.value++
		}
		return p
	}
	constructors := heads[0].constructor.of.constructors
	k := constructors[max(0, slices.IndexFunc(constructors, func(k *constructor) bool { return groups[choice{constructor: k}] == nil }))]
	p := &pattern{kind: constructPattern, name: k.name}
	if k.name == consName {
		return consPattern([]*pattern{wildcard}, wildcard)
	} else if k.fields != nil {
		p.args = []*pattern{wildcard}
	}
	return p
}
