package twamgen

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// input is an argument of a call, or a field of one that a switch has opened.
type input struct {
	*variable
	parent *input
	index  int
}

// pattern returns what a clause's head has at the input, or nil if a variable stands above it.
func (in *input) pattern(c *clause) *lf.Term {
	if in.parent == nil {
		return c.Head[in.index]
	}
	if above := in.parent.pattern(c); above != nil && above.Kind == lf.Structure {
		return above.Args[in.index]
	}
	return nil
}

// finding is what tests have shown of an input, none of which bound anything.
type finding struct {
	*input
	tested bool
	key    *twam.Arm // if it is known to be this integer or to have this functor
	fact   fact
}

// situation is a point in the choice of a clause. A copy with its own findings is a snapshot.
type situation struct {
	findings []finding
	outer    *variable
	// level is set once this predicate has a choice point that outlasts its clause's.
	level *variable
	// growth is how many times its size the code of the clauses may still take, by being repeated.
	growth float64
}

func (s situation) clone() situation {
	s.findings = slices.Clone(s.findings)
	return s
}

// start returns what is left of a clause's head, and nothing for an input that it has no use for.
func (s situation) start(c *clause) start {
	start := start{level: s.level, outer: s.outer}
	if s.level == nil {
		start.level = &variable{name: "level", isLevel: true}
	}
	for _, f := range s.findings {
		if t := f.pattern(c); t != nil && (t.Kind == lf.Variable || f.key == nil) {
			start.equations = append(start.equations, equation{f.variable, t, f.fact})
		}
	}
	return start
}

// needs calls f for each variable that the clause may read.
func (s situation) needs(c *clause, f func(*variable)) {
	for _, e := range s.start(c).equations {
		if e.pattern.Kind != lf.Variable || c.occurrences[e.pattern.Name] > 1 {
			f(e.variable)
		}
	}
	f(s.outer)
	f(s.level)
}

func size(clauses []*clause) (total int) {
	for _, c := range clauses {
		total += c.size
	}
	return total
}

// selector writes the code that chooses among a predicate's clauses.
type selector struct {
	*emitter
	fields int
}

func (g *generator) selectClauses(p *version) {
	entry := newEntry(p.predicate)
	s := situation{outer: entry.outer, growth: min(12, 2+1500/float64(1+size(p.clauses)))}
	for i, v := range entry.args {
		if s.findings = append(s.findings, finding{input: &input{variable: v, index: i}}); p.modes.has(i) {
			s.findings[i].fact = isFresh
		}
	}
	(&selector{emitter: g.begin(p, entry)}).choose(p.clauses, s)
}

// choose ends the current block with code that tries the clauses in order.
func (e *selector) choose(clauses []*clause, s situation) {
	clauses = slices.DeleteFunc(slices.Clone(clauses), func(c *clause) bool { return e.guard(c, s).isFalse() })
	i := bestInput(clauses, s)
	if i < 0 {
		e.chain(clauses, s)
		return
	}
	switch x := newIndex(clauses, s.findings[i].input); {
	case x.cost <= s.growth*float64(size(clauses)):
		s.growth *= float64(size(clauses)) / x.cost
		e.switchOn(x, i, s)
	case s.growth >= 2:
		e.runs(clauses, i, s)
	default:
		e.chain(clauses, s)
	}
}

func keyOf(t *lf.Term) (key twam.Arm, ok bool) {
	if t == nil || t.Kind == lf.Variable {
		return key, false
	}
	return twam.Arm{Kind: t.Kind, Int: t.Int, Functor: t.Functor()}, true
}

// bestInput returns the finding to switch on, or -1. That is the first argument if any clause has a key
// there. Another input is more often an output, so it must tell clauses apart, or be the only one on offer.
func bestInput(clauses []*clause, s situation) int {
	fallback, untested := -1, !slices.ContainsFunc(s.findings, func(f finding) bool { return f.tested })
	for i, f := range s.findings {
		if f.tested || f.fact == isFresh || len(clauses) < 2 || s.growth < 2 {
			continue
		}
		keys, keyed := map[twam.Arm]bool{}, 0
		for _, c := range clauses {
			if key, ok := keyOf(f.pattern(c)); ok {
				keys[key] = true
				keyed++
			}
		}
		if len(keys) > 1 || i == 0 && keyed > 0 {
			return i
		}
		first, firstKeyed := keyOf(f.pattern(clauses[0]))
		if untested && fallback < 0 && (keyed == len(clauses) || firstKeyed && first.Functor.Arity == 0) {
			fallback = i
		}
	}
	return fallback
}

// index sorts clauses by their keys at one input. A clause with no key there is tried for every key.
type index struct {
	clauses  []*clause
	keys     []twam.Arm
	keyed    map[twam.Arm][]int
	unkeyed  []int
	literals []int   // those with a float or a string, which no arm can name
	cost     float64 // the size of all arms together
}

func newIndex(clauses []*clause, in *input) index {
	x, unkeyedSize := index{clauses: clauses, keyed: map[twam.Arm][]int{}}, 0
	for i, c := range clauses {
		key, ok := keyOf(in.pattern(c))
		if !ok {
			x.unkeyed, unkeyedSize = append(x.unkeyed, i), unkeyedSize+c.size
			continue
		}
		if lf.IsLiteral(key.Functor.Name) {
			x.literals = append(x.literals, i)
			continue
		}
		if x.keyed[key] == nil {
			x.keys = append(x.keys, key)
		}
		x.keyed[key] = append(x.keyed[key], i)
	}
	x.cost = float64(2*size(clauses) + len(x.keys)*unkeyedSize)
	return x
}

func (x index) with(keyed []int) []*clause {
	return each(slices.Sorted(slices.Values(slices.Concat(keyed, x.unkeyed))), func(i int) *clause { return x.clauses[i] })
}

func (e *selector) switchOn(x index, i int, s situation) {
	s = s.clone()
	s.findings[i].tested = true
	arms := append(x.keys, twam.Arm{Kind: lf.Variable})
	in, blocks := twam.Switch{On: e.registerOf(s.findings[i].variable), Arms: slices.Clone(arms)}, make([]*twam.Block, len(arms))
	for k := range arms {
		blocks[k] = e.newBlock()
		in.Arms[k].Label = blocks[k].Label
	}
	e.emit(in)
	before := e.placement.clone()
	e.choose(x.with(x.literals), s)
	for k, key := range arms {
		e.start(blocks[k])
		if e.placement = before.clone(); key.Kind == lf.Variable {
			e.choose(x.clauses, s)
		} else {
			clauses := x.with(x.keyed[key])
			e.choose(clauses, e.openArm(clauses, i, key, s.clone()))
		}
	}
}

// openArm notes the key of a finding, and reads the fields that the clauses need.
func (e *selector) openArm(clauses []*clause, i int, key twam.Arm, s situation) situation {
	opened := &s.findings[i]
	if opened.key = &key; key.Kind == lf.Number {
		opened.fact = isNumber
	} else if key.Functor.Arity == 0 {
		opened.fact = isGround
	}
	var fields []operand
	parent := opened.input
	for k, t := range e.fieldTypes(key.Functor, parent.typ) {
		e.fields++
		v := &variable{name: "F$" + strconv.Itoa(e.fields), typ: t}
		fields = append(fields, operand{variable: v, defines: true})
		s.findings = append(s.findings, finding{input: &input{v, parent, k}})
	}
	e.uses, e.hints = map[*variable]int{}, nil
	for _, c := range clauses {
		s.needs(c, func(v *variable) { e.uses[v]++ })
	}
	e.keepOnly(func(v *variable) bool { return e.uses[v] > 0 })
	if last := clauses[len(clauses)-1]; len(fields) > 0 {
		e.hint(e.flatten(last, s.start(last)).steps)
	}
	e.block.Spine = each(fields, e.element)
	return s
}

// runs is for clauses that one switch would repeat too often. It takes those with a key at an input and
// those without in turns.
func (e *selector) runs(clauses []*clause, i int, s situation) {
	if s.level == nil && slices.ContainsFunc(clauses, e.mayCut) {
		s.level = &variable{name: "level", isLevel: true}
		e.uses, e.hints = map[*variable]int{s.level: 1}, nil
		e.getLevel(s.level)
	}
	hasKey := func(c *clause) bool { _, ok := keyOf(s.findings[i].pattern(c)); return ok }
	for {
		n := slices.IndexFunc(clauses, func(c *clause) bool { return hasKey(c) != hasKey(clauses[0]) })
		if n < 0 {
			e.choose(clauses, s)
			return
		}
		next, before := e.newBlock(), e.placement.clone()
		saved := each(append(each(e.placed(), e.registerOf), twam.Ret), func(r twam.Reg) twam.Saved { return twam.Saved{From: r, To: r} })
		e.upTo(clauses[n-1])
		e.emit(twam.PushBT{Saved: saved, Target: twam.Operand{Label: next.Label}})
		e.choose(clauses[:n], s)
		e.start(next)
		e.placement, clauses = before, clauses[n:]
	}
}

func (g *generator) mayCut(c *clause) bool {
	return slices.ContainsFunc(c.Body, func(goal horn.Goal) bool {
		callee := g.predicates[goal.Predicate()]
		return goal.Kind == horn.Cut || goal.Kind == horn.Commit || callee != nil && callee.Transparent
	})
}
