package safe

import (
	"cmp"
	"slices"

	"github.com/certc/certc/ir/core"
)

// A match becomes a decision tree, which tests no cell twice but may hold a clause in several leaves.
// What it may duplicate is bounded by the size of its own patterns, so the whole program stays in step
// with its source. A match that needs more is cut into parts, each of which falls through to the next.
const (
	spareSize, sizePerPattern = 400, 8
	spareWork, workPerPattern = 8000, 16
	deepestTree               = 4000
	// deepestBlock bounds how deep the blocks of a function nest.
	deepestBlock = 20_000
)

// place is a subject of a match, or a field of a place.
type place struct {
	sample *pattern // one that stands here, a variable if any does
	fields map[*constructor][]*place
	index  int
}

// placed is a pattern and where it stands.
type placed struct {
	*pattern
	at *place
}

// row is a clause with its patterns taken apart, the outer before the inner.
type row struct {
	*clause
	variables, marks []placed
	isMarked         map[*place]bool
	size             int // of its patterns
}

// canFail reports whether all the guards may be false.
func (c *clause) canFail() bool {
	return c.bodies != nil && !slices.ContainsFunc(c.bodies, func(g guarded) bool { return g.guard == nil })
}

func (r *row) add(m *match, p *pattern, at *place) {
	r.size++
	if at.sample == nil || at.sample.variable == nil && p.variable != nil {
		at.sample = p
	}
	if p.variable != nil {
		r.variables = append(r.variables, placed{p, at})
	}
	if p.marked {
		if r.isMarked == nil {
			r.isMarked = map[*place]bool{}
		}
		r.marks, r.isMarked[at] = append(r.marks, placed{p, at}), true
	}
	if len(p.args) > 0 && at.fields[p.constructor] == nil {
		if at.fields == nil {
			at.fields = map[*constructor][]*place{}
		}
		at.fields[p.constructor] = m.newPlaces(p.args)
	}
	for i, arg := range p.args {
		r.add(m, arg, at.fields[p.constructor][i])
	}
}

func (m *match) newPlaces(patterns []*pattern) []*place {
	return mapped(patterns, func(*pattern) *place {
		m.places++
		return &place{index: m.places - 1}
	})
}

// candidate is a row that may still match, with the tests it has yet to pass.
type candidate struct {
	*row
	tests []placed
}

func testsOf(patterns []*pattern, places []*place) (tests []placed) {
	for i, p := range patterns {
		if p.kind == literalPattern || p.kind == constructorPattern {
			tests = append(tests, placed{p, places[i]})
		}
	}
	return tests
}

// decision either tries a row or tests a place. A nil decision means that nothing matches.
type decision struct {
	row *row

	test                  placed
	allMarked, someMarked bool // of the rows in play, at that place
	branches              []*branch
	complete              bool

	otherwise *decision // if the row's guards are false, or no branch is taken
}

type branch struct {
	*pattern
	candidates []candidate
	next       *decision
}

// plan gives a match its trees, and returns how many clauses are in the first.
func (r *resolver) plan(m *match) (inFirst int) {
	if r.Count() > 0 {
		return 0
	}
	m.columns = m.newPlaces(m.clauses[0].patterns)
	rows := mapped(m.clauses, func(c *clause) candidate {
		taken := &row{clause: c}
		for i, p := range c.patterns {
			taken.add(m, p, m.columns[i])
		}
		return candidate{taken, testsOf(c.patterns, m.columns)}
	})
	t := buildTree(rows)
	if t.failed && len(rows) > 1 && r.function.explicit {
		r.Fail(r.Source.Errorf(rows[0].pos, "this match needs an auxiliary function, which a function that names regions cannot be given; "+
			"write it as cases on one cell each, or leave the regions out"))
	}
	for whole := !t.failed; len(rows) > 0; rows = rows[t.rows:] {
		if !whole {
			t = buildPrefix(rows)
		}
		if t.failed {
			r.Fail(blocksTooDeep(r.Source, rows[0].pos))
		}
		m.trees, inFirst, r.size = append(m.trees, t.tree), cmp.Or(inFirst, t.rows), r.size+t.copied
	}
	return inFirst
}

// treeBuilder is an attempt at one tree. A single row duplicates nothing, so it fails only by its depth.
type treeBuilder struct {
	tree               *decision
	rows               int
	seen               map[*row]bool
	copied, mostCopied int
	workLeft           int
	failed             bool
}

func buildTree(rows []candidate) *treeBuilder {
	patterns := 0
	for _, c := range rows {
		patterns += c.size
	}
	t := &treeBuilder{
		rows: len(rows), seen: map[*row]bool{},
		mostCopied: spareSize + sizePerPattern*patterns, workLeft: spareWork + workPerPattern*patterns,
	}
	t.tree = t.decide(rows, 0)
	return t
}

// buildPrefix takes twice as many of the first rows for as long as they fit in a tree.
func buildPrefix(rows []candidate) *treeBuilder {
	t := buildTree(rows[:1])
	for !t.failed && t.rows < len(rows) {
		longer := buildTree(rows[:min(2*t.rows, len(rows))])
		if longer.failed {
			break
		}
		t = longer
	}
	return t
}

func (t *treeBuilder) spend(work, depth int) bool {
	t.workLeft -= work
	t.failed = t.failed || depth > deepestBlock || t.rows > 1 && (t.workLeft < 0 || t.copied > t.mostCopied || depth > deepestTree)
	return !t.failed
}

func (t *treeBuilder) decide(rows []candidate, depth int) *decision {
	if len(rows) == 0 {
		return nil
	}
	first := rows[0]
	if len(first.tests) == 0 && t.seen[first.row] {
		t.copied += first.clause.size
	}
	if !t.spend(1, depth) {
		return nil
	}
	if len(first.tests) == 0 {
		t.seen[first.row] = true
		d := &decision{row: first.row}
		if first.canFail() {
			d.otherwise = t.decide(rows[1:], depth+len(first.bodies))
		}
		return d
	}
	d := &decision{test: first.tests[0], allMarked: true}
	others := t.distribute(d, rows)
	// Types are checked later, so a column may still mix constructors and literals.
	if c := d.test.constructor; !slices.ContainsFunc(d.branches, func(b *branch) bool { return b.constructor == nil }) {
		slices.SortFunc(d.branches, func(a, b *branch) int { return a.constructor.index - b.constructor.index })
		d.complete = len(d.branches) == c.siblings
	} else {
		d.complete = d.test.literal.IsBool && len(d.branches) == 2
	}
	for _, b := range d.branches {
		b.next, b.candidates = t.decide(b.candidates, depth+1), nil
	}
	if !d.complete {
		d.otherwise = t.decide(others, depth+1)
	}
	return d
}

// distribute gives each branch the rows that agree with it, and returns those that do not test the place.
func (t *treeBuilder) distribute(d *decision, rows []candidate) (others []candidate) {
	type key struct {
		constructor *constructor
		literal     core.Literal
	}
	at, branches := d.test.at, map[key]*branch{}
	for _, c := range rows {
		d.allMarked, d.someMarked = d.allMarked && c.isMarked[at], d.someMarked || c.isMarked[at]
		i := slices.IndexFunc(c.tests, func(test placed) bool { return test.at == at })
		if i < 0 {
			if others = append(others, c); !t.spend(1+len(c.tests)+len(d.branches), 0) {
				break
			}
			for _, b := range d.branches {
				b.candidates = append(b.candidates, c)
			}
			if len(c.tests) == 0 && !c.canFail() {
				break
			}
			continue
		}
		p := c.tests[i].pattern
		b := branches[key{p.constructor, p.literal}]
		if b == nil {
			b = &branch{pattern: p, candidates: slices.Clone(others)}
			branches[key{p.constructor, p.literal}], d.branches = b, append(d.branches, b)
			t.workLeft -= len(others)
		}
		left := c.tests[i+1:]
		if inner := testsOf(p.args, at.fields[p.constructor]); i > 0 || inner != nil {
			left = slices.Concat(c.tests[:i], inner, left)
		}
		if b.candidates = append(b.candidates, candidate{c.row, left}); !t.spend(len(c.tests)+len(p.args), 0) {
			break
		}
	}
	return others
}
