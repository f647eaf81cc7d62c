// Package horneval runs clauses directly, as an oracle for the code generator and the engines, with
// which it shares nothing.
//
// Search is by success continuations. Terms are written without operators, and unbound variables have no order.
package horneval

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// Error is the kind of one of Prolog's errors, as the engines' messages start with it.
type Error string

func (e Error) Error() string { return string(e) + " error" }

// ErrTooLong says that a run was given up.
var ErrTooLong = errors.New("the evaluator ran out of steps")

const mostSteps = 1_000_000

type evaluator struct {
	predicates map[lf.Predicate]*horn.Predicate
	trail      []*value
	steps      int
	out        strings.Builder
	names      map[*value]string // of the variables on this line
}

// raised carries an error from where it arises to Run.
type raised struct{ error }

// A barrier stands for one call. A search returns nil if it is exhausted, or else the barrier of the cut that ended it.
type barrier struct{ _ byte }

// frame is one use of a clause. A commit goes back to call, and a cut to cut.
type frame struct {
	variables map[string]*value
	call, cut *barrier
}

// Run returns what a program prints, with at most so many answers to each query.
func Run(p *horn.Program, answers int) (output string, err error) {
	e := &evaluator{predicates: map[lf.Predicate]*horn.Predicate{}, names: map[*value]string{}}
	for _, predicate := range p.Predicates {
		e.predicates[predicate.Predicate()] = predicate
	}
	defer func() {
		switch r := recover().(type) {
		case nil:
		case raised:
			output, err = e.out.String(), r.error
		default:
			panic(r)
		}
	}()
	for _, q := range p.Queries {
		e.ask(q, answers)
	}
	return e.out.String(), nil
}

func (e *evaluator) ask(q lf.Query, most int) {
	top, found := newFrame(q.Vars, &barrier{}), 0
	e.run([]horn.Goal{{Proposition: q.Goal}}, top, func() *barrier {
		if q.Directive {
			return top.call
		}
		e.freshLine()
		var shown []string
		for _, v := range q.Vars {
			if !strings.HasPrefix(v.Name, "_") {
				shown = append(shown, v.Name+" = "+e.show(top.variables[v.Name], true))
			}
		}
		e.endLine(cmp.Or(strings.Join(shown, ", "), "true") + ".")
		if found++; found == most {
			return top.call
		}
		return nil
	})
	if found == 0 && !q.Directive {
		e.freshLine()
		e.endLine("false.")
	}
}

func (e *evaluator) step() {
	if e.steps++; e.steps > mostSteps {
		panic(raised{ErrTooLong})
	}
}

func newFrame(vars []lf.Binder, call *barrier) *frame {
	f := &frame{variables: make(map[string]*value, len(vars)), call: call, cut: call}
	for _, v := range vars {
		f.variables[v.Name] = variable()
	}
	return f
}

func (f *frame) build(terms []*lf.Term) []*value {
	values := make([]*value, len(terms))
	for i, t := range terms {
		if t.Kind == lf.Variable {
			values[i] = f.variables[t.Name]
		} else {
			values[i] = &value{kind: t.Kind, name: t.Name, number: t.Int, args: f.build(t.Args)}
		}
	}
	return values
}

func (e *evaluator) run(goals []horn.Goal, f *frame, next func() *barrier) *barrier {
	if len(goals) == 0 {
		return next()
	}
	e.step()
	g, rest := &goals[0], func() *barrier { return e.run(goals[1:], f, next) }
	switch p := e.predicates[g.Predicate()]; {
	case g.Kind == horn.Cut:
		return cmp.Or(rest(), f.cut)
	case g.Kind == horn.Commit:
		return cmp.Or(rest(), f.call)
	case g.Kind == horn.Not:
		proved := &barrier{}
		if e.call(p, f.build(g.Args), nil, func() *barrier { return proved }) == proved {
			return nil
		}
	case p != nil:
		return e.call(p, f.build(g.Args), f.cut, rest)
	case !e.builtIn(g.Name, f.build(g.Args)):
		return nil
	}
	return rest()
}

func (e *evaluator) call(p *horn.Predicate, args []*value, outer *barrier, next func() *barrier) *barrier {
	call, mark := &barrier{}, len(e.trail)
	for _, c := range p.Clauses {
		f := newFrame(c.Vars, call)
		if p.Transparent {
			f.cut = outer
		}
		var ended *barrier
		if slices.EqualFunc(args, f.build(c.Head), e.unify) {
			ended = e.run(c.Body, f, next)
		}
		if e.undo(mark); ended == call {
			break
		} else if ended != nil {
			return ended
		}
	}
	return nil
}
