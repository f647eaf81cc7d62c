package twamequiv

import (
	"slices"

	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// runner is the state of the code and of the source in one clause.
type runner struct {
	*checker
	clause       horn.Clause
	steps        []step // that the source has still to take
	subject      *node  // what the first of them evaluates, if it does
	code, source store
	inputs       map[*input][2]*node
	pending      []pair
	compared     map[[2]*shape]bool

	dropped []int            // clauses that the source has as alternatives, and the code has not
	held    []relation       // comparisons of the call's integers that have held
	letters map[*node]string // for a message
	fallen  bool             // the stack may have been lower than it was at the call
}

// run checks code, from the present instruction on, against a clause.
func (c *checker) run(clause int, dropped []int) {
	c.spend(60, 1024)
	r := &runner{
		checker: c, clause: c.predicate.Clauses[clause], dropped: dropped, inputs: map[*input][2]*node{}, compared: map[[2]*shape]bool{},
		code: store{atomic: map[key]*node{}}, source: store{variables: map[string]*node{}, atomic: map[key]*node{}},
	}
	r.flatten(r.clause.Body)
	if r.add(step{kind: succeeds}); c.asked != nil {
		r.steps[len(r.steps)-1].args = c.asked.Goal.Args
	}
	for i, in := range c.arguments {
		_, given := r.input(in)
		r.unify(&r.source, given, r.term(&r.source, r.clause.Head[i]))
	}
	for instr := c.line.Instr; c.moves(instr) || r.instruction(instr); instr = c.next() {
	}
}

// instruction reports whether the code goes on.
func (r *runner) instruction(instr twam.Instr) bool {
	switch in := instr.(type) {
	case twam.PutVar:
		r.set(in.To, r.variable(in.Name))
	case twam.PutConst:
		r.set(in.To, r.term(&r.code, in.Term))
	case twam.PutStr:
		r.set(in.To, r.spine(in.Functor, in.Spine))
	case twam.Is:
		r.set(in.To, r.number(in.From))
	case twam.GetVal:
		return r.match(r.operand(in.A), r.operand(in.B))
	case twam.GetConst:
		return r.match(r.operand(in.From), r.term(&r.code, in.Term))
	case twam.GetStr:
		return r.match(r.operand(in.From), r.spine(in.Functor, in.Spine))
	case twam.Eval:
		return r.eval(in)
	case twam.Arith:
		code, source := r.twins(true)
		s, ok := r.observe(computes, in.Op, each(in.Args, r.number)...)
		if r.set(in.To, code); ok {
			r.source.variables[s.result.Name] = source
		}
		return ok
	case twam.Compare:
		r.compare(in)
	case twam.Builtin:
		role := lfrules.RoleOf(lf.Functor{Name: in.Name, Arity: len(in.Args)})
		if role != lfrules.Output {
			r.mayFail()
		}
		r.require(!r.negating(), "a built-in cannot stand between the choice point of a negation and its call")
		s, ok := r.observe(runs, in.Name, each(in.Args, r.operand)...)
		r.require(!ok || s.goal.At == in.At, "the source runs it at another type")
		if role == lfrules.Control {
			r.stack = &choice{}
		}
		return ok
	case twam.Commit:
		r.dropped, r.stack = r.both(r.stack.clauses, r.dropped), r.stack.below
	case twam.Cut:
		return r.cut(as[level](r.checker, in.Level).choice)
	case twam.PushBT, twam.Try:
		if s := r.advance(); r.negating() || s.kind != negates && !r.source.doomed {
			r.differ("makes a choice point", s)
		}
		r.stack = &choice{below: r.stack, negation: r.alternative(instr)}
	case twam.Jump:
		if p := r.callee(in.Target); p != nil {
			return r.call(p)
		}
		return r.proceed(in.Target.Reg)
	case twam.Succeed:
		r.observe(succeeds, "", each(in.Answers, r.operand)...)
		return false
	case twam.Fail:
		r.mayFail()
		r.fail()
		return false
	default:
		r.require(false, "the code has begun to run a clause, so it is too late to choose one")
	}
	return true
}

func each[T any](items []T, f func(T) *node) []*node {
	nodes := make([]*node, len(items))
	for i, item := range items {
		nodes[i] = f(item)
	}
	return nodes
}

func (r *runner) both(a, b []int) []int {
	if len(b) == 0 {
		return a
	}
	r.spend(len(a)+len(b), 0)
	return slices.Concat(a, b)
}

func (r *runner) operand(reg twam.Reg) *node {
	if in, ok := r.get(reg).(*input); ok {
		code, _ := r.input(in)
		return code
	}
	return as[*node](r.checker, reg)
}

// number returns a value, which is the same as the term that it would make.
func (r *runner) number(x twam.Number) *node {
	if x.IsConst {
		return r.term(&r.code, lf.Int(x.Const))
	}
	return r.operand(x.Reg)
}

func (r *runner) spine(f lf.Functor, spine []twam.Element) *node {
	return r.structure(&r.code, key{Functor: f}, each(spine, func(e twam.Element) *node {
		switch e.Kind {
		case twam.UnifyConst:
			return r.term(&r.code, e.Term)
		case twam.UnifyVal, twam.UnifyGround:
			return r.operand(e.Reg)
		}
		n := r.variable(e.Name)
		if e.Kind == twam.UnifyVar {
			r.set(e.Reg, n)
		}
		return n
	}), nil)
}

// mayFail is the premise of all that may backtrack: the clauses that the code has dropped fail without effect, or the
// source cuts them away first.
func (r *runner) mayFail() {
	if r.dropped = r.possible(r.dropped, r.held); len(r.dropped) > 0 {
		r.advance()
		r.leaveOut(r.dropped, r.held)
	}
}

func (r *runner) negating() bool { return r.stack != nil && r.stack.negation != nil }

func (r *runner) match(a, b *node) bool {
	r.require(!r.negating(), "a unification cannot stand between the choice point of a negation and its call")
	r.mayFail()
	if r.unify(&r.code, a, b); r.code.doomed {
		r.fail()
	}
	return !r.code.doomed
}

// fail needs the source to be certain to fail too, before it does anything that can be observed.
func (r *runner) fail() {
	r.require(!r.negating(), "a negation's choice point must be followed by its call")
	if s := r.advance(); s.kind != fails && !r.cyclic(&r.source) {
		r.differ("fails", s)
	}
}

// observe takes the source's next step, which must be the same as the code's, in the same state.
// It reports false if neither side can get this far.
func (r *runner) observe(kind stepKind, name string, args ...*node) (step, bool) {
	s := r.advance()
	if r.source.doomed {
		return s, r.agree()
	}
	r.expect(s, kind, name, args)
	return s, r.agree()
}

func (r *runner) expect(s step, kind stepKind, name string, args []*node) {
	if s.kind != kind || s.name != name || len(s.args) != len(args) {
		r.differ(r.describeStep(kind, name, args), s)
	}
	for i, arg := range args {
		theirs := r.subject
		if kind != evaluates {
			theirs = r.term(&r.source, s.args[i])
		}
		r.pending = append(r.pending, pair{arg, theirs, r.line})
	}
	r.steps = r.steps[1:]
}

// eval can be observed, since it may raise an error, unless the term has been evaluated before.
func (r *runner) eval(in twam.Eval) bool {
	subject := r.operand(in.From)
	if subject.root().value == nil {
		s, ok := r.observe(evaluates, "", subject)
		if !ok {
			return false
		}
		subject.root().value, r.subject.root().value = r.twins(true)
		r.source.variables[s.result.Name] = r.subject.root().value
	}
	r.set(in.To, subject.root().value)
	return true
}

// compare can only fail, so like a unification it need not wait for the sides to agree. It says something of
// the other clauses if both sides are seen to compare the same integers of the call.
func (r *runner) compare(in twam.Compare) {
	r.require(!r.negating(), "a comparison cannot stand between the choice point of a negation and its call")
	r.mayFail()
	s := r.advance()
	if !r.source.doomed {
		r.expect(s, compares, in.Op, []*node{r.number(in.A), r.number(in.B)})
	}
	var sides [2]side
	for i, x := range [...]twam.Number{in.A, in.B} {
		var theirs *node
		if x.IsConst {
			sides[i].constant, theirs = x.Const, r.term(&r.source, lf.Int(x.Const))
		} else if given, ok := r.get(x.Reg).(*input); ok && given.integer {
			_, theirs = r.input(given)
			sides[i] = given.side()
		}
		if theirs == nil || !r.source.doomed && theirs.root() != r.term(&r.source, s.args[i]).root() {
			return
		}
	}
	r.held = append(r.held, relation{sides[0], sides[1], comparisons[in.Op]})
}

// cut must be the source's next step, unless it removes nothing.
func (r *runner) cut(to *choice) bool {
	if to == r.stack {
		return true
	}
	if s := r.advance(); !r.source.doomed && (s.kind != cuts || r.levelOf(s.goal) != to) {
		r.differ("cuts, to a level that is not that of this goal", s)
	}
	r.require(to == outer || !r.fallen, "an earlier cut may have made the stack lower than this level")
	r.stack, r.dropped, r.fallen = to, nil, to == outer
	return r.agree()
}

// call goes on in the continuation. What is known of terms stays true, since a call only instantiates them.
func (r *runner) call(p *horn.Predicate) bool {
	r.require(len(p.Args) < twam.MaxRegister, "there are not enough registers for the arguments")
	args, kind := make([]*node, len(p.Args)), calls
	for i := range args {
		args[i] = r.operand(twam.R(i + 1))
	}
	if r.negating() {
		kind = negates
	}
	r.mayFail()
	s, ok := r.observe(kind, p.Name, args...)
	if !ok {
		return false
	}
	r.require(s.goal.At == p.At, "the source calls %s", s.goal.Predicate())
	if kind == negates {
		r.negation()
		return true
	}
	if p.Transparent {
		r.require(as[level](r.checker, twam.R(len(args)+1)).choice == r.cutLevel(), "the level after the arguments is not the one that a cut in this clause has")
		r.fallen = r.fallen || r.cutLevel() == outer
	}
	r.stack = &choice{}
	return r.proceed(twam.Ret)
}

// negation wants the goal's success to remove the choice point and fail. Otherwise the code goes on from that.
func (r *runner) negation() {
	mine := r.stack
	r.resume(as[*closure](r.checker, twam.Ret))
	r.stack = &choice{}
	next := func() twam.Instr {
		for r.moves(r.next()) {
		}
		return r.line.Instr
	}
	cut, ok := next().(twam.Cut)
	r.require(ok && as[level](r.checker, cut.Level).choice == mine.below, "when a negated goal succeeds, the code must cut to the level before its choice point")
	_, ok = next().(twam.Fail)
	r.require(ok, "when a negated goal succeeds, the code must fail")
	r.stack = mine.below
	r.resume(mine.negation)
}

// proceed enters a closure. If that is the caller's, the source must succeed too.
func (r *runner) proceed(to twam.Reg) bool {
	if k, ok := r.get(to).(*closure); ok {
		r.resume(k)
		return true
	}
	as[caller](r.checker, to)
	r.mayFail()
	r.observe(succeeds, "")
	return false
}
