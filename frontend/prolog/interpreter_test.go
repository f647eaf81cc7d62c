package prolog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// interpreter runs the IR, with those built-ins that the library and these tests use, and no occurs check.
type interpreter struct {
	predicates map[lf.Predicate]*horn.Predicate
	trail      []*value
	ages       int
	steps      int
	written    strings.Builder
}

type value struct {
	*lf.Term // nil for a variable
	args     []*value
	bound    *value
	age      int
}

// runError is raised with panic.
type runError string

// outcome says how a search ended: exhausted, or else by a cut, as the frame that it goes back to.
type outcome *frame

type frame struct {
	variables map[string]*value
	cutTo     *frame
}

const mostAnswers = 4

// answers returns the first few answers of a query, with ` ; ` between them, and after what it has written.
func answers(p *horn.Program, q lf.Query) string { return newInterpreter(p).answers(q) }

func newInterpreter(p *horn.Program) *interpreter {
	in := &interpreter{predicates: map[lf.Predicate]*horn.Predicate{}}
	for _, predicate := range p.Predicates {
		in.predicates[predicate.Predicate()] = predicate
	}
	return in
}

func (in *interpreter) answers(q lf.Query) (text string) {
	var found []string
	defer func() {
		if raised := recover(); raised != nil {
			found = append(found, string(raised.(runError)))
		}
		text = in.written.String() + cmp.Or(strings.Join(found, " ; "), "false")
	}()
	top := in.newFrame(q.Vars)
	in.run([]horn.Goal{{Proposition: q.Goal}}, top, top, func() outcome {
		var shown []string
		names := map[*value]string{}
		for _, v := range q.Vars {
			shown = append(shown, v.Name+" = "+top.variables[v.Name].show(names))
		}
		if found = append(found, cmp.Or(strings.Join(shown, ", "), "true")); len(found) == mostAnswers {
			return top
		}
		return nil
	})
	return text
}

func (in *interpreter) newFrame(vars []lf.Binder) *frame {
	f := &frame{variables: map[string]*value{}}
	for _, v := range vars {
		in.ages++
		f.variables[v.Name] = &value{age: in.ages}
	}
	return f
}

func (f *frame) build(terms []*lf.Term) (values []*value) {
	for _, t := range terms {
		if t.Kind == lf.Variable {
			values = append(values, f.variables[t.Name])
		} else {
			values = append(values, &value{Term: t, args: f.build(t.Args)})
		}
	}
	return values
}

// run proves goals of the clause whose frame is f. A commit goes back to call, and a cut to f.cutTo.
func (in *interpreter) run(goals []horn.Goal, f, call *frame, next func() outcome) outcome {
	if len(goals) == 0 {
		return next()
	}
	in.steps++
	g, rest := goals[0], func() outcome { return in.run(goals[1:], f, call, next) }
	switch p := in.predicates[g.Predicate()]; {
	case g.Kind == horn.Cut:
		return cmp.Or(rest(), f.cutTo)
	case g.Kind == horn.Commit:
		return cmp.Or(rest(), call)
	case g.Kind == horn.Not:
		proved := &frame{}
		if in.call(p, f.build(g.Args), nil, func() outcome { return proved }) == proved {
			return nil
		}
	case p != nil:
		return in.call(p, f.build(g.Args), f.cutTo, rest)
	case !in.builtIn(g.Name, f.build(g.Args)):
		return nil
	}
	return rest()
}

func (in *interpreter) call(p *horn.Predicate, args []*value, outer *frame, next func() outcome) outcome {
	call, mark := &frame{}, len(in.trail)
	for _, c := range p.Clauses {
		f := in.newFrame(c.Vars)
		if f.cutTo = call; p.Transparent {
			f.cutTo = outer
		}
		var ended outcome
		if slices.EqualFunc(args, f.build(c.Head), in.unify) {
			ended = in.run(c.Body, f, call, next)
		}
		if in.undo(mark); ended == call {
			break
		} else if ended != nil {
			return ended
		}
	}
	return nil
}

func (in *interpreter) undo(mark int) {
	for _, v := range in.trail[mark:] {
		v.bound = nil
	}
	in.trail = in.trail[:mark]
}

func (v *value) get() *value {
	for v.bound != nil {
		v = v.bound
	}
	return v
}

func (in *interpreter) unify(a, b *value) bool {
	if a, b = a.get(), b.get(); a.age < b.age {
		a, b = b, a
	}
	if a != b && a.Term == nil {
		a.bound, in.trail = b, append(in.trail, a)
		return true
	}
	return a == b || a.Kind == b.Kind && a.Name == b.Name && a.Int == b.Int && slices.EqualFunc(a.args, b.args, in.unify)
}

func order(a, b *value) int {
	if a, b = a.get(), b.get(); a.Term == nil && b.Term == nil {
		return cmp.Compare(a.age, b.age)
	} else if a.Term == nil || b.Term == nil {
		return cmp.Compare(b.age, a.age)
	}
	return cmp.Or(cmp.Compare(b.Kind, a.Kind), cmp.Compare(a.Int, b.Int), cmp.Compare(len(a.args), len(b.args)),
		cmp.Compare(a.Name, b.Name), slices.CompareFunc(a.args, b.args, order))
}

func evaluate(v *value) int64 {
	switch v = v.get(); {
	case v.Term == nil:
		panic(runError("instantiation error"))
	case v.Kind == lf.Number:
		return v.Int
	case v.Functor() == lf.Functor{Name: "+", Arity: 2}:
		return evaluate(v.args[0]) + evaluate(v.args[1])
	case v.Functor() == lf.Functor{Name: "-", Arity: 2}:
		return evaluate(v.args[0]) - evaluate(v.args[1])
	}
	panic(runError("type error: " + v.Name))
}

func (in *interpreter) builtIn(name string, args []*value) bool {
	switch name {
	case "fail":
		return false
	case "=":
		return in.unify(args[0], args[1])
	case `\=`:
		defer in.undo(len(in.trail))
		return !in.unify(args[0], args[1])
	case "==", `\==`:
		return (order(args[0], args[1]) == 0) == (name == "==")
	case "@>":
		return order(args[0], args[1]) > 0
	case "var", "nonvar":
		return (args[0].get().Term == nil) == (name == "var")
	case "integer":
		return args[0].get().Term != nil && args[0].get().Kind == lf.Number
	case "is":
		return in.unify(args[0], &value{Term: lf.Int(evaluate(args[1]))})
	case "=<":
		return evaluate(args[0]) <= evaluate(args[1])
	case ">=":
		return evaluate(args[0]) >= evaluate(args[1])
	case "=:=":
		return evaluate(args[0]) == evaluate(args[1])
	case "$throw":
		panic(runError(args[0].get().args[0].show(map[*value]string{})))
	case "write":
		in.written.WriteString(args[0].show(map[*value]string{}) + " ")
		return true
	}
	panic("the interpreter lacks " + name)
}

func (v *value) show(names map[*value]string) string {
	var b strings.Builder
	lf.Bracketed.Term(&b, v.term(names), false)
	return b.String()
}

func (v *value) term(names map[*value]string) *lf.Term {
	if v = v.get(); v.Term == nil {
		names[v] = cmp.Or(names[v], "_"+string(rune('A'+len(names))))
		return lf.Var(names[v])
	}
	t := &lf.Term{Kind: v.Kind, Name: v.Name, Int: v.Int}
	for _, arg := range v.args {
		t.Args = append(t.Args, arg.term(names))
	}
	return t
}
