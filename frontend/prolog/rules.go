package prolog

import (
	"slices"

	"github.com/certc/certc/ir/lf"
)

// reading is the body of a grammar rule that reads the list from, and leaves the list to.
type reading struct {
	body, from, to *term
	goal           **term // where its translation goes
}

// rule turns a grammar rule into a clause. It reports whether the head can be one.
func (c *checker) rule(s *sentence) bool {
	head, body := s.head, s.body.asTerminals()
	var pushedBack *term
	if head.is(",", 2) {
		head, pushedBack = head.args[0], head.args[1]
	}
	if !head.isCallable() || head.isList() || head.is("{}", 1) || roles[head.functor()] == control {
		c.Errorf(head.pos, "the head of a grammar rule must be a non-terminal: an atom or a compound term")
		return false
	}
	from, to := s.invent(head.pos, ""), s.invent(head.pos, "")
	left := to
	if pushedBack != nil {
		left = s.invent(pushedBack.pos, "")
	}
	// Terminals that come first are matched in the head, where they can select the clause.
	switch first := body; {
	case first.isList() && !first.isPartialList():
		from, s.body = c.terminals(first, left), apply(body.pos, "true")
	case first.is(",", 2) && first.args[0].asTerminals().isList() && !first.args[0].isPartialList():
		from, s.body = c.terminals(first.args[0], from), c.translate(s, body.args[1], from, left)
	default:
		s.body = c.translate(s, body, from, left)
	}
	if pushedBack != nil {
		s.body = both(s.body, apply(pushedBack.pos, "=", to, c.terminals(pushedBack, left)))
	}
	s.kind, s.head = clauseSentence, nonTerminal(head, from, to)
	return true
}

// phrase returns the goal that a call of phrase/2 or phrase/3 stands for.
func (c *checker) phrase(s *sentence, call *term) *term {
	body, lists := call.args[0], slices.Clone(call.args[1:])
	if len(lists) == 1 {
		lists = append(lists, apply(call.pos, lf.Nil))
	}
	// A control construct may repeat its lists, so it gets variables that stand for them.
	var equations []*term
	for i, list := range lists {
		if len(list.args) > 0 && (roles[body.functor()] == control || body.is("phrase", 1)) {
			lists[i] = s.invent(list.pos, "")
			equations = append(equations, apply(list.pos, "=", lists[i], list))
		}
	}
	goal := c.translate(s, body, lists[0], lists[1])
	for _, equation := range slices.Backward(equations) {
		goal = both(equation, goal)
	}
	return goal
}

// translate returns the goal for a grammar body.
func (c *checker) translate(s *sentence, body, from, to *term) (goal *term) {
	todo := []reading{{body, from, to, &goal}}
	// operator returns the translation of a control construct, whose operands read between the given lists.
	operator := func(t *term, lists ...[2]*term) *term {
		made := apply(t.pos, t.name, make([]*term, len(t.args))...)
		for i, between := range slices.Backward(lists) {
			todo = append(todo, reading{t.args[i], between[0], between[1], &made.args[i]})
		}
		return made
	}
	for len(todo) > 0 {
		r := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		t, from, to := r.body.asTerminals(), r.from.movedTo(r.body), r.to.movedTo(r.body)
		readsNothing := func(goal *term) *term { return both(goal, apply(t.pos, "=", from, to)) }
		switch {
		case t.kind == lf.Variable:
			*r.goal = inner(t.pos, "$any_phrase", t, from, to)
		case !t.isCallable():
			*r.goal = t // to be refused as a goal
		case t.is(",", 2) || t.is("->", 2) || t.is("*->", 2):
			middle := s.invent(t.pos, "")
			*r.goal = operator(t, [2]*term{from, middle}, [2]*term{middle, to})
		case t.isDisjunction():
			*r.goal = operator(t, [2]*term{from, to}, [2]*term{from, to})
		case t.is(`\+`, 1):
			*r.goal = readsNothing(operator(t, [2]*term{from, s.invent(t.pos, "")}))
		case t.is("{}", 1):
			*r.goal = readsNothing(t.args[0])
		case t.is("{}", 0):
			*r.goal = apply(t.pos, "=", from, to)
		case t.is("!", 0):
			*r.goal = readsNothing(t)
		case t.isPartialList() && !c.typed:
			*r.goal = inner(t.pos, "$append", t, to, from)
		case t.isList():
			*r.goal = apply(t.pos, "=", from, c.terminals(t, to))
		case t.is(":", 2) && !c.isOwn(lf.Functor{Name: ":", Arity: 4}):
			todo = append(todo, reading{t.args[1], from, to, r.goal})
		default:
			*r.goal = nonTerminal(t, from, to)
		}
	}
	return goal
}

// movedTo gives a variable that is not in the source the place of what uses it, for messages.
func (t *term) movedTo(user *term) *term {
	if t.kind == lf.Variable && t.variable.spelt == "" {
		return t.variable.at(user.pos)
	}
	return t
}

func (t *term) isPartialList() bool {
	items, last := t.chain(lf.Cons)
	return items != nil && last.kind == lf.Variable
}

// asTerminals makes a list of codes of a string.
func (t *term) asTerminals() *term {
	if text, ok := lf.StringOf(t.name); ok {
		return characters(t.pos, text, false)
	}
	return t
}

func both(first, second *term) *term { return apply(first.pos, ",", first, second) }

func nonTerminal(t, from, to *term) *term {
	call := apply(t.pos, t.name, append(slices.Clip(t.args), from, to)...)
	call.nonTerminal = true
	return call
}

// terminals returns the items of a list in front of another.
func (c *checker) terminals(list, rest *term) *term {
	items, last := list.asTerminals().chain(lf.Cons)
	if !last.is(lf.Nil, 0) {
		c.Errorf(last.pos, "the terminals of a grammar rule must be a whole list, with no tail")
	}
	for _, item := range slices.Backward(items) {
		rest = apply(list.pos, lf.Cons, item, rest)
	}
	return rest
}
