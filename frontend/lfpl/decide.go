package lfpl

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
)

// decided is what the checks find of a match.
type decided struct {
	typ, result *term
	// borrowed has an answer for each item of a subject that is written as a tuple, or else for the subject.
	borrowed      []bool
	givesBorrowed bool
	liftedGuards  map[*arm]bool // these take apart what they may only read
	decider       *decider      // made at the first lowering
}

// place is a part of a match's subject. A tuple is taken apart as pairs.
type place struct {
	parent *place
	typ    *term
	hint   string
	shared bool // taking it apart does not use it up
	parts  map[*constructor][]*place

	// On the path at hand:
	known *opening
	name  string // in the IR, unless it was never built
}

// opening is a place as a constructor and its parts, or without one as a pair.
type opening struct {
	constructor *constructor
	parts       []*place
}

// decision is a node of a tree that tests each place at most once, but for a guard that needs it whole.
type decision struct {
	pos   diag.Pos
	place *place // nil at a leaf
	cases []branchCase
	// otherwise is for the values that have no case, or where the leaf's guard fails.
	otherwise *decision

	arm     int
	binds   []bind
	rebuilt []*place // for the guard
}

type branchCase struct {
	*opening // nil for a number
	value    int64
	next     *decision
}

type test struct {
	place   *place
	pattern *pattern
}

type bind struct {
	pattern *pattern
	place   *place
}

// row is what is left to do of an arm's pattern.
type row struct {
	arm   int
	tests []test
	binds []bind
}

type decider struct {
	*checker
	match   *match
	root    *place
	items   []*place // of a subject that is written as a tuple, or else the root
	tree    *decision
	reached []int // how many leaves each arm has

	// With ownership known, the tree can be lowered. Without, it only says what is covered.
	lowers, mayRebuild bool
	missing            []string
	other              map[*place]string // a value that has no case, on the path at hand
}

// decide builds the tree of a match whose patterns fit. Unless borrowed is nil, it takes care not to use up what an arm needs.
func (c *checker) decide(e *match, borrowed []bool) *decider {
	d := &decider{checker: c, match: e, reached: make([]int, len(e.arms)), lowers: borrowed != nil, other: map[*place]string{}}
	d.root = &place{typ: e.typ}
	d.items = []*place{d.root}
	if written, ok := e.subject.(*tuple); ok {
		for rest := d.root; len(d.items) < len(written.items); {
			rest.known = &opening{nil, d.partsOf(rest, nil)}
			rest, d.items = rest.known.parts[1], append(d.items[:len(d.items)-1], rest.known.parts...)
		}
	}
	for i, isBorrowed := range borrowed {
		d.items[i].shared = isBorrowed || !c.find(d.items[i].typ).heap
	}
	d.mayRebuild = d.lowers && slices.ContainsFunc(e.arms, func(a arm) bool { return a.guard != nil && d.readsCells(&a) })
	d.tree = d.choose(d.rowsAfter(-1))
	return d
}

// rowsAfter starts afresh, without the guarded arms up to one.
func (d *decider) rowsAfter(failed int) (rows []row) {
	for i, a := range d.match.arms {
		if d.spend(1, a.pattern.pos); i > failed || a.guard == nil {
			rows = append(rows, d.with(row{arm: i}, -1, []*place{d.root}, a.pattern))
		}
	}
	return rows
}

func (d *decider) partsOf(p *place, k *constructor) []*place {
	if p.parts[k] != nil || k != nil && k.arity == 0 {
		return p.parts[k]
	}
	t := d.find(p.typ)
	types := []*term{t.left, t.right}
	if k != nil {
		types = d.partsIn(k, t)
	}
	parts := make([]*place, len(types))
	for i, t := range types {
		if parts[i] = (&place{parent: p, typ: t}); d.lowers {
			parts[i].typ = d.finish(t, d.match.Place(), 0)
			parts[i].shared = p.shared || !parts[i].typ.heap
		}
	}
	if p.parts == nil {
		p.parts = map[*constructor][]*place{}
	}
	p.parts[k] = parts
	return parts
}

// with returns a row in which patterns for some places stand for its test number at, or come first if that is negative.
func (d *decider) with(r row, at int, places []*place, patterns ...*pattern) row {
	d.spend(1+(len(r.tests)+len(r.binds))/4+len(patterns), d.match.Place())
	tests, binds := slices.Clone(r.tests[:max(at, 0)]), slices.Clip(r.binds)
	for i, p := range patterns {
		if p.kind != namePattern {
			tests = append(tests, test{places[i], p})
		} else if !p.isWildcard() {
			binds, places[i].hint = append(binds, bind{p, places[i]}), cmp.Or(places[i].hint, p.name)
		}
	}
	return row{r.arm, append(tests, r.tests[at+1:]...), binds}
}

func (r *row) testOf(p *place) int {
	return slices.IndexFunc(r.tests, func(t test) bool { return t.place == p })
}

// choose looks at what the first row looks at first.
func (d *decider) choose(rows []row) *decision {
	if len(rows) == 0 {
		if len(d.missing) <= mostMissing {
			budget := shownParts
			d.missing = append(d.missing, d.example(d.root, &budget))
		}
		return nil
	} else if len(rows[0].tests) == 0 {
		return d.leaf(rows)
	}
	first := rows[0].tests[0]
	at, made := first.place, &decision{pos: first.pattern.pos, place: first.place}
	type key struct {
		constructor *constructor
		value       int64
	}
	var keys []key
	var others []row
	cases := map[key][]row{}
	if at.known != nil {
		keys, cases[key{constructor: at.known.constructor}] = []key{{constructor: at.known.constructor}}, nil
	}
	for _, r := range rows {
		i := r.testOf(at)
		if i < 0 {
			d.spend(1+len(keys), made.pos)
			for _, k := range keys {
				cases[k] = append(cases[k], r)
			}
			others = append(others, r)
			continue
		}
		p := r.tests[i].pattern
		k := key{p.constructor, p.value}
		if _, has := cases[k]; !has && at.known != nil {
			continue
		} else if !has {
			d.spend(len(others), made.pos)
			keys, cases[k] = append(keys, k), slices.Clone(others)
		}
		switch p.kind {
		case numberPattern:
			r = d.with(r, i, nil)
		case tuplePattern:
			r = d.with(r, i, d.partsOf(at, nil), p.items[0], tupleOf(p.items[1].pos, p.items[1:]))
		default:
			r = d.with(r, i, d.partsOf(at, p.constructor), p.items...)
		}
		cases[k] = append(cases[k], r)
	}
	if at.known != nil {
		return d.choose(cases[keys[0]])
	}
	var absent []*constructor
	if k := first.pattern.constructor; k != nil && len(keys) < len(k.siblings()) {
		spelled := len(others) == 0 || d.needsWhole(at, others)
		for _, k := range k.siblings() {
			if _, has := cases[key{constructor: k}]; has {
				continue
			} else if !spelled {
				absent = []*constructor{k}
				break
			}
			keys, cases[key{constructor: k}] = append(keys, key{constructor: k}), others
		}
	}
	for _, k := range keys {
		c := branchCase{value: k.value}
		if d.spend(1, made.pos); first.pattern.kind == numberPattern {
			d.other[at] = strconv.FormatInt(k.value, 10)
		} else {
			c.opening = &opening{k.constructor, d.partsOf(at, k.constructor)}
		}
		at.known = c.opening
		c.next = d.choose(cases[k])
		made.cases = append(made.cases, c)
	}
	if at.known = nil; absent != nil {
		d.other[at] = applied(absent[0].name, make([]int, absent[0].diamonds+absent[0].arity), func(int) string { return wildcard })
		made.otherwise = d.choose(others)
	} else if first.pattern.kind == numberPattern {
		spare := int64(0)
		for cases[key{value: spare}] != nil {
			spare++
		}
		d.other[at] = strconv.FormatInt(spare, 10)
		made.otherwise = d.choose(others)
	}
	delete(d.other, at)
	return made
}

// needsWhole reports whether a place, which a match uses up, may have to be built again for one of some rows.
func (d *decider) needsWhole(at *place, rows []row) bool {
	if !d.lowers || at.shared {
		return false
	}
	around := map[*place]bool{}
	for p := at; p != nil; p = p.parent {
		d.spend(1, d.match.Place())
		around[p] = true
	}
	return d.mayRebuild || slices.ContainsFunc(rows, func(r row) bool {
		return slices.ContainsFunc(r.binds, func(b bind) bool { return around[b.place] && b.pattern.variable.isUsed })
	})
}

// readsCells reports whether a guard lends something that its pattern binds and owns.
func (d *decider) readsCells(a *arm) (reads bool) {
	a.pattern.names(func(p *pattern) { reads = reads || p.variable != nil && p.variable.inOwnGuard })
	return reads
}

// leaf is for a row that has matched. If its guard needs a value whole that has been taken apart, the arms after it start
// again from that value.
func (d *decider) leaf(rows []row) *decision {
	r := rows[0]
	made := &decision{arm: r.arm, binds: r.binds}
	if d.reached[r.arm]++; d.match.arms[r.arm].guard == nil {
		return made
	}
	closed := map[*place]*opening{}
	for _, b := range r.binds {
		if d.lowers && b.pattern.variable.inOwnGuard && b.place.known != nil {
			made.rebuilt = append(made.rebuilt, b.place)
			b.place.close(closed)
		}
	}
	if rows = rows[1:]; made.rebuilt != nil {
		rows = d.rowsAfter(r.arm)
	}
	made.otherwise = d.choose(rows)
	for p, known := range closed {
		p.known = known
	}
	return made
}

// close forgets what is known of a place and its parts, and saves it.
func (p *place) close(saved map[*place]*opening) {
	if p.known != nil {
		for _, part := range p.known.parts {
			part.close(saved)
		}
		saved[p], p.known = p.known, nil
	}
}

const mostMissing = 8

// example writes a value that takes the path at hand.
func (d *decider) example(p *place, budget *int) string {
	switch *budget--; {
	case p.known == nil:
		return cmp.Or(d.other[p], wildcard)
	case *budget < 0:
		return "..."
	case p.known.constructor == nil:
		right := d.example(p.known.parts[1], budget)
		if rest := p.known.parts[1].known; rest != nil && rest.constructor == nil {
			right = strings.TrimSuffix(strings.TrimPrefix(right, "("), ")")
		}
		return "(" + d.example(p.known.parts[0], budget) + ", " + right + ")"
	case p == d.root && !slices.ContainsFunc(p.known.parts, func(part *place) bool { return part.known != nil || d.other[part] != "" }):
		return p.known.constructor.name
	}
	return applied(p.known.constructor.name, p.known.parts, func(part *place) string { return d.example(part, budget) })
}

func (d *decider) missingCases() string {
	if len(d.missing) > mostMissing {
		return strings.Join(d.missing[:mostMissing], ", ") + " and more"
	}
	return strings.Join(d.missing, ", ")
}
