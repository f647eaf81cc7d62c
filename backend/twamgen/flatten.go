package twamgen

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// equation is what is left to do of a clause's head at one term that is already in a register.
type equation struct {
	*variable
	pattern *lf.Term
	fact    fact
}

// fact is what the verifier knows of a variable beyond its type.
type fact uint8

const (
	isFresh fact = iota + 1 // at the start of the clause
	isGround
	isNumber
)

// start is how a clause is entered.
type start struct {
	equations []equation
	// level is the height of the choice points at the predicate's call, and outer is where a
	// transparent predicate's cuts go.
	level, outer *variable
	// guardFirst puts the first goal, a comparison of numbers, before the head's unifications.
	guardFirst bool
}

func (e entry) start(c *clause) start {
	s := start{level: &variable{name: "level", isLevel: true}, outer: e.outer}
	for i, v := range e.args {
		s.equations = append(s.equations, equation{variable: v, pattern: c.Head[i]})
	}
	return s
}

// flat is a clause as steps, which end with stepProceed or stepFail.
type flat struct {
	*generator
	*clause
	start
	steps []step
	// bound gives the meaning of each of the clause's variables, and introduced lists them as they get one.
	bound      map[string]operand
	introduced []introduction

	pos      diag.Pos
	facts    map[*variable]fact
	values   map[*variable]*variable // of the terms that have been evaluated since the last call
	temps    int
	premises int
}

type introduction struct {
	name string
	step int // it has its meaning once the steps before this one are done, or during that one
}

func (g *generator) flatten(c *clause, s start) *flat {
	f := &flat{
		generator: g, clause: c, start: s, pos: c.Pos,
		bound: map[string]operand{}, facts: map[*variable]fact{}, values: map[*variable]*variable{},
	}
	var left []equation
	for _, e := range s.equations {
		if f.facts[e.variable] = e.fact; f.isNew(e.pattern) {
			f.match(e.variable, e.pattern)
		} else {
			left = append(left, e)
		}
	}
	body := c.Body
	if s.guardFirst {
		f.goal(body[0])
		f.pos, body = c.Pos, body[1:]
	}
	for _, e := range left {
		f.match(e.variable, e.pattern)
	}
	for _, goal := range body {
		if f.goal(goal); len(f.steps) > 0 && f.steps[len(f.steps)-1].kind == stepFail {
			break
		}
	}
	if len(f.steps) == 0 || f.steps[len(f.steps)-1].kind != stepFail {
		f.add(step{kind: stepProceed})
	}
	if f.optimise {
		f.findFresh()
	}
	return f
}

func (f *flat) add(s step) *variable {
	s.pos = f.pos
	f.steps = append(f.steps, s)
	return s.result
}

func (f *flat) temp(t lf.Type) *variable {
	f.temps++
	return &variable{name: "T$" + strconv.Itoa(f.temps), typ: t}
}

func proofName(premise int) string { return "D$" + strconv.Itoa(premise+1) }

func (f *flat) goal(goal horn.Goal) {
	f.pos = goal.Pos
	s := step{name: goal.Name, at: goal.At}
	if f.isPremise(goal) {
		s.proof = proofName(f.premises)
		f.premises++
	}
	switch builtin := f.isBuiltin(goal); {
	case goal.Kind == horn.Commit:
		f.add(step{kind: stepCut, subject: f.level})
	case goal.Kind == horn.Cut:
		f.add(step{kind: stepCut, subject: f.cutLevel()})
	case !builtin:
		f.call(goal, s)
	case goal.Name == "fail":
		f.add(step{kind: stepFail})
	case goal.Name == "=":
		f.unify(goal.Args[0], goal.Args[1], goal.At)
	case goal.Name == "is":
		s.kind, s.args, s.result = stepIs, []operand{f.value(goal.Args[1], goal.At)}, f.temp(goal.At)
		if f.facts[s.result] = isNumber; f.isNew(goal.Args[0]) {
			s.result.name = goal.Args[0].Name
		}
		f.match(f.add(s), goal.Args[0])
	case relations[goal.Name] != 0:
		s.kind, s.args = stepCompare, []operand{f.value(goal.Args[0], goal.At), f.value(goal.Args[1], goal.At)}
		f.add(s)
	default:
		if s.kind = stepBuiltin; outputs[goal.Name] {
			s.kind = stepOutput
		} else if goal.Name == "$mark" || goal.Name == "$leave" || goal.Name == "$stored" {
			s.kind = stepMark
		}
		for i, t := range f.parameterTypes(goal) {
			s.args = append(s.args, operand{variable: f.inRegister(goal.Args[i], t)})
		}
		f.add(s)
	}
}

func (f *flat) cutLevel() *variable {
	if f.outer != nil {
		return f.outer
	}
	return f.level
}

func (f *flat) call(goal horn.Goal, s step) {
	if s.kind = stepCall; goal.Kind == horn.Not {
		s.kind = stepNot
	}
	callee := f.predicates[goal.Predicate()]
	for i, t := range callee.Args {
		s.args = append(s.args, f.build(goal.Args[i], t))
	}
	if callee.Transparent {
		s.subject = f.cutLevel()
	}
	f.add(s)
	f.values = map[*variable]*variable{}
}

// value evaluates an expression. What is not arithmetic is left for eval to complain of.
func (f *flat) value(t *lf.Term, of lf.Type) operand {
	if isArithmetic(t) {
		args := each(t.Args, func(arg *lf.Term) operand { return f.value(arg, of) })
		return operand{variable: f.add(step{kind: stepArith, result: f.temp(of), name: t.Name, args: args})}
	}
	if t.Kind == lf.Number {
		return operand{constant: t}
	}
	if o := f.bound[t.Name]; t.Kind == lf.Variable && (o.constant != nil && o.constant.Kind == lf.Number || f.facts[o.variable] == isNumber) {
		return o
	}
	v := f.inRegister(t, of)
	if f.values[v] == nil {
		f.values[v] = f.add(step{kind: stepEval, result: f.temp(of), subject: v})
		f.learn(v, isGround)
	}
	return operand{variable: f.values[v]}
}

func isArithmetic(t *lf.Term) bool {
	switch len(t.Args) {
	case 1:
		return t.Name == "+" || t.Name == "-" || t.Name == "abs"
	case 2:
		return slices.Contains([]string{"+", "-", "*", "//", "mod", "rem", "min", "max", "<<", ">>", `/\`, `\/`}, t.Name)
	}
	return false
}

func (f *flat) learn(v *variable, known fact) { f.facts[v] = max(f.facts[v], known) }
