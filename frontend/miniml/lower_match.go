package miniml

import (
	"slices"

	"github.com/certc/certc/ir/lambda"
)

// exit collects the holes in the code where a test has failed. They are filled once it is known how many there are.
type exit struct{ holes []*lambda.Expr }

func (e *exit) from(hole *lambda.Expr) { e.holes = append(e.holes, hole) }

// match returns code that runs the first row that matches, or otherwise the code given.
func (s site) match(rows []*row, otherwise func() lambda.Expr) lambda.Expr {
	var code lambda.Expr
	var failed exit
	s.tryRows(&code, rows, &failed)
	for _, hole := range failed.holes {
		*hole = otherwise()
	}
	return code
}

// tryRows cuts the rows into runs that test the same value first. Each run fails to the next, which is
// written in place if there is one way to it or it is small, and is a local function otherwise.
func (s site) tryRows(start *lambda.Expr, rows []*row, failed *exit) {
	if s.matchDepth++; s.matchDepth > 2*mostDepth {
		s.tooDeep(s.Pos)
	}
	defer func() { s.matchDepth-- }()
	var functions []lambda.Group // each may call those after it
	var joins []*join
	rows = spreadAlternatives(nil, rows, &joins)
	for hole, count := start, 1; hole != nil; count++ {
		run, next := rows[:runLength(rows)], &exit{}
		if rows = rows[len(run):]; len(rows) == 0 {
			next = failed
		}
		s.tryRun(hole, run, next, &functions)
		switch hole = nil; {
		case next == failed || next.holes == nil:
		case rows[0].canBeCopied():
			for _, hole := range next.holes {
				s.finish(hole, rows[0], nil)
			}
		case len(next.holes) == 1 && count%longestRun != 0:
			hole = next.holes[0]
		default:
			name := s.invent()
			g, f := s.thunk(name, nil)
			functions, hole = append(functions, g), &f.Body
			for _, from := range next.holes {
				*from = s.call(name)
			}
		}
	}
	for _, j := range slices.Backward(joins) {
		s.meet(j, nil, &functions)
	}
	slices.Reverse(functions)
	*start = s.let(functions, *start)
}

// spreadAlternatives replaces a row by its alternatives, where nothing after them can fail.
func spreadAlternatives(to, rows []*row, joins *[]*join) []*row {
	for _, r := range rows {
		if len(r.tests) != 1 || r.guard != nil || r.next().pattern.kind != orPattern {
			to = append(to, r)
			continue
		}
		j, alternatives := r.branch()
		*joins = append(*joins, j)
		to = spreadAlternatives(to, alternatives, joins)
	}
	return to
}

func runLength(rows []*row) int {
	n := 0
	for n < len(rows) && len(rows[n].tests) > 0 && rows[n].next().pattern.kind != orPattern && rows[n].next().slot == rows[0].next().slot {
		n++
	}
	return max(n, 1)
}

func (s site) tryRun(hole *lambda.Expr, run []*row, failed *exit, functions *[]lambda.Group) {
	switch first := run[0]; {
	case len(first.tests) == 0:
		s.finish(hole, first, failed)
	case first.next().pattern.kind == orPattern:
		j, alternatives := first.branch()
		s.tryRows(hole, alternatives, failed)
		s.meet(j, failed, functions)
	default:
		s.chooseHead(hole, run, failed)
	}
}

// finish ends a row that has passed its tests.
func (s site) finish(hole *lambda.Expr, r *row, failed *exit) {
	if r.join != nil {
		r.join.arrivals = append(r.join.arrivals, arrival{hole, r.binds})
		return
	}
	groups := s.bindAll(r.binds)
	if r.guard == nil {
		*hole = s.let(groups, r.body())
		return
	}
	guarded := s.choose(s.lowerer.expr(r.guard), r.body(), nil)
	failed.from(&guarded.Else)
	*hole = s.let(groups, guarded)
}

// meet writes the rest of a row after its alternatives: in place, or as a function of their variables.
func (s site) meet(j *join, failed *exit, functions *[]lambda.Group) {
	if len(j.arrivals) <= 1 || j.rest.canBeCopied() {
		for _, a := range j.arrivals {
			rest := *j.rest
			rest.binds = slices.Concat(rest.binds, a.binds)
			s.goOn(a.hole, &rest, failed)
		}
		return
	}
	name, params := s.invent(), slices.DeleteFunc(j.variables, func(v *variable) bool { return !v.isUsed })
	for _, a := range j.arrivals {
		slots := map[*variable]*slot{}
		for _, b := range a.binds {
			slots[b.variable] = b.slot
		}
		*a.hole = s.call(name, each(params, func(v *variable) lambda.Expr { return s.read(slots[v]) })...)
	}
	g, innermost := s.thunk(name, nil)
	var inner lambda.Expr
	t := s.result
	for _, v := range slices.Backward(params) {
		t = s.arrow(s.Pos, s.lowerType(v.pos, v.typ), t)
		f := &lambda.Fun{At: s.At, Param: s.nameFor(v), Type: t, Body: inner}
		if inner == nil {
			innermost = f
		}
		g, inner = s.group(name, t, f), f
		j.rest.binds = append(j.rest.binds, bind{v, &slot{name: &f.Param}})
	}
	*functions = append(*functions, g)
	s.goOn(&innermost.Body, j.rest, failed)
}

func (s site) goOn(hole *lambda.Expr, r *row, failed *exit) {
	if len(r.tests) == 0 {
		s.finish(hole, r, failed)
	} else {
		s.tryRows(hole, []*row{r}, failed)
	}
}

// chooseHead tests the value that all the rows test next.
func (s site) chooseHead(hole *lambda.Expr, run []*row, failed *exit) {
	subject := s.read(run[0].next().slot)
	var heads []*pattern
	groups := map[choice][]*row{}
	for _, r := range run {
		p := r.next().pattern
		if groups[p.choice()] == nil {
			heads = append(heads, p)
		}
		groups[p.choice()] = append(groups[p.choice()], r)
	}
	branch := func(hole *lambda.Expr, rows []*row, fields []string) {
		if rows == nil {
			failed.from(hole)
			return
		}
		slots := make([]slot, len(fields))
		for _, r := range rows {
			for i, arg := range slices.Backward(r.pop().pattern.args) {
				slots[i].name = &fields[i]
				r.add(&slots[i], arg)
			}
		}
		s.tryRows(hole, rows, failed)
	}
	if heads[0].kind == constantPattern && heads[0].name == lambda.Bool {
		code := s.choose(subject, nil, nil)
		*hole = code
		branch(&code.Then, groups[choice{value: 1}], nil)
		branch(&code.Else, groups[choice{value: 0}], nil)
		return
	}
	code := &lambda.Case{At: s.At, Type: s.result, Subject: subject, Arms: make([]lambda.Arm, len(heads))}
	*hole = code
	for i, head := range heads {
		a := &code.Arms[i]
		if a.Pos, a.Value = head.pos, head.value; head.constructor != nil {
			a.Constructor, a.Fields = s.constructorName(head.constructor), make([]string, len(head.args))
		}
		branch(&a.Body, groups[head.choice()], a.Fields)
	}
	if !heads[0].complete(len(heads)) {
		failed.from(&code.Default)
	}
	if k := heads[0].constructor; k != nil && k.isException() {
		s.handlers = append(s.handlers, code)
	}
}
