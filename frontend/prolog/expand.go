package prolog

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// expanded has the predicates that are written out where they are called, unless the program defines them.
var expanded = func() map[lf.Functor]bool {
	set := map[lf.Functor]bool{}
	enter(set, true, "halt", 0)
	enter(set, true, "once ignore not throw halt", 1)
	enter(set, true, "forall phrase :", 2)
	enter(set, true, "findall catch phrase", 3)
	return set
}()

// inner returns a goal that no program could write: a primitive, or a helper of the library. Its arguments have no types.
func inner(pos diag.Pos, name string, args ...*term) *term {
	t := apply(pos, name, args...)
	t.inner = true
	return t
}

// scoped returns a goal that is a part of its own, so that a cut in it goes no further.
func scoped(purpose string, goal *term) *term {
	return inner(goal.pos, scope, apply(goal.pos, purpose), goal)
}

const scope = "$scope"

func all(goals ...*term) *term {
	whole := goals[len(goals)-1]
	for _, g := range slices.Backward(goals[:len(goals)-1]) {
		whole = both(g, whole)
	}
	return whole
}

// expand returns what a goal stands for, or nil if it is an ordinary call or control construct.
func (l *lowering) expand(t *term) *term {
	f := t.functor()
	goal := func(name string, args ...*term) *term { return apply(t.pos, name, args...) }
	call := func(g *term) *term { return goal("call", g) }
	switch {
	case t.kind == lf.Variable:
		return call(t)
	case t.inner || t.kind != lf.Structure || l.isOwn(f):
		return nil
	case t.name == "call" && f.Arity > 0:
		return l.knownCall(t)
	case t.isSoftCut():
		return l.softCut(t)
	case roles[f] == evaluation || roles[f] == comparison:
		return l.hoist(t)
	case t.is("arg", 3) && t.args[0].kind != lf.Number && !l.typed && !l.inLibrary:
		return inner(t.pos, "$any_arg", t.args...)
	case (t.is("assert", 1) || t.is("assertz", 1) || t.is("asserta", 1)) && !l.typed && !l.inLibrary:
		return l.knownAssert(t)
	case !expanded[f]:
		return nil
	}
	switch t.name {
	case ":":
		return t.args[1]
	case "once":
		return goal("->", call(t.args[0]), goal("true"))
	case "ignore":
		return goal(";", goal("->", call(t.args[0]), goal("true")), goal("true"))
	case "not":
		return goal(`\+`, call(t.args[0]))
	case "forall":
		return goal(`\+`, both(call(t.args[0]), goal(`\+`, call(t.args[1]))))
	case "throw":
		return both(inner(t.pos, "$throw", t.args[0]), goal("fail"))
	case "halt":
		return both(inner(t.pos, "$halt", append(slices.Clip(t.args), integer(t.pos, 0))[0]), goal("fail"))
	case "findall":
		// The goal is a part, so that each solution has one proof.
		search := all(inner(t.pos, "$collect"), scoped("each", call(t.args[1])), inner(t.pos, "$keep", t.args[0]), goal("fail"))
		found := inner(t.pos, "$solutions", t.args[2])
		l.collected = append(l.collected, [2]*term{search.args[1].args[1].args[0], found})
		return scoped("findall", goal(";", search, found))
	case "catch":
		mark, done := l.invent(t.pos, ""), l.invent(t.pos, "")
		tidy := goal(";", goal("->", inner(t.pos, "==", done, integer(t.pos, 1)), goal("!")), goal("true"))
		try := all(inner(t.pos, "$mark", mark), call(t.args[0]), inner(t.pos, "$leave", mark, done), tidy)
		return scoped(catchPurpose, goal(";", try, both(inner(t.pos, "$caught", t.args[1]), call(t.args[2]))))
	}
	if body := t.args[0]; body.kind == lf.Variable || body.kind == lf.Number {
		return inner(t.pos, "$any_phrase", append(slices.Clip(t.args), goal(lf.Nil))[:3]...)
	}
	body := l.phrase(l.sentence, t)
	if hasCut(body) {
		return scoped("phrase", body)
	}
	return both(body, goal("true"))
}

const catchPurpose = "catch"

func (t *term) isSoftCut() bool { return t.is("*->", 2) || t.isDisjunction() && t.args[0].is("*->", 2) }

// softCut keeps a note in the database for as long as the condition has had no solution.
func (l *lowering) softCut(t *term) *term {
	if t.is("*->", 2) {
		return both(apply(t.pos, "call", t.args[0]), t.args[1])
	}
	key, condition, then := l.invent(t.pos, ""), apply(t.pos, "call", t.args[0].args[0]), t.args[0].args[1]
	return both(inner(t.pos, "$soft_start", key), apply(t.pos, ";",
		all(condition, inner(t.pos, "$soft_solved", key), then),
		both(inner(t.pos, "$soft_unsolved", key), t.args[1])))
}

// knownCall returns the goal of a call/N that can be seen at compile time.
func (l *lowering) knownCall(t *term) *term {
	g := t.args[0]
	for g.is(":", 2) && !l.isOwn(g.functor()) {
		g = g.args[1]
	}
	if !g.isCallable() {
		return nil
	}
	if len(t.args) > 1 {
		g = apply(g.pos, g.name, slices.Concat(g.args, t.args[1:])...)
	}
	if !l.typed && !l.inLibrary && !isBody(g) {
		return nil
	} else if hasCut(g) {
		return scoped("call", g)
	}
	return both(g, apply(g.pos, "true")) // so that an if-then in it takes no else from outside
}

// isBody reports whether each goal of a term's control constructs is callable or a variable.
func isBody(t *term) bool {
	for todo := []*term{t}; len(todo) > 0; {
		t, todo = todo[len(todo)-1], todo[:len(todo)-1]
		if roles[t.functor()] == control && len(t.args) == 2 {
			todo = append(todo, t.args...)
		} else if t.kind != lf.Variable && !t.isCallable() {
			return false
		}
	}
	return true
}

func hasVariableGoal(t *term) (found bool) {
	eachGoal(t, false, func(g *term, _ int) { found = found || g.kind == lf.Variable })
	return found
}

// asBody returns a body as the database keeps it: with call/1 around each variable that stands as a goal.
func asBody(t *term) *term {
	if t.kind == lf.Variable {
		return apply(t.pos, "call", t)
	} else if roles[t.functor()] == control && len(t.args) == 2 {
		return apply(t.pos, t.name, asBody(t.args[0]), asBody(t.args[1]))
	}
	return t
}

// knownAssert spares the tests of a clause whose predicate can be seen to be dynamic.
func (l *lowering) knownAssert(t *term) *term {
	head, body, place := t.args[0], apply(t.pos, "true"), integer(t.pos, 1)
	if head.is(":-", 2) {
		head, body = head.args[0], head.args[1]
	}
	f := head.functor()
	if !head.isCallable() || !isBody(body) || hasVariableGoal(body) || head.is(":", 2) || isReserved(f) || l.isOwn(f) && !l.dynamic[f] {
		return nil
	}
	if t.name == "asserta" {
		place.value = 0
	}
	return inner(t.pos, "$assert", head, body, place)
}

// impure has the arithmetic functors whose values change. The machine's arithmetic has none, so the library works them out first.
var impure = slices.Concat(functors("random", 1), functors("random random_float cputime realtime", 0))

func (l *lowering) hoist(t *term) *term {
	var goals []*term
	for todo := slices.Clone(t.args[len(t.args)-int(roles[t.functor()]-evaluation+1):]); len(todo) > 0 && !l.typed; {
		e := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if slices.Contains(impure, e.functor()) && e.kind == lf.Structure {
			original, value := *e, l.invent(e.pos, "")
			goals, *e = append(goals, inner(e.pos, "$impure", &original, value)), *value
		} else {
			todo = append(todo, e.args...)
		}
	}
	if goals == nil {
		return nil
	}
	return all(append(goals, t)...)
}
