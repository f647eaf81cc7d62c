package twamequiv

import (
	"cmp"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// input is an argument, or a field of one, with what tests have shown it to be at the time of the call.
type input struct {
	parent  *input
	index   int
	key     *key
	fields  []*input
	integer bool
}

// key is an integer, or else a functor.
type key struct {
	lf.Functor
	isInteger bool
	integer   int64
}

func keyOf(t *lf.Term) key { return key{t.Functor(), t.Kind == lf.Number, t.Int} }

func armKey(a twam.Arm) key { return key{a.Functor, a.Kind == lf.Number, a.Int} }

// pattern returns what a head has at an input, or nil if it has something else above it.
func (c *checker) pattern(in *input, head []*lf.Term) *lf.Term {
	if in.parent == nil {
		return head[in.index]
	}
	c.spend(2+len(in.parent.key.Name)/32, 0)
	if above := c.pattern(in.parent, head); above != nil && above.Kind == lf.Structure && keyOf(above) == *in.parent.key {
		return above.Args[in.index]
	}
	return nil
}

// branch checks one way that the code may go, and then forgets what that has learnt.
func (c *checker) branch(check func()) {
	mark, at, line, stack, kept := len(c.trail), c.cursor, c.line, c.stack, c.kept
	c.depth++
	c.spend(8, 2048)
	check()
	for _, undo := range slices.Backward(c.trail[mark:]) {
		undo()
	}
	c.trail, c.cursor, c.line, c.stack = c.trail[:mark], at, line, stack
	c.depth--
	c.spend(0, kept-c.kept)
}

// choose checks code that has bound nothing yet, and must try some clauses. Evidence parts them after clause k. On a
// choice point, it says that the alternative has the later ones. On another instruction, it says that clause k starts
// there, with no alternative. Any other instruction that is no test starts the last clause.
func (c *checker) choose(clauses []int) {
	for {
		instr := c.next()
		if c.line.Clause > 0 {
			n, _ := slices.BinarySearch(clauses, int(c.line.Clause))
			k := c.alternative(instr)
			if k == nil {
				c.start(clauses[:n], clauses[n:])
				return
			}
			c.branch(func() {
				c.stack = &choice{below: c.stack, clauses: clauses[n:]}
				c.choose(clauses[:n])
			})
			c.resume(k)
			clauses = clauses[n:]
			continue
		}
		switch in := instr.(type) {
		case twam.Switch:
			clauses = c.switchOn(in, clauses)
		case twam.Numbers:
			c.branch(func() {
				c.enter(c.find(in.Else))
				c.choose(clauses)
			})
			for _, r := range in.Regs {
				given := as[*input](c, r)
				if given.key != nil && !given.key.isInteger {
					return // a switch has found a functor, so the code never gets further
				}
				remember(c, &given.integer, true)
			}
		default:
			if !c.moves(instr) {
				c.start(clauses, nil)
				return
			}
		}
	}
}

// start runs the last of some clauses. The others must fail without effect, and so may it if the code fails at once.
func (c *checker) start(clauses, dropped []int) {
	if _, fails := c.line.Instr.(twam.Fail); fails && len(c.possible(clauses, nil)) == 0 {
		c.leaveOut(dropped, nil)
		return
	}
	c.require(len(clauses) > 0, "no clause is left for this code to run")
	c.leaveOut(clauses[:len(clauses)-1], nil)
	c.run(clauses[len(clauses)-1], dropped)
}

// switchOn gives each arm the clauses whose heads may match its key, and returns those for the code that follows.
func (c *checker) switchOn(in twam.Switch, own []int) []int {
	subject := as[*input](c, in.On)
	c.require(subject.key == nil, "an earlier switch has found what %s is", in.On)
	keyed, takesVariables := map[key][]int{}, false
	for _, arm := range in.Arms {
		if arm.Kind == lf.Variable {
			takesVariables = true
		} else {
			keyed[armKey(arm)] = []int{}
		}
	}
	var open, others []int
	for _, i := range own {
		c.spend(6, 16)
		if t := c.pattern(subject, c.predicate.Clauses[i].Head); t == nil || t.Kind == lf.Variable {
			open, others = append(open, i), append(others, i)
		} else if c.spendOn(t); keyed[keyOf(t)] != nil {
			keyed[keyOf(t)] = append(keyed[keyOf(t)], i)
		} else {
			others = append(others, i)
		}
	}
	for _, arm := range in.Arms {
		c.branch(func() {
			to, clauses := c.find(arm.Label), own
			if c.enter(to); arm.Kind != lf.Variable {
				clauses = slices.Concat(keyed[armKey(arm)], open)
				c.spend(4*len(clauses), 8*len(clauses))
				slices.Sort(clauses)
				c.learn(subject, armKey(arm), to.block.Spine)
			}
			c.choose(clauses)
		})
	}
	if takesVariables {
		return others
	}
	return own
}

func (c *checker) learn(in *input, k key, spine []twam.Element) {
	known := input{in.parent, in.index, &k, make([]*input, len(spine)), k.isInteger}
	for i, e := range spine {
		if known.fields[i] = (&input{parent: in, index: i}); e.Kind == twam.UnifyVar {
			c.set(e.Reg, known.fields[i])
		}
	}
	remember(c, in, known)
}

// leaveOut is the premise that each of these clauses fails without effect.
func (c *checker) leaveOut(clauses []int, held []relation) {
	if left := c.possible(clauses, held); len(left) > 0 {
		clause := c.predicate.Clauses[left[0]]
		panic(diag.Reject(c.errorf(c.line, "the code does not try clause %d, `%s`, but the source may", left[0]+1, c.describeClause(clause)).
			With(c.file.Notef(clause.Pos, "the clause is here"))))
	}
}

// possible returns the clauses from the first one on that is not shown to fail without effect.
func (c *checker) possible(clauses []int, held []relation) []int {
	for len(clauses) > 0 && c.fails(c.predicate.Clauses[clauses[0]], held) {
		clauses = clauses[1:]
	}
	return clauses
}

// side is an input that was an integer at the call, or else a constant.
type side struct {
	input    *input
	constant int64
}

func (in *input) side() side {
	if in.key != nil {
		return side{constant: in.key.integer}
	}
	return side{input: in}
}

// relation says which of less, equal and greater two integers may be.
type relation struct {
	a, b     side
	outcomes [3]bool
}

var comparisons = map[string][3]bool{
	"<": {0: true}, "=:=": {1: true}, ">": {2: true},
	"=<": {0: true, 1: true}, `=\=`: {0: true, 2: true}, ">=": {1: true, 2: true},
}

// fails reports whether a clause's head cannot match the inputs, or its first goal is a comparison of
// integers that is false, either outright or given the comparisons that have held.
func (c *checker) fails(clause horn.Clause, held []relation) bool {
	integers := map[string][]side{}
	var clashes func(in *input, t *lf.Term) bool
	clashes = func(in *input, t *lf.Term) bool {
		if c.spendOn(t); t.Kind == lf.Variable && in.integer {
			integers[t.Name] = append(integers[t.Name], in.side())
		} else if t.Kind != lf.Variable && in.key != nil {
			return keyOf(t) != *in.key || slices.ContainsFunc(in.fields, func(f *input) bool { return clashes(f, t.Args[f.index]) })
		}
		return false
	}
	if c.spend(16, 0); slices.ContainsFunc(c.arguments, func(in *input) bool { return clashes(in, clause.Head[in.index]) }) {
		return true
	}
	if len(clause.Body) == 0 || clause.Body[0].Kind != horn.Call || len(clause.Body[0].Args) != 2 {
		return false
	}
	guard := clause.Body[0]
	accepts, compares := comparisons[guard.Name]
	sides := func(t *lf.Term) []side {
		if c.spendOn(t); t.Kind == lf.Number {
			return []side{{constant: t.Int}}
		} else if t.Kind == lf.Variable {
			return integers[t.Name]
		}
		return nil
	}
	return compares && slices.ContainsFunc(sides(guard.Args[0]), func(a side) bool {
		return slices.ContainsFunc(sides(guard.Args[1]), func(b side) bool {
			c.spend(2+len(held), 0)
			return excluded(relation{a, b, accepts}, held)
		})
	})
}

func excluded(r relation, held []relation) bool {
	if r.a.input == nil && r.b.input == nil {
		return !r.outcomes[1+cmp.Compare(r.a.constant, r.b.constant)]
	}
	for _, h := range held {
		for i := range r.outcomes {
			if h.a == r.a && h.b == r.b && !h.outcomes[i] || h.a == r.b && h.b == r.a && !h.outcomes[2-i] {
				r.outcomes[i] = false
			}
		}
	}
	return r.outcomes == [3]bool{}
}
