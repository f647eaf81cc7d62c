package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// expander turns a function's tree into a flow graph, evaluating what it can on the way.
//
// An expression with branches ends in several paths, each with what is known of its value. They
// are joined only when a consumer wants one value: an if or a match instead sends each path that
// has a known value straight to its arm.
type expander struct {
	*layout
	survey    *survey
	graph     *flow
	block     *block
	pos       diag.Pos
	variables *scope[*value]
	inlining  []*function // the function itself, then the calls being expanded
	budget    int         // expressions that may still be inlined
	earlier   int         // expressions that come before the one at hand and are not in its function's text
	hole      *temp       // where the rest of the result goes, if the function returns via one
	sites     bound.Sites // of the body at hand
	hasLoans  bool        // the body at hand stands in place of a call that lends
}

// numberOf returns the number of an expression that is about to be expanded.
func (x *expander) numberOf(e linear.Expr) int { return x.earlier + x.survey.numbers[e].first }

// sink receives the paths in which an expression ends. A nil sink returns them to the caller.
type sink struct{ paths []path }

// The limits of inlining. The budget keeps the code in step with the source; a recursive function
// gets more of it, since that is where time is spent.
const (
	smallFunction    = 80
	calledOnce       = 400
	deepestInlining  = 8
	deepestUnrolling = 2
	mostUnrolled     = 10_000 // in a program
	budgetPerSize    = 3
	baseBudget       = 40
	recursionsBudget = 500
)

func expand(l *layout, s *survey, source *linear.Function) *flow {
	f, entry := s.functions[source.Name], &block{}
	x := &expander{
		layout: l, survey: s, graph: &flow{function: source}, block: entry,
		variables: &scope[*value]{}, inlining: []*function{f}, sites: f.cost.Calls, budget: baseBudget + budgetPerSize*f.size,
	}
	if f.recursive {
		x.budget += recursionsBudget
	}
	for _, p := range f.Params {
		x.variables.bind(p.Name, x.fresh(l.ofParam(p), &entry.params))
	}
	if f.viaHole {
		x.hole = x.newHole(l.of(f.Result))
		entry.params = append(entry.params, x.hole)
	}
	x.into(nil, f.Body)
	x.graph.order(entry)
	return x.graph
}

// deliver ends the current path with a value.
func (x *expander) deliver(to *sink, v *value) {
	if hole := x.hole; to == nil && hole != nil {
		x.fill(v)
		x.block.end(x.pos, op{kind: exitReturn, args: []atom{{temp: x.hole}}})
		x.hole = hole
	} else if to == nil {
		x.block.end(x.pos, op{kind: exitReturn, args: x.atoms(v)})
	} else {
		to.paths = append(to.paths, path{x.block, []*value{v}})
	}
}

func (x *expander) paths(e linear.Expr) []path {
	var s sink
	x.into(&s, e)
	x.pos = e.Place()
	return s.paths
}

func (x *expander) value(e linear.Expr) *value {
	switch e := e.(type) {
	case *linear.Number:
		return x.number(e.Value)
	case *linear.Var:
		return x.variables.find(e.Name)
	}
	end := point{after: x.numberOf(e)}
	return x.join(x.paths(e), end)[0]
}

func (x *expander) values(exprs []linear.Expr) []*value {
	values := make([]*value, len(exprs))
	for i, e := range exprs {
		values[i] = x.value(e)
	}
	return values
}

func (x *expander) into(to *sink, e linear.Expr) {
	x.pos = e.Place()
	switch e := e.(type) {
	case *linear.Number, *linear.Var:
		x.deliver(to, x.value(e))
	case *linear.Negate:
		x.deliver(to, x.arithmetic(linear.Step{Pos: e.Place(), Op: linear.Subtract}, x.number(0), x.value(e.Operand)))
	case *linear.Chain:
		x.chain(to, e)
	case *linear.Tuple:
		x.deliver(to, x.tuple(x.of(x.survey.types[e]), x.values(e.Items)...))
	case *linear.Construct:
		if gap := x.survey.gaps[e]; gap > 0 && to == nil && x.hole != nil {
			x.constructAround(e, gap)
		} else {
			x.deliver(to, x.constructor(e))
		}
	case *linear.Call:
		x.call(to, e)
	case *linear.Let:
		x.let(to, e)
	case *linear.If:
		yes, no := x.test(e.Cond)
		x.arm(to, yes, nil, e.Then)
		x.arm(to, no, nil, e.Else)
	case *linear.Match:
		x.match(to, e)
	}
}

func (x *expander) let(to *sink, e *linear.Let) {
	defer x.variables.leave(x.variables.depth())
	for _, b := range e.Bindings {
		for i, v := range x.untuple(x.value(b.Value), len(b.Names)) {
			x.bind(b.Names[i], v)
		}
	}
	x.into(to, e.Body)
}

// arm expands a branch's body once for all the paths that reach it, if any do.
func (x *expander) arm(to *sink, paths []path, names []linear.Name, body linear.Expr) {
	if len(paths) == 0 {
		return
	}
	defer x.variables.leave(x.variables.depth())
	for i, v := range x.join(paths, point{before: x.numberOf(body)}) {
		x.bind(names[i], v)
	}
	x.into(to, body)
}

func (x *expander) call(to *sink, e *linear.Call) {
	number := x.numberOf(e)
	callee, args := x.survey.functions[e.Function], x.values(e.Args)
	x.pos = e.Place()
	var lent []lending
	hasLoans := x.hasLoans
	for i := range args {
		if x.survey.isLent(e, i) {
			args[i], hasLoans = x.lend(args[i], &lent), true
		}
	}
	if to != nil {
		defer func(earlier int) { x.reclaim(to.paths[earlier:], lent) }(len(to.paths))
	}
	switch own := x.inlining[0]; {
	case !(hasLoans && callee.lends) && (x.worthInlining(callee) || to != nil && x.unrolls(callee)):
		outer, hadLoans, sites := x.variables, x.hasLoans, x.sites
		x.sites = bound.Sites{}
		sites[e] = &bound.Site{Body: x.sites}
		x.variables, x.inlining, x.budget, x.hasLoans = &scope[*value]{}, append(x.inlining, callee), x.budget-callee.size, hasLoans
		for i, p := range callee.Params {
			x.bind(p.Name, args[i])
		}
		last := x.survey.numbers[e].last
		x.graph.unfolds, x.earlier = append(x.graph.unfolds, number), x.earlier+last
		x.into(to, callee.Body)
		x.earlier += callee.size - last
		x.variables, x.inlining, x.hasLoans, x.sites = outer, x.inlining[:len(x.inlining)-1], hadLoans, sites
	case to == nil && !own.viaHole && !callee.viaHole:
		x.block.end(x.pos, op{kind: exitTailCall, callee: callee.Function, site: own.makes(x.sites, e, callee), args: x.atoms(args...)})
	case to == nil && own.viaHole && callee.viaHole && x.of(own.Result).size == x.of(callee.Result).size:
		x.block.end(x.pos, op{kind: exitTailCall, callee: callee.Function, site: own.makes(x.sites, e, callee), args: append(x.atoms(args...), atom{temp: x.hole})})
	default:
		x.deliver(to, x.define(op{kind: opCall, callee: callee.Function, site: own.makes(x.sites, e, callee), args: x.atoms(args...)}, x.of(callee.Result))[0])
	}
}

func (x *expander) worthInlining(f *function) bool {
	return (f.size <= smallFunction || f.callSites == 1 && f.size <= calledOnce) && f.size <= x.budget &&
		!f.recursive && len(x.inlining) <= deepestInlining && !slices.Contains(x.inlining, f)
}

// unrolls reports whether to inline a small function into itself, which saves a part of its calls and returns.
func (x *expander) unrolls(f *function) bool {
	if f != x.inlining[0] || len(x.inlining) > deepestUnrolling || f.size > min(smallFunction, x.budget, mostUnrolled-x.survey.unrolled) {
		return false
	}
	if slices.ContainsFunc(f.callees, func(i int) bool { g := x.survey.inOrder[i]; return g != f && g.recursive }) {
		return false // its time goes elsewhere
	}
	x.survey.unrolled += f.size
	return true
}

func (x *expander) constructor(e *linear.Construct) *value {
	r, args := x.of(e.Type), x.values(e.Args)
	x.pos = e.Place()
	if e.Type.Kind != linear.Tree {
		return x.construct(r.byName[e.Constructor], args...)
	}
	kids := r.right.byName[e.Constructor]
	if e.Constructor == "leaf" {
		return x.tuple(r, args[0], x.construct(kids))
	}
	first, second, label, left, right := args[0], args[1], args[2], args[3], args[4]
	return x.tuple(r, label, x.construct(kids, first, left, x.construct(kids.fields[1].variants[0], second, right)))
}

func (x *expander) match(to *sink, e *linear.Match) {
	isTree := x.survey.subjects[e].Kind == linear.Tree
	arms := make(map[string][]path, len(e.Arms))
	for _, arm := range e.Arms {
		arms[arm.Constructor] = nil
	}
	var others, unknown []path
	// route sends the current path to the arm of a constructor. A tree's label comes beside its kids.
	route := func(label, subject *value, v *variant) {
		if _, named := arms[v.name]; !named {
			others = append(others, path{block: x.block})
			return
		}
		fields := x.fields(subject, v)
		if isTree && v.inCell() {
			second := x.fields(fields[2], v.fields[1].variants[0])
			fields = []*value{fields[0], second[0], label, fields[1], second[1]}
		} else if isTree {
			fields = []*value{label}
		}
		arms[v.name] = append(arms[v.name], path{x.block, fields})
	}
	subjectEnd := point{after: x.numberOf(e.Subject)}
	for _, p := range x.paths(e.Subject) {
		x.block = p.block
		if isTree {
			p.values = x.untuple(p.values[0], 2)
		}
		if subject := p.values[len(p.values)-1]; subject.variant != nil {
			route(p.values[0], subject, subject.variant)
		} else {
			unknown = append(unknown, p)
		}
	}
	if len(unknown) > 0 {
		values := x.join(unknown, subjectEnd)
		subject, from := x.own(values[len(values)-1]), x.block
		test := op{kind: exitCase, args: x.atoms(subject)}
		var successors []*block
		for _, arm := range e.Arms {
			x.block, x.pos = &block{}, arm.Pos
			test.variants, successors = append(test.variants, subject.byName[arm.Constructor]), append(successors, x.block)
			route(values[0], subject, subject.byName[arm.Constructor])
		}
		if e.Default != nil {
			x.block = &block{}
			successors, others = append(successors, x.block), append(others, path{block: x.block})
		}
		from.end(e.Place(), test, successors...)
	}
	for _, arm := range e.Arms {
		x.arm(to, arms[arm.Constructor], arm.Names, arm.Body)
	}
	x.arm(to, others, nil, e.Default)
}
